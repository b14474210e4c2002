import type { Row, Value } from '../base/columns.ts';
import { FormulaGuard } from '../base/csv.ts';
import { formatCount, plural } from '../base/format.ts';
import type { ResultPage } from '../api/query.ts';
import { asCsv, asJson } from '../report/rows-text.ts';
import { paint, printable, type Screen } from '../report/style.ts';
import { formatTable } from '../report/table.ts';
import type { Terminal } from './terminal.ts';

/** How rows are printed. */
export interface QueryStyle {
  readonly format: 'table' | 'csv' | 'json';
  readonly formulaGuard: boolean;
}

const ROWS_IN_A_TERMINAL = 100;
/** The answer to `explain`, which is a drawing of many lines. */
const PLAN_COLUMNS = 'explain_key,explain_value';

/** Writes a result to standard output, and no faster than that is read. */
export async function printPages(
  pages: AsyncIterable<ResultPage>,
  { format, formulaGuard }: QueryStyle,
  terminal: Terminal,
  screen = terminal.screen,
): Promise<void> {
  const formulas = new FormulaGuard(formulaGuard);
  const texts = format === 'table' ? asTable(pages, screen) : format === 'csv' ? asCsv(pages, formulas) : asJson(pages);
  for await (const text of texts) {
    // An error here means that the reader has closed the pipe.
    if (await new Promise((resolve) => process.stdout.write(text, resolve))) break;
  }
  const warning = formulas.warning('the CSV');
  if (warning) terminal.warn(warning);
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
  if (head.isVoid && screen.isTerminal) return;
  if (screen.isTerminal && String(head.columns) === PLAN_COLUMNS) {
    for (const { explain_value: plan } of rows)
      yield `${String(plan).trimEnd().split('\n').map(printable).join('\n')}\n`;
    return;
  }
  const count =
    rows.length > most ? `the first ${formatCount(most)} rows; --format csv gives all` : plural(rows.length, 'row');
  const lines = formatTable(screen, rows.slice(0, most), { ...head, width: screen.width });
  yield `${[...lines, paint(screen, 'dim', `(${count})`)].join('\n')}\n`;
}
