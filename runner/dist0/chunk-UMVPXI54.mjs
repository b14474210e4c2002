import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  describeParquet,
  isParquet
} from "./chunk-4TNS3PJK.mjs";
import {
  Unreadable
} from "./chunk-Y2HIMH7J.mjs";
import {
  checkIsData,
  isDatabase,
  isSqlite,
  readText
} from "./chunk-KZEC2BFT.mjs";
import {
  checkColumns,
  ownerFinder,
  spellingsOf
} from "./chunk-JQ56IKAL.mjs";
import {
  CUT_OFF,
  CUT_OFF_HINT,
  quoted,
  refusal,
  withoutTrace
} from "./chunk-UQZOTC7H.mjs";
import {
  MAX_COLUMNS,
  MAX_JSON_CHARACTERS,
  MAX_JSON_DEPTH,
  MAX_RECORD_CHARACTERS,
  MAX_TITLE_ROWS,
  jsonShapeOf
} from "./chunk-W5WPO3MT.mjs";
import {
  digitsOf
} from "./chunk-FTRYZE4Q.mjs";
import {
  isJsonLines,
  nameKey
} from "./chunk-CV2IGT7G.mjs";
import {
  formatCount,
  plural
} from "./chunk-VZVBQCOQ.mjs";
import {
  sqlType
} from "./chunk-EINADQEU.mjs";
import {
  Interrupted,
  withSession
} from "./chunk-QL664W76.mjs";
import {
  Failure,
  TaxiError,
  codeOf,
  messageOf
} from "./chunk-PHN4RM34.mjs";

