import { withoutClosingSemicolon } from '../../base/lexer.ts';
import { reasonOf } from '../dbt/database.ts';
import type { DbtUnitTest } from '../dbt/manifest.ts';
import { quoted } from '../jinja/values.ts';
import type { Job } from '../job.ts';
import { compact } from '../output.ts';
import { namesRead } from '../templates/frozen.ts';
import { yamlCallOf } from '../templates/relations.ts';
import type { Translation } from '../templates/translate.ts';
import type { Query } from './incremental.ts';
import { tableIn, yamlFileOf } from './names.ts';

/** Gives each unit test's name here, by dbt's id. */
export async function carryUnitTests(job: Job, queries: ReadonlyMap<string, Query>): Promise<Map<string, string>> {
  const names = new Map<string, string>();
  for (const test of Object.values(job.project.manifest.unit_tests)) {
    const [id = ''] = test.depends_on.nodes;
    const translation = queries.get(id)?.sql?.translation;
    const keys = translation
      ? await keysOf(job, test, id, translation).catch(
          (error: unknown) => `its rows cannot be read: ${reasonOf(error)}`,
        )
      : 'its model is left out';
    if (typeof keys === 'string') {
      job.note('left_out', `unit test ${test.name}`, keys);
      continue;
    }
    const name = job.output.freeName('unit test', test.name);
    names.set(test.unique_id, name);
    job.output.entry(yamlFileOf(job, test.package_name, test.original_file_path), 'unit_tests', {
      name,
      description: test.description,
      model: queries.get(id)?.name,
      config: { tags: test.config.tags },
      ...keys,
    });
  }
  return names;
}

/** The test's rows and overrides, or why it would not test here what it tests in dbt. */
async function keysOf(job: Job, test: DbtUnitTest, id: string, translation: Translation): Promise<object | string> {
  const node = job.project.manifest.nodes[id];
  const { is_incremental: incremental, ...macros } = test.overrides.macros;
  if (!node || incremental) return 'it tests the branch of is_incremental(), which is gone';

  const carried = job.context.macros.calledBy([translation.text]);
  const templates = [translation.text, ...carried.map(({ text }) => text)].join('\n');
  const lost = job.translator.withMacros(node, translation.lost);
  const frozen = [
    ...namesRead(lost).flatMap(({ helper, name }) =>
      name in test.overrides[helper === 'var' ? 'vars' : 'env_vars'] ? [name] : [],
    ),
    ...Object.keys(macros).filter((name) => lost.includes(name.replace(/.*\./, '')) || /^target\b/.test(name)),
  ];
  if (frozen.length > 0) return `it overrides ${frozen[0]}, which is expanded in its model`;
  const ours = Object.entries(macros).flatMap(([name, value]) => {
    const macro = job.context.macros.carried(name, node.package_name);
    return macro && carried.includes(macro) ? [[macro.name, value ?? 'null'] as const] : [];
  });
  if (ours.some(([, value]) => typeof value === 'object')) return 'it overrides a macro with a list or a mapping';
  const vars = Object.entries(test.overrides.vars).filter(([name]) => templates.includes(`var ${quoted(name)}`));
  const environment = Object.entries(test.overrides.env_vars).map(([name, value]) => [name, String(value)]);

  const given = [];
  for (const fixture of test.given) {
    const table = tableIn(job, node, fixture.input);
    // An input that only dbt's expansion read, or `this`, has nothing to stand in for.
    if (table && translation.reads.includes(table.id))
      given.push({ input: yamlCallOf(table), rows: await rowsOf(job, fixture) });
  }
  return {
    overrides: compact({
      macros: Object.fromEntries(ours),
      vars: Object.fromEntries(vars),
      env_vars: Object.fromEntries(environment),
    }),
    given,
    expect: { rows: await rowsOf(job, test.expect) },
  };
}

/** dbt has read CSV into rows already. Rows that are given as SQL are run now. */
async function rowsOf({ database }: Job, { format, rows }: DbtUnitTest['expect']): Promise<unknown> {
  return format === 'sql' && typeof rows === 'string' ? database.session.rows(withoutClosingSemicolon(rows)) : rows;
}
