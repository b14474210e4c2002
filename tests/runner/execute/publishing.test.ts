import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { listFiles } from '../../../runner/base/files.ts';
import { Project } from '../support/project.ts';
import { FEBRUARY, ordersCsv, shop, shopTables } from '../support/shop.ts';

const LIBRARY = {
  'seeds/member_list.csv': 'id\n1\n2\n',
  'seeds/loan_list.csv': 'id,member\n10,1\n11,2\n',
  'models/members.sql': 'from {{ref "member_list"}}',
  'models/loans.sql': 'from {{ref "loan_list"}}',
  'models/member_count.sql': 'select count(*) as n from {{ref "members"}}',
  'models/apart.sql': 'select 1 as n',
  'models/tests.yml': `
models:
  - { name: members, columns: [{ name: id, tests: [unique] }] }
  - name: loans
    columns: [{ name: member, tests: [{ relationships: { name: known, to: "ref('members')", field: id } }] }]`,
};

async function library(more = {}) {
  const project = new Project({ ...LIBRARY, ...more });
  expect((await project.attempt('build')).status).toBe('success');
  return project;
}

const counts = async (project) =>
  (
    await project.query(
      'select (select count(*) from members), (select count(*) from loans), (from member_count), (from apart)',
    )
  )[0];

async function warningsOf(project, sql, options) {
  const warnings = [];
  await project.query(sql, { ...options, onEvent: ({ problem }) => problem && warnings.push(problem.message) });
  return warnings;
}

describe('a failing test', () => {
  it('holds back the changed table that it reads and what was built from that, and nothing else', async () => {
    const project = await library();
    project.write({ 'seeds/member_list.csv': 'id\n1\n', 'models/apart.sql': 'select 2 as n' });
    const atomic = await project.attempt('build', { atomic: true });
    expect(atomic.by.apart).toMatchObject({ status: 'skipped', reason: expect.stringContaining('--atomic') });
    expect(await counts(project)).toEqual([2, 2, 2, 1]);

    const { by } = await project.attempt('build');
    expect([by.members.status, by.loans.status, by.known.status]).toEqual(['error', 'reused', 'fail']);
    expect(by.member_count.reason).toBe('not published: it was built from main.members, which is held back');
    expect(by.apart).toMatchObject({
      status: 'success',
      rows: 0,
      taken_from: expect.stringContaining('draft'),
    });
    expect(await counts(project)).toEqual([2, 2, 2, 2]);

    // Leaving out the other table does not leave out its test.
    const alone = await project.attempt('build', { exclude: ['loans'] });
    expect(alone.by.members.errors[0].hint).toContain('beside the published main.loans');
    expect((await project.attempt('build', { exclude: ['known'] })).status).toBe('success');
    expect(await counts(project)).toEqual([1, 2, 1, 2]);
  });

  it('lets a table beside it through only if that passes with the rows that stay', async () => {
    const project = await library();
    project.write({
      'seeds/member_list.csv': 'id\n1\n2\n3\n3\n',
      'seeds/loan_list.csv': 'id,member\n10,1\n11,2\n12,3\n',
    });
    const { by } = await project.attempt('build');
    expect([by.members.status, by.loans.status, by.known.status]).toEqual(['error', 'error', 'fail']);
    expect(await counts(project)).toEqual([2, 2, 2, 1]);

    project.write({ 'seeds/loan_list.csv': 'id,member\n10,1\n11,2\n12,2\n' });
    expect((await project.attempt('build')).named('error')).toEqual(['members']);
    expect(await counts(project)).toEqual([2, 3, 2, 1]);
  });

  it('guards through views, selected or not, and keeps the last good SQL of a view', async () => {
    const project = await library({
      'models/borrowers.sql': '{{config materialized="view"}} select member from {{ref "loans"}}',
      'tests/data/once.sql': 'select member from {{ref "borrowers"}} group by all having count(*) > 1',
    });
    project.write({ 'seeds/loan_list.csv': 'id,member\n10,1\n11,1\n' });
    expect((await project.attempt('build', { select: ['+loans'] })).named('error')).toEqual(['loans']);
    project.write({ 'seeds/loan_list.csv': LIBRARY['seeds/loan_list.csv'] });
    project.edit('models/borrowers.sql', 'select member', 'select 7 as member');
    expect((await project.attempt('build')).named('error')).toEqual(['borrowers']);
    expect(await project.query('from borrowers order by all')).toEqual([[1], [2]]);
    expect(await warningsOf(project, 'from borrowers')).toEqual([expect.stringContaining('as it was last published')]);
    expect((await project.attempt('test')).status).toBe('success');
  });

  it('of a source holds back what reads the source, whatever else it reads', async () => {
    const project = shop();
    const test = `{ relationships: { to: "ref('customers')", field: id } }`;
    project.edit(
      'models/sources.yml',
      'name: customer, data_type: integer',
      `name: customer, data_type: integer, tests: [${test}]`,
    );
    await project.attempt('build');
    const before = await shopTables(project);
    project.write({ 'data/raw/orders_02.csv': ordersCsv('9,2024-02-01 10:00:00,99,1.00') });
    expect((await project.attempt('build')).by.raw_orders.reason).toContain('built from shop.orders');
    expect(await shopTables(project)).toEqual(before);
  });
});

