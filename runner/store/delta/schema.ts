import type { Column, DataType } from '../../base/columns.ts';
import type { ExactType } from '../../base/exact-types.ts';

/** The key in a field's metadata that holds its DuckDB type, where that is not the stored one. */
const EXACT_TYPE = 'taxi.type';

interface Field {
  readonly name: string;
  readonly type: FieldType;
  readonly metadata?: Readonly<Record<string, unknown>>;
}

type FieldType =
  | string
  | { readonly type: 'array'; readonly elementType: FieldType }
  | { readonly type: 'map'; readonly keyType: FieldType; readonly valueType: FieldType }
  | { readonly type: 'struct'; readonly fields: readonly Field[] };

export function toSchemaString(columns: readonly Column[]): string {
  const spell = (type: DataType): unknown => {
    if (typeof type === 'string') return type;
    if (type.type === 'array') return { type: 'array', elementType: spell(type.elementType), containsNull: true };
    if (type.type === 'map') {
      return { type: 'map', keyType: spell(type.keyType), valueType: spell(type.valueType), valueContainsNull: true };
    }
    const fields = type.fields.map(({ name, type, exact }) => ({
      name,
      type: spell(type),
      nullable: true,
      // As text, which is all that Arrow's metadata can hold.
      metadata: exact === undefined ? {} : { [EXACT_TYPE]: typeof exact === 'string' ? exact : JSON.stringify(exact) },
    }));
    return { type: 'struct', fields };
  };
  return JSON.stringify(spell({ type: 'struct', fields: columns }));
}

export function fromSchemaString(text: string): Column[] {
  return (JSON.parse(text) as { fields: Field[] }).fields.map(toColumn);
}

function toColumn({ name, type, metadata }: Field): Column {
  const exact = metadata?.[EXACT_TYPE];
  const column = { name, type: toDataType(type) };
  if (typeof exact !== 'string') return column;
  return { ...column, exact: exact.startsWith('{') ? (JSON.parse(exact) as ExactType) : exact };
}

function toDataType(type: FieldType): DataType {
  if (typeof type === 'string') return type;
  if (type.type === 'array') return { type: 'array', elementType: toDataType(type.elementType) };
  if (type.type === 'struct') return { type: 'struct', fields: type.fields.map(toColumn) };
  return { type: 'map', keyType: toDataType(type.keyType), valueType: toDataType(type.valueType) };
}
