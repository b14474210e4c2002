import type { Problem } from '../../base/errors.ts';
import { memoized } from '../../base/promises.ts';
import { foldedName } from '../find/names.ts';
import { checkDatabase } from './database.ts';
import { checkEndpoints } from './fetch.ts';
import { jsonShapeOf } from './json-shapes.ts';
import { parseNativeType } from './native-types.ts';
import { declaredType, provenanceColumns, type ReadOptions, type SourceColumn, type SourceTable } from './spec.ts';
import { parseType, TYPE_HINT } from './types.ts';

function mayHoldAnyType(match: readonly string[], read: ReadOptions): boolean {
  return read.table !== undefined || match.some((pattern) => /(parquet|\.zip|\*)$/i.test(pattern));
}

/** Whether files that fit these globs can have a column of this type. */
export function mayHold(declared: string, match: readonly string[], read: ReadOptions): boolean {
  if (parseType(declared) !== undefined || mayHoldAnyType(match, read)) return true;
  const column = parseNativeType('', declared);
  return column !== undefined && jsonShapeOf(column) !== undefined && match.some((glob) => /json|\*\.gz$/i.test(glob));
}

/** What is wrong with a table's declaration beyond its shape. */
export function checkSourceTable(table: SourceTable): Problem[] {
  const problems: Problem[] = checkEndpoints(table.options.fetch).map((fault) => ({ ...fault, place: table.place }));
  const owners = new Map<string, SourceColumn>();
  for (const column of table.columns) {
    const refuse = (message: string): unknown => problems.push({ message, place: column.place });
    if (provenanceColumns(table).some(({ name }) => name === column.name.toLowerCase())) {
      refuse(`column "${column.name}" is added to every source, and cannot be declared`);
    }
    if (table.columns.find(({ name }) => foldedName(name) === foldedName(column.name)) !== column) {
      refuse(`column "${column.name}" is declared twice`);
      continue;
    }
    const paths = table.options.read.json_rows === undefined ? column.json_path : undefined;
    for (const name of [...(paths ?? [column.name]), ...column.aliases]) {
      const owner = memoized(owners, name, () => column);
      if (owner !== column) refuse(`"${name}" also matches the column "${owner.name}"`);
    }
    if (
      !mayHold(
        column.data_type,
        column.from_name ? [] : table.options.files.match,
        column.from_name ? {} : table.options.read,
      )
    ) {
      const message = `"${column.data_type}" is no type that a file can be read as, unless it is Parquet or a database`;
      problems.push({
        message,
        place: column.place,
        hint: `${TYPE_HINT} JSON also gives structs, lists and maps of those.`,
      });
    }
    if (column.from_name && !table.options.files.monthly) refuse('"from_name" needs a pattern in "files.monthly"');
  }
  problems.push(...checkOrigin(table).map((message) => ({ message, place: table.place })));
  const offsetColumn = table.options.read.utc_offset_column;
  if (
    offsetColumn !== undefined &&
    table.columns.length > 0 &&
    !table.columns.some(({ name }) => name === offsetColumn)
  ) {
    problems.push({ message: `"utc_offset_column" names "${offsetColumn}", which is no column`, place: table.place });
  }
  if (table.columns.every((column) => column.from_name)) {
    const { files, database } = table.options;
    const globs = files.match.map((pattern) => `'${pattern}'`).join(' ') || 'GLOB';
    const what = database ? `${database.table ?? 'QUERY'} --database ${database.name}` : globs;
    problems.push({
      message: `source ${table.id} declares no column to read from its files`,
      place: table.place,
      hint: `Each needs a name and a \`data_type\`. \`taxi source add ${what} --name ${table.id}\` finds them.`,
    });
  }
  return problems;
}

function checkOrigin({ options: { files, read, database, fetch }, columns }: SourceTable): string[] {
  const typeOf = (name: string): string | undefined =>
    columns.flatMap((column) => (column.name === name ? declaredType(column.data_type) : []))[0];
  return [
    files.keep && read.provenance === false && '"files.keep" needs the columns that "provenance: false" leaves out',
    !files.keep && files.initial_history !== undefined && '"files.initial_history" needs "files.keep"',
    files.keep && files.if_gone && '"files.keep" keeps the rows of a file that is gone, so "if_gone" has no use',
    files.folder !== undefined &&
      (database || fetch.length > 0 || files.shared_with !== undefined) &&
      '"files.folder" does not go with "fetch", "database" or "shared_with", whose files are in the raw folder',
    database && fetch.length > 0 && 'a table has a "database" or a "fetch", not both',
    ...(database && columns.length > 0 ? checkDatabase(database, typeOf) : []),
  ].filter((fault) => typeof fault === 'string');
}
