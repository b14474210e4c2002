import type { Problem } from '../../base/errors.ts';
import { compareText } from '../../base/format.ts';
import { groupBy } from '../../base/promises.ts';
import { quoted } from '../formats/input.ts';
import { foldedName, nameKey } from '../find/names.ts';
import { PROVENANCE_COLUMNS } from '../declare/spec.ts';
import { isTimeType, parseType } from '../declare/types.ts';
import { currenciesOf, isKeyName, typeOf } from './column-types.ts';
import type { Evidence, FileEvidence } from './evidence.ts';

/** A column as the YAML has it. */
export interface ColumnEntry {
  readonly name: string;
  readonly data_type: string;
  readonly required?: boolean;
  readonly aliases?: readonly string[];
  readonly null_values?: readonly string[];
  readonly json_path?: string;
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

/** Gives each column the type that holds what all the files have in it. `allows` says if the globs admit a list or the like. */
export function decideColumns(
  files: readonly FileEvidence[],
  allows: (type: string) => boolean,
): { columns: ColumnEntry[]; spellings: Map<string, string[]>; nullValues: string[]; checks: Problem[] } {
  const telling = files.filter(({ columns }) => columns.length > 0);
  const isStored = files.every(({ isText }) => !isText);
  const typed = gather(telling).map((column) => {
    const type = typeOf(column.name, column.seen);
    const isHeld = parseType(type) || ((isStored || column.seen.some(({ parts }) => parts)) && allows(type));
    return { ...column, type: isHeld ? type : 'varchar' };
  });
  const everywhere = typed.filter((column) => column.files === telling.length);
  const lasting = everywhere.filter(({ seen }) => !seen.some(({ name, optional }) => optional || ROW_INDEX.test(name)));
  // JSON leaves out what a row lacks, so a quiet day's file may lack anything but what tells its rows apart.
  const required = telling.some(({ isSparse }) => isSparse)
    ? [lasting.find(({ name }) => isKeyName(name)), lasting.find(({ type }) => isTimeType(parseType(type) ?? ''))]
    : lasting;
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
    const path = seen.find((each) => each.path !== undefined)?.path;
    const own = type === 'varchar' ? [] : markersOf(column).filter((marker) => !nullValues.includes(marker));
    return {
      name,
      data_type: type,
      ...(required.includes(column) && { required: true }),
      ...(aliases.length > 0 && { aliases }),
      ...(path !== undefined && { json_path: path }),
      ...(own.length > 0 && { null_values: own }),
    };
  });
  const checks = [...typed.flatMap((column) => doubtOf(column, column.type) ?? []), ...pricedApart(typed)];
  if (everywhere.length * 2 < typed.length && !telling.every(({ isSparse }) => isSparse)) {
    checks.push({
      message: 'the files share few of their columns',
      hint: 'If they are different tables, add each by a narrower glob.',
    });
  }
  const spellings = new Map(typed.map(({ name, seen }) => [name, [...new Set(seen.map((each) => each.name))]]));
  return { columns, spellings, nullValues, checks };
}

function currencyIn(header: string): string {
  return header.match(/\p{Sc}/gu)?.join('') ?? '';
}

/** Tells of the columns that are two only because their headers name different currencies. */
function pricedApart(columns: readonly Gathered[]): Problem[] {
  const headerOf = ({ seen }: Gathered): string => seen[0]?.name ?? '';
  return [...groupBy(columns, (column) => nameKey(plainName(headerOf(column)))).values()].flatMap((alike) => {
    if (new Set(alike.map((column) => currencyIn(headerOf(column)))).size < 2) return [];
    const list = alike.map((column) => `${quoted(headerOf(column))} is ${column.name}`);
    return [{ message: `headers that differ in their currency give a column each: ${list.join(', and ')}` }];
  });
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
      const key = nameKey(plainName(name)) + currencyIn(name);
      const alike = byKey.get(key);
      const column = alike && !used.has(alike) ? alike : { name: nameOf(name), seen: [], files: 0 };
      if (!alike) byKey.set(key, column);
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
export function namer(inUse: readonly string[] = []): (header: string) => string {
  const taken = new Set([...PROVENANCE_COLUMNS.map(({ name }) => name), '__row', ...inUse.map(foldedName)]);
  return (header) => {
    const wished = plainName(header);
    let name = wished;
    for (let count = 2; taken.has(foldedName(name)); count++) name = `${wished}_${count}`;
    taken.add(foldedName(name));
    return name;
  };
}

function doubtOf({ name, seen }: Gathered, type: string): Problem | undefined {
  const doubt = seen.find((each) => each.doubt && (each.type === 'varchar') === (type === 'varchar'))?.doubt;
  if (doubt) return { ...doubt, message: `column ${name} ${doubt.message}` };
  const signs = currenciesOf(seen);
  if (signs.length > 1)
    return { message: `column ${name} is text, since the files have amounts in ${signs.join(' and ')}` };
  const types = [...new Set(seen.flatMap((each) => each.type ?? []))];
  if (types.length === 0) return { message: `column ${name} has no values, so ${type} is a guess` };
  if (type !== 'varchar' || String(types) === 'varchar') return undefined;
  return { message: `column ${name} is text, since the files hold it as ${types.join(' and ')}` };
}
