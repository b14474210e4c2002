import type { Problem } from '../../base/errors.ts';
import type { Duck } from '../../engine/duckdb/duck.ts';
import { CLOSING_ROWS, closingTotal } from '../formats/csv-total.ts';
import { type Input, quoted, type TextRow, type TextTable } from '../formats/input.ts';
import { needsOrder, settleConventions } from '../values/conventions.ts';
import { markFor, Tally } from '../values/infer.ts';
import { type DecimalMark, plainNumber } from '../values/numbers.ts';
import { type DateOrder, parseTime } from '../values/times.ts';
import type { Evidence } from './evidence.ts';

const MARKER = /^([-–—?.]|--|\\N|#?N\/A|n\.a\.|NA|NaN|NaT|<NA>|null|\(null\)|none|nil)$/i;
/** Most columns repeat their values, and telling a value's kind costs far more than looking it up. */
const REMEMBERED = 20_000;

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
): Promise<{ columns: Evidence[]; closing: TextRow[] }> {
  const mark = table.decimalPoint === 'always' ? '.' : (proven ?? (table.decimalPoint === 'usually' ? '.' : undefined));
  const options = { ...input.options, decimal_mark: table.decimalPoint === 'always' ? undefined : proven };
  const columns = table.names.map((name) => new TextColumn(name, new Tally(mark, options, true), input));
  let closing: TextRow[] = [];
  for await (const batch of table.rows()) {
    duck.checkInterrupt();
    for (const { values, cells, line } of batch) {
      for (let at = 0; at < columns.length; at++) columns[at]?.add(values[at]?.trim() ?? '', cells?.[at], line);
    }
    closing = [...closing, ...batch.slice(-CLOSING_ROWS)].slice(-CLOSING_ROWS);
  }
  return { columns: columns.map((column) => column.evidence()), closing };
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

class TextColumn {
  private readonly markers = new Set<string>();
  private readonly orders = new Set<DateOrder>();
  private readonly known = new Map<string, string>();
  private first?: { text: string; line?: number };
  private figures = true;

  constructor(
    private readonly name: string,
    private readonly tally: Tally,
    private readonly input: Input,
  ) {}

  add(text: string, cell: NonNullable<TextRow['cells']>[number], line?: number): void {
    if (text === '') return;
    const kind = cell ? undefined : this.known.get(text);
    if (kind !== undefined) return this.tally.again(kind);
    if (this.input.options.null_values?.includes(text)) return;
    if (MARKER.test(text)) return void this.markers.add(text);
    if (cell?.unreadable) return;
    const found = this.tally.add(text, line, cell?.numeric);
    if (this.known.size < REMEMBERED) this.known.set(text, found);
    this.first ??= { text, line };
    this.figures &&= /\d/.test(text);
    const time = needsOrder(text) ? parseTime(text) : undefined;
    if (time && !time.shortYear && !(time.mdy && time.dmy)) this.orders.add(time.mdy ? 'mdy' : 'dmy');
  }

  evidence(): Evidence {
    const { name, markers, orders, first, figures } = this;
    if (!first) return { name, markers };
    const { type, doubt, numbers } = this.tally.verdict();
    const place = { file: this.input.file, line: doubt?.line ?? first.line };
    const said: Problem | undefined = doubt
      ? { message: `is ${type === 'varchar' ? 'text because' : 'numbers, though'} ${doubt.why}`, place }
      : type === 'varchar' && figures
        ? looksTyped(first.text, place)
        : undefined;
    return { name, type, markers, figures, doubt: said, numbers, orders: type === 'varchar' ? undefined : orders };
  }
}

function looksTyped(text: string, place: Problem['place']): Problem | undefined {
  if (/^[-\d.,\s]+%$/.test(text)) {
    return { message: `is text because of the sign in ${quoted(text)}`, place, hint: 'Take it off in a model.' };
  }
  if (!parseTime(text)?.shortYear) return undefined;
  const hint = 'If these are dates, set `date_order` under `read` to mdy or dmy, and change its type.';
  return { message: `is text because ${quoted(text)} does not show which part is its year`, place, hint };
}
