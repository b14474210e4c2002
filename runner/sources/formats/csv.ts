import { plural } from '../../base/format.ts';
import { CUT_OFF, type Input, type TextRow, type TextTable } from './input.ts';
import type { CsvHeader } from './csv-header.ts';
import { type CsvRecord, csvRecords, ESCAPE_HINT, filledWidth } from './csv-records.ts';
import { CLOSING_ROWS, closingTotal, warnOfTotal } from './csv-total.ts';
import { readText } from './text.ts';

export function csvTable(input: Input, header: CsvHeader): TextTable {
  return {
    names: header.names,
    headerLine: header.line,
    padded: true,
    decimalPoint: header.delimiter === ',' ? 'usually' : 'unknown',
    rows: () => csvRows(input, header),
  };
}

function csvRows(input: Input, { names, delimiter, lastLine }: CsvHeader): AsyncGenerator<TextRow[]> {
  const records = csvRecords(input, belowLine(readText(input), lastLine), delimiter, input.options.escape === '\\');
  return rowsBelow(input, names, records, (record) => {
    const { line, text, fields } = record;
    const fault = faultOf(record, names.length);
    return fault ? { line, text, values: [], ...fault } : { line, text, values: fields };
  });
}

/** The rows below the header. Blank ones hold nothing, and nor does the header again where files were joined. */
export async function* rowsBelow<Written extends Pick<CsvRecord, 'fields' | 'line'>>(
  input: Input,
  names: readonly string[],
  batches: AsyncIterable<readonly Written[]>,
  toRow: (record: Written) => TextRow,
): AsyncGenerator<TextRow[]> {
  const { trim, total_line: totals } = input.options;
  const isHeader = ({ fields }: Written): boolean =>
    names.length > 1 && names.every((name, i) => fields[i]?.trim().replace(/^"(.*)"$/, '$1') === name);
  const isSpaces = ({ fields }: Written): boolean => fields.length === names.length && fields.some(Boolean);
  const isRow = (record: Written): boolean =>
    filledWidth(record.fields) > 0 ? !isHeader(record) : trim === false && isSpaces(record);
  let held: Written[] = [];
  for await (const batch of batches) {
    const records = [...held, ...batch.filter(isRow)];
    held = records.splice(-CLOSING_ROWS);
    yield records.map(toRow);
  }
  const closing = held.map(({ fields }) => fields);
  const total = closingTotal(input, closing);
  if (total >= 0 && totals === 'skip') held.length = total;
  else if (total >= 0) warnOfTotal(input, closing[total], held[total]?.line);
  const hint = 'To leave out a closing line of totals, set `total_line: skip` {at}.';
  yield held.map((record, i) => (i === total ? { ...toRow(record), hint } : toRow(record)));
}

function faultOf(
  { text, fields, stray, unended }: CsvRecord,
  width: number,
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
  if (fields.length >= width && filled <= width) return undefined;
  const count = `${plural(Math.min(fields.length, Math.max(filled, width)), 'field')} where the header has ${width}`;
  if (unended && fields.length < width) return { fault: `${CUT_OFF}: its last line has ${count}` };
  const title = 'Put quotes around the value. If the first line is a title, set `header_line` {at}.';
  return { fault: `the row has ${count}`, hint: text.includes('\\"') ? ESCAPE_HINT : width === 1 ? title : undefined };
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
