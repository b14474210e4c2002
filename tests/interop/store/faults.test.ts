import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { describe, expect, it } from 'vitest';
import { listFiles } from '../../../runner/base/files.ts';
import { quoteText } from '../../../runner/base/sql.ts';
import { startTaxi } from '../../runner/support/cli.ts';
import { contentsOf, repoRoot } from '../../runner/support/folders.ts';
import { Project } from '../../runner/support/project.ts';
import { FEBRUARY, shop, shopTables } from '../../runner/support/shop.ts';

const node = ['--require', join(repoRoot, 'tests/runner/support/fault.cjs')];

const FOLDERS = [
  'bronze/raw_orders',
  'silver/orders',
  'gold/daily_sales',
  'gold/monthly_sales',
  'gold/big_spenders',
  'gold/added',
];

/** The rows that plain readers find, in the tables' folders and in the CSV files. */
async function plainTables(project, warehouse) {
  const parts = FOLDERS.filter((folder) => existsSync(join(warehouse, folder))).map((folder) => {
    const files = quoteText(`${warehouse}/${folder}/**/*.parquet`);
    return `select '${folder}', to_json(t)::varchar from (select columns(lambda c: c <> '_ingested_at') from ${files}) as t`;
  });
  const rows = await project.query(`${parts.join(' union all ')} order by all`, { warehouse });
  const exports = ['silver/orders.csv', 'gold/big_spenders.csv'].filter((file) => existsSync(join(warehouse, file)));
  return [...rows, ...exports.map((file) => [file, readFileSync(join(warehouse, file), 'utf8')])];
}

/** All that readers of any kind see. */
async function stateOf(project, warehouse) {
  return {
    query: await shopTables(project, { warehouse }),
    asOf: await shopTables(project, { warehouse, asOf: Date.now() + 1000 }),
    plain: await plainTables(project, warehouse),
  };
}

/** Breaks a run at `count` points spread over all its changes to the disk. Gives the states that readers were left in. */
async function breakRuns(fault, count, check) {
  const project = shop();
  project.edit('models/gold/big_spenders.sql', 'select', '{{config export="csv"}} select');
  await project.run();
  const before = await stateOf(project, project.warehouse);
  // New rows, a new table, and one with an export that becomes a view.
  project.write({ 'data/raw/orders_02.csv': FEBRUARY, 'models/gold/added.sql': 'select 1 as n' });
  project.edit(
    'models/gold/big_spenders.sql',
    'export="csv"}} select name',
    'materialized="view"}} select upper(name) as name',
  );
  const copy = (name) => {
    cpSync(project.warehouse, project.path(name), { recursive: true, verbatimSymlinks: true });
    return project.path(name);
  };
  const whole = copy('whole');
  const counted = await project.cli(['run', '--warehouse', whole], { node, env: { FAULT: fault } });
  const changes = Number(/changes: (\d+)/.exec(counted.stderr)[1]);
  const after = await stateOf(project, whole);

  const states = new Set();
  const points = Math.min(changes, Number(process.env.TAXI_FAULT_POINTS ?? count));
  for (let i = 0; i < points; i++) {
    const at = Math.ceil(((i + 0.5) * changes) / points);
    const warehouse = copy(`broken at ${at}`);
    check(await project.cli(['run', '--warehouse', warehouse], { node, env: { FAULT: fault, FAULT_AT: String(at) } }));

    const now = await stateOf(project, warehouse);
    const isNew = isDeepStrictEqual(now.query, after.query);
    expect(now, `at ${at}`).toEqual(isNew ? after : before);
    states.add(isNew ? 'new' : 'old');

    await project.run({ warehouse });
    expect(await stateOf(project, warehouse), `after ${at}`).toEqual(after);
    for (const folder of ['_delta', 'silver', 'gold', '_drafts', '_scratch', '_current/_switch']) {
      const filesOf = (root) => listFiles(join(root, folder));
      expect(filesOf(warehouse).length, `files in ${folder} at ${at}`).toBe(filesOf(whole).length);
    }
    rmSync(warehouse, { recursive: true });
  }
  return [...states];
}

// TAXI_FAULT_POINTS=1000 tries every point.
describe('a run that is cut short', { timeout: 3_600_000 }, () => {
  it('by kill -9 leaves all readers in the old state or all in the new, and the next run finishes and clears up', async () => {
    expect(await breakRuns('kill', 7, ({ signal }) => expect(signal).toBe('SIGKILL'))).toEqual(['old', 'new']);
  });

  it('by a full disk does the same, and says what is wrong', async () => {
    const told = ({ output }) => expect(output).toContain('no space left on device');
    expect(await breakRuns('full', 3, told)).toEqual(['old', 'new']);
  });

  it('by a corrupt input keeps the last good tables', async () => {
    const project = shop();
    await project.run();
    const tables = () =>
      ['bronze', 'silver', 'gold'].map((layer) => contentsOf(`${project.warehouse}/_delta/${layer}`));
    const before = tables();
    project.write({ 'data/raw/orders_02.csv': FEBRUARY.replace('20.00', 'twenty') });
    expect((await project.attempt('run')).output).toMatch(/orders_02.csv[^]*twenty|twenty[^]*orders_02.csv/);
    expect(tables()).toEqual(before);
  });
});

describe('a run in progress', () => {
  it('keeps a second writer out but not a reader, and Ctrl-C ends it with the warehouse whole', async () => {
    const project = new Project({ 'models/m.sql': 'select 1 as n', 'models/below.sql': 'from {{ref "m"}}' });
    await project.run();
    project.write({ 'models/m.sql': 'select max(hash(i)) as n from range(1000000000000) as t(i)' });
    const running = startTaxi(['run', '--debug'], { cwd: project.root });
    try {
      await running.until(/started main\.m/);
      await expect(project.run()).rejects.toThrow(`locked by \`taxi run\` (pid ${running.child.pid} on `);
      expect(await project.query('from m')).toEqual([[1]]);
    } finally {
      running.child.kill('SIGINT');
    }
    const { code, stdout } = await running.ended;
    expect([code, stdout]).toEqual([130, expect.stringContaining('Stopped in')]);
    expect(await project.query('from m')).toEqual([[1]]);
    expect(listFiles(project.warehouse).filter((path) => /^_(lock|drafts|scratch)/.test(path))).toEqual([]);
  });
});

describe("a table's log", () => {
  const entry = 'data/warehouse/_delta/main/m/_delta_log/00000000000000000000.json';

  it('takes each version from one writer only', async () => {
    const project = new Project({ 'models/m.sql': 'select 1 as n' });
    await project.run();
    await project.withTarget(async ({ warehouse }) => {
      const table = warehouse.table({ layer: 'main', name: 'm' });
      const commit = (id) => table.append(1, `${JSON.stringify({ commitInfo: { txnId: id } })}\n`);
      expect((await Promise.all([commit('a'), commit('b')])).sort()).toEqual([false, true]);
    });
  });

  it.each([
    ['"format":2', '"format":3', /a newer release wrote this table/],
    ['"add"', '"add', /00000000000000000000.json: this entry of the table's log is damaged/],
  ])('is refused by name when %s becomes %s, and other tables still answer', async (from, to, pattern) => {
    const project = new Project({ 'models/m.sql': 'select 1 as n', 'models/other.sql': 'select 2 as n' });
    await project.run();
    project.edit(entry, from, to);
    project.remove('data/warehouse/_cache');
    await expect(project.run()).rejects.toThrow(pattern);
    await expect(project.query('from m')).rejects.toThrow(pattern);
    expect(await project.query('select n from other')).toEqual([[2]]);
  });
});
