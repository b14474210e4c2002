import pLimit from 'p-limit';
import type { Value } from '../base/columns.ts';
import { Failure, problemsOf } from '../base/errors.ts';
import { compareText } from '../base/format.ts';
import { memoized } from '../base/promises.ts';
import { quoteName, quoteRelation } from '../base/sql.ts';
import { labelOf, type Node, type RelationNode } from '../compile/manifest.ts';
import type { DuckSession, Parameters } from '../engine/duckdb/session.ts';
import { Interrupted } from '../engine/engine.ts';
import { countRows, type DataFile, type Version } from '../store/versions/version.ts';
import { Inputs, type Slices } from '../workspace/inputs.ts';
import { asPublished } from '../workspace/published.ts';
import { findRawFiles, type RawFiles } from '../workspace/raw-files.ts';
import { State } from '../workspace/state.ts';
import type { Rows } from './data.ts';
import { ROWS_LEFT_OUT } from './runs.ts';
import type { SiteState } from './state.ts';

const PREVIEW_ROWS = 50;
/** Each holds one of Node's threads. A browser asks for six things at a time. */
const MOST_AT_ONCE = 8;
const MANY_FILES = 25;
const FEW_ROWS = 100_000;

export type Answer = Rows & { readonly types: readonly string[] };

export interface Asking {
  readonly slices?: Slices;
  readonly parameters?: Parameters;
  /** How long it may run. */
  readonly seconds?: number;
  readonly signal?: AbortSignal;
}

export function noAnswer(note?: string): Answer {
  return { columns: [], types: [], rows: [], note };
}

type Reader = Pick<Node, 'dependsOn'>;

/** The only place where the site reads rows. Its SQL comes from the project; a request gives only parameters. */
export class Queries {
  private raw?: Promise<RawFiles>;
  private published?: Promise<State>;
  /** By their query. They close with the engine. */
  private readonly idle = new Map<string, DuckSession[]>();
  private readonly limit = pLimit(MOST_AT_ONCE);

  constructor(
    private readonly seen: SiteState,
    private readonly onRawRead: () => void,
  ) {}

  /** Up to `most` rows, in the query's order. */
  async ask(reader: Reader, sql: string, most: number, asking: Asking = {}): Promise<Answer> {
    const { withRows } = this.seen;
    const state = await (this.published ??= this.asReadersHaveIt());
    const { workspace } = state;
    if (!withRows) return noAnswer(ROWS_LEFT_OUT);
    const unbuilt = state.tablesRead(reader).find((table) => !state.current(table));
    if (unbuilt) return noAnswer(`${labelOf(unbuilt)} has not been built yet.`);

    // A query with parameters will be asked again, and naming its tables takes longer than most such queries do.
    const idle = asking.parameters?.size ? memoized(this.idle, sql, () => []) : undefined;
    return this.limit(async () => {
      const kept = idle?.pop();
      const session = kept ?? (await workspace.duck.session());
      let isReusable = false;
      try {
        return await stoppable(session, asking, async (isStopped) => {
          if (!kept) await this.bind(session, state, reader, asking.slices, idle !== undefined);
          let answer = noAnswer();
          const rows: (readonly Value[])[] = [];
          for await (answer of session.stream(sql, asking.parameters)) if (rows.push(...answer.rows) >= most) break;
          isReusable = rows.length < most && !isStopped();
          return { ...answer, rows: rows.slice(0, most) };
        });
      } finally {
        if (isReusable && idle?.length === 0) idle.push(session);
        else await session.close();
      }
    });
  }

  /** A session that `lasts` copies small tables of many files into memory. */
  private async bind(
    session: DuckSession,
    state: State,
    reader: Reader,
    slices: Slices | undefined,
    lasts: boolean,
  ): Promise<void> {
    const withRaw = state.sourcesRead(reader).length > 0 && new State(state.workspace, await this.rawFiles());
    const inputs = new Inputs(withRaw ? await withRaw.load(state.tablesRead(reader)) : state, () => undefined);
    await session.bind((await inputs.bind(reader, 'duckdb', slices)).bindings);
    for (const table of lasts ? state.tablesRead(reader) : []) {
      const files = state.current(table)?.files ?? [];
      if (files.length < MANY_FILES || countRows(files) > FEW_ROWS) continue;
      const [name, copy] = [quoteRelation(table.relation), quoteName(`copy of ${table.id}`)];
      await session.run(
        `create temp table ${copy} as from ${name}; create or replace view ${name} as from temp.${copy}`,
      );
    }
  }

