import { type DbtNode, nodesOf } from '../dbt/manifest.ts';
import { type Job, tableOf } from '../job.ts';
import { describeFrozen, type Frozen } from '../templates/frozen.ts';
import { fileOf } from './names.ts';

// No hook runs here. A hook's SQL may hold a password, so no file repeats it.

/** Statements that change no row and no answer, and dbt-duckdb's hook for its external files. */
const HARMLESS =
  /^\s*(select|grant|revoke|analyze|vacuum|checkpoint|comment|begin|commit|create\s+(schema|(unique\s+)?index)|\{\{-?\s*(log|print|register_upstream_external_models)\s*\()(?![^]*(;\s*\S|\bsetseed\b))|^\s*$/i;

/** The hooks of a table that may matter. */
export function droppedHooks({ config }: DbtNode): Frozen[] {
  const texts = {
    'pre-hook': config['pre-hook'],
    'post-hook': config['post-hook'],
    sql_header: [{ sql: config.sql_header ?? '' }],
  };
  return Object.entries(texts).flatMap(([key, hooks]) =>
    hooks.every(({ sql }) => HARMLESS.test(sql)) ? [] : [{ kind: 'statement', what: `its ${key}` } as const],
  );
}

export function noteHooks(job: Job): void {
  const { manifest } = job.project;
  const outcome = 'Whatever it changed or wrote, it no longer does';
  for (const node of nodesOf(manifest, 'model', 'seed', 'snapshot').filter(({ unique_id: id }) =>
    job.entries.has(id),
  )) {
    const sqlFile = fileOf(job, node, 'model');
    const file = node.language === 'python' ? sqlFile.replace(/sql$/, 'py') : sqlFile;
    const subject = node.resource_type === 'model' && job.output.has(file) ? file : tableOf(job, node.unique_id).name;
    const dropped = droppedHooks(node);
    if (dropped.length > 0) job.note('later', subject, `${describeFrozen(dropped)} ${outcome}`);
    else if (node.config['pre-hook'].length + node.config['post-hook'].length > 0)
      job.note('left_out', subject, 'its hooks, which change no rows');
  }
  for (const { name, raw_code: sql } of nodesOf(manifest, 'operation')) {
    if (HARMLESS.test(sql)) job.note('left_out', `hook ${name}`, 'it changes no rows');
    else job.note('later', `hook ${name}`, `is dropped. ${outcome}`);
  }
}

/** For the top of `project.yml`. */
export function droppedRunHooks({ project }: Job): Frozen[] {
  const hooks = nodesOf(project.manifest, 'operation').filter(({ raw_code: sql }) => !HARMLESS.test(sql));
  return hooks.map(({ name }) => ({ kind: 'statement', what: `the hook ${name}` }));
}
