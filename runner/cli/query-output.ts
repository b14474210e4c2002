import type { Row, Value } from '../base/columns.ts';
import { csvLine } from '../base/csv.ts';
import { formatCount, plural } from '../base/format.ts';
import type { ResultPage } from '../api/methods/query.ts';
import { paint, type Screen } from '../report/style.ts';
import { cellText, formatTable } from '../report/table.ts';

export type QueryFormat = 'table' | 'csv' | 'json';

const ROWS_IN_A_TERMINAL = 100;

/** A query's result as text, piece by piece. CSV and JSON need no more memory for more rows. */
export function formatPages(
  pages: AsyncIterable<ResultPage>,
  format: QueryFormat,
  screen: Screen,
): AsyncGenerator<string> {
  return format === 'table' ? asTable(pages, screen) : format === 'csv' ? asCsv(pages) : asJson(pages);
}

async function* asCsv(pages: AsyncIterable<ResultPage>): AsyncGenerator<string> {
  for await (const { columns, types, rows } of pages) {
    yield rows.length === 0
      ? csvLine(columns)
      : rows.map((row) => csvLine(row.map((value, i) => cellText(value, types[i])))).join('');
  }
}

async function* asJson(pages: AsyncIterable<ResultPage>): AsyncGenerator<string> {
  let before = '[\n';
  for await (const { columns, rows } of pages) {
    if (rows.length === 0) continue;
    // Written out here because an object would put keys that look like numbers first.
    const lines = rows.map(
      (row) => `{${columns.map((name, i) => `${JSON.stringify(name)}:${JSON.stringify(row[i])}`).join(',')}}`,
    );
    yield before + lines.join(',\n');
    before = ',\n';
  }
  yield before === '[\n' ? '[]\n' : '\n]\n';
}

async function* asTable(pages: AsyncIterable<ResultPage>, screen: Screen): AsyncGenerator<string> {
  const most = screen.isTerminal ? ROWS_IN_A_TERMINAL : Infinity;
  const rows: Row[] = [];
  let head: Omit<ResultPage, 'rows'> = { columns: [], types: [] };
  for await (const page of pages) {
    head = page;
    for (const row of page.rows) rows.push(Object.fromEntries(page.columns.map((name, i) => [name, row[i] as Value])));
    if (rows.length > most) break;
  }
  const count =
    rows.length > most ? `the first ${formatCount(most)} rows; --format csv gives all` : plural(rows.length, 'row');
  const lines = formatTable(screen, rows.slice(0, most), { ...head, width: screen.width });
  yield `${[...lines, paint(screen, 'dim', `(${count})`)].join('\n')}\n`;
}
