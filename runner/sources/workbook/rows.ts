import { formatCount } from '../../base/format.ts';
import { type Member, openZip } from '../formats/zip.ts';
import { type Input, refusal } from '../formats/input.ts';
import { MAX_RECORD_CHARACTERS } from '../formats/limits.ts';
import type { Book, Sheet } from './book.ts';
import { type Cell, readCell, type StoredCell } from './cells.ts';
import { type Visitor, walkXml } from './xml.ts';

export interface SheetRow {
  /** Its number in the sheet. */
  readonly line: number;
  /** By column, with gaps. */
  readonly cells: (Cell | undefined)[];
  /** Its formulas that do nothing but add up, by column. */
  sums?: Map<number, string>;
}

/** Cells that show one value, which only the first of them holds. Rows count from 1, and columns from 0. */
export interface Merge {
  readonly name: string;
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

const SHEET_COLUMNS = 16_384;
const ADDS_UP =
  /^\+?(?:(?:ROUND|IFERROR|ABS)\()*(?:_xlfn\.)?((?:SUBTOTAL|AGGREGATE|SUM)\([^()]*\))(?:(?:,[^(),]*)?\))*$/i;
const MAX_MERGES = 1_000_000;

/** The rows that hold something, in batches. */
export async function* sheetRows(input: Input, book: Book, sheet: Sheet): AsyncGenerator<SheetRow[]> {
  const batch: SheetRow[] = [];
  let row: SheetRow = { line: 0, cells: [] };
  let cell: StoredCell = { type: 'n', style: 0 };
  let [column, characters] = [-1, 0];
  // A formula that is filled across a row is written out only in its first cell.
  const shared = new Map<string, { formula: string; column: number }>();
  let sharedAs: string | undefined;
  const count = (text: string): string => {
    if ((characters += text.length) <= MAX_RECORD_CHARACTERS) return text;
    const message = `this row is over the limit of ${formatCount(MAX_RECORD_CHARACTERS)} characters`;
    throw refusal(input, message, undefined, row.line);
  };
  const visitor: Visitor = {
    open(name, { r: place, t: type = 'n', s: style = 0, si }, parent) {
      if (name === 'row' && parent === 'sheetData') {
        const line = place === undefined ? row.line + 1 : Number(place);
        if (!(line > row.line)) throw new Error(`row ${place} is out of order`);
        [row, column, characters] = [{ line, cells: [] }, -1, 0];
      } else if (name === 'c' && parent === 'row') {
        column = place === undefined ? column + 1 : columnOf(place);
        if (column < 0 || column >= SHEET_COLUMNS || row.cells[column])
          throw new Error(`cell ${place} is out of place`);
        cell = { type, style: Number(style) };
      } else if (name === 'f') sharedAs = si;
    },
    close(name, text, parent) {
      if (name === 'v' && parent === 'c') cell.value = text;
      else if (name === 'f' && parent === 'c') {
        cell.formula = text;
        const first = text === '' && sharedAs !== undefined ? shared.get(sharedAs) : undefined;
        const formula = first ? movedRight(first.formula, column - first.column) : sumIn(text, sheet);
        if (formula === undefined) return;
        if (!first && sharedAs !== undefined) shared.set(sharedAs, { formula, column });
        (row.sums ??= new Map()).set(column, formula);
      } else if (name === 't') cell.inline = (cell.inline ?? '') + count(text);
      else if (name === 'c' && parent === 'row') {
        const read = readCell(cell, book);
        if (read && (cell.type === 'inlineStr' ? read.text : count(read.text)) !== '') row.cells[column] = read;
      } else if (name === 'row' && parent === 'sheetData' && row.cells.length > 0) batch.push(row);
    },
  };
  for await (const member of fileOf(input, sheet))
    for await (const _ of walkXml(input, member, visitor)) yield batch.splice(0);
}

/** They are listed below the rows, so they are searched for first, at the speed of unpacking. */
export async function mergesIn(input: Input, sheet: Sheet): Promise<Merge[]> {
  const merges: Merge[] = [];
  const pattern = /<(?:\w+:)?mergeCell\s[^<>]*?ref=["'](([A-Z]+)(\d+):([A-Z]+)(\d+))["'][^<>]*>/g;
  let rest = '';
  for await (const member of fileOf(input, sheet)) {
    for await (const chunk of member.chunks()) {
      const text = rest + chunk.toString('latin1');
      for (const [, name = '', left = '', top, right = '', bottom] of text.includes('mergeCell')
        ? text.matchAll(pattern)
        : []) {
        merges.push({ name, top: Number(top), bottom: Number(bottom), left: columnOf(left), right: columnOf(right) });
      }
      if (merges.length > MAX_MERGES) throw refusal(input, `it has over ${formatCount(MAX_MERGES)} merged cells`);
      rest = text.slice(text.lastIndexOf('>') + 1).slice(-1000);
    }
  }
  return merges.sort((a, b) => a.top - b.top);
}

/** Yields once, and keeps the archive open for as long as the loop's body runs. */
async function* fileOf(input: Input, sheet: Sheet): AsyncGenerator<Member> {
  const { members, close } = await openZip(input);
  try {
    const member = members.find(({ name }) => name === sheet.member);
    if (!member) throw refusal(input, 'the workbook changed while it was read', 'Run again.');
    yield member;
  } finally {
    close();
  }
}

/** The call that adds up, if a formula does no more than to round or guard it. */
function sumIn(formula: string, { name }: Sheet): string | undefined {
  const isOwn = (sheet: string): boolean => sheet === name || sheet === `'${name.replaceAll("'", "''")}'`;
  const local = formula.replace(/(?<=[(,] ?)('(?:[^']|'')+'|[^(),' !]+)!/g, (all, sheet: string) =>
    isOwn(sheet) ? '' : all,
  );
  return ADDS_UP.exec(local)?.[1];
}

function movedRight(formula: string, by: number): string {
  return formula.replace(/(?<![$\w])[A-Z]{1,3}(?=\$?\d)/g, (letters) =>
    columnLetters(Math.max(0, columnOf(letters) + by)),
  );
}

export function columnOf(place: string): number {
  let column = 0;
  for (let at = 0; place.charCodeAt(at) > 64; at++) column = column * 26 + (place.charCodeAt(at) & 31);
  return column - 1;
}

function columnLetters(column: number): string {
  return (column < 26 ? '' : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}
