import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);

// runner/base/exact-number.ts
var ExactNumber = class _ExactNumber {
  constructor(digits) {
    this.digits = digits;
  }
  digits;
  toString() {
    return this.digits;
  }
  equals(other) {
    return other instanceof _ExactNumber && valueOf(other.digits) === valueOf(this.digits);
  }
};
function readNumber(text) {
  const number = Number(text);
  const gainsExponent = Math.abs(number) >= 1e21 && !/e/i.test(text);
  return !gainsExponent && valueOf(String(number)) === valueOf(text) ? number : new ExactNumber(text.replace(/^\+/, ""));
}
function shortestFloat(value) {
  const shorter = [6, 7, 8, 9].map((digits) => Number(value.toPrecision(digits)));
  return shorter.find((each) => Math.fround(each) === value) ?? value;
}
function valueOf(text) {
  const [, sign, whole = "", fraction = "", exponent = "0"] = /^([-+]?)(\d*)(?:\.(\d*))?(?:e(.+))?$/i.exec(text) ?? [];
  if (sign === void 0) return text;
  const digits = (whole + fraction).replace(/^0+/, "");
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  const power = Number(exponent) - fraction.length + digits.length;
  return end === 0 ? "0" : `${sign === "-" ? "-" : ""}0.${digits.slice(0, end)}e${power}`;
}
function exactJson(value) {
  if (value instanceof ExactNumber)
    return value.digits.replace(/^(-?)0*(\d*)/, (_, sign, whole) => sign + (whole || "0")).replace(/\.(?!\d)/, "");
  if (Array.isArray(value)) return `[${value.map(exactJson).join(",")}]`;
  if (typeof value !== "object" || value === null || "toJSON" in value) return JSON.stringify(value) ?? "null";
  const entries = Object.entries(value).map(([key, inner]) => `${JSON.stringify(key)}:${exactJson(inner)}`);
  return `{${entries.join(",")}}`;
}

// runner/base/sql.ts
var DIALECTS = ["duckdb", "spark"];
function quoteName(name, dialect = "duckdb") {
  return dialect === "spark" ? `\`${name.replaceAll("`", "``")}\`` : `"${name.replaceAll('"', '""')}"`;
}
function quoteText(text, dialect = "duckdb") {
  return dialect === "spark" ? `'${text.replace(/['\\]/g, "\\$&")}'` : `'${text.replaceAll("'", "''")}'`;
}
function quoteValue(value, dialect = "duckdb") {
  if (value === null || value === void 0) return "null";
  if (typeof value === "boolean" || typeof value === "bigint") return String(value);
  if (typeof value === "number" && !Number.isFinite(value)) return `cast('${value}' as double)`;
  if (typeof value === "number" || value instanceof ExactNumber) {
    return String(value).startsWith("-") ? `(${String(value)})` : String(value);
  }
  return quoteText(typeof value === "string" ? value : exactJson(value), dialect);
}
function quoteRelation({ schema, name }, dialect = "duckdb") {
  return dialect === "spark" ? quoteName(`${schema}__${name}`, dialect) : `${quoteName(schema)}.${quoteName(name)}`;
}
function quoteFilePath(path) {
  return quoteText(path.replace(/[*?[]/g, "[$&]"));
}
function subquery(sql) {
  return `(
${sql}
)`;
}

export {
  ExactNumber,
  readNumber,
  shortestFloat,
  DIALECTS,
  quoteName,
  quoteText,
  quoteValue,
  quoteRelation,
  quoteFilePath,
  subquery
};
