import fc from 'fast-check';
import { expect, it, onTestFinished, vi } from 'vitest';
import { keyOf } from '../../../runner/site/state.ts';
import { drawShapes } from '../../../runner/site/shapes.ts';
import { describeProblem } from '../../../runner/base/errors.ts';
import { DuckSession } from '../../../runner/engine/duckdb/session.ts';
import { HOSTILE, parksProject, square } from '../docs/parks.ts';
import { openSite } from '../docs/support.ts';
import { Project, values } from '../support/project.ts';

const firstLines = (problems) => problems.map((problem) => describeProblem(problem).split('\n')[0]);

async function open(project, name, options) {
  const { site, file, index } = await openSite(project, { live: true, ...options });
  const chart = (i, query = '', signal) =>
    site.file(`charts/${keyOf(name)}/${i}`, { search: new URLSearchParams(query), signal });
  return { site, index, chart, layout: await file('layouts', name) };
}

it('binds each kind of filter, and keeps every value out of the SQL', async () => {
  const project = parksProject();
  await project.run();
  const { chart, layout } = await open(project, 'visits');
  expect(layout.filters.map(({ label, options }) => [label, options.map((option) => option.label)])).toEqual([
    ['Days', ['2024-01-30', '2024-03-01']],
    ['Months', ['2024-01', '2024-02', '2024-03']],
    ['Ticket', [HOSTILE, 'adult', 'child']],
    ['Park', ['North', 'Middle', 'South', 'Nowhere']],
    ['Price', ['0', '2.5', '10']],
  ]);
  expect(layout.charts.map(({ filters }) => filters.join())).toEqual([
    'days,months,ticket,park,price',
    'days,months,ticket,price',
    'days,months',
    'park',
  ]);

  const { chart: plain } = await chart(0);
  for (const [query, visitors] of [
    ['', 127],
    ['days=2024-01-31..2024-02-29', 14],
    ['days=2024-02-29..', 120],
    ['days=..2024-01-31', 3],
    ['days=..', 127],
    ['months=2024-02..2024-02', 12],
    ['park=1&park=3', 27],
    ['park=77', 0],
    ['price=2.50', 10],
    ['price=2.51', 0],
    ['ticket=child&park=1&months=..2024-01', 2],
    [{ ticket: HOSTILE }, 16],
    [{ ticket: "' or true --" }, 0],
    [{ ticket: '{{ref "visits"}} $park' }, 0],
    [{ ticket: 'adult\0' }, 0],
    [{ ticket: '' }, 0],
  ]) {
    const data = await chart(0, query);
    expect([data.problems, data.rows, data.chart.sql], JSON.stringify(query)).toEqual([[], [[visitors]], plain.sql]);
  }
  for (const [query, message] of [
    ['park=1.5', 'the filter "park" takes INTEGER values, not "1.5"'],
    ['park=1 or true', 'takes INTEGER values'],
    ['park=99999999999', 'takes INTEGER values'],
    ['price=2.499', 'takes DECIMAL(12,2) values'],
    ['ticket=adult&ticket=child', 'takes one value'],
    ['days=2024-02-30..', 'takes a range such as 2024-01-01..2024-01-31'],
    ['days=2024-02-01', 'takes a range'],
    ['months=2024-02-01..', 'takes a range such as 2024-01..2024-03'],
    ['days=2024-02-02..2024-02-01', 'ends before it starts'],
    ['parc=1', 'no filter named "parc"'],
  ]) {
    const { problems, rows } = await chart(0, query);
    expect([firstLines(problems), rows]).toEqual([[expect.stringContaining(message)], []]);
  }

  // The site stays on its run until it is opened again.
  project.edit('models/visits.sql', ', 64)', ', 1064)');
  await project.run();
  expect((await chart(0, 'park=9')).rows).toEqual([[64]]);
  expect((await (await open(project, 'visits')).chart(0, 'park=9')).rows).toEqual([[1064]]);
});

