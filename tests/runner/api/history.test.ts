import { existsSync, readFileSync, renameSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseMoment } from '../../../runner/base/time.ts';
import { contentsOf } from '../support/folders.ts';
import { Project, values } from '../support/project.ts';

const CONFIG = '{{config partition_by="id" export="csv"}}';

/** `items` at three versions, the last with other columns. */
async function withHistory() {
  const project = new Project({ 'models/total.sql': 'select count(*) as n from {{ref "items"}}' });
  for (const sql of [
    values('id, v', "1, 'a'", "2, 'b'"),
    values('id, v', "1, 'a'", "2, 'c'", "2, 'c'"),
    values('id, v, w', "1, 'a', true"),
  ]) {
    project.write({ 'models/items.sql': CONFIG + sql });
    await project.run();
  }
  return project;
}

const history = (project) => project.api().history('items');
const vacuum = async (project, options) => (await project.api().vacuum(options)).tables;
const restore = (project, name, version) => project.api().restore(name, { version });

describe('history', () => {
  it('can be listed, queried by time or version, and compared', async () => {
    const project = await withHistory();
    const entries = await history(project);
    expect(entries.map(({ version, rows }) => [version, rows])).toEqual([
      [2, 1],
      [1, 3],
      [0, 2],
    ]);

    const second = parseMoment(entries[1].timestamp, '--as-of');
    expect(await project.query('select count(*) from items', { asOf: second })).toEqual([[3]]);
    expect(await project.query('select count(*) from items', { asOf: second - 1 })).toEqual([[2]]);
    await expect(project.query('from items', { asOf: parseMoment('30d', '--as-of') })).rejects.toThrow(
      'main.items did not exist at',
    );
    expect(
      await project.query("select v, 'items@0' from items@0 except select v, 'items@0' from main.items@1"),
    ).toEqual([['b', 'items@0']]);
    await expect(project.query('from items@9')).rejects.toThrow('main.items has no version 9');

    const diff = (from, to) => project.api().diff('main.items', { from, to });
    expect(await diff(0, 1)).toMatchObject({
      schema: [],
      rows_added: 2,
      rows_removed: 1,
      sample_removed: [{ id: 2, v: 'b' }],
    });
    expect(await diff()).toMatchObject({
      schema: [{ column: 'w', from: null, to: 'BOOLEAN' }],
      rows_added: 0,
      rows_removed: 2,
    });
  });

  it('can be restored, as a new version that knows what it was built from', async () => {
    const project = await withHistory();
    expect(await restore(project, 'items', 0)).toMatchObject({
      version: 3,
      rows: 2,
      rebuilt_because: 'SQL or config changed',
    });
    expect(readFileSync(`${project.warehouse}/main/items.csv`, 'utf8')).toBe('id,v\n1,a\n2,b\n');
    const { by } = await project.run();
    expect([by.items.taken_from, by.items.version, by.total.status]).toEqual(['version 2', 4, 'reused']);
    expect(await restore(project, 'total', 2)).toMatchObject({ version: 3, rebuilt_because: null });
  });

  it('survives moving the warehouse', async () => {
    const project = await withHistory();
    const warehouse = project.path('key=value [moved]');
    renameSync(project.warehouse, warehouse);
    expect((await project.run({ warehouse })).named('reused')).toEqual(['items', 'total']);
    expect(await project.query('from items@0 order by id', { warehouse })).toEqual([
      [1, 'a'],
      [2, 'b'],
    ]);
  });
});

describe('vacuum', () => {
  it('deletes only old files of ours, and none that a restore brought back', async () => {
    const project = await withHistory();
    await restore(project, 'items', 0);
    const foreign = 'data/warehouse/_delta/main/items/id=2/part-0123456789abcdef-00000.parquet';
    project.write({ [foreign]: 'not in the log' });
    const before = contentsOf(project.warehouse);
    expect(await vacuum(project, { keep: '30d' })).toEqual([]);
    const planned = await vacuum(project, { keep: '0', dryRun: true });
    expect(contentsOf(project.warehouse)).toEqual(before);

    expect(await vacuum(project, { keep: '0' })).toEqual(planned);
    expect(planned).toMatchObject([
      { table: 'main.items', files: 2 },
      { table: 'main.total', files: 2 },
    ]);
    expect((await history(project)).map(({ readable }) => readable)).toEqual([true, false, false, true]);
    expect(await project.query('select count(*) from items')).toEqual([[2]]);
    expect(existsSync(project.path(foreign))).toBe(true);
    await expect(restore(project, 'items', 1)).rejects.toThrow('vacuumed');
  });

  it('drops a table whose model is gone, only when asked and when the project compiles', async () => {
    const project = await withHistory();
    project.remove('models/items.sql');
    await expect(vacuum(project, { keep: '0', dropOrphans: true })).rejects.toThrow('no model named "items"');
    project.write({ 'models/total.sql': 'select 1 as n' });
    await vacuum(project, { keep: '0' });
    expect(await project.query('select count(*) from items')).toEqual([[1]]);

    await vacuum(project, { keep: '0', dropOrphans: true });
    expect(Object.keys(contentsOf(project.warehouse)).filter((path) => path.includes('items'))).toEqual([]);
    expect(await project.query('from total')).toEqual([[1]]);
  });
});

it.each([
  ['2024-03-01', '2024-03-01T00:00:00.000Z'],
  ['2024-03-01 14:30', '2024-03-01T14:30:00.000Z'],
  ['2024-03-01T14:30:05.25-05', '2024-03-01T19:30:05.250Z'],
])('the time %s is %s', (text, iso) => {
  expect(new Date(parseMoment(text, '--as-of')).toISOString()).toBe(iso);
});

it.each(['yesterday', '2024-02-30', '30', '03/04/2024'])('%s is no time', (text) => {
  expect(() => parseMoment(text, '--as-of')).toThrow('is not a time');
});
