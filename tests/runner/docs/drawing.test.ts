import fc from 'fast-check';
import { expect, it } from 'vitest';
import { foldLinks } from '../../../runner/docs/web/graph/fold.ts';
import { categoryOf, formatTick, formatValue, recordsOf } from '../../../runner/docs/web/charts/fields.ts';
import { findBlanks, findStretches, pixelOf, stepOf } from '../../../runner/docs/web/charts/stretches.ts';
import { BOX_HEIGHT, layOut } from '../../../runner/docs/web/graph/layout.ts';

it.each([0, 1, 30, 1000])('lays out %i tables with every link pointing right and none overlapping', (count) => {
  const picks = fc.sample(fc.nat(), { seed: 1, numRuns: count * 2 + 1 });
  const boxes = Array.from({ length: count }, (_, i) => ({
    id: i === 0 ? 'constructor' : `t${i}`,
    width: 80 + (i % 7) * 20,
  }));
  const links = boxes.flatMap(({ id }, i) =>
    i < 3
      ? []
      : [...new Set([picks[i] % i, picks[count + i] % i])].map((parent) => ({ from: boxes[parent].id, to: id })),
  );
  const { centers } = layOut(boxes, links);
  expect(centers.size).toBe(count);
  expect(links.filter(({ from, to }) => !(centers.get(from).x < centers.get(to).x))).toEqual([]);
  const placed = boxes.map((box) => ({ ...box, ...centers.get(box.id) }));
  const overlaps = (a, b) =>
    a !== b && Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < BOX_HEIGHT;
  expect(placed.filter((a) => placed.some((b) => overlaps(a, b)))).toEqual([]);
});

it('folds a layer of hundreds of tables into the shape of a screen', () => {
  const boxes = Array.from({ length: 1000 }, (_, i) => ({ id: `t${i}`, width: 140 }));
  const links = boxes.slice(600).map(({ id }, i) => ({ from: `t${i}`, to: id }));
  const { width, height, centers } = layOut(boxes, links);
  expect(width / height).toBeGreaterThan(1);
  expect(width / height).toBeLessThan(2.5);
  expect(new Set([...centers.values()].map(({ x, y }) => `${x} ${y}`)).size).toBe(1000);
  expect(links.filter(({ from, to }) => centers.get(from).x >= centers.get(to).x)).toEqual([]);
});

it('joins neighbouring points with no value into one blank', () => {
  expect(findBlanks([1, 2, 3, 4, 5, 90], new Set([2, 3]), 1)).toEqual([
    [0.5, 1.5],
    [3.5, 90.5],
  ]);
});

it('keeps a short gap in a series to scale, and cuts a long one short', () => {
  const days = [1, 2, 3, 6, 7, 5000, 5001, 5002];
  const stretches = findStretches(days, stepOf(days), 0, 114);
  expect(days.map((day) => Math.round(pixelOf(day, stretches)))).toEqual([5, 15, 25, 55, 65, 89, 99, 109]);
});

it.each([
  [1234567.891, { unit: '$' }, '$1,234,568'],
  [-4.5, { unit: '€/km', decimals: 2 }, '−€4.50/km'],
  [12.345, { unit: 'mph' }, '12.35 mph'],
  [0.000123, { unit: '%' }, '0.000123%'],
  [-0.4, { decimals: 0 }, '0'],
  [1e-7, {}, '0.0000001'],
  [null, { unit: '$' }, '–'],
])('shows %s with %o as %s', (value, field, expected) => {
  expect(formatValue(value, field)).toBe(expected);
});

it.each([
  [[0, 1500, 3000], '0 1.5K 3K'],
  [[0, 1_250_000], '0 1.25M'],
  [[1990, 2000, 2010], '1990 2000 2010'],
  [[40.7, 40.75], '40.7 40.75'],
  [[5_000_000, 5_000_001], '5,000,000 5,000,001'],
  [[0, 2.5e-9], '0 2.5e-9'],
])('labels the ticks %j as %s', (ticks, expected) => {
  expect(ticks.map(formatTick).join(' ')).toBe(expected);
});

const recordsWith = (type, values) =>
  recordsOf({
    columns: ['v'],
    types: [type],
    rows: values.map((value) => [value]),
    timeColumns: type === 'DATE' ? ['v'] : [],
  });

it.each([
  ['DOUBLE', [1.08341, 1.08344], ['1.08341', '1.08344']],
  ['FLOAT', [Math.fround(0.1), Math.fround(0.100_000_01)], ['0.1', '0.10000001']],
  ['BIGINT', ['9007199254740993', '9007199254740992'], ['9007199254740993', '9007199254740992']],
  ['DATE', ['infinity', null, '2024-01-02'], ['infinity', '(null)', '2024-01-02']],
])('gives each %s a category of its own', (type, values, names) => {
  expect(recordsWith(type, values).map(categoryOf({ column: 'v' }))).toEqual(names);
});

it('formats a number of many digits as any other, and leaves a text of digits alone', () => {
  const shown = (type, ...values) =>
    recordsWith(type, values).map(({ v }) => formatValue(v, { unit: '€', decimals: 2 }));
  expect(shown('DECIMAL(38,18)', '7.000000000000000000', '-12345678901234567890.126000000000000000')).toEqual([
    '€7.00',
    '−€12,345,678,901,234,567,890.13',
  ]);
  expect(shown('VARCHAR', '007')).toEqual(['007']);
});

it('folds boxes into the links through them, and drops such a link where others lead the same way', () => {
  const links = ['a>h', 'h>i', 'i>b', 'b>c', 'h>c', 'a>d', 'h>d', 'c>leaf'].map((text) => {
    const [from, to] = text.split('>');
    return { from, to, dashed: text === 'h>i' };
  });
  expect(foldLinks(links, new Set(['h', 'i', 'leaf']))).toEqual([
    { from: 'a', to: 'b', dashed: true, through: ['h', 'i'] },
    { from: 'b', to: 'c', dashed: false },
    { from: 'a', to: 'd', dashed: false },
  ]);
});
