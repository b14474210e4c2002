import { Failure } from '../../base/errors.ts';
import { quoteName, subquery } from '../../base/sql.ts';
import { SqlError, withSession } from '../../engine/engine.ts';
import { type ParquetFile, parquetRefusal, readEveryPage } from '../formats/parquet.ts';
import { ROW, type TextRow, type TextTable } from '../formats/input.ts';
import { type Match, matchColumns } from './match.ts';
import { isUtc, warnOfMove } from '../values/zones.ts';
import { nativeColumns } from './native.ts';
import { asText, PlainRows } from './plain.ts';
import { type Load, type Loaded, loadRows } from './rows.ts';

/** Where it can, this reads no row: the query checks each value as the table is written. */
export async function loadParquet(load: Load, file: ParquetFile): Promise<Loaded> {
  const { input } = load;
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
  const rows = new PlainRows(input, file.scan, file.fields, matches);
  if (matches.length > 0 && (load.quarantine !== undefined || !rows.decisive))
    return loadInTwoParts(load, file, rows, natives);

  const explain = async (error: unknown): Promise<Failure | undefined> => {
    if (!(error instanceof SqlError)) return undefined;
    try {
      await loadInTwoParts(load, file, rows, natives);
      await withSession(duck, [], (session) => readEveryPage(session, input, file));
      return undefined;
    } catch (found) {
      return found instanceof Failure ? found : undefined;
    }
  };
  return { sql: rows.all(ROW, ...natives), rows: file.rows, quarantined: 0, explain };
}

/** The plain rows stay in place, and only the others are read value by value. */
async function loadInTwoParts(
  load: Load,
  file: ParquetFile,
  rows: PlainRows,
  natives: readonly string[],
): Promise<Loaded> {
  return withSession(load.duck, [], async (session) => {
    const texts = file.fields.map((field) => `${asText(field)} as ${field.sql}`);
    await session
      .run(`create table others as ${rows.others(`${ROW}, ${texts.join(', ')}`)}`)
      .catch((error: unknown) => {
        throw parquetRefusal(load.input, error);
      });
    const table: TextTable = {
      names: file.fields.map(({ name }) => name),
      padded: false,
      decimalPoint: 'always',
      async *rows(): AsyncGenerator<TextRow[]> {
        for await (const page of session.stream(`from others order by ${ROW}`)) {
          yield page.rows.map(([number, ...values]) => ({
            number: Number(number),
            values: values as (string | null)[],
          }));
        }
      },
    };
    const { sql, rows: read, quarantined } = await loadRows(load, table);
    const others =
      natives.length === 0
        ? sql
        : `from (select ${ROW}, ${natives.join(', ')} from ${subquery(file.scan)}) join ${subquery(sql)} using (${ROW})`;
    const whole =
      read + quarantined === 0 ? rows.all(ROW, ...natives) : `${rows.plain(ROW, ...natives)} union all ${others}`;
    return { sql: whole, rows: file.rows - quarantined, quarantined };
  });
}
