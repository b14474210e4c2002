import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { HOSTILE, parksProject, square } from '../../runner/docs/parks.ts';
import { serve } from '../../runner/docs/support.ts';
import { Project } from '../../runner/support/project.ts';
import { copiedBy, eventually, hostFolder, runCopied, settled, useBrowser, visit } from '../support/browser.ts';

const open = useBrowser();

async function built() {
  const project = parksProject();
  await project.run();
  return project;
}

const total = (page) => page.getByRole('region', { name: 'Total' }).locator('.value').textContent();
const filtersOf = (page) => [...new URLSearchParams(page.url().split('?')[1])].map((pair) => pair.join('='));
const shape = (page, key) => page.locator(`.shapes [data-key="${key}"]`);
const fillOf = (page, key) => shape(page, key).evaluate((path) => getComputedStyle(path).fill);

async function expectView(page, visitors, filters) {
  await eventually(() => filtersOf(page)).toEqual(filters);
  await settled(page);
  expect(await total(page)).toBe(String(visitors));
}

it('draws a map with a legend, tooltips and zoom, and filters by a click on a shape, a bar or a legend entry', async () => {
  const project = await built();
  const page = await open(`${await serve(project)}#/dashboard`);
  const map = page.getByRole('region', { name: 'Parks' });
  expect(await map.locator('.legend').textContent()).toBe('Visitors336');
  expect(await map.textContent()).toContain('1 row under Data has no shape');
  expect(new Set(await Promise.all([1, 2, 3].map((key) => fillOf(page, key)))).size).toBe(3);
  const [north, south] = [await shape(page, 1).boundingBox(), await shape(page, 3).boundingBox()];
  expect([north.y < south.y, north.x < south.x]).toEqual([true, true]);
  await shape(page, 3).hover();
  expect(await page.getByRole('tooltip').textContent()).toBe('SouthVisitors: 24');

  await shape(page, 3).click();
  await expectView(page, 24, ['park=3']);
  await shape(page, 1).click();
  await expectView(page, 27, ['park=3', 'park=1']);
  expect(await map.locator('.unchosen').getAttribute('data-key')).toBe('2');
  await map.getByRole('button', { name: 'Zoom in' }).click();
  await shape(page, 2).click();
  await expectView(page, 63, ['park=3', 'park=1', 'park=2']);
  expect((await shape(page, 1).boundingBox()).width).toBeCloseTo(north.width * 1.4, -1);
  await map.getByRole('group').press('0');
  await shape(page, 3).click();
  await expectView(page, 39, ['park=1', 'park=2']);

  const bars = page.getByRole('region', { name: 'Tickets' });
  await bars.getByRole('button', { name: 'child' }).press('Enter');
  await expectView(page, 2, ['ticket=child', 'park=1', 'park=2']);
  expect(await page.locator(':focus').getAttribute('aria-pressed')).toBe('true');
  expect(await page.getByRole('region', { name: 'Chosen' }).textContent()).toMatch(/^Parks2Not filtered by Ticket/);
  await bars.locator('[aria-label=bar] rect').nth(4).click({ force: true });
  await expectView(page, 10, ['ticket=child', 'park=1', 'park=2', 'park=3']);
  await page.goBack();
  await expectView(page, 2, ['ticket=child', 'park=1', 'park=2']);
  await shape(page, 2).hover();
  expect(await page.getByRole('tooltip').textContent()).toBe('MiddleNo rows');

  project.edit('models/parks.sql', 'as t(id, name, outline)', 'as t(id, name, outline) where id = 9');
  await project.run();
  await eventually(() => map.textContent()).toContain('This map has no shapes yet. Ask the ranger.');
});

