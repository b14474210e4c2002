import { type Column, findColumn, sqlType, unusedName } from '../../base/columns.ts';
import { quoteFilePath, quoteName, quoteText } from '../../base/sql.ts';
import { fromStored } from '../../base/stored-values.ts';
import { type Contents, labelOfTable } from '../versions/version.ts';

/**
 * A DuckDB query that gives the rows of a plain folder with their true types, whichever version lies there when it runs.
 * A column that has been added since comes last. One that it would now misread is an error, and never a rounded value.
 */
export function scanPlainFolder(folder: string, table: Contents): string {
  const { columns, partitionBy } = table;
  const prefix = unusedName('__partition_', columns);
  const nameOf = ({ name }: Column): string =>
    partitionBy.includes(name) ? `${prefix}${partitionBy.indexOf(name)}` : quoteName(name);
  const list = columns.map((column) => {
    const value = partitionBy.includes(column.name) ? nameOf(column) : unlessRetyped(column, table);
    // DuckDB would apply a filter on a column of this name to the files' paths. It moves none past a random value.
    const isMistaken = partitionBy.length > 0 && column.name.toLowerCase() === 'filename';
    return `${fromStored(isMistaken ? `(case when random() < 2 then ${value} end)` : value, column)} as ${quoteName(column.name)}`;
  });
  const select = `select ${list.join(', ')}, * exclude (${columns.map(nameOf).join(', ')})`;
  // DuckDB's own reading of folder names fails on an empty table, which has none, and takes in those above the table.
  const files = `${quoteFilePath(`${folder}/`).slice(0, -1)}**/*.parquet', hive_partitioning = false`;
  if (partitionBy.length === 0) return `${select} from read_parquet(${files})`;

  // A filter skips files only if the path has this name, and is taken apart in the innermost query.
  const path = findColumn(columns, 'filename') ? `${prefix}path` : 'filename';
  const values = columns
    .filter(({ name }) => partitionBy.includes(name))
    .map((column) => `${fromPath(path, column, table)} as ${nameOf(column)}`);
  // The file that stands in for an empty table holds the partition columns too.
  return `${select} from (select columns(${quoteText(`^${allBut([path, ...partitionBy])}`)}) from (
    select *, ${values.join(', ')} from read_parquet(${files}, filename = '${path}')))`;
}

/**
 * A pattern for any name but these, in a dialect with no look-ahead. EXCLUDE fails on a column that is absent, and
 * DuckDB 2 warns of each lambda in a file that older clients can open.
 */
function allBut(names: readonly string[]): string {
  const firsts = [...new Set(names.flatMap(([first]) => first ?? []))];
  const spell = (letter: string): string =>
    /\w/.test(letter) ? letter : `\\x{${letter.codePointAt(0)?.toString(16)}}`;
  const after = (first: string): string[] =>
    names.filter((name) => name.startsWith(first)).map((name) => name.slice(first.length));
  const ways = [
    ...(names.includes('') ? [] : ['$']),
    `[^\\x00${firsts.map(spell).join('')}]`,
    ...firsts.map((first) => spell(first) + allBut(after(first))),
  ];
  return `(?:${ways.join('|')})`;
}

/** A column that is cast on the way out must still be stored as it was. */
function unlessRetyped(column: Column, table: Contents): string {
  const name = quoteName(column.name);
  if (column.exact === undefined) return name;
  const stored = `typeof(cast(null as ${sqlType(column.type)}))`;
  return `(case when typeof(${name}) = ${stored} then ${name} else error(${outdated(column, table)}) end)`;
}

function fromPath(path: string, column: Column, table: Contents): string {
  const depth = table.partitionBy.length - table.partitionBy.indexOf(column.name) + 1;
  const folder = `string_split(replace(${path}, '\\', '/'), '/')[-${depth}]`;
  const [key, value] = [1, 2].map((part) => `split_part(${folder}, '=', ${part})`);
  const type = sqlType(column.type);
  const typed = `cast(url_decode(${value}) as ${type})`;
  // Engines spell these types in several ways.
  const isExact = /^(DOUBLE|FLOAT|TIMESTAMP)/.test(type) ? 'true' : `cast(${typed} as varchar) = url_decode(${value})`;
  // `error` would keep a filter from skipping files, and a cast that fails does not.
  const failure = `cast(cast(cast(${outdated(column, table)} || left(${path}, 0) as integer) as varchar) as ${type})`;
  return `case when url_decode(${key}) <> ${quoteText(column.name)} then ${failure}
    when ${value} = '__HIVE_DEFAULT_PARTITION__' then null when ${isExact} then ${typed} else ${failure} end`;
}

function outdated({ name }: Column, table: Contents): string {
  return quoteText(`column ${name} of ${labelOfTable(table)} has changed: run taxi catalog again`);
}
