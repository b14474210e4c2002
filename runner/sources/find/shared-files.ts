import { UsageError } from '../../base/errors.ts';
import { didYouMean } from '../../base/suggest.ts';
import type { SourceTable } from '../declare/spec.ts';

/** The table of the same source that a key of `table` names. */
export function siblingOf(table: SourceTable, key: string, name: string, tables: readonly SourceTable[]): SourceTable {
  const siblings = tables.filter((other) => other.source === table.source);
  const found = siblings.find((other) => other.name === name);
  if (found) return found;
  throw new UsageError({
    message: `"${key}" names "${name}", which is no table of ${table.source}`,
    place: { file: table.place.file },
    hint: didYouMean(
      name,
      siblings.map((other) => other.name),
    ),
  });
}

/** The table whose files this one has a share of. */
export function hostOf(table: SourceTable, tables: readonly SourceTable[]): SourceTable | undefined {
  const name = table.options.files.shared_with;
  const host = name === undefined ? undefined : siblingOf(table, 'shared_with', name, tables);
  if (host?.options.files.shared_with === undefined && (!host || [host, table].every(hasRequired))) return host;
  throw new UsageError({
    message: `the files of ${table.id} cannot be told from those of ${host?.id}`,
    place: table.place,
    hint: 'Both need `required` columns, and the table that `shared_with` names cannot have that key itself.',
  });
}

/** The tables that have a share of this one's files. */
export function sharersOf(table: SourceTable, tables: readonly SourceTable[]): SourceTable[] {
  return tables.filter((other) => hostOf(other, tables) === table);
}

/**
 * The first of `layouts` whose required columns a file has. Failing that it is the one of which the file has most,
 * which then refuses it. `absent` gives the columns of a table that the file lacks.
 */
export async function chooseLayout(
  layouts: readonly [SourceTable, ...SourceTable[]],
  absent: (table: SourceTable) => Promise<readonly string[]>,
): Promise<SourceTable> {
  let [best, most] = [layouts[0], 0];
  for (const table of layouts.length > 1 ? layouts : []) {
    const columns = table.columns.filter((column) => column.required);
    const found = columns.length - (await absent({ ...table, columns })).length;
    if (found === columns.length) return table;
    if (found > most) [best, most] = [table, found];
  }
  return best;
}

function hasRequired({ columns }: SourceTable): boolean {
  return columns.some((column) => column.required && !column.from_name);
}