// runner/sources/formats/csv-records.ts
var ESCAPE_HINT = "If the file escapes quotes with a backslash, set `escape: '\\'` {at}.";
async function* csvRecords(input, pieces, delimiter, backslash = false) {
  let line = 0;
  let rest = "";
  let open;
  const checkLength = (text) => {
    if (text.length <= MAX_RECORD_CHARACTERS) return;
    const message = `this row is over the limit of ${formatCount(MAX_RECORD_CHARACTERS)} characters`;
    throw refusal(input, message, "Look for a quote that is never closed.", open?.line ?? line + 1);
  };
  const take = (next, unended) => {
    const text = open ? `${open.text}
${next}` : next;
    checkLength(text);
    line++;
    const start = open?.line ?? line;
    const split = open && !endsQuote(next, delimiter, backslash) ? void 0 : splitRecord(text, delimiter, backslash);
    open = split ? void 0 : { line: start, text };
    return split ? [{ line: start, text, fields: split.fields, stray: split.stray, empties: split.empties, unended }] : [];
  };
  for await (const piece of pieces) {
    const lines = (rest + piece).split("\n");
    rest = lines.pop() ?? "";
    yield lines.flatMap((next) => take(next, false));
    checkLength(rest);
  }
  if (rest !== "" && rest !== "") yield take(rest, true);
  if (open) throw unclosedQuote(input, open.text, open.line);
}
function unclosedQuote(input, text, line) {
  const hint = text.includes('\\"') ? ESCAPE_HINT.replace("{at}", () => input.optionsAt) : "Close it. If the file is cut off, get it again.";
  return refusal(input, "a quote opens in this row and is never closed", hint, line);
}
function endsQuote(line, delimiter, backslash) {
  return splitRecord(`"${line}`, delimiter, backslash) !== void 0;
}
function splitRecord(text, delimiter, backslash) {
  if (!text.includes('"')) return { fields: text.split(delimiter) };
  const fields = [];
  let stray;
  let empties;
  for (let start = 0; start <= text.length; ) {
    let at = start;
    while (text[at] === " " && delimiter !== " ") at++;
    const isQuoted = text[at] === '"';
    const close = isQuoted ? closingQuote(text, at + 1, backslash) : start - 1;
    if (isQuoted && close < 0) return void 0;
    const found = text.indexOf(delimiter, close + 1);
    const end = found < 0 ? text.length : found;
    if (isQuoted && text.slice(close + 1, end).trim() === "") {
      const inner = text.slice(at + 1, close);
      if (inner.trim() === "") (empties ??= []).push(fields.length);
      fields.push(backslash ? inner.replace(/\\(["\\])|"(")/g, "$1$2") : inner.replaceAll('""', '"'));
    } else {
      fields.push(text.slice(start, end));
      if (isQuoted) stray ??= fields.at(-1);
    }
    start = end + 1;
  }
  return { fields, stray, empties };
}
function closingQuote(text, from, backslash) {
  for (let at = from; at < text.length; at++) {
    if (!backslash && (at = text.indexOf('"', at)) < 0) break;
    if (text[at] === '"' && text[at + 1] !== '"') return at;
    if (text[at] === '"' || text[at] === "\\") at++;
  }
  return -1;
}
function isBlank(fields) {
  return fields.every((field) => field.trim() === "");
}
function filledWidth(fields) {
  return fields.findLastIndex((field) => field.trim() !== "") + 1;
}

// runner/sources/formats/header-names.ts
var BY_PLACE = /^column\d+$/;
function spareNames(written, width = written.length) {
  const keys = written.map(nameKey).flatMap((key) => /^\d+$/.test(key) ? [key, `column${key}`] : [key]);
  const [taken, seen] = [new Set(keys), /* @__PURE__ */ new Set()];
  return Array.from({ length: width }, (_, at) => {
    const name = written[at] ?? "";
    if (name !== "" && seen.size < seen.add(name).size) return void 0;
    const wished = name || `column_${at + 1}`;
    let spare = wished;
    for (let count = 2; taken.has(nameKey(spare)); count++) spare = `${wished}_${count}`;
    taken.add(nameKey(spare));
    return spare;
  });
}
function headerOf(fields, line, columns) {
  const written = line === 0 ? [] : fields.slice(0, filledWidth(fields)).map((name) => name.trim());
  const ownerOf = ownerFinder(columns ?? []);
  const isTaken = (name) => !columns || ownerOf(name) !== void 0;
  const all = spareNames(written, fields.length).map((spare, at) => {
    const own = line === 0 ? inOrder(columns?.[at]) : written[at];
    return spare !== void 0 && (!own || isTaken(spare) || !isTaken(own)) ? spare : own ?? "";
  });
  const width = line === 0 ? all.length : Math.max(written.length, all.findLastIndex(isTaken) + 1);
  const unclaimed = all.flatMap((name, at) => written[at] || isTaken(name) ? [] : [at]);
  return { line, written, names: all.slice(0, width), unclaimed };
}
function inOrder(column) {
  const spellings = column ? spellingsOf(column) : [];
  return spellings.some((name) => BY_PLACE.test(nameKey(name))) ? void 0 : spellings[0];
}
function widthByPlace(columns) {
  const places = columns.flatMap((column) => {
    const keys = spellingsOf(column).map(nameKey);
    const numbers = keys.filter((key) => BY_PLACE.test(key)).map((key) => key.slice("column".length));
    return numbers.filter((number) => !keys.includes(number));
  });
  return Math.max(0, ...places.map(Number));
}
function tellOfUnnamed(input, { written }, at, line) {
  const name = spareNames(written, at + 1)[at] ?? "";
  if (input.drift) return input.drift.newColumns(input, [name], line);
  const hint = `To load it, declare a column named ${name}.`;
  input.warn({ message: `column ${at + 1} has no name, and is left out`, place: { file: input.file, line }, hint });
}

// runner/sources/formats/csv-total.ts
var CLOSING_ROWS = 10;
var MARKED_TOTALS = "rows that the workbook marks as totals or subtotals are left out";
var LABEL = /^((grand|sub)[- ]?)?(totals?|totale?|totaal|totaux|sum|summe|gesamt(summe)?)(?![\p{L}_-])/iu;
function closingTotal({ options }, rows) {
  if (options.total_line === "keep") return -1;
  const at = rows.findLastIndex((fields) => filledWidth(fields) > 1);
  const [label = "", ...others] = filled(rows[at]);
  return LABEL.test(label) && others.some((field) => /\d/.test(field)) ? at : -1;
}
function warnOfTotal(input, fields, line) {
  input.warn({
    message: `the closing ${quoted(filled(fields)[0] ?? "")} line is read as a row, so sums may count everything twice`,
    place: { file: input.file, line },
    hint: `Set \`total_line\` ${input.optionsAt}: to skip, or to keep if it is a row like the others.`
  });
}
function filled(fields = []) {
  return fields.map((field) => field.trim()).filter(Boolean);
}

// runner/sources/formats/csv.ts
function csvTable(input, header) {
  return {
    names: header.names,
    header,
    padded: true,
    decimalPoint: header.delimiter === "," ? "usually" : "unknown",
    rows: () => csvRows(input, header)
  };
}
function recordsBelow(input, { delimiter, lastLine }) {
  return csvRecords(input, belowLine(readText(input), lastLine), delimiter, input.options.escape === "\\");
}
function csvRows(input, header) {
  const untold = new Set(header.unclaimed);
  return rowsBelow(input, header, recordsBelow(input, header), (record) => {
    const { line, text, fields, empties } = record;
    const fault = faultOf(input, record, header);
    if (fault) return { line, text, values: [], ...fault };
    for (const at of untold) if (fields[at]?.trim() && untold.delete(at)) tellOfUnnamed(input, header, at, line);
    if (!empties || !input.options.keep_empty_text) return { line, text, values: fields };
    const cells = [];
    for (const at of empties) cells[at] = { quoted: true };
    return { line, text, values: fields, cells };
  });
}
async function tellsEmptyFromNull(input, header) {
  if (!await mayHaveEmptyText(input)) return false;
  let [quoted2, bare] = [false, header.widths.most === 1];
  for await (const batch of recordsBelow(input, header)) {
    for (const { fields, empties = [] } of batch.filter(
      (record) => record.fields.length >= header.widths.least && record.text !== ""
    )) {
      quoted2 ||= empties.some((at) => fields[at] === "");
      bare ||= fields.some((field, at) => field === "" && at < header.widths.least && !empties.includes(at));
      if (quoted2 && bare) return true;
    }
  }
  return false;
}
async function mayHaveEmptyText(input) {
  for await (const piece of readText(input)) if (piece.includes('""') || piece.endsWith('"')) return true;
  return false;
}
async function* rowsBelow(input, { names, written }, batches, toRow) {
  const { trim, total_line: totals, repeated_header: repeats, keep_empty_text: keepsEmpty } = input.options;
  const mayRepeat = repeats !== "keep" && written.filter(Boolean).length > 1;
  const isHeader = ({ fields, line }) => {
    if (!mayRepeat || !written.every((name, i) => fields[i]?.trim().replace(/^\ufeff?"(.*)"$/, "$1") === name))
      return false;
    if (repeats === void 0) {
      input.warn({
        message: "rows that repeat the header are left out",
        place: { file: input.file, line },
        hint: `Set \`repeated_header\` ${input.optionsAt}: to skip if files were joined here, or to keep if they are rows.`
      });
    }
    return true;
  };
  const isSpaces = ({ fields }) => fields.length === names.length && fields.some(Boolean);
  const isRow = (record) => filledWidth(record.fields) > 0 ? !isHeader(record) : trim === false && isSpaces(record) || keepsEmpty === true && record.empties !== void 0 && record.fields.length >= written.length;
  let held = [];
  for await (const batch of batches) {
    const records = [...held, ...batch.filter(isRow)];
    held = records.splice(-CLOSING_ROWS);
    yield records.filter(({ isTotal }) => !isTotal).map(toRow);
  }
  const closing = held.map(({ fields }) => fields);
  const total = closingTotal(input, closing);
  if (total >= 0 && totals === "skip") held.length = total;
  else if (total >= 0 && !held[total]?.isTotal) warnOfTotal(input, closing[total], held[total]?.line);
  const hint = "To leave out a closing line of totals, set `total_line: skip` {at}.";
  yield held.flatMap((record, i) => record.isTotal ? [] : [i === total ? { ...toRow(record), hint } : toRow(record)]);
}
function faultOf({ options }, { text, fields, stray, unended }, { line, widths: { least: width, most } }) {
  if (stray !== void 0 && text.includes('\\"')) {
    return {
      fault: "a quoted field goes on after its closing quote",
      hint: `Double the quotes within it. ${ESCAPE_HINT}`
    };
  }
  if (stray !== void 0 && text.includes("\n"))
    return { fault: "a quote in this row is not closed at the end of a field" };
  const filled2 = filledWidth(fields);
  if (fields.length >= width && filled2 <= most) return void 0;
  const count = `${plural(Math.min(fields.length, Math.max(filled2, width)), "field")} where the ${line === 0 ? "first row" : "header"} has ${width}`;
  if (unended && fields.length < width) return { fault: `${CUT_OFF}: its last line has ${count}` };
  const mend = filled2 > most ? "Put quotes around a value that holds the delimiter." : "Correct the row.";
  const title = options.header_line === void 0 ? ` If line ${line} is not the header, set \`header_line\` {at}.` : "";
  return { fault: `the row has ${count}`, hint: text.includes('\\"') ? ESCAPE_HINT : mend + title };
}
async function* belowLine(pieces, count) {
  let left = count;
  for await (const piece of pieces) {
    let at = 0;
    let ends = "";
    for (; left > 0 && piece.includes("\n", at); left--, ends += "\n") at = piece.indexOf("\n", at) + 1;
    yield left > 0 ? ends : ends + piece.slice(at);
  }
}

// runner/sources/values/numbers.ts
function spelling(mark, group) {
  const grouped = String.raw`[1-9]\d{0,2}(?:[${group}'’\s]\d{3})+`;
  return new RegExp(String.raw`^[-+]?(?:(?:${grouped}|\d+)(?:[${mark}]\d*)?|[${mark}]\d+)(?:e[-+]?\d{1,3})?$`, "i");
}
var SPELLINGS = { ".": spelling(".", ","), ",": spelling(",", ".") };
var MAX_NUMBER_LENGTH = 400;
function plainNumber(text, mark) {
  if (text.length > MAX_NUMBER_LENGTH) return void 0;
  const bare = text.replace("\u2212", "-").replace(/^([-+(]?) ?[$€£]\s*|\s*[$€£](\)?)$/, "$1$2").replace(/^([-+]) (.*[.,]\d\d)$|^(\d.*[.,]\d\d)\+$/, "$1$2$3").replace(/^\((.*)\)$|^(.*)-$/, "-$1$2");
  if (!SPELLINGS[mark].test(bare)) return void 0;
  return bare.replace(mark === "." ? /^\+|[,'’\s]/g : /^\+|[.'’\s]/g, "").replace(",", ".");
}
var PLAIN = /^(-?)(\d*)\.?(\d*)(?:e(.*))?$/i;
function canonicalNumber(plain) {
  const [, sign = "", whole = "", fraction = "", exponent = "0"] = PLAIN.exec(plain) ?? [];
  const digits = (whole + fraction).replace(/^0+/, "");
  const kept = digits.replace(/0+$/, "");
  return kept === "" ? "0" : `${sign}${kept}e${Number(exponent) - fraction.length + digits.length - kept.length}`;
}
var INTEGER_BITS = { byte: 7n, short: 15n, integer: 31n, long: 63n };
function fitsDouble(type) {
  return (digitsOf(type)?.digits ?? 0) <= 15;
}
function noiseOf(places) {
  return { absolute: Number(`1e-${places + 7}`), relative: 1e-15 };
}
function plainPattern(type, mark, padded = false) {
  const size = digitsOf(type);
  const digits = size ? size.digits - size.places - (type in INTEGER_BITS ? 1 : 0) : exactDigits(type);
  const upTo = (count) => count > 0 ? String.raw`(?:0|[1-9]\d{0,${count - 1}})` : "0";
  const whole = `${padded ? "0{0,20}" : ""}${upTo(digits)}`;
  const signed = String.raw`-?${whole}|\+${upTo(Math.min(digits, PHONE_DIGITS - 1))}`;
  if (!mark) return `(?:${signed})`;
  const places = size?.places ?? 20;
  const fraction = String.raw`[${mark}]\d{0,${places}}0{0,20}`;
  const bare = places > 0 ? String.raw`|-?[${mark}]\d{1,${places}}` : "";
  return `(?:(?:${signed})(?:${fraction})?${bare})`;
}
function exactDigits(type) {
  return type === "float" ? 7 : 15;
}
var PHONE_DIGITS = 8;
function lossOfNumber(text, plain, type) {
  if (/^[^\d.,]*0\d/.test(text)) return "loses its leading zero as a number";
  if (/^\+[\d\s]+$/.test(text) && text.replace(/\D/g, "").length >= PHONE_DIGITS)
    return "loses its plus sign as a number";
  if (digitsOf(type)) return /^\d+E\d+$/.test(text) ? "is read as a number with an exponent" : void 0;
  const [, whole = ""] = /^-?(\d+)(?:\.\d*)?$/.exec(plain) ?? [];
  if (whole.length <= exactDigits(type)) return void 0;
  const held = type === "float" ? Math.fround(Number(whole)) : Number(whole);
  return BigInt(held) === BigInt(whole) ? void 0 : `loses its last digits as ${sqlType(type)}`;
}
function numberReader(type, mark) {
  const size = digitsOf(type);
  const ready = new RegExp(`^${plainPattern(type, mark === "." ? mark : void 0)}$`);
  return (text) => {
    if (ready.test(text)) return text;
    const plain = mark ? plainNumber(text, mark) : eitherWay(text);
    if (plain === void 0) return notANumber(text, mark);
    if (size) return fitted(plain, type, size);
    const held = type === "float" ? Math.fround(Number(plain)) : Number(plain);
    if (held === 0 && canonicalNumber(plain) !== "0") return outOfRange(type, "small");
    return Number.isFinite(held) ? plain : outOfRange(type);
  };
}
function eitherWay(text) {
  const [point, comma] = [plainNumber(text, "."), plainNumber(text, ",")];
  return point !== void 0 && comma !== void 0 && point !== comma ? void 0 : point ?? comma;
}
function notANumber(text, mark) {
  if ((plainNumber(text, ".") ?? plainNumber(text, ",")) === void 0) {
    return new Unreadable(
      "is not a number",
      "Correct it or, if it stands for no value, list it in `null_values` {at}."
    );
  }
  const hint = 'Write all numbers in one way, and set `decimal_mark` {at} to "." or ",".';
  if (mark)
    return new Unreadable(`is not a number with the decimal mark "${mark}", which this file is read with`, hint);
  return new Unreadable("could have a decimal mark or a thousands separator, and nothing in the file says which", hint);
}
function outOfRange(type, how = "large") {
  return new Unreadable(`is too ${how} for ${sqlType(type)}`, "Correct it, or widen the column's type.");
}
function fitted(plain, type, { digits, places }) {
  const [, sign = "", whole = "", fraction = "", exponent = "0"] = PLAIN.exec(plain) ?? [];
  const shift = Number(exponent) + places - fraction.length;
  const written = BigInt(whole + fraction);
  const unit = 10n ** BigInt(Math.abs(shift));
  const scaled = shift >= 0 ? written * unit : (written + unit / 2n) / unit;
  const bits = INTEGER_BITS[type];
  if (scaled >= (bits ? 2n ** bits + (sign ? 1n : 0n) : 10n ** BigInt(digits))) return outOfRange(type);
  const padded = String(scaled).padStart(places + 1, "0");
  const value = sign + (places > 0 ? `${padded.slice(0, -places)}.${padded.slice(-places)}` : padded);
  if (Number(exponent) > Math.max(fraction.length, 10)) {
    return new Unreadable("has lost its last digits", "Spreadsheets shorten long numbers. Export the column as text.");
  }
  if (shift >= 0 || written % unit === 0n || isNoise(Number(value), Number(plain), places)) return value;
  const reason = places > 0 ? `has more than ${plural(places, "decimal place")}` : "is not a whole number";
  return new Unreadable(reason, "Nothing is rounded: correct it, or widen the column's type.");
}
function isNoise(value, written, places) {
  if (places === 0 || Math.abs(written) * 10 ** places >= 1e15) return false;
  const { absolute, relative } = noiseOf(places);
  const near = Math.abs(value - written) <= absolute + Math.abs(written) * relative;
  return near || Math.abs(written) * 10 ** places < 1e7 && Math.fround(value) === written;
}

// runner/sources/values/times.ts
var ORDER_WORDS = { mdy: "month first", dmy: "day first" };
var DATE = String.raw`(\d{1,4}|[a-z]{3,9})([-/. ]) ?(\d{1,2}|[a-z]{3,9})(?:[-/.] ?|,? )(\d{1,4})`;
var CLOCK = String.raw`(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d{1,12}))?)?\s?(?:([ap])\.?m\.?)?`;
var OFFSET = String.raw`(Z|UTC|GMT|[-+](?:0\d|1[0-4])(?::?[0-5]\d)?)`;
var TIME = new RegExp(String.raw`^${DATE}(?:(?:T|,?\s{1,3})${CLOCK} ?${OFFSET}?)?$`, "i");
var READY = /^[1-9]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])[ T](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,6})?)?$/;
var MONTHS = "january february march april may june july august september october november december".split(
  " "
);
function parseTime(text) {
  const [, a, mark, b = "", c = "", hours, minutes = "", seconds = "00", fraction, half, offset] = TIME.exec(text) ?? [];
  if (a === void 0) return void 0;
  const yearFirst = /^\d{4}$/.test(a);
  const year = yearFirst ? a : c.length === 2 ? `${c < "69" ? "20" : "19"}${c}` : c;
  const monthFirst = yearFirst ? dateOf(year, b, c) : dateOf(year, a, b);
  const dayFirst = yearFirst ? monthFirst : dateOf(year, b, a);
  const certain = /[a-z]/i.test(a + b) ? monthFirst ?? dayFirst : mark === "." ? dayFirst : null;
  const [mdy, dmy] = certain === null ? [monthFirst, dayFirst] : [certain, certain];
  if ((mdy ?? dmy) === void 0) return void 0;
  const shortYear = !yearFirst && c.length === 2;
  if (hours === void 0) return { mdy, dmy, shortYear };
  if (Number(hours) > (half ? 12 : 23) || minutes > "59" || seconds > "59") return void 0;
  const hour = half ? Number(hours) % 12 + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  const clock = `${twoDigits(hour)}:${minutes}:${seconds}${fraction ? `.${fraction.slice(0, 6)}` : ""}`;
  return { mdy, dmy, shortYear, clock, offsetSeconds: offset === void 0 ? void 0 : secondsOf(offset) };
}
function dateOf(year, monthText, dayText) {
  const named = monthText.toLowerCase();
  const month = named >= "a" ? MONTHS.findIndex((name) => name.startsWith(named)) + 1 : monthText.length <= 2 ? Number(monthText) : 0;
  const day = dayText.length <= 2 ? Number(dayText) : 0;
  if (year.length !== 4 || year === "0000" || !(month >= 1 && month <= 12 && day >= 1)) return void 0;
  if (day > 28 && day > new Date(Date.UTC(Number(year) + 400, month, 0)).getUTCDate()) return void 0;
  return `${year}-${twoDigits(month)}-${twoDigits(day)}`;
}
function twoDigits(number) {
  return number < 10 ? `0${number}` : String(number);
}
function secondsOf(offset) {
  const [, sign, hours = 0, minutes = 0] = /^([-+])(\d\d):?(\d\d)?$/.exec(offset) ?? [];
  return (sign === "-" ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60);
}
var OUT_OF_RANGE = new Unreadable("is outside the years 1 to 9999 once its offset is applied", "Correct it.");
function shifted(time, seconds) {
  const moved = new Date(Date.parse(`${time.slice(0, 10)}T${time.slice(11, 19)}Z`) + seconds * 1e3);
  const year = moved.getUTCFullYear();
  return year >= 1 && year <= 9999 ? moved.toISOString().slice(0, 19) + time.slice(19) : void 0;
}
function timeReader(type, order, asWritten = false) {
  const isDate = type === "date";
  return (text) => {
    if (!isDate && READY.test(text)) return text;
    const time = parseTime(text);
    if (!time) {
      const [what, form] = isDate ? ["a date", "YYYY-MM-DD"] : ["a date and time", "YYYY-MM-DD HH:MM:SS"];
      return new Unreadable(`is not ${what}`, `Write it as ${form}.`);
    }
    const date = order ? time[order] : time.mdy === time.dmy && !time.shortYear ? time.mdy : void 0;
    if (date === void 0) {
      return new Unreadable(
        order ? `is not a date with the ${ORDER_WORDS[order]}, as this file is read` : "has a day and month whose order nothing settles",
        "Write dates as YYYY-MM-DD, or all in one order with `date_order` {at} set to mdy or dmy."
      );
    }
    const { clock = "00:00:00", offsetSeconds } = time;
    if (!isDate) {
      if (offsetSeconds === void 0 || asWritten) return `${date} ${clock}`;
      const utc = shifted(`${date} ${clock}`, -offsetSeconds);
      return utc === void 0 ? OUT_OF_RANGE : `${utc}Z`;
    }
    return /[1-9]/.test(clock) ? new Unreadable("has a time of day", "Remove it, or make the column a timestamp.") : date;
  };
}

// runner/sources/values/looks.ts
var NO_VALUE = /^([-–—?.:]|--|\.\.|\\N|#?N\/A|n\.a\.|NA|NaN|NaT|<NA>|null|\(null\)|none|nil)$/i;
var YEAR = /^(19|20)\d\d$/;
var MONTH = `(${MONTHS.map((name) => `${name}|${name.slice(0, 3)}`).join("|")})`;
var PERIOD = new RegExp(
  String.raw`^((19|20)\d\d([-/. ]?([QMW]\d\d?|0[1-9]|1[0-2])|[-/]\d\d|[- ]${MONTH})?|(Q[1-4]|\d\d?)[-/ ](19|20)\d\d|${MONTH}([- ]\d\d(\d\d)?)?)$`,
  "i"
);
function styleOf(text) {
  if (isValue(text)) return parseTime(text) ? "time" : "number";
  if (isFigure(text)) return "figure";
  return `${new RegExp("^\\p{Lu}", "u").test(text)} ${new RegExp("\\p{Ll}", "u").test(text)}`;
}
function isValue(field) {
  const text = field.trim();
  return (plainNumber(text, ".") ?? plainNumber(text, ",") ?? parseTime(text)) !== void 0;
}
function isPeriod(field) {
  const text = field.trim();
  return PERIOD.test(text) || parseTime(text) !== void 0;
}
function isFigure(text) {
  return isValue(text.replace(/ ?%$/, "")) || PERIOD.test(text);
}

// runner/sources/formats/csv-shape.ts
var EVIDENCE_ROWS = 20;
var MOST_FULL_TITLES = 12;
function headerByShape(rows, usual) {
  const candidates = rows.slice(0, MAX_TITLE_ROWS + 1);
  const heads = (i) => (headsValues(rows, i) || headsWiderRows(rows, i)) && hasOnlyTitlesAbove(rows, i);
  const first = candidates.findIndex((_, i) => heads(i));
  if (first >= 0) {
    let typed = first;
    for (let i = first + 1; i < candidates.length; i++) if (heads(i) && displaces(rows, i, typed)) typed = i;
    const nearlyFull = Math.max(2, widthAt(rows, typed) - 1);
    const isClear = typed === first || isSetApart(rows, typed) && !isTable(rows, first, typed);
    return { at: typed, sure: isClear && rows.slice(0, typed).every(({ names }) => filledWidth(names) < nearlyFull) };
  }
  const width = rows.find((row) => !isComment(row))?.names.length;
  const at = candidates.findIndex(
    (row) => filledWidth(row.names) > 1 && (!isComment(row) || row.names.length === width)
  );
  const [header, above] = [rows[at], rows.slice(0, at)];
  if (!header || at === 0) return { at: 0, sure: true };
  const worded = !header.names.some(isValue) && !isProse(header);
  const commented = above.every(isComment);
  const marked = commented || isSetApart(rows, at) || above.every(({ names }) => names.length > 1);
  const styled = standsOut(rows, at) && !isProse(header);
  const spoken = above.some(({ names }) => /\S \S/.test(names[0] ?? ""));
  const isTitled = marked ? worded || styled : styled && (usual || spoken);
  return isTitled ? { at, sure: commented && worded && usual && at + 1 < rows.length } : { at: 0, sure: true };
}
function fitOf(rows, at) {
  const width = widthAt(rows, at);
  if (width < 2) return 0;
  const fitting = rows.slice(at).filter(({ names }) => names.length >= width && filledWidth(names) <= width).length;
  return Math.max(2 * fitting - (rows.length - at), fitting > 1 ? 0.5 : 0);
}
function headsValues(rows, at) {
  const names = (rows[at]?.names ?? []).map((name) => name.trim());
  if (filledWidth(names) < Math.max(2, widthAt(rows, at + 1))) return false;
  const isSeries = countsUp(names.filter(isValue));
  if (!isSeries && names.some((name) => isValue(name) && !isPeriod(name))) return false;
  return names.some((name, place) => {
    const values = below(rows, at, place);
    if (name === "" || NO_VALUE.test(name) || !mostly(values, isFigure)) return false;
    return !isFigure(name) || isSeries && isValue(name) || isPeriod(name) && !mostly(values, isPeriod);
  });
}
function headsPeriods(rows, at) {
  const names = rows[at]?.names ?? [];
  const isHeading = (place) => {
    const values = below(rows, at, place);
    return values.length > 1 && mostly(values, isFigure) && !mostly(values, isPeriod);
  };
  const places = names.flatMap((name, place) => isValue(name) || isPeriod(name) ? [place] : []);
  return places.length > 1 && places.every((place) => isPeriod(names[place] ?? "") && isHeading(place));
}
function countsUp(values) {
  const [first = "", ...rest] = values;
  const isRun = rest.every((value, i) => Number(value) === Number(first) + i + 1);
  return isRun && (isPeriod(first) ? rest.length >= 1 : Number(first) === 1 && rest.length >= 3);
}
function headsWiderRows(rows, at) {
  const [row, widest] = [rows[at], Math.max(0, ...rows.slice(0, at).map(({ names }) => filledWidth(names)))];
  if (!row || widest < 2 || isProse(row) || widthAt(rows, at) <= widest) return false;
  if (widthAt(rows, at) < widthAt(rows, at + 1)) return false;
  const values = row.names.map((name) => name.trim()).filter(isValue);
  if (values.length > 0)
    return rows.length > at + 1 && values.every((value) => YEAR.test(value)) && countsUp(values) && !hasYearsBelow(rows, at);
  const isTitled = isSetApart(rows, at) || rows.slice(0, at).every(({ names }) => names.some(isValue));
  return isTitled && widthAt(rows, at + 1) > widest;
}
function hasYearsBelow(rows, at) {
  return (rows[at]?.names ?? []).some((name, place) => isValue(name) && mostly(below(rows, at, place), isPeriod));
}
function displaces(rows, later, earlier) {
  if (String(rows[later]?.names) === String(rows[earlier]?.names)) return false;
  const width = widthAt(rows, earlier);
  const isWider = widthAt(rows, later) > width && (isSetApart(rows, later) || widthAt(rows, later + 1) > width);
  if (isWider) return width <= 2 || !isTable(rows, earlier, later);
  return later === earlier + 1 || isSetApart(rows, later) && !isTable(rows, earlier, later);
}
function isTable(rows, at, end) {
  const body = rows.slice(at + 1, end);
  return (rows[at]?.names ?? []).some((_, place) => {
    const [first = "", ...rest] = body.map(({ names }) => names[place]?.trim() ?? "");
    const isAlike = (value) => styleOf(value) === styleOf(first);
    if (!isFigure(first) || !rest.every(isAlike)) return false;
    return body.length >= 3 || widthAt(rows, at) === widthAt(rows, end) && mostly(below(rows, end, place), isAlike);
  });
}
function rivalBelow(rows, at) {
  const isRival = ({ names }, i) => (!names.some(isValue) || headsPeriods(rows, at + 1 + i)) && String(names) !== String(rows[at]?.names) && headsValues(rows, at + 1 + i);
  return rows.slice(at + 1, at + 4).find(isRival);
}
function valueInHeader(rows, at) {
  return valuesInHeader(rows, at)[0];
}
function isRowOfDates(rows) {
  return valuesInHeader(rows, 0).some((value) => parseTime(value));
}
function valuesInHeader(rows, at) {
  const columns = (rows[at]?.names ?? []).map((name, place) => ({ name: name.trim(), values: below(rows, at, place) }));
  const isWord = (name) => name !== "" && !isValue(name) && !NO_VALUE.test(name);
  if (columns.some(({ name, values }) => isWord(name) && mostly(values, isValue))) return [];
  return columns.flatMap(({ name, values }) => {
    const isAlike = (value) => styleOf(value) === styleOf(name) && (YEAR.test(value) || !YEAR.test(name));
    return isValue(name) && mostly(values, isAlike) ? [name] : [];
  });
}
function hasOnlyTitlesAbove(rows, at) {
  const [header, next] = [rows[at], rows[at + 1]];
  if (!header) return false;
  const named = header.names.map((name) => name.trim()).filter(Boolean);
  const isApart = isSetApart(rows, at);
  const isSentence = (row) => isApart && isProse(row) && !isProse(header);
  const isUneven = ({ names }) => names.length > header.names.length && header.names.length === next?.names.length;
  const isLabelled = ({ names }) => names.some((name) => name.trim().endsWith(":")) || names.some(isValue) && names.filter(isPeriod).length < 2;
  const isHeading = ({ names }) => isApart && (at > 1 || names.some((name) => /\S \S/.test(name)) || standsOut(rows, at, "every"));
  const years = named.filter((name) => YEAR.test(name));
  const isSeries = headsPeriods(rows, at) && (years.length === 0 || countsUp(years.toSorted()));
  const isCaption = ({ names }) => isSeries && !names.some(isPeriod);
  const isFull = at <= MOST_FULL_TITLES && new Set(named).size === named.length && named.length >= widthAt(rows, at) - 1;
  return rows.slice(0, at).every(
    (row) => filledWidth(row.names) < filledWidth(header.names) || isComment(row) || isSentence(row) || isFull && (isUneven(row) || isHeading(row) || isCaption(row) || isLabelled(row) && (isApart || named.filter(isValue).length !== 1))
  );
}
function standsOut(rows, at, which = "some") {
  return (rows[at]?.names ?? []).slice(0, which === "some" ? void 0 : widthAt(rows, at))[which]((name, place) => {
    const values = below(rows, at, place);
    return new RegExp("\\p{L}", "u").test(name) && values.length > 0 && values.every((value) => styleOf(value) !== styleOf(name.trim()));
  });
}
function isComment({ names }) {
  return /^\s*#(\s|$)/.test(names[0] ?? "");
}
function isProse({ names }) {
  return names.length > 1 && names.slice(1).every((name) => /^ \S|^$/.test(name)) && names[1] !== "";
}
function isSetApart(rows, at) {
  const gapBefore = (i) => (rows[i]?.line ?? 0) > (rows[i - 1]?.lastLine ?? 0) + 1;
  return gapBefore(at) && !gapBefore(at + 1);
}
function widthAt(rows, at) {
  return filledWidth(rows[at]?.names ?? []);
}
function below(rows, at, place) {
  return rows.slice(at + 1, at + 1 + EVIDENCE_ROWS).flatMap(({ names }) => names[place]?.trim() || []);
}
function mostly(values, fits) {
  return values.filter(fits).length * 2 > values.length;
}

// runner/sources/formats/csv-header.ts
var DELIMITERS = [",", ";", "	", "|"];
var HEAD_LINES = 2 * MAX_TITLE_ROWS;
async function findHeader(input, columns, takesAll = columns.length === 0) {
  return chooseHeader(input, readingsOf(input, await firstLines(input)), columns, takesAll);
}
function headerAmong(input, rows, columns) {
  const place = input.options.header_line === void 0 ? headerByShape(rows, true) : { at: 0, sure: true };
  return chooseHeader(input, [{ rows, ...place, fit: fitOf(rows, place.at) }], columns, columns.length === 0);
}
function chooseHeader(input, splits, columns, takesAll) {
  const declared = input.options.header_line;
  const tabbed = tabbedAmong(input, splits);
  const byShape = tabbed ?? splits.reduce((best, each) => each.fit > best.fit ? each : best);
  const named = declared === 0 ? void 0 : byNames(input, splits, byShape, input.expected ?? columns.flatMap(spellingsOf));
  const { rows, at } = named ?? byShape;
  const first = rows[at] ?? (declared === 0 ? noRow(columns) : void 0);
  if (!first || first.line !== (declared || first.line)) {
    if (declared === void 0) throw refusal(input, "the file has no header row", CUT_OFF_HINT);
    throw refusal(input, "there is no header on this line", `Correct \`header_line\` ${input.optionsAt}.`, declared);
  }
  if (first.unclosed) throw unclosedQuote(input, first.names.join(""), first.line);
  if (filledWidth(first.names) > MAX_COLUMNS) {
    throw refusal(input, `the header is over the limit of ${formatCount(MAX_COLUMNS)} columns`, void 0, first.line);
  }
  if (!named && !tabbed?.fit) warnOfDelimiter(input, first, byShape, splits);
  if (declared === void 0) warnOfLine(input, first, named ?? byShape, named !== void 0);
  const fields = first.names.slice(0, MAX_COLUMNS);
  const header = headerOf(fields, declared === 0 ? 0 : first.line, takesAll ? void 0 : columns);
  return {
    ...header,
    delimiter: first.delimiter,
    lastLine: declared === 0 ? first.line - 1 : first.lastLine,
    widths: { least: declared === 0 ? fields.length : header.written.length, most: fields.length }
  };
}
function noRow(columns) {
  return {
    delimiter: ",",
    line: 2,
    lastLine: 2,
    names: Array(Math.min(MAX_COLUMNS, Math.max(columns.length, widthByPlace(columns)))).fill("")
  };
}
function tabbedAmong(input, splits) {
  const tabbed = splits.find(({ rows }) => isTabbed(input, rows[0]?.delimiter));
  const isTable2 = ({ rows, at, fit }) => at === 0 && fit === rows.length;
  return tabbed?.fit === 0 && splits.some(isTable2) ? void 0 : tabbed;
}
function isTabbed({ file }, delimiter) {
  return delimiter === "	" && /\.(tsv|tab)(\.gz)?$/i.test(file);
}
async function startsWithRow(input) {
  const { rows, at } = readingsOf(input, await firstLines(input)).reduce(
    (best, each) => each.fit > best.fit ? each : best
  );
  return at === 0 && isRowOfDates(rows);
}
function readingsOf(input, lines) {
  const { delimiter: declared, header_line: line, escape } = input.options;
  const hinted = /^"?sep=(.)"?\s*$/i.exec(lines[0] ?? "")?.[1];
  const fixed = hinted ?? declared;
  return (fixed === void 0 ? DELIMITERS : [fixed]).map((delimiter, i) => {
    const rows = rowsOf(lines, line ? line - 1 : Number(hinted !== void 0), delimiter, escape === "\\");
    const cut = rows.findIndex((row, at2) => row.unclosed && (rows[at2 - 1]?.names.length ?? 0) > 1);
    const shaped = cut < 0 ? rows : rows.slice(0, cut);
    const usual = i === 0 || isTabbed(input, delimiter);
    const { at, sure } = line === void 0 ? headerByShape(shaped, usual) : { at: 0, sure: true };
    return { rows, at, sure, fit: fitOf(shaped, at) };
  });
}
function rowsOf(lines, from, delimiter, backslash) {
  const rows = [];
  for (let i = from; i < lines.length; i++) {
    const [line, text = ""] = [i + 1, lines[i]];
    let split = splitRecord(text, delimiter, backslash);
    if (!split) {
      const end = lines.findIndex((next, at) => at >= line && endsQuote(next, delimiter, backslash));
      const joined = end < 0 ? void 0 : splitRecord(lines.slice(i, end + 1).join("\n"), delimiter, backslash);
      if (joined && joined.stray === void 0) [split, i] = [joined, end];
    }
    const names = split?.fields ?? [text];
    if (!isBlank(names)) rows.push({ delimiter, line, lastLine: i + 1, names, unclosed: !split });
  }
  return rows;
}
function byNames({ options }, splits, byShape, known) {
  const keys = new Set(known.map(nameKey).filter(Boolean));
  const scoreOf = (row) => new Set(row?.names.map(nameKey).filter((key) => keys.has(key))).size;
  const share = (row) => scoreOf(row) / filledWidth(row.names);
  const fullAbove = ({ rows, at }) => rows.slice(0, at).filter(({ names }) => filledWidth(names) >= filledWidth(rows[at]?.names ?? []));
  let [best, most] = [byShape, scoreOf(byShape.rows[byShape.at])];
  for (const split of splits) {
    split.rows.slice(0, options.header_line === void 0 ? MAX_TITLE_ROWS + 1 : 1).forEach((row, at) => {
      if (scoreOf(row) <= most) return;
      const above = fullAbove({ ...split, at });
      const convincing = above.every((other) => share(other) < 0.5) && (share(row) > 0.5 || headsValues(split.rows, at));
      if (above.length === 0 || convincing) [best, most] = [{ ...split, at }, scoreOf(row)];
    });
  }
  return most > 0 ? { ...best, sure: fullAbove(best).length === 0 } : void 0;
}
function warnOfLine(input, { line }, { rows, at, sure }, named) {
  const place = { file: input.file, line };
  const title = rows[0]?.names.join(rows[0].delimiter) ?? "";
  if (!sure) {
    const message = `this line is taken for the header, and what is above it for a title: ${quoted(title)}`;
    input.warn({
      message,
      place,
      hint: `Set \`header_line\` ${input.optionsAt} to ${line} if that is right, and else to the header's line.`
    });
  }
  const rival = named ? void 0 : rivalBelow(rows, at);
  if (rival) {
    const message = `this line is taken for the header, though line ${rival.line} looks like one too`;
    input.warn({
      message,
      place,
      hint: `Set \`header_line\` ${input.optionsAt}: to ${rival.line}, or to ${line} if that is right.`
    });
  }
  const value = named || rival ? void 0 : valueInHeader(rows, at);
  if (value === void 0) return;
  input.warn({
    message: `this line is taken for the header, though ${quoted(value)} looks like a value`,
    place,
    hint: `Set \`header_line\` ${input.optionsAt}: to 0 if the file has no header, or to ${line} if this is it.`
  });
}
function warnOfDelimiter(input, header, chosen, splits) {
  if (splits.length > 1 && header.delimiter !== "	" && isTabbed(input, "	")) {
    return input.warn({
      message: `the file has no tabs, and is split at ${quoted(header.delimiter)}`,
      place: { file: input.file },
      hint: `Set \`delimiter\` ${input.optionsAt}: to ${quoted(header.delimiter)} if that is right, or to "\\t" for one column.`
    });
  }
  const splitsAlike = ({ rows, at, fit }) => chosen.fit > 0 ? fit === chosen.fit && !rows[at]?.names.some((name) => name.includes('"')) : rows.length > 2 && fitOf(rows, 1) === rows.length - 1;
  const rival = splits.find((each) => each !== chosen && splitsAlike(each))?.rows[0]?.delimiter;
  if (rival === void 0) return;
  const read = chosen.fit > 0 ? `is split at ${quoted(header.delimiter)}` : "is read as one column";
  input.warn({
    message: `the file ${read}, though ${quoted(rival)} also splits its rows evenly`,
    place: { file: input.file },
    hint: `Set \`delimiter\` ${input.optionsAt}: to ${quoted(header.delimiter)} if that is right.`
  });
}
async function firstLines(input) {
  const count = HEAD_LINES + (input.options.header_line ?? 0);
  let [text, ended] = ["", true];
  for await (const piece of readText(input)) {
    text += piece;
    ended = text.length <= MAX_RECORD_CHARACTERS && text.split("\n", count + 1).length <= count;
    if (!ended) break;
  }
  if (text.includes("\0")) throw refusal(input, "the file is not text", "Save it as CSV.");
  const lines = text.split("\n", count);
  const long = lines.findIndex((line) => line.length > MAX_RECORD_CHARACTERS);
  if (long < 0) return ended || lines.length === 1 ? lines : lines.slice(0, -1);
  throw refusal(
    input,
    `this row is over the limit of ${formatCount(MAX_RECORD_CHARACTERS)} characters`,
    void 0,
    long + 1
  );
}

// runner/sources/formats/open.ts
import { randomUUID } from "node:crypto";
import { mkdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

// runner/sources/load/paths.ts
function startsOf(paths) {
  return new Set(paths.flatMap((path) => [...path.matchAll(/\./g)].map(({ index }) => nameKey(path.slice(0, index)))));
}
function pathOpener(columns, partsOf2) {
  const starts = startsOf(columns.flatMap(spellingsOf));
  if (starts.size === 0) return (members) => members;
  const ownerOf = ownerFinder(columns);
  const open = (members) => members.flatMap((member) => {
    const [name, value] = member;
    const parts = starts.has(nameKey(name)) ? partsOf2(value) : void 0;
    if (!parts) return [member];
    const inner = open(parts.map(([step, part]) => [`${name}.${step}`, part]));
    return ownerOf(name) ? [member, ...inner.filter(([path]) => ownerOf(path))] : inner;
  });
  return open;
}

// runner/sources/formats/json-values.ts
var [NEWLINE, SPACE, QUOTE, COMMA, COLON, BACKSLASH] = [10, 32, 34, 44, 58, 92];
var [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [91, 93, 123, 125];
async function* jsonObjects(input) {
  let [line, startLine, depth, members] = [1, 1, 0, 0];
  let [inList, inString, escaped, empty] = [false, false, false, true];
  let held = "";
  for await (const piece of readText(input)) {
    const found = [];
    let start = 0;
    for (let i = 0; i < piece.length; i++) {
      const code = piece.charCodeAt(i);
      if (code === NEWLINE) {
        line++;
        inString = escaped = false;
      } else if (inString) {
        inString = escaped || code !== QUOTE;
        escaped = !escaped && code === BACKSLASH;
      } else if (code === OPEN_OBJECT || code === OPEN_LIST && depth > 0) {
        if (depth === 0) [start, startLine, empty, members] = [i, line, false, 0];
        if (++depth > MAX_JSON_DEPTH) {
          throw refusal(input, `this JSON is nested over the limit of ${MAX_JSON_DEPTH} levels`, void 0, line);
        }
      } else if (depth > 0) {
        inString = code === QUOTE;
        if (code === COLON) members++;
        if ((code === CLOSE_OBJECT || code === CLOSE_LIST) && --depth === 0) {
          found.push({ line: startLine, text: held + piece.slice(start, i + 1), members, isItem: inList });
          held = "";
        }
      } else if (code === (inList ? CLOSE_LIST : OPEN_LIST)) [inList, empty] = [!inList, false];
      else if (code > SPACE && code !== COMMA) {
        const seen = quoted(piece.slice(i, i + 30).split("\n")[0] ?? "");
        throw refusal(
          input,
          `expected a JSON object, and found ${seen}`,
          "The file must be an array of objects, or one object a line.",
          line
        );
      }
    }
    if (depth > 0) held += piece.slice(start);
    if (held.length > MAX_JSON_CHARACTERS) {
      const message = `this JSON object is over the limit of ${formatCount(MAX_JSON_CHARACTERS)} characters`;
      throw refusal(input, message, "Split it, or save its rows as JSON lines.", startLine);
    }
    yield found;
  }
  if (empty && !isJsonLines(input.file)) throw refusal(input, "the file is empty", CUT_OFF_HINT);
  if (depth > 0 && !inList && !held.trimEnd().includes("\n")) yield [{ line: startLine, text: held, unended: true }];
  else if (depth > 0 || inList) {
    const message = `the file is cut off: ${depth > 0 ? "the object that starts here" : "its array"} is never closed`;
    throw refusal(input, message, CUT_OFF_HINT, depth > 0 ? startLine : line);
  }
}
var TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d[\d.]*(?:[eE][-+]?\d+)?|-?Infinity|NaN/g;
var RISKY = /[\d.]{16}|\d[eE][-+]?\d{3}|NaN|Infinity/;
var NUMBER_MARK = "\uFDD0\uFDD1";
var MARKED = new RegExp(`"${NUMBER_MARK}([^"]*)"`, "g");
function parseExactly(text) {
  if (!RISKY.test(text)) return JSON.parse(text);
  const keep = (token) => token[0] !== '"' && RISKY.test(token) ? `"${NUMBER_MARK}${token}"` : token;
  return JSON.parse(text.replace(TOKEN, keep));
}
function spell(value) {
  if (typeof value === "object") return JSON.stringify(value).replace(MARKED, "$1");
  const text = String(value);
  return text.startsWith(NUMBER_MARK) ? text.slice(NUMBER_MARK.length) : text;
}
var [NUMERIC, NESTED] = [{ numeric: true }, { nested: true }];
function kindOf(value) {
  if (typeof value === "object") return NESTED;
  return typeof value === "number" || typeof value === "string" && value.startsWith(NUMBER_MARK) ? NUMERIC : void 0;
}
function isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function valueAt(document, path) {
  if (typeof document !== "object" || document === null) return void 0;
  const steps = path.split(".");
  for (let count = 1; count <= steps.length; count++) {
    const step = steps.slice(0, count).join(".");
    const key = Object.hasOwn(document, step) ? step : Object.keys(document).find((each) => nameKey(each) === nameKey(step));
    const inner = key === void 0 ? void 0 : Reflect.get(document, key);
    const found = count === steps.length ? inner : valueAt(inner, steps.slice(count).join("."));
    if (found !== void 0) return found;
  }
  return void 0;
}
function countMembers(value) {
  if (typeof value !== "object" || value === null) return 0;
  const inner = Object.values(value);
  return inner.reduce((count, each) => count + countMembers(each), Array.isArray(value) ? 0 : inner.length);
}

// runner/sources/formats/json.ts
function partsOf(value) {
  return typeof value === "object" ? Object.entries(value ?? {}) : void 0;
}
var MAX_REMEMBERED_KEYS = 1e3;
var MOST_SHARED_ITEMS = 100;
function holdsRows(value) {
  if (typeof value !== "object" || value === null) return false;
  const parts = Object.values(value);
  return parts.length > MOST_SHARED_ITEMS || Array.isArray(value) && parts.some(isObject) || parts.some(holdsRows);
}
var JsonTable = class {
  constructor(input, wanted) {
    this.input = input;
    this.wanted = wanted;
    this.names = wanted.map(({ name, paths: paths2 }) => paths2?.[0] ?? name);
    this.findOwner = ownerFinder(wanted);
    this.open = pathOpener(wanted, partsOf);
    const paths = [input.options.json_rows ?? "", ...wanted.flatMap(({ jsonPath = [] }) => jsonPath)];
    const taken = [{ name: "", aliases: paths }];
    const [open, isTaken] = [pathOpener(taken, partsOf), ownerFinder(taken)];
    this.leftAround = (document) => open(Object.entries(document)).filter(([path]) => !isTaken(path));
  }
  input;
  wanted;
  names;
  padded = false;
  decimalPoint = "usually";
  /** The keys met so far, each with its column. */
  seen = /* @__PURE__ */ new Map();
  findOwner;
  open;
  /** What no column takes of the documents around the rows, by its path, and whether that is ever a table of its own. */
  around = /* @__PURE__ */ new Map();
  leftAround;
  hasRepeats = false;
  /** The keys in the rows that have been read. */
  keys() {
    return [...this.seen.keys()];
  }
  /** Whether `keys` may have left some out. */
  hasMoreKeys() {
    return this.seen.size >= MAX_REMEMBERED_KEYS;
  }
  async *rows() {
    for await (const batch of jsonObjects(this.input)) yield batch.flatMap((object) => this.rowsOf(object));
    if (this.seen.size > 0) checkColumns(this.input, this.wanted, this.keys());
    this.input.drift?.newColumns(this.input, [...this.around.keys()]);
  }
  rowsOf({ line, text, members, unended }) {
    const rowsPath = this.input.options.json_rows;
    let document;
    try {
      document = parseExactly(text);
    } catch (error) {
      const detail = messageOf(error).replace(/ in JSON at position.*|, .* is not valid JSON$/s, "");
      const reason = unended ? `${CUT_OFF} inside this object` : `this object is not valid JSON: ${detail}`;
      if (rowsPath === void 0) return [{ line, values: [], text, fault: reason }];
      throw refusal(this.input, reason, CUT_OFF_HINT, line);
    }
    if (!this.hasRepeats && countMembers(document) !== members) {
      this.hasRepeats = true;
      const message = "an object has a key twice, and only its last value is read";
      this.input.warn({ message, place: { file: this.input.file, line }, hint: "Remove or rename one of the two." });
    }
    if (rowsPath === void 0) return [this.row(Object.entries(document), line, text)];
    for (const [path, value] of this.leftAround(document))
      if (this.around.size < MAX_REMEMBERED_KEYS) this.around.set(path, this.around.get(path) || holdsRows(value));
    const shared = this.wanted.flatMap(({ name, jsonPath = [] }) => {
      const value = jsonPath.map((path) => valueAt(document, path)).find((each) => each !== void 0);
      return value === void 0 ? [] : [[name, value]];
    });
    return this.records(document, rowsPath, text, line).map((record) => this.row([...record, ...shared]));
  }
  /** The rows within a document: a list of objects, or an object of lists with one item a row. */
  records(document, path, text, line) {
    const rows = valueAt(document, path);
    if (Array.isArray(rows) && rows.every(isObject)) return rows.map((row) => Object.entries(row));
    if (!isObject(rows)) {
      const hint = `It starts: ${text.slice(0, 200).replace(/\s+/g, " ")}
If that is the error of a failed download, get the file again.`;
      throw refusal(this.input, `this JSON has no rows under "${path}"`, hint, line);
    }
    const lists = Object.entries(rows).filter(([key]) => this.ownerOf(key));
    const lengths = lists.map(([, list]) => Array.isArray(list) ? list.length : void 0);
    if (lengths.some((length) => length === void 0 || length !== lengths[0])) {
      const sizes = lists.map(([key], i) => `${key} ${lengths[i] === void 0 ? "is no list" : `has ${lengths[i]}`}`);
      throw refusal(this.input, `the lists under "${path}" differ in length: ${sizes.join(", ")}`, CUT_OFF_HINT, line);
    }
    return Array.from({ length: lengths[0] ?? 0 }, (_, i) => lists.map(([key, list]) => [key, list[i]]));
  }
  row(own, line, text) {
    const members = this.open(own);
    const ranks = [];
    for (const [key] of members) {
      const owner = this.ownerOf(key);
      if (owner) ranks[owner.column] = Math.min(owner.rank, ranks[owner.column] ?? Infinity);
    }
    const values = [];
    const cells = [];
    for (const [key, value] of members) {
      const owner = this.ownerOf(key);
      if (!owner || value === null || owner.rank !== ranks[owner.column]) continue;
      const spelled = spell(value);
      cells[owner.column] = kindOf(value);
      if ((values[owner.column] ??= spelled) !== spelled)
        return { line, text, values, fault: `the object has two values for ${key}` };
      if (new RegExp("\\p{Surrogate}", "u").test(spelled)) return { line, text, values, fault: `${key} holds half of a character` };
    }
    return { line, text, values, cells };
  }
  ownerOf(key) {
    const known = this.seen.get(key);
    if (known || this.seen.has(key)) return known;
    const owner = this.findOwner(key);
    if (owner || this.seen.size < MAX_REMEMBERED_KEYS) this.seen.set(key, owner);
    return owner;
  }
};

// runner/sources/formats/open.ts
async function openParts(input, columns, context) {
  if (!isArchiveName(input.file)) return [await openPart(input, columns, context)];
  checkIsData(input);
  const { unpackData } = await import("./archive-VFTBLWBR.mjs");
  const members = await unpackData(input, columns, context);
  if (!members) return [await openShapes(input, columns)];
  const parts = [];
  for (const member of members) parts.push(await openPart(member, columns, context));
  return parts;
}
async function withParts(input, columns, duck, work) {
  const scratch = join(tmpdir(), `taxi-${randomUUID()}`);
  try {
    return await work(await openParts(input, columns, { duck, scratch }));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
function namingFile(input, error) {
  const isRefusal = error instanceof TaxiError && error.problems.every(({ place }) => place);
  const message = messageOf(error);
  if (isRefusal || error instanceof Interrupted || /out of memory|no space left|quota/i.test(message)) return error;
  const hint = codeOf(error) === "EACCES" ? "Give this user the right to read it." : "Export it again, or move it away.";
  return new Failure(
    { message: `the file cannot be read: ${withoutTrace(message)}`, place: { file: input.file }, hint },
    { cause: error }
  );
}
function namesOf(part) {
  return "parquet" in part ? part.parquet.fields.map(({ name }) => name) : part.table.names;
}
function scratchFile({ scratch }, ending) {
  mkdirSync(scratch, { recursive: true });
  return join(scratch, `${randomUUID()}.${ending}`);
}
function isJsonName(file) {
  return /\.(json|jsonl|ndjson)(\.gz)?$/i.test(file);
}
function isArchiveName(file) {
  return /\.zip$/i.test(file);
}
function isWorkbookName(file) {
  return /\.xls[xm]$/i.test(file);
}
async function openPart(input, columns, context) {
  checkIsData(input);
  if (isDatabase(input.path)) {
    const { exportTable } = await import("./database-4TXWSQVW.mjs");
    return { input, parquet: await exportTable(input, columns, scratchFile(context, "parquet"), context.duck) };
  }
  if (isParquet(input)) {
    return { input, parquet: await withSession(context.duck, [], (session) => describeParquet(session, input), true) };
  }
  const hasBlobs = isSqlite(input.path);
  const isReadable = ({ native: native2, type }) => !native2 || hasBlobs && type === "BLOB" || jsonShapeOf(native2) !== void 0;
  const native = columns.find((column) => !isReadable(column));
  if (native) {
    const message = `column ${native.name} is declared as ${native.type}, which only Parquet and DuckDB files hold`;
    throw refusal(input, message, "Declare it as varchar, and cast it in a model.");
  }
  if (hasBlobs)
    return {
      input,
      table: (await import("./sqlite-Y6NIN273.mjs")).openSqliteTable(input, columns, scratchFile(context, "sqlite"))
    };
  if (await holdsShapes(input, columns)) return openShapes(input, columns);
  if (isJsonName(input.file)) return { input, table: new JsonTable(input, columns) };
  if (isWorkbookName(input.file)) return (await import("./table-DCGNL6MU.mjs")).openSheet(input, columns);
  const header = await findHeader(input, columns);
  return { input, table: csvTable(input, header), header };
}
async function openShapes(input, columns) {
  return { input, table: await (await import("./table-MZIQ2ULC.mjs")).shapesTable(input, columns) };
}
async function holdsShapes(input, columns) {
  if (input.options.json_rows !== void 0) return false;
  if (/\.geojsonl?(\.gz)?$/i.test(input.file)) return true;
  if (!isJsonName(input.file) || columns.length > 0 && !ownerFinder(columns)("geometry")) return false;
  for await (const start of readText(input)) return /"FeatureCollection"|"features"\s*:\s*\[/.test(start);
  return false;
}

export {
  splitRecord,
  spareNames,
  headerOf,
  widthByPlace,
  tellOfUnnamed,
  CLOSING_ROWS,
  MARKED_TOTALS,
  closingTotal,
  warnOfTotal,
  csvTable,
  tellsEmptyFromNull,
  rowsBelow,
  belowLine,
  plainNumber,
  canonicalNumber,
  fitsDouble,
  noiseOf,
  plainPattern,
  exactDigits,
  lossOfNumber,
  numberReader,
  ORDER_WORDS,
  MONTHS,
  parseTime,
  secondsOf,
  OUT_OF_RANGE,
  shifted,
  timeReader,
  NO_VALUE,
  findHeader,
  headerAmong,
  startsWithRow,
  pathOpener,
  jsonObjects,
  parseExactly,
  spell,
  kindOf,
  isObject,
  valueAt,
  JsonTable,
  openParts,
  withParts,
  namingFile,
  namesOf,
  scratchFile,
  isJsonName,
  isArchiveName,
  isWorkbookName
};
