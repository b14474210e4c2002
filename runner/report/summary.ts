import { isAbsolute, relative } from 'node:path';
import { formatCount, formatSeconds, plural } from '../base/format.ts';
import type { FigureResult } from '../execute/figures.ts';
import type { Result } from '../execute/results.ts';
import { isHeldBack, isTestResult, tallyTests } from './result-lines.ts';
import type { RunReport } from './run-report.ts';
import { paint, printable, type Screen } from './style.ts';
import { formatTable } from './table.ts';

const FIGURE_ROWS = 20;

/** The end of a run: its figures, its `troubles`, what it came to, and where things are. */
export function formatSummary(screen: Screen, report: RunReport, troubles: readonly string[]): string[] {
  const models = report.results.filter((result) => !isTestResult(result));
  const tests = report.results.filter(isTestResult);
  const built = report.mode === undefined && models.some(({ status }) => status === 'success');
  const parts = [
    ...(models.length > 0 ? [tallyModels(models, report)] : []),
    ...(tests.length > 0 ? [`${plural(tests.length, 'test')}: ${tallyTests(tests)}`] : []),
  ];
  const idle =
    report.status === 'success' &&
    models.length > 0 &&
    tests.length === 0 &&
    models.every(({ status }) => status === 'reused');
  const word = { success: idle ? 'Nothing to do' : 'Done', error: 'Failed', interrupted: 'Stopped' }[report.status];
  const verdict = paint(
    screen,
    report.status === 'success' ? 'green' : 'red',
    `${word}${idle ? '' : ` in ${formatSeconds(report.seconds)}`}`,
  );
  const layers = report.layers
    .filter((layer) => layer.built > 0)
    .map((layer) => `${layer.name} ${formatSeconds(layer.seconds)}`);
  const facts = [
    ['Layers', built && layers.join(' · ')],
    ['Rows', built && `${formatCount(report.rows_read)} read · ${formatCount(report.rows_written)} written`],
    ...report.quarantined.map(({ rows, file, path }) => [
      'Bad',
      `${plural(rows, 'row')} of ${file} set aside in ${shortPath(path)}`,
    ]),
    [
      'Tables',
      report.mode === undefined &&
        models.length > 0 &&
        shortPath(report.warehouse ?? '') + (report.synthetic ? ' (synthetic data)' : ''),
    ],
    [
      'Branch',
      report.branch !== undefined &&
        report.command !== 'test' &&
        report.mode === undefined &&
        `${report.branch} · \`taxi diff ${diffFlags(report)}\` compares it with ${report.base ? shortPath(report.base) : 'main'}`,
    ],
    ['Report', report.report && shortPath(report.report)],
  ] as const;
  return [
    ...(built ? report.figures.flatMap((figure) => formatFigure(screen, figure)) : []),
    ...troubles,
    ...(idle && troubles.length === 0 ? [] : ['']),
    `${verdict}: ${parts.join('; ') || 'nothing was selected'}.${report.mode ? ' Nothing was written.' : ''}`,
    ...facts.flatMap(([name, text]) =>
      text ? [`${paint(screen, 'dim', String(name).padEnd(8))}${printable(text)}`] : [],
    ),
  ];
}

function diffFlags({ base, branch, target }: RunReport): string {
  const flags = [
    base !== undefined && `--target ${target}`,
    (base === undefined || branch !== target) && `--branch ${branch}`,
  ];
  return flags.filter(Boolean).join(' ');
}

const TALLIES = [
  'built',
  'verified',
  'taken over',
  'to build',
  'up to date',
  'would fail',
  'failed',
  'held back',
  'skipped',
] as const;

function tallyModels(models: readonly Result[], { mode }: RunReport): string {
  const wordFor = (result: Result): (typeof TALLIES)[number] => {
    const { status, taken_from: from, errors = [] } = result;
    if (status === 'reused') return 'up to date';
    if (status === 'planned') return errors.length > 0 ? 'would fail' : 'to build';
    if (status === 'success') return mode === 'verify' ? 'verified' : from === undefined ? 'built' : 'taken over';
    if (isHeldBack(result)) return 'held back';
    return status === 'error' ? 'failed' : 'skipped';
  };
  return TALLIES.map((word) => ({ word, count: models.filter((model) => wordFor(model) === word).length }))
    .filter(({ count }) => count > 0)
    .map(({ word, count }, i) => `${i === 0 ? plural(count, 'model') : count} ${word}`)
    .join(', ');
}

function formatFigure(screen: Screen, { title, rows, columns, types }: FigureResult): string[] {
  const table = formatTable(screen, rows.slice(0, FIGURE_ROWS), {
    columns,
    types,
    indent: '  ',
    friendly: true,
    width: screen.width,
  });
  const more = rows.length > FIGURE_ROWS ? [`  … and ${rows.length - FIGURE_ROWS} more in the report`] : [];
  return ['', paint(screen, 'bold', printable(title)), ...table, ...more];
}

/** Relative to the working folder, where that is shorter to read. */
export function shortPath(path: string): string {
  const near = isAbsolute(path) ? relative('.', path) : path;
  return near === '' || near.startsWith('..') ? path : near;
}
