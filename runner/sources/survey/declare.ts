import * as v from 'valibot';
import { Failure, type Problem } from '../../base/errors.ts';
import { discoverSources } from '../find/discover.ts';
import { quoted } from '../formats/input.ts';
import { ownerFinder } from '../load/match.ts';
import { absentColumns } from '../find/peek.ts';
import {
  mayHoldAnyType,
  type ReadOptions,
  sourceColumnEntries,
  type SourceTable,
  sourceTableEntries,
} from '../declare/spec.ts';
import type { DatabaseOrigin } from '../declare/database.ts';
import { isTimeType, parseType } from '../declare/types.ts';
import { type ColumnEntry, decideColumns, isKeyName } from './columns.ts';
import { periodPatterns } from './patterns.ts';
import { type Subject, type SurveyContext, surveyFiles } from './survey.ts';
import { type Misfit, type Trial, tryReading } from './trial.ts';

/** A source's table as the YAML has it. */
export interface TableEntry {
  readonly name: string;
  readonly description?: string;
  /** It has one of these two. */
  readonly files?: { readonly match: readonly string[]; readonly monthly?: string; readonly daily?: string };
  readonly database?: DatabaseOrigin;
  readonly read?: ReadOptions;
  readonly columns: readonly ColumnEntry[];
}

export interface Findings {
  readonly rows: number;
  /** What a person should look at. */
  readonly checks: readonly Problem[];
  /** Why a run would refuse a file. */
  readonly errors: readonly Problem[];
}

/** Works out a declaration for some files, and proves it by reading them all with it. */
export async function declareTable(
  subject: Subject,
  match: readonly string[],
  context: SurveyContext,
): Promise<Findings & { entry: TableEntry; tests: Map<string, string[]> }> {
  const { checks, ...proposed } = await propose(subject, match, context);
  const key = proposed.entry.columns.find(({ name }) => isKeyName(name))?.name;
  const attempt = (each: TableEntry): Promise<Trial> => tryTable(tableOf(subject.source, each), subject, key, context);
  // A row shows only its first misfit, so each column that becomes text may bring another to light.
  const misfits = new Map<string, Misfit>();
  let trial = await attempt(proposed.entry);
  while ([...trial.misfits.keys()].some((name) => !misfits.has(name))) {
    for (const [name, misfit] of trial.misfits) if (!misfits.has(name)) misfits.set(name, misfit);
    trial = await attempt(withText(proposed.entry, [...misfits.keys()]));
  }
  // Text is no help against such things as a formula's error.
  const unhelped = [...trial.misfits.keys()].filter((name) => misfits.delete(name));
  for (const [name, misfit] of misfits) checks.push(textBecause(proposed.entry, name, misfit));
  const entry = withText(proposed.entry, [...misfits.keys()]);
  if (unhelped.length > 0) trial = await attempt(entry);
  const tests = testsBorneOut(entry.columns, trial, key);
  return { entry, tests, rows: trial.rows, checks: distinct([...checks, ...trial.warnings]), errors: trial.errors };
}

/** What the files have that a declaration does not: `gained` columns, and those that need a `wider` type. */
export async function compareTable(
  table: SourceTable,
  subject: Subject,
  context: SurveyContext,
): Promise<Findings & { gained: ColumnEntry[]; wider: ColumnEntry[] }> {
  const { entry } = await propose(subject, table.options.files.match, context);
  const ownerOf = ownerFinder(table.columns);
  const declaredAs = ({ name, aliases = [] }: ColumnEntry): string | undefined =>
    table.columns[[...aliases, name].map(ownerOf).find(Boolean)?.column ?? -1]?.name;
  const trial = await tryTable(table, subject, undefined, context);
  const wider = entry.columns.flatMap((column) => {
    const declared = table.columns.find(({ name }) => name === declaredAs(column));
    const differs =
      declared && trial.misfits.has(declared.name) && parseType(declared.data_type) !== parseType(column.data_type);
    return differs ? [{ name: declared.name, data_type: column.data_type }] : [];
  });
  const gained = entry.columns.filter((column) => declaredAs(column) === undefined);
  return { gained, wider, rows: trial.rows, checks: distinct(trial.warnings), errors: trial.errors };
}

