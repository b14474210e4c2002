import { type Column, sqlType } from '../../base/columns.ts';
import { type ExactType, spellExact } from '../../base/exact-types.ts';
import { quoteName } from '../../base/sql.ts';
import { nameKey } from '../find/names.ts';
import { parseType } from './types.ts';

/** A type that JSON can be read as. A text is the Delta type of a single value, and `value` is that of a map from texts. */
export type JsonShape =
  | string
  | { readonly item: JsonShape; readonly size?: number }
  | { readonly value: JsonShape }
  | { readonly fields: readonly { readonly name: string; readonly shape: JsonShape }[] };

/** Undefined if some part of the column's type is one that no text is read as, such as an interval. */
export function jsonShapeOf({ type, exact }: Column): JsonShape | undefined {
  if (exact !== undefined) return fromExact(exact);
  if (typeof type === 'string') return parseType(sqlType(type));
  if (type.type === 'struct') return structOf(type.fields.map((field) => [field.name, jsonShapeOf(field)]));
  const of = (inner: Column['type']): JsonShape | undefined => jsonShapeOf({ name: '', type: inner });
  return type.type === 'array' ? listOf(of(type.elementType)) : mapOf(of(type.keyType), of(type.valueType));
}

function fromExact(type: ExactType): JsonShape | undefined {
  if (typeof type === 'string') return parseType(spellExact(type));
  if ('list' in type) return listOf(fromExact(type.list), type.size);
  if ('key' in type) return mapOf(fromExact(type.key), fromExact(type.value));
  return structOf(type.struct.map(([name, inner]) => [name, fromExact(inner)]));
}

function listOf(item: JsonShape | undefined, size?: number): JsonShape | undefined {
  return item && { item, size };
}

function mapOf(key: JsonShape | undefined, value: JsonShape | undefined): JsonShape | undefined {
  return key === 'string' && value ? { value } : undefined;
}

function structOf(pairs: readonly (readonly [string, JsonShape | undefined])[]): JsonShape | undefined {
  const fields = pairs.flatMap(([name, shape]) => (shape ? [{ name, shape }] : []));
  return fields.length === pairs.length ? { fields } : undefined;
}

/** The declared shape with the fields that only the `found` one has. It is `declared` itself if there are none. */
export function withMoreFields(declared: JsonShape, found: JsonShape): JsonShape {
  if (typeof declared === 'string' || typeof found === 'string') return declared;
  if ('item' in declared && 'item' in found) {
    const item = withMoreFields(declared.item, found.item);
    return item === declared.item ? declared : { ...declared, item };
  }
  if ('value' in declared && 'value' in found) {
    const value = withMoreFields(declared.value, found.value);
    return value === declared.value ? declared : { ...declared, value };
  }
  if (!('fields' in declared && 'fields' in found)) return declared;
  const own = declared.fields.map((field) => {
    const twin = found.fields.find(({ name }) => nameKey(name) === nameKey(field.name));
    const shape = twin ? withMoreFields(field.shape, twin.shape) : field.shape;
    return shape === field.shape ? field : { ...field, shape };
  });
  const fields = [
    ...own,
    ...found.fields.filter(({ name }) => !own.some((each) => nameKey(each.name) === nameKey(name))),
  ];
  return fields.every((field, i) => field === declared.fields[i]) ? declared : { fields };
}

/** As YAML declares it. */
export function spellShape(shape: JsonShape): string {
  if (typeof shape === 'string') return sqlType(shape).toLowerCase();
  if ('item' in shape) return `${spellShape(shape.item)}[${shape.size ?? ''}]`;
  if ('value' in shape) return `map(varchar, ${spellShape(shape.value)})`;
  return `struct(${shape.fields.map((field) => `${spellFieldName(field.name)} ${spellShape(field.shape)}`).join(', ')})`;
}

export function spellFieldName(name: string): string {
  return /^[a-z_]\w*$/i.test(name) ? name : quoteName(name);
}
