import { chmodSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { DuckDBInstance } from '@duckdb/node-api';
import { describe, expect, it, onTestFinished } from 'vitest';
import { openProject } from '../../../runner/api/index.ts';
import { quoteText } from '../../../runner/base/sql.ts';
import { Project } from '../support/project.ts';

const ODD = `170141183460469231731687303715884105::hugeint as big, interval '1 microsecond' as gap, 'a'::enum('b', 'a') as kind`;
const visits = (places, more = '') => ({
  'models/silver/visits.sql': `{{config partition_by=(list "the place" "day")}}
    select unnest(${places}::varchar[]) as "the place", ${ODD}, date '2024-01-02' as day ${more}`,
});

async function client(path, mode = 'READ_ONLY') {
  const instance = await DuckDBInstance.create(path, { access_mode: mode });
  const connection = await instance.connect();
  const ask = async (sql) => (await connection.runAndReadAll(sql)).getRowsJson();
  ask.close = () => [connection, instance].forEach((each) => each.closeSync());
  onTestFinished(ask.close);
  return ask;
}

describe('a catalog', () => {
  it('shows a client each later run, with true types and descriptions', async () => {
    const project = new Project({
      ...visits('[]'),
      'profiles.yml': `outputs: {local: {warehouse: "it's [a]=b"}}`,
      'data/raw/a.csv': 'id\n1\n',
      'models/gold/total.sql': '{{config materialized="view"}} select count(*) as n from {{ref "visits"}} -- all',
      'models/raw.sql': '{{config materialized="view"}} from {{source "s" "a"}}',
      'models/secret.sql': `{{config materialized="view"}} select '{{env_var "PATH"}}' as key`,
      'models/schema.yml': `
        sources: [{name: s, tables: [{name: a, files: {match: a.csv}, columns: [{name: id, data_type: integer}]}]}]
        models: [{name: visits, description: "Who's been", columns: [{name: GAP, description: "'; --"}]}]`,
    });
    await project.run();
    const [taxi, output] = [await openProject(project.root), project.path('lake.duckdb')];
    const report = await taxi.catalog({ output });
    expect(report.views).toEqual(['silver.visits', 'gold.total']);
    expect(report.left_out.map(({ name }) => name)).toEqual(['main.secret', 'main.raw']);
    const ask = await client(output);
    expect(await ask('from gold.total')).toEqual([['0']]);
    expect(await ask(`select comment from duckdb_views() where view_name = 'visits'`)).toEqual([["Who's been"]]);
    expect(await ask('select column_name, comment from duckdb_columns() where comment is not null')).toEqual([
      ['gap', "'; --"],
    ]);

    const everything = 'select columns(*)::varchar, typeof(columns(*)) from silver.visits order by all';
    const places = `['a/b=c', null, 'null', 'é %41+\\', 'ny', 'NY', '__HIVE_DEFAULT_PARTITION__']`;
    for (const files of [visits(places), visits(`['new']`, ', 1 as added')]) {
      project.write(files);
      await project.run();
      expect(await ask(everything)).toEqual(await project.query(everything));
    }
    project.write(visits(`['x', 'y', 'z']`));
    await project.run();
    expect(String(await ask(`explain analyze from silver.visits where "the place" = 'y'`))).toContain('Files: 1/3');

    project.edit('models/silver/visits.sql', '170141183460469231731687303715884105::hugeint', '1.5');
    project.edit('models/silver/visits.sql', '"the place" "day"', '"day"');
    await project.run();
    for (const sql of ['select big from silver.visits', `select count(*) from silver.visits where "the place" = 'y'`])
      await expect(ask(sql)).rejects.toThrow('run taxi catalog again');
    await taxi.catalog({ output });
    expect(await (await client(output))(everything)).toEqual(await project.query(everything));
  });

  it('reads back a partition of each type', async () => {
    const kinds = ['true', '-3', '-0.50', '1e-7', `timestamp '2024-01-02 03:04:05.6'`, `time '01:02:03'`, '5::hugeint'];
    const names = kinds.map((_, i) => `p${i}`);
    const project = new Project({
      'models/a.sql': `{{config partition_by=(list "${names.join('" "')}")}}
        select 'a.csv' as filename, ${kinds.map((kind, i) => `${kind} as ${names[i]}`)}`,
      'models/b.sql': `select 'a.csv' as filename, [${ODD.replace(/ as .*/, '')}] as list,
        ['a'::enum('b', 'a')] as kinds, {'kind': 'a'::enum('b', 'a')} as sort`,
    });
    await project.run();
    const { path } = await (await openProject(project.root)).catalog({ output: project.path('main.duckdb') });
    const sql = 'select columns(*)::varchar, typeof(columns(*)) from (from main.a join main.b using (filename))';
    const filtered = `select count(*)::integer from main.a where filename = 'a.csv'`;
    const ask = await client(path);
    expect([await ask(sql), await ask(filtered)]).toEqual([await project.query(sql), [[1]]]);
  });

  it("keeps columns whose names are nearly a partition's, with rows and without", async () => {
    const model = (rows) => ({
      'models/a.sql': `{{config partition_by=(list "dé.😀" "d")}}
        select 1 as "dé.😀", 2 as d, 3 as "dé", 4 as "dé.😀s", 5 as "déx😀", 6 as "dé.😁", 7 as file, 8 as filenames
        from range(${rows})`,
    });
    const project = new Project(model(1));
    await project.run();
    const ask = await client((await (await openProject(project.root)).catalog({ output: project.path('l.db') })).path);
    expect(await ask('from main.a')).toEqual([[1, 2, 3, 4, 5, 6, 7, 8]]);
    project.write(model(0));
    await project.run();
    const names = 'select column_name from (describe main.a)';
    expect(await ask(names)).toEqual(await project.query(names));
  });

  it('replaces nothing but a catalog, and is refused where it cannot work', async () => {
    const project = new Project({ 'models/gold/a.sql': 'select 1 as n', 'notes.duckdb': 'mine' });
    const taxi = await openProject(project.root);
    const catalog = (name) => taxi.catalog({ output: project.path(name) });
    await expect(catalog('lake.duckdb')).rejects.toThrow('no tables in');
    await project.run();
    await catalog('lake.duckdb');
    for (const name of ['own.duckdb', 'lake.duckdb'])
      await (
        await client(project.path(name), 'READ_WRITE')
      )('create table t as select 1');
    await expect(catalog('own.duckdb')).rejects.toThrow('is not a catalog');
    await expect(catalog('lake.duckdb')).rejects.toThrow('holds main.t, which taxi did not put there');
    await expect(catalog('notes.duckdb')).rejects.toThrow('is not a catalog');
    await expect(catalog('gold.duckdb')).rejects.toThrow('from the layer gold');
    await expect((await openProject(project.root, { branch: 'b' })).catalog()).rejects.toThrow('branch b has none');
    project.write({
      'profiles.yml': `outputs: {local: {warehouse: 's3://b/w', s3: {endpoint: 'http://127.0.0.1:9'}}}`,
    });
    await expect(catalog('s3.duckdb')).rejects.toThrow('a bucket has none');
    expect(readFileSync(project.path('notes.duckdb'), 'utf8')).toBe('mine');
  });
});

it('writes a query to a file, whole or not at all', async () => {
  const project = new Project({ 'models/a.sql': `select '=1+1' as "te,xt", ${ODD}` });
  await project.run();
  const taxi = await openProject(project.root);
  const write = (sql, name) => taxi.queryToFile(sql, { output: project.path('out', name) });
  const read = (name) => readFileSync(project.path('out', name), 'utf8');
  expect(await write('from a; -- all', "it's.parquet")).toMatchObject({ format: 'parquet', rows: 1 });
  expect(await project.query(`from ${quoteText(project.path("out/it's.parquet"))}`)).toEqual([
    ['=1+1', '170141183460469231731687303715884105', { months: 0, days: 0, micros: 1 }, 'a'],
  ]);
  await write('from a', 'a.JSON');
  expect(JSON.parse(read('a.JSON'))).toEqual(await taxi.query('from a'));
  await write('select "te,xt", -1 as n from a', 'a.csv');

  const late = `select if(i < 300000, i, error('too late')) from range(300001) as t(i)`;
  for (const name of ['a.csv', 'b.parquet']) await expect(write(late, name)).rejects.toThrow('too late');
  await expect(write('from a', 'a.xlsx')).rejects.toThrow('must end in .parquet, .csv or .json');
  await expect(write('from a', '../data/warehouse/main/a/more.parquet')).rejects.toThrow("the warehouse's own files");
  await expect(write('from a; set threads = 1', 'a.csv')).rejects.toThrow('the last statement is not a query');
  await expect(write('from a', 'a.csv/more/b.csv')).rejects.toThrow(`${project.path('out/a.csv')} is not a folder`);
  expect(read('a.csv')).toBe(`"te,xt",n\n'=1+1,-1\n`);
  expect(readdirSync(project.path('out')).sort()).toEqual(['a.JSON', 'a.csv', "it's.parquet"]);
});

// Not even root can make a file in /proc.
it.runIf(process.platform === 'linux')('names the file that it could not write', async () => {
  const taxi = await openProject(new Project({}).root);
  for (const output of ['/proc/a.csv', '/proc/a.parquet'])
    await expect(taxi.queryToFile('select 1', { output })).rejects.toThrow(output);
});

it('writes infinite times, negative spans and repeated names as they are', async () => {
  const project = new Project({ 'out.csv': '' });
  const [taxi, output] = [await openProject(project.root), project.path('out.csv')];
  for (const type of ['date', 'timestamp', 'timestamp_s', 'timestamp_ms', 'timestamp_ns', 'timestamptz'])
    expect(await taxi.query(`select ['infinity', '-infinity']::${type}[] as ends`), type).toEqual([
      { ends: ['infinity', '-infinity'] },
    ]);

  chmodSync(output, 0o600);
  const values = `'-infinity'::date a, '-inf'::double a, -interval 1 day "a:1", '-1 day' constructor, 1 constructor`;
  await taxi.queryToFile(`select ${values}`, { output });
  expect(readFileSync(output, 'utf8')).toBe(
    "a,a:2,a:1,constructor,constructor:1\n-infinity,-Infinity,-1 day,'-1 day,1\n",
  );
  expect(statSync(output).mode & 0o777).toBe(0o600);
});

it('counts the rows of a PIVOT that it writes as Parquet', async () => {
  const project = new Project({});
  const sql = "pivot (from (values (1, 'a'), (2, 'b')) t(k, c)) on c using count(*) group by k";
  const written = await (await openProject(project.root)).queryToFile(sql, { output: project.path('[a]=*/p.parquet') });
  expect(written.rows).toBe(2);
});
