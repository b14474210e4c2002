import { rmSync } from 'node:fs';
import { castTo, type Column, typeName } from '../../base/columns.ts';
import { Failure, type Problem } from '../../base/errors.ts';
import { listSome } from '../../base/format.ts';
import { quoteFilePath, quoteName, quoteText } from '../../base/sql.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import { SqlError } from '../../engine/engine.ts';
import { describeColumns, equalOf, type PgColumn, queryOf } from '../../postgres/columns.ts';
import { type Connection, pgName } from '../../postgres/connection.ts';
import { fromText } from '../../postgres/from-text.ts';
import type { SourceTable } from '../../sources/declare/spec.ts';
import { fieldsFor } from '../../sources/load/match.ts';
import { columnsOf } from './earlier.ts';

/** Parquet would change a value of these types, so the file has their text, which a source reads back exactly. */
const AS_TEXT = /^(INTERVAL|TIME WITH TIME ZONE)(\[\])?$/;

/** One table's rows on their way: from PostgreSQL into a text file, and from that into Parquet. */
export class Extract {
  rows = 0;
  private longestLine = 0;

  private constructor(
    private readonly table: SourceTable,
    private readonly query: string,
    /** For each declared column that the database has. */
    private readonly fields: ReadonlyMap<string, PgColumn>,
    private readonly values: readonly string[],
    private readonly path: string,
  ) {}

  /** Holds the declaration against the database's columns. `path` is a file to work in. */
  static async open(
    table: SourceTable,
    connection: Connection,
    path: string,
    warn: (problem: Problem) => void,
  ): Promise<Extract> {
    const { database = { name: '' } } = table.options;
    const { place, id } = table;
    const query = await queryOf(connection, database);
    const found = await describeColumns(connection, query);
    const places = fieldsFor(
      table.columns,
      found.map(({ name }) => name),
    );
    const fields = new Map<string, PgColumn>();
    const values = columnsOf(table).map((column, i) => {
      const [field, twin] = (places[i] ?? []).flatMap((at) => found[at] ?? []);
      const isNeeded = table.columns[i]?.required || [database.cursor, ...(database.key ?? [])].includes(column.name);
      if (twin || (!field && isNeeded)) {
        const message = `the database has ${twin ? 'two columns' : 'no column'} for ${column.name} of ${id}`;
        const hint = `It has: ${listSome(
          found.map(({ name }) => name),
          25,
        )}. Give the exact name in the column's \`aliases\`.`;
        throw new Failure({ message, place, hint });
      }
      if (!field)
        warn({ message: `the database has no column for ${column.name} of ${id}, which will be null`, place });
      const value = field ? fromText(`f${fields.size}`, field, column) : castTo('null', column);
      if (field) fields.set(column.name, field);
      if (value === undefined) throw misfit(table, column, field);
      return `${value} as ${quoteName(column.name)}`;
    });
    const undeclared = found.filter((_, at) => !places.flat().includes(at)).map(({ name }) => name);
    if (undeclared.length > 0) {
      const message = `the database has columns that ${id} does not declare, and that are not fetched: ${listSome(undeclared, 10)}`;
      warn({ message, place, hint: 'Declare them, or give a `query` that leaves them out.' });
    }
    return new Extract(table, query, fields, values, path);
  }

  /** The condition for the rows from a value of the cursor on. One with no value could be new too. */
  window(low: string | undefined, inDatabase = false): string {
    const cursor = this.table.options.database?.cursor ?? '';
    const name = inDatabase ? pgName(this.fields.get(cursor)?.name ?? '') : quoteName(cursor);
    return low === undefined ? 'true' : `(${name} >= ${low} or ${name} is null)`;
  }

  async copy(connection: Connection, low: string | undefined): Promise<void> {
    // With a first field of our own, no line is blank or starts with a byte-order mark.
    const list = ['0', ...[...this.fields.values()].map(({ name }) => pgName(name))];
    const query = `select ${list.join(', ')} from (\n${this.query}\n) as fetched where ${this.window(low, true)}`;
    ({ rows: this.rows, longestLine: this.longestLine } = await connection.copyOut(query, this.path));
  }

  /** A digest of the rows, whatever their order. */
  async digest(session: DuckSession): Promise<string> {
    // No text in PostgreSQL has this character unescaped.
    const [row] = await session.job(
      `select md5(cast(coalesce(sum(md5_number_lower(line)), 0) as varchar)) as digest from ${this.scan(['line'], '\v')}`,
    );
    return String(row?.digest).slice(0, 16);
  }

  /** Writes the rows as Parquet, or those of them that `narrow` gives a query for. Gives how many. */
  async write(to: string, session: DuckSession, narrow?: (rows: string) => Promise<string>): Promise<number> {
    const typed = `select ${this.values.join(', ')} from ${this.scan(['first', ...[...this.fields.keys()].map((_, i) => `f${i}`)], '\t')}`;
    const list = columnsOf(this.table).map((column) => {
      const [name, text] = [quoteName(column.name), AS_TEXT.exec(typeName(column))];
      return text ? `cast(${name} as varchar${text[2] ?? ''}) as ${name}` : name;
    });
    try {
      const rows = narrow && (await session.keep(typed));
      const query = rows && narrow ? await narrow(rows) : typed;
      const [result] = await session.job(
        `copy (select ${list.join(', ')} from (${query})) to ${quoteText(to)} (format parquet, use_tmp_file false)`,
      );
      const written = Number(result?.Count);
      if ((rows ? await session.count(rows) : written) !== this.rows)
        throw new Error(`not all ${this.rows} rows of ${this.table.id} were read`);
      return written;
    } catch (error) {
      if (!(error instanceof SqlError && error.message.startsWith('column '))) throw error;
      const hint = 'Nothing is rounded or cut. Declare a type that holds the value, such as varchar.';
      throw new Failure({ message: `${this.table.id}, ${error.message}`, place: this.table.place, hint });
    } finally {
      rmSync(this.path);
    }
  }

  private scan(names: readonly string[], delimiter: string): string {
    const lineBytes = Math.max(1 << 20, this.longestLine + 2);
    return String.raw`read_csv(${quoteFilePath(this.path)}, columns = {${names.map((name) => `${quoteText(name)}: 'VARCHAR'`).join(', ')}},
      auto_detect = false, header = false, delim = ${quoteText(delimiter)}, quote = '', escape = '', new_line = '\n', nullstr = '\N',
      hive_partitioning = false, max_line_size = ${lineBytes}, buffer_size = ${lineBytes * 4})`;
  }
}

function misfit({ id, place }: SourceTable, column: Column, field: PgColumn | undefined): Failure {
  return new Failure({
    message: `column ${column.name} of ${id} is declared as ${typeName(column)}, and the database has it as ${field?.spelled}`,
    place,
    hint: field && `Declare it as ${equalOf(field)}${field.isArray ? '[]' : ''}, or cast it in a \`query\`.`,
  });
}
