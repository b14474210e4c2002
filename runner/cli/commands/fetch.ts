import type { Command } from 'commander';
import type { FetchOptions, FetchReport, FetchResult, Status, TaxiEvent } from '../../api/index.ts';
import { formatBytes, formatSeconds, plural } from '../../base/format.ts';
import { LiveLines } from '../../report/live.ts';
import { formatProblem } from '../../report/problems.ts';
import { markOf } from '../../report/result-lines.ts';
import { padded, paint, printable, type Screen, widthOf } from '../../report/style.ts';
import { shortPath } from '../../report/summary.ts';
import { examples, wholeNumber, withSelection } from '../flags.ts';
import { handle } from '../handle.ts';

export function fetch(program: Command): void {
  const command = withSelection(
    program.command('fetch').description("bring the sources' files and rows into the raw folder"),
  )
    .option('--from <date>', 'the first month or day (default: fetch.from in project.yml)')
    .option('--to <date>', 'the last month or day, or "latest" (default: fetch.to in project.yml)')
    .option('--via <name>', 'take the download of this name in sources.yml, where a source has one')
    .option('--columns <name...>', 'ask an API for only these columns, and the required ones')
    .option('--refresh', 'look for a newer edition of files that are already there, and for all rows of a database')
    .option('--base-url <url>', 'download everything from this server instead')
    .option('--threads <n>', 'how many downloads run side by side', wholeNumber(1))
    .option('--dry-run', 'show what would be downloaded')
    .addHelpText(
      'after',
      examples(
        'taxi fetch',
        'taxi fetch --from 2024-01 --to 2024-03',
        'taxi fetch --to latest --select shop.orders --refresh',
        'taxi fetch --via api --from 2023-12-30 --to 2023-12-31 --columns price,tax',
      ),
    );
  handle<FetchOptions>(command, async (terminal, flags) => {
    const report = await terminal.project.fetch({ ...flags, ...terminal.callWith(printFetch(terminal.screen)) });
    terminal.answer(report, () => formatFetchSummary(report));
    return report.status === 'error' ? 1 : 0;
  });
}

const LOOKS: Readonly<Record<FetchResult['status'], { mark: Status; words: string }>> = {
  downloaded: { mark: 'success', words: 'downloaded' },
  planned: { mark: 'planned', words: 'to download' },
  present: { mark: 'reused', words: 'already there' },
  unpublished: { mark: 'skipped', words: 'not published yet' },
  unavailable: { mark: 'warn', words: 'optional and not available' },
  error: { mark: 'error', words: 'failed' },
};

/** Prints a line for each file, and in a terminal a bar for each that is on its way. */
function printFetch(screen: Screen): (event: TaxiEvent) => void {
  const live = new LiveLines(screen);
  let [target, width] = ['', 0];
  const start = (mark: Status, file: string): string => `${markOf(mark, screen)} ${padded(printable(file), width)}  `;
  const dim = (text: string): string => paint(screen, 'dim', printable(text));
  const describe = ({
    status,
    source,
    file,
    url,
    reason = '',
    rows,
    bytes = 0,
    seconds,
    error,
  }: FetchResult): string[] => {
    const head = start(LOOKS[status].mark, rows === undefined ? file : source);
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
  return (event) => {
    switch (event.type) {
      case 'opened':
        target = event.target;
        return;
      case 'fetching':
        width = event.files.reduce((widest, file) => Math.max(widest, widthOf(file)), 0);
        return live.print([
          paint(screen, 'bold', `taxi fetch · target ${target} · ${plural(event.files.length, 'file')}`),
        ]);
      case 'sized': {
        const size = `${event.estimated ? 'about ' : ''}${formatBytes(event.bytes)}`;
        return live.print([`To download: ${size} in ${plural(event.files, 'large file')}.`]);
      }
      case 'started':
      case 'ended':
        return live.follow(event);
      case 'retrying':
        return live.print([
          start('warn', event.file) + dim(`${event.reason}; trying again in ${formatSeconds(event.seconds)}`),
        ]);
      case 'warning':
        return live.print(formatProblem(screen, 'warning', event.problem));
      case 'fetched':
        return live.print(describe(event.result));
    }
  };
}

function formatFetchSummary({ status, raw, seconds, results }: FetchReport): string[] {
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
