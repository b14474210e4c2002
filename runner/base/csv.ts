import type { Problem } from './errors.ts';
import { plural } from './format.ts';

/** A spreadsheet runs a cell that starts like this as a formula, unless it is a plain number. */
export const FORMULA_START = /^([\t\r]|\s*[-=+@])/;
export const PLAIN_NUMBER = /^-\d+(\.\d+)?([eE][-+]?\d+)?$/;

/** Their values hold no text of anybody's, but one can start with a minus and be no plain number. */
const NO_TEXT = /^(FLOAT|DOUBLE|INTERVAL|DATE|TIMESTAMP[\w ]*)$/;

/** Puts an apostrophe before each would-be formula, unless it is off, and counts them. */
export class FormulaGuard {
  changed = 0;

  constructor(private readonly isOn = true) {}

  /** `type` is DuckDB's name for that of the cell. */
  guard(cell: string, type = ''): string {
    if (!this.isOn || !FORMULA_START.test(cell) || PLAIN_NUMBER.test(cell) || NO_TEXT.test(type)) return cell;
    this.changed++;
    return `'${cell}`;
  }

  /** What to say if it has changed a value of `file`. `hint` says how to do without. */
  warning(file: string, hint = 'To get the values as they are, add --no-formula-guard.'): Problem | undefined {
    const message = `${file} has an apostrophe before ${plural(this.changed, 'value')} that a spreadsheet would run as a formula`;
    return this.changed > 0 ? { message, hint } : undefined;
  }
}

/** One line of CSV. A null is an empty field, and an empty text is `""`. */
export function csvLine(
  cells: readonly (string | null)[],
  formulas = new FormulaGuard(),
  types: readonly string[] = [],
): string {
  const fields = cells.map((cell, i) => {
    if (cell === null) return '';
    const text = formulas.guard(cell, types[i]);
    return /[",\r\n]|^$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  });
  return `${fields.join(',')}\n`;
}