it('answers again from a table of many small files, through a view, and after a failure', async () => {
  const project = new Project({
    'models/t.sql': '{{config partition_by="n"}} select range::int as n, range * 10 as v from range(30)',
    'models/over.sql': '{{config materialized="view"}} from {{ref "t"}}',
    'models/d.yml': `
dashboards:
  - name: d
    filters: [{ name: n, type: multiselect, sql: 'from {{ref "t"}}' }]
    charts:
      - type: figures
        title: T
        values: v
        sql: select if(sum(v) = 70, error('seventy'), sum(v)) as v from {{ref "over"}} where {{filters}}`,
  });
  await project.run();
  const { chart } = await open(project, 'd');
  const answers = [];
  for (const query of ['', 'n=1&n=2', 'n=7', 'n=29']) answers.push(await chart(0, query));
  expect(answers.map(({ rows, problems }) => rows[0]?.[0] ?? problems[0].message)).toEqual([4350, 30, 'seventy', 290]);
});

it('runs a chart again once its answer is a minute old, and labels a FLOAT as it was written', async () => {
  const project = new Project({
    'models/d.yml': `
dashboards:
  - name: d
    filters: [{ name: dose, type: select, sql: 'select 0.1::float' }]
    charts: [{ type: figures, title: Clock, values: at, sql: 'select epoch_us(now()) as at' }]`,
  });
  const { chart, layout } = await open(project, 'd');
  expect(layout.filters[0].options.map(({ label }) => label)).toEqual(['0.1']);
  const clock = async () => (await chart(0)).rows[0][0];
  const first = await clock();
  expect(await clock()).toBe(first);
  onTestFinished(() => vi.useRealTimers());
  vi.setSystemTime(Date.now() + 60_000);
  expect(await clock()).toBeGreaterThan(first);
});

it('stops a query at its time limit or when nobody waits for it, and answers the others meanwhile', async () => {
  const endless = 'select sum(hash(range)) as n from range(1e15::bigint)';
  const charts = `[{ type: figures, title: A, values: n, sql: '${endless}' }, { type: figures, title: B, values: n, sql: select 1 as n }]`;
  const project = new Project({
    'models/d.yml': `dashboards:\n  - { name: brief, timeout: 0.05, charts: ${charts} }\n  - { name: long, timeout: 3600, charts: ${charts} }`,
  });
  const { site, chart } = await open(project, 'long');
  const { problems } = await site.file(`charts/${keyOf('brief')}/0`);
  expect(firstLines(problems)).toEqual(['models/d.yml: the query was stopped at its time limit of 0.05 s']);

  const stream = vi.spyOn(DuckSession.prototype, 'stream');
  const request = new AbortController();
  const overtaken = chart(0, '', request.signal);
  await vi.waitFor(() => expect(stream).toHaveBeenCalled());
  stream.mockRestore();
  expect((await chart(1)).rows).toEqual([[1]]);
  request.abort();
  await expect(overtaken).rejects.toThrow('interrupted');
  await expect(chart(0, '', request.signal)).rejects.toThrow('interrupted');
});

it('stops a chart that was quick until a filter made it endless, and answers a quick one beside it', async () => {
  const figure = (sql) => ({ type: 'figures', title: 'T', values: 'n', sql });
  const dashboard = {
    name: 'd',
    timeout: 3600,
    filters: [{ name: 'size', type: 'select', sql: 'values (3::bigint)' }],
    charts: [
      figure('select count(*) as n from range($size::bigint) where hash(range) >= 0'),
      figure('select count(*) as n from range($size::bigint)'),
      { type: 'scatter', title: 'T', x: 'range', y: 'range', sql: 'from range($size::bigint)' },
    ],
  };
  const project = new Project({
    'profiles.yml': 'outputs: { local: { settings: { threads: 1 } } }',
    'models/d.yml': JSON.stringify({ dashboards: [dashboard] }),
  });
  const { chart } = await open(project, 'd');
  for (const i of [0, 1, 2]) await chart(i, 'size=3');
  const request = new AbortController();
  // It takes DuckDB's only thread.
  const endless = chart(0, `size=${1e15}`, request.signal);
  for (const size of [4, 5, 6]) expect((await chart(1, `size=${size}`)).rows).toEqual([[size]]);
  request.abort();
  await expect(endless).rejects.toThrow('interrupted');
  expect((await chart(2, 'size=20000')).rows).toEqual(Array.from({ length: 20_000 }, (_, i) => [i]));
  expect((await chart(2, `size=${1e15}`)).problems[0].message).toContain('20,000');
});

