// Turns a design into the files of a project, and its models and tests into plain SQL for the oracle.
import { inputsOf, modelOf, SEED } from './design.ts';
import { historyFiles } from './history.ts';
import { SHAPES } from './shapes.ts';
import { LIMIT, quote } from './vocabulary.ts';

const TYPES = ['integer', 'date', 'varchar', 'integer', 'varchar'];
export const SOURCE_COLUMNS = ['id', 'seen', 'label', 'n'];

const TESTS = {
  unique: { sql: (a) => `select id from ${a} where id is not null group by id having count(*) > 1`, use: () => ({}) },
  not_null: { sql: (a) => `from ${a} where id is null`, use: () => ({}) },
  accepted_range: { sql: (a) => `from ${a} where n > ${LIMIT}`, column: 'n', use: () => ({ max_value: LIMIT }) },
  relationships: {
    sql: (a, b) => `from ${a} as l where id is not null and not exists (from ${b} as r where r.id = l.id)`,
    use: (b) => ({ to: `ref('${b}')`, field: 'id' }),
  },
  no_more_rows: { sql: (a, b) => `select 1 as bad where (select count(*) from ${a}) > (select count(*) from ${b})` },
};

export function plainSql(design, model) {
  return sqlOf(design, model, quote).replace(/\{\{var "(\w+)"\}\}/g, (_, name) => design.vars[name]);
}

export function plainTest({ kind, parents }) {
  return TESTS[kind].sql(...parents.map(quote));
}

export function seedColumns({ columns }) {
  return ['id', columns.day, columns.tag, 'n', columns.payload].map((name, i) => ({ name, data_type: TYPES[i] }));
}

export const seedCells = (row) => [...cells(row), `#${row.id}`];
export const cells = ({ id, day, tag, n }) => [id, day, tag, n];

/** Path to text. JSON is YAML too. */
export function render(design) {
  const { sources, vars, settings, tests } = design;
  const ref = (name) => (sources.includes(name) ? `{{source "raw" "${name}"}}` : `{{ref "${name}"}}`);
  const tested = (owner, columns) =>
    columns.map((column) => ({
      ...column,
      tests: tests
        .filter(({ kind, parents }) => parents[0] === owner && TESTS[kind].use)
        .filter(({ kind }) => (TESTS[kind].column ?? 'id') === column.name)
        .map(({ name, kind, parents }) => ({ [kind]: { name, ...TESTS[kind].use(parents[1]) } })),
    }));
  const tables = sources.map((name) => ({
    name,
    files: { match: `${name}_*.csv`, if_none: 'ignore' },
    on_bad_rows: design.quarantines.includes(name) ? 'quarantine' : 'error',
    columns: tested(
      name,
      SOURCE_COLUMNS.map((column, i) => ({ name: column, data_type: TYPES[i] })),
    ),
  }));
  const files = {
    'project.yml': JSON.stringify({ name: 'generated', vars }),
    'profiles.yml': JSON.stringify({
      outputs: { local: { batch_rows: design.batchRows, settings: { threads: 1, ...settings } } },
    }),
    'models/sources.yml': JSON.stringify({ sources: [{ name: 'raw', tables }] }),
  };
  if (design.history) Object.assign(files, historyFiles(design));
  for (const model of design.models) {
    const { name, layer } = model;
    if (model.kind === 'seed') {
      const columns = seedColumns(design);
      files[`seeds/${SEED}.csv`] = csv([columns.map((column) => column.name), ...design.seedRows.map(seedCells)]);
      files[`seeds/${SEED}.yml`] = JSON.stringify({ seeds: [{ name, columns: tested(name, columns) }] });
      continue;
    }
    const columns = tested(name, [{ name: 'id' }, { name: 'n' }]).filter((column) => column.tests.length > 0);
    files[`models/${layer}/${name}.sql`] = `${model.comment ?? ''}${sqlOf(design, model, ref)}`;
    files[`models/${name}.yml`] = JSON.stringify({ models: [{ name, config: configOf(design, model), columns }] });
  }
  for (const { name, kind, parents } of tests.filter((test) => !TESTS[test.kind].use))
    files[`tests/data/${name}.sql`] = TESTS[kind].sql(...parents.map(ref));
  for (const [file, rows] of Object.entries(design.files))
    files[`data/raw/${file}`] = csv([SOURCE_COLUMNS, ...rows.map(cells)]);
  return files;
}

