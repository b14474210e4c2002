import { formatSeconds, listSome, plural } from '../base/format.ts';
import { hasFailed, type Result, type Status } from '../execute/results.ts';
import { total, wouldFail } from './run-report.ts';
import { padded, paint, printable, type Screen, type Tint } from './style.ts';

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

export interface LineContext {
  readonly screen: Screen;
  readonly labelWidth: number;
}

export function isTestResult({ resource_type: type }: Result): boolean {
  return type === 'test' || type === 'unit_test';
}

export function isHeldBack({ errors, reason = '' }: Result): boolean {
  return (errors?.[0]?.message ?? reason).startsWith('not published');
}

/** One line for a model and its tests. What went wrong is told in full at the end. */
export function formatModel(label: string, result: Result, tests: readonly Result[], context: LineContext): string {
  const { screen } = context;
  const worst = worstOf(tests);
  const status = wouldFail(result) ? 'error' : result.status;
  const isWorse = status !== 'error' && worst !== 'pass' && worst !== 'skipped';
  const head = startOfLine(isWorse ? worst : status, label, context);
  const tested =
    tests.length === 0 ? [] : [paint(screen, worst === 'pass' ? 'dim' : MARKS[worst][1], countTests(tests))];
  const withTests = (text: string): string => [text, ...tested].join(paint(screen, 'dim', ' · '));
  if (status === 'error') {
    if (isHeldBack(result) && tests.some(hasFailed)) return head + withTests('not published');
    const [first, ...others] = result.errors ?? [];
    const more = others.length > 0 ? ` (and ${plural(others.length, 'more error')})` : '';
    return head + printable(first?.message.split('\n')[0] ?? '') + more;
  }
  const { incremental = '', reason: why = '' } = result;
  const reason = withTests(
    paint(screen, 'dim', printable(why.includes(incremental) ? why : `${incremental} · ${why}`)),
  );
  if (status !== 'success') return head + reason;
  const rows = result.rows_read === undefined ? '' : plural(result.rows, 'row', 'rows').replace(/row$/, 'row ');
  return `${head}${rows.padStart(15)}  ${formatSeconds(total([result, ...tests], ({ seconds }) => seconds)).padStart(6)}   ${reason}`;
}

/** One line for tests that come without a model. */
export function formatTests(label: string, results: readonly Result[], context: LineContext): string {
  const worst = worstOf(results);
  const head = startOfLine(worst, label, context);
  const count = plural(
    results.length,
    results.every((result) => result.resource_type === 'unit_test') ? 'unit test' : 'test',
  );
  if (worst === 'skipped') {
    const why = `${results[0]?.reason ?? ''} (${listSome(results.map(({ name }) => name))})`;
    return head + paint(context.screen, 'dim', `${count} skipped: ${printable(why)}`);
  }
  const tally = results.every(({ status }) => status === 'pass')
    ? paint(context.screen, 'dim', 'passed')
    : tallyTests(results);
  return `${head}${count.padStart(15)}  ${formatSeconds(total(results, ({ seconds }) => seconds)).padStart(6)}   ${tally}`;
}

function worstOf(tests: readonly Result[]): Status {
  if (tests.some(wouldFail)) return 'error';
  const order = ['error', 'fail', 'warn', 'pass', 'skipped'] as const;
  return order.find((status) => tests.some((test) => test.status === status)) ?? 'pass';
}

export function countTests(tests: readonly Result[]): string {
  const count = plural(tests.length, 'test');
  return tests.every(({ status }) => status === 'pass') ? `${count} passed` : `${count}: ${tallyTests(tests)}`;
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
