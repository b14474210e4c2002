import { type DataTestNode, isBuilt, isView, type Node } from '../../compile/manifest.ts';
import { Analysis } from '../../plan/analysis.ts';
import type { Plan } from '../../plan/plan.ts';
import { BranchCatalog } from '../../store/versions/branch.ts';
import type { Catalog } from '../../store/versions/catalog.ts';
import { asPublished } from '../../workspace/published.ts';
import { findRawFiles } from '../../workspace/raw-files.ts';
import { State } from '../../workspace/state.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import { newRunContext, type RunContext } from '../context.ts';
import type { Staging } from './staging.ts';

/**
 * The warehouse as readers would have it, where what is held back or was not selected stays as published, views too.
 * `due` are the blocking tests that have not seen their tables in that mix.
 */
export async function findFinalMix(
  { plan, staging }: { readonly plan: Plan; readonly staging: Staging },
  context: RunContext,
): Promise<{ final: RunContext; due: DataTestNode[] }> {
  const catalog = await context.workspace.warehouse.catalog();
  const { listings } = catalog;
  const { workspace } = await asPublished(context.workspace, listings, { isLive: (node) => staging.willPublish(node) });
  const { graph } = workspace;
  const meetsMain = (test: DataTestNode): boolean => {
    if (!isCatchingUp(catalog) || staging.isTested(test)) return false;
    const own = graph.inputs(test).flatMap((input) => (isBuilt(input) ? [catalog.state.values.has(input.name)] : []));
    return own.includes(true) && own.includes(false);
  };
  const unseen = plan.blocking.filter((test) => staging.needsAnotherLook(test, graph) || meetsMain(test));
  const final = await contextFor(new Set(unseen.flatMap((test) => graph.inputs(test))), workspace, staging, context);

  // A test of something that readers will not have says nothing about what they will.
  const changing = new Set(plan.steps.filter(({ need }) => need).map(({ node }) => node.id));
  const isThere = (input: Node): boolean => {
    if (input.type === 'source') return !final.state.raw?.away(input);
    if (!isBuilt(input)) return true;
    if (!isView(input)) return final.state.current(input) !== undefined;
    return !changing.has(input.id) || listings.has(input.name) || staging.willPublish(input);
  };
  return { final, due: unseen.filter((test) => graph.inputs(test).every(isThere)) };
}

/** Whether this is a branch whose run moves it on to a newer main. */
export function isCatchingUp(catalog: Catalog): catalog is BranchCatalog {
  if (!(catalog instanceof BranchCatalog)) return false;
  const base = catalog.state.last?.note?.main;
  return base !== undefined && base !== catalog.main.state.number;
}

/** A view's published SQL may read tables and sources that the run had no reason to look at. */
async function contextFor(
  inputs: ReadonlySet<Node>,
  workspace: Workspace,
  staging: Staging,
  context: RunContext,
): Promise<RunContext> {
  const lacksRaw = !context.state.raw && [...inputs].some(({ type }) => type === 'source');
  if (workspace === context.workspace && !lacksRaw) {
    await context.state.load(inputs);
    return context;
  }
  const raw = lacksRaw ? await findRawFiles(workspace) : context.state.raw;
  const staged = [...inputs].flatMap((node) => {
    const version = staging.willPublish(node) && context.state.current(node);
    return version ? [[node.id, version] as const] : [];
  });
  const state = await new State(workspace, raw, new Map(staged)).load(inputs);
  return newRunContext(state, new Analysis(workspace), context.listener);
}
