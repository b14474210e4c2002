import type { Inspection, Storage, StoredObject } from './storage.ts';

/** The one folder in which the files of both sides are looked for by their address: the tables, and their remarks. */
const TABLES = '_delta';

/**
 * A warehouse that is only read, under a home that takes all writes. A file of the home hides the base's of that name.
 * `isPrivate` picks the paths for which the base is not looked at.
 */
export class Overlay implements Storage {
  readonly root: string;
  private readonly inHome = new Set<string>();

  constructor(
    readonly home: Storage,
    readonly base: Storage,
    private readonly isPrivate: (path: string) => boolean,
  ) {
    this.root = home.root;
  }

  /** Learns which of the tables' files the home has. Gives their paths. */
  async refresh(): Promise<string[]> {
    if (this.base instanceof Overlay) await this.base.refresh();
    for (const { path } of await this.home.list(TABLES)) this.inHome.add(`${TABLES}/${path}`);
    return [...this.inHome];
  }

  locate(path: string): string {
    return this.sideOf(path).locate(path);
  }

  /** The address of the `folder` that holds a file. */
  locateFolderOf(folder: string, file: string): string {
    const side = this.sideOf(`${folder}/${file}`);
    return side instanceof Overlay ? side.locateFolderOf(folder, file) : side.locate(folder);
  }

  async read(path: string): Promise<string | undefined> {
    return (await this.home.read(path)) ?? (this.isPrivate(path) ? undefined : this.base.read(path));
  }

  async children(folder: string): Promise<string[]> {
    return [...new Set((await this.fromBoth(folder, (side) => side.children(folder))).flat())];
  }

  async list(folder: string): Promise<StoredObject[]> {
    const objects = (await this.fromBoth(folder, (side) => side.list(folder))).flat();
    return [...new Map(objects.map((object) => [object.path, object])).values()];
  }

  async inspect(folder: string, paths: readonly string[]): Promise<Inspection> {
    const [below, own] = await this.fromBoth(folder, (side) => side.inspect(folder, paths));
    return { sizes: paths.map((_, i) => own?.sizes[i] ?? below?.sizes[i]), linkedSince: Infinity };
  }

  localPath(path: string, scratch: () => string): Promise<string> {
    return this.sideOf(path).localPath(path, scratch);
  }

  async write(path: string, text: string, durable?: boolean): Promise<void> {
    await this.home.write(path, text, durable);
    this.inHome.add(path);
  }

  async create(path: string, text: string, twin?: string): Promise<boolean> {
    const isCreated = await this.home.create(path, text, twin);
    this.inHome.add(path);
    return isCreated;
  }

  async adopt(location: string, path: string): Promise<void> {
    await this.home.adopt(location, path);
    this.inHome.add(path);
  }

  async remove(paths: readonly string[]): Promise<void> {
    await this.home.remove(paths);
    for (const path of paths) this.inHome.delete(path);
  }

  removeFolder(folder: string): Promise<void> {
    return this.home.removeFolder(folder);
  }

  private sideOf(path: string): Storage {
    return this.inHome.has(path) || this.isPrivate(path) ? this.home : this.base;
  }

  /** The home's comes last. */
  private fromBoth<T>(folder: string, read: (side: Storage) => Promise<T>): Promise<T[]> {
    return Promise.all((this.isPrivate(folder) ? [this.home] : [this.base, this.home]).map(read));
  }
}
