import type { Relation } from '../base/sql.ts';
import { ctesOf, type NamedTable, partsOf, type QueryNode, sameName, type Table } from './tree.ts';

export function namesRelation(table: NamedTable, relation: Relation): boolean {
  return sameName(table.schema_name ?? 'main', relation.schema) && sameName(table.table_name, relation.name);
}

/** The name to look for among the CTEs. `recurring.x` is a recursive CTE's view of its own rows. */
export function cteName(table: NamedTable): string | undefined {
  const bare = table.schema_name === undefined || sameName(table.schema_name, 'recurring');
  return bare ? table.table_name.toLowerCase() : undefined;
}

export function spellTable(table: NamedTable): string {
  return (table.qualified_name.path ?? []).join('.');
}

/** DuckDB reads `from 'a/b.csv'`, and even `from b.csv`, as a file. */
export function namesFile(table: NamedTable): boolean {
  return /[/\\]|\.(csv|tsv|parquet|json|jsonl|ndjson|xlsx|db|duckdb)(\.gz|\.zst)?$/i.test(spellTable(table));
}

/** Every table that a query names, other than its own CTEs. */
export function* outsideTables(part: object, ctes: readonly string[] = []): Generator<NamedTable> {
  const node = part as QueryNode | Table;
  if (node.type === 'BASE_TABLE') {
    if (!ctes.some((name) => sameName(name, cteName(node)))) yield node;
    return;
  }
  const visible = node.type === 'RECURSIVE_CTE_NODE' ? [...ctes, node.cte_name] : [...ctes];
  const own = 'cte_map' in node ? node.cte_map : undefined;
  for (const cte of ctesOf(node)) {
    yield* outsideTables(cte.node, visible);
    visible.push(cte.name);
  }
  for (const inner of partsOf(part)) if (inner !== own) yield* outsideTables(inner, visible);
}