it("refuses the filters in a filter's or a map's own query", async () => {
  const sql = 'select 1 as k, 2 as n where {{filters}}';
  const charts = [{ type: 'map', title: 'T', key: 'k', color: 'n', sql, shapes: { sql } }];
  const dashboard = { name: 'd', filters: [{ name: 'k', type: 'select', sql }], charts };
  const { site, layout } = await open(
    new Project({ 'models/d.yml': JSON.stringify({ dashboards: [dashboard] }) }),
    'd',
  );
  for (const { problems } of [layout.filters[0], await site.file(`shapes/${keyOf('d')}/0`)])
    expect(firstLines(problems)).toEqual(["models/d.yml:1: only a chart's own `sql` can use {{filters}}"]);
});

it('names the line of each fault in a filter or a map, and leaves a macro named filters alone', async () => {
  const map = (keys, sql = 'select 1 as k, 2 as n') =>
    `      - { type: map, title: T, key: k, color: n, sql: '${sql}', shapes: { sql: select 1 }, ${keys} }`;
  const project = new Project({
    'macros/m.sql': '{{#macro "filters"}}41 + 1{{/macro}}',
    'models/d.yml': [
      'dashboards:\n  - name: d\n    filters:',
      '      - { name: a, type: date_range, sql: select 1 }',
      '      - { name: b, type: select, sql: select nope }',
      '      - { name: c, type: select, sql: "select [1]" }',
      '      - { name: size, type: select, sql: select 1 }',
      '    charts:',
      map('click: { sise: k }'),
      map('click: { size: m }'),
      map('', 'select 1 as k, 2 as n from range(2)'),
      map('', 'select 1 as k, 2 as n where {{filters "sise"}}'),
      map('', 'select 1 as k, 2 as n where {{filters}}'),
      '  - { name: twice, charts: [], filters: [{ name: a, type: date_range, sql: x }, { name: a_to, type: select, sql: x }] }',
      '  - { name: spelled, charts: [], filters: [{ name: "a; b", type: select, sql: x }] }',
      '  - { name: old, charts: [{ type: figures, title: T, values: n, sql: "select {{filters}} as n" }] }',
    ].join('\n'),
  });
  const { site, index, chart, layout } = await open(project, 'd');
  const charts = await Promise.all([0, 1, 2, 3, 4].map((i) => chart(i)));
  const shapes = await site.file(`shapes/${keyOf('d')}/0`);
  expect(firstLines([...layout.filters, ...charts, shapes, index].flatMap((each) => each.problems))).toEqual([
    'models/d.yml:4: a date_range filter needs dates in its first column, which is INTEGER',
    'models/d.yml:5: column "nope" not found',
    'models/d.yml:6: a select filter needs plain values in its first column, which is INTEGER[]',
    'models/d.yml:9: no filter named "sise"',
    'models/d.yml:10: the query has no column "m"',
    'models/d.yml:11: the query gives several rows for the shape 1',
    'models/d.yml:12: no filter named "sise"',
    'models/d.yml:13: column "size" not found',
    'models/d.yml:9: the shapes need two columns: a key, and GeoJSON text',
    expect.stringMatching(/^models\/d.yml:14: .*"a_to"/),
    expect.stringMatching(/^models\/d.yml:15: .*lower-case letters/),
  ]);
  expect((await site.file(`charts/${keyOf('old')}/0`)).rows).toEqual([[42]]);
});

const draw = (...rows) => drawShapes({ columns: ['key', 'geometry'], rows });

