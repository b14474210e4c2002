import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  compareRows
} from "./chunk-CXMC6SVO.mjs";
import {
  findTable,
  readableVersion
} from "./chunk-QLN75OIO.mjs";
import {
  INGESTED_AT
} from "./chunk-PO6WQRSK.mjs";
import {
  countRows,
  labelOfTable
} from "./chunk-ATMFVFR5.mjs";
import {
  findColumn,
  typeName
} from "./chunk-EINADQEU.mjs";
import {
  quoteRelation
} from "./chunk-LAM5JUCN.mjs";
import {
  withSession
} from "./chunk-QL664W76.mjs";
import {
  UsageError
} from "./chunk-PHN4RM34.mjs";

// runner/read/version-diff.ts
async function diffTable({ warehouse, duck }, name, { from, to, sampleRows }) {
  const table = await findTable(warehouse, name);
  const newer = await readableVersion(table, to ?? (await table.current())?.version ?? 0);
  if (from === void 0 && newer.version === 0)
    throw new UsageError({ message: `${labelOfTable(newer)} has only one version` });
  const older = await readableVersion(table, from ?? newer.version - 1);
  const schema = compareColumns(older.columns, newer.columns);
  const columns = newer.columns.filter(
    ({ name: name2 }) => name2 !== INGESTED_AT && typeIn(older.columns, name2) === typeIn(newer.columns, name2)
  );
  const side = (alias, own, other) => {
    const shared = new Set(other.files.map(({ path }) => path));
    const files = own.files.filter(({ path }) => !shared.has(path));
    return { relation: { schema: "versions", name: alias }, rows: warehouse.fileSet({ ...own, files }) };
  };
  const [before, after] = [side("older", older, newer), side("newer", newer, older)];
  const difference = columns.length === 0 ? { added: countRows(newer.files), removed: countRows(older.files), addedRows: [], removedRows: [] } : await withSession(
    duck,
    [before, after],
    (session) => compareRows(session, {
      from: quoteRelation(before.relation),
      to: quoteRelation(after.relation),
      columns,
      sampleRows
    })
  );
  return {
    table: labelOfTable(newer),
    synthetic: newer.built?.synthetic ?? false,
    from: { version: older.version, rows: countRows(older.files) },
    to: { version: newer.version, rows: countRows(newer.files) },
    schema,
    compared: columns.map((column) => column.name),
    rows_added: difference.added,
    rows_removed: difference.removed,
    sample_added: difference.addedRows,
    sample_removed: difference.removedRows
  };
}
function compareColumns(older, newer) {
  return [...older, ...newer.filter((column) => !findColumn(older, column.name))].map(({ name: column }) => ({ column, from: typeIn(older, column), to: typeIn(newer, column) })).filter((change) => change.from !== change.to);
}
function typeIn(columns, name) {
  const found = findColumn(columns, name);
  return found ? typeName(found) : null;
}

export {
  diffTable,
  compareColumns
};
