import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { openProject } from '../../../runner/api/index.ts';
import { quoteText } from '../../../runner/base/sql.ts';
import type { Bench } from '../bench.ts';
import { dbtShop, type ShopPeer, sqlmeshShop } from '../contenders/shop-peers.ts';
import { taxiCommand } from '../contenders/taxi.ts';
import { benchFolder, cloneWarehouse, remove, writeFiles } from '../folders.ts';
import { type Contender, execute, program, runOnce } from '../measure.ts';
import { withDuck } from '../project.ts';
import { MODELS, ShopFiles, shopProject } from '../shop.ts';
import { asFast, atMost, type Line, memoryAtMost } from '../table.ts';

const CHANGES = 200;

/** A copy of the shop's project, with a raw folder of its own. */
class Shop {
  readonly folder: string;
  readonly raw: string;
  readonly warehouse: string;

  constructor(
    readonly name: string,
    readonly files: ShopFiles,
    materialized = 'incremental',
    tested = false,
  ) {
    this.folder = benchFolder('work', name.replace(/\W+/g, '-'));
    [this.raw, this.warehouse] = [join(this.folder, 'data/raw'), join(this.folder, 'data/warehouse')];
    writeFiles(this.folder, shopProject(materialized, tested));
  }

  firstBuild(command = 'run'): Contender {
    const prepare = async (): Promise<void> => {
      remove(this.warehouse);
      await this.files.reset(this.raw);
    };
    return { name: `${this.name}, first build`, command: taxiCommand(this.folder, command), prepare };
  }

  /** A run after `deliver`, each time from the warehouse as it is now. */
  update(what: string, deliver: () => Promise<void>, expected: Sums, command = 'run'): Contender {
    const before = `${this.warehouse}-${what.replace(/\W+/g, '-')}`;
    // Linking a raw file into another folder has changed its time, so it would be hashed again in every run.
    execute(taxiCommand(this.folder, command));
    cloneWarehouse(this.warehouse, before);
    return {
      name: `${this.name}, ${what}`,
      command: taxiCommand(this.folder, command),
      prepare: async () => {
        cloneWarehouse(before, this.warehouse);
        await deliver();
      },
      check: async () => assert.deepEqual(await this.sums(), expected),
    };
  }

  sums(): Promise<Sums> {
    return sumsOf('', (name) => this.scan(name));
  }

  scan(name: string): string {
    return `read_parquet(${quoteText(join(this.warehouse, 'silver', name, '*.parquet'))})`;
  }
}

type Sums = readonly unknown[];

/** Each model's rows and a checksum of them. */
function sumsOf(setUp: string, from: (name: string) => string): Promise<Sums> {
  return withDuck(async (duck) => {
    if (setUp) await duck.run(setUp);
    const sums = [];
    for (const name of Object.keys(MODELS)) {
      // Tools differ in the width of a sum's type, and not in its text.
      const values = name.startsWith('order') ? 'columns(*)' : 'columns(*)::varchar';
      sums.push(
        await duck.rows(`select count(*) as n, sum(hash(unpack(${values})))::varchar as sum from ${from(name)}`),
      );
    }
    return sums;
  });
}

/** What plain DuckDB makes of the raw files. */
function expectedFrom(raw: string): Promise<Sums> {
  const files = (name: string): string => `read_parquet(${quoteText(join(raw, `${name}_*.parquet`))})`;
  const ref = (name: string): string => ({ raw_orders: files('orders'), customers: files('customers') })[name] ?? name;
  const tables = Object.entries(MODELS).map(([name, sql]) => `create table ${name} as ${sql(ref)}`);
  return sumsOf(tables.join(';\n'), (name) => name);
}

/** Builds a peer's tables from the first files, and gives its run for the change. */
async function peerUpdate(open: (raw: string) => ShopPeer, files: ShopFiles, expected: Sums): Promise<Contender> {
  const raw = benchFolder('work', `shop-raw-${open.name}`);
  await files.reset(raw);
  const { name, database, schema, first, next } = open(raw);
  console.error(`set-up  ${name}, the shop  ${execute(first).seconds.toFixed(2)} s`);
  copyFileSync(database, `${database}.first`);
  await files.change(raw, 0);
  return {
    name: `${name}, the shop's change`,
    command: next,
    prepare: () => {
      copyFileSync(`${database}.first`, database);
      // Or the copy would be written to disk while the peer is timed.
      execFileSync('sync');
    },
    check: async () => {
      const attach = `attach ${quoteText(database)} as bench (read_only)`;
      assert.deepEqual(await sumsOf(attach, (table) => `bench.${schema}.${table}`), expected);
    },
  };
}

