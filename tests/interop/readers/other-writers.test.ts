import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { openProject } from '../../../runner/api/index.ts';
import { Project } from '../../runner/support/project.ts';
import { deltalakeEnv } from '../support/python.ts';

const FILES = {
  'models/sources.yml': `sources:
  - name: s
    tables: [{ name: visits, files: { match: '*.csv' }, columns: [{ name: id, data_type: integer }] }]`,
  'models/visits.sql': '{{config materialized="incremental"}} from {{source "s" "visits"}}',
  'models/total.sql': 'select count(*) as n from {{ref "visits"}}',
  'models/apart.sql': 'select 1 as n',
};

async function loaded(count) {
  const project = new Project(FILES);
  project.arrive = (id, options) => {
    project.write({ [`data/raw/${id}.csv`]: `id\n${id}\n` });
    return project.attempt('run', options);
  };
  for (let id = 1; id <= count; id++) expect((await project.arrive(id)).status).toBe('success');
  const folder = `${project.warehouse}/_delta/main/visits`;
  /** Runs Python with the table open as `table`, and gives `result`. */
  project.delta = (code) =>
    deltalakeEnv().json(
      `import glob, json, os, sys\nfrom deltalake import *\npath = sys.argv[1]\ntable = DeltaTable(path)\nresult = None\n${code}\nprint(json.dumps(result))`,
      [folder],
    );
  project.log = () => readdirSync(`${folder}/_delta_log`).map((name) => name.replace(/^0+(?=\d)/, ''));
  return project;
}

const IDS = 'sorted(DeltaTable(path).to_pyarrow_table()["id"].to_pylist())';
const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);

describe('a table that deltalake also writes', () => {
  it('is read by it from our checkpoint alone, and by us', async () => {
    const project = await loaded(12);
    const result = project.delta(`
for version in range(11): os.remove(f"{path}/_delta_log/{version:020}.json")
result = [${IDS}, DeltaTable(path).to_pyarrow_table(filters=[("id", "=", 3)]).num_rows]`);
    expect(result).toEqual([upTo(12), 1]);
    expect((await project.arrive(13)).by.visits.rows_read).toBe(1);
    const taxi = await openProject(project.root);
    expect((await taxi.history('visits')).map(({ version, rows }) => [version, rows])).toEqual([
      [12, 13],
      [11, 12],
      [10, 11],
    ]);
  });

  it('loses no row, guard or property to compacting, checkpointing and cleaning', async () => {
    const project = await loaded(3);
    project.delta(`
table.alter.set_table_properties({"delta.enableExpiredLogCleanup": "true", "delta.logRetentionDuration": "interval 1 day"})
table.optimize.compact()
table.create_checkpoint()
for file in glob.glob(f"{path}/_delta_log/*"): os.utime(file, (1, 1))
table.alter.set_column_metadata("id", {"comment": "Who came"})
DeltaTable(path).cleanup_metadata()
DeltaTable(path).vacuum(retention_hours=0, enforce_retention_duration=False, dry_run=False)`);
    expect(project.log()).not.toContain('0.json');
    project.remove('data/warehouse/_cache');
    const taxi = await openProject(project.root);
    expect(await project.query('select id from visits order by id')).toEqual([[1], [2], [3]]);
    await taxi.vacuum({ keep: '0' });
    project.remove('data/raw/1.csv');
    await expect(project.run()).rejects.toThrow(/gone from .*1\.csv/);

    project.edit('models/visits.sql', ' from', ' select *, now()::timestamp as seen from');
    expect((await project.arrive(1)).status).toBe('success');
    const kept = 'table.metadata().configuration["delta.logRetentionDuration"], table.schema().fields[0].metadata';
    expect(project.delta(`result = [${IDS}, ${kept}]`)).toEqual([upTo(3), 'interval 1 day', { comment: 'Who came' }]);
  });

  it('keeps to the rules that it can, and is refused by name and alone for the others', async () => {
    const project = await loaded(2);
    project.delta('table.alter.set_table_properties({"delta.appendOnly": "true"})');
    expect((await project.arrive(3)).by.visits).toMatchObject({ status: 'success', rows_read: 1 });
    project.write({ 'data/raw/1.csv': 'id\n9\n' });
    expect((await project.attempt('run')).errors[0].message).toContain('appendOnly');
    project.write({ 'data/raw/1.csv': 'id\n1\n' });

    for (const [code, feature] of [
      ['add_constraint({"positive": "id > 0"})', 'checkConstraints'],
      ['add_feature(TableFeatures.DeletionVectors, allow_protocol_versions_increase=True)', 'deletionVectors'],
    ]) {
      project.delta(`table.alter.${code}`);
      project.write({ 'models/apart.sql': `select '${feature}' as n` });
      const { by } = await project.arrive(4);
      expect([by.visits.errors[0].message, by.total.status, by.apart.status]).toEqual([
        expect.stringContaining(feature),
        'skipped',
        'success',
      ]);
    }
    await expect(project.query('from visits')).rejects.toThrow('deletionVectors');
  });
});

it('a log that a vacuum has rewritten stays whole for Delta readers, and its old versions fail', async () => {
  const project = await loaded(0);
  project.write({
    'models/visits.sql': '{{config partition_by="half"}} select id, id // 2 as half from {{source "s" "visits"}}',
  });
  for (let id = 1; id <= 12; id++) await project.arrive(id);
  project.write({ 'data/raw/1.csv': 'id\n13\n', 'data/raw/3.csv': 'id\n14\n' });
  await project.run();
  await project.api().vacuum({ keep: '0' });
  const ids = upTo(14).filter((id) => id !== 1 && id !== 3);
  expect(project.delta(`result = ${IDS}`)).toEqual(ids);
  expect(
    project.delta(`[os.remove(name) for name in glob.glob(path + "/_delta_log/*checkpoint*")]\nresult = ${IDS}`),
  ).toEqual(ids);
  expect(() => project.delta('DeltaTable(path, version=11).to_pyarrow_table()')).toThrow(/not found|No such file/i);
});
