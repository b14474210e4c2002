import type { Problem } from '../../base/errors.ts';
import { compareText } from '../../base/format.ts';
import { foldedName, nameKey } from '../find/names.ts';
import { PROVENANCE_COLUMNS } from '../declare/spec.ts';
import { parseType } from '../declare/types.ts';
import type { NumberShape } from '../values/infer-numbers.ts';
import type { Evidence, FileEvidence } from './evidence.ts';

/** A column as the YAML has it. */
export interface ColumnEntry {
  readonly name: string;
  readonly data_type: string;
  readonly required?: boolean;
  readonly aliases?: readonly string[];
  readonly null_values?: readonly string[];
  readonly description?: string;
}

interface Gathered {
  readonly name: string;
  readonly seen: Evidence[];
  files: number;
}

const PLAIN_NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u;
/** What pandas adds to a file, and the next export may lack. */
const ROW_INDEX = /^(Unnamed: \d|__index_level_)/;
/** A name or a code is never one of these. `NA` is Namibia, and `-` may be a sign. */
const SURE_MARKER = /^(\\N|#N\/A|NULL|null)$/;

/** Gives each column the type that holds what all the files have in it. `anyType` allows lists and the like. */
export function decideColumns(
  files: readonly FileEvidence[],
  anyType: boolean,
): { columns: ColumnEntry[]; nullValues: string[]; checks: Problem[] } {
  const telling = files.filter(({ columns }) => columns.length > 0);
  const native = anyType && files.every(({ isText }) => !isText);
  const typed = gather(telling).map((column) => {
    const type = typeOf(column);
    return { ...column, type: native || parseType(type) ? type : 'varchar' };
  });
  const markersOf = ({ seen }: Gathered): string[] => [...new Set(seen.flatMap(({ markers }) => [...markers]))];
  const texts = typed.filter(({ type }) => type === 'varchar');
  const worded = texts.filter(({ seen }) => seen.some(({ type, figures }) => type === 'varchar' && !figures));
  const needed = new Set(
    typed.flatMap((column) => markersOf(column).filter((marker) => !texts.includes(column) || /^[\\#]/.test(marker))),
  );
  const nullValues = [...needed]
    .filter(
      (marker) =>
        SURE_MARKER.test(marker) ||
        (!/\p{L}/u.test(marker) && !worded.some((column) => markersOf(column).includes(marker))),
    )
    .sort(compareText);

  const columns = typed.map((column): ColumnEntry => {
    const { name, type, seen } = column;
    const aliases = [...new Set(seen.map((each) => each.name))].filter(
      (spelled) => spelled !== name && (foldedName(spelled) !== foldedName(name) || isShared(spelled, column, typed)),
    );
    const own = type === 'varchar' ? [] : markersOf(column).filter((marker) => !nullValues.includes(marker));
    return {
      name,
      data_type: type,
      ...(column.files === telling.length && !seen.some((each) => ROW_INDEX.test(each.name)) && { required: true }),
      ...(aliases.length > 0 && { aliases }),
      ...(own.length > 0 && { null_values: own }),
    };
  });
  return { columns, nullValues, checks: typed.flatMap((column) => doubtOf(column, column.type) ?? []) };
}

/** Whether only its exact spelling tells a name from that of another column. */
function isShared(spelled: string, column: Gathered, all: readonly Gathered[]): boolean {
  return all.some(
    (other) => other !== column && other.seen.some(({ name }) => foldedName(name) === foldedName(spelled)),
  );
}

/** Names that are read as one are one column, unless a file has both. */
function gather(files: readonly FileEvidence[]): Gathered[] {
  const bySpelling = new Map<string, Gathered>();
  const byKey = new Map<string, Gathered>();
  const nameOf = namer();
  for (const { columns } of files) {
    const named = columns.filter(({ name }) => name.trim() !== '');
    const used = new Set(named.flatMap(({ name }) => bySpelling.get(name) ?? []));
    // A plain name keeps itself, so those that are made up come second.
    const isPlain = ({ name }: Evidence): number => Number(PLAIN_NAME.test(name));
    const made = new Map<string, Gathered>();
    for (const { name } of named.toSorted((a, b) => isPlain(b) - isPlain(a))) {
      if (bySpelling.has(name) || made.has(name)) continue;
      const wished = plainName(name);
      const alike = byKey.get(nameKey(wished));
      const column = alike && !used.has(alike) ? alike : { name: nameOf(name), seen: [], files: 0 };
      if (!alike) byKey.set(nameKey(wished), column);
      used.add(column);
      made.set(name, column);
    }
    for (const evidence of named) {
      const column = bySpelling.get(evidence.name) ?? made.get(evidence.name);
      if (column) bySpelling.set(evidence.name, column);
      column?.seen.push(evidence);
    }
    for (const column of used) column.files++;
  }
  return [...new Set(bySpelling.values())];
}

/** A name that SQL takes with no quotes stays as it is, and any other becomes snake case. */
export function plainName(header: string): string {
  const name = header.normalize('NFC');
  if (PLAIN_NAME.test(name)) return name;
  const words = name
    .replace(/(?<=\p{Ll}{2})(?=\p{Lu})/gu, ' ')
    .replace(/['’]/g, '')
    .replace(/%/g, ' percent ')
    .replace(/#/g, ' number ')
    .match(/[\p{L}\p{N}\p{M}]+/gu);
  const snake = words?.join('_').toLowerCase() ?? 'unnamed';
  return /^\p{N}/u.test(snake) ? `column_${snake}` : snake;
}

/** Makes the function that gives each of a table's headers a plain name that no other has. */
export function namer(): (header: string) => string {
  const taken = new Set([...PROVENANCE_COLUMNS.map(({ name }) => name), '__row']);
  return (header) => {
    const wished = plainName(header);
    let name = wished;
    for (let count = 2; taken.has(foldedName(name)); count++) name = `${wished}_${count}`;
    taken.add(foldedName(name));
    return name;
  };
}

export function isKeyName(name: string): boolean {
  return /(^|_)(id|key|code|uuid|sku|number|no|nr)$/i.test(name) || /[a-z](ID|Id)$/.test(name);
}

function typeOf({ name, seen }: Gathered): string {
  const filled = seen.filter(({ type }) => type !== undefined);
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

function doubtOf({ name, seen }: Gathered, type: string): Problem | undefined {
  const doubt = seen.find((each) => each.doubt && (each.type === 'varchar') === (type === 'varchar'))?.doubt;
  if (doubt) return { ...doubt, message: `column ${name} ${doubt.message}` };
  const types = [...new Set(seen.flatMap((each) => each.type ?? []))];
  if (types.length === 0) return { message: `column ${name} has no values, so ${type} is a guess` };
  if (type !== 'varchar' || String(types) === 'varchar') return undefined;
  return { message: `column ${name} is text, since the files hold it as ${types.join(' and ')}` };
}
