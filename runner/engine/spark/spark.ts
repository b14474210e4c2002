import { setMaxListeners } from 'node:events';
import { type Binding, type Engine, Interrupted, type Session } from '../engine.ts';
import type { ConnectClient } from './client.ts';
import { parseRemote, type Remote } from './remote.ts';

/** What makes Spark read shared SQL as DuckDB does. A target cannot change these, for the tables would differ. */
export const FIXED_CONF: Readonly<Record<string, string>> = {
  'spark.sql.ansi.enabled': 'true',
  'spark.sql.ansi.doubleQuotedIdentifiers': 'true',
  'spark.sql.caseSensitive': 'false',
  'spark.sql.session.timeZone': 'UTC',
  'spark.sql.timestampType': 'TIMESTAMP_NTZ',
  // Spark would otherwise replace ${…} even inside a string.
  'spark.sql.variable.substitute': 'false',
  'spark.sql.parquet.outputTimestampType': 'TIMESTAMP_MICROS',
  'spark.sql.parquet.datetimeRebaseModeInRead': 'CORRECTED',
  'spark.sql.parquet.datetimeRebaseModeInWrite': 'CORRECTED',
  'spark.sql.parquet.int96RebaseModeInRead': 'CORRECTED',
};

/** A Spark cluster behind a Spark Connect server. It connects at the first session, and loads gRPC only then. */
export class Spark implements Engine {
  readonly dialect = 'spark';
  private readonly remote: Remote;
  private interruption = new AbortController();
  private client?: Promise<ConnectClient>;
  /** Executors compile a query's code once for each session, so sessions are used again. */
  private readonly idle: string[] = [];

  constructor(
    remote: string,
    private readonly conf: Readonly<Record<string, string>> = {},
  ) {
    this.remote = parseRemote(remote);
    setMaxListeners(0, this.interruption.signal);
  }

  async session(bindings: readonly Binding[] = []): Promise<Session> {
    const { signal } = this.interruption;
    if (signal.aborted) throw new Interrupted();
    const { SparkSession } = await import('./session.ts');
    const client = await (this.client ??= this.connect());
    const id = await this.takeSession(client).catch((error: unknown) => {
      throw signal.aborted ? new Interrupted() : error;
    });
    const session = new SparkSession(client, id, signal, () => this.idle.push(id));
    try {
      await session.bind(bindings);
      return session;
    } catch (error) {
      await session.close();
      throw error;
    }
  }

  interrupt(): void {
    this.interruption.abort();
  }

  resume(): void {
    if (!this.interruption.signal.aborted) return;
    this.interruption = new AbortController();
    setMaxListeners(0, this.interruption.signal);
  }

  async close(): Promise<void> {
    const client = await this.client;
    this.client = undefined;
    this.idle.length = 0;
    await client?.close();
  }

  private async connect(): Promise<ConnectClient> {
    const { ConnectClient } = await import('./client.ts');
    return new ConnectClient(this.remote, this.interruption.signal);
  }

  private async takeSession(client: ConnectClient): Promise<string> {
    for (let id; (id = this.idle.pop()) !== undefined;) if (await client.isAlive(id)) return id;
    return client.open({ ...this.conf, ...FIXED_CONF });
  }
}
