import type * as Plot from '@observablehq/plot';
import { select } from 'd3-selection';
import type { Field } from '../../../site/dashboard-data.ts';
import { formatCount } from '../../../base/format.ts';
import { type Clicking, element } from './colors.ts';
import { type Datum, formatValue, labelOf } from './fields.ts';

type Drawn = Plot.Plot & Element;
type Place = readonly [x: number, y: number];

interface Series {
  /** Records that differ in this never count as overlapping. */
  readonly apart?: (datum: Datum) => number;
  /** A record's value on the y axis, where it has no element in a `PICKED` mark to go by. */
  readonly y?: (datum: Datum) => number;
}

/** Given to the mark that has an element for each of a plot's records. */
export const PICKED = { className: 'picked' };

/** Marks whose middles are within so many pixels cannot be pointed at one by one. */
const NEAR = 3;
const MOST_IN_TIP = 2;
const MOST_LISTED = 200;

/** The tooltips and clicks of one plot. Where marks lie on one another, a click lists them all below it. */
export class Pointing {
  private plot?: Drawn;
  private places?: Place[];
  private readonly fields: readonly Field[];

  constructor(
    private readonly records: readonly Datum[],
    fields: readonly (Field | undefined)[],
    private readonly series: Series = {},
  ) {
    const given = fields.filter((field) => field !== undefined);
    this.fields = given.filter((field, i) => given.findIndex(({ column }) => column === field.column) === i);
  }

  /** Plot's options for a tooltip with one line for each field. Its text is made only when it shows. */
  get tip(): { title(datum: Datum): Datum; format: { title(datum: Datum): string } } {
    const title = (datum: Datum): string => {
      const crowd = this.crowdAt(datum);
      const shown = crowd.slice(0, MOST_IN_TIP).map((each) => this.linesOf(each).join('\n'));
      const rest =
        crowd.length > shown.length
          ? [`and ${formatCount(crowd.length - shown.length)} more here; click to list them`]
          : [];
      return [...shown, ...rest].join('\n\n');
    };
    return { title: (datum) => datum, format: { title } };
  }

  /** A click picks the mark under it, or else the one whose tooltip is showing. */
  attach(plot: Drawn, { mark }: Clicking): Drawn {
    this.plot = plot;
    if (mark) {
      // Plot would pin the tooltip instead.
      plot.addEventListener('pointerdown', (event) => event.stopImmediatePropagation(), true);
      plot.addEventListener('input', () => plot.classList.toggle('pointing', plot.value !== null));
    }
    plot.addEventListener('click', ({ target }) => {
      const under = (target as Element).closest('.picked') ? select<Element, number>(target as Element).datum() : -1;
      const pointed = plot.value as Datum | null;
      // A dot can lie under a larger one, and the tooltip is that of the nearest.
      const datum = (target as Element).matches('circle')
        ? (pointed ?? this.records[under])
        : (this.records[under] ?? pointed);
      const drawing = plot.closest('.drawing');
      drawing?.querySelector('.crowd')?.remove();
      const crowd = datum ? this.crowdAt(datum) : [];
      if (crowd.length > 1) drawing?.append(this.list(crowd, mark));
      else if (datum) mark?.(datum);
    });
    return plot;
  }

  private linesOf(datum: Datum): string[] {
    return this.fields.map((field) => `${labelOf(field)}: ${formatValue(datum[field.column], field)}`);
  }

  private list(crowd: readonly Datum[], mark: Clicking['mark']): HTMLElement {
    const entries = crowd.slice(0, MOST_LISTED).map((datum) => {
      const entry = document.createElement(mark ? 'button' : 'div');
      entry.textContent = this.linesOf(datum).join(' · ');
      entry.onclick = () => mark?.(datum);
      return entry;
    });
    const rest = crowd.length > entries.length ? ` The first ${entries.length} are here, and all are under Data.` : '';
    return element('crowd', element('muted', `${formatCount(crowd.length)} points overlap.${rest}`), ...entries);
  }

  /** A record, and then the others at its place. */
  private crowdAt(datum: Datum): Datum[] {
    const places = (this.places ??= this.findPlaces());
    const [x = NaN, y = NaN] = places[this.records.indexOf(datum)] ?? [];
    const isNear = ([otherX = NaN, otherY = NaN]: readonly number[] = []): boolean =>
      Math.hypot(otherX - x, otherY - y) <= NEAR;
    const { apart } = this.series;
    return [
      datum,
      ...this.records.filter((other, i) => other !== datum && apart?.(other) === apart?.(datum) && isNear(places[i])),
    ];
  }

  private findPlaces(): Place[] {
    const { plot, records } = this;
    const [{ y: valueOf }, scale] = [this.series, plot?.scale('y')];
    if (valueOf && scale) return records.map((datum) => [0, Number(scale.apply(valueOf(datum)))]);
    const places: Place[] = [];
    for (const drawn of plot?.querySelectorAll<SVGGraphicsElement>('.picked > *') ?? []) {
      const { x, y, width, height } = drawn.getBBox();
      places[select<Element, number>(drawn).datum()] = [x + width / 2, y + height / 2];
    }
    return places;
  }
}
