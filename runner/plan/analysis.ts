import { join } from 'node:path';
import { type Column, emptySelect, findColumn } from '../base/columns.ts';
import { Failure, type Problem } from '../base/errors.ts';
import { digestOf } from '../base/hash.ts';
import { memoized } from '../base/promises.ts';
import { quoteRelation } from '../base/sql.ts';
import { nearest } from '../base/suggest.ts';
import { isBuilt, isView, type ModelNode, type Node, placeInSql } from '../compile/manifest.ts';
import type { RelationNode, SeedNode, Sql } from '../compile/manifest.ts';
import type { DuckSession } from '../engine/duckdb/session.ts';
import { type Binding, SqlError, withSession } from '../engine/engine.ts';
import { checkKeyLocality } from '../sql/locality.ts';
import { parseQuery } from '../sql/parse.ts';
import { findUndeclaredTables, findVolatility } from '../sql/volatility.ts';
import { readSeed } from '../sources/seed.ts';
import { SOURCE_FILE, sourceColumns } from '../sources/spec.ts';
import { locateError } from '../workspace/sql-errors.ts';
import type { Workspace } from '../workspace/workspace.ts';

/** What a model's SQL says about it. */
export interface Shape {
  readonly columns: readonly Column[];
  /** Why the same inputs could give other rows. */
  readonly volatile?: string;
}

/** The columns of a table that is to be taken as it stands in the warehouse; undefined to work them out from the project. */
export type KnownColumns = (node: RelationNode) => readonly Column[] | undefined;

/** Types and checks queries by binding them to empty tables in DuckDB. No row is read. */
export class Analysis {
  private readonly shapes = new Map<string, Promise<Shape>>();
  private readonly predicted = new Map<KnownColumns, Map<string, Promise<readonly Column[]>>>();
  private readonly seeds = new Map<string, ReturnType<typeof readSeed>>();

  constructor(private readonly workspace: Workspace) {}

  seed(node: SeedNode): ReturnType<typeof readSeed> {
    const { root, duck, warehouse } = this.workspace;
    const seed = {
      path: join(root, node.place.file),
      file: node.place.file,
      options: node.options,
      documented: node.columns.map(({ name }) => name),
    };
    return memoized(this.seeds, node.id, () => readSeed(seed, { duck, scratch: warehouse.scratch() }));
  }

  columnsOf(node: RelationNode, known: KnownColumns): Promise<readonly Column[]> {
    return memoized(
      memoized(this.predicted, known, () => new Map()),
      node.id,
      async () => {
        if (node.type === 'source') return sourceColumns(node.table);
        return known(node) ?? (await (node.type === 'seed' ? this.seed(node) : this.shape(node, known))).columns;
      },
    );
  }

  async shape(node: ModelNode, known: KnownColumns): Promise<Shape> {
    const bindings = await this.emptyInputs(node, known);
    return memoized(this.shapes, digestOf([node.id, bindings]), () =>
      this.inspect(node.duckSql, bindings, async (session) => ({
        columns: await session.describe(node.duckSql.text),
        volatile: await this.volatility(session, node),
      })),
    );
  }

  /** Runs `work` where the inputs of `reader` have their columns and no rows. Errors point into `sql`. */
  async withEmptyInputs<T>(
    reader: Pick<Node, 'dependsOn'> & { readonly duckSql: Sql },
    known: KnownColumns,
    work: (session: DuckSession) => Promise<T>,
  ): Promise<T> {
    return this.inspect(reader.duckSql, await this.emptyInputs(reader, known), work);
  }

  /** Why a query, or a view that it reads, can give other rows from the same inputs. */
  async volatility(
    session: DuckSession,
    reader: Pick<ModelNode, 'dependsOn' | 'duckSql'>,
  ): Promise<string | undefined> {
    const inputs = this.workspace.graph.inputs(reader);
    const relations = inputs.map((input) => input.relation);
    for (const { duckSql } of [reader, ...inputs.filter(isView)]) {
      // A test's SQL may not parse until its column names are settled.
      const query = await parseQuery(session, duckSql.text).catch((error: unknown) => {
        if (error instanceof SqlError) return undefined;
        throw error;
      });
      const found = query ? await findVolatility(session, query, relations) : 'its SQL cannot be analysed';
      if (found !== undefined) return found;
    }
    return undefined;
  }

