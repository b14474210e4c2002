import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  PROVENANCE_COLUMNS,
  parseNativeType
} from "./chunk-PO6WQRSK.mjs";
import {
  quoted
} from "./chunk-UQZOTC7H.mjs";
import {
  jsonShapeOf,
  spellFieldName
} from "./chunk-W5WPO3MT.mjs";
import {
  isTimeType,
  parseType
} from "./chunk-FTRYZE4Q.mjs";
import {
  foldedName,
  nameKey
} from "./chunk-CV2IGT7G.mjs";
import {
  compareText
} from "./chunk-VZVBQCOQ.mjs";
import {
  groupBy
} from "./chunk-LCFJDPTO.mjs";

// runner/sources/survey/column-types.ts
function isKeyName(name) {
  return /(^|_)(id|key|code|uuid|sku|number|no|nr)$/i.test(name) || /[a-z](ID|Id)$/.test(name);
}
function typeOf(name, seen) {
  const filled = seen.filter(({ type }) => type !== void 0);
  if (filled.some(({ parts }) => parts)) return nestedType(filled);
  if (currenciesOf(seen).length > 1) return "varchar";
  const [only, ...others] = new Set(
    filled.length > 0 ? filled.map(({ type }) => type) : seen.map(({ stored }) => stored)
  );
  if (filled.length === 0) return (others.length === 0 ? only : void 0) ?? "varchar";
  const shapes = filled.flatMap(({ numbers }) => numbers ?? []);
  const isAsStored = others.length === 0 && filled.every(({ stored }) => stored !== void 0);
  if (shapes.length === filled.length && !isAsStored) return numberType(name, shapes, filled);
  if (others.length === 0) return only ?? "varchar";
  const types = [only, ...others];
  if (types.every((type) => type === "date" || type === "timestamp")) return "timestamp";
  const isStoredTime = filled.every(({ stored = "" }) => /^(date|timestamp(_ns)?)$/.test(stored));
  return isStoredTime ? "timestamp_ns" : "varchar";
}
function numberType(name, shapes, filled) {
  const wholeDigits = Math.max(...shapes.map((shape) => shape.wholeDigits));
  const places = Math.max(...shapes.map((shape) => shape.places));
  const isWhole = shapes.every((shape) => !shape.floating && (shape.places === 0 || shape.padded && isKeyName(name)));
  if (isWhole)
    return filled.every(({ type = "" }) => /^(tinyint|smallint|integer|bigint)$/.test(type)) ? "bigint" : "decimal(38,0)";
  const digits = wholeDigits + places;
  const decimal = digits <= 38 ? `decimal(${digits <= 16 ? 18 : 38},${places})` : void 0;
  if (decimal && shapes.every((shape) => shape.fixed)) return decimal;
  if (shapes.every((shape) => shape.fitsDouble)) return "double";
  return (shapes.some((shape) => shape.floating) ? void 0 : decimal) ?? "varchar";
}
function currenciesOf(seen) {
  return [...new Set(seen.flatMap(({ numbers }) => numbers?.currency ?? []))];
}
function nestedType(filled) {
  const [stored, another] = new Set(filled.flatMap(({ parts, stored: type }) => parts ? [] : [type ?? "varchar"]));
  if (stored !== void 0) {
    const column = another === void 0 && !parseType(stored) ? parseNativeType("", stored) : void 0;
    return column && jsonShapeOf(column) ? stored : "varchar";
  }
  const items = filled.flatMap(({ parts }) => parts && "item" in parts ? [parts.item] : []);
  const objects = filled.flatMap(({ parts }) => parts && "fields" in parts ? [parts] : []);
  const fields = objects.flatMap((object) => object.fields);
  if (objects.length === 0) return `${typeOf("", items)}[]`;
  if (items.length > 0 || fields.length === 0) return "varchar";
  if (objects.some(({ isOpen }) => isOpen)) return `map(varchar, ${typeOf("", fields)})`;
  const list = [...groupBy(fields, ({ name }) => foldedName(name)).values()].map((seen) => {
    const name = seen[0]?.name ?? "";
    return `${spellFieldName(name)} ${typeOf(name, seen)}`;
  });
  return `struct(${list.join(", ")})`;
}

