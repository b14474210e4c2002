import { existsSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { restoreTable, vacuumWarehouse } from '../../../runner/api/maintenance.ts';
import { ordersCsv, SHOP, SHOP_TABLES, shop, shopTables } from '../support/shop.ts';

// Few ids and days, so that files collide: duplicates across files, stragglers, a stray year and a null key.
const DAYS = ['2024-01-30', '2024-01-31', '2024-02-01', '2024-02-02', '2008-12-31', undefined];
const order = fc
  .tuple(fc.nat(4), fc.constantFrom(...DAYS), fc.nat(2), fc.constantFrom(1, 20, 60))
  .map(([id, day, customer, amount]) => `${id},${day ? `${day} 10:00:00` : ''},${customer},${amount}`);
const file = fc.nat(2).map((i) => `data/raw/orders_0${i}.csv`);

const EDITS = [
  ['models/silver/orders.sql', 'day, amount,', 'day, amount * 2 as amount,'],
  ['models/silver/big_orders.sql', '50', '10'],
  ['models/gold/daily_sales.sql', 'count(*) as orders', 'max(id) as last_id'],
  ['models/bronze/raw_orders.sql', '"orders"}}', '"orders"}} where id <> 1'],
  ['data/raw/customers.csv', 'first', 'renamed'],
];

const step = (kind, fields = {}) => fc.record({ kind: fc.constant(kind), ...fields });
const change = fc.oneof(
  { weight: 5, arbitrary: step('write', { file, orders: fc.array(order, { maxLength: 5 }) }) },
  { weight: 2, arbitrary: step('delete', { file }) },
  step('edit', { edit: fc.constantFrom(...EDITS), undo: fc.boolean() }),
  step('var', { value: fc.constantFrom(0, 10) }),
  step('vacuum', { loseCaches: fc.boolean() }),
  step('restore', { table: fc.constantFrom('raw_orders', 'orders', 'daily_sales') }),
);
const selector = fc.constantFrom('*', '*', 'raw_orders', '+orders', 'orders', 'gold', '+daily_sales');

it('any sequence of changes and partial runs ends where a full refresh does', async () => {
  const sequences = fc.array(fc.tuple(change, selector), { minLength: 6, maxLength: 8 });
  const property = fc.asyncProperty(sequences, async (steps) => {
    const project = shop();
    const options = { allowRemovals: true, vars: 'min_amount: 0' };
    await project.run(options);
    for (const [each, select] of steps) {
      if (each.kind === 'write') project.write({ [each.file]: ordersCsv(...each.orders) });
      if (each.kind === 'delete' && existsSync(project.path(each.file))) project.remove(each.file);
      if (each.kind === 'edit')
        project.write({ [each.edit[0]]: SHOP[each.edit[0]].replace(each.edit[1], each.edit[each.undo ? 1 : 2]) });
      if (each.kind === 'var') options.vars = `min_amount: ${each.value}`;
      if (each.kind === 'vacuum') await project.withTarget((target) => vacuumWarehouse(target, { keepMs: 0 }));
      if (each.loseCaches) project.remove('data/warehouse/_cache');
      if (each.kind === 'restore') {
        await project
          .withWorkspace((workspace) => restoreTable(workspace, each.table, 0))
          .catch((error) => expect(error.message).toContain('vacuumed'));
      }
      await project.run({ ...options, select: [select] });
    }
    await project.run(options);
    const full = { ...options, warehouse: project.path('data/full') };
    expect((await project.run(full)).named('success')).toEqual(expect.arrayContaining(SHOP_TABLES));
    expect(await shopTables(project, options)).toEqual(await shopTables(project, full));
    expect((await project.run(options)).named('success')).toEqual([]);
  });
  // TAXI_PROPERTY_RUNS and TAXI_PROPERTY_SEED make a longer search.
  const { TAXI_PROPERTY_RUNS: runs = 8, TAXI_PROPERTY_SEED: seed = 20240101 } = process.env;
  await fc.assert(property, { numRuns: Number(runs), seed: Number(seed), endOnFailure: true });
}, 3_600_000);