it('sets each kind of filter by keyboard, shares it by its address, and takes hostile text as text', async () => {
  const page = await open(`${await serve(await built())}#/dashboard/visits`);
  await page.getByLabel('Days from').selectText();
  await page.keyboard.type('2024-01-31');
  await expectView(page, 126, ['days=2024-01-31..']);
  await page.goBack();
  await expectView(page, 127, []);
  await page.goForward();
  await expectView(page, 126, ['days=2024-01-31..']);
  await page.getByLabel('Days to').fill('2024-01-01');
  expect(await page.getByLabel('Days to').getAttribute('aria-invalid')).toBe('true');
  await page.getByLabel('Days to').fill('2024-02-29');
  await expectView(page, 14, ['days=2024-01-31..2024-02-29']);
  await page.getByLabel('Months to').press('ArrowDown');
  await expectView(page, 2, ['days=2024-01-31..2024-02-29', 'months=..2024-01']);
  await page.getByRole('button', { name: 'Clear filters' }).press('Enter');
  await expectView(page, 127, []);
  expect(await page.getByLabel('Days from').inputValue()).toBe('2024-01-30');

  await page.getByRole('button', { name: 'Park All' }).press('Enter');
  await page.getByRole('checkbox', { name: 'North' }).waitFor();
  for (const key of ['ArrowDown', 'ArrowDown', 'Space']) await page.keyboard.press(key);
  await expectView(page, 24, ['park=3']);
  await page.keyboard.press('Escape');
  expect(await page.locator(':focus').textContent()).toBe('Park South');
  await page.getByRole('combobox', { name: 'Ticket' }).press('ArrowDown');
  await expectView(page, 16, [`ticket=${HOSTILE}`, 'park=3']);

  const shared = await open(page.url());
  expect(await total(shared)).toBe('16');
  expect(await shared.locator('.filter.set').count()).toBe(2);
  const stranger = `x' or '1'='1 <img id=stray src=x>`;
  await visit(shared, `dashboard/visits?${new URLSearchParams({ ticket: stranger, gone: 1 })}`);
  expect(await total(shared)).toBe('0');
  expect(await shared.locator('.filter.set option:checked').textContent()).toBe(stranger);
  expect(await shared.locator('.notice').textContent()).toContain('does not have: gone');
  await visit(shared, `dashboard/visits?${new URLSearchParams({ park: stranger })}`);
  expect(await shared.getByRole('alert').first().textContent()).toContain(`takes INTEGER values, not "${stranger}"`);
  expect(await shared.locator('#stray, .stat').count()).toBe(0);
});

it('calls an impossible or half-typed date an error, and keeps the range that was set', async () => {
  const set = ['days=2024-01-31..'];
  const page = await open(`${await serve(await built())}#/dashboard/visits?${set}`);
  const history = () => page.evaluate(() => globalThis.history.length);
  const before = await history();
  for (const [text, key] of [
    ['2024-02-30', 'End'],
    ['2024-13-01', 'End'],
    ['2024-02-1', 'Enter'],
    ['2024-02', 'Tab'],
  ]) {
    await page.getByLabel('Days from').selectText();
    await page.keyboard.type(text);
    await page.keyboard.press(key);
    await eventually(() => page.getByRole('alert').textContent()).toContain(`"${text}" is not a date`);
    await expectView(page, 126, set);
  }
  expect(await history()).toBe(before);
  await page.getByLabel('Days from').fill('2024-02-29');
  await expectView(page, 120, ['days=2024-02-29..']);
  expect(await page.getByRole('alert').count()).toBe(0);
  await page.locator('[type=date]').last().fill('2024-02-29');
  await expectView(page, 8, ['days=2024-02-29..2024-02-29']);

  await visit(page, 'dashboard/visits?days=2024-02-30..');
  expect(await page.getByLabel('Days from').getAttribute('aria-invalid')).toBe('true');
  expect(await page.getByRole('region', { name: 'Total' }).locator('.value').count()).toBe(0);
});

async function csvOf(page, name) {
  const saving = page.waitForEvent('download');
  await page.getByRole('region', { name, exact: true }).getByRole('button', { name: 'CSV' }).click();
  const download = await saving;
  return [download.suggestedFilename(), readFileSync(await download.path(), 'utf8')];
}

it('gives the rows under the filters as CSV with names beside ids, and as SQL that `taxi query` runs', async () => {
  const project = await built();
  const filters = new URLSearchParams({ days: '2024-02-01..', ticket: HOSTILE, park: 3 });
  const page = await open(`${await serve(project)}#/dashboard/visits?${filters}`);
  expect(await csvOf(page, 'Total')).toEqual(['total.csv', 'visitors\n16\n']);
  expect(await csvOf(page, 'Parks')).toEqual(['parks.csv', 'park,park_name,visitors\n3,South,16\n']);
  for (const name of ['Total', 'Tickets']) {
    const chart = page.getByRole('region', { name });
    await chart.getByRole('button', { name: 'SQL' }).click();
    const command = await copiedBy(chart.getByRole('button', { name: 'Copy as a taxi query command' }));
    expect(await runCopied(command, project.root, '--format csv')).toBe((await csvOf(page, name))[1]);
  }
});

