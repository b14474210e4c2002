import { Interrupted } from '../engine/engine.ts';
import { DownloadError } from './errors.ts';
import type { FetchContext } from './fetcher.ts';
import type { Download } from './downloads.ts';

/** How much the large files of a fetch come to. */
export interface Size {
  readonly files: number;
  readonly bytes: number;
  /** Whether the declared size stands in for one that the server did not give. */
  readonly estimated: boolean;
}

/** Asks for the size of each large file that is not there yet. A dry run asks nothing. */
export async function sizeOfLarge(downloads: readonly Download[], context: FetchContext): Promise<Size | undefined> {
  const { inventory, refresh, dryRun } = context;
  const isThere = (download: Download): boolean =>
    Boolean((inventory.find(download) && !refresh) || inventory.monthOf(download) || inventory.folderOf(download));
  const large = downloads.filter((each) => each.endpoint.large_mb !== undefined && !each.early && !isThere(each));
  let [bytes, estimated] = [0, dryRun];
  for (const download of large) {
    // A server that does not tell one size is not kept waiting for the others.
    const told: number | undefined = estimated ? undefined : await askSize(download, context);
    estimated ||= told === undefined;
    bytes += told ?? (download.endpoint.large_mb ?? 0) * 1e6;
  }
  return large.length > 0 ? { files: large.length, bytes, estimated } : undefined;
}

async function askSize(
  { url, columns, endpoint }: Download,
  { http, signal }: FetchContext,
): Promise<number | undefined> {
  const request = { url: url(columns), headers: { 'accept-encoding': 'identity' }, token: endpoint.token };
  try {
    return await http.get(
      { ...request, method: 'HEAD' },
      async ({ headers }) => Number(headers.get('content-length')) || undefined,
    );
  } catch (error) {
    if (signal.aborted) throw new Interrupted();
    // The download itself meets the same fault, and reports it.
    if (error instanceof DownloadError) return undefined;
    throw error;
  }
}
