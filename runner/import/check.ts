import { join } from 'node:path';
import { describeProblem, type Problem, problemsOf, unlessFaulty } from '../base/errors.ts';
import { plural } from '../base/format.ts';
import { withoutClosingSemicolon } from '../base/lexer.ts';
import { subquery } from '../base/sql.ts';
import { compileProject } from '../compile/compile.ts';
import { Graph } from '../graph/graph.ts';
import { Analysis, type KnownColumns } from '../plan/analysis.ts';
import { checkNodes } from '../plan/check-project.ts';
import { readProjectFiles } from '../project/files.ts';
import { loadProject } from '../project/load.ts';
import { openTarget } from '../workspace/open-target.ts';
import { openWorkspace, type Workspace } from '../workspace/workspace.ts';
import { unlessUnanswered } from './dbt/database.ts';
import type { Job } from './job.ts';
import { TARGET } from './parts/settings.ts';

// Looks at the written project as a build would, before any is run.

const FROM_PROJECT: KnownColumns = () => undefined;

/** Compiles the new project. A warning counts too, since it may be about a test that will not run. */
export function faultsOf(root: string): Problem[] {
  const problems: Problem[] = [];
  const project = loadProject(readProjectFiles(root), problems);
  const manifest = project && compileProject(project, { dialect: 'duckdb', vars: {} }, problems);
  if (manifest) void new Graph(manifest.nodes, problems);
  const all = [...problems, ...(manifest?.warnings ?? [])];
  return [...new Map(all.map((problem) => [describeProblem(problem), problem])).values()];
}

/** Takes `incremental` back from the models for which it cannot be inferred, and notes each query that does not bind. */
export async function checkProject(job: Job): Promise<void> {
  const where = {
    projectDir: job.output.root,
    target: TARGET,
    branch: 'main',
    warehouse: join(job.scratch, 'warehouse'),
  };
  const opened = await openTarget(where).catch((error: unknown) => noteFailure(job, error));
  if (!opened) return;
  job.signal.addEventListener('abort', opened.interrupt);
  try {
    await settleIncremental(job, await openWorkspace(opened));
    const workspace = await openWorkspace(opened);
    await checkNodes(workspace, workspace.graph.nodes, () => undefined);
  } catch (error) {
    noteFailure(job, error);
  } finally {
    job.signal.removeEventListener('abort', opened.interrupt);
    await opened.close();
  }
}

function noteFailure({ note }: Job, error: unknown): undefined {
  unlessFaulty(error);
  for (const { place, message } of problemsOf(error))
    note(
      'fails',
      place?.file ?? 'the project',
      `${place?.line ? `line ${place.line}: ` : ''}${message.split('\n')[0]}`,
    );
  return undefined;
}

async function settleIncremental({ output, incremental, note }: Job, workspace: Workspace): Promise<void> {
  const analysis = new Analysis(workspace);
  for (const node of workspace.graph.nodes.filter((each) => each.type === 'model')) {
    const { file } = node.place;
    const role = incremental.get(file);
    if (!role) continue;
    const crossings = await analysis.crossings(node, FROM_PROJECT).catch(unlessFaulty);
    const upkeep = crossings?.length === 0 ? await analysis.upkeep(node, FROM_PROJECT) : undefined;
    // Below a Python model, nothing is known yet but that a plain copy can be kept up.
    const isInferred = upkeep ? upkeep.by !== 'rebuild' : role === 'copy' && !crossings;
    // A snapshot is quick to filter such a query's rows, so storing them as well would gain nothing.
    const isRowWise = upkeep?.by === 'file' || (upkeep?.by === 'rows' && upkeep.name === undefined);
    if (isInferred && !(role === 'query' && isRowWise)) continue;
    output.edit(file, (text) =>
      text.replace('materialized="incremental"', `materialized="${role === 'query' ? 'view' : 'table'}"`),
    );
    const why =
      upkeep?.by === 'rebuild' ? upkeep.why : crossings?.[0]?.message.replace(/^.*? cannot be incremental: /, '');
    if (!isInferred && why !== undefined) note('changed', file, `is not incremental, since ${why}`);
  }
}

/** Notes the error-level tests that dbt's own tables do not pass. `names` has the tests' names here, by dbt's ids. */
export async function checkTests(job: Job, names: ReadonlyMap<string, string>): Promise<void> {
  const { manifest, failed } = job.project;
  const outcome = 'What it tests is held back until it passes, or has `severity: warn`';
  for (const [id, name] of names) {
    const node = manifest.nodes[id];
    if (!node && failed.includes(id))
      job.note('fails', `unit test ${name}`, 'fails in dbt too. Its model is not built until it passes');
    if (!node || node.config.severity.toLowerCase() === 'warn') continue;
    const { fail_calc: measure, error_if: threshold, limit } = node.config;
    const rows = `from ${subquery(withoutClosingSemicolon(node.compiled_code ?? ''))}${typeof limit === 'number' ? ` limit ${limit}` : ''}`;
    const [found] =
      (await job.database.session
        .rows(`from (select ${measure} as failures from (${rows})) where failures ${threshold}`)
        .catch(unlessUnanswered)) ?? [];
    if (found)
      job.note(
        'fails',
        `test ${name}`,
        `has ${plural(Number(found.failures), 'failure')} in dbt's own tables. ${outcome}`,
      );
  }
}
