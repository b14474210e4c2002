import assert from 'node:assert/strict';
import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { openProject } from '../../../runner/api/index.ts';
import { FORMAT } from '../../../runner/store/versions/version.ts';
import type { Bench } from '../bench.ts';
import { resultsOf, taxiCommand } from '../contenders/taxi.ts';
import { benchFolder, cloneWarehouse, remove, writeFiles } from '../folders.ts';
import type { Contender } from '../measure.ts';
import { atMost, type Line } from '../table.ts';

const SHORT = 30;
/** Every tenth commit also writes a checkpoint, so that many runs make a fair round. */
const RUNS = 10;

/** Each run brings one more raw file, and each of the two tables one more data file. */
const PROJECT = {
  'project.yml': 'name: bench\n',
  'models/models.yml': `sources:
  - name: shop
    tables:
      - name: orders
        files: { match: 'orders_*.csv' }
        columns: [{ name: day, data_type: date }, { name: amount, data_type: integer }]
models:
  - name: daily
    config: { materialized: incremental, partition_by: day, incremental: { key: day, inputs: { orders: day } } }`,
  'models/orders.sql': '{{config materialized="incremental"}} from {{source "shop" "orders"}}',
  'models/daily.sql': 'select day, cast(sum(amount) as bigint) as amount from {{ref "orders"}} group by day',
};

function addDay(folder: string, index: number): void {
  const day = new Date(Date.UTC(2015, 0, 1 + index)).toISOString().slice(0, 10);
  writeFiles(folder, { [`data/raw/orders_${day}.csv`]: `day,amount\n${day},${index}\n${day},1\n` });
}

/** A copy of a project that has been run `commits` times. Making one takes minutes, so it is kept. */
async function withCommits(commits: number): Promise<string> {
  const kept = join(benchFolder('data'), `format-${FORMAT}-commits-${commits}`);
  if (!existsSync(kept)) {
    console.error(`Running a project ${commits} times`);
    const aside = `${kept}.part`;
    remove(aside);
    writeFiles(aside, PROJECT);
    const project = await openProject(aside);
    for (let index = 0; index < commits; index++) {
      addDay(aside, index);
      assert.equal((await project.run()).status, 'success');
    }
    renameSync(aside, kept);
  }
  const folder = benchFolder('work', `commits-${commits}`);
  cloneWarehouse(kept, folder);
  return folder;
}

export async function manyCommits(bench: Bench): Promise<Line[]> {
  const { commits } = bench.options;
  const contenders = async (count: number): Promise<Record<'idle' | 'oneFile', Contender>> => {
    const folder = await withCommits(count);
    const command = taxiCommand(folder, 'run', '--json');
    const reads = (expected: unknown[]) => (stdout: string) =>
      assert.deepEqual(
        resultsOf(stdout).map((result) => result.rows_read),
        expected,
      );
    let days = count;
    return {
      idle: { name: `nothing to do at ${count} commits`, command, check: reads([undefined, undefined]) },
      oneFile: {
        name: `one file at ${count} commits`,
        command,
        prepare: () => addDay(folder, days++),
        check: reads([2, 2]),
      },
    };
  };
  const [long, short] = [await contenders(commits), await contenders(SHORT)];
  const idle = await bench.raceTimes(RUNS, long.idle, short.idle);
  const oneFile = await bench.raceTimes(RUNS, long.oneFile, short.oneFile);
  return [
    atMost(`Nothing to do, at ${commits} commits`, idle[0], idle[1], 1.5),
    atMost(`One more file, at ${commits} commits`, oneFile[0], oneFile[1], 1.5),
  ];
}
