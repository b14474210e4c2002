import { randomUUID } from 'node:crypto';
import { closeSync, mkdirSync, openSync, readSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Column, typeName } from '../base/columns.ts';
import { csvLine, FORMULA_START, PLAIN_NUMBER } from '../base/csv.ts';
import { compareText } from '../base/format.ts';
import { settleAll } from '../base/promises.ts';
import { quoteName, quoteText, subquery } from '../base/sql.ts';
import { byBytes } from '../base/stored-values.ts';
import { scanFiles } from '../engine/duckdb/scan.ts';
import { type Session, withSession } from '../engine/engine.ts';
import { type Contents, digestOfContents } from './snapshot.ts';
import type { Warehouse } from './warehouse.ts';

/** A stretch of bytes in a file. */
type Span = readonly [start: number, length: number];

/** What an exported file holds: where the lines of each data file are, so that the next export can reuse them. */
interface ExportRecord {
  readonly digest: string;
  readonly stamp: string;
  readonly spans: Readonly<Record<string, Span>>;
}

type Store = Pick<Warehouse, 'caches' | 'table' | 'fileSet' | 'scratch' | 'duck'>;

/** A CSV file that waits to be put in place. */
export interface PreparedCsv {
  readonly file: string;
  /** To be called once it is. */
  remember(): Promise<void>;
}

/** Writes the rows of `snapshot` aside, unless the CSV file at `path` holds them already. */
export async function prepareCsv(store: Store, snapshot: Contents, path: string): Promise<PreparedCsv | undefined> {
  const cacheName = store.table(snapshot).cacheName('export');
  const cached = await store.caches.read<ExportRecord>(cacheName);
  const record = cached?.stamp !== undefined && cached.stamp === stampOf(path) ? cached : undefined;
  const digest = digestOfContents(snapshot);
  if (record?.digest === digest) return undefined;

  const folder = join(store.scratch(), randomUUID());
  mkdirSync(folder, { recursive: true });
  try {
    const pieces = snapshot.files
      .toSorted((a, b) => compareText(a.path, b.path))
      .map((file, i) => ({ file, kept: record?.spans[file.path], fresh: join(folder, `${i}.csv`) }));
    const waiting = pieces.filter(({ kept }) => !kept);
    const work = async (session: Session): Promise<void> => {
      for (let piece = waiting.pop(); piece !== undefined; piece = waiting.pop()) {
        const rows = subquery(scanFiles(store.fileSet({ ...snapshot, files: [piece.file] })));
        await session.job(`copy (select ${snapshot.columns.map(asCell).join(', ')} from ${rows})
          to ${quoteText(piece.fresh)} (format csv, header false, new_line '\\n', preserve_order true)`);
      }
    };
    await settleAll(Array.from({ length: Math.min(3, waiting.length) }, () => withSession(store.duck, [], work)));
    const whole = `${folder}.csv`;
    const header = csvLine(snapshot.columns.map((column) => column.name));
    writeFileSync(whole, header);
    let start = Buffer.byteLength(header);
    const spans: Record<string, Span> = {};
    for (const { file, kept, fresh } of pieces) {
      const span = kept ?? [0, statSync(fresh).size];
      append(whole, kept ? path : fresh, span);
      spans[file.path] = [start, span[1]];
      start += span[1];
    }
    return { file: whole, remember: () => store.caches.write(cacheName, { digest, stamp: stampOf(path), spans }) };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The same guard against formulas as `csvLine`, in SQL. */
function asCell(of: Column): string {
  if (of.type !== 'string' || typeName(of) === 'BIGNUM') return quoteName(of.name);
  const column = byBytes(quoteName(of.name), of);
  const matches = (pattern: RegExp): string => `regexp_matches(${column}, ${quoteText(pattern.source)})`;
  return `case when ${matches(FORMULA_START)} and not ${matches(PLAIN_NUMBER)} then '''' || ${column} else ${column} end`;
}

function stampOf(path: string): string | undefined {
  const found = statSync(path, { throwIfNoEntry: false });
  return found && `${found.size}:${found.mtimeMs}`;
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
