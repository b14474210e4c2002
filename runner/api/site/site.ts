import { basename } from 'node:path';
import { describeProblem, type Problem, problemsOf } from '../../base/errors.ts';
import { memoized } from '../../base/promises.ts';
import { isRelation } from '../../compile/manifest.ts';
import { type OpenTarget, openTarget, type TargetOptions } from '../../workspace/open-target.ts';
import { openWorkspace, readVars, type Vars, type Workspace } from '../../workspace/workspace.ts';
import { readProjectFiles } from '../../project/files.ts';
import { Columns } from './columns.ts';
import { fillDashboard, readDashboards } from './dashboards.ts';
import type { SiteFiles, SiteIndex } from './data.ts';
import { describeTable } from './details.ts';
import { Queries } from './queries.ts';
import { keyOf, type Reading, takeReading, withCode } from './reading.ts';
import { describeRun, summarizeRun } from './runs.ts';
import { selectionData, summarize } from './summaries.ts';

export interface SiteOptions extends TargetOptions {
  readonly projectDir: string;
  readonly vars?: Vars;
  readonly live: boolean;
  readonly withRows: boolean;
}

/** Every data file of the site, as of one moment. Each is made when it is first asked for. */
export class Site {
  readonly problems: Problem[] = [];
  /** Absent when `profiles.yml` is at fault. */
  opened?: OpenTarget;
  /** The project as it last compiled. */
  workspace?: Workspace;
  private readonly makers = new Map<string, () => unknown>();
  private readonly made = new Map<string, Promise<unknown>>();

  private constructor(
    private readonly options: SiteOptions,
    readonly madeAt: number,
  ) {}

  /** Never throws for a fault in the project: the site then shows it, above the tables as `before` had them. */
  static async open(options: SiteOptions, before?: Site): Promise<Site> {
    const site = new Site(options, Math.max(Date.now(), (before?.madeAt ?? 0) + 1));
    const note = (error: unknown): undefined => void site.problems.push(...problemsOf(error));
    site.opened = await openTarget(options).catch(note);
    const fresh = site.opened && (await openWorkspace(site.opened, options.vars).catch(note));
    site.workspace = fresh ?? (before?.workspace && { ...before.workspace, ...site.opened });

    const empty = { name: basename(options.projectDir), description: '', target: '', synthetic: false };
    site.addIndex({ ...empty, tables: [], tests: {}, failing: [], dashboards: [] });
    site.add('search', () => ({}));
    site.add('runs', () => []);
    site.add('selection', () => ({ nodes: [], lastResults: [] }));
    if (site.opened && site.workspace) {
      await takeReading(site.workspace, options.withRows)
        .then((reading) => site.addProject(reading))
        .catch(note);
    }
    return site;
  }

  get paths(): string[] {
    return [...this.makers.keys()];
  }

  /** Undefined when the site has no such file. */
  file(path: string): Promise<unknown> | undefined {
    const make = this.makers.get(path);
    return make && memoized(this.made, path, async () => make());
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.made.values());
    await this.opened?.close();
  }

  private add<Path extends keyof SiteFiles>(path: Path, make: () => SiteFiles[Path] | Promise<SiteFiles[Path]>): void {
    this.makers.set(path, make);
  }

  private addIndex(index: Omit<SiteIndex, 'live' | 'withRows' | 'madeAt' | 'problems'>): void {
    const { live, withRows, projectDir } = this.options;
    this.add('site', () => {
      const problems = new Map(this.problems.map((problem) => [describeProblem(problem), problem]));
      return { ...index, live, withRows, madeAt: this.madeAt, problems: withCode([...problems.values()], projectDir) };
    });
  }

  private addProject(reading: Reading): void {
    const { workspace, runs, withRows } = reading;
    const [columns, queries] = [new Columns(reading), new Queries(reading)];
    const tables = workspace.graph.nodes.filter(isRelation);
    for (const node of tables) {
      const key = keyOf(node.id);
      this.add(`tables/${key}`, () => describeTable(node, reading, columns));
      this.add(`columns/${key}`, () => columns.describe(node));
      this.add(`previews/${key}`, () => queries.preview(node));
    }
    this.add('search', async () => {
      const names: Record<string, string[]> = {};
      for (const node of tables) names[node.id] = (await columns.typesOf(node)).columns.map(({ name }) => name);
      return names;
    });
    this.add('selection', () => selectionData(reading));
    this.add('runs', () => runs.reports.map(summarizeRun));
    for (const report of runs.reports)
      this.add(`runs/${summarizeRun(report).key}`, () => describeRun(report, withRows));

    const files = readProjectFiles(workspace.root);
    const vars = readVars(this.options.vars);
    const dashboards = readDashboards(files, this.problems).map((dashboard) => {
      const { name, title = name } = dashboard.entry;
      this.add(`dashboards/${keyOf(name)}`, () => fillDashboard(dashboard, { reading, queries, files, vars }));
      return { name, title, key: keyOf(name) };
    });
    this.addIndex({ ...summarize(reading), dashboards });
  }
}
