import { castTo, type Column, sqlType } from './columns.ts';
import { type ExactType, spellExact } from './exact-types.ts';
import { type Dialect, quoteText } from './sql.ts';

/** Gives SQL for a changed value, or nothing to leave it. */
type Change = (value: string, type: string) => string | undefined;

const LARGEST_DECIMAL = `cast('${'9'.repeat(38)}' as hugeint)`;
const LARGEST_BIGINT = '9223372036854775807';

/** The column as other readers see it. */
export function asStored({ name, type }: Column): Column {
  return { name, type };
}

/** DuckDB SQL that turns a value of the column into what a file holds. */
export function toStored(value: string, { name, type, exact }: Column): string {
  const pack: Change = (leaf, from) => {
    if (from === 'TIMESTAMP_NS')
      return `case ${leaf} when 'infinity' then ${LARGEST_BIGINT} when '-infinity' then -${LARGEST_BIGINT} else epoch_ns(${leaf}) end`;
    if (from === 'INTERVAL') {
      const part = (unit: string): string => `datepart('${unit}', ${leaf})`;
      return `case when ${leaf} is not null then {
        'months': ${part('year')} * 12 + ${part('month')}, 'days': ${part('day')},
        'micros': ${part('hour')} * 3600000000 + ${part('minute')} * 60000000 + ${part('microsecond')}} end`;
    }
    if (!/^U?HUGEINT$/.test(from)) return undefined;
    const tooLong = `column "${name}" holds a number of 39 digits, and a table holds 38. Cast it to BIGNUM or DOUBLE.`;
    const largest = `cast(${LARGEST_DECIMAL} as ${from})`;
    const outside = `${leaf} > ${largest}${from === 'HUGEINT' ? ` or ${leaf} < -${largest}` : ''}`;
    return `case when ${outside} then error(${quoteText(tooLong)}) else ${leaf} end`;
  };
  const packed = exact && changeLeaves(`cast(${value} as ${spellExact(exact, true)})`, exact, pack);
  return `cast(${packed ?? value} as ${sqlType(type)})`;
}

/** The reverse of `toStored`. */
export function fromStored(value: string, column: Column): string {
  return column.exact === undefined ? value : castTo(changeLeaves(value, column.exact, unpack) ?? value, column);
}

/** Makes a text equal only to the same bytes, whatever its collation or the session's. */
export function byBytes(value: string, { type }: Pick<Column, 'type'>, dialect: Dialect = 'duckdb'): string {
  return type === 'string' && dialect === 'duckdb' ? `(cast(${value} as varchar) collate "binary")` : value;
}

/**
 * DuckDB values that are all equal only for the same stored value. The first is that value. A nested value's text, or a
 * number's sign, tells -0.0 from 0.0.
 */
export function identityOf(stored: string, { type }: Column): string[] {
  if (typeof type !== 'string') return [stored, byBytes(stored, { type: 'string' })];
  return type === 'double' || type === 'float' ? [stored, `signbit(${stored})`] : [byBytes(stored, { type })];
}

/** Whether it holds a type that Spark, which has no such type or another idea of it, cannot write. */
export function needsDuckDb({ exact }: Column): boolean {
  const own = /^(INTERVAL|TIMESTAMP_NS|TIME|TIME_NS|TIME WITH TIME ZONE|BIT)$/;
  return exact !== undefined && changeLeaves('', exact, (_, type) => (own.test(type) ? '' : undefined)) !== undefined;
}

function unpack(value: string, type: string): string | undefined {
  if (type === 'TIMESTAMP_NS') {
    return `case ${value} when ${LARGEST_BIGINT} then cast('infinity' as timestamp_ns)
      when -${LARGEST_BIGINT} then cast('-infinity' as timestamp_ns) else make_timestamp_ns(${value}) end`;
  }
  if (type !== 'INTERVAL') return undefined;
  const part = (name: string): string => `struct_extract(${value}, '${name}')`;
  return `(to_months(${part('months')}) + to_days(${part('days')}) + to_microseconds(${part('micros')}))`;
}

/** SQL that applies `change` at every depth of a value. Nothing when it changes no part. */
function changeLeaves(value: string, type: ExactType, change: Change, depth = 0): string | undefined {
  if (typeof type === 'string') return change(value, type);
  const item = `__item_${depth}`;
  const within = (part: string, inner: ExactType): string | undefined => changeLeaves(part, inner, change, depth + 1);
  const record = (from: string, fields: readonly (readonly [string, ExactType])[]): string | undefined => {
    const parts = fields.map(([name, inner]) => {
      const old = `struct_extract(${from}, ${quoteText(name)})`;
      return { name, old, changed: within(old, inner) };
    });
    if (parts.every(({ changed }) => changed === undefined)) return undefined;
    return `{${parts.map(({ name, old, changed }) => `${quoteText(name)}: ${changed ?? old}`).join(', ')}}`;
  };
  if ('list' in type) {
    const changed = within(item, type.list);
    return changed === undefined ? undefined : `list_transform(${value}, lambda ${item}: ${changed})`;
  }
  if ('key' in type) {
    const entry = record(item, Object.entries(type));
    return entry && `map_from_entries(list_transform(map_entries(${value}), lambda ${item}: ${entry}))`;
  }
  const changed = record(value, type.struct);
  return changed && `case when ${value} is not null then ${changed} end`;
}
