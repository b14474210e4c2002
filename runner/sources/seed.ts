import { type Column, findColumn } from '../base/columns.ts';
import { Failure, type Problem } from '../base/errors.ts';
import { quoteName, subquery } from '../base/sql.ts';
import type { Duck } from '../engine/duckdb/duck.ts';
import { csvTable } from './formats/csv.ts';
import { type CsvHeader, findHeader } from './formats/csv-header.ts';
import { spareNames } from './formats/header-names.ts';
import { checkIsData } from './formats/text.ts';
import { collectWarnings, type Input, refusal } from './formats/input.ts';
import { loadCsv } from './load/csv.ts';
import { fieldsFor } from './load/match.ts';
import { foldedName } from './find/names.ts';
import { declaredType, type SeedOptions } from './declare/spec.ts';
import { isNumberType } from './declare/types.ts';
import { inferTypes } from './values/infer.ts';

export interface Seed {
  /** Where it is on this machine. */
  readonly path: string;
  /** Its path in the project. */
  readonly file: string;
  readonly options: SeedOptions;
  /** The columns that its YAML describes. They help to find the header, and give their spelling. */
  readonly documented?: readonly string[];
}

export interface SeedRows {
  readonly sql: string;
  readonly columns: Column[];
  readonly warnings: Problem[];
}

/** Reads a seed as a source's CSV file is read. A column with no declared type gets one that loses nothing. */
export async function readSeed(seed: Seed, { duck, scratch }: { duck: Duck; scratch: string }): Promise<SeedRows> {
  const { warn, warnings } = collectWarnings();
  const { input, header, columns } = await describeSeed(seed, warn);
  const declared = Object.keys(seed.options.column_types ?? {});
  const absent = declared.filter((name) => !columns.some((column) => column.name === name));
  const wanted = [...columns, ...absent.map((name) => ({ name, type: 'string' }))];
  const required = wanted.map((column) => ({ ...column, aliases: [], required: true }));
  const loaded = await loadCsv({ input, duck, scratch, columns: required }, header);
  const list = columns.map(({ name }) => quoteName(name));
  return { sql: `select ${list.join(', ')} from ${subquery(loaded.sql)}`, columns, warnings };
}

/** Whether reading a seed now would give other columns than these, or refuse its layout. */
export async function readsDifferently(seed: Seed, stored: readonly Column[]): Promise<boolean> {
  try {
    const { input, header, columns } = await describeSeed(seed, () => undefined);
    const isStored = ({ name, type }: Column): boolean => findColumn(stored, name)?.type === type;
    if (columns.length !== stored.length || !columns.every(isStored)) return true;
    for await (const batch of csvTable(input, header).rows()) if (batch.some(({ fault }) => fault)) return true;
    return false;
  } catch (error) {
    if (error instanceof Failure) return true;
    throw error;
  }
}

async function describeSeed(
  seed: Seed,
  warn: Input['warn'],
): Promise<{ input: Input; header: CsvHeader; columns: { name: string; type: string }[] }> {
  const input: Input = { ...seed, optionsAt: "in the seed's `config`", warn };
  checkIsData(input);
  const types = new Map(Object.entries(seed.options.column_types ?? {}));
  const known = [...types.keys(), ...(seed.documented ?? [])];
  const described = known.map((name) => ({ name, aliases: [] }));
  const header = withSpareNames(await findHeader(input, described, seed.options.header_line === 0));
  checkNames(input, header);

  const names = spelledAsKnown(header.names, known).map((name, i) => (header.unclaimed.includes(i) ? '' : name));
  const placesOf = (fits: (type?: string) => boolean): number[] =>
    names.flatMap((name, i) => (name !== '' && fits(types.get(name)) ? [i] : []));
  const untyped = placesOf((type) => type === undefined);
  const numbers = placesOf((type) => type !== undefined && isNumberType(declaredType(type)));
  const inferred = await inferTypes(input, csvTable(input, header), untyped, numbers);
  const columns = names.flatMap((name, i) => {
    const type = types.get(name) ?? inferred.types.get(i);
    return type === undefined ? [] : [{ name, type: declaredType(type) }];
  });
  // The value that proved a decimal comma may be in a column that stays text, where loading would not look.
  const hasFractions = [...inferred.types.values()].some((type) => /^(double|decimal)/.test(type));
  const mark = hasFractions && inferred.decimalMark === ',' ? ',' : seed.options.decimal_mark;
  return { input: { ...input, options: { ...seed.options, decimal_mark: mark } }, header, columns };
}

/** Gives a header the YAML's spelling, wherever it is clear which column that means. */
function spelledAsKnown(written: readonly string[], known: readonly string[]): string[] {
  const distinct = known.filter((name, i) => known.findIndex((other) => foldedName(other) === foldedName(name)) === i);
  const names = [...written];
  const wanted = distinct.map((name) => ({ name, aliases: [] }));
  fieldsFor(wanted, written).forEach(([place, ...others], i) => {
    if (place !== undefined && others.length === 0) names[place] = distinct[i] ?? '';
  });
  return names;
}

/** A seed has all the columns of its file, so a repeated name always gives two. */
function withSpareNames(header: CsvHeader): CsvHeader {
  const spares = spareNames(header.written);
  return { ...header, names: header.names.map((name, i) => spares[i] ?? name) };
}

function checkNames(input: Input, { names, line }: CsvHeader): void {
  const seen = new Set<string>();
  const twin = names.find((name) => seen.size === seen.add(foldedName(name)).size);
  if (twin === undefined) return;
  throw refusal(input, `two columns are named "${twin}"`, 'SQL names ignore letter case. Rename one of them.', line);
}
