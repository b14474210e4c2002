import { randomUUID } from 'node:crypto';
import type { Storage } from './storage.ts';

export const EXCHANGE_FOLDER = '_exchange';

/** Readers take no lock and a bucket has none, so a younger folder may belong to a command that is still at work. */
const LIFE_MS = 24 * 3600 * 1000;

/** One command's temporary folder in the warehouse, which is the only place that a cluster and this machine both see. */
export class Exchange {
  private readonly folder = `${EXCHANGE_FOLDER}/${Date.now()}-${randomUUID()}`;
  private names = 0;

  constructor(private readonly storage: Storage) {}

  /** The address of a folder that does not exist yet. */
  newFolder(): string {
    return this.storage.locate(`${this.folder}/${this.names++}`);
  }

  /** Moves a local file to where the cluster can read it. */
  async offer(file: string): Promise<{ root: string; path: string }> {
    const path = `${this.names++}.parquet`;
    await this.storage.adopt(file, `${this.folder}/${path}`);
    return { root: this.storage.locate(this.folder), path };
  }

  /** A cancelled task may still be writing here. What cannot be deleted now is left to a later writer. */
  async close(): Promise<void> {
    if (this.names > 0) await this.storage.removeFolder(this.folder).catch(() => undefined);
  }

  /** Deletes the folders of commands that died. */
  async clearUp(): Promise<void> {
    for (const name of await this.storage.children(EXCHANGE_FOLDER)) {
      const started = Number(/^(\d+)-[\da-f-]{36}$/.exec(name)?.[1]);
      if (Date.now() - started > LIFE_MS) await this.storage.removeFolder(`${EXCHANGE_FOLDER}/${name}`);
    }
  }
}
