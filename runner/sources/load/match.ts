import { listSome } from '../../base/format.ts';
import { isNumberType } from '../declare/types.ts';
import { type Input, quoted, refusal, type TableHeader, type Wanted } from '../formats/input.ts';
import { foldedName, nameKey } from '../find/names.ts';
import { areSimilar } from './similar.ts';

/** A column and the places of the file's fields for it: none, one, or several where files that spell it differently were joined. */
export interface Match {
  readonly column: Wanted;
  readonly fields: readonly number[];
}

/** The column that a name in a file stands for. Of several names for one column, those of the lowest rank count. */
export interface Owner {
  readonly column: number;
  readonly rank: number;
}

export type Named = Pick<Wanted, 'name' | 'aliases' | 'paths'>;

/** All that a file may call a column, the best first. */
export function spellingsOf({ name, aliases, paths = [name] }: Named): string[] {
  return [...paths, ...aliases];
}

/** A file that has a column's own name may mean something else by an alias, so an alias only stands in. */
const ALIAS = 2;
const LOOSE = 1;

/** Makes the function that finds a name's column: as it is spelled, else in any case, else with any punctuation. */
export function ownerFinder(wanted: readonly Named[]): (name: string) => Owner | undefined {
  const tiers = [(name: string): string => name, foldedName, nameKey].map((keyOf) => {
    const owners = new Map<string, Owner | undefined>([['', undefined]]);
    wanted.forEach((named, column) => {
      spellingsOf(named)
        .map(keyOf)
        .forEach((key, i) => {
          const rank = Math.min(i, named.paths?.length ?? 1) * ALIAS + (keyOf === nameKey ? LOOSE : 0);
          if (!owners.has(key)) owners.set(key, { column, rank });
          else if (owners.get(key)?.column !== column) owners.set(key, undefined);
        });
    });
    return (name: string) => owners.get(keyOf(name));
  });
  return (name) => tiers.reduce<Owner | undefined>((found, find) => found ?? find(name), undefined);
}

/** For each column, the places of the names that stand for it best. */
export function fieldsFor(wanted: readonly Named[], names: readonly string[]): number[][] {
  const best = wanted.map(() => ({ rank: Infinity, fields: [] as number[] }));
  names.map(ownerFinder(wanted)).forEach((owner, place) => {
    const found = owner && best[owner.column];
    if (!owner || !found || owner.rank > found.rank) return;
    if (owner.rank < found.rank) [found.rank, found.fields] = [owner.rank, []];
    found.fields.push(place);
  });
  return best.map(({ fields }) => fields);
}

/** Finds each column's fields in a header, and warns where another field might have been meant. */
export function matchColumns(
  input: Input,
  wanted: readonly Wanted[],
  names: readonly string[],
  header?: TableHeader,
): Match[] {
  checkColumns(input, wanted, names, header);
  const places = fieldsFor(wanted, names);
  const place = { file: input.file, line: header?.line || undefined };
  const takenFor = (column: number): string[] => (places[column] ?? []).flatMap((at) => names[at] ?? []);
  return wanted.map((column, i) => {
    if (new Set(takenFor(i).map(foldedName)).size > 1) {
      const message = `columns ${takenFor(i).map(quoted).join(' and ')} are read as one, ${column.name}`;
      input.warn({ message, place, hint: 'If they hold different things, declare each under its exact name.' });
    }
    for (const [sign] of isNumberType(column.type)
      ? takenFor(i)
          .join('')
          .matchAll(/\p{Sc}/gu)
      : [])
      input.drift?.currency(column.name, sign);
    return { column, fields: places[i] ?? [] };
  });
}

/** Refuses a file that lacks a required column, or has none of those wanted. Tells of those that it has beyond them. */
export function checkColumns(
  input: Input,
  wanted: readonly Wanted[],
  names: readonly string[],
  header?: TableHeader,
): void {
  const line = header?.line || undefined;
  const places = fieldsFor(wanted, names);
  const absent = wanted.filter((_, i) => places[i]?.length === 0);
  const required = absent.filter((column) => column.required);
  const lacking = required.length > 0 || absent.length < wanted.length ? required : absent;
  if (lacking.length > 0) {
    const shown = names.map((name) => name.slice(0, 60)).filter(Boolean);
    throw refusal(
      input,
      `missing ${required.length > 0 ? 'required ' : ''}column${lacking.length > 1 ? 's' : ''} ${lacking.map(({ name }) => name).join(', ')}`,
      `The file has: ${listSome(shown, 25) || 'no columns'}.\n` +
        "If it has one under another name, add that name to the column's `aliases`. If not, move the file away" +
        (required.length > 0 && absent.length < wanted.length ? ', or take `required` off the column.' : '.') +
        (line
          ? `\nIf line ${line} is not its header, set \`header_line\` ${input.optionsAt}: to 0 if it has none.`
          : ''),
      line,
    );
  }
  const taken = new Set(places.flat());
  // A column with no name counts only once a row has something in it.
  const undeclared = names.filter((_, at) => !taken.has(at) && (!header || header.written[at]));
  input.drift?.newColumns(input, undeclared, line);
  for (const { name, aliases } of absent.filter((column) => !column.jsonPath)) {
    const close = undeclared.find((other) => [name, ...aliases].some((own) => areSimilar(own, other)));
    if (close === undefined) continue;
    input.warn({
      message: `column ${name} is missing and will be null, while ${quoted(close)} is not declared`,
      place: { file: input.file, line },
      hint: `If they are the same, add ${quoted(close)} to the \`aliases\` of ${name}. If not, declare it as a column.`,
    });
  }
}
