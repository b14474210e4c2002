import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { PartitionFolders } from '../../../runner/store/delta/paths.ts';
import { lacksBounds } from '../../../runner/store/delta/stats.ts';
import { mendStats } from '../../../runner/store/publish/statistics.ts';
import { Project, values } from '../support/project.ts';

it('gives values that differ only in case folders that differ in more', () => {
  const folders = new PartitionFolders(['k=Old/a.parquet', 'k=É/a.parquet']);
  expect(folders.place(['k=NY/n=1/a', 'k=ny/n=1/b', 'k=old/c', 'k=Old/d', 'k=A%2Fb/e', 'k=a%2Fb/f'])).toEqual([
    'k=%4e%59/n=1/a',
    'k=ny/n=1/b',
    'k=%6f%6c%64/c',
    'k=Old/d',
    'k=%41%2f%62/e',
    'k=a%2Fb/f',
  ]);
  expect(() => folders.place(['k=é/a'])).toThrow('the partitions k=é and k=É would be one folder');
});

it('refuses a partition value that other readers cannot take', async () => {
  const odd = [`'infinity'::date`, `date '10000-01-01'`, `'-infinity'::timestamp`, `'nan'::double`, `'-0.0'::double`];
  const models = odd.map((value, i) => [`models/m${i}.sql`, `{{config partition_by="k"}}select 1 as i, ${value} as k`]);
  const { errors } = await new Project(Object.fromEntries(models)).attempt('run');
  expect(errors.map(({ message }) => message)).toEqual(
    odd.map(() => expect.stringContaining('partition column "k" holds')),
  );
});

it('mends statistics that lack bounds to what a write gives', async () => {
  const rows = [
    `1, 1, true, repeat('z', 99), 9007199254740993, {'a': 1}, null::int, 0.5::decimal(2, 2)`,
    `1, 2, false, 'a', 5, null, null, -0.25`,
  ];
  const project = new Project({
    'models/m.sql': `{{config partition_by="p"}}${values('p, i, b, s, l, st, nothing, d', ...rows)}`,
  });
  await project.run();
  await project.withTarget(async ({ warehouse, duck }) => {
    const table = await warehouse.table({ layer: 'main', name: 'm' }).at(0);
    const [file] = table.files;
    const { numRecords, nullCount } = JSON.parse(file.stats);
    const stats = JSON.stringify({ numRecords, minValues: { i: 1 }, maxValues: { i: 2 }, nullCount });
    expect([stats, file.stats].map((text) => lacksBounds(text, table.columns, ['p']))).toEqual([true, false]);
    expect(await mendStats(warehouse, { ...table, files: [{ ...file, stats }] }, duck)).toEqual([file]);
    expect(file.stats).toContain('"l":9007199254740993');
  });
});

it('reads back values that differ only in case, and a view that pivots them', async () => {
  const project = new Project({
    'models/m.sql': `{{config partition_by="k"}}${values('i, k', "1, 'NY'", "2, 'ny'")}`,
    'models/wide.sql': '{{config materialized="view"}}pivot {{ref "m"}} on i using first(k)',
    'models/child.sql': 'select "2", "1" from {{ref "wide"}}',
  });
  await project.run();
  expect(readdirSync(project.path('data/warehouse/main/m')).sort()).toEqual(['k=%4e%59', 'k=ny']);
  expect(await project.query('from child')).toEqual([['ny', 'NY']]);
});

it('never go on from a version whose partitions a vacuum has taken out of the log', async () => {
  const sums = (config) => ({
    'models/sums.sql': `{{config ${config}}} select day, sum(n) as n from {{ref "days"}} group by day`,
  });
  const days = (last) => ({ 'models/days.sql': `select range as day, if(range = 2, ${last}, 1) as n from range(3)` });
  const partitioned = sums('materialized="incremental" partition_by="day"');
  const project = new Project({ ...days(1), ...partitioned });
  await project.run();
  project.write(sums('materialized="table"'));
  await project.run();
  await project.api().vacuum({ keep: '0' });
  for (const last of [1, 5]) {
    project.write({ ...days(last), ...partitioned });
    await project.run();
    expect(await project.query('select n from sums order by day')).toEqual([[1], [1], [last]]);
  }
});
