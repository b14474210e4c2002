import { castTo } from '../../base/columns.ts';
import { plural } from '../../base/format.ts';
import { quoteName, subquery } from '../../base/sql.ts';
import type { ModelNode } from '../../compile/manifest.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import { withSession } from '../../engine/engine.ts';
import { batchRows } from '../../plan/incremental/batches.ts';
import { ON_SPARK, Trace } from '../../plan/incremental/trace.ts';
import { type ByRows, describeUpkeep, MustRebuild } from '../../plan/incremental/upkeep.ts';
import { Values } from '../../plan/incremental/values.ts';
import type { Part } from '../../plan/needs.ts';
import { countRows, type Version } from '../../store/versions/version.ts';
import type { Slice, Slices } from '../../workspace/inputs.ts';
import type { RunContext } from '../context.ts';
import { Excerpts, MOST_CHANGED } from './excerpts.ts';
import { type Replacement, StoredRows } from './stored-rows.ts';

/** Beyond this share of a long table, matching old rows with new ones takes longer than building it. */
const LARGEST_SHARE = 1 / 5;

/** Computes the keys of a model that a change reaches, and puts those rows in the place of the ones that `base` has. */
export class Patch {
  private readonly trace: Trace;
  private rowsRead = 0;

  constructor(
    private readonly node: ModelNode,
    private readonly upkeep: ByRows,
    private readonly base: Version,
    private readonly scope: Part,
    private readonly session: DuckSession,
    private readonly context: RunContext,
  ) {
    this.trace = new Trace(node, upkeep.tracing, scope, session, context);
  }

  /** Throws `MustRebuild` where that is the only way, or the quicker one. */
  async plan(): Promise<Replacement> {
    const { node, upkeep, base, scope, session, context } = this;
    const { orders, workspace } = context.state;
    if (workspace.engine.dialect === 'spark') throw new MustRebuild(ON_SPARK);
    if (scope.lost.length + scope.lacks.length > 0) throw new MustRebuild('some of its rows are missing');
    if (orders.isKept(node) && upkeep.order === undefined)
      throw new MustRebuild('its columns do not tell the order of its rows');
    const stored = new StoredRows(base, session, context);
    const { fresh, stale, extent } = (await this.appended(stored)) ?? (await this.byKeys(stored));
    await this.trace.confirm();
    const replacement = await stored.replace(stale, fresh, { order: orders.isKept(node) ? upkeep.order : undefined });
    return { ...replacement, extent, rowsRead: this.rowsRead };
  }

  /** Where no row affects another, the rows of new files only add to the table. */
  private async appended(stored: StoredRows): Promise<Sides | undefined> {
    const { name, isExact, tracing } = this.upkeep;
    const keyed = tracing.key.map(({ read }) => tracing.reads[read] ?? '');
    if (name !== undefined || !isExact || this.context.state.orders.isNeededBy(this.node)) return undefined;
    for (const id of this.scope.changed)
      if (!keyed.includes(id) || !(await this.trace.hasOnlyGained(id))) return undefined;
    const slices = new Map<string, Slice>();
    for (const id of keyed) slices.set(id, await this.trace.sliceOf(id, 'gained'));
    const gained = countRows([...slices.values()].flatMap(({ files = [] }) => files));
    if (gained > Math.max(this.batchRows(), countRows(this.base.files))) throw new MustRebuild(MOST_CHANGED);
    return {
      fresh: await this.compute(slices),
      stale: await stored.pick((rows) => `from ${rows}`, []),
      extent: 'by row',
    };
  }

  private async byKeys(stored: StoredRows): Promise<Sides> {
    const { upkeep, session } = this;
    const { tracing, columns } = upkeep;
    const keys = await Values.of(await this.trace.follow(this.scope.changed), tracing.types, session);
    const extent = upkeep.name === undefined ? 'by row' : `${plural(keys.count, 'key')} ${describeUpkeep(upkeep)}`;
    const excerpts = await Excerpts.of(keys, columns ? ['now'] : ['now', 'then'], tracing, this.trace);
    const now = await excerpts.at('now');
    if (!columns) {
      // The old rows are computed again in order to find them, which takes a query with only one possible result.
      if (await excerpts.hadTies(upkeep.ties))
        throw new MustRebuild('it chooses among equal rows, and its columns do not hold its key');
      const [fresh, old] = [await this.compute(now), await this.compute(await excerpts.at('then'))];
      return { fresh, stale: await stored.equalTo(old, fresh), extent };
    }
    const isWanted = keys.heldBy(columns.map((name) => quoteName(name)));
    const stale = await stored.pick((rows) => `from ${rows} where ${isWanted}`, keys.count > 0 ? undefined : []);
    if ((await session.count(stale)) > Math.max(this.batchRows(), countRows(this.base.files) * LARGEST_SHARE))
      throw new MustRebuild('too many of its rows changed');
    const fresh = await this.compute(now);
    const [strays] = await session.rows(`delete from ${fresh} where not coalesce(${isWanted}, false)`);
    if (upkeep.isExact && strays?.Count !== 0)
      throw new MustRebuild('some rows came out with another key than was traced');
    return { fresh, stale, extent };
  }

  /** A table of the model's rows from these parts of its inputs. */
  private compute(slices: Slices): Promise<string> {
    const { node, base, session, context } = this;
    const list = base.columns.map((column) => `${castTo(quoteName(column.name), column)} as ${quoteName(column.name)}`);
    const query = `select ${list.join(', ')} from ${subquery(node.sql.text)}`;
    return context.inputs.use(
      node,
      'duckdb',
      ({ bindings, rows }) => {
        this.rowsRead += rows;
        return withSession(context.workspace.duck, bindings, (own) => own.keep(query, session), true);
      },
      slices,
    );
  }

  private batchRows(): number {
    return batchRows(this.context.workspace.target, 'duckdb');
  }
}

/** Tables of the rows that were computed, and of the stored ones that they replace. */
interface Sides {
  readonly fresh: string;
  readonly stale: string;
  readonly extent: string;
}
