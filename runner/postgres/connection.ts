import { createReadStream, createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import copyStreams from 'pg-copy-streams';
import { codeOf, Failure, messageOf } from '../base/errors.ts';
import { Interrupted } from '../engine/engine.ts';
import { configsFor } from './address.ts';

/** However the server or the role is set up, values are spelled in one way, and in full. */
const SETTINGS = `set client_encoding = 'UTF8'; set datestyle = 'ISO, YMD'; set intervalstyle = 'postgres';
  set timezone = 'UTC'; set extra_float_digits = 3; set bytea_output = 'hex'; set standard_conforming_strings = on`;

const CHUNK_BYTES = 1 << 20;

export const { escapeIdentifier: pgName, escapeLiteral: pgText } = pg;

export type PgRow = Readonly<Record<string, unknown>>;

/** A connection to PostgreSQL. Every error is a `Failure` that names the database, and never has its address. */
export class Connection {
  /** Rejects when the connection breaks, which a COPY under way is not always told. */
  private readonly broken: Promise<never>;
  private readonly abort = (): void => void this.client.connection.stream.destroy();

  private constructor(
    readonly name: string,
    private readonly client: pg.Client,
    private readonly signal: AbortSignal,
  ) {
    this.broken = new Promise((_, reject) => client.on('error', reject));
    this.broken.catch(() => undefined);
    signal.addEventListener('abort', this.abort);
  }

  /** Runs `work` on a connection of its own. A transaction that it has not committed is undone. */
  static async use<T>(
    name: string,
    address: string,
    signal: AbortSignal,
    work: (connection: Connection) => Promise<T>,
  ): Promise<T> {
    const faults: string[] = [];
    for (const config of configsFor(name, address)) {
      if (signal.aborted) throw new Interrupted();
      const connection = new Connection(name, new pg.Client(config), signal);
      try {
        const fault = await connection.client.connect().then(
          () => undefined,
          (error: unknown) => ({ error }),
        );
        if (!fault) return await connection.run(SETTINGS).then(() => work(connection));
        if (signal.aborted) throw new Interrupted();
        faults.push(messageOf(fault.error) || (codeOf(fault.error) ?? ''));
      } finally {
        signal.removeEventListener('abort', connection.abort);
        await Promise.race([connection.client.end(), connection.broken]).catch(() => undefined);
      }
    }
    const fault = faults.find((each) => !each.includes('does not support SSL')) ?? faults[0];
    throw new Failure({
      message: `cannot connect to database "${name}": ${fault}`,
      hint: "Check its address under the target's `databases` in profiles.yml.",
    });
  }

  /** Statements of our own. */
  async run(sql: string): Promise<void> {
    await this.guarded(this.client.query(sql));
  }

  async rows(sql: string, ...values: unknown[]): Promise<PgRow[]> {
    return (await this.guarded(this.client.query<PgRow>(sql, values))).rows;
  }

  /** Gives the number of rows that a statement changed. */
  async change(sql: string): Promise<number> {
    return (await this.guarded(this.client.query(sql))).rowCount ?? 0;
  }

  /** The columns of a query. It is refused if it is more than one statement. */
  async describe(query: string): Promise<pg.FieldDef[]> {
    const request = { text: `select * from (\n${query}\n) as described limit 0`, queryMode: 'extended' };
    return (await this.guarded(this.client.query(request))).fields;
  }

  /** Writes a query's rows to a file in COPY's text format. No line is longer than `longestLine` bytes. */
  async copyOut(query: string, path: string): Promise<{ rows: number; longestLine: number }> {
    const stream = this.client.query(copyStreams.to(`copy (${query}) to stdout`));
    let [longestLine, open] = [0, 0];
    stream.on('data', (chunk: Buffer) => {
      longestLine = Math.max(longestLine, (open += chunk.length));
      const end = chunk.lastIndexOf(10);
      if (end >= 0) open = chunk.length - end;
    });
    await this.guarded(pipeline(stream, createWriteStream(path, { highWaterMark: CHUNK_BYTES, mode: 0o600 })));
    return { rows: stream.rowCount, longestLine };
  }

  /** Adds the rows of a CSV file to a table, which is given with its list of columns. */
  async copyIn(table: string, path: string): Promise<void> {
    const stream = this.client.query(copyStreams.from(`copy ${table} from stdin (format csv)`));
    await this.guarded(pipeline(createReadStream(path, { highWaterMark: CHUNK_BYTES }), stream));
  }

  private async guarded<T>(work: Promise<T>): Promise<T> {
    try {
      return await Promise.race([work, this.broken]);
    } catch (error) {
      if (this.signal.aborted) throw new Interrupted();
      const isOfServer = error instanceof pg.DatabaseError;
      if (!isOfServer && !/^(ECONN|EPIPE|ETIMEDOUT|EHOST|ENET|ERR_S|$)/.test(codeOf(error) ?? '')) throw error;
      const isCut = !isOfServer || /^(57P|08)/.test(error.code ?? '');
      const message = `database "${this.name}": ${isCut ? 'the connection was cut: ' : ''}${messageOf(error)}`;
      const hint = isCut ? 'Try again.' : [error.detail, error.where, error.hint].filter(Boolean).join('\n');
      throw new Failure({ message, hint: hint || undefined }, { cause: error });
    }
  }
}
