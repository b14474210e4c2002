import { type Column, typeName } from '../base/columns.ts';
import { Failure } from '../base/errors.ts';
import type { WriteSpec, WrittenFile } from './engine.ts';

/** Refuses a partition value that some reader of Delta or of Hive folders would fail on, or take for another. */
export function checkPartitionValues(files: readonly WrittenFile[], { columns, partitionBy }: WriteSpec): void {
  for (const column of columns.filter(({ name }) => partitionBy.includes(name))) {
    const odd = files.flatMap((file) => file.partition[column.name] ?? []).find((text) => !canName(text, column));
    if (odd === undefined) continue;
    throw new Failure({
      message: `partition column "${column.name}" holds the ${typeName(column)} ${odd}, which other readers cannot take from a folder's name`,
      hint: 'Put null or an ordinary value in its place, or partition by another column.',
    });
  }
}

function canName(text: string, { type }: Column): boolean {
  if (type === 'date' || type === 'timestamp_ntz') return /^\d{4}-[\d :.-]+$/.test(text);
  return (type !== 'double' && type !== 'float') || (Number.isFinite(Number(text)) && !Object.is(Number(text), -0));
}
