import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import pLimit from 'p-limit';
import picomatch from 'picomatch';
import { UsageError } from '../base/errors.ts';
import { digestOf } from '../base/hash.ts';
import { groupBy, settleAll } from '../base/promises.ts';
import { didYouMean } from '../base/suggest.ts';
import { type Node, type SourceNode, sourcesAmong } from '../compile/manifest.ts';
import { Interrupted } from '../engine/engine.ts';
import { dayOf, rangeOf } from '../base/calendar.ts';
import { bucketDestination, type Destination, localDestination } from '../fetch/destination.ts';
import { type Download, planDownloads } from '../fetch/downloads.ts';
import { fetchFile, type FetchResult } from '../fetch/fetcher.ts';
import { Http } from '../fetch/http.ts';
import { Inventory } from '../fetch/inventory.ts';
import { sizeOfLarge } from '../fetch/sizes.ts';
import type { Progress } from '../fetch/transfer.ts';
import type { Graph } from '../graph/graph.ts';
import { matchSelector, type Selection } from '../graph/select.ts';
import { announce } from '../report/events.ts';
import { lockWarehouse, type WriterLock } from '../store/storage/lock.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { Call } from './call/call.ts';
import { perform } from './call/call.ts';
import type { SelectOptions, Where } from './call/options.ts';
import { FLAG, type Rules, SELECTION, TEXT, TEXTS, wholeNumber } from './call/rules.ts';
import type { KeptFetches } from '../fetch/database/earlier.ts';
import type { DatabaseFetch } from '../fetch/database/fetch.ts';
import { addressOf } from '../project/target.ts';
import type { SourceTable } from '../sources/declare/spec.ts';
import { deliveriesOf } from '../store/versions/deliveries.ts';
import { KEPT_LAYER } from '../store/versions/version.ts';
import { rawFolderOf } from '../workspace/raw-files.ts';

export interface FetchOptions extends SelectOptions {
  /** The first and the last month or day. `to` may be `latest`. */
  readonly from?: string;
  readonly to?: string;
  /** Takes the download of this name, where a source has one. */
  readonly via?: string;
  /** Asks an API for only these columns, and the required ones. */
  readonly columns?: readonly string[];
  readonly baseUrl?: string;
  /** Looks for a newer edition of files that are already there. */
  readonly refresh?: boolean;
  readonly dryRun?: boolean;
  readonly threads?: number;
}

export interface FetchReport {
  readonly status: 'success' | 'error';
  readonly raw: string;
  readonly seconds: number;
  readonly results: readonly FetchResult[];
}

const RULES: Rules<FetchOptions> = {
  ...SELECTION,
  from: TEXT,
  to: TEXT,
  via: TEXT,
  columns: TEXTS,
  baseUrl: TEXT,
  refresh: FLAG,
  dryRun: FLAG,
  threads: wholeNumber(1),
};

/** Downloads the selected sources' files into the target's raw folder. One that fails does not stop the others. */
export function fetch(where: Where, options: FetchOptions = {}): Promise<FetchReport> {
  return perform(where, options, RULES, (call) =>
    call.withWorkspace((workspace) => fetchAll(workspace, options, call), { noFallback: true }),
  );
}

async function fetchAll(workspace: Workspace, options: FetchOptions, call: Call): Promise<FetchReport> {
  const { signal, emit } = call;
  const { target, graph, duck } = workspace;
  const { refresh = false, dryRun = false } = options;
  if (target.generate !== undefined) {
    throw new UsageError({
      message: `target "${target.name}" generates its raw files, and takes no downloads`,
      hint: 'Name another with --target, or give a folder with --raw.',
    });
  }
  const started = Date.now();
  const settings = workspace.manifest.settings.fetch;
  const today = dayOf(started);
  const range = () => rangeOf(options, settings, today);
  const tables = selectSources(graph, options).map((source) => source.table);
  const columns = options.columns?.flatMap((list) => list.split(',').map((name) => name.trim())).filter(Boolean);
  const all = sourcesAmong(graph.nodes).map(({ table }) => table);
  const words = (options.select ?? [])
    .flatMap((part) => part.split(/[\s,]+/))
    .map((word) => word.replace(/^source:/, ''));
  const named = tables.filter(({ id, name }) => words.includes(id) || words.includes(name));
  const stored = tables.filter(({ options: { database } }) => database);
  const downloads = planDownloads(tables, {
    ...options,
    columns,
    range,
    today,
    all,
    named,
    mayBeNone: stored.length > 0,
  });

  const destination = destinationOf(workspace);
  const http = new Http(settings, signal);
  const lock = dryRun ? undefined : await lockFolder(destination);
  try {
    const inventory = new Inventory(await destination.list(), destination);
    const context = { destination, inventory, http, duck, today, signal, refresh, dryRun };
    emit({ type: 'fetching', files: [...stored.map(({ id }) => id), ...downloads.map(({ file }) => file)] });
    const size = await sizeOfLarge(downloads, context);
    if (size) emit({ type: 'sized', ...size });
    const fetchOne = async (download: Download): Promise<FetchResult> => {
      if (signal.aborted) throw new Interrupted();
      const { file } = download;
      const retry: Progress['retry'] = (reason, seconds) => emit({ type: 'retrying', file, reason, seconds });
      const progress: Progress = { bytes: 0, resumed: false, retry };
      const share = (): number | undefined => (progress.total ? progress.bytes / progress.total : undefined);
      const result = await fetchFile(download, context, progress).finally(
        announce({ label: file, progress: share }, emit),
      );
      emit({ type: 'fetched', result });
      return result;
    };
    const limit = pLimit(options.threads ?? settings.concurrency);
    const fetched = await fetchDatabases(stored, { destination, refresh, dryRun }, workspace, call);
    const results = [...fetched, ...(await settleAll(downloads.map((download) => limit(fetchOne, download))))];
    const status = results.some((result) => result.status === 'error') ? 'error' : 'success';
    return { status, raw: destination.root, seconds: (Date.now() - started) / 1000, results };
  } finally {
    await http.close();
    await lock?.release();
  }
}

