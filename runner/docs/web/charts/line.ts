import * as Plot from '@observablehq/plot';
import type { Field } from '../../../site/dashboard-data.ts';
import { formatDate } from '../format.ts';
import { bySeries, type Clicking, colorBy, element, swatch } from './colors.ts';
import { type ChartOf, GRID, notDrawn, opacityOf, plotOf, TIP } from './common.ts';
import { axisLabelOf, categoryOf, type Datum, formatTick, measureOf } from './fields.ts';
import { PICKED, Pointing } from './pointing.ts';
import { findBlanks, findStretches, isGap, pixelOf, stepOf, type Stretch } from './stretches.ts';

const LEFT = 48;
const DAY = 86_400_000;
const MONTH = 30.5 * DAY;
const LONGEST_GAP_OF_MONTHS = 6;
const TICK_ROOM = 64;
const BLANK = 'var(--blank)';
/** A short series has its points far apart, and a line between two of them should still answer. */
const ANY_DISTANCE = { maxRadius: Infinity };

/** One panel for each measure, above one another on one axis. */
export function drawLine(chart: ChartOf<'line'>, all: readonly Datum[], width: number, clicking: Clicking): Element[] {
  const at = measureOf(chart.x);
  const records = bySeries(all, chart.color)
    .filter((datum) => Number.isFinite(at(datum)))
    .sort((a, b) => at(a) - at(b));
  const positions = [...new Set(records.map(at))];
  const isTime = records[0]?.[chart.x.column] instanceof Date;
  const step = isTime ? stepOfTimes(positions) : stepOf(positions);
  const stretches = findStretches(
    positions,
    step,
    LEFT,
    width - 12,
    step === MONTH ? LONGEST_GAP_OF_MONTHS : undefined,
  );
  const x = (datum: Datum, shift = 0): number => pixelOf(at(datum) + shift * step, stretches);
  const breaks = stretches.slice(1).map(({ left }, i) => ({ x1: (stretches[i]?.right ?? left) + 2, x2: left - 2 }));
  const coloring = colorBy(records, chart.color, clicking);
  const opacity = opacityOf(clicking);
  const z = pieces(records, chart, step);
  // A piece of one point makes no line.
  const joined = new Set(z.filter((piece, i) => piece !== i));
  const alone = records.filter((_, i) => !joined.has(z[i] ?? i));
  const fields = [chart.x, chart.color, ...chart.y, ...(chart.tooltip ?? [])];
  const ticks = ticksOf(positions, stretches, isTime, step);

  // An empty panel of bars would otherwise read as zeros.
  const blanks = chart.y.map((field) => {
    const known = new Set(records.filter((datum) => Number.isFinite(measureOf(field)(datum))).map(at));
    return findBlanks(positions, known, step).map((ends) => ends.map((end) => pixelOf(end, stretches)));
  });

  const panels = chart.y.map((field, i) => {
    const y = measureOf(field);
    const color = coloring.inPanel(i);
    const last = i === chart.y.length - 1;
    const bars = { x1: (datum: Datum) => x(datum, -0.42), x2: (datum: Datum) => x(datum, 0.42), y, fill: color };
    // On a long axis every point is near the next, so only the series at one place count as overlapping.
    const pointing = new Pointing(records, fields, {
      apart: at,
      y: field.mark === 'bar' ? undefined : (d) => y(d) || 0,
    });
    const pointed = { ...TIP, ...ANY_DISTANCE, x: (d: Datum) => x(d), y: (d: Datum) => y(d) || 0, ...pointing.tip };
    const plot = plotOf({
      width,
      height: (i === 0 ? 220 : 120) + (last ? 34 : 0),
      marginTop: 30,
      marginLeft: LEFT,
      marginRight: 12,
      marginBottom: last ? 46 : 14,
      ariaLabel: axisLabelOf(field),
      x: { type: 'identity', axis: null },
      y: {
        label: axisLabelOf(field),
        labelArrow: 'none',
        nice: true,
        zero: i === 0,
        ticks: i === 0 ? 5 : 3,
        tickSize: 0,
        tickFormat: formatTick,
      },
      marks: [
        Plot.gridY({ ...GRID, ticks: i === 0 ? 5 : 3 }),
        Plot.rect(blanks[i], { x1: '0', x2: '1', fill: BLANK, ariaDescription: 'No value' }),
        Plot.rect(breaks, { x1: 'x1', x2: 'x2', fill: 'var(--gap)' }),
        field.mark === 'area'
          ? Plot.areaY(records, { x: (d) => x(d), y1: 0, y2: y, z, fill: color, fillOpacity: 0.14 })
          : null,
        field.mark === 'bar'
          ? Plot.rectY(records, { ...PICKED, ...bars, fillOpacity: opacity })
          : Plot.line(records, { x: (d) => x(d), y, z, stroke: color, strokeWidth: 1.75, strokeOpacity: opacity }),
        field.mark === 'bar' ? null : Plot.dot(alone, { x: (d) => x(d), y, r: 3, fill: color, fillOpacity: opacity }),
        last
          ? Plot.text(ticks, {
              x: 'x',
              text: 'text',
              frameAnchor: 'bottom',
              lineAnchor: 'top',
              dy: 8,
              lineHeight: 1.25,
            })
          : null,
        last && !isTime ? Plot.text([axisLabelOf(chart.x)], { frameAnchor: 'bottom', dy: 38 }) : null,
        Plot.ruleX(records, Plot.pointerX({ ...ANY_DISTANCE, x: (d) => x(d), stroke: 'var(--muted)' })),
        Plot.tip(records, Plot.pointerX(field.mark === 'bar' ? Plot.stackY(pointed) : pointed)),
      ],
    });
    return pointing.attach(plot, clicking);
  });
  const keys = [
    ...notDrawn(all.length - records.length, chart.x),
    ...(breaks.length > 0 ? [element('', swatch('dot', 'var(--gap)'), 'No data; the axis is cut short')] : []),
    ...(blanks.flat().length > 0 ? [element('', swatch('dot', BLANK), 'No value for this measure')] : []),
  ];
  return [...coloring.legend, ...panels, ...(keys.length > 0 ? [element('legend', ...keys)] : [])];
}