  /** What keeps an incremental model from being built a part at a time. */
  async crossings(node: ModelNode, known: KnownColumns): Promise<Problem[]> {
    const { incremental, duckSql } = node;
    const { graph } = this.workspace;
    if (!incremental) return [];
    const key = incremental.by === 'key' ? incremental.key : SOURCE_FILE;
    const mappingOf = (id: string): string | undefined =>
      incremental.by === 'key' ? incremental.inputs[id]?.duckSql : id === incremental.source ? SOURCE_FILE : undefined;
    const refuse = (why: string, hint?: string, offset?: number): Problem => ({
      message: `"${node.name}" cannot be incremental: ${why}`,
      place: placeInSql(duckSql, offset),
      hint,
    });

    const views = graph.inputs(node).filter(isView);
    const behindView = views.flatMap((view) => graph.parents(view)).find(({ id }) => mappingOf(id) !== undefined);
    if (behindView) return [refuse(`it also reads "${behindView.name}" through a view`, 'Make that view a table.')];
    if (!findColumn((await this.shape(node, known)).columns, key)) {
      return [refuse(`it has no column "${key}"`, 'Select that column, or make the model a table.')];
    }
    return this.withEmptyInputs(node, known, async (session) => {
      const query = await parseQuery(session, duckSql.text);
      if (!query) return [refuse('its SQL cannot be analysed', 'Make the model a table.')];
      const inputs = [];
      for (const parent of graph.parents(node)) {
        const columns = isView(parent)
          ? (await session.rows(`describe ${quoteRelation(parent.relation)}`)).map((row) => String(row.column_name))
          : (await this.columnsOf(parent, known)).map((column) => column.name);
        inputs.push({ relation: parent.relation, columns, mapping: mappingOf(parent.id) });
      }
      const crossings = await checkKeyLocality(session, query, { key, inputs });
      return crossings.map(({ message, hint, offset }) => refuse(message, hint, offset));
    });
  }

  private async emptyInputs(reader: Pick<Node, 'dependsOn'>, known: KnownColumns): Promise<Binding[]> {
    return Promise.all(
      this.workspace.graph.inputs(reader).map(async (input) => ({
        relation: input.relation,
        rows: { sql: isView(input) ? input.duckSql.text : emptySelect(await this.columnsOf(input, known)) },
      })),
    );
  }

  private async inspect<T>(
    sql: Sql,
    bindings: readonly Binding[],
    work: (session: DuckSession) => Promise<T>,
  ): Promise<T> {
    try {
      return await withSession(this.workspace.duck, bindings, (session) =>
        work(session).catch(async (error: unknown) => {
          throw (error instanceof SqlError && (await this.forgottenRef(session, sql, bindings))) || error;
        }),
      );
    } catch (error) {
      throw locateError(error, sql);
    }
  }

  /** DuckDB would suggest one of its own system tables instead. */
  private async forgottenRef(
    session: DuckSession,
    sql: Sql,
    bindings: readonly Binding[],
  ): Promise<Failure | undefined> {
    const query = await parseQuery(session, sql.text).catch(() => undefined);
    const [table] = query
      ? findUndeclaredTables(
          query,
          bindings.map((binding) => binding.relation),
        )
      : [];
    if (!table) return undefined;
    const models = this.workspace.graph.nodes.filter(isBuilt).map((node) => node.name);
    const model = nearest(table.name.split('.').at(-1) ?? '', models);
    const hint = model === undefined ? 'Name other tables with ref or source.' : `Did you mean {{ref "${model}"}}?`;
    return new Failure({ message: `no table named "${table.name}" here`, place: placeInSql(sql, table.offset), hint });
  }
}
