import pLimit from 'p-limit';
import { type Problem, problemsOf, TaxiError } from '../base/errors.ts';
import { digestOf } from '../base/hash.ts';
import { settleAll } from '../base/promises.ts';
import { subquery } from '../base/sql.ts';
import { fillMarks } from '../compile/column-names.ts';
import { type BuiltNode, type DataTestNode, isBuilt, isView, type Node, type Sql } from '../compile/manifest.ts';
import { withSession } from '../engine/engine.ts';
import { findAllErrors } from '../sql/all-errors.ts';
import { parseAhead } from '../sql/parse.ts';
import type { Section } from '../store/cache.ts';
import { locateError } from '../workspace/sql-errors.ts';
import type { State } from '../workspace/state.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { type Analysis, CHECKS_AT_ONCE, type KnownColumns, NotRunYet } from './analysis.ts';
import { checkContract, fitLayout } from './contract.ts';
import { mayChange, mayReshape, type Plan } from './plan.ts';

const PARSED_TOGETHER = 128;

/** Binds models and tests to the columns that their parents will have, and reads no rows. */
export class Checker {
  readonly faults = new Map<Node, readonly Problem[]>();
  /** Those whose columns cannot be known: they do not bind, or rows decide them, or so it is with a parent. */
  readonly unknown = new Set<Node>();

  constructor(
    private readonly workspace: Workspace,
    private readonly analysis: Analysis,
    private readonly known: KnownColumns,
  ) {}

  /** Checks several nodes side by side, each after its inputs. `nodes` are in the graph's order, and so are the faults. */
  async each<N extends Node>(nodes: readonly N[], check: (node: N) => Promise<void>): Promise<void> {
    const limit = pLimit(CHECKS_AT_ONCE);
    const checked = new Map<Node, Promise<void>>();
    for (const node of nodes) {
      const inputs = this.workspace.graph.inputs(node).flatMap((input) => checked.get(input) ?? []);
      checked.set(
        node,
        Promise.all(inputs).then(() => limit(check, node)),
      );
    }
    await settleAll([...checked.values()]);
    for (const node of nodes) {
      const problems = this.faults.get(node);
      if (problems && this.faults.delete(node)) this.faults.set(node, problems);
    }
  }

  /** Parents have to come first. */
  async model(node: BuiltNode): Promise<void> {
    const { analysis, known, workspace } = this;
    if (!this.canBind(node)) return void this.unknown.add(node);
    const bound = await this.attempt(node, async () => {
      await (isView(node) && !node.contract ? analysis.checkView(node, known) : analysis.columnsOf(node, known));
    });
    if (!bound) {
      this.unknown.add(node);
      if ('duckSql' in node) await this.findTheRest(node, node.duckSql);
    } else if (node.type === 'model' && (node.contract || !isView(node))) {
      await this.attempt(node, async () => {
        const { columns } = await analysis.shape(node, known);
        if (node.contract) await checkContract(node, columns, workspace.duck);
        if (!isView(node)) fitLayout(node, columns);
      });
    }
  }

  /** `bound` has the digests of tests that were seen to bind, and gains those that do now. */
  async test(declared: DataTestNode, bound?: Section<true>): Promise<void> {
    const { analysis, known, workspace } = this;
    if (!this.canBind(declared)) return void this.unknown.add(declared);
    const { graph, engine } = workspace;
    const columnsOf = (id: string) => analysis.columnsOf(graph.relation(id), known).catch(() => []);
    const test =
      declared.marked && declared.owner
        ? fillMarks(declared, await columnsOf(declared.owner), engine.dialect)
        : declared;
    const inputs = graph.inputs(test).map(async (input) => (isView(input) ? input.duckSql.text : columnsOf(input.id)));
    const digest = digestOf([test.duckSql.text, await Promise.all(inputs)]);
    if (bound?.get(digest)) return;
    const binds = await this.attempt(declared, () =>
      analysis.withEmptyInputs(test, known, (session) => session.run(`describe ${subquery(test.duckSql.text)}`)),
    );
    if (binds) bound?.set(digest, true);
    else if (engine.dialect === 'duckdb') await this.findTheRest(declared, test.duckSql);
    else if (this.faults.get(declared)?.[0]?.message !== `column "${test.column}" not found`) {
      // A test runs on the cluster alone, so it may be in SQL that DuckDB does not know.
      this.faults.delete(declared);
      this.unknown.add(declared);
    }
  }

