import * as v from 'valibot';
import { type Column, typeName } from '../../base/columns.ts';
import type { Place } from '../../base/errors.ts';
import { mapping, textList } from '../../base/schema.ts';
import { databaseSchema } from './database.ts';
import { fetchSettingsSchema, endpointSchema } from './fetch.ts';
import { parseNativeType } from './native-types.ts';
import { parseType, TYPE_HINT } from './types.ts';

function dataType(parse: (declared: string) => unknown): v.GenericSchema<string> {
  return v.pipe(
    v.string(),
    v.check(
      (declared) => parse(declared) !== undefined,
      (issue) => `${issue.received} is no type that a file can be read as. ${TYPE_HINT}`,
    ),
  );
}

function namePattern(...parts: string[]): v.GenericSchema<string> {
  const holdsJustThose = (pattern: string): boolean =>
    String(pattern.match(/\{[^}]*\}/g)?.sort()) === String(parts.toSorted());
  return v.pipe(v.string(), v.check(holdsJustThose, `expected a name with ${parts.join(', ')} in it, once each`));
}

function isEncoding(label: string): boolean {
  try {
    return new TextDecoder(label).encoding !== '';
  } catch {
    return false;
  }
}

const HEADER_LINE = "expected the header's line, from 1, or 0 for a file with none";

