import { type Problem, problemsOf } from '../base/errors.ts';
import { memoized } from '../base/promises.ts';
import { didYouMean } from '../base/suggest.ts';
import { compileFigure } from '../compile/compile.ts';
import type { CompileContext, CompileOptions } from '../compile/context.ts';
import type { Figure } from '../compile/manifest.ts';
import { Interrupted } from '../engine/engine.ts';
import type { Chart, Filter } from '../project/schemas/dashboard.ts';
import type { KeyPath } from '../project/yaml.ts';
import { locateError } from '../workspace/sql-errors.ts';
import { checkAnswer, MOST_ROWS, TIME } from './chart-checks.ts';
import type { ChartData, DashboardData, DashboardLayout, PlannedChart, ShapesData } from './dashboard-data.ts';
import type { ShownProblem } from './data.ts';
import type { Declared } from './declared-dashboards.ts';
import {
  explainMismatch,
  filtersHelper,
  filtersIn,
  MOST_OPTIONS,
  readParameters,
  type ReadyFilter,
  withOptions,
} from './filters.ts';
import { type Answer, type Asking, noAnswer, type Queries } from './queries.ts';
import { withCode } from './state.ts';
import { hideSecrets } from './secrets.ts';
import { drawShapes } from './shapes.ts';

/** A chart that takes longer waits until somebody asks for it. */
const WARM_UP_MS = 2000;

export interface DashboardContext {
  readonly root: string;
  readonly queries: Queries;
  /** Whether any text that a chart reads may have a collation. */
  readonly mayCollate: boolean;
  /** The time limit of a dashboard that sets none. */
  readonly seconds?: number;
  /** How long a chart's answer is good for. Its tables stay as they are, but it may read the clock or a file. */
  readonly keptMs: number;
  /** Undefined while `project.yml` is at fault. */
  compiling(helpers: CompileOptions['helpers'], problems: Problem[]): CompileContext;
}

/** What a browser asks of a chart. */
export interface ChartRequest {
  readonly search: URLSearchParams;
  readonly signal?: AbortSignal;
}

/** A rendered template, or what is wrong with it. */
interface Compiled {
  readonly figure?: Figure;
  readonly problems: readonly Problem[];
}

type Compile = (sql: string, path: KeyPath, filters?: readonly ReadyFilter[]) => Compiled;

type ShownFilter = ReadyFilter & { readonly problems: readonly ShownProblem[] };

interface PreparedChart {
  readonly compiled: Compiled;
  readonly used: readonly ReadyFilter[];
  readonly shown: PlannedChart;
}

/** Runs a dashboard's queries. One that fails carries its problems, and the others are still drawn. */
export class Dashboard {
  private compiler?: Compile;
  private readied?: Promise<ShownFilter[]>;
  private readonly plans = new Map<Chart, PreparedChart>();
  /** Each chart with no filter set, once it has come whole. */
  private readonly unfiltered = new Map<Chart, { data: ChartData; until: number }>();
  private readonly warming = new Map<Chart, Promise<unknown>>();

  constructor(
    private readonly declared: Declared,
    private readonly context: DashboardContext,
  ) {}

  async layout(): Promise<DashboardLayout> {
    const { name, title = name, description, charts } = this.declared.entry;
    const filters = await this.filters();
    return {
      title,
      description,
      filters: filters.map(({ name, type, label, options, problems }) => {
        const usual = name.replaceAll('_', ' ').replace(/^./, (first) => first.toUpperCase());
        return { name, type, label: label ?? usual, options, problems };
      }),
      charts: await Promise.all(charts.map(async (chart) => (await this.plan(chart)).shown)),
    };
  }

  async whole(): Promise<DashboardData> {
    const { name, title = name, description, charts } = this.declared.entry;
    return { title, description, charts: await Promise.all(charts.map((chart) => this.chart(chart))) };
  }

  /** Works out the view with no filter set, before anybody asks. Whoever does ask is told of a failure. */
  async warmUp(): Promise<void> {
    const request = { search: new URLSearchParams(), signal: AbortSignal.timeout(WARM_UP_MS) };
    for (const chart of this.declared.entry.charts)
      this.warming.set(
        chart,
        this.chart(chart, request).catch(() => undefined),
      );
    await Promise.all(this.warming.values());
  }

