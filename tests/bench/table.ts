import type { Measurement, Timing } from './measure.ts';

/** One line of the results: a figure against its target. */
export interface Line {
  readonly work: string;
  readonly ours: string;
  readonly against: string;
  readonly result: string;
  readonly target: string;
  /** Absent where there is no target. */
  readonly met?: boolean;
}

export const seconds = (value: number): string => `${value.toFixed(2)} s`;
export const gigabytes = (bytes: number): string => `${(bytes / 1e9).toFixed(2)} GB`;

const times = (ratio: number): string => `${ratio.toFixed(2)}×`;
const named = (timing: Timing): string => `${timing.name}: ${seconds(timing.seconds)}`;

/** Our time may be at most `limit` times the other. */
export function atMost(work: string, ours: Timing, other: Timing, limit: number): Line {
  const ratio = ours.seconds / other.seconds;
  const sides = { work, ours: seconds(ours.seconds), against: named(other) };
  return { ...sides, result: `${times(ratio)} the time`, target: `at most ${limit}×`, met: ratio <= limit };
}

/** We should be at least `factor` times as fast as the other. */
export function asFast(work: string, ours: Timing, other: Timing, factor?: number): Line {
  const ratio = other.seconds / ours.seconds;
  const line = { work, ours: seconds(ours.seconds), against: named(other), result: `${times(ratio)} as fast` };
  return factor === undefined
    ? { ...line, target: '' }
    : { ...line, target: `at least ${factor}×`, met: ratio >= factor };
}

export function memoryAtMost(work: string, ours: Timing, other: Timing, limit: number): Line {
  const ratio = ours.bytes / other.bytes;
  const sides = { work, ours: gigabytes(ours.bytes), against: `${other.name}: ${gigabytes(other.bytes)}` };
  return { ...sides, result: `${times(ratio)} the memory`, target: `at most ${limit}×`, met: ratio <= limit };
}

const MEMORY_LIMIT = 2e9;

/** The highest peak among some runs of ours. */
export function peakMemory(...timings: Measurement[]): Line {
  const bytes = Math.max(...timings.map((each) => each.bytes));
  const target = `at most ${gigabytes(MEMORY_LIMIT)}`;
  return {
    work: 'Its peak memory',
    ours: gigabytes(bytes),
    against: '',
    result: '',
    target,
    met: bytes <= MEMORY_LIMIT,
  };
}

function markdown(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function resultsTable(lines: readonly Line[]): string {
  const verdict = (met?: boolean): string => (met === undefined ? '' : met ? 'yes' : '**no**');
  return markdown(
    ['Work', 'taxi', 'Against', 'Result', 'Target', 'Met'],
    lines.map((line) => [line.work, line.ours, line.against, line.result, line.target, verdict(line.met)]),
  );
}

export function timingsTable(timings: readonly Timing[]): string {
  return markdown(
    ['Run', 'Median', 'Fastest', 'Slowest', 'Peak memory'],
    timings.map((each) => [
      each.name,
      ...[each.seconds, each.fastest, each.slowest].map(seconds),
      gigabytes(each.bytes),
    ]),
  );
}
