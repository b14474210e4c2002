import { existsSync } from 'node:fs';
import { type Column, typeName } from '../../base/columns.ts';
import type { Relation } from '../../base/sql.ts';
import { isBuilt, isView, labelOf, type ModelNode } from '../../compile/manifest.ts';
import type { ColumnDoc } from '../../project/project.ts';
import { scanPlainFolder } from '../../store/plain/scan.ts';
import { relationOfTable } from '../../store/versions/kept-history.ts';
import { labelOfTable } from '../../store/versions/version.ts';
import { asPublished } from '../../workspace/published.ts';
import { blankOut, blanksIn } from '../../workspace/view-secrets.ts';
import type { Workspace } from '../../workspace/workspace.ts';

export interface CatalogView {
  readonly relation: Relation;
  readonly sql: string;
  /** The nested types with an enum in them that `sql` casts to. */
  readonly enumTypes: readonly string[];
  readonly description: string;
  readonly columns: readonly ColumnDoc[];
}

export interface LeftOut {
  readonly name: string;
  readonly reason: string;
}

/** What readers have: every table with a plain folder, and then the views as they were published. */
export async function listViews(
  project: Workspace,
): Promise<{ views: CatalogView[]; leftOut: LeftOut[]; synthetic: boolean }> {
  const { warehouse } = project;
  const catalog = await warehouse.catalog();
  const { workspace } = await asPublished(project, catalog.listings, { isLive: () => false });
  const nodes = new Map(workspace.graph.nodes.filter(isBuilt).map((node) => [labelOf(node), node]));
  const views = new Map<string, CatalogView>();
  const leftOut: LeftOut[] = [];
  const add = (label: string, relation: Relation, sql: string, stored: readonly Column[] = []): void => {
    const { description = '', columns = [] } = nodes.get(label) ?? {};
    const enumTypes = stored
      .filter(({ exact }) => typeof exact === 'object')
      .map((column) => typeName(column))
      .filter((type) => type.includes('ENUM('));
    views.set(label, { relation, sql, enumTypes, description, columns });
  };

  let synthetic = false;
  for (const table of await catalog.tables()) {
    const [node, folder] = [nodes.get(labelOfTable(table)), warehouse.locationOf(table)];
    if ((node && isView(node)) || folder === undefined || !existsSync(folder)) continue;
    const current = await catalog.table(table).current();
    if (current) add(labelOfTable(table), relationOfTable(current), scanPlainFolder(folder, current), current.columns);
    synthetic ||= current?.built?.synthetic ?? false;
  }

  const whyNot = (view: ModelNode): string | undefined => {
    const absent = workspace.graph.parents(view).find((parent) => !views.has(labelOf(parent)));
    if (absent?.type === 'source')
      return `it reads the raw files of ${absent.name}, which only taxi can; make it a table`;
    if (absent) return `it reads ${labelOf(absent)}, which is not there`;
    const { text } = view.duckSql;
    const isSecret =
      blankOut(text, view.environment) !== text || blanksIn(catalog.listings.get(view.name)?.view?.sql).length > 0;
    return isSecret ? 'its SQL holds a value from the environment, which may be a secret' : view.unreadable?.message;
  };
  for (const [name, node] of nodes) {
    if (views.has(name)) continue;
    const isListedElsewhere = (catalog.listings.get(node.name)?.layer ?? node.layer) !== node.layer;
    const reason = isView(node) && !isListedElsewhere ? whyNot(node) : 'it has not been built';
    if (reason !== undefined) leftOut.push({ name, reason });
    else if (isView(node)) add(name, node.relation, node.duckSql.text);
  }
  return { views: [...views.values()], leftOut, synthetic };
}
