import { findColumn } from '../../base/columns.ts';
import { listSome, plural } from '../../base/format.ts';
import { unquoted } from '../../compile/column-names.ts';
import { compiledSql, type DbtNode, macrosBehind, nodesOf } from '../dbt/manifest.ts';
import { isCompiled } from '../dbt/stale.ts';
import type { Job } from '../job.ts';
import { yamlCallOf } from '../templates/relations.ts';
import { addTest } from './constraints.ts';
import { tableIn } from './names.ts';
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
  const [uncompiled, blocked, asSql]: [string[], string[], string[]] = [[], [], []];
  for (const node of nodesOf(job.project.manifest, 'test')) {
    const { test_metadata: generic } = node;
    if (!isCompiled(node)) uncompiled.push(node.name);
    else if (!node.depends_on.nodes.every((id) => job.entries.has(id))) blocked.push(node.name);
    else {
      // A name may become a file's, and dbt's alias is short enough for one.
      const name = job.output.freeName(
        'test',
        (node.name.length > 150 ? node.alias : node.name).replace(/[/\\]|^\./g, '_'),
      );
      const listed = listBuiltIn(job, node, name);
      if (listed || (await writeSqlTest(job, node, name))) {
        names.set(node.unique_id, name);
        if (!listed && generic) asSql.push([generic.namespace, generic.name].filter(Boolean).join('.'));
      } else blocked.push(node.name);
    }
  }
  if (asSql.length > 0) {
    const message = `${plural(asSql.length, 'generic test')} became SQL, with the columns and values of now: ${listSome([...new Set(asSql)], 12)}`;
    job.note('expanded', 'tests/data/', message);
  }
  if (uncompiled.length > 0)
    job.note('left_out', plural(uncompiled.length, 'test'), `dbt did not compile ${listSome(uncompiled)}`);
  if (blocked.length > 0)
    job.note('left_out', plural(blocked.length, 'test'), `of tables that are left out: ${listSome(blocked)}`);
  return names;
}

/** Lists a generic test in its table's YAML, if a built-in one is sure to mean the same. */
function listBuiltIn(job: Job, node: DbtNode, name: string): boolean {
  const { test_metadata: test, config } = node;
  if (!test || !countsRows(node) || typeof config.limit === 'number' || config.where?.includes('{')) return false;
  // A project can replace a test of dbt's, or the macro that it dispatches to.
  const macros = macrosBehind(job.project.manifest, node.depends_on.macros);
  if (macros.some((macro) => !/^dbt(_utils|_duckdb)?$/.test(macro.package_name))) return false;
  const takes = BUILT_IN[`${macros.find((macro) => macro.name === `test_${test.name}`)?.package_name}.${test.name}`];
  const { model, column_name: column, ...given } = test.kwargs;
  const owner =
    node.attached_node ?? tableIn(job, node, String(model).replace(/.*?((ref|source)\(.*?\)).*/s, '$1'))?.id;
  const entry = job.entries.get(owner ?? '');
  if (!takes || !entry || Object.keys(given).some((key) => !takes.includes(key))) return false;
  // dbt puts a column's name into the SQL as it is, so it may be an expression. Under a column, it is a name here.
  const isExpression = typeof column === 'string' && !NAME.test(column);
  if (isExpression && (column.includes('{') || findColumn(entry.columns ?? [], column))) return false;

  const values = argumentsOf(job, node, given);
  if (!values) return false;
  const generated = [test.name, entry.name, column].filter(Boolean).join('_');
  addTest(entry, typeof column === 'string' ? unquoted(column) : undefined, test.name, {
    name: name === generated && /^\w+$/.test(name) && Object.keys(values).length === 0 ? undefined : name,
    description: node.description,
    arguments: values,
    config: { ...testConfig(node), where: config.where },
  });
  return true;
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
