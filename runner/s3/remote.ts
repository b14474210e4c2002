import { join } from 'node:path';
import pLimit from 'p-limit';
import { Failure } from '../base/errors.ts';
import { settleAll } from '../base/promises.ts';
import { type Copies, Interrupted } from '../engine/engine.ts';
import { joinAddress, type S3Settings } from './address.ts';
import type { S3Client } from './client.ts';
import type { FileCache } from './file-cache.ts';

const DOWNLOADS = 8;

/** A target's way to S3, shared by its raw folder and its warehouse. The AWS SDK loads at the first request. */
export class S3Remote {
  private connected?: Promise<S3Client>;
  private readonly limit = pLimit(DOWNLOADS);
  private interruption = new AbortController();

  constructor(
    private readonly settings: S3Settings,
    private readonly cache: FileCache,
  ) {}

  client(): Promise<S3Client> {
    return (this.connected ??= import('./client.ts').then(({ S3Client }) => S3Client.connect(this.settings)));
  }

  /** Local copies of objects below `folder`. One without a `version` must be an object that never changes. */
  async copies(
    folder: string,
    files: readonly { readonly path: string; readonly version?: string }[],
  ): Promise<Copies> {
    const root = this.cache.lease();
    const place = async ({ path, version }: (typeof files)[number]): Promise<void> => {
      const address = joinAddress(folder, path);
      // A key is any text, but a path with `..` in it would leave the folder.
      if (path.split(/[/\\]/).includes('..'))
        throw new Failure({ message: `cannot read ${address}: its name holds ..` });
      const download = async (to: string): Promise<void> =>
        this.transfer((client, signal) => client.download(address, to, version, signal));
      await this.cache.place(this.keyOf(address, version), join(root, path), (to) => this.limit(download, to));
    };
    try {
      await settleAll(files.map(place));
      return { root, release: () => this.cache.release(root) };
    } catch (error) {
      this.cache.release(root);
      throw error;
    }
  }

  /** Uploads a file that will never change, and keeps it for the models that read it next. */
  async uploadAndKeep(file: string, address: string): Promise<void> {
    await this.transfer((client, signal) => client.upload(file, address, signal));
    this.cache.keep(this.keyOf(address), file);
  }

  /** Stops transfers of files. Other requests go on, since clearing up needs them. */
  interrupt(): void {
    this.interruption.abort(new Interrupted());
  }

  resume(): void {
    if (this.interruption.signal.aborted) this.interruption = new AbortController();
  }

  async close(): Promise<void> {
    this.cache.close();
    (await this.connected)?.close();
    this.connected = undefined;
  }

  private async transfer(start: (client: S3Client, signal: AbortSignal) => Promise<void>): Promise<void> {
    // Each transfer has a signal of its own, so that listeners do not pile up on one.
    const signal = AbortSignal.any([this.interruption.signal]);
    signal.throwIfAborted();
    await start(await this.client(), signal).finally(() => signal.throwIfAborted());
  }

  private keyOf(address: string, version = ''): string {
    return JSON.stringify([this.settings.endpoint, address, version]);
  }
}
