import { existsSync } from 'node:fs';
import { UsageError } from '../../base/errors.ts';
import { codeIn, withoutClosingSemicolon } from '../../base/lexer.ts';
import { quoteName, quoteText, subquery } from '../../base/sql.ts';
import { Duck } from '../../engine/duckdb/duck.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import { SqlError } from '../../engine/engine.ts';
import type { DbtTarget } from './profile.ts';

export type Address = readonly [database: string, schema: string, table: string];

/** A column with its type as DuckDB spells it. */
export interface Described {
  readonly name: string;
  readonly type: string;
}

/** dbt's DuckDB files, attached read-only under the names that its SQL uses. */
export class Database {
  private constructor(
    readonly session: DuckSession,
    private readonly attached: Map<string, string>,
  ) {}

  static async open(session: DuckSession, { files, dataFolder }: DbtTarget): Promise<Database> {
    // For the paths in its views.
    await session.run(`set file_search_path = ${quoteText(dataFolder)}`);
    const attached = new Map<string, string>();
    for (const [name, file] of files) {
      if (!existsSync(file)) continue;
      const alias = ['memory', 'system', 'temp'].includes(name.toLowerCase()) ? `dbt_${name}` : name;
      await session
        .run(`attach ${quoteText(file)} as ${quoteName(alias)} (type duckdb, read_only)`)
        .catch((error: unknown) => {
          const reason = reasonOf(error);
          const message = `dbt's database cannot be opened: ${reason}`;
          const hint = /version number/.test(reason)
            ? `A DuckDB later than ${Duck.version()} wrote it. Name a copy in an earlier storage version with --database.`
            : 'Close any program that has it open for writing, or name a copy with --database.';
          throw new UsageError({ message, place: { file }, hint });
        });
      attached.set(name.toLowerCase(), alias);
    }
    return new Database(session, attached);
  }

  /** Whether a file is in a format that only DuckDB 2 or later writes. */
  async isOfDuckDb2(): Promise<boolean> {
    const found = await this.session.rows(
      `from duckdb_databases() select 1 where path is not null and readonly and tags['storage_version'] >= 'v2'`,
    );
    return found.length > 0;
  }

  has(database: string): boolean {
    return this.attached.has(database.toLowerCase());
  }

  /** Gives dbt's SQL the rows of a table that dbt reaches through an extension. */
  async standIn([database, schema, name]: Address, query: string): Promise<void> {
    const [catalog, within] = [quoteName(database), `${quoteName(database)}.${quoteName(schema)}`];
    await this.session.run(`attach if not exists ':memory:' as ${catalog}; create schema if not exists ${within};
      create table if not exists ${within}.${quoteName(name)} as ${subquery(query)}`);
    this.attached.set(database.toLowerCase(), database);
  }

  /** The query of a view, if that is what is there. */
  async viewAt([database, schema, name]: Address): Promise<string | undefined> {
    const parts = [this.attached.get(database.toLowerCase()) ?? '', schema, name].map(
      (part) => `lower(${quoteText(part)})`,
    );
    const [view] = await this.session.rows(
      `from duckdb_views() select sql where [lower(database_name), lower(schema_name), lower(view_name)] = [${parts.join(', ')}]`,
    );
    const sql = String(view?.sql ?? '');
    return view && withoutClosingSemicolon(sql.slice(codeIn(sql).find(({ word }) => word === 'as')?.end)).trim();
  }

  /** The name in SQL of a table or view, if it is there. */
  async find(database: string, schema: string, name: string): Promise<string | undefined> {
    const parts = [this.attached.get(database.toLowerCase()) ?? '', schema, name];
    const found = await this.session.rows(
      `from information_schema.tables select 1
       where [lower(table_catalog), lower(table_schema), lower(table_name)] = [${parts.map((part) => `lower(${quoteText(part)})`).join(', ')}]`,
    );
    return found.length > 0 ? parts.map((part) => quoteName(part)).join('.') : undefined;
  }

  async describe(query: string): Promise<Described[]> {
    const rows = await this.session.rows(`describe ${subquery(query)}`);
    return rows.map((row) => ({ name: String(row.column_name), type: String(row.column_type) }));
  }

  async count(query: string): Promise<number> {
    const [row] = await this.session.rows(`select count(*) as n from ${subquery(query)}`);
    return Number(row?.n);
  }

  /** Whether two queries give the same columns, and each row as often. */
  async same(a: string, b: string): Promise<boolean> {
    if (JSON.stringify(await this.describe(a)) !== JSON.stringify(await this.describe(b))) return false;
    const less = (left: string, right: string): string => `(${subquery(left)} except all ${subquery(right)})`;
    return (await this.count(`${less(a, b)} union all ${less(b, a)}`)) === 0;
  }
}

/** For a query that dbt's database may be unable to answer. */
export function unlessUnanswered(error: unknown): undefined {
  reasonOf(error);
  return undefined;
}

/** The first line of what DuckDB said. Any other error is not about dbt's data, and goes on up. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof SqlError)) throw error;
  return error.message.split('\n')[0] ?? '';
}