/** What a file cannot always say about itself. */
const conventionEntries = {
  delimiter: v.optional(v.pipe(v.string(), v.regex(/^[\t !#-~]$/, 'expected one character, such as ";" or "\\t"'))),
  encoding: v.optional(v.pipe(v.string(), v.check(isEncoding, 'expected an encoding, such as windows-1250'))),
  decimal_mark: v.optional(v.picklist(['.', ','])),
  date_order: v.optional(v.picklist(['mdy', 'dmy'])),
  // Checked when it is first needed, since loading the list of zones would slow every command.
  timezone: v.optional(v.string()),
  null_values: v.optional(textList),
  offsets: v.optional(v.picklist(['convert', 'ignore'])),
  trim: v.optional(v.boolean()),
  escape: v.optional(v.picklist(['"', '\\'])),
  keep_empty_text: v.optional(v.boolean()),
  header_line: v.optional(v.pipe(v.number(), v.integer(HEADER_LINE), v.minValue(0, HEADER_LINE))),
  repeated_header: v.optional(v.picklist(['skip', 'keep'])),
  total_line: v.optional(v.picklist(['skip', 'keep'])),
};

const onDrift = v.optional(v.picklist(['warn', 'error', 'ignore']));

/** What to do about a file that can be read, and is not like those that the declaration was made for. */
const driftEntries = {
  on_new_column: onDrift,
  on_lost_spelling: onDrift,
  on_other_currency: onDrift,
  on_no_rows: onDrift,
};

export type DriftKey = keyof typeof driftEntries;
export const DRIFT_KEYS = Object.keys(driftEntries) as DriftKey[];

/** The keys of a source's column that say how to read it. The project adds descriptions and tests. */
export const sourceColumnEntries = {
  name: v.string(),
  data_type: dataType((declared) => parseNativeType('', declared)),
  aliases: v.optional(textList, []),
  required: v.optional(v.boolean(), false),
  null_values: v.optional(textList),
  /** Takes the value from the file's name, by `files.monthly`. */
  from_name: v.optional(v.picklist(['year', 'month'])),
  /** Takes the value from the first of these dotted paths that is there: in the document around `json_rows`, or else in the row. */
  json_path: v.optional(textList),
};

/** The keys of a source's table that say where its files are and how to read them. */
export const sourceTableEntries = {
  files: mapping({
    /** In order of preference, for a month that is there in two formats. */
    match: textList,
    /** Where a loader delivers them, from the project's folder, if that is not the raw folder. */
    folder: v.optional(v.pipe(v.string(), v.regex(/^(?!\w{2,}:\/\/)./, 'expected a folder on this machine'))),
    /** With `drop`, the rows of a file that is gone go with it, and the run does not stop. */
    if_gone: v.optional(v.picklist(['error', 'drop'])),
    monthly: v.optional(namePattern('{year}', '{month}')),
    daily: v.optional(namePattern('{year}', '{month}', '{day}')),
    if_none: v.optional(v.picklist(['error', 'warn', 'ignore']), 'error'),
    hint: v.optional(v.string()),
    /** Another table of the source that matches the same names. A file's columns decide between the two. */
    shared_with: v.optional(v.string()),
    /** Tables of the source without whose files its own are refused. */
    needs: v.optional(textList),
    /** Makes the warehouse the record of the rows: of each file's latest content, or of all its contents. */
    keep: v.optional(v.picklist(['latest', 'all'])),
    /** A Parquet file, from the project's folder, with the rows that a kept source starts from. */
    initial_history: v.optional(v.string()),
  }),
  read: v.optional(
    mapping({
      ...conventionEntries,
      ...driftEntries,
      /** The files' columns that are undeclared on purpose. */
      left_out: v.optional(textList),
      json_rows: v.optional(v.string()),
      utc_offset_column: v.optional(v.string()),
      provenance: v.optional(v.boolean()),
      projection: v.optional(v.string()),
      /** Of a DuckDB database, as `schema.table`, or of a SQLite database. */
      table: v.optional(v.string()),
      /** Of a workbook. A name such as 2024 is a number to YAML. */
      sheet: v.optional(v.pipe(v.union([v.string(), v.number()]), v.transform(String))),
      merged_cells: v.optional(v.picklist(['fill', 'empty'])),
      /** Of a zip archive: a glob for the files to read. */
      member: v.optional(v.pipe(v.string(), v.nonEmpty('expected a name or a glob'))),
    }),
    {},
  ),
  on_bad_rows: v.optional(v.picklist(['error', 'quarantine'])),
  fetch: v.optional(v.array(endpointSchema), []),
  database: v.optional(databaseSchema),
};

/** The keys of a source that hold for its tables together. */
export const sourceEntries = {
  at_least_one_of: v.optional(v.array(v.string())),
  on_bad_rows: sourceTableEntries.on_bad_rows,
};

/** The keys of a seed's `config` that say how to read it. */
export const seedEntries = {
  column_types: v.optional(v.record(v.string(), dataType(parseType))),
  ...conventionEntries,
};

/** The keys of `project.yml` that are about sources. */
export const projectEntries = { fetch: v.optional(fetchSettingsSchema, {}) };

type Parsed<Entries extends v.ObjectEntries> = v.InferOutput<v.ObjectSchema<Entries, undefined>>;
export type SourceColumn = Parsed<typeof sourceColumnEntries> & { readonly place: Place };
export type SeedOptions = Parsed<typeof seedEntries>;
export type ReadOptions = Parsed<typeof sourceTableEntries>['read'];

export interface SourceTable {
  /** `<source>.<table>`. */
  readonly id: string;
  readonly source: string;
  readonly name: string;
  readonly place: Place;
  readonly group: Parsed<typeof sourceEntries>;
  readonly options: Parsed<typeof sourceTableEntries>;
  readonly columns: readonly SourceColumn[];
}

export const SOURCE_FILE = '_source_file';
export const SOURCE_ROW = '_source_row';
export const INGESTED_AT = '_ingested_at';

/** What a source has after its declared columns. */
export const PROVENANCE_COLUMNS: readonly Column[] = [
  { name: SOURCE_FILE, type: 'string' },
  { name: SOURCE_ROW, type: 'long' },
  { name: INGESTED_AT, type: 'timestamp_ntz' },
];

/** The Delta type of a declaration that has passed validation or, for one that no text is read as, DuckDB's. */
export function declaredType(declared: string): string {
  return parseType(declared) ?? typeName(declaredColumn('', declared));
}

export function declaredColumn(name: string, declared: string): Column {
  const column = parseNativeType(name, declared);
  if (column === undefined) throw new Error(`the type "${declared}" was not validated`);
  return column;
}

export function provenanceColumns(table: SourceTable): readonly Column[] {
  return table.options.read.provenance === false ? [] : PROVENANCE_COLUMNS;
}

export function sourceColumns(table: SourceTable): Column[] {
  return [...table.columns.map(({ name, data_type }) => declaredColumn(name, data_type)), ...provenanceColumns(table)];
}

export function quarantines(table: SourceTable): boolean {
  return (table.options.on_bad_rows ?? table.group.on_bad_rows) === 'quarantine';
}