  /** Whether a text is how DuckDB spells a value of `type`, which is a name that DuckDB gave. */
  async isOfType(text: string, type: string): Promise<boolean> {
    const sql = `select try_cast($text as ${type})::varchar`;
    const { rows } = await this.ask({ dependsOn: [] }, sql, 1, { parameters: new Map([['text', text]]) });
    const spelled = rows[0]?.[0];
    const trimmed = (each: string): string => each.replace(/^(-?\d+)(?:\.0*|(\.\d*[1-9])0+)$/, '$1$2');
    return typeof spelled === 'string' && trimmed(spelled) === trimmed(text);
  }

  /** Some rows of a table, from as few of its files as will do. */
  async preview(node: RelationNode): Promise<Rows> {
    const stored = this.seen.state.current(node);
    const order = stored?.partitionBy.map((name) => `${quoteName(name)} desc`).join(', ');
    const some = `select * from ${quoteRelation(node.relation)} limit ${PREVIEW_ROWS}`;
    try {
      const isRaw = node.type === 'source' && this.seen.withRows;
      const rawFiles = isRaw
        ? (await this.rawFiles())
            .of(node)
            .toSorted((a, b) => a.bytes - b.bytes)
            .slice(0, 1)
        : undefined;
      const slices = new Map([[node.id, { files: stored && fullestFiles(stored), rawFiles }]]);
      const sql = order ? `select * from (${some}) order by ${order}` : some;
      return await this.ask({ dependsOn: [node.id] }, sql, PREVIEW_ROWS, { slices });
    } catch (error) {
      return { columns: [], rows: [], note: `No preview: ${problemsOf(error)[0]?.message}` };
    }
  }

  /** With each view as it was published. */
  private async asReadersHaveIt(): Promise<State> {
    const { workspace: project, state } = this.seen;
    const { workspace } = await asPublished(project, (await project.warehouse.catalog()).listings);
    return workspace === project ? state : new State(workspace, undefined).load(workspace.graph.nodes);
  }

  rawFiles(): Promise<RawFiles> {
    const { workspace } = this.seen;
    if (!this.raw) this.onRawRead();
    return (this.raw ??= findRawFiles(workspace, workspace.target.raw));
  }
}

/** Runs `work` until its time is up or nobody waits for it any more. */
async function stoppable<T>(
  session: DuckSession,
  { seconds, signal }: Asking,
  work: (isStopped: () => boolean) => Promise<T>,
): Promise<T> {
  let again: NodeJS.Timeout | undefined;
  const stop = (): void => {
    session.interrupt();
    // DuckDB forgets an interrupt that comes just before a statement starts.
    again ??= setInterval(() => session.interrupt(), 20);
  };
  const timer = seconds === undefined ? undefined : setTimeout(stop, seconds * 1000);
  signal?.addEventListener('abort', stop);
  try {
    if (signal?.aborted) throw new Interrupted();
    return await work(() => again !== undefined);
  } catch (error) {
    if (!(error instanceof Interrupted) || again === undefined || signal?.aborted) throw error;
    const hint = 'Let it read a table that is summed up already, or give the dashboard a longer `timeout`.';
    throw new Failure({ message: `the query was stopped at its time limit of ${seconds} s`, hint });
  } finally {
    clearTimeout(timer);
    clearInterval(again);
    signal?.removeEventListener('abort', stop);
  }
}

/** The smallest partitions often hold only strays, which would give a wrong first impression. */
function fullestFiles({ files }: Version): DataFile[] {
  let rows = 0;
  return files
    .toSorted((a, b) => b.rows - a.rows || compareText(b.path, a.path))
    .filter((file) => (rows += file.rows) - file.rows < PREVIEW_ROWS);
}
