import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);

// runner/sources/declare/types.ts
var SPELLINGS = {
  string: ["varchar", "text", "string"],
  boolean: ["boolean", "bool"],
  byte: ["tinyint"],
  short: ["smallint"],
  integer: ["integer", "int"],
  long: ["bigint", "long"],
  float: ["float", "real"],
  double: ["double", "double precision"],
  date: ["date"],
  timestamp_ntz: ["timestamp", "datetime", "timestamp_ntz", "timestamp without time zone"],
  timestamp: ["timestamptz", "timestamp with time zone"]
};
var TYPE_HINT = `Use one of: ${Object.values(SPELLINGS).map(([name]) => name).join(", ")}, decimal(digits, places).`;
function parseType(declared) {
  const name = declared.trim().toLowerCase();
  const decimal = /^(?:decimal|numeric)\s*\(\s*(\d+)\s*(?:,\s*(\d+)\s*)?\)$/.exec(name);
  if (decimal) {
    const [digits, places] = [Number(decimal[1]), Number(decimal[2] ?? 0)];
    return digits >= 1 && digits <= 38 && places <= digits ? `decimal(${digits},${places})` : void 0;
  }
  const bare = name.replace(/^varchar\s*\(\s*\d+\s*\)$/, "varchar");
  return Object.keys(SPELLINGS).find((type) => SPELLINGS[type]?.includes(bare));
}
var INTEGER_DIGITS = { byte: 3, short: 5, integer: 10, long: 19 };
function digitsOf(type) {
  const decimal = /^decimal\((\d+),(\d+)\)$/.exec(type);
  if (decimal) return { digits: Number(decimal[1]), places: Number(decimal[2]) };
  const digits = INTEGER_DIGITS[type];
  return digits === void 0 ? void 0 : { digits, places: 0 };
}
function isNumberType(type) {
  return type === "double" || type === "float" || digitsOf(type) !== void 0;
}
function isTimeType(type) {
  return type === "date" || type === "timestamp_ntz" || type === "timestamp";
}

export {
  TYPE_HINT,
  parseType,
  digitsOf,
  isNumberType,
  isTimeType
};
