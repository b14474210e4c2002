import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { openProject } from '../../../runner/api/index.ts';
import { runnableSql } from '../../../runner/docs/web/dashboard/take-away.ts';
import { keyOf } from '../../../runner/site/state.ts';
import { startServer } from '../../runner/docs/support.ts';
import { taxiJson } from '../../runner/support/cli.ts';
import { makeFolder, removeFolder, repoRoot } from '../../runner/support/folders.ts';
import { copiedBy, eventually, runCopied, settled, useBrowser, visit } from '../support/browser.ts';

const open = useBrowser();
const folder = makeFolder();
const flags = ['--target', 'sample', '--warehouse', join(folder, 'warehouse')];
const LAPTOP = { viewport: { width: 1280, height: 800 } };
let server;
let report;
let project;

beforeAll(async () => {
  report = (await taxiJson(['build', ...flags])).json;
  expect(report.errors).toEqual([]);
  server = await startServer(repoRoot, '--port', '0', ...flags);
});
afterAll(async () => {
  await server?.stop();
  removeFolder(folder);
});

async function plainSql(sql) {
  project ??= await openProject(repoRoot, { target: 'sample', warehouse: flags.at(-1) });
  return (await project.query(sql)).map(Object.values);
}

const fileOf = async (path) => (await fetch(`${server.url}data/${path}`)).json();
const near = (value) => (typeof value === 'number' ? expect.closeTo(value, 8) : value);

async function chartOf(dashboard, title, search) {
  const { charts } = await fileOf(`layouts/${keyOf(dashboard)}.json`);
  const at = charts.findIndex(({ chart }) => chart.title === title);
  const data = await fileOf(`charts/${keyOf(dashboard)}/${at}.json?${search}`);
  expect(data.rows.length, title).toBeGreaterThan(0);
  return data;
}

/** Holds some columns of a chart against plain SQL. */
async function expectChart(dashboard, title, search, names, sql) {
  const data = await chartOf(dashboard, title, search);
  const shown = data.rows.map((row) => names.split(' ').map((name) => row[data.columns.indexOf(name)]));
  expect(shown, title).toEqual((await plainSql(sql)).map((row) => row.map(near)));
}

const rowsOf = (name) => report.results.find((result) => result.name === name).total_rows.toLocaleString('en-US');
const nodes = async (page, which = '') => (await page.locator(`.node${which} .title`).allTextContents()).sort();

it('opens on the layers, their rows and the last run, and calls the data synthetic', async () => {
  const page = await open(server.url);
  expect(await page.locator('.strip strong').allTextContents()).toEqual([
    'sources',
    'seeds',
    'bronze',
    'silver',
    'gold',
  ]);
  expect(await page.getByRole('row', { name: /^trips_enriched/ }).textContent()).toContain(rowsOf('trips_enriched'));
  expect(await page.locator('.stats').textContent()).toContain('taxi build');
  expect(await page.locator('.top').textContent()).toContain('Synthetic data');
});

it('leads with the last layer and its description, and gives each table a query that runs', async () => {
  const page = await open(server.url, LAPTOP);
  const first = page.locator('.layer-tables').first();
  expect(await first.textContent()).toMatch(/^gold.*Start here/);
  expect((await first.locator('tbody tr').first().boundingBox()).y).toBeLessThan(760);
  const command = await copiedBy(page.getByRole('button', { name: 'Copy a query of dq_impact' }));
  expect(command).toContain('taxi query "select * from gold.dq_impact limit 10" --target sample --warehouse ');
  const [row] = JSON.parse(await runCopied(command, repoRoot, '--format json'));
  expect(row.valid_trips.toLocaleString('en-US')).toBe(rowsOf('trips_enriched'));
});

