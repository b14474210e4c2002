import { jsonShapeOf } from '../declare/json-shapes.ts';
import { isNumberType } from '../declare/types.ts';
import { spareNames } from '../formats/header-names.ts';
import { forColumn, type Input, type TextRow, type TextTable } from '../formats/input.ts';
import type { Match } from '../load/match.ts';
import { type CellReader, cellReader, type RowFacts } from './cell.ts';
import type { Conventions } from './conventions.ts';
import { nestedReader } from './nested.ts';
import { canonicalNumber } from './numbers.ts';
import { Unreadable } from './unreadable.ts';

/** The first thing wrong with a row. */
export interface Fault {
  readonly column?: string;
  readonly value?: string;
  readonly reason: string;
  readonly hint?: string;
}

type ColumnReader = (row: TextRow, facts: RowFacts) => string | null | Fault;

/** Makes the function that gives a row's values as text that DuckDB reads exactly, or says why it cannot. */
export function rowReader(
  input: Input,
  table: Pick<TextTable, 'padded' | 'header'>,
  matches: readonly Match[],
  how: Conventions,
): (row: TextRow) => (string | null)[] | Fault {
  const onceOnly = withOneMoveSaid(input);
  const readers = matches.map((match) => columnReader(onceOnly, table, match, how));
  const readOffset = readers[matches.findIndex(({ column }) => column.name === input.options.utc_offset_column)];
  return (row) => {
    if (row.fault !== undefined) return { reason: row.fault, hint: row.hint };
    const offset = readOffset?.(row, row);
    if (isFault(offset)) return offset;
    const facts = offset ? { line: row.line, offset } : row;
    const values: (string | null)[] = [];
    for (const read of readers) {
      const value = read(row, facts);
      if (isFault(value)) return value;
      values.push(value);
    }
    return values;
  };
}

function isFault(value: string | null | undefined | Fault): value is Fault {
  return typeof value === 'object' && value !== null;
}

/** The only warning that values give is that times are moved, and one column's is enough. */
function withOneMoveSaid(input: Input): Input {
  let isSaid = false;
  const warn: Input['warn'] = (problem) => {
    if (!isSaid) input.warn(problem);
    isSaid = true;
  };
  return { ...input, warn };
}

function columnReader(
  input: Input,
  { padded, header }: Pick<TextTable, 'padded' | 'header'>,
  { column: wanted, fields }: Match,
  how: Conventions,
): ColumnReader {
  const { name: column, type, native } = wanted;
  const own = forColumn(input, wanted);
  const shape = native && jsonShapeOf(native);
  const read: CellReader = shape
    ? nestedReader(own, column, shape, how)
    : cellReader(own, column, native && type !== 'BLOB' ? 'string' : type, padded, how);
  return (row, facts) => {
    let value: string | null = null;
    for (const field of fields) {
      const text = row.values[field];
      if (text === null || text === undefined) continue;
      const cell = row.cells?.[field];
      const broken = cell?.unreadable && !own.options.null_values?.includes(text) ? cell.unreadable : undefined;
      const next = broken ?? read(text, cell, facts);
      if (next instanceof Unreadable)
        return { column, value: next.part ?? text, reason: next.reason, hint: row.hint ?? next.hint };
      if (value !== null && next !== null && !areEqual(type, next, value)) {
        const spare = header && spareNames(header.written)[field];
        return {
          column,
          value: text,
          reason: `differs from ${value}, in another column of this name`,
          hint: spare
            ? `To load both, declare a column named ${JSON.stringify(spare)} for this one.`
            : 'To load both, declare a column for each, with its exact name in `aliases`.',
        };
      }
      value ??= next;
    }
    return value;
  };
}

function areEqual(type: string, a: string, b: string): boolean {
  return isNumberType(type) ? canonicalNumber(a) === canonicalNumber(b) : a === b;
}
