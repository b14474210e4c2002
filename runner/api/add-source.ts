import { isAbsolute, relative, resolve, sep } from 'node:path';
import * as v from 'valibot';
import { Failure, type Problem, UsageError } from '../base/errors.ts';
import { listSome } from '../base/format.ts';
import { readProjectFiles } from '../project/files.ts';
import { loadProject } from '../project/load.ts';
import { completeEntry, firstModel, sourceFile, toYaml, writeNewFiles } from '../project/source-writer.ts';
import { validate } from '../project/yaml.ts';
import { type FileWithLogs, matcherOf, namesItsPart, withLogs } from '../sources/find/discover.ts';
import { isSideFile } from '../sources/find/names.ts';
import { localRawFolder, type RawFolder } from '../sources/find/raw-folder.ts';
import { S3RawFolder } from '../sources/find/s3-folder.ts';
import { type ReadOptions, type SourceTable, sourceTableEntries } from '../sources/declare/spec.ts';
import type { ColumnEntry } from '../sources/survey/columns.ts';
import { compareTable, declareTable, tableOf } from '../sources/survey/declare.ts';
import type { Subject, SurveyContext } from '../sources/survey/survey.ts';
import { isS3 } from '../s3/address.ts';
import type { OpenTarget } from '../workspace/open-target.ts';
import { perform } from './call/call.ts';
import type { CallOptions, Where } from './call/options.ts';
import { checkArgument, FLAG, type Rules, TEXT, TEXTS } from './call/rules.ts';

export interface AddSourceOptions extends CallOptions {
  /** As `source.table`. */
  readonly name: string;
  /** Keys of `read` that the files cannot show, such as `sheet` or `date_order`. */
  readonly read?: Readonly<Record<string, unknown>>;
  /** `false` writes the declaration alone, with no first model and no tests. */
  readonly model?: boolean;
  readonly dryRun?: boolean;
}

export interface AddedSource {
  readonly name: string;
  /** `added` for a new declaration. One that was there is left alone, and the files are `changed` or `unchanged`. */
  readonly status: 'added' | 'changed' | 'unchanged';
  /** The raw files that were looked at. */
  readonly files: readonly string[];
  readonly rows: number;
  /** The project's files that were written or, in a dry run, would be. */
  readonly written: readonly string[];
  /** The table's entry or, if it was declared already, the columns that the files have gained. */
  readonly yaml: string;
  /** All columns of a new declaration, or else those gained. */
  readonly columns: readonly ColumnEntry[];
  /** The declared columns whose type no longer holds their values, each with one that does. */
  readonly widen: readonly ColumnEntry[];
  /** The first model's tests, by column. */
  readonly tests: Readonly<Record<string, readonly string[]>>;
  /** What a person should look at. */
  readonly checks: readonly Problem[];
  /** Why a run would refuse one of the files. */
  readonly errors: readonly Problem[];
}

