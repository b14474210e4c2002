import type { Row } from '../base/columns.ts';
import { describePlace, describeProblem, type Problem } from '../base/errors.ts';
import { formatCount, listSome, plural } from '../base/format.ts';
import { groupBy } from '../base/promises.ts';
import { hasFailed, type Result } from '../execute/results.ts';
import { frame } from './problems.ts';
import { isHeldBack, isTestResult, markOf } from './result-lines.ts';
import { wouldFail } from './run-report.ts';
import { padded, paint, printable, type Screen, shellWord, widthOf } from './style.ts';
import { formatTable } from './table.ts';

const INDENT = '    ';

/** A sample of a wide table would be unreadable in a log, too. */
const WIDEST_SAMPLE = 160;
const MOST_LISTED = 8;

export interface TroubleContext {
  readonly screen: Screen;
  readonly root?: string;
  /** The flags that make another command work where this run did. */
  readonly flags?: readonly string[];
}

/** What failed, what was held back and what warned. `warnings` are those to tell of again. */
export function formatTroubles(
  results: readonly Result[],
  warnings: readonly Problem[],
  context: TroubleContext,
): string[] {
  const { screen } = context;
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? ['', paint(screen, 'bold', title), ...lines] : [];
  const told = (result: Result): string => result.errors?.map(describeProblem).join() ?? '';
  // Every test of a table that was never built has the same thing to say.
  const each = (some: readonly Result[]): string[] =>
    [...groupBy(some, told).values()].flatMap((alike) => formatTrouble(alike, context));
  const held = results.filter((result) => !isTestResult(result) && (isHeldBack(result) || isBlocked(result)));
  const failed = results.filter((result) => (hasFailed(result) || wouldFail(result)) && !held.includes(result));
  const again = warnings
    .slice(0, MOST_LISTED)
    .map((warning) => `${markOf('warn', screen)} ${headline(warning, screen)}`);
  const more =
    warnings.length > MOST_LISTED ? [`  … and ${plural(warnings.length - MOST_LISTED, 'more warning')} above`] : [];
  return [
    ...section(failed.some(wouldFail) ? 'Would fail' : 'Failed', each(failed)),
    ...section('Held back', formatHeld(held, screen)),
    ...section('Warned', [...each(results.filter(({ status }) => status === 'warn')), ...again, ...more]),
  ];
}

function isBlocked({ status, reason = '' }: Result): boolean {
  return status === 'skipped' && / failed( its tests)?$/.test(reason);
}

/** Nodes that have the same errors. */
function formatTrouble(alike: readonly Result[], { screen, root, flags = [] }: TroubleContext): string[] {
  const [result] = alike;
  if (!result) return [];
  const { status, errors = [], description, name, path } = result;
  const isVerdict = status === 'fail' || status === 'warn';
  const lines = errors.flatMap((problem) => [
    headline(problem, screen),
    ...problem.message.split('\n').slice(1).map(printable),
    ...(isVerdict ? [] : frame(screen, problem.place, root)),
    ...(problem.hint?.split('\n').map(printable) ?? []),
  ]);
  // A verdict starts with its test's name.
  const title = isVerdict ? lines.shift() : printable(listSome(alike.map(labelOf)));
  const sample = (result.sample ?? []).map((row) => (result.resource_type === 'test' ? rounded(row) : row));
  const width = Math.min(screen.width, WIDEST_SAMPLE) - INDENT.length;
  const isCut = isVerdict && sample.length < result.rows;
  const command = ['taxi', 'show', name, ...flags].map(shellWord).join(' ');
  const below = [
    ...(description && alike.length === 1 ? [paint(screen, 'dim', oneLine(description))] : []),
    ...lines,
    ...(sample.length > 0 ? formatTable(screen, sample, { width }) : []),
    ...(isTestResult(result) && path ? [`All of them are in ${path}`] : []),
    ...(isVerdict && result.rows > 0
      ? [
          `${isCut ? `${formatCount(sample.length)} of ${plural(result.rows, 'row')}. To see all` : 'To see it again'}: ${paint(screen, 'cyan', printable(command))}`,
        ]
      : []),
  ];
  return [`${markOf(isVerdict ? status : 'error', screen)} ${title}`, ...below.map((line) => INDENT + line)];
}

/** By their reasons, with those first whose own tests failed. */
function formatHeld(held: readonly Result[], screen: Screen): string[] {
  const reasonOf = ({ errors: [error] = [], reason = '' }: Result): string =>
    error ? [`${error.message}.`, error.hint].filter(Boolean).join(' ') : reason;
  const sorted = held.toSorted((a, b) => Number(hasFailed(b)) - Number(hasFailed(a)));
  return [...groupBy(sorted, reasonOf)].flatMap(([reason, alike]) => {
    const [listed, rest] = [alike.slice(0, MOST_LISTED), alike.slice(MOST_LISTED)];
    const width = Math.max(...listed.map((result) => widthOf(labelOf(result))));
    const lines = listed.map((result) => {
      const about = oneLine(result.description ?? '').replace(/(?<=\.) .*/, '');
      return `${padded(printable(labelOf(result)), width)}  ${paint(screen, 'dim', about.slice(0, Math.max(0, screen.width - width - 7)))}`.trimEnd();
    });
    const others = rest.length > 0 ? [`… and ${printable(listSome(rest.map(labelOf), 4))}`] : [];
    return [
      `${markOf(alike.some(hasFailed) ? 'error' : 'skipped', screen)} ${printable(reason)}`,
      ...[...lines, ...others].map((line) => INDENT + line),
    ];
  });
}

function headline({ message, place }: Problem, screen: Screen): string {
  return (
    printable(message.split('\n')[0] ?? '') +
    (place ? ` (${paint(screen, 'cyan', printable(describePlace(place)))})` : '')
  );
}

function labelOf({ layer, name }: Result): string {
  return layer === undefined ? name : `${layer}.${name}`;
}

function oneLine(text: string): string {
  return printable(text.trim().replace(/\s+/g, ' '));
}

/** A long fraction is cut to four digits that tell something, unless that would hide it altogether. */
function rounded(row: Row): Row {
  const short = (value: number): number => {
    const near = Number(Math.abs(value) < 1 ? value.toPrecision(4) : value.toFixed(4));
    return Number.isInteger(near) ? value : near;
  };
  return Object.fromEntries(
    Object.entries(row).map(([name, value]) => [
      name,
      typeof value === 'number' && /\.\d{9}/.test(String(value)) ? short(value) : value,
    ]),
  );
}
