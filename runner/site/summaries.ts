import { isRelation, isTest, isView, type Node, type RelationNode, type TestNode } from '../compile/manifest.ts';
import { countBytes, countRows } from '../store/versions/version.ts';
import type { Health, SelectionData, SiteIndex, TableSummary, TestSummary } from './data.ts';
import { sizeOfSource } from './raw-files.ts';
import { keyOf, type SiteState } from './state.ts';
import { type LastResult, summarizeRun, tally } from './runs.ts';

/** All that the first page shows of a project and its warehouse. */
export function summarize(
  seen: SiteState,
): Omit<SiteIndex, 'live' | 'withRows' | 'madeAt' | 'problems' | 'dashboards'> {
  const { workspace, state, runs } = seen;
  const { graph, manifest, target } = workspace;
  const tests = graph.nodes.filter(isTest).map((test) => summarizeTest(test, seen));
  const withStatus = (...statuses: string[]): TestSummary[] => tests.filter(({ status }) => statuses.includes(status));
  const [lastRun] = runs.reports;
  return {
    name: manifest.settings.name,
    description: manifest.settings.description,
    target: target.name,
    branch: workspace.warehouse.branch,
    synthetic: target.generate !== undefined || graph.nodes.some((node) => state.current(node)?.built?.synthetic),
    tables: graph.nodes.filter(isRelation).map((node) => summarizeTable(node, seen)),
    tests: tally(tests),
    failing: [...withStatus('error', 'fail'), ...withStatus('warn')],
    lastRun: lastRun && summarizeRun(lastRun),
  };
}

function summarizeTable(node: RelationNode, seen: SiteState): TableSummary {
  const stored = seen.state.current(node);
  return {
    id: node.id,
    key: keyOf(node.id),
    name: node.name,
    layer: node.type === 'source' ? 'sources' : node.layer,
    kind:
      node.type === 'model'
        ? node.materialized
        : node.type === 'python'
          ? 'table'
          : node.type === 'kept'
            ? 'kept source'
            : node.type,
    description: node.description,
    parents: node.dependsOn,
    helper: (node.type !== 'source' && node.helper) || undefined,
    health: healthOf(node, seen),
    rows: stored && countRows(stored.files),
    bytes: stored && countBytes(stored.files),
    ...(node.type === 'source' ? sizeOfSource(node, seen) : {}),
    builtAt: stored?.timestamp,
  };
}

function healthOf(node: RelationNode, seen: SiteState): Health {
  const { state, stale, damaged, runs } = seen;
  if (damaged.has(node) || failedBuild(node, seen)) return 'error';
  const results = testsOf(node, seen)
    .filter((test) => subjectOf(test) === node.id)
    .map((test) => runs.last.get(test.id)?.status);
  if (results.includes('fail') || results.includes('error')) return 'fail';
  const tables = isView(node) ? state.tablesRead(node) : node.type === 'source' ? [] : [node];
  if (tables.some((table) => !state.current(table))) return 'unbuilt';
  if (tables.some((table) => stale.has(table))) return 'stale';
  return results.includes('warn') ? 'warn' : node.type === 'source' ? 'source' : 'built';
}

/** The last build of a table, if it failed and nothing has been published since. */
export function failedBuild(node: Node, { runs, state }: SiteState): LastResult | undefined {
  const result = runs.last.get(node.id);
  return result?.status === 'error' && result.endedAt > (state.current(node)?.timestamp ?? 0) ? result : undefined;
}

/** Its own tests, and the one-off tests that read it. */
export function testsOf(node: RelationNode, { workspace }: SiteState): TestNode[] {
  return workspace.graph
    .children(node)
    .filter(isTest)
    .filter((test) => (test.owner ?? node.id) === node.id);
}

function subjectOf(test: TestNode): string | undefined {
  return test.owner ?? test.dependsOn[0];
}

export function summarizeTest(test: TestNode, { runs, state }: SiteState): TestSummary {
  const result = runs.last.get(test.id);
  // A pass says nothing about rows that were written after it. A failure stays in sight until the test runs again.
  const lapsed =
    result?.status === 'pass' &&
    test.type === 'test' &&
    state.tablesRead(test).some((table) => (state.current(table)?.timestamp ?? 0) > result.endedAt);
  return {
    name: test.name,
    kind: test.type === 'unit_test' ? 'unit test' : (test.generic ?? 'one-off'),
    description: test.description,
    table: subjectOf(test),
    column: test.type === 'test' ? test.column : undefined,
    status: !result || lapsed ? 'unrun' : result.status,
    failures: result?.rows,
    note: lapsed ? 'passed on an earlier version' : undefined,
    ranAt: result?.endedAt,
  };
}

/** The project's nodes without their SQL and fixtures, which no selector reads. */
export function selectionData({ workspace, runs }: SiteState): SelectionData {
  const sql = { text: '', file: '', lines: [] };
  const slim = (node: Node): Node => {
    const description = '';
    switch (node.type) {
      case 'model':
        return { ...node, description, columns: [], incremental: undefined, template: '', sql, duckSql: sql };
      case 'snapshot':
        return { ...node, description, columns: [], template: '', sql, duckSql: sql };
      case 'test':
        return { ...node, description, sql, duckSql: sql, condition: undefined };
      case 'unit_test':
        return { ...node, description, sql, given: {}, expect: { ...node.expect, rows: [] } };
      default:
        return { ...node, description, columns: [] };
    }
  };
  const results = runs.reports.find((report) => report.results.length > 0)?.results ?? [];
  return { nodes: workspace.graph.nodes.map(slim), lastResults: results.map(({ id, status }) => [id, status]) };
}
