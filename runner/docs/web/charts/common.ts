import * as Plot from '@observablehq/plot';
import type { Chart, Field } from '../../../site/dashboard-data.ts';
import { plural } from '../../../base/format.ts';
import { type Clicking, element } from './colors.ts';
import { type Datum, labelOf } from './fields.ts';

export type ChartOf<Type extends Chart['type']> = Extract<Chart, { type: Type }>;

export const GRID = { stroke: 'var(--line)', strokeOpacity: 1 };
export const TIP = {
  fill: 'var(--surface)',
  stroke: 'var(--line-strong)',
  lineHeight: 1.35,
  lineWidth: 40,
  fontSize: 12,
};

/** A plot whose colours are given, not scaled. */
export function plotOf(options: Plot.PlotOptions): ReturnType<typeof Plot.plot> {
  const plot = Plot.plot({ className: 'plot', color: { type: 'identity' }, opacity: { type: 'identity' }, ...options });
  // Its rules are in charts.css: a style sheet that comes and goes has the browser match the whole page again.
  plot.querySelector('style')?.remove();
  return plot;
}

/** A legend's entry for the rows that have no place, since they lack one of `fields`. */
export function notDrawn(count: number, ...fields: Field[]): Element[] {
  const lacking = fields.map(labelOf).join(' or no ');
  return count > 0 ? [element('', `Not drawn: ${plural(count, 'row')} with no ${lacking}`)] : [];
}

/** About the width of a character of an axis label. */
export const CHARACTER = 6.6;

export function opacityOf({ isFaded }: Clicking, full = 1): (datum: Datum) => number {
  return (datum) => (isFaded(datum, 'mark') ? 0.22 * full : full);
}
