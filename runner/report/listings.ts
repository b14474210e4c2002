import { formatBytes, formatCount, plural } from '../base/format.ts';
import { formatAge } from '../base/time.ts';
import { isBuilt, labelOf, type Node } from '../compile/manifest.ts';
import type { FreshnessResult } from '../api/freshness.ts';
import type { HistoryEntry, TableDiff } from '../api/history.ts';
import type { Restored } from '../api/maintenance.ts';
import { countBytes } from '../store/snapshot.ts';
import type { Vacuumed } from '../store/vacuum.ts';
import { formatProblem } from './problems.ts';
import { markOf } from './result-lines.ts';
import { total } from './run-report.ts';
import { paint, printable, type Screen } from './style.ts';
import { formatTable } from './table.ts';

/** A node as `ls --json` and `compile --json` give it. */
export function describeNode(node: Node): Readonly<Record<string, unknown>> {
  return {
    name: node.name,
    resource_type: node.type,
    id: node.id,
    layer: isBuilt(node) ? node.layer : undefined,
    materialized: node.type === 'model' ? node.materialized : undefined,
    path: node.place.file,
    tags: node.tags,
    depends_on: node.dependsOn,
  };
}

/** Each line starts with a selector for its node. Piped, that is all that it has. */
export function formatNodes(screen: Screen, nodes: readonly Node[]): string[] {
  const selectors = nodes.map((node) => printable(node.type === 'source' ? `source:${node.name}` : labelOf(node)));
  const width = Math.min(
    48,
    selectors.reduce((widest, selector) => Math.max(widest, selector.length), 0),
  );
  if (!screen.isTerminal) return selectors;
  return nodes.map(
    (node, i) =>
      `${selectors[i]?.padEnd(width)}  ${paint(screen, 'dim', node.type === 'model' ? node.materialized : node.type)}`,
  );
}

export function formatHistory(screen: Screen, entries: readonly HistoryEntry[]): string[] {
  const rows = entries.map((entry) => ({
    version: entry.version,
    time: entry.timestamp,
    rows: entry.rows,
    files: `+${entry.files_added} -${entry.files_removed}`,
    why: entry.readable ? entry.reason : `${entry.reason} (vacuumed)`,
  }));
  return formatTable(screen, rows, { friendly: true });
}

export function formatDiff(screen: Screen, diff: TableDiff): string[] {
  const { table, from, to, schema } = diff;
  const columns = schema.map((change) => {
    const line =
      change.from === null
        ? `+ ${change.column} ${change.to}`
        : change.to === null
          ? `- ${change.column} ${change.from}`
          : `~ ${change.column} ${change.from} → ${change.to}`;
    return `  ${printable(line)}`;
  });
  const sample = (tint: 'green' | 'red', word: string, count: number, rows: TableDiff['sample_added']): string[] =>
    count === 0
      ? []
      : [
          '',
          paint(screen, tint, `${plural(count, 'row')} ${word}`),
          ...(rows.length > 0 ? formatTable(screen, rows, { indent: '  ', width: screen.width }) : []),
        ];
  return [
    `${paint(screen, 'bold', printable(table))} · version ${from.version} → ${to.version} · ${formatCount(from.rows)} → ${plural(to.rows, 'row')}`,
    ...(schema.length > 0 ? ['', 'Columns changed; rows are compared by the others', ...columns] : []),
    ...sample('green', 'added', diff.rows_added, diff.sample_added),
    ...sample('red', 'removed', diff.rows_removed, diff.sample_removed),
    ...(diff.rows_added + diff.rows_removed === 0 ? ['No row differs.'] : []),
  ];
}

export function formatRestored({ table, restored, version, rows, rebuilt_because: because }: Restored): string[] {
  return [
    `${printable(table)} is as it was at version ${restored}: ${plural(rows, 'row')}, published as version ${version}.`,
    because === null
      ? 'The next run will leave it as it is, and update what it feeds.'
      : `The next run will rebuild it: ${printable(because)}.`,
  ];
}

export function formatVacuumed(screen: Screen, tables: readonly Vacuumed[], dryRun: boolean): string[] {
  if (tables.length === 0) return ['Nothing to delete.'];
  const rows = tables.map(({ table, files, bytes, dropped }) => ({
    table,
    files,
    size: formatBytes(bytes),
    what: dropped ? 'the whole table' : 'old versions',
  }));
  const sum = `${plural(
    total(tables, ({ files }) => files),
    'file',
  )}, ${formatBytes(countBytes(tables))}`;
  return [
    ...formatTable(screen, rows, { friendly: true }),
    dryRun ? `Would delete ${sum}. Nothing was deleted.` : `Deleted ${sum}.`,
  ];
}

export function formatFreshness(screen: Screen, results: readonly FreshnessResult[], root: string): string[] {
  const width = results.reduce((widest, { name }) => Math.max(widest, name.length), 0);
  return results.flatMap((result) => {
    const head = `${markOf(result.status, screen)} ${printable(result.name).padEnd(width)}`;
    if (result.errors)
      return [head, ...result.errors.flatMap((problem) => formatProblem(screen, 'error', problem, root))];
    if (result.age_seconds === null) return [`${head}  no files`];
    const limits = (['warn_after', 'error_after'] as const).flatMap((key) =>
      result[key] ? [`${key} ${plural(result[key].count, result[key].period)}`] : [],
    );
    return [
      `${head}  ${formatAge(result.age_seconds).padStart(6)} old   ${paint(screen, 'dim', [`newest ${result.max_loaded_at}`, ...limits].join(' · '))}`,
    ];
  });
}
