import { type DuckDBType, DuckDBTypeId as Id } from '@duckdb/node-api';
import { type Column, type DataType, sqlType } from '../../base/columns.ts';
import { Failure, type Problem } from '../../base/errors.ts';
import { type ExactType, spellExact } from '../../base/exact-types.ts';
import { quoteText } from '../../base/sql.ts';
import { STORED_AS } from '../../base/stored-types.ts';

/** A type in one of DuckDB's serialised plans, the only place where it tells the collations inside a value. */
export interface PlannedType {
  readonly type_info?: { readonly collation?: string } | null;
}

/** The columns as a table would store them. Refuses, by name, each one that a Delta table cannot hold. */
export function storedColumns(columns: readonly { name: string; type: DuckDBType; planned?: PlannedType }[]): Column[] {
  const problems: Problem[] = [];
  const seen = new Set<string>();
  const stored = columns.map(({ name, type, planned }): Column => {
    if (seen.has(name.toLowerCase())) {
      problems.push({ message: `two columns are named "${name}"`, hint: 'Give one of them another name with `as`.' });
    }
    seen.add(name.toLowerCase());
    const refuse = (inner: DuckDBType): string => {
      problems.push({
        message: `column "${name}" has the type ${inner.toString()}, which a Delta table cannot hold`,
        hint: inner.typeId === Id.STRUCT ? 'Name its fields.' : 'Cast it, for example to VARCHAR or JSON.',
      });
      return 'string';
    };
    const [column, exact] = [{ name, type: storedType(type, refuse) }, exactType(type)];
    const collation = planned?.type_info?.collation;
    if (collation) return { ...column, exact: `VARCHAR COLLATE ${collation}` };
    if (/"collation":"[^"]/.test(JSON.stringify(planned ?? {}))) {
      const hint = 'Apply COLLATE where the text is compared.';
      problems.push({ message: `column "${name}" has a collation inside it, which a table cannot keep`, hint });
    }
    return spellExact(exact) === sqlType(column.type) ? column : { ...column, exact };
  });
  if (problems.length > 0) throw new Failure(problems);
  return stored;
}

function exactType(type: DuckDBType): ExactType {
  switch (type.typeId) {
    case Id.LIST:
      return { list: exactType(type.valueType) };
    case Id.ARRAY:
      return { list: exactType(type.valueType), size: type.length };
    case Id.MAP:
      return { key: exactType(type.keyType), value: exactType(type.valueType) };
    case Id.STRUCT:
      return { struct: type.entryNames.map((name) => [name, exactType(type.typeForEntry(name))]) };
    case Id.ENUM:
      return `ENUM(${type.values.map((value) => quoteText(value)).join(', ')})`;
    case Id.VARCHAR:
      return type.alias === 'JSON' ? 'JSON' : 'VARCHAR';
    case Id.TIMESTAMP_TZ:
      return 'TIMESTAMPTZ';
    case Id.SQLNULL:
      return 'INTEGER';
    default:
      return type.toString();
  }
}

function storedType(type: DuckDBType, refuse: (type: DuckDBType) => string): DataType {
  const of = (inner: DuckDBType): DataType => storedType(inner, refuse);
  switch (type.typeId) {
    case Id.DECIMAL:
      return `decimal(${type.width},${type.scale})`;
    case Id.LIST:
    case Id.ARRAY:
      return { type: 'array', elementType: of(type.valueType) };
    case Id.MAP:
      return { type: 'map', keyType: of(type.keyType), valueType: of(type.valueType) };
    case Id.STRUCT:
      if (type.entryNames.includes('')) return refuse(type);
      return { type: 'struct', fields: type.entryNames.map((name) => ({ name, type: of(type.typeForEntry(name)) })) };
    default:
      return STORED_AS[Id[type.typeId]] ?? refuse(type);
  }
}
