import { createHash } from 'node:crypto';
import { open } from 'node:fs/promises';
import picomatch from 'picomatch';
import { compareText, formatBytes, listSome } from '../../base/format.ts';
import { type Input, quoted, refusal, type Wanted } from './input.ts';
import { MAX_UNPACKED_BYTES } from './limits.ts';
import { ownerFinder } from '../load/match.ts';
import { baseName, databaseOfLog, isSideFile } from '../find/names.ts';
import { isArchiveName, type OpenContext, scratchFile } from './open.ts';
import { type Member, withZip } from './zip.ts';

const DATA_ENDING = /\.((csv|tsv|psv|json|jsonl|ndjson|geojson)(\.gz)?|parquet|xls[xm]|duckdb)$/i;
const NOTES = /^(read_?me|licen[cs]e|notes?|changelog|copying|terms)\b|\.(md|pdf|html?|docx?|rtf|png|jpe?g)$/i;

/** Unpacks the files of an archive that a table reads. Undefined when that is a shapefile, which is read in place. */
export function unpackData(
  input: Input,
  columns: readonly Wanted[],
  context: OpenContext,
): Promise<Input[] | undefined> {
  return withZip(input, async (members) => {
    const chosen = chosenMembers(input, members);
    const left =
      input.options.member === undefined ? membersLeftOut(input, members).filter((name) => !isNote(name)) : [];
    if (left.length > 0) {
      const message = `the archive also holds ${listSome(left, 10)}, which ${left.length > 1 ? 'are' : 'is'} not read`;
      const hint = `Set \`member\` ${input.optionsAt} to the file to read, or to a glob to load several.`;
      input.warn({ message, place: { file: input.file }, hint });
    }
    if (chosen.some(({ name }) => /\.shp$/i.test(name))) return undefined;
    checkSize(input, chosen);
    for (const member of chosen) checkStandsAlone(input, member, members, columns);

    const unpacked = new Map<string, Input>();
    for (const member of chosen) {
      const copy = { ...input, file: `${input.file}/${member.name}`, path: scratchFile(context, 'unpacked') };
      const hash = await save(member, copy.path, context);
      const original = unpacked.get(hash);
      if (original) input.warn({ message: `${copy.file} has the same bytes as ${original.file}, and is not loaded` });
      else unpacked.set(hash, copy);
    }
    return [...unpacked.values()];
  });
}

/** The files that may hold rows: those with a data file's ending or, failing that, all that are no notes. */
export function dataMembers(members: readonly Member[]): Member[] {
  const files = members.filter(({ name }) => !isSideFile(name));
  const withEnding = (ending: RegExp): Member[] => files.filter(({ name }) => ending.test(name));
  const kinds = [withEnding(/\.shp$/i), withEnding(DATA_ENDING)];
  return kinds.find((some) => some.length > 0) ?? files.filter(({ name }) => !isNote(name));
}

/** The names of the files that are not read. A shapefile's other parts are read with it. */
export function membersLeftOut(input: Input, members: readonly Member[]): string[] {
  const chosen = chosenMembers(input, members).map(({ name }) => name);
  const stems = chosen.flatMap((name) => /^.*\.(?=shp$)/.exec(name.toLowerCase()) ?? []);
  const isPart = (name: string): boolean =>
    !DATA_ENDING.test(name) && stems.some((stem) => name.toLowerCase().startsWith(stem));
  return members.map(({ name }) => name).filter((name) => !chosen.includes(name) && !isPart(name) && !isSideFile(name));
}

export function isNote(name: string): boolean {
  return NOTES.test(baseName(name));
}

/** Sizes are known beforehand, and unpacking fails as soon as one proves false. */
export function checkSize(input: Input, members: readonly Member[]): void {
  const bytes = members.reduce((sum, member) => sum + member.bytes, 0);
  if (bytes <= MAX_UNPACKED_BYTES) return;
  const message = `it unpacks to ${formatBytes(bytes)}, over the limit of ${formatBytes(MAX_UNPACKED_BYTES)}`;
  throw refusal(input, message, 'If it really holds that much, unpack it yourself.');
}

export function chosenMembers(input: Input, members: readonly Member[]): Member[] {
  const { member: pattern } = input.options;
  const names = (some: readonly Member[]): string =>
    listSome(
      some.map(({ name }) => name),
      10,
    ) || 'nothing';
  if (pattern === undefined) {
    const data = dataMembers(members);
    if (data.length === 1 || data.some(({ name }) => /\.shp$/i.test(name))) return data;
    if (data.length === 0) throw refusal(input, 'the archive holds no data file', `It holds: ${names(members)}.`);
    const hint = `Set \`member\` ${input.optionsAt} to one of them, or to a glob such as '*.csv' to load several.`;
    throw refusal(input, `the archive holds several data files: ${names(data)}`, hint);
  }
  const fits = picomatch([pattern, `**/${pattern}`], { nocase: true });
  const fitting = members.filter(({ name }) => name === pattern || (fits(name) && !isSideFile(name)));
  if (fitting.length > 0) return fitting.toSorted((a, b) => compareText(a.name, b.name));
  const hint = `It holds: ${names(members)}. Correct \`member\` ${input.optionsAt}.`;
  throw refusal(input, `no file in the archive fits ${quoted(pattern)}`, hint);
}

/** Refuses a file whose rows would be incomplete without what lies around it. */
function checkStandsAlone(input: Input, { name }: Member, all: readonly Member[], columns: readonly Wanted[]): void {
  const folderKey = [...name.matchAll(/([^/=]+)=[^/]*\//g)].find(([, key = '']) => ownerFinder(columns)(key))?.[1];
  const obstacle = [
    isArchiveName(name) && 'is an archive within an archive',
    folderKey !== undefined && `takes the column ${folderKey} from the name of its folder`,
    all.some((other) => databaseOfLog(other.name) === name) && 'has changes in a log beside it',
  ].find(Boolean);
  if (obstacle) throw refusal(input, `${name} ${obstacle}`, 'Unpack the archive into the raw folder.');
}

async function save(member: Member, path: string, { duck }: OpenContext): Promise<string> {
  const hash = createHash('sha256');
  const file = await open(path, 'w');
  try {
    for await (const chunk of member.chunks()) {
      duck.checkInterrupt();
      hash.update(chunk);
      await file.writeFile(chunk);
    }
  } finally {
    await file.close();
  }
  return hash.digest('hex');
}
