import { plural } from '../../base/format.ts';
import { subquery } from '../../base/sql.ts';
import { fillMarks } from '../../compile/column-names.ts';
import type { DataTestNode } from '../../compile/manifest.ts';
import { Interrupted, type Session, withSession } from '../../engine/engine.ts';
import { currentColumns } from '../../plan/analysis.ts';
import { FAILURES_FOLDER, failuresFolderOf } from '../../store/runs.ts';
import type { Warehouse } from '../../store/warehouse.ts';
import { locateError } from '../../workspace/sql-errors.ts';
import type { RunContext } from '../context.ts';
import { type Outcome, outcomeOfError, type Result, startClock } from '../results.ts';
import { SharedScan } from './shared-scan.ts';

const SAMPLE_ROWS = 5;

/** Runs tests in one session. */
export async function runDataTests(declared: readonly DataTestNode[], context: RunContext): Promise<Result[]> {
  const { inputs, listener, workspace } = context;
  const { engine } = workspace;
  const tests = await Promise.all(declared.map((test) => forItsTable(test, context)));
  const results = new Map<DataTestNode, Result>();
  const failed = (test: DataTestNode, error: unknown): Outcome =>
    outcomeOfError(test, locateError(error, test.sql), listener);

  // A table that is not built, or a raw file that cannot be read, stops only the tests that read it.
  const faults = new Map<string, unknown>();
  for (const id of new Set(tests.flatMap((test) => test.dependsOn))) {
    await inputs.bind({ dependsOn: [id] }, engine.dialect).catch((error: unknown) => faults.set(id, error));
  }
  for (const test of tests) {
    const unreadable = test.dependsOn.find((id) => faults.has(id));
    if (unreadable !== undefined)
      results.set(test, startClock()(test, outcomeOfError(test, faults.get(unreadable), listener)));
  }

  const ready = tests.filter((test) => !results.has(test));
  try {
    const reader = { dependsOn: [...new Set(ready.flatMap((test) => test.dependsOn))] };
    const bound = await inputs.bind(reader, engine.dialect);
    const scans = await scansOf(ready, context);
    await withSession(
      context.state.orders.engineFor(reader),
      [...bound.bindings, ...scans.flatMap((each) => each.bindings())],
      async (session) => {
        for (const scan of scans) {
          for (const { test, seconds, reason } of await scan.run(session))
            results.set(test, { ...startClock()(test, { ...judge(test, 0), reason }), seconds });
        }
        for (const test of ready.filter((each) => !results.has(each))) {
          const finish = startClock();
          const outcome = await count(test, session, context).catch(async (error: unknown) =>
            failed(test, error instanceof Interrupted ? error : await bound.explain(error)),
          );
          results.set(test, finish(test, outcome));
        }
      },
    );
    await bound.confirm().catch((error: unknown) => {
      for (const test of ready) results.delete(test);
      throw error;
    });
  } catch (error) {
    for (const test of ready.filter((each) => !results.has(each)))
      results.set(test, startClock()(test, failed(test, error)));
  }
  return tests.flatMap((test) => results.get(test) ?? []);
}

/** Settles which of a test's texts are names of its table's columns. */
export async function forItsTable(test: DataTestNode, context: RunContext): Promise<DataTestNode> {
  if (!test.marked || test.owner === undefined) return test;
  const { graph, engine } = context.workspace;
  // Whatever keeps the table's columns from being known also fails the test, which reports it.
  const columns = await context.analysis
    .columnsOf(graph.relation(test.owner), currentColumns(context.state))
    .catch(() => []);
  return fillMarks(test, columns, engine.dialect);
}

/** One for each table that has tests of its own. A test that stores its failures has to run in any case. */
function scansOf(tests: readonly DataTestNode[], context: RunContext): Promise<SharedScan[]> {
  const shared = tests.filter((test) => !test.storeFailures);
  return Promise.all(
    [...new Set(shared.flatMap((test) => test.owner ?? []))].map((owner) =>
      SharedScan.open(
        context.workspace.graph.relation(owner),
        shared.filter((test) => test.owner === owner),
        context,
      ),
    ),
  );
}

async function count(test: DataTestNode, session: Session, context: RunContext): Promise<Outcome> {
  const failing = `${subquery(test.sql.text)} as failing`;
  const [row] = await session.job(`select count(*) as failures from ${failing}`);
  const outcome = judge(test, Number(row?.failures));
  const shown = outcome.status !== 'pass' && outcome.rows !== 0;
  return {
    ...outcome,
    sample: shown ? await session.rows(`select * from ${failing} limit ${SAMPLE_ROWS}`) : undefined,
    path: test.storeFailures && outcome.rows !== 0 ? await storeFailures(test, session, context) : undefined,
  };
}

/** dbt's order: `error_if` first, where the severity allows it, then `warn_if`. */
function judge(test: DataTestNode, failures: number): Outcome {
  const isError = test.severity === 'error' && meets(failures, test.errorIf);
  if (!isError && !meets(failures, test.warnIf)) return { status: 'pass', rows: failures };
  const threshold = (isError ? test.errorIf : test.warnIf).trim();
  const limit = threshold === '!=0' ? '' : ` (${isError ? 'error_if' : 'warn_if'} ${threshold})`;
  const message = `${test.name} found ${plural(failures, 'failure')}${limit}`;
  return {
    status: isError || test.warningFails ? 'fail' : 'warn',
    rows: failures,
    errors: [{ message, place: test.place }],
  };
}

function meets(value: number, threshold: string): boolean {
  const [, operator = '', digits] = /^\s*([^\d\s]+)\s*(\d+)/.exec(threshold) ?? [];
  const limit = Number(digits);
  if (operator === '!=' || operator === '<>') return value !== limit;
  return (
    (operator.includes('<') && value < limit) ||
    (operator.includes('>') && value > limit) ||
    (operator.includes('=') && value === limit)
  );
}

/** Replaces the test's folder of failing rows. */
async function storeFailures(
  test: DataTestNode,

  session: Session,
  context: RunContext,
): Promise<string> {
  const { analysis, workspace } = context;
  const { storage } = workspace.warehouse;
  const folder = `${workspace.warehouse.own(FAILURES_FOLDER)}/${failuresFolderOf(test)}`;
  await storage.remove((await storage.list(folder)).map(({ path }) => `${folder}/${path}`));

  const columns = await analysis.withEmptyInputs(test, currentColumns(context.state), (empty) =>
    empty.describe(`select * from ${subquery(test.duckSql.text)}`),
  );
  const spec = {
    folder: workspace.warehouse.stagingFolder(workspace.engine.dialect),
    columns,
    partitionBy: [],
    sortBy: [],
  };
  for (const [i, file] of (await session.write(test.sql.text, spec)).entries()) {
    await storage.adopt(file.location, `${folder}/failures-${i}.parquet`);
  }
  return storage.locate(folder);
}

/** Deletes the failing rows of each test whose verdict now comes without any, whether it was run or not. */
export async function clearStoredFailures(results: readonly Result[], warehouse: Warehouse): Promise<void> {
  const judged = results.filter(({ status, path }) => ['pass', 'warn', 'fail'].includes(status) && path === undefined);
  const [folder, stale] = [warehouse.own(FAILURES_FOLDER), new Set(judged.map(failuresFolderOf))];
  for (const name of stale.size > 0 ? await warehouse.storage.children(folder) : [])
    if (stale.has(name)) await warehouse.storage.removeFolder(`${folder}/${name}`);
}
