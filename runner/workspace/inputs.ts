import { emptySelect } from '../base/columns.ts';
import { Failure, type Problem, UsageError } from '../base/errors.ts';
import { hashFile } from '../base/hash.ts';
import { memoized } from '../base/promises.ts';
import { type Dialect, subquery } from '../base/sql.ts';
import { isView, labelOf, type Node, type SourceNode } from '../compile/manifest.ts';
import { type Binding, Interrupted } from '../engine/engine.ts';
import { isS3 } from '../s3/address.ts';
import { quarantines, sourceColumns } from '../sources/declare/spec.ts';
import { SourceWatch } from '../sources/drift/source-watch.ts';
import type { SourceFile } from '../sources/find/discover.ts';
import type { RawFolder } from '../sources/find/raw-folder.ts';
import { readSourceFile, type SourceRows } from '../sources/read.ts';
import { loadedFile, type LoadedFile, type Remarks } from '../store/remarks.ts';
import { countRows, type DataFile } from '../store/versions/version.ts';
import { LoadTimes } from './load-times.ts';
import { changedMeanwhile } from './named-files.ts';
import type { Reader, State } from './state.ts';

/** Rows of a raw file that were set aside because they could not be read. */
export interface Quarantined {
  readonly source: string;
  readonly file: string;
  readonly rows: number;
  readonly path: string;
}

interface SourceRead extends SourceRows {
  readonly bindings?: readonly Binding[];
}

/** A raw file as prepared for one engine, and how many queries may still read it. */
interface Prepared {
  readonly read: Promise<SourceRead>;
  users: number;
}

/** The part of an input that a query is to see: of a table's `files` or a source's `rawFiles`, the `rows` that meet `where`. */
export interface Slice {
  readonly files?: readonly DataFile[];
  readonly rawFiles?: readonly SourceFile[];
  readonly where?: string;
  readonly rows?: number;
  /** In DuckDB, a table that already has those rows. */
  readonly table?: string;
}

/** By the input's id. */
export type Slices = ReadonlyMap<string, Slice>;

/** The names that one query needs. */
export interface Bound {
  readonly bindings: readonly Binding[];
  readonly rows: number;
  /** Refuses what was read if a raw file has changed since it was hashed. */
  confirm(): Promise<void>;
  /** Finds the raw file and value behind an error, where one is to blame. */
  explain(error: unknown): Promise<unknown>;
  /** Lets go of local copies of raw files, so that a long history in a bucket need not fit on the disk. */
  release(): void;
}

/** Gives queries their inputs. A raw file is prepared once a command, however many queries read it. */
export class Inputs {
  private readonly setAside = new Map<string, () => Quarantined>();
  private readonly reads = new Map<string, Prepared>();
  private readonly watches = new Map<string, SourceWatch>();
  private readonly reported = new Set<string>();
  readonly loadTimes: LoadTimes;

  constructor(
    readonly state: State,
    private readonly warn: (problem: Problem) => void,
  ) {
    this.loadTimes = new LoadTimes(state);
  }

  /** The rows that were set aside from the raw files which this command read, or whose rows it took over. */
  quarantined(): Quarantined[] {
    return [...this.setAside.values()].map((describe) => describe());
  }

  /** Tells the remarks about a table's raw files, or about those at `paths`, as if they had been read. */
  async recall(node: Node, paths?: readonly string[]): Promise<void> {
    const { state } = this;
    const { warehouse, engine } = state.workspace;
    for (const source of node.type === 'kept' ? [] : state.sourcesRead(node)) {
      for (const file of (state.raw?.of(source) ?? []).filter(({ path }) => paths?.includes(path) ?? true)) {
        const loaded = loadedFile(source.id, state.sourceInput(source), file.path);
        const kept = await warehouse.remarks.read(loaded);
        if (kept) this.tell(loaded, kept);
        else if (await this.isOnRecord(source, loaded))
          await this.use(
            { dependsOn: [source.id] },
            engine.dialect,
            async () => undefined,
            new Map([[source.id, { rawFiles: [file] }]]),
          );
      }
    }
  }

  /** Runs `work` on the names that a query needs. An error names the raw file and value behind it, if one is to blame. */
  async use<T>(reader: Reader, dialect: Dialect, work: (bound: Bound) => Promise<T>, slices?: Slices): Promise<T> {
    const bound = await this.bind(reader, dialect, slices);
    const result = await work(bound).catch(async (error: unknown) => Promise.reject(await bound.explain(error)));
    await bound.confirm();
    bound.release();
    return result;
  }

