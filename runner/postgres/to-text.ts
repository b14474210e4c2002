// The type that a table's column has in PostgreSQL, and DuckDB SQL that spells its values for COPY.
import { type Column, sqlType, typeName } from '../base/columns.ts';
import { digestOf } from '../base/hash.ts';
import { quoteName } from '../base/sql.ts';

/** As PostgreSQL's `format_type` spells them. Times in nanoseconds, which it would round, are text. */
const TYPES: Readonly<Record<string, string>> = {
  BOOLEAN: 'boolean',
  TINYINT: 'smallint',
  UTINYINT: 'smallint',
  SMALLINT: 'smallint',
  USMALLINT: 'integer',
  INTEGER: 'integer',
  UINTEGER: 'bigint',
  BIGINT: 'bigint',
  UBIGINT: 'numeric(20,0)',
  HUGEINT: 'numeric(38,0)',
  UHUGEINT: 'numeric(38,0)',
  BIGNUM: 'numeric',
  FLOAT: 'real',
  DOUBLE: 'double precision',
  JSON: 'jsonb',
  UUID: 'uuid',
  BLOB: 'bytea',
  BIT: 'bit varying',
  DATE: 'date',
  TIMESTAMP: 'timestamp without time zone',
  TIMESTAMP_S: 'timestamp without time zone',
  TIMESTAMP_MS: 'timestamp without time zone',
  TIMESTAMPTZ: 'timestamp with time zone',
  TIME: 'time without time zone',
  'TIME WITH TIME ZONE': 'time with time zone',
  INTERVAL: 'interval',
};

export interface PushedColumn {
  readonly name: string;
  /** For an enum, this is the name of a type that has to be made with these `labels`, a list in SQL. */
  readonly type: string;
  readonly labels?: string;
  readonly isArray: boolean;
  readonly text: string;
}

/** A list of plain values is an array. Any other nested value is `jsonb`. */
export function toPushed(column: Column): PushedColumn {
  const { name, type, exact } = column;
  const value = quoteName(name);
  const isList = typeof type === 'object' && type.type === 'array';
  const inner = isList
    ? typeof exact === 'object' && 'list' in exact
      ? exact.list
      : sqlType(type.elementType)
    : typeName(column);
  const plain = typeof inner === 'string' ? typeName({ name, type: 'string', exact: inner }) : '';
  if (/^(STRUCT|MAP)\(|\]$|^$/.test(plain))
    return { name, type: 'jsonb', isArray: false, text: `cast(to_json(${value}) as varchar)` };

  const labels = /^ENUM(\(.*\))$/s.exec(plain)?.[1];
  const known = TYPES[plain] ?? (plain.startsWith('DECIMAL') ? plain.replace('DECIMAL', 'numeric') : 'text');
  const common = { name, type: labels ? `enum_${digestOf(labels).slice(0, 12)}` : known, labels, isArray: isList };
  if (!isList) return { ...common, text: spell(value, plain) };
  const item = String.raw`coalesce('"' || replace(replace(${spell('item', plain)}, '\', '\\'), '"', '\"') || '"', 'NULL')`;
  return {
    ...common,
    text: `case when ${value} is not null then '{' || coalesce(array_to_string(list_transform(${value}, lambda item: ${item}), ','), '') || '}' end`,
  };
}

function spell(value: string, type: string): string {
  const text = `cast(${value} as varchar)`;
  const inEra = (time: string, zone = ''): string =>
    `case when not isfinite(${value}) then ${text} when ${time} >= date '0001-01-01' then cast(${time} as varchar) || '${zone}'
      else replace(cast(${time} as varchar), ' (BC)', '') || '${zone} BC' end`;
  if (type === 'TIMESTAMPTZ') return inEra(`make_timestamp(epoch_us(${value}))`, '+00');
  if (/^(DATE|TIMESTAMP(_S|_MS)?)$/.test(type)) return inEra(value);
  if (type === 'BLOB') return String.raw`'\x' || hex(${value})`;
  if (type !== 'INTERVAL') return text;
  const part = (unit: string): string => `datepart('${unit}', ${value})`;
  return `(${part('year')} * 12 + ${part('month')}) || ' mons ' || ${part('day')} || ' days ' || ${part('hour')} || ' hours '
    || ${part('minute')} || ' mins ' || ${part('microsecond')} || ' microseconds'`;
}
