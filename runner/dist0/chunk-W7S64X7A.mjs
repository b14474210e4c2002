import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  CLOSING_ROWS,
  ORDER_WORDS,
  OUT_OF_RANGE,
  belowLine,
  canonicalNumber,
  closingTotal,
  csvTable,
  exactDigits,
  fitsDouble,
  isObject,
  kindOf,
  lossOfNumber,
  noiseOf,
  numberReader,
  parseExactly,
  parseTime,
  plainNumber,
  plainPattern,
  scratchFile,
  secondsOf,
  shifted,
  spareNames,
  spell,
  splitRecord,
  timeReader,
  warnOfTotal
} from "./chunk-UMVPXI54.mjs";
import {
  Unreadable
} from "./chunk-Y2HIMH7J.mjs";
import {
  firstBytes,
  isGzip,
  lastBytes,
  markedEncoding,
  readBytes,
  readText
} from "./chunk-KZEC2BFT.mjs";
import {
  fieldsFor,
  matchColumns
} from "./chunk-JQ56IKAL.mjs";
import {
  CUT_OFF,
  CUT_OFF_HINT,
  ROW,
  forColumn,
  quoted,
  refusal
} from "./chunk-UQZOTC7H.mjs";
import {
  MAX_RECORD_CHARACTERS,
  jsonShapeOf
} from "./chunk-W5WPO3MT.mjs";
import {
  digitsOf,
  isNumberType,
  isTimeType
} from "./chunk-FTRYZE4Q.mjs";
import {
  monthLabel
} from "./chunk-CV2IGT7G.mjs";
import {
  csvLine
} from "./chunk-O3DWPMDC.mjs";
import {
  formatCount,
  plural
} from "./chunk-VZVBQCOQ.mjs";
import {
  sqlType
} from "./chunk-EINADQEU.mjs";
import {
  quoteFilePath,
  quoteName,
  quoteText
} from "./chunk-LAM5JUCN.mjs";
import {
  SqlError,
  withSession
} from "./chunk-QL664W76.mjs";
import {
  memoized
} from "./chunk-LCFJDPTO.mjs";
import {
  Failure
} from "./chunk-PHN4RM34.mjs";

// runner/sources/values/zones.ts
function formatFor(input) {
  const timeZone = input.options.timezone ?? "UTC";
  try {
    return memoized(
      formats,
      timeZone,
      () => new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" })
    );
  } catch {
    const hint = `Set \`timezone\` ${input.optionsAt} to a name such as Europe/Paris or UTC.`;
    throw refusal(input, `there is no time zone ${quoted(timeZone)}`, hint);
  }
}
var formats = /* @__PURE__ */ new Map();
function zoneOf(input) {
  formatFor(input);
  return quoteText(input.options.timezone ?? "UTC");
}
function isUtc(input) {
  return formatFor(input).resolvedOptions().timeZone === "UTC";
}
function offsetFinder(input) {
  const known = /* @__PURE__ */ new Map();
  return (time) => memoized(known, time.slice(0, 15), () => {
    const shown = formatFor(input).format(Date.parse(`${time.slice(0, 10)}T${time.slice(11, 19)}Z`));
    return secondsOf(shown.slice(shown.indexOf("GMT") + 3));
  });
}
function onOwnClock(input, text, type) {
  const [instant, clock] = [`cast(${text} as timestamptz)`, `cast(${text} as timestamp)`];
  const [whenZoned, otherwise] = type === "timestamp" ? [instant, `timezone(${zoneOf(input)}, ${clock})`] : [`timezone(${zoneOf(input)}, ${instant})`, clock];
  return `case when suffix(${text}, 'Z') then ${whenZoned} else ${otherwise} end`;
}
function warnOfMove(input, message, line) {
  if (input.options.offsets === "convert") return;
  input.warn({
    message,
    place: { file: input.file, line },
    hint: `If they were local times already, set \`offsets: ignore\` ${input.optionsAt} to keep the clock as written. If not, \`offsets: convert\` ends this warning.`
  });
}

// runner/sources/values/cell.ts
function cellReader(input, name, type, padded, how) {
  const markers = new Set(input.options.null_values);
  if (type === "BLOB") return (text) => text;
  if (type === "string") {
    const trims = padded && input.options.trim !== false;
    return (written, cell) => {
      const text = trims ? written.trim() : written;
      return markers.has(text) || padded && text === "" && !cell?.quoted ? null : text;
    };
  }
  const read = isNumberType(type) ? numberCells(input, name, type, how) : isTimeType(type) ? timeCells(input, name, type, how) : readBoolean;
  return (written, cell, row) => {
    const text = written.trim();
    return text === "" || markers.has(text) ? null : read(text, cell, row);
  };
}
function numberMarkers({ options }) {
  return (options.null_values ?? []).filter((marker) => /^-?\d+(\.\d+)?$/.test(marker));
}
function numberCells(input, name, type, how) {
  const [asWritten, withPoint] = [numberReader(type, how.decimalMark), numberReader(type, ".")];
  const markers = new Set(numberMarkers(input).map(Number));
  const { drift } = input;
  return (text, cell, { line }) => {
    if (cell?.numeric && markers.size > 0 && markers.has(Number(text))) return null;
    const value = (cell?.numeric ? withPoint : asWritten)(text);
    if (!drift || value instanceof Unreadable || value === text && text.length < 8 && text[0] !== "0" && text[1] !== "0")
      return value;
    const [loss, sign] = [lossOfNumber(text, value, type), /[$€£]/.exec(text)?.[0]];
    if (loss) drift.lostSpelling(input, name, text, loss, line);
    if (sign) drift.currency(name, sign);
    return value;
  };
}
function timeCells(input, name, type, how) {
  const { timezone, utc_offset_column: offsetColumn, offsets } = input.options;
  const read = timeReader(type, how.dateOrder, offsets === "ignore");
  const zoneOffset = offsetFinder(input);
  let watching = offsets === void 0;
  return (text, _, { line, offset }) => {
    const time = read(text);
    if (time instanceof Unreadable) return time;
    if (time !== text && /:\d\d[.,]\d{6}0*[1-9]/.test(text))
      input.drift?.lostSpelling(input, name, text, "is cut to microseconds", line);
    if (type !== "timestamp_ntz" || !time.endsWith("Z")) return time;
    if (!timezone && !offset) return NO_ZONE;
    if (watching && parseTime(text)?.offsetSeconds !== (timezone ? zoneOffset(time) : Number(offset))) {
      watching = false;
      const to = timezone ?? `the offset in ${offsetColumn}`;
      warnOfMove(input, `times with a UTC offset, such as ${quoted(text)}, are converted to ${to}`, line);
    }
    return timezone ? time : shifted(time.slice(0, -1), Number(offset)) ?? OUT_OF_RANGE;
  };
}
var NO_ZONE = new Unreadable(
  "has a UTC offset, and there is no time zone to convert it to",
  "Set `timezone` {at}, or `offsets: ignore` to keep the clock as written."
);
function readBoolean(text) {
  if (/^(true|t|yes|y|1|1\.0)$/i.test(text)) return "true";
  if (/^(false|f|no|n|0|0\.0)$/i.test(text)) return "false";
  return new Unreadable("is not true or false", "Write true or false, yes or no, or 1 or 0.");
}

