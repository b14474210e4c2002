import { isNumberType, isTimeType } from '../declare/types.ts';
import { type CellKind, type Input, quoted } from '../formats/input.ts';
import type { Conventions } from './conventions.ts';
import { lossOfNumber, numberReader } from './numbers.ts';
import { OUT_OF_RANGE, parseTime, shifted, timeReader } from './times.ts';
import { Unreadable } from './unreadable.ts';
import { offsetFinder, warnOfMove } from './zones.ts';

/** What a value's reader may need to know of its row. */
export interface RowFacts {
  readonly line?: number;
  /** The value of `utc_offset_column`. */
  readonly offset?: string | null;
}

/** Gives a value as text that DuckDB reads exactly, or says why it cannot. */
export type CellReader = (text: string, cell: CellKind | undefined, row: RowFacts) => string | null | Unreadable;

/**
 * The rules for one value, in any format and at any depth. `name` is what messages call its column, and `padded` says
 * that spaces around a text mean nothing.
 */
export function cellReader(input: Input, name: string, type: string, padded: boolean, how: Conventions): CellReader {
  const markers = new Set(input.options.null_values);
  if (type === 'BLOB') return (text) => text;
  if (type === 'string') {
    const trims = padded && input.options.trim !== false;
    return (written, cell) => {
      const text = trims ? written.trim() : written;
      return markers.has(text) || (padded && text === '' && !cell?.quoted) ? null : text;
    };
  }
  const read = isNumberType(type)
    ? numberCells(input, name, type, how)
    : isTimeType(type)
      ? timeCells(input, name, type, how)
      : readBoolean;
  return (written, cell, row) => {
    const text = written.trim();
    return text === '' || markers.has(text) ? null : read(text, cell, row);
  };
}

/** The `null_values` that a stored number can equal, however that would be spelled. */
export function numberMarkers({ options }: Input): string[] {
  return (options.null_values ?? []).filter((marker) => /^-?\d+(\.\d+)?$/.test(marker));
}

function numberCells(input: Input, name: string, type: string, how: Conventions): CellReader {
  const [asWritten, withPoint] = [numberReader(type, how.decimalMark), numberReader(type, '.')];
  const markers = new Set(numberMarkers(input).map(Number));
  const { drift } = input;
  return (text, cell, { line }) => {
    if (cell?.numeric && markers.size > 0 && markers.has(Number(text))) return null;
    const value = (cell?.numeric ? withPoint : asWritten)(text);
    if (
      !drift ||
      value instanceof Unreadable ||
      (value === text && text.length < 8 && text[0] !== '0' && text[1] !== '0')
    )
      return value;
    const [loss, sign] = [lossOfNumber(text, value, type), /[$€£]/.exec(text)?.[0]];
    if (loss) drift.lostSpelling(input, name, text, loss, line);
    if (sign) drift.currency(name, sign);
    return value;
  };
}

/** A time that had an offset comes out in UTC, ending in `Z`, if SQL is to convert it. */
function timeCells(input: Input, name: string, type: string, how: Conventions): CellReader {
  const { timezone, utc_offset_column: offsetColumn, offsets } = input.options;
  const read = timeReader(type, how.dateOrder, offsets === 'ignore');
  const zoneOffset = offsetFinder(input);
  let watching = offsets === undefined;
  return (text, _, { line, offset }) => {
    const time = read(text);
    if (time instanceof Unreadable) return time;
    if (time !== text && /:\d\d[.,]\d{6}0*[1-9]/.test(text))
      input.drift?.lostSpelling(input, name, text, 'is cut to microseconds', line);
    if (type !== 'timestamp_ntz' || !time.endsWith('Z')) return time;
    if (!timezone && !offset) return NO_ZONE;
    if (watching && parseTime(text)?.offsetSeconds !== (timezone ? zoneOffset(time) : Number(offset))) {
      watching = false;
      const to = timezone ?? `the offset in ${offsetColumn}`;
      warnOfMove(input, `times with a UTC offset, such as ${quoted(text)}, are converted to ${to}`, line);
    }
    return timezone ? time : (shifted(time.slice(0, -1), Number(offset)) ?? OUT_OF_RANGE);
  };
}

const NO_ZONE = new Unreadable(
  'has a UTC offset, and there is no time zone to convert it to',
  'Set `timezone` {at}, or `offsets: ignore` to keep the clock as written.',
);

function readBoolean(text: string): string | Unreadable {
  if (/^(true|t|yes|y|1|1\.0)$/i.test(text)) return 'true';
  if (/^(false|f|no|n|0|0\.0)$/i.test(text)) return 'false';
  return new Unreadable('is not true or false', 'Write true or false, yes or no, or 1 or 0.');
}
