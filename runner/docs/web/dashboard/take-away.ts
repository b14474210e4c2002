import type { Value } from '../../../base/columns.ts';
import { csvLine, FormulaGuard } from '../../../base/csv.ts';
import { tokenize } from '../../../base/lexer.ts';
import { quoteValue } from '../../../base/sql.ts';
import type { ChartData, Shape } from '../../../site/dashboard-data.ts';

/** A chart's query with each filter's value written in, so that it runs anywhere. */
export function runnableSql({ chart, parameters }: Pick<ChartData, 'chart' | 'parameters'>): string {
  const literals = new Map(
    Object.entries(parameters).map(([name, value]) => [
      `$${name}`,
      Array.isArray(value) ? `[${value.map((each) => quoteValue(each)).join(', ')}]` : quoteValue(value),
    ]),
  );
  return tokenize(chart.sql)
    .map(({ kind, text }) => (kind === 'word' ? (literals.get(text.toLowerCase()) ?? text) : text))
    .join('');
}

/** Every row and column, with no number rounded. A map's keys get their shapes' names, unless its query has those. */
export function csvOf({ chart, columns, types = [], rows }: ChartData, shapes: readonly Shape[] = []): string {
  const at = chart.type === 'map' ? columns.indexOf(chart.key.column) : -1;
  const labels = new Map(shapes.map(({ key, label }) => [key, label]));
  const names = rows.map((row) => labels.get(String(row[at])) ?? null);
  const isNamed = columns.some((_, i) => rows.every((row, n) => names[n] === null || row[i] === names[n]));
  const withName = <T>(cells: readonly T[], name: T): readonly T[] =>
    isNamed ? cells : cells.toSpliced(at + 1, 0, name);
  const spell = (value: Value): string | null =>
    value === null ? null : typeof value === 'object' ? JSON.stringify(value) : String(value);
  const formulas = new FormulaGuard();
  return [
    csvLine(withName(columns, `${columns[at]}_name`)),
    ...rows.map((row, n) => csvLine(withName(row.map(spell), names[n] ?? null), formulas, withName(types, 'VARCHAR'))),
  ].join('');
}

export function saveCsv(title: string, text: string): void {
  const link = document.createElement('a');
  // Without the mark at its start, Excel takes the file for another encoding.
  const mark = /\P{ASCII}/u.test(text) ? '\uFEFF' : '';
  link.href = URL.createObjectURL(new Blob([mark, text], { type: 'text/csv' }));
  link.download = `${
    title
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-') ?? 'chart'
  }.csv`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
