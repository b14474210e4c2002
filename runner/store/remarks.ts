import { randomUUID } from 'node:crypto';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Problem } from '../base/errors.ts';
import { parseOrNothing } from '../base/files.ts';
import { digestOf, hashFile } from '../base/hash.ts';
import { deliveriesIn, type Delivery, isKeptInput } from './versions/deliveries.ts';
import { currentTables } from './versions/find.ts';
import type { Provenance, SourceInput } from './versions/provenance.ts';
import type { Warehouse } from './warehouse.ts';

const FOLDER = '_delta/_remarks';
const QUARANTINE = '_quarantine';

/** What reading a raw file had to tell. */
export interface Remarks {
  readonly warnings: readonly Problem[];
  /** How many rows were set aside, and the hash of the CSV file that holds them. */
  readonly quarantined?: { readonly rows: number; readonly hash: string };
  /** By column, the currency signs that were taken off its amounts. */
  readonly currencies?: Readonly<Record<string, readonly string[]>>;
}

/** A raw file with one content, read by one declaration. */
export interface LoadedFile {
  /** As `shop.orders`. */
  readonly source: string;
  readonly file: string;
  readonly hash: string;
  readonly key: string;
}

export function loadedFile(id: string, { reading, files }: SourceInput, file: string): LoadedFile {
  const hash = files[file] ?? '';
  return { source: id.slice(id.indexOf('.') + 1), file, hash, key: digestOf([id, reading, file, files[file]]) };
}

/** Until rows are erased from it, a delivery has the remarks of its file. An earlier one is shown with its time. */
export function loadedDelivery(id: string, { path, time, hash, reading, seenAt, erasures }: Delivery): LoadedFile {
  const { source, key } = loadedFile(id, { reading, files: { [path]: hash } }, path);
  const file = seenAt || `${path}.${time.replace(/\D/g, '')}`;
  return { source, file, hash, key: erasures === 0 ? key : digestOf([key, time, erasures]) };
}

export function loadedFiles(sources: Provenance['sources'] = {}): LoadedFile[] {
  return Object.entries(sources).flatMap(([id, input]) =>
    isKeptInput(input)
      ? deliveriesIn(input).map((delivery) => loadedDelivery(id, delivery))
      : Object.keys(input.files).map((file) => loadedFile(id, input, file)),
  );
}

/**
 * Remarks follow from a file's content and declaration, and are kept under those. Every version names both, so it has
 * its remarks wherever it goes: in the log, in a draft or on a branch.
 */
export class RemarkStore {
  private listed?: Promise<{ kept: Set<string>; shown: Set<string> }>;
  private readonly published = new Set<string>();

  constructor(private readonly warehouse: Warehouse) {}

  async read({ key }: LoadedFile): Promise<Remarks | undefined> {
    if (!(await this.list()).kept.has(`${key}.json`)) return undefined;
    return parseOrNothing<Remarks>(await this.warehouse.storage.read(`${FOLDER}/${key}.json`));
  }

  /** The raw files of a source that the published tables were built from, each with a way to its currencies. */
  async loadedEarlier(id: string): Promise<(LoadedFile & { currencies(): Promise<Remarks['currencies']> })[]> {
    const versions = await currentTables(await this.warehouse.catalog());
    const files = versions.flatMap(({ built }) => (built?.sources[id] ? loadedFiles({ [id]: built.sources[id] }) : []));
    return [...new Map(files.map((file) => [file.key, file])).values()].map((file) => ({
      ...file,
      currencies: async () => (await this.read(file))?.currencies,
    }));
  }

  /** Whether the quarantine shows rows of some content of this file. */
  async isShown(file: LoadedFile): Promise<boolean> {
    return (await this.list()).shown.has(this.shownAt(file));
  }

