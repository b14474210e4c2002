import * as v from 'valibot';
import { mapping } from '../../base/schema.ts';

const COLORS = ['blue', 'teal', 'orange', 'purple', 'pink', 'green', 'brown', 'grey', 'yellow'] as const;

const fieldEntries = {
  column: v.string(),
  label: v.optional(v.string()),
  unit: v.optional(v.string()),
  decimals: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(10))),
  /** How a `line` chart draws this measure. */
  mark: v.optional(v.picklist(['line', 'area', 'bar'])),
  /** How a map or a heatmap spreads this measure over its colours. */
  scale: v.optional(v.picklist(['linear', 'log'])),
  /** The colours of some of its values. */
  colors: v.optional(v.record(v.string(), v.picklist(COLORS))),
};
export type Field = v.InferOutput<v.ObjectSchema<typeof fieldEntries, undefined>>;

/** A column of the query, by its name alone or with how to show it. */
const field = v.pipe(
  v.union([v.string(), mapping(fieldEntries)]),
  v.transform((value): Field => (typeof value === 'string' ? { column: value } : value)),
);

const fields = v.pipe(
  v.lazy((input) => (Array.isArray(input) ? v.pipe(v.array(field), v.nonEmpty('expected a column')) : field)),
  v.transform((value): Field[] => (Array.isArray(value) ? value : [value])),
);

const chartOf = <const Type extends string, const Entries extends v.ObjectEntries>(type: Type, encodings: Entries) =>
  mapping({
    type: v.literal(type),
    title: v.string(),
    description: v.optional(v.string(), ''),
    width: v.optional(v.picklist(['full', 'half']), 'full'),
    /** `double` stands beside two charts. */
    height: v.optional(v.picklist(['single', 'double'])),
    /** Markdown to show when its query gives no rows, with no filter set. */
    empty: v.optional(v.string()),
    sql: v.string(),
    ...encodings,
  });

const details = {
  color: v.optional(field),
  tooltip: v.optional(fields),
  /** The filters that a click sets, each with the column that has its value. */
  click: v.optional(v.record(v.string(), v.string())),
};

const shapes = mapping({ sql: v.string(), /** Markdown on how to get them. */ missing: v.optional(v.string()) });

const CHARTS = {
  figures: chartOf('figures', { values: fields }),
  line: chartOf('line', { x: field, y: fields, ...details }),
  bar: chartOf('bar', { x: fields, y: field, ...details }),
  heatmap: chartOf('heatmap', { x: field, y: field, ...details, color: field }),
  scatter: chartOf('scatter', { x: field, y: field, size: v.optional(field), ...details }),
  map: chartOf('map', { shapes, key: field, ...details, color: field }),
};
type ChartType = keyof typeof CHARTS;
export type Chart = v.InferOutput<(typeof CHARTS)[ChartType]>;

const types = Object.keys(CHARTS) as ChartType[];
const typed = v.looseObject({ type: v.picklist(types) });

/** Its type decides which keys a chart takes. One with no known type is told only that. */
export const chartSchema = v.lazy((input) => (v.is(typed, input) ? CHARTS[input.type] : typed)) as v.GenericSchema<
  unknown,
  Chart
>;

const filter = mapping({
  name: v.pipe(v.string(), v.regex(/^[a-z][a-z\d_]*$/, 'expected lower-case letters, digits and underscores')),
  type: v.picklist(['select', 'multiselect', 'date_range', 'month_range']),
  label: v.optional(v.string()),
  /** Gives its values. */
  sql: v.string(),
  /** What `{{filters}}` compares them with, as SQL. By default the column of the filter's name. */
  column: v.optional(v.string()),
});
export type Filter = v.InferOutput<typeof filter>;

export function isRange({ type }: Pick<Filter, 'type'>): boolean {
  return type === 'date_range' || type === 'month_range';
}

/** The `$names` under which a query has a filter's values. */
export function parametersOf(each: Filter): string[] {
  return isRange(each) ? [`${each.name}_from`, `${each.name}_to`] : [each.name];
}

const dashboardOf = <Charts extends v.GenericSchema>(chart: Charts) =>
  mapping({
    name: v.string(),
    title: v.optional(v.string()),
    description: v.nullish(v.string(), ''),
    /** The seconds that each of its queries may take. */
    timeout: v.optional(v.pipe(v.number(), v.gtValue(0), v.maxValue(86_400))),
    filters: v.nullish(v.array(filter), []),
    charts: v.array(chart),
  });

export const dashboardSchema = dashboardOf(chartSchema);

/** All but the charts, which the site checks one by one. */
export const dashboardFrameSchema = dashboardOf(v.unknown());
