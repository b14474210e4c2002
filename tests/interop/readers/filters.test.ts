import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, it } from 'vitest';
import { PYSPARK } from '../../../.scripts/spark-cluster.mjs';
import { tempFolder } from '../../runner/support/folders.ts';
import { Project } from '../../runner/support/project.ts';
import { pythonEnv, readersEnv } from '../support/python.ts';

/** Rows 0 and 1 share a file, and so do the last two, whose values the log cannot bound. Row 2 is all nulls. */
const COLUMNS = {
  flag: ['boolean', 'true', 'null', 'false', 'true', 'false'],
  text: ['varchar', `repeat('z', 99)`, `'x'`, `repeat('é', 300)`, `''`, `'🚕'`],
  big: ['bigint', '9007199254740993', '-9223372036854775807', '5', '1', '2'],
  huge: ['hugeint', '9'.repeat(38), '-1', '7', '1', '2'],
  money: ['decimal(30, 10)', '12345678901234567890.0000000001', '0.0000000001', '-1.5', '1', '2'],
  single: ['float', '1.1', '0', `'-inf'`, '1', '2'],
  ratio: ['double', `'inf'`, '0.1', '1e-300', `'nan'`, '1'],
  bytes: ['blob', `'\\xFF'`, `'a'`, `''`, `'b'`, 'null'],
  day: ['date', `'9999-12-31'`, `'0001-01-01'`, `'2024-02-29'`, `'12000-01-01'`, `'2024-01-01'`],
  wall: [
    'timestamp',
    `'9999-12-31 23:59:59.999999'`,
    `'1969-12-31 23:59:59.9995'`,
    `'2024-01-01 00:00:00.0005'`,
    `'12000-01-01'`,
    'null',
  ],
  instant: ['timestamptz', `'2024-01-01 00:00:00.0005+02'`, 'null', `'2024-06-01'`, `'2024-01-01'`, 'null'],
  nanos: ['timestamp_ns', `'2024-01-01 00:00:00.000000001'`, 'null', `'1969-01-01'`, 'null', 'null'],
  clock: ['time', `'09:00:00.5'`, `'23:00'`, `'00:00'`, 'null', 'null'],
  span: ['interval', `'2 days 3 hours'`, 'null', `'-1 month'`, `'2 days'`, 'null'],
  list: ['int[]', '[1]', 'null', '[]', '[2]', 'null'],
};
const ROWS = [
  [0, 1],
  [0, 2],
  [1, -1],
  [2, 3],
  [3, 4],
  [3, 5],
].map(([file, at], i) => {
  const cells = Object.entries(COLUMNS).map(([name, list]) => `cast(${list[at] ?? 'null'} as ${list[0]}) as "${name}"`);
  return `select ${i} as i, ${file} as file, ${cells.join(', ')}`;
});

let project;
beforeEach(async () => {
  project = new Project({
    'models/m.sql': `{{config partition_by="file"}}${ROWS.join(' union all ')}`,
  });
  await project.run();
});

it('deltalake, with either engine, and Polars find the matching rows of every type', () => {
  const [table, bare] = [join(project.warehouse, '_delta/main/m'), join(tempFolder(), 'm')];
  // The same table with no statistics tells what DataFusion finds when it skips nothing.
  cpSync(table, bare, { recursive: true });
  for (const name of readdirSync(join(bare, '_delta_log'))) {
    const path = join(bare, '_delta_log', name);
    writeFileSync(path, readFileSync(path, 'utf8').replace(/,"stats":"(?:[^"\\]|\\.)*"/g, ''));
  }
  const { checked, wrong } = readersEnv().json(readFileSync(join(import.meta.dirname, 'filters.py'), 'utf8'), [
    table,
    bare,
  ]);
  expect(wrong).toEqual([]);
  expect(checked).toBeGreaterThan(500);
});

it('Spark finds them in the plain folder', () => {
  const wanted = {
    flag: [0, 4],
    [`text > '${'z'.repeat(98)}'`]: [0, 3, 5],
    'big = 9007199254740993': [0],
    [`huge = ${'9'.repeat(38)}`]: [0],
    'money = 0.0000000001': [1],
    'single < 0': [3],
    'isnan(ratio)': [4],
    [`bytes = x'FF'`]: [0],
    [`day > date '9999-12-31'`]: [4],
    [`wall = timestamp_ntz '1969-12-31 23:59:59.9995'`]: [1],
    [`instant = timestamp '2023-12-31 22:00:00.0005Z'`]: [0],
    'nanos = 1704067200000000001': [0],
    [`clock > '09:00:00'`]: [0, 1],
    'span.days = 2 and span.micros > 0': [0],
    'array_contains(list, 2)': [4],
  };
  const program = `
import json, sys
from pyspark.sql import SparkSession
builder = SparkSession.builder.master("local[1]").config("spark.ui.enabled", False)
rows = builder.config("spark.driver.host", "127.0.0.1").getOrCreate().read.parquet(sys.argv[1])
print(json.dumps({where: sorted(row.i for row in rows.where(where).select("i").collect()) for where in sys.argv[2:]}))`;
  const args = [join(project.warehouse, 'main/m'), ...Object.keys(wanted)];
  expect(pythonEnv('spark', [PYSPARK]).json(program, args, { SPARK_LOCAL_IP: '127.0.0.1' })).toEqual(wanted);
});
