import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { entriesOf } from '../base/files.ts';
import { checkWritable } from './delta/commit.ts';
import { prepareCsv } from './plain/csv-export.ts';
import { PlainFolder } from './plain/folder.ts';
import { publishOnBranch } from './publish/branch.ts';
import type { Change, Publication } from './publish/change.ts';
import { publishOnMain, recoverPublication } from './publish/main.ts';
import { Locked, lockWarehouse, type WriterLock } from './storage/lock.ts';
import { BranchCatalog } from './versions/branch.ts';
import { DraftWriter, undoDeadWrites } from './versions/draft-writer.ts';
import type { Provenance } from './versions/provenance.ts';
import { type Contents, digestOfContents, type TableName, type Version } from './versions/version.ts';
import { SCRATCH_FOLDER, type Warehouse } from './warehouse.ts';

const RETRY_MS = 200;

/** The right to change a warehouse. */
export class Writer {
  private constructor(
    readonly warehouse: Warehouse,
    private readonly lock: WriterLock | undefined,
  ) {}

  /** Takes the lock, clears up after any writer that died, and runs `work`. `command` is what a second writer is told. */
  static async run<T>(warehouse: Warehouse, command: string, work: (writer: Writer) => Promise<T>): Promise<T> {
    const lock = warehouse.isLocal ? await lockPatiently(warehouse, command) : undefined;
    const writer = new Writer(warehouse, lock);
    warehouse.isWriting = true;
    try {
      await writer.clearUp();
      warehouse.catchUp();
      return await work(writer);
    } finally {
      await warehouse.cache.save();
      warehouse.isWriting = false;
      warehouse.close();
      await lock?.release();
    }
  }

  async draft(table: TableName): Promise<DraftWriter> {
    await this.checkIsOurs(table);
    return DraftWriter.open(table, this.warehouse);
  }

  /** Puts on record what main's version of a table was built from, where its log does not say it all. */
  async amend(table: TableName, built: Provenance): Promise<void> {
    const main = await this.warehouse.mainCatalog();
    const head = await main.head(table);
    if (head) main.replace(await this.warehouse.table(table).amend(head, built));
  }

  /** Readies a table for publishing, and refuses it here, by itself, if it cannot be. */
  async prepare(rows: Version, wishes: Omit<Change, keyof TableName | 'rows' | 'relay' | 'csv'>): Promise<Change> {
    const { layer, name } = rows;
    const folder = this.plainFolder(rows);
    const shown = folder && (await (await this.warehouse.mainCatalog()).head(rows));
    const same = shown !== undefined && digestOfContents(shown) === digestOfContents(rows);
    const linkedSince = same ? (await this.warehouse.table(rows).inspect(shown.files)).linkedSince : Infinity;
    const needsFolder = folder !== undefined && !(same && folder.shows(shown, linkedSince));
    if (wishes.note) await this.checkIsOurs(rows, rows);
    else if (needsFolder) folder.checkIsFree();
    const path = wishes.exported ? this.warehouse.csvPathOf(rows) : undefined;
    const csv = path === undefined ? undefined : await prepareCsv(this.warehouse, rows, path);
    return { ...wishes, layer, name, rows, needsFolder, csv };
  }

  /** Publishes all or, if it throws, nothing. What it gives is an error that came after, which the next writer mends. */
  async publish(publication: Publication): Promise<unknown> {
    this.lock?.check();
    const catalog = await this.warehouse.catalog();
    const publishing =
      catalog instanceof BranchCatalog
        ? publishOnBranch(this.warehouse, catalog, publication)
        : publishOnMain(this.warehouse, publication);
    const unfinished = await publishing.finally(() => this.warehouse.catchUp());
    return unfinished ?? this.warehouse.remarks.showQuarantine(publication.sources).catch((error: unknown) => error);
  }

  plainFolder(table: TableName): PlainFolder | undefined {
    const { isLocal, branch, root } = this.warehouse;
    return isLocal && branch === undefined ? new PlainFolder(root, table) : undefined;
  }

  private async checkIsOurs(table: TableName, next?: Contents): Promise<void> {
    if (this.warehouse.branch !== undefined) return;
    this.plainFolder(table)?.checkIsFree();
    checkWritable(await (await this.warehouse.mainCatalog()).head(table), next);
  }

  private async clearUp(): Promise<void> {
    const { root } = this.warehouse;
    for (const { name } of this.lock ? entriesOf(join(root, SCRATCH_FOLDER)) : []) {
      if (name.startsWith('taxi-')) rmSync(join(root, SCRATCH_FOLDER, name), { recursive: true, force: true });
    }
    await this.warehouse.exchange.clearUp();
    // A base is for its own writers to mend.
    if (this.warehouse.base === undefined) await recoverPublication(this.warehouse);
    await undoDeadWrites(this.warehouse);
  }
}

async function lockPatiently({ root, patience, duck }: Warehouse, command: string): Promise<WriterLock> {
  const deadline = Date.now() + (patience?.seconds ?? 0) * 1000;
  for (let isTold = false; ; isTold = true) {
    try {
      return await lockWarehouse(root, command);
    } catch (error) {
      if (!(error instanceof Locked) || Date.now() >= deadline) throw error;
      if (!isTold) patience?.waiting(`${error.problems[0]?.message}, so this waits for up to ${patience.seconds}s`);
    }
    await sleep(RETRY_MS);
    duck.checkInterrupt();
  }
}
