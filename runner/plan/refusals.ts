import pLimit from 'p-limit';
import { Failure, type Problem, UsageError } from '../base/errors.ts';
import { listSome, plural } from '../base/format.ts';
import { settleAll } from '../base/promises.ts';
import { type BuiltNode, isBuilt, isView, labelOf, type Node, type SourceNode } from '../compile/manifest.ts';
import { describeUnclaimed, matcherOf } from '../sources/find/discover.ts';
import { fetchAt } from '../sources/find/fetches.ts';
import { isKeptInput } from '../store/versions/deliveries.ts';
import { currentTables } from '../store/versions/find.ts';
import type { State } from '../workspace/state.ts';
import type { Analysis } from './analysis.ts';
import { CHECKS_AT_ONCE, type KnownColumns } from './analysis.ts';
import { mayChange, mayReshape, type Plan, type PlanOptions } from './plan.ts';
import { findForgetting, findUsurpers } from './histories.ts';

/** Throws all that should stop a run before it builds anything. */
export async function checkPlan(
  { steps }: Plan,
  options: PlanOptions,
  state: State,
  analysis: Analysis,
): Promise<void> {
  const nodes = steps.map((step) => step.node).filter((node) => !isView(node));
  const generated = state.workspace.target.generate !== undefined;
  const loaders = nodes.filter((node) => needsItsFiles(node, state));
  const computed = new Set(steps.flatMap(({ node, decision }) => (decision.action === 'compute' ? [node] : [])));
  const mustRead = (node: BuiltNode): boolean => computed.has(node) || state.sourcesAway(node).length === 0;
  const mixing = await findMixing(nodes, state);
  const removals =
    options.allowRemovals || generated
      ? []
      : [...findForgetting(nodes, state), ...(await findRemovals(loaders, state))];
  const problems =
    [mixing, removals, findMissingSources(loaders.filter(mustRead), state)].find((found) => found.length > 0) ?? [];

  problems.push(
    ...(await findUsurpers(
      steps.map(({ node }) => node),
      state,
    )),
  );

  const changing = new Set<Node>(steps.filter(mayChange).map((step) => step.node));
  const known: KnownColumns = (node) => (changing.has(node) ? undefined : state.current(node)?.columns);
  const reshaped = steps.filter(mayReshape).map((step) => step.node);
  const unproven = state.workspace.graph.withDescendants(reshaped);
  const prove = async (node: BuiltNode): Promise<readonly Problem[]> => {
    if (node.type !== 'model' || !unproven.has(node) || !changing.has(node)) return [];
    // SQL that does not bind fails its own model when its turn comes, and other branches go on.
    return analysis.crossings(node, known).catch((error: unknown) => {
      if (error instanceof Failure) return [];
      throw error;
    });
  };
  const limit = pLimit(CHECKS_AT_ONCE);
  problems.push(...(await settleAll(steps.map(({ node }) => limit(prove, node)))).flat());
  if (problems.length > 0) throw new UsageError(problems);
}

/** A kept source does without them, once it has rows to go on from. */
function needsItsFiles(node: BuiltNode, state: State): boolean {
  return node.type !== 'kept' || (!state.current(node) && node.initialHistory === undefined);
}

