import type { Problem } from '../base/errors.ts';
import { listSome } from '../base/format.ts';
import { digestOf } from '../base/hash.ts';
import { isBuilt, isView, labelOf, type ModelNode, type Node, type Sql } from '../compile/manifest.ts';
import { Graph } from '../graph/graph.ts';
import type { Listing } from '../store/versions/catalog.ts';
import { essenceOf } from '../sql/essence.ts';
import { gaveWayToUnlistedView } from '../store/format-1.ts';
import type { PublishedView } from '../store/versions/catalog.ts';
import { labelOfTable, type TableName } from '../store/versions/version.ts';
import { blanksIn, fillIn } from './view-secrets.ts';
import type { Workspace } from './workspace.ts';

export interface Published {
  readonly workspace: Workspace;
  /** About the models that readers have otherwise than the project defines them, by their ids. */
  readonly warnings: ReadonlyMap<string, Problem>;
}

interface Choices {
  /** Picks the models that are to stay as the project has them. */
  readonly isLive?: (node: ModelNode) => boolean;
  /** Tables that are to have a node, whether or not the project has their models. */
  readonly tables?: readonly TableName[];
}

/**
 * The project with the views that the journal lists, so that neither an edit which has not passed nor another checkout
 * changes anything for readers. A view that was never published is the project's own, and so by default is one that
 * reads vars when the command sets some.
 */
export async function asPublished(
  project: Workspace,
  listings: ReadonlyMap<string, Listing>,
  choices: Choices = {},
): Promise<Published> {
  const { isLive = (node) => project.varsGiven && isView(node) && node.vars.length > 0, tables = [] } = choices;
  const nodes = new Map<string, Node>(project.graph.nodes.map((node) => [node.id, node]));
  const ids = new Map(project.graph.nodes.filter(isBuilt).map((node) => [labelOf(node), node.id]));
  const warnings = new Map<string, Problem>();

  const asListed = (node: ModelNode, view: PublishedView | undefined): ModelNode => {
    const plain = { ...node, incremental: undefined, contract: false };
    if (!view) return { ...plain, materialized: 'table', dependsOn: [] };
    const sql = (text = ''): Sql => ({ text: fillIn(text), file: node.place.file, lines: [] });
    const lacking = view.dependsOn.find(({ id }) => id.startsWith('source.') && !nodes.has(id));
    const unreadable = !isAsPublished(view)
      ? {
          message: `${labelOf(node)} was published with another ${listSome(blanksIn(view.sql))} in the environment`,
          hint: 'Set it as it was then.',
        }
      : lacking && {
          message: `${labelOf(node)} reads ${lacking.id}, which the project does not declare`,
          hint: '`taxi compile` checks the project.',
        };
    const dependsOn = view.dependsOn.map((input) => (input.id.startsWith('source.') ? input.id : idOf(input)));
    const queries = { sql: sql(view.sql), duckSql: sql(view.duckSql ?? view.sql), environment: blanksIn(view.sql) };
    return { ...plain, ...queries, materialized: 'view', dependsOn, unreadable };
  };
  /** The id of the node for a published name, which is added if the project has none in that layer. */
  const idOf = (table: TableName): string => {
    const known = ids.get(labelOfTable(table));
    if (known !== undefined) return known;
    const [node, listing] = [standInFor(table), listings.get(table.name)];
    ids.set(labelOfTable(table), node.id);
    nodes.set(node.id, asListed(node, listing?.layer === table.layer ? listing.view : undefined));
    return node.id;
  };

  for (const node of project.manifest.nodes.filter(isBuilt)) {
    const view = listings.get(node.name)?.view;
    if (node.type !== 'model') {
      // A seed that is to take the name of a view has not done so yet.
      if (view) ids.delete(labelOf(node));
    } else if (isLive(node) || (view && isView(node) && view.fingerprint === viewFingerprint(node.duckSql.text)))
      continue;
    else if (
      view &&
      isView(node) &&
      !isAsPublished(view) &&
      (view.template ?? digestOf(node.template)) === digestOf(node.template)
    ) {
      const message = `${labelOf(node)} is read with another ${listSome(blanksIn(view.sql))} than it was published with`;
      warnings.set(node.id, { message, place: node.place });
    } else if (view || (isView(node) && (await isStillATable(node, project)))) {
      nodes.set(node.id, asListed(node, view));
      const message = `${labelOf(node)} is read as it was last published, without the changes to it since`;
      warnings.set(node.id, { message, place: node.place, hint: '`taxi run` or `taxi build` publishes them.' });
    }
  }
  for (const [name, { layer, view }] of listings) if (view) idOf({ layer, name });
  tables.forEach(idOf);
  if (warnings.size === 0 && nodes.size === project.graph.nodes.length) return { workspace: project, warnings };
  // Views of several runs can read each other in a circle.
  const cycles: Problem[] = [];
  const graph = new Graph([...nodes.values()], cycles);
  return cycles.length > 0
    ? { workspace: project, warnings: new Map() }
    : { workspace: { ...project, graph }, warnings };
}

export function viewFingerprint(duckSql: string): string {
  return digestOf(essenceOf(duckSql, 'duckdb'));
}

/** Whether a node stands for something published that the project does not have. */
export function isStandIn({ id }: Node): boolean {
  return id.startsWith('published.');
}

/** Whether the environment has the values that a view took from it. */
function isAsPublished({ sql, duckSql = sql, fingerprint }: PublishedView): boolean {
  return duckSql !== undefined && (blanksIn(duckSql).length === 0 || viewFingerprint(fillIn(duckSql)) === fingerprint);
}

async function isStillATable(node: ModelNode, { warehouse }: Workspace): Promise<boolean> {
  const table = await (await warehouse.catalog()).table(node).current();
  return table?.built !== undefined && !(await gaveWayToUnlistedView(warehouse, table));
}

function standInFor({ layer, name }: TableName): ModelNode {
  const [id, sql] = [`published.${layer}.${name}`, { text: '', file: '', lines: [] }];
  const description = "It is published, but this project's files do not have it.";
  const none = {
    tags: [],
    columns: [],
    dependsOn: [],
    vars: [],
    environment: [],
    exportCsv: false,
    helper: false,
    contract: false,
  };
  const query = {
    template: '',
    sql,
    duckSql: sql,
    materialized: 'table',
    layout: { partitionBy: [], sortBy: [] },
  } as const;
  return {
    type: 'model',
    id,
    name,
    layer,
    description,
    relation: { schema: layer, name },
    folders: [layer],
    place: { file: `${layer}.${name}` },
    ...none,
    ...query,
  };
}
