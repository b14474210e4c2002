import type { Value } from '../base/columns.ts';
import { formatCount, plural } from '../base/format.ts';
import { isTest, type RelationNode, type TestNode } from '../compile/manifest.ts';
import type { Result } from '../execute/results.ts';
import type { TestDetail, TestSummary } from './data.ts';
import { toRows } from './runs.ts';
import { hideSecrets } from './secrets.ts';
import { pastProblems, type SiteState } from './state.ts';

/** A result with more columns is too long to stand for its test in a list. */
const MOST_SPELLED = 5;

/** The data tests that read a table, whichever declares them, and its unit tests. */
export function testsOf(node: RelationNode, { workspace }: SiteState): TestNode[] {
  return workspace.graph
    .children(node)
    .filter(isTest)
    .filter((test) => tablesOf(test).includes(node.id));
}

/** The one that it is mainly about comes first. A unit test reads made-up rows in the place of all others. */
function tablesOf(test: TestNode): string[] {
  return [...new Set([test.owner ?? [], test.type === 'test' ? test.dependsOn : []].flat())];
}

export function identifyTest(test: TestNode): Omit<TestSummary, 'status'> {
  const tables = tablesOf(test);
  return {
    name: test.name,
    kind: test.type === 'unit_test' ? 'unit test' : (test.generic ?? 'one-off'),
    description: test.description,
    table: tables[0],
    tables,
    column: test.type === 'test' ? test.column : undefined,
  };
}

export function summarizeTest(test: TestNode, { runs, state, withRows }: SiteState): TestSummary {
  const result = runs.last.get(test.id);
  // A pass says nothing about rows that were written after it. A failure stays in sight until the test runs again.
  const lapsed =
    result?.status === 'pass' &&
    test.type === 'test' &&
    state.tablesRead(test).some((table) => (state.current(table)?.timestamp ?? 0) > result.endedAt);
  return {
    ...identifyTest(test),
    status: !result || lapsed ? 'unrun' : result.status,
    failures: result?.rows,
    finding: result && findingOf(test, result, withRows),
    note: lapsed ? 'passed on an earlier version' : result?.onMain ? 'as on main' : undefined,
    ranAt: result?.endedAt,
  };
}

/** The failing rows are those that the run kept: a table that failed its tests in `build` was never published. */
export function describeTest(test: TestNode, seen: SiteState): TestDetail {
  const result = seen.runs.last.get(test.id);
  return {
    ...summarizeTest(test, seen),
    sql: test.type === 'test' ? hideSecrets(test.sql.text) : undefined,
    problems: seen.withRows && result?.status === 'error' ? pastProblems(result, seen.workspace.root) : [],
    sample: result?.sample && toRows(result.sample, seen.withRows),
  };
}

/** Only a test of each row counts rows of its table. Another's query may give a total or a share, which says more than "1". */
export function findingOf(test: TestNode, { rows, sample }: Result, withRows: boolean): string | undefined {
  if (rows === 0) return undefined;
  if (test.type === 'unit_test') return plural(rows, 'row differs', 'rows differ');
  // A row test that also has a query is counted by that.
  if (test.condition !== undefined && test.sql.text.endsWith(test.condition)) return plural(rows, 'failing row');
  const cells = Object.entries(withRows && rows === 1 ? (sample?.[0] ?? {}) : {});
  if (cells.length === 0 || cells.length > MOST_SPELLED) return plural(rows, 'failure');
  return cells.map(([name, value]) => `${name} ${spell(value)}`).join(' · ');
}

function spell(value: Value): string {
  if (typeof value !== 'number') return typeof value === 'string' ? value : JSON.stringify(value);
  // Separators would look wrong in a year or a short id.
  if (Number.isInteger(value)) return Math.abs(value) < 10_000 ? String(value) : formatCount(value);
  return formatCount(Number(Math.abs(value) < 1 ? value.toPrecision(3) : value.toFixed(2)));
}
