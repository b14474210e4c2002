import { randomUUID } from 'node:crypto';
import { closeSync, createReadStream, mkdirSync, openSync, readSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Column, findColumn, typeName } from '../../base/columns.ts';
import { csvLine, FORMULA_START, FormulaGuard, PLAIN_NUMBER } from '../../base/csv.ts';
import type { Problem } from '../../base/errors.ts';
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
  /** That some of its new lines hold a value with an apostrophe before it. */
  readonly warning?: Problem;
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
    const formulas = new FormulaGuard();
    const work = async (session: Session): Promise<void> => {
      for (let lot = waiting.pop(); lot !== undefined; lot = waiting.pop()) {
        const from = join(folder, `${waiting.length}.csv`);
        const rows = subquery(scanFiles(store.fileSet({ ...stored, files: lot })));
        await session.job(`copy (select ${stored.columns.map(asCell).join(', ')} from ${rows})
          to ${quoteText(from)} (format csv, header false, new_line '\\n', preserve_order true)`);
        if (await holdsApostrophe(from)) {
          const [guarded] = await session.job(`select ${countGuarded(stored.columns)} as count from ${rows}`);
          formulas.changed += Number(guarded?.count);
        }
        const spans = spansOf(lot, from);
        lot.forEach((file, i) => fresh.set(file, { from, span: spans[i] }));
      }
    };
    await settleAll(Array.from({ length: Math.min(3, waiting.length) }, () => withSession(store.duck, [], work)));
    const whole = `${folder}.csv`;
    const header = csvLine(
      stored.columns.map((column) => column.name),
      formulas,
    );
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
    const hint = `For the values as they are: taxi query 'from ${stored.name}' --output ${stored.name}.csv --no-formula-guard`;
    return isSame ? void remember() : { file: whole, remember, warning: formulas.warning(path, hint) };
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

/** The same test for a formula as `FormulaGuard` makes, in SQL. Undefined for a column that holds no texts. */
function isFormula(of: Column): string | undefined {
  if (of.type !== 'string' || typeName(of) === 'BIGNUM') return undefined;
  const matches = (pattern: RegExp): string =>
    `regexp_matches(${byBytes(quoteName(of.name), of)}, ${quoteText(pattern.source)})`;
  return `${matches(FORMULA_START)} and not ${matches(PLAIN_NUMBER)}`;
}

function asCell(of: Column): string {
  const [test, column] = [isFormula(of), quoteName(of.name)];
  return test ? `case when ${test} then '''' || ${byBytes(column, of)} else ${byBytes(column, of)} end` : column;
}

function countGuarded(columns: readonly Column[]): string {
  return ['0', ...columns.flatMap((column) => isFormula(column) ?? []).map((test) => `count(*) filter (${test})`)].join(
    ' + ',
  );
}

/** Most exports have none, and are spared the count. */
async function holdsApostrophe(path: string): Promise<boolean> {
  for await (const chunk of createReadStream(path, { highWaterMark: LOT_BYTES }))
    if ((chunk as Buffer).includes("'")) return true;
  return false;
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