/** Months step by a month, however many of them are missing. */
function stepOfTimes(sorted: readonly number[]): number {
  const times = sorted.map((value) => new Date(value));
  const isMonthly = times.every((time) => Number(time) % DAY === 0 && time.getUTCDate() === 1);
  if (sorted.length < 2) return DAY;
  const months = times.map((time) => time.getUTCMonth());
  return isMonthly && months.some((month) => month % 3 !== 0) ? MONTH : stepOf(sorted);
}

/** Numbers the unbroken pieces of each series, so that no line is drawn across missing points. */
function pieces(records: readonly Datum[], chart: { x: Field; color?: Field }, step: number): number[] {
  const latest = new Map<string, { at: number; piece: number }>();
  return records.map((datum, i) => {
    const series = chart.color ? categoryOf(chart.color)(datum) : '';
    const [at, before] = [measureOf(chart.x)(datum), latest.get(series)];
    const piece = before && !isGap(before.at, at, step) ? before.piece : i;
    latest.set(series, { at, piece });
    return piece;
  });
}

/** Labels as many points as there is room for, from the roundest down. */
function ticksOf(positions: readonly number[], stretches: readonly Stretch[], isTime: boolean, step: number) {
  const roundness = (value: number): number => {
    if (!isTime) return [1000, 100, 10, 5, 2, 1].filter((unit) => (value / step) % unit === 0).length;
    const time = new Date(value);
    const [month, day] = [time.getUTCMonth(), time.getUTCDate()];
    if (value % DAY !== 0) return time.getUTCHours() % 6 === 0 ? 1 : 0;
    if (day === 1) return month === 0 ? 7 : month % 3 === 0 ? 6 : 5;
    return day === 15 ? 4 : day === 8 || day === 22 ? 3 : 2;
  };
  const roundestFirst = (values: readonly number[]): number[] => values.toSorted((a, b) => roundness(b) - roundness(a));
  // After a break, the reader needs to be told where the axis goes on.
  const openings = stretches
    .toSorted((a, b) => b.to - b.from - (a.to - a.from))
    .flatMap(({ from, to }) =>
      roundestFirst(positions.filter((value) => value >= from && value <= to).slice(0, 8)).slice(0, 1),
    );
  const chosen: { value: number; x: number }[] = [];
  for (const value of [...openings, ...roundestFirst(positions)]) {
    const x = pixelOf(value, stretches);
    // A point that is not round only fills a space that would otherwise look bare.
    const room = roundness(value) > (isTime ? 2 : 1) ? TICK_ROOM : TICK_ROOM * 1.7;
    if (chosen.every((other) => Math.abs(other.x - x) >= room)) chosen.push({ value, x });
  }
  return chosen.map(({ value, x }) => ({
    x,
    text: isTime ? timeLabel(value, step) : String(Number(value.toPrecision(15))),
  }));
}

function timeLabel(value: number, step: number): string {
  const spell = (parts: Intl.DateTimeFormatOptions): string => formatDate(value, { ...parts, timeZone: 'UTC' });
  const day = spell({ month: 'short', day: step < 28 * DAY ? 'numeric' : undefined });
  if (step >= DAY) return `${day}\n${spell({ year: 'numeric' })}`;
  const clock = new Date(value).toISOString().slice(11, step < 1000 ? 23 : step < 60_000 ? 19 : 16);
  return `${clock}\n${day}`;
}