  async chart(chart: Chart, request: ChartRequest = { search: new URLSearchParams() }): Promise<ChartData> {
    const { search, signal } = request;
    if (search.size === 0) await this.warming.get(chart);
    const known = search.size === 0 && this.unfiltered.get(chart);
    if (known && Date.now() < known.until) return known.data;
    const filters = await this.filters();
    const { compiled, used, shown } = await this.plan(chart);
    const placeOf = (key: string): Problem['place'] => this.declared.placeOf([...this.pathOf(chart), key]);

    const names = filters.map(({ name }) => name);
    const problems: Problem[] = [...new Set(search.keys())]
      .filter((name) => !names.includes(name))
      .map((name) => ({ message: `no filter named "${name}"`, hint: didYouMean(name, names) }));
    const parameters = await readParameters(used, search, (text, type) =>
      this.context.queries.isOfType(text, type),
    ).catch((error: unknown) => void problems.push(...problemsOf(error)));
    const answer =
      problems.length > 0 ? noAnswer() : await this.ask(compiled, MOST_ROWS, problems, { parameters, signal });
    if (answer.columns.length > 0) problems.push(...checkAnswer(chart, answer, filters, placeOf));

    const data: ChartData = {
      ...shown,
      ...answer,
      parameters: Object.fromEntries(parameters ?? []),
      timeColumns: answer.columns.filter((_, at) => TIME.test(answer.types[at] ?? '')),
      rows: problems.length > 0 ? [] : answer.rows,
      problems: withCode(problems, this.context.root),
    };
    if (search.size === 0 && problems.length === 0)
      this.unfiltered.set(chart, { data, until: Date.now() + this.context.keptMs });
    return data;
  }

  async shapes(chart: Extract<Chart, { type: 'map' }>): Promise<ShapesData> {
    const path = [...this.pathOf(chart), 'shapes', 'sql'];
    const problems: Problem[] = [];
    const answer = await this.ask(this.compile(chart.shapes.sql, path), MOST_ROWS, problems);
    const drawn = await this.placing(path, problems, () => drawShapes(answer));
    const none = { width: 0, height: 0, shapes: [] };
    return { ...(drawn ?? none), note: answer.note, problems: withCode(problems, this.context.root) };
  }

  private async plan(chart: Chart): Promise<PreparedChart> {
    const filters = await this.filters();
    return memoized(this.plans, chart, () => {
      const problems = this.declared.faults.get(chart);
      const compiled: Compiled = problems
        ? { problems }
        : this.compile(chart.sql, [...this.pathOf(chart), 'sql'], filters);
      const sql = compiled.figure?.sql.text ?? chart.sql;
      const used = filtersIn(sql, filters);
      const shown = {
        chart: { ...chart, sql: hideSecrets(sql) },
        tables: compiled.figure?.dependsOn ?? [],
        filters: used.map(({ name }) => name),
      };
      return { compiled, used, shown };
    });
  }

  /** The filters' queries come first, since a chart's SQL names the types of their values. */
  private filters(): Promise<ShownFilter[]> {
    const ready = async (filter: Filter, i: number): Promise<ShownFilter> => {
      const path = ['filters', i, 'sql'];
      const problems: Problem[] = [];
      const answer = await this.ask(this.compile(filter.sql, path), MOST_OPTIONS, problems);
      const found = await this.placing(path, problems, () => withOptions(filter, answer));
      return { ...filter, options: [], ...found, problems: withCode(problems, this.context.root) };
    };
    return (this.readied ??= Promise.all(this.declared.entry.filters.map(ready)));
  }

  private compile(...what: Parameters<Compile>): Compiled {
    return (this.compiler ??= this.newCompiler())(...what);
  }

  /** One serves all of a dashboard's queries, since making it parses every macro. */
  private newCompiler(): Compile {
    const problems: Problem[] = [];
    let inForce: readonly ReadyFilter[] | undefined;
    const helpers = { filters: filtersHelper(() => inForce, this.context.mayCollate) };
    const context = this.context.compiling(this.declared.entry.filters.length > 0 ? helpers : undefined, problems);
    return (sql, path, filters) => {
      [problems.length, inForce] = [0, filters];
      const figure = compileFigure({ name: '', title: '', sql, place: this.declared.placeOf(path) }, context);
      return { figure, problems: [...problems] };
    };
  }

  /** One row more than `most`, if there is one. Faults go to `problems`. */
  private async ask(compiled: Compiled, most: number, problems: Problem[], asking?: Asking): Promise<Answer> {
    const { figure } = compiled;
    problems.push(...compiled.problems);
    if (!figure || compiled.problems.length > 0) return noAnswer('The project has errors.');
    const seconds = this.declared.entry.timeout ?? this.context.seconds;
    try {
      return await this.context.queries.ask(figure, figure.sql.text, most + 1, { ...asking, seconds });
    } catch (error) {
      if (error instanceof Interrupted) throw error;
      problems.push(...problemsOf(locateError(error, figure.sql)).map(explainMismatch));
      return noAnswer();
    }
  }

  private async placing<T>(path: KeyPath, problems: Problem[], work: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      const place = this.declared.placeOf(path);
      return void problems.push(...problemsOf(error).map((problem) => ({ ...problem, place })));
    }
  }

  private pathOf(chart: Chart): KeyPath {
    return ['charts', this.declared.entry.charts.indexOf(chart)];
  }
}
