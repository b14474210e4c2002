import { randomUUID } from 'node:crypto';
import { closeSync, mkdirSync, openSync, readSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Column, findColumn, typeName } from '../../base/columns.ts';
import { csvLine, FORMULA_START, PLAIN_NUMBER } from '../../base/csv.ts';
import { hashFile } from '../../base/hash.ts';
import { settleAll } from '../../base/promises.ts';
import { quoteName, quoteText, subquery } from '../../base/sql.ts';
import { byBytes } from '../../base/stored-values.ts';
import { scanFiles } from '../../engine/duckdb/scan.ts';
import { type Session, withSession } from '../../engine/engine.ts';
import { type Contents, type DataFile, digestOfContents, filesInOrder } from '../versions/version.ts';
import type { Warehouse } from '../warehouse.ts';

/** A stretch of bytes in a file. */
type Span = readonly [start: number, length: number];

/** What an exported file holds: where the lines of each data file are, so that the next export can reuse them. */
interface ExportRecord {
  readonly digest: string;

  readonly spans: Readonly<Record<string, Span>>;
}

const LOT_BYTES = 1 << 20;
const [QUOTE, NEW_LINE] = Buffer.from('"\n');

type Store = Pick<Warehouse, 'cache' | 'table' | 'fileSet' | 'scratch' | 'duck'>;

/** A CSV file that waits to be put in place. */
export interface PreparedCsv {
  readonly file: string;
  /** To be called once it is. */
  remember(): void;
}

/** Writes the rows of `snapshot` aside, unless the CSV file at `path` holds them already. */
export async function prepareCsv(store: Store, stored: Contents, path: string): Promise<PreparedCsv | undefined> {
  const records = await store.cache.section<ExportRecord>(`${store.table(stored).cached}/csv`, 0);
  const record = records.get(stampOf(path));
  const digest = digestOfContents(stored);
  if (record?.digest === digest) return undefined;

  const folder = join(store.scratch(), randomUUID());
  mkdirSync(folder, { recursive: true });
  try {
    const files = filesInOrder(stored);
    const waiting = inLots(
      files.filter((file) => !record?.spans[file.path]),
      stored,
    );
    const fresh = new Map<DataFile, { from: string; span?: Span }>();
    const work = async (session: Session): Promise<void> => {
      for (let lot = waiting.pop(); lot !== undefined; lot = waiting.pop()) {
        const from = join(folder, `${waiting.length}.csv`);
        const rows = subquery(scanFiles(store.fileSet({ ...stored, files: lot })));
        await session.job(`copy (select ${stored.columns.map(asCell).join(', ')} from ${rows})
          to ${quoteText(from)} (format csv, header false, new_line '\\n', preserve_order true)`);
        const spans = spansOf(lot, from);
        lot.forEach((file, i) => fresh.set(file, { from, span: spans[i] }));
      }
    };
    await settleAll(Array.from({ length: Math.min(3, waiting.length) }, () => withSession(store.duck, [], work)));
    const whole = `${folder}.csv`;
    const header = csvLine(stored.columns.map((column) => column.name));
    writeFileSync(whole, header);
    let start = Buffer.byteLength(header);
    const spans: Record<string, Span> = {};
    for (const file of files) {
      const { from, span } = fresh.get(file) ?? { from: path, span: record?.spans[file.path] };
      if (!span) throw new Error(`${file.path} was not exported`);
      append(whole, from, span);
      spans[file.path] = [start, span[1]];
      start += span[1];
    }
    const remember = (): void => records.set(stampOf(path), { digest, spans });
    // Without the cache, only its bytes show that a file is still good.
    const isSame =
      !record && stampOf(path).startsWith(`${start}:`) && (await hashFile(path)) === (await hashFile(whole));
    return isSame ? void remember() : { file: whole, remember };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Small files share a query, which costs more than their rows do. */
function inLots(files: readonly DataFile[], { columns }: Contents): DataFile[][] {
  // With such a column a scan takes the files by partition, and not in the order given.
  if (findColumn(columns, 'file_index')) return files.map((file) => [file]);
  const lots: DataFile[][] = [];
  let bytes = Infinity;
  for (const file of files) {
    // Rows of one repeated value take next to no room in Parquet.
    const size = Math.max(file.bytes, file.rows * columns.length * 4);
    if (bytes + size > LOT_BYTES) {
      lots.push([]);
      bytes = 0;
    }
    lots.at(-1)?.push(file);
    bytes += size;
  }
  return lots;
}

/** Where the lines of each file are in the CSV of them all. */
function spansOf(lot: readonly DataFile[], path: string): Span[] {
  const { size } = statSync(path);
  if (lot.length === 1) return [[0, size]];
  const source = openSync(path, 'r');
  try {
    const buffer = Buffer.allocUnsafe(1 << 16);
    let [position, at, filled, quoted] = [0, 0, 0, false];
    const spans = lot.map(({ rows }): Span => {
      const start = position;
      for (let left = rows; left > 0; position++) {
        if (at === filled) [at, filled] = [0, readSync(source, buffer, 0, buffer.length, position)];
        if (filled === 0) throw new Error('the data files hold fewer rows than their log says');
        const byte = buffer[at++];
        if (byte === QUOTE) quoted = !quoted;
        else if (byte === NEW_LINE && !quoted) left--;
      }
      return [start, position - start];
    });
    if (position !== size) throw new Error('the data files hold more rows than their log says');
    return spans;
  } finally {
    closeSync(source);
  }
}

/** The same guard against formulas as `csvLine`, in SQL. */
function asCell(of: Column): string {
  if (of.type !== 'string' || typeName(of) === 'BIGNUM') return quoteName(of.name);
  const column = byBytes(quoteName(of.name), of);
  const matches = (pattern: RegExp): string => `regexp_matches(${column}, ${quoteText(pattern.source)})`;
  return `case when ${matches(FORMULA_START)} and not ${matches(PLAIN_NUMBER)} then '''' || ${column} else ${column} end`;
}

function stampOf(path: string): string {
  const found = statSync(path, { throwIfNoEntry: false });
  return `${found?.size}:${found?.mtimeMs}`;
}

function append(to: string, from: string, [start, length]: Span): void {
  const source = openSync(from, 'r');
  try {
    const buffer = Buffer.allocUnsafe(Math.min(length, 1 << 22));
    for (let done = 0; done < length;) {
      const read = readSync(source, buffer, 0, Math.min(buffer.length, length - done), start + done);
      if (read === 0) throw new Error(`${from} changed while it was being exported`);
      writeFileSync(to, buffer.subarray(0, read), { flag: 'a' });
      done += read;
    }
  } finally {
    closeSync(source);
  }
}
