import { type Column, findColumn } from '../base/columns.ts';
import { Failure } from '../base/errors.ts';
import { quoteName, subquery } from '../base/sql.ts';
import type { SnapshotNode } from '../compile/manifest.ts';
import { PROVENANCE_COLUMNS } from '../sources/declare/spec.ts';
import { HISTORY_COLUMNS } from '../store/versions/kept-history.ts';

/** Whether taxi added a column in loading. It changes with each new copy of a file, though the rows do not. */
export function isOfLoading({ name }: Column): boolean {
  return findColumn(PROVENANCE_COLUMNS, name) !== undefined;
}

/** As in dbt, a key or a time may be an expression. A column's name needs no quotes, however odd. */
export function asExpression(text: string, columns: readonly Column[]): string {
  const column = findColumn(columns, text);
  return column ? quoteName(column.name) : subquery(text);
}

/** Those of `rows` that meet a snapshot's `where`, in which `history` is what it holds so far. */
export function passing(rows: string, where: string, history: string): string {
  return `with incoming as not materialized (from ${rows}), history as not materialized (from ${history})
    from incoming where ${subquery(where)}`;
}

/** The relation's rows as each would enter the history, given its columns and the SQL for the present time. */
export function incomingRows(node: SnapshotNode, columns: readonly Column[], now: string): string {
  const { key, updatedAt, checked, collects } = node.tracking;
  const taken = HISTORY_COLUMNS.find((name) => findColumn(columns, name));
  if (taken && !collects) {
    const message = `the relation of "${node.name}" has a column ${taken}, which a snapshot adds itself`;
    throw new Failure({ message, place: node.place, hint: 'Snapshot a view that renames it or leaves it out.' });
  }
  const named = JSON.stringify([key, checked, collects]).toLowerCase();
  const ofSource = node.dependsOn.some((id) => id.startsWith('source.'));
  const kept = columns.filter((column) => !ofSource || !isOfLoading(column) || named.includes(column.name));
  const names = kept.map(({ name }) => quoteName(name)).join(', ');
  if (collects) return `select ${names} from ${subquery(node.duckSql.text)}`;
  const time = updatedAt === undefined ? now : asExpression(updatedAt, columns);
  const parts = [...key.map((part) => asExpression(part, columns)), time];
  return `select ${names},
    md5(${parts.map((part) => `coalesce(cast(${part} as varchar), '')`).join(` || '|' || `)}) as dbt_scd_id,
    ${time} as dbt_updated_at, ${time} as dbt_valid_from, nullif(${time}, ${time}) as dbt_valid_to
    from ${subquery(node.duckSql.text)}`;
}
