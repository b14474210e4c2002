import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  castTo,
  spellExact,
  sqlType
} from "./chunk-EINADQEU.mjs";
import {
  quoteText
} from "./chunk-LAM5JUCN.mjs";

// runner/base/stored-values.ts
var LARGEST_DECIMAL = `cast('${"9".repeat(38)}' as hugeint)`;
var LARGEST_BIGINT = "9223372036854775807";
function asStored({ name, type }) {
  return { name, type };
}
function toStored(value, { name, type, exact }) {
  const pack = (leaf, from) => {
    if (from === "TIMESTAMP_NS")
      return `case ${leaf} when 'infinity' then ${LARGEST_BIGINT} when '-infinity' then -${LARGEST_BIGINT} else epoch_ns(${leaf}) end`;
    if (from === "INTERVAL") {
      const part = (unit) => `datepart('${unit}', ${leaf})`;
      return `case when ${leaf} is not null then {
        'months': ${part("year")} * 12 + ${part("month")}, 'days': ${part("day")},
        'micros': ${part("hour")} * 3600000000 + ${part("minute")} * 60000000 + ${part("microsecond")}} end`;
    }
    if (!/^U?HUGEINT$/.test(from)) return void 0;
    const tooLong = `column "${name}" holds a number of 39 digits, and a table holds 38. Cast it to BIGNUM or DOUBLE.`;
    const largest = `cast(${LARGEST_DECIMAL} as ${from})`;
    const outside = `${leaf} > ${largest}${from === "HUGEINT" ? ` or ${leaf} < -${largest}` : ""}`;
    return `case when ${outside} then error(${quoteText(tooLong)}) else ${leaf} end`;
  };
  const packed = exact && changeLeaves(`cast(${value} as ${spellExact(exact, true)})`, exact, pack);
  return `cast(${packed ?? value} as ${sqlType(type)})`;
}
function fromStored(value, column) {
  return column.exact === void 0 ? value : castTo(changeLeaves(value, column.exact, unpack) ?? value, column);
}
function byBytes(value, { type }, dialect = "duckdb") {
  return type === "string" && dialect === "duckdb" ? `(cast(${value} as varchar) collate "binary")` : value;
}
function identityOf(stored, { type }) {
  if (typeof type !== "string") return [stored, byBytes(stored, { type: "string" })];
  return type === "double" || type === "float" ? [stored, `signbit(${stored})`] : [byBytes(stored, { type })];
}
function needsDuckDb({ exact }) {
  const own = /^(INTERVAL|TIMESTAMP_NS|TIME|TIME_NS|TIME WITH TIME ZONE|BIT)$/;
  return exact !== void 0 && changeLeaves("", exact, (_, type) => own.test(type) ? "" : void 0) !== void 0;
}
function unpack(value, type) {
  if (type === "TIMESTAMP_NS") {
    return `case ${value} when ${LARGEST_BIGINT} then cast('infinity' as timestamp_ns)
      when -${LARGEST_BIGINT} then cast('-infinity' as timestamp_ns) else make_timestamp_ns(${value}) end`;
  }
  if (type !== "INTERVAL") return void 0;
  const part = (name) => `struct_extract(${value}, '${name}')`;
  return `(to_months(${part("months")}) + to_days(${part("days")}) + to_microseconds(${part("micros")}))`;
}
function changeLeaves(value, type, change, depth = 0) {
  if (typeof type === "string") return change(value, type);
  const item = `__item_${depth}`;
  const within = (part, inner) => changeLeaves(part, inner, change, depth + 1);
  const record = (from, fields) => {
    const parts = fields.map(([name, inner]) => {
      const old = `struct_extract(${from}, ${quoteText(name)})`;
      return { name, old, changed: within(old, inner) };
    });
    if (parts.every(({ changed: changed2 }) => changed2 === void 0)) return void 0;
    return `{${parts.map(({ name, old, changed: changed2 }) => `${quoteText(name)}: ${changed2 ?? old}`).join(", ")}}`;
  };
  if ("list" in type) {
    const changed2 = within(item, type.list);
    return changed2 === void 0 ? void 0 : `list_transform(${value}, lambda ${item}: ${changed2})`;
  }
  if ("key" in type) {
    const entry = record(item, Object.entries(type));
    return entry && `map_from_entries(list_transform(map_entries(${value}), lambda ${item}: ${entry}))`;
  }
  const changed = record(value, type.struct);
  return changed && `case when ${value} is not null then ${changed} end`;
}

export {
  asStored,
  toStored,
  fromStored,
  byBytes,
  identityOf,
  needsDuckDb
};
