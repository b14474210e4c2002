import { isDate } from 'node:util/types';
import type { Row } from '../base/columns.ts';
import { UsageError } from '../base/errors.ts';
import { parseMoment } from '../base/time.ts';
import type { ResultPage } from '../engine/duckdb/session.ts';
import { type Call, perform } from './call/call.ts';
import type { CallOptions, Where } from './call/options.ts';
import { type ReadOptions, runQuery } from '../read/query.ts';
import { checkArgument, type Rules, TEXT } from './call/rules.ts';

export type { ResultPage };

export interface QueryOptions extends CallOptions {
  /** Reads every table as it was then: a time, which as text is in UTC, or an age such as `30d`. */
  readonly asOf?: Date | string;
}

export const QUERY_RULES: Rules<QueryOptions> = {
  asOf: {
    expected: 'a valid Date or a text',
    allows: (value) => TEXT.allows(value) || (isDate(value) && !Number.isNaN(value.getTime())),
  },
};

export function query(where: Where, sql: string, options: QueryOptions = {}): Promise<Row[]> {
  return queryPages(where, sql, options, rowsOf);
}

export async function rowsOf(pages: AsyncIterable<ResultPage>): Promise<Row[]> {
  const all: Row[] = [];
  for await (const { columns, rows } of pages) {
    for (const row of rows) all.push(Object.fromEntries(columns.map((name, i) => [name, row[i] ?? null])));
  }
  return all;
}

/** Hands `read` the result piece by piece, so that it need not fit in memory. */
export function queryPages<T>(
  where: Where,
  sql: string,
  options: QueryOptions,
  read: (pages: AsyncIterable<ResultPage>) => Promise<T>,
): Promise<T> {
  return perform(where, options, QUERY_RULES, (call) => {
    checkSql(sql);
    const readOptions = readOptionsOf(call, options);
    return call.withPublished(async (target) => {
      const answer = await read(runQuery(target, sql, readOptions));
      // A stream that is interrupted may simply end, and some of the rows must not pass for all.
      call.checkSignal();
      return answer;
    });
  });
}

export function checkSql(sql: string): void {
  checkArgument('sql', sql, TEXT);
  if (!sql.trim()) throw new UsageError({ message: 'no SQL was given', hint: `Try: taxi query 'show tables'` });
}

export function readOptionsOf(call: Call, options: QueryOptions): ReadOptions {
  const asOf = typeof options.asOf === 'string' ? parseMoment(options.asOf, '--as-of') : options.asOf?.getTime();
  return { vars: call.where.vars, asOf, warn: call.warn, onSynthetic: () => call.emit({ type: 'synthetic' }) };
}
