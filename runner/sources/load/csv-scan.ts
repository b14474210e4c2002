import { createWriteStream, rmSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { quoteFilePath, quoteText } from '../../base/sql.ts';
import { belowLine } from '../formats/csv.ts';
import type { CsvHeader } from '../formats/csv-header.ts';
import { splitRecord } from '../formats/csv-records.ts';
import { CLOSING_ROWS } from '../formats/csv-total.ts';
import { isGzip, lastBytes, readBytes, readText } from '../formats/text.ts';
import { MAX_RECORD_CHARACTERS } from '../formats/limits.ts';
import { scratchFile } from '../formats/open.ts';
import type { Load } from './rows.ts';

/** A CSV file in a form that DuckDB can read. */
export interface CsvScan {
  /** The fields of its last lines. */
  readonly closing: readonly (readonly string[])[];
  /** A table function that gives its rows as so many texts, named `f0` and on. Beyond them a row may only have empty fields. */
  read(width: number): string;
  /** Whether that makes nulls of the table's `null_values`. */
  readonly marksNulls: boolean;
  discard(): void;
}

const TAIL_BYTES = 1 << 16;

/**
 * With `copied`, DuckDB gets what is below the header as a file of its own, in UTF-8.
 * It knows no other encodings, and counts the lines of a title in its own way.
 */
export async function scanCsv(load: Load, header: CsvHeader, copied: boolean): Promise<CsvScan> {
  const { options } = load.input;
  const path = copied ? await copyRows(load, header) : load.input.path;
  const gzip = !copied && isGzip(path);
  const lines = (gzip ? await gzipTail(load) : lastBytes(path, TAIL_BYTES)).toString().split(/[\r\n]+/);
  const marksNulls = options.keep_empty_text !== true;
  const nulls = ['', ...((marksNulls && options.null_values) || [])].map((marker) => quoteText(marker));
  return {
    closing: lines
      .slice(-CLOSING_ROWS - 1)
      .map((line) => splitRecord(line, header.delimiter, options.escape === '\\')?.fields ?? []),
    marksNulls,
    read: (width) => `read_csv(${quoteFilePath(path)},
      columns = {${Array.from({ length: width }, (_, i) => `f${i}: 'VARCHAR'`).join(', ')}}, auto_detect = false, header = true,
      delim = ${quoteText(header.delimiter)}, quote = '"', escape = ${quoteText(options.escape ?? '"')}, strict_mode = true,
      nullstr = [${nulls.join(', ')}], allow_quoted_nulls = ${marksNulls}, compression = '${gzip ? 'gzip' : 'none'}',
      hive_partitioning = false, max_line_size = ${MAX_RECORD_CHARACTERS})`,
    discard: () => void (copied && rmSync(path, { force: true })),
  };
}

async function copyRows(load: Load, { names, delimiter, lastLine }: CsvHeader): Promise<string> {
  async function* pieces(): AsyncGenerator<string> {
    yield `${names.map(() => 'x').join(delimiter)}\n`;
    let blank = lastLine;
    for await (const piece of belowLine(readText(load.input), lastLine)) {
      load.duck.checkInterrupt();
      yield piece.slice(blank);
      blank = Math.max(0, blank - piece.length);
    }
  }
  const path = scratchFile(load, 'csv');
  await pipeline(pieces, createWriteStream(path, { highWaterMark: 1 << 20 }));
  return path;
}

/** This also refuses a gzip file that ends early, which DuckDB would read as far as it goes and say nothing. */
async function gzipTail({ input, duck }: Load): Promise<Buffer> {
  let tail: Buffer[] = [];
  for await (const chunk of readBytes(input)) {
    duck.checkInterrupt();
    tail = [...tail.slice(-1), chunk];
  }
  return Buffer.concat(tail);
}
