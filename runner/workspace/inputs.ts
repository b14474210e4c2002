import { emptySelect } from '../base/columns.ts';
import { Failure, type Problem, UsageError } from '../base/errors.ts';
import { memoized } from '../base/promises.ts';
import { type Dialect, subquery } from '../base/sql.ts';
import { isView, labelOf, type Node, type SourceNode } from '../compile/manifest.ts';
import type { Binding } from '../engine/engine.ts';
import type { Slice } from '../plan/batches.ts';
import { LoadTimes } from './load-times.ts';
import type { State } from './state.ts';
import type { SourceFile } from '../sources/find/discover.ts';
import type { RawFolder } from '../sources/find/raw-folder.ts';
import { quarantinePath, readSourceFile, type SourceRows } from '../sources/read.ts';
import { quarantines, sourceColumns } from '../sources/declare/spec.ts';
import { isS3 } from '../s3/address.ts';
import { joinRemarks, type Quarantined, type Remarks } from '../store/versions/drafts.ts';
import { countRows } from '../store/versions/version.ts';

interface SourceRead extends SourceRows {
  readonly bindings?: readonly Binding[];
  readonly remarks: Remarks;
}

/** A raw file as prepared for one engine, and how many queries may still read it. */
interface Prepared {
  readonly read: Promise<SourceRead>;
  users: number;
}

/** What a query is to see in place of an input's published rows, by the input's id. */
export interface Substitutes {
  readonly slices?: ReadonlyMap<string, Slice>;
  readonly sourceFiles?: ReadonlyMap<string, readonly SourceFile[]>;
}

/** The names that one query needs. */
export interface Bound {
  readonly bindings: readonly Binding[];
  readonly rows: number;
  readonly remarks: Remarks;
  /** Finds the raw file and value behind an error, where one is to blame. */
  explain(error: unknown): Promise<unknown>;
  /** Lets go of local copies of raw files, so that a long history in a bucket need not fit on the disk. */
  release(): void;
}

/** Gives queries their inputs. A raw file is prepared once a command, however many queries read it. */
export class Inputs {
  readonly quarantined: Quarantined[] = [];
  private readonly reads = new Map<string, Prepared>();
  private readonly reported = new Set<string>();
  private readonly loadTimes: LoadTimes;

  constructor(
    private readonly state: State,
    private readonly warn: (problem: Problem) => void,
  ) {
    this.loadTimes = new LoadTimes(state);
  }

  /** Passes on what reading raw files had to tell, each thing once. */
  tell({ warnings, quarantined }: Remarks): void {
    const isNew = (remark: object): boolean => this.reported.size < this.reported.add(JSON.stringify(remark)).size;
    warnings.filter(isNew).forEach((warning) => this.warn(warning));
    this.quarantined.push(...quarantined.filter(isNew));
  }

  async bind(reader: Pick<Node, 'dependsOn'>, dialect: Dialect, substitutes: Substitutes = {}): Promise<Bound> {
    const { graph, warehouse } = this.state.workspace;
    const bindings: Binding[] = [];
    const reads: SourceRead[] = [];
    const releases: (() => void)[] = [];
    let rows = 0;
    for (const input of graph.inputs(reader)) {
      const { relation } = input;
      if (isView(input)) {
        bindings.push({ relation, rows: { sql: (dialect === 'duckdb' ? input.duckSql : input.sql).text } });
      } else if (input.type === 'source') {
        const own = await this.readSource(input, dialect, releases, substitutes.sourceFiles?.get(input.id));
        bindings.push(...own.flatMap((read) => read.bindings ?? []));
        const union = own.map((read) => subquery(read.sql)).join(' union all ');
        bindings.push({ relation, rows: { sql: union || emptySelect(sourceColumns(input.table), dialect) } });
        reads.push(...own);
      } else {
        const contents = this.state.current(input);
        if (!contents) throw notBuilt(input);
        const slice = substitutes.slices?.get(input.id);
        const files = slice?.files ?? contents.files;
        bindings.push({ relation, rows: warehouse.fileSet({ ...contents, files }), where: slice?.where });
        rows += slice?.rows ?? countRows(files);
      }
    }
    const explain = async (error: unknown): Promise<unknown> => {
      for (const read of reads) {
        const refusal = await read.explain?.(error);
        if (refusal) return refusal;
      }
      return error;
    };
    return {
      bindings,
      rows: rows + countRows(reads),
      remarks: joinRemarks(reads.map((read) => read.remarks)),
      explain,
      release: () => releases.forEach((release) => release()),
    };
  }

  private async readSource(
    source: SourceNode,
    dialect: Dialect,
    releases: (() => void)[],
    only?: readonly SourceFile[],
  ): Promise<SourceRead[]> {
    const { raw } = this.state;
    if (!raw) throw new Error('the raw folder was not read');
    const missing = raw.missing(source);
    if (missing) throw new Failure(missing);

    const reads: SourceRead[] = [];
    for (const file of only ?? raw.of(source)) {
      const key = JSON.stringify([source.id, file.path, dialect]);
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
    const folders = { scratch: warehouse.scratch(), quarantine: warehouse.quarantineFolder() };
    const ingestedAt = await this.loadTimes.of(source, file);
    const context = { duck, engine, raw, ...folders, exchange: warehouse.exchange, ingestedAt };
    const read = dialect === 'duckdb' ? readSourceFile : (await import('../sources/cluster/read.ts')).readOnCluster;
    const done = await read(source.table, file, context);

    const aside = quarantinePath(folders.quarantine, source.table, file);
    const path = quarantines(source.table) ? await warehouse.keepQuarantined(aside) : aside;
    const quarantined = done.quarantined ? [{ source: source.name, file: file.path, ...done.quarantined, path }] : [];
    const remarks = { warnings: done.warnings, quarantined };
    this.tell(remarks);
    return { ...done, remarks };
  }
}

export function notBuilt(node: Node): UsageError {
  return new UsageError({
    message: `${labelOf(node)} has not been built`,
    hint: `Run \`taxi run --select ${node.name}\`, or \`taxi run\` for all.`,
  });
}
