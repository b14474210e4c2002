import type { Problem } from '../base/errors.ts';
import { formatCount } from '../base/format.ts';
import { didYouMean } from '../base/suggest.ts';
import type { Chart, Field, Filter } from '../project/schemas/dashboard.ts';
import type { Answer } from './queries.ts';

/** More marks than this cannot be told apart, and would stall a browser. */
export const MOST_ROWS = 20_000;
export const TIME = /^(DATE|TIMESTAMP[\w ]*)$/;
const NUMERIC = /^(U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER|FLOAT|DOUBLE|DECIMAL\(.*\))$/;

const ENCODINGS = ['values', 'key', 'x', 'y', 'size', 'color', 'tooltip'] as const;
type Encoded = Partial<Record<(typeof ENCODINGS)[number], Field | Field[]>>;

/** The encodings that each type of chart puts on a scale, and so needs as numbers. */
const MEASURES: Readonly<Record<Chart['type'], readonly string[]>> = {
  figures: [],
  line: ['x', 'y'],
  bar: ['x'],
  heatmap: [],
  scatter: ['x', 'y', 'size'],
  map: [],
};

/** What keeps a query's answer from being drawn as its chart says. */
export function checkAnswer(
  chart: Chart,
  { columns, types, rows }: Answer,
  filters: readonly Filter[],
  placeOf: (key: string) => Problem['place'],
): Problem[] {
  const problems: Problem[] = [];
  const typeOf = (column: string, key: string): string | undefined => {
    const hint = (): string | undefined => didYouMean(column, columns);
    if (columns.includes(column)) return types[columns.indexOf(column)];
    return void problems.push({ message: `the query has no column "${column}"`, place: placeOf(key), hint: hint() });
  };
  for (const key of ENCODINGS) {
    for (const { column } of [(chart as Encoded)[key] ?? []].flat()) {
      const type = typeOf(column, key);
      if (type === undefined || !MEASURES[chart.type].includes(key) || NUMERIC.test(type)) continue;
      const takesTime = chart.type === 'line' && key === 'x';
      const message = `"${key}" of a ${chart.type} chart needs a number${takesTime ? ' or a date' : ''}, and "${column}" is ${type}`;
      if (!takesTime || !TIME.test(type)) problems.push({ message, place: placeOf(key) });
    }
  }
  const names = filters.map(({ name }) => name);
  for (const [name, column] of Object.entries(('click' in chart && chart.click) || {})) {
    typeOf(column, 'click');
    if (!names.includes(name))
      problems.push({ message: `no filter named "${name}"`, place: placeOf('click'), hint: didYouMean(name, names) });
  }
  const most = chart.type === 'figures' ? 1 : MOST_ROWS;
  if (rows.length > most) {
    const message = `the query gives more rows than the ${formatCount(most)} that this chart can show`;
    problems.push({ message, place: placeOf('sql'), hint: 'Aggregate them, or add a LIMIT.' });
  }
  const keys = chart.type === 'map' ? [chart.key] : chart.type === 'heatmap' ? [chart.x, chart.y] : [];
  if (keys.length > 0 && problems.length === 0) {
    // A shape or a cell has one colour, so one of two rows would go unseen.
    const keyOf = (row: Answer['rows'][number]) => keys.map(({ column }) => row[columns.indexOf(column)]);
    const seen = new Set<string>();
    const again = rows.map(keyOf).find((key) => seen.size === seen.add(JSON.stringify(key)).size);
    const [what, key] = chart.type === 'map' ? ['shape', 'key'] : ['cell', 'x'];
    const hint = `Group it by ${keys.map(({ column }) => `"${column}"`).join(' and ')}.`;
    if (again !== undefined)
      problems.push({
        message: `the query gives several rows for the ${what} ${again.map(String).join(', ')}`,
        place: placeOf(key),
        hint,
      });
  }
  return problems;
}
