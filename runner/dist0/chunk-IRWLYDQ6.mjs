import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  Graph,
  gaveWayToUnlistedView
} from "./chunk-QLN75OIO.mjs";
import {
  essenceOf
} from "./chunk-QMYHHFRD.mjs";
import {
  labelOfTable
} from "./chunk-ATMFVFR5.mjs";
import {
  digestOf
} from "./chunk-7Q2ZSJB2.mjs";
import {
  isBuilt,
  isView,
  labelOf
} from "./chunk-Q2WLIKIW.mjs";
import {
  listSome
} from "./chunk-VZVBQCOQ.mjs";

// runner/workspace/view-secrets.ts
var MARK = "\0";
function blankOut(sql, variables) {
  const blanks = new Map(
    variables.flatMap((name) => piecesOf(name).map((piece, i) => [piece, `${MARK}${name}=${i}${MARK}`]))
  );
  const pieces = [...blanks.keys()].sort((a, b) => b.length - a.length);
  if (pieces.length === 0) return sql;
  const any = new RegExp(pieces.map((piece) => piece.replace(/[$()*+.?[\]^{|}]/g, "\\$&")).join("|"), "g");
  return sql.replace(any, (piece) => blanks.get(piece) ?? "");
}
function fillIn(sql) {
  const valueOf = ([name = "", index]) => piecesOf(name)[Number(index)] ?? "";
  return sql.split(MARK).map((part, i) => i % 2 === 0 ? part : valueOf(part.split("="))).join("");
}
function piecesOf(name) {
  return (process.env[name] ?? "").split(/['"`\\]/).filter(Boolean);
}
function blanksIn(sql = "") {
  return [...new Set(sql.split(MARK).flatMap((part, i) => i % 2 === 0 ? [] : part.replace(/=\d+$/, "")))];
}

// runner/workspace/published.ts
async function asPublished(project, listings, choices = {}) {
  const { isLive = (node) => project.varsGiven && isView(node) && node.vars.length > 0, tables = [] } = choices;
  const nodes = new Map(project.graph.nodes.map((node) => [node.id, node]));
  const ids = new Map(project.graph.nodes.filter(isBuilt).map((node) => [labelOf(node), node.id]));
  const warnings = /* @__PURE__ */ new Map();
  const asListed = (node, view) => {
    const plain = { ...node, incremental: void 0, contract: false };
    if (!view) return { ...plain, materialized: "table", dependsOn: [] };
    const sql = (text = "") => ({ text: fillIn(text), file: node.place.file, lines: [] });
    const lacking = view.dependsOn.find(({ id }) => id.startsWith("source.") && !nodes.has(id));
    const unreadable = !isAsPublished(view) ? {
      message: `${labelOf(node)} was published with another ${listSome(blanksIn(view.sql))} in the environment`,
      hint: "Set it as it was then."
    } : lacking && {
      message: `${labelOf(node)} reads ${lacking.id}, which the project does not declare`,
      hint: "`taxi compile` checks the project."
    };
    const dependsOn = view.dependsOn.map((input) => input.id.startsWith("source.") ? input.id : idOf(input));
    const queries = { sql: sql(view.sql), duckSql: sql(view.duckSql ?? view.sql), environment: blanksIn(view.sql) };
    return { ...plain, ...queries, materialized: "view", dependsOn, unreadable };
  };
  const idOf = (table) => {
    const known = ids.get(labelOfTable(table));
    if (known !== void 0) return known;
    const [node, listing] = [standInFor(table), listings.get(table.name)];
    ids.set(labelOfTable(table), node.id);
    nodes.set(node.id, asListed(node, listing?.layer === table.layer ? listing.view : void 0));
    return node.id;
  };
  for (const node of project.manifest.nodes.filter(isBuilt)) {
    const view = listings.get(node.name)?.view;
    if (node.type !== "model") {
      if (view) ids.delete(labelOf(node));
    } else if (isLive(node) || view && isView(node) && view.fingerprint === viewFingerprint(node.duckSql.text))
      continue;
    else if (view && isView(node) && !isAsPublished(view) && (view.template ?? digestOf(node.template)) === digestOf(node.template)) {
      const message = `${labelOf(node)} is read with another ${listSome(blanksIn(view.sql))} than it was published with`;
      warnings.set(node.id, { message, place: node.place });
    } else if (view || isView(node) && await isStillATable(node, project)) {
      nodes.set(node.id, asListed(node, view));
      const message = `${labelOf(node)} is read as it was last published, without the changes to it since`;
      warnings.set(node.id, { message, place: node.place, hint: "`taxi run` or `taxi build` publishes them." });
    }
  }
  for (const [name, { layer, view }] of listings) if (view) idOf({ layer, name });
  tables.forEach(idOf);
  if (warnings.size === 0 && nodes.size === project.graph.nodes.length) return { workspace: project, warnings };
  const cycles = [];
  const graph = new Graph([...nodes.values()], cycles);
  return cycles.length > 0 ? { workspace: project, warnings: /* @__PURE__ */ new Map() } : { workspace: { ...project, graph }, warnings };
}
function viewFingerprint(duckSql) {
  return digestOf(essenceOf(duckSql, "duckdb"));
}
function isStandIn({ id }) {
  return id.startsWith("published.");
}
function isAsPublished({ sql, duckSql = sql, fingerprint }) {
  return duckSql !== void 0 && (blanksIn(duckSql).length === 0 || viewFingerprint(fillIn(duckSql)) === fingerprint);
}
async function isStillATable(node, { warehouse }) {
  const table = await (await warehouse.catalog()).table(node).current();
  return table?.built !== void 0 && !await gaveWayToUnlistedView(warehouse, table);
}
function standInFor({ layer, name }) {
  const [id, sql] = [`published.${layer}.${name}`, { text: "", file: "", lines: [] }];
  const description = "It is published, but this project's files do not have it.";
  const none = {
    tags: [],
    columns: [],
    dependsOn: [],
    vars: [],
    environment: [],
    exportCsv: false,
    helper: false,
    contract: false
  };
  const query = {
    template: "",
    sql,
    duckSql: sql,
    materialized: "table",
    layout: { partitionBy: [], sortBy: [] }
  };
  return {
    type: "model",
    id,
    name,
    layer,
    description,
    relation: { schema: layer, name },
    folders: [layer],
    place: { file: `${layer}.${name}` },
    ...none,
    ...query
  };
}

export {
  blankOut,
  blanksIn,
  asPublished,
  viewFingerprint,
  isStandIn
};
