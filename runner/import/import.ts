import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { describeProblem, type Problem, UsageError } from '../base/errors.ts';
import { compileProject } from '../compile/compile.ts';
import { Duck } from '../engine/duckdb/duck.ts';
import { Graph } from '../graph/graph.ts';
import { readProjectFiles } from '../project/files.ts';
import { extraFiles } from '../project/init.ts';
import { loadProject } from '../project/load.ts';
import { type ImportNote, type ImportReport, NOTES_FILE, notesAsMarkdown } from '../report/import.ts';
import { Database } from './dbt/database.ts';
import { nodesOf } from './dbt/manifest.ts';
import { type DbtTarget, readTarget } from './dbt/profile.ts';
import { type DbtProject, readDbtProject } from './dbt/project.ts';
import { checkManifest } from './dbt/stale.ts';
import { writeProject } from './destination.ts';
import { type Job, labelOf, tableOf } from './job.ts';
import { Output } from './output.ts';
import { carryDataTests } from './parts/data-tests.ts';
import { carryModels } from './parts/models.ts';
import { nameTables } from './parts/names.ts';
import { carrySeed } from './parts/seeds.ts';
import { noteOmissions, writeSettings } from './parts/settings.ts';
import { carrySources } from './parts/sources.ts';
import { carryUnitTests } from './parts/unit-tests.ts';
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
    const duck = new Duck({ autoload_known_extensions: 'false', preserve_insertion_order: 'true' }, () => scratch);
    const interrupt = (): void => duck.interrupt();
    if (request.signal.aborted) interrupt();
    request.signal.addEventListener('abort', interrupt);
    try {
      const output = new Output(root);
      const { names, notes } = await carryAll(project, target, output, duck, scratch);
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
  duck: Duck,
  scratch: string,
): Promise<Pick<ImportReport, 'names' | 'notes'>> {
  const notes: ImportNote[] = [];
  const relations = nameTables(project, output);
  const context = new JinjaContext(project, target, relations);
  const job: Job = {
    project,
    target,
    database: await Database.open(await duck.session(), project.root, target),
    duck,
    scratch,
    output,
    relations,
    context,
    translator: new Translator(project, relations, context),
    entries: new Map(),
    note: (kind, subject, message) => void notes.push({ kind, subject, message }),
  };
  await carrySources(job);
  for (const seed of nodesOf(project.manifest, 'seed')) await carrySeed(job, seed);
  const { folders, translations } = await carryModels(job);
  const tests = [...(await carryDataTests(job)), ...(await carryUnitTests(job, translations))];
  output.writeEntries();
  await writeSettings(job, folders);
  noteOmissions(job);

  const { nodes, sources } = project.manifest;
  const tables = [...job.entries.keys()]
    .filter((id) => id in nodes || id in sources)
    .map((id) => [id, labelOf(tableOf(job, id))]);
  return { names: Object.fromEntries([...tables, ...tests]), notes };
}

/** Compiles the new project. A warning counts too, since it may be about a test that will not run. */
function faultsOf(root: string): Problem[] {
  const problems: Problem[] = [];
  const project = loadProject(readProjectFiles(root), problems);
  const manifest = project && compileProject(project, { dialect: 'duckdb', vars: {} }, problems);
  if (manifest) void new Graph(manifest.nodes, problems);
  const all = [...problems, ...(manifest?.warnings ?? [])];
  return [...new Map(all.map((problem) => [describeProblem(problem), problem])).values()];
}
