import * as v from 'valibot';
import { mapping, positiveInteger } from '../../base/schema.ts';
import { didYouMean } from '../../base/suggest.ts';
import { LATEST, parseSpan, type Unit } from '../../base/calendar.ts';

const text = v.pipe(v.union([v.string(), v.number(), v.boolean()]), v.transform(String));
const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const DATE_FORMS = 'expected a month (2024-01), a day (2024-01-15) or a year';
const date = v.pipe(
  text,
  v.check((value) => parseSpan(value) !== undefined, DATE_FORMS),
);

/** `fetch` in `project.yml`. */
export const fetchSettingsSchema = mapping({
  from: v.optional(date),
  to: v.optional(
    v.pipe(
      text,
      v.check((value) => value === LATEST || !!parseSpan(value), `${DATE_FORMS}, or ${LATEST}`),
    ),
  ),
  concurrency: v.optional(positiveInteger, 3),
  /** How long a server may send nothing. */
  timeout_seconds: v.optional(v.pipe(v.number(), v.gtValue(0), v.maxValue(86_400)), 60),
  retries: v.optional(count, 4),
  /** The wait before the first retry. Each later one is twice as long. */
  backoff_seconds: v.optional(v.pipe(v.number(), v.minValue(0)), 1),
  /** The least wait after a 429 that names none, and the least time for which a 202 is asked again. */
  busy_seconds: v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(900)), 60),
});
export type FetchSettings = v.InferOutput<typeof fetchSettingsSchema>;

/** One way to download a table's files. */
export const endpointSchema = mapping({
  /** A route with a name is taken only with `--via`. */
  via: v.optional(v.string()),
  base_url: v.string(),
  /** An environment variable that overrides `base_url`. */
  base_url_env: v.optional(v.string()),
  path: v.string(),
  query: v.optional(v.record(v.string(), text), {}),
  save_as: v.optional(v.string()),
  /** Placeholders whose value depends on the year. */
  by_year: v.optional(v.record(v.string(), v.record(v.string(), text)), {}),
  token: v.optional(
    mapping({
      env: v.string(),
      header: v.optional(v.pipe(v.string(), v.regex(/^[\w-]+$/, "expected a header's name"))),
      param: v.optional(v.string()),
      prefix: v.optional(v.string(), ''),
      required: v.optional(v.boolean(), false),
    }),
  ),
  paging: v.optional(
    mapping({
      size: positiveInteger,
      size_param: v.string(),
      offset_param: v.optional(v.string()),
      page_param: v.optional(v.string()),
    }),
  ),
  /** The first period that the service has. */
  starts: v.optional(date),
  /** For so long after a period's end, 403 and 404 mean that it is not published yet. */
  published_within_days: v.optional(count),
  /** The service has nothing for the last so many days, and is not asked for them. */
  lag_days: v.optional(count),
  /** A file that was fetched within so long of its period's end is fetched again. */
  provisional_days: v.optional(count),
  /** The file changes under its name, so every fetch asks for a newer edition. */
  republished: v.optional(v.boolean()),
  /** Unless its table is selected by name, a failure to get it does not fail the fetch. */
  optional: v.optional(v.boolean()),
  /** About how many megabytes a file has. It is then fetched only when its table is selected by name. */
  large_mb: v.optional(positiveInteger),
});
export type Endpoint = v.InferOutput<typeof endpointSchema>;

const PLACEHOLDER = /\{(\w+)\}/g;
const DATE_PLACEHOLDERS = ['year', 'month', 'day', 'first_day', 'last_day', 'next_day'];

export function fill(
  template: string,
  values: Readonly<Record<string, string>>,
  encode = (value: string) => value,
): string {
  return template.replace(PLACEHOLDER, (all, name: string) => encode(values[name] ?? all));
}

export function placeholdersOf(endpoint: Endpoint): string[] {
  const templates = [endpoint.path, ...Object.values(endpoint.query), fileTemplate(endpoint)];
  return templates.flatMap((template) => [...template.matchAll(PLACEHOLDER)].map(([, name = '']) => name));
}

export function fileTemplate(endpoint: Endpoint): string {
  return endpoint.save_as ?? endpoint.path.replace(/\?.*/, '').replace(/.*\//, '');
}

/** What one file holds, by the finest placeholder in its name. Undefined for a single file. */
export function unitOf(endpoint: Endpoint): Unit | undefined {
  return (['day', 'month', 'year'] as const).find((unit) => fileTemplate(endpoint).includes(`{${unit}}`));
}

/** What is wrong with a table's routes beyond their shape. */
export function checkEndpoints(endpoints: readonly Endpoint[]): { message: string; hint?: string }[] {
  return endpoints.flatMap((endpoint, i) => {
    const file = fileTemplate(endpoint);
    const unit = unitOf(endpoint);
    const dated = [...DATE_PLACEHOLDERS, ...Object.keys(endpoint.by_year)];
    const used = placeholdersOf(endpoint);
    const unknown = used.find((name) => name !== 'columns' && !dated.includes(name));
    const [needed, finer] = {
      day: [['year', 'month'], []],
      month: [['year'], ['day']],
      year: [[], ['month', 'day']],
      none: [[], dated],
    }[unit ?? 'none'];
    const { token, paging } = endpoint;
    const faults = [
      endpoints.findIndex(({ via }) => via === endpoint.via) < i &&
        `two entries have ${endpoint.via ? `"via: ${endpoint.via}"` : 'no "via"'}`,
      unknown !== undefined && `{${unknown}} is no placeholder`,
      (needed?.some((part) => !file.includes(`{${part}}`)) || finer?.some((part) => used.includes(part))) &&
        `different downloads would all be saved as "${file}"; put {year}, {month} or {day} in "save_as"`,
      /^$|(^|\/)[./]|[\\:]|\/$/.test(file) && `"${file}" is no name for a file in the raw folder; set "save_as"`,
      token && !token.header === !token.param && '"token" needs one of "header" and "param"',
      paging && !paging.offset_param === !paging.page_param && '"paging" needs one of "offset_param" and "page_param"',
      paging && !/\.json$/i.test(file) && '"paging" is for JSON, so "save_as" must end in .json',
    ];
    return faults
      .filter((fault) => typeof fault === 'string')
      .map((fault) => ({ message: `"fetch": ${fault}`, hint: unknown && didYouMean(unknown, [...dated, 'columns']) }));
  });
}
