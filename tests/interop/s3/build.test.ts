import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { listFiles } from '../../../runner/base/files.ts';
import { startTaxi } from '../../runner/support/cli.ts';
import { makeFolder, removeFolder, tempFolder, writeFiles } from '../../runner/support/folders.ts';
import { expectBranchLands } from '../support/branches.ts';
import { changeLivingRows } from '../support/living.ts';
import { deltalakeEnv } from '../support/python.ts';
import { proxyTo, useS3 } from '../support/s3.ts';
import { resultOf, Targets } from '../support/targets.ts';

const s3 = await useS3();

const READ_DELTA = `
import json, sys, deltalake, pyarrow.compute as pc
table = deltalake.DeltaTable(sys.argv[1], storage_options={"AWS_ALLOW_HTTP": "true"})
rows = table.to_pyarrow_table(columns=["total_amount", "pickup_date"])
print(json.dumps([{"n": rows.num_rows, "total": float(pc.sum(rows[0]).as_py()), "days": pc.count_distinct(rows[1]).as_py()}]))`;

test('a branch in a bucket is compared, taken over and dropped', async () => {
  const outputs = { bucket: { raw: 'raw', warehouse: `${await s3.bucket()}/lake`, s3: { cache: 'cache' } } };
  await expectBranchLands(Targets.taxi(tempFolder(), outputs), 'bucket');
});

test('models with no declared key are patched in a bucket', async () => {
  const output = { warehouse: `${await s3.bucket()}/lake`, s3: { cache: 'cache' } };
  expect(await changeLivingRows('bucket', output)).toEqual(['2 keys by id', '2 keys by customer', '2 of 10 keys']);
});

describe('the taxi project, from and into a bucket', async () => {
  const bucket = await s3.bucket();
  const [raw, warehouse] = [`${bucket}/raw files`, `${bucket}/lake`];
  const targets = Targets.taxi(makeFolder(), { bucket: { raw, warehouse, s3: { cache: 'cache' } } });
  const forgetCache = () => removeFolder(join(targets.root, 'cache'));
  afterAll(() => removeFolder(targets.root));

  const addRaw = async (wanted) =>
    s3.upload(join(targets.root, 'raw'), targets.addRaw(await targets.sample(), wanted), raw);

  test('a build equals the local one', async () => {
    await addRaw((path) => !path.includes('2024-03'));
    await targets.succeed('local', 'run');
    const report = await targets.succeed('bucket', 'run');
    expect(resultOf(report, 'trips').path).toBe(`${warehouse}/_delta/silver/trips`);
    forgetCache();
    expect((await targets.expectSameTables('bucket')).trips).toBeGreaterThan(40_000);
  });

  test('so does one more month, built and tested on a machine with no cache', async () => {
    await addRaw((path) => path.includes('2024-03'));
    await targets.succeed('local', 'run');
    forgetCache();
    const report = await targets.succeed('bucket', 'build');
    const rows = await targets.expectSameTables('bucket');
    expect(resultOf(report, 'trips').rows).toBeLessThan(rows.trips * 0.7);
    expect(listFiles(join(targets.root, 'cache/leases'))).toEqual([]);
  });

  test('deltalake reads it from the bucket', async () => {
    const sql = 'select count(*) as n, sum(total_amount) as total, count(distinct pickup_date) as days from trips';
    const read = deltalakeEnv().json(READ_DELTA, [`${warehouse}/_delta/silver/trips`]);
    expect(read).toEqual(await targets.succeed('local', 'query', sql));
  });

  test('a run with nothing to do moves no data file, and keeps no secret', async () => {
    forgetCache();
    const { json, output } = await targets.attempt('bucket', 'run', '--debug');
    expect(new Set(json.results.map(({ status }) => status))).toEqual(new Set(['reused']));
    expect(listFiles(join(targets.root, 'cache'))).toEqual([]);
    const kept = await s3.read(json.log);
    for (const text of [output, kept]) expect(text).not.toMatch(/made-up/);
  });

  test('test, query, history, diff and the docs site work on it', async () => {
    expect((await targets.succeed('bucket', 'test', '--select', 'zones')).status).toBe('success');
    for (const command of [
      ['query', 'select count(*) as n from trips@0'],
      ['diff', 'vendors', '0', '1'],
    ]) {
      expect(await targets.succeed('bucket', ...command)).toEqual(await targets.succeed('local', ...command));
    }
    expect(JSON.stringify(await targets.succeed('bucket', 'history', 'trips'))).toContain('"version":1');
    await targets.succeed('bucket', 'docs', 'generate', '--output', 'site');
    expect(readdirSync(join(targets.root, 'site'))).toContain('index.html');
  });

  test('vacuum deletes the old files, and only those', async () => {
    const files = async () =>
      (await s3.paths(`${warehouse}/_delta/gold/vendors`)).filter((path) => path.endsWith('.parquet'));
    expect(await files()).toHaveLength(2);
    await targets.succeed('bucket', 'vacuum', '--keep', '0');
    expect(await files()).toHaveLength(1);
    forgetCache();
    await targets.expectSameTables('bucket');
  });
});

