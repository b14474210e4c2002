import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { emptySelect, sqlType } from '../../runner/base/columns.ts';
import { type Dialect, quoteName, quoteText } from '../../runner/base/sql.ts';
import { declaredType, sourceColumns, type SourceTable } from '../../runner/sources/declare/spec.ts';

/** How a peer reads a source. `columns` holds the SQL of each one that is not read under its own name. */
interface Reading {
  readonly from: string;
  readonly file: string;
  readonly row: string;
  readonly columns?: Readonly<Record<string, string>>;
}

const HOURLY = ['time', 'temperature_2m', 'precipitation', 'windspeed_10m'];
const DUCKDB_FILE = 'parse_filename(filename)';

/** Real months differ in their columns, and one of them is a CSV file. */
function duckTrips(files: string): Reading {
  const csv = files.replace(/parquet$/, 'csv');
  const parts = [
    `from read_parquet(${quoteText(files)}, filename = true, file_row_number = true, union_by_name = true)`,
    ...(exist(csv)
      ? [`select *, row_number() over () - 1 as file_row_number from read_csv(${quoteText(csv)}, filename = true)`]
      : []),
    // Generated months are from before these columns.
    'select null as cbd_congestion_fee, null as request_source where false',
  ];
  return { from: `(${parts.join(' union all by name ')})`, file: DUCKDB_FILE, row: 'file_row_number + 1' };
}

const READINGS: Record<Dialect, Record<string, (files: string) => Reading>> = {
  duckdb: {
    yellow: duckTrips,
    green: duckTrips,
    zones: (files) => ({
      from: `read_csv(${quoteText(files)}, filename = true)`,
      file: DUCKDB_FILE,
      row: 'row_number() over ()',
    }),
    hourly: (files) => ({
      from: `(select filename, utc_offset_seconds, hourly_units, generate_subscripts(hourly.time, 1) as pos,
        ${HOURLY.map((name) => `unnest(hourly.${name}) as "${name}"`).join(', ')}
        from read_json(${quoteText(files)}, filename = true))`,
      file: DUCKDB_FILE,
      row: 'pos',
    }),
  },
  spark: {
    yellow: (files) => ({
      from: `parquet.${quoteName(files, 'spark')}`,
      file: '_metadata.file_name',
      row: '_metadata.row_index + 1',
      columns: { cbd_congestion_fee: 'null', request_source: 'null' },
    }),
    zones: (files) => ({
      from: `(select *, _metadata.file_name from csv.${quoteName(files, 'spark')} where _c0 <> 'LocationID')`,
      file: 'file_name',
      row: 'monotonically_increasing_id()',
      columns: { LocationID: '_c0', Borough: '_c1', Zone: '_c2', service_zone: '_c3' },
    }),
    hourly: (files) => ({
      from: `(select *, _metadata.file_name, posexplode(hourly.time) from json.${quoteName(files, 'spark')})`,
      file: 'file_name',
      row: 'pos + 1',
      columns: Object.fromEntries(HOURLY.map((name) => [name, `hourly.${name}[pos]`])),
    }),
  },
};

const FILES: Record<string, string> = {
  yellow: 'yellow*.parquet',
  green: 'green*.parquet',
  zones: 'taxi_zone*.csv',
  hourly: 'weather*.json',
};

/** Whether any file fits a path with one `*` in its name. */
function exist(pattern: string): boolean {
  const [start, end] = basename(pattern).split('*');
  return readdirSync(dirname(pattern)).some((name) => name.startsWith(start) && name.endsWith(end));
}

export function hasFiles(table: SourceTable, raw: string): boolean {
  return table.name in FILES && exist(join(raw, FILES[table.name]));
}

/** A plain query over a source's files, with the columns and types that we declare for it. */
export function sourceQuery(table: SourceTable, raw: string, dialect: Dialect): string {
  if (!hasFiles(table, raw)) return emptySelect(sourceColumns(table), dialect);

  const { from, file, row, columns } = READINGS[dialect][table.name](join(raw, FILES[table.name]));
  const own: Record<string, string> = columns ?? {};
  // A name such as yellow_tripdata_2024-01.parquet.
  const period = `split_part(${file}, '_', 3)`;
  const fromName = { year: `substr(${period}, 1, 4)`, month: `substr(${period}, 6, 2)` };
  const list = table.columns.map(({ name, data_type: type, from_name: part, json_path: path }) => {
    const value = part ? fromName[part] : (own[name] ?? path ?? quoteName(name, dialect));
    return `cast(${value} as ${sqlType(declaredType(type), dialect)}) as ${quoteName(name, dialect)}`;
  });
  return `select ${list.join(', ')}, ${file} as _source_file, cast(${row} as bigint) as _source_row,
    cast(now() as timestamp) as _ingested_at from ${from}`;
}
