import { unlessFaulty } from '../base/errors.ts';
import { type BuiltNode, isHistory, type Node, sourcesAmong } from '../compile/manifest.ts';
import { unlessSqlError } from '../engine/engine.ts';
import { readBranches } from '../store/versions/branch.ts';
import type { Delivery } from '../store/versions/deliveries.ts';
import { labelOfTable, type Version } from '../store/versions/version.ts';
import { Inputs } from '../workspace/inputs.ts';
import { findRawFiles } from '../workspace/raw-files.ts';
import { State } from '../workspace/state.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { Erasure } from './erasure.ts';

/** A place that still has erased rows, and that no build or vacuum will clear. */
export interface Copy {
  readonly kind: 'branch' | 'raw file' | 'snapshot' | 'kept source' | 'orphan';
  readonly name: string;
  /** False where the condition could not be tested, as it names a column that is not there. */
  readonly certain: boolean;
}

/** `touched` are a kept source's deliveries with such rows. Their files have them even after an earlier erasure. */
export async function findCopies(
  erasure: Erasure,
  node: BuiltNode | undefined,
  touched: readonly Delivery[],
  workspace: Workspace,
): Promise<Copy[]> {
  const { graph, warehouse } = workspace;
  const copies: Copy[] = [];
  const look = async (kind: Copy['kind'], name: string, rows: () => Promise<string | undefined>): Promise<void> => {
    const hasAny = async (): Promise<boolean> => {
      const from = await rows();
      return from !== undefined && (await erasure.session.job(`select 1 from ${from} limit 1`)).length > 0;
    };
    const found = await hasAny().catch(unlessSqlError).catch(unlessFaulty);
    if (found !== false) copies.push({ kind, name, certain: found === true });
  };
  const inVersion = async (version: Version | undefined): Promise<string | undefined> => version && erasure.in(version);

  for (const name of (await readBranches(warehouse.storage)).keys())
    await look('branch', name, async () =>
      inVersion(await (await warehouse.branchCatalog(name)).table(erasure.table).current()),
    );
  if (!node) return copies;

  const above = graph.withAncestors([node]);
  const related = [...new Set([...above, ...graph.withDescendants([node])])];
  const state = await new State(workspace, await findRawFiles(workspace)).load(related);
  for (const other of related.filter(isHistory).filter((each) => each !== node))
    await look(other.type === 'kept' ? 'kept source' : 'snapshot', other.name, () => inVersion(state.current(other)));
  for (const orphan of await orphansBelow(related, state))
    await look('orphan', labelOfTable(orphan), () => inVersion(orphan));

  const inputs = new Inputs(state, () => undefined);
  for (const source of sourcesAmong(above)) {
    for (const file of state.raw?.of(source) ?? []) {
      if (touched.some(({ hash }) => hash === file.hash))
        copies.push({ kind: 'raw file', name: file.path, certain: true });
      else
        await look('raw file', file.path, async () => {
          const slices = new Map([[source.id, { rawFiles: [file] }]]);
          const [binding] = (await inputs.bind({ dependsOn: [], raw: source }, 'duckdb', slices)).bindings;
          return binding && erasure.among(binding.rows);
        });
    }
  }
  return copies;
}

/** The tables with no model that were built from these nodes, or from another such table. */
async function orphansBelow(nodes: readonly Node[], state: State): Promise<Version[]> {
  const catalog = await state.workspace.warehouse.catalog();
  const orphans = await Promise.all((await state.orphans()).map((table) => catalog.table(table).current()));
  const names = new Set(nodes.map(({ name }) => name));
  const found = new Set<Version>();
  for (let before = -1; before < found.size;) {
    before = found.size;
    for (const orphan of orphans) {
      const inputs = Object.keys({ ...orphan?.built?.tables, ...orphan?.built?.sources });
      if (!orphan || !inputs.some((id) => names.has(id.slice(id.indexOf('.') + 1)))) continue;
      names.add(orphan.name);
      found.add(orphan);
    }
  }
  return [...found];
}
