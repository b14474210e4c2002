import { Failure } from '../../base/errors.ts';
import { quoteName, subquery } from '../../base/sql.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import { SqlError, withSession } from '../../engine/engine.ts';
import { type ParquetFile, parquetRefusal, readEveryPage } from '../formats/parquet.ts';
import { ROW, type TextRow, type TextTable } from '../formats/input.ts';
import { type Match, matchColumns } from './match.ts';
import { isNumberType } from '../declare/types.ts';
import { SAMPLE_ROWS, settleConventions } from '../values/conventions.ts';
import type { DecimalMark } from '../values/numbers.ts';
import { asText, NUMBER } from './conversions.ts';
import { isUtc, warnOfMove } from '../values/zones.ts';
import { nativeColumns } from './native.ts';
import { PlainRows } from './plain.ts';
import { withStructFields } from './struct-fields.ts';
import { fieldMapOf, fieldsOf, type Load, type Loaded, loadRows } from './rows.ts';

/** Where it can, this reads no row: the query checks each value as the table is written. */
export async function loadParquet(load: Load, stored: ParquetFile): Promise<Loaded> {
  const { input } = load;
  const file = withStructFields(stored, load.columns);
  const matches = matchColumns(
    input,
    load.columns,
    file.fields.map(({ name }) => name),
  );
  const plain = matches.filter(({ column }) => !column.native);
  if (plain.length === matches.length) return loadMatches(load, file, matches, []);
  const columns = plain.map(({ column }) => column);
  const loaded = await loadMatches({ ...load, columns }, file, plain, await nativeColumns(load, file, matches));
  const names = load.columns.map(({ name }) => quoteName(name));
  return { ...loaded, sql: `select ${ROW}, ${names.join(', ')} from ${subquery(loaded.sql)}` };
}

async function loadMatches(
  load: Load,
  file: ParquetFile,
  matches: readonly Match[],
  natives: readonly string[],
): Promise<Loaded> {
  const { duck, input } = load;
  const inUtc = matches.find(
    ({ column, fields }) =>
      column.type === 'timestamp_ntz' && fields.some((at) => file.fields[at]?.type.endsWith('TIME ZONE')),
  );
  const { timezone, offsets } = input.options;
  if (inUtc && timezone && offsets !== 'ignore' && !isUtc(input)) {
    warnOfMove(input, `its times are marked as UTC, and are converted to ${timezone}`);
  }
  const decimalMark = await markOf(load, file, matches);
  const fields = file.fields.map((field) => (NUMBER.test(field.type) ? field : { ...field, decimalMark }));
  const rows = new PlainRows(input, file.scan, fields, matches);
  const settled = { ...load, input: { ...input, options: { ...input.options, decimal_mark: decimalMark } } };
  const inTwoParts = (): Promise<Loaded> => loadInTwoParts(settled, file, matches, rows, natives);
  if (matches.length > 0 && (load.quarantine !== undefined || !rows.decisive)) return inTwoParts();

  const explain = async (error: unknown): Promise<Failure | undefined> => {
    if (!(error instanceof SqlError)) return undefined;
    try {
      await inTwoParts();
      await withSession(duck, [], (session) => readEveryPage(session, input, file));
      return undefined;
    } catch (found) {
      return found instanceof Failure ? found : undefined;
    }
  };
  return { sql: rows.all(ROW, ...natives), rows: file.rows, quarantined: 0, explain };
}

/** The decimal mark of the numbers that the file holds as texts, found as that of a CSV file with commas is. */
async function markOf({ input, duck }: Load, file: ParquetFile, matches: readonly Match[]): Promise<DecimalMark> {
  const numbers = fieldsOf(matches, isNumberType).filter((at) => /^(VARCHAR|BLOB)$/.test(file.fields[at]?.type ?? ''));
  if (numbers.length === 0 || input.options.decimal_mark) return input.options.decimal_mark ?? '.';
  const first = `select ${textsOf(file, matches)} from ${subquery(file.scan)} where ${ROW} <= ${SAMPLE_ROWS} order by ${ROW}`;
  const how = await withSession(duck, [], (session) =>
    settleConventions(input, tableOf(session, file, first), { numbers, times: [] }),
  ).catch((error: unknown) => Promise.reject(parquetRefusal(input, error)));
  return how.decimalMark ?? '.';
}

/** A select list of each row's number and its fields as texts. */
function textsOf(file: ParquetFile, matches: readonly Match[]): string {
  const numbers = fieldsOf(matches, isNumberType);
  return [ROW, ...file.fields.map((field, at) => `${asText(field, numbers.includes(at))} as ${field.sql}`)].join(', ');
}

function tableOf(session: DuckSession, file: ParquetFile, sql: string): TextTable {
  const cells = file.fields.map(({ type }) => ({ numeric: NUMBER.test(type) }));
  return {
    names: file.fields.map(({ name }) => name),
    padded: false,
    decimalPoint: 'usually',
    async *rows(): AsyncGenerator<TextRow[]> {
      for await (const page of session.stream(sql)) {
        yield page.rows.map(([number, ...values]) => ({
          number: Number(number),
          values: values as (string | null)[],
          cells,
        }));
      }
    },
  };
}

/** The plain rows stay in place, and only the others are read value by value. */
async function loadInTwoParts(
  load: Load,
  file: ParquetFile,
  matches: readonly Match[],
  rows: PlainRows,
  natives: readonly string[],
): Promise<Loaded> {
  return withSession(load.duck, [], async (session) => {
    await session.run(`create table others as ${rows.others(textsOf(file, matches))}`).catch((error: unknown) => {
      throw parquetRefusal(load.input, error);
    });
    const table = tableOf(session, file, `from others order by ${ROW}`);
    const { sql, rows: read, quarantined } = await loadRows(load, table, await fieldMapOf(load, table, { matches }));
    const others =
      natives.length === 0
        ? sql
        : `from (select ${ROW}, ${natives.join(', ')} from ${subquery(file.scan)}) join ${subquery(sql)} using (${ROW})`;
    const whole =
      read + quarantined === 0 ? rows.all(ROW, ...natives) : `${rows.plain(ROW, ...natives)} union all ${others}`;
    return { sql: whole, rows: file.rows - quarantined, quarantined };
  });
}