  async bind(reader: Reader, dialect: Dialect, slices?: Slices): Promise<Bound> {
    const { graph, warehouse } = this.state.workspace;
    const bindings: Binding[] = [];
    const reads: SourceRead[] = [];
    const releases: (() => void)[] = [];
    const rawFiles: SourceFile[] = [];

    let rows = 0;
    for (const input of reader.raw ? [reader.raw] : graph.inputs(reader)) {
      const [{ relation }, slice] = [input, slices?.get(input.id)];
      if (isView(input)) {
        if (input.unreadable) throw new Failure(input.unreadable);
        bindings.push({ relation, rows: { sql: (dialect === 'duckdb' ? input.duckSql : input.sql).text } });
      } else if (slice?.table !== undefined) {
        bindings.push({ relation, rows: { sql: `from ${slice.table}` } });
        rows += slice.rows ?? 0;
      } else if (input.type === 'source') {
        const files = slice?.rawFiles ?? this.state.raw?.of(input) ?? [];
        const own = await this.readSource(input, files, dialect, releases);
        for (const file of files) rawFiles.push(file);
        bindings.push(...own.flatMap((read) => read.bindings ?? []));
        const union = own.map((read) => subquery(read.sql)).join(' union all ');
        bindings.push({
          relation,
          rows: { sql: union || emptySelect(sourceColumns(input.table), dialect) },
          where: slice?.where,
        });
        reads.push(...own);
        rows += slice?.rows ?? countRows(own);
      } else {
        const contents = this.state.current(input);
        if (!contents) throw notBuilt(input);
        const files = slice?.files ?? contents.files;
        const orderBy = this.state.orders.orderToRead(input);
        bindings.push({ relation, rows: warehouse.fileSet({ ...contents, files }), where: slice?.where, orderBy });
        rows += slice?.rows ?? countRows(files);
      }
    }
    const confirm = (): Promise<void> => this.confirm(rawFiles);
    const explain = async (error: unknown): Promise<unknown> => {
      if (error instanceof Interrupted) return error;
      await confirm();
      for (const read of reads) {
        const refusal = await read.explain?.(error);
        if (refusal) return refusal;
      }
      return error;
    };
    return {
      bindings,
      rows,
      confirm,
      explain,
      release: () => releases.forEach((release) => release()),
    };
  }

  private async readSource(
    source: SourceNode,
    files: readonly SourceFile[],
    dialect: Dialect,
    releases: (() => void)[],
  ): Promise<SourceRead[]> {
    const { raw } = this.state;
    if (!raw) throw new Error('the raw folder was not read');
    const missing = raw.missing(source);
    if (missing) throw new Failure(missing);

    const reads: SourceRead[] = [];
    for (const file of files) {
      const key = JSON.stringify([source.id, file.path, file.deliveredAt, dialect]);
      const prepared = memoized(this.reads, key, () => ({
        read: this.readFile(source, file, dialect, raw.folder),
        users: 0,
      }));
      prepared.users++;
      if (dialect === 'duckdb' && isS3(raw.folder.root)) {
        releases.push(() => --prepared.users === 0 && this.reads.delete(key) && raw.folder.release(file));
      }
      reads.push(await prepared.read);
    }
    return reads;
  }

  private async readFile(source: SourceNode, file: SourceFile, dialect: Dialect, raw: RawFolder): Promise<SourceRead> {
    const { duck, engine, warehouse } = this.state.workspace;
    const ingestedAt = file.deliveredAt ?? (await this.loadTimes.of(source, file));
    const watch = memoized(
      this.watches,
      source.id,
      () =>
        new SourceWatch(source.table, this.state.raw?.of(source) ?? [], () =>
          warehouse.remarks.loadedEarlier(source.id),
        ),
    );
    const context = {
      duck,
      engine,
      raw,
      scratch: warehouse.scratch(),
      exchange: warehouse.exchange,
      ingestedAt,
      watch,
    };
    const read = dialect === 'duckdb' ? readSourceFile : (await import('../sources/cluster/read.ts')).readOnCluster;
    const done = await read(source.table, file, context).finally(() => this.confirm([file]));

    const { warnings, currencies, quarantined: bad } = done;
    const loaded = loadedFile(source.id, this.state.sourceInput(source), file.path);
    const remarks = { warnings, currencies, quarantined: bad && { rows: bad.rows, hash: await hashFile(bad.path) } };
    const isKept =
      warehouse.isWriting &&
      (warnings.length > 0 || currencies !== undefined || (await this.isOnRecord(source, loaded)));
    if (isKept) await warehouse.remarks.keep(loaded, remarks, bad?.path);
    this.tell(loaded, remarks, isKept || (await warehouse.remarks.read(loaded)) ? undefined : bad?.path);
    return done;
  }

  /** Whether even a file with nothing to tell has remarks, which then say that it has no bad rows. */
  private async isOnRecord({ table }: SourceNode, file: LoadedFile): Promise<boolean> {
    return quarantines(table) || this.state.workspace.warehouse.remarks.isShown(file);
  }

  private async confirm(files: readonly SourceFile[]): Promise<void> {
    for (const file of files.flatMap((each) => [each, ...(each.logs ?? [])]))
      if (await this.state.raw?.folder.hasChanged(file)) throw changedMeanwhile(file.path);
  }

  /** Each thing once. `path` is where the bad rows are, if the warehouse does not have them. */
  private tell(loaded: LoadedFile, { warnings, quarantined }: Remarks, path?: string): void {
    const isNew = (warning: Problem): boolean => this.reported.size < this.reported.add(JSON.stringify(warning)).size;
    warnings.filter(isNew).forEach((warning) => this.warn(warning));
    if (!quarantined) return;
    const { source, file, key } = loaded;
    const { remarks } = this.state.workspace.warehouse;
    this.setAside.set(key, () => ({ source, file, rows: quarantined.rows, path: path ?? remarks.locate(loaded) }));
  }
}

export function notBuilt(node: Node): UsageError {
  return new UsageError({
    message: `${labelOf(node)} has not been built`,
    hint: `Run \`taxi run --select ${node.name}\`, or \`taxi run\` for all.`,
  });
}
