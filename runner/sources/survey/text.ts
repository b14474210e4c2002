import type { Duck } from '../../engine/duckdb/duck.ts';
import { CLOSING_ROWS, closingTotal } from '../formats/csv-total.ts';
import { type Input, type TextRow, type TextTable } from '../formats/input.ts';
import { settleConventions } from '../values/conventions.ts';
import { markFor, Tally } from '../values/infer.ts';
import { type DecimalMark, plainNumber } from '../values/numbers.ts';
import { ColumnTally } from './column-tally.ts';
import type { Evidence } from './evidence.ts';

/** The decimal mark that a file's values prove, if they prove one. */
export async function provenMarkOf(input: Input, table: TextTable): Promise<DecimalMark | undefined> {
  const numbers = [...table.names.keys()];
  const proven = await settleConventions(input, { ...table, decimalPoint: 'unknown' }, { numbers, times: [] });
  const mark = proven.decimalMark;
  return mark && mark === (await markFor(input, table, numbers, [])) ? mark : undefined;
}

/** Looks at every value of a file. `proven` is the decimal mark that is known to be its own. */
export async function surveyText(
  input: Input,
  table: TextTable,
  proven: DecimalMark | undefined,
  duck: Duck,
): Promise<{ columns: Evidence[]; closing: TextRow[]; full: boolean[] }> {
  const mark = table.decimalPoint === 'always' ? '.' : (proven ?? (table.decimalPoint === 'usually' ? '.' : undefined));
  const options = { ...input.options, decimal_mark: table.decimalPoint === 'always' ? undefined : proven };
  const columns = table.names.map((name) => new ColumnTally(name, () => new Tally(mark, options, true), input));
  let closing: TextRow[] = [];
  let rows = 0;
  for await (const batch of table.rows()) {
    duck.checkInterrupt();
    for (const { values, cells, line } of batch) {
      for (let at = 0; at < columns.length; at++) columns[at]?.add(values[at]?.trim() ?? '', cells?.[at], line);
    }
    rows += batch.length;
    closing = [...closing, ...batch.slice(-CLOSING_ROWS)].slice(-CLOSING_ROWS);
  }
  return {
    columns: columns.map((column) => column.evidence()),
    closing,
    full: columns.map(({ filled }) => filled === rows),
  };
}

/** Whether a file ends in a line of totals: undefined if nothing looks like one, and true if a figure in it adds up. */
export async function endsInTotal(
  input: Input,
  table: TextTable,
  closing: readonly TextRow[],
): Promise<boolean | undefined> {
  const total =
    closing[
      closingTotal(
        input,
        closing.map(({ values }) => values.map((value) => value ?? '')),
      )
    ];
  if (!total) return undefined;
  const figures = total.values.flatMap((_, at) =>
    (['.', ','] as const).map((mark) => ({ at, mark, sum: 0, count: 0 })),
  );
  const valueIn = ({ values }: TextRow, at: number, mark: DecimalMark): number =>
    Number(plainNumber(values[at]?.trim() ?? '', mark) ?? 0);
  for await (const batch of table.rows()) {
    for (const row of batch.filter(({ line = 0 }) => line < (total.line ?? 0))) {
      for (const figure of figures) {
        figure.sum += valueIn(row, figure.at, figure.mark);
        figure.count++;
      }
    }
  }
  return figures.some(
    ({ at, mark, sum, count }) => count > 1 && sum !== 0 && Math.abs(valueIn(total, at, mark) / sum - 1) < 1e-9,
  );
}
