import { isMapping } from './folder-config.ts';

// A source that is refused still gets its tables' names, so that the models which read them give no second error.

/** A source's entry in which a table that types no column has none, so that one error says how to get them. */
export function withoutUntypedColumns(source: unknown): unknown {
  if (!isMapping(source) || !Array.isArray(source.tables)) return source;
  const isTyped = (column: unknown): boolean => isMapping(column) && column.data_type !== undefined;
  const tables = source.tables.map((table: unknown) => {
    const columns = isMapping(table) ? (table.columns ?? []) : undefined;
    if (!isMapping(table) || !Array.isArray(columns) || columns.some(isTyped)) return table;
    return { ...table, files: table.files ?? { match: [] }, columns: [] };
  });
  return { ...source, tables };
}

/** A source's entry in which a database's table matches the files that `taxi fetch` writes for it. */
export function withFetchedFiles(source: unknown): unknown {
  if (!isMapping(source) || !Array.isArray(source.tables)) return source;
  const tables = source.tables.map((table: unknown) => {
    const files = isMapping(table) && table.database ? (table.files ?? {}) : undefined;
    if (!isMapping(table) || !isMapping(files)) return table;
    return { ...table, files: { ...files, match: `${String(source.name)}.${String(table.name)}/*.parquet` } };
  });
  return { ...source, tables };
}

/** A source's entry with nothing but names. */
export function namesOnly(source: unknown): unknown {
  if (!isMapping(source) || !Array.isArray(source.tables)) return undefined;
  const tables = source.tables.filter(isMapping).map(({ name }) => ({ name, files: { match: [] }, columns: [] }));
  return { name: source.name, tables };
}
