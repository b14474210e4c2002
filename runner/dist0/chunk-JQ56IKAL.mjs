import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  quoted,
  refusal
} from "./chunk-UQZOTC7H.mjs";
import {
  isNumberType
} from "./chunk-FTRYZE4Q.mjs";
import {
  foldedName,
  nameKey
} from "./chunk-CV2IGT7G.mjs";
import {
  listSome
} from "./chunk-VZVBQCOQ.mjs";
import {
  require_mod
} from "./chunk-CJJ25YS4.mjs";
import {
  __toESM
} from "./chunk-J3GAD3KJ.mjs";

// runner/sources/load/similar.ts
var import_fastest_levenshtein = __toESM(require_mod(), 1);
var MAX_NAME_LENGTH = 100;
function areSimilar(a, b) {
  const [first, second] = [nameKey(a), nameKey(b)];
  const length = Math.min(first.length, second.length);
  if (first === second) return length > 0;
  if (length < 3 || Math.max(a.length, b.length) > MAX_NAME_LENGTH) return false;
  if (first.replace(/\d+/g, "0") === second.replace(/\d+/g, "0")) return false;
  const slips = length >= 6 ? 2 : length >= 4 ? 1 : 0;
  return (0, import_fastest_levenshtein.distance)(first, second) <= slips || covers(wordsOf(a), wordsOf(b)) || covers(wordsOf(b), wordsOf(a));
}
function wordsOf(name) {
  const spaced = name.replace(new RegExp("(?<=\\p{Ll})(?=\\p{Lu})", "gu"), " ").toLowerCase();
  return spaced.match(/[\p{L}\p{N}]+/gu) ?? [];
}
function covers(many, few) {
  const left = [...many];
  for (const word of few) {
    const at = left.findIndex((other) => shortens(word, other) || shortens(other, word));
    if (at < 0) return false;
    left.splice(at, 1);
  }
  return few.length > 0 && left.length <= 1;
}
function shortens(short, word) {
  if (short.length < 2 || short[0] !== word[0]) return short === word;
  if (word.startsWith(short)) return true;
  let at = 0;
  return !/.[aeiou]/.test(short) && [...short].every((letter) => (at = word.indexOf(letter, at) + 1) > 0);
}

// runner/sources/load/match.ts
function spellingsOf({ name, aliases, paths = [name] }) {
  return [...paths, ...aliases];
}
var ALIAS = 2;
var LOOSE = 1;
function ownerFinder(wanted) {
  const tiers = [(name) => name, foldedName, nameKey].map((keyOf) => {
    const owners = /* @__PURE__ */ new Map([["", void 0]]);
    wanted.forEach((named, column) => {
      spellingsOf(named).map(keyOf).forEach((key, i) => {
        const rank = Math.min(i, named.paths?.length ?? 1) * ALIAS + (keyOf === nameKey ? LOOSE : 0);
        if (!owners.has(key)) owners.set(key, { column, rank });
        else if (owners.get(key)?.column !== column) owners.set(key, void 0);
      });
    });
    return (name) => owners.get(keyOf(name));
  });
  return (name) => tiers.reduce((found, find) => found ?? find(name), void 0);
}
function fieldsFor(wanted, names) {
  const best = wanted.map(() => ({ rank: Infinity, fields: [] }));
  names.map(ownerFinder(wanted)).forEach((owner, place) => {
    const found = owner && best[owner.column];
    if (!owner || !found || owner.rank > found.rank) return;
    if (owner.rank < found.rank) [found.rank, found.fields] = [owner.rank, []];
    found.fields.push(place);
  });
  return best.map(({ fields }) => fields);
}
function matchColumns(input, wanted, names, header) {
  checkColumns(input, wanted, names, header);
  const places = fieldsFor(wanted, names);
  const place = { file: input.file, line: header?.line || void 0 };
  const takenFor = (column) => (places[column] ?? []).flatMap((at) => names[at] ?? []);
  return wanted.map((column, i) => {
    if (new Set(takenFor(i).map(foldedName)).size > 1) {
      const message = `columns ${takenFor(i).map(quoted).join(" and ")} are read as one, ${column.name}`;
      input.warn({ message, place, hint: "If they hold different things, declare each under its exact name." });
    }
    for (const [sign] of isNumberType(column.type) ? takenFor(i).join("").matchAll(new RegExp("\\p{Sc}", "gu")) : [])
      input.drift?.currency(column.name, sign);
    return { column, fields: places[i] ?? [] };
  });
}
function checkColumns(input, wanted, names, header) {
  const line = header?.line || void 0;
  const places = fieldsFor(wanted, names);
  const absent = wanted.filter((_, i) => places[i]?.length === 0);
  const required = absent.filter((column) => column.required);
  const lacking = required.length > 0 || absent.length < wanted.length ? required : absent;
  if (lacking.length > 0) {
    const shown = names.map((name) => name.slice(0, 60)).filter(Boolean);
    throw refusal(
      input,
      `missing ${required.length > 0 ? "required " : ""}column${lacking.length > 1 ? "s" : ""} ${lacking.map(({ name }) => name).join(", ")}`,
      `The file has: ${listSome(shown, 25) || "no columns"}.
If it has one under another name, add that name to the column's \`aliases\`. If not, move the file away` + (required.length > 0 && absent.length < wanted.length ? ", or take `required` off the column." : ".") + (line ? `
If line ${line} is not its header, set \`header_line\` ${input.optionsAt}: to 0 if it has none.` : ""),
      line
    );
  }
  const taken = new Set(places.flat());
  const undeclared = names.filter((_, at) => !taken.has(at) && (!header || header.written[at]));
  input.drift?.newColumns(input, undeclared, line);
  for (const { name, aliases } of absent.filter((column) => !column.jsonPath)) {
    const close = undeclared.find((other) => [name, ...aliases].some((own) => areSimilar(own, other)));
    if (close === void 0) continue;
    input.warn({
      message: `column ${name} is missing and will be null, while ${quoted(close)} is not declared`,
      place: { file: input.file, line },
      hint: `If they are the same, add ${quoted(close)} to the \`aliases\` of ${name}. If not, declare it as a column.`
    });
  }
}

export {
  spellingsOf,
  ownerFinder,
  fieldsFor,
  matchColumns,
  checkColumns
};