async function propose(
  subject: Subject,
  match: readonly string[],
  context: SurveyContext,
): Promise<{ entry: TableEntry; checks: Problem[] }> {
  const survey = await surveyFiles(subject, context);
  const { columns, nullValues, checks } = decideColumns(survey.files, mayHoldAnyType(match, survey.read));
  if (columns.length === 0)
    throw new Failure({
      message: 'the files have no columns to declare',
      place: subject.files[0] && { file: subject.files[0].path },
    });
  const markers = [...(survey.read.null_values ?? []), ...nullValues];
  const read = { ...survey.read, ...(markers.length > 0 && { null_values: markers }) };
  if (read.total_line !== subject.read.total_line) {
    checks.push({ message: 'the closing line of totals is left out, since its figures add up the rows above it' });
  }
  if (columns.filter(({ required }) => required).length * 2 < columns.length) {
    checks.push({
      message: 'the files share few of their columns',
      hint: 'If they are different tables, add each by a narrower glob.',
    });
  }
  const files = { match, ...periodPatterns(subject.files.map(({ path }) => path)) };
  const entry = { name: subject.name, files, ...(Object.keys(read).length > 0 && { read }), columns };
  return { entry, checks: [...survey.warnings, ...checks] };
}

/** The entry as a project would load it. */
export function tableOf(source: string, { name, columns, ...options }: TableEntry): SourceTable {
  const place = { file: 'models' };
  return {
    id: `${source}.${name}`,
    source,
    name,
    place,
    group: {},
    options: v.parse(v.object(sourceTableEntries), { files: { match: '*.parquet' }, ...options }),
    columns: columns.map((column) => ({ ...v.parse(v.object(sourceColumnEntries), column), place })),
  };
}

async function tryTable(
  table: SourceTable,
  { files }: Subject,
  key: string | undefined,
  context: SurveyContext,
): Promise<Trial> {
  const listed = files.flatMap((file) => [file, ...(file.logs ?? [])]);
  const alone: SourceTable = {
    ...table,
    group: { on_bad_rows: table.group.on_bad_rows },
    options: { ...table.options, files: { ...table.options.files, shared_with: undefined, needs: undefined } },
  };
  const raw = { root: context.raw.root, list: async () => listed, hash: context.raw.hash.bind(context.raw) };
  const found = await discoverSources(raw, [alone], (each, file) => absentColumns(each, file, context));
  const trial = await tryReading(table, found.files.get(table.id) ?? [], key, context);
  const warnings = found.warnings.map(({ message, place, hint }) => ({ message, place, hint }));
  return { ...trial, warnings: [...warnings, ...trial.warnings] };
}

function withText(entry: TableEntry, names: readonly string[]): TableEntry {
  const asText = (column: ColumnEntry): ColumnEntry => ({ ...column, data_type: 'varchar', null_values: undefined });
  return { ...entry, columns: entry.columns.map((column) => (names.includes(column.name) ? asText(column) : column)) };
}

function textBecause({ columns }: TableEntry, name: string, { value, reason, place }: Misfit): Problem {
  const type = columns.find((column) => column.name === name)?.data_type;
  const key = /order/.test(reason) ? 'date_order' : /decimal mark/.test(reason) ? 'decimal_mark' : undefined;
  const hint = `To read it as ${type}, ${key ? `set \`${key}\` under \`read\`` : 'correct the value'}, and change its type.`;
  return { message: `column ${name} is text because ${quoted(value)} ${reason}`, place, hint };
}

/** Only what is likely to stay true: that a key is one, and that keys and the first time are always there. */
function testsBorneOut(
  columns: readonly ColumnEntry[],
  { complete, keyIsUnique }: Trial,
  key?: string,
): Map<string, string[]> {
  const full = columns.filter(({ name, required }) => required && complete.has(name));
  const time = full.find(({ data_type: type }) => isTimeType(parseType(type) ?? ''));
  const telling = full.filter((column) => column === time || isKeyName(column.name));
  const chosen = telling.length > 0 ? telling : full.slice(0, 1);
  return new Map(chosen.map(({ name }) => [name, name === key && keyIsUnique ? ['unique', 'not_null'] : ['not_null']]));
}

/** Many files often have the same thing to say. */
function distinct(problems: readonly Problem[]): Problem[] {
  return problems.filter(({ message }, i) => problems.findIndex((other) => other.message === message) === i);
}
