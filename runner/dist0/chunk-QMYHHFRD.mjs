import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  declarationDigest
} from "./chunk-PO6WQRSK.mjs";
import {
  digestOf
} from "./chunk-7Q2ZSJB2.mjs";
import {
  isView
} from "./chunk-Q2WLIKIW.mjs";
import {
  compareText
} from "./chunk-VZVBQCOQ.mjs";
import {
  isCode,
  tokenize
} from "./chunk-J6RBVPS4.mjs";
import {
  memoized
} from "./chunk-LCFJDPTO.mjs";

// runner/workspace/fingerprint.ts
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";

// runner/sql/essence.ts
var KINDS = [/[\w$\u0080-\uffff'"`.]/, /[-+*/<>=~!@#%^&|?:]/];
function essenceOf(sql, dialect) {
  const code = tokenize(sql, dialect).filter(isCode);
  const parts = code.map(({ text, start }, i) => {
    const last = code[i - 1];
    const apart = last && last.end < start && KINDS.some((kind) => kind.test(last.text.slice(-1)) && kind.test(text.charAt(0)));
    return apart ? ` ${text}` : text;
  });
  return parts.join("");
}

// runner/workspace/fingerprint.ts
var HARMLESS_SETTING = /^((worker_|external_|pin_|async_)?threads|read_ahead_depth|operator_memory_limit|fsync_mode|tracked_metrics|memory_limit|max_memory|(max_)?temp_(directory|file)\w*|allocator_\w+|block_allocator_memory|auto(install|load)_\w+|allow_(community|unsigned)_extensions|(custom_)?extension_\w+|\w*progress_bar\w*|\w*profil\w+|\w*logg?(ing)?_\w+|enable_logging|\w+_cache|partitioned_write_\w+|(max_)?streaming_buffer_size|http_\w+|s3_\w+)$/i;
var HARMLESS_CONF = /^(?!spark\.sql\.)|^spark\.sql\.(shuffle|adaptive|files\.(max|min|open)|autoBroadcast|broadcast|cbo|execution|codegen|ui)/i;
function settingsDigest({ target, engine }) {
  const counted = (settings, harmless) => Object.entries(settings).filter(([name]) => !harmless.test(name)).map(([name, value]) => `${name.toLowerCase()}=${String(value)}`).sort(compareText);
  return digestOf([engine.dialect, counted(target.settings, HARMLESS_SETTING), counted(target.conf, HARMLESS_CONF)]);
}
var essences = /* @__PURE__ */ new WeakMap();
function fingerprintOf(node, workspace) {
  if (node.type === "seed") return digestOf([seedParts(node, workspace), settingsDigest(workspace)]);
  if (node.type === "kept") return digestOf([declarationDigest(node.raw.table), node.raw.table.options.files.keep]);
  const { dialect } = workspace.engine;
  const essence = (sql) => memoized(essences, sql, () => essenceOf(sql.text, dialect));
  if (node.type === "snapshot") {
    const read = [node.duckSql, ...viewsRead(node, workspace)].map(essence);
    return digestOf([node.type, read, node.tracking, node.layout, settingsDigest(workspace)]);
  }
  if (node.type === "python") {
    const parts2 = [node.template.replaceAll("\r\n", "\n"), node.config, node.meta, node.layout, contractOf(node)];
    return digestOf([parts2, viewsRead(node, workspace).map(essence), settingsDigest(workspace)]);
  }
  const { incremental } = node;
  const division = incremental?.by === "key" ? [incremental.key, Object.entries(incremental.inputs).map(([id, { sql }]) => [id, essenceOf(sql, dialect)])] : incremental;
  const views = viewsRead(node, workspace).map(essence);
  const parts = [essence(node.sql), views, node.materialized, division, node.layout, contractOf(node)];
  return digestOf([parts, settingsDigest(workspace)]);
}
function layoutDigest(node) {
  return digestOf([node.layout, node.type === "model" && node.incremental?.by === "file"]);
}
function seedParts(node, { root }) {
  const content = createHash("sha256").update(readFileSync(join(root, node.place.file)));
  return [content.digest("hex"), node.options, node.columns.map(({ name }) => name), node.layout];
}
function viewsRead(node, { graph }) {
  return graph.inputs(node).flatMap((input) => isView(input) ? [input.sql] : []);
}
function contractOf(node) {
  return node.contract && node.columns.map(({ name, dataType }) => [name, dataType]);
}
function seedOf({ place: { file }, options, columns }, { root }) {
  return { path: join(root, file), file, options, documented: columns.map(({ name }) => name) };
}

export {
  essenceOf,
  settingsDigest,
  fingerprintOf,
  layoutDigest,
  seedParts,
  viewsRead,
  contractOf,
  seedOf
};
