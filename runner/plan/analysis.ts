import { join } from 'node:path';
import { type Column, emptySelect } from '../base/columns.ts';
import { Failure, type Problem, UsageError } from '../base/errors.ts';
import { digestOf } from '../base/hash.ts';
import { memoized } from '../base/promises.ts';
import { nearest } from '../base/suggest.ts';
import { isBuilt, isView, type ModelNode, type Node, placeInSql } from '../compile/manifest.ts';
import type { RelationNode, SeedNode, SnapshotNode, Sql } from '../compile/manifest.ts';
import type { DuckSession } from '../engine/duckdb/session.ts';
import { type Binding, SqlError, withSession } from '../engine/engine.ts';
import { parseQuery } from '../sql/parse.ts';
import { pivotsOnData, withPivotLists } from '../sql/pivots.ts';
import { findUndeclaredTables, findVolatility } from '../sql/volatility.ts';
import { readSeed } from '../sources/seed.ts';
import { sourceColumns } from '../sources/declare/spec.ts';
import { locateError } from '../workspace/sql-errors.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { findCrossings } from './crossings.ts';
import { pathsIn } from '../workspace/named-files.ts';
import { incomingRows } from './snapshots.ts';

/** Checking a query is mostly waiting for DuckDB's replies, so several are checked side by side. */
export const CHECKS_AT_ONCE = 4;

/** What a model's SQL says about it. */
export interface Shape {
  readonly columns: readonly Column[];
  /** Why the same inputs could give other rows. */
  readonly volatile?: string;
}

/** The columns of a table that is to be taken as it stands in the warehouse; undefined to work them out from the project. */
export type KnownColumns = (node: RelationNode) => readonly Column[] | undefined;

type Reader = Pick<Node, 'dependsOn'> & { readonly duckSql: Sql };

/** Types and checks queries by binding them to empty tables in DuckDB. Only a PIVOT makes it read rows. */
export class Analysis {
  /** A query's inputs with their rows. It throws a `UsageError` while one is not built. */
  rowsOf?: (reader: Reader) => Promise<readonly Binding[]>;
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
        if (node.type === 'snapshot') return known(node) ?? this.snapshotColumns(node, known);
        return known(node) ?? (await (node.type === 'seed' ? this.seed(node) : this.shape(node, known))).columns;
      },
    );
  }

  async shape(node: ModelNode | SnapshotNode, known: KnownColumns): Promise<Shape> {
    const bindings = await this.inputsOf(node, known);
    const read = async (session: DuckSession): Promise<Shape> => ({
      columns: await session.describe(node.duckSql.text),
      volatile: await this.volatility(session, node, node.type === 'model'),
    });
    return memoized(this.shapes, digestOf([node.id, bindings]), async () => {
      // A query that names a table outside its inputs is volatile. So one that is not has seen nothing of a used session.
      const quick = await withSession(this.workspace.duck, bindings, read, true).catch(() => undefined);
      return quick && quick.volatile === undefined ? quick : this.inspect(node.duckSql, bindings, read);
    });
  }

  /** Runs `work` where the inputs of `reader` have their columns and no rows. Errors point into `sql`. */
  async withEmptyInputs<T>(
    reader: Reader,
    known: KnownColumns,
    work: (session: DuckSession) => Promise<T>,
  ): Promise<T> {
    return this.inspect(reader.duckSql, await this.inputsOf(reader, known), work);
  }

  /** Why a query, or a view that it reads, can give other rows from the same inputs. `withFiles` counts the files that it names as inputs. */
  async volatility(
    session: DuckSession,
    reader: Pick<ModelNode, 'dependsOn' | 'duckSql'>,
    withFiles = false,
  ): Promise<string | undefined> {
    const inputs = this.workspace.graph.inputs(reader);
    const relations = inputs.map((input) => input.relation);
    for (const { duckSql } of [reader, ...inputs.filter(isView)]) {
      // A test's SQL may not parse until its column names are settled.
      const query = await parseQuery(session, withPivotLists(duckSql.text)).catch((error: unknown) => {
        if (error instanceof SqlError) return undefined;
        throw error;
      });
      const paths = withFiles ? pathsIn(duckSql.text) : [];
      const found = query ? await findVolatility(session, query, relations, paths) : 'its SQL cannot be analysed';
      if (found !== undefined) return found;
    }
    return undefined;
  }

  /** What keeps an incremental model from being built a part at a time. */
  async crossings(node: ModelNode, known: KnownColumns): Promise<Problem[]> {
    if (!node.incremental) return [];
    const { columns } = await this.shape(node, known);
    const columnsOf = async (each: RelationNode): Promise<readonly Column[]> =>
      each === node ? columns : this.columnsOf(each, known);
    return this.withEmptyInputs(node, known, (session) =>
      findCrossings(node, this.workspace.graph, session, columnsOf),
    );
  }

  /** Those of its first version. A history may have more, which its relation has since lost. */
  private async snapshotColumns(node: SnapshotNode, known: KnownColumns): Promise<Column[]> {
    const query = incomingRows(node, (await this.shape(node, known)).columns, 'cast(null as timestamp)');
    return this.withEmptyInputs(node, known, (session) => session.describe(query));
  }

  /** Empty tables, unless a PIVOT takes the query's columns from their rows and those can be had. */
  private async inputsOf(reader: Reader, known: KnownColumns): Promise<readonly Binding[]> {
    const queries = [reader, ...this.workspace.graph.inputs(reader).filter(isView)];
    if (this.rowsOf && queries.some(({ duckSql }) => pivotsOnData(duckSql.text))) {
      try {
        return await this.rowsOf(reader);
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
      }
    }
    return this.emptyInputs(reader, known);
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
