import { sqlType } from '../../base/columns.ts';
import { type Dialect, quoteText } from '../../base/sql.ts';
import type { Input } from '../formats/input.ts';
import { digitsOf, isNumberType, isTimeType } from '../declare/types.ts';
import { numberMarkers } from '../values/cell.ts';
import { type DecimalMark, exactDigits, fitsDouble, noiseOf, plainPattern } from '../values/numbers.ts';
import type { TimeForm } from '../values/time-forms.ts';
import { zoneOf } from '../values/zones.ts';

/** A column of a file: its name in a query, and DuckDB's name for its type. */
export interface Field {
  readonly sql: string;
  readonly type: string;
  /** Whether the type was declared by whoever wrote the values, so that a NaN is meant as one. */
  readonly declared?: boolean;
  /** For a text of numbers, unless it is a point. With `none`, only whole numbers are plain. */
  readonly decimalMark?: DecimalMark | 'none';
  /** For a text of numbers: whether leading zeros are plain, since their loss has been said or is not to be. */
  readonly padded?: boolean;
  /** For a text of times: the forms that are plain beside ISO's. */
  readonly timeForms?: readonly TimeForm[];
}

export interface Conversion {
  readonly value: string;
  /** Given the name of the value: true when it is exactly what the field holds. Unset when it always is. */
  readonly exact?: (value: string) => string;
  /** Whether a value that is not exact may still be readable, such as "$1.50". */
  readonly partial?: boolean;
  /** For a text: the pattern of those that are exact with no further test. */
  readonly sure?: { readonly text: string; readonly pattern: string };
}

export const NUMBER = /^(U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER|DOUBLE|FLOAT|DECIMAL\([\d,]+\))$/;
const FLOATING = /^(DOUBLE|FLOAT)$/;

/** SQL that reads a field as a type, for the values that the careful reading is sure to read alike and without a word. */
export function convert(input: Input, field: Field, type: string, dialect: Dialect): Conversion {
  const { sql, type: from } = field;
  const to = sqlType(type, dialect);
  if (from === '"NULL"') return { value: `cast(null as ${to})` };
  if (from === 'BOOLEAN' && type === 'boolean') return { value: sql };
  if (isNumberType(type) && NUMBER.test(from)) {
    if (!goesByText(from, type)) return fromNumber(input, field, type, dialect);
  } else if (from === 'TIMESTAMP WITH TIME ZONE') {
    if (input.options.offsets === 'ignore' && isTimeType(type)) {
      return convert(input, { sql: `timezone('UTC', ${sql})`, type: 'TIMESTAMP' }, type, dialect);
    }
    if (type === 'timestamp') return { value: sql };
    if (type === 'timestamp_ntz' && input.options.timezone) return { value: `timezone(${zoneOf(input)}, ${sql})` };
  } else if (isTimeType(type) && /^(DATE|TIMESTAMP\w*)$/.test(from)) {
    const clock = `cast(${sql} as timestamp)`;
    const value =
      type === 'date'
        ? `cast(${clock} as date)`
        : type === 'timestamp'
          ? `timezone(${zoneOf(input)}, ${clock})`
          : clock;
    const isFine = from === 'TIMESTAMP_NS';
    const tests = [
      type === 'date' && `${value} is not distinct from ${clock}`,
      isFine && `coalesce(epoch_ns(${sql}) % 1000 = 0, true)`,
    ];
    const exact = tests.filter(Boolean).join(' and ');
    return { value, exact: exact ? () => exact : undefined, partial: isFine };
  }
  return fromText(input, field, type, dialect);
}

