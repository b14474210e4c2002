import { parse as parseCsv } from 'csv-parse/sync';
import { messageOf, type Place, type Problem } from '../base/errors.ts';
import { ExactNumber } from '../base/exact-number.ts';
import { didYouMean } from '../base/suggest.ts';
import { asWarnings } from './files.ts';
import { isMapping } from './folder-config.ts';
import type { Fixture, TextFile, UnitTestDeclaration } from './project.ts';
import { type Located, type Properties, readProperties } from './properties.ts';
import type { Entry } from './schemas/properties.ts';

/** The CSV files under `tests/`, by base name. */
type Fixtures = ReadonlyMap<string, TextFile>;

export function readUnitTests(properties: Properties, fixtures: Fixtures, problems: Problem[]): UnitTestDeclaration[] {
  return properties
    .entries('unit_tests')
    .filter(({ entry }) => entry.config?.enabled !== false)
    .map((test) => readUnitTest(test, fixtures, problems));
}

/** Those of a file outside `tests/models/`. It may be another tool's, so a fault is a warning and stops the file alone. */
export function readOtherUnitTests(source: TextFile, fixtures: Fixtures, warnings: Problem[]): UnitTestDeclaration[] {
  const faults: Problem[] = [];
  const properties = readProperties([source], faults);
  const tests = readUnitTests(properties, fixtures, faults);
  if (faults.length > 0) {
    warnings.push(...asWarnings('the unit tests of this file are not run', faults));
    return [];
  }
  for (const kind of ['models', 'seeds', 'sources', 'dashboards'] as const) {
    if (properties.entries(kind).length + faults.splice(0).length === 0) continue;
    warnings.push({
      message: `"${kind}" is not read here`,
      place: { file: source.file },
      hint: 'Move it under models/.',
    });
  }
  return tests;
}

function readUnitTest(
  { entry, placeOf }: Located<'unit_tests'>,
  fixtures: Fixtures,
  problems: Problem[],
): UnitTestDeclaration {
  const read = (fixture: Entry<'unit_tests'>['expect'], place: Place): Fixture => {
    const refuse = (message: string, hint?: string): Fixture => {
      problems.push({ message, place, hint });
      return { columns: [], rows: [], place };
    };
    const rows = fixture.fixture === undefined ? fixture.rows : fixtures.get(fixture.fixture)?.text;
    if (rows === undefined) {
      if (fixture.fixture === undefined) return refuse('"rows" is missing', 'Write `rows: []` for none.');
      return refuse(`no file ${fixture.fixture}.csv under tests/`, didYouMean(fixture.fixture, fixtures.keys()));
    }
    if (typeof rows !== 'string')
      return { columns: [...new Set(rows.flatMap((row) => Object.keys(row)))], rows: rows.map(withDigits), place };
    try {
      return { ...readCsv(rows), place };
    } catch (error) {
      return refuse(`bad CSV rows: ${messageOf(error)}`);
    }
  };
  return {
    name: entry.name,
    description: entry.description,
    model: entry.model,
    tags: [...entry.tags, ...(entry.config?.tags ?? [])],
    given: entry.given.map((given, i) => ({ ...read(given, placeOf(['given', i])), input: given.input })),
    expect: read(entry.expect, placeOf(['expect'])),
    overrides: entry.overrides ?? {},
    place: placeOf([]),
  };
}

/** A row's values are cast from text, so an exact number can be one, which the cached manifest keeps as it is. */
function withDigits(row: Readonly<Record<string, unknown>>): Record<string, unknown> {
  const plain = (value: unknown): unknown => {
    if (value instanceof ExactNumber) return value.digits;
    if (Array.isArray(value)) return value.map(plain);
    return isMapping(value) && !(value instanceof Date) ? withDigits(value) : value;
  };
  return Object.fromEntries(Object.entries(row).map(([name, value]) => [name, plain(value)]));
}

/** An empty field is null, and `""` is the empty text. */
function readCsv(text: string): Omit<Fixture, 'place'> {
  const [header = [], ...records] = parseCsv(text, {
    trim: true,
    skip_empty_lines: true,
    cast: (value, { quoting }) => (value === '' && !quoting ? null : value),
  }) as (string | null)[][];
  const columns = header.map((name) => name ?? '');
  return { columns, rows: records.map((record) => Object.fromEntries(columns.map((name, i) => [name, record[i]]))) };
}
