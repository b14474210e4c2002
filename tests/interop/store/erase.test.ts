import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Project } from '../../runner/support/project.ts';
import { filesHolding } from '../support/traces.ts';

const NAME = 'aaltonen';
const csv = (...rows) => `id,name,spent\n${rows.join('\n')}\n`;

/** The name gets into bounds, partitions, a checkpoint, keys in the cache, figures, failures and the quarantine. */
function club(files) {
  const columns = [
    ['id', 'integer'],
    ['name', 'varchar'],
    ['spent', 'integer'],
  ].map(([name, type]) => ({ name, data_type: type }));
  const tables = [{ name: 'members', files: { match: '*.csv', ...files }, on_bad_rows: 'quarantine', columns }];
  return new Project({
    'project.yml': JSON.stringify({
      name: 'club',
      report: { figures: [{ name: 'first', sql: 'select min(name) as name from {{ref "members"}}' }] },
    }),
    'models/sources.yml': JSON.stringify({ sources: [{ name: 'app', tables }] }),
    'models/raw/members.sql': '{{config export="csv"}} select id, name, spent from {{source "app" "members"}}',
    'models/gold/spending.sql':
      '{{config materialized="incremental" partition_by="name"}} select name, sum(spent) as spent from {{ref "members"}} group by name',
    'tests/data/shown.sql': '{{config severity="warn"}} from {{ref "members"}} where id = 1',
    'tests/data/stored.sql': '{{config severity="warn" store_failures=true}} from {{ref "members"}} where id = 1',
    'data/raw/a.csv': csv(`1,${NAME},5`, '2,berg,6', `1,${NAME},lots`, '3,carlsson,some'),
  });
}

async function buildOften(project, times) {
  for (let i = 0; i < times; i++) {
    project.write({ 'data/raw/b.csv': csv(`2,berg,${i}`) });
    expect((await project.attempt('build')).status).toBe('success');
  }
}

it('leaves an erased value nowhere in the warehouse, and names what still has it', async () => {
  const project = club({ keep: 'all' });
  await buildOften(project, 11);
  await project.run({ branch: 'idea' });
  const before = (await filesHolding(project, NAME)).join(' ');
  for (const place of [
    'checkpoint',
    '0.json',
    '_cache/',
    '_runs/',
    '_failures/',
    '_quarantine/',
    '_remarks/',
    `name=${NAME}`,
    'members.csv',
  ])
    expect(before).toContain(place);

  const where = `id in (select id from raw.members where name = '${NAME}')`;
  expect(await project.api().erase('app.members', { where, dryRun: true })).toMatchObject({ rows: 1, version: null });
  const { code, stdout } = await project.cli(['erase', 'app.members', '--where', where]);
  expect([code, stdout.split('\n').slice(0, 3)]).toEqual([
    0,
    [
      'Erased 1 row and 1 quarantined row from app.members.',
      'Such rows are still in the branch idea. Build it again after main, or drop it.',
      'Such rows are still in the raw file a.csv. Delete or correct it, or its rows may be loaded again.',
    ],
  ]);
  // Not even a changed declaration reads that file again.
  project.edit('models/sources.yml', '"spent","data_type":"integer"', '"spent","data_type":"bigint"');
  await project.attempt('build');
  expect((await project.api().vacuum({ keep: '0' })).branches).toMatchObject([{ name: 'idea' }]);
  await project.api().dropBranch('idea');
  await project.api().vacuum({ keep: '0' });
  expect(await filesHolding(project, NAME)).toEqual([]);

  expect(readFileSync(project.path('data/warehouse/_quarantine/app.members/a.csv.rejected.csv'), 'utf8')).toContain(
    'carlsson',
  );
  expect((await project.api().history('spending')).map(({ readable }) => readable)).toEqual([
    true,
    ...Array(11).fill(false),
  ]);
  project.remove('data/warehouse/_delta/gold/spending/_taxi');
  expect((await project.run()).named('success')).toEqual([]);
  expect(await project.query('from spending')).toEqual([['berg', 61]]);
});

it('does the same after a raw file is corrected, for just the selected tables', async () => {
  const project = club({});
  project.write({ 'models/gold/other.sql': 'select 1 as n' });
  await buildOften(project, 2);
  project.write({ 'data/raw/a.csv': csv('2,berg,6'), 'models/gold/other.sql': 'select 2 as n' });
  await project.attempt('build');
  const report = await project.api().vacuum({ keep: '0', select: ['source:app+'] });
  expect([report.tables.map(({ table }) => table), report.runs]).toEqual([['gold.spending', 'raw.members'], 3]);
  expect(await filesHolding(project, NAME)).toEqual([]);
  expect(await project.query('from other@0')).toEqual([[1]]);
});

it('erases from a snapshot, and refuses any other table or a text that is no condition', async () => {
  const project = club({});
  const config = { unique_key: 'id', strategy: 'check', check_cols: 'all' };
  project.write({
    'snapshots/all.yml': JSON.stringify({ snapshots: [{ name: 'history', relation: "ref('members')", config }] }),
  });
  await project.run();
  const erase = (table, where = 'id = 1') => project.api().erase(table, { where });
  await expect(erase('members')).rejects.toThrow('members is no kept source or snapshot');
  await expect(erase('app.members')).rejects.toThrow('is read from its raw files');
  await expect(erase('history', 'id = 1) or (true')).rejects.toThrow('not one SQL condition');
  await expect(erase('history', 'idd = 1')).rejects.toThrow('column "idd" not found');
  await expect(project.api({ branch: 'idea' }).erase('history', { where: 'true' })).rejects.toThrow(
    'cannot be erased on a branch',
  );
  expect(await erase('history', 'nullif(id, 2) = 1')).toMatchObject({
    rows: 1,
    version: 1,
    copies: [{ kind: 'raw file', name: 'a.csv' }],
  });
  project.write({ 'data/raw/a.csv': csv('2,berg,7') });
  await project.attempt('build');
  await project.api().vacuum({ keep: '0' });
  expect(await filesHolding(project, NAME)).toEqual([]);
  expect(await project.query('select spent from history order by all')).toEqual([[6], [7]]);
});
