import { type Problem, UsageError } from '../base/errors.ts';
import { readProjectFiles } from '../project/files.ts';
import { loadProject } from '../project/load.ts';
import {
  completeEntry,
  extendColumns,
  firstModel,
  sourceFile,
  toYaml,
  writeNewFiles,
} from '../project/source-writer.ts';
import type { SourceTable } from '../sources/declare/spec.ts';
import type { OpenTarget } from '../workspace/open-target.ts';
import { perform } from './call/call.ts';
import type { Where } from './call/options.ts';
import { checkArgument, FLAG, type Rules, TEXT, TEXTS } from './call/rules.ts';
import { declareAgain, unwrittenKeys } from './sources/again.ts';
import { lookAtFiles } from './sources/files.ts';
import type { AddedSource, AddSourceOptions } from './sources/request.ts';

export type { AddedSource, AddSourceOptions };

const RULES: Rules<AddSourceOptions> = {
  name: TEXT,
  read: {
    expected: 'an object',
    allows: (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
  },
  database: TEXT,
  cursor: TEXT,
  overlap: TEXT,
  model: FLAG,
  addColumns: FLAG,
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
    return call.withTarget((opened) => declareSource(opened, globs, options, call.signal), { noFallback: true });
  });
}

/** Declares raw files, or a database's table, as a source's table or, if they are one, says what they have gained. */
async function declareSource(
  opened: OpenTarget,
  globs: readonly string[],
  request: AddSourceOptions,
  signal: AbortSignal,
): Promise<AddedSource> {
  const { root } = opened;
  const [, source, name] = /^([\p{L}_][\p{L}\p{N}_]*)\.([\p{L}\p{N}_]+)$/u.exec(request.name) ?? [];
  if (!source || !name) {
    throw new UsageError({
      message: `"${request.name}" is no name for a source's table`,
      hint: 'Write two plain names, as in shop.orders.',
    });
  }
  const { tables, taken, declared } = readDeclarations(root, request.name);
  const isDeclared = declared !== undefined && declared.columns.length > 0;
  if (request.model !== false && !declared && taken.has(`${source}_${name}`.toLowerCase())) {
    throw new UsageError({
      message: `there is a model or seed named ${source}_${name} already`,
      hint: 'Choose another --name, or add --no-model.',
    });
  }
  const subject = {
    source,
    name,
    given: globs,
    request,
    declared,
    others: tables.filter((table) => table !== declared),
  };
  const again = isDeclared ? await declareAgain(subject, declared, opened) : undefined;
  const found = again
    ? again.proposal
    : request.database === undefined
      ? await lookAtFiles(subject, isDeclared, opened)
      : await (await import('./sources/database.ts')).lookAtDatabase(subject, isDeclared, opened, signal);
  if ('status' in found) return declared ? compared(root, declared, found, request) : found;
  const { entry, tests, files, ...findings } = found;

  const withModel = again ? again.hasModel : request.model !== false && !declared;
  const completed = again ? undefined : declared;
  const fresh = [sourceFile(source, entry), ...(withModel ? firstModel(root, source, entry, tests) : [])];
  if (!request.dryRun && completed) completeEntry(root, completed, entry);
  else if (!request.dryRun) writeNewFiles(root, fresh, again !== undefined);
  return {
    name: request.name,
    status: 'added',
    files,
    written: completed ? [completed.place.file] : fresh.map(({ file }) => file),
    yaml: toYaml(entry),
    columns: entry.columns,
    widen: [],
    grown: [],
    tests: withModel ? Object.fromEntries(tests) : {},
    ...findings,
  };
}

/** The result for a table whose declaration stays, but for the columns that were asked to be added. */
function compared(
  root: string,
  declared: SourceTable,
  findings: AddedSource,
  { read, addColumns, dryRun }: AddSourceOptions,
): AddedSource {
  const found = { ...findings, checks: [...unwrittenKeys(declared, read), ...findings.checks] };
  if (!addColumns || found.columns.length + found.grown.length === 0) return found;
  // A row that was fetched earlier lacks it, and so does a file that has expired.
  const columns = found.columns.map((column) => ({ ...column, required: undefined }));
  if (!dryRun) extendColumns(root, declared, columns, found.grown);
  return { ...found, written: [declared.place.file] };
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
