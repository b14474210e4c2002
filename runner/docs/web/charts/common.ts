import type * as Plot from '@observablehq/plot';
import type { Chart, Field } from '../../../api/site/data.ts';
import { SERIES_COLORS } from '../catalog.ts';
import { categoryOf, type Datum } from './fields.ts';

export type ChartOf<Type extends Chart['type']> = Extract<Chart, { type: Type }>;

export const GRID = { stroke: 'var(--line)', strokeOpacity: 1 };
export const TIP = {
  fill: 'var(--surface)',
  stroke: 'var(--line-strong)',
  lineHeight: 1.35,
  lineWidth: 40,
  fontSize: 12,
};
export const PLAIN: Plot.PlotOptions = { className: 'plot', color: { type: 'identity' } };

/** About the width of a character of an axis label. */
export const CHARACTER = 6.6;

export function element(className: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement('div');
  made.className = className;
  made.append(...children);
  return made;
}

export function swatch(className: string, background: string): HTMLElement {
  const made = element(className);
  made.style.background = background;
  return made;
}

export function distinct(records: readonly Datum[], field: Field): string[] {
  return [...new Set(records.map(categoryOf(field)))];
}

export interface Coloring {
  /** Empty when no field sets the colour. */
  readonly legend: readonly Element[];
  /** Without a field, each panel of a chart has a colour of its own. */
  inPanel(panel: number): (datum: Datum) => string;
}

export function colorBy(records: readonly Datum[], field: Field | undefined): Coloring {
  const colorAt = (index: number): string => SERIES_COLORS[index % SERIES_COLORS.length] ?? '';
  if (!field) return { legend: [], inPanel: (panel) => () => colorAt(panel) };
  const colors = new Map(distinct(records, field).map((name, i) => [name, colorAt(i)]));
  const entries = [...colors].map(([name, color]) => element('', swatch('dot', color), name));
  return {
    legend: [element('legend', ...entries)],
    inPanel: () => (datum) => colors.get(categoryOf(field)(datum)) ?? '',
  };
}
