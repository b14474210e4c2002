import { unquoted } from '../../compile/column-names.ts';
import { quoteName, quoteRelation } from '../../base/sql.ts';
import { compiledSql, type DbtNode, nodesOf } from '../dbt/manifest.ts';
import { attempt, escapeText } from '../jinja/handlebars.ts';
import { Untranslatable } from '../jinja/expression.ts';
import type { Job } from '../job.ts';
import { callOf, type Table, yamlCallOf } from '../templates/relations.ts';
import { comparableSql } from '../templates/tokens.ts';
import { tableIn } from './names.ts';
import { countsRows, isGraded, measured } from './sql-tests.ts';

/** A use of one of the project's own generic tests. */
export interface OwnUse {
  readonly test: string;
  readonly values: Readonly<Record<string, unknown>>;
}

/** Carries the definition of a generic test over, if this use of it on `owner` then renders as dbt's SQL. */
export function carryOwnTest(job: Job, node: DbtNode, owner: Table): OwnUse | undefined {
  const { project, context, relations, translator } = job;
  const { test_metadata: generic, config } = node;
  const name = [generic?.namespace, `test_${generic?.name}`].filter(Boolean).join('.');
  const macro = context.macros.find(name, node.package_name);
  if (!generic || macro?.package_name !== project.name || isGraded(node) || typeof config.limit === 'number')
    return undefined;
  // A measure of its own goes into the definition, so all uses have to share it.
  const uses = nodesOf(project.manifest, 'test').filter((each) => each.test_metadata?.name === generic.name);
  const measure = uses.every((each) => each.config.fail_calc === config.fail_calc) ? node : undefined;
  if (!measure && !countsRows(node)) return undefined;
  const wrap = (body: string, escape: (text: string) => string): string =>
    measure && !countsRows(measure) ? measured(measure, body, escape) : body;
  const test = context.macros.testNameOf(macro, (body) => wrap(body, escapeText));

  const { model: _, column_name: column, ...given } = generic.kwargs;
  const values = attempt(() =>
    Object.fromEntries(Object.entries(given).map(([key, value]) => [key, carried(job, node, value)])),
  );
  if (test === undefined || !values) return undefined;
  const relation = quoteRelation(relations.relationOf(owner));
  const model = config.where ? escapeText(`(select * from ${relation} where ${config.where}) dbt_subquery`) : relation;
  const expected = wrap(relations.mark(compiledSql(node), []).replace(/;\s*$/, ''), (text) => text);
  const fits = (more: object): boolean => {
    const templates = Object.entries(values).map(([key, value]) => {
      const table = typeof value === 'string' ? tableIn(job, node, value) : undefined;
      return [key, table ? `{{${callOf(table)}}}` : value];
    });
    const rendered = translator.rendering.renderTest(test, { ...Object.fromEntries(templates), ...more, model });
    return rendered !== undefined && comparableSql(rendered.sql, true) === comparableSql(expected, true);
  };
  const spelled = Object.fromEntries(
    Object.entries(values).map(([key, value]) => {
      const table = typeof value === 'string' ? tableIn(job, node, value) : undefined;
      return [key, table ? yamlCallOf(table) : value];
    }),
  );
  if (typeof column !== 'string') return fits({}) ? { test, values: spelled } : undefined;
  // Under a column, a test is given its name in quotes. One that builds on the bare name is given that too.
  if (
    node.column_name &&
    fits({ column_name: escapeText(quoteName(unquoted(column))) }) &&
    isListed(job, owner, column)
  )
    return { test, values: spelled };
  const bare = { column_name: escapeText(column) };
  return fits(bare) ? { test, values: { ...bare, ...spelled } } : undefined;
}

function isListed({ entries }: Job, owner: Table, column: string): boolean {
  return (
    entries.get(owner.id)?.columns?.some(({ name }) => name.toLowerCase() === unquoted(column).toLowerCase()) ?? false
  );
}

/** dbt renders the Jinja in an argument, and takes a bare `var(…)` for Jinja too. A `ref` stays as it is. */
function carried(job: Job, node: DbtNode, value: unknown): unknown {
  if (typeof value !== 'string' || tableIn(job, node, value)) return value;
  const source = /^\s*(env_)?var\s*\(.*\)\s*$/s.test(value) ? `{{ ${value} }}` : value;
  const template = job.translator.translateText(node, source);
  if (template === undefined) throw new Untranslatable();
  job.output.templates.push(template);
  return template;
}
