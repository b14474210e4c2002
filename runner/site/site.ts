import { basename, resolve } from 'node:path';
import { describeProblem, type Problem, problemsOf } from '../base/errors.ts';
import { memoized } from '../base/promises.ts';
import { contextOfCompiled } from '../compile/context.ts';
import { isBuilt, isRelation, isTest } from '../compile/manifest.ts';
import { readProjectFiles } from '../project/files.ts';
import { warnOfUnknownBranch } from '../read/branches.ts';
import { isS3 } from '../s3/address.ts';
import { type OpenTarget, openTarget, type TargetOptions } from '../workspace/open-target.ts';
import { openEvenIfFaulty, readVars, type Vars, type Workspace } from '../workspace/workspace.ts';
import { describeBranch } from './branch.ts';
import { Columns } from './columns.ts';
import { type ChartRequest, Dashboard, type DashboardContext } from './dashboards.ts';
import type { SiteFiles, SiteIndex } from './data.ts';
import { readDashboards } from './declared-dashboards.ts';
import { describeTable } from './details.ts';
import { findFaults } from './faults.ts';
import { Queries } from './queries.ts';
import { listSourceFiles } from './raw-files.ts';
import { describeRun } from './run-detail.ts';
import { summarizeRun } from './runs.ts';
import { hideSecrets } from './secrets.ts';
import { keyOf, readSiteState, type SiteState, withCode } from './state.ts';
import { checkLayers, selectionData, summarize } from './summaries.ts';
import { summarizeTest } from './tests.ts';

export interface SiteOptions extends TargetOptions {
  readonly projectDir: string;
  readonly vars?: Vars;
  readonly live: boolean;
  readonly withRows: boolean;
}

/** How long a served chart may take, unless its dashboard says. Nobody waits for a generated one. */
const SERVED_SECONDS = 30;
const SERVED_AGAIN_MS = 60_000;

/** Every data file of the site, as of one moment. Each is made when it is first asked for. */
export class Site {
  readonly problems: Problem[] = [];
  /** Absent when `profiles.yml` is at fault. */
  opened?: OpenTarget;
  /** The project as it last compiled. */
  workspace?: Workspace;
  /** Called when a page first needs the raw files. */
  onRawRead?: () => void;
  private readonly makers = new Map<string, () => unknown>();
  private readonly made = new Map<string, Promise<unknown>>();
  /** These depend on the request, so they are not kept. */
  private readonly charts = new Map<string, (request?: ChartRequest) => Promise<unknown>>();
  private readonly running = new Set<Promise<unknown>>();
  private first?: { key: string; dashboard: Dashboard };

  private constructor(
    private readonly options: SiteOptions,
    readonly madeAt: number,
  ) {}

  /** Never throws for a fault in the project: the site then shows it, above the models as `before` had them, or else above
   * what is published. */
  static async open(options: SiteOptions, before?: Site): Promise<Site> {
    const site = new Site(options, Math.max(Date.now(), (before?.madeAt ?? 0) + 1));
    const note = (error: unknown): undefined => void site.problems.push(...problemsOf(error));
    site.opened = await openTarget(options).catch(note);
    const fresh = site.opened && (await openEvenIfFaulty(site.opened, options.vars, note).catch(note));
    const earlier = site.problems.length > 0 ? before?.workspace : undefined;
    site.workspace = earlier ? { ...earlier, ...site.opened } : fresh;

    const empty = { name: basename(options.projectDir), description: '', target: '', synthetic: false };
    site.addIndex({ ...empty, layers: {}, tables: [], tests: {}, failing: [], dashboards: [] });
    site.add('search', () => ({}));
    for (const path of ['runs', 'tests', 'faults'] as const) site.add(path, () => []);
    site.add('selection', () => ({ nodes: [], lastResults: [] }));
    if (site.opened && site.workspace) {
      await readSiteState(site.workspace, {
        withRows: options.withRows,
        sourceRoot: earlier ? undefined : options.projectDir,
      })
        .then((seen) => site.addProject(seen))
        .catch(note);
    }
    return site;
  }

  get paths(): string[] {
    return [...this.makers.keys(), ...this.charts.keys()];
  }

  /** Undefined when the site has no such file. */
  file(path: string, request?: ChartRequest): Promise<unknown> | undefined {
    const chart: Promise<unknown> | undefined = this.charts
      .get(path)?.(request)
      .finally(() => chart && this.running.delete(chart));
    if (chart) {
      this.running.add(chart);
      return chart;
    }
    const make = this.makers.get(path);
    return make && memoized(this.made, path, async () => make());
  }

  /** Says so if main stands in for a branch. A site with problems may have no warehouse that can be asked. */
  async checkBranch(warn: (problem: Problem) => void): Promise<void> {
    if (this.opened && this.problems.length === 0) await warnOfUnknownBranch(this.opened.warehouse, warn);
  }

