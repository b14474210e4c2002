// DuckDB SQL that reads the values in a file which PostgreSQL's COPY wrote as text.
import { type Column, sqlType, typeName } from '../base/columns.ts';
import { quoteText } from '../base/sql.ts';
import { equalOf, type PgColumn } from './columns.ts';

const WHOLE = /^(int[248]|oid)$/;
/** COPY writes their values with no backslash. */
const PLAIN = /^(bool|int[248]|oid|float[48]|numeric|date|timestamp(tz)?|time(tz)?|interval|uuid)$/;
const ESCAPES = { b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };

/** SQL for the value of a `field` as `column`, which fails at one that would change. Undefined if none could be read so. */
export function fromText(field: string, from: PgColumn, column: Column): string | undefined {
  const text = PLAIN.test(from.kind) && !from.isArray ? field : unescaped(field);
  const type = typeName(column);
  if (type === 'VARCHAR') return text;
  const refusal = (value: string, why: string): string =>
    `error(${quoteText(`column ${column.name}: "`)} || left(${value}, 80) || ${quoteText(`" ${why}`)})`;
  const checked = (value: string, to: string): string | undefined => {
    const read = to === 'VARCHAR' ? value : convert(value, from, to);
    return read === value
      ? read
      : read && `case when ${value} is not null then coalesce(${read}, ${refusal(value, `does not fit ${to}`)}) end`;
  };
  if (!from.isArray) return checked(text, type);

  const element = type.endsWith('[]') ? checked('item', type.slice(0, -2)) : undefined;
  const parts = String.raw`regexp_extract_all(${text}[2:-2], '(?s)"(?:[^"\\]|\\.)*"|[^,]+')`;
  const unquoted = String.raw`case when prefix(part, '"') then regexp_replace(part[2:-2], '(?s)\\(.)', '\1', 'g')
    when not regexp_full_match(part, 'NULL') then part end`;
  return (
    element &&
    `case when prefix(${field}, '{{') or prefix(${field}, '[') then ${refusal(text, 'has several dimensions or bounds of its own, which a list has not')}
      else cast(list_transform(list_transform(${parts}, lambda part: ${unquoted}), lambda item: ${element}) as ${type}) end`
  );
}

function unescaped(field: string): string {
  const part = Object.entries(ESCAPES).reduce(
    (inner, [letter, code]) => `replace(${inner}, '\\${letter}', chr(${code}))`,
    'piece',
  );
  return String.raw`(case when contains(${field}, '\')
    then array_to_string(list_transform(string_split(${field}, '\\'), lambda piece: ${part}), '\') else ${field} end)`;
}

/** Null for a value that does not fit. */
function convert(text: string, from: PgColumn, to: string): string | undefined {
  const { kind, size } = from;
  const cast = (value: string, type = to): string => `try_cast(${value} as ${type})`;
  const places = /^(TINYINT|SMALLINT|INTEGER|U?(BIG|HUGE)INT)$/.test(to)
    ? 0
    : Number(/^DECIMAL\(\d+,(\d+)\)$/.exec(to)?.[1]);
  if ((WHOLE.test(kind) || kind === 'numeric') && places >= 0) {
    // A cast would round.
    const isSafe = WHOLE.test(kind) || (size !== undefined && size.places <= places);
    return isSafe
      ? cast(text)
      : String.raw`case when regexp_full_match(${text}, '-?\d+(\.\d{0,${places}}0*)?') then ${cast(text)} end`;
  }
  if (to === 'DOUBLE' && /^(numeric|float4|int[24])$/.test(kind)) return cast(text);
  const equal = equalOf(from).toUpperCase();
  if (equal === 'VARCHAR') return to.startsWith('ENUM(') || to === 'JSON' ? cast(text) : undefined;
  if (to !== (equal === 'TIMETZ' ? 'TIME WITH TIME ZONE' : equal)) return undefined;

  const inEra = (value: string): string =>
    String.raw`case when suffix(${text}, 'BC') then regexp_replace(${value}, '^(\S+)(.*) BC$', '\1 (BC)\2') else ${value} end`;
  if (kind === 'date' || kind === 'timestamp') return cast(inEra(text));
  // A cast to a time with a zone would go through the calendar of the session, and takes far longer.
  if (kind === 'timestamptz')
    return `case when suffix(${text}, 'infinity') then ${cast(text)}
      else make_timestamptz(epoch_us(${cast(inEra(`replace(${text}, '+00', '')`), sqlType('timestamp_ntz'))})) end`;
  if (kind === 'bytea') return `unhex(${text}[3:])`;
  return kind === 'interval' ? `try(${interval(text)})` : cast(text);
}

/** As `1 year -2 mons +3 days -04:05:06.7`, where each part has its own sign. */
function interval(text: string): string {
  const number = (pattern: string, type = 'bigint'): string =>
    `coalesce(cast(nullif(regexp_extract(${text}, ${quoteText(pattern)}, 1), '') as ${type}), 0)`;
  const count = (unit: string): string => number(String.raw`(-?\d+) ${unit}`);
  const [hours, minutes] = [number(String.raw`(\d+):`), number(String.raw`:(\d+):`)];
  const seconds = `cast(${number(String.raw`:([\d.]+)$`, 'decimal(18,6)')} * 1000000 as bigint)`;
  const sign = String.raw`case when regexp_matches(${text}, '-\d+:') then -1 else 1 end`;
  return `case when not contains(${text}, 'infinity') then to_months(cast(${count('year')} * 12 + ${count('mon')} as integer))
    + to_days(cast(${count('day')} as integer)) + to_microseconds(${sign} * (${hours} * 3600000000 + ${minutes} * 60000000 + ${seconds})) end`;
}
