import { type Column, emptySelect, sqlType } from '../../base/columns.ts';
import { quoteName, quoteValue } from '../../base/sql.ts';
import { byRoot, type FileSet } from '../engine.ts';
import { toHadoopPath } from './locations.ts';
import { type Options, project, type Query, sqlQuery } from './protocol.ts';

type File = FileSet['files'][number];

/** Queries whose rows together are those of a table's files, with the columns in the table's order. */
export function scanFiles(set: FileSet): Query[] {
  if (set.files.length === 0) return [sqlQuery(emptySelect(set.columns, 'spark'))];
  return [...byRoot(set)].flatMap(([root, files]) => scanFolder({ ...set, root, files }));
}

function scanFolder({ columns, partitionBy, root, files, rowNumber }: FileSet): Query[] {
  const locate = (file: File): string => `${root}/${file.path}`;

  // Values read from folder names let Spark skip files. Where it would misread a name, the value is spelled out.
  const named = files.filter((file) => partitionBy.length > 0 && foldersTellPartition(file, partitionBy));
  const others = new Map<string, File[]>();
  for (const file of files.filter((one) => partitionBy.length === 0 || !foldersTellPartition(one, partitionBy))) {
    const key = JSON.stringify(partitionBy.map((name) => file.partition[name]));
    others
      .set(key, others.get(key) ?? [])
      .get(key)
      ?.push(file);
  }

  const stored = columns.filter((column) => !partitionBy.includes(column.name));
  const queries = [...others.values()].map((group) => {
    const list = columns.map(({ name, type }) => {
      if (!partitionBy.includes(name)) return quoteName(name, 'spark');
      const value = quoteValue(group[0]?.partition[name], 'spark');
      return `cast(${value} as ${sqlType(type, 'spark')}) as ${quoteName(name, 'spark')}`;
    });
    if (rowNumber !== undefined) list.push(`_metadata.row_index + 1 as ${quoteName(rowNumber, 'spark')}`);
    return project(readParquet(group.map(locate), stored, { recursiveFileLookup: 'true' }), list);
  });
  if (named.length === 0) return queries;
  const names = columns.map((column) => quoteName(column.name, 'spark'));
  return [project(readParquet(named.map(locate), columns, { basePath: toHadoopPath(root) }), names), ...queries];
}

/** Reads exactly these files or folders. Giving the columns spares Spark a job to find them. */
export function readParquet(locations: readonly string[], columns: readonly Column[], options: Options = {}): Query {
  const schema = columns.map(({ name, type }) => `${quoteName(name, 'spark')} ${sqlType(type, 'spark')}`).join(', ');
  // A cluster's own defaults must not make a damaged or missing file count as empty.
  const strict = { ignoreCorruptFiles: 'false', ignoreMissingFiles: 'false' };
  // Spark expands globs in every path.
  const paths = locations.map((location) => toHadoopPath(location).replace(/[{}[\]*?\\]/g, '\\$&'));
  return { read: { dataSource: { format: 'parquet', schema, options: { ...strict, ...options }, paths } } };
}

/** Spark takes each `%XX` for one character, not for a byte of UTF-8, and has no folder name for the empty text. */
function foldersTellPartition({ path, partition }: File, partitionBy: readonly string[]): boolean {
  const folders = path.split('/').slice(0, -1);
  const asSparkReads = (folder: string): string =>
    folder.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return (
    folders.length === partitionBy.length &&
    partitionBy.every((name, i) => {
      const value = partition[name] ?? null;
      if (value === '' || value === HIVE_NULL) return false;
      return asSparkReads(folders[i] ?? '') === `${name}=${value ?? HIVE_NULL}`;
    })
  );
}

const HIVE_NULL = '__HIVE_DEFAULT_PARTITION__';
