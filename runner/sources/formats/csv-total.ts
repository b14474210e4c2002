import { type Input, quoted } from './input.ts';
import { filledWidth } from './csv-records.ts';

/** A line of totals is looked for among so many last rows, since notes may follow it. */
export const CLOSING_ROWS = 10;

export const MARKED_TOTALS = 'rows that the workbook marks as totals or subtotals are left out';

const LABEL = /^((grand|sub)[- ]?)?(totals?|totale?|totaal|totaux|sum|summe|gesamt(summe)?)(?![\p{L}_-])/iu;

/** Which of a file's last rows is a line of totals: a label and a figure, with only notes below. -1 if none is. */
export function closingTotal({ options }: Input, rows: readonly (readonly string[])[]): number {
  if (options.total_line === 'keep') return -1;
  const at = rows.findLastIndex((fields) => filledWidth(fields) > 1);
  const [label = '', ...others] = filled(rows[at]);
  return LABEL.test(label) && others.some((field) => /\d/.test(field)) ? at : -1;
}

export function warnOfTotal(input: Input, fields: readonly string[] | undefined, line?: number): void {
  input.warn({
    message: `the closing ${quoted(filled(fields)[0] ?? '')} line is read as a row, so sums may count everything twice`,
    place: { file: input.file, line },
    hint: `Set \`total_line\` ${input.optionsAt}: to skip, or to keep if it is a row like the others.`,
  });
}

function filled(fields: readonly string[] = []): string[] {
  return fields.map((field) => field.trim()).filter(Boolean);
}