  private canBind(node: BuiltNode | DataTestNode): boolean {
    return (
      (!('duckSql' in node) || !this.analysis.pivots(node)) &&
      !this.workspace.graph.inputs(node).some((input) => this.unknown.has(input))
    );
  }

  private async attempt(node: Node, work: () => Promise<unknown>): Promise<boolean> {
    try {
      await work();
      return true;
    } catch (error) {
      if (!(error instanceof TaxiError)) throw error;
      if (!(error instanceof NotRunYet)) this.faults.set(node, error.problems);
      return false;
    }
  }

  private async findTheRest(node: Node, duckSql: Sql): Promise<void> {
    const errors = await this.analysis
      .withEmptyInputs({ dependsOn: node.dependsOn, duckSql }, this.known, (session) =>
        findAllErrors(session, duckSql.text),
      )
      .catch((error: unknown) => (error instanceof TaxiError ? [] : Promise.reject(error)));
    const problems = errors.flatMap((error) => problemsOf(locateError(error, duckSql)));
    // A macro may repeat its argument.
    const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), problem]));
    if (distinct.size > 1) this.faults.set(node, [...distinct.values()]);
  }
}

/** The errors that a run is sure to meet. The shapes that this works out are those that its steps then use. */
export async function checkAhead({ steps, tests }: Plan, state: State, analysis: Analysis): Promise<Checker['faults']> {
  const { workspace } = state;
  const { graph, warehouse } = workspace;
  const changing = new Set<Node>(steps.filter(mayChange).map(({ node }) => node));
  if (changing.size === 0) return new Map();
  const reshaped = graph.withDescendants(steps.filter(mayReshape).map(({ node }) => node));
  const isNew = (node: Node): boolean => changing.has(node) && reshaped.has(node);
  const queries = graph.nodes.flatMap((node) => (node.type === 'model' && isNew(node) ? [node.duckSql.text] : []));
  await parseInLots(queries, workspace);
  const checker = new Checker(workspace, analysis, (node) => (isNew(node) ? undefined : state.current(node)?.columns));
  await checker.each(graph.nodes.filter(isBuilt), async (node) => {
    // A snapshot keeps columns that its query has lost, Python decides its own, and a table that is neither built nor selected has none.
    if (isNew(node) && node.type !== 'snapshot' && node.type !== 'python') await checker.model(node);
    else if (isNew(node) || (!isView(node) && !state.current(node))) checker.unknown.add(node);
  });

  const due = tests
    .filter((test) => test.type === 'test')
    .filter((test) => graph.inputs(test).some((input) => changing.has(input)));
  const bound = await warehouse.cache.section<true>('bound-tests');
  await checker.each(due, (test) => checker.test(test, bound));
  return checker.faults;
}

/** Makes the syntax trees that the checks will ask for, on several cores. */
async function parseInLots(queries: readonly string[], { duck }: Workspace): Promise<void> {
  const limit = pLimit(CHECKS_AT_ONCE);
  const parse = (lot: readonly string[]) => withSession(duck, [], (session) => parseAhead(session, lot), true);
  const lots = Array.from({ length: Math.ceil(queries.length / PARSED_TOGETHER) }, (_, i) =>
    queries.slice(i * PARSED_TOGETHER, (i + 1) * PARSED_TOGETHER),
  );
  await settleAll(lots.map((lot) => limit(parse, lot)));
}
