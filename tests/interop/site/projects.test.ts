import { expect, it } from 'vitest';
import { DASHBOARD, serve } from '../../runner/docs/support.ts';
import { Project } from '../../runner/support/project.ts';
import { FEBRUARY, ordersCsv, shop } from '../../runner/support/shop.ts';
import { eventually, hostFolder, settled, useBrowser, visit } from '../support/browser.ts';

const open = useBrowser();

it('refreshes the open page after a run, an edit and an error', async () => {
  const project = shop();
  const page = await open(`${await serve(project)}#/table/model.orders?tab=sql`);
  const shown = () => page.locator('main').textContent();
  expect(await shown()).toContain('not built');
  await project.run();
  await eventually(shown).toContain('4 rows');
  project.edit('models/silver/orders.sql', 'with placed', '-- freshly edited\nwith unused as (select 1), placed');
  await eventually(shown).toMatch(/out of date.*freshly edited/s);
  project.edit('models/silver/orders.sql', '"raw_orders"', '"raw_order"');
  await eventually(shown).toMatch(/orders\.sql:5 no model named "raw_order".*Did you mean "raw_orders"/s);
  project.edit('models/silver/orders.sql', '"raw_order"', '"raw_orders"');
  await eventually(() => page.getByRole('alert').count()).toBe(0);
});

it('keeps markup in descriptions, names and cells as text', async () => {
  const markup = '<i id=stray>x</i>';
  const project = new Project({
    'project.yml': `name: "${markup}"\ndescription: "**Bold** ${markup} [link](javascript:void(0)) ![picture](picture.png)"`,
    'models/a.sql': `-- ${markup}\nselect '${markup}' as "${markup}", 1 as n from range(2)`,
    'models/a.yml': `
models:
  - { name: a, description: "${markup}", columns: [{ name: "${markup}", description: "${markup}", data_tests: [unique] }] }
dashboards:
  - name: "${markup}"
    charts:
      - { type: bar, title: "${markup}", sql: 'from {{ref "a"}}', x: n, y: "${markup}", color: "${markup}" }`,
  });
  await project.run();
  await project.attempt('test');
  const page = await open(await serve(project));
  expect(await page.locator('.prose strong').textContent()).toBe('Bold');
  const tabs = ['', 'lineage', 'preview', 'sql', 'compiled', 'tests'].map((tab) => `table/model.a?tab=${tab}`);
  for (const route of ['', ...tabs, 'dashboard', `lineage?select=${encodeURIComponent(markup)}`]) {
    await visit(page, route);
    expect(await page.locator('main').textContent(), route).toContain('<i');
    expect(await page.locator('#stray, main img, a[href^=javascript]').count(), route).toBe(0);
  }
});

it('works as static files in a subfolder, and leaves a gap where days are missing', async () => {
  const later = ordersCsv('8,2024-09-01 08:00:00,1,9.00', '9,2024-09-02 08:00:00,1,8.00');
  const project = shop({
    'models/d.yml': DASHBOARD,
    'data/raw/orders_02.csv': FEBRUARY,
    'data/raw/orders_09.csv': later,
  });
  await project.run();
  expect((await project.cli(['docs', 'generate', '--output', 'public/docs'])).code).toBe(0);

  const page = await open(`${await hostFolder(project.path('public'))}docs/index.html#/dashboard`, {
    timezoneId: 'Pacific/Honolulu',
  });
  // 1 and 15 January stand alone; 31 January joins 1 February, and September's two days each other.
  const lines = await page
    .locator('[aria-label=line] path')
    .evaluateAll((paths) => paths.map((path) => path.getAttribute('d')));
  expect(lines.map((line) => line.split('L').length)).toEqual([1, 1, 2, 2]);
  expect(await page.locator('.drawing').textContent()).toMatch(/Revenue \(€\).*Sep 12024.*No data/);
  await visit(page, 'lineage?select=gold');
  expect(await page.locator('.node').count()).toBe(3);
  await visit(page, 'table/model.big_orders?tab=preview');
  expect(await page.locator('tbody').textContent()).toContain('60.00');
  await visit(page, 'table/model.gone');
  expect(await page.locator('main').textContent()).toContain('There is no table named “model.gone”');
});

it('shades where a measure has no value, so that it does not read as zero', async () => {
  const project = new Project({
    'project.yml': 'name: demo',
    'models/d.yml': `
dashboards:
  - name: d
    charts:
      - type: line
        title: T
        sql: select range as n, 0 as dry, if(n between 2 and 4, null, 0) as rain from range(10)
        x: n
        y: [dry, { column: rain, mark: bar }]`,
  });
  const page = await open(`${await serve(project)}#/dashboard`);
  const blanks = (panel) => page.locator(`svg[aria-label=${panel}] [aria-description="No value"] rect`);
  expect(await blanks('Dry').count()).toBe(0);
  const [blank, panel] = [await blanks('Rain').boundingBox(), await page.locator('svg[aria-label=Rain]').boundingBox()];
  expect(blank.width / panel.width).toBeCloseTo(0.3, 1);
});

it('draws, focuses and searches 1,000 models', async () => {
  const files = {};
  for (let i = 0; i < 1000; i++) {
    const level = Math.floor(i / 100);
    const parents = [i - 100, (level - 1) * 100 + ((i * 7 + 1) % 100)].map((parent) => `{{ref "m${parent}"}}`);
    files[`models/layer${level}/m${i}.sql`] =
      level === 0 ? 'select 1 as id' : `from ${parents.join(' union all from ')}`;
  }
  const page = await open(`${await serve(new Project(files))}#/lineage`);
  expect(await page.locator('.node').count()).toBe(1000);
  await page.getByRole('link', { name: /^m950 \(/ }).click();
  await page.getByRole('heading', { name: 'm950' }).waitFor();
  await settled(page);
  const above = Number(/(\d+) upstream/.exec(await page.locator('.focus .muted').textContent())[1]);
  expect(await page.locator('.node').count()).toBe(above + 1);
  await page.getByRole('combobox').fill('m731');
  await page.keyboard.press('Enter');
  await page.getByRole('link', { name: 'id', exact: true }).waitFor();
});
