import { Failure, type Problem, UsageError } from '../base/errors.ts';
import { shortestFloat } from '../base/exact-number.ts';
import { formatCount } from '../base/format.ts';
import { codeIn } from '../base/lexer.ts';
import { didYouMean } from '../base/suggest.ts';
import type { Helper } from '../compile/helpers.ts';
import type { Parameters } from '../engine/duckdb/session.ts';
import { type Filter, isRange, parametersOf } from '../project/schemas/dashboard.ts';
import { isDay } from './days.ts';
import type { FilterOption } from './dashboard-data.ts';
import type { Answer } from './queries.ts';

export const MOST_OPTIONS = 20_000;

/** A filter whose query has run. */
export interface ReadyFilter extends Filter {
  readonly options: readonly FilterOption[];
  /** DuckDB's name for the type of its values. Absent where its query gave no answer, and it cannot be set. */
  readonly valueType?: string;
}

/** Whether a text is how DuckDB spells some value of a type. */
export type TypeCheck = (text: string, type: string) => Promise<boolean>;

/** The query's first column has the values, and a second one their labels. Null is no option. */
export function withOptions(filter: Filter, { types, rows }: Answer): ReadyFilter {
  const [type] = types;
  if (type === undefined) return { ...filter, options: [] };
  if (rows.length > MOST_OPTIONS) {
    const message = `the query gives more rows than the ${formatCount(MOST_OPTIONS)} that a filter can offer`;
    throw new Failure({ message, hint: 'Select each value once.' });
  }
  if (isRange(filter) ? !/^(DATE|TIMESTAMP[\w ]*)$/.test(type) : /^(STRUCT|MAP|UNION|BLOB)|\]$/.test(type)) {
    const wanted = isRange(filter) ? 'dates' : 'plain values';
    throw new Failure({ message: `a ${filter.type} filter needs ${wanted} in its first column, which is ${type}` });
  }
  const labels = new Map<string, string>();
  for (const row of rows) {
    const [value = null] = row;
    const [own, label] = row.map((cell, i) =>
      types[i] === 'FLOAT' && typeof cell === 'number' ? shortestFloat(cell) : cell,
    );
    if (value !== null && !labels.has(String(value))) labels.set(String(value), String(label ?? own));
  }
  if (!isRange(filter)) {
    const options = [...labels].map(([value, label]) => ({ value, label }));
    return { ...filter, options, valueType: type.startsWith('ENUM') ? 'VARCHAR' : type };
  }
  const days = [...labels.keys()].map((text) => text.slice(0, 10)).filter(isDay);
  const steps = [...new Set(filter.type === 'month_range' ? days.map((day) => day.slice(0, 7)) : days)].sort();
  const shown = steps.filter((_, i) => filter.type === 'month_range' || i === 0 || i === steps.length - 1);
  return { ...filter, options: shown.map((value) => ({ value, label: value })), valueType: 'DATE' };
}

/**
 * `{{filters}}`: a condition with a parameter for each value, so the SQL is the same whatever a request holds.
 * `inForce` gives none for a query that takes no filters.
 */
export function filtersHelper(inForce: () => readonly ReadyFilter[] | undefined, mayCollate: boolean): Helper {
  return {
    takes: [0, Infinity, '{{filters}}'],
    run: (values, { named, fail }) => {
      const filters = inForce();
      if (!filters) return fail("only a chart's own `sql` can use {{filters}}");
      const names = filters.map(({ name }) => name);
      const only = values.map(String);
      const unknown = [...only, ...Object.keys(named)].find((name) => !names.includes(name));
      if (unknown !== undefined) return fail(`no filter named "${unknown}"`, didYouMean(unknown, names));
      const conditions = filters.flatMap((filter) => {
        const isNamed = Object.hasOwn(named, filter.name);
        const column = isNamed ? named[filter.name] : only.length === 0 || only.includes(filter.name);
        if (column === false || filter.valueType === undefined) return [];
        return conditionsOf(
          filter,
          typeof column === 'string' ? column : (filter.column ?? `"${filter.name}"`),
          mayCollate,
        );
      });
      return conditions.length === 0 ? 'true' : `(${conditions.join('\n    and ')})`;
    },
  };
}