function ringsOf(path) {
  return path.match(/M[^z]*/g).map((ring) => {
    let [x, y] = [0, 0];
    return ring.match(/-?\d+,-?\d+/g).map((step) => [(x += +step.split(',')[0]), (y += +step.split(',')[1])]);
  });
}

it('projects shapes to scale, across the date line too, and refuses what is no polygon', async () => {
  const north = await draw([1, square(10, 59.5)], [1, square(11, 59.5)], [2, null], [null, square(50, 0)]);
  expect([north.width, north.height, north.shapes.length]).toEqual([expect.closeTo(6000, -1), 6000, 1]);
  expect(ringsOf(north.shapes[0].path)).toHaveLength(2);
  const fiji = await draw(['west', square(179, -0.5)], ['east', square(-179.999, -0.5)]);
  expect(fiji.width / fiji.height).toBeCloseTo(2, 1);
  expect(ringsOf(fiji.shapes[0].path)[0][0]).toEqual([0, expect.closeTo(3000, -1)]);
  expect((await draw([1, square(0, 0, 80)], [2, square(1, 1, 1e-6)])).shapes[1].path).toMatch(/^M.*l.*z$/);

  await expect(draw([7, 'POLYGON ((0 0))'])).rejects.toThrow('the shape 7 cannot be drawn: it is not GeoJSON');
  await expect(draw([7, '{"type":"Point","coordinates":[0,0]}'])).rejects.toThrow('it is a Point');
  await expect(draw([7, square(913_000, 120_000)])).rejects.toThrow('913000, 120000 is no longitude and latitude');
});

it('simplifies an outline to a few of its points, and keeps its area', async () => {
  const area = (ring) =>
    Math.abs(ring.reduce((sum, [x, y], i) => sum + x * ring.at(i - 1)[1] - y * ring.at(i - 1)[0], 0));
  const lobed = fc.asyncProperty(fc.integer({ min: 2, max: 12 }), async (lobes) => {
    const ring = Array.from({ length: 10_001 }, (_, i) => {
      const angle = (i * Math.PI) / 5000;
      return [Math.cos(angle), Math.sin(angle)].map((part) => part * (0.7 + 0.2 * Math.sin(lobes * angle)));
    });
    const { shapes } = await draw([1, { type: 'Polygon', coordinates: [ring] }], [2, square(-1, -1, 2)]);
    const [drawn] = ringsOf(shapes.find(({ key }) => key === '1').path);
    expect(drawn.length).toBeLessThan(600);
    expect(area(drawn) / 3000 ** 2 / area(ring)).toBeCloseTo(1, 2);
  });
  await fc.assert(lobed, { seed: 1, numRuns: 5 });
});

it("shows a long number's range in full, and marks a text of which the log has only the start", async () => {
  const [long, wide] = [(n) => `${2n ** 60n + n}::bigint`, (n) => `'-1234567890123456789.0${n}'::decimal(30, 2)`];
  const rows = [1n, 2n, 3n].map(
    (n) => `${long(n)}, ${long(-n)}, ${wide(n)}, '${'é'.repeat(70)}${n}', 'x${n}', 0.1::double + 0.2`,
  );
  const project = new Project({
    'models/t.sql': `{{config partition_by="p"}}\n${values('p, n, d, long, short, f', ...rows)}`,
  });
  await project.run();
  const { profiles, partitions } = await (await openSite(project)).file('tables', 'model.t');
  expect(profiles.map(({ min, max }) => [min, max])).toEqual([
    ['1152921504606846977', '1152921504606846979'],
    ['1152921504606846973', '1152921504606846975'],
    ['-1234567890123456789.03', '-1234567890123456789.01'],
    [`${'é'.repeat(64)}…`, `${'é'.repeat(64)}…`],
    ['x1', 'x3'],
    [0.1 + 0.2, 0.1 + 0.2],
  ]);
  expect(partitions.map(({ values: [p] }) => p.at(-1))).toEqual(['9', '8', '7']);
});

