import type { Problem } from '../base/errors.ts';
import { digestOf } from '../base/hash.ts';
import { type BuiltNode, isHistory, isView, labelOf, type ModelNode, type Node } from '../compile/manifest.ts';
import type { Duck } from '../engine/duckdb/duck.ts';
import { type Engine, unlessSqlError, withSession } from '../engine/engine.ts';
import { INGESTED_AT, SOURCE_FILE, SOURCE_ROW } from '../sources/declare/spec.ts';
import { findOrderUse, MAY_USE_ORDER, type OrderUse } from '../sql/order.ts';
import { parseQuery } from '../sql/parse.ts';
import { withPivotLists } from '../sql/pivots.ts';
import type { Workspace } from './workspace.ts';

type Reader = Pick<Node, 'dependsOn'> & { readonly id?: string };

/** Which tables keep the order of their rows: Python models, those whose SQL asks for one, and those whose order a model depends on. */
export class Orders {
  /** By id, as `OrderUse` has it. */
  private readonly sorted = new Map<string, readonly string[]>();
  /** The inputs whose order each model depends on, and all whose order shows in theirs. */
  private readonly needs = new Map<string, readonly string[]>();
  private readonly needed = new Set<string>();

  constructor(private readonly workspace: Workspace) {}

  /** Looks at the whole project, since a model that is not selected has its needs too. */
  async load(): Promise<void> {
    const { graph } = this.workspace;
    const models = graph.nodes.filter((node) => node.type === 'model');
    const among = (node: ModelNode, names: readonly string[] = []): string[] =>
      graph
        .parents(node)
        .flatMap(({ id, relation }) =>
          names.includes(`${relation.schema}.${relation.name}`.toLowerCase()) ? [id] : [],
        );
    for (const node of models) {
      if (!MAY_USE_ORDER.test(node.duckSql.text) && !node.dependsOn.some((id) => this.sorted.has(id))) continue;
      const use = await this.useOf(node);
      const sortedBy =
        use?.sortedBy ??
        among(node, use?.copies)
          .map((id) => this.sorted.get(id))
          .find(Boolean);
      if (sortedBy) this.sorted.set(node.id, sortedBy);
      this.needs.set(node.id, among(node, use?.needs));
    }
    for (const node of models.toReversed()) {
      const follows = this.needed.has(node.id) ? among(node, (await this.useOf(node))?.follows) : [];
      for (const id of [...(this.needs.get(node.id) ?? []), ...follows]) this.needed.add(id);
    }
  }

  isKept(node: Node): boolean {
    return node.type === 'python' || (!isHistory(node) && (this.sorted.has(node.id) || this.needed.has(node.id)));
  }

  /** A kept source's files have no order. Where a model depends on one, it gets that of the deliveries and their rows. */
  orderToRead(node: Node): string | undefined {
    if (node.type !== 'kept' || !this.needed.has(node.id)) return undefined;
    return [node.raw.table.options.files.keep === 'all' ? [INGESTED_AT] : [], SOURCE_FILE, SOURCE_ROW]
      .flat()
      .join(', ');
  }

  /** Whether a query, or a view that it reads, depends on the order of an input. */
  isNeededBy(reader: Reader): boolean {
    const readers = this.needed.size === 0 ? [] : [reader, ...this.workspace.graph.inputs(reader).filter(isView)];
    return readers.some(({ id = '' }) => this.needs.get(id)?.length);
  }

  /** The DuckDB that gives a query the order it needs. */
  duckFor(reader: Reader): Duck {
    return this.isNeededBy(reader) ? this.workspace.duck.serial : this.workspace.duck;
  }

  engineFor(reader: Reader): Engine {
    const { engine, duck } = this.workspace;
    return engine === duck ? this.duckFor(reader) : engine;
  }

  /** About a table whose ORDER BY matters to something, and whose files cannot keep it. */
  warnings(node: BuiltNode): Problem[] {
    const sortedBy = this.sorted.get(node.id);
    if (!sortedBy || node.type !== 'model' || isView(node) || !(node.exportCsv || this.needed.has(node.id))) return [];
    const isSplit = node.layout.partitionBy.some((name, i) => name.toLowerCase() !== sortedBy[i]);
    const part = node.incremental?.by === 'file' ? 'raw file' : isSplit ? 'partition' : undefined;
    if (part === undefined) return [];
    const message = `${labelOf(node)} keeps the order of its rows only within each ${part}`;
    return [
      {
        message,
        place: node.place,
        hint: 'Give what reads it an ORDER BY of its own, or make it a table with no partitions.',
      },
    ];
  }

  /** Null for SQL with an error, which the model's own check reports. */
  private async useOf({ duckSql: { text } }: ModelNode): Promise<OrderUse | null> {
    const { warehouse, duck } = this.workspace;
    return (await warehouse.cache.section<OrderUse | null>('order')).getOrMake(digestOf(text), async () => {
      const query = await withSession(duck, [], (session) => parseQuery(session, withPivotLists(text)), true).catch(
        unlessSqlError,
      );
      return query ? findOrderUse(query) : null;
    });
  }
}
