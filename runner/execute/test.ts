import { Analysis } from '../plan/analysis.ts';
import { schedule } from '../plan/schedule.ts';
import { readRunReports } from '../store/runs.ts';
import type { Warehouse } from '../store/warehouse.ts';
import { asPublished } from '../workspace/published.ts';
import { State } from '../workspace/state.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { newRunContext } from './context.ts';
import type { Listener, Result } from './results.ts';
import { TaskRunner } from './run-tasks.ts';
import { outcomeOf, type RunOptions, type RunOutcome, start } from './start.ts';
import { clearStoredFailures } from './tests/data-tests.ts';

/** `taxi test`, which checks what readers have. It runs every test, whatever passed before. */
export async function test(project: Workspace, options: RunOptions, listener: Listener): Promise<RunOutcome> {
  const { warehouse } = project;
  const { workspace, warnings } = await asPublished(project, (await warehouse.catalog()).listings);
  const { plan, context } = await start(workspace, options, listener);
  const read = new Set(plan.tests.flatMap((each) => (each.type === 'test' ? workspace.graph.inputs(each) : [])));
  for (const warning of [...read].flatMap(({ id }) => warnings.get(id) ?? [])) listener.warn(warning);
  if (await hasHeldBack(warehouse)) {
    const hint = '`taxi show TEST` gives the failing rows of what was held back.';
    listener.warn({ message: 'the last build held tables back, and this tests only what is published', hint });
  }

  const own =
    workspace === project ? undefined : newRunContext(new State(project, undefined), new Analysis(project), listener);
  const runner = new TaskRunner(async () => ({ status: 'skipped' }), { ...context, project: own }, options);
  const results = await runner.run(schedule(plan, context.state));
  await clearStoredFailures(results, warehouse);
  await warehouse.cache.save();
  return outcomeOf(results, context);
}

async function hasHeldBack(warehouse: Warehouse): Promise<boolean> {
  for await (const { command, results = [] } of readRunReports<{ command?: string; results?: Result[] }>(warehouse))
    if (command !== 'test') return results.some(({ status }) => status === 'fail');
  return false;
}
