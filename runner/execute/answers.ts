import { digestOf } from '../base/hash.ts';
import { type Figure, isBuilt, isView, type TestNode, type UnitTestNode } from '../compile/manifest.ts';
import type { DuckSession } from '../engine/duckdb/session.ts';
import { withSession } from '../engine/engine.ts';
import { declarationDigest } from '../sources/declare/digest.ts';
import { findVolatilityIn } from '../sql/volatility.ts';
import type { Section } from '../store/cache.ts';
import { digestOfContents } from '../store/versions/version.ts';
import type { RunContext } from './context.ts';

/** What a query gave on exactly these inputs: a test's verdict, or a figure. */
export class Answers<T> {
  private constructor(
    private readonly section: Section<T>,
    private readonly context: RunContext,
  ) {}

  static async open<T>(name: string, spare: number, context: RunContext): Promise<Answers<T>> {
    return new Answers(await context.workspace.warehouse.cache.section<T>(name, spare), context);
  }

  get(query: TestNode | Figure): T | undefined {
    return this.section.get(this.keyOf(query));
  }

  /** A query that reads the clock, or a file of its own, may give another answer tomorrow, and so is never remembered. */
  async set(query: TestNode | Figure, answer: T): Promise<void> {
    const { analysis, workspace } = this.context;
    const volatility = (session: DuckSession): Promise<string | undefined> => {
      if (!isUnitTest(query))
        return analysis.volatility(session, {
          dependsOn: query.dependsOn,
          duckSql: 'duckSql' in query ? query.duckSql : query.sql,
        });
      const relations = [...query.inputs, ...query.steps.map(({ id }) => id)].map(
        (id) => workspace.graph.relation(id).relation,
      );
      return findVolatilityIn(
        session,
        [query, ...query.steps].map(({ sql }) => sql.text),
        relations,
      );
    };
    if ((await withSession(workspace.duck, [], volatility, true)) === undefined)
      this.section.set(this.keyOf(query), answer);
  }

  private keyOf(query: TestNode | Figure): string {
    const { state, workspace } = this.context;
    const { graph } = workspace;
    if (isUnitTest(query)) {
      // The types of the given rows follow from everything above the model.
      const above = [...graph.withAncestors(query.inputs.map((id) => graph.get(id)))].map((node) =>
        node.type === 'source'
          ? declarationDigest(node.table)
          : isBuilt(node) && [
              state.fingerprint(node),
              state.namedFiles.of(node),
              node.type === 'python' && state.current(node)?.columns,
            ],
      );
      return digestOf([query, above]);
    }
    const inputs = graph.inputs(query).map((input) => {
      if (input.type === 'source') return state.sourceInput(input);
      const version = state.current(input);
      return isView(input) ? [input.sql.text, input.duckSql.text] : version && digestOfContents(version);
    });
    return digestOf([query, inputs]);
  }
}

function isUnitTest(query: TestNode | Figure): query is UnitTestNode {
  return 'steps' in query;
}
