import { type Input, quoted, refusal, type TextTable } from '../formats/input.ts';
import { monthLabel, type Period } from '../find/names.ts';
import { type DecimalMark, plainNumber } from './numbers.ts';
import { type DateOrder, ORDER_WORDS, parseTime } from './times.ts';

/** How one file writes its values. Each is undefined when neither the declaration nor the file settles it. */
export interface Conventions {
  readonly decimalMark?: DecimalMark;
  readonly dateOrder?: DateOrder;
  /** The fields of times, if the rows that were looked at had none that needs an order. A later one reopens the question. */
  readonly unchecked?: readonly number[];
}

/** The places of the fields that should hold numbers, and times. */
export interface Surveyed {
  readonly numbers: readonly number[];
  readonly times: readonly number[];
  /** Whether a date that needs an order is known to come, however late. */
  readonly dated?: boolean;
}

/** At least so many rows are looked at, and more while a question is open. A later value that differs is refused. */
export const SAMPLE_ROWS = 500;

/** Works out how a file writes numbers and dates, from the declaration and from what its values prove. */
export async function settleConventions(
  input: Input,
  table: TextTable,
  fields: Surveyed,
  period?: Period,
): Promise<Conventions> {
  const fixedMark = table.decimalPoint === 'always' ? '.' : input.options.decimal_mark;
  const usualMark = table.decimalPoint === 'usually' ? '.' : undefined;
  const numbers = fixedMark ? [] : fields.numbers;
  const marks = { '.': 0, ',': 0 };
  const dates = new DateEvidence(fields.dated ?? false, period);
  let seen = 0;
  survey: for await (const batch of table.rows()) {
    for (const { values, cells } of batch) {
      for (const field of numbers) {
        const mark = cells?.[field]?.numeric ? undefined : provenMark(values[field]?.trim() ?? '');
        if (mark) marks[mark]++;
      }
      for (const field of fields.times) dates.add(values[field]?.trim() ?? '');
      const markOpen = numbers.length > 0 && !usualMark && marks['.'] + marks[','] === 0;
      if (++seen >= SAMPLE_ROWS && !markOpen && !dates.open) break survey;
    }
  }
  const commoner = marks['.'] === marks[','] ? usualMark : marks['.'] > marks[','] ? '.' : ',';
  const unchecked = dates.doubtful ? undefined : fields.times;
  return { decimalMark: fixedMark ?? commoner, dateOrder: dates.verdict(input), unchecked };
}

/** Whether a date starts with a number that may be its day or its month. */
export function needsOrder(text: string): boolean {
  return /^\s*\d\d?[-/ ] ?\d/.test(text);
}

function provenMark(text: string): DecimalMark | undefined {
  if (!/[.,]/.test(text)) return undefined;
  const [point, comma] = [plainNumber(text, '.') !== undefined, plainNumber(text, ',') !== undefined];
  return point === comma ? undefined : point ? '.' : ',';
}

/** What a file's dates say about the order of day and month. */
export class DateEvidence {
  /** For each order, a date that can be read in no other. */
  private readonly proofs: { mdy?: string; dmy?: string } = {};
  /** The same with two-digit years, which prove less: 24/01/05 may start with its year. */
  private readonly signs: { mdy?: string; dmy?: string } = {};
  /** How many more dates fall in the month of the file's name when read month first than day first. */
  private lead = 0;
  private readonly month?: string;

  constructor(
    public doubtful: boolean,
    period?: Period,
  ) {
    this.month = period && monthLabel(period);
  }

  get open(): boolean {
    return this.doubtful && (this.proofs.mdy ?? this.proofs.dmy) === undefined;
  }

  add(text: string, count = 1): void {
    if (!needsOrder(text)) return;
    this.doubtful = true;
    const time = parseTime(text);
    if (!time) return;
    if (!(time.mdy && time.dmy)) (time.shortYear ? this.signs : this.proofs)[time.mdy ? 'mdy' : 'dmy'] ??= text;
    if (this.month)
      this.lead +=
        count * (Number(time.mdy?.slice(0, 7) === this.month) - Number(time.dmy?.slice(0, 7) === this.month));
  }

  verdict(input: Input): DateOrder | undefined {
    const declared = input.options.date_order;
    const [byValues, bySigns] = [soleOrder(this.proofs), soleOrder({ ...this.signs, ...this.proofs })];
    const byName = this.lead === 0 ? undefined : this.lead > 0 ? 'mdy' : 'dmy';
    const order = byValues ?? byName;
    if (order && declared && order !== declared) {
      const why = byValues
        ? `as ${quoted(this.proofs[byValues] ?? '')} proves`
        : `which puts them in ${this.month} as the file's name says`;
      const message = `dates are read ${ORDER_WORDS[order]}, ${why}, though \`date_order\` says ${ORDER_WORDS[declared]}`;
      input.warn({ message, place: { file: input.file } });
    }
    // Refusing only the impossible dates would let the others through with day and month swapped.
    if (!order && declared && bySigns && bySigns !== declared) {
      throw refusal(
        input,
        `dates such as ${quoted(this.signs[bySigns] ?? '')} are not ${ORDER_WORDS[declared]}, as \`date_order\` says`,
        `Save the dates with four-digit years, or set \`date_order: ${bySigns}\` ${input.optionsAt}.`,
      );
    }
    return order ?? declared;
  }
}

function soleOrder({ mdy, dmy }: { mdy?: string; dmy?: string }): DateOrder | undefined {
  return Boolean(mdy) === Boolean(dmy) ? undefined : mdy ? 'mdy' : 'dmy';
}
