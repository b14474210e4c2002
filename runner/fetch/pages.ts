import { open } from 'node:fs/promises';
import { hashFile } from '../base/hash.ts';
import type { Endpoint } from '../sources/declare/fetch.ts';
import { jsonObjects } from '../sources/formats/json-values.ts';
import { DownloadError } from './errors.ts';
import { discardPart, type Transfer, transfer } from './transfer.ts';

/** Joins an API's pages into one JSON array at `job.part`. `countRows` checks a page as well. */
export async function transferPages(
  job: Omit<Transfer, 'verify' | 'have'>,
  paging: NonNullable<Endpoint['paging']>,
  countRows: (page: string) => Promise<number>,
): Promise<void> {
  const page = `${job.part}.page`;
  const file = await open(job.part, 'w');
  try {
    let [offset, separator, previous] = [0, '[\n', ''];
    // A server may send fewer rows than were asked for, so only an empty page is the end.
    for (let number = 1; ; number++) {
      const url = new URL(job.request.url);
      url.searchParams.set(paging.size_param, String(paging.size));
      if (paging.offset_param) url.searchParams.set(paging.offset_param, String(offset));
      if (paging.page_param) url.searchParams.set(paging.page_param, String(number));
      let rows = 0;
      const verify = async (): Promise<void> => void (rows = await countRows(page));
      await transfer({ ...job, request: { ...job.request, url }, part: page, verify });
      if (rows === 0) break;

      const content = await hashFile(page);
      if (content === previous) {
        const hint = `Check that the server knows "${paging.offset_param ?? paging.page_param}".`;
        throw new DownloadError(`${url.host} sent the same page twice`, { hint });
      }
      for await (const objects of jsonObjects({ path: page, file: page, options: {}, optionsAt: '', warn: () => {} })) {
        if (objects.length === 0) continue;
        await file.writeFile(separator + objects.map(({ text }) => text).join(',\n'));
        separator = ',\n';
      }
      [offset, previous] = [offset + rows, content];
    }
    await file.writeFile(offset === 0 ? '[]\n' : '\n]\n');
  } finally {
    await file.close();
    discardPart(page);
  }
}
