import { type Bounds, findBounds } from '../../engine/duckdb/bounds.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import { guarded } from './file-keys.ts';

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
    private readonly within: Bounds['within'],
  ) {}

  static async of(rows: readonly Formulas[], types: readonly string[], session: DuckSession): Promise<Values> {
    const list = (formulas: readonly string[]): string =>
      types.map((type, i) => `cast(${guarded(formulas[i] ?? 'null')} as ${type}) as k${i}`).join(', ');
    const selects = rows.map(({ from, formulas }) => `select ${list(formulas)} from ${from}`);
    const table = await session.keep(
      `select distinct * from (${selects.join(' union all ') || `select ${list([])} where false`})`,
    );
    const { count, within } = await findBounds({ from: table, formulas: types.map((_, i) => `k${i}`) }, types, session);
    return new Values(count, table, types, within);
  }

  /** As rows to take the values from again. */
  get rows(): Formulas {
    return { from: this.table, formulas: this.types.map((_, i) => `k${i}`) };
  }

  /**
   * A condition for the rows whose formulas give one of the values. It compares hashes, so it may let some other values
   * pass, but then wherever it is used.
   */
  heldBy(formulas: readonly string[]): string {
    if (this.count === 0) return 'false';
    const values = this.types.map((type, i) => `cast(${guarded(formulas[i] ?? 'null')} as ${type})`);
    const hashes = `select hash(${this.rows.formulas.join(', ')}) from ${this.table}`;
    return `(${[...this.within(values), `hash(${values.join(', ')}) in (${hashes})`].join(' and ')})`;
  }
}
