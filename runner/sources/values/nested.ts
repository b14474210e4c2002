import { sqlType } from '../../base/columns.ts';
import { memoized } from '../../base/promises.ts';
import { quoteName, quoteText } from '../../base/sql.ts';
import type { JsonShape } from '../declare/json-shapes.ts';
import type { Input } from '../formats/input.ts';
import { isObject, kindOf, parseExactly, spell } from '../formats/json-values.ts';
import { fieldsFor } from '../load/match.ts';
import { type CellReader, cellReader, type RowFacts } from './cell.ts';
import type { Conventions } from './conventions.ts';
import { Unreadable } from './unreadable.ts';
import { onOwnClock } from './zones.ts';

/** A value with each leaf as text that DuckDB reads exactly. A struct's fields go by their place, and a map is a list of pairs. */
type Staged = string | null | readonly Staged[] | { readonly [place: string]: Staged };
type PartReader = (value: unknown, row: RowFacts) => Staged | Unreadable;

const MOST_LAYOUTS = 1000;

/** Reads the JSON of a struct, a list or a map. Each value within it goes by the rules of a column of its type. */
export function nestedReader(input: Input, column: string, shape: JsonShape, how: Conventions): CellReader {
  const read = partReader(input, column, shape, how);
  return (text, _, row) => {
    if (text === '' || input.options.null_values?.includes(text)) return null;
    const staged = read(parsedOrText(text), row);
    return staged === null || staged instanceof Unreadable ? staged : JSON.stringify(staged);
  };
}

function parsedOrText(text: string): unknown {
  try {
    return /^\s*[[{]/.test(text) ? parseExactly(text) : text;
  } catch {
    return text;
  }
}

function partReader(input: Input, path: string, shape: JsonShape, how: Conventions): PartReader {
  const read =
    typeof shape === 'string'
      ? leafReader(input, path, shape, how)
      : 'item' in shape
        ? listReader(partReader(input, `${path}[]`, shape.item, how), shape.size)
        : 'value' in shape
          ? mapReader(partReader(input, `${path}.*`, shape.value, how))
          : structReader(input, path, shape.fields, how);
  const at = /[.[]/.test(path) ? `at ${path} ` : '';
  return (value, row) => {
    if (value === null || value === undefined) return null;
    const staged = read(value, row);
    if (!(staged instanceof Unreadable) || staged.part !== undefined) return staged;
    return new Unreadable(at + staged.reason, staged.hint, spell(value));
  };
}

function leafReader(input: Input, path: string, type: string, how: Conventions): PartReader {
  const read = cellReader(input, path, type, false, how);
  return (value, row) => {
    const text = spell(value);
    return HALF.test(text) ? HALF_A_CHARACTER : read(text, kindOf(value), row);
  };
}

const HALF = /\p{Surrogate}/u;
const HALF_A_CHARACTER = new Unreadable('holds half of a character', 'Correct it.');

function misshapen(reason: string): Unreadable {
  return new Unreadable(reason, 'Correct it, or declare it as varchar to get its JSON.');
}

function allOf(parts: readonly (Staged | Unreadable)[]): readonly Staged[] | Unreadable {
  return parts.find((part) => part instanceof Unreadable) ?? (parts as readonly Staged[]);
}

function byPlace(parts: readonly (Staged | Unreadable)[]): Staged | Unreadable {
  const all = allOf(parts);
  return all instanceof Unreadable ? all : Object.fromEntries(all.map((part, i) => [`f${i}`, part]));
}

function listReader(readItem: PartReader, size: number | undefined): PartReader {
  return (value, row) => {
    if (!Array.isArray(value)) return misshapen('is not a list');
    if (value.length !== (size ?? value.length)) return misshapen(`is not a list of ${size}`);
    return allOf(value.map((item) => readItem(item, row)));
  };
}

function mapReader(readValue: PartReader): PartReader {
  return (value, row) => {
    if (!isObject(value)) return misshapen('is not an object');
    const pairs = Object.entries(value).map(([key, inner]) => [
      HALF.test(key) ? HALF_A_CHARACTER : key,
      readValue(inner, row),
    ]);
    return allOf(pairs.map(byPlace));
  };
}

function structReader(
  input: Input,
  path: string,
  fields: readonly { name: string; shape: JsonShape }[],
  how: Conventions,
): PartReader {
  const readers = fields.map(({ name, shape }) => partReader(input, `${path}.${name}`, shape, how));
  const wanted = fields.map(({ name }) => ({ name, aliases: [] }));
  const layouts = new Map<string, number[][]>();
  return (value, row) => {
    if (!isObject(value)) return misshapen('is not an object');
    const [keys, values] = [Object.keys(value), Object.values(value)];
    if (layouts.size > MOST_LAYOUTS) layouts.clear();
    const places = memoized(layouts, JSON.stringify(keys), () => {
      const found = fieldsFor(wanted, keys);
      const taken = new Set(found.flat());
      const others = keys.flatMap((key, i) => (taken.has(i) ? [] : [`${path}.${key}`]));
      input.drift?.newColumns(input, others, row.line);
      return found;
    });
    return byPlace(
      readers.map((read, i) => {
        const [first, ...others] = (places[i] ?? []).map((place) => values[place]).filter((each) => each !== null);
        const agree = others.every((other) => spell(other) === spell(first));
        return agree ? read(first, row) : misshapen(`has two values for ${fields[i]?.name}`);
      }),
    );
  };
}

/** SQL that gives a value of this shape from what `nestedReader` has made of it. */
export function fromStaged(input: Input, text: string, shape: JsonShape): string {
  const convert = (value: string, part: JsonShape, depth: number): string => {
    if (typeof part === 'string')
      return part.startsWith('timestamp') ? onOwnClock(input, value, part) : `cast(${value} as ${sqlType(part)})`;
    const x = `x${depth}`;
    const each = (body: string): string => `list_transform(${value}, lambda ${x}: ${body})`;
    const field = (of: string, place: number, inner: JsonShape): string =>
      convert(`struct_extract(${of}, 'f${place}')`, inner, depth + 1);
    if ('item' in part) return each(convert(x, part.item, depth + 1));
    if ('value' in part)
      return `map_from_entries(${each(`{'k': ${field(x, 0, 'string')}, 'v': ${field(x, 1, part.value)}}`)})`;
    const list = part.fields.map(({ name, shape: inner }, i) => `${quoteName(name)} := ${field(value, i, inner)}`);
    return `case when ${value} is not null then struct_pack(${list.join(', ')}) end`;
  };
  // The lambda gives the parsed value a name, so that it is parsed once however many fields there are.
  const parsed = `json_transform_strict(${text}, ${quoteText(JSON.stringify(structureOf(shape)))})`;
  return `list_transform([${parsed}], lambda whole: ${convert('whole', shape, 0)})[1]`;
}

function structureOf(shape: JsonShape): Staged {
  if (typeof shape === 'string') return 'VARCHAR';
  if ('item' in shape) return [structureOf(shape.item)];
  if ('value' in shape) return [{ f0: 'VARCHAR', f1: structureOf(shape.value) }];
  return Object.fromEntries(shape.fields.map((field, i) => [`f${i}`, structureOf(field.shape)]));
}