// runner/sources/load/conversions.ts
var NUMBER = /^(U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER|DOUBLE|FLOAT|DECIMAL\([\d,]+\))$/;
var FLOATING = /^(DOUBLE|FLOAT)$/;
function convert(input, field, type, dialect) {
  const { sql, type: from } = field;
  const to = sqlType(type, dialect);
  if (from === '"NULL"') return { value: `cast(null as ${to})` };
  if (from === "BOOLEAN" && type === "boolean") return { value: sql };
  if (isNumberType(type) && NUMBER.test(from)) {
    if (!goesByText(from, type)) return fromNumber(input, field, type, dialect);
  } else if (from === "TIMESTAMP WITH TIME ZONE") {
    if (input.options.offsets === "ignore" && isTimeType(type)) {
      return convert(input, { sql: `timezone('UTC', ${sql})`, type: "TIMESTAMP" }, type, dialect);
    }
    if (type === "timestamp") return { value: sql };
    if (type === "timestamp_ntz" && input.options.timezone) return { value: `timezone(${zoneOf(input)}, ${sql})` };
  } else if (isTimeType(type) && /^(DATE|TIMESTAMP\w*)$/.test(from)) {
    const clock = `cast(${sql} as timestamp)`;
    const value = type === "date" ? `cast(${clock} as date)` : type === "timestamp" ? `timezone(${zoneOf(input)}, ${clock})` : clock;
    const isFine = from === "TIMESTAMP_NS";
    const tests = [
      type === "date" && `${value} is not distinct from ${clock}`,
      isFine && `coalesce(epoch_ns(${sql}) % 1000 = 0, true)`
    ];
    const exact = tests.filter(Boolean).join(" and ");
    return { value, exact: exact ? () => exact : void 0, partial: isFine };
  }
  return fromText(input, field, type, dialect);
}
function goesByText(from, type) {
  if (FLOATING.test(from)) return type !== "long" && !fitsDouble(type);
  return !digitsOf(type) && Number(/^DECIMAL\((\d+)/.exec(from)?.[1] ?? 0) > exactDigits(type);
}
function asText({ sql, type }, asNumber = false) {
  if (type === "FLOAT" && asNumber) return asText({ sql: `cast(${sql} as double)`, type: "DOUBLE" });
  if (type === "VARCHAR") return sql;
  if (type === "BLOB") return `coalesce(try(decode(${sql})), cast(${sql} as varchar))`;
  if (type === "TIMESTAMP WITH TIME ZONE") return `cast(timezone('UTC', ${sql}) as varchar) || '+00'`;
  if (FLOATING.test(type))
    return String.raw`replace(regexp_replace(cast(${sql} as varchar), '\.0$|^-(nan)', '\1'), 'nan', 'NaN')`;
  return `cast(${sql} as string)`;
}
function isNotANumber(sql, dialect = "duckdb") {
  return dialect === "spark" ? `isnan(${sql})` : `(not isfinite(${sql}) and not isinf(${sql}))`;
}
function isMarked(input, { sql, type }, dialect, withNaN = true) {
  const markers = numberMarkers(input).map((marker) => `cast('${marker}' as double)`);
  const tests = [
    markers.length > 0 && `cast(${sql} as double) in (${markers.join(", ")})`,
    withNaN && FLOATING.test(type) && input.options.null_values?.includes("NaN") && isNotANumber(sql, dialect)
  ].filter(Boolean);
  return tests.length > 0 ? `(${tests.join(" or ")})` : void 0;
}
function fromNumber(input, field, type, dialect) {
  const { sql, type: from, declared } = field;
  const floating = FLOATING.test(from);
  const places = digitsOf(type)?.places;
  const source = from === "FLOAT" && places !== void 0 ? `cast(${sql} as double)` : sql;
  const digits = from === "DOUBLE" && type === "float" ? `cast(${sql} as string)` : source;
  const cast = `try_cast(${digits} as ${sqlType(type)})`;
  const [marked, castable] = [isMarked(input, field, dialect), isMarked(input, field, dialect, places === void 0)];
  const value = castable ? `case when not ${castable} then ${cast} end` : cast;
  if (from === sqlType(type) && (!floating || declared)) return { value };
  const size = `abs(cast(${sql} as double))`;
  const isNarrowed = places === void 0 && (floating ? from === "DOUBLE" && type === "float" : mayExceed(from, type));
  const limit = isNarrowed ? exactDigits(type) : floating && type === "long" ? exactDigits("double") : void 0;
  const keeps = (name) => {
    if (places === void 0) {
      const isFinite = dialect === "spark" ? `${size} < cast('inf' as double)` : `isfinite(${sql})`;
      return floating ? `${isFinite}${isNarrowed ? ` and (${name} <> 0 or ${sql} = 0)` : ""}` : "true";
    }
    if (from.includes("INT")) return "true";
    if (places === 0 || !floating) return `${name} = ${source}`;
    return `case when round(${source}, ${places}) = ${source} then true else ${isNoise(name, source, places)} end`;
  };
  const absent = marked ? `(${sql} is null or ${marked})` : `${sql} is null`;
  const fits = limit === void 0 ? "" : ` and ${size} < 1e${limit}`;
  return {
    value,
    exact: (name) => `case when ${name} is null then ${absent} else ${keeps(name)}${fits} end`,
    // A decimal with more places may hold the noise of a double.
    partial: limit !== void 0 || Number(/,(\d+)\)$/.exec(from)?.[1]) > (places || Infinity)
  };
}
function mayExceed(from, type) {
  return from.includes("INT") && (/BIG|HUGE/.test(from) || type === "float" && from.includes("INTEGER"));
}
function isNoise(name, written, places) {
  const back = `cast(${name} as double)`;
  const { absolute, relative } = noiseOf(places);
  return `(abs(${back} - ${written}) <= ${absolute} + abs(${written}) * ${relative}
    or (abs(${written}) < 1e${7 - places} and cast(${back} as float) = ${written}))`;
}
function fromText(input, field, type, dialect) {
  const text = asText(field, isNumberType(type));
  const markers = input.options.null_values?.map((marker) => quoteText(marker, dialect)) ?? [];
  const exactly = dialect === "duckdb" ? `(${text}) collate "binary"` : text;
  const byValue = isNumberType(type) && NUMBER.test(field.type) ? isMarked(input, field, dialect) : void 0;
  const isValue = `${exactly} not in (${markers.join(", ")})${byValue ? ` and not ${byValue}` : ""}`;
  const unmarked = markers.length > 0 ? `case when ${isValue} then ${text} end` : text;
  if (type === "string") return { value: unmarked };
  const { value, plain, sure } = isNumberType(type) ? numberFromText(field, text, unmarked, type) : otherFromText(field, text, unmarked, type);
  return {
    value: type === "timestamp" ? `timezone(${zoneOf(input)}, ${value})` : value,
    exact: (name) => `case when ${name} is null then (${unmarked}) is null else ${plain(name)} end`,
    partial: true,
    sure
  };
}
function numberFromText({ decimalMark = ".", padded }, text, unmarked, type) {
  const mark = decimalMark === "none" ? void 0 : decimalMark;
  const pointed = mark === "," ? `replace(${unmarked}, ',', '.')` : unmarked;
  const pattern = plainPattern(type, mark, padded);
  const fits = (some) => `regexp_full_match(${text}, ${quoteText(some)})`;
  const places = digitsOf(type)?.places;
  const withExponent = String.raw`-?[1-9](?:[${mark}]\d{1,20})?[eE](?:-[012]?\d|\+0?\d)`;
  const longFraction = String.raw`-?(?:0|[1-9]\d{0,14})[${mark}]\d{1,40}`;
  const otherwise = (name) => {
    if (!mark) return "false";
    if (places === void 0) return fits(withExponent);
    const written = `try_cast(${pointed} as double)`;
    if (places === 0) return fits(String.raw`-?[1-9][eE]\+0?\d`);
    return `${fits(`${longFraction}|${withExponent}`)} and abs(${written}) < 1e${14 - places} and ${isNoise(name, written, places)}`;
  };
  return {
    value: `try_cast(${pointed} as ${sqlType(type)})`,
    plain: (name) => `case when ${fits(pattern)} then true else ${otherwise(name)} end`,
    sure: { text, pattern }
  };
}
function otherFromText({ timeForms = [] }, text, unmarked, type) {
  const cast = `try_cast(${unmarked} as ${type === "timestamp" ? "timestamp" : sqlType(type)})`;
  const plain = plainSpelling(text, type);
  if (timeForms.length === 0) return { value: cast, plain: () => plain };
  const forms = timeForms.map(({ pattern, format }) => {
    const parsed = `cast(try_strptime(${unmarked}, ${quoteText(format)}) as ${type === "date" ? "date" : "timestamp"})`;
    return `when regexp_full_match(${text}, ${quoteText(pattern)}) then ${parsed}`;
  });
  return { value: `case ${forms.join(" ")} when ${plain} then ${cast} end`, plain: () => "true" };
}
var DAY = String.raw`(?:[1-9]\d{3}|0[1-9]\d\d|00[1-9]\d|000[1-9])-\d\d-\d\d`;
function plainSpelling(text, type) {
  const clock = String.raw`(?:[ T](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,6}0{0,6})?)?)?`;
  const pattern = type === "boolean" ? "(?i)true|false|t|f|yes|no|y|n|1|0" : type === "date" ? DAY : DAY + clock;
  return `regexp_full_match(${text}, ${quoteText(pattern)})`;
}

