import type { ChartData, FilterData } from '../../../site/dashboard-data.ts';
import type { Clicking } from '../charts/colors.ts';
import type { Datum } from '../charts/fields.ts';
import { go, linkTo } from '../route.ts';

/** What the control of one filter is given. */
export interface ControlProps {
  readonly filter: FilterData;
  readonly chosen: readonly string[];
  choose(values: readonly string[]): void;
}

export function toRange(from = '', to = ''): string[] {
  return from || to ? [`${from}..${to}`] : [];
}

/** What a dashboard's filters are set to. The address is the only place that holds it. */
export class Selection {
  constructor(
    readonly filters: readonly FilterData[],
    /** Whether there is a server to answer them. */
    readonly enabled: boolean,
    private readonly id: string,
    private readonly search: URLSearchParams,
  ) {}

  of(name: string): string[] {
    return this.enabled ? this.search.getAll(name) : [];
  }

  get active(): FilterData[] {
    return this.filters.filter(({ name }) => this.of(name).length > 0);
  }

  /** The names in the address that have no effect. */
  get ignored(): string[] {
    return [...new Set(this.search.keys())].filter((key) => !this.active.some(({ name }) => name === key));
  }

  /** The query of an address that sets only these filters. */
  queryFor(names: readonly string[]): string {
    return toQuery(names.map((name) => [name, this.of(name)]));
  }

  set(changes: ReadonlyMap<string, readonly string[]>): void {
    const query = toQuery(this.filters.map(({ name }) => [name, changes.get(name) ?? this.of(name)]));
    go(`${linkTo('dashboard', this.id)}${query && `?${query}`}`);
  }

  /** A mark sets every filter of the chart's `click` but that of its colour, which is the legend's. */
  clicking({ chart, columns, rows }: ChartData, records: readonly Datum[]): Clicking {
    const click = new Map(Object.entries(('click' in chart && chart.click) || {}));
    const rowOf = new Map(records.map((datum, i) => [datum, rows[i]]));
    const valueOf = ({ name, type }: FilterData, datum: Datum): string | undefined => {
      const text = rowOf.get(datum)?.[columns.indexOf(click.get(name) ?? '')]?.toString();
      const step = type === 'date_range' ? text?.slice(0, 10) : type === 'month_range' ? text?.slice(0, 7) : undefined;
      return step === undefined ? text : `${step}..${step}`;
    };
    const tied = this.filters.filter(({ name }) => click.has(name));
    const ofLegend = tied.filter(({ name }) => 'color' in chart && click.get(name) === chart.color?.column);
    const ofMarks = tied.length > ofLegend.length ? tied.filter((filter) => !ofLegend.includes(filter)) : tied;
    const holds = (filter: FilterData, datum: Datum): boolean => {
      const [chosen, value] = [this.of(filter.name), valueOf(filter, datum)];
      if (value === undefined) return false;
      if (!filter.type.endsWith('range')) return chosen.includes(value);
      const [[from = '', to = ''], [step = '']] = [chosen[0]?.split('..') ?? [], value.split('..')];
      return chosen.length > 0 && step >= from && (to === '' || step <= to);
    };
    const toggle = (some: readonly FilterData[]): Clicking['mark'] => {
      if (!this.enabled || some.length === 0) return undefined;
      return (datum) => {
        const picks = some.flatMap((filter) => {
          const value = valueOf(filter, datum);
          return value === undefined ? [] : [{ ...filter, value, chosen: this.of(filter.name) }];
        });
        const undoes = picks.every(({ chosen, value }) => chosen.includes(value));
        const changes = picks.map(({ name, type, value, chosen }) => {
          const others = type === 'multiselect' ? chosen.filter((each) => each !== value) : [];
          return [name, undoes ? others : [...others, value]] as const;
        });
        this.set(new Map(changes));
      };
    };
    const allows = (some: readonly FilterData[], datum: Datum): boolean =>
      some.every((filter) => this.of(filter.name).length === 0 || holds(filter, datum));
    const [legend] = ofLegend;
    return {
      mark: toggle(ofMarks),
      legend: toggle(ofLegend),
      isChosen: (datum, part) => (part === 'mark' ? ofMarks : ofLegend).some((filter) => holds(filter, datum)),
      isFaded: (datum, part) => !allows(part === 'mark' ? tied : ofLegend, datum),
      rankOf: (datum) => legend?.options.findIndex(({ value }) => value === valueOf(legend, datum)) ?? -1,
    };
  }
}

function toQuery(values: readonly (readonly [string, readonly string[]])[]): string {
  return String(new URLSearchParams(values.flatMap(([name, texts]) => texts.map((text) => [name, text]))));
}
