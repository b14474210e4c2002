import type { Place } from '../base/errors.ts';
import { digestOf } from '../base/hash.ts';
import { type Dialect, quoteName, quoteRelation } from '../base/sql.ts';
import { didYouMean } from '../base/suggest.ts';
import { nameOfFile } from '../project/files.ts';
import type { TestUse, TextFile } from '../project/project.ts';
import { type TestConfigLayer, testConfigSchema } from '../project/schemas/config.ts';
import { TEST_KEYS } from '../project/test-uses.ts';
import { validate } from '../project/yaml.ts';
import { BUILT_IN_TESTS } from './built-in-tests.ts';
import { ColumnNames, fillMarks, unquoted } from './column-names.ts';
import { asTemplate, type CompileContext, forBothEngines, renderQuery } from './context.ts';
import type { Definition } from './macros.ts';
import type { DataTestNode, RelationNode } from './manifest.ts';
import type { Job } from './renderer.ts';

/** Stands in for the column until it is known whether the test uses one. */
const NO_COLUMN = '\u0001';

/** A one-off test: a SQL file whose rows are the failures. */
export function compileSingularTest(source: TextFile, context: CompileContext): DataTestNode | undefined {
  const { sql, duckSql, uses } = renderQuery(context, source);
  const inlinePlace = { file: source.file, line: uses.config?.line };
  const config = validate(testConfigSchema, uses.config?.values ?? {}, () => inlinePlace, context.problems) ?? {};
  if (config.enabled === false) return undefined;
  if (config.where !== undefined)
    context.problems.push({
      message: 'a one-off test takes no "where"',
      place: inlinePlace,
      hint: 'Put it in the SQL.',
    });
  const description =
    /^\s*(?:\{\{[^]*?\}\}\s*)?((?:--.*\n)+)/.exec(source.text)?.[1]?.replace(/^-- ?/gm, '').trim() ?? '';
  const common = commonParts(nameOfFile(source.file), { file: source.file }, config);
  return { ...common, description, dependsOn: [...uses.dependsOn], sql, duckSql };
}

/** A use of a generic test in the YAML of `owner`. `taken` holds the names given so far. */
export function compileGenericTest(
  use: TestUse,
  owner: RelationNode,
  taken: Set<string>,
  context: CompileContext,
): DataTestNode | undefined {
  if (use.config.enabled === false) return undefined;
  // dbt users know several of the built-in tests from this package.
  const generic = use.test.replace(/^dbt_utils\./, '');
  const tests = context.renderer.definitions.filter((each) => each.kind !== 'macro');
  const spellings = tests.filter((each) => each.name === generic);
  const refuse = (message: string, hint?: string): undefined =>
    void context.problems.push({ message, place: use.place, hint });
  if (spellings.length === 0)
    return refuse(
      `no test named "${use.test}"`,
      didYouMean(
        generic,
        tests.map((each) => each.name),
      ),
    );
  if (!argumentsFit(use, spellings, refuse)) return undefined;

  const names = new ColumnNames(owner.columns);
  const { duck, target, uses } = forBothEngines(context, (job) => renderTest(use, generic, owner, names, job, context));
  if (!duck || !target) return refuse(`test "${generic}" has no spelling for ${duck ? context.dialect : 'duckdb'}`);
  if (duck.sql.text.includes(NO_COLUMN))
    return refuse(`test "${generic}" needs a column`, 'List it under a column, or give it a column_name.');

  const column = use.column ?? (typeof use.arguments.column_name === 'string' ? use.arguments.column_name : undefined);
  let name = use.name ?? [generic, owner.name, column].filter(Boolean).join('_').replace(/\W+/g, '_');
  // Columns may differ only in characters that a test's name leaves out.
  for (const distinction of [[owner.id, use.arguments, use.config], column]) {
    if (use.name === undefined && taken.has(name.toLowerCase()) && distinction !== undefined)
      name += `_${digestOf(distinction).slice(0, 6)}`;
  }
  taken.add(name.toLowerCase());
  const { unsure } = names;
  const marked = { unsure, sql: target.sql.text, duckSql: duck.sql.text, condition: target.condition };
  const test = {
    ...commonParts(name, use.place, use.config),
    description: use.description,
    dependsOn: [...new Set([owner.id, ...uses.dependsOn])],
    generic,
    owner: owner.id,
    column,
    sql: target.sql,
    duckSql: duck.sql,
    condition: target.condition,
    key: unsure.length === 0 ? target.key : undefined,
  };
  return unsure.length === 0 ? test : fillMarks({ ...test, marked }, [], context.dialect);
}

