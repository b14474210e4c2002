import { randomBytes } from 'node:crypto';
import pLimit from 'p-limit';
import type { Column } from '../../base/columns.ts';
import { Failure } from '../../base/errors.ts';
import { parseOrNothing } from '../../base/files.ts';
import { settleAll } from '../../base/promises.ts';
import type { WrittenFile } from '../../engine/engine.ts';
import { outlineOf } from '../delta/actions.ts';
import { dataFilePath, PartitionFolders, writeIdOf } from '../delta/paths.ts';
import { toStats } from '../delta/stats.ts';
import { type Draft, DRAFTS_FOLDER } from './drafts.ts';
import type { DataFile, TableName } from './version.ts';
import type { Storage } from '../storage/storage.ts';
import type { Table } from './table.ts';
import type { Warehouse } from '../warehouse.ts';

/** What a write leaves in `_drafts` while it is open, so that the next writer can clear up after it. */
interface Marker extends TableName {
  readonly started: number;
}

/** A bucket has no lock, so a younger write there may belong to a writer that is still at work. */
export const UNLOCKED_LIFE_MS = 24 * 3600 * 1000;

/** Gathers the new files of a draft in the table's folder. */
export class DraftWriter {
  private readonly id = randomBytes(8).toString('hex');
  private readonly paths: string[] = [];
  private folders?: Promise<PartitionFolders>;
  private saved?: string;

  private constructor(
    private readonly table: Table,
    private readonly storage: Storage,
    private readonly warehouse: Warehouse,
  ) {}

  static async open(name: TableName, warehouse: Warehouse): Promise<DraftWriter> {
    const writer = new DraftWriter(warehouse.table(name), warehouse.storage, warehouse);
    const marker: Marker = { ...writer.table.name, started: Date.now() };
    await warehouse.storage.write(markerPath(writer.id), JSON.stringify(marker));
    return writer;
  }

  /** Moves what an engine wrote into the table's folder. */
  async adopt(
    written: readonly WrittenFile[],
    { columns, partitionBy }: { readonly columns: readonly Column[]; readonly partitionBy: readonly string[] },
    source?: string,
  ): Promise<DataFile[]> {
    // A disk flushes many files in about the time of one, while each upload holds its parts in memory.
    const limit = pLimit(this.warehouse.isLocal ? 32 : 8);
    // Only texts can differ in case alone.
    const folders = columns.some(({ name, type }) => type === 'string' && partitionBy.includes(name))
      ? await (this.folders ??= this.storage
          .list(this.table.folder)
          .then((all) => new PartitionFolders(all.map(({ path }) => path))))
      : undefined;
    const plain = written.map((file, i) => dataFilePath(file.partition, partitionBy, this.id, this.paths.length + i));
    const paths = folders?.place(plain) ?? plain;
    this.paths.push(...paths);
    return settleAll(
      written.map(async (file, i): Promise<DataFile> => {
        const blank = partitionBy.find((name) => file.partition[name] === '');
        if (blank !== undefined) {
          const message = `partition column "${blank}" holds an empty text, which Delta Lake would read as null`;
          throw new Failure({ message, hint: `Write nullif(${blank}, '') or a word such as 'none' in its place.` });
        }
        const path = paths[i] ?? '';
        await limit(() => this.storage.adopt(file.location, `${this.table.folder}/${path}`));
        const stats = toStats(file, columns);
        return {
          path,
          partition: file.partition,
          bytes: file.bytes,
          rows: file.rows,
          source,
          stats,
          outline: outlineOf(stats),
        };
      }),
    );
  }

  /** Puts the draft on record as it now stands, in place of its last record. Gives its id. */
  async save(draft: Draft): Promise<string> {
    const { drafts, branch } = this.warehouse;
    const [before, id] = [this.saved, await drafts.save({ ...draft, branch })];
    this.saved = id;
    if (before !== undefined && before !== id) await drafts.forget(draft, [before]);
    return id;
  }

  /** Saves the whole draft, and deletes those of the new files that it does not need. */
  async finish(draft: Draft): Promise<string> {
    const id = await this.save(draft);
    const kept = new Set(draft.files.map((file) => file.path));
    await this.storage.remove(
      this.paths.filter((path) => !kept.has(path)).map((path) => `${this.table.folder}/${path}`),
    );
    await this.storage.remove([markerPath(this.id)]);
    return id;
  }

  /** After a failure. What was saved stays. */
  abandon(): Promise<void> {
    return undo(this.id, this.table.name, this.warehouse);
  }
}

/** The ids of the writes that have begun and not ended. */
export async function openWrites({ storage }: Warehouse): Promise<string[]> {
  return (await storage.children(DRAFTS_FOLDER)).flatMap((name) => /^([0-9a-f]{16})\.json$/.exec(name)?.[1] ?? []);
}

/** Clears up after the writes of commands that died. */
export async function undoDeadWrites(warehouse: Warehouse): Promise<void> {
  for (const id of await openWrites(warehouse)) {
    const marker = parseOrNothing<Marker>(await warehouse.storage.read(markerPath(id)));
    if (marker && (warehouse.isLocal || Date.now() - marker.started > UNLOCKED_LIFE_MS))
      await undo(id, marker, warehouse);
  }
}

/** Deletes the files of one write that neither the log nor a draft names. */
async function undo(id: string, name: TableName, warehouse: Warehouse): Promise<void> {
  const [table, { storage }] = [warehouse.table(name), warehouse];
  const own = (await storage.list(table.folder)).filter(({ path }) => writeIdOf(path) === id);
  if (own.length > 0) {
    const published = (await table.history()).flatMap(({ added }) => added);
    const drafted = (await warehouse.drafts.readAll(name)).flatMap(({ files }) => files);
    const named = new Set([...published, ...drafted].map(({ path }) => path));
    await storage.remove(own.filter(({ path }) => !named.has(path)).map(({ path }) => `${table.folder}/${path}`));
  }
  await storage.remove([markerPath(id)]);
}

function markerPath(id: string): string {
  return `${DRAFTS_FOLDER}/${id}.json`;
}
