import { Failure } from '../base/errors.ts';
import { type Connection, pgName } from '../postgres/connection.ts';
import { labelOfTable, type TableName } from '../store/versions/version.ts';

/** What a table had after its last push. It is kept in the database, so that it changes in the same transaction. */
export interface PushRecord {
  /** The digest of its rows, and the version in which to look for them. */
  readonly digest: string;
  readonly version?: number;
  readonly rows: number;
  readonly columns: readonly string[];
}

const TABLE = '_taxi.pushes';
const LONGEST_NAME = 63;

export function pgRelation({ layer, name }: TableName): string {
  return `${pgName(layer)}.${pgName(name)}`;
}

/** PostgreSQL would cut a long name short, with no more than a notice. */
export function checkNames(table: TableName, columns: readonly { readonly name: string }[]): void {
  const long = [table.layer, table.name, ...columns.map(({ name }) => name)].find(
    (name) => Buffer.byteLength(name) > LONGEST_NAME,
  );
  if (long === undefined) return;
  throw new Failure({
    message: `${labelOfTable(table)}: "${long}" is longer than PostgreSQL's ${LONGEST_NAME} bytes`,
    hint: 'Give it a shorter name.',
  });
}

/** Creating one that exists would still need the right to create it. */
export async function ensureSchema(connection: Connection, name: string): Promise<void> {
  const found = await connection.rows('select 1 from pg_namespace where nspname = $1', name);
  if (found.length === 0) await connection.run(`create schema ${pgName(name)}`);
}

/** The tables that one project has pushed. Each is known by its identity, so another of the same name is not taken for it. */
export class PushRecords {
  private constructor(
    private readonly connection: Connection,
    private readonly project: string,
    private exists: boolean,
  ) {}

  /** Waits for any other push to end. */
  static async open(connection: Connection, project: string): Promise<PushRecords> {
    await connection.run(`select pg_advisory_xact_lock(hashtext('${TABLE}'))`);
    const found = await connection.rows(`select 1 from pg_tables where schemaname || '.' || tablename = $1`, TABLE);
    return new PushRecords(connection, project, found.length > 0);
  }

  /** Undefined if the database has nothing of that name. It refuses a table that is not ours. */
  async of(table: TableName): Promise<PushRecord | undefined> {
    const { connection, project } = this;
    const [found] = await connection.rows('select to_regclass($1)::oid as id', pgRelation(table));
    if (found?.id === null) return undefined;
    const [row] = this.exists
      ? await connection.rows(`select project, record from ${TABLE} where relation::oid = $1`, found?.id)
      : [];
    if (row?.project === project) return row.record as PushRecord;
    const whose = row ? `was pushed by the project "${String(row.project)}"` : 'was not created by taxi';
    throw new Failure({
      message: `${labelOfTable(table)} in database "${connection.name}" ${whose}, and is not replaced`,
      hint: 'Rename or drop it there, or leave the model out with --exclude.',
    });
  }

  async set(table: TableName, record: PushRecord): Promise<void> {
    const { connection, project } = this;
    if (!this.exists) {
      await ensureSchema(connection, '_taxi');
      await connection.run(
        `create table ${TABLE} (relation regclass primary key, project text not null, record jsonb not null, pushed_at timestamptz not null)`,
      );
      this.exists = true;
    }
    const relation = pgRelation(table);
    await connection.rows(
      `delete from ${TABLE} where relation = $1::regclass or not exists (select from pg_class where oid = relation)`,
      relation,
    );
    await connection.rows(
      `insert into ${TABLE} values ($1::regclass, $2, $3, now())`,
      relation,
      project,
      JSON.stringify(record),
    );
  }
}
