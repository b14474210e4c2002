import * as v from 'valibot';
import { Failure, type Problem } from '../../base/errors.ts';
import { listSome } from '../../base/format.ts';
import { discoverSources } from '../find/discover.ts';
import { quoted } from '../formats/input.ts';
import { absentColumns } from '../find/peek.ts';
import { mayHold } from '../declare/check.ts';
import { type ReadOptions, sourceColumnEntries, type SourceTable, sourceTableEntries } from '../declare/spec.ts';
import type { DatabaseOrigin } from '../declare/database.ts';
import { isTimeType, parseType } from '../declare/types.ts';
import { isKeyName } from './column-types.ts';
import { type ColumnEntry, decideColumns } from './columns.ts';
import { periodPatterns } from './patterns.ts';
import { type Subject, type Survey, type SurveyContext, surveyFiles } from './survey.ts';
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
  const proposed = await propose(subject, match, context);
  const key = proposed.entry.columns.find(({ name }) => isKeyName(name))?.name;
  const { columns, trial, checks } = await prove(proposed.entry.columns, (each) =>
    tryTable(tableOf(subject.source, { ...proposed.entry, columns: each }), subject, key, context),
  );
  return {
    entry: { ...proposed.entry, columns },
    tests: testsBorneOut(columns, trial, key),
    rows: trial.rows,
    checks: distinct([...proposed.checks, ...checks, ...trial.warnings]),
    errors: trial.errors,
  };
}

/** Reads the files with some columns, and makes text of each that has a value which its type would refuse. */
export async function prove(
  proposed: readonly ColumnEntry[],
  attempt: (columns: readonly ColumnEntry[]) => Promise<Trial>,
): Promise<{ columns: ColumnEntry[]; trial: Trial; checks: Problem[] }> {
  // A row shows only its first misfit, so each column that becomes text may bring another to light.
  const misfits = new Map<string, Misfit>();
  const fresh = ({ misfits: found }: Trial): [string, Misfit][] =>
    [...found].filter(([name]) => !misfits.has(name) && proposed.some((column) => column.name === name));
  let trial = await attempt(proposed);
  while (fresh(trial).length > 0) {
    for (const [name, misfit] of fresh(trial)) misfits.set(name, misfit);
    trial = await attempt(withText(proposed, [...misfits.keys()]));
  }
  // Text is no help against such things as a formula's error.
  const unhelped = [...trial.misfits.keys()].filter((name) => misfits.delete(name));
  const columns = withText(proposed, [...misfits.keys()]);
  if (unhelped.length > 0) trial = await attempt(columns);
  return { columns, trial, checks: [...misfits].map(([name, misfit]) => textBecause(proposed, name, misfit)) };
}

/** The declaration that the files' values suggest, and how the files spell each of its columns. */
export async function propose(
  subject: Subject,
  match: readonly string[],
  context: SurveyContext,
): Promise<{ entry: TableEntry; spellings: Map<string, string[]>; checks: Problem[] }> {
  const survey = await surveyFiles(subject, context);
  const { columns, spellings, nullValues, checks } = decideColumns(survey.files, (type) =>
    mayHold(type, match, survey.read),
  );
  if (columns.length === 0 && !subject.expected)
    throw new Failure({
      message: 'the files have no columns to declare',
      place: subject.files[0] && { file: subject.files[0].path },
    });
  const markers = [...(survey.read.null_values ?? []), ...nullValues];
  const leftOut = [...new Set([...(survey.read.left_out ?? []), ...survey.otherLists])];
  const read = {
    ...survey.read,
    ...(markers.length > 0 && { null_values: markers }),
    ...(leftOut.length > 0 && { left_out: leftOut }),
  };
  const files = { match, ...periodPatterns(subject.files.map(({ path }) => path)) };
  const entry = { name: subject.name, files, ...(Object.keys(read).length > 0 && { read }), columns };
  return { entry, spellings, checks: [...survey.warnings, ...checks, ...choicesMade(subject, survey)] };
}

/** What the keys that were found leave out, or take for rows. */
function choicesMade({ read: given, optionsAt }: Subject, { read, otherLists }: Survey): Problem[] {
  return [
    read.total_line !== given.total_line && {
      message: 'the rows of totals are left out, since they add up the rows above them',
      hint: `To load them, set \`total_line\` ${optionsAt} to keep.`,
    },
    read.header_line !== given.header_line && {
      message: 'the first line is like the rows below it, so the files are read as having no header',
      hint: `Give the columns their names in the YAML, in order. If it is a header, set \`header_line\` ${optionsAt} to 1.`,
    },
    otherLists.length > 0 && {
      message: `the rows are those of ${read.json_rows}, and ${listSome(otherLists, 10)} ${otherLists.length > 1 ? 'are' : 'is'} left out`,
      hint: `To load another list, add the files under another name with \`--read json_rows=${otherLists[0]}\`.`,
    },
  ].filter((check) => check !== false);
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

export async function tryTable(
  table: SourceTable,
  { files, optionsAt }: Subject,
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
  const trial = await tryReading(table, found.files.get(table.id) ?? [], key, { ...context, optionsAt });
  const warnings = found.warnings.map(({ message, place, hint }) => ({ message, place, hint }));
  return { ...trial, warnings: [...warnings, ...trial.warnings] };
}

function withText(columns: readonly ColumnEntry[], names: readonly string[]): ColumnEntry[] {
  const asText = (column: ColumnEntry): ColumnEntry => ({ ...column, data_type: 'varchar', null_values: undefined });
  return columns.map((column) => (names.includes(column.name) ? asText(column) : column));
}

function textBecause(columns: readonly ColumnEntry[], name: string, { value, reason, place }: Misfit): Problem {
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
export function distinct(problems: readonly Problem[]): Problem[] {
  return problems.filter(({ message }, i) => problems.findIndex((other) => other.message === message) === i);
}
