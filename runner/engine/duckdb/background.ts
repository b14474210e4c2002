import { setTimeout as sleep } from 'node:timers/promises';
import type {
  DuckDBConnection,
  DuckDBMaterializedResult,
  DuckDBPendingResult,
  DuckDBPreparedStatement,
  DuckDBResult,
} from '@duckdb/node-api';
import bindings from '@duckdb/node-bindings';

const LONGEST_PAUSE_MS = 8;

/**
 * Runs one statement on DuckDB's own threads. The library's `run` lends it one more, which spins whenever its query has
 * no task for it, and so takes a core from the queries beside it.
 */
export async function runInBackground(connection: DuckDBConnection, sql: string): Promise<DuckDBMaterializedResult> {
  const statement = await connection.prepare(sql);
  try {
    const pending = statement.start();
    await waitFor(pending);
    return (await pending.getResult()) as DuckDBMaterializedResult;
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
    if (message) {
      // Until then the connection takes no other statement.
      pending.closeSync();
      throw new Error(message);
    }
    // A query is also called ready while one of its tasks waits for another. The library's thread then sees it through.
    if (state === bindings.PendingState.ERROR || state === bindings.PendingState.RESULT_READY) return;
    await sleep(Math.min(LONGEST_PAUSE_MS, 1 + polls / 8));
  }
}