async function fetchDatabases(
  tables: readonly SourceTable[],
  how: Pick<DatabaseFetch, 'destination' | 'refresh' | 'dryRun'>,
  workspace: Workspace,
  { signal, emit, warn }: Call,
): Promise<FetchResult[]> {
  const { target, warehouse, duck } = workspace;
  const kept = new Map<string, KeptFetches>();
  for (const { id } of tables.filter(({ options }) => options.files.keep)) {
    const head = await (await warehouse.mainCatalog()).head({ layer: KEPT_LAYER, name: id });
    if (head) kept.set(id, { paths: deliveriesOf(head).map(({ path }) => path), rows: warehouse.fileSet(head) });
  }
  const results: FetchResult[] = [];
  for (const [name, own] of groupBy(tables, ({ options }) => options.database?.name ?? '')) {
    const { fetchDatabase } = await import('../fetch/database/fetch.ts');
    const request = {
      ...how,
      name,
      address: () => addressOf(target, name),
      tables: own,
      kept,
      raw: rawFolderOf(workspace),
      duck,
      signal,
      warn,
    };
    const end = announce({ label: `database ${name}`, progress: () => undefined }, emit);
    for (const result of await fetchDatabase(request).finally(end)) {
      emit({ type: 'fetched', result });
      results.push(result);
    }
  }
  return results;
}

/** Takes a source's or a table's bare name, or any selector: a model stands for the sources that it is built from. */
function selectSources(graph: Graph, { select, exclude }: Selection): SourceNode[] {
  const sources = sourcesAmong(graph.nodes);
  const namesOf = ({ table }: SourceNode): string[] => [table.id, table.source, table.name];
  const named = (word: string): SourceNode[] =>
    sources.filter((source) => namesOf(source).some((name) => picomatch.isMatch(name, word)));
  const match = (parts: readonly string[]): Set<SourceNode> => {
    const words = parts.flatMap((part) => part.split(/\s+/)).filter(Boolean);
    const nodes = words.flatMap((word): Node[] => {
      // No table is two sources at once, so between their names a comma can only mean "and".
      const lists = word.split(',').map((name) => (name === '' ? [] : named(name)));
      if (lists.every((list) => list.length > 0)) return lists.flat();
      try {
        return [...matchSelector(graph, [word], new Map())];
      } catch (error) {
        if (!(error instanceof UsageError) || /[^\w.]/.test(word)) throw error;
        throw new UsageError({
          message: `no source or model named "${word}"`,
          hint: didYouMean(word, sources.flatMap(namesOf)),
        });
      }
    });
    return new Set(
      sourcesAmong(graph.withAncestors(nodes.filter((node) => node.type !== 'test' && node.type !== 'unit_test'))),
    );
  };
  const [picked, dropped] = [select && match(select), exclude && match(exclude)];
  return sources.filter((source) => (picked?.has(source) ?? true) && !dropped?.has(source));
}

function destinationOf({ target: { raw }, s3 }: Workspace): Destination {
  if (!s3 || !raw.includes('://')) return localDestination(raw);
  return bucketDestination(raw, s3, join(tmpdir(), `taxi-fetch-${digestOf([userInfo().username, raw])}`));
}

/** Two fetches into one folder would write to the same unfinished files. */
async function lockFolder({ root, workFolder }: Destination): Promise<WriterLock> {
  try {
    return await lockWarehouse(workFolder, 'fetch');
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw new UsageError({
      message: `another \`taxi fetch\` is downloading into ${root}`,
      hint: 'Wait for it to finish, or stop it.',
    });
  }
}