/** Whether a cast between these two types of number could give other digits than the number's text has. */
export function goesByText(from: string, type: string): boolean {
  if (FLOATING.test(from)) return type !== 'long' && !fitsDouble(type);
  return !digitsOf(type) && Number(/^DECIMAL\((\d+)/.exec(from)?.[1] ?? 0) > exactDigits(type);
}

/** A field as the text that the careful reading starts from. As a number, a float has all the digits of its value. */
export function asText({ sql, type }: Field, asNumber = false): string {
  if (type === 'FLOAT' && asNumber) return asText({ sql: `cast(${sql} as double)`, type: 'DOUBLE' });
  if (type === 'VARCHAR') return sql;
  if (type === 'BLOB') return `coalesce(try(decode(${sql})), cast(${sql} as varchar))`;
  // Its own cast would go by the session's time zone.
  if (type === 'TIMESTAMP WITH TIME ZONE') return `cast(timezone('UTC', ${sql}) as varchar) || '+00'`;
  // pandas turns a column of codes into doubles as soon as one is missing.
  if (FLOATING.test(type))
    return String.raw`replace(regexp_replace(cast(${sql} as varchar), '\.0$|^-(nan)', '\1'), 'nan', 'NaN')`;
  return `cast(${sql} as string)`;
}

/** Parquet's statistics leave NaN out, and by them DuckDB rules out `isnan`, or a comparison with NaN, unseen. */
export function isNotANumber(sql: string, dialect: Dialect = 'duckdb'): string {
  return dialect === 'spark' ? `isnan(${sql})` : `(not isfinite(${sql}) and not isinf(${sql}))`;
}

/** SQL for whether a stored number stands for no value. Undefined if none does. */
function isMarked(input: Input, { sql, type }: Field, dialect: Dialect, withNaN = true): string | undefined {
  const markers = numberMarkers(input).map((marker) => `cast('${marker}' as double)`);
  const tests = [
    markers.length > 0 && `cast(${sql} as double) in (${markers.join(', ')})`,
    withNaN && FLOATING.test(type) && input.options.null_values?.includes('NaN') && isNotANumber(sql, dialect),
  ].filter(Boolean);
  return tests.length > 0 ? `(${tests.join(' or ')})` : undefined;
}

function fromNumber(input: Input, field: Field, type: string, dialect: Dialect): Conversion {
  const { sql, type: from, declared } = field;
  const floating = FLOATING.test(from);
  const places = digitsOf(type)?.places;
  const source = from === 'FLOAT' && places !== undefined ? `cast(${sql} as double)` : sql;
  // A double halfway between two floats would be rounded the other way than its text.
  const digits = from === 'DOUBLE' && type === 'float' ? `cast(${sql} as string)` : source;
  const cast = `try_cast(${digits} as ${sqlType(type)})`;
  // No integer or decimal is NaN, so their casts need no test for it.
  const [marked, castable] = [isMarked(input, field, dialect), isMarked(input, field, dialect, places === undefined)];
  const value = castable ? `case when not ${castable} then ${cast} end` : cast;
  if (from === sqlType(type) && (!floating || declared)) return { value };

  const size = `abs(cast(${sql} as double))`;
  // Beyond this size a floating type has gaps between its whole numbers, and the careful reading says what is lost.
  const isNarrowed = places === undefined && (floating ? from === 'DOUBLE' && type === 'float' : mayExceed(from, type));
  const limit = isNarrowed ? exactDigits(type) : floating && type === 'long' ? exactDigits('double') : undefined;
  const keeps = (name: string): string => {
    if (places === undefined) {
      const isFinite = dialect === 'spark' ? `${size} < cast('inf' as double)` : `isfinite(${sql})`;
      return floating ? `${isFinite}${isNarrowed ? ` and (${name} <> 0 or ${sql} = 0)` : ''}` : 'true';
    }
    if (from.includes('INT')) return 'true';
    if (places === 0 || !floating) return `${name} = ${source}`;
    return `case when round(${source}, ${places}) = ${source} then true else ${isNoise(name, source, places)} end`;
  };
  const absent = marked ? `(${sql} is null or ${marked})` : `${sql} is null`;
  const fits = limit === undefined ? '' : ` and ${size} < 1e${limit}`;
  return {
    value,
    exact: (name) => `case when ${name} is null then ${absent} else ${keeps(name)}${fits} end`,
    // A decimal with more places may hold the noise of a double.
    partial: limit !== undefined || Number(/,(\d+)\)$/.exec(from)?.[1]) > (places || Infinity),
  };
}

function mayExceed(from: string, type: string): boolean {
  return from.includes('INT') && (/BIG|HUGE/.test(from) || (type === 'float' && from.includes('INTEGER')));
}

/** As the careful reading tells noise: whether the decimal `name` is what the double `written` stands for. */
function isNoise(name: string, written: string, places: number): string {
  const back = `cast(${name} as double)`;
  const { absolute, relative } = noiseOf(places);
  return `(abs(${back} - ${written}) <= ${absolute} + abs(${written}) * ${relative}
    or (abs(${written}) < 1e${7 - places} and cast(${back} as float) = ${written}))`;
}