  /** Takes over `rows`, the local file of those that were set aside. */
  async keep({ key }: LoadedFile, remarks: Remarks, rows?: string): Promise<void> {
    const [{ storage }, { kept }] = [this.warehouse, await this.list()];
    if (rows !== undefined) await storage.adopt(rows, `${FOLDER}/${key}.csv`);
    await storage.write(`${FOLDER}/${key}.json`, JSON.stringify(remarks));
    for (const ending of rows === undefined ? ['json'] : ['json', 'csv']) kept.add(`${key}.${ending}`);
  }

  /** A file on this machine with the rows that were set aside. */
  rowsOf({ key }: LoadedFile): Promise<string> {
    return this.warehouse.storage.localPath(`${FOLDER}/${key}.csv`, () => this.warehouse.scratch());
  }

  /** Where a file's bad rows can be read: in the quarantine, unless its table was held back. */
  locate(file: LoadedFile): string {
    return this.warehouse.storage.locate(
      this.published.has(file.key) ? this.shownAt(file) : `${FOLDER}/${file.key}.csv`,
    );
  }

  /** Makes the quarantine hold what the published tables left out. `today` counts for the sources that no table loads. */
  async showQuarantine(today?: Provenance['sources']): Promise<void> {
    const { warehouse } = this;
    const { kept, shown } = await this.list();
    if (shown.size === 0 && ![...kept].some((name) => name.endsWith('.csv'))) return;
    const versions = await currentTables(await warehouse.catalog());
    // Of two tables that loaded a source at different times, the later counts.
    const sources: Provenance['sources'] = Object.assign(
      {},
      today,
      ...versions.toSorted((a, b) => a.timestamp - b.timestamp).map(({ built }) => built?.sources),
    );
    const wanted = new Map(loadedFiles(sources).map((file) => [this.shownAt(file), file]));
    const hashOf = async (path: string): Promise<string> =>
      hashFile(await warehouse.storage.localPath(path, () => warehouse.scratch()));
    for (const [path, file] of [...wanted].filter(([, { key }]) => kept.has(`${key}.csv`))) {
      this.published.add(file.key);
      if (shown.has(path) && (await hashOf(path)) === (await this.read(file))?.quarantined?.hash) continue;
      const copy = join(warehouse.scratch(), randomUUID());
      copyFileSync(await this.rowsOf(file), copy);
      await warehouse.storage.adopt(copy, path);
    }
    const folders = Object.keys(sources).map((id) => `${warehouse.own(QUARANTINE)}/${id.slice(id.indexOf('.') + 1)}/`);
    // Rows that an earlier release set aside have no remarks, and stay until their file is read again.
    const isStale = (path: string, key = wanted.get(path)?.key): boolean =>
      key === undefined
        ? today !== undefined || folders.some((folder) => path.startsWith(folder))
        : kept.has(`${key}.json`) && !kept.has(`${key}.csv`);
    await warehouse.storage.remove([...shown].filter((path) => path.endsWith('.rejected.csv') && isStale(path)));
    this.listed = undefined;
  }

  /** The paths of the remarks from before `cutoff` that are about none of the files which `needed` gives. */
  async unneeded(cutoff: number, needed: () => Promise<LoadedFile[]>): Promise<string[]> {
    const old = (await this.warehouse.storage.list(FOLDER)).filter(({ modified }) => modified <= cutoff);
    const keys = new Set(old.length > 0 ? (await needed()).map(({ key }) => key) : []);
    return old.filter(({ path }) => !keys.has(path.replace(/\.\w+$/, ''))).map(({ path }) => `${FOLDER}/${path}`);
  }

  private shownAt({ source, file }: LoadedFile): string {
    return `${this.warehouse.own(QUARANTINE)}/${source}/${file}.rejected.csv`;
  }

  private list(): Promise<{ kept: Set<string>; shown: Set<string> }> {
    const [{ storage }, folder] = [this.warehouse, this.warehouse.own(QUARANTINE)];
    return (this.listed ??= Promise.all([storage.children(FOLDER), storage.list(folder)]).then(([kept, shown]) => ({
      kept: new Set(kept),
      shown: new Set(shown.map(({ path }) => `${folder}/${path}`)),
    })));
  }
}
