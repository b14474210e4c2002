import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { PYSPARK } from '../../../.scripts/spark-cluster.mjs';
import { initProject } from '../../../runner/project/init.ts';
import { repoRoot, tempFolder } from '../../runner/support/folders.ts';
import { Project, values } from '../../runner/support/project.ts';
import { FEBRUARY, shop } from '../../runner/support/shop.ts';
import { pythonEnv, readersEnv } from '../support/python.ts';

const python = readersEnv();
const program = readFileSync(join(import.meta.dirname, 'read.py'), 'utf8');

/** The documented call for each reader. */
const manual = readFileSync(join(repoRoot, 'docs/storage.md'), 'utf8');
const CALLS = Object.fromEntries(
  ['duckdb', 'pandas', 'polars'].map((reader) => [
    reader,
    new RegExp(`\`\`\`python\\n(import ${reader}[^]*?)\`\`\``).exec(manual)[1],
  ]),
);

function read(requests) {
  const folder = tempFolder({ 'requests.json': JSON.stringify(requests) });
  return python.json(program, [join(folder, 'requests.json')]);
}

/** Rows in one order, with their columns in one order: readers put partition columns last. */
const normal = (rows) =>
  rows.map((row) => JSON.stringify(Object.entries(row).sort(([a], [b]) => (a < b ? -1 : 1)))).sort();

async function expectSameRows(project, from, theirs, label) {
  const described = await project.query(`describe from ${from}`);
  const columns = described.map(([name]) => name);
  expect(theirs.columns.toSorted(), label).toEqual(columns.toSorted());
  if (theirs.rows) {
    const rows = await project.query(`from ${from}`);
    const named = rows.map((row) => Object.fromEntries(columns.map((name, i) => [name, row[i]])));
    expect(normal(theirs.rows), label).toEqual(normal(named));
  } else {
    const typed = described.map(([name, type]) => `cast("${name}" as ${type})`);
    const [ours, saved] = [`from ${from}`, `select ${typed.join(', ')} from ${quoted(theirs.file)}`];
    const differing = `(${ours} except all ${saved}) union all (${saved} except all ${ours}) limit 3`;
    expect(await project.query(differing), label).toEqual([]);
  }
}

/** Compares every version of every table in deltalake, and every plain folder in each other reader, with `taxi query`. */
async function expectAllReadersToAgree(project, allNullPartitions = []) {
  const cases = await project.withTarget(async ({ warehouse }) => {
    const found = [];
    for (const name of await warehouse.tablesWithLogs()) {
      const table = warehouse.table(name);
      const path = warehouse.storage.locate(table.folder);
      for (const { version } of await table.history())
        found.push({ reader: 'deltalake', path, version, from: `${name.name}@${version}` });
      for (const [reader, code] of Object.entries(CALLS))
        found.push({ reader, code, path: warehouse.locationOf(name), from: name.name });
    }
    return found;
  });
  for (const [i, theirs] of read(cases).entries()) {
    const { reader, from } = cases[i];
    const isRefused = reader === 'pandas' && allNullPartitions.includes(from);
    expect(theirs.refusal, `${from} in ${reader}`).toEqual(isRefused ? expect.stringContaining('non-null') : undefined);
    if (!isRefused) await expectSameRows(project, from, theirs, `${from} in ${reader}`);
  }
  return cases.length;
}

const TEXTS = [
  'plain',
  'PLAIN',
  'two words',
  'a/b',
  'a=b',
  '100%',
  '%41',
  'a+b',
  "it's",
  'Zürich 東京',
  'x:y?#',
  'NULL',
  'dot.',
  null,
];
const quoted = (text) => (text === null ? 'null' : `'${text.replaceAll("'", "''")}'`);