  /** Starts DuckDB and makes the first dashboard, while the reader opens a browser. */
  warmUp(): void {
    if (!this.first) return;
    const { key, dashboard } = this.first;
    this.running.add(dashboard.warmUp());
    // Whoever asks for a file is told of its failure.
    for (const path of this.paths) if (path.startsWith(`shapes/${key}/`)) this.file(path)?.catch(() => undefined);
  }

  async close(): Promise<void> {
    await Promise.allSettled([...this.made.values(), ...this.running]);
    await this.opened?.close();
  }

  private add<Path extends keyof SiteFiles>(path: Path, make: () => SiteFiles[Path] | Promise<SiteFiles[Path]>): void {
    this.makers.set(path, make);
  }

  private addIndex(index: Omit<SiteIndex, 'live' | 'withRows' | 'madeAt' | 'problems' | 'flags'>): void {
    const { live, withRows, projectDir } = this.options;
    const flags = flagsOf(this.options, index);
    this.add('site', () => {
      const problems = new Map(this.problems.map((problem) => [describeProblem(problem), problem]));
      return {
        ...index,
        flags,
        live,
        withRows,
        madeAt: this.madeAt,
        problems: withCode([...problems.values()], projectDir),
      };
    });
  }

  private addProject(seen: SiteState): void {
    const { workspace, runs } = seen;
    const [columns, queries] = [new Columns(seen), new Queries(seen, () => this.onRawRead?.())];
    const tables = workspace.graph.nodes.filter(isRelation);
    for (const node of tables) {
      const key = keyOf(node.id);
      this.add(`tables/${key}`, () => describeTable(node, seen, columns));
      this.add(`columns/${key}`, () => columns.describe(node));
      this.add(`previews/${key}`, () => queries.preview(node));
      if (node.type === 'source') this.add(`files/${key}`, () => listSourceFiles(node, seen, queries));
    }
    this.add('search', async () => {
      const names: Record<string, string[]> = {};
      for (const node of tables) names[node.id] = (await columns.typesOf(node)).columns.map(({ name }) => name);
      return names;
    });
    this.add('tests', () => workspace.graph.nodes.filter(isTest).map((test) => summarizeTest(test, seen)));
    this.add('faults', () => findFaults(seen, columns));
    if (workspace.warehouse.branch !== undefined) this.add('branch', () => describeBranch(seen));
    this.add('selection', () => selectionData(seen));
    this.add('runs', () => runs.reports.map(summarizeRun));
    for (const report of runs.reports) this.add(`runs/${summarizeRun(report).key}`, () => describeRun(report, seen));

    const summary = summarize(seen);
    // While the project has errors, some of its layers may be missing.
    if (this.problems.length === 0) this.problems.push(...checkLayers(summary));
    this.addIndex({ ...summary, dashboards: this.addDashboards(seen, queries) });
  }

  private addDashboards({ workspace, state }: SiteState, queries: Queries): SiteIndex['dashboards'] {
    const { root, target, manifest } = workspace;
    const files = readProjectFiles(root);
    const compiling: DashboardContext['compiling'] = (helpers, problems) =>
      contextOfCompiled(manifest, files, { dialect: 'duckdb', vars: readVars(this.options.vars), helpers }, problems);
    const limits = this.options.live ? { seconds: SERVED_SECONDS, keptMs: SERVED_AGAIN_MS } : { keptMs: Infinity };
    const stored = manifest.nodes.filter(isBuilt).map((node) => state.current(node)?.columns);
    const mayCollate = /collate\b|default_collation/i.test(JSON.stringify([files, target.settings, stored]));
    const context = { root, queries, compiling, mayCollate, ...limits };
    return readDashboards(files, this.problems).map((declared) => {
      const { name, title = name, charts } = declared.entry;
      const [key, dashboard] = [keyOf(name), new Dashboard(declared, context)];
      this.first ??= { key, dashboard };
      this.add(`dashboards/${key}`, () => dashboard.whole());
      this.add(`layouts/${key}`, () => dashboard.layout());
      for (const [i, chart] of charts.entries()) {
        this.charts.set(`charts/${key}/${i}`, (request) => dashboard.chart(chart, request));
        if (chart.type === 'map') this.add(`shapes/${key}/${i}`, () => dashboard.shapes(chart));
      }
      return { name, title, key };
    });
  }
}

/** A generated site may be read anywhere, so it names no folder of this machine. */
function flagsOf(options: SiteOptions, { target, branch }: Pick<SiteIndex, 'target' | 'branch'>): string[] {
  const { live, raw, warehouse } = options;
  const vars = typeof options.vars === 'object' ? JSON.stringify(options.vars) : options.vars;
  const here = {
    raw: raw && absolute(raw),
    warehouse: warehouse && absolute(warehouse),
    vars: vars && hideSecrets(vars),
  };
  const given = { target: (options.target ?? process.env.TAXI_TARGET) && target, branch, ...(live ? here : {}) };
  return Object.entries(given).flatMap(([name, value]) => (value ? [`--${name}`, value] : []));
}

function absolute(folder: string): string {
  return isS3(folder) ? folder : resolve(folder);
}
