import type { Problem } from '../base/errors.ts';
import { isRelation, isTest } from '../compile/manifest.ts';
import type { RunReport } from '../report/run-report.ts';
import type { SourceWarning } from '../sources/find/discover.ts';
import type { RunDetail, RunStep } from './data.ts';
import { filesInLogs } from './raw-files.ts';
import { MESSAGE_LEFT_OUT, outcomes, summarizeRun, toRows } from './runs.ts';
import type { SiteState } from './state.ts';
import { findingOf, identifyTest } from './tests.ts';

/** A run's own page. */
export function describeRun(report: RunReport, seen: SiteState): RunDetail {
  const { withRows, workspace } = seen;
  const summary = summarizeRun(report);
  const tests = new Map(workspace.graph.nodes.filter(isTest).map((test) => [test.id, test]));
  // An error message often quotes the value that caused it.
  const told = (problems: readonly Problem[] = []): readonly Problem[] =>
    withRows ? problems : problems.map(({ place }) => ({ place, message: MESSAGE_LEFT_OUT }));
  const stopped = report.status === 'interrupted' ? [{ message: 'The run was interrupted.' }] : [];
  return {
    ...summary,
    steps: outcomes(report).map((result): RunStep => {
      const { id, name, status, seconds, reason } = result;
      const test = tests.get(id);
      return {
        id,
        name,
        status,
        start: Math.max(0, Date.parse(result.started_at) - summary.startedAt) / 1000,
        seconds,
        rows: ['success', 'fail', 'warn'].includes(status) ? result.rows : undefined,
        reason,
        test: test && { ...identifyTest(test), status, finding: findingOf(test, result, withRows) },
        problems: told(result.errors),
      };
    }),
    problems: [...stopped, ...told(report.errors.filter((error) => error.node === undefined))],
    warnings: report.warnings.flatMap((warning) =>
      told([warning]).map((shown) => ({ ...shown, table: subjectOf(warning, seen) })),
    ),
    figures: report.figures.map(({ title, columns, types, rows }) => ({
      title,
      types,
      ...toRows(rows, withRows, columns),
    })),
  };
}

/** The source that a warning names, the table that is declared at its place, or the source of the raw file there. */
function subjectOf({ place, table }: SourceWarning, seen: SiteState): string | undefined {
  if (table !== undefined || !place) return table && `source.${table}`;
  return seen.workspace.graph.nodes.filter(isRelation).find((node) => {
    const isThere = [node.place, node.yamlPlace].some(
      (own) => own?.file === place.file && (own.line === undefined || own.line === place.line),
    );
    const isLoaded = ({ path }: { path: string }): boolean => `/${place.file}`.endsWith(`/${path}`);
    return isThere || (node.type === 'source' && filesInLogs(node, seen).some(isLoaded));
  })?.id;
}
