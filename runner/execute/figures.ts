import type { Row } from '../base/columns.ts';
import { problemsOf } from '../base/errors.ts';
import { digestOf } from '../base/hash.ts';
import { subquery } from '../base/sql.ts';
import { type Figure, isView } from '../compile/manifest.ts';
import { Interrupted, withSession } from '../engine/engine.ts';
import { locateError } from '../workspace/sql-errors.ts';
import { digestOfContents } from '../store/versions/version.ts';
import type { RunContext } from './context.ts';
import type { Result } from './results.ts';

export interface FigureResult {
  readonly name: string;
  readonly title: string;
  readonly columns: readonly string[];
  /** DuckDB's names for the columns' types. */
  readonly types: readonly string[];
  readonly rows: readonly Row[];
}

const MOST_ROWS = 1000;

/** The figures whose tables this run built or found up to date. One that fails is a warning: the tables are still good. */
export async function computeFigures(results: readonly Result[], context: RunContext): Promise<FigureResult[]> {
  const { workspace, state, listener } = context;
  const { caches } = workspace.warehouse;
  const good = new Set(results.filter(({ status }) => status === 'success' || status === 'reused').map(({ id }) => id));
  const cached = new Map(Object.entries((await caches.read<Record<string, FigureResult>>('figures')) ?? {}));
  const figures = new Map<string, FigureResult>();
  for (const figure of workspace.manifest.figures) {
    if (!state.tablesRead(figure).every((table) => good.has(table.id))) continue;
    if (state.sourcesRead(figure).length > 0 && !state.raw) continue;
    const inputs = workspace.graph.inputs(figure).map((input) => {
      const stored = state.current(input);
      if (input.type === 'source') return state.raw?.of(input);
      return isView(input) ? input.duckSql.text : stored && digestOfContents(stored);
    });
    const key = digestOf([figure, inputs]);
    try {
      figures.set(key, cached.get(key) ?? (await computeFigure(figure, context)));
    } catch (error) {
      if (error instanceof Interrupted) break;
      for (const problem of problemsOf(locateError(error, figure.sql))) {
        listener.warn({ ...problem, message: `figure "${figure.name}": ${problem.message}` });
      }
    }
  }
  if ([...figures.keys()].some((key) => !cached.has(key))) await caches.write('figures', Object.fromEntries(figures));
  return [...figures.values()];
}

async function computeFigure(figure: Figure, { inputs, workspace }: RunContext): Promise<FigureResult> {
  const { bindings } = await inputs.bind(figure, 'duckdb');
  const result = await withSession(workspace.duck, bindings, (session) =>
    session.table(`select * from ${subquery(figure.sql.text)} limit ${MOST_ROWS}`),
  );
  return { name: figure.name, title: figure.title, ...result };
}
