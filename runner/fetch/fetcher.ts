import { statSync } from 'node:fs';
import { join } from 'node:path';
import { type Problem, problemsOf } from '../base/errors.ts';
import { digestOf, hashFile } from '../base/hash.ts';
import type { Duck } from '../engine/duckdb/duck.ts';
import { Interrupted } from '../engine/engine.ts';
import { wholeOf } from '../sources/find/names.ts';
import { partitionFinder } from '../sources/find/partitions.ts';
import { absentIn } from '../sources/find/peek.ts';
import { chooseLayout } from '../sources/find/shared-files.ts';
import { isJsonName } from '../sources/formats/open.ts';
import type { StoredObject } from '../store/storage/storage.ts';
import { addDays, type Day, dayOf } from '../base/calendar.ts';
import type { Destination } from './destination.ts';
import type { Download } from './downloads.ts';
import { DownloadError, redact } from './errors.ts';
import { type Http, secretOf } from './http.ts';
import type { Inventory, Receipt } from './inventory.ts';
import { transferPages } from './pages.ts';
import { discardPart, type Progress, transfer } from './transfer.ts';
import { isBroken, verifyFile } from './verify.ts';

export type FetchStatus = 'downloaded' | 'present' | 'unpublished' | 'unavailable' | 'planned' | 'error';

export interface FetchResult {
  readonly source: string;
  readonly file: string;
  /** Without its query. For a database, its name in the target and the table's. */
  readonly url: string;
  readonly status: FetchStatus;
  readonly reason?: string;
  readonly bytes?: number;
  /** For a database: how many rows the file has. */
  readonly rows?: number;
  readonly seconds: number;
  readonly error?: Problem;
}

export interface FetchContext {
  readonly destination: Destination;
  readonly inventory: Inventory;
  readonly http: Http;
  readonly duck: Duck;
  readonly today: Day;
  readonly signal: AbortSignal;
  readonly refresh: boolean;
  readonly dryRun: boolean;
}

type Outcome = Pick<FetchResult, 'status' | 'reason' | 'bytes' | 'error'>;

/** Why a file is to be downloaded, and with which columns. */
interface Need {
  readonly reason?: string;
  readonly columns?: readonly string[];
  readonly have?: Receipt;
}

/** Brings one file into the raw folder if it is needed. Only an interruption is thrown. */
export async function fetchFile(download: Download, context: FetchContext, progress: Progress): Promise<FetchResult> {
  const started = performance.now();
  const secrets = [secretOf(download.endpoint.token) ?? ''];
  const retry: Progress['retry'] = progress.retry;
  progress.retry = (reason, seconds) => retry(redact(reason, secrets), seconds);
  const found = context.inventory.find(download);
  const outcome = await settle(download, found, context, progress).catch((error: unknown): Outcome => {
    if (context.signal.aborted) throw new Interrupted();
    const details = error instanceof DownloadError ? error.details : undefined;
    const { period, endpoint } = download;
    const days = endpoint.published_within_days;
    const recent = period && days !== undefined && addDays(period.last, days) >= context.today;
    if (recent && !found && (details?.status === 403 || details?.status === 404)) {
      return { status: 'unpublished', reason: 'not published yet' };
    }
    const { message = '', hint = details?.hint } = problemsOf(error)[0] ?? {};
    if (download.optional) return { status: 'unavailable', reason: redact(message, secrets) };
    return { status: 'error', error: { message: redact(message, secrets), hint: hint && redact(hint, secrets) } };
  });
  const { origin, pathname } = download.url(undefined);
  const seconds = Math.round(performance.now() - started) / 1000;
  return { source: download.table.id, file: found?.path ?? download.file, url: origin + pathname, ...outcome, seconds };
}

async function settle(
  download: Download,
  found: StoredObject | undefined,
  context: FetchContext,
  progress: Progress,
): Promise<Outcome> {
  const month = context.inventory.monthOf(download);
  if (month) return { status: 'present', reason: `${wholeOf(month.path)} holds its month` };
  const folder = context.inventory.folderOf(download);
  if (folder) return { status: 'present', reason: `the folder ${folder} holds it` };
  if (download.early && !found) return { status: 'unpublished', reason: 'not published yet' };
  const need = found ? await needOf(download, found, context) : { columns: download.columns };
  if (!need) return { status: 'present', reason: 'already there', bytes: found?.bytes };
  if (context.dryRun) return { status: 'planned', reason: need.reason ?? 'new' };
  return bringIn(download, found, need, context, progress);
}

async function needOf(download: Download, found: StoredObject, context: FetchContext): Promise<Need | undefined> {
  const { table, endpoint, period, columns: asked } = download;
  const have = context.inventory.receiptOf(download, found);
  // A file that is fetched again keeps the columns it had.
  const columns = asked && have?.columns && [...new Set([...have.columns, ...asked])];
  if (have?.columns && columns?.length !== have.columns.length) return { reason: 'more columns', columns };

  const path = context.destination.localPath?.(found.path);
  if (!have && path && (await isBroken(table, path, found.path, context.duck)))
    return { reason: 'it was broken', columns: asked };
  const days = endpoint.provisional_days;
  if (period && days !== undefined && dayOf(have?.fetchedAt ?? found.modified) <= addDays(period.last, days + 1)) {
    return { reason: 'it was provisional', columns, have };
  }
  return context.refresh || endpoint.republished ? { reason: 'refreshed', columns, have } : undefined;
}

async function bringIn(
  download: Download,
  found: StoredObject | undefined,
  { reason, columns, have }: Need,
  { destination, inventory, http, duck }: FetchContext,
  progress: Progress,
): Promise<Outcome> {
  const { table, sharers, endpoint, file } = download;
  const part = join(destination.workFolder, `${digestOf(file)}.part`);
  // JSON shrinks tenfold on the way. Anything else comes as it is stored, so that it can be resumed.
  const headers: Record<string, string> = isJsonName(file) ? {} : { 'accept-encoding': 'identity' };
  const job = { http, request: { url: download.url(columns), headers, token: endpoint.token }, part, progress };
  const countRows = async (path: string): Promise<number> => {
    const name = found?.path ?? file;
    const fieldMap = await chooseLayout([table, ...sharers], async (each) =>
      (await absentIn(each, path, name, duck)).filter((column) => !Object.hasOwn(partitionFinder(each)(name), column)),
    );
    return verifyFile(fieldMap, path, name, duck);
  };
  const fetchedAt = Date.now();
  const edition = endpoint.paging
    ? await transferPages(job, endpoint.paging, countRows).then(() => ({}))
    : await transfer({ ...job, have, verify: async () => void (await countRows(part)) });

  const bytes = edition ? statSync(part).size : (found?.bytes ?? 0);
  const existing = found?.bytes === bytes ? destination.localPath?.(found.path) : undefined;
  const same = !edition || (existing !== undefined && (await hashFile(existing)) === (await hashFile(part)));
  if (!same) await destination.publish(part, found?.path ?? file);
  discardPart(part);
  inventory.record(download, { ...(edition ?? have), bytes, fetchedAt, columns });
  if (same) return { status: 'present', reason: 'unchanged', bytes };
  return { status: 'downloaded', reason: reason ?? (progress.resumed ? 'resumed' : undefined), bytes };
}
