import { UsageError } from '../base/errors.ts';
import { codeIn } from '../base/lexer.ts';
import { quoteName, subquery } from '../base/sql.ts';
import { placesOf } from '../engine/duckdb/scan.ts';
import type { DuckSession } from '../engine/duckdb/session.ts';
import type { Binding } from '../engine/engine.ts';
import { relationOfTable } from '../store/versions/kept-history.ts';
import type { DataFile, Version } from '../store/versions/version.ts';
import type { Warehouse } from '../store/warehouse.ts';

/** Refuses a text that would reach out of the brackets around it. */
export function checkCondition(condition: string): void {
  let depth = 0;
  const tokens = codeIn(condition).map(({ text }) => text);
  const isWhole = tokens.every((text) => text !== ';' && (depth += Number(text === '(') - Number(text === ')')) >= 0);
  if (isWhole && depth === 0 && tokens.length > 0) return;
  throw new UsageError({
    message: '--where is not one SQL condition',
    hint: `Write it as in --where "customer_id = 42".`,
  });
}

/** A user's condition, as it is asked of a table and of whatever else may have the same rows. */
export class Erasure {
  constructor(
    readonly table: Version,
    readonly condition: string,
    readonly session: DuckSession,
    readonly warehouse: Warehouse,
  ) {}

  /** The rows that meet the condition, or the others, as SQL that can follow FROM. They go by the table's name. */
  async among(rows: Binding['rows'], meets = true): Promise<string> {
    const from = `${await this.session.name({ rows })} as ${quoteName(relationOfTable(this.table).name)}`;
    return subquery(`from ${from} where ${subquery(this.condition)} is ${meets ? '' : 'not '}true`);
  }

  in(version: Version, meets = true): Promise<string> {
    return this.among(this.warehouse.fileSet(version), meets);
  }

  /** The table's files that have such rows. */
  async files(): Promise<DataFile[]> {
    const { table, warehouse, session } = this;
    const places = placesOf(table.columns);
    const rows = await this.among({ ...warehouse.fileSet(table), places });
    const paths = new Set(
      (await session.job(`select distinct ${places.file} as path from ${rows}`)).map(({ path }) => path),
    );
    return table.files.filter(({ path }) => paths.has(path));
  }
}
