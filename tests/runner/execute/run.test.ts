import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Project, values } from '../support/project.ts';
import { shop } from '../support/shop.ts';

describe('a web shop', () => {
  it('builds with the same runner, and reports what it did', async () => {
    const project = shop();
    const report = await project.run();

    expect(await project.query('select * from gold.daily_sales order by day')).toEqual([
      ['2024-01-01', 2, 70],
      ['2024-01-15', 1, 5.5],
      ['2024-01-31', 1, 70],
    ]);
    expect(await project.query('select * from big_spenders order by name')).toEqual([
      ['first', 70],
      ['second', 60],
    ]);
    expect(await project.query('select count(*) from big_orders')).toEqual([[2]]);
    expect(await project.query('select count(*) from source_shop.orders')).toEqual([[4]]);
    expect(existsSync(project.path('data/warehouse/silver/big_orders'))).toBe(false);

    expect(report.by.daily_sales).toMatchObject({
      status: 'success',
      rows: 3,
      rows_read: 4,
      version: 0,
      layer: 'gold',
    });
    expect(report.by.orders.csv).toBe(project.path('data/warehouse/silver/orders.csv'));
    expect(report.layers.map(({ name }) => name).sort()).toEqual(['bronze', 'gold', 'seeds', 'silver']);
    expect(report.figures).toMatchObject([{ name: 'revenue', rows: [{ revenue: 145.5 }] }]);
    expect(report.output).toMatch(/Revenue\n +revenue\n +145\.50\n/);
    expect(JSON.parse(readFileSync(report.report, 'utf8')).results).toHaveLength(8);
    expect(readFileSync(report.log, 'utf8')).toContain('✓ gold.daily_sales');
  });

  it('builds the parents of a selection that were never built, and no more', async () => {
    const report = await shop().run({ select: ['daily_sales'] });
    expect(report.named('success')).toEqual(['countries', 'customers', 'daily_sales', 'orders', 'raw_orders']);
    expect(report.by.orders.reason).toContain('needed by daily_sales');
  });

  it('refuses to go on without a parent that is excluded and was never built', async () => {
    await expect(shop().run({ exclude: ['customers'] })).rejects.toThrow(
      /silver.customers, which is excluded and was never built/,
    );
  });
});

describe('a failing model', () => {
  const files = {
    'models/a.sql': 'select 1 as id',
    'macros/m.sql': '{{#macro "pair"}}\n1 as x,\n2 as y\n{{/macro}}',
    'models/bad.sql': '-- é\nselect\n  {{pair}},\n  idd\nfrom {{ref "a"}}',
    'models/below.sql': 'select * from {{ref "bad"}}',
    'models/beside.sql': 'select * from {{ref "a"}};',
  };

  it('points at its own line, skips its descendants and lets other branches finish', async () => {
    const report = await new Project(files).attempt('run');
    expect(report.status).toBe('error');
    expect(report.by.bad.errors).toEqual([
      { message: 'column "idd" not found', place: { file: 'models/bad.sql', line: 4 }, hint: 'Did you mean "id"?' },
    ]);
    expect(report.by.below).toMatchObject({ status: 'skipped', reason: 'main.bad failed' });
    expect(report.named('success')).toEqual(['a', 'beside']);
  });

  it('can be picked again by its result', async () => {
    const project = new Project(files);
    await project.attempt('run');
    project.edit('models/bad.sql', 'idd', 'id');
    expect((await project.run({ select: ['result:error+'] })).named('success')).toEqual(['bad', 'below']);
  });

  it('stops the rest with --fail-fast', async () => {
    const project = new Project(files);
    const skipped = async () => (await project.attempt('run', { failFast: true, threads: 1 })).named('skipped');
    // An unknown column is found before any work, and a bad value only in its turn.
    expect(await skipped()).toEqual(['a', 'below', 'beside']);
    project.edit('models/bad.sql', 'idd', "cast('x' || id as int) as n");
    expect(await skipped()).toEqual(['below', 'beside']);
  });

  it.each([
    [
      'a cast that fails on a row',
      "select\n  cast(x as integer) as n\nfrom (values ('a')) as t(x)",
      2,
      /Could not convert/,
    ],
    ['bad syntax', 'select 1\n\nfrom from', 3, /syntax error/],
    ['a table named without ref', 'select *\nfrom a', 2, /no table named "a" here.*\{\{ref \\"a\\"\}\}/],
    [
      'a type that Delta lacks',
      'select union_value(days := 1) as wait',
      undefined,
      /column \\"wait\\" has the type UNION/,
    ],
    ['two columns of one name', 'select 1 as n, 2 as N', undefined, /two columns are named/],
    ['a second statement', 'select 1 as n; select 2', 1, /multiple statements/],
  ])('explains %s', async (_, sql, line, pattern) => {
    const report = await new Project({ 'models/a.sql': 'select 1 as id', 'models/m.sql': sql }).attempt('run');
    const [error] = report.by.m.errors;
    expect(error.place).toEqual({ file: 'models/m.sql', line });
    expect(`${error.message} ${JSON.stringify(error)}`).toMatch(pattern);
  });

  it('names a layout column that the query lacks', async () => {
    const report = await new Project({ 'models/m.sql': '{{config sort_by="amont"}}select 1 as amount' }).attempt('run');
    expect(report.by.m.errors).toMatchObject([
      { message: expect.stringContaining('"amont"'), hint: 'Did you mean "amount"?' },
    ]);
  });
});