const RULES: Rules<AddSourceOptions> = {
  name: TEXT,
  read: {
    expected: 'an object',
    allows: (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
  },
  model: FLAG,
  dryRun: FLAG,
};

export function addSource(
  where: Where,
  glob: string | readonly string[],
  options: AddSourceOptions,
): Promise<AddedSource> {
  return perform(where, options, RULES, (call) => {
    const globs = typeof glob === 'string' ? [glob] : glob;
    checkArgument('glob', globs, { ...TEXTS, expected: 'a text or a list of texts' });
    checkArgument('name', options.name, TEXT);
    return call.withTarget((opened) => declareSource(opened, globs, options), { noFallback: true });
  });
}

/** Declares the raw files that fit `globs` as a source's table or, if they are one, says what they have gained. */
async function declareSource(
  opened: OpenTarget,
  globs: readonly string[],
  request: AddSourceOptions,
): Promise<AddedSource> {
  const { root, duck, warehouse } = opened;
  const [, source, name] = /^([\p{L}_][\p{L}\p{N}_]*)\.([\p{L}\p{N}_]+)$/u.exec(request.name) ?? [];
  if (!source || !name) {
    throw new UsageError({
      message: `"${request.name}" is no name for a source's table`,
      hint: 'Write two plain names, as in shop.orders.',
    });
  }
  const { tables, taken, declared } = readDeclarations(root, request.name);
  const raw = rawFolderOf(opened);
  const match = globs.map((glob) => withinRaw(glob, raw.root));
  const listed = withLogs(await raw.list()).filter(({ path }) => !isSideFile(path));
  const files = filesFitting(tableOf(source, { name, files: { match }, columns: [] }), listed, raw.root);
  const read = { ...readOptions(request.read), ...declared?.options.read };
  const optionsAt = declared?.columns.length ? `under \`read\` of ${declared.id}` : 'with `--read KEY=VALUE`';
  const subject: Subject = { source, name, files, read, optionsAt };
  const context: SurveyContext = { duck, raw, scratch: warehouse.scratch() };
  if (declared && declared.columns.length > 0) return compare(declared, subject, context);

  const withModel = request.model !== false && !declared;
  if (withModel && taken.has(`${source}_${name}`.toLowerCase())) {
    throw new UsageError({
      message: `there is a model or seed named ${source}_${name} already`,
      hint: 'Choose another --name, or add --no-model.',
    });
  }
  const ownMatch = declared?.options.files.match.length ? declared.options.files.match : match;
  const own = ownMatch === match || !declared ? files : filesFitting(declared, listed, raw.root);
  const { entry, tests, ...findings } = await declareTable({ ...subject, files: own }, ownMatch, context);
  checkUncontested(
    tableOf(source, entry),
    own,
    tables.filter((table) => table !== declared),
  );

  const fresh = [sourceFile(source, entry), ...(withModel ? firstModel(root, source, entry, tests) : [])];
  if (!request.dryRun && declared)
    completeEntry(root, declared.place.file, declared.source, { ...entry, name: declared.name });
  else if (!request.dryRun) writeNewFiles(root, fresh);
  return {
    name: request.name,
    status: 'added',
    files: own.map(({ path }) => path),
    written: declared ? [declared.place.file] : fresh.map(({ file }) => file),
    yaml: toYaml(entry),
    columns: entry.columns,
    widen: [],
    tests: withModel ? Object.fromEntries(tests) : {},
    ...findings,
  };
}

async function compare(table: SourceTable, subject: Subject, context: SurveyContext): Promise<AddedSource> {
  const rank = matcherOf(table);
  const files = subject.files.filter(({ path }) => rank(path) >= 0);
  const outside = subject.files.filter((file) => !files.includes(file)).map(({ path }) => path);
  const beyond: Problem = {
    message: `${table.id} does not read ${listSome(outside)}`,
    place: table.place,
    hint: 'Add the glob to its `files.match`.',
  };
  if (files.length === 0) throw new UsageError(beyond);
  const { gained, wider, checks, ...findings } = await compareTable(table, { ...subject, files }, context);
  return {
    name: table.id,
    status: gained.length + wider.length + outside.length + findings.errors.length > 0 ? 'changed' : 'unchanged',
    files: files.map(({ path }) => path),
    written: [],
    yaml: gained.length > 0 ? toYaml({ columns: gained }) : '',
    columns: gained,
    widen: wider,
    tests: {},
    checks: outside.length > 0 ? [beyond, ...checks] : checks,
    ...findings,
  };
}

/** The project need not compile: a model may be waiting for this very source. */
function readDeclarations(
  root: string,
  id: string,
): { tables: SourceTable[]; taken: Set<string>; declared?: SourceTable } {
  const problems: Problem[] = [];
  const project = loadProject(readProjectFiles(root), problems);
  const tables = project?.sources.map(({ table }) => table) ?? [];
  const declared = tables.find((table) => table.id.toLowerCase() === id.toLowerCase());
  // A file that cannot be parsed may declare it too.
  const blocking = problems.filter(
    ({ message, place }) =>
      message.startsWith('bad YAML') ||
      (declared && place?.file === declared.place.file && !message.includes('declares no column')),
  );
  if (!project || blocking.length > 0) throw new UsageError(project ? blocking : problems);
  return {
    tables,
    declared,
    taken: new Set([...project.models, ...project.seeds].map(({ name }) => name.toLowerCase())),
  };
}

function rawFolderOf({ target, s3 }: OpenTarget): RawFolder {
  return s3 && isS3(target.raw) ? new S3RawFolder(target.raw, s3) : localRawFolder(target.raw);
}

/** A shell completes paths from the working folder, and `files.match` goes by the raw folder. */
function withinRaw(glob: string, raw: string): string {
  if (glob.startsWith(`${raw}/`)) return glob.slice(raw.length + 1);
  const inside = relative(raw, resolve(glob));
  if (glob.includes('/') && inside !== '' && !inside.startsWith('..') && !isAbsolute(inside))
    return inside.replaceAll(sep, '/');
  if (glob !== '' && !isAbsolute(glob) && !glob.startsWith('../')) return glob.replace(/^\.\//, '');
  throw new UsageError({ message: `"${glob}" is not within the raw folder, ${raw}`, hint: RAW_HINT });
}

const RAW_HINT = 'Put the files there, or name their folder with --raw or as `raw` in profiles.yml.';

function filesFitting(table: SourceTable, listed: readonly FileWithLogs[], raw: string): FileWithLogs[] {
  const rank = matcherOf(table);
  const files = listed.filter(({ path }) => rank(path) >= 0);
  if (files.length > 0) return files;
  const hint =
    listed.length > 0
      ? `It has: ${listSome(
          listed.map(({ path }) => path),
          10,
        )}.`
      : RAW_HINT;
  throw new Failure({ message: `no file in ${raw} fits ${table.options.files.match.join(', ')}`, hint });
}

function readOptions(given: AddSourceOptions['read'] = {}): ReadOptions {
  const problems: Problem[] = [];
  const options = validate(
    v.object({ read: sourceTableEntries.read }),
    { read: given },
    () => ({ file: '--read' }),
    problems,
  );
  if (!options || problems.length > 0) throw new UsageError(problems);
  return options.read;
}

function checkUncontested(table: SourceTable, files: readonly FileWithLogs[], others: readonly SourceTable[]): void {
  for (const other of others.filter((each) => !namesItsPart(each) || !namesItsPart(table))) {
    const rank = matcherOf(other);
    const claimed = files.filter(({ path }) => rank(path) >= 0).map(({ path }) => path);
    if (claimed.length === 0) continue;
    const hint = `Nothing was written. Narrow one of the globs, or use --name ${other.id} to see what its files have gained.`;
    throw new UsageError({ message: `${other.id} reads ${listSome(claimed)} already`, place: other.place, hint });
  }
}
