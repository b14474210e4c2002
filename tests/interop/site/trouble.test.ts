import { expect, it } from 'vitest';
import { serve } from '../../runner/docs/support.ts';
import { Project, values } from '../../runner/support/project.ts';
import { canBeRead, copiedBy, eventually, runCopied, useBrowser, visit } from '../support/browser.ts';

const open = useBrowser();
const PHONE = { viewport: { width: 375, height: 700 } };
const LONG_NAME = 'every_parcel_that_left_the_depot_has_a_weight_on_its_label';

it('shows what each test found and the way to the rest, in the overview, a table and a run', async () => {
  const project = new Project({
    'models/order/parcels.sql': 'select range as id, null::integer as kg from range(8)',
    'models/order/select.sql': values('id', 1),
    'models/order/raw.sql': 'from {{source "s" "a"}}',
    'models/s.yml': `
models:
  - { name: parcels, columns: [{ name: kg, data_tests: [{ not_null: { name: ${LONG_NAME}, severity: warn } }] }] }
sources: [{ name: s, tables: [{ name: a, files: { match: '*.csv' }, columns: [{ name: n, data_type: integer }] }] }]`,
    'tests/few_are_unlisted.sql': `{{config severity="warn"}}
      select avg((id not in (from {{ref "select"}}))::integer) as share from {{ref "parcels"}} having share > 0.5`,
    'data/raw/a.csv': 'n\n1\n',
    'data/raw/the_same.csv': 'n\n1\n',
  });
  const { code, stderr } = await project.cli(['build', '--select', 'order', 'ra*', '--exclude', 'source:s']);
  expect(code, stderr).toBe(0);
  const page = await open(await serve(project), PHONE);
  const shown = () => page.locator('main').textContent();
  const lines = page.locator('.findings li');
  expect((await lines.allTextContents()).sort()).toEqual([
    `!warn${LONG_NAME}8 failing rowsparcels`,
    '!warnfew_are_unlistedshare 0.875selectparcels',
  ]);
  expect(await page.locator('.layer-tables .badge.warn').count()).toBe(2);
  expect(await canBeRead(page.locator('main .long-name'))).toBe(true);
  const query = await copiedBy(page.getByRole('button', { name: 'Copy a query of select' }));
  expect(await runCopied(query, project.root, '--format csv')).toBe('id\n1\n');

  await visit(page, 'runs');
  expect(await page.locator('article h2').first().textContent()).toBe(
    'taxi build --select order "ra*" --exclude source:s',
  );
  expect(await canBeRead(page.locator('main .long-name'))).toBe(true);
  await page.locator('.problems.warn a').click();
  await page.getByRole('heading', { name: 's.a' }).waitFor();
  await page.goBack();
  await lines.getByRole('link', { name: LONG_NAME }).click();
  await eventually(shown).toContain('5 of 8 rows');
  expect(await canBeRead(page.locator('main .long-name'))).toBe(true);
  const rest = await copiedBy(page.locator('.rest').getByRole('button'));
  expect(rest).toBe(`taxi show ${LONG_NAME}`);

  project.write({ 'data/raw/a.csv': 'n\n1\n2\n' });
  await visit(page, 'table/source.s.a?tab=files');
  expect(await page.getByRole('row', { name: /a\.csv/ }).textContent()).toContain('changed since it was loaded');
  await project.run();
  await eventually(shown).not.toContain('changed since');
});

it("shows a SQL error on the overview, and an earlier run's error without today's text", async () => {
  const project = new Project({
    'models/a.sql': values('word', `'x'`),
    'models/b.sql': 'select\n  word::integer as n\nfrom {{ref "a"}}',
  });
  await project.attempt('run');
  const page = await open(`${await serve(project)}#/table/model.b`);
  const alerts = () => page.getByRole('alert').allTextContents();
  expect(await alerts()).toEqual([expect.stringMatching(/earlier run.*b\.sql:2.*2 \|   word::integer/s)]);
  project.write({ 'models/b.sql': 'select\n  length(word) as n\nfrom {{ref "a"}}' });
  await eventually(alerts).toEqual([expect.stringMatching(/has been edited since:models\/b\.sql [^|]*$/)]);

  await visit(page, '');
  project.write({ 'models/a.sql': 'select\n  nope as word' });
  await eventually(alerts).toEqual([expect.stringMatching(/models\/a\.sql:2 .*nope.*2 \|   nope as word/s)]);
  expect(await page.getByRole('row', { name: /^a / }).textContent()).toContain('error');
  await page.getByRole('alert').getByRole('link').click();
  await page.getByRole('heading', { name: 'a', exact: true }).waitFor();
  await eventually(async () => (await alerts()).join().match(/a\.sql:2/g)).toHaveLength(1);
});

it("says first that a branch's build failed or its SQL has changed, and names the branch on a phone", async () => {
  const branch = 'someone/a-long-name-for-a-change-to-the-fruit';
  const project = new Project({ 'models/fruit.sql': values('id', 1) });
  await project.run();
  project.write({ 'models/fruit.sql': `select error('no luck')::integer as id` });
  await project.attempt('build', { branch });
  const page = await open(await serve(project, '--branch', branch), PHONE);
  expect(await canBeRead(page.locator('.top .branch'))).toBe(true);
  const first = () => page.locator('main > :not(h1)').first().textContent();
  for (const route of ['', 'branch']) {
    await visit(page, route);
    expect(await first()).toContain('last build failed');
  }
  project.write({ 'models/fruit.sql': values('id', 2) });
  await project.run({ branch });
  await eventually(first).toBe('1 model differs from main.');
  project.write({ 'models/fruit.sql': values('id', 3) });
  await eventually(first).toMatch(/SQL has changed.*fruit.*taxi build --branch someone/);
});
