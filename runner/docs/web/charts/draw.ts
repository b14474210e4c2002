import * as Plot from '@observablehq/plot';
import type { Chart } from '../../../site/dashboard-data.ts';
import { bySeries, type Clicking, colorBy, element, shadeOrColor } from './colors.ts';
import { CHARACTER, type ChartOf, GRID, notDrawn, opacityOf, plotOf, TIP } from './common.ts';
import {
  axisLabelOf,
  categoryOf,
  type Datum,
  distinct,
  formatTick,
  formatValue,
  isNumber,
  measureOf,
} from './fields.ts';
import { drawLine } from './line.ts';
import { PICKED, Pointing } from './pointing.ts';

export function drawChart(chart: Chart, records: readonly Datum[], width: number, clicking: Clicking): Element[] {
  switch (chart.type) {
    case 'line':
      return drawLine(chart, records, width, clicking);
    case 'bar':
      return drawBars(chart, records, width, clicking);
    case 'heatmap':
      return drawHeatmap(chart, records, width, clicking);
    case 'scatter':
      return drawScatter(chart, records, width, clicking);
    case 'figures':
    case 'map':
      return [];
  }
}

function roomFor(labels: readonly string[], most: number): number {
  return Math.min(most, Math.max(...labels.map((label) => label.length)) * CHARACTER + 14);
}

/** Bars in the query's order, with one panel for each measure: side by side where they fit. */
function drawBars(chart: ChartOf<'bar'>, all: readonly Datum[], width: number, clicking: Clicking): Element[] {
  const domain = distinct(all, chart.y);
  const records = bySeries(all, chart.color);
  const labels = roomFor(domain, width * 0.42);
  const beside = (width - labels) / chart.x.length >= 150;
  const coloring = colorBy(records, chart.color, clicking);
  const y = categoryOf(chart.y);
  const panels = chart.x.map((field, i) => {
    const pointing = new Pointing(records, [chart.y, chart.color, ...chart.x, ...(chart.tooltip ?? [])]);
    const x = measureOf(field);
    const endOf = (datum: Datum): number => (Number.isFinite(x(datum)) ? x(datum) : 0);
    const named = i === 0 || !beside;
    const marginLeft = named ? labels : 8;
    const text = (datum: Datum): string => formatValue(datum[field.column], field);
    // Bars of one category are stacked, and a label at the end of each would lie on the next.
    const labelled = domain.length === records.length ? records : [];
    const plot = plotOf({
      width: beside ? (width - labels) / chart.x.length + (named ? labels : 0) : width,
      height: domain.length * 26 + 46,
      marginTop: 4,
      marginBottom: 42,
      marginLeft,
      marginRight: Math.max(16, roomFor(labelled.map(text), 110)),
      ariaLabel: axisLabelOf(field),
      x: {
        label: axisLabelOf(field),
        labelAnchor: 'center',
        labelArrow: 'none',
        tickSize: 0,
        tickSpacing: 70,
        tickFormat: formatTick,
      },
      y: { type: 'band', domain, axis: null, padding: 0.28 },
      marks: [
        Plot.gridX({ ...GRID, tickSpacing: 70 }),
        named
          ? Plot.axisY({
              label: null,
              tickSize: 0,
              lineWidth: labels / 12,
              textOverflow: 'ellipsis',
              fill: 'var(--text)',
            })
          : null,
        Plot.barX(records, { ...PICKED, x, y, fill: coloring.inPanel(i), fillOpacity: opacityOf(clicking), rx: 2 }),
        Plot.text(labelled, { x: (datum: Datum) => Math.max(0, endOf(datum)), y, text, textAnchor: 'start', dx: 5 }),
        Plot.tip(records, Plot.pointerY(Plot.stackX({ ...TIP, x: endOf, y, ...pointing.tip }))),
      ],
    });
    return pointing.attach(plot, clicking);
  });
  return [...coloring.legend, element(beside ? 'panels' : '', ...panels)];
}

function drawHeatmap(
  chart: ChartOf<'heatmap'>,
  records: readonly Datum[],
  width: number,
  clicking: Clicking,
): Element[] {
  const [columns, rows] = [chart.x, chart.y].map((field) => {
    const numeric = records.every((datum) => isNumber(datum[field.column]));
    return numeric ? distinct(records, field).sort((a, b) => Number(a) - Number(b)) : distinct(records, field);
  }) as [string[], string[]];
  const { filled, coloring } = shadeOrColor(records, chart.color, clicking);
  const pointing = new Pointing(filled, [chart.y, chart.x, chart.color, ...(chart.tooltip ?? [])]);
  const marginLeft = roomFor(rows, width * 0.3);
  const every = Math.ceil((roomFor(columns, 120) * columns.length) / (width - marginLeft));
  const place = { x: categoryOf(chart.x), y: categoryOf(chart.y) };
  const plot = plotOf({
    width,
    height: rows.length * Math.max(18, Math.min(width / columns.length + 4, 44, 310 / rows.length)) + 46,
    marginTop: 4,
    marginRight: 0,
    marginBottom: 42,
    marginLeft,
    padding: 0,
    x: {
      type: 'band',
      domain: columns,
      ticks: columns.filter((_, i) => i % every === 0),
      label: axisLabelOf(chart.x),
      tickSize: 0,
    },
    y: { type: 'band', domain: rows, label: null, tickSize: 0 },
    marks: [
      Plot.cell(filled, {
        ...PICKED,
        ...place,
        fill: coloring.inPanel(0),
        fillOpacity: opacityOf(clicking),
        inset: 1,
        rx: 3,
      }),
      Plot.tip(filled, Plot.pointer({ ...TIP, ...place, ...pointing.tip })),
    ],
  });
  return [...coloring.legend, pointing.attach(plot, clicking)];
}

function drawScatter(chart: ChartOf<'scatter'>, all: readonly Datum[], width: number, clicking: Clicking): Element[] {
  const place = { x: measureOf(chart.x), y: measureOf(chart.y) };
  const records = all.filter((datum) => Number.isFinite(place.x(datum)) && Number.isFinite(place.y(datum)));
  const unplaced = notDrawn(all.length - records.length, chart.x, chart.y);
  const coloring = colorBy(records, chart.color, clicking);
  const size = chart.size && measureOf(chart.size);
  const axis = { labelArrow: 'none', nice: true, tickSize: 0, tickFormat: formatTick } as const;
  const fill = coloring.inPanel(0);
  const pointing = new Pointing(records, [...(chart.tooltip ?? []), chart.color, chart.x, chart.y, chart.size]);
  const plot = plotOf({
    width,
    height: Math.min(440, Math.max(300, width * 0.85)),
    marginTop: 30,
    marginBottom: 42,
    marginLeft: 44,
    x: { ...axis, label: axisLabelOf(chart.x), labelAnchor: 'center' },
    y: { ...axis, label: axisLabelOf(chart.y) },
    r: { range: [2, 14] },
    marks: [
      Plot.gridX(GRID),
      Plot.gridY(GRID),
      Plot.dot(records, {
        ...PICKED,
        ...place,
        // Plot would leave out a dot with no size or a negative one.
        r: size ? (datum: Datum) => (Number.isFinite(size(datum)) ? Math.max(0, size(datum)) : 0) : 4,
        fill,
        fillOpacity: opacityOf(clicking, 0.7),
        stroke: 'var(--surface)',
        strokeWidth: 0.75,
      }),
      Plot.tip(records, Plot.pointer({ ...TIP, ...place, ...pointing.tip })),
    ],
  });
  return [...coloring.legend, pointing.attach(plot, clicking), ...unplaced.map((note) => element('legend', note))];
}