export async function shopChange(bench: Bench): Promise<Line[]> {
  const { shopOrders, peers } = bench.options;
  const files = new ShopFiles(shopOrders);
  const ours = new Shop('taxi, the shop', files);
  const tables = new Shop('taxi, the shop as tables', files, 'table');
  const tested = new Shop('taxi build, the shop', files, 'incremental', true);
  const [first, plain, firstTested] = await bench.raceCold(
    ours.firstBuild(),
    tables.firstBuild(),
    tested.firstBuild('build'),
  );
  remove(tables.warehouse);

  const before = await ours.sums();
  await files.change(tables.raw, 0);
  const expected = await expectedFrom(tables.raw);
  const only = (shop: Shop, deliver: (raw: string) => Promise<void>) => async () => {
    files.withdrawLater(shop.raw);
    await deliver(shop.raw);
  };
  const change = (raw: string): Promise<void> => files.change(raw, 0);
  const theirs = [];
  for (const [peer, open] of Object.entries({ dbt: dbtShop, sqlmesh: sqlmeshShop }))
    if (peers.includes(peer)) theirs.push(await peerUpdate(open, files, expected));
  const contenders = [
    ours.update('the change', only(ours, change), expected),
    ours.update(
      'ten new customers',
      only(ours, (raw) => files.newCustomers(raw)),
      before,
    ),
    tested.update('the change', only(tested, change), expected, 'build'),
  ];
  const [changed, customers, changedTested, ...others] = await bench.race(...contenders, ...theirs);
  return [
    atMost("The shop's first build", first, plain, 1.25),
    memoryAtMost('Its peak memory', first, plain, 1),
    atMost('2,000 changed orders', changed, first, 0.125),
    ...others.map((other) => asFast('The same change', changed, other, other.name.startsWith('dbt') ? 1.5 : undefined)),
    atMost('Ten new customers', customers, first, 0.125),
    atMost('The change with its tests', changedTested, firstTested, 0.166),
  ];
}

/** A tenth of the shop after many changes, beside one that has had none, and one that got all their files at once. */
export async function shopAging(bench: Bench): Promise<Line[]> {
  const files = new ShopFiles(bench.options.shopOrders / 10);
  const [young, old, fresh] = ['new', `after ${CHANGES} changes`, 'built afresh'].map(
    (age) => new Shop(`a small shop, ${age}`, files),
  );
  for (const shop of [young, old]) await runOnce(shop.firstBuild());
  await files.reset(fresh.raw);
  const project = await openProject(old.folder);
  for (let n = 0; n < CHANGES; n++) {
    for (const shop of [old, fresh]) await files.change(shop.raw, n);
    assert.equal((await project.run()).status, 'success');
  }
  // The command has a cache of its own.
  for (const shop of [old, fresh]) execute(taxiCommand(shop.folder, 'run'));
  assert.deepEqual(await old.sums(), await fresh.sums());
  const scan = (shop: Shop): Contender => {
    writeFiles(shop.folder, {
      'scan.sql': `select max(columns(*)), bit_xor(hash(columns(*))) from ${shop.scan('order_facts')}`,
    });
    const argv = [process.execPath, program('duckdb.mjs'), join(shop.folder, 'scan.sql')];
    return { name: `${shop.name}, a full scan`, command: { argv }, secondsFrom: Number };
  };
  const [scanned, afresh] = await bench.race(scan(old), scan(fresh));

  const next = async (shop: Shop, n: number): Promise<Contender> => {
    await files.change(fresh.raw, n);
    const expected = await expectedFrom(fresh.raw);
    return shop.update('the next change', () => files.change(shop.raw, n), expected);
  };
  const last = await next(old, CHANGES);
  files.withdrawLater(fresh.raw);
  const [late, early] = await bench.race(last, await next(young, 0));
  return [
    atMost(`A change after ${CHANGES} others`, late, early, 1.5),
    atMost('A full scan after them', scanned, afresh, 1.3),
  ];
}