// runner/sources/load/plain.ts
var NUMBERS_AT_ONCE = 24;
var PlainRows = class {
  /** For Spark, only the conversions that cluster/parquet.ts admits are spelled its way. */
  constructor(input, scan, fields, matches, dialect = "duckdb") {
    this.dialect = dialect;
    const conversions = matches.map(
      ({ column, fields: places }) => places.flatMap((place) => fields[place] ?? []).map((field) => convert(forColumn(input, column), field, column.type, dialect))
    );
    const values = [];
    this.columns = matches.map(({ column }, c) => {
      const each = (conversions[c] ?? []).map(({ value: value2, exact: exact2 }, f) => {
        values.push(`, ${value2} as v${c}_${f}`);
        return { name: `v${c}_${f}`, exact: exact2?.(`v${c}_${f}`) };
      });
      const value = each.length > 1 ? `coalesce(${each.map(({ name }) => name).join(", ")})` : each[0]?.name;
      const agreeing = each.slice(1).map(({ name }) => `coalesce(${name} = ${value}, true)`);
      const exact = [...each.flatMap(({ exact: exact2 }) => exact2 ?? []), ...agreeing].join(" and ") || void 0;
      return {
        name: quoteName(column.name, dialect),
        value: value ?? `cast(null as ${sqlType(column.type, dialect)})`,
        exact,
        sure: each.length === 1 ? conversions[c]?.[0]?.sure : void 0
      };
    });
    this.file = input.file;
    this.from = `(select *${values.join("")} from (${scan}))`;
    this.decisive = !conversions.flat().some(({ partial }) => partial);
  }
  dialect;
  /** Whether a row that is not plain is certain to be bad. */
  decisive;
  from;
  columns;
  file;
  /** The columns after `first`. Running it fails at any value that is not plain. */
  all(...first) {
    const fail = (what) => `${this.dialect === "spark" ? "raise_error" : "error"}(${quoteText(`${this.file}: ${what} cannot be read`, this.dialect)})`;
    const list = this.columns.map(
      ({ name, value, exact, sure }) => `${exact && !sure ? `case when ${exact} then ${value} else ${fail(`a value of ${name}`)} end` : value} as ${name}`
    );
    const numbers = this.columns.filter(({ sure }) => sure);
    const tests = [];
    while (numbers.length > 0) {
      const some = numbers.splice(0, NUMBERS_AT_ONCE);
      const texts = some.map(({ sure }) => sure?.text).join(", ';', ");
      const pattern = some.map(({ sure }) => `${sure?.pattern}?`).join(";");
      tests.push(`case when regexp_full_match(concat(${texts}), ${quoteText(pattern)}) then true
        when ${some.map(({ exact }) => exact).join(" and ")} then true else ${fail("a number")} end`);
    }
    return `select ${[...first, ...list].join(",\n")} from ${this.from}${tests.length > 0 ? ` where ${tests.join(" and ")}` : ""}`;
  }
  /** The same for the plain rows alone. */
  plain(...first) {
    const list = this.columns.map(({ name, value }) => `${value} as ${name}`);
    return `select ${[...first, ...list].join(", ")} from ${this.from} where ${this.isPlain()}`;
  }
  /** `list`, over the fields of the other rows. */
  others(list) {
    return `select ${list} from ${this.from} where not ${this.isPlain()}`;
  }
  isPlain() {
    const tests = this.columns.flatMap(({ exact }) => exact ? [`when (${exact}) is not true then false`] : []);
    return tests.length > 0 ? `(case ${tests.join(" ")} else true end)` : "true";
  }
};

