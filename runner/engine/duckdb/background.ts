import { setTimeout as sleep } from 'node:timers/promises';
import type {
  DuckDBConnection,
  DuckDBPendingResult,
  DuckDBPreparedStatement,
  DuckDBResult,
  DuckDBResultReader,
} from '@duckdb/node-api';
import bindings from '@duckdb/node-bindings';
import { messageOf } from '../../base/errors.ts';

const LONGEST_PAUSE_MS = 8;

/** DuckDB turns a PIVOT with no IN list into statements that find its values, and then the query. This runs those. */
export async function prepare(connection: DuckDBConnection, sql: string): Promise<DuckDBPreparedStatement> {
  try {
    return await connection.prepare(sql);
  } catch (error) {
    if (!/pivot/i.test(sql) || !messageOf(error).includes('multiple statements')) throw error;
  }
  const statements = await connection.extractStatements(sql);
  const { CREATE, SET, TRANSACTION } = bindings.StatementType;
  for (let i = 0; i < statements.count; i++) {
    const step = await statements.prepare(i);
    if (![CREATE, SET, TRANSACTION].includes(step.statementType)) return step;
    try {
      // It also wraps them in a transaction, which nothing would end.
      if (step.statementType === CREATE) await step.run();
    } finally {
      step.destroySync();
    }
  }
  throw new Error('this is not a query');
}

/**
 * Runs one statement on DuckDB's own threads. The library's `run` lends it one more, which spins whenever its query has
 * no task for it, and so takes a core from the queries beside it.
 */
export async function runInBackground(connection: DuckDBConnection, sql: string): Promise<DuckDBResultReader> {
  const statement = await prepare(connection, sql);
  try {
    const pending = statement.start();
    await waitFor(pending);
    return await pending.readAll();
  } finally {
    statement.destroySync();
  }
}

/**
 * The same for a stream. It gets the library's thread after all once `patience` milliseconds have passed, since slower
 * queries may be holding DuckDB's. Its parameters are planned on Node's main thread, so it should be known to be quick.
 */
export async function streamInBackground(statement: DuckDBPreparedStatement, patience: number): Promise<DuckDBResult> {
  const pending = statement.startStream();
  await waitFor(pending, performance.now() + patience);
  return pending.getResult();
}

async function waitFor(pending: DuckDBPendingResult, until = Infinity): Promise<void> {
  // The library offers no way to ask for the state without also running a task.
  const handle = pending['pending_result'] as bindings.PendingResult;
  for (let polls = 0; performance.now() < until; polls++) {
    const state = bindings.pending_execute_check_state(handle);
    // A query that has finished is reported as an error with no message.
    const message = state === bindings.PendingState.ERROR && bindings.pending_error(handle);
    if (message) throw new Error(message);
    if (state === bindings.PendingState.ERROR || state === bindings.PendingState.RESULT_READY) return;
    await sleep(Math.min(LONGEST_PAUSE_MS, 1 + polls / 8));
  }
}
