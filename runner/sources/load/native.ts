import { type Column, typeName } from '../../base/columns.ts';
import { formatCount } from '../../base/format.ts';
import { quoteName, subquery } from '../../base/sql.ts';
import { SqlError, withSession } from '../../engine/engine.ts';
import { type ParquetFile, parquetRefusal } from '../formats/parquet.ts';
import { quoted, refusal, ROW } from '../formats/input.ts';
import type { Match } from './match.ts';
import { parseNativeType } from '../declare/native-types.ts';
import type { Load } from './rows.ts';

/** SQL over the file's fields for each column whose type no text is read as, such as a list. */
export async function nativeColumns(load: Load, file: ParquetFile, matches: readonly Match[]): Promise<string[]> {
  const list: string[] = [];
  for (const { column, fields } of matches)
    if (column.native) list.push(`${await valueOf(load, file, column.native, fields)} as ${quoteName(column.name)}`);
  return list;
}

/** A field of another type is taken only if each of its values comes back unchanged from the declared one. */
async function valueOf(
  { input, duck }: Load,
  file: ParquetFile,
  column: Column,
  places: readonly number[],
): Promise<string> {
  const to = typeName(column);
  const [field, twin] = places.flatMap((place) => file.fields[place] ?? []);
  if (field && twin) {
    const message = `columns ${quoted(field.name)} and ${quoted(twin.name)} both stand for ${column.name}`;
    throw refusal(input, message, 'Declare each under its exact name.');
  }
  if (!field || field.type === '"NULL"') return `cast(null as ${to})`;
  const stored = parseNativeType(field.name, field.type);
  if (stored && typeName(stored) === to) return field.sql;

  const hint = `Declare it as ${field.type}, and convert it in a model.`;
  const changed = `select ${ROW}, cast(${field.sql} as varchar) as value from ${subquery(file.scan)}
    where try_cast(try_cast(${field.sql} as ${to}) as ${field.type}) is distinct from ${field.sql} order by ${ROW} limit 1`;
  const [bad] = await withSession(duck, [], async (session) => {
    await session.run(`select cast(cast(null as ${field.type}) as ${to})`).catch((error: unknown) => {
      throw error instanceof SqlError ? refusal(input, `column ${column.name} cannot be read as ${to}`, hint) : error;
    });
    return session.rows(changed).catch((error: unknown) => Promise.reject(parquetRefusal(input, error)));
  });
  if (!bad) return `cast(${field.sql} as ${to})`;
  const where = `row ${formatCount(Number(bad[ROW]))}, column ${column.name}`;
  throw refusal(input, `${where}: ${quoted(String(bad.value))} would change as ${to}`, hint);
}
