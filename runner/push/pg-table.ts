import { rmSync } from 'node:fs';
import type { Column } from '../base/columns.ts';
import { quoteName, quoteText } from '../base/sql.ts';
import type { DuckSession } from '../engine/duckdb/session.ts';
import { type Connection, pgName, pgText } from '../postgres/connection.ts';
import { type PushedColumn, toPushed } from '../postgres/to-text.ts';
import type { TableName } from '../store/versions/version.ts';
import { ensureSchema, pgRelation } from './records.ts';

/** The types by whose equality PostgreSQL can find candidates quickly. */
const KEY_TYPE = /^(smallint|integer|bigint|numeric|text|uuid|date|timestamp)/;

/**
 * A table in PostgreSQL, within a transaction. Its rows go by DELETE, never by TRUNCATE or DROP: readers then keep the
 * old rows until the commit and never wait, and grants, indexes and views stay.
 */
export class PgTable {
  private readonly relation: string;
  private readonly columns: readonly PushedColumn[];
  private readonly list: string;

  constructor(
    private readonly table: TableName,
    columns: readonly Column[],
    private readonly connection: Connection,
    private readonly session: DuckSession,
    /** A file to work in. */
    private readonly path: string,
  ) {
    this.relation = pgRelation(table);
    this.columns = columns.map(toPushed);
    this.list = this.columns.map(({ name }) => pgName(name)).join(', ');
  }

  async count(): Promise<number> {
    return Number((await this.connection.rows(`select count(*) from ${this.relation}`))[0]?.count);
  }

  async create(): Promise<void> {
    await ensureSchema(this.connection, this.table.layer);
    await this.connection.run(`create table ${this.relation} (${(await this.definitions()).join(', ')})`);
  }

  /** Empties it, and gives it the model's columns. Of the others, it drops only those that were `pushed` before. */
  async clear(pushed: readonly string[]): Promise<void> {
    const { connection, relation } = this;
    await connection.run(`delete from ${relation}`);
    const [present, types] = [await this.presentTypes(), await this.types()];
    const changes = [
      ...pushed
        .filter((name) => present.has(name) && !this.columns.some((column) => column.name === name))
        .map((name) => `drop column ${pgName(name)}`),
      ...this.columns.flatMap(({ name }, i) => {
        if (!present.has(name)) return [`add column ${pgName(name)} ${types[i]}`];
        return present.get(name) === types[i] ? [] : [`alter column ${pgName(name)} type ${types[i]} using null`];
      }),
    ];
    if (changes.length > 0) await connection.run(`alter table ${relation} ${changes.join(', ')}`);
  }

  /** Whether it still has each of the model's columns, with its type. */
  async hasColumns(): Promise<boolean> {
    const [present, types] = [await this.presentTypes(), await this.types(false)];
    return this.columns.every(({ name }, i) => present.get(name) === types[i]);
  }

  /** `rows` is DuckDB SQL that can follow FROM. Gives how many there are. */
  async insert(rows: string, into = this.relation): Promise<number> {
    const texts = this.columns.map(({ text }, i) => `${text} as c${i}`).join(', ');
    const [result] = await this.session.job(`copy (select ${texts} from ${rows}) to ${quoteText(this.path)}
      (format csv, header false, force_quote *, new_line '\n', use_tmp_file false)`);
    await this.connection.copyIn(`${into} (${this.list})`, this.path).finally(() => rmSync(this.path));
    return Number(result?.Count);
  }

  /** Deletes one row for each of `rows`, and gives how many it found. No key is needed: a row is known by its values. */
  async delete(rows: string): Promise<number> {
    const { connection, relation } = this;
    await connection.run(`create temp table taxi_lost (${(await this.definitions()).join(', ')})`);
    await this.insert(rows, 'pg_temp.taxi_lost');
    const key = await this.mostTelling(rows);
    const near = key === undefined ? '' : `where ${key} in (select ${key} from pg_temp.taxi_lost)`;
    const image = `row(${this.list})::text`;
    await connection.run('analyze pg_temp.taxi_lost');
    const deleted = await connection.change(`delete from ${relation} where ctid = any (array(
      select place from (select ctid as place, ${image} as image, row_number() over (partition by ${image}) as nth from ${relation} ${near}) as found
      join (select ${image} as image, count(*) as times from pg_temp.taxi_lost group by 1) as lost using (image) where nth <= times))`);
    await connection.run('drop table pg_temp.taxi_lost');
    return deleted;
  }

  async analyze(): Promise<void> {
    await this.connection.run(`analyze ${this.relation}`);
  }

  /** Sets the comments that differ. */
  async describe(description: string, of: (column: string) => string | undefined): Promise<void> {
    const { connection, relation } = this;
    const present = await connection.rows(
      `select attname as name, col_description(attrelid, attnum) as comment, obj_description(attrelid, 'pg_class') as of_table
      from pg_attribute where attrelid = $1::regclass and attnum > 0`,
      relation,
    );
    const comment = (what: string, old: unknown, text = ''): string[] =>
      (old ?? '') === text.trim() ? [] : [`comment on ${what} is ${pgText(text.trim())}`];
    const statements = [
      ...comment(`table ${relation}`, present[0]?.of_table, description),
      ...this.columns.flatMap(({ name }) =>
        comment(`column ${relation}.${pgName(name)}`, present.find((row) => row.name === name)?.comment, of(name)),
      ),
    ];
    if (statements.length > 0) await connection.run(statements.join('; '));
  }

  /** The column with most distinct values and no null among these rows. */
  private async mostTelling(rows: string): Promise<string | undefined> {
    const names = this.columns.filter(({ type, isArray }) => !isArray && KEY_TYPE.test(type)).map(({ name }) => name);
    const counts = names.map(
      (name) => `if(count(${quoteName(name)}) = count(*), count(distinct ${quoteName(name)}), 0)`,
    );
    const [row] = await this.session.job(`select [${counts.join(', ')}] as counts from ${rows} limit 1`);
    const found = (row?.counts ?? []) as number[];
    const best = names[found.indexOf(Math.max(1, ...found))];
    return best === undefined ? undefined : pgName(best);
  }

  private async definitions(): Promise<string[]> {
    const types = await this.types();
    return this.columns.map(({ name }, i) => `${pgName(name)} ${types[i]}`);
  }

  /** As PostgreSQL spells them. An enum's type is made if it `creates`. */
  private async types(creates = true): Promise<string[]> {
    const { connection, table } = this;
    const types: string[] = [];
    for (const { type, labels, isArray } of this.columns) {
      const name = pgRelation({ layer: table.layer, name: type });
      const find = async (): Promise<unknown> =>
        (await connection.rows('select to_regtype($1)::text as type', name))[0]?.type;
      if (labels && creates && (await find()) === null) await connection.run(`create type ${name} as enum ${labels}`);
      types.push(`${labels ? String(await find()) : type}${isArray ? '[]' : ''}`);
    }
    return types;
  }

  private async presentTypes(): Promise<Map<unknown, unknown>> {
    const rows = await this.connection.rows(
      'select attname, format_type(atttypid, atttypmod) from pg_attribute where attrelid = $1::regclass and attnum > 0 and not attisdropped',
      this.relation,
    );
    return new Map(rows.map((row) => [row.attname, row.format_type]));
  }
}
