import { memoized } from '../../base/promises.ts';
import { quoteText } from '../../base/sql.ts';
import { type Input, quoted, refusal } from '../formats/input.ts';
import { secondsOf } from './times.ts';

function formatFor(input: Input): Intl.DateTimeFormat {
  const timeZone = input.options.timezone ?? 'UTC';
  try {
    return memoized(
      formats,
      timeZone,
      () => new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }),
    );
  } catch {
    const hint = `Set \`timezone\` ${input.optionsAt} to a name such as Europe/Paris or UTC.`;
    throw refusal(input, `there is no time zone ${quoted(timeZone)}`, hint);
  }
}

const formats = new Map<string, Intl.DateTimeFormat>();

/** The source's time zone as a SQL literal. */
export function zoneOf(input: Input): string {
  formatFor(input);
  return quoteText(input.options.timezone ?? 'UTC');
}

export function isUtc(input: Input): boolean {
  return formatFor(input).resolvedOptions().timeZone === 'UTC';
}

/** Makes the function that gives the zone's offset in seconds at an ISO time in UTC. */
export function offsetFinder(input: Input): (time: string) => number {
  const known = new Map<string, number>();
  // Clocks change on whole tens of minutes.
  return (time) =>
    memoized(known, time.slice(0, 15), () => {
      const shown = formatFor(input).format(Date.parse(`${time.slice(0, 10)}T${time.slice(11, 19)}Z`));
      return secondsOf(shown.slice(shown.indexOf('GMT') + 3));
    });
}

/** SQL that gives a timestamp of this type from ISO text, which is in UTC if it ends in `Z` and else on the source's clock. */
export function onOwnClock(input: Input, text: string, type: string): string {
  const [instant, clock] = [`cast(${text} as timestamptz)`, `cast(${text} as timestamp)`];
  const [whenZoned, otherwise] =
    type === 'timestamp'
      ? [instant, `timezone(${zoneOf(input)}, ${clock})`]
      : [`timezone(${zoneOf(input)}, ${instant})`, clock];
  return `case when suffix(${text}, 'Z') then ${whenZoned} else ${otherwise} end`;
}

/** Some programs stamp local times as UTC, and nothing in the file tells those from true ones. */
export function warnOfMove(input: Input, message: string, line?: number): void {
  if (input.options.offsets === 'convert') return;
  input.warn({
    message,
    place: { file: input.file, line },
    hint: `If they were local times already, set \`offsets: ignore\` ${input.optionsAt} to keep the clock as written. If not, \`offsets: convert\` ends this warning.`,
  });
}
