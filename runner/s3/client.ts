import { randomUUID } from 'node:crypto';
import { createReadStream, createWriteStream, statSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { paginateListObjectsV2, type S3 } from '@aws-sdk/client-s3';
import { Upload } from '@aws-sdk/lib-storage';
import { codeOf, Failure } from '../base/errors.ts';
import { parseAddress, type S3Settings } from './address.ts';
import { connectSdk } from './connect.ts';
import { httpStatusOf, isMissingObject, isThrottle, toS3Failure } from './errors.ts';

export interface ListedObject {
  readonly path: string;
  readonly bytes: number;
  readonly modified: number;
  /** The ETag, which changes whenever the content does. */
  readonly version: string;
}

export interface Listing {
  readonly objects: ListedObject[];
  /** Only in a listing that is not deep. */
  readonly folders: string[];
  /** The empty objects with which consoles and Hadoop mark a folder. */
  readonly markers: string[];
}

const PART_BYTES = 16 * 2 ** 20;
const MOST_PARTS = 10_000;
const MOST_DELETES = 1000;
const ATTEMPTS = 4;
/** S3 throttles while it splits a busy prefix, which takes a while. */
const THROTTLE_PATIENCE_MS = 120_000;
const LONGEST_PAUSE_MS = 10_000;

/** The requests that the runner makes of S3. Each takes `s3://` addresses, and fails with a message that names one. */
export class S3Client {
  private constructor(private readonly s3: S3) {}

  static async connect(settings: S3Settings): Promise<S3Client> {
    return new S3Client(await connectSdk(settings));
  }

  read(address: string): Promise<string | undefined> {
    return attempt('read', address, async () => {
      const found = await this.s3.getObject(parseAddress(address)).catch(unlessMissing);
      return found?.Body?.transformToString();
    });
  }

  /** What is below a folder, or with `deep` off directly in it. */
  list(folder: string, deep: boolean): Promise<Listing> {
    return attempt('list', folder, async () => {
      const { Bucket, Key } = parseAddress(folder);
      const Prefix = Key === '' ? '' : `${Key}/`;
      const { objects, folders, markers }: Listing = { objects: [], folders: [], markers: [] };
      const request = { Bucket, Prefix, Delimiter: deep ? undefined : '/' };
      for await (const page of paginateListObjectsV2({ client: this.s3 }, request)) {
        for (const { Key: key = '', Size: bytes = 0, LastModified, ETag: version = '' } of page.Contents ?? []) {
          const path = key.slice(Prefix.length);
          if (key.endsWith('/')) markers.push(path);
          else objects.push({ path, bytes, modified: LastModified?.getTime() ?? 0, version });
        }
        for (const common of page.CommonPrefixes ?? []) folders.push((common.Prefix ?? '').slice(Prefix.length, -1));
      }
      return { objects, folders, markers };
    });
  }

  async write(address: string, text: string): Promise<void> {
    await attempt('write', address, () => this.s3.putObject({ ...parseAddress(address), Body: Buffer.from(text) }));
  }

  /** Writes an object unless it exists. */
  create(address: string, text: string): Promise<boolean> {
    const [name, writer] = [parseAddress(address), randomUUID()];
    return attempt('write', address, async () => {
      try {
        await this.s3.putObject({ ...name, Body: Buffer.from(text), IfNoneMatch: '*', Metadata: { writer } });
        return true;
      } catch (error) {
        if (httpStatusOf(error) !== 412) throw error;
        // A request whose answer was lost is sent again, and then finds its own object in the way.
        return (await this.s3.headObject(name)).Metadata?.writer === writer;
      }
    });
  }

  /** A large file goes in parts, and appears only when all have arrived. */
  async upload(file: string, address: string, signal?: AbortSignal): Promise<void> {
    await attempt(
      'write',
      address,
      () => {
        const partSize = Math.max(PART_BYTES, Math.ceil(statSync(file).size / MOST_PARTS));
        const params = { ...parseAddress(address), Body: createReadStream(file) };
        const upload = new Upload({ client: this.s3, params, partSize });
        signal?.addEventListener('abort', () => void upload.abort());
        return upload.done();
      },
      signal,
    );
  }

  /** With a `version`, fails rather than give other content than was listed. */
  download(address: string, file: string, version?: string, signal?: AbortSignal): Promise<void> {
    return attempt(
      'read',
      address,
      async () => {
        await pipeline(await this.open(address, version), createWriteStream(file), { signal });
      },
      signal,
    );
  }

  /** The last `bytes` of an object, or all of a shorter one. */
  tail(address: string, bytes: number, version?: string): Promise<Buffer> {
    return attempt('read', address, async () =>
      Buffer.concat(await (await this.open(address, version, `bytes=-${bytes}`)).toArray()),
    );
  }

  /** The server copies; no bytes come here. */
  async copy(from: string, to: string): Promise<void> {
    const { Bucket, Key } = parseAddress(from);
    const CopySource = `${Bucket}/${Key.split('/').map(encodeURIComponent).join('/')}`;
    await attempt('write', to, () => this.s3.copyObject({ ...parseAddress(to), CopySource }));
  }

  /** Deletes objects of one bucket. */
  async remove(addresses: readonly string[]): Promise<void> {
    for (let start = 0; start < addresses.length; start += MOST_DELETES) {
      const first = addresses[start] ?? '';
      const { Bucket } = parseAddress(first);
      const Objects = addresses.slice(start, start + MOST_DELETES).map((one) => ({ Key: parseAddress(one).Key }));
      const request = { Bucket, Delete: { Objects, Quiet: true } };
      await attempt('delete', first, async () => {
        const { Errors = [] } = await this.s3.deleteObjects(request);
        // Each key has an answer of its own, which may be a throttle too.
        const [refused] = Errors.filter(({ Code }) => Code !== 'NoSuchKey');
        if (!refused) return;
        const error = Object.assign(new Error(refused.Code), { name: refused.Code });
        throw isThrottle(error)
          ? error
          : new Failure({ message: `cannot delete s3://${Bucket}/${refused.Key}: ${refused.Code}` });
      });
    }
  }

  close(): void {
    this.s3.destroy();
  }

  private async open(address: string, IfMatch?: string, Range?: string): Promise<Readable> {
    try {
      return (await this.s3.getObject({ ...parseAddress(address), IfMatch, Range })).Body as Readable;
    } catch (error) {
      if (httpStatusOf(error) !== 412) throw error;
      throw new Failure({ message: `${address} changed while it was being read`, hint: 'Run again.' });
    }
  }
}

/**
 * The SDK repeats a request that fails, but not one whose body breaks off, nor a conditional write that met another, and
 * it gives up on a throttle within a second or two.
 */
async function attempt<T>(
  action: string,
  address: string,
  request: () => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  let throttledSince: number | undefined;
  for (let tries = 1, faults = 0; ; tries++) {
    try {
      return await request();
    } catch (error) {
      const brokeOff = codeOf(error) === 'ECONNRESET' && !Object.hasOwn(error as object, '$metadata');
      const again = isThrottle(error)
        ? performance.now() - (throttledSince ??= performance.now()) < THROTTLE_PATIENCE_MS
        : (brokeOff || httpStatusOf(error) === 409) && ++faults < ATTEMPTS;
      if (!again) throw toS3Failure(error, action, address);
      await sleep(Math.min(LONGEST_PAUSE_MS, 100 * 2 ** tries) * Math.random(), undefined, { signal });
    }
  }
}

function unlessMissing(error: unknown): undefined {
  if (isMissingObject(error)) return undefined;
  throw error;
}
