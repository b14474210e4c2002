import { rmSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { Failure } from '../base/errors.ts';
import { readJson, tryToWriteJson } from '../base/files.ts';
import { digestOf } from '../base/hash.ts';
import { CUT_OFF } from '../sources/formats/input.ts';
import { DownloadError } from './errors.ts';
import type { Http, Reply, Request } from './http.ts';

/** What a server calls one edition of a file. */
export interface Edition {
  readonly etag?: string;
  readonly lastModified?: string;
}

export interface Progress {
  bytes: number;
  total?: number;
  resumed: boolean;
  retry(reason: string, seconds: number): void;
}

export interface Transfer {
  readonly http: Http;
  readonly request: Request;
  /** Where the bytes go. What an earlier try left there is resumed. */
  readonly part: string;
  /** The edition that is there already, which need not be sent again. */
  readonly have?: Edition;
  readonly progress: Progress;
  /** Throws a `Failure` unless the file is whole and readable. */
  verify(): Promise<void>;
}

/** What a part is the start of. Bytes of two editions must never be joined. */
interface PartRecord extends Edition {
  readonly url: string;
}

export function discardPart(part: string): void {
  for (const path of [part, `${part}.json`]) rmSync(path, { force: true });
}

/** Downloads a file to `part`, with retries. Gives its edition, or nothing if that is the one there already. */
export function transfer(job: Transfer): Promise<Edition | undefined> {
  const { http, request, part, progress } = job;
  const url = digestOf(request.url.href);
  const resumable = (): { bytes: number; validator: string } | undefined => {
    const record = readJson<PartRecord>(`${part}.json`);
    // A weak ETag promises the same meaning, and not the same bytes.
    const validator = record?.etag && !record.etag.startsWith('W/') ? record.etag : record?.lastModified;
    const bytes = statSync(part, { throwIfNoEntry: false })?.size ?? 0;
    return record?.url === url && validator && bytes > 0 ? { bytes, validator } : undefined;
  };

  const attempt = async (): Promise<Edition | undefined> => {
    const start = resumable();
    const conditions = start
      ? { range: `bytes=${start.bytes}-`, 'if-range': start.validator }
      : { 'if-none-match': job.have?.etag, 'if-modified-since': job.have?.lastModified };
    const given = Object.entries(conditions).flatMap(([name, value]) => (value ? [[name, value] as const] : []));
    const headers = { ...request.headers, ...Object.fromEntries(given) };
    const outcome = await http.get({ ...request, headers }, async (reply) => {
      if (reply.status === 304 && job.have) return 'unchanged';
      return receive(job, reply, url, start);
    });
    if (outcome === 'unchanged') return undefined;
    if (outcome === 'misfit') {
      discardPart(part);
      if (start) return attempt();
      throw new DownloadError(`${request.url.host} did not send the whole file`, { passing: true });
    }
    try {
      await job.verify();
      return outcome;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      discardPart(part);
      const reason = error.problems[0]?.message ?? '';
      const hint = /^It starts: .*|^The file has: .*/.exec(error.problems[0]?.hint ?? '')?.[0];
      throw new DownloadError(`the reply is not kept: ${reason}`, {
        passing: progress.resumed || reason.startsWith(CUT_OFF),
        hint,
      });
    }
  };
  return http.retrying(request.url, attempt, { progress: () => resumable()?.bytes ?? 0, retry: progress.retry });
}

/** Writes a reply's body to the part: after what is there if it is the rest of that, and otherwise in its place. */
async function receive(
  { request, part, progress }: Transfer,
  { status, headers, body }: Reply,
  url: string,
  start?: { bytes: number; validator: string },
): Promise<Edition | 'misfit'> {
  const edition = { etag: headers.get('etag') ?? undefined, lastModified: headers.get('last-modified') ?? undefined };
  const encoded = (headers.get('content-encoding') ?? 'identity') !== 'identity';
  const [, from, size] = /^bytes (\d+)-\d+\/(\d+)$/.exec(headers.get('content-range') ?? '') ?? [];
  // Some servers honour Range and ignore If-Range.
  const sameEdition = start && [edition.etag, edition.lastModified].includes(start.validator);
  const resumed = status === 206 && sameEdition === true && Number(from) === start?.bytes && !encoded;
  if (!resumed && [206, 304, 416].includes(status)) return 'misfit';

  const length = resumed ? size : encoded ? undefined : (headers.get('content-length') ?? undefined);
  Object.assign(progress, { resumed, bytes: resumed ? start?.bytes : 0, total: length && Number(length) });
  if (!resumed) discardPart(part);
  // A range counts encoded bytes, and the part holds decoded ones.
  if (!resumed && !encoded) tryToWriteJson(`${part}.json`, { url, ...edition } satisfies PartRecord);
  const file = await open(part, 'a');
  try {
    for await (const chunk of body) {
      await file.writeFile(chunk);
      progress.bytes += chunk.length;
    }
  } finally {
    await file.close();
  }
  if (progress.total !== undefined && progress.bytes < progress.total) {
    throw new DownloadError(`${request.url.host} sent only a part of the file`, { passing: true });
  }
  return edition;
}
