import { join } from 'node:path';
import { Failure } from '../base/errors.ts';
import { subquery } from '../base/sql.ts';
import { isView, type Sql, type TestNode, type UnitTestNode } from '../compile/manifest.ts';
import type { ResultPage } from '../engine/duckdb/session.ts';
import { Interrupted, withSession } from '../engine/engine.ts';
import { currentColumns } from '../plan/analysis.ts';
import { makePlan, type Step } from '../plan/plan.ts';
import { checkPlan } from '../plan/refusals.ts';
import { schedule } from '../plan/schedule.ts';
import { DraftWriter } from '../store/versions/draft-writer.ts';
import type { Version } from '../store/versions/version.ts';
import { storageAt } from '../workspace/open-target.ts';
import { locateError } from '../workspace/sql-errors.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { newRunContext, type RunContext } from './context.ts';
import { hasFailed, type Listener, type Outcome } from './results.ts';
import { TaskRunner } from './run-tasks.ts';
import { nextVersion, settle } from './tables/next-version.ts';
import { forItsTable } from './tests/data-tests.ts';
import { runUnitTest } from './tests/unit-tests.ts';

/** A query. `id` is that of the model which it is from, and `wrap` makes of its SQL the statement to run. */
interface Query {
  readonly id?: string;
  readonly dependsOn: readonly string[];
  readonly duckSql: Sql;
  wrap?(sql: string): string;
}

export type Subject = Query | TestNode;

export interface ShowRequest<T> {
  readonly subject: Subject;
  readonly limit: number;
  readonly signal: AbortSignal;
  read(pages: AsyncIterable<ResultPage>, synthetic: boolean): Promise<T>;
}

/**
 * `taxi show`. The tables above the subject are brought up to date as a run would do it, but in a temporary home. So it
 * takes over what was held back, needs no lock, and leaves nothing behind.
 */
export async function show<T>(project: Workspace, request: ShowRequest<T>, listener: Listener): Promise<T> {
  const { subject, limit } = request;
  // A cluster can write only where the warehouse is.
  const home =
    project.engine === project.duck
      ? join(project.warehouse.scratch(), 'home')
      : project.warehouse.exchange.newFolder();
  const warehouse = project.warehouse.withHome(storageAt(home, project.s3));
  warehouse.catchUp();
  try {
    const context = await bringUpToDate({ ...project, warehouse }, request, listener);
    const { state, inputs } = context;
    if (isUnitTest(subject)) return await request.read(differences(subject, limit, context), false);
    const query: Query = 'type' in subject ? await forItsTable(subject, context) : subject;
    const synthetic =
      state.raw?.synthetic || state.tablesRead(query).some((table) => state.current(table)?.built?.synthetic);
    const sql = query.wrap?.(query.duckSql.text) ?? query.duckSql.text;
    return await inputs
      .use(query, 'duckdb', ({ bindings }) =>
        withSession(state.orders.duckFor(query), bindings, async (session) => {
          await session.run('set global preserve_insertion_order = true');
          const limited = limit === Infinity ? subquery(sql) : `from ${subquery(sql)} limit ${limit}`;
          return request.read(session.stream(limited, undefined, true), synthetic);
        }),
      )
      .catch((error: unknown) => Promise.reject(locateError(error, query.duckSql)));
  } finally {
    warehouse.close();
  }
}

async function bringUpToDate(
  workspace: Workspace,
  { subject, signal }: ShowRequest<unknown>,
  listener: Listener,
): Promise<RunContext> {
  const { graph, warehouse } = workspace;
  const above = graph.withAncestors(graph.parents(subject));
  // A unit test reads no table, but its rows may take their types from a Python model.
  const wanted = isUnitTest(subject) ? graph.withAncestors([...above].filter(({ type }) => type === 'python')) : above;
  const options = { command: 'run', nodes: wanted, signal } as const;
  const { plan, state, analysis } = await makePlan(workspace, options);
  await checkPlan(plan, options, state, analysis);
  const staged = new Map<string, Version>();
  const context = newRunContext(state.with(staged), analysis, listener);
  const work = async (step: Step): Promise<Outcome> => {
    const { node } = step;
    const { decision } = await settle(step, context);
    if (isView(node) && decision.action === 'compute')
      await context.analysis.checkView(node, currentColumns(context.state));
    const next = isView(node)
      ? undefined
      : await nextVersion(node, decision, (table) => DraftWriter.open(table, warehouse), context);
    if (next) staged.set(node.id, next.rows);
    return next?.outcome ?? { status: 'reused', reason: 'up to date' };
  };
  const results = await new TaskRunner(work, context, options).run(schedule(plan, context.state));
  if (signal.aborted) throw new Interrupted();
  const errors = results.filter(hasFailed).flatMap((result) => result.errors ?? []);
  if (errors.length > 0) throw new Failure(errors);
  return context;
}

async function* differences(test: UnitTestNode, limit: number, context: RunContext): AsyncGenerator<ResultPage> {
  const { sample = [] } = await runUnitTest(test, context, Infinity);
  const columns = Object.keys(sample[0] ?? { diff: null });
  const head = { columns, types: columns.map(() => '') };
  yield { ...head, rows: [] };
  yield { ...head, rows: sample.slice(0, limit).map((row) => columns.map((name) => row[name] ?? null)) };
}

function isUnitTest(subject: Subject): subject is UnitTestNode {
  return 'type' in subject && subject.type === 'unit_test';
}
