import { rmSync, statSync } from 'node:fs';
import { Failure } from '../../base/errors.ts';
import { quoteFilePath, quoteName, quoteText } from '../../base/sql.ts';
import { SqlError, withSession } from '../../engine/engine.ts';
import { csvTable } from '../formats/csv.ts';
import type { CsvHeader } from '../formats/csv-header.ts';
import { closingTotal, warnOfTotal } from '../formats/csv-total.ts';
import { firstBytes, markedEncoding } from '../formats/text.ts';
import { ROW, type TextRow } from '../formats/input.ts';
import { type Match, matchColumns } from './match.ts';
import { scratchFile } from '../formats/open.ts';
import { isNumberType, isTimeType } from '../declare/types.ts';
import type { Conventions } from '../values/conventions.ts';
import { fitsDouble } from '../values/numbers.ts';
import { formsOf } from '../values/time-forms.ts';
import { type CsvScan, scanCsv } from './csv-scan.ts';
import { firstRows, foreseeConventions } from './foresee.ts';
import { type Field, PlainRows } from './plain.ts';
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
  const matches = matchColumns(input, load.columns, table.names, table.headerLine);
  const sample = await firstRows(table);
  const how = await foreseeConventions(load, table, matches, sample, scan);
  const copyWith = (conventions: Conventions): Promise<Loaded> =>
    copyPlain(load, header, scan, matches, fieldsIn(header, matches, sample, conventions), conventions);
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

/** How DuckDB is to read each field. Parsing a double as it goes is its fastest way with numbers. */
function fieldsIn(header: CsvHeader, matches: readonly Match[], sample: readonly TextRow[], how: Conventions): Field[] {
  const { decimalMark: mark, dateOrder } = how;
  return header.names.map((_, place): Field => {
    const { type = '', nullValues } = matches.find(({ fields }) => fields.includes(place))?.column ?? {};
    const text = { sql: `f${place}`, type: 'VARCHAR' };
    if (isTimeType(type)) {
      const texts = sample.flatMap(({ values }) => values[place] ?? []);
      return { ...text, timeForms: formsOf(texts, dateOrder, type === 'date') };
    }
    if (!isNumberType(type)) return text;
    if (mark && mark !== header.delimiter && fitsDouble(type) && !nullValues) return { ...text, type: 'DOUBLE' };
    return mark === '.' ? text : { ...text, decimalMark: mark ?? 'none' };
  });
}

async function copyPlain(
  load: Load,
  header: CsvHeader,
  scan: CsvScan,
  matches: readonly Match[],
  fields: readonly Field[],
  { decimalMark }: Conventions,
): Promise<Loaded> {
  const { input, columns } = load;
  const used = fieldsOf(matches, () => true).map((place) => `f${place}`);
  const texts = fieldsOf(matches, (type) => type === 'string');
  const oddities = [
    `coalesce(${used.map((sql) => `case when ${sql} is not null then true end`).join(', ')}) is null`,
    ...texts.map((place) => String.raw`regexp_matches(f${place}, '^[\pZ\pC]|[\pZ\pC]$|\r')`),
    ...texts.slice(0, 1).map((place) => `f${place} = ${quoteText(header.names[place] ?? '')}`),
  ];
  const read = scan.read(fields, decimalMark === header.delimiter ? '.' : decimalMark);
  const regular = `from ${read} where case ${oddities.map((odd) => `when ${odd} then error('irregular')`).join(' ')} else true end`;
  // The scan has seen to the table's `null_values`, by their exact text.
  const rows = new PlainRows(
    { ...input, options: { ...input.options, null_values: undefined } },
    regular,
    fields,
    matches,
  );

  const path = scratchFile(load, 'parquet');
  // Numbering rows as they are parsed would take one thread. An ordered copy takes all, and Parquet numbers its rows.
  const copy = `copy (${rows.all()}) to ${quoteText(path)}
    (format parquet, compression uncompressed, preserve_order true, dictionary_size_limit 0)`;
  const [written] = await withSession(load.duck, [], (session) => session.rows(copy)).catch((error: unknown) => {
    rmSync(path, { force: true });
    throw error;
  });
  const sql = `select file_row_number + 1 as ${ROW}, ${columns.map(({ name }, i) => `c${i} as ${quoteName(name)}`).join(', ')}
    from read_parquet(${quoteFilePath(path)}, hive_partitioning = false) as file (${columns.map((_, i) => `c${i}`).join(', ')})`;
  return { sql, rows: Number(written?.Count), quarantined: 0 };
}
