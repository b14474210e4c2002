import { quoteText } from '../../base/sql.ts';
import type { Session } from '../engine.ts';

/** Types whose text reads back as the same value, and for which files have bounds. */
export const HAS_BOUNDS = /^(U?(TINY|SMALL|BIG)INT|U?INTEGER|DECIMAL\(\d+,\d+\)|DATE|TIMESTAMP|VARCHAR|UUID)$/;

export interface Bounds {
  readonly count: number;
  /** Conditions that these values meet if they equal those of some row. By them DuckDB skips most of a table that is in their order. */
  within(values: readonly string[]): string[];
}

/** The least and the greatest that each formula gives for some rows. `from` is SQL that can follow FROM. */
export async function findBounds(
  { from, formulas }: { readonly from: string; readonly formulas: readonly string[] },
  types: readonly string[],
  session: Session,
): Promise<Bounds> {
  const measures = formulas.map((value, i) =>
    HAS_BOUNDS.test(types[i] ?? '')
      ? `, cast(min(${value}) as varchar) as low${i}, cast(max(${value}) as varchar) as high${i}, count(${value}) as known${i}`
      : '',
  );
  const [found = {}] = await session.job(`select count(*) as count${measures.join('')} from ${from}`);
  const conditionsOn = (value: string, i: number): string[] => {
    const ends = [found[`low${i}`], found[`high${i}`]].filter((end) => typeof end === 'string' && !end.includes('\0'));
    if (ends.length < 2) return [];
    const range = `${value} between ${ends.map((end) => `cast(${quoteText(String(end))} as ${types[i]})`).join(' and ')}`;
    return [found[`known${i}`] === found.count ? range : `(${range} or ${value} is null)`];
  };
  return { count: Number(found.count), within: (values) => values.flatMap(conditionsOn) };
}
