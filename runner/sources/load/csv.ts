import { rmSync, statSync } from 'node:fs';
import { Failure } from '../../base/errors.ts';
import { quoteFilePath, quoteName, quoteText } from '../../base/sql.ts';
import { SqlError, withSession } from '../../engine/engine.ts';
import { csvTable } from '../formats/csv.ts';
import type { CsvHeader } from '../formats/csv-header.ts';
import { closingTotal, warnOfTotal } from '../formats/csv-total.ts';
import { firstBytes, markedEncoding } from '../formats/text.ts';
import { type Input, ROW, type TextRow } from '../formats/input.ts';
import { type Match, matchColumns } from './match.ts';
import { scratchFile } from '../formats/open.ts';
import { isNumberType, isTimeType } from '../declare/types.ts';
import type { Conventions } from '../values/conventions.ts';
import { rowReader } from '../values/row.ts';
import { formsOf } from '../values/time-forms.ts';
import { type CsvScan, scanCsv } from './csv-scan.ts';
import { firstRows, foreseeConventions } from './foresee.ts';
import type { Field } from './conversions.ts';
import { PlainRows } from './plain.ts';
import { fieldsOf, fieldMapOf, type Load, type Loaded, loadRows } from './rows.ts';

/** Up to this size the careful reading is done before DuckDB has planned its own. */
export const SMALL_BYTES = 200_000;

export async function loadCsv(load: Load, header: CsvHeader): Promise<Loaded> {
  const large = statSync(load.input.path).size > SMALL_BYTES;
  return (large ? await loadInParallel(load, header) : undefined) ?? loadRows(load, csvTable(load.input, header));
}

/**
 * Has DuckDB read a regular file of plain values. Gives up at the first thing that is not, and refuses nothing: the
 * careful reading then says what is wrong, and where.
 */
export async function loadInParallel(load: Load, header: CsvHeader): Promise<Loaded | undefined> {
  const { input } = load;
  const asItIs = header.lastLine === 1 && markedEncoding(input, firstBytes(input.path, 4)) === undefined;
  for (const copied of asItIs ? [false, true] : [true]) {
    let scan: CsvScan | undefined;
    try {
      scan = await scanCsv(load, header, copied);
      return await loadScanned(load, header, scan);
    } catch (error) {
      if (!(error instanceof SqlError || error instanceof Failure)) throw error;
      if (!(error instanceof SqlError && /invalid unicode/i.test(`${error.message} ${error.hint}`))) break;
    } finally {
      scan?.discard();
    }
  }
  return undefined;
}

async function loadScanned(load: Load, header: CsvHeader, scan: CsvScan): Promise<Loaded | undefined> {
  const { input } = load;
  const total = closingTotal(input, scan.closing);
  if (total >= 0 && input.options.total_line === 'skip') return undefined;

  const table = csvTable(input, header);
  const matches = matchColumns(input, load.columns, table.names, header);
  const sample = await firstRows(table);
  const copyWith = (how: Conventions): Promise<Loaded> => {
    // What the first rows have to tell is told, so that more of the same need not stop the copy.
    sample.forEach(rowReader(input, table, matches, how));
    return copyPlain(load, header, scan, matches, sample, fieldsIn(input, header, matches, sample, how));
  };
  const how = await foreseeConventions(load, table, matches, sample, scan);
  const loaded = await copyWith(how).catch(async (error: unknown) => {
    if (how.decimalMark || fieldsOf(matches, isNumberType).length === 0) throw error;
    // The first rows had only whole numbers, and a later one may show the mark.
    const settled = error instanceof SqlError ? (await fieldMapOf(load, table)).how : undefined;
    if (!settled?.decimalMark) throw error;
    return copyWith(settled);
  });
  if (total >= 0) warnOfTotal(input, scan.closing[total]);
  return loaded;
}

/** Which spellings are plain in each field. */
function fieldsIn(
  { drift }: Input,
  header: CsvHeader,
  matches: readonly Match[],
  sample: readonly TextRow[],
  { decimalMark, dateOrder }: Conventions,
): Field[] {
  return header.names.map((_, place): Field => {
    const { name = '', type = '' } = matches.find(({ fields }) => fields.includes(place))?.column ?? {};
    const text = { sql: `f${place}`, type: 'VARCHAR' };
    if (isNumberType(type))
      return { ...text, decimalMark: decimalMark ?? 'none', padded: !drift?.watchesSpelling(name) };
    if (!isTimeType(type)) return text;
    const texts = sample.flatMap(({ values }) => values[place] ?? []);
    return { ...text, timeForms: formsOf(texts, dateOrder, type === 'date') };
  });
}

/** SQL tests for the rows that the careful reading would leave out, trim or tell of, whatever their values' types. */
function odditiesIn(header: CsvHeader, matches: readonly Match[], sample: readonly TextRow[]): string[] {
  const used = fieldsOf(matches, () => true);
  const isFilled = (place: number): boolean => sample.some(({ values }) => values[place]?.trim());
  const idle = header.unclaimed.filter((place) => place < header.names.length && !isFilled(place));
  const first = header.written.findIndex(Boolean);
  const isNeverPlain = (place: number): boolean => /\p{L}{2}/u.test(header.written[place] ?? '');
  const mayRepeat = first >= 0 && !fieldsOf(matches, isNumberType).some(isNeverPlain);
  return [
    `coalesce(${used.map((place) => `case when f${place} is not null then true end`).join(', ')}) is null`,
    ...fieldsOf(matches, (type) => type === 'string').map(
      (place) => String.raw`regexp_matches(f${place}, '^[\pZ\pC]|[\pZ\pC]$|\r')`,
    ),
    ...idle.map((place) => `f${place} is not null`),
    ...(mayRepeat
      ? [
          String.raw`regexp_replace(f${first}, '^[\pZ\pC"]+|[\pZ\pC"]+$', '', 'g') = ${quoteText(header.written[first] ?? '')}`,
        ]
      : []),
  ];
}

async function copyPlain(
  load: Load,
  header: CsvHeader,
  scan: CsvScan,
  matches: readonly Match[],
  sample: readonly TextRow[],
  fields: readonly Field[],
): Promise<Loaded> {
  const { input, columns } = load;
  const oddities = odditiesIn(header, matches, sample).map((odd) => `when ${odd} then error('irregular')`);
  const regular = `from ${scan.read(fields.length)} where case ${oddities.join(' ')} else true end`;
  const options = scan.marksNulls ? { ...input.options, null_values: undefined } : input.options;
  const rows = new PlainRows({ ...input, options }, regular, fields, matches);

  const path = scratchFile(load, 'parquet');
  // Numbering rows as they are parsed would take one thread. An ordered copy takes all, and Parquet numbers its rows.
  const copy = `copy (${rows.all()}) to ${quoteText(path)}
    (format parquet, compression uncompressed, preserve_order true, dictionary_size_limit 0)`;
  const [written] = await withSession(load.duck, [], (session) => session.job(copy)).catch((error: unknown) => {
    rmSync(path, { force: true });
    throw error;
  });
  const sql = `select file_row_number + 1 as ${ROW}, ${columns.map(({ name }, i) => `c${i} as ${quoteName(name)}`).join(', ')}
    from read_parquet(${quoteFilePath(path)}, hive_partitioning = false) as file (${columns.map((_, i) => `c${i}`).join(', ')})`;
  return { sql, rows: Number(written?.Count), quarantined: 0 };
}
