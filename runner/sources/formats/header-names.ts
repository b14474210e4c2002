import { nameKey } from '../find/names.ts';
import { type Named, ownerFinder, spellingsOf } from '../load/match.ts';
import { filledWidth } from './csv-records.ts';
import type { Input, TableHeader } from './input.ts';

const BY_PLACE = /^column\d+$/;

/** The name that each column gets if the file gives it none, or that of an earlier one: `column_3`, or `price_2`. */
export function spareNames(written: readonly string[], width = written.length): (string | undefined)[] {
  // A header such as 2024 is declared as `column_2024`.
  const keys = written.map(nameKey).flatMap((key) => (/^\d+$/.test(key) ? [key, `column${key}`] : [key]));
  const [taken, seen] = [new Set(keys), new Set<string>()];
  return Array.from({ length: width }, (_, at) => {
    const name = written[at] ?? '';
    if (name !== '' && seen.size < seen.add(name).size) return undefined;
    const wished = name || `column_${at + 1}`;
    let spare = wished;
    for (let count = 2; taken.has(nameKey(spare)); count++) spare = `${wished}_${count}`;
    taken.add(nameKey(spare));
    return spare;
  });
}

/** Names the columns below a header of these fields, or on `line` 0 of none. With no `columns` to take, all are taken. */
export function headerOf(fields: readonly string[], line: number, columns: readonly Named[] | undefined): TableHeader {
  const written = line === 0 ? [] : fields.slice(0, filledWidth(fields)).map((name) => name.trim());
  const ownerOf = ownerFinder(columns ?? []);
  const isTaken = (name: string): boolean => !columns || ownerOf(name) !== undefined;
  const all = spareNames(written, fields.length).map((spare, at) => {
    const own = line === 0 ? inOrder(columns?.[at]) : written[at];
    // Where only the repeated name is declared, both are read as that column, and have to agree.
    return spare !== undefined && (!own || isTaken(spare) || !isTaken(own)) ? spare : (own ?? '');
  });
  const width = line === 0 ? all.length : Math.max(written.length, all.findLastIndex(isTaken) + 1);
  const unclaimed = all.flatMap((name, at) => (written[at] || isTaken(name) ? [] : [at]));
  return { line, written, names: all.slice(0, width), unclaimed };
}

/** With no header, a column takes the field at its own place, unless it names another as `column_3`. */
function inOrder(column: Named | undefined): string | undefined {
  const spellings = column ? spellingsOf(column) : [];
  return spellings.some((name) => BY_PLACE.test(nameKey(name))) ? undefined : spellings[0];
}

/** How many columns it takes to hold those that are declared by their place. */
export function widthByPlace(columns: readonly Named[]): number {
  const places = columns.flatMap((column) => {
    const keys = spellingsOf(column).map(nameKey);
    const numbers = keys.filter((key) => BY_PLACE.test(key)).map((key) => key.slice('column'.length));
    // One that is also spelled as its number is named after a header.
    return numbers.filter((number) => !keys.includes(number));
  });
  return Math.max(0, ...places.map(Number));
}

/** Tells of a value in a column that has no name, and that nothing takes. */
export function tellOfUnnamed(input: Input, { written }: TableHeader, at: number, line: number): void {
  const name = spareNames(written, at + 1)[at] ?? '';
  if (input.drift) return input.drift.newColumns(input, [name], line);
  const hint = `To load it, declare a column named ${name}.`;
  input.warn({ message: `column ${at + 1} has no name, and is left out`, place: { file: input.file, line }, hint });
}