const projectOf = (dashboard) =>
  new Project({ 'models/d.yml': JSON.stringify({ dashboards: [{ name: 'd', ...dashboard }] }) });

it('downloads every row and digit, and draws the charts beside a faulty one', async () => {
  const sql = `select range as n, range / 3 as third, 9007199254740993 as big, 1234567890123456.78 as sum,
    repeat('é', if(range = 1, 5000, 1)) as text from range(3000)`;
  const charts = [
    { type: 'lines', title: 'Mistyped', sql },
    { type: 'line', title: 'No column', sql, x: 'n', y: 'nope' },
    'no chart at all',
    { type: 'line', title: 'Thirds', sql, x: 'n', y: { column: 'third', decimals: 1 } },
  ];
  const page = await open(`${await serve(projectOf({ charts }))}#/dashboard`);
  expect(await page.getByRole('alert').count()).toBe(3);
  expect(await page.getByRole('region', { name: 'Mistyped' }).textContent()).toContain('Did you mean "line"?');
  expect(await page.getByRole('region', { name: 'No column' }).getByText('CSV').isDisabled()).toBe(true);
  expect(await page.getByRole('region', { name: 'Thirds' }).locator('svg.plot').count()).toBe(1);
  const lines = (await csvOf(page, 'Thirds'))[1].trimEnd().split('\n');
  expect(lines).toHaveLength(3001);
  expect(lines[2]).toBe(`1,${1 / 3},9007199254740993,1234567890123456.78,${'é'.repeat(5000)}`);
});

const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true };

it('lists the points that overlap, and lets each be chosen', async () => {
  const rows = "from (values ('a', 1, 1), ('b', 1, 1), ('c', 1, 1), ('d', 5, 5)) t(name, x, y)";
  const keys = { sql: rows, x: 'x', y: 'y', click: { name: 'name' } };
  const project = projectOf({
    filters: [{ name: 'name', type: 'select', sql: `select name ${rows}` }],
    charts: [
      { type: 'scatter', title: 'Dots', tooltip: 'name', ...keys },
      { type: 'line', title: 'Lines', color: 'name', ...keys },
    ],
  });
  const page = await open(`${await serve(project)}#/dashboard`);
  for (const [title, name] of [
    ['Dots', 'a'],
    ['Dots', 'c'],
    ['Lines', 'b'],
  ]) {
    const chart = page.getByRole('region', { name: title });
    await chart.locator('circle').first().hover({ force: true });
    await eventually(() => chart.locator('[aria-label=tip]').textContent()).toContain('1 more here');
    await chart.locator('circle').first().click({ force: true });
    expect(await chart.locator('.crowd button').count()).toBe(3);
    await chart.locator('.crowd').getByText(`Name: ${name}`).click();
    await eventually(() => filtersOf(page)).toEqual([`name=${name}`]);
    await settled(page);
  }
});

it('shows the value of a mark that is tapped, whether or not that sets a filter', async () => {
  const rows = "from (values ('a', 1, 17), ('b', 2, 42), ('c', 3, 23)) t(name, x, n)";
  const charts = [
    { type: 'bar', x: 'n', y: 'name' },
    { type: 'scatter', x: 'x', y: 'n' },
    { type: 'heatmap', x: 'x', y: 'name', color: 'n' },
    { type: 'line', x: 'x', y: { column: 'n', mark: 'bar' } },
  ].flatMap((chart) => [
    { ...chart, sql: rows, title: `plain ${chart.type}` },
    { ...chart, sql: rows, title: `clicked ${chart.type}`, click: { name: 'name' } },
  ]);
  const project = projectOf({ filters: [{ name: 'name', type: 'select', sql: `select name ${rows}` }], charts });
  const page = await open(`${await serve(project)}#/dashboard`, PHONE);
  for (const { title, click } of charts) {
    const chart = page.getByRole('region', { name: title });
    const mark = chart.locator('.picked > *').nth(1);
    await mark.evaluate((element) => element.scrollIntoView({ block: 'center' }));
    const before = page.url();
    await mark.tap({ force: true });
    if (click) await eventually(() => page.url()).not.toBe(before);
    await settled(page);
    expect(await chart.locator('[aria-label=tip]').textContent(), title).toContain('N: 42');
  }
});

