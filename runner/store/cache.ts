import { createHash } from 'node:crypto';
import { memoized } from '../base/promises.ts';
import type { Storage } from './storage/storage.ts';

/** A digest of the runner's code, which the bundler fills in. */
declare const RELEASE: string | undefined;

export const CACHE_FOLDER = '_cache';

/** Values by key. A key has to hold all that its value depends on, but for the release and the engine. */
export class Section<T> {
  isChanged = false;
  private readonly used = new Map<string, T>();

  constructor(
    private readonly stored: Map<string, T>,
    private readonly spare: number,
  ) {}

  get(key: string): T | undefined {
    const value = this.used.get(key) ?? this.stored.get(key);
    if (value !== undefined) this.used.set(key, value);
    return value;
  }

  set(key: string, value: T): void {
    this.used.set(key, value);
    this.isChanged = true;
  }

  async getOrMake(key: string, make: () => Promise<T>): Promise<T> {
    if (this.get(key) === undefined) this.set(key, await make());
    return this.used.get(key) as T;
  }

  /** Forgets the values that `isUnwanted` picks. */
  forget(isUnwanted: (value: T, key: string) => boolean): void {
    for (const values of [this.used, this.stored])
      for (const [key, value] of values) if (isUnwanted(value, key)) this.isChanged = values.delete(key);
  }

  /** Those that this command used, and then the latest of the others. */
  entries(): [string, T][] {
    return [...this.used, ...[...this.stored].filter(([key]) => !this.used.has(key)).slice(0, this.spare)];
  }
}

/**
 * What can be worked out again, as a file for each section. A file starts with a digest of its content, the release and
 * the engine, and counts as empty unless that fits. Changes stay in memory until `save`, which readers never call.
 */
export class Cache {
  private readonly sections = new Map<string, Promise<Section<unknown>>>();

  constructor(
    private readonly storage: Storage,
    private readonly engine: string,
  ) {}

  /** `spare` is how many values to keep that a command has not asked for. */
  section<T>(name: string, spare = 5000): Promise<Section<T>> {
    return memoized(this.sections, name, async () => {
      const text = (await this.storage.read(pathOf(name)).catch(() => undefined)) ?? '';
      const body = text.slice(text.indexOf('\n') + 1);
      const entries = text.startsWith(this.stamp(name, body)) ? (JSON.parse(body) as [string, unknown][]) : [];
      return new Section(new Map(entries), spare);
    }) as Promise<Section<T>>;
  }

  /** Takes out of a section what `isUnwanted` picks. One that another release wrote cannot be read, and goes whole. */
  async purge<T>(name: string, isUnwanted: (value: T, key: string) => boolean): Promise<void> {
    const section = await this.section<T>(name, Infinity);
    section.forget(isUnwanted);
    if (section.isChanged || section.entries().length === 0) await this.storage.remove([pathOf(name)]);
    section.isChanged &&= section.entries().length > 0;
  }

  /** Losing the cache costs only time, so a full or read-only disk is no error. */
  async save(): Promise<void> {
    for (const [name, opening] of this.sections) {
      const section = await opening;
      if (!section.isChanged) continue;
      section.isChanged = false;
      const body = JSON.stringify(section.entries());
      await this.storage.write(pathOf(name), this.stamp(name, body) + body).catch(() => undefined);
    }
  }

  private stamp(name: string, body: string): string {
    const release = typeof RELEASE === 'string' ? RELEASE : 'unbundled';
    return `${createHash('sha256').update(`${release} ${this.engine} ${name}\n`).update(body).digest('hex')}\n`;
  }
}

function pathOf(name: string): string {
  return `${CACHE_FOLDER}/${name}.cache`;
}
