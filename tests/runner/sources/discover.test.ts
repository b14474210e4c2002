import { statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { discoverSources } from '../../../runner/sources/find/discover.ts';
import { localRawFolder } from '../../../runner/sources/find/raw-folder.ts';
import { declarationDigest } from '../../../runner/sources/declare/digest.ts';
import { tempFolder, writeFiles } from '../support/folders.ts';
import { tableWith, taxiTables } from './support.ts';

/** Each file holds its own name, unless a content is given. */
async function discover(...entries) {
  const root = tempFolder(Object.fromEntries(entries.map((entry) => (Array.isArray(entry) ? entry : [entry, entry]))));
  const found = await discoverSources(localRawFolder(root), taxiTables, async () => []);
  const about = found.warnings.map(({ message }) => message).filter((message) => !message.startsWith('no files'));
  return { ...found, about, green: found.files.get('tlc.green').map(({ path }) => path) };
}

test('files are found at any depth and in any case, and others get one warning each', async () => {
  const found = await discover('a/b/GREEN.CSV', 'green_b.csv.gz', '._green.csv', '.fetch/green.csv', 'green/notes.txt');
  expect(found.green).toEqual(['a/b/GREEN.CSV', 'green_b.csv.gz']);
  expect(found.about).toEqual(['green/notes.txt belongs to no source, and is not loaded']);
});

test('tab-separated files, JSON lines and gzip are found under their usual endings', async () => {
  const trips = ['green1.json.gz', 'green2.jsonl', 'green3.ndjson', 'green4.tsv', 'green5.tsv.gz'];
  const found = await discover(...trips, 'zone_lookup.csv', 'zone_lookup2.tsv.gz', 'weather.json', 'weather2.json.gz');
  expect([found.green, found.about]).toEqual([trips, []]);
});

test("the parts of Spark's folder count as one file of the folder's name", async () => {
  const folder = 'green_tripdata_2024-01.parquet';
  const parts = [`${folder}/part-00000-c000.snappy.parquet`, `${folder}/part-00001-c000.snappy.parquet`];
  const found = await discover(...parts, `${folder}/_SUCCESS`, 'green_tripdata_2024-01.csv');
  expect(found.green).toEqual(parts);
  expect(found.about).toEqual([`green_tripdata_2024-01.csv is not loaded: ${folder} holds 2024-01`]);
});

test('a file that two sources claim is an error', async () => {
  await expect(discover('yellow_and_green.csv')).rejects.toMatchObject({
    exitCode: 2,
    message: expect.stringContaining('yellow_and_green.csv is claimed by tlc.yellow and tlc.green'),
  });
});

test('of identical files, the one whose name gives the month is loaded; empty days are no copies', async () => {
  const names = ['green.csv', 'green_tripdata_2024-01.csv', 'backup/green_tripdata_2024-01.csv'];
  const days = ['green_opendata_2023-01-01.json', 'green_opendata_2023-01-02.json'];
  const found = await discover(...names.map((name) => [name, 'the same']), ...days.map((name) => [name, '[]\n']));
  expect(found.green).toEqual([...days, 'green_tripdata_2024-01.csv']);
  expect(found.about).toHaveLength(2);
});

test("a month's Parquet is loaded in place of its CSV and its days, which stay present", async () => {
  const kept = ['green_opendata_2023-02-01.json', 'green_tripdata_2023-01.parquet'];
  const superseded = ['a/green_tripdata_2023-01.csv', 'green_opendata_2023-01-31.json'];
  const found = await discover(...kept, ...superseded);
  expect(found.green).toEqual(kept);
  expect(found.about).toEqual([
    `${superseded.join(', ')} are not loaded: green_tripdata_2023-01.parquet holds 2023-01`,
  ]);
  expect(found.present.size).toBe(4);
});

test('either kind of trips may be absent, but not both', async () => {
  const found = await discover('green.csv');
  expect(found.missing.size).toBe(0);
  expect(found.warnings.map(({ table }) => table)).toEqual(['tlc.yellow', 'tlc.zones', 'open_meteo.hourly']);
  expect(found.warnings[1].hint).toContain('taxi fetch --select tlc.zones');
  expect([...(await discover('weather.json')).missing.keys()]).toEqual([
    'tlc.yellow',
    'tlc.green',
    'tlc.fhvhv',
    'tlc.fhv',
  ]);
});

test('a hash is remembered until the file changes, even if its size and time are put back', async () => {
  const root = tempFolder({ 'a.csv': 'one' });
  const saved = new Map();
  const hash = () => localRawFolder(root, saved).hash({ path: 'a.csv' });
  // A file that was only just written is not remembered.
  while (saved.size === 0) await Promise.all([hash(), sleep(30)]);
  saved.set([...saved.keys()][0], 'remembered');
  expect(await hash()).toBe('remembered');

  const { atime, mtime } = statSync(join(root, 'a.csv'));
  writeFiles(root, { 'a.csv': 'two' });
  utimesSync(join(root, 'a.csv'), atime, mtime);
  expect(await hash()).toMatch(/^[0-9a-f]{32}$/);
});

test('only what changes the reading changes its digest', () => {
  const digest = (type, more) => declarationDigest(tableWith({ id: type }, more));
  const download = "fetch: [{ base_url: 'http://127.0.0.1', path: /a.csv }]";
  expect(digest('INTEGER, description: Its key', `description: Sales, ${download}`)).toBe(digest('int'));
  const others = [
    digest('bigint'),
    digest('int, aliases: key'),
    digest('int', 'read: { date_order: dmy }'),
    digest('int', 'on_bad_rows: quarantine'),
  ];
  expect(new Set([digest('int'), ...others]).size).toBe(5);
});

test.each([
  [{ id: 'intger' }, '', '"intger" is no type that a file can be read as'],
  [{ id: 'int', key: 'int, aliases: id' }, '', '"id" also matches the column "id"'],
  [{ _source_row: 'int' }, '', 'is added to every source'],
  [{ id: 'int' }, 'read: { encoding: klingon }', 'expected an encoding'],
])('the declaration %j %s is refused', (columns, more, message) => {
  expect(() => tableWith(columns, more)).toThrow(message);
});
