import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { Failure } from '../../base/errors.ts';
import type { Inspection, Storage, StoredObject } from './storage.ts';
import { isS3, joinAddress, parseAddress } from '../../s3/address.ts';
import type { S3Remote } from '../../s3/remote.ts';

const PROBE = '_cache/conditional-write';

/** A warehouse in a bucket. */
export class S3Storage implements Storage {
  private probed?: Promise<void>;

  constructor(
    readonly root: string,
    private readonly remote: S3Remote,
  ) {
    parseAddress(root);
  }

  locate(path: string): string {
    return joinAddress(this.root, path);
  }

  async read(path: string): Promise<string | undefined> {
    return (await this.remote.client()).read(this.locate(path));
  }

  async children(folder: string): Promise<string[]> {
    const { objects, folders } = await (await this.remote.client()).list(this.locate(folder), false);
    return [...folders, ...objects.map((object) => object.path)];
  }

  async list(folder: string): Promise<StoredObject[]> {
    return (await (await this.remote.client()).list(this.locate(folder), true)).objects;
  }

  async inspect(folder: string, paths: readonly string[]): Promise<Inspection> {
    const sizes = new Map((await this.list(folder)).map(({ path, bytes }) => [path, bytes]));
    return { sizes: paths.map((path) => sizes.get(path)), linkedSince: Infinity };
  }

  async localPath(path: string, scratch: () => string): Promise<string> {
    const copy = join(scratch(), randomUUID());
    await (await this.remote.client()).download(this.locate(path), copy);
    return copy;
  }

  async write(path: string, text: string): Promise<void> {
    await (await this.remote.client()).write(this.locate(path), text);
  }

  async create(path: string, text: string): Promise<boolean> {
    await (this.probed ??= this.checkConditionalWrites());
    return (await this.remote.client()).create(this.locate(path), text);
  }

  /** A file that a cluster wrote into the bucket is moved there, and none of its bytes come here. */
  async adopt(location: string, path: string): Promise<void> {
    if (isS3(location)) {
      const client = await this.remote.client();
      await client.copy(location, this.locate(path));
      return client.remove([location]);
    }
    await this.remote.uploadAndKeep(location, this.locate(path));
    rmSync(location);
  }

  async remove(paths: readonly string[]): Promise<void> {
    await (await this.remote.client()).remove(paths.map((path) => this.locate(path)));
  }

  async removeFolder(folder: string): Promise<void> {
    const client = await this.remote.client();
    const { objects, markers } = await client.list(this.locate(folder), true);
    await client.remove(
      [...objects.map(({ path }) => path), ...markers].map((path) => `${this.locate(folder)}/${path}`),
    );
  }

  /** Some servers ignore `If-None-Match`. There a second writer would replace the first one's commit without a word. */
  private async checkConditionalWrites(): Promise<void> {
    const client = await this.remote.client();
    const create = (): Promise<boolean> =>
      client.create(this.locate(PROBE), 'If-None-Match must refuse to replace this.');
    if (!(await create()) || !(await create())) return;
    throw new Failure({
      message: `the server of ${this.root} ignores If-None-Match, so commits to it would not be safe`,
      hint: 'Use a server, or a version of it, that has conditional writes.',
    });
  }
}
