import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { writeFileWhole } from '../../base/files.ts';
import { compareText } from '../../base/format.ts';
import { digestOf, hashFile } from '../../base/hash.ts';
import type { Copies } from '../../engine/engine.ts';
import { joinAddress, parseAddress } from '../../s3/address.ts';
import type { ListedObject } from '../../s3/client.ts';
import type { S3Remote } from '../../s3/remote.ts';
import type { Hashes, RawFile, RawFolder } from './raw-folder.ts';

/** Raw files in a bucket. A run that has nothing to do costs one listing, and downloads nothing. */
export class S3RawFolder implements RawFolder {
  private objects = new Map<string, ListedObject>();
  private readonly copies = new Map<string, Copies[]>();

  constructor(
    readonly root: string,
    private readonly remote: S3Remote,
    private readonly known: Hashes = new Map(),
  ) {
    parseAddress(root);
  }

  async list(): Promise<RawFile[]> {
    const { objects } = await (await this.remote.client()).list(this.root, true);
    const shown = objects.filter(({ path }) => !/(^|\/)\./.test(path)).sort((a, b) => compareText(a.path, b.path));
    this.objects = new Map(shown.map((object) => [object.path, object]));
    return shown.map(({ path, bytes }) => ({ path, bytes }));
  }

  /**
   * The ETag stands for the content. But the same bytes get another ETag when they are uploaded in other parts or
   * encrypted, so files of one size are read to see whether one is a copy of the other.
   */
  async hash(file: RawFile): Promise<string> {
    const { bytes, version } = this.listed(file);
    const stamp = digestOf([bytes, version]);
    const known = this.known.get(stamp);
    if (known !== undefined) return known;
    if (![...this.objects.values()].some((other) => other.bytes === bytes && other.version !== version)) return stamp;
    const hash = await hashFile(await this.localPath(file)).finally(() => this.release(file));
    this.known.set(stamp, hash);
    return hash;
  }

  async localPath(file: RawFile): Promise<string> {
    const copies = await this.remote.copies(this.root, [this.listed(file)]);
    this.copies.set(file.path, [...(this.copies.get(file.path) ?? []), copies]);
    return join(copies.root, file.path);
  }

  release(file: RawFile): void {
    this.copies.get(file.path)?.shift()?.release();
  }

  /** A Parquet file ends in its footer, the footer's length and four letters. */
  async footerPath(file: RawFile, scratch: string): Promise<string> {
    const client = await this.remote.client();
    const tail = (bytes: number): Promise<Buffer> =>
      client.tail(joinAddress(this.root, file.path), bytes, this.listed(file).version);
    const end = file.bytes < 8 ? Buffer.alloc(8) : await tail(8);
    const footer = end.toString('latin1', 4) === 'PAR1' ? await tail(end.readUInt32LE(0) + 8) : end;
    const path = join(scratch, `${randomUUID()}.parquet`);
    writeFileWhole(path, Buffer.concat([Buffer.from('PAR1'), footer]));
    return path;
  }

  modified(file: RawFile): number {
    return this.listed(file).modified;
  }

  /** A copy is made of the listed version or not at all, so this concerns only a file that a cluster reads in place. */
  async hasChanged(file: RawFile): Promise<boolean> {
    if (this.copies.has(file.path) || file.bytes === 0) return false;
    const tail = (await this.remote.client()).tail(joinAddress(this.root, file.path), 1, this.listed(file).version);
    return tail.then(
      () => false,
      () => true,
    );
  }

  private listed({ path }: RawFile): ListedObject {
    const object = this.objects.get(path);
    if (!object) throw new Error(`${path} was not listed in ${this.root}`);
    return object;
  }
}
