import { digestOf } from '../base/hash.ts';
import type { ModelNode } from '../compile/manifest.ts';
import type { PublishedView } from '../store/versions/catalog.ts';
import { wasChecked } from '../workspace/migration.ts';
import { viewFingerprint } from '../workspace/published.ts';
import type { State } from '../workspace/state.ts';
import { blankOut, blanksIn } from '../workspace/view-secrets.ts';

/** A view stores nothing, so all there is to do is to check its SQL when that or its inputs' columns change. */
export async function isChecked(node: ModelNode, state: State): Promise<boolean> {
  const listing = (await state.workspace.warehouse.catalog()).listings.get(node.name);
  if (listing) return listing.layer === node.layer && listing.view?.checked === checkedAgainst(node, state);
  return wasChecked(node, state.workspace, (old) => checkedAgainst(node, state, old));
}

/** Whether readers have anything else under this view's name. */
export async function isEdited(node: ModelNode, { workspace }: State): Promise<boolean> {
  const listing = (await workspace.warehouse.catalog()).listings.get(node.name);
  return listing?.layer !== node.layer || listing.view?.fingerprint !== viewFingerprint(node.duckSql.text);
}

/** The record by which readers will know a view. */
export function toPublished(node: ModelNode, state: State): PublishedView {
  const { graph } = state.workspace;
  const stored = ({ text }: ModelNode['sql']): string => blankOut(text, node.environment);
  const [sql, duckSql] = [stored(node.sql), stored(node.duckSql)];
  return {
    fingerprint: viewFingerprint(node.duckSql.text),
    checked: checkedAgainst(node, state),
    sql,
    template: blanksIn(duckSql).length > 0 ? digestOf(node.template) : undefined,
    duckSql: duckSql === sql ? undefined : duckSql,
    dependsOn: graph.parents(node).map(({ id, relation }) => ({ id, layer: relation.schema, name: relation.name })),
  };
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
