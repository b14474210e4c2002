import { messageOf } from '../../base/errors.ts';
import { didYouMean } from '../../base/suggest.ts';
import { SqlError } from '../engine.ts';

type Details = Partial<
  Record<'exception_type' | 'exception_message' | 'error_subtype' | 'position' | 'name' | 'candidates', string>
>;

/** Reads one of DuckDB's JSON errors. */
export function toSqlError(error: unknown, sql: string): SqlError {
  const text = messageOf(error);
  const details = parseDetails(text);
  if (details?.exception_message === undefined) return new SqlError(text, sql);

  const offset = characterOffset(sql, details.position);
  if (details.error_subtype === 'COLUMN_NOT_FOUND' && details.name !== undefined) {
    const candidates = details.candidates?.split(',').filter(Boolean) ?? [];
    return new SqlError(`column "${details.name}" not found`, sql, offset, didYouMean(details.name, candidates));
  }
  const [first = '', ...rest] = details.exception_message.trim().split('\n');
  return new SqlError(first, sql, offset, rest.join('\n').trim() || undefined);
}

function parseDetails(text: string): Details | undefined {
  try {
    return JSON.parse(text.slice(text.indexOf('{"'))) as Details;
  } catch {
    return undefined;
  }
}

/** DuckDB counts bytes; our errors count characters. */
export function characterOffset(sql: string, position: number | string | undefined): number | undefined {
  return position === undefined ? undefined : Buffer.from(sql).subarray(0, Number(position)).toString().length;
}