describe('a small project', () => {
  const SOURCES = `sources:
  - name: shop
    on_bad_rows: quarantine
    tables: [{ name: sales, files: { match: '*.csv' }, columns: [{ name: n, data_type: integer }] }]`;
  const FILES = { 'models/sources.yml': SOURCES, 'models/sales.sql': 'select n from {{source "shop" "sales"}}' };

  async function project(files, settings = {}) {
    const bucket = await s3.bucket();
    await s3.upload(tempFolder(files), Object.keys(files), `${bucket}/raw`);
    const target = { raw: `${bucket}/raw`, warehouse: `${bucket}/lake`, s3: settings };
    return { ...target, targets: new Targets(tempFolder(), { bucket: target }, FILES) };
  }

  test('of two writers that race, one wins and the other is told', async () => {
    // Both commits are held back until the second arrives, so each writer has planned on the same version.
    let resolve;
    const bothHere = new Promise((given) => (resolve = given));
    let commits = 0;
    const { endpoint } = await proxyTo(s3.endpoint, ({ method, url }) => {
      if (method !== 'PUT' || !/_journal\/\d{20}/.test(url)) return undefined;
      if (++commits === 2) resolve();
      return bothHere;
    });
    const { targets, warehouse } = await project({ 'a.csv': 'n\n1\n' }, { endpoint });
    const runs = await Promise.all([1, 2].map(() => targets.attempt('bucket', 'run')));
    expect(runs.map(({ code }) => code).sort()).toEqual([0, 1]);
    expect(runs.find(({ code }) => code === 1).stderr).toContain('another writer published version 0');
    // The loser's draft is kept, until a vacuum.
    await targets.succeed('bucket', 'vacuum', '--keep', '0');
    expect((await s3.paths(`${warehouse}/_delta/main/sales`)).filter((path) => path.endsWith('.parquet'))).toHaveLength(
      1,
    );
    expect(await targets.succeed('bucket', 'query', 'from sales')).toEqual([{ n: 1 }]);
  });

  test('a run that dies at any write leaves the old tables or the new, and the next one finishes', async () => {
    let [writesLeft, running] = [Infinity, undefined];
    const { endpoint } = await proxyTo(s3.endpoint, ({ method, url }, outgoing) => {
      if (method === 'GET' || !/_journal(?!\/claims)|_delta_log/.test(url) || writesLeft-- > 0) return undefined;
      running.child.kill('SIGKILL');
      outgoing.destroy();
      return 'answered';
    });
    const { targets, raw, warehouse } = await project({ '0.csv': 'n\n0\n' }, { endpoint });
    writeFiles(targets.root, { 'models/total.sql': 'select count(*) as n from {{ref "sales"}}' });
    await targets.succeed('bucket', 'run');
    const counts = async () =>
      Object.values(
        (await targets.succeed('bucket', 'query', 'select count(*) as a, (from total) as b from sales'))[0],
      );

    // Two commits are staged, then comes the journal's entry, and then the two logs.
    for (const [i, [writes, published]] of [
      [2, false],
      [3, true],
      [4, true],
    ].entries()) {
      await s3.upload(tempFolder({ [`${i + 1}.csv`]: `n\n${i + 1}\n` }), [`${i + 1}.csv`], raw);
      writesLeft = writes;
      running = startTaxi(['run', '--target', 'bucket'], { cwd: targets.root });
      expect((await running.ended).signal).toBe('SIGKILL');
      writesLeft = Infinity;
      expect(await counts()).toEqual(published ? [i + 2, i + 2] : [i + 1, i + 1]);
      expect((await targets.succeed('bucket', 'run')).rows_read).toBe(0);
      expect(await s3.paths(`${warehouse}/_delta/main/total/_delta_log`)).toHaveLength(i + 2);
    }
  });

  test('a copy that was uploaded in parts, and so has another ETag, is not loaded twice', async () => {
    const { targets, raw } = await project({ 'a.csv': 'n\n1\n', 'b.csv': 'n\n2\n' });
    await s3.uploadInParts(`${raw}/copy of a.csv`, 'n\n1\n');
    expect(resultOf(await targets.succeed('bucket', 'run'), 'sales').rows).toBe(2);
  });

  test('rows that are set aside are kept in the bucket until the file is mended', async () => {
    const { targets, raw, warehouse } = await project({ 'a.csv': 'n\n1\nmany\n' });
    const [{ path }] = (await targets.succeed('bucket', 'run')).quarantined;
    expect(await s3.read(path)).toContain('many');
    await s3.upload(tempFolder({ 'a.csv': 'n\n1\n2\n' }), ['a.csv'], raw);
    expect(resultOf(await targets.succeed('bucket', 'run'), 'sales').rows).toBe(2);
    expect(await s3.paths(`${warehouse}/_quarantine`)).toEqual([]);
  });
});
