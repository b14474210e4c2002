import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from '../base/errors.ts';
import { Duck } from '../engine/duckdb/duck.ts';
import { extraFiles } from '../project/init.ts';
import { type ImportNote, type ImportReport, NOTES_FILE, notesAsMarkdown } from '../report/import.ts';
import { checkProject, checkTests, faultsOf } from './check.ts';
import { Database } from './dbt/database.ts';
import { readStatements } from './dbt/log.ts';
import { nodesOf } from './dbt/manifest.ts';
import { type DbtTarget, readTarget } from './dbt/profile.ts';
import { type DbtProject, readDbtProject } from './dbt/project.ts';
import { checkManifest } from './dbt/stale.ts';
import { writeProject } from './destination.ts';
import { entryOf, type Job, labelOf, tableOf } from './job.ts';
import { Output } from './output.ts';
import { carryDataTests } from './parts/data-tests.ts';
import { noteHooks } from './parts/hooks.ts';
import { carryModels } from './parts/models.ts';
import { nameTables } from './parts/names.ts';
import { carrySeed } from './parts/seeds.ts';
import { noteOmissions, writeSettings } from './parts/settings.ts';
import { carryUnitTests } from './parts/unit-tests.ts';
import { carrySources } from './sources/sources.ts';
import { JinjaContext } from './templates/context.ts';
import { Translator } from './templates/translate.ts';

export interface ImportRequest {
  readonly from: string;
  readonly to: string;
  readonly manifest?: string;
  readonly database?: string;
  /** Where the editor's settings are copied from. */
  readonly packageRoot: string;
  readonly signal: AbortSignal;
}

/** Writes a project that gives the rows of a dbt project, which is only read. */
export async function importDbt(request: ImportRequest): Promise<ImportReport> {
  const project = readDbtProject(request.from, request.manifest);
  checkManifest(project);
  if (request.database !== undefined && !existsSync(request.database))
    throw new UsageError({ message: `--database names ${request.database}, which does not exist` });
  const target = readTarget(project, request.database);

  return writeProject(resolve(request.to), project.root, async (root, scratch) => {
    // An extension that happens to be installed could reach the network.
    const settings = { autoload_known_extensions: 'false', preserve_insertion_order: 'true' };
    const duck = new Duck(settings, () => scratch, undefined, target.dataFolder);
    const interrupt = (): void => duck.interrupt();
    if (request.signal.aborted) interrupt();
    request.signal.addEventListener('abort', interrupt);
    try {
      const output = new Output(root);
      const { names, notes } = await carryAll(project, target, output, { duck, scratch, signal: request.signal });
      for (const [file, content] of extraFiles(request.packageRoot)) output.write(file, content.toString());
      if (notes.length > 0) output.write(NOTES_FILE, notesAsMarkdown(project.name, notes));
      duck.checkInterrupt();
      return { folder: request.to, names, notes, errors: faultsOf(root) };
    } finally {
      request.signal.removeEventListener('abort', interrupt);
      await duck.close();
    }
  });
}

async function carryAll(
  project: DbtProject,
  target: DbtTarget,
  output: Output,
  means: Pick<Job, 'duck' | 'scratch' | 'signal'>,
): Promise<Pick<ImportReport, 'names' | 'notes'>> {
  const notes: ImportNote[] = [];
  const relations = nameTables(project, output);
  const context = new JinjaContext(project, target, relations);
  const job: Job = {
    project,
    target,
    database: await Database.open(await means.duck.session(), target),
    statements: readStatements(project, target),
    ...means,
    output,
    relations,
    context,
    laterContext: new JinjaContext(project, target, relations, true),
    translator: new Translator(project, relations, context),
    entries: new Map(),
    seedFiles: new Map(),
    databases: new Map(),
    incremental: new Map(),
    ownTests: new Set(),
    modulePaths: new Set(),
    afterwards: [],
    note: (kind, subject, message) => void notes.push({ kind, subject, message }),
  };
  for (const seed of nodesOf(project.manifest, 'seed')) await carrySeed(job, seed);
  await carrySources(job);
  const { folders, queries } = await carryModels(job);
  const tests = new Map([...(await carryDataTests(job)), ...(await carryUnitTests(job, queries))]);
  for (const finish of job.afterwards) await finish();
  output.writeEntries();
  await writeSettings(job, folders);
  noteHooks(job);
  noteOmissions(job);
  await checkProject(job);
  await checkTests(job, tests);

  const { nodes, sources } = project.manifest;
  const tables = Object.keys({ ...sources, ...nodes })
    .filter((id) => entryOf(job, id))
    .map((id) => [id, labelOf(tableOf(job, id))]);
  return { names: Object.fromEntries([...tables, ...tests]), notes };
}
