import { expect, test } from 'vitest';
import { split } from '../../../runner/plan/incremental/batches.ts';
import { Project, values } from '../support/project.ts';

test.each(['cast(placed as date)', 'placed::date'])('batches by %s lose no row at the edge of a day', async (day) => {
  const times = ['0001-01-01', '1969-12-31 23:59:59.999999', '2024-01-01', '2024-01-01 23:59:59.999999', '2024-01-02'];
  const rows = [...[...times, '2024-01-03', '9999-12-31 12:00:00'].map((time) => `timestamp '${time}'`), 'null'];
  const config = {
    materialized: 'incremental',
    partition_by: ['day'],
    incremental: { key: 'day', inputs: { orders: day } },
  };
  for (const size of [1, 3]) {
    const project = new Project({
      'profiles.yml': `outputs: { local: { batch_rows: ${size} } }`,
      'models/orders.sql': values('placed', ...rows.filter((row) => size === 1 || !row.includes('0001'))),
      'models/by_day.sql': `select ${day} as day, placed from {{ref "orders"}}`,
      'models/by_day.yml': JSON.stringify({ models: [{ name: 'by_day', config }] }),
    });
    await project.run();
    const sorted = (table) => project.query(`select placed from ${table} order by placed`);
    expect(await sorted('by_day')).toEqual(await sorted('orders'));
  }
});

test('a batch has about a million rows, and on DuckDB at most 400 keys however the rows are spread', () => {
  const days = (count, rows, from = 0) => Array.from({ length: count }, (_, i) => [String(from + i), rows]);
  const sizes = (counts, dialect = 'duckdb', batchRows = undefined) => {
    const batches = split(counts, dialect, batchRows);
    expect(batches.flatMap((keys) => Array.from(keys))).toEqual(counts.map(([key]) => key));
    return batches.map(({ size }) => size);
  };
  expect(sizes(days(30, 100_000))).toEqual([10, 10, 10]);
  expect(sizes(days(10, 20_000))).toEqual([10]);
  expect(sizes(days(10, 20_000), 'duckdb', 100_000)).toEqual([5, 5]);
  const skewed = [...days(900, 1), ...days(2, 1_000_000, 900)];
  expect(sizes(skewed)).toEqual([301, 301, 299, 1]);
  expect(sizes(skewed, 'spark')).toEqual([902]);
});
