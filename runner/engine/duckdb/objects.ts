import { quoteText, type Relation } from '../../base/sql.ts';
import type { DuckSession } from './session.ts';

type Kind = 'table' | 'view' | 'function';

export interface DatabaseObject extends Relation {
  readonly kind: Kind;
  readonly detail: string;
}

/** What has been made in an attached database. `detail` is SQL over the columns of `duckdb_tables()` and its like. */
export async function listObjects(
  session: DuckSession,
  database: string,
  kinds: readonly Kind[],
  detail: string,
): Promise<DatabaseObject[]> {
  const lists = kinds.map(
    (kind) => `select '${kind}' as kind, schema_name, ${kind}_name as name, ${detail} as detail
      from system.main.duckdb_${kind}s() where database_name = ${quoteText(database)} and not internal`,
  );
  return (await session.rows(lists.join(' union all '))).map((row) => ({
    kind: row.kind as Kind,
    schema: String(row.schema_name),
    name: String(row.name),
    detail: String(row.detail ?? ''),
  }));
}
