import { posix } from 'node:path';
import { withoutClosingSemicolon } from '../../base/lexer.ts';
import { compiledSql, type DbtNode } from '../dbt/manifest.ts';
import { newPath } from '../dbt/project.ts';
import { escapeText } from '../jinja/handlebars.ts';
import { type Job, tableOf } from '../job.ts';
import { asFileName, compact } from '../output.ts';
import { checkWasBuilt, configTag, noteTranslation, requestFor } from './queries.ts';

const THRESHOLD = /^(>=|<=|!=|<>|==?|>|<)\d+$/;

export const squeezed = (text: string): string => text.replace(/\s+/g, '');

/** Whether the test is judged as ours are: by comparing the number of its rows. */
export function countsRows({ config }: DbtNode): boolean {
  return (
    squeezed(config.fail_calc).toLowerCase() === 'count(*)' &&
    [config.warn_if, config.error_if].every((each) => THRESHOLD.test(squeezed(each)))
  );
}

/** Whether it has both a measure and thresholds of its own. */
export function isGraded(node: DbtNode): boolean {
  return !countsRows(node) && ![node.config.warn_if, node.config.error_if].every((each) => squeezed(each) === '!=0');
}

export function testConfig(
  { config, tags }: DbtNode,
  thresholds = [config.warn_if, config.error_if],
): Record<string, unknown> {
  const [warnIf, errorIf] = thresholds.map(squeezed).map((each) => (each === '!=0' ? undefined : each));
  const severity = config.severity.toLowerCase() === 'warn' ? 'warn' : undefined;
  return compact({
    severity,
    warn_if: warnIf,
    error_if: errorIf,
    store_failures: config.store_failures || undefined,
    tags,
  });
}

/** Writes a singular test, or dbt's SQL for a generic one. False if it reads a table that is left out. */
export async function writeSqlTest(job: Job, node: DbtNode, name: string): Promise<boolean> {
  const { limit } = node.config;
  const config = configTag(testConfig(node, isGraded(node) ? ['>0', '>1'] : undefined));
  const isWrapped = !countsRows(node) || typeof limit === 'number';
  const request = await requestFor(job, node, name, isWrapped ? '' : config);
  const given = Object.values(node.test_metadata?.kwargs ?? {})
    .flat()
    .map((value) => `{{ ${String(value)} }}`);
  const translation = node.test_metadata
    ? job.translator.expand(request, compiledSql(node), [node.raw_code, ...given].join('\n'))
    : job.translator.translate(request);
  if (!translation?.reads.every((id) => job.entries.has(id))) return false;
  await checkWasBuilt(job, node, node.test_metadata ? node.raw_code : translation.lost);

  let { text } = translation;
  if (isWrapped) {
    text = withoutClosingSemicolon(text).trimEnd() + (typeof limit === 'number' ? `\nlimit ${limit}` : '');
    if (!countsRows(node)) text = measured(node, text, escapeText);
    text = `${config && `${config}\n\n`}${text}\n`;
  }

  const owner = node.attached_node ?? node.depends_on.nodes.at(-1);
  const folder = node.test_metadata
    ? posix.join('tests/data', owner === undefined ? '' : asFileName(tableOf(job, owner).name))
    : posix.dirname(newPath(job.project, 'test', node.package_name, node.original_file_path));
  // Elsewhere under tests/, a query that reads no table is not taken for a test, and some folders have other uses.
  const fits =
    /^tests\/data(\/|$)/.test(folder) ||
    (translation.reads.length > 0 && !/^tests\/(generic|fixtures)\b/i.test(folder));
  const file = `${fits ? folder : folder.replace(/^tests/, 'tests/data')}/${name}.sql`;
  job.output.write(file, text);
  noteTranslation(job, request, file, translation);
  const { name: generic, namespace } = node.test_metadata ?? {};
  if (generic) job.note('expanded', file, `the generic test ${[namespace, generic].filter(Boolean).join('.')}`);
  return true;
}

/** Here a test's failures are its rows, so dbt's own measure of them has to decide how many there are. */
export function measured(node: DbtNode, query: string, escape: (sql: string) => string): string {
  const { config } = node;
  const measure = `measured as (\n    select ${config.fail_calc.trim()} as failures\n    from failing\n)\n\n`;
  const error = config.severity.toLowerCase() === 'warn' ? '' : `when failures ${config.error_if} then 2 `;
  const rows = isGraded(node)
    ? `-- Two rows are an error, and one is a warning.
select failures from measured, range(1, 3) as levels(level)
where level <= case ${error}when failures ${config.warn_if} then 1 else 0 end`
    : 'select failures from measured where failures != 0';
  return `with failing as (\n${query}\n),\n\n${escape(measure + rows)}`;
}
