import type { Problem } from '../base/errors.ts';
import { spellWhole } from '../base/hash.ts';
import { memoized } from '../base/promises.ts';
import type { Dialect } from '../base/sql.ts';
import type { ProjectFiles } from '../project/files.ts';
import type { TextFile, UnitTestDeclaration } from '../project/project.ts';
import type { Helper, Names, Uses } from './helpers.ts';
import { isBuilt, type Manifest, sourcesAmong, type Sql } from './manifest.ts';
import { type Job, Renderer } from './renderer.ts';
import type { TemplateSource } from './template.ts';

export interface CompileOptions {
  readonly dialect: Dialect;
  /** From the command line; they win over the project's. */
  readonly vars: Readonly<Record<string, unknown>>;
  /** The templates that generate the target's raw files, by the path of each file. */
  readonly generators?: Readonly<Record<string, TextFile>>;
  /** For templates that are no models. They take no name from a project's macros elsewhere. */
  readonly helpers?: Readonly<Record<string, Helper>>;
}

/** What every part of one compilation shares. */
export interface CompileContext {
  readonly renderer: Renderer;
  readonly names: Names;
  /** The target's. */
  readonly dialect: Dialect;
  readonly problems: Problem[];
  /** The faults of the files in `tests/generic/` that the renderer goes without. */
  readonly unusedFiles: readonly Problem[];
  /** What each rendering so far has used. */
  readonly uses: Uses[];
  /** Unit tests tend to share their overrides, so a model is rendered once for each set of them. */
  readonly overridden: Map<string, { sql: Sql; uses: Uses }>;
}

type Templates = Pick<ProjectFiles, 'macros'> & { readonly otherTests: Pick<ProjectFiles['otherTests'], 'generic'> };

export function contextOf(
  declared: Omit<Names, 'environment'>,
  templates: Templates,
  options: CompileOptions,
  problems: Problem[],
): CompileContext {
  const names = { ...declared, vars: { ...declared.vars, ...options.vars }, environment: process.env };
  const generic = readGenericTests(templates);
  const renderer = new Renderer([...templates.macros, ...generic.files], problems, options.helpers);
  const { dialect } = options;
  return { renderer, names, dialect, problems, unusedFiles: generic.faults, uses: [], overridden: new Map() };
}

/** For more templates of a project that is compiled already, without reading its YAML again. */
export function contextOfCompiled(
  { nodes, settings }: Pick<Manifest, 'nodes' | 'settings'>,
  templates: Templates,
  options: CompileOptions,
  problems: Problem[],
): CompileContext {
  const kept = new Set(nodes.flatMap(({ type, id }) => (type === 'kept' ? [id] : [])));
  const tables = new Map(nodes.filter(isBuilt).flatMap((node) => (kept.has(node.id) ? [] : [[node.name, node]])));
  const sources = new Map(sourcesAmong(nodes).map((node) => [node.name, node]));
  return contextOf({ tables, sources, kept, vars: settings.vars }, templates, options, problems);
}

/** The files of `tests/generic/` that can be used, and what is wrong with the others. */
function readGenericTests({ macros, otherTests }: Templates): { files: TextFile[]; faults: Problem[] } {
  if (otherTests.generic.length === 0) return { files: [], faults: [] };
  const found: Problem[] = [];
  void new Renderer([...macros, ...otherTests.generic], found);
  const faultsOf = ({ file }: TextFile): Problem[] => found.filter(({ place }) => place?.file === file);
  return {
    files: otherTests.generic.filter((file) => faultsOf(file).length === 0),
    faults: otherTests.generic.flatMap(faultsOf),
  };
}

export function newJob(context: CompileContext, dialect: Dialect, names = context.names): Job {
  const uses: Uses = { dependsOn: new Set(), vars: new Set(), environment: new Set() };
  context.uses.push(uses);
  return { dialect, names, uses };
}

/** Renders something for DuckDB and, if the target has another engine, for that too. */
export function forBothEngines<T>(
  context: CompileContext,
  render: (job: Job) => T,
): { duck: T; target: T; uses: Uses } {
  const job = newJob(context, 'duckdb');
  const duck = render(job);
  return {
    duck,
    target: context.dialect === 'duckdb' ? duck : render({ ...job, dialect: context.dialect }),
    uses: job.uses,
  };
}

/** Renders a file that holds one query. */
export function renderQuery(context: CompileContext, source: TemplateSource): { sql: Sql; duckSql: Sql; uses: Uses } {
  const { duck, target, uses } = forBothEngines(context, (job) => context.renderer.renderSql(source, job));
  return { sql: target, duckSql: duck, uses };
}

/** Renders a model as a unit test with these overrides sees it. */
export function renderOverridden(
  context: CompileContext,
  source: TemplateSource,
  overrides: UnitTestDeclaration['overrides'],
): { sql: Sql; uses: Uses } {
  return memoized(context.overridden, `${source.file}\n${spellWhole(overrides)}\n${source.text}`, () => {
    const [{ names }, { vars, env_vars: environment, macros }] = [context, overrides];
    const own = { ...names, vars: { ...names.vars, ...vars }, environment: { ...names.environment, ...environment } };
    const job = { ...newJob(context, 'duckdb', own), macroOverrides: macros };
    return { sql: context.renderer.renderSql(source, job), uses: job.uses };
  });
}

/** Turns dbt's `ref('a')` and `source('a', 'b')`, as YAML values spell them, into Handlebars. Other text stays. */
export function asTemplate(text: string): string {
  const call = /^\s*(?:\{\{\s*)?(ref|source)\(\s*(["'][^]*["'])\s*\)(?:\s*\}\})?\s*$/.exec(text);
  return call ? `{{${call[1]} ${call[2]?.replace(/(["'])\s*,\s*(["'])/, '$1 $2')}}}` : text;
}
