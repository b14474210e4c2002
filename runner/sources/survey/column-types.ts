import { groupBy } from '../../base/promises.ts';
import { jsonShapeOf, spellFieldName } from '../declare/json-shapes.ts';
import { parseNativeType } from '../declare/native-types.ts';
import { parseType } from '../declare/types.ts';
import { foldedName } from '../find/names.ts';
import type { NumberShape } from '../values/infer-numbers.ts';
import type { Evidence } from './evidence.ts';

export function isKeyName(name: string): boolean {
  return /(^|_)(id|key|code|uuid|sku|number|no|nr)$/i.test(name) || /[a-z](ID|Id)$/.test(name);
}

/** The type that holds all that the files have in a column. */
export function typeOf(name: string, seen: readonly Evidence[]): string {
  const filled = seen.filter(({ type }) => type !== undefined);
  if (filled.some(({ parts }) => parts)) return nestedType(filled);
  if (currenciesOf(seen).length > 1) return 'varchar';
  const [only, ...others] = new Set(
    filled.length > 0 ? filled.map(({ type }) => type) : seen.map(({ stored }) => stored),
  );
  if (filled.length === 0) return (others.length === 0 ? only : undefined) ?? 'varchar';
  const shapes = filled.flatMap(({ numbers }) => numbers ?? []);
  const isAsStored = others.length === 0 && filled.every(({ stored }) => stored !== undefined);
  if (shapes.length === filled.length && !isAsStored) return numberType(name, shapes, filled);
  if (others.length === 0) return only ?? 'varchar';
  const types = [only, ...others];
  if (types.every((type) => type === 'date' || type === 'timestamp')) return 'timestamp';
  const isStoredTime = filled.every(({ stored = '' }) => /^(date|timestamp(_ns)?)$/.test(stored));
  return isStoredTime ? 'timestamp_ns' : 'varchar';
}

/** With room to spare, since the next file's numbers may be larger. */
function numberType(name: string, shapes: readonly NumberShape[], filled: readonly Evidence[]): string {
  const wholeDigits = Math.max(...shapes.map((shape) => shape.wholeDigits));
  const places = Math.max(...shapes.map((shape) => shape.places));
  const isWhole = shapes.every((shape) => !shape.floating && (shape.places === 0 || (shape.padded && isKeyName(name))));
  if (isWhole)
    return filled.every(({ type = '' }) => /^(tinyint|smallint|integer|bigint)$/.test(type))
      ? 'bigint'
      : 'decimal(38,0)';
  const digits = wholeDigits + places;
  const decimal = digits <= 38 ? `decimal(${digits <= 16 ? 18 : 38},${places})` : undefined;
  if (decimal && shapes.every((shape) => shape.fixed)) return decimal;
  if (shapes.every((shape) => shape.fitsDouble)) return 'double';
  return (shapes.some((shape) => shape.floating) ? undefined : decimal) ?? 'varchar';
}

export function currenciesOf(seen: readonly Evidence[]): string[] {
  return [...new Set(seen.flatMap(({ numbers }) => numbers?.currency ?? []))];
}

/** As text, a value that fits no one type is its JSON. */
function nestedType(filled: readonly Evidence[]): string {
  const [stored, another] = new Set(filled.flatMap(({ parts, stored: type }) => (parts ? [] : [type ?? 'varchar'])));
  if (stored !== undefined) {
    const column = another === undefined && !parseType(stored) ? parseNativeType('', stored) : undefined;
    return column && jsonShapeOf(column) ? stored : 'varchar';
  }
  const items = filled.flatMap(({ parts }) => (parts && 'item' in parts ? [parts.item] : []));
  const objects = filled.flatMap(({ parts }) => (parts && 'fields' in parts ? [parts] : []));
  const fields = objects.flatMap((object) => object.fields);
  if (objects.length === 0) return `${typeOf('', items)}[]`;
  if (items.length > 0 || fields.length === 0) return 'varchar';
  if (objects.some(({ isOpen }) => isOpen)) return `map(varchar, ${typeOf('', fields)})`;
  const list = [...groupBy(fields, ({ name }) => foldedName(name)).values()].map((seen) => {
    const name = seen[0]?.name ?? '';
    return `${spellFieldName(name)} ${typeOf(name, seen)}`;
  });
  return `struct(${list.join(', ')})`;
}
