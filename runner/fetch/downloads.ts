import { type Problem, UsageError } from '../base/errors.ts';
import { didYouMean } from '../base/suggest.ts';
import { matcherOf } from '../sources/find/discover.ts';
import { sharersOf } from '../sources/find/shared-files.ts';
import { nameKey } from '../sources/find/names.ts';
import type { SourceTable } from '../sources/declare/spec.ts';
import { addDays, type Day, parseSpan, periodsIn, type Range, type Span } from '../base/calendar.ts';
import { fileTemplate, fill, placeholdersOf, type Endpoint, unitOf } from '../sources/declare/fetch.ts';

/** One file to get. */
export interface Download {
  readonly table: SourceTable;
  /** The other tables that the file may turn out to belong to, by its columns. */
  readonly sharers: readonly SourceTable[];
  /** Whether the fetch may succeed without it. */
  readonly optional: boolean;
  readonly endpoint: Endpoint;
  /** Relative to the raw folder. */
  readonly file: string;
  readonly period?: Span;
  /** Whether the service cannot have it yet. */
  readonly early: boolean;
  /** The columns to ask for. Undefined is all. */
  readonly columns?: readonly string[];
  /** Its address, with no token in it. */
  url(columns: readonly string[] | undefined): URL;
}

export interface FetchRequest {
  /** Asked for only if a table has a file for each period. */
  range(): Range;
  readonly today: Day;
  /** Every table of the project, and those that were selected by their own names. */
  readonly all: readonly SourceTable[];
  readonly named: readonly SourceTable[];
  /** Whether there is something else to fetch, so that no download is no error. */
  readonly mayBeNone?: boolean;
  readonly via?: string;
  readonly columns?: readonly string[];
  readonly baseUrl?: string;
}

/** Lists the files to get, or throws all that is wrong with the request. It touches no network. */
export function planDownloads(tables: readonly SourceTable[], request: FetchRequest): Download[] {
  const { via } = request;
  const offered = tables.flatMap((table) => {
    const endpoints = table.options.fetch;
    const endpoint = endpoints.find((each) => each.via === via) ?? endpoints.find((each) => each.via === undefined);
    return endpoint ? [{ table, endpoint }] : [];
  });
  const routed = offered.filter(
    ({ table, endpoint }) => endpoint.large_mb === undefined || request.named.includes(table),
  );
  const names = tables.flatMap((table) => table.options.fetch.flatMap((endpoint) => endpoint.via ?? []));
  if (via !== undefined && !names.includes(via)) {
    throw new UsageError({ message: `no selected source can be fetched via "${via}"`, hint: didYouMean(via, names) });
  }
  if (routed.length === 0 && request.mayBeNone) return [];
  const withVia = names.length > 0 ? `Try --via ${names[0]}.` : undefined;
  if (routed.length === 0 && offered.length > 0) {
    throw new UsageError({
      message: 'these files are large, and are fetched only when their source is selected by name',
      hint: `Try --select ${offered.map(({ table }) => table.id).join(' ')}`,
    });
  }
  if (routed.length === 0) {
    throw new UsageError({
      message: 'no selected source declares a download',
      hint: withVia ?? 'Add `fetch` or `database` to a table in sources.yml.',
    });
  }
  const narrowed = routed
    .filter(({ endpoint }) => placeholdersOf(endpoint).includes('columns'))
    .map(({ table }) => table);
  const problems: Problem[] = [];
  if (request.columns && narrowed.length === 0) {
    problems.push({ message: 'none of these downloads can be narrowed with --columns', hint: withVia });
  } else {
    for (const name of request.columns ?? []) {
      if (narrowed.some((table) => columnNamed(table, name))) continue;
      const known = narrowed.flatMap((table) => table.columns.map((column) => column.name));
      problems.push({ message: `--columns: no column named "${name}"`, hint: didYouMean(name, known) });
    }
  }
  const downloads = routed.flatMap(({ table, endpoint }) => {
    const columns = narrowed.includes(table) && request.columns ? columnsOf(table, request.columns) : undefined;
    return downloadsOf(table, endpoint, { ...request, columns }, problems);
  });
  if (problems.length > 0) throw new UsageError([...new Map(problems.map((each) => [each.message, each])).values()]);
  return downloads;
}

