import { open } from 'node:fs/promises';
import { sqlType } from '../../base/columns.ts';
import type { Failure } from '../../base/errors.ts';
import { quoteFilePath, quoteName } from '../../base/sql.ts';
import { type Input, ROW, type TextTable, type Wanted } from '../formats/input.ts';
import { type Match, matchColumns } from './match.ts';
import type { Period } from '../find/names.ts';
import { type OpenContext, scratchFile } from '../formats/open.ts';
import { jsonShapeOf } from '../declare/json-shapes.ts';
import { isNumberType, isTimeType } from '../declare/types.ts';
import { type Conventions, needsOrder, settleConventions } from '../values/conventions.ts';
import { fromStaged } from '../values/nested.ts';
import { rowReader } from '../values/row.ts';
import { onOwnClock } from '../values/zones.ts';
import { type BadRow, quarantining, refusing } from './bad-rows.ts';

export interface Load extends OpenContext {
  readonly input: Input;
  readonly columns: readonly Wanted[];
  /** The month that the file's name gives. */
  readonly period?: Period;
  /** The file to put bad rows in. Without one they are refused. */
  readonly quarantine?: string;
  /** Ends the hint of such a refusal. */
  readonly closingHint?: string;
}

/** `sql` gives each row's number, then the wanted columns. */
export interface Loaded {
  readonly sql: string;
  readonly rows: number;
  readonly quarantined: number;
  /** Set when `sql` does the checking as it runs: gives the refusal behind its failure, if the file is at fault. */
  explain?(error: unknown): Promise<Failure | undefined>;
}

export interface FieldMap {
  readonly matches: readonly Match[];
  readonly how: Conventions;
}

/** Finds which field holds each column, and how the file writes its values. */
export async function fieldMapOf(
  { input, columns, period }: Load,
  table: TextTable,
  known: { matches?: readonly Match[]; dated?: boolean } = {},
): Promise<FieldMap> {
  const { matches = matchColumns(input, columns, table.names, table.header), dated } = known;
  const surveyed = { numbers: fieldsOf(matches, isNumberType), times: fieldsOf(matches, isTimeType), dated };
  return { matches, how: await settleConventions(input, table, surveyed, period) };
}

export function fieldsOf(matches: readonly Match[], fits: (type: string) => boolean): number[] {
  return matches.flatMap(({ column, fields }) => (fits(column.type) ? fields : []));
}

/**
 * The careful way to read a file: value by value, into a temporary file that DuckDB cannot misread.
 * DuckDB's own casts round 2.6 to 3 and drop a UTC offset, and it cannot say which line a row came from.
 */
export async function loadRows(load: Load, table: TextTable, fieldMap?: FieldMap): Promise<Loaded> {
  const { input, columns, quarantine } = load;
  const { matches, how } = fieldMap ?? (await fieldMapOf(load, table));
  const read = rowReader(input, table, matches, how);
  const badRows = quarantine === undefined ? refusing(input, load.closingHint) : quarantining(input, quarantine);
  const isText = columns.map(({ type, native }) => type === 'string' || native !== undefined);
  const zoned = new Set<number>();
  let [seen, quarantined, longest] = [0, 0, 0];

  const path = scratchFile(load, 'csv');
  const file = await open(path, 'w');
  try {
    for await (const batch of table.rows()) {
      load.duck.checkInterrupt();
      if (batch.some(({ values }) => how.unchecked?.some((field) => needsOrder(values[field] ?? '')))) {
        return await loadRows(load, table, await fieldMapOf(load, table, { matches, dated: true }));
      }
      const bad: BadRow[] = [];
      let text = '';
      for (const row of batch) {
        seen++;
        const values = read(row);
        if (!Array.isArray(values)) {
          const record =
            row.text ?? JSON.stringify(Object.fromEntries(table.names.map((name, i) => [name, row.values[i]])));
          bad.push({ ...values, row: row.number ?? seen, line: row.line, record });
          continue;
        }
        let line = String(row.number ?? seen);
        values.forEach((value, i) => {
          line += value === null ? ',' : isText[i] ? `,"${value.replaceAll('"', '""')}"` : `,${value}`;
          if (!isText[i] && value?.endsWith('Z')) zoned.add(i);
        });
        longest = Math.max(longest, line.length);
        text += `${line}\n`;
      }
      quarantined += bad.length;
      badRows.add(bad);
      await file.writeFile(text);
    }
  } finally {
    await file.close();
  }
  badRows.finish();
  return { sql: scanStaged(load, path, zoned, longest), rows: seen - quarantined, quarantined };
}

/** `zoned` are the columns that hold times in UTC among those on the source's own clock. */
function scanStaged({ input, columns }: Load, path: string, zoned: ReadonlySet<number>, longestLine: number): string {
  // Each is read as text and then cast. Given its type, the scan would answer a model's cast to text with the file's spelling.
  const list = columns.map(({ name, type, native }, i) => {
    const [text, shape] = [`c${i}`, native && jsonShapeOf(native)];
    const value = shape
      ? fromStaged(input, text, shape)
      : zoned.has(i) || type === 'timestamp'
        ? onOwnClock(input, text, type)
        : text;
    return `cast(${value} as ${native ? type : sqlType(type)}) as ${quoteName(name)}`;
  });
  const lineBytes = Math.max(1 << 20, longestLine * 4);
  return `select ${ROW}, ${list.join(', ')}
    from read_csv(${quoteFilePath(path)}, columns = {${ROW}: 'BIGINT', ${columns.map((_, i) => `c${i}: 'VARCHAR'`).join(', ')}},
      auto_detect = false, header = false, delim = ',', quote = '"', escape = '"', new_line = '\\n', allow_quoted_nulls = false,
      hive_partitioning = false, max_line_size = ${lineBytes}, buffer_size = ${lineBytes * 8})`;
}
