import { unlessFaulty } from '../base/errors.ts';
import { codeIn } from '../base/lexer.ts';
import type { Relation } from '../base/sql.ts';
import { isRelation } from '../compile/manifest.ts';
import type { DuckSession, ResultPage } from '../engine/duckdb/session.ts';
import { withSession } from '../engine/engine.ts';
import { Analysis, type KnownColumns } from '../plan/analysis.ts';
import { LentNames } from '../read/lent-names.ts';
import { keepRowOrder, Names, type ReadOptions } from '../read/query.ts';
import type { OpenTarget } from '../workspace/open-target.ts';
import { openWorkspace } from '../workspace/workspace.ts';
import { Call, perform } from './call/call.ts';
import type { Where } from './call/options.ts';
import { QUERY_RULES, type QueryOptions, readOptionsOf } from './query.ts';

/** A table, view or source that a query can name. */
export interface KnownTable extends Relation {
  readonly columns: readonly string[];
}

/** Keeps one connection for as long as `work` takes, so that what a statement creates or sets is there for the next. */
export function withQuerySession<T>(
  where: Where,
  options: QueryOptions,
  work: (session: QuerySession) => Promise<T>,
): Promise<T> {
  return perform(where, options, QUERY_RULES, (call) => {
    const readOptions = readOptionsOf(call, options);
    return call.withPublished((opened) =>
      withSession(opened.duck, [], async (session) => {
        await keepRowOrder(session);
        return work(new QuerySession(call, opened, session, readOptions));
      }),
    );
  });
}

/** Takes one statement at a time. Each sees the latest run. */
export class QuerySession {
  private readonly lent: LentNames;
  /** The views, macros and prepared statements that earlier statements made. */
  private definitions = '';
  /** Whether a statement may have made another database the current one. */
  private hasMoved = false;

  constructor(
    private readonly call: Call,
    private readonly opened: OpenTarget,
    private readonly session: DuckSession,
    private readonly readOptions: ReadOptions,
  ) {
    this.lent = new LentNames(session);
  }

  /** `signal` cancels this statement alone. */
  async run(
    text: string,
    signal: AbortSignal,
    read: (pages: AsyncIterable<ResultPage>) => Promise<void>,
  ): Promise<void> {
    const statement = new Call(this.call.where, signal, this.call.emit);
    try {
      await statement.interrupting(this.opened, () => this.latest((target) => read(this.pages(target, text))));
      statement.checkSignal();
    } finally {
      this.opened.resume();
      this.session.resume();
    }
  }

  /** What there is to name. A project with errors still has its tables, and a table that is damaged has its name. */
  tables(): Promise<KnownTable[]> {
    return this.latest(async (target) => {
      const catalog = await target.warehouse.catalog();
      const stored = await Promise.all(
        (await catalog.tables()).map(async (table) => {
          const columns = (await catalog.table(table).current().catch(unlessFaulty))?.columns;
          return { schema: table.layer, name: table.name, columns };
        }),
      );
      const isStored = ({ schema, name }: Relation) =>
        stored.find((each) => each.schema === schema && each.name === name);
      const known: KnownColumns = (node) => isStored(node.relation)?.columns;
      const workspace = await openWorkspace(target, this.readOptions.vars).catch(unlessFaulty);
      const analysis = workspace && new Analysis(workspace);
      const others = workspace?.graph.nodes.filter(isRelation).filter((node) => !isStored(node.relation)) ?? [];
      const computed = await Promise.all(
        others.map(async (node) => ({
          ...node.relation,
          columns: analysis && (await analysis.columnsOf(node, known).catch(unlessFaulty)),
        })),
      );
      return [...stored, ...computed].map((table) => ({
        ...table,
        columns: table.columns?.map(({ name }) => name) ?? [],
      }));
    });
  }

  private async *pages(target: OpenTarget, text: string): AsyncGenerator<ResultPage> {
    const names = new Names(target, this.readOptions);
    try {
      const code = codeIn(text)
        .flatMap(({ kind, word }) => (kind === 'text' ? [] : word))
        .join(' ');
      // A transaction that has failed takes nothing but its end.
      if (/^(rollback|abort|commit|end)\b/.test(code)) return yield* this.session.stream(text);
      const sql = await names.resolve(text, this.definitions);
      await this.lent.replace(names.bindings);
      yield* this.session.stream(sql);
      if (/\bcreate\b[^(]*?\b(view|macro|function)\b|^prepare\b/.test(code)) this.definitions += `\n${text}\n`;
      this.hasMoved ||= /^(use|set\b.*\b(schema|search_path))\b/.test(code);
    } catch (error) {
      throw names.explain(error, this.hasMoved ? this.session.catalog : undefined);
    }
  }

  private async latest<T>(work: (target: OpenTarget) => Promise<T>): Promise<T> {
    const warehouse = this.opened.warehouse.reopened();
    try {
      return await work({ ...this.opened, warehouse });
    } finally {
      warehouse.close();
    }
  }
}