function columnNamed(table: SourceTable, name: string): string | undefined {
  const read = table.columns.filter((column) => !column.from_name);
  return read.find((column) => [column.name, ...column.aliases].map(nameKey).includes(nameKey(name)))?.name;
}

/** A file without the required columns could not be loaded, so they always come along. */
function columnsOf(table: SourceTable, asked: readonly string[]): string[] {
  const names = asked.map((name) => columnNamed(table, name));
  return table.columns
    .filter(({ name, required }) => required || names.includes(name))
    .map(({ name }) => name.toLowerCase());
}

function downloadsOf(table: SourceTable, endpoint: Endpoint, request: FetchRequest, problems: Problem[]): Download[] {
  const refuse = (message: string, hint?: string): [] => {
    problems.push({ message, hint });
    return [];
  };
  const fromEnvironment = endpoint.base_url_env && process.env[endpoint.base_url_env];
  const base = request.baseUrl ?? (fromEnvironment || endpoint.base_url);
  // The value is not shown, since it may hold a password.
  if (!/^https?:\/\/[^/@?#]+(\/[^?#]*)?$/i.test(base) || !URL.canParse(base)) {
    const origin =
      request.baseUrl === undefined
        ? fromEnvironment
          ? endpoint.base_url_env
          : `"base_url" of ${table.id}`
        : '--base-url';
    return refuse(
      `${origin} is not a plain http or https address`,
      'Write it as https://host/folder, with no password or query.',
    );
  }
  const { token } = endpoint;
  if (token?.required && !process.env[token.env])
    return refuse(`${table.id} needs a token in the environment variable ${token.env}`);

  const sharers = sharersOf(table, request.all);
  const optional = endpoint.optional === true && !request.named.includes(table);
  const newest = addDays(request.today, -(endpoint.lag_days ?? 0));
  const unit = unitOf(endpoint);
  const range = unit && request.range();
  const start = parseSpan(endpoint.starts ?? '')?.first ?? '';
  if (range && range.last < start) return [];
  const periods = range ? periodsIn(range, unit).filter(({ last }) => last >= start) : [undefined];
  return periods.flatMap((period): Download[] => {
    const values = period ? dateValues(period, endpoint.lag_days === undefined ? undefined : newest) : {};
    for (const [name, years] of Object.entries(endpoint.by_year)) {
      const [year = '', known] = [values.year, Object.keys(years)];
      const value = years[year];
      if (value === undefined && range?.open && known.every((each) => each < year)) return [];
      if (value === undefined)
        return refuse(
          `${table.id} has no ${name} for ${year}`,
          `\`by_year\` in ${table.place.file} lists ${known.join(', ')}.`,
        );
      values[name] = value;
    }
    const file = fill(fileTemplate(endpoint), values);
    if (matcherOf(table)(file) < 0) {
      return refuse(
        `${table.id} would not load its download "${fileTemplate(endpoint)}"`,
        'Make `save_as` fit `files.match`.',
      );
    }
    const url = (columns: readonly string[] | undefined): URL => {
      const all = { ...values, columns: columns?.join(',') ?? '*' };
      const address = new URL(
        `${base.replace(/\/+$/, '')}/${fill(endpoint.path, all, encodeURIComponent).replace(/^\/+/, '')}`,
      );
      for (const [name, template] of Object.entries(endpoint.query))
        address.searchParams.set(name, fill(template, all));
      return address;
    };
    const unfinished =
      endpoint.published_within_days !== undefined && period !== undefined && period.last >= request.today;
    const early = unfinished || (period !== undefined && period.first > newest);
    return [{ table, sharers, optional, endpoint, file, period, early, columns: request.columns, url }];
  });
}

function dateValues({ first, last }: Span, newest?: Day): Record<string, string> {
  const upTo = (day: Day): Day => (newest !== undefined && day > newest ? newest : day);
  const [year = '', month = '', day = ''] = first.split('-');
  return { year, month, day, first_day: first, last_day: upTo(last), next_day: upTo(addDays(last, 1)) };
}
