import { csvLine, type FormulaGuard } from '../base/csv.ts';
import type { ResultPage } from '../engine/duckdb/session.ts';
import { cellText } from './table.ts';

export async function* asCsv(pages: AsyncIterable<ResultPage>, formulas: FormulaGuard): AsyncGenerator<string> {
  for await (const { columns, types, rows } of pages) {
    yield rows.length === 0
      ? csvLine(columns, formulas)
      : rows
          .map((row) =>
            csvLine(
              row.map((value, i) => cellText(value, types[i])),
              formulas,
              types,
            ),
          )
          .join('');
  }
}

export async function* asJson(pages: AsyncIterable<ResultPage>): AsyncGenerator<string> {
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