/** The least size of a name in pixels, and the boxes that are not wholly inside the graph's frame. */
const measure = (page, which = '') =>
  page.locator(`.node${which}`).evaluateAll((all) => {
    const frame = all[0].ownerSVGElement.getBoundingClientRect();
    const isOut = ({ left, right, top, bottom }) =>
      left < frame.left || right > Math.min(frame.right, innerWidth) || top < frame.top || bottom > frame.bottom;
    const sizeOf = (text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a;
    return {
      size: Math.min(...all.map((node) => sizeOf(node.querySelector('.title')))),
      cut: all.filter((node) => isOut(node.getBoundingClientRect())).map((node) => node.ariaLabel),
    };
  });

async function expectWholeAndLegible(page, which = '') {
  await settled(page);
  const { size, cut } = await measure(page, which);
  expect(cut, page.url()).toEqual([]);
  expect(size, page.url()).toBeGreaterThanOrEqual(10);
}

it('opens the lineage whole and legible, with the helper tables folded into its links', async () => {
  const page = await open(`${server.url}#/lineage`, LAPTOP);
  await expectWholeAndLegible(page);
  expect((await page.locator('.stage').boundingBox()).height).toBeLessThan(800 - 100);
  const { tables } = await (await fetch(`${server.url}data/site.json`)).json();
  const names = (some) => some.map(({ name }) => name).sort();
  expect(await nodes(page)).toEqual(names(tables.filter(({ helper }) => !helper)));
  expect(await page.locator('circle.knot').allTextContents()).toContainEqual(expect.stringContaining('rollup_fares'));
  await page.getByLabel(/Show \d+ helper tables/).click();
  await eventually(() => nodes(page)).toEqual(names(tables));
  expect(await page.locator('circle.knot').count()).toBe(0);
});

it('fits what a focus or a selector picks, and the lineage of a column', async () => {
  const page = await open(`${server.url}#/lineage`, LAPTOP);
  for (const name of ['trips', 'weather', 'vendors']) {
    await visit(page, 'lineage');
    await page.getByRole('link', { name: new RegExp(`^${name} \\(`) }).click();
    await page.getByRole('heading', { name }).waitFor();
    await expectWholeAndLegible(page, '.lit');
    const lit = await nodes(page, '.lit');
    await page.getByRole('link', { name: 'Show only these' }).click();
    await eventually(() => nodes(page)).toEqual(lit);
    await expectWholeAndLegible(page);
  }
  await visit(page, 'lineage?focus=model.rollup_fares');
  expect(await nodes(page, '[aria-current]')).toEqual(['rollup_fares']);
  for (const column of ['fare_amount', 'pickup_datetime', 'trip_id']) {
    await visit(page, `table/model.trips?tab=lineage&column=${column}`);
    await expectWholeAndLegible(page);
  }
  await visit(page, 'table/model.fare_analysis?tab=lineage&column=avg_fare_amount');
  expect(await page.locator('.node .subtitle').allTextContents()).not.toContain('rollup_fares');
  await page.getByLabel(/Show \d+ helper tables/).click();
  await eventually(() => page.locator('.node .subtitle').allTextContents()).toContain('rollup_fares');
  expect((await measure(page)).cut).toEqual([]);

  await page.setViewportSize({ width: 375, height: 700 });
  await visit(page, 'lineage');
  expect((await measure(page)).size).toBeGreaterThanOrEqual(10);
  await visit(page, 'lineage?focus=model.trips');
  await eventually(async () => (await measure(page, '.lit')).cut).toEqual([]);
});

it('puts an exact match first, and finds a test', async () => {
  const page = await open(server.url);
  const box = page.getByRole('combobox');
  for (const [text, first] of [
    ['trips', 'tripssilver'],
    ['tlc.green', 'tlc.greensources'],
    ['silver.zones', 'zonessilver'],
    ['trips.fare_amount', 'fare_amountcolumn of trips'],
    ['lack_weather', 'few_trips_lack_weathertest of trips_enriched'],
  ]) {
    await box.fill(text);
    await eventually(() => page.getByRole('option').first().textContent()).toBe(first);
  }
  await box.press('Enter');
  expect(await page.locator('.tests details[open]').first().textContent()).toContain('few_trips_lack_weather');
});

it('folds the helper tables away until they are asked for', async () => {
  const page = await open(server.url);
  const links = page.getByRole('link', { name: 'rollup_fares' });
  expect(await links.count()).toBe(0);
  await page.locator('.layer-tables summary').first().click();
  expect(await links.count()).toBe(1);
  await visit(page, 'table/model.rollup_fares');
  expect(await page.locator('.sidebar [aria-current]').isVisible()).toBe(true);
});

it('shows the columns of every table, traced in full, and every tab of one of each kind', async () => {
  const page = await open(server.url);
  const { tables } = await (await fetch(`${server.url}data/site.json`)).json();
  for (const { id, name, key, kind } of tables) {
    const columns = await (await fetch(`${server.url}data/columns/${key}.json`)).json();
    expect(
      columns.filter((column) => column.untraced),
      name,
    ).toEqual([]);
    await visit(page, `table/${id}`);
    expect(await page.locator('h1').textContent()).toBe(name);
    expect(await page.locator('td.name').allTextContents()).toEqual(columns.map((column) => column.name));
    if (id !== tables.findLast((table) => table.kind === kind).id && name !== 'trips') continue;
    for (const tab of await page.locator('.tabs a').all()) {
      await tab.click();
      await settled(page);
      expect(await page.locator('.tabs ~ *').count(), `${name} ${await tab.textContent()}`).toBeGreaterThan(0);
      expect(await page.getByRole('alert').count()).toBe(0);
    }
    await visit(page, `table/${id}?tab=preview`);
    expect(await page.locator('tbody tr').count(), name).toBeGreaterThan(0);
  }
});

it('finds a column by keyboard, and traces it to every source of taxi trips', async () => {
  const page = await open(server.url);
  await page.keyboard.press('/');
  await page.keyboard.type('daily_metrics.avg_fare');
  await page.getByRole('option', { name: /avg_fare_amount/ }).waitFor();
  await page.keyboard.press('Enter');
  const sources = ['green', 'green_coordinates', 'yellow', 'yellow_coordinates'].map(
    (name) => `tlc.${name}.fare_amount`,
  );
  const listed = async (on, name) =>
    (await on.getByRole('region', { name }).getByRole('link').allTextContents()).sort();
  await eventually(() => listed(page, 'Comes from')).toEqual(sources);

  const shared = await open(page.url());
  expect(await listed(shared, 'Comes from')).toEqual(sources);
  await shared.locator('.node', { has: shared.getByText('tlc.green', { exact: true }) }).click();
  await eventually(() => listed(shared, 'Feeds')).toContain('daily_metrics.avg_fare_amount');
});

it('focuses, zooms and pans the graph, and selects what the command line does', async () => {
  const page = await open(`${server.url}#/lineage`);
  await page.getByRole('link', { name: /^weather \(/ }).click();
  await eventually(() => nodes(page, '.lit')).toEqual(expect.arrayContaining(['open_meteo.hourly', 'daily_metrics']));
  expect(await nodes(page, '.faded')).toContain('trips');

  const transform = () => page.locator('.viewport > svg > g').getAttribute('transform');
  const graph = page.getByRole('main').getByRole('group');
  const moves = [
    () => page.mouse.wheel(0, -200),
    () => page.getByRole('main').getByRole('group').press('ArrowLeft'),
    () => graph.dragTo(graph, { sourcePosition: { x: 300, y: 100 }, targetPosition: { x: 400, y: 150 } }),
  ];
  for (const move of moves) {
    const before = await transform();
    await move();
    await eventually(transform).not.toBe(before);
  }

  const selector = '1+daily_metrics tag:rollup,roll*s';
  const { json } = await taxiJson(['ls', ...flags, '-s', selector, '--exclude', 'weather', '--resource-type', 'model']);
  await page.getByLabel('--exclude').fill('weather');
  await page.getByLabel('--select').fill(selector);
  await page.keyboard.press('Enter');
  await eventually(() => nodes(page)).toEqual(json.map((node) => node.name).sort());
  await page.getByLabel('--select').fill('daily_metrcs+');
  await page.keyboard.press('Enter');
  expect(await page.getByRole('alert').textContent()).toContain('Did you mean "daily_metrics"?');
});

it('shows a run as a timeline, with the rows flagged per rule', async () => {
  const page = await open(`${server.url}#/runs`);
  expect(await page.locator('.lane > span').count()).toBe(
    report.results.filter(({ status }) => status !== 'pass').length,
  );
  const [{ flag, trip_count: count }] = report.figures[0].rows;
  expect(await page.getByRole('row', { name: flag }).textContent()).toContain(count.toLocaleString('en-US'));
});

it.each([
  ['trips', 10, ['Precipitation (mm)', 'Mean temperature (°C)', 'Average speed (mph)']],
  ['toll', 5, ['Change in speed (%)', 'Fees a day ($)']],
  ['market', 6, ['Share (%)', 'Pay an hour ($)']],
  ['quality', 4, ['Rows flagged', 'Coverage (%)']],
])('draws every chart of the %s dashboard, with units and tooltips', async (name, count, labels) => {
  const page = await open(`${server.url}#/dashboard/${name}`);
  expect(await page.locator('[aria-label$="axis label"]').allTextContents()).toEqual(expect.arrayContaining(labels));
  const charts = await page.locator('.chart').all();
  expect(charts).toHaveLength(count);
  for (const chart of charts) {
    const marks = chart.locator(':is(.picked, [aria-label=area], [aria-label=line]) > *, [data-key="161"]');
    await marks.first().evaluate((mark) => mark.scrollIntoView({ block: 'center' }));
    await marks.first().hover({ force: true });
    await eventually(() => chart.locator('[aria-label=tip], [role=tooltip]').first().textContent()).toMatch(
      /: (−?\$?\d|Tolled)/,
    );
  }
});

it('opens on the map, and finds a zone in its filter', async () => {
  const page = await open(`${server.url}#/dashboard`);
  const trips = () => page.locator('.stat .value').first().textContent();
  expect(await trips()).toBe(rowsOf('trips_enriched'));
  expect(await page.locator('.chart').first().locator('.shapes path').count()).toBeGreaterThan(20);
  await page.getByRole('button', { name: 'Zone All' }).click();
  await page.getByRole('searchbox', { name: 'Search Zone' }).fill('jfk');
  await page.keyboard.press('Enter');
  const [[count]] = await plainSql('select count(*) from trips_enriched where pu_location_id = 132');
  await eventually(trips).toBe(count.toLocaleString('en-US'));
});

const MOVED = 'trip_distance > 0 and duration_seconds > 0';
const speedWhere = (condition = 'true') =>
  `3600 * sum(trip_distance) filter (${MOVED} and ${condition}) / sum(duration_seconds) filter (${MOVED} and ${condition})`;

it.each([
  ['', 'true'],
  ['dates=2024-02-10..2024-03-10', "pickup_date between '2024-02-10' and '2024-03-10'"],
  ['dates=2024-03-05..2024-03-20', "pickup_date between '2024-03-05' and '2024-03-20'", 'true', [132]],
  ['service=green&borough=Queens&borough=Manhattan', "taxi_type = 'green'", "pu_borough in ('Queens', 'Manhattan')"],
  ['dates=..2025-03-09&service=yellow', "pickup_date <= '2025-03-09' and taxi_type = 'yellow'", 'true', [132, 161]],
])(
  'gives under the filters "%s" the figures of plain SQL over trips_enriched',
  async (query, when, where = 'true', zones = []) => {
    const anyZone = `from trips_enriched where ${when} and ${where}`;
    const trips = zones.length > 0 ? `${anyZone} and pu_location_id in (${zones})` : anyZone;
    const speed = speedWhere();
    const busiest = 'group by all order by count(*) desc, 1';
    const hours = `(select distinct pickup_date, taxi_type from trips_enriched where ${when} and not is_spillover)
      join weather on date = pickup_date`;
    const counts = `select pickup_date, taxi_type, pickup_hour as hour, count(*) as n ${trips} group by all`;
    const expected = {
      'Headline figures': [
        'trips revenue fare speed days',
        `count(*), sum(total_amount), avg(fare_amount), ${speed}, count(distinct pickup_date) ${trips}`,
      ],
      'Pickups by zone': [
        'pu_location_id trips revenue fare',
        `pu_location_id, count(*), sum(total_amount), avg(fare_amount) ${anyZone} ${busiest}`,
      ],
      'Busiest pickup zones': [
        'pu_location_id trips revenue',
        `pu_location_id, count(*), sum(total_amount) ${anyZone} ${busiest} limit 10`,
      ],
      'Trips by weekday and hour': [
        'weekday pickup_hour trips',
        `any_value(strftime(pickup_date, '%a')), pickup_hour, count(*) ${trips} group by isodow(pickup_date), 2 order by isodow(pickup_date), 2`,
      ],
      'Where the trips go': [
        'do_location_id zone trips share',
        `do_location_id, do_zone, count(*), 100 * count(*) / (select count(*) ${trips}) ${trips} group by 1, 2 order by 3 desc, 1`,
      ],
      'Busiest dropoff zones': [
        'do_location_id trips revenue',
        `do_location_id, count(*), sum(total_amount) ${trips} ${busiest} limit 10`,
      ],
      'Wet hours beside dry ones': [
        'hour weather yellow green',
        `hour, if(precipitation > 0, 'Wet', 'Dry'), ${['yellow', 'green'].map((type) => `avg(coalesce(n, 0)) filter (taxi_type = '${type}')`)}
          from ${hours} left join (${counts}) using (pickup_date, taxi_type, hour) where precipitation is not null group by all order by all`,
      ],
      'Daily trips, rain and temperature': ['date trips', `pickup_date, count(*) ${trips} group by all order by all`],
      'Speed and fare per mile by zone': [
        'pu_location_id speed fare_per_mile',
        `pu_location_id, ${speed}, sum(fare_amount) / sum(trip_distance) ${anyZone} and ${MOVED} ${busiest} limit 150`,
      ],
      'Fares and tips by payment type': [
        'payment_type trips fare tip',
        `payment_type, count(*), avg(fare_amount), avg(tip_pct) ${trips} ${busiest}`,
      ],
      Vendors: [
        'vendor trips revenue per_trip',
        `vendor_name, count(*), sum(total_amount), avg(total_amount) ${trips} ${busiest}`,
      ],
    };
    const search = [query, ...zones.map((zone) => `zone=${zone}`)].join('&');
    for (const [title, [names, sql]] of Object.entries(expected))
      await expectChart('trips', title, search, names, `select ${sql}`);
  },
);

it.each([
  ['', 'true'],
  ['months=2025-03..&service=yellow&flow=within&flow=into', "flow in ('within', 'into')"],
])('sets the toll against a year before under the filters "%s", as plain SQL does', async (search, chosen) => {
  // Green has no file for March 2025, so its trips of March 2024 must not count.
  const trips = `from (
    select *, year(pickup_date) = 2025 as now,
      if(pu_location_id in (from cbd_zones), ['within', 'out_of'], ['into', 'outside'])[if(do_location_id in (from cbd_zones), 1, 2)] as flow
    from trips_enriched where taxi_type = 'yellow' and month(pickup_date) = 3)`;
  const changes = `100 * (count_if(now) / count_if(not now) - 1), 100 * ((${speedWhere('now')}) / (${speedWhere('not now')}) - 1)`;
  const byFlow = "group by flow order by list_position(['within', 'into', 'out_of', 'outside'], flow)";
  const fees = 'sum(cbd_congestion_fee) filter (now)';
  const expected = {
    'Since the toll began': [
      'fees_paid fee_share trips_change speed_change',
      `${fees}, 100 * count_if(cbd_congestion_fee > 0) / count_if(now), ${changes} ${trips} where ${chosen}`,
    ],
    'Since the toll began, against a year before': [
      'flow trips_change speed_change',
      `flow, ${changes} ${trips} ${byFlow}`,
    ],
    'Each month against the same month a year before': [
      'month flow trips_change speed_change fees_change',
      `'2025-03-01', flow, ${changes}, ${fees} / 31 ${trips} ${byFlow}`,
    ],
  };
  for (const [title, [names, sql]] of Object.entries(expected))
    await expectChart('toll', title, search, names, `select ${sql}`);
  const levels = `select flow, count(*) / 31, ${speedWhere()}, ${fees} / 31 ${trips} where now ${byFlow}`;
  await expectChart(
    'toll',
    'Trips, speed and fees, month by month',
    `months=2025-01..`,
    'flow daily_trips speed daily_fees',
    levels,
  );
});

it.each([
  ['trips', 'Where the trips go', 'dates=2024-02-10..2024-03-10&zone=132'],
  ['toll', 'Since the toll began, against a year before', 'months=2025-03..&service=yellow'],
  ['market', "Share of each zone's pickups", 'operator=Uber&operator=Green'],
])("offers SQL that gives a chart's rows under the filters of the %s dashboard", async (...chart) => {
  const data = await chartOf(...chart);
  expect(await plainSql(runnableSql(data))).toEqual(data.rows.map((row) => row.map(near)));
});

it('compares pay over paid trips, and never draws a service that is not loaded as a share', async () => {
  const paid = 'filter (driver_pay > 0)';
  const pay = (
    where,
  ) => `select company, 3600 * sum(driver_pay) ${paid} / sum(duration_seconds) ${paid}, 100 * count(*) ${paid} / count(*)
    from for_hire_trips where dq_valid and service = 'fhvhv' and ${where} group by all`;
  const names = 'company pay_per_hour paid_share';
  await expectChart(
    'market',
    'Driver pay and fares',
    'zone=132',
    names,
    `${pay('pu_location_id = 132')} order by count(*) desc`,
  );
  await expectChart('market', 'Driver pay, month by month', '', names, `${pay('not is_spillover')} order by 1`);
  const march = "values ('2024-03', 'Yellow', 'Whole'), ('2024-03', 'Green', 'Whole')";
  await expectChart(
    'toll',
    'The months that are loaded',
    'months=2024-03..',
    'month service state',
    `${march}, ('2025-03', 'Yellow', 'Whole'), ('2025-03', 'Green', 'Not loaded')`,
  );
  // February has taxis and no for-hire file.
  const { charts } = await fileOf(`layouts/${keyOf('market')}.json`);
  for (const [i, { chart }] of charts.entries()) {
    const { rows, problems } = await fileOf(
      `charts/${keyOf('market')}/${i}.json?months=2024-02..2024-02&operator=Uber`,
    );
    if (chart.type !== 'figures') expect({ rows, problems }, chart.title).toEqual({ rows: [], problems: [] });
  }
});

it('filters the market and the quality figures as plain SQL over the trips does', async () => {
  const chart = async (path) => (await fileOf(`charts/${path}`)).rows;
  const march = "pickup_date between '2024-03-01' and '2024-03-31'";
  const flagged = "list_contains(dq_flags, 'negative_fare') or list_contains(dq_flags, 'negative_total')";
  const [[rows, broken, , fares]] = await chart(
    `${keyOf('quality')}/0.json?months=2024-03..2024-03&service=yellow&rule=negative_fare&rule=negative_total`,
  );
  expect([[rows, broken, fares]]).toEqual(
    await plainSql(`select count(*), count(*) filter (${flagged}), sum(fare_amount) filter (${flagged})
      from trips where ${march} and taxi_type = 'yellow'`),
  );
  const shares = await chart(`${keyOf('market')}/2.json?months=2024-03..2024-03&operator=Uber&operator=Green`);
  const [[share]] = await plainSql(`select 100 * avg((operator in ('Uber', 'green'))::int) from (
    select taxi_type as operator, pickup_date, pu_location_id from trips_enriched
    union all select company, pickup_date, pu_location_id from for_hire_trips where dq_valid
  ) where ${march} and pu_location_id = 132`);
  expect(shares.find(([zone]) => zone === 132)[2]).toBeCloseTo(share, 8);
});

it('fits a phone, and follows the dark theme until told otherwise', async () => {
  const page = await open(server.url, { viewport: { width: 375, height: 700 }, colorScheme: 'dark' });
  const dashboards = ['trips', 'toll', 'market', 'quality'].map((name) => `dashboard/${name}`);
  for (const route of ['', 'lineage', 'runs', ...dashboards, 'table/model.trips', 'table/model.trips?tab=compiled']) {
    await visit(page, route);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), route).toBeLessThanOrEqual(375);
  }
  await page.getByRole('button', { name: 'Menu' }).click();
  await page.getByRole('link', { name: 'Runs', exact: true }).click();
  await page.getByRole('heading', { name: 'Runs' }).waitFor();

  const red = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
  expect(await red()).toBeLessThan(50);
  await page.getByRole('button', { name: /light and dark/ }).click();
  await page.reload();
  await eventually(red).toBeGreaterThan(200);
});

it('keeps in view the table that a link names, and the one that the Tab key reaches', async () => {
  const page = await open(`${server.url}#/lineage?focus=model.vendors`, { viewport: { width: 375, height: 700 } });
  const inView = (selector) =>
    page.locator(selector).evaluate((element) => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      return left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight;
    });
  await eventually(() => inView('.node[aria-current]')).toBe(true);
  const diagram = page.getByRole('main').getByRole('group');
  for (let i = 0; i < 10; i++) await diagram.press('ArrowRight');
  expect(await inView('.node >> nth=0')).toBe(false);
  await diagram.press('Tab');
  await eventually(() => inView('.node:focus')).toBe(true);

  await page.setViewportSize({ width: 1440, height: 500 });
  await visit(page, 'table/model.zone_efficiency');
  await eventually(() => inView('.sidebar [aria-current]')).toBe(true);
});