it('filters by touch on a phone, and as static files shows the default view and says why', async () => {
  const project = await built();
  const page = await open(`${await serve(project)}#/dashboard`, PHONE);
  await page.getByRole('button', { name: 'Price All' }).tap();
  await page.getByRole('checkbox', { name: '2.5' }).tap();
  await expectView(page, 10, ['price=2.5']);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await shape(page, 3).tap();
  await expectView(page, 8, ['park=3', 'price=2.5']);
  expect(await page.getByRole('tooltip').textContent()).toBe('SouthVisitors: 8');
  await page.locator('[aria-label=bar] rect').first().tap({ force: true });
  await expectView(page, 10, ['park=3', 'park=1', 'price=2.5']);

  expect((await project.cli(['docs', 'generate'])).code).toBe(0);
  const generated = await open(`${await hostFolder(project.path('data/site'))}index.html#/dashboard?park=3`);
  await shape(generated, 1).click();
  await expectView(generated, 127, ['park=3']);
  expect(await generated.locator('.notice').textContent()).toContain('Filters need taxi docs serve');
  expect(await generated.getByRole('button', { name: 'Park All' }).isDisabled()).toBe(true);
});

it('shows each chart when it is ready, and stops on the server the queries that a filter has overtaken', async () => {
  const project = new Project({
    'models/d.yml': `
dashboards:
  - name: d
    timeout: 3600
    filters: [{ name: size, type: select, sql: 'values (3::bigint)' }]
    charts:
      - { type: figures, title: Slow, values: n, sql: 'select count(*) as n from range(coalesce($size::bigint, 1e15::bigint))' }
      - { type: figures, title: Total, values: n, sql: select 7 as n }`,
  });
  const page = await open(await serve(project));
  const slow = page.getByRole('region', { name: 'Slow' });
  // More than the server runs at once: if they went on, the last request would never have its turn.
  for (let size = 1; size <= 10; size++) {
    const asked = page.waitForRequest(/charts\/.*\/0\.json/);
    await page.evaluate((hash) => void (location.hash = hash), `#/dashboard?size=${size}000000000000000`);
    await asked;
    await eventually(() => total(page)).toBe('7');
    expect(await slow.getAttribute('aria-busy')).toBe('true');
  }
  await visit(page, 'dashboard?size=3');
  expect(await slow.locator('.value').textContent()).toBe('3');
});

it('keeps the colour and the place in a stack of each series, and tells of rows that it cannot draw', async () => {
  const rows = `values (1, 'b', 'x'), (1, 'null', 'x'), (1, null, 'x'), (2, null, 'y'), (2, 'b', 'y'), (null, 'b', 'x')`;
  const sql = `select *, 1 as n from (${rows}) t(step, series, part) where {{filters}}`;
  const dashboard = {
    filters: [{ name: 'part', type: 'select', sql: "values ('x'), ('y')" }],
    charts: [{ type: 'line', title: 'Stack', sql, x: 'step', y: { column: 'n', mark: 'bar' }, color: 'series' }],
  };
  const page = await open(`${await serve(projectOf(dashboard))}#/dashboard`);
  const colors = async () =>
    Object.fromEntries(
      await page
        .locator('.legend')
        .first()
        .locator('> div')
        .evaluateAll((entries) => entries.map((entry) => [entry.textContent, entry.firstChild.style.background])),
    );
  const all = await colors();
  expect(Object.keys(all).toSorted()).toEqual(['(null)', 'b', 'null']);
  expect(await page.locator('.drawing').textContent()).toContain('Not drawn: 1 row with no Step');
  const bars = await page
    .locator('.picked rect')
    .evaluateAll((rects) =>
      rects.map((rect) => ({ fill: rect.getAttribute('fill'), y: Number(rect.getAttribute('y')) })),
    );
  const tops = (name) => bars.filter(({ fill }) => fill === all[name]).map(({ y }) => y);
  expect(tops('b').map((y, i) => y > tops('(null)')[i])).toEqual([true, true]);

  await visit(page, 'dashboard?part=y');
  expect(await colors()).toEqual({ b: all.b, '(null)': all['(null)'] });
});

