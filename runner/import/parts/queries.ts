import { UsageError } from '../../base/errors.ts';
import { listSome } from '../../base/format.ts';
import type { DbtNode } from '../dbt/manifest.ts';
import { codeOf, constant } from '../jinja/values.ts';
import type { Job } from '../job.ts';
import type { Translation } from '../templates/translate.ts';
import { builtRows } from './stored.ts';

// What the files of models, snapshots and SQL tests have in common.

const QUERIES = /\b(run_query|statement|get_columns_in_relation|get_relation|load_relation)\s*\(/;

/** Values that dbt's expansion holds as they were when it compiled, by the Jinja that gets them. */
const FROZEN: readonly (readonly [RegExp, string])[] = [
  [QUERIES, 'what dbt read from the database'],
  [/\b(run_started_at|invocation_id)\b|\bdate(time)?\.(now|today|utcnow)\(/, "the time or the id of dbt's run"],
];

/**
 * A macro that asks the database about a table that is not built yet gets no columns and no values, and dbt compiles
 * that without a word. `jinja` is what was expanded.
 */
export async function checkWasBuilt(job: Job, node: DbtNode, jinja: string): Promise<void> {
  const { manifest, manifestFile } = job.project;
  if (!QUERIES.test(job.translator.withMacros(node, jinja))) return;
  for (const parent of node.depends_on.nodes.flatMap((id) => manifest.nodes[id] ?? [])) {
    const isAsked = node.test_metadata || [`'${parent.name}'`, `"${parent.name}"`].some((name) => jinja.includes(name));
    if (!isAsked || parent.config.materialized === 'ephemeral' || (await builtRows(job, parent))) continue;
    // With no file to look into, as for a database in the cloud, there is no telling.
    if (!job.target.files.has(parent.database)) continue;
    throw new UsageError({
      message: `the SQL of "${node.name}" depends on what "${parent.name}" holds, and dbt's database has no such table`,
      place: { file: manifestFile },
      hint: `Run \`dbt build\`, then \`dbt compile --full-refresh\`. To leave it out instead, compile with \`--exclude ${node.name}+\`.`,
    });
  }
}

/** Says what of a file is dbt's expansion, and which values in it no longer follow their origin. */
export function noteTranslation(job: Job, node: DbtNode, file: string, { expanded, lost }: Translation): void {
  if (/\btarget\.name\b/.test(job.translator.withMacros(node, node.raw_code)))
    job.note('changed', file, `has only the SQL for dbt's target ${job.target.name ?? 'as compiled'}`);
  if (expanded.length === 0) return;
  const jinja = job.translator.withMacros(node, lost);
  const vars = namesRead(jinja).filter(
    ({ helper, name }) => helper === 'env_var' || Object.hasOwn(job.project.vars, name) || lost.includes(name),
  );
  const frozen = [
    ...FROZEN.flatMap(([pattern, what]) => (pattern.test(jinja) ? [what] : [])),
    ...new Set(vars.map(({ helper, name }) => `${helper} ${name}`)),
  ];
  const names = expanded.map((source) => {
    const [, mark, code = ''] = /^\{([{%])[-+]?\s*([a-z_][\w.]*)?/i.exec(source) ?? [];
    if (mark === undefined) return source;
    return mark === '%' ? `{% ${code} %}` : code || 'an expression';
  });
  job.note(
    'expanded',
    file,
    listSome([...new Set(names)], 6) + (frozen.length > 0 ? `. Fixed as of now: ${frozen.join(', ')}` : ''),
  );
}

/** The vars and environment variables that some Jinja reads. */
export function namesRead(jinja: string): { helper: string; name: string }[] {
  return [...jinja.matchAll(/\b(var|env_var)\(\s*["']([^"']+)/g)].map(([, helper = '', name = '']) => ({
    helper,
    name,
  }));
}

/** `{{config …}}` with these values, or nothing if there are none. */
export function configTag(values: Readonly<Record<string, unknown>>): string {
  const pairs = Object.entries(values).map(([key, value]) => `${key}=${codeOf(constant(value))}`);
  return pairs.length === 0 ? '' : `{{config ${pairs.join(' ')}}}`;
}
