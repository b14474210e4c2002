import type { Field } from '../../../site/dashboard-data.ts';
import { SERIES_COLORS } from '../catalog.ts';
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

/** How a chart's marks and legend are tied to filters. */
export interface Clicking {
  /** Absent where a click does nothing. */
  readonly mark?: (datum: Datum) => void;
  readonly legend?: (datum: Datum) => void;
  isChosen(datum: Datum, part: 'mark' | 'legend'): boolean;
  /** Whether others are chosen, and it is not. */
  isFaded(datum: Datum, part: 'mark' | 'legend'): boolean;
  /** The place of its colour's value among the filter's, or -1. */
  rankOf(datum: Datum): number;
}

export interface Coloring {
  /** Empty when no field sets the colour. */
  readonly legend: readonly Element[];
  /** Without a field, each panel of a chart has a colour of its own. */
  inPanel(panel: number): (datum: Datum) => string;
}

export function element(className: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement('div');
  made.className = className;
  made.append(...children);
  return made;
}

/** A legend's entry that had the focus has it again. */
export function refill(holder: Element, children: readonly Element[]): void {
  const focused = holder.contains(document.activeElement) ? document.activeElement?.textContent : undefined;
  holder.replaceChildren(...children);
  [...holder.querySelectorAll('button')].find(({ textContent }) => textContent === focused)?.focus();
}

export function swatch(className: string, background: string): HTMLElement {
  const made = element(className);
  made.style.background = background;
  return made;
}

const SERIES_NAMES = ['blue', 'teal', 'orange', 'purple', 'pink', 'green', 'brown', 'grey'];

/** The values that have had a colour on this page, by the name of their column. */
const metValues = new Map<string, readonly string[]>();

/** Gives each value a lasting place, unless that would take more colours than there are. */
function meet(column: string, values: readonly string[], most: number): readonly string[] {
  const all = [...new Set([...(metValues.get(column) ?? []), ...values.toSorted()])];
  const kept = all.length <= most ? all : values;
  metValues.set(column, kept);
  return kept;
}

/** One series after the other, so that stacked series lie alike in every stack. */
export function bySeries(records: readonly Datum[], field: Field | undefined): readonly Datum[] {
  if (!field) return records;
  const places = new Map(distinct(records, field).map((name, i) => [name, i]));
  const placeOf = (datum: Datum): number => places.get(categoryOf(field)(datum)) ?? 0;
  return records.toSorted((a, b) => placeOf(a) - placeOf(b));
}

/** A colour for each value, which it keeps whichever others a filter leaves in the chart. */
export function colorBy(records: readonly Datum[], field: Field | undefined, clicking?: Clicking): Coloring {
  const named = (name: string): string => SERIES_COLORS[SERIES_NAMES.indexOf(name)] ?? 'var(--gold)';
  const given = new Map(Object.entries(field?.colors ?? {}).map(([value, name]) => [value, named(name)]));
  const free = SERIES_COLORS.filter((color) => ![...given.values()].includes(color));
  const colorAt = (index: number): string => free[index % free.length] ?? 'var(--muted)';
  if (!field) return { legend: [], inPanel: (panel) => () => colorAt(panel) };

  const examples = [...new Map(records.map((datum) => [categoryOf(field)(datum), datum]))];
  const rankOf = (datum: Datum): number => clicking?.rankOf(datum) ?? -1;
  const isRanked = examples.every(([, datum]) => rankOf(datum) >= 0 && rankOf(datum) < SERIES_COLORS.length);
  if (isRanked) examples.sort(([, a], [, b]) => rankOf(a) - rankOf(b));
  const unnamed = examples.map(([name]) => name).filter((name) => !given.has(name));
  const met = isRanked ? [] : meet(field.column, unnamed, free.length);
  const colors = new Map(
    examples.map(([name, datum]) => [name, given.get(name) ?? colorAt(isRanked ? rankOf(datum) : met.indexOf(name))]),
  );
  const entries = examples.map(([name, datum]) => {
    const parts = [swatch('dot', colors.get(name) ?? ''), name];
    if (!clicking?.legend) return element('', ...parts);
    const button = document.createElement('button');
    button.append(...parts);
    button.ariaPressed = String(clicking.isChosen(datum, 'legend'));
    button.classList.toggle('unchosen', clicking.isFaded(datum, 'legend'));
    button.onclick = () => clicking.legend?.(datum);
    return button;
  });
  return {
    legend: [element('legend', ...entries)],
    inPanel: () => (datum) => colors.get(categoryOf(field)(datum)) ?? '',
  };
}

/** Shades for a field of numbers, and colours for any other. `filled` are the records that get one. */
export function shadeOrColor(
  records: readonly Datum[],
  field: Field,
  clicking?: Clicking,
): { filled: Datum[]; coloring: Coloring } {
  const known = records.filter((datum) => datum[field.column] !== null);
  if (known.length > 0 && !known.some((datum) => isNumber(datum[field.column])))
    return { filled: known, coloring: colorBy(known, field, clicking) };
  const filled = known.filter((datum) => Number.isFinite(measureOf(field)(datum)));
  return { filled, coloring: shadeBy(filled, field) };
}

const STOPS = [1, 2, 3, 4, 5].map((i) => `var(--ramp-${i})`);

/** A shade for each number, between the least and the greatest. On a log scale, all up to zero take the lowest. */
function shadeBy(records: readonly Datum[], field: Field): Coloring {
  const value = measureOf(field);
  const values = records.map(value).filter(Number.isFinite);
  const isLog = field.scale === 'log' && values.some((each) => each > 0);
  const onScale = isLog ? values.filter((each) => each > 0) : values;
  const [low, high] = [Math.min(...onScale), Math.max(...onScale)];
  const place = (each: number): number => (isLog ? Math.log(Math.max(each, low)) : each);
  const shareOf = (each: number): number =>
    low === high ? 0.5 : (place(each) - place(low)) / (place(high) - place(low));
  const shade = (datum: Datum): string => {
    const at = shareOf(value(datum)) * (STOPS.length - 1);
    const below = Math.min(STOPS.length - 2, Math.floor(at));
    return `color-mix(in oklab, ${STOPS[below + 1]} ${Math.round(100 * (at - below))}%, ${STOPS[below]})`;
  };
  if (values.length === 0) return { legend: [], inPanel: () => shade };

  const ramp = swatch('ramp', low === high ? `${STOPS[2]}` : `linear-gradient(to right in oklab, ${STOPS.join()})`);
  // The ends say all of a linear scale, but not of this one.
  const step = Math.ceil(Math.log10(high / low) / 5);
  for (let power = Math.ceil(Math.log10(low)); isLog && 10 ** power < high; power += step) {
    const tick = element('', formatTick(10 ** power));
    tick.style.left = `${100 * shareOf(10 ** power)}%`;
    if (Math.abs(shareOf(10 ** power) - 0.5) < 0.46) ramp.append(tick);
  }
  const ends = element(
    '',
    `${onScale.length < values.length ? '≤ ' : ''}${formatValue(low, field)}`,
    ramp,
    low === high ? '' : formatValue(high, field),
  );
  return { legend: [element(isLog ? 'legend ticked' : 'legend', axisLabelOf(field), ends)], inPanel: () => shade };
}
