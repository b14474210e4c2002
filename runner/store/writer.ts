import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { entriesOf } from '../base/files.ts';
import { BranchCatalog } from './versions/branch.ts';
import type { Change, Publication } from './publish/change.ts';
import { prepareCsv } from './plain/csv-export.ts';
import { checkWritable } from './delta/commit.ts';
import { DraftWriter, undoDeadWrites } from './versions/draft-writer.ts';
import { lockWarehouse, type WriterLock } from './storage/lock.ts';
import { PlainFolder } from './plain/folder.ts';
import { publishOnMain, recoverPublication } from './publish/main.ts';
import { publishOnBranch } from './publish/branch.ts';
import { type Contents, digestOfContents, type Version, type TableName } from './versions/version.ts';
import { SCRATCH_FOLDER, type Warehouse } from './warehouse.ts';

/** The right to change a warehouse. */
export class Writer {
  private constructor(
    readonly warehouse: Warehouse,
    private readonly lock: WriterLock | undefined,
  ) {}

  /** Takes the lock, clears up after any writer that died, and runs `work`. `command` is what a second writer is told. */
  static async run<T>(warehouse: Warehouse, command: string, work: (writer: Writer) => Promise<T>): Promise<T> {
    const lock = warehouse.isLocal ? await lockWarehouse(warehouse.root, command) : undefined;
    const writer = new Writer(warehouse, lock);
    warehouse.caches.writable = true;
    try {
      await writer.clearUp();
      warehouse.catchUp();
      return await work(writer);
    } finally {
      warehouse.caches.writable = false;
      warehouse.close();
      await lock?.release();
    }
  }

  async draft(table: TableName): Promise<DraftWriter> {
    await this.checkIsOurs(table);
    return DraftWriter.open(table, this.warehouse);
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
    try {
      if (catalog instanceof BranchCatalog) return await publishOnBranch(this.warehouse, catalog, publication);
      return await publishOnMain(this.warehouse, publication);
    } finally {
      this.warehouse.catchUp();
    }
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
    await recoverPublication(this.warehouse);
    await undoDeadWrites(this.warehouse);
  }
}
