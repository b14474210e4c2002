import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Problem, problemsOf } from '../base/errors.ts';
import { digestOf } from '../base/hash.ts';
import { type BuiltNode, isBuilt, isView, type Node } from '../compile/manifest.ts';
import { sourceLine } from '../report/problems.ts';
import type { Catalog } from '../store/versions/catalog.ts';
import { currentTables } from '../store/versions/find.ts';
import { asPublished, isStandIn } from '../workspace/published.ts';
import { State } from '../workspace/state.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { ShownProblem } from './data.ts';
import { verdictsOfMain } from './main-verdicts.ts';
import { type LastResult, readRuns, type Runs } from './runs.ts';

/** The project and its warehouse as they were at one moment. Taking it reads logs and reports, and starts no engine. */
export interface SiteState {
  readonly workspace: Workspace;
  readonly state: State;
  readonly runs: Runs;
  readonly listings: Catalog['listings'];
  /** Tables whose SQL, config or parents have changed since they were built, and all below them. */
  readonly stale: ReadonlySet<Node>;
  /** Tables whose log cannot be read. */
  readonly damaged: ReadonlyMap<Node, readonly Problem[]>;
  readonly withRows: boolean;
  /** Where to look up the line that an error names. Absent while the models are those from before an edit. */
  readonly sourceRoot?: string;
}

export async function readSiteState(
  project: Workspace,
  shown: Pick<SiteState, 'withRows' | 'sourceRoot'>,
): Promise<SiteState> {
  const catalog = await project.warehouse.catalog();
  const layers = new Map(project.graph.nodes.filter(isBuilt).map(({ name, layer }) => [name, layer]));
  const published = await currentTables(catalog, (name) => layers.get(name));
  const { workspace } = await asPublished(project, catalog.listings, { isLive: () => true, tables: published });
  const state = new State(workspace, undefined);
  const tables = workspace.graph.nodes.filter(isBuilt).filter((node) => !isView(node));
  const damaged = new Map<Node, readonly Problem[]>();
  const [runs] = await Promise.all([
    readRuns(workspace.warehouse),
    ...tables.map((node) => state.load([node]).catch((error: unknown) => damaged.set(node, problemsOf(error)))),
  ]);
  const stale = new Set<Node>();
  for (const node of tables.filter((each) => !isStandIn(each))) {
    if (state.tablesRead(node).some((parent) => stale.has(parent)) || hasChanged(node, state)) stale.add(node);
  }
  const last = new Map(runs.last);
  for (const [id, result] of await verdictsOfMain(state)) {
    if (result.endedAt > (last.get(id)?.endedAt ?? 0)) last.set(id, result);
  }
  return { workspace, state, runs: { ...runs, last }, listings: catalog.listings, stale, damaged, ...shown };
}

/** Raw files are not looked at: that could mean hashing gigabytes before the first page. */
function hasChanged(node: BuiltNode, state: State): boolean {
  const built = state.current(node)?.built;
  if (!built) return true;
  const { tables } = state.provenance(node);
  return (
    built.fingerprint !== state.fingerprint(node) ||
    Object.entries(tables).some(([id, { digest }]) => built.tables[id]?.digest !== digest)
  );
}

/** Names a file of the site after something that a user named. */
export function keyOf(name: string): string {
  return `${name.replace(/\W+/g, '-').slice(0, 60)}-${digestOf(name).slice(0, 8)}`;
}

export function withCode(problems: readonly Problem[], root: string | undefined): ShownProblem[] {
  return problems.map((problem) => ({ ...problem, code: sourceLine(problem.place, root) }));
}

/** A result's errors. Their lines are those of the files as that run had them, so they go once a file has been edited. */
export function pastProblems({ errors = [], run, startedAt }: LastResult, root: string): ShownProblem[] {
  return errors.flatMap((problem) => {
    const { place } = problem;
    const stats = place && statSync(resolve(root, place.file), { throwIfNoEntry: false });
    // A file that is moved or copied here can keep the time of its last change, but not of its status.
    const edited = stats !== undefined && Math.floor(Math.max(stats.mtimeMs, stats.ctimeMs)) > startedAt;
    const [shown = problem] =
      edited && place ? [{ ...problem, place: { file: place.file } }] : withCode([problem], root);
    return { ...shown, past: { run, edited } };
  });
}
