import { rmSync, statSync } from 'node:fs';
import { quoteFilePath, quoteName, quoteText } from '../../base/sql.ts';
import { SqlError, withSession } from '../../engine/engine.ts';
import { csvTable } from '../formats/csv.ts';
import type { CsvHeader } from '../formats/csv-header.ts';
import { splitRecord } from '../formats/csv-records.ts';
import { CLOSING_ROWS, closingTotal, warnOfTotal } from '../formats/csv-total.ts';
import { firstBytes, isGzip, lastBytes, markedEncoding, readBytes } from '../formats/text.ts';
import { ROW } from '../input.ts';
import { MAX_RECORD_CHARACTERS } from '../limits.ts';
import { scratchFile } from '../open.ts';
import { isNumberType } from '../types.ts';
import { fitsDouble } from '../values/numbers.ts';
import { PlainRows } from './plain.ts';
import { type Layout, layoutOf, type Load, type Loaded, loadRows } from './rows.ts';

/** Up to this size the careful reading is done before DuckDB has planned its own. */
export const SMALL_BYTES = 200_000;

export async function loadCsv(load: Load, header: CsvHeader): Promise<Loaded> {
  const { input } = load;
  const table = csvTable(input, header);
  const layout = await layoutOf(load, table);
  const hopeful =
    statSync(input.path).size > SMALL_BYTES &&
    header.lastLine === 1 &&
    markedEncoding(input, firstBytes(input.path, 4)) === undefined;
  return (hopeful ? await loadClean(load, header, layout) : undefined) ?? loadRows(load, table, layout);
}

const TAIL_BYTES = 1 << 16;

/** The fields of a file's last lines. */
async function closingRows({ input, duck }: Load, header: CsvHeader, gzip: boolean): Promise<(readonly string[])[]> {
  let tail = gzip ? [] : [lastBytes(input.path, TAIL_BYTES)];
  // This also refuses a gzip file that ends early, which DuckDB would read as far as it goes and say nothing.
  for await (const chunk of gzip ? readBytes(input) : []) {
    duck.checkInterrupt();
    tail = [...tail.slice(-1), chunk];
  }
  const lines = Buffer.concat(tail)
    .toString()
    .split(/[\r\n]+/);
  return lines
    .slice(-CLOSING_ROWS - 1)
    .map((line) => splitRecord(line, header.delimiter, input.options.escape === '\\')?.fields ?? []);
}

/** Reads a regular file of plain values in one parallel pass. Gives up at the first thing that is not. */
async function loadClean(load: Load, header: CsvHeader, layout: Layout): Promise<Loaded | undefined> {
  const { input, columns } = load;
  const gzip = isGzip(input.path);
  const closing = await closingRows(load, header, gzip);
  const total = closingTotal(input, closing);
  if (total >= 0 && input.options.total_line === 'skip') return undefined;

  const { decimalMark } = layout.how;
  const typeAt = (place: number): string | undefined =>
    layout.matches.find(({ fields }) => fields.includes(place))?.column.type;
  const types = header.names.map((_, place) => typeAt(place));
  const isDouble = (type?: string): boolean => type !== undefined && isNumberType(type) && fitsDouble(type);
  // Only a double is parsed with a decimal comma, and with no mark settled 1.234 is not plain.
  if (decimalMark !== '.' && types.some((type) => type && isNumberType(type) && !(decimalMark && isDouble(type))))
    return undefined;
  if (decimalMark === header.delimiter) return undefined;

  const fields = types.map((type, i) => ({ sql: `f${i}`, type: isDouble(type) ? 'DOUBLE' : 'VARCHAR' }));
  const nulls = ['', ...(input.options.null_values ?? [])].map((marker) => quoteText(marker));
  const read = `read_csv(${quoteFilePath(input.path)}, columns = {${fields.map(({ sql, type }) => `${sql}: '${type}'`).join(', ')}},
    auto_detect = false, header = true, delim = ${quoteText(header.delimiter)}, quote = '"', escape = ${quoteText(input.options.escape ?? '"')}, strict_mode = true,
    nullstr = [${nulls.join(', ')}], decimal_separator = '${decimalMark ?? '.'}', compression = '${gzip ? 'gzip' : 'none'}',
    hive_partitioning = false, max_line_size = ${MAX_RECORD_CHARACTERS})`;
  const used = fields.filter((_, i) => types[i] !== undefined).map(({ sql }) => sql);
  const texts = fields.flatMap(({ sql }, i) => (types[i] === 'string' ? [{ sql, name: header.names[i] ?? '' }] : []));
  const oddities = [
    `coalesce(${used.map((sql) => `case when ${sql} is not null then true end`).join(', ')}) is null`,
    ...texts.map(({ sql }) => String.raw`regexp_matches(${sql}, '^[\pZ\pC]|[\pZ\pC]$|\r')`),
    ...texts.slice(0, 1).map(({ sql, name }) => `${sql} = ${quoteText(name)}`),
  ];
  const scan = `from ${read} where case ${oddities.map((odd) => `when ${odd} then error('irregular')`).join(' ')} else true end`;

  const path = scratchFile(load, 'parquet');
  try {
    // Numbering rows as they are parsed would take one thread. An ordered copy takes all, and Parquet numbers its rows.
    const copy = `copy (${new PlainRows(input, scan, fields, layout.matches).all()}) to ${quoteText(path)}
      (format parquet, compression uncompressed, preserve_order true, dictionary_size_limit 0)`;
    const [written] = await withSession(load.duck, [], (session) => session.rows(copy));
    const sql = `select file_row_number + 1 as ${ROW}, ${columns.map(({ name }, i) => `c${i} as ${quoteName(name)}`).join(', ')}
      from read_parquet(${quoteFilePath(path)}, hive_partitioning = false) as file (${columns.map((_, i) => `c${i}`).join(', ')})`;
    if (total >= 0) warnOfTotal(input, closing[total]);
    return { sql, rows: Number(written?.Count), quarantined: 0 };
  } catch (error) {
    if (!(error instanceof SqlError)) throw error;
    rmSync(path, { force: true });
    return undefined;
  }
}
