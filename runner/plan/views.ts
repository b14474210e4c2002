import { existsSync } from 'node:fs';
import type { Problem } from '../base/errors.ts';
import { digestOf } from '../base/hash.ts';
import { isBuilt, isView, labelOf, type ModelNode, type Node } from '../compile/manifest.ts';
import { Graph } from '../graph/graph.ts';
import { essenceOf } from '../sql/essence.ts';
import type { Listing, PublishedView } from '../store/versions/catalog.ts';
import { isFromFormat1 } from '../store/versions/provenance.ts';
import type { TableName } from '../store/versions/version.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { format1Fingerprint } from '../workspace/fingerprint.ts';
import { everything, type Need } from './needs.ts';
import type { State } from '../workspace/state.ts';
import { blankOut, fillIn } from '../workspace/view-secrets.ts';

/** A view stores nothing, so all there is to do is to check its SQL when that or its inputs' columns change. */
export async function findViewNeed(node: ModelNode, state: State, fullRefresh = false): Promise<Need | undefined> {
  const { listings } = await state.workspace.warehouse.catalog();
  const listing = listings.get(node.name);
  const known = listing?.layer === node.layer && listing.view?.checked === checkedAgainst(node, state);
  if (fullRefresh) return everything('view');
  if (known) return undefined;
  return !listing && (await wasCheckedInFormat1(node, state)) ? undefined : everything('view');
}

/** Whether readers have anything else under this view's name. */
export async function isEdited(node: ModelNode, { workspace }: State): Promise<boolean> {
  const listing = (await workspace.warehouse.catalog()).listings.get(node.name);
  return listing?.layer !== node.layer || listing.view?.fingerprint !== viewFingerprint(node);
}

/** The record by which readers will know a view. */
export function toPublished(node: ModelNode, state: State): PublishedView {
  const { graph, manifest } = state.workspace;
  const stored = ({ text }: ModelNode['sql']): string => blankOut(text, Object.keys(manifest.environment));
  const [sql, duckSql] = [stored(node.sql), stored(node.duckSql)];
  return {
    fingerprint: viewFingerprint(node),
    checked: checkedAgainst(node, state),
    sql,
    duckSql: duckSql === sql ? undefined : duckSql,
    dependsOn: graph.parents(node).map(({ id, relation }) => ({ id, layer: relation.schema, name: relation.name })),
  };
}

export interface AsPublished {
  readonly workspace: Workspace;
  /** The models that the project now defines otherwise. */
  readonly edited: readonly ModelNode[];
}

/**
 * The project with its views as they were published, so that an edit which has not passed changes nothing for readers.
 * A view that was never published is the project's own, and so is any that `isLive` picks.
 */
export async function asPublished(
  workspace: Workspace,
  listings: ReadonlyMap<string, Listing>,
  isLive: (node: ModelNode) => boolean = (node) => workspace.varsGiven && isView(node) && node.vars.length > 0,
): Promise<AsPublished> {
  const nodes = new Map<string, Node>(workspace.manifest.nodes.map((node) => [node.id, node]));
  const asListed = (node: ModelNode, view: PublishedView | undefined): ModelNode => {
    const texts = view && sqlOf(view);
    if (!view || !texts) return { ...node, materialized: 'table', incremental: undefined, dependsOn: [] };
    const sql = (text: string): ModelNode['sql'] => ({ text, file: node.place.file, lines: [] });
    const dependsOn = view.dependsOn.map((input) => idOf(input, node));
    const queries = { sql: sql(texts.sql), duckSql: sql(texts.duckSql) };
    return { ...node, ...queries, materialized: 'view', incremental: undefined, contract: false, dependsOn };
  };
  // An input may since have left the project, or its layer.
  const idOf = ({ id, layer, name }: PublishedView['dependsOn'][number], like: ModelNode): string => {
    const known = nodes.get(id);
    if (id.startsWith('source.') || (known && isBuilt(known) && known.layer === layer)) return id;
    const standIn = { ...like, id: `published.${layer}.${name}`, name, layer, relation: { schema: layer, name } };
    const listing = listings.get(name);
    if (!nodes.has(standIn.id))
      nodes
        .set(standIn.id, standIn)
        .set(standIn.id, asListed(standIn, listing?.layer === layer ? listing.view : undefined));
    return standIn.id;
  };

  const edited: ModelNode[] = [];
  for (const node of workspace.manifest.nodes.filter((each) => each.type === 'model').filter((each) => !isLive(each))) {
    const view = listings.get(node.name)?.view;
    const differs = view
      ? (!isView(node) || view.fingerprint !== viewFingerprint(node)) && sqlOf(view) !== undefined
      : isView(node) && (await isStillATable(node, workspace));
    if (!differs) continue;
    nodes.set(node.id, asListed(node, view));
    edited.push(node);
  }
  if (edited.length === 0) return { workspace, edited };
  // Views of several runs can read each other in a circle.
  const cycles: Problem[] = [];
  const graph = new Graph([...nodes.values()], cycles);
  return cycles.length > 0 ? { workspace, edited: [] } : { workspace: { ...workspace, graph }, edited };
}

export function warnOfEdit(node: ModelNode): Problem {
  const message = `${labelOf(node)} is read as it was last published, without the changes to it since`;
  return { message, place: node.place, hint: '`taxi run` or `taxi build` publishes them.' };
}

/** Undefined if it took a value from the environment, and that is no longer the same. */
function sqlOf({ sql, duckSql, fingerprint }: PublishedView): { sql: string; duckSql: string } | undefined {
  if (sql === undefined) return undefined;
  const texts = { sql: fillIn(sql), duckSql: fillIn(duckSql ?? sql) };
  return fingerprintOfText(texts.duckSql) === fingerprint ? texts : undefined;
}

function viewFingerprint(node: ModelNode): string {
  return fingerprintOfText(node.duckSql.text);
}

function fingerprintOfText(duckSql: string): string {
  return digestOf(essenceOf(duckSql, 'duckdb'));
}

function checkedAgainst(node: ModelNode, state: State, fingerprint = state.fingerprint(node)): string {
  const { tables, sources, files } = state.provenance(node);
  return digestOf([
    fingerprint,
    Object.values(tables).map((each) => each.schema),
    Object.values(sources).map((each) => each.reading),
    ...(files ? [files] : []),
  ]);
}

/** Format 1 published no views, and kept in a cache what it had checked of them. */
async function wasCheckedInFormat1(node: ModelNode, state: State): Promise<boolean> {
  const checked = await state.workspace.warehouse.caches.read<string>(format1Cache(node));
  return checked !== undefined && checked === checkedAgainst(node, state, format1Fingerprint(node, state.workspace));
}

function format1Cache({ layer, name }: TableName): string {
  return `view/${layer}/${name}`;
}

async function isStillATable(node: ModelNode, { warehouse }: Workspace): Promise<boolean> {
  const built = (await (await warehouse.catalog()).table(node).current())?.built;
  if (!built || !isFromFormat1(built)) return built !== undefined;
  // When a table became a view in format 1, only its plain folder and a cache showed it.
  if (warehouse.isLocal) return existsSync(warehouse.storage.locate(`${node.layer}/${node.name}`));
  return (await warehouse.caches.read(format1Cache(node))) === undefined;
}
