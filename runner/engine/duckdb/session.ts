import { isAbsolute } from 'node:path';
import { type DuckDBConnection, type DuckDBResult, LIST, ResultReturnType, VARCHAR } from '@duckdb/node-api';
import type { Column, Row, Value } from '../../base/columns.ts';
import { quoteName, quoteRelation, subquery } from '../../base/sql.ts';
import {
  type Binding,
  byRoot,
  type Copies,
  type FileSet,
  Interrupted,
  type Session,
  SqlError,
  type WriteSpec,
  type WrittenFile,
} from '../engine.ts';
import { runInBackground, streamInBackground } from './background.ts';
import { plannedTypes, resultColumns } from './describe.ts';
import { toSqlError } from './errors.ts';
import { rewrite } from './rewrite.ts';
import { scanFiles } from './scan.ts';
import { storedColumns } from './types.ts';
import { distinctNames, type ResultTable, toTable, toValue } from './values.ts';
import { writeParquet } from './write.ts';

export { DuckDBInstance } from '@duckdb/node-api';

interface Owner {
  another(): Promise<DuckSession>;
  readonly parsed: Map<string, unknown>;
  /** Whether it has no threads of its own. */
  readonly isSerial: boolean;
  readonly copy?: (files: FileSet) => Promise<Copies>;
  /** Where relative paths start. */
  readonly root?: string;
  /** Given for a session that can be used again. */
  readonly takeBack?: () => void;
  closed(): void;
}

/** A slice of a streamed result. `types` are DuckDB's names for them. */
export interface ResultPage {
  readonly columns: readonly string[];
  readonly types: readonly string[];
  readonly rows: readonly (readonly Value[])[];
  /** Set for a statement that has no result, such as `set`. DuckDB still names a column for it. */
  readonly isVoid?: true;
}

/** The values of a statement's `$names`. They are texts, for the statement to cast. */
export type Parameters = ReadonlyMap<string, string | readonly string[] | null>;

const COLLATE = /\bcollate\b/i;
const MAY_PIVOT = /\bpivot/i;

const SMALL_BYTES = 200_000;
const QUICK_MS = 250;

let catalogsMade = 0;

export class DuckSession implements Session {
  /** The in-memory database that holds this session's views and scratch tables. */
  readonly catalog = `session_${++catalogsMade}`;
  private readonly copies: Copies[] = [];
  /** Whether any name that it binds may hold a text with a collation. */
  private collates = false;
  private isAttached = false;
  private namesMade = 0;
  /** Those that are known to be there. */
  private readonly schemas = new Set<string>();
  /** The size of the files that its names stand for. */
  boundBytes?: number;
  /** The last statement with parameters, if it was quick. */
  private quick?: string;
  private tracksProgress = false;
  private interrupted = false;
  private hasFailed = false;
  private closed = false;

  constructor(
    private readonly connection: DuckDBConnection,
    private readonly owner: Owner,
  ) {}

  /** The syntax trees that its DuckDB has given, by their SQL. */
  get parsed(): Map<string, unknown> {
    return this.owner.parsed;
  }

