// Writes archive.json.gz: a project and its warehouse, as the release of format 1 left them. Run it with `npx tsx`.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, readlinkSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { FORMAT_1, releasedBuild } from '../../../../.scripts/release.mjs';
import { writeFiles } from '../../../bench/folders.ts';

const root = mkdtempSync(join(tmpdir(), 'format-1-'));
const taxi = (...args) =>
  execFileSync(process.execPath, [releasedBuild(FORMAT_1), ...args], { cwd: root, encoding: 'utf8' });
const STEPS = [
  {
    'project.yml': 'name: weighing\n',
    'seeds/kinds.csv': 'kind,label\n1,light\n2,heavy\n',
    'models/sources.yml': `sources:
  - name: scale
    tables:
      - name: readings
        files: { match: 'readings_*.csv' }
        columns: [{ name: day, data_type: date }, { name: grams, data_type: integer }]`,
    'models/bronze/readings.sql': '{{config materialized="incremental"}} from {{source "scale" "readings"}}',
    'models/silver/daily.sql':
      'select day, sum(grams) as grams, max(grams) > 5 as heavy from {{ref "readings"}} group by day',
    'models/silver/daily.yml': `models:
  - name: daily
    config:
      { materialized: incremental, partition_by: day, export: csv, incremental: { key: day, inputs: { readings: day } } }`,
    'models/gold/halves.sql': 'select day, grams // 2 as half from {{ref "daily"}}',
    'models/gold/days.sql': 'select count(*) as n from {{ref "readings"}}',
    'data/raw/readings_1.csv': 'day,grams\n2024-01-01,3\n2024-01-01,4\n2024-01-02,9\n',
  },
  {
    'data/raw/readings_2.csv': 'day,grams\n2024-01-02,1\n2024-01-03,5\n',
    'models/gold/days.sql': '{{config materialized="view"}} select count(*) as n from {{ref "readings"}}',
  },
];
for (const files of STEPS) {
  writeFiles(root, files);
  taxi('run');
  await sleep(1100);
}

const entries = (folder) =>
  readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = folder === '' ? entry.name : `${folder}/${entry.name}`;
    // These hold the paths of the machine that wrote them.
    if (/_runs$|_cache\/(manifest|hashes)/.test(path)) return [];
    if (entry.isDirectory()) return entries(path);
    if (entry.isSymbolicLink()) return { path, link: readlinkSync(join(root, path)) };
    return { path, bytes: readFileSync(join(root, path), 'base64'), modified: statSync(join(root, path)).mtimeMs };
  });
const seen = {
  history: JSON.parse(taxi('history', 'daily', '--json')),
  readings: JSON.parse(taxi('query', 'from readings order by all', '--json')),
};
writeFileSync(new URL('archive.json.gz', import.meta.url), gzipSync(JSON.stringify({ entries: entries(''), seen })));
rmSync(root, { recursive: true });