export function configOf(design, model) {
  if (model.kind === 'view' || model.kind === 'seed') return { materialized: model.kind };
  const { keys = [] } = SHAPES[model.shape];
  const key = keys.length === 1 ? keys[0] : model.key;
  const inputs = model.kind === 'incremental' && !design.living ? mappingsOf(design, model, key) : undefined;
  const isKeyless = model.shape === 'load' || (design.living && isInferable(design, model));
  return {
    materialized: inputs || (model.kind === 'incremental' && isKeyless) ? 'incremental' : 'table',
    incremental: inputs && { key: design.columns[key], inputs },
    partition_by: inputs || model.partitioned ? [design.columns[key]] : undefined,
    sort_by: model.sorted ? 'n desc' : undefined,
    export: model.exported ? 'csv' : undefined,
  };
}

function sqlOf(design, model, ref) {
  const [a, b] = model.parents.map(ref);
  if (!model.inner) return shaped(design, model, a, b);
  const inner = shaped(design, { shape: model.inner, measure: (n) => n, filter: 'true' }, a, b);
  return `with nested as (${inner})\nselect * from (${shaped(design, model, 'nested', b)})`;
}

function shaped({ columns }, { name, shape, measure, payload, extra, filter, order }, a, b) {
  return SHAPES[shape].sql({
    a,
    b,
    day: quote(columns.day),
    tag: quote(columns.tag),
    v: quote(columns.payload),
    n: measure,
    payload: (otherwise) => payload?.('id') ?? otherwise,
    extra: (number) => (extra ? `, ${extra(number)} as ${quote(`more ${name}`)}` : ''),
    where: filter,
    order,
  });
}

/** Whether the model, its CTE and the views that its rows come through have a key in common. */
function isInferable(design, model) {
  const nestOf = (each) => {
    const own = [each.shape, each.inner].filter(Boolean).map((shape) => SHAPES[shape]);
    const parents = each.parents
      .slice(0, own.some(({ paired }) => paired) ? 2 : 1)
      .map((name) => modelOf(design, name));
    return [...own, ...parents.filter((parent) => parent?.kind === 'view').flatMap(nestOf)];
  };
  const nest = nestOf(model);
  const [outer, ...inner] = nest;
  // A union may change the type of what a formula is then taken of.
  if (
    inner.some(({ hides }) => hides) ||
    (nest.some(({ mapping }) => mapping) && nest.some(({ paired, spills }) => paired || spills))
  )
    return false;
  // To find the rows of a hidden key again, the runner has to see that there are no ties.
  const isPlain = (shape) => !(shape.picks || shape.spills || shape.parents);
  if (outer.hides && !inner.every(isPlain)) return false;
  return ['id', 'day', 'tag'].some((key) => nest.every(({ inferred }) => inferred?.includes(key)));
}

/** The tables to map, looking through views. Nothing where one key's rows would depend on another's. */
function mappingsOf(design, model, key) {
  const [mapped, whole] = [new Set(), new Set()];
  const isLocal = (each) => {
    const { keys, paired, mapping } = SHAPES[each.shape];
    if (!keys.includes(key) || (mapping && each !== model)) return false;
    for (const name of inputsOf(design, { parents: paired ? [] : each.parents.slice(1) })) whole.add(name);
    return each.parents
      .slice(0, paired ? 2 : 1)
      .map((name) => modelOf(design, name))
      .every((parent) => (parent.kind === 'view' ? isLocal(parent) : mapped.add(parent.name)));
  };
  if (!isLocal(model) || [...mapped].some((name) => whole.has(name))) return undefined;
  const column = quote(design.columns[key]);
  return Object.fromEntries([...mapped].map((name) => [name, SHAPES[model.shape].mapping?.(column) ?? column]));
}

function csv(rows) {
  const cell = (value) => (/[",\n]/.test(value) ? quote(value) : (value ?? ''));
  return rows.map((row) => `${row.map(cell).join(',')}\n`).join('');
}
