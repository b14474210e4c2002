import { quoteName } from './sql.ts';

/** A type as DuckDB has it. One that is not nested is in DuckDB's spelling: `HUGEINT`, `VARCHAR COLLATE nocase`. */
export type ExactType =
  | string
  | { readonly list: ExactType; readonly size?: number }
  | { readonly key: ExactType; readonly value: ExactType }
  | { readonly struct: readonly (readonly [string, ExactType])[] };

const COLLATED = /^VARCHAR COLLATE (.+)$/;

/** Without collations, which a cast cannot name. `loose` also makes a list of each fixed array. */
export function spellExact(type: ExactType, loose = false): string {
  const of = (inner: ExactType): string => spellExact(inner, loose);
  if (typeof type === 'string') return COLLATED.test(type) ? 'VARCHAR' : type;
  if ('list' in type) return `${of(type.list)}[${loose ? '' : (type.size ?? '')}]`;
  if ('key' in type) return `MAP(${of(type.key)}, ${of(type.value)})`;
  return `STRUCT(${type.struct.map(([name, inner]) => `${quoteName(name)} ${of(inner)}`).join(', ')})`;
}

export function collationOf(type: ExactType | undefined): string | undefined {
  return typeof type === 'string' ? COLLATED.exec(type)?.[1] : undefined;
}
