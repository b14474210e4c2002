import { expect, test } from 'vitest';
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