// runner/sources/values/nested.ts
var MOST_LAYOUTS = 1e3;
function nestedReader(input, column, shape, how) {
  const read = partReader(input, column, shape, how);
  return (text, _, row) => {
    if (text === "" || input.options.null_values?.includes(text)) return null;
    const staged = read(parsedOrText(text), row);
    return staged === null || staged instanceof Unreadable ? staged : JSON.stringify(staged);
  };
}
function parsedOrText(text) {
  try {
    return /^\s*[[{]/.test(text) ? parseExactly(text) : text;
  } catch {
    return text;
  }
}
function partReader(input, path, shape, how) {
  const read = typeof shape === "string" ? leafReader(input, path, shape, how) : "item" in shape ? listReader(partReader(input, `${path}[]`, shape.item, how), shape.size) : "value" in shape ? mapReader(partReader(input, `${path}.*`, shape.value, how)) : structReader(input, path, shape.fields, how);
  const at = /[.[]/.test(path) ? `at ${path} ` : "";
  return (value, row) => {
    if (value === null || value === void 0) return null;
    const staged = read(value, row);
    if (!(staged instanceof Unreadable) || staged.part !== void 0) return staged;
    return new Unreadable(at + staged.reason, staged.hint, spell(value));
  };
}
function leafReader(input, path, type, how) {
  const read = cellReader(input, path, type, false, how);
  return (value, row) => {
    const text = spell(value);
    return HALF.test(text) ? HALF_A_CHARACTER : read(text, kindOf(value), row);
  };
}
var HALF = new RegExp("\\p{Surrogate}", "u");
var HALF_A_CHARACTER = new Unreadable("holds half of a character", "Correct it.");
function misshapen(reason) {
  return new Unreadable(reason, "Correct it, or declare it as varchar to get its JSON.");
}
function allOf(parts) {
  return parts.find((part) => part instanceof Unreadable) ?? parts;
}
function byPlace(parts) {
  const all = allOf(parts);
  return all instanceof Unreadable ? all : Object.fromEntries(all.map((part, i) => [`f${i}`, part]));
}
function listReader(readItem, size) {
  return (value, row) => {
    if (!Array.isArray(value)) return misshapen("is not a list");
    if (value.length !== (size ?? value.length)) return misshapen(`is not a list of ${size}`);
    return allOf(value.map((item) => readItem(item, row)));
  };
}
function mapReader(readValue) {
  return (value, row) => {
    if (!isObject(value)) return misshapen("is not an object");
    const pairs = Object.entries(value).map(([key, inner]) => [
      HALF.test(key) ? HALF_A_CHARACTER : key,
      readValue(inner, row)
    ]);
    return allOf(pairs.map(byPlace));
  };
}
function structReader(input, path, fields, how) {
  const readers = fields.map(({ name, shape }) => partReader(input, `${path}.${name}`, shape, how));
  const wanted = fields.map(({ name }) => ({ name, aliases: [] }));
  const layouts = /* @__PURE__ */ new Map();
  return (value, row) => {
    if (!isObject(value)) return misshapen("is not an object");
    const [keys, values] = [Object.keys(value), Object.values(value)];
    if (layouts.size > MOST_LAYOUTS) layouts.clear();
    const places = memoized(layouts, JSON.stringify(keys), () => {
      const found = fieldsFor(wanted, keys);
      const taken = new Set(found.flat());
      const others = keys.flatMap((key, i) => taken.has(i) ? [] : [`${path}.${key}`]);
      input.drift?.newColumns(input, others, row.line);
      return found;
    });
    return byPlace(
      readers.map((read, i) => {
        const [first, ...others] = (places[i] ?? []).map((place) => values[place]).filter((each) => each !== null);
        const agree = others.every((other) => spell(other) === spell(first));
        return agree ? read(first, row) : misshapen(`has two values for ${fields[i]?.name}`);
      })
    );
  };
}
function fromStaged(input, text, shape) {
  const convert2 = (value, part, depth) => {
    if (typeof part === "string")
      return part.startsWith("timestamp") ? onOwnClock(input, value, part) : `cast(${value} as ${sqlType(part)})`;
    const x = `x${depth}`;
    const each = (body) => `list_transform(${value}, lambda ${x}: ${body})`;
    const field = (of, place, inner) => convert2(`struct_extract(${of}, 'f${place}')`, inner, depth + 1);
    if ("item" in part) return each(convert2(x, part.item, depth + 1));
    if ("value" in part)
      return `map_from_entries(${each(`{'k': ${field(x, 0, "string")}, 'v': ${field(x, 1, part.value)}}`)})`;
    const list = part.fields.map(({ name, shape: inner }, i) => `${quoteName(name)} := ${field(value, i, inner)}`);
    return `case when ${value} is not null then struct_pack(${list.join(", ")}) end`;
  };
  const parsed = `json_transform_strict(${text}, ${quoteText(JSON.stringify(structureOf(shape)))})`;
  return `list_transform([${parsed}], lambda whole: ${convert2("whole", shape, 0)})[1]`;
}
function structureOf(shape) {
  if (typeof shape === "string") return "VARCHAR";
  if ("item" in shape) return [structureOf(shape.item)];
  if ("value" in shape) return [{ f0: "VARCHAR", f1: structureOf(shape.value) }];
  return Object.fromEntries(shape.fields.map((field, i) => [`f${i}`, structureOf(field.shape)]));
}

// runner/sources/values/row.ts
function rowReader(input, table, matches, how) {
  const onceOnly = withOneMoveSaid(input);
  const readers = matches.map((match) => columnReader(onceOnly, table, match, how));
  const readOffset = readers[matches.findIndex(({ column }) => column.name === input.options.utc_offset_column)];
  return (row) => {
    if (row.fault !== void 0) return { reason: row.fault, hint: row.hint };
    const offset = readOffset?.(row, row);
    if (isFault(offset)) return offset;
    const facts = offset ? { line: row.line, offset } : row;
    const values = [];
    for (const read of readers) {
      const value = read(row, facts);
      if (isFault(value)) return value;
      values.push(value);
    }
    return values;
  };
}
function isFault(value) {
  return typeof value === "object" && value !== null;
}
function withOneMoveSaid(input) {
  let isSaid = false;
  const warn = (problem) => {
    if (!isSaid) input.warn(problem);
    isSaid = true;
  };
  return { ...input, warn };
}
function columnReader(input, { padded, header }, { column: wanted, fields }, how) {
  const { name: column, type, native } = wanted;
  const own = forColumn(input, wanted);
  const shape = native && jsonShapeOf(native);
  const read = shape ? nestedReader(own, column, shape, how) : cellReader(own, column, native && type !== "BLOB" ? "string" : type, padded, how);
  return (row, facts) => {
    let value = null;
    for (const field of fields) {
      const text = row.values[field];
      if (text === null || text === void 0) continue;
      const cell = row.cells?.[field];
      const broken = cell?.unreadable && !own.options.null_values?.includes(text) ? cell.unreadable : void 0;
      const next = broken ?? read(text, cell, facts);
      if (next instanceof Unreadable)
        return { column, value: next.part ?? text, reason: next.reason, hint: row.hint ?? next.hint };
      if (value !== null && next !== null && !areEqual(type, next, value)) {
        const spare = header && spareNames(header.written)[field];
        return {
          column,
          value: text,
          reason: `differs from ${value}, in another column of this name`,
          hint: spare ? `To load both, declare a column named ${JSON.stringify(spare)} for this one.` : "To load both, declare a column for each, with its exact name in `aliases`."
        };
      }
      value ??= next;
    }
    return value;
  };
}
function areEqual(type, a, b) {
  return isNumberType(type) ? canonicalNumber(a) === canonicalNumber(b) : a === b;
}

// runner/sources/load/rows.ts
import { open } from "node:fs/promises";

// runner/sources/values/conventions.ts
var SAMPLE_ROWS = 500;
async function settleConventions(input, table, fields, period) {
  const fixedMark = table.decimalPoint === "always" ? "." : input.options.decimal_mark;
  const usualMark = table.decimalPoint === "usually" ? "." : void 0;
  const numbers = fixedMark ? [] : fields.numbers;
  const marks = { ".": 0, ",": 0 };
  const dates = new DateEvidence(fields.dated ?? false, period);
  let seen = 0;
  survey: for await (const batch of table.rows()) {
    for (const { values, cells } of batch) {
      for (const field of numbers) {
        const mark = cells?.[field]?.numeric ? void 0 : provenMark(values[field]?.trim() ?? "");
        if (mark) marks[mark]++;
      }
      for (const field of fields.times) dates.add(values[field]?.trim() ?? "");
      const markOpen = numbers.length > 0 && !usualMark && marks["."] + marks[","] === 0;
      if (++seen >= SAMPLE_ROWS && !markOpen && !dates.open) break survey;
    }
  }
  const commoner = marks["."] === marks[","] ? usualMark : marks["."] > marks[","] ? "." : ",";
  const unchecked = dates.doubtful ? void 0 : fields.times;
  return { decimalMark: fixedMark ?? commoner, dateOrder: dates.verdict(input), unchecked };
}
function needsOrder(text) {
  return /^\s*\d\d?[-/ ] ?\d/.test(text);
}
function provenMark(text) {
  if (!/[.,]/.test(text)) return void 0;
  const [point, comma] = [plainNumber(text, ".") !== void 0, plainNumber(text, ",") !== void 0];
  return point === comma ? void 0 : point ? "." : ",";
}
var DateEvidence = class {
  constructor(doubtful, period) {
    this.doubtful = doubtful;
    this.month = period && monthLabel(period);
  }
  doubtful;
  /** For each order, a date that can be read in no other. */
  proofs = {};
  /** The same with two-digit years, which prove less: 24/01/05 may start with its year. */
  signs = {};
  /** How many more dates fall in the month of the file's name when read month first than day first. */
  lead = 0;
  month;
  get open() {
    return this.doubtful && (this.proofs.mdy ?? this.proofs.dmy) === void 0;
  }
  add(text, count = 1) {
    if (!needsOrder(text)) return;
    this.doubtful = true;
    const time = parseTime(text);
    if (!time) return;
    if (!(time.mdy && time.dmy)) (time.shortYear ? this.signs : this.proofs)[time.mdy ? "mdy" : "dmy"] ??= text;
    if (this.month)
      this.lead += count * (Number(time.mdy?.slice(0, 7) === this.month) - Number(time.dmy?.slice(0, 7) === this.month));
  }
  verdict(input) {
    const declared = input.options.date_order;
    const [byValues, bySigns] = [soleOrder(this.proofs), soleOrder({ ...this.signs, ...this.proofs })];
    const byName = this.lead === 0 ? void 0 : this.lead > 0 ? "mdy" : "dmy";
    const order = byValues ?? byName;
    if (order && declared && order !== declared) {
      const why = byValues ? `as ${quoted(this.proofs[byValues] ?? "")} proves` : `which puts them in ${this.month} as the file's name says`;
      const message = `dates are read ${ORDER_WORDS[order]}, ${why}, though \`date_order\` says ${ORDER_WORDS[declared]}`;
      input.warn({ message, place: { file: input.file } });
    }
    if (!order && declared && bySigns && bySigns !== declared) {
      throw refusal(
        input,
        `dates such as ${quoted(this.signs[bySigns] ?? "")} are not ${ORDER_WORDS[declared]}, as \`date_order\` says`,
        `Save the dates with four-digit years, or set \`date_order: ${bySigns}\` ${input.optionsAt}.`
      );
    }
    return order ?? declared;
  }
};
function soleOrder({ mdy, dmy }) {
  return Boolean(mdy) === Boolean(dmy) ? void 0 : mdy ? "mdy" : "dmy";
}

// runner/sources/load/bad-rows.ts
import { appendFileSync, existsSync, writeFileSync } from "node:fs";
var SHOWN = 5;
var COUNTED = 1e3;
function refusing(input, closing = "") {
  const bad = [];
  const refuse = (total) => {
    const problems = bad.slice(0, SHOWN).map((each, i, shown) => {
      const { row, line, column, value, reason, hint } = each;
      const where = [line === void 0 && `row ${formatCount(row)}`, column && `column ${column}`].filter(Boolean).join(", ");
      const what = value === void 0 ? reason : `${quoted(value)} ${reason}`;
      const next = shown[i + 1];
      const advice = hint?.replace("{at}", () => input.optionsAt) ?? (reason.startsWith(CUT_OFF) ? CUT_OFF_HINT : "Correct the row.");
      const hints = [
        (!next || next.hint !== hint) && advice,
        !next && bad.length > SHOWN && `${total} cannot be read.`,
        !next && closing
      ];
      return {
        message: where ? `${where}: ${what}` : what,
        place: { file: input.file, line },
        hint: hints.filter(Boolean).join("\n") || void 0
      };
    });
    throw new Failure(problems);
  };
  return {
    add(rows) {
      bad.push(...rows.slice(0, COUNTED));
      if (bad.length >= COUNTED) refuse(`At least ${plural(COUNTED, "row")}`);
    },
    finish() {
      if (bad.length > 0) refuse(`In all, ${plural(bad.length, "row")}`);
    }
  };
}
function quarantining(input, path) {
  return {
    add(rows) {
      if (rows.length === 0) return;
      if (!existsSync(path)) writeFileSync(path, "file,row,line,column,value,reason,record\n");
      const lines = rows.map(
        ({ row, line, column, value, reason, record }) => csvLine([input.file, row, line, column, value, reason, record].map((cell) => cell?.toString() ?? null))
      );
      appendFileSync(path, lines.join(""));
    },
    finish() {
    }
  };
}

// runner/sources/load/rows.ts
async function fieldMapOf({ input, columns, period }, table, known = {}) {
  const { matches = matchColumns(input, columns, table.names, table.header), dated } = known;
  const surveyed = { numbers: fieldsOf(matches, isNumberType), times: fieldsOf(matches, isTimeType), dated };
  return { matches, how: await settleConventions(input, table, surveyed, period) };
}
function fieldsOf(matches, fits) {
  return matches.flatMap(({ column, fields }) => fits(column.type) ? fields : []);
}
async function loadRows(load, table, fieldMap) {
  const { input, columns, quarantine } = load;
  const { matches, how } = fieldMap ?? await fieldMapOf(load, table);
  const read = rowReader(input, table, matches, how);
  const badRows = quarantine === void 0 ? refusing(input, load.closingHint) : quarantining(input, quarantine);
  const isText = columns.map(({ type, native }) => type === "string" || native !== void 0);
  const zoned = /* @__PURE__ */ new Set();
  let [seen, quarantined, longest] = [0, 0, 0];
  const path = scratchFile(load, "csv");
  const file = await open(path, "w");
  try {
    for await (const batch of table.rows()) {
      load.duck.checkInterrupt();
      if (batch.some(({ values }) => how.unchecked?.some((field) => needsOrder(values[field] ?? "")))) {
        return await loadRows(load, table, await fieldMapOf(load, table, { matches, dated: true }));
      }
      const bad = [];
      let text = "";
      for (const row of batch) {
        seen++;
        const values = read(row);
        if (!Array.isArray(values)) {
          const record = row.text ?? JSON.stringify(Object.fromEntries(table.names.map((name, i) => [name, row.values[i]])));
          bad.push({ ...values, row: row.number ?? seen, line: row.line, record });
          continue;
        }
        let line = String(row.number ?? seen);
        values.forEach((value, i) => {
          line += value === null ? "," : isText[i] ? `,"${value.replaceAll('"', '""')}"` : `,${value}`;
          if (!isText[i] && value?.endsWith("Z")) zoned.add(i);
        });
        longest = Math.max(longest, line.length);
        text += `${line}
`;
      }
      quarantined += bad.length;
      badRows.add(bad);
      await file.writeFile(text);
    }
  } finally {
    await file.close();
  }
  badRows.finish();
  return { sql: scanStaged(load, path, zoned, longest), rows: seen - quarantined, quarantined };
}
function scanStaged({ input, columns }, path, zoned, longestLine) {
  const list = columns.map(({ name, type, native }, i) => {
    const [text, shape] = [`c${i}`, native && jsonShapeOf(native)];
    const value = shape ? fromStaged(input, text, shape) : zoned.has(i) || type === "timestamp" ? onOwnClock(input, text, type) : text;
    return `cast(${value} as ${native ? type : sqlType(type)}) as ${quoteName(name)}`;
  });
  const lineBytes = Math.max(1 << 20, longestLine * 4);
  return `select ${ROW}, ${list.join(", ")}
    from read_csv(${quoteFilePath(path)}, columns = {${ROW}: 'BIGINT', ${columns.map((_, i) => `c${i}: 'VARCHAR'`).join(", ")}},
      auto_detect = false, header = false, delim = ',', quote = '"', escape = '"', new_line = '\\n', allow_quoted_nulls = false,
      hive_partitioning = false, max_line_size = ${lineBytes}, buffer_size = ${lineBytes * 8})`;
}

// runner/sources/load/csv.ts
import { rmSync as rmSync2, statSync } from "node:fs";

// runner/sources/values/time-forms.ts
var FIELDS = {
  "%Y": String.raw`[1-9]\d{3}`,
  "%y": String.raw`\d\d`,
  "%m": String.raw`\d\d?`,
  "%d": String.raw`\d\d?`,
  "%b": "[A-Za-z]{3}",
  "%H": String.raw`(?:[01]?\d|2[0-3])`,
  "%I": "(?:0?[1-9]|1[0-2])",
  "%M": String.raw`[0-5]\d`,
  "%S": String.raw`[0-5]\d`,
  "%f": String.raw`\d{1,6}`,
  "%p": "[AaPp][Mm]",
  ".": String.raw`\.`
};
var DATE = /^(\d{1,2}|\d{4}|[A-Za-z]{3})([-/. ])(\d{1,2}|[A-Za-z]{3})([-/. ]|, )(\d{1,2}|\d{4})(?!\d)(.*)$/;
var CLOCK = /^( |T|, )\d\d?:\d\d(:\d\d(\.\d+)?)?(?:( ?)[AaPp][Mm])?$/;
var MOST_FORMS = 6;
function formsOf(texts, order, datesOnly) {
  const formats2 = new Set(texts.flatMap((text) => formatOf(text, order) ?? []));
  const fieldOf = (field) => datesOnly && /%[HIMSfp]/.test(field) ? midnight(field) : FIELDS[field] ?? field;
  return [...formats2].slice(0, MOST_FORMS).map((format) => ({ format, pattern: format.replace(/%\w|\./g, fieldOf) }));
}
function midnight(field) {
  return { "%H": "00?", "%I": "12", "%f": "0{1,6}", "%p": "[Aa][Mm]" }[field] ?? "00";
}
function formatOf(text, order) {
  const [, a = "", first = "", b = "", second = "", c = "", rest = ""] = DATE.exec(text) ?? [];
  const [clock, gap, seconds, fraction, half] = CLOCK.exec(rest) ?? [];
  const fields = dateFields([a, b, c], first, order);
  const isIso = /^\d{4}-\d\d-\d\d([ T]\d\d:\d\d(:[\d.]+)?)?$/.test(text);
  if (!fields || isIso || rest !== "" && clock === void 0) return void 0;
  const date = `${fields[0]}${first}${fields[1]}${second}${fields[2]}`;
  if (clock === void 0) return date;
  const minutes = `:%M${seconds ? ":%S" : ""}${fraction ? ".%f" : ""}`;
  return half === void 0 ? `${date}${gap}%H${minutes}` : `${date}${gap}%I${minutes}${half}%p`;
}
function dateFields([a = "", b = "", c = ""], mark, order) {
  const [aNamed, bNamed] = [a, b].map((part) => /^\D/.test(part));
  if (a.length === 4) return c.length > 2 ? void 0 : ["%Y", bNamed ? "%b" : "%m", "%d"];
  const year = c.length === 4 ? "%Y" : c.length === 2 && order ? "%y" : void 0;
  if (!year || aNamed && bNamed) return void 0;
  if (aNamed || bNamed) return aNamed ? ["%b", "%d", year] : ["%d", "%b", year];
  if (mark === "." || order === "dmy") return ["%d", "%m", year];
  return order && ["%m", "%d", year];
}

// runner/sources/load/csv-scan.ts
import { createWriteStream, rmSync } from "node:fs";
import { pipeline } from "node:stream/promises";
var TAIL_BYTES = 1 << 16;
async function scanCsv(load, header, copied) {
  const { options } = load.input;
  const path = copied ? await copyRows(load, header) : load.input.path;
  const gzip = !copied && isGzip(path);
  const lines = (gzip ? await gzipTail(load) : lastBytes(path, TAIL_BYTES)).toString().split(/[\r\n]+/);
  const marksNulls = options.keep_empty_text !== true;
  const nulls = ["", ...marksNulls && options.null_values || []].map((marker) => quoteText(marker));
  return {
    closing: lines.slice(-CLOSING_ROWS - 1).map((line) => splitRecord(line, header.delimiter, options.escape === "\\")?.fields ?? []),
    marksNulls,
    read: (width) => `read_csv(${quoteFilePath(path)},
      columns = {${Array.from({ length: width }, (_, i) => `f${i}: 'VARCHAR'`).join(", ")}}, auto_detect = false, header = true,
      delim = ${quoteText(header.delimiter)}, quote = '"', escape = ${quoteText(options.escape ?? '"')}, strict_mode = true,
      nullstr = [${nulls.join(", ")}], allow_quoted_nulls = ${marksNulls}, compression = '${gzip ? "gzip" : "none"}',
      hive_partitioning = false, max_line_size = ${MAX_RECORD_CHARACTERS})`,
    discard: () => void (copied && rmSync(path, { force: true }))
  };
}
async function copyRows(load, { names, delimiter, lastLine }) {
  async function* pieces() {
    yield `${names.map(() => "x").join(delimiter)}
`;
    let blank = lastLine;
    for await (const piece of belowLine(readText(load.input), lastLine)) {
      load.duck.checkInterrupt();
      yield piece.slice(blank);
      blank = Math.max(0, blank - piece.length);
    }
  }
  const path = scratchFile(load, "csv");
  await pipeline(pieces, createWriteStream(path, { highWaterMark: 1 << 20 }));
  return path;
}
async function gzipTail({ input, duck }) {
  let tail = [];
  for await (const chunk of readBytes(input)) {
    duck.checkInterrupt();
    tail = [...tail.slice(-1), chunk];
  }
  return Buffer.concat(tail);
}

// runner/sources/load/foresee.ts
async function firstRows(table) {
  const rows = [];
  for await (const batch of table.rows()) if (rows.push(...batch) >= SAMPLE_ROWS) break;
  return rows.slice(0, SAMPLE_ROWS);
}
async function foreseeConventions(load, table, matches, sample, scan) {
  const { input } = load;
  const carefully = async (dated) => (await fieldMapOf(load, table, { matches, dated })).how;
  const markers = [input.options.null_values, ...matches.map(({ column }) => column.nullValues)].flat();
  if (markers.some((marker) => /\d/.test(marker ?? ""))) return carefully(false);
  async function* rows() {
    yield sample;
  }
  const [numbers, times] = [fieldsOf(matches, isNumberType), fieldsOf(matches, isTimeType)];
  const { decimalMark } = await settleConventions(input, { ...table, rows }, { numbers, times: [] });
  let dates = new DateEvidence(false, load.period);
  for (const { values } of sample) for (const field of times) dates.add(values[field]?.trim() ?? "");
  if (dates.open) dates = await allDates(load, table, times, scan);
  let quiet = true;
  try {
    const dateOrder = dates.verdict({ ...input, warn: () => void (quiet = false) });
    if (quiet) return { decimalMark, dateOrder };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
  }
  return carefully(true);
}
async function allDates(load, table, times, scan) {
  const read = scan.read(table.names.length);
  const starts = times.map((place) => `left(f${place}, 11)`);
  const sql = String.raw`select regexp_extract(start, '^\d\d?[-/ ]\d\d?(?:[-/. ]|, )\d+') as day, sum(count)::double as count
    from (select unnest([${starts.map((_, i) => `s${i}`).join(", ")}]) as start, count
      from (select ${starts.map((start, i) => `${start} as s${i}`).join(", ")}, count(*) as count from ${read} group by all))
    group by all`;
  const dates = new DateEvidence(true, load.period);
  const days = await withSession(load.duck, [], (session) => session.rows(sql));
  for (const { day, count } of days) dates.add(String(day ?? ""), Number(count));
  return dates;
}

// runner/sources/load/csv.ts
var SMALL_BYTES = 2e5;
async function loadCsv(load, header) {
  const large = statSync(load.input.path).size > SMALL_BYTES;
  return (large ? await loadInParallel(load, header) : void 0) ?? loadRows(load, csvTable(load.input, header));
}
async function loadInParallel(load, header) {
  const { input } = load;
  const asItIs = header.lastLine === 1 && markedEncoding(input, firstBytes(input.path, 4)) === void 0;
  for (const copied of asItIs ? [false, true] : [true]) {
    let scan;
    try {
      scan = await scanCsv(load, header, copied);
      return await loadScanned(load, header, scan);
    } catch (error) {
      if (!(error instanceof SqlError || error instanceof Failure)) throw error;
      if (!(error instanceof SqlError && /invalid unicode/i.test(`${error.message} ${error.hint}`))) break;
    } finally {
      scan?.discard();
    }
  }
  return void 0;
}
async function loadScanned(load, header, scan) {
  const { input } = load;
  const total = closingTotal(input, scan.closing);
  if (total >= 0 && input.options.total_line === "skip") return void 0;
  const table = csvTable(input, header);
  const matches = matchColumns(input, load.columns, table.names, header);
  const sample = await firstRows(table);
  const copyWith = (how2) => {
    sample.forEach(rowReader(input, table, matches, how2));
    return copyPlain(load, header, scan, matches, sample, fieldsIn(input, header, matches, sample, how2));
  };
  const how = await foreseeConventions(load, table, matches, sample, scan);
  const loaded = await copyWith(how).catch(async (error) => {
    if (how.decimalMark || fieldsOf(matches, isNumberType).length === 0) throw error;
    const settled = error instanceof SqlError ? (await fieldMapOf(load, table)).how : void 0;
    if (!settled?.decimalMark) throw error;
    return copyWith(settled);
  });
  if (total >= 0) warnOfTotal(input, scan.closing[total]);
  return loaded;
}
function fieldsIn({ drift }, header, matches, sample, { decimalMark, dateOrder }) {
  return header.names.map((_, place) => {
    const { name = "", type = "" } = matches.find(({ fields }) => fields.includes(place))?.column ?? {};
    const text = { sql: `f${place}`, type: "VARCHAR" };
    if (isNumberType(type))
      return { ...text, decimalMark: decimalMark ?? "none", padded: !drift?.watchesSpelling(name) };
    if (!isTimeType(type)) return text;
    const texts = sample.flatMap(({ values }) => values[place] ?? []);
    return { ...text, timeForms: formsOf(texts, dateOrder, type === "date") };
  });
}
function odditiesIn(header, matches, sample) {
  const used = fieldsOf(matches, () => true);
  const isFilled = (place) => sample.some(({ values }) => values[place]?.trim());
  const idle = header.unclaimed.filter((place) => place < header.names.length && !isFilled(place));
  const first = header.written.findIndex(Boolean);
  const isNeverPlain = (place) => new RegExp("\\p{L}{2}", "u").test(header.written[place] ?? "");
  const mayRepeat = first >= 0 && !fieldsOf(matches, isNumberType).some(isNeverPlain);
  return [
    `coalesce(${used.map((place) => `case when f${place} is not null then true end`).join(", ")}) is null`,
    ...fieldsOf(matches, (type) => type === "string").map(
      (place) => String.raw`regexp_matches(f${place}, '^[\pZ\pC]|[\pZ\pC]$|\r')`
    ),
    ...idle.map((place) => `f${place} is not null`),
    ...mayRepeat ? [
      String.raw`regexp_replace(f${first}, '^[\pZ\pC"]+|[\pZ\pC"]+$', '', 'g') = ${quoteText(header.written[first] ?? "")}`
    ] : []
  ];
}
async function copyPlain(load, header, scan, matches, sample, fields) {
  const { input, columns } = load;
  const oddities = odditiesIn(header, matches, sample).map((odd) => `when ${odd} then error('irregular')`);
  const regular = `from ${scan.read(fields.length)} where case ${oddities.join(" ")} else true end`;
  const options = scan.marksNulls ? { ...input.options, null_values: void 0 } : input.options;
  const rows = new PlainRows({ ...input, options }, regular, fields, matches);
  const path = scratchFile(load, "parquet");
  const copy = `copy (${rows.all()}) to ${quoteText(path)}
    (format parquet, compression uncompressed, preserve_order true, dictionary_size_limit 0)`;
  const [written] = await withSession(load.duck, [], (session) => session.job(copy)).catch((error) => {
    rmSync2(path, { force: true });
    throw error;
  });
  const sql = `select file_row_number + 1 as ${ROW}, ${columns.map(({ name }, i) => `c${i} as ${quoteName(name)}`).join(", ")}
    from read_parquet(${quoteFilePath(path)}, hive_partitioning = false) as file (${columns.map((_, i) => `c${i}`).join(", ")})`;
  return { sql, rows: Number(written?.Count), quarantined: 0 };
}

export {
  isUtc,
  onOwnClock,
  warnOfMove,
  rowReader,
  SAMPLE_ROWS,
  settleConventions,
  needsOrder,
  fieldMapOf,
  fieldsOf,
  loadRows,
  NUMBER,
  goesByText,
  asText,
  isNotANumber,
  PlainRows,
  loadCsv
};
