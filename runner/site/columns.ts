import { findColumn, typeName } from '../base/columns.ts';
import { type Problem, problemsOf, unlessFaulty } from '../base/errors.ts';
import { memoized } from '../base/promises.ts';
import { isModel, type ModelNode, type PythonNode, type RelationNode } from '../compile/manifest.ts';
import { withSession } from '../engine/engine.ts';
import { Analysis, type KnownColumns, NotRunYet } from '../plan/analysis.ts';
import { describeUpkeep } from '../plan/incremental/upkeep.ts';
import { INGESTED_AT, SOURCE_FILE, SOURCE_ROW } from '../sources/declare/spec.ts';
import { traceColumns } from '../sql/lineage.ts';
import { parseQuery } from '../sql/parse.ts';
import { isStandIn } from '../workspace/published.ts';
import type { ColumnInfo, ColumnRef } from './data.ts';
import { selectsAll } from './raw-files.ts';
import type { SiteState } from './state.ts';

interface Typed {
  readonly columns: readonly { readonly name: string; readonly type?: string }[];
  /** Why the project does not say what they are. They are then those of the last build, or of the YAML. */
  readonly problems: readonly Problem[];
  /** Whether they are not known because a Python model, which may be this one, has not run as it is now. */
  readonly waits: boolean;
}

type Origins = Pick<ColumnInfo, 'from' | 'unchanged' | 'untraced'>;

const ADDED_TO_SOURCES = [
  { name: SOURCE_FILE, description: 'The raw file that the row came from.' },
  { name: SOURCE_ROW, description: "The row's number in its raw file." },
  { name: INGESTED_AT, description: 'When the row was loaded, in UTC.' },
];

/** Works out each table's columns, and where they come from, when first asked. Nothing needs to be built. */
export class Columns {
  readonly analysis: Analysis;
  private readonly typed = new Map<RelationNode, Promise<Typed>>();
  private readonly described = new Map<RelationNode, Promise<ColumnInfo[]>>();
  readonly known: KnownColumns = (node) =>
    this.seen.stale.has(node) ? undefined : this.seen.state.current(node)?.columns;

  constructor(private readonly seen: SiteState) {
    this.analysis = new Analysis(seen.workspace);
  }

  typesOf(node: RelationNode): Promise<Typed> {
    return memoized(this.typed, node, async () => {
      const problems: Problem[] = [];
      let waits = false;
      const columns = await this.analysis.columnsOf(node, this.known).catch((error: unknown) => {
        waits = error instanceof NotRunYet;
        if (!waits) problems.push(...problemsOf(error));
        return this.seen.state.current(node)?.columns;
      });
      const declared = node.columns.map(({ name, dataType }) => ({ name, type: dataType }));
      return {
        problems,
        waits,
        columns: columns?.map((column) => ({ name: column.name, type: typeName(column) })) ?? declared,
      };
    });
  }

  /** How an incremental model is kept up to date, which follows from its inputs' columns. */
  async upkeepOf(node: RelationNode): Promise<string | undefined> {
    const upkeep = node.type === 'model' ? await this.analysis.upkeep(node, this.known).catch(unlessFaulty) : undefined;
    return upkeep && describeUpkeep(upkeep);
  }

  describe(node: RelationNode): Promise<ColumnInfo[]> {
    return memoized(this.described, node, async () => {
      const { columns } = await this.typesOf(node);
      const traced = isModel(node) ? await this.trace(node) : await this.copiedBy(node);
      const documented = [...node.columns, ...(node.type === 'source' || node.type === 'kept' ? ADDED_TO_SOURCES : [])];
      return Promise.all(
        columns.map(async (column, i): Promise<ColumnInfo> => {
          const origins = traced[i] ?? { from: [], unchanged: false };
          const description = findColumn(documented, column.name)?.description ?? '';
          const inherited = description === '' && origins.unchanged ? await this.inherit(origins.from) : undefined;
          return { ...column, ...origins, description, ...inherited };
        }),
      );
    });
  }

  /** A snapshot that copies one table has that table's columns, and some of its own. */
  private async copiedBy(node: RelationNode): Promise<Origins[]> {
    const [parent, another] = node.type === 'snapshot' ? this.seen.workspace.graph.parents(node) : [];
    if (node.type !== 'snapshot' || !parent || another || !selectsAll(node.duckSql.text, parent.relation)) return [];
    const theirs = (await this.typesOf(parent)).columns;
    return (await this.typesOf(node)).columns.map(({ name }) => {
      const from = findColumn(theirs, name) ? [{ table: parent.id, column: name }] : [];
      return { from, unchanged: from.length > 0 };
    });
  }

  private async trace(node: ModelNode | PythonNode): Promise<Origins[]> {
    const { graph, duck } = this.seen.workspace;
    const { columns, problems, waits } = await this.typesOf(node);
    const untraced = (why: string): Origins[] => columns.map(() => ({ from: [], unchanged: false, untraced: why }));
    if (isStandIn(node)) return untraced('the project does not have its SQL');
    if (node.type === 'python') return untraced('it is computed in Python');
    if (waits) return untraced('a Python model above it has not run as it is now');
    if (problems.length > 0) return untraced('its SQL, or that of a table above it, has an error');
    const query = await withSession(duck, [], (session) => parseQuery(session, node.duckSql.text));
    if (!query) return untraced('DuckDB gives no syntax tree for its SQL');

    const namesOf = (typed: Typed['columns']): string[] => typed.map((column) => column.name);
    const inputs = await Promise.all(
      graph
        .parents(node)
        .map(async (parent) => ({ ...parent, columns: namesOf((await this.typesOf(parent)).columns) })),
    );
    const ids = new Map(inputs.map(({ relation, id }) => [relation, id]));
    return traceColumns(query, inputs, namesOf(columns)).map((lineage) => ({
      from: lineage.from.map(({ relation, column }) => ({ table: ids.get(relation) ?? '', column })),
      unchanged: lineage.unchanged,
      untraced: lineage.untraced,
    }));
  }

  /** The sides of a union may describe a column differently. Then neither description is true of all its rows. */
  private async inherit(
    from: readonly ColumnRef[],
  ): Promise<Pick<ColumnInfo, 'description' | 'inheritedFrom'> | undefined> {
    const offers = [];
    for (const origin of from) {
      const column = findColumn(await this.describe(this.seen.workspace.graph.relation(origin.table)), origin.column);
      if (column?.description)
        offers.push({ description: column.description, inheritedFrom: column.inheritedFrom ?? origin });
    }
    return new Set(offers.map((offer) => offer.description)).size === 1 ? offers[0] : undefined;
  }
}
