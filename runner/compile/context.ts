import type { Problem } from '../base/errors.ts';
import type { Dialect } from '../base/sql.ts';
import type { UnitTestDeclaration } from '../project/project.ts';
import type { Names, Uses } from './helpers.ts';
import type { Sql } from './manifest.ts';
import type { Job, Renderer } from './renderer.ts';
import type { TemplateSource } from './template.ts';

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
  { vars, env_vars: environment, macros }: UnitTestDeclaration['overrides'],
): { sql: Sql; uses: Uses } {
  const { names } = context;
  const own = { ...names, vars: { ...names.vars, ...vars }, environment: { ...names.environment, ...environment } };
  const job = { ...newJob(context, 'duckdb', own), macroOverrides: macros };
  return { sql: context.renderer.renderSql(source, job), uses: job.uses };
}

/** Turns dbt's `ref('a')` and `source('a', 'b')`, as YAML values spell them, into Handlebars. Other text stays. */
export function asTemplate(text: string): string {
  const call = /^\s*(?:\{\{\s*)?(ref|source)\(\s*(["'][^]*["'])\s*\)(?:\s*\}\})?\s*$/.exec(text);
  return call ? `{{${call[1]} ${call[2]?.replace(/(["'])\s*,\s*(["'])/, '$1 $2')}}}` : text;
}
