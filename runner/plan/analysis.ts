import type { Column } from '../base/columns.ts';
import { Failure, type Problem, unlessFaulty, UsageError } from '../base/errors.ts';
import { digestOf } from '../base/hash.ts';
import { memoized } from '../base/promises.ts';
import { subquery } from '../base/sql.ts';
import { nearest } from '../base/suggest.ts';
import {
  isBuilt,
  isView,
  labelOf,
  type ModelNode,
  type Node,
  placeInSql,
  type PythonNode,
  type RelationNode,
  type SeedNode,
  type SnapshotNode,
  type Sql,
} from '../compile/manifest.ts';
import type { DuckSession } from '../engine/duckdb/session.ts';
import { type Binding, type FileSet, SqlError, withSession } from '../engine/engine.ts';
import { sourceColumns } from '../sources/declare/spec.ts';
import { readSeed } from '../sources/seed.ts';
import { parseQuery } from '../sql/parse.ts';
import { pivotsOnData } from '../sql/pivots.ts';
import { findUndeclaredTables, findVolatilityIn } from '../sql/volatility.ts';
import { fingerprintOf, seedOf } from '../workspace/fingerprint.ts';
import type { Inputs } from '../workspace/inputs.ts';
import { pathsIn } from '../workspace/named-files.ts';
import { locateError } from '../workspace/sql-errors.ts';
import type { State } from '../workspace/state.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { Upkeep } from './incremental/upkeep.ts';
import { incomingRows } from './snapshots.ts';

/** Checking a query is mostly waiting for DuckDB's replies, so several are checked side by side. */
export const CHECKS_AT_ONCE = 8;

class NotIncremental extends Failure {}

