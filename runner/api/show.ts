import type { Row } from '../base/columns.ts';
import { UsageError } from '../base/errors.ts';
import type { ResultPage } from '../engine/duckdb/session.ts';
import type { Listener } from '../execute/results.ts';
import { show as showSubject } from '../execute/show.ts';
import { subjectNamed, subjectOfTemplate } from '../read/subject.ts';
import { announce } from '../report/events.ts';
import { perform } from './call/call.ts';
import type { CallOptions, Where } from './call/options.ts';
import { type Rules, TEXT, wholeNumber } from './call/rules.ts';
import { rowsOf } from './query.ts';

export interface ShowOptions extends CallOptions {
  /** A model, seed, snapshot, source or test. */
  readonly name?: string;
  /** Stops at this CTE of the model. */
  readonly cte?: string;
  /** In the place of a name: a template, which can use `ref` and the project's macros. */
  readonly inline?: string;
  /** By default 10 rows, or all of a test's. */
  readonly limit?: number | 'all';
}

const FIRST_ROWS = 10;

const RULES: Rules<ShowOptions> = {
  name: TEXT,
  cte: TEXT,
  inline: TEXT,
  limit: { expected: 'a whole number or "all"', allows: (value) => value === 'all' || wholeNumber(0).allows(value) },
};

export function show(where: Where, options: ShowOptions): Promise<Row[]> {
  return showPages(where, options, rowsOf);
}

/** Hands `read` the rows piece by piece. An event tells if there are more than the limit. */
export function showPages<T>(
  where: Where,
  options: ShowOptions,
  read: (pages: AsyncIterable<ResultPage>) => Promise<T>,
): Promise<T> {
  return perform(where, options, RULES, (call) => {
    const { name, cte, inline } = options;
    if ((name === undefined) === (inline === undefined) || (inline !== undefined && cte !== undefined)) {
      const hint =
        'Try `taxi show orders`, `taxi show orders --cte paid` or `taxi show --inline \'from {{ref "orders"}}\'`.';
      throw new UsageError({ message: 'show takes either a name or --inline', hint });
    }
    const listener: Listener = {
      planned: () => undefined,
      started: (job) => announce(job, call.emit),
      finished: (label, results) => call.emit({ type: 'finished', label, results }),
      warn: call.warn,
      debug: (text) => call.emit({ type: 'debug', text }),
    };
    return call.withWorkspace(async (workspace) => {
      const subject =
        name === undefined
          ? await subjectOfTemplate(inline ?? '', workspace, where.vars)
          : subjectNamed(name, cte, workspace);
      const asked = options.limit ?? ('type' in subject ? 'all' : FIRST_ROWS);
      const limit = asked === 'all' ? Infinity : asked;
      const readSome = async (pages: AsyncIterable<ResultPage>, synthetic: boolean): Promise<T> => {
        if (synthetic) call.emit({ type: 'synthetic' });
        const answer = await read(upTo(limit, pages, () => call.emit({ type: 'limited', rows: limit })));
        // A stream that is interrupted may simply end, and some of the rows must not pass for all.
        call.checkSignal();
        return answer;
      };
      return showSubject(workspace, { subject, limit: limit + 1, signal: call.signal, read: readSome }, listener);
    });
  });
}

async function* upTo(limit: number, pages: AsyncIterable<ResultPage>, hasMore: () => void): AsyncGenerator<ResultPage> {
  let left = limit;
  for await (const page of pages) {
    yield page.rows.length > left ? { ...page, rows: page.rows.slice(0, left) } : page;
    if ((left -= page.rows.length) < 0) return hasMore();
  }
}
