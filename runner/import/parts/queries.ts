import { UsageError } from '../../base/errors.ts';
import { listSome } from '../../base/format.ts';
import { compiledSql, type DbtNode } from '../dbt/manifest.ts';
import { codeOf, constant } from '../jinja/values.ts';
import { builtRows, type Job } from '../job.ts';
import { findMentions } from '../sources/mentions.ts';
import { asksDatabase, describeFrozen, type Frozen } from '../templates/frozen.ts';
import type { Request, Translation } from '../templates/translate.ts';
import { guardInputs, guardQueries, movingQueries } from './guards.ts';

// What the files of models, snapshots and SQL tests have in common.

/** What the translator needs to know of a node that is to be called `name`. */
export async function requestFor(job: Job, node: DbtNode, name: string, config: string): Promise<Request> {
  const queries = await movingQueries(job, node);
  return {
    node,
    config,
    mentions: await findMentions(job, node, compiledSql(node)),
    queried: queries && queries.length > 0,
    guard: job.output.freeName('test', `${name}_is_current`),
  };
}

/**
 * A macro that asks the database about a table that is not built yet gets no columns and no values, and dbt compiles
 * that without a word. `jinja` is what was expanded.
 */
export async function checkWasBuilt(job: Job, node: DbtNode, jinja: string): Promise<void> {
  const { manifest, manifestFile } = job.project;
  if (!asksDatabase(job.translator.withMacros(node, jinja))) return;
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

/** Says what of a written file is dbt's expansion and what is frozen in it, and sets a guard on a query's result. */
export function noteTranslation(job: Job, request: Request, file: string, { expanded, frozen }: Translation): void {
  const { node } = request;
  if (/\btarget\.name\b/.test(job.context.macros.textBehind(node.raw_code, node.package_name).own))
    job.note('changed', file, `has only the SQL for dbt's target ${job.target.name ?? 'as compiled'}`);
  const names = expanded.map(({ source }) => {
    const [, mark, code = ''] = /^\{([{%])[-+]?\s*([a-z_][\w.]*)?/i.exec(source) ?? [];
    if (mark === undefined) return source;
    return mark === '%' ? `{% ${code} %}` : code || 'an expression';
  });
  if (names.length > 0) job.note('expanded', file, listSome([...new Set(names)], 6));
  if (frozen.some(({ kind }) => kind === 'query')) job.afterwards.push(() => setGuard(job, request, file, frozen));
  else if (frozen.length > 0) job.note('later', file, describeFrozen(frozen));
}

async function setGuard(
  job: Job,
  { node, guard = '' }: Request,
  file: string,
  frozen: readonly Frozen[],
): Promise<void> {
  const builds = node.resource_type === 'test' || job.entries.has(node.unique_id);
  const queries = (builds && (await movingQueries(job, node))) || [];
  const mentions = [];
  for (const query of queries) mentions.push(...(await findMentions(job, node, query)));
  const exact = await guardQueries(job, node, guard, queries, mentions);
  const rough = builds && exact === undefined ? await guardInputs(job, node, guard) : undefined;
  const why = queries.length > 0 ? 'its query cannot be run here' : "dbt's log does not have its query";
  const watched = exact
    ? `${exact} warns when the data has moved past it`
    : rough
      ? `Since ${why}, ${rough} warns at any change to its inputs`
      : 'No test can watch it';
  if (!exact && !rough)
    job.output.edit(file, (text) =>
      text.replaceAll(describeFrozen(frozen, guard).match(/ The test .*? changed\./)?.[0] ?? '', ''),
    );
  job.note('later', file, `${describeFrozen(frozen)} ${watched}`);
}

/** `{{config …}}` with these values, or nothing if there are none. */
export function configTag(values: Readonly<Record<string, unknown>>): string {
  const pairs = Object.entries(values).map(([key, value]) => `${key}=${codeOf(constant(value))}`);
  return pairs.length === 0 ? '' : `{{config ${pairs.join(' ')}}}`;
}