function fromText(input: Input, field: Field, type: string, dialect: Dialect): Conversion {
  const text = asText(field, isNumberType(type));
  const markers = input.options.null_values?.map((marker) => quoteText(marker, dialect)) ?? [];
  // A target's default collation must not make `na` a marker.
  const exactly = dialect === 'duckdb' ? `(${text}) collate "binary"` : text;
  const byValue = isNumberType(type) && NUMBER.test(field.type) ? isMarked(input, field, dialect) : undefined;
  const isValue = `${exactly} not in (${markers.join(', ')})${byValue ? ` and not ${byValue}` : ''}`;
  const unmarked = markers.length > 0 ? `case when ${isValue} then ${text} end` : text;
  if (type === 'string') return { value: unmarked };

  const { value, plain, sure } = isNumberType(type)
    ? numberFromText(field, text, unmarked, type)
    : otherFromText(field, text, unmarked, type);
  return {
    value: type === 'timestamp' ? `timezone(${zoneOf(input)}, ${value})` : value,
    exact: (name) => `case when ${name} is null then (${unmarked}) is null else ${plain(name)} end`,
    partial: true,
    sure,
  };
}

/** `plain` is given the name of a value that is not null. */
interface FromText extends Pick<Conversion, 'value' | 'sure'> {
  plain(name: string): string;
}

function numberFromText({ decimalMark = '.', padded }: Field, text: string, unmarked: string, type: string): FromText {
  const mark = decimalMark === 'none' ? undefined : decimalMark;
  const pointed = mark === ',' ? `replace(${unmarked}, ',', '.')` : unmarked;
  const pattern = plainPattern(type, mark, padded);
  const fits = (some: string): string => `regexp_full_match(${text}, ${quoteText(some)})`;
  const places = digitsOf(type)?.places;
  const withExponent = String.raw`-?[1-9](?:[${mark}]\d{1,20})?[eE](?:-[012]?\d|\+0?\d)`;
  const longFraction = String.raw`-?(?:0|[1-9]\d{0,14})[${mark}]\d{1,40}`;
  const otherwise = (name: string): string => {
    if (!mark) return 'false';
    if (places === undefined) return fits(withExponent);
    const written = `try_cast(${pointed} as double)`;
    if (places === 0) return fits(String.raw`-?[1-9][eE]\+0?\d`);
    return `${fits(`${longFraction}|${withExponent}`)} and abs(${written}) < 1e${14 - places} and ${isNoise(name, written, places)}`;
  };
  return {
    value: `try_cast(${pointed} as ${sqlType(type)})`,
    plain: (name) => `case when ${fits(pattern)} then true else ${otherwise(name)} end`,
    sure: { text, pattern },
  };
}

function otherFromText({ timeForms = [] }: Field, text: string, unmarked: string, type: string): FromText {
  const cast = `try_cast(${unmarked} as ${type === 'timestamp' ? 'timestamp' : sqlType(type)})`;
  const plain = plainSpelling(text, type);
  if (timeForms.length === 0) return { value: cast, plain: () => plain };
  const forms = timeForms.map(({ pattern, format }) => {
    const parsed = `cast(try_strptime(${unmarked}, ${quoteText(format)}) as ${type === 'date' ? 'date' : 'timestamp'})`;
    return `when regexp_full_match(${text}, ${quoteText(pattern)}) then ${parsed}`;
  });
  // With several forms, the value itself is null for a text in none of them.
  return { value: `case ${forms.join(' ')} when ${plain} then ${cast} end`, plain: () => 'true' };
}

const DAY = String.raw`(?:[1-9]\d{3}|0[1-9]\d\d|00[1-9]\d|000[1-9])-\d\d-\d\d`;

/** The spellings that DuckDB's cast reads with nothing lost. It would take the year 0000 for 1 BC, and 24:00 for the next day. */
function plainSpelling(text: string, type: string): string {
  const clock = String.raw`(?:[ T](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,6}0{0,6})?)?)?`;
  const pattern = type === 'boolean' ? '(?i)true|false|t|f|yes|no|y|n|1|0' : type === 'date' ? DAY : DAY + clock;
  return `regexp_full_match(${text}, ${quoteText(pattern)})`;
}
