import { ExactNumber } from '../base/exact-number.ts';
import { type Dialect, quoteText } from '../base/sql.ts';

const NUMBER = /^[-+]?(?=\.?\d)\d*(?:\.(\d*))?(?:e([-+]?\d+))?$/i;
const TIME = /^\d{4}-\d\d-\d\d[ T]\d\d:\d\d(:\d\d(\.\d+)?)?$/;
const IS_TEXT = "in ('varc', 'stri', 'enum')";

/** Every integer up to this is a FLOAT too. */
const LARGEST_PLAIN = 2 ** 24;

/**
 * `column operator value`, where the engine would first give the value the column's type and so round it: 1.5 to the
 * integer 2, or a time to its day. That misjudges only the rows that equal the rounded value, which are compared again
 * in a type that holds both. `value` is SQL, unless `quote` is set.
 */
export function compareExactly(
  column: string,
  operator: string,
  value: unknown,
  quote: boolean,
  dialect: Dialect,
): string {
  const given = String(value);
  const text = textOf(value, quote);
  const literal = quote ? quoteText(given, dialect) : given;
  const wide = widerType(text, dialect);
  if (wide === undefined) return `${column} ${operator} ${literal}`;

  // Spark casts no fraction in quotes to an integer, and DuckDB no long number to a short type.
  const byType = quote && (typeof value === 'number' || value instanceof ExactNumber);
  const plainly = (sign: string): string =>
    byType
      ? `case when left(lower(typeof(${column})), 4) ${IS_TEXT} then cast(${column} as string) ${sign} ${literal} else ${column} ${sign} ${given} end`
      : `${column} ${sign} ${literal}`;
  const exactly = `try_cast(cast(${column} as string) as ${wide}) ${operator} try_cast('${text}' as ${wide})`;
  return `coalesce(case when ${plainly('=')} then ${exactly} end, ${plainly(operator)})`;
}

/** Whether a column has one of these values. Those that no type would round share an IN list. */
export function isAmong(column: string, values: readonly unknown[], quote: boolean, dialect: Dialect): string {
  const delicate = values.filter((value) => widerType(textOf(value, quote), dialect) !== undefined);
  const plain = values.filter((value) => value !== null && !delicate.includes(value)).map(String);
  const list = [...plain.map((text) => (quote ? quoteText(text, dialect) : text)), 'null'].join(', ');
  return [
    `${column} in (${list})`,
    ...delicate.map((value) => compareExactly(column, '=', value, quote, dialect)),
  ].join('\nor ');
}

function textOf(value: unknown, quote: boolean): string {
  return quote
    ? String(value)
    : String(value)
        .trim()
        .replace(/^'(.*)'$/, '$1');
}

/** Undefined for a value that no type would round. */
function widerType(text: string, dialect: Dialect): string | undefined {
  if (TIME.test(text)) return dialect === 'spark' ? 'timestamp' : 'timestamptz';
  const [isNumber, fraction = '', exponent = '0'] = NUMBER.exec(text) ?? [];
  const scale = Math.max(0, fraction.length - Number(exponent));
  if (!isNumber || scale > 38 || (scale === 0 && Math.abs(Number(text)) <= LARGEST_PLAIN)) return undefined;
  return `decimal(38, ${scale})`;
}
