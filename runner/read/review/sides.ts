import { Failure } from '../../base/errors.ts';
import type { Binding } from '../../engine/engine.ts';
import { Inputs } from '../../workspace/inputs.ts';
import { State } from '../../workspace/state.ts';
import type { Catalog, PublishedView } from '../../store/versions/catalog.ts';
import { labelOfTable, type Version, type TableName } from '../../store/versions/version.ts';
import type { Warehouse } from '../../store/warehouse.ts';
import { findRawFiles } from '../../workspace/raw-files.ts';
import { prepareRawRoot } from '../../workspace/raw-root.ts';
import type { Workspace } from '../../workspace/workspace.ts';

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

/** Binds views as they were published, whatever the project's files say now. Only a source needs the project. */
export class ViewReader {
  private sources?: Promise<Inputs>;

  constructor(
    private readonly warehouse: Warehouse,
    private readonly project: Workspace | undefined,
  ) {}

  /** All that the side reads, and last the side itself. */
  async bindings(side: Side, above: readonly string[] = []): Promise<Binding[]> {
    const { catalog, layer, name, table, view } = side;
    const relation = { schema: layer, name };
    if (table) return [{ relation, rows: this.warehouse.fileSet(table) }];
    const sql = view?.duckSql ?? view?.sql;
    if (!view || sql === undefined)
      throw new Failure({ message: `the SQL of ${labelOfTable(side)} is not kept, since it may hold a secret` });
    const bindings: Binding[] = [];
    for (const input of view.dependsOn) {
      if (input.id.startsWith('source.')) {
        bindings.push(...(await this.source(input.id)));
        continue;
      }
      const found = above.includes(input.name) ? undefined : await findSide(catalog, input);
      if (!found) throw new Failure({ message: `it reads ${labelOfTable(input)}, which is not published` });
      bindings.push(...(await this.bindings({ ...found, layer: input.layer }, [...above, name])));
    }
    return [...bindings, { relation, rows: { sql } }];
  }

  private async source(id: string): Promise<readonly Binding[]> {
    const { project } = this;
    if (!project?.graph.nodes.some((node) => node.id === id))
      throw new Failure({ message: `it reads ${id}, which the project does not declare` });
    this.sources ??= prepareRawRoot(project)
      .then((root) => findRawFiles(project, root))
      .then((raw) => new Inputs(new State(project, raw), () => undefined));
    return (await (await this.sources).bind({ dependsOn: [id] }, 'duckdb')).bindings;
  }
}