  /** Adds or replaces names for tables, in its own database whichever one is in use. */
  async bind(bindings: readonly Binding[]): Promise<void> {
    // Statements of our own are sent together: for a small model, each trip to DuckDB costs as much as its rows.
    const waiting = this.isAttached
      ? []
      : [`attach if not exists ':memory:' as ${this.catalog}`, `use ${this.catalog}`];
    const send = async (): Promise<void> => {
      const sql = waiting.splice(0).join(';\n');
      if (sql !== '') await this.guarded(sql, () => this.connection.run(sql));
    };
    const schemas = new Set(['main', ...this.schemas]);
    for (const { relation, rows, where, orderBy } of bindings) {
      this.boundBytes = (this.boundBytes ?? 0) + bytesOf(rows);
      if (!schemas.has(relation.schema))
        waiting.push(`create schema if not exists ${this.catalog}.${quoteName(relation.schema)}`);
      schemas.add(relation.schema);
      const query = 'sql' in rows ? rows.sql : scanFiles(await this.onThisMachine(rows));
      this.collates ||= COLLATE.test(query);
      const filtered = where === undefined ? query : `select * from ${subquery(query)} where ${where}`;
      const ordered = orderBy === undefined ? filtered : `from ${subquery(filtered)} order by ${orderBy}`;
      const name = `${this.catalog}.${quoteRelation(relation)}`;
      const create = (kind: string, options = ''): string =>
        `create or replace ${kind} ${name}${options} as ${subquery(ordered)}`;
      // A sealed session's views are planned only with its query, and not once more by themselves.
      if (this.owner.takeBack && !MAY_PIVOT.test(ordered)) {
        const view = create('view', ' with (defer_binding)');
        waiting.push('sql' in rows ? rewrite(view, this.owner.root).text : view);
        continue;
      }
      if (!('sql' in rows) && where === undefined) {
        waiting.push(create('view'));
        continue;
      }
      await send();
      await this.run(create('view')).catch((error: unknown) => {
        // DuckDB has no view whose columns depend on its rows.
        if (error instanceof SqlError && error.message.startsWith('PIVOT statements with'))
          return this.run(create('table'));
        throw error;
      });
    }
    await send();
    this.isAttached = true;
    for (const schema of schemas) this.schemas.add(schema);
  }

  /** Binds some rows to a name of its own choice, which any session can use while this one is open. */
  async name(binding: Omit<Binding, 'relation'>): Promise<string> {
    const relation = { schema: 'main', name: `__kept_${++this.namesMade}` };
    await this.bind([{ ...binding, relation }]);
    return `${this.catalog}.${quoteRelation(relation)}`;
  }

  /** Likewise puts a query's rows into a table, which lives as long as `owner` does. */
  async keep(query: string, owner: DuckSession = this): Promise<string> {
    const table = `${owner.catalog}.main.__kept_${++owner.namesMade}`;
    await this.job(`create table ${table} as ${query}`);
    return table;
  }

  async count(table: string): Promise<number> {
    return Number((await this.rows(`select count(*) as count from ${table}`))[0]?.count);
  }

  async run(sql: string): Promise<void> {
    await this.rewritten(sql, (text) => this.connection.run(text));
  }

  async rows(sql: string): Promise<Row[]> {
    return (await this.table(sql)).rows;
  }

  async job(sql: string): Promise<Row[]> {
    // Running in the background takes a second binding and some pauses, which is more than a small query costs.
    if (this.owner.isSerial || (this.boundBytes ?? Infinity) < SMALL_BYTES) return this.rows(sql);
    return toTable(await this.rewritten(sql, (text) => runInBackground(this.connection, text))).rows;
  }

  async table(sql: string): Promise<ResultTable> {
    return toTable(await this.rewritten(sql, (text) => this.connection.run(text)));
  }

  /**
   * Yields a result piece by piece, so that it need not fit in memory. The first page has no rows.
   * This is for what a person types, so its paths start at the working folder, unless it is `anchored`.
   */
  async *stream(sql: string, parameters?: Parameters, anchored = false): AsyncGenerator<ResultPage> {
    // It may drop a schema, or roll back the making of one.
    this.schemas.clear();
    const result = await this.rewritten(sql, (text) => this.start(text, parameters), anchored);
    let isDrained = false;
    try {
      const head = { columns: distinctNames(result.columnNames()), types: result.columnTypes().map(String) };
      yield { ...head, rows: [], ...(result.returnType === ResultReturnType.NOTHING && { isVoid: true }) };
      for (;;) {
        const chunk = await this.guarded(sql, () => result.fetchChunk());
        isDrained = chunk === null || chunk.rowCount === 0;
        if (!chunk || isDrained) return;
        yield { ...head, rows: chunk.getRows().map((row) => row.map(toValue)) };
      }
    } finally {
      // Closing waits for the query, which may be far from its next row.
      if (!isDrained) this.connection.interrupt();
      result.closeSync();
    }
  }

  /** The columns that a table made from this query would have. Reads no rows, unless they decide the columns. */
  async describe(sql: string): Promise<Column[]> {
    const found = await this.rewritten(sql, (text) => resultColumns(this.connection, text));
    const planned = this.collates || COLLATE.test(sql) ? await plannedTypes(this, sql) : [];
    return storedColumns(found.map((column, i) => ({ ...column, planned: planned[i] })));
  }