function conditionsOf(filter: ReadyFilter, expression: string, mayCollate: boolean): string[] {
  const column = /^[\w."]+$/.test(expression) ? expression : `(${expression})`;
  const [first, last] = parametersOf(filter).map((name) => `$${name}`);
  const ifSet = (parameter: string | undefined, test: string): string => `(${parameter} is null or ${test})`;
  if (filter.type === 'select') return [ifSet(first, `${column} = ${first}::${filter.valueType}`)];
  if (filter.type === 'multiselect') {
    const list = `${first}::${filter.valueType}[]`;
    // `list_contains` is several times as fast, but it ignores a collation.
    const isExact = mayCollate && filter.valueType === 'VARCHAR';
    return [ifSet(first, isExact ? `${column} in (select unnest(${list}))` : `list_contains(${list}, ${column})`)];
  }
  // The column may hold times, and all of the last day belongs to the range.
  return [ifSet(first, `${column} >= ${first}::DATE`), ifSet(last, `${column} < ${last}::DATE + 1`)];
}

/** DuckDB's message names a function that the user never wrote. */
export function explainMismatch(problem: Problem): Problem {
  if (!/deduce template type.*list_contains/s.test(problem.message)) return problem;
  const hint = "A multiselect filter's values need the type of the column that it compares. Cast them in its `sql`.";
  return { ...problem, hint };
}

/** The filters whose parameters a query names, through the helper or by hand. */
export function filtersIn(sql: string, filters: readonly ReadyFilter[]): ReadyFilter[] {
  const named = new Set(codeIn(sql).map(({ word }) => word));
  return filters.filter((filter) => parametersOf(filter).some((name) => named.has(`$${name}`)));
}

/** The value of each parameter of `filters`, from an address's query. It is null where its filter is not set. */
export async function readParameters(
  filters: readonly ReadyFilter[],
  search: URLSearchParams,
  isOfType: TypeCheck,
): Promise<Parameters> {
  const parameters = new Map<string, string | readonly string[] | null>();
  for (const filter of filters) {
    const texts = [...new Set(search.getAll(filter.name))];
    const refuse = (why: string): never => {
      throw new UsageError({ message: `the filter "${filter.name}" ${why}` });
    };
    if (texts.length > 1 && filter.type !== 'multiselect') refuse('takes one value');
    if (texts.length > 0 && filter.valueType === undefined) refuse('has no values yet');
    const { valueType = 'VARCHAR', options } = filter;
    const known = new Set(options.map(({ value }) => value));
    for (const text of isRange(filter) || valueType === 'VARCHAR' ? [] : texts) {
      // A cast alone would not do: it takes 1.5 for the integer 2.
      if (!known.has(text) && !(await isOfType(text, valueType))) refuse(`takes ${valueType} values, not "${text}"`);
    }
    const [text] = texts;
    const values =
      text === undefined
        ? []
        : isRange(filter)
          ? readRange(filter, text, refuse)
          : [filter.type === 'select' ? text : texts];
    parametersOf(filter).forEach((name, i) => parameters.set(name, values[i] ?? null));
  }
  return parameters;
}

/** The first and the last day of `from..to`. Either end may be left out. */
function readRange({ type }: Filter, text: string, refuse: (why: string) => never): (string | null)[] {
  const byMonth = type === 'month_range';
  const ends = text.split('..');
  const [from = '', to = ''] = ends.map((end) => (end && byMonth ? `${end}-01` : end));
  if (ends.length !== 2 || ![from, to].every((day) => day === '' || isDay(day)))
    refuse(`takes a range such as ${byMonth ? '2024-01..2024-03' : '2024-01-01..2024-01-31'}, not "${text}"`);
  if (from && to && from > to) refuse(`ends before it starts: ${text}`);
  const lastOfMonth = ['31', '30', '29', '28'].map((day) => to.slice(0, 8) + day).find(isDay);
  return [from || null, (byMonth ? lastOfMonth : to) || null];
}