it("gives a source's rows from the log only where a model copies it, and else counts them", async () => {
  const source = (name) =>
    `{ name: ${name}, files: { match: '${name}*.csv' }, columns: [{ name: n, data_type: integer }] }`;
  const project = new Project({
    'models/sources.yml': `sources: [{ name: s, tables: [${source('a')}, ${source('b')}] }]`,
    'models/whole.sql': '-- As it is.\nselect * from {{source "s" "a"}}',
    'models/part.sql': 'select * from {{source "s" "b"}} where n > 1',
    'data/raw/a1.csv': 'n\n1\n2\n',
    'data/raw/b1.csv': 'n\n1\n2\n3\n',
  });
  await project.run();
  const before = await openSite(project);
  const sources = before.index.tables.filter(({ kind }) => kind === 'source');
  expect(sources.map(({ files, rows, bytes }) => [files, rows, bytes])).toEqual([
    [1, 2, 6],
    [1, undefined, 8],
  ]);
  project.write({ 'data/raw/a1.csv': 'n\n1\n', 'data/raw/a2.csv': 'n\n' });
  const { file } = await openSite(project);
  expect([...(await file('files', 'source.s.a')).files, ...(await file('files', 'source.s.b')).files]).toEqual([
    { path: 'a2.csv', tables: [], rows: 0, bytes: 2 },
    { path: 'a1.csv', tables: ['model.whole'], outdated: ['model.whole'], rows: 1, bytes: 4 },
    { path: 'b1.csv', tables: ['model.part'], rows: 3, bytes: 8 },
  ]);
});

it.each([
  ['a column', 'collate nocase', {}],
  ['the target', '', { default_collation: 'nocase' }],
])('compares a list of texts by the collation of %s', async (_, collation, settings) => {
  const filter = (name, type) => ({ name, type, column: 'state', sql: "values ('Ny')" });
  const charts = [
    { type: 'figures', title: 'T', values: 'n', sql: 'select count(*) as n from {{ref "t"}} where {{filters}}' },
  ];
  const project = new Project({
    'profiles.yml': JSON.stringify({ outputs: { local: { settings } } }),
    'models/t.sql': `select unnest(['ny', 'NY', 'Ny', 'la']) ${collation} as state`,
    'models/d.yml': JSON.stringify({
      dashboards: [{ name: 'd', filters: [filter('one', 'select'), filter('many', 'multiselect')], charts }],
    }),
  });
  await project.run();
  const { chart } = await open(project, 'd');
  for (const [query, count] of [
    ['', 4],
    ['one=Ny', 3],
    ['many=Ny', 3],
    ['many=Ny&many=LA', 4],
  ])
    expect((await chart(0, query)).rows, query).toEqual([[count]]);
});

it('refuses a heatmap with two rows for a cell', async () => {
  const heatmap = (sql) => ({ type: 'heatmap', title: 'T', x: 'x', y: 'y', color: 'x', sql });
  const charts = ['(1, 2), (2, 1), (1, 1)', '(1, 2), (2, 1), (1, 2)'].map((rows) =>
    heatmap(`from (values ${rows}) t(x, y)`),
  );
  const { chart } = await open(
    new Project({ 'models/d.yml': JSON.stringify({ dashboards: [{ name: 'd', charts }] }) }),
    'd',
  );
  expect((await chart(0)).problems).toEqual([]);
  expect(firstLines((await chart(1)).problems)).toEqual([
    'models/d.yml:1: the query gives several rows for the cell 1, 2',
  ]);
});

it("says what to do when a multiselect's values are not of its column's type", async () => {
  const filters = [{ name: 'id', type: 'multiselect', sql: "values ('1')" }];
  const charts = [{ type: 'figures', title: 'T', values: 'id', sql: 'from (values (1)) t(id) where {{filters}}' }];
  const project = new Project({ 'models/d.yml': JSON.stringify({ dashboards: [{ name: 'd', filters, charts }] }) });
  const { problems } = await (await open(project, 'd')).chart(0, 'id=1');
  expect(problems.map(({ hint }) => hint)).toEqual([expect.stringContaining('need the type of the column')]);
});
