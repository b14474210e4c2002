import { digestOf } from '../../base/hash.ts';
import { nameKey } from '../find/names.ts';
import { declaredType, DRIFT_KEYS, quarantines, type ReadOptions, type SourceTable } from './spec.ts';

/** Changes exactly when the declaration changes how a file is read. */
export function declarationDigest(table: SourceTable): string {
  const columns = table.columns.map((column) => [
    column.name,
    declaredType(column.data_type),
    column.aliases.map(nameKey).sort(),
    column.required,
    column.from_name,
    column.json_path,
    ...(column.null_values ? [column.null_values] : []),
  ]);
  // How an alias is spelled matters where it tells two columns apart.
  const keys = table.columns.flatMap(({ name, aliases }) => [...new Set([name, ...aliases].map(nameKey))]);
  const spellings = new Set(keys).size < keys.length ? [table.columns.map(({ aliases }) => aliases)] : [];
  return digestOf([
    columns,
    decidingKeys(table.options.read),
    table.options.files.monthly,
    quarantines(table),
    ...spellings,
  ]);
}

/** Without the keys that change only what is said, so that ending a warning reads no file again. */
function decidingKeys(read: ReadOptions): ReadOptions {
  const decides = ([key, value]: [string, unknown]): boolean => {
    if (DRIFT_KEYS.some((each) => each === key)) return value === 'error';
    if (key === 'left_out') return read.on_new_column === 'error';
    return key === 'repeated_header' ? value === 'keep' : key !== 'keep_empty_text' || value === true;
  };
  return Object.fromEntries(Object.entries(read).filter(decides));
}
