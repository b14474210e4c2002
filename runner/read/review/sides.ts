import { Failure } from '../../base/errors.ts';
import { isView } from '../../compile/manifest.ts';
import type { Binding } from '../../engine/engine.ts';
import type { Catalog, PublishedView } from '../../store/versions/catalog.ts';
import type { TableName, Version } from '../../store/versions/version.ts';
import { asPublished } from '../../workspace/published.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import { bindPublished } from '../bindings.ts';

/** What a model's name stands for on main or on a branch: a table or a view. */
export interface Side extends TableName {
  readonly catalog: Catalog;
  readonly table?: Version;
  readonly view?: PublishedView;
}

/** A model that has changed its layer is still the same model, so `layer` is only where to look first. */
export async function findSide(catalog: Catalog, { layer, name }: TableName): Promise<Side | undefined> {
  const listing = catalog.listings.get(name);
  if (listing?.view) return { catalog, layer: listing.layer, name, view: listing.view };
  const table = await catalog.table({ layer, name }).current();
  const moved = table ? undefined : (await catalog.tables()).find((each) => each.name === name);
  const found = table ?? (moved && (await catalog.table(moved).current()));
  return found && { catalog, layer: found.layer, name, table: found };
}

/** All that a side's view reads as it was published, and last the view itself. */
export async function bindView({ catalog, layer, name }: Side, project: Workspace): Promise<readonly Binding[]> {
  const { graph } = (await asPublished(project, catalog.listings, { isLive: () => false })).workspace;
  const node = graph.nodes.filter(isView).find((each) => each.layer === layer && each.name === name);
  if (!node) throw new Failure({ message: 'it reads itself by way of other views' });
  const versionOf = async (table: TableName): Promise<Version | undefined> => (await findSide(catalog, table))?.table;
  return (await bindPublished(node, { ...project, graph }, versionOf, () => undefined)).bindings;
}