it("keeps a filter that was set a moment before a click on a map's legend, and labels seconds apart", async () => {
  const rows = "from (values (1, 'wood', 'x'), (2, 'field', 'x')) t(id, kind, part)";
  const dashboard = {
    filters: ['kind', 'part'].map((name) => ({ name, type: 'select', sql: `select distinct ${name} ${rows}` })),
    charts: [
      {
        type: 'map',
        title: 'Land',
        shapes: { sql: `select id, '${square(0, 0)}' ${rows}` },
        sql: `${rows} where {{filters kind=false}}`,
        key: 'id',
        color: 'kind',
        click: { kind: 'kind' },
      },
      ...['second', 'millisecond'].map((unit) => ({
        type: 'line',
        title: unit,
        sql: `select timestamp '2024-01-02 03:04:05' + interval (range) ${unit} as t, range as n from range(3)`,
        x: 't',
        y: 'n',
      })),
    ],
  };
  const page = await open(`${await serve(projectOf(dashboard))}#/dashboard`);
  const labels = (name) =>
    page.getByRole('region', { name, exact: true }).locator('tspan:first-child').allTextContents();
  expect(await labels('second')).toEqual(['03:04:05', '03:04:06', '03:04:07']);
  expect(await labels('millisecond')).toEqual(['03:04:05.000', '03:04:05.001', '03:04:05.002']);

  await page.evaluate(async () => {
    location.hash = '#/dashboard?part=x';
    await new Promise((resolve) => addEventListener('hashchange', resolve));
    // The page has taken the filter in, and the map's new rows cannot have come yet.
    await Promise.resolve();
    document.querySelector('.map .legend button').click();
  });
  expect(filtersOf(page).map((pair) => pair.split('=')[0])).toEqual(['kind', 'part']);
});

it('shows every shape of a map, however they overlap, and says what a log scale cannot tell apart', async () => {
  const ringOf = (...place) => JSON.parse(square(...place)).coordinates[0];
  const polygon = (...rings) => JSON.stringify({ type: 'Polygon', coordinates: rings });
  const rows = [
    ['inner', square(0.2, 0.2, 0.2)],
    ['twice', square(0, 0)],
    ['twice', square(0, 0)],
    ['both ways', square(1, 0)],
    ['both ways', polygon(ringOf(1, 0).toReversed())],
    ['holed', polygon(ringOf(2, 0), ringOf(2.4, 0.4, 0.2))],
  ];
  const chart = {
    type: 'map',
    title: 'Land',
    shapes: { sql: `values ${rows.map(([key, shape]) => `('${key}', '${shape}')`).join()}` },
    sql: "from (values ('inner', 0), ('twice', 10), ('holed', 100)) t(k, n)",
    key: 'k',
    color: { column: 'n', scale: 'log' },
  };
  const project = projectOf({ charts: [chart] });
  const page = await open(`${await serve(project)}#/dashboard`);
  const atTheMiddleOf = (key) =>
    shape(page, key).evaluate((path) => {
      const { x, y, width, height } = path.getBoundingClientRect();
      return document.elementFromPoint(x + width / 2, y + height / 2).dataset.key ?? 'nothing';
    });
  const keys = ['inner', 'twice', 'both ways', 'holed'];
  expect(await Promise.all(keys.map(atTheMiddleOf))).toEqual(['inner', 'twice', 'both ways', 'nothing']);
  expect(await page.locator('.legend').textContent()).toBe('N≤ 10100');
});

it('draws or counts each row of a scatter, labels years as years, and keeps a long figure on one line', async () => {
  const rows = '(2019, 1, 5), (2020, null, 5), (null, 3, 5), (2021, 4, null), (2022, 5, -3), (2029, 6, 0)';
  const charts = [
    { type: 'figures', title: 'Sums', sql: 'select 12345678901 a, 1 b', values: [{ column: 'a', unit: '$' }, 'b'] },
    { type: 'scatter', title: 'Dots', sql: `from (values ${rows}) t(year, n, s)`, x: 'year', y: 'n', size: 's' },
  ];
  const project = projectOf({ charts });
  const page = await open(`${await serve(project)}#/dashboard`, { viewport: { width: 375, height: 700 } });
  expect(await page.locator('.picked circle').count()).toBe(4);
  expect(await page.locator('.drawing').textContent()).toContain('Not drawn: 2 rows with no Year or no N');
  expect(await page.locator('[aria-label="x-axis tick label"] text').allTextContents()).toContain('2020');
  const lines = (value) => {
    const range = document.createRange();
    range.selectNodeContents(value);
    return [value.textContent, range.getClientRects().length];
  };
  expect(await page.locator('.value').first().evaluate(lines)).toEqual(['$12,345,678,901', 1]);
});