/** A Python model has no columns yet. */
export class NotRunYet extends Failure {}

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
  private readonly predicted = new Map<KnownColumns, Map<string, Promise<readonly Column[]>>>();

  /** `inputs` gives a PIVOT the rows that decide its columns. */
  constructor(
    private readonly workspace: Workspace,
    private readonly inputs?: Inputs,
    private readonly shapes = new Map<string, Promise<Shape>>(),
    private readonly views = new Map<string, Promise<readonly Column[] | undefined>>(),
    private readonly seeds = new Map<string, ReturnType<typeof readSeed>>(),
  ) {}

  /** One that knows all that this one does, and can read rows. */
  with(inputs: Inputs): Analysis {
    return new Analysis(this.workspace, inputs, this.shapes, this.views, this.seeds);
  }

  seed(node: SeedNode): ReturnType<typeof readSeed> {
    const { duck, warehouse } = this.workspace;
    return memoized(this.seeds, node.id, () =>
      readSeed(seedOf(node, this.workspace), { duck, scratch: warehouse.scratch() }),
    );
  }

  /**
   * Checks a view, and gives its columns if a table could hold them. It is bound to its parents' columns, and not to the
   * SQL of all the views above it, so that a chain costs in step with its length.
   */
  async checkView(node: ModelNode, known: KnownColumns): Promise<readonly Column[] | undefined> {
    const { graph } = this.workspace;
    const check = async (bindings: readonly Binding[]): Promise<Column[] | undefined> =>
      this.inspect(node.duckSql, bindings, (session) =>
        session
          .describe(`select * from ${subquery(node.duckSql.text)}`)
          .catch((error: unknown) => (error instanceof Failure ? undefined : Promise.reject(error))),
      );
    const slowly = async (): Promise<Column[] | undefined> => check(await this.inputsOf(node, known));
    if (this.pivots(node)) return slowly();
    const tables = await Promise.all(
      graph
        .inputs(node)
        .filter((input) => !isView(input))
        .map((input) => this.columnsOf(input, known)),
    );
    return memoized(this.views, digestOf([node.id, tables]), async () => {
      const parents = graph.parents(node).map(async (parent) => {
        const columns = await (isView(parent)
          ? this.checkView(parent, known).catch(unlessFaulty)
          : this.columnsOf(parent, known));
        return columns && { relation: parent.relation, rows: noRows(columns) };
      });
      const bindings = await Promise.all(parents);
      if (!bindings.every((binding) => binding !== undefined)) return slowly();
      return check(bindings).catch((error: unknown) => unlessFaulty(error) ?? slowly());
    });
  }

  /** Whether the rows of its inputs decide a query's columns. */
  pivots(reader: Reader): boolean {
    return [reader, ...this.workspace.graph.inputs(reader).filter(isView)].some(({ duckSql }) =>
      pivotsOnData(duckSql.text),
    );
  }

  columnsOf(node: RelationNode, known: KnownColumns): Promise<readonly Column[]> {
    return memoized(
      memoized(this.predicted, known, () => new Map()),
      node.id,
      async () => {
        if (node.type === 'source') return sourceColumns(node.table);
        if (node.type === 'kept') return known(node) ?? sourceColumns(node.raw.table);
        if (node.type === 'snapshot') return known(node) ?? this.snapshotColumns(node, known);
        if (node.type === 'python') return known(node) ?? this.pythonColumns(node);
        const ofView = isView(node) && (known(node) ?? (await this.checkView(node, known)));
        if (ofView) return ofView;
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
  async volatility(session: DuckSession, reader: Reader, withFiles = false): Promise<string | undefined> {
    const inputs = this.workspace.graph.inputs(reader);
    const queries = [reader, ...inputs.filter(isView)].map(({ duckSql }) => duckSql.text);
    return findVolatilityIn(
      session,
      queries,
      inputs.map((input) => input.relation),
      withFiles ? queries.flatMap(pathsIn) : [],
    );
  }

  /** How an incremental model is kept up to date. Throws `NotIncremental` if it cannot be built a part at a time. */
  async upkeep(node: ModelNode, known: KnownColumns): Promise<Upkeep | undefined> {
    if (!node.incremental) return undefined;
    const { graph, warehouse } = this.workspace;
    const { columns, volatile } = await this.shape(node, known);
    const columnsOf = async (each: RelationNode): Promise<readonly Column[]> =>
      each === node ? columns : this.columnsOf(each, known);
    const inputs = graph
      .inputs(node)
      .map(async (input) => [
        input.id,
        input.relation,
        isView(input) ? [input.sql.text, input.duckSql.text] : await columnsOf(input),
      ]);
    const basis = [
      node.sql.text,
      node.duckSql.text,
      node.incremental,
      node.layout.partitionBy,
      columns,
      await Promise.all(inputs),
    ];
    return (await warehouse.cache.section<Upkeep>('upkeep')).getOrMake(digestOf(basis), async () => {
      const { findUpkeep } = await import('./incremental/find-upkeep.ts');
      const find = (session: DuckSession) => findUpkeep({ node, graph, session, columnsOf });
      const found = await this.inspect(node.duckSql, await this.inputsOf(node, known), find, volatile === undefined);
      if (Array.isArray(found)) throw new NotIncremental(found);
      return found;
    });
  }

  /** What keeps an incremental model from being built a part at a time. */
  crossings(node: ModelNode, known: KnownColumns): Promise<readonly Problem[]> {
    const problemsIn = (error: unknown) => (error instanceof NotIncremental ? error.problems : Promise.reject(error));
    return this.upkeep(node, known).then(() => [], problemsIn);
  }

  /** Only running it shows them. A plan does not go by a table that other code built. */
  private async pythonColumns(node: PythonNode): Promise<readonly Column[]> {
    const stored =
      this.inputs?.state.current(node) ?? (await (await this.workspace.warehouse.catalog()).table(node).current());
    if (stored && (this.inputs || stored.built?.fingerprint === fingerprintOf(node, this.workspace)))
      return stored.columns;
    throw new NotRunYet({
      message: `the columns of ${labelOf(node)} are known only once it has run`,
      place: node.place,
      hint: `Run \`taxi run --select ${node.name}\`.`,
    });
  }

  /** Those of its first version. A history may have more, which its relation has since lost. */
  private async snapshotColumns(node: SnapshotNode, known: KnownColumns): Promise<Column[]> {
    const query = incomingRows(node, (await this.shape(node, known)).columns, 'cast(null as timestamp)');
    return this.withEmptyInputs(node, known, (session) => session.describe(query));
  }

  /** Empty tables, unless a PIVOT takes the query's columns from their rows and those can be had. */
  private async inputsOf(reader: Reader, known: KnownColumns): Promise<readonly Binding[]> {
    const unlessUnbuilt = (error: unknown) => (error instanceof UsageError ? undefined : Promise.reject(error));
    const bound = this.pivots(reader) ? await this.inputs?.bind(reader, 'duckdb').catch(unlessUnbuilt) : undefined;
    if (bound) return bound.bindings;
    return Promise.all(
      this.workspace.graph.inputs(reader).map(async (input) => ({
        relation: input.relation,
        rows: isView(input) ? { sql: input.duckSql.text } : noRows(await this.columnsOf(input, known)),
      })),
    );
  }

  private async inspect<T>(
    sql: Sql,
    bindings: readonly Binding[],
    work: (session: DuckSession) => Promise<T>,
    sealed = false,
  ): Promise<T> {
    const explained = (session: DuckSession): Promise<T> =>
      work(session).catch(async (error: unknown) => {
        throw (error instanceof SqlError && (await this.forgottenRef(session, sql, bindings))) || error;
      });
    try {
      return await withSession(this.workspace.duck, bindings, explained, sealed);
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

function noRows(columns: readonly Column[]): FileSet {
  return { columns, partitionBy: [], root: '', files: [] };
}

/** Takes each table as it is at this moment, staged or published. */
export function currentColumns(state: State): KnownColumns {
  return (node) => state.current(node)?.columns;
}
