/** A spreadsheet runs a cell that starts like this as a formula, unless it is a plain number. */
export const FORMULA_START = /^([\t\r]|\s*[-=+@])/;
export const PLAIN_NUMBER = /^-\d+(\.\d+)?([eE][-+]?\d+)?$/;

/** Their values hold no text of anybody's, but one can start with a minus and be no plain number. */
const NO_TEXT = /^(FLOAT|DOUBLE|INTERVAL|DATE|TIMESTAMP[\w ]*)$/;

/**
 * One line of CSV. A null is an empty field, an empty text is `""`, and a would-be formula gets an apostrophe.
 * `types` are DuckDB's names for those of the cells.
 */
export function csvLine(cells: readonly (string | null)[], types: readonly string[] = []): string {
  const fields = cells.map((cell, i) => {
    if (cell === null) return '';
    const isFormula = FORMULA_START.test(cell) && !PLAIN_NUMBER.test(cell) && !NO_TEXT.test(types[i] ?? '');
    const text = isFormula ? `'${cell}` : cell;
    return /[",\r\n]|^$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  });
  return `${fields.join(',')}\n`;
}