/** Raw files that were loaded and are now gone. A wrong folder or an unmounted disk must not empty a warehouse. */
async function findRemovals(nodes: readonly BuiltNode[], state: State): Promise<Problem[]> {
  const { raw, workspace } = state;
  if (!raw) return [];
  const hasRecord = (node: BuiltNode, { id }: SourceNode): boolean =>
    state.current(node)?.built?.sources[id] !== undefined;
  const isAnyNew = nodes.some((node) => state.sourcesRead(node).some((source) => !hasRecord(node, source)));
  const others = isAnyNew
    ? (await currentTables(await workspace.warehouse.catalog())).sort((a, b) => b.timestamp - a.timestamp)
    : [];
  /** After a source or a model is renamed, the record is the latest one that has files which the source would take. */
  const recordOf = (node: BuiltNode, source: SourceNode): [string, string][] => {
    const own = state.current(node)?.built?.sources[source.id];
    if (own) return Object.entries(own.files);
    const [rank, hashes] = [matcherOf(source.table), new Set(raw.of(source).map(({ hash }) => hash))];
    const isGone = (id: string): boolean => !workspace.graph.nodes.some((each) => each.id === id);
    const records = [state.head(node), ...others]
      .flatMap((table) => Object.entries(table?.built?.sources ?? {}))
      .filter(([, input]) => !isKeptInput(input));
    const fitting = records.map(([id, { files }]) => {
      const entries = id === source.id || isGone(id) ? Object.entries(files) : [];
      return entries.some(([path, hash]) => rank(path) < 0 && hashes.has(hash))
        ? entries
        : entries.filter(([path]) => rank(path) >= 0);
    });
    return fitting.find((entries, i) => entries.length > 0 || records[i]?.[0] === source.id) ?? [];
  };
  return nodes.flatMap((node) => {
    const sources = state.sourcesRead(node);
    let hashes: ReadonlySet<string> | undefined;
    const moved = (hash: string): boolean =>
      (hashes ??= new Set(sources.flatMap((source) => raw.of(source).map((file) => file.hash)))).has(hash);
    const gone = sources
      .filter((source) => source.table.options.files.if_gone !== 'drop' && !state.sourcesAway(node).includes(source))
      .flatMap((source) => {
        const [first] = raw.of(source);
        const whole = first && source.table.options.database && fetchAt(source.table, first.path)?.isWhole;
        return recordOf(node, source).filter(([path]) => !whole || !fetchAt(source.table, path) || path >= first.path);
      })
      .flatMap(([path, hash]) => (raw.present.has(path) || moved(hash) ? [] : [path]));
    if (gone.length === 0) return [];
    const are = gone.length === 1 ? 'is' : 'are';
    const message = `${plural(gone.length, 'file')} loaded ${node.type === 'kept' ? `as ${node.name}` : `into ${labelOf(node)}`} ${are} gone from ${raw.folder.root}: ${listSome(gone, 10)}`;
    const advice = 'Put back what is missing or check --raw. To drop the rows, run with --allow-removals.';
    const keeping =
      node.type === 'kept'
        ? 'To start from the rows that a table still has, write them to Parquet and name that as `files.initial_history`.'
        : 'If raw files are meant to expire, give the source `files.keep: latest`, and the warehouse keeps their rows.';
    return [{ message, hint: [describeUnclaimed(raw.unclaimed), advice, keeping].filter(Boolean).join('\n') }];
  });
}

/** Synthetic and real rows never share a warehouse. */
async function findMixing(nodes: readonly BuiltNode[], state: State): Promise<Problem[]> {
  const { raw, workspace } = state;
  const reads = (node: BuiltNode): boolean =>
    state.sourcesRead(node).some((source) => (node.type !== 'kept' && !raw?.away(source)) || raw?.of(source).length);
  if (!raw || !nodes.some(reads)) return [];
  const loaders = workspace.graph.nodes.filter((node) => isBuilt(node) && state.sourcesRead(node).length > 0);
  await state.load(loaders);
  if (!loaders.some((node) => state.current(node)?.built?.synthetic === !raw.synthetic)) return [];
  const kind = (synthetic: boolean): string => (synthetic ? 'synthetic' : 'real');
  return [
    {
      message: `the warehouse ${workspace.warehouse.root} holds ${kind(!raw.synthetic)} data, and the files in ${raw.folder.root} are ${kind(raw.synthetic)}`,
      hint: 'Give these files a warehouse of their own, with --warehouse or another --target.',
    },
  ];
}

/** Sources that these nodes read and that have no files where they need some. */
function findMissingSources(nodes: readonly BuiltNode[], state: State): Problem[] {
  const problems = nodes
    .flatMap((node) => state.sourcesRead(node))
    .flatMap((source) => state.raw?.missing(source) ?? []);
  return [...new Map(problems.map((problem) => [problem.message, problem])).values()];
}
