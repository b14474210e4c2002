import type { Row } from '../base/columns.ts';
import { problemsOf } from '../base/errors.ts';
import { subquery } from '../base/sql.ts';
import type { Figure } from '../compile/manifest.ts';
import { Interrupted, withSession } from '../engine/engine.ts';
import { FIGURES } from '../store/publish/traces.ts';
import { locateError } from '../workspace/sql-errors.ts';
import { Answers } from './answers.ts';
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

  const good = new Set(results.filter(({ status }) => status === 'success' || status === 'reused').map(({ id }) => id));
  const answers = await Answers.open<FigureResult>(FIGURES, 100, context);
  const figures: FigureResult[] = [];
  for (const figure of workspace.manifest.figures) {
    if (!state.tablesRead(figure).every((table) => good.has(table.id))) continue;
    if (state.sourcesRead(figure).length > 0 && !state.raw) continue;
    try {
      const known = answers.get(figure);
      const result = known ?? (await computeFigure(figure, context));
      figures.push(result);
      if (!known) await answers.set(figure, result);
    } catch (error) {
      if (error instanceof Interrupted) break;
      for (const problem of problemsOf(locateError(error, figure.sql))) {
        listener.warn({ ...problem, message: `figure "${figure.name}": ${problem.message}` });
      }
    }
  }
  return figures;
}

async function computeFigure(figure: Figure, { inputs, workspace }: RunContext): Promise<FigureResult> {
  const query = `select * from ${subquery(figure.sql.text)} limit ${MOST_ROWS}`;
  const result = await inputs.use(figure, 'duckdb', ({ bindings }) =>
    withSession(workspace.duck, bindings, (session) => session.table(query)),
  );
  return { name: figure.name, title: figure.title, ...result };
}
