import { memoized } from '../../base/promises.ts';
import { isBuilt, type ModelNode, type RelationNode } from '../../compile/manifest.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import type { SourceFile } from '../../sources/find/discover.ts';
import { isNamed } from '../../sql/usage.ts';
import { type Contents, onlyIn } from '../../store/versions/version.ts';
import type { Bound, Inputs, Slice } from '../../workspace/inputs.ts';
import type { State } from '../../workspace/state.ts';
import type { Part } from '../needs.ts';
import type { ChangedRows } from './changed-rows.ts';
import { isTraced, MustRebuild, type Side, type Tracing } from './upkeep.ts';
import { type Formulas, Values } from './values.ts';

export const ON_SPARK = 'changed rows are not traced on Spark';

export interface TraceContext {
  readonly state: State;
  readonly inputs: Inputs;
  readonly changedRows: ChangedRows;
}

/** An input as it is, as it was when the model was built, or only the files that it has gained since. */
export type Time = 'now' | 'then' | 'gained';

/** Follows the rows that have changed in a model's inputs to its key. It keeps what it finds in `session`. */
export class Trace {
  private readonly relations = new Map<string, Promise<{ from: string; rows: number }>>();
  private readonly changes = new Map<string, Promise<string>>();
  private readonly bounds: Bound[] = [];
  /** For each link: the values of the rows that changed on its inner side. */
  readonly linked: Values[] = [];

  constructor(
    private readonly node: ModelNode,
    private readonly tracing: Tracing,
    private readonly scope: Part,
    readonly session: DuckSession,
    private readonly context: TraceContext,
  ) {}

  /** The rows with a key that changed in these inputs, or that are joined to rows which did. */
  async follow(changed: readonly string[]): Promise<Formulas[]> {
    const { reads, key, links } = this.tracing;
    const untraced = changed.find((id) => !isTraced(id, this.tracing));
    if (untraced !== undefined) throw new MustRebuild(`a change to ${this.inputOf(untraced).name} can reach any row`);
    if (this.context.state.workspace.engine.dialect === 'spark') throw new MustRebuild(ON_SPARK);
    if (this.context.state.orders.isNeededBy(this.node)) throw new MustRebuild('it depends on the order of its input');

    const marks = new Map<number, string[]>();
    const rowsOf = async (side: Side): Promise<Formulas[]> => {
      const found = [];
      for (const { read, formulas } of side) {
        const [id = '', marked] = [reads[read], marks.get(read)];
        if (changed.includes(id)) found.push({ from: await this.changedIn(id), formulas });
        if (marked)
          found.push({ from: `${(await this.relation(id, 'now')).from} where ${marked.join(' or ')}`, formulas });
      }
      return found;
    };
    for (const [i, { inner, outer, types }] of [...links.entries()].reverse()) {
      const rows = await rowsOf(inner);
      const values = rows.length > 0 ? (this.linked[i] = await Values.of(rows, types, this.session)) : undefined;
      for (const { read, formulas } of values?.count ? outer : [])
        memoized(marks, read, () => []).push(values?.heldBy(formulas) ?? '');
    }
    return rowsOf(key);
  }

  /** The rows of an input, as SQL that can follow FROM. */
  relation(id: string, time: Time): Promise<{ from: string; rows: number }> {
    const when = time === 'then' && !this.scope.changed.includes(id) ? 'now' : time;
    return memoized(this.relations, `${when} ${id}`, async () => {
      const slices = new Map([[id, await this.sliceOf(id, when)]]);
      const bound = await this.context.inputs.bind({ dependsOn: [id] }, 'duckdb', slices);
      this.bounds.push(bound);
      return { from: await this.session.name(bound.bindings.at(-1) ?? { rows: { sql: '' } }), rows: bound.rows };
    });
  }

  /** The files of an input. */
  async sliceOf(id: string, time: Time): Promise<Slice> {
    const [input, { state }] = [this.inputOf(id), this.context];
    if (time === 'now') return {};
    // Its files may differ all the same, in columns that the model does not read.
    if (!this.scope.changed.includes(id)) return time === 'then' ? {} : { files: [], rawFiles: [] };
    if (input.type === 'source') {
      const [was, files] = [this.scope.before.sources[id]?.files ?? {}, state.raw?.of(input) ?? []];
      const isOld = (file: SourceFile): boolean => was[file.path] === file.hash;
      if (files.filter(isOld).length < Object.keys(was).length)
        throw new MustRebuild(`the rows that a raw file of ${input.name} had are gone`);
      return { rawFiles: files.filter((file) => isOld(file) === (time === 'then')) };
    }
    const { earlier, now } = await this.versionsOf(id);
    return { files: time === 'then' ? earlier.files : onlyIn(now.files, earlier.files) };
  }

  /** Whether an input still has all the files that it had. */
  async hasOnlyGained(id: string): Promise<boolean> {
    if (this.inputOf(id).type === 'source') return (await this.sliceOf(id, 'gained')).rawFiles !== undefined;
    const { earlier, now } = await this.versionsOf(id);
    return onlyIn(earlier.files, now.files).length === 0;
  }

  /** Refuses what was found if a raw file has changed since it was hashed. */
  async confirm(): Promise<void> {
    for (const bound of this.bounds) await bound.confirm();
  }

  /** The columns of an input that the model may use. */
  namesOf<T extends { readonly name: string }>(columns: readonly T[]): readonly T[] {
    const names = this.tracing.names && new Set(this.tracing.names);
    const used = columns.filter(({ name }) => !names || isNamed(name, names));
    return used.length > 0 ? used : columns;
  }

  private changedIn(id: string): Promise<string> {
    return memoized(this.changes, id, async () => {
      if (this.inputOf(id).type === 'source') return (await this.relation(id, 'gained')).from;
      const { earlier, now } = await this.versionsOf(id);
      return this.context.changedRows.between(earlier, now, this.namesOf(now.columns), this.session);
    });
  }

  private async versionsOf(id: string): Promise<{ earlier: Contents; now: Contents }> {
    const [input, was, { state }] = [this.inputOf(id), this.scope.before.tables[id], this.context];
    const now = state.current(input);
    const earlier = was && isBuilt(input) ? await state.earlier(input, was) : undefined;
    if (!now || !earlier || (await state.lost({ ...earlier, files: onlyIn(earlier.files, now.files) })).length > 0)
      throw new MustRebuild(`the history to tell what changed in ${input.name} is gone`);
    return { earlier, now };
  }

  private inputOf(id: string): RelationNode {
    return this.context.state.workspace.graph.relation(id);
  }
}
