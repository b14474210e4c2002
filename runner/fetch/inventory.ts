import { join } from 'node:path';
import { readJson, tryToWriteJson } from '../base/files.ts';
import type { StoredObject } from '../store/storage/storage.ts';
import { matcherOf } from '../sources/find/discover.ts';
import { baseName, monthLabel, periodOf, wholeOf } from '../sources/find/names.ts';
import type { Destination } from './destination.ts';
import type { Download } from './downloads.ts';
import type { Edition } from './transfer.ts';

/** What is remembered of a file that was fetched. Losing it costs at most a download. */
export interface Receipt extends Edition {
  readonly bytes: number;
  readonly fetchedAt: number;
  /** Undefined is all. */
  readonly columns?: readonly string[];
}

/** What the raw folder holds as a fetch starts. */
export class Inventory {
  private readonly receipts: Map<string, Receipt>;
  private readonly receiptsFile: string;

  constructor(
    private readonly files: readonly StoredObject[],
    { workFolder }: Destination,
  ) {
    this.receiptsFile = join(workFolder, 'receipts.json');
    this.receipts = new Map(Object.entries(readJson<Record<string, Receipt>>(this.receiptsFile) ?? {}));
  }

  /** Sources find their files at any depth and in any case, so one that was moved to a subfolder is still there. */
  find({ file }: Download): StoredObject | undefined {
    const name = baseName(file).toLowerCase();
    const moved = file.includes('/') ? undefined : this.files.find(({ path }) => baseName(path).toLowerCase() === name);
    return this.files.find(({ path }) => path === file) ?? moved;
  }

  /** The folder of parts that has the download's name. No single file may take the place of one of them. */
  folderOf({ file }: Download): string | undefined {
    const name = baseName(file).toLowerCase();
    const folders = this.files.flatMap(({ path }) => (wholeOf(path) === path ? [] : wholeOf(path)));
    return folders.find((path) => (file.includes('/') ? path === file : baseName(path).toLowerCase() === name));
  }

  /** For a day, the file that holds its whole month, and is loaded in its place. */
  monthOf({ table, file }: Download): StoredObject | undefined {
    const { daily, monthly } = table.options.files;
    const day = periodOf(file, daily);
    const rank = matcherOf(table);
    return this.files.find(({ path }) => {
      const month = day && periodOf(path, monthly);
      return month && monthLabel(month) === monthLabel(day) && !periodOf(path, daily) && rank(path) >= 0;
    });
  }

  /** A file of another size has been changed since, and its receipt says nothing about it. */
  receiptOf({ file }: Download, found: StoredObject): Receipt | undefined {
    const receipt = this.receipts.get(file);
    return receipt?.bytes === found.bytes ? receipt : undefined;
  }

  record({ file }: Download, receipt: Receipt): void {
    tryToWriteJson(this.receiptsFile, Object.fromEntries(this.receipts.set(file, receipt)));
  }
}
