import { formatBytes, formatSeconds, plural } from '../base/format.ts';
import type { FetchListener, FetchReport } from '../api/fetch.ts';
import type { Status } from '../execute/results.ts';
import type { FetchResult, FetchStatus } from '../sources/fetch/fetcher.ts';
import { LiveLines } from './live.ts';
import { markOf } from './result-lines.ts';
import { paint, printable, type Screen } from './style.ts';
import { shortPath } from './summary.ts';

const LOOKS: Readonly<Record<FetchStatus, { mark: Status; words: string }>> = {
  downloaded: { mark: 'success', words: 'downloaded' },
  planned: { mark: 'planned', words: 'to download' },
  present: { mark: 'reused', words: 'already there' },
  unpublished: { mark: 'skipped', words: 'not published yet' },
  error: { mark: 'error', words: 'failed' },
};

/** Prints a line for each file, and in a terminal a bar for each that is on its way. */
export function fetchListener(screen: Screen, target: string): FetchListener {
  const live = new LiveLines(screen);
  let width = 0;
  const start = (mark: Status, file: string): string => `${markOf(mark, screen)} ${printable(file).padEnd(width)}  `;
  const dim = (text: string): string => paint(screen, 'dim', printable(text));
  const describe = ({ status, file, url, reason = '', bytes = 0, seconds, error }: FetchResult): string[] => {
    const head = start(LOOKS[status].mark, file);
    if (error)
      return [
        head + printable(error.message),
        ...[url, error.hint ?? []].flat().map((line) => `    ${printable(line)}`),
      ];
    if (status !== 'downloaded') return [head + dim(status === 'planned' ? `${reason}: ${url}` : reason)];
    return [
      `${head}${formatBytes(bytes).padStart(8)}  ${formatSeconds(seconds).padStart(6)}   ${dim(reason)}`.trimEnd(),
    ];
  };
  return {
    planned(downloads) {
      width = downloads.reduce((widest, { file }) => Math.max(widest, file.length), 0);
      live.print([paint(screen, 'bold', `taxi fetch · target ${target} · ${plural(downloads.length, 'file')}`)]);
    },
    started: (job) => live.add(job),
    retrying: (file, reason, seconds) =>
      live.print([start('warn', file) + dim(`${reason}; trying again in ${formatSeconds(seconds)}`)]),
    finished: (result) => live.print(describe(result)),
  };
}

export function formatFetchSummary({ status, raw, seconds, results }: FetchReport): string[] {
  const counts = Object.entries(LOOKS).flatMap(([each, { words }]) => {
    const some = results.filter((result) => result.status === each);
    const size = each === 'downloaded' ? ` (${formatBytes(some.reduce((sum, { bytes = 0 }) => sum + bytes, 0))})` : '';
    return some.length > 0 ? [`${some.length} ${words}${size}`] : [];
  });
  const fresh = results.some((result) => result.status === 'downloaded');
  const next = status === 'error' ? ' Fetch again to get the rest.' : fresh ? ' `taxi run` loads them.' : '';
  return [
    '',
    `${status === 'error' ? 'Failed' : 'Done'} in ${formatSeconds(seconds)}: ${counts.join(', ') || 'these sources have nothing in that range'}.`,
    `Raw files are in ${printable(shortPath(raw))}.${next}`,
  ];
}
