import type { Session } from '../../engine/engine.ts';

// Each query here is in brackets, and has one column, `hashed`.

/** Grouping takes about 50 bytes a row, where holding a hash takes 8. So more rows than this are grouped in turns. */
export const GROUPED_AT_ONCE = 4_000_000;

/** Each turn looks at every hash. */
const MOST_TURNS = 32;

/** Whether `query`, which has up to `rows` rows, gives a hash twice. */
export async function anyRepeats(session: Session, query: string, rows: number): Promise<boolean> {
  const repeatsIn = async (from: string): Promise<boolean> =>
    (await session.job(`select 1 from ${from} group by hashed having count(*) > 1 limit 1`)).length > 0;
  const turns = Math.min(MOST_TURNS, Math.ceil(rows / GROUPED_AT_ONCE));
  if (turns <= 1) return repeatsIn(query);

  await session.job(`create or replace temp table __hashes as from ${query}`);
  let found = false;
  for (let turn = 0; turn < turns && !found; turn++)
    found = await repeatsIn(`temp.__hashes where hashed % ${turns} = ${turn}`);
  await session.job('drop table temp.__hashes');
  return found;
}

export async function anyShared(session: Session, many: string, few: string): Promise<boolean> {
  return (await session.job(`select 1 from ${many} as many semi join ${few} as few using (hashed) limit 1`)).length > 0;
}
