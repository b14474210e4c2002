import { quoteText } from '../../base/sql.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import { guarded } from './file-keys.ts';

/** Types whose text reads back as the same value, and for which files have bounds. */
const HAS_BOUNDS = /^(U?(TINY|SMALL|BIG)INT|U?INTEGER|DECIMAL\(\d+,\d+\)|DATE|TIMESTAMP|VARCHAR|UUID)$/;

/** Some rows, as SQL that can follow FROM, and the formulas to take of each. */
export interface Formulas {
  readonly from: string;
  readonly formulas: readonly string[];
}

/** A set of values of a key, kept in a table. */
export class Values {
  private constructor(
    readonly count: number,
    private readonly table: string,
    private readonly types: readonly string[],
    private readonly bounds: readonly ((value: string) => string[])[],
  ) {}

  static async of(rows: readonly Formulas[], types: readonly string[], session: DuckSession): Promise<Values> {
    const list = (formulas: readonly string[]): string =>
      types.map((type, i) => `cast(${guarded(formulas[i] ?? 'null')} as ${type}) as k${i}`).join(', ');
    const selects = rows.map(({ from, formulas }) => `select ${list(formulas)} from ${from}`);
    const table = await session.keep(
      `select distinct * from (${selects.join(' union all ') || `select ${list([])} where false`})`,
    );
    const measures = types.map((type, i) =>
      HAS_BOUNDS.test(type)
        ? `, cast(min(k${i}) as varchar) as low${i}, cast(max(k${i}) as varchar) as high${i}, count(k${i}) as known${i}`
        : '',
    );
    const [found = {}] = await session.rows(`select count(*) as count${measures.join('')} from ${table}`);
    const bounds = types.map((type, i) => (value: string) => {
      const ends = [found[`low${i}`], found[`high${i}`]].filter(
        (end) => typeof end === 'string' && !end.includes('\0'),
      );
      if (ends.length < 2) return [];
      const range = `${value} between ${ends.map((end) => `cast(${quoteText(String(end))} as ${type})`).join(' and ')}`;
      return [found[`known${i}`] === found.count ? range : `(${range} or ${value} is null)`];
    });
    return new Values(Number(found.count), table, types, bounds);
  }

  /** As rows to take the values from again. */
  get rows(): Formulas {
    return { from: this.table, formulas: this.types.map((_, i) => `k${i}`) };
  }

  /**
   * A condition for the rows whose formulas give one of the values. It compares hashes, so it may let some other values
   * pass, but then wherever it is used. The bounds let DuckDB skip most of a table that is in the order of the key.
   */
  heldBy(formulas: readonly string[]): string {
    if (this.count === 0) return 'false';
    const values = this.types.map((type, i) => `cast(${guarded(formulas[i] ?? 'null')} as ${type})`);
    const hashes = `select hash(${this.rows.formulas.join(', ')}) from ${this.table}`;
    const bounds = values.flatMap((value, i) => this.bounds[i]?.(value) ?? []);
    return `(${[...bounds, `hash(${values.join(', ')}) in (${hashes})`].join(' and ')})`;
  }
}