  write(sql: string, spec: WriteSpec): Promise<WrittenFile[]> {
    return writeParquet(this, () => this.owner.another(), sql, spec);
  }

  async trackProgress(): Promise<void> {
    if (!this.tracksProgress) await this.run('set enable_progress_bar = true; set enable_progress_bar_print = false');
    this.tracksProgress = true;
  }

  progress(): number | undefined {
    const percentage = this.closed ? -1 : this.connection.progress.percentage;
    return percentage < 0 ? undefined : percentage / 100;
  }

  interrupt(): void {
    this.interrupted = true;
    this.connection.interrupt();
  }

  /** Takes new statements again. */
  resume(): void {
    this.interrupted = false;
  }

  async close(): Promise<void> {
    const { takeBack } = this.owner;
    if (!takeBack || this.closed || this.hasFailed || this.interrupted || this.copies.length > 0) return this.end();
    [this.boundBytes, this.collates] = [undefined, false];
    takeBack();
  }

  /** Closes it for good. */
  async end(): Promise<void> {
    if (this.closed) return;
    this.closed = true;
    this.owner.closed();
    // Detaching only frees memory early; after a fatal error DuckDB refuses it, and closing still has to happen.
    await this.connection.run(`use memory; detach database if exists ${this.catalog}`).catch(() => undefined);
    this.connection.closeSync();
    for (const copies of this.copies) copies.release();
  }

  private async start(sql: string, parameters?: Parameters): Promise<DuckDBResult> {
    if (!parameters?.size) return this.connection.stream(sql);
    const statement = await this.connection.prepare(sql);
    try {
      for (let i = 1; i <= statement.parameterCount; i++) {
        const value = parameters.get(statement.parameterName(i).toLowerCase());
        if (value === null) statement.bindNull(i);
        else if (typeof value === 'string') statement.bindValue(i, value, VARCHAR);
        else if (value) statement.bindList(i, value, LIST(VARCHAR));
      }
      const started = performance.now();
      const result = await (sql === this.quick ? streamInBackground(statement, QUICK_MS / 2) : statement.stream());
      this.quick = performance.now() - started < QUICK_MS ? sql : undefined;
      return result;
    } finally {
      statement.destroySync();
    }
  }

  private async onThisMachine(set: FileSet): Promise<FileSet> {
    if (!this.owner.copy) return set;
    const roots = new Map<string, string | undefined>();
    for (const [root, files] of byRoot(set)) {
      const copies = isAbsolute(root) ? undefined : await this.owner.copy({ ...set, root, files });
      if (copies) this.copies.push(copies);
      roots.set(root, copies?.root ?? root);
    }
    return { ...set, files: set.files.map((file) => ({ ...file, root: roots.get(file.root ?? set.root) })) };
  }

  /** Runs SQL as `rewrite` has it. An error still points into `sql`. */
  private async rewritten<T>(sql: string, call: (text: string) => Promise<T>, anchored = true): Promise<T> {
    const { text, offsetOf } = rewrite(sql, anchored ? this.owner.root : undefined);
    return this.guarded(text, () => call(text)).catch((error: unknown) => {
      if (text === sql || !(error instanceof SqlError)) throw error;
      throw new SqlError(error.message, sql, error.offset && offsetOf(error.offset), error.hint);
    });
  }

  private async guarded<T>(sql: string, call: () => Promise<T>): Promise<T> {
    if (this.interrupted) throw new Interrupted();
    try {
      return await call();
    } catch (error) {
      this.hasFailed = true;
      throw this.interrupted ? new Interrupted() : toSqlError(error, sql);
    }
  }
}

/** What a query reads by itself may be of any size. */
function bytesOf(rows: Binding['rows']): number {
  if ('sql' in rows) return /\bread_\w+\(|\b(range|generate_series)\b/i.test(rows.sql) ? Infinity : 0;
  return rows.files.reduce((sum, file) => sum + (file.bytes ?? Infinity), 0);
}