describe('the files', () => {
  it.each([[''], ['partition_by="part"']])('are sorted within themselves (%s)', async (partition) => {
    const project = new Project({
      'models/m.sql': `{{config sort_by=(list "a desc" "b") ${partition}}}
        select i % 3 as part, hash(i) % 50 as a, hash(i, 1) % 1000 as b from range(400000) as t(i)`,
    });
    await project.run();
    const glob = project.path('data/warehouse/main/m/**/*.parquet').replaceAll("'", "''");
    const [[rows, unsorted]] = await project.query(`select count(*), count(*) filter (place < before) from (
      select (-a, b) as place, lag((-a, b), 1, (-99, 0)) over (partition by filename order by file_row_number) as before
      from read_parquet('${glob}', filename = true, file_row_number = true))`);
    expect({ rows, unsorted }).toEqual({ rows: 400_000, unsorted: 0 });
  });

  it('keep a sum of integers exact', async () => {
    const project = new Project({ 'models/m.sql': 'select sum(x) as n from (values (9007199254740993), (2)) as t(x)' });
    await project.run();
    expect(await project.query('select n from m')).toEqual([['9007199254740995']]);
  });

  it('hold any text as a partition value, apart from null', async () => {
    const texts = [
      'NULL',
      'null',
      'a/b',
      '..',
      'a=b c',
      '100%',
      '%41',
      "it's",
      'Zürich 東京',
      '*',
      '__HIVE_DEFAULT_PARTITION__',
      null,
    ];
    const rows = texts.map((text, i) => `${i}, ${text === null ? 'null' : `'${text.replaceAll("'", "''")}'`}`);
    const project = new Project({
      'models/m.sql': `{{config partition_by="k"}}${values('i, k', ...rows)}`,
      'models/sorted.sql': '{{config partition_by="k" sort_by="i"}}select * from {{ref "m"}}',
    });
    await project.run();
    for (const table of ['m', 'sorted'])
      expect((await project.query(`select k from ${table} order by i`)).flat()).toEqual(texts);
  });

  it('refuse an empty text as a partition value, which Delta cannot tell from null', async () => {
    const report = await new Project({ 'models/m.sql': `{{config partition_by="k"}}select 1 as i, '' as k` }).attempt(
      'run',
    );
    expect(report.by.m.errors[0].message).toContain('empty text');
  });

  it('keep the columns of an empty table', async () => {
    const project = new Project({ 'models/m.sql': `{{config partition_by="k"}}select 1 as i, 'a' as k where false` });
    await project.run();
    const glob = project.path('data/warehouse/main/m/**/*.parquet').replaceAll("'", "''");
    expect((await project.query(`describe from '${glob}'`)).map(([name]) => name)).toEqual(['i', 'k']);
    expect((await project.run()).by.m.status).toBe('reused');
  });

  it('export text that a spreadsheet would run as text, and numbers as numbers', async () => {
    const rows = ["1, '=1+1', -2.50", "2, '-5', null", "3, '@x', 1", `4, 'a,"b"', 1`, "5, '', 1", "6, '-2+3', 1"];
    const project = new Project({
      'models/m.sql': `{{config export="csv" sort_by="i"}}${values('i, "=t", n', ...rows)}`,
    });
    await project.run();
    const csv = project.path('data/warehouse/main/m.csv');
    expect(readFileSync(csv, 'utf8')).toBe(
      `i,'=t,n\n1,'=1+1,-2.50\n2,-5,\n3,'@x,1.00\n4,"a,""b""",1.00\n5,"",1.00\n6,'-2+3,1.00\n`,
    );

    project.edit('models/m.sql', 'export="csv"', '');
    await project.run();
    expect(existsSync(csv)).toBe(false);
  });

  it('never replace a folder that someone else put in the warehouse', async () => {
    const project = new Project({ 'models/m.sql': 'select 1 as i', 'data/warehouse/main/m/notes.txt': 'mine' });
    expect((await project.attempt('run')).by.m.errors[0].message).toContain('holds files that taxi did not write');
    expect(readFileSync(project.path('data/warehouse/main/m/notes.txt'), 'utf8')).toBe('mine');
  });
});

describe('a generated target', () => {
  const files = {
    'profiles.yml':
      'fallback: demo\noutputs:\n  local: {}\n  demo: {raw: data/demo, warehouse: data/demo_tables, generate: seeds/demo}\n',
    'seeds/demo/items.csv.sql': 'select i as id from range(3) as t(i)',
    'models/sources.yml':
      'sources:\n  - name: s\n    tables:\n      - {name: items, files: {match: "items*"}, columns: [{name: id, data_type: integer}]}\n',
    'models/items.sql': 'select id from {{source "s" "items"}}',
  };

  it('stands in while the default one is empty, and follows its generator', async () => {
    const project = new Project(files);
    expect(await project.run()).toMatchObject({ target: 'demo', synthetic: true, rows_written: 3 });
    project.edit('seeds/demo/items.csv.sql', '3', '5');
    expect((await project.run()).rows_written).toBe(5);
    project.write({ 'data/raw/items.csv': 'id\n7\n' });
    expect(await project.run()).toMatchObject({ target: 'local', synthetic: false, rows_written: 1 });
  });

  it('never shares a warehouse or a raw folder with real data', async () => {
    const project = new Project({ ...files, 'data/raw/items.csv': 'id\n7\n' });
    await project.run();
    await project.run({ target: 'demo' });
    await expect(project.run({ warehouse: project.path('data/demo_tables') })).rejects.toThrow(/holds synthetic data/);
    await expect(project.run({ raw: project.path('data/demo'), fullRefresh: true })).rejects.toThrow(/holds real data/);
    project.write({ 'data/demo/items_2.csv': 'id\n8\n' });
    await expect(project.run({ target: 'demo' })).rejects.toThrow(/items_2.csv did not come from its generator/);
  });
});
