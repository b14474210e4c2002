import { expect } from 'vitest';
import { tempFolder, writeFiles } from '../../runner/support/folders.ts';
import { resultOf, Targets } from './targets.ts';

const incremental = (sql, config = '') => `{{config materialized="incremental" ${config}}}\n${sql}`;
const orders = (...more) =>
  ['id,customer,seen', ...Array.from({ length: 40 }, (_, i) => `${i},${i % 10},1`), ...more, ''].join('\n');

/** Changes the rows under some models with no declared key. Gives why each was built on `target`, where all equal `local`'s. */
export async function changeLivingRows(target, output) {
  const targets = new Targets(
    tempFolder(),
    { [target]: output },
    {
      'seeds/log.csv': orders(),
      'models/orders.sql': incremental(`select id, customer from (
        select *, row_number() over (partition by id order by seen desc) as place from {{ref "log"}}) as ranked where place = 1`),
      'models/totals.sql': incremental('select customer, count(*) as n from {{ref "orders"}} group by customer'),
      'models/parts.sql': incremental(
        'select customer, max(id) as last from {{ref "orders"}} group by customer',
        'partition_by="customer"',
      ),
    },
  );
  let report;
  for (const rows of [orders(), orders('3,4,2', '50,4,1')]) {
    writeFiles(targets.root, { 'seeds/log.csv': rows });
    await targets.succeed('local', 'run', '--full-refresh');
    report = await targets.succeed(target, 'run');
  }
  expect(await targets.expectSameTables(target)).toMatchObject({ orders: 41, totals: 10 });
  return ['orders', 'totals', 'parts'].map((name) => resultOf(report, name).reason.split(' · ')[0]);
}
