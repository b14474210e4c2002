import { randomUUID } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { quoteFilePath, quoteText } from '../../base/sql.ts';
import type { Duck } from '../../engine/duckdb/duck.ts';
import { withSession } from '../../engine/engine.ts';
import type { Storage } from '../storage/storage.ts';
import type { Action, MetaData } from './actions.ts';
import { type DeltaLog, numbered, toLines } from './log.ts';

/** A checkpoint is Parquet, so it takes an engine and a folder on this machine. */
export interface Workbench {
  readonly storage: Storage;
  readonly duck: Duck;
  scratch(): string;
}

const TEXTS = 'map(varchar, varchar)';
const FILE = `path varchar, partitionValues ${TEXTS}, size bigint, dataChange boolean, tags ${TEXTS}`;
const COLUMNS = {
  txn: 'struct(appId varchar, version bigint, lastUpdated bigint)',
  add: `struct(${FILE}, modificationTime bigint, stats varchar)`,
  remove: `struct(${FILE}, deletionTimestamp bigint, extendedFileMetadata boolean)`,
  metaData: `struct(id varchar, name varchar, description varchar, format struct(provider varchar, options ${TEXTS}),
    schemaString varchar, partitionColumns varchar[], configuration ${TEXTS}, createdTime bigint)`,
  protocol: 'struct(minReaderVersion int, minWriterVersion int, readerFeatures varchar[], writerFeatures varchar[])',
};

const DEFAULT_INTERVAL = 10;
/** How long Delta's own vacuum spares a removed file, unless the table says otherwise. */
const TOMBSTONE_MS = 7 * 86_400_000;

export function isCheckpointDue(version: number, { configuration }: MetaData): boolean {
  return version > 0 && version % (Number(configuration?.['delta.checkpointInterval']) || DEFAULT_INTERVAL) === 0;
}

export async function readCheckpoint(parts: readonly string[], bench: Workbench): Promise<Action[]> {
  const files = await Promise.all(parts.map((path) => bench.storage.localPath(path, () => bench.scratch())));
  const scan = `read_parquet([${files.map(quoteFilePath).join(', ')}], union_by_name = true, hive_partitioning = false)`;
  const rows = await withSession(bench.duck, [], (session) =>
    session.rows(`select cast(to_json(entry) as varchar) as line from ${scan} as entry`),
  );
  return rows.map(({ line }) => {
    const action = JSON.parse(String(line)) as Action & { add?: { stats_parsed?: object } };
    const { add } = action;
    // Some writers keep statistics only as a struct.
    return add && !add.stats ? { add: { ...add, stats: JSON.stringify(add.stats_parsed ?? {}) } } : action;
  });
}

/**
 * Sums the log up to `version` in one file. Every entry stays, so only the checkpoint before is kept beside it, for
 * readers that have just listed the folder.
 */
export async function writeCheckpoint(log: DeltaLog, version: number, bench: Workbench): Promise<void> {
  const { checkpoints, unbrokenFrom } = await log.list();
  const earlier = checkpoints.filter((each) => each.version < version);
  const last = earlier.at(-1);
  const latest = new Map<string, Action>();
  const take = (actions: readonly Action[]): void => {
    for (const { protocol, metaData, txn, add, remove } of actions) {
      if (protocol) latest.set('protocol', { protocol });
      if (metaData) latest.set('metaData', { metaData });
      if (txn) latest.set(`txn ${txn.appId}`, { txn });
      if (add) latest.set(`file ${decodeURIComponent(add.path)}`, { add: { ...add, dataChange: false } });
      if (remove) latest.set(`file ${decodeURIComponent(remove.path)}`, { remove: { ...remove, dataChange: false } });
    }
  };
  const start = last && (await readCheckpoint(last.parts, bench).catch(() => undefined));
  take(start ?? []);
  for await (const { actions } of log.commits(start ? last.version + 1 : 0, version)) take(actions);

  const ownRetention = latest.get('metaData')?.metaData?.configuration?.['delta.deletedFileRetentionDuration'];
  const expiry = ownRetention === undefined ? Date.now() - TOMBSTONE_MS : 0;
  const actions = [...latest.values()].filter(({ remove }) => !remove || (remove.deletionTimestamp ?? 0) >= expiry);
  await saveCheckpoint(log, version, actions, true, bench);
  // Where entries have been cleaned away, the oldest checkpoint is the start of the history.
  const spare = earlier
    .slice(unbrokenFrom === 0 ? 0 : 1, -1)
    .filter((each) => unbrokenFrom === 0 || each.version > unbrokenFrom);
  await bench.storage.remove(spare.flatMap(({ parts }) => parts));
}

/** Gives the checkpoint's path. */
export async function saveCheckpoint(
  log: DeltaLog,
  version: number,
  actions: readonly Action[],
  isLast: boolean,
  bench: Workbench,
): Promise<string> {
  const path = `${log.folder}/${numbered(version)}.checkpoint.parquet`;
  const [lines, parquet] = [join(bench.scratch(), randomUUID()), join(bench.scratch(), randomUUID())];
  writeFileSync(lines, toLines(actions));
  const columns = Object.entries(COLUMNS).map(([name, type]) => `${quoteText(name)}: ${quoteText(type)}`);
  await withSession(bench.duck, [], (session) =>
    session.run(`copy (from read_json(${quoteFilePath(lines)}, format = 'newline_delimited', hive_partitioning = false,
      columns = {${columns.join(', ')}})) to ${quoteText(parquet)} (format parquet)`),
  );
  rmSync(lines);
  await bench.storage.adopt(parquet, path);
  if (isLast)
    await bench.storage.write(`${log.folder}/_last_checkpoint`, JSON.stringify({ version, size: actions.length }));
  return path;
}
