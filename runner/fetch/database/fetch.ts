import { mkdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Failure, type Problem, problemsOf, UsageError } from '../../base/errors.ts';
import { plural } from '../../base/format.ts';
import type { Duck } from '../../engine/duckdb/duck.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import { Interrupted, withSession } from '../../engine/engine.ts';
import { Connection } from '../../postgres/connection.ts';
import type { SourceTable } from '../../sources/declare/spec.ts';
import { pathOfFetch, requestOf } from '../../sources/find/fetches.ts';
import type { RawFolder } from '../../sources/find/raw-folder.ts';
import type { Destination } from '../destination.ts';
import type { FetchResult } from '../fetcher.ts';
import { Earlier, type KeptFetches } from './earlier.ts';
import { Extract } from './extract.ts';

export interface DatabaseFetch {
  readonly name: string;
  /** Asked for only if there is a connection to make. */
  address(): string;
  readonly tables: readonly SourceTable[];
  /** By the table's id. */
  readonly kept: ReadonlyMap<string, KeptFetches>;
  readonly raw: RawFolder;
  readonly destination: Destination;
  readonly duck: Duck;
  readonly refresh: boolean;
  readonly dryRun: boolean;
  readonly signal: AbortSignal;
  warn(problem: Problem): void;
}

interface Job {
  readonly table: SourceTable;
  readonly earlier: Earlier;
  readonly work: string;
  isWhole?: boolean;
  low?: string;
  extract?: Extract;
  /** The file that is ready to be published. */
  file?: { readonly path: string; readonly rows: number; readonly bytes: number };
}

/** Fetches some tables of one database as they are at one moment. If one fails, none gets a new file. */
export async function fetchDatabase(request: DatabaseFetch): Promise<FetchResult[]> {
  const { name, tables, raw, destination, dryRun } = request;
  const [started, listed, folder] = [performance.now(), await raw.list(), join(destination.workFolder, 'database')];
  const jobs: Job[] = tables.map((table, i) => ({
    table,
    earlier: new Earlier(table, listed, request.kept.get(table.id), raw),
    work: join(folder, String(i)),
  }));
  const resultOf = ({ table, file }: Job, outcome: Pick<FetchResult, 'status' | 'reason' | 'error'>): FetchResult => ({
    source: table.id,
    file: (outcome.status === 'downloaded' && file?.path) || table.id,
    url: `${name}: ${table.options.database?.table ?? 'a query'}`,
    ...outcome,
    ...(outcome.status === 'downloaded' && { rows: file?.rows, bytes: file?.bytes }),
    seconds: Math.round(performance.now() - started) / 1000,
  });
  let current: Job | undefined;
  const each = async (work: (job: Job) => Promise<unknown>): Promise<void> => {
    for (current of jobs) await work(current);
    current = undefined;
  };
  const published = new Set<Job>();
  try {
    await each(async (job) => (job.isWhole = needsAllRows(job, request.refresh)));
    if (dryRun)
      return jobs.map((job) =>
        resultOf(job, { status: 'planned', reason: job.isWhole ? 'all rows' : 'new and changed rows' }),
      );
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    await withSession(request.duck, [], async (session) => {
      await each(async (job) => (job.low = job.isWhole ? undefined : await job.earlier.lowerBound(session)));
      const time = await Connection.use(name, request.address(), request.signal, async (connection) => {
        await connection.run('begin isolation level repeatable read read only');
        const [row] = await connection.rows('select floor(extract(epoch from now()) * 1000)::text as time');
        // This also locks each table, before a long read of another gives anyone the time to truncate it.
        await each(
          async (job) => (job.extract = await Extract.open(job.table, connection, `${job.work}.txt`, request.warn)),
        );
        await each(async (job) => job.extract?.copy(connection, job.low));
        return Number(row?.time);
      });
      await each((job) => prepareFile(job, time, session));
    });
    await each(async (job) => {
      if (job.file) await destination.publish(`${job.work}.parquet`, job.file.path);
      published.add(job);
    });
    for (const { earlier, file, isWhole } of jobs.filter((job) => job.table.options.files.keep !== 'all'))
      await destination.remove(file && isWhole ? earlier.files.map(({ path }) => path) : earlier.replaced);
    return jobs.map((job) => resultOf(job, outcomeOf(job)));
  } catch (error) {
    if (error instanceof Interrupted || error instanceof UsageError) throw error;
    const beside = {
      message: `not fetched, since ${current?.table.id} failed, and the tables of one fetch are of one moment`,
    };
    return jobs.map((job) => {
      const problem = current === undefined || job === current ? problemsOf(error)[0] : beside;
      return resultOf(job, current && published.has(job) ? outcomeOf(job) : { status: 'error', error: problem });
    });
  } finally {
    if (!dryRun) rmSync(folder, { recursive: true, force: true });
  }
}

function needsAllRows({ table, earlier: { fetches } }: Job, refresh: boolean): boolean {
  const { database, files } = table.options;
  if (refresh || database?.cursor === undefined || !fetches[0]?.isWhole) return true;
  if (fetches.every(({ request }) => request === requestOf(table))) return false;
  if (files.keep === 'all') return true;
  throw new Failure({
    message: `the columns, the table or the cursor of ${table.id} have changed since its rows were fetched`,
    place: table.place,
    hint: `\`taxi fetch --refresh --select ${table.id}\` fetches all rows again, in the place of the earlier ones.`,
  });
}

async function prepareFile(job: Job, time: number, session: DuckSession): Promise<void> {
  const { table, earlier, extract, isWhole = false } = job;
  const [last, request] = [earlier.fetches.at(-1), requestOf(table)];
  if (!extract || (!isWhole && extract.rows === 0)) return;
  const digest = table.options.database?.cursor === undefined ? await extract.digest(session) : undefined;
  if (digest !== undefined && digest === last?.rows && request === last.request) return;
  const unseen = (rows: string): Promise<string> => earlier.unseen(rows, extract.window(job.low), session);
  const rows = await extract.write(`${job.work}.parquet`, session, isWhole ? undefined : unseen);
  if (rows === 0 && !isWhole) return;
  // Names give the order of the fetches, even if the server's clock is set back.
  const path = pathOfFetch(table, { time: Math.max(time, (last?.time ?? 0) + 1), request, isWhole, rows: digest });
  job.file = { path, rows, bytes: statSync(`${job.work}.parquet`).size };
}

function outcomeOf({ file, isWhole }: Job): Pick<FetchResult, 'status' | 'reason'> {
  if (!file) return { status: 'present', reason: isWhole ? 'unchanged' : 'no new rows' };
  return { status: 'downloaded', reason: plural(file.rows, isWhole ? 'row' : 'new or changed row') };
}