describe('what readers have', () => {
  it('stays until its replacement passes, and leaves nothing stale', async () => {
    const project = await library({ 'models/members.sql': '{{config export="csv"}} from {{ref "member_list"}}' });
    const shown = () => readdirSync(`${project.warehouse}/main`).filter((name) => /^members(\.|$)/.test(name));
    project.write({
      'models/members.sql': '{{config materialized="view"}} select id from {{ref "member_list"}}, range(2)',
    });
    expect((await project.attempt('build')).status).toBe('error');
    expect([shown(), await counts(project)]).toEqual([
      ['members', 'members.csv'],
      [2, 2, 2, 1],
    ]);

    project.remove('data/warehouse/_cache');
    project.edit('models/members.sql', ', range(2)', '');
    expect((await project.attempt('build')).status).toBe('success');
    expect(shown()).toEqual([]);

    project.write({ 'models/members.sql': 'select 1 as id from range(5)' });
    expect((await project.attempt('build')).status).toBe('error');
    expect([shown(), await counts(project)]).toEqual([[], [2, 2, 2, 1]]);
  });

  it('follows a model to its new layer, and is warned of when the model is gone', async () => {
    const project = await library({ 'models/apart.sql': '{{config export="csv"}} select 1 as n' });
    project.remove('models/apart.sql');
    project.remove('models/member_count.sql');
    project.write({ 'models/gold/apart.sql': 'select 1 as n' });
    const { warnings } = await project.run();
    expect(warnings[0].message).toMatch(/^main.apart, main.member_count have no model any more/);
    const paths = ['main/apart', 'main/apart.csv', 'gold/apart', 'main/member_count'];
    expect(paths.filter((path) => existsSync(`${project.warehouse}/${path}`))).toEqual(paths.slice(2));
    expect(await warningsOf(project, 'from apart')).toEqual([]);
    expect(await warningsOf(project, 'from main.apart, member_count')).toEqual([warnings[0].message]);
  });

  it('is one run for as long as a command lasts, and at any past time', async () => {
    const project = shop({
      'models/silver/arrived.sql': '{{config materialized="view"}} from {{source "shop" "orders"}}',
    });
    await project.run();
    const asOf = Date.now();
    await project.withTarget(async ({ warehouse }) => {
      const catalog = await warehouse.catalog();
      project.write({ 'data/raw/orders_02.csv': FEBRUARY });
      project.edit('models/silver/big_orders.sql', '50', '1');
      await project.run();
      expect((await catalog.table({ layer: 'silver', name: 'orders' }).current()).version).toBe(0);
    });
    expect(await project.query('select count(*) from big_orders', { asOf })).toEqual([[2]]);
    expect(await warningsOf(project, 'from arrived', { asOf })).toEqual([expect.stringContaining('as it is today')]);
  });
});

describe('a draft', () => {
  it('is gone on from after a bad file or a failing test, and is vacuumed when old', async () => {
    const project = shop({
      'data/raw/orders_02.csv': FEBRUARY.replace('20.00', 'twenty'),
      'profiles.yml': 'outputs: {local: {}}',
    });
    const test = '    columns: [{name: amount, tests: [{accepted_range: {max_value: 1000}}]}]\n';
    project.edit('models/models.yml', '  - name: orders\n', `  - name: orders\n${test}`);
    expect((await project.attempt('build')).named('error')).toEqual(['raw_orders']);

    project.edit('data/raw/orders_02.csv', 'twenty', '2000');
    const second = await project.attempt('build');
    expect([second.by.raw_orders.rows_read, second.named('error')]).toEqual([3, ['orders']]);

    project.edit('data/raw/orders_02.csv', '2000', '20.00');
    expect((await project.attempt('build')).by.orders.reason).toMatch(
      /^3 of 5 days · first build · the rest taken from the draft/,
    );
    expect((await project.run({ verify: true })).named('success')).toHaveLength(7);

    const drafts = () => listFiles(`${project.warehouse}/_drafts`).length;
    await project.api().vacuum({ keep: '1m' });
    expect(drafts()).toBe(2);
    await project.api().vacuum({ keep: '0' });
    expect(drafts()).toBe(0);
    const parquet = (folder) => listFiles(`${project.warehouse}/${folder}`).filter((path) => path.endsWith('.parquet'));
    expect(parquet('_delta/silver/orders')).toEqual(parquet('silver/orders'));
    expect(readFileSync(`${project.warehouse}/silver/orders.csv`, 'utf8')).toContain('20.00');
  });
});
