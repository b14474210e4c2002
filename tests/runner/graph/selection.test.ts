import { describe, expect, it } from 'vitest';
import { select } from '../../../runner/workspace/selection.ts';
import { shop } from '../support/shop.ts';

const TESTS = {
  'models/tests.yml': 'models: [{name: customers, columns: [{name: id, tests: [unique, not_null]}]}]',
  'tests/data/adds_up.sql': 'select * from {{ref "orders"}}, {{ref "daily_sales"}} where false',
};

const picked = (selection, ...types) =>
  shop(TESTS).withWorkspace(async (workspace) =>
    (await select(workspace, selection))
      .filter(({ type }) => types.includes(type))
      .map(({ name }) => name)
      .sort()
      .join(' '),
  );

describe('selection', () => {
  it.each([
    ['gold', 'big_spenders daily_sales monthly_sales'],
    ['gold.daily_sales', 'daily_sales'],
    ['orders+1', 'big_orders daily_sales orders'],
    ['daily_sales+', 'daily_sales monthly_sales'],
    ['1+orders', 'customers orders raw_orders'],
    ['+customers', 'countries customers'],
    ['@big_orders', 'big_orders big_spenders countries customers orders raw_orders'],
    ['countries tag:daily', 'countries daily_sales'],
    ['gold,config.materialized:incremental', 'daily_sales monthly_sales'],
    ['path:models/bronze', 'raw_orders'],
    ['models/silver/orders.sql', 'orders'],
    ['source:shop.customers+1', 'customers'],
    ['*_sales', 'daily_sales monthly_sales'],
  ])('%s', async (selector, expected) => {
    expect(await picked({ select: [selector] }, 'model', 'seed')).toBe(expected);
  });

  it('picks a model by the folder that it was moved from, too', async () => {
    const project = shop({ 'models/gold/new/kept.sql': '{{config moved_from="gold/old"}} select 1 as id' });
    await project.withWorkspace(async (workspace) => {
      for (const word of [
        'old',
        'gold.old',
        'gold.old.kept',
        'models/gold/old',
        'path:models/gold/old/kept.sql',
        'new',
      ])
        expect(
          (await select(workspace, { select: [word] })).map(({ name }) => name),
          word,
        ).toEqual(['kept']);
    });
  });

  it('leaves out what is excluded', async () => {
    expect(await picked({ select: ['gold'], exclude: ['daily_sales+'] }, 'model')).toBe('big_spenders');
  });

  it.each([
    ['customers', 'not_null_customers_id unique_customers_id'],
    ['daily_sales', 'adds_up'],
    ['test_type:singular', 'adds_up'],
    ['silver,test_name:unique', 'unique_customers_id'],
  ])('picks the tests of %s', async (selector, expected) => {
    expect(await picked({ select: [selector] }, 'test')).toBe(expected);
  });

  it.each([
    ['ordres+', /"ordres\+" matches nothing\nDid you mean "orders"/],
    ['tga:daily', /Did you mean "tag"/],
    ['gold,bronze', /nothing matches all of/],
    ['@+orders', /both @ and \+/],
    ['result:error', /No run has been recorded/],
  ])('refuses %s', async (selector, pattern) => {
    await expect(picked({ select: [selector] })).rejects.toThrow(pattern);
  });
});