// runner/sources/survey/columns.ts
var PLAIN_NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u;
var ROW_INDEX = /^(Unnamed: \d|__index_level_)/;
var SURE_MARKER = /^(\\N|#N\/A|NULL|null)$/;
function decideColumns(files, allows) {
  const telling = files.filter(({ columns: columns2 }) => columns2.length > 0);
  const isStored = files.every(({ isText }) => !isText);
  const typed = gather(telling).map((column) => {
    const type = typeOf(column.name, column.seen);
    const isHeld = parseType(type) || (isStored || column.seen.some(({ parts }) => parts)) && allows(type);
    return { ...column, type: isHeld ? type : "varchar" };
  });
  const everywhere = typed.filter((column) => column.files === telling.length);
  const lasting = everywhere.filter(({ seen }) => !seen.some(({ name, optional }) => optional || ROW_INDEX.test(name)));
  const required = telling.some(({ isSparse }) => isSparse) ? [lasting.find(({ name }) => isKeyName(name)), lasting.find(({ type }) => isTimeType(parseType(type) ?? ""))] : lasting;
  const markersOf = ({ seen }) => [...new Set(seen.flatMap(({ markers }) => [...markers]))];
  const texts = typed.filter(({ type }) => type === "varchar");
  const worded = texts.filter(({ seen }) => seen.some(({ type, figures }) => type === "varchar" && !figures));
  const needed = new Set(
    typed.flatMap((column) => markersOf(column).filter((marker) => !texts.includes(column) || /^[\\#]/.test(marker)))
  );
  const nullValues = [...needed].filter(
    (marker) => SURE_MARKER.test(marker) || !new RegExp("\\p{L}", "u").test(marker) && !worded.some((column) => markersOf(column).includes(marker))
  ).sort(compareText);
  const columns = typed.map((column) => {
    const { name, type, seen } = column;
    const aliases = [...new Set(seen.map((each) => each.name))].filter(
      (spelled) => spelled !== name && (foldedName(spelled) !== foldedName(name) || isShared(spelled, column, typed))
    );
    const path = seen.find((each) => each.path !== void 0)?.path;
    const own = type === "varchar" ? [] : markersOf(column).filter((marker) => !nullValues.includes(marker));
    return {
      name,
      data_type: type,
      ...required.includes(column) && { required: true },
      ...aliases.length > 0 && { aliases },
      ...path !== void 0 && { json_path: path },
      ...own.length > 0 && { null_values: own }
    };
  });
  const checks = [...typed.flatMap((column) => doubtOf(column, column.type) ?? []), ...pricedApart(typed)];
  if (everywhere.length * 2 < typed.length && !telling.every(({ isSparse }) => isSparse)) {
    checks.push({
      message: "the files share few of their columns",
      hint: "If they are different tables, add each by a narrower glob."
    });
  }
  const spellings = new Map(typed.map(({ name, seen }) => [name, [...new Set(seen.map((each) => each.name))]]));
  return { columns, spellings, nullValues, checks };
}
function currencyIn(header) {
  return header.match(new RegExp("\\p{Sc}", "gu"))?.join("") ?? "";
}
function pricedApart(columns) {
  const headerOf = ({ seen }) => seen[0]?.name ?? "";
  return [...groupBy(columns, (column) => nameKey(plainName(headerOf(column)))).values()].flatMap((alike) => {
    if (new Set(alike.map((column) => currencyIn(headerOf(column)))).size < 2) return [];
    const list = alike.map((column) => `${quoted(headerOf(column))} is ${column.name}`);
    return [{ message: `headers that differ in their currency give a column each: ${list.join(", and ")}` }];
  });
}
function isShared(spelled, column, all) {
  return all.some(
    (other) => other !== column && other.seen.some(({ name }) => foldedName(name) === foldedName(spelled))
  );
}
function gather(files) {
  const bySpelling = /* @__PURE__ */ new Map();
  const byKey = /* @__PURE__ */ new Map();
  const nameOf = namer();
  for (const { columns } of files) {
    const named = columns.filter(({ name }) => name.trim() !== "");
    const used = new Set(named.flatMap(({ name }) => bySpelling.get(name) ?? []));
    const isPlain = ({ name }) => Number(PLAIN_NAME.test(name));
    const made = /* @__PURE__ */ new Map();
    for (const { name } of named.toSorted((a, b) => isPlain(b) - isPlain(a))) {
      if (bySpelling.has(name) || made.has(name)) continue;
      const key = nameKey(plainName(name)) + currencyIn(name);
      const alike = byKey.get(key);
      const column = alike && !used.has(alike) ? alike : { name: nameOf(name), seen: [], files: 0 };
      if (!alike) byKey.set(key, column);
      used.add(column);
      made.set(name, column);
    }
    for (const evidence of named) {
      const column = bySpelling.get(evidence.name) ?? made.get(evidence.name);
      if (column) bySpelling.set(evidence.name, column);
      column?.seen.push(evidence);
    }
    for (const column of used) column.files++;
  }
  return [...new Set(bySpelling.values())];
}
function plainName(header) {
  const name = header.normalize("NFC");
  if (PLAIN_NAME.test(name)) return name;
  const words = name.replace(new RegExp("(?<=\\p{Ll}{2})(?=\\p{Lu})", "gu"), " ").replace(/['’]/g, "").replace(/%/g, " percent ").replace(/#/g, " number ").match(/[\p{L}\p{N}\p{M}]+/gu);
  const snake = words?.join("_").toLowerCase() ?? "unnamed";
  return new RegExp("^\\p{N}", "u").test(snake) ? `column_${snake}` : snake;
}
function namer(inUse = []) {
  const taken = /* @__PURE__ */ new Set([...PROVENANCE_COLUMNS.map(({ name }) => name), "__row", ...inUse.map(foldedName)]);
  return (header) => {
    const wished = plainName(header);
    let name = wished;
    for (let count = 2; taken.has(foldedName(name)); count++) name = `${wished}_${count}`;
    taken.add(foldedName(name));
    return name;
  };
}
function doubtOf({ name, seen }, type) {
  const doubt = seen.find((each) => each.doubt && each.type === "varchar" === (type === "varchar"))?.doubt;
  if (doubt) return { ...doubt, message: `column ${name} ${doubt.message}` };
  const signs = currenciesOf(seen);
  if (signs.length > 1)
    return { message: `column ${name} is text, since the files have amounts in ${signs.join(" and ")}` };
  const types = [...new Set(seen.flatMap((each) => each.type ?? []))];
  if (types.length === 0) return { message: `column ${name} has no values, so ${type} is a guess` };
  if (type !== "varchar" || String(types) === "varchar") return void 0;
  return { message: `column ${name} is text, since the files hold it as ${types.join(" and ")}` };
}

export {
  isKeyName,
  decideColumns,
  plainName,
  namer
};
