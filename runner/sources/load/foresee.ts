import { Failure } from '../../base/errors.ts';
import { withSession } from '../../engine/engine.ts';
import type { TextRow, TextTable } from '../formats/input.ts';
import type { Match } from './match.ts';
import { isNumberType, isTimeType } from '../declare/types.ts';
import { type Conventions, DateEvidence, SAMPLE_ROWS, settleConventions } from '../values/conventions.ts';
import type { CsvScan } from './csv-scan.ts';
import { fieldsOf, fieldMapOf, type Load } from './rows.ts';

export async function firstRows(table: TextTable): Promise<TextRow[]> {
  const rows: TextRow[] = [];
  for await (const batch of table.rows()) if (rows.push(...batch) >= SAMPLE_ROWS) break;
  return rows.slice(0, SAMPLE_ROWS);
}

/**
 * The conventions that the careful reading would settle on, provided that every value then proves plain by them:
 * no later value can speak for the other mark or order without failing that. It would read on, on one thread, until a
 * value settles each, and in a month's file that is the 13th.
 */
export async function foreseeConventions(
  load: Load,
  table: TextTable,
  matches: readonly Match[],
  sample: readonly TextRow[],
  scan: CsvScan,
): Promise<Conventions> {
  const { input } = load;
  const carefully = async (dated: boolean): Promise<Conventions> =>
    (await fieldMapOf(load, table, { matches, dated })).how;
  // A text that stands for no value is evidence too, and is never read as a value.
  const markers = [input.options.null_values, ...matches.map(({ column }) => column.nullValues)].flat();
  if (markers.some((marker) => /\d/.test(marker ?? ''))) return carefully(false);

  async function* rows(): AsyncGenerator<readonly TextRow[]> {
    yield sample;
  }
  const [numbers, times] = [fieldsOf(matches, isNumberType), fieldsOf(matches, isTimeType)];
  const { decimalMark } = await settleConventions(input, { ...table, rows }, { numbers, times: [] });
  let dates = new DateEvidence(false, load.period);
  for (const { values } of sample) for (const field of times) dates.add(values[field]?.trim() ?? '');
  if (dates.open) dates = await allDates(load, table, times, scan);

  // What there is to say about the order quotes the first value that shows it, so that is left to the careful reading.
  let quiet = true;
  try {
    const dateOrder = dates.verdict({ ...input, warn: () => void (quiet = false) });
    if (quiet) return { decimalMark, dateOrder };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
  }
  return carefully(true);
}

async function allDates(load: Load, table: TextTable, times: readonly number[], scan: CsvScan): Promise<DateEvidence> {
  const read = scan.read(table.names.length);
  // Cutting out the date costs more than grouping, so it is done to the few different starts that there are.
  const starts = times.map((place) => `left(f${place}, 11)`);
  const sql = String.raw`select regexp_extract(start, '^\d\d?[-/ ]\d\d?(?:[-/. ]|, )\d+') as day, sum(count)::double as count
    from (select unnest([${starts.map((_, i) => `s${i}`).join(', ')}]) as start, count
      from (select ${starts.map((start, i) => `${start} as s${i}`).join(', ')}, count(*) as count from ${read} group by all))
    group by all`;
  const dates = new DateEvidence(true, load.period);
  const days = await withSession(load.duck, [], (session) => session.rows(sql));
  for (const { day, count } of days) dates.add(String(day ?? ''), Number(count));
  return dates;
}
