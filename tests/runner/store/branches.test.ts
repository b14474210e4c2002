import { describe, expect, it } from 'vitest';
import { listFiles } from '../../../runner/base/files.ts';
import { contentsOf } from '../support/folders.ts';
import { FEBRUARY, shop, shopTables } from '../support/shop.ts';

const branch = { branch: 'feature/Large-only', vars: 'min_amount: 20' };
const computed = (report) =>
  report.results
    .filter((result) => result.rows_read !== undefined)
    .map(({ name }) => name)
    .sort();
const dataFiles = (project) => listFiles(`${project.warehouse}/_delta`).filter((path) => path.endsWith('.parquet'));
const revenue = async (project, options) =>
  (await project.query('select sum(revenue) from monthly_sales', options))[0][0];

describe('a branch', () => {
  it('stores only what differs, catches up with main, and is taken over by it', async () => {
    const project = shop();
    await project.run();
    const published = () =>
      ['silver', 'gold', '_runs', '_delta/_journal', '_delta/silver/orders/_delta_log'].map((folder) =>
        contentsOf(`${project.warehouse}/${folder}`),
      );
    const [before, files] = [published(), dataFiles(project)];
    expect((await project.run({ branch: branch.branch })).output).toContain('Nothing to do');
    expect(dataFiles(project)).toEqual(files);

    expect(computed(await project.run(branch))).toEqual(['big_spenders', 'daily_sales', 'monthly_sales', 'orders']);
    expect(dataFiles(project).length - files.length).toBe(3);
    expect([await revenue(project), await revenue(project, branch)]).toEqual([145.5, 130]);
    expect(published()).toEqual(before);
    const entries = await project.api(branch).history('orders');
    expect(entries.map(({ version, rows }) => [version, rows])).toEqual([
      [1, 2],
      [0, 4],
    ]);

    project.write({ 'data/raw/orders_02.csv': FEBRUARY });
    project.edit('data/raw/customers.csv', 'second', 'other');
    await project.run();
    await project.api().vacuum({ keep: '0' });
    expect(await project.query('select count(*), (select max(name) from customers) from raw_orders', branch)).toEqual([
      [4, 'second'],
    ]);
    expect(computed(await project.run(branch))).not.toContain('raw_orders');
    expect(await revenue(project, branch)).toBe(150);

    const landed = await project.run({ vars: branch.vars });
    expect([computed(landed), landed.by.orders.taken_from]).toEqual([[], 'branch feature/Large-only']);
    expect(await shopTables(project)).toEqual(await shopTables(project, branch));
    await project.api().dropBranch(branch.branch);
    expect(listFiles(`${project.warehouse}/_branches`)).toEqual([]);
    await project.run({ verify: true, vars: branch.vars });
  });

  it('gives back its space when it is dropped', async () => {
    const project = shop();
    await project.run();
    const files = dataFiles(project);
    await project.run(branch);
    await project.api().dropBranch(branch.branch);
    expect([dataFiles(project), listFiles(`${project.warehouse}/_drafts`)]).toEqual([files, []]);
  });

  it.each(['..', '../x', 'a/../b', '/a', 'a\\b', '.hidden', 'a b', '', 'x'.repeat(65)])(
    'cannot be named "%s"',
    async (name) => {
      await expect(shop().run({ branch: name })).rejects.toThrow('is not a branch name');
    },
  );
});