function commonParts(
  name: string,
  place: Place,
  config: TestConfigLayer,
): Omit<DataTestNode, 'description' | 'dependsOn' | 'sql' | 'duckSql'> {
  return {
    type: 'test',
    id: `test.${name}`,
    name,
    place,
    tags: config.tags ?? [],
    folders: [],
    severity: config.severity ?? 'error',
    warnIf: config.warn_if ?? '!=0',
    errorIf: config.error_if ?? '!=0',
    storeFailures: config.store_failures ?? false,
  };
}

function argumentsFit(
  use: TestUse,
  spellings: readonly Definition[],
  refuse: (message: string, hint?: string) => void,
): boolean {
  const required = new Set(spellings.flatMap((each) => each.required));
  const known = [...required, ...spellings.flatMap((each) => Object.keys(each.defaults)), 'column_name'];
  const unknown = Object.keys(use.arguments).filter((name) => !known.includes(name));
  const missing = unknown.length > 0 ? [] : [...required].filter((name) => (use.arguments[name] ?? null) === null);
  for (const name of unknown)
    refuse(`test "${use.test}" has no argument "${name}"`, didYouMean(name, [...known, ...TEST_KEYS]));
  for (const name of missing) refuse(`test "${use.test}" needs the argument "${name}"`);
  return unknown.length + missing.length === 0;
}

function renderTest(
  use: TestUse,
  generic: string,
  owner: RelationNode,
  names: ColumnNames,
  job: Job,
  { renderer }: CompileContext,
): Pick<DataTestNode, 'sql' | 'condition' | 'key'> | undefined {
  const query = renderer.find('test', generic, job.dialect);
  const rowTest = renderer.find('row_test', generic, job.dialect);
  const definition = query ?? rowTest;
  if (!definition) return undefined;

  const render = (text: string): string => renderer.renderAt(use.place, job, asTemplate(text));
  const relation = quoteRelation(owner.relation, job.dialect);
  const where = use.config.where === undefined ? undefined : `(${render(use.config.where)}\n)`;
  const noColumn = 'column_name' in definition.defaults ? undefined : NO_COLUMN;
  const given = Object.fromEntries(
    Object.entries(use.arguments).map(([name, value]) => [name, typeof value === 'string' ? render(value) : value]),
  );
  const values = {
    column_name: use.column === undefined ? noColumn : quoteName(use.column, job.dialect),
    ...(definition.place.file === BUILT_IN_TESTS.file ? withNamesSpelled(given, names, job.dialect) : given),
    model: where === undefined ? relation : `(select * from ${relation} where ${where})`,
  };
  const failing = rowTest && `(${renderer.renderAt(use.place, job, rowTest, values)}\n)`;
  const condition = failing && (where === undefined ? failing : `${where} and ${failing}`);
  const text = query
    ? renderer.renderAt(use.place, job, query, values)
    : `select * from ${relation} where ${condition}`;
  const key = definition.place.file === BUILT_IN_TESTS.file ? keyOf(generic, values, where) : undefined;
  return {
    sql: { text, file: use.place.file, lines: text.split('\n').map(() => use.place.line ?? 1) },
    condition,
    key,
  };
}

function keyOf(generic: string, values: TestUse['arguments'], where?: string): DataTestNode['key'] {
  if (generic === 'unique_combination_of_columns')
    return { columns: [values.combination_of_columns].flat().map(String), where };
  const column = String(values.column_name);
  if (generic === 'unique') return { columns: [column], where: `${where ?? 'true'} and ${column} is not null` };
  return undefined;
}

/** The arguments of a built-in test, with those that name columns made fit for SQL. */
function withNamesSpelled(given: TestUse['arguments'], names: ColumnNames, dialect: Dialect): TestUse['arguments'] {
  const spell = (value: unknown): unknown =>
    value === null || value === '' ? value : names.spell(String(value), dialect);
  const spellings: Readonly<Record<string, (value: unknown) => unknown>> = {
    column_name: spell,
    combination_of_columns: (value) => [value].flat().map(spell),
    field: (value) => unquoted(String(value)),
  };
  return Object.fromEntries(Object.entries(given).map(([name, value]) => [name, spellings[name]?.(value) ?? value]));
}
