import { type Column, type DataType, sqlType } from '../../base/columns.ts';
import { type ExactType, spellExact } from '../../base/exact-types.ts';
import { codeIn } from '../../base/lexer.ts';
import { STORED_AS } from '../../base/stored-types.ts';
import { MAX_JSON_DEPTH } from '../formats/limits.ts';
import { parseType } from './types.ts';

interface Typed {
  readonly type: DataType;
  readonly exact: ExactType;
}

/** DuckDB's own spelling, for the types that have another. */
const SPELLED: Readonly<Record<string, string>> = {
  BYTEA: 'BLOB',
  BINARY: 'BLOB',
  TIMETZ: 'TIME WITH TIME ZONE',
  VARINT: 'BIGNUM',
};
const IDS: Readonly<Record<string, string>> = { 'TIME WITH TIME ZONE': 'TIME_TZ', JSON: 'VARCHAR' };

/**
 * The column for any type that a table can hold, in DuckDB's spelling: `uuid`, `integer[]`, `struct(a date)`.
 * DuckDB is not asked, because a project compiles without it.
 */
export function parseNativeType(name: string, declared: string): Column | undefined {
  const tokens = codeIn(declared)
    .map(({ text }) => text)
    .reverse();
  const parsed = typeFrom(tokens, 0);
  if (!parsed || tokens.length > 0) return undefined;
  const { type, exact } = parsed;
  return spellExact(exact) === sqlType(type) ? { name, type } : { name, type, exact };
}

/** `tokens` has the next one last. */
function typeFrom(tokens: string[], depth: number): Typed | undefined {
  let typed = depth < MAX_JSON_DEPTH ? elementFrom(tokens, depth) : undefined;
  while (typed && take(tokens, '[')) {
    const size = /^[1-9]\d{0,4}$/.test(tokens.at(-1) ?? '') ? { size: Number(tokens.pop()) } : {};
    if (!take(tokens, ']') || ++depth > MAX_JSON_DEPTH) return undefined;
    typed = { type: { type: 'array', elementType: typed.type }, exact: { list: typed.exact, ...size } };
  }
  return typed;
}

function elementFrom(tokens: string[], depth: number): Typed | undefined {
  const words: string[] = [];
  while (/^\w+$/.test(tokens.at(-1) ?? '')) words.push(tokens.pop()?.toUpperCase() ?? '');
  const kind = words.join(' ');
  if (kind === 'ENUM') {
    const values = listFrom(tokens, () => (/^'.*'$/s.test(tokens.at(-1) ?? '') ? tokens.pop() : undefined));
    return values && { type: 'string', exact: `ENUM(${values.join(', ')})` };
  }
  if (kind === 'MAP') {
    const [key, value, extra] = listFrom(tokens, () => typeFrom(tokens, depth + 1)) ?? [];
    if (!key || !value || extra) return undefined;
    const type = { type: 'map', keyType: key.type, valueType: value.type } as const;
    return { type, exact: { key: key.exact, value: value.exact } };
  }
  if (kind === 'STRUCT') {
    const fields = listFrom(tokens, () => {
      const name = /^"(.+)"$|^([\p{L}_].*)$/su.exec(tokens.pop() ?? '');
      const typed = typeFrom(tokens, depth + 1);
      return name && typed ? { name: name[2] ?? name[1]?.replaceAll('""', '"') ?? '', ...typed } : undefined;
    });
    return (
      fields && {
        type: { type: 'struct', fields: fields.map(({ name, type }) => ({ name, type })) },
        exact: { struct: fields.map(({ name, exact }) => [name, exact]) },
      }
    );
  }
  const sizes = tokens.at(-1) === '(' ? `(${listFrom(tokens, () => tokens.pop()) ?? ''})` : '';
  const plain = parseType(kind + sizes);
  if (plain) return { type: plain, exact: sqlType(plain) };
  const exact = SPELLED[kind] ?? kind;
  const type = sizes || /^(SQLNULL|TIME_TZ|TIMESTAMP_TZ)$/.test(kind) ? undefined : STORED_AS[IDS[exact] ?? exact];
  return type === undefined ? undefined : { type, exact };
}

function listFrom<T>(tokens: string[], next: () => T | undefined): T[] | undefined {
  if (!take(tokens, '(')) return undefined;
  const items: T[] = [];
  do {
    const item = next();
    if (item === undefined) return undefined;
    items.push(item);
  } while (take(tokens, ','));
  return take(tokens, ')') ? items : undefined;
}

function take(tokens: string[], token: string): boolean {
  return tokens.at(-1) === token && tokens.pop() === token;
}
