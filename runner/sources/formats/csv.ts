import { plural } from '../../base/format.ts';
import { tellOfUnnamed } from './header-names.ts';
import { type CellKind, CUT_OFF, type Input, type TableHeader, type TextRow, type TextTable } from './input.ts';
import type { CsvHeader } from './csv-header.ts';
import { type CsvRecord, csvRecords, ESCAPE_HINT, filledWidth } from './csv-records.ts';
import { CLOSING_ROWS, closingTotal, warnOfTotal } from './csv-total.ts';
import { readText } from './text.ts';

export function csvTable(input: Input, header: CsvHeader): TextTable {
  return {
    names: header.names,
    header,
    padded: true,
    decimalPoint: header.delimiter === ',' ? 'usually' : 'unknown',
    rows: () => csvRows(input, header),
  };
}

function recordsBelow(input: Input, { delimiter, lastLine }: CsvHeader): AsyncGenerator<CsvRecord[]> {
  return csvRecords(input, belowLine(readText(input), lastLine), delimiter, input.options.escape === '\\');
}

function csvRows(input: Input, header: CsvHeader): AsyncGenerator<TextRow[]> {
  const untold = new Set(header.unclaimed);
  return rowsBelow(input, header, recordsBelow(input, header), (record) => {
    const { line, text, fields, empties } = record;
    const fault = faultOf(input, record, header);
    if (fault) return { line, text, values: [], ...fault };
    for (const at of untold) if (fields[at]?.trim() && untold.delete(at)) tellOfUnnamed(input, header, at, line);
    if (!empties || !input.options.keep_empty_text) return { line, text, values: fields };
    const cells: CellKind[] = [];
    for (const at of empties) cells[at] = { quoted: true };
    return { line, text, values: fields, cells };
  });
}

/** Whether the file has both `""` and fields with nothing in them, and so may mean two things by them. */
export async function tellsEmptyFromNull(input: Input, header: CsvHeader): Promise<boolean> {
  if (!(await mayHaveEmptyText(input))) return false;
  // In a file of one column, `""` is all that tells a row from a blank line.
  let [quoted, bare] = [false, header.widths.most === 1];
  for await (const batch of recordsBelow(input, header)) {
    for (const { fields, empties = [] } of batch.filter(
      (record) => record.fields.length >= header.widths.least && record.text !== '',
    )) {
      quoted ||= empties.some((at) => fields[at] === '');
      bare ||= fields.some((field, at) => field === '' && at < header.widths.least && !empties.includes(at));
      if (quoted && bare) return true;
    }
  }
  return false;
}

async function mayHaveEmptyText(input: Input): Promise<boolean> {
  for await (const piece of readText(input)) if (piece.includes('""') || piece.endsWith('"')) return true;
  return false;
}

/** The rows below the header. Blank ones hold nothing, and nor does the header again where files were joined. */
export async function* rowsBelow<
  Written extends Pick<CsvRecord, 'fields' | 'line' | 'empties'> & { readonly isTotal?: boolean },
>(
  input: Input,
  { names, written }: TableHeader,
  batches: AsyncIterable<readonly Written[]>,
  toRow: (record: Written) => TextRow,
): AsyncGenerator<TextRow[]> {
  const { trim, total_line: totals, repeated_header: repeats, keep_empty_text: keepsEmpty } = input.options;
  // A lone name may well be a value too.
  const mayRepeat = repeats !== 'keep' && written.filter(Boolean).length > 1;
  const isHeader = ({ fields, line }: Written): boolean => {
    if (!mayRepeat || !written.every((name, i) => fields[i]?.trim().replace(/^\ufeff?"(.*)"$/, '$1') === name))
      return false;
    if (repeats === undefined) {
      input.warn({
        message: 'rows that repeat the header are left out',
        place: { file: input.file, line },
        hint: `Set \`repeated_header\` ${input.optionsAt}: to skip if files were joined here, or to keep if they are rows.`,
      });
    }
    return true;
  };
  const isSpaces = ({ fields }: Written): boolean => fields.length === names.length && fields.some(Boolean);
  const isRow = (record: Written): boolean =>
    filledWidth(record.fields) > 0
      ? !isHeader(record)
      : (trim === false && isSpaces(record)) ||
        (keepsEmpty === true && record.empties !== undefined && record.fields.length >= written.length);
  let held: Written[] = [];
  for await (const batch of batches) {
    const records = [...held, ...batch.filter(isRow)];
    held = records.splice(-CLOSING_ROWS);
    yield records.filter(({ isTotal }) => !isTotal).map(toRow);
  }
  const closing = held.map(({ fields }) => fields);
  const total = closingTotal(input, closing);
  if (total >= 0 && totals === 'skip') held.length = total;
  else if (total >= 0 && !held[total]?.isTotal) warnOfTotal(input, closing[total], held[total]?.line);
  const hint = 'To leave out a closing line of totals, set `total_line: skip` {at}.';
  yield held.flatMap((record, i) => (record.isTotal ? [] : [i === total ? { ...toRow(record), hint } : toRow(record)]));
}

function faultOf(
  { options }: Input,
  { text, fields, stray, unended }: CsvRecord,
  { line, widths: { least: width, most } }: CsvHeader,
): Pick<TextRow, 'fault' | 'hint'> | undefined {
  if (stray !== undefined && text.includes('\\"')) {
    return {
      fault: 'a quoted field goes on after its closing quote',
      hint: `Double the quotes within it. ${ESCAPE_HINT}`,
    };
  }
  // A quote that was left open has swallowed the rows up to the next one.
  if (stray !== undefined && text.includes('\n'))
    return { fault: 'a quote in this row is not closed at the end of a field' };
  const filled = filledWidth(fields);
  if (fields.length >= width && filled <= most) return undefined;
  const count = `${plural(Math.min(fields.length, Math.max(filled, width)), 'field')} where the ${line === 0 ? 'first row' : 'header'} has ${width}`;
  if (unended && fields.length < width) return { fault: `${CUT_OFF}: its last line has ${count}` };
  const mend = filled > most ? 'Put quotes around a value that holds the delimiter.' : 'Correct the row.';
  const title =
    options.header_line === undefined ? ` If line ${line} is not the header, set \`header_line\` {at}.` : '';
  return { fault: `the row has ${count}`, hint: text.includes('\\"') ? ESCAPE_HINT : mend + title };
}

/** Empties the first lines, since a title need not be well-formed CSV. */
export async function* belowLine(pieces: AsyncIterable<string>, count: number): AsyncGenerator<string> {
  let left = count;
  for await (const piece of pieces) {
    let at = 0;
    let ends = '';
    for (; left > 0 && piece.includes('\n', at); left--, ends += '\n') at = piece.indexOf('\n', at) + 1;
    yield left > 0 ? ends : ends + piece.slice(at);
  }
}
