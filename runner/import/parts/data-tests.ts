import { findColumn } from '../../base/columns.ts';
import { unquoted } from '../../compile/column-names.ts';
import { compiledSql, type DbtNode, macrosBehind, nodesOf } from '../dbt/manifest.ts';
import { isCompiled } from '../dbt/stale.ts';
import { entryOf, type Job, tableOf } from '../job.ts';
import type { Entry } from '../output.ts';
import { yamlCallOf } from '../templates/relations.ts';
import { addTest } from './constraints.ts';
import { tableIn } from './names.ts';
import { carryOwnTest, type OwnUse } from './own-tests.ts';
import { countsRows, squeezed, testConfig, writeSqlTest } from './sql-tests.ts';

/** The tests that count their failures here as in dbt, by their package, with the arguments that they take. */
const BUILT_IN: Readonly<Record<string, readonly string[]>> = {
  'dbt.unique': [],
  'dbt.not_null': [],
  'dbt.accepted_values': ['values', 'quote'],
  'dbt.relationships': ['to', 'field'],
  'dbt_utils.accepted_range': ['min_value', 'max_value', 'inclusive'],
  'dbt_utils.expression_is_true': ['expression'],
  'dbt_utils.unique_combination_of_columns': ['combination_of_columns', 'quote_columns'],
};

const NAME = /^(?:[\p{L}_][\p{L}\p{N}_]*|"(?:[^"]|"")+")$/u;

/** Gives each test's name here, by dbt's id. */
export async function carryDataTests(job: Job): Promise<Map<string, string>> {
  const names = new Map<string, string>();
  for (const node of nodesOf(job.project.manifest, 'test')) {
    const lacking = node.depends_on.nodes.some((id) => !entryOf(job, id));
    // A name may become a file's, and dbt's alias is short enough for one.
    const name = job.output.freeName(
      'test',
      (node.name.length > 150 ? node.alias : node.name).replace(/[/\\]|^\./g, '_'),
    );
    if (!isCompiled(node)) job.note('left_out', `test ${node.name}`, 'dbt did not compile it');
    else if (!lacking && (listGeneric(job, node, name) || (await writeSqlTest(job, node, name))))
      names.set(node.unique_id, name);
    else job.note('left_out', `test ${node.name}`, 'it reads a table that is left out');
  }
  return names;
}

/** Lists a generic test in its table's YAML, if it is sure to mean the same there. */
function listGeneric(job: Job, node: DbtNode, name: string): boolean {
  const { test_metadata: test, config } = node;
  if (!test || config.where?.includes('{')) return false;
  const { model, column_name: column } = test.kwargs;
  const id =
    node.attached_node ?? tableIn(job, node, String(model).replace(/.*?((ref|source)\(.*?\)).*/s, '$1'))?.id ?? '';
  const entry = entryOf(job, id);
  const use = entry && (asBuiltIn(job, node, entry) ?? carryOwnTest(job, node, tableOf(job, id)));
  if (!entry || !use) return false;
  job.ownTests.add(use.test);
  const generated = [use.test, entry.name, column].filter(Boolean).join('_');
  addTest(entry, typeof column === 'string' ? unquoted(column) : undefined, use.test, {
    name: name === generated && /^\w+$/.test(name) && Object.keys(use.values).length === 0 ? undefined : name,
    description: node.description,
    arguments: use.values,
    config: { ...testConfig(node), where: config.where },
  });
  return true;
}

function asBuiltIn(job: Job, node: DbtNode, entry: Entry): OwnUse | undefined {
  const { test_metadata: test, config } = node;
  if (!test || !countsRows(node) || typeof config.limit === 'number') return undefined;
  // A project can replace a test of dbt's, or the macro that it dispatches to.
  const macros = macrosBehind(job.project.manifest, node.depends_on.macros);
  if (macros.some((macro) => !/^dbt(_utils|_duckdb)?$/.test(macro.package_name))) return undefined;
  const takes = BUILT_IN[`${macros.find((macro) => macro.name === `test_${test.name}`)?.package_name}.${test.name}`];
  const { model: _, column_name: column, ...given } = test.kwargs;
  if (!takes || Object.keys(given).some((key) => !takes.includes(key))) return undefined;
  // dbt puts a column's name into the SQL as it is, so it may be an expression. Under a column, it is a name here.
  const isExpression = typeof column === 'string' && !NAME.test(column);
  if (isExpression && (column.includes('{') || findColumn(entry.columns ?? [], column))) return undefined;
  const values = argumentsOf(job, node, given);
  return values && { test: test.name, values };
}

/** Undefined if an argument holds Jinja, or would not reach the SQL here as it reached dbt's. */
function argumentsOf(
  job: Job,
  node: DbtNode,
  given: Readonly<Record<string, unknown>>,
): Record<string, unknown> | undefined {
  const sql = squeezed(compiledSql(node));
  const isPlain = (item: unknown): boolean => !String(item).includes('{') && sql.includes(squeezed(String(item)));
  const carried = (key: string, value: unknown): unknown => {
    if (key === 'to') {
      const table = tableIn(job, node, String(value));
      return table && yamlCallOf(table);
    }
    if (key === 'field' && !NAME.test(String(value))) return undefined;
    if (key !== 'values')
      return typeof value === 'boolean' || value === null || [value].flat().every(isPlain) ? value : undefined;
    if (!Array.isArray(value)) return undefined;
    const items = value.map((item: unknown) => (typeof item === 'boolean' ? (item ? 'True' : 'False') : item));
    const list = items.map((item) => (given.quote === false ? String(item) : `'${String(item)}'`)).join(',');
    // dbt does not escape a quote, so its users have.
    const isEscaped = given.quote !== false && items.some((item) => String(item).includes("'"));
    return !isEscaped && sql.includes(`notin(${squeezed(list)})`) ? items : undefined;
  };
  const pairs = Object.entries(given).map(([key, value]) => [key, carried(key, value)] as const);
  return pairs.every(([, value]) => value !== undefined) ? Object.fromEntries(pairs) : undefined;
}
