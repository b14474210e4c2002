import { collationOf, type ExactType, spellExact } from './exact-types.ts';
import { type Dialect, quoteName } from './sql.ts';

/**
 * A column's type, in Delta Lake's own JSON form, which both engines can hold:
 * `long`, `decimal(12,2)`, `timestamp_ntz`, or a nested type.
 */
export type DataType =
  | string
  | { readonly type: 'array'; readonly elementType: DataType }
  | { readonly type: 'map'; readonly keyType: DataType; readonly valueType: DataType }
  | { readonly type: 'struct'; readonly fields: readonly Column[] };

export interface Column {
  readonly name: string;
  /** What its files hold. */
  readonly type: DataType;
  /** What its query gave, and what DuckDB's readers get back. Absent when `type` reads back as that. */
  readonly exact?: ExactType;
}

/** A cell as JSON can hold it. Dates and times are text; so is a number that a double would round. */
export type Value = null | boolean | number | string | readonly Value[] | { readonly [key: string]: Value };
export type Row = Readonly<Record<string, Value>>;

const SPELLINGS: Readonly<Record<string, Record<Dialect, string>>> = {
  byte: { duckdb: 'TINYINT', spark: 'TINYINT' },
  short: { duckdb: 'SMALLINT', spark: 'SMALLINT' },
  long: { duckdb: 'BIGINT', spark: 'BIGINT' },
  string: { duckdb: 'VARCHAR', spark: 'STRING' },
  binary: { duckdb: 'BLOB', spark: 'BINARY' },
  timestamp_ntz: { duckdb: 'TIMESTAMP', spark: 'TIMESTAMP_NTZ' },
  timestamp: { duckdb: 'TIMESTAMPTZ', spark: 'TIMESTAMP_LTZ' },
};

/** The type as SQL spells it. Users see the DuckDB spelling. */
export function sqlType(type: DataType, dialect: Dialect = 'duckdb'): string {
  if (typeof type === 'string') return SPELLINGS[type]?.[dialect] ?? type.toUpperCase();
  const of = (inner: DataType): string => sqlType(inner, dialect);
  const spark = dialect === 'spark';
  if (type.type === 'array') return spark ? `ARRAY<${of(type.elementType)}>` : `${of(type.elementType)}[]`;
  const parts =
    type.type === 'map'
      ? [of(type.keyType), of(type.valueType)]
      : type.fields.map((field) => `${quoteName(field.name, dialect)} ${of(field.type)}`);
  const name = type.type.toUpperCase();
  return spark ? `${name}<${parts.join(', ')}>` : `${name}(${parts.join(', ')})`;
}

/** The column's type in DuckDB, as users see it and as a cast takes it. */
export function typeName({ type, exact }: Column): string {
  return exact === undefined ? sqlType(type) : spellExact(exact);
}

/** DuckDB SQL that casts a value to the column's type, and gives it the column's collation. */
export function castTo(value: string, column: Column): string {
  const cast = `cast(${value} as ${typeName(column)})`;
  const collation = collationOf(column.exact)?.split('.');
  return collation ? `(${cast} collate ${collation.map((name) => quoteName(name)).join('.')})` : cast;
}

export function sameColumns(a: readonly Column[], b: readonly Column[]): boolean {
  const exacts = (columns: readonly Column[]): string => JSON.stringify(columns.map((column) => column.exact));
  return sameStoredColumns(a, b) && exacts(a) === exacts(b);
}

/** Whether the files of one can stand beside those of the other. */
export function sameStoredColumns(a: readonly Column[], b: readonly Column[]): boolean {
  const spell = (columns: readonly Column[]): string => sqlType({ type: 'struct', fields: columns });
  return spell(a) === spell(b);
}

/** SQL names ignore letter case. */
export function findColumn<T extends { readonly name: string }>(columns: readonly T[], name: string): T | undefined {
  const wanted = name.toLowerCase();
  return columns.find((column) => column.name.toLowerCase() === wanted);
}

/** A name for a column of our own beside a user's. No column's name starts with it, so it may take a suffix. */
export function unusedName(wanted: string, columns: readonly { readonly name: string }[]): string {
  return columns.some(({ name }) => name.toLowerCase().startsWith(wanted)) ? unusedName(`_${wanted}`, columns) : wanted;
}

/** A query with these columns and no rows. */
export function emptySelect(columns: readonly Column[], dialect: Dialect = 'duckdb'): string {
  const list = columns.map((column) => {
    const value = dialect === 'duckdb' ? castTo('null', column) : `cast(null as ${sqlType(column.type, dialect)})`;
    return `${value} as ${quoteName(column.name, dialect)}`;
  });
  return `select ${list.join(', ')} where false`;
}
