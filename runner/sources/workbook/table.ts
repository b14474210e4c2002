import { listSome } from '../../base/format.ts';
import { didYouMean } from '../../base/suggest.ts';
import { type CsvHeader, headerAmong } from '../formats/csv-header.ts';
import { rowsBelow } from '../formats/csv.ts';
import { type Input, quoted, refusal, type TextRow, type TextTable } from '../formats/input.ts';
import { tellOfUnnamed, widthByPlace } from '../formats/header-names.ts';
import type { Named } from '../load/match.ts';
import { MAX_COLUMNS, MAX_TITLE_ROWS } from '../formats/limits.ts';
import { foldedName } from '../find/names.ts';
import { type Book, readBook, type Sheet } from './book.ts';
import type { Cell } from './cells.ts';
import { type Merge, mergesIn, type SheetRow, sheetRows } from './rows.ts';
import { tableTotalsIn, totalFinder } from './totals.ts';

/** One sheet of a workbook, read as its CSV would be if that kept each cell's type. Messages name it as `book.xlsx[Sheet]`. */
export async function openSheet(file: Input, columns: readonly Named[]): Promise<{ input: Input; table: TextTable }> {
  const book = await readBook(file);
  const sheet = await chooseSheet(file, book);
  const input = { ...file, file: `${file.file}[${sheet.name}]` };
  const merges = await mergesIn(input, sheet);
  const tables = await tableTotalsIn(input, sheet);
  // A column with no name may have its first value in any row.
  const least = columns.length > 0 ? Math.min(MAX_COLUMNS, widthByPlace(columns)) : await widthOf(input, book, sheet);
  const header = headerOf(input, await firstRows(input, book, sheet, 2 * MAX_TITLE_ROWS), least, merges, columns);
  const below = merges.filter(({ top }) => top > header.line);

  async function* records(): AsyncGenerator<(TextRow & { line: number; fields: string[]; isTotal: boolean })[]> {
    const spread = mergeSpreader(input, below, header.names.length);
    const findTotal = totalFinder(input, header, tables);
    const told = new Set(header.names.map((_, at) => at).filter((at) => !header.unclaimed.includes(at)));
    for await (const batch of sheetRows(input, book, sheet)) {
      yield batch.flatMap((row) => {
        if (row.line <= header.line) return [];
        const isTotal = findTotal(row);
        if (!isTotal) spread(row);
        const { line, cells } = row;
        cells.forEach((cell, at) => {
          if (!isTotal && cell?.text.trim() && told.size < told.add(at).size) tellOfUnnamed(input, header, at, line);
        });
        const values = header.names.map((_, at) => cells[at]?.text ?? '');
        return [{ line, cells, values, fields: values, isTotal }];
      });
    }
  }
  const rows = (): AsyncIterable<TextRow[]> => rowsBelow(input, header, records(), (record) => record);
  return { input, table: { names: header.names, header, padded: true, decimalPoint: 'unknown', rows } };
}

async function widthOf(input: Input, book: Book, sheet: Sheet): Promise<number> {
  let width = 0;
  for await (const batch of sheetRows(input, book, sheet))
    for (const { cells } of batch) width = Math.max(width, cells.length);
  return width;
}

/** The sheets that hold something. */
export async function sheetsIn(input: Input, book: Book): Promise<Sheet[]> {
  const sheets: Sheet[] = [];
  for (const sheet of book.sheets) if ((await firstRows(input, book, sheet, 1)).length > 0) sheets.push(sheet);
  return sheets;
}

async function chooseSheet(input: Input, book: Book): Promise<Sheet> {
  const visible = { ...book, sheets: book.sheets.filter(({ hidden }) => !hidden) };
  const [name, ...others] =
    input.options.sheet === undefined
      ? (await sheetsIn(input, visible)).map((each) => each.name)
      : [input.options.sheet];
  if (name === undefined) throw refusal(input, 'the workbook is empty, or all its sheets are hidden');
  if (others.length > 0) {
    const message = `the workbook has several sheets: ${listSome([name, ...others], 25)}`;
    throw refusal(input, message, `Set \`sheet\` ${input.optionsAt} to one of them.`);
  }
  const sheet =
    book.sheets.find((each) => each.name === name) ??
    book.sheets.find((each) => foldedName(each.name) === foldedName(name));
  if (sheet) return sheet;
  const names = book.sheets.map((each) => each.name);
  throw refusal(
    input,
    `the workbook has no sheet ${quoted(name)}`,
    didYouMean(name, names) ?? `It has: ${listSome(names, 25)}.`,
  );
}

async function firstRows(input: Input, book: Book, sheet: Sheet, count: number): Promise<SheetRow[]> {
  const rows: SheetRow[] = [];
  for await (const batch of sheetRows(input, book, sheet)) {
    const filled = batch.filter(({ cells }) => cells.some((cell) => cell?.text.trim()));
    if (rows.push(...filled.filter(({ line }) => count === 1 || line + 1 >= (input.options.header_line ?? 0))) >= count)
      break;
  }
  return rows.slice(0, count);
}

/** In a header of two tiers, a name that is merged across both belongs to the lower, and the upper is a title. */
function headerOf(
  input: Input,
  rows: readonly SheetRow[],
  leastWidth: number,
  merges: readonly Merge[],
  columns: readonly Named[],
): CsvHeader {
  const width = Math.max(
    leastWidth,
    input.options.header_line === 0 ? columns.length : 0,
    ...rows.map(({ cells }) => cells.length),
  );
  const head = rows.map(({ line, cells }) => {
    const names = Array.from({ length: width }, (_, at) => cells[at]?.text ?? '');
    return { delimiter: ' ', line, lastLine: line, names };
  });
  const isWide = ({ left, right }: Merge): boolean => right > left;
  const upper = head.filter(({ line, names }, i) => {
    const own = merges.filter(({ top }) => top === line);
    const [next, tall] = [head[i + 1], own.filter(({ bottom }) => bottom === line + 1)];
    const isTier = tall.length > 0 && own.some((merge) => isWide(merge) && merge.bottom === line);
    if (!isTier || next?.line !== line + 1 || [line, 0].includes(input.options.header_line ?? -1)) return false;
    for (const { left } of tall) next.names[left] ||= names[left] ?? '';
    return true;
  });
  return headerAmong(
    input,
    head.filter((row) => !upper.includes(row) && row.line >= (input.options.header_line ?? 0)),
    columns,
  );
}

/** Makes the function that sees to a row's merged cells. Rows must come in order. */
function mergeSpreader(input: Input, merges: readonly Merge[], width: number): (row: SheetRow) => void {
  const { merged_cells: mode } = input.options;
  let next = 0;
  let open: { merge: Merge; cell: Cell }[] = [];
  return ({ line, cells }) => {
    if (mode === 'empty') return;
    for (let merge = merges[next]; merge && merge.top <= line; merge = merges[++next]) {
      const cell = merge.top === line ? cells[merge.left] : undefined;
      if (cell && merge.left < width) open.push({ merge, cell });
    }
    open = open.filter(({ merge }) => merge.bottom >= line);
    for (const { merge, cell } of open) {
      if (mode === 'fill') for (let at = merge.left; at <= Math.min(merge.right, width - 1); at++) cells[at] = cell;
      else {
        input.warn({
          message: 'of cells that are merged, only the first is read as their value, and the others as empty',
          place: { file: input.file, line },
          hint: `The first are ${merge.name}. Set \`merged_cells\` ${input.optionsAt}: to fill, to repeat the value, or to empty.`,
        });
      }
    }
  };
}