const ODD_TABLES = {
  'models/types.sql': `select i, i = 1 as flag, i::tinyint as tiny, 1.5::float as single, i / 3 as ratio,
        (i * 1.25)::decimal(12, 2) as money, sum(i) over () as huge, 'é' || i as text, date '2024-02-29' as day,
        timestamp '2024-03-10 02:30:00.123456' as wall_clock, timestamptz '2024-03-10 02:30:00+02' as instant,
        ['a', 'b' || i] as list, map {'k': i} as map, {'n': i, 'inner': [1.5]} as struct, null::varchar as nothing
        from range(1, 3) as t(i)`,
  'models/by_text.sql': `{{config partition_by="k"}}${values('i, k', ...TEXTS.map((text, i) => `${i}, ${quoted(text)}`))}`,
  'models/by_two.sql': `{{config partition_by=(list "day" "n")}}${values('i, day, n', "1, date '2024-01-01', 7", '2, null, -1', "3, date '2008-12-31', null")}`,
  'models/empty.sql': `select * from {{ref "types"}} where false`,
  'models/empty_by_day.sql': `{{config partition_by="day"}}select * from {{ref "types"}} where false`,
};

describe('other tools read the same rows as taxi query', () => {
  it('for every type, odd and null partition values, and empty tables', async () => {
    const project = new Project(ODD_TABLES);
    await project.run();
    expect(await expectAllReadersToAgree(project)).toBe(20);
  });

  it('and so does Spark', async () => {
    const project = new Project(ODD_TABLES);
    await project.run();
    const names = ['types', 'by_text', 'by_two', 'empty_by_day'];
    const [call] = /^rows = spark\..*$/m.exec(manual);
    const paths = names.map((name) => join(project.warehouse, 'main', name));
    const folder = tempFolder();
    const copy = readFileSync(join(import.meta.dirname, 'copy_with_spark.py'), 'utf8');
    const columns = pythonEnv('spark', [PYSPARK]).json(copy, [call, folder, ...paths], { SPARK_LOCAL_IP: '127.0.0.1' });
    for (const [i, name] of names.entries())
      await expectSameRows(project, name, { columns: columns[i], file: join(folder, `${i}/*.parquet`) }, name);
  });

  it('at each version, through incremental changes, a new schema and a restore', async () => {
    const project = shop();
    await project.run();
    project.write({ 'data/raw/orders_02.csv': FEBRUARY });
    await project.run();
    project.edit(
      'models/gold/daily_sales.sql',
      'select day,',
      'select day, day::timestamp as midnight, count(*) as n,',
    );
    project.edit('models/models.yml', 'partition_by: day\n      tags', 'partition_by: [n, day]\n      tags');
    await project.run();
    await project.api().restore('daily_sales', { version: 0 });
    expect(await expectAllReadersToAgree(project)).toBe(36);
  });

  it('for the whole of the sample', async () => {
    const project = new Project();
    project.remove('project.yml');
    initProject(repoRoot, 'full', project.root);
    await project.run();
    const ofNoMonth = ['raw_green_coordinate_trips', 'raw_yellow_coordinate_trips'];
    expect(await expectAllReadersToAgree(project, ofNoMonth)).toBeGreaterThan(80);
  });

  it("and the log's statistics never make deltalake skip a file that has a match", async () => {
    const rows = [
      "1, timestamp '2024-01-01 00:00:00.000999', 1234567890123456.78, repeat('z', 300), 'nan'::double",
      "2, timestamp '2024-01-01', 0.01, 'a', 1",
    ];
    const project = new Project({ 'models/m.sql': values('i, t, d, s, x', ...rows) });
    await project.run();
    const path = join(project.warehouse, '_delta/main/m');
    const wheres = [
      "t > '2024-01-01 00:00:00.0005'",
      "d >= cast('1234567890123456.78' as decimal(18,2))",
      `s >= '${'z'.repeat(300)}'`,
      'x > 5',
      'i < 2',
    ];
    const found = read(wheres.map((where) => ({ reader: 'deltalake', path, version: 0, where })));
    expect(found.map((result) => result.rows.map(({ i }) => i))).toEqual(wheres.map(() => [1]));
  });
});
