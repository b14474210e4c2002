import { join, sep } from 'node:path';
import { type Column, emptySelect, findColumn, sqlType, unusedName } from '../../base/columns.ts';
import { groupBy } from '../../base/promises.ts';
import { quoteFilePath, quoteName, quoteText, quoteValue } from '../../base/sql.ts';
import { fromStored } from '../../base/stored-values.ts';
import { byRoot, type FileSet } from '../engine.ts';

export type Places = NonNullable<FileSet['places']>;

export function placesOf(columns: readonly Column[]): Places {
  return { file: unusedName('__file', columns), row: unusedName('__row', columns) };
}

/** Whether a column has the name of one by which DuckDB tells where a row lies. */
export function hidesPlaces({ name }: Column): boolean {
  return /^(file_row_number|rowid)$/i.test(name);
}

/** A DuckDB query over a table's files, with the columns in the table's order. */
export function scanFiles(set: FileSet): string {
  const { columns, partitionBy, root, files, places } = set;
  const roots = [...byRoot(set).keys()];
  const placed = places
    ? [
        { name: places.file, type: 'string' },
        { name: places.row, type: 'long' },
      ]
    : [];
  if (files.length === 0) return emptySelect([...columns, ...placed]);
  const read = (some: FileSet['files'], options: string, partitionValue: (column: Column) => string): string => {
    const paths = some.map((file) => quoteFilePath(join(file.root ?? root, file.path)));
    const list = columns.map((column) => {
      const name = quoteName(column.name);
      const value = fromStored(partitions.includes(column) ? partitionValue(column) : name, column);
      return value === name ? name : `${value} as ${name}`;
    });
    if (!places) return `select ${list.join(', ')} from read_parquet([${paths.join(', ')}], ${options})`;
    const path = `replace(${withoutRoot(places.file, roots)}, ${quoteText(sep)}, '/')`;
    return `select ${list.join(', ')}, ${path} as ${places.file}, file_row_number as ${places.row}
      from read_parquet([${paths.join(', ')}], ${options}, filename = ${quoteText(places.file)})`;
  };
  const partitions = columns.filter((column) => partitionBy.includes(column.name));

  // Reading values from folder names lets DuckDB skip files, but it would also read a `key=value` folder above the
  // table, and it does not decode a column's name.
  if (partitions.length > 0 && !roots.join().includes('=') && partitionBy.every((name) => /^\w+$/.test(name))) {
    const types = partitions.map(({ name, type }) => `${quoteText(name)}: ${quoteText(sqlType(type))}`);
    return read(files, `hive_partitioning = true, hive_types = {${types.join(', ')}}`, ({ name }) => quoteName(name));
  }
  if (partitions.length === 0 || !findColumn(columns, 'file_index')) {
    return read(files, 'hive_partitioning = false', ({ name, type }) => {
      const values = files.map((file) => quoteValue(file.partition[name]));
      return `cast([${values.join(', ')}] as ${sqlType(type)}[])[cast(file_index as bigint) + 1]`;
    });
  }
  // The table's own column hides DuckDB's, so each partition is read by itself.
  const groups = groupBy(files, (file) => JSON.stringify(file.partition));
  const parts = [...groups.values()].map((some) =>
    read(
      some,
      'hive_partitioning = false',
      ({ name, type }) => `cast(${quoteValue(some[0]?.partition[name])} as ${sqlType(type)})`,
    ),
  );
  // By name, because DuckDB nests a long chain of plain unions too deeply.
  return parts.join(' union all by name ');
}

/** SQL for the part of a file's path that lies below one of these folders. */
function withoutRoot(path: string, [root = '', ...others]: readonly string[]): string {
  const [start, rest] = [join(root, sep), `${path}[${[...join(root, sep)].length + 1}:]`];
  return others.length === 0
    ? rest
    : `if(starts_with(${path}, ${quoteText(start)}), ${rest}, ${withoutRoot(path, others)})`;
}
