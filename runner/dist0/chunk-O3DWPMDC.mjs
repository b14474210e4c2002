import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  plural
} from "./chunk-VZVBQCOQ.mjs";

// runner/base/csv.ts
var FORMULA_START = /^([\t\r]|\s*[-=+@])/;
var PLAIN_NUMBER = /^-\d+(\.\d+)?([eE][-+]?\d+)?$/;
var NO_TEXT = /^(FLOAT|DOUBLE|INTERVAL|DATE|TIMESTAMP[\w ]*)$/;
var FormulaGuard = class {
  constructor(isOn = true) {
    this.isOn = isOn;
  }
  isOn;
  changed = 0;
  /** `type` is DuckDB's name for that of the cell. */
  guard(cell, type = "") {
    if (!this.isOn || !FORMULA_START.test(cell) || PLAIN_NUMBER.test(cell) || NO_TEXT.test(type)) return cell;
    this.changed++;
    return `'${cell}`;
  }
  /** What to say if it has changed a value of `file`. `hint` says how to do without. */
  warning(file, hint = "To get the values as they are, add --no-formula-guard.") {
    const message = `${file} has an apostrophe before ${plural(this.changed, "value")} that a spreadsheet would run as a formula`;
    return this.changed > 0 ? { message, hint } : void 0;
  }
};
function csvLine(cells, formulas = new FormulaGuard(), types = []) {
  const fields = cells.map((cell, i) => {
    if (cell === null) return "";
    const text = formulas.guard(cell, types[i]);
    return /[",\r\n]|^$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  });
  return `${fields.join(",")}
`;
}

export {
  FORMULA_START,
  PLAIN_NUMBER,
  FormulaGuard,
  csvLine
};
