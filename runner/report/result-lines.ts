import { describePlace, describeProblem } from '../base/errors.ts';
import { formatSeconds, listSome, plural } from '../base/format.ts';
import { hasFailed, type Result, type Status } from '../execute/results.ts';
import { frame } from './problems.ts';
import { total, wouldFail } from './run-report.ts';
import { padded, paint, printable, type Screen, type Tint } from './style.ts';
import { formatTable } from './table.ts';

const MARKS: Readonly<Record<Status, readonly [string, Tint]>> = {
  success: ['✓', 'green'],
  pass: ['✓', 'green'],
  reused: ['=', 'dim'],
  planned: ['→', 'cyan'],
  skipped: ['-', 'dim'],
  warn: ['!', 'yellow'],
  fail: ['✗', 'red'],
  error: ['✗', 'red'],
};

const INDENT = '    ';

/** A sample of a wide table would be unreadable in a log, too. */
const WIDEST_SAMPLE = 160;

export interface LineContext {
  readonly screen: Screen;
  readonly labelWidth: number;
  readonly root?: string;
}

export function isTestResult({ resource_type: type }: Result): boolean {
  return type === 'test' || type === 'unit_test';
}

export function formatModel(label: string, result: Result, context: LineContext): string[] {
  const { screen } = context;
  if (wouldFail(result)) return formatModel(label, { ...result, status: 'error' }, context);
  const head = startOfLine(result.status, label, context);
  if (result.status === 'error') return formatErrors(head, result, context);
  const { incremental = '', reason: why = '' } = result;
  const reason = paint(screen, 'dim', printable(why.includes(incremental) ? why : `${incremental} · ${why}`));
  if (result.status !== 'success') return [`${head}${reason}`];
  const rows = result.rows_read === undefined ? '' : plural(result.rows, 'row', 'rows').replace(/row$/, 'row ');
  return [`${head}${rows.padStart(15)}  ${formatSeconds(result.seconds).padStart(6)}   ${reason}`];
}

/** One line for the tests of a table, then each that did not pass. */
export function formatTests(label: string, results: readonly Result[], context: LineContext): string[] {
  if (results.some(wouldFail))
    return formatTests(
      label,
      results.map((result) => ({ ...result, status: 'error' })),
      context,
    );
  const worst = (['error', 'fail', 'warn', 'pass', 'skipped'] as const).find((status) =>
    results.some((result) => result.status === status),
  );
  const head = startOfLine(worst ?? 'pass', label, context);
  const count = plural(
    results.length,
    results.every((result) => result.resource_type === 'unit_test') ? 'unit test' : 'test',
  );
  if (worst === 'skipped') {
    const why = `${results[0]?.reason ?? ''} (${listSome(results.map(({ name }) => name))})`;
    return [head + paint(context.screen, 'dim', `${count} skipped: ${printable(why)}`)];
  }

  const tally = results.every((result) => result.status === 'pass')
    ? paint(context.screen, 'dim', 'passed')
    : tallyTests(results);
  const seconds = formatSeconds(total(results, (result) => result.seconds));
  // Every test of a table that was never built has the same thing to say.
  const notable = new Map(
    results.filter((result) => result.errors).map((result) => [result.errors?.map(describeProblem).join(), result]),
  );
  const details = [...notable.values()].flatMap((result) => {
    const named = result.status === 'error' && result.errors?.[0]?.place ? `${result.name}: ` : '';
    return formatErrors(`  ${markOf(result.status, context.screen)} ${printable(named)}`, result, context);
  });
  return [`${head}${count.padStart(15)}  ${seconds.padStart(6)}   ${tally}`, ...details];
}

export function tallyTests(results: readonly Result[]): string {
  const counts = {
    passed: results.filter(({ status }) => status === 'pass').length,
    warned: results.filter(({ status }) => status === 'warn').length,
    failed: results.filter(hasFailed).length,
    'would fail': results.filter(wouldFail).length,
    skipped: results.filter(({ status }) => status === 'skipped').length,
  };
  return Object.entries(counts)
    .flatMap(([word, count]) => (count > 0 ? [`${count} ${word}`] : []))
    .join(', ');
}

export function markOf(status: Status, screen: Screen): string {
  const [mark, tint] = MARKS[status];
  return paint(screen, tint, mark);
}

function startOfLine(status: Status, label: string, { screen, labelWidth }: LineContext): string {
  return `${markOf(status, screen)} ${padded(printable(label), labelWidth)}  `;
}

function formatErrors(head: string, result: Result, { screen, root }: LineContext): string[] {
  const lines = (result.errors ?? []).flatMap(({ message, place, hint }, i) => {
    const [first = '', ...rest] = message.split('\n').map(printable);
    const where = place ? ` (${paint(screen, 'cyan', printable(describePlace(place)))})` : '';
    const below = [
      ...rest,
      ...(result.status === 'error' ? frame(screen, place, root) : []),
      ...(hint?.split('\n').map(printable) ?? []),
    ];
    return [`${i === 0 ? head : INDENT}${first}${where}`, ...below.map((line) => INDENT + line)];
  });
  const width = Math.min(screen.width, WIDEST_SAMPLE);
  const sample = result.sample?.length ? formatTable(screen, result.sample, { indent: INDENT, width }) : [];
  const stored = isTestResult(result) && result.path ? [`${INDENT}All of them are in ${result.path}`] : [];
  return [...lines, ...sample, ...stored];
}
