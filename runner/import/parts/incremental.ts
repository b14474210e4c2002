import { UsageError } from '../../base/errors.ts';
import { formatCount, plural } from '../../base/format.ts';
import { withoutClosingSemicolon } from '../../base/lexer.ts';
import { quoteName, subquery } from '../../base/sql.ts';
import { reasonOf } from '../dbt/database.ts';
import { COMPILE_HINT, type DbtNode } from '../dbt/manifest.ts';
import type { Job } from '../job.ts';
import { builtRows } from './stored.ts';

const CLOCK = /\b(current_timestamp|current_date|localtimestamp|get_current_timestamp|now\s*\(|today\s*\()/i;

/** Whether dbt's compiled SQL may be that of a later run. Refuses a manifest of which that is certain. */
export async function mayBeIncremental(job: Job, node: DbtNode): Promise<boolean> {
  const { command, manifestFile } = job.project;
  if (node.config.materialized !== 'incremental' || !job.translator.asksIfIncremental(node, node.raw_code))
    return false;
  const forced = node.config.full_refresh;
  if (forced === true || (forced !== false && command?.full_refresh)) return false;
  // dbt takes the branch only where it has a table to add to. A file named with --database need not be the one it saw.
  if ((await builtRows(job, node)) === undefined) return !(job.target.isOwnFile && job.database.has(node.database));
  if (!command || forced === false) return true;
  throw new UsageError({
    message: `the manifest was written without --full-refresh, so the SQL of "${node.name}" may give only its new rows`,
    place: { file: manifestFile },
    hint: COMPILE_HINT,
  });
}

/** Says how to make the model incremental again, and what a full build of it would lose. `sql` reads dbt's tables. */
export async function noteIncremental(job: Job, node: DbtNode, file: string, sql: string): Promise<void> {
  job.note(
    'changed',
    file,
    'was incremental, and is a table. To build it a part at a time, give it `materialized: incremental`',
  );
  if (node.config.incremental_strategy === 'microbatch')
    job.note('changed', file, 'was built in batches from `begin` on, and now has the earlier rows too');
  const built = await builtRows(job, node);
  if (built === undefined) return;
  try {
    const lost = await lostRows(job, node, built, withoutClosingSemicolon(sql));
    if (lost)
      job.note('changed', file, `${lost}. They will not be in the new table: keep dbt's database if you need them`);
  } catch (error) {
    job.note(
      'changed',
      file,
      `dbt's table may hold rows that its inputs no longer give. They could not be compared: ${reasonOf(error)}`,
    );
  }
}

async function lostRows({ database }: Job, node: DbtNode, built: string, sql: string): Promise<string | undefined> {
  await database.session.run(`create or replace table fresh as select * from ${subquery(sql)}`);
  const given = (await database.describe('from fresh')).map(({ name }) => name.toLowerCase());
  // A time of loading differs at each run, and a sum of doubles in its last digits.
  const values = (await database.describe(built))
    .filter(
      ({ name, type }) => given.includes(name.toLowerCase()) && !(CLOCK.test(sql) && type.startsWith('TIMESTAMP')),
    )
    .map(({ name, type }) => (type === 'DOUBLE' ? `printf('%.9g', ${quoteName(name)}::double)` : quoteName(name)));
  const lacking = (list: readonly string[]): Promise<number> =>
    database.count(`select ${list.join(', ')} from ${subquery(built)} except all select ${list.join(', ')} from fresh`);
  const rows = await lacking(['1', ...values]);
  const keys = [node.config.unique_key ?? []].flat().filter((key) => given.includes(key.toLowerCase()));
  const gone = keys.length > 0 ? await lacking(keys.map((key) => quoteName(key))) : 0;
  if (rows + gone === 0) return undefined;
  const byKey = keys.length > 0 ? ` (${formatCount(gone)} whose ${keys.join(', ')} is gone)` : '';
  return `dbt's table holds ${plural(Math.max(rows, gone), 'row')} that its inputs no longer give${byKey}`;
}
