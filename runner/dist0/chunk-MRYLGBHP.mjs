import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  settleConventions
} from "./chunk-W7S64X7A.mjs";
import {
  canonicalNumber,
  parseTime,
  plainNumber
} from "./chunk-UMVPXI54.mjs";
import {
  quoted
} from "./chunk-UQZOTC7H.mjs";

// runner/sources/values/infer-numbers.ts
var MOST_SPELLINGS = 5e5;
var NumberTally = class {
  spellings = /* @__PURE__ */ new Map();
  currencies = /* @__PURE__ */ new Set();
  doubts = {};
  seen = /* @__PURE__ */ new Set();
  wholeDigits = 1;
  places = 0;
  fewestPlaces = Infinity;
  mostPaddedPlaces = 0;
  /** `plain` is `text` in plain digits. `otherMark` says that it is a number only with the mark that the file does not use. */
  add(text, plain, otherMark, line) {
    const [, whole = "", fraction = "", exponent] = /^-?(\d*)\.?(\d*)(e.*)?$/i.exec(plain) ?? [];
    const value = canonicalNumber(plain);
    const doubt = (kind, why) => this.doubts[kind] ??= { why, line };
    const currency = /[$€£]/.exec(text)?.[0];
    if (currency) this.currencies.add(currency);
    if (this.currencies.size > 1) doubt("list", `it has amounts in ${[...this.currencies].join(" and ")}`);
    if (otherMark) doubt("list", `${quoted(text)} may be a list`);
    if (!text.includes(whole)) {
      if (fraction === "") doubt("grouped", `${quoted(text)} may be a list or a code`);
      else this.seen.add("amount");
    }
    if (whole.length % 3 !== 0) this.seen.add("count");
    if (/[)-]$/.test(text)) doubt("signed", `${quoted(text)} may not be a negative number`);
    if (text.startsWith("+")) doubt("plus", `${quoted(text)} may be a code, since no value has a minus or a fraction`);
    if (plain.startsWith("-")) this.seen.add("negative");
    if (exponent) this.seen.add("exponent");
    if (exponent || /[1-9]/.test(fraction)) this.seen.add("fraction");
    else if (whole.length > 15) this.seen.add("longWhole");
    if (Math.abs(Number(plain)) >= 2 ** 31) this.seen.add("big");
    if (canonicalNumber(String(Number(plain))) !== value) {
      this.seen.add("overDouble");
      if (fraction === "" || canonicalNumber(Number(plain).toPrecision(17)) !== value) this.seen.add("noDouble");
    }
    this.wholeDigits = Math.max(this.wholeDigits, whole.length);
    this.places = Math.max(this.places, fraction.length);
    if (exponent) return;
    const earlier = this.spellings.get(value);
    if (!earlier && this.spellings.size < MOST_SPELLINGS) this.spellings.set(value, { text, fraction });
    if (earlier && earlier.fraction !== fraction) {
      doubt(/[1-9]/.test(fraction) ? "merged" : "whole", `${quoted(earlier.text)} and ${quoted(text)} are one number`);
    }
    if (fraction !== "") this.fewestPlaces = Math.min(this.fewestPlaces, fraction.length);
    if (/[1-9]0+$/.test(fraction)) {
      doubt("padded", `${quoted(text)} loses its last zero`);
      this.mostPaddedPlaces = Math.max(this.mostPaddedPlaces, fraction.length);
    }
  }
  /** `marked` says that a decimal mark is declared, and with it that the other one groups thousands. */
  verdict(marked, lenient) {
    const { list, plus, grouped, signed, merged, whole, padded } = this.doubts;
    const money = this.currencies.size > 0 || this.seen.has("amount");
    if (plus && !money && this.places === 0 && !this.seen.has("negative"))
      return { type: "varchar", doubt: lenient ? plus : void 0 };
    const ungrouped = marked ? void 0 : grouped;
    const against = list ?? (money ? void 0 : (lenient ? void 0 : merged) ?? ungrouped ?? (this.places > 0 ? void 0 : signed));
    if (against) return { type: "varchar", doubt: against };
    const uneven = this.mostPaddedPlaces > this.fewestPlaces ? padded : void 0;
    const type = this.type();
    if (type === "varchar") return { type };
    return {
      type,
      numbers: this.shape(),
      doubt: money ? void 0 : lenient ? merged ?? (this.seen.has("count") ? void 0 : grouped) : uneven ?? whole
    };
  }
  shape() {
    const { seen, wholeDigits, places } = this;
    const inCents = places === 2 && (this.fewestPlaces === 2 || this.currencies.size > 0);
    return {
      wholeDigits,
      places,
      floating: seen.has("exponent"),
      fitsDouble: !seen.has("noDouble"),
      fixed: !seen.has("exponent") && (places === 0 || inCents),
      padded: !seen.has("fraction"),
      currency: [...this.currencies][0]
    };
  }
  type() {
    const { seen, wholeDigits, places } = this;
    if (!seen.has("fraction")) return seen.has("big") ? "bigint" : "integer";
    if (seen.has("longWhole")) return "varchar";
    if (!seen.has("overDouble")) return "double";
    return seen.has("exponent") || wholeDigits + places > 38 ? "varchar" : `decimal(${wholeDigits + places},${places})`;
  }
};

