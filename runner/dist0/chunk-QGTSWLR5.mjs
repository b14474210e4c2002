import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  quoteText
} from "./chunk-LAM5JUCN.mjs";

// runner/engine/duckdb/objects.ts
async function listObjects(session, database, kinds, detail) {
  const lists = kinds.map(
    (kind) => `select '${kind}' as kind, schema_name, ${kind}_name as name, ${detail} as detail
      from system.main.duckdb_${kind}s() where database_name = ${quoteText(database)} and not internal`
  );
  return (await session.rows(lists.join(" union all "))).map((row) => ({
    kind: row.kind,
    schema: String(row.schema_name),
    name: String(row.name),
    detail: String(row.detail ?? "")
  }));
}

export {
  listObjects
};
