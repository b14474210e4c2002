import { castTo } from '../../base/columns.ts';
import { memoized } from '../../base/promises.ts';
import { quoteName } from '../../base/sql.ts';
import { byBytes } from '../../base/stored-values.ts';
import { guarded } from '../../plan/incremental/file-keys.ts';
import type { Time, Trace } from '../../plan/incremental/trace.ts';
import { isTraced, MustRebuild, type Side, type Tracing } from '../../plan/incremental/upkeep.ts';
import { Values } from '../../plan/incremental/values.ts';
import type { Slice, Slices } from '../../workspace/inputs.ts';

export const MOST_CHANGED = 'most rows changed';

type Excerpt = Required<Pick<Slice, 'table' | 'rows'>>;

/** The rows of a model's inputs that some keys are computed from. Each input is read once, into a table. */
export class Excerpts {
  /** For each reading of an input that leads to the key, a condition for those rows. */
  private readonly wheres = new Map<number, string>();
  private readonly made = new Map<string, Promise<Excerpt>>();

  private constructor(
    private readonly tracing: Tracing,
    private readonly trace: Trace,
  ) {}

  /** The conditions are the same at all `times`, so that rows of other keys come out the same too. */
  static async of(keys: Values, times: readonly Time[], tracing: Tracing, trace: Trace): Promise<Excerpts> {
    const excerpts = new Excerpts(tracing, trace);
    const { wheres } = excerpts;
    for (const { read, formulas } of tracing.key) wheres.set(read, keys.heldBy(formulas));
    for (const [i, { inner, outer, types }] of tracing.links.entries()) {
      // A changed row is read even if nothing matches it, so that it fails the model if it would fail a whole build.
      const rows = [trace.linked[i]?.rows ?? []].flat();
      for (const { read, formulas } of outer) {
        for (const time of times)
          rows.push({ from: (await excerpts.take(tracing.reads[read] ?? '', time, [read])).table, formulas });
      }
      const values = await Values.of(rows, types, trace.session);
      for (const { read, formulas } of inner) wheres.set(read, values.heldBy(formulas));
    }
    return excerpts;
  }

  /** An input with a reading that leads nowhere is left whole. */
  async at(time: Time): Promise<Slices> {
    const slices = new Map<string, Slice>();
    for (const id of this.tracing.reads.filter((each) => isTraced(each, this.tracing)))
      slices.set(id, await this.take(id, time));
    const rows = this.keyed().reduce((sum, id) => sum + (slices.get(id)?.rows ?? 0), 0);
    if (rows > (await this.mostRows(time))) throw new MustRebuild(MOST_CHANGED);
    return slices;
  }

  /** Whether two different old rows are equal in any of these values. */
  async hadTies(ties: Side): Promise<boolean> {
    const { session } = this.trace;
    for (const { read, formulas } of ties) {
      const id = this.tracing.reads[read] ?? '';
      const from = isTraced(id, this.tracing)
        ? (await this.take(id, 'then')).table
        : (await this.trace.relation(id, 'then')).from;
      const columns = this.trace.namesOf(await session.describe(`from ${from}`));
      const row = columns.map(({ name }) => byBytes(quoteName(name), { type: 'string' }));
      const tied = await session.job(`select 1 from ${from}
        group by (${formulas.map(guarded).join(', ')}) having count(distinct [${row.join(', ')}]) > 1 limit 1`);
      if (tied.length > 0) return true;
    }
    return false;
  }

  /** The ids of the inputs whose rows have the key. */
  private keyed(): string[] {
    return [...new Set(this.tracing.key.map(({ read }) => this.tracing.reads[read] ?? ''))];
  }

  private async mostRows(time: Time): Promise<number> {
    let rows = 0;
    for (const id of this.keyed()) rows += (await this.trace.relation(id, time)).rows;
    return rows / 2;
  }

  /** The rows that these readings of an input need, or else all its readings. A column that the model does not use is null. */
  private take(id: string, time: Time, some?: readonly number[]): Promise<Excerpt> {
    const { tracing, trace } = this;
    const reads = some ?? tracing.reads.flatMap((each, read) => (each === id ? [read] : []));
    return memoized(this.made, JSON.stringify([id, time, reads]), async () => {
      const most = this.keyed().includes(id) ? await this.mostRows(time) : Number.MAX_SAFE_INTEGER - 1;
      const { from } = await trace.relation(id, time);
      const columns = await trace.session.describe(`from ${from}`);
      const used = trace.namesOf(columns);
      const list = columns.map(
        (column) => `${used.includes(column) ? '' : `${castTo('null', column)} as `}${quoteName(column.name)}`,
      );
      const where = reads.map((read) => this.wheres.get(read)).join(' or ');
      const table = await trace.session.keep(
        `select ${list.join(', ')} from ${from} where ${where} limit ${Math.floor(most) + 1}`,
      );
      const rows = await trace.session.count(table);
      if (rows > most) throw new MustRebuild(MOST_CHANGED);
      return { table, rows };
    });
  }
}