// runner/sources/values/infer.ts
var CODE = /^[-+]?0\d|^\d+e\d+$|^\+\d{1,3}(( \d+){2,}|\.\d{7,})$/i;
var FAMILIES = [["number"], ["date", "timestamp"], ["timestamptz"], ["boolean"]];
async function inferTypes(input, table, places, numbers) {
  if (places.length === 0) return { types: /* @__PURE__ */ new Map() };
  const decimalMark = await markFor(input, table, places, numbers);
  const markers = /* @__PURE__ */ new Set(["", ...input.options.null_values ?? []]);
  const tallies = new Map(places.map((place) => [place, new Tally(decimalMark, input.options)]));
  for await (const batch of table.rows()) {
    for (const { values, line } of batch) {
      for (const [place, tally] of tallies) {
        const text = values[place]?.trim() ?? "";
        if (!markers.has(text)) tally.add(text, line);
      }
    }
  }
  const types = /* @__PURE__ */ new Map();
  for (const [place, tally] of tallies) {
    const { type, doubt, slip } = tally.verdict();
    types.set(place, type);
    if (!doubt) continue;
    input.warn({
      message: `column ${table.names[place]} is read as ${type === "varchar" ? "text because" : "numbers, though"} ${doubt.why}`,
      place: { file: input.file, line: doubt.line },
      hint: `${slip ? "Correct the value, or declare" : "Declare"} the column in \`column_types\` ${input.optionsAt}.`
    });
  }
  return { types, decimalMark };
}
async function markFor(input, table, places, declared) {
  const markOf = async (numbers) => (await settleConventions(input, table, { numbers, times: [] })).decimalMark;
  if (await markOf(declared) === ",") return ",";
  const mark = await markOf(places);
  if (mark !== "," || table.decimalPoint !== "usually") return mark;
  const isAmount = (text) => /[$€£]|[.'’\s]\d{3},/.test(text) && plainNumber(text, ",") !== void 0 && plainNumber(text, ".") === void 0;
  for await (const batch of table.rows()) {
    if (batch.some(({ values }) => places.some((place) => isAmount(values[place]?.trim() ?? "")))) return ",";
  }
  return ".";
}
var Tally = class {
  /** `lenient` takes `1.1` beside `1.10` for numbers. It is for a declaration that a person will read. */
  constructor(mark, options, lenient = false) {
    this.mark = mark;
    this.options = options;
    this.lenient = lenient;
  }
  mark;
  options;
  lenient;
  kinds = /* @__PURE__ */ new Set();
  numbers = new NumberTally();
  firstWord;
  /** How many more values have a type than have none. */
  lead = 0;
  /** Gives the value's kind. A `numeric` one is a number by its cell's type, and has a decimal point. */
  add(text, line, numeric = false) {
    const kind = this.kindOf(text, numeric ? "." : this.mark, line);
    this.kinds.add(kind);
    this.again(kind);
    if (kind === "word") this.firstWord ??= { why: `of ${quoted(text)}`, line };
    return kind;
  }
  /** Counts a value that has been added before. */
  again(kind) {
    this.lead += kind === "word" ? -1 : 1;
  }
  verdict() {
    const family = FAMILIES.find((types) => [...this.kinds].every((kind) => types.includes(kind)));
    const type = family?.findLast((each) => this.kinds.has(each)) ?? "varchar";
    if (type === "number") return this.numbers.verdict(this.options.decimal_mark !== void 0, this.lenient);
    return { type, doubt: this.lead > 0 && !this.kinds.has("code") ? this.firstWord : void 0, slip: true };
  }
  kindOf(text, mark, line) {
    if (/^(true|false)$/i.test(text)) return "boolean";
    const own = plainNumber(text, mark ?? ".");
    const number = own ?? (mark === "," ? void 0 : plainNumber(text, ","));
    if (number !== void 0) {
      if (CODE.test(text) || number.replace(/e.*|\D/gi, "").replace(/^0+/, "").length > 18) return "code";
      this.numbers.add(text, number, own === void 0 && mark !== void 0, line);
      return "number";
    }
    const time = parseTime(text);
    if (!time) return "word";
    if (time.shortYear && !this.options.date_order || /[.,]\d{6}0*[1-9]/.test(text)) return "code";
    if (time.clock === void 0) return "date";
    const { timezone, offsets } = this.options;
    return time.offsetSeconds === void 0 || timezone !== void 0 || offsets === "ignore" ? "timestamp" : "timestamptz";
  }
};

export {
  inferTypes,
  markFor,
  Tally
};
