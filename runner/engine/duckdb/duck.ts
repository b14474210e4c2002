import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { DuckDBInstance } from '@duckdb/node-api';
import { UsageError } from '../../base/errors.ts';
import { quoteText } from '../../base/sql.ts';
import { type Binding, type Copies, type Engine, type FileSet, Interrupted } from '../engine.ts';
import { toSqlError } from './errors.ts';
import type { DuckSession } from './session.ts';

export type DuckSettings = Readonly<Record<string, string>>;

/** In DuckDB 2.0.0, a COPY that fails while such a thread is writing for it can hang for ever. */
export const NO_ASYNC_WRITES: DuckSettings = { async_threads: '0' };

const DEFAULT_SETTINGS: DuckSettings = {
  ...NO_ASYNC_WRITES,
  autoinstall_known_extensions: 'false',
  // Keeping row order more than doubles the time of a Parquet write, and most tables have no order.
  preserve_insertion_order: 'false',
  // The operating system already caches local files; a second copy only raises peak memory.
  enable_external_file_cache: 'false',
  errors_as_json: 'true',
};

/** DuckDB 2 changed these defaults. With the earlier ones, SQL that was written for DuckDB 1 keeps its results. */
export const DUCKDB_1_SETTINGS: DuckSettings = {
  lambda_syntax: 'enable_single_arrow',
  error_on_division_by_zero: 'false',
  regex_match_operator_semantics: 'full',
  legacy_disable_null_type: 'true',
};

/** These belong to the ICU extension, which is not loaded when the others are read. No result follows the machine's. */
export const LATE_SETTINGS: DuckSettings = { timezone: 'UTC', calendar: 'gregorian' };

/**
 * The operating system already reads ahead in local files, and a query that waits for DuckDB to do so is taken for ready:
 * see background.ts. This one is late too, since it belongs to the Parquet extension.
 */
const NO_PREFETCH: DuckSettings = { disable_parquet_prefetching: 'true' };

/** Jobs run on DuckDB's own threads alone, so none of its count is left to a caller. See background.ts. */
const FIXED_SETTINGS: DuckSettings = { external_threads: '0' };
const SERIAL_SETTINGS: DuckSettings = { threads: '1', external_threads: '1', preserve_insertion_order: 'true' };

/** With DuckDB's 100 files open at a time, a batch of more days than that gets several small files for each. */
function openFiles(): DuckSettings {
  try {
    // Node has raised the limit as far as it goes. Only Linux commonly sets a low one.
    const limits = process.platform === 'linux' ? readFileSync('/proc/self/limits', 'utf8') : '';
    const limit = Number(/^Max open files +(\d+)/m.exec(limits)?.[1] ?? 10_240);
    return { partitioned_write_max_open_files: String(Math.max(100, Math.min(1000, Math.floor(limit / 32)))) };
  } catch {
    return {};
  }
}

/** One in-memory DuckDB. It starts at the first session, so a command that runs no SQL never loads it. */
export class Duck implements Engine {
  readonly dialect = 'duckdb';
  private instance?: Promise<DuckDBInstance>;
  private readonly sessions = new Set<DuckSession>();
  /** Sealed sessions that wait to be used again. */
  private readonly idle: DuckSession[] = [];
  private readonly parsed = new Map<string, unknown>();
  private twin?: Duck;
  private interrupted = false;

  /**
   * `spillFolder` is asked for when DuckDB starts; left alone, DuckDB would spill into the working folder.
   * `copy` is for a warehouse that is not on this machine. `root` is where relative paths in SQL start.
   */
  constructor(
    private readonly settings: DuckSettings = {},
    private readonly spillFolder?: () => string,
    private readonly copy?: (files: FileSet) => Promise<Copies>,
    private readonly root?: string,
    private readonly fixed = FIXED_SETTINGS,
  ) {}

  /** A second DuckDB, in which a query has one thread. Only there do `first`, `list` and the like get rows in order. */
  get serial(): Duck {
    const { settings, spillFolder, copy, root } = this;
    this.twin ??= new Duck(settings, spillFolder && (() => `${spillFolder()}-serial`), copy, root, SERIAL_SETTINGS);
    if (this.interrupted) this.twin.interrupt();
    return this.twin;
  }

  async session(bindings: readonly Binding[] = [], sealed = false): Promise<DuckSession> {
    const session = (sealed ? this.idle.pop() : undefined) ?? (await this.connect(sealed));
    try {
      this.checkInterrupt();
      await session.bind(bindings);
      return session;
    } catch (error) {
      await session.close();
      throw error;
    }
  }

  /** Told without loading DuckDB. */
  static version(): string {
    return (createRequire(import.meta.url)('@duckdb/node-bindings/package.json') as { version: string }).version;
  }

  interrupt(): void {
    this.interrupted = true;
    this.twin?.interrupt();
    for (const session of this.sessions) session.interrupt();
  }

  resume(): void {
    this.interrupted = false;
    this.twin?.resume();
    for (const session of this.idle) session.resume();
  }

  /** For long work between queries, so that it stops as they do. */
  checkInterrupt(): void {
    if (this.interrupted) throw new Interrupted();
  }

  async close(): Promise<void> {
    await this.twin?.close();
    this.idle.length = 0;
    await Promise.all([...this.sessions].map((session) => session.end()));
    const instance = await this.instance?.catch(() => undefined);
    this.instance = undefined;
    instance?.closeSync();
  }

  private async connect(sealed: boolean): Promise<DuckSession> {
    const { DuckSession } = await import('./session.ts');
    const connection = await (await (this.instance ??= this.start())).connect();
    const session: DuckSession = new DuckSession(connection, {
      another: () => this.session([], true),
      parsed: this.parsed,
      isSerial: this.fixed === SERIAL_SETTINGS,
      copy: this.copy,
      root: this.root,
      takeBack: sealed ? () => this.idle.push(session) : undefined,
      closed: () => this.sessions.delete(session),
    });
    this.sessions.add(session);
    return session;
  }

  private async start(): Promise<DuckDBInstance> {
    const { DuckDBInstance } = await import('./session.ts');
    const spill: DuckSettings = this.spillFolder ? { temp_directory: this.spillFolder() } : {};
    const given = Object.entries(this.settings);
    const lateDefaults = { ...LATE_SETTINGS, ...NO_PREFETCH };
    const isLate = ([name]: [string, string]): boolean => Object.hasOwn(lateDefaults, name.toLowerCase());
    const early = Object.fromEntries(given.filter((setting) => !isLate(setting)));
    const settings = { ...DEFAULT_SETTINGS, ...DUCKDB_1_SETTINGS, ...openFiles(), ...spill, ...early, ...this.fixed };
    const refuse = (error: unknown): never => {
      const message = `DuckDB did not start: ${toSqlError(error, '').message}`;
      throw new UsageError({ message, place: { file: 'profiles.yml' } }, { cause: error });
    };
    const instance = await DuckDBInstance.create(':memory:', settings).catch(refuse);
    const connection = await instance.connect();
    const late = [...Object.entries(lateDefaults), ...given.filter(isLate)];
    await connection
      .run(late.map(([name, value]) => `set global ${name} = ${quoteText(value)}`).join('; '))
      .finally(() => connection.closeSync())
      .catch((error: unknown) => {
        instance.closeSync();
        refuse(error);
      });
    return instance;
  }
}
