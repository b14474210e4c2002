import type { Column } from '../../base/columns.ts';
import { quoteText, subquery } from '../../base/sql.ts';
import { parseNativeType } from '../declare/native-types.ts';
import { ROW } from '../formats/input.ts';
import { describedType, type ParquetFile, type StoredField } from '../formats/parquet.ts';
import type { Named } from './match.ts';
import { pathOpener } from './paths.ts';

interface Part {
  readonly sql: string;
  readonly column?: Column;
  readonly field: Omit<StoredField, 'name' | 'sql'>;
}

/** The file with a field for each part of the structs that a column's path leads into. It is `file` itself if none does. */
export function withStructFields(file: ParquetFile, columns: readonly Named[]): ParquetFile {
  const open = pathOpener<Part>(columns, ({ sql, column, field }) => {
    if (typeof column?.type !== 'object' || column.type.type !== 'struct') return undefined;
    const exacts = typeof column.exact === 'object' && 'struct' in column.exact ? column.exact.struct : [];
    return column.type.fields.map(({ name, type }, i) => {
      const inner = { name, type, exact: exacts[i]?.[1] };
      const own = { ...field, type: describedType(inner) };
      return [name, { sql: `struct_extract(${sql}, ${quoteText(name)})`, column: inner, field: own }];
    });
  });
  const parts = open(
    file.fields.map(({ name, sql, ...field }) => {
      const column = field.type.startsWith('STRUCT') ? parseNativeType(name, field.type) : undefined;
      return [name, { sql, column, field }];
    }),
  );
  if (String(parts.map(([, { sql }]) => sql)) === String(file.fields.map(({ sql }) => sql))) return file;
  return {
    ...file,
    scan: `select ${ROW}, ${parts.map(([, { sql }], i) => `${sql} as p${i}`).join(', ')} from ${subquery(file.scan)}`,
    fields: parts.map(([name, { field }], i) => ({ ...field, name, sql: `p${i}` })),
  };
}
