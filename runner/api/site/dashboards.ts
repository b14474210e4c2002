import { type Problem, problemsOf } from '../../base/errors.ts';
import { formatCount } from '../../base/format.ts';
import { didYouMean } from '../../base/suggest.ts';
import { compileFigure, newContext } from '../../compile/compile.ts';
import { locateError } from '../../workspace/sql-errors.ts';
import type { ProjectFiles } from '../../project/files.ts';
import { findDuplicates, loadProject } from '../../project/load.ts';
import { type Located, readProperties } from '../../project/properties.ts';
import type { Chart, Field } from '../../project/schemas/dashboard.ts';
import type { ChartData, DashboardData } from './data.ts';
import type { Answer, Queries } from './queries.ts';
import { type Reading, withCode } from './reading.ts';
import { hideSecrets } from './secrets.ts';

/** More marks than this cannot be told apart, and would stall a browser. */
const MOST_ROWS = 20_000;
const NUMERIC = /^(U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER|FLOAT|DOUBLE|DECIMAL\(.*\))$/;
const TIME = /^(DATE|TIMESTAMP[\w ]*)$/;

export type Dashboard = Located<'dashboards'>;

/** Only the site reads dashboards, so a fault in one never stops a run. */
export function readDashboards({ properties }: ProjectFiles, problems: Problem[]): Dashboard[] {
  const candidates = properties.filter(({ text }) => text.includes('dashboards'));
  const dashboards = readProperties(candidates, problems).entries('dashboards');
  const named = dashboards.map(({ entry, placeOf }) => ({ name: entry.name, place: placeOf([]) }));
  problems.push(...findDuplicates('dashboards', named));
  return dashboards;
}

export interface DashboardContext {
  readonly reading: Reading;
  readonly queries: Queries;
  readonly files: ProjectFiles;
  readonly vars: Readonly<Record<string, unknown>>;
}

/** Runs each chart's query. A chart that fails carries its problems, and the others are still drawn. */
export async function fillDashboard({ entry, placeOf }: Dashboard, context: DashboardContext): Promise<DashboardData> {
  const { reading, queries, files, vars } = context;
  const project = loadProject(files, []);
  const problems: Problem[] = [];
  const compiling = project && newContext(project, { dialect: 'duckdb', vars }, problems);
  const charts: ChartData[] = [];
  for (const [i, chart] of entry.charts.entries()) {
    problems.length = 0;
    const placeOfKey = (key: string): Problem['place'] & object => placeOf(['charts', i, key]);
    const figure = compiling && compileFigure({ ...chart, name: chart.title, place: placeOfKey('sql') }, compiling);
    let answer: Answer = { columns: [], types: [], rows: [], note: 'The project has errors.' };
    if (figure && problems.length === 0) {
      try {
        answer = await queries.ask(figure, figure.sql.text, MOST_ROWS + 1);
        if (answer.note === undefined) problems.push(...checkAnswer(chart, answer, placeOfKey));
      } catch (error) {
        problems.push(...problemsOf(locateError(error, figure.sql)));
      }
    }
    charts.push({
      chart: { ...chart, sql: hideSecrets(figure?.sql.text ?? chart.sql) },
      tables: figure?.dependsOn ?? [],
      columns: answer.columns,
      types: answer.types,
      timeColumns: answer.columns.filter((_, at) => TIME.test(answer.types[at] ?? '')),
      rows: problems.length > 0 ? [] : answer.rows,
      note: answer.note,
      problems: withCode(problems, reading.workspace.root),
    });
  }
  return { title: entry.title ?? entry.name, description: entry.description, charts };
}

/** The encodings that each type of chart puts on a scale, and so needs as numbers. */
const MEASURES: Readonly<Record<Chart['type'], readonly string[]>> = {
  figures: [],
  line: ['x', 'y'],
  bar: ['x'],
  heatmap: ['color'],
  scatter: ['x', 'y', 'size'],
};

function checkAnswer(
  chart: Chart,
  { columns, types, rows }: Answer,
  placeOf: (key: string) => Problem['place'],
): Problem[] {
  const problems: Problem[] = [];
  for (const [key, encoding] of Object.entries<string | Field | Field[]>(chart)) {
    for (const { column } of typeof encoding === 'string' ? [] : [encoding].flat()) {
      const type = types[columns.indexOf(column)];
      const place = placeOf(key);
      if (type === undefined) {
        problems.push({ message: `the query has no column "${column}"`, place, hint: didYouMean(column, columns) });
      } else if (MEASURES[chart.type].includes(key) && !NUMERIC.test(type)) {
        const takesTime = chart.type === 'line' && key === 'x';
        const message = `"${key}" of a ${chart.type} chart needs a number${takesTime ? ' or a date' : ''}, and "${column}" is ${type}`;
        if (!takesTime || !TIME.test(type)) problems.push({ message, place });
      }
    }
  }
  const most = chart.type === 'figures' ? 1 : MOST_ROWS;
  if (rows.length > most) {
    const message = `the query gives more rows than the ${formatCount(most)} that this chart can show`;
    problems.push({ message, place: placeOf('sql'), hint: 'Aggregate them, or add a LIMIT.' });
  }
  return problems;
}
