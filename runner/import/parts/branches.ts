import { findColumn } from '../../base/columns.ts';
import { codeIn, tokenize } from '../../base/lexer.ts';
import { quoteName } from '../../base/sql.ts';
import type { Described } from '../dbt/database.ts';
import { BRANCH } from '../jinja/handlebars.ts';
import { OWN_TABLE } from '../templates/context.ts';
import { type LaterRun, UNKNOWN } from '../templates/later-run.ts';
import { tidy } from '../templates/tokens.ts';

// Reads the branches of `is_incremental()`: which conditions could stand for them, and what else they do.

/** A condition on the rows of a model's query that may take the rows that dbt takes. */
export interface Candidate {
  readonly where: string;
  /**
   * How it was come by: it is dbt's own condition, or the same look-up in other words; it compares another column than
   * dbt does; or it leaves a part of dbt's condition out. One day's data can agree with the last two by chance.
   */
  readonly basis: 'stated' | 'guessed' | 'partial';
}

const LATEST = String.raw`\bmax\s*\(\s*(?:\w+\.)?("[^"]+"|\w+)`;
/** How a condition lets every row into an empty table. */
const OR_EMPTY = /\bor\s*\(\s*select\b[^]*\)\s*(is\s+null|=\s*0)\s*$/i;
const CLAUSE = /^(select|from|join|where|having|qualify|with|union|except)$/;

const wordsOf = (sql: string): string[] => codeIn(sql).map(({ word }) => word);

/** The likeliest first. `column` is the one whose latest value dbt looks up in its table. */
export function candidatesFor(
  { branches }: LaterRun,
  jinja: string,
  columns: readonly Described[],
): { column?: string; candidates: Candidate[] } {
  const conditions = branches.map(conditionIn);
  const lookups = [...conditions, jinja].map((text) =>
    new RegExp(String.raw`${LATEST}[^]{0,200}?\b(history|this)\b`, 'i').exec(text),
  );
  const column = lookups.find(Boolean)?.[1];
  const stated = conditions.filter((text) => !text.includes(UNKNOWN) && !text.includes('\uE002'));
  const own = new Set([...stated, ...stated.map(onIncoming), ...antiJoin(conditions.join('\n'), columns)]);
  const bounds = column === undefined ? [] : boundsOn(column, conditions, stated, jinja);
  return { column, candidates: [...[...own].map((where) => ({ where, basis: 'stated' }) as const), ...bounds] };
}

/** Whether dbt takes a row for either of two reasons. A condition that has only one of them would miss rows. */
export function hasAlternatives({ branches }: LaterRun): boolean {
  return branches.some((branch) => wordsOf(conditionIn(branch).replace(OR_EMPTY, '')).includes('or'));
}

function conditionIn(branch: string): string {
  const parts = tokenize(branch).map(({ kind, text }) =>
    kind === 'comment' ? ' ' : text === OWN_TABLE ? 'history' : text,
  );
  return tidy(parts.join(''), 0, '').replace(/^(where|and|having|qualify)\b\s*|\s*\band$/gi, '');
}

/** Conditions that take the rows past the latest value of `column`. */
function boundsOn(
  column: string,
  conditions: readonly string[],
  stated: readonly string[],
  jinja: string,
): Candidate[] {
  const comparisons = conditions.flatMap((text) => comparisonIn(text) ?? []);
  // Jinja that reckons with the latest value may well look back from it.
  const looksBack =
    conditions.some((text) => text.includes(UNKNOWN)) && /interval|date_?add|timedelta|date_trunc/i.test(jinja);
  const bounds = [
    ...comparisons.filter(({ right }) => stated.some((text) => text.endsWith(right))),
    ...(looksBack
      ? []
      : [{ operator: comparisons[0]?.operator ?? '>', right: `(select max(${column}) from history)` }]),
  ];
  const isPartial = conditions.some((text) => {
    const words = outermost(text.replace(OR_EMPTY, '')).map(({ word }) => word);
    return wordsOf(text.replace(OR_EMPTY, '')).includes('or') || words.includes('and');
  });
  const isSame = comparisons.length > 0 && comparisons.every(({ left }) => left === column.toLowerCase());
  const basis = isPartial ? 'partial' : isSame ? 'stated' : 'guessed';
  const texts = bounds.flatMap(({ operator, right }) => [operator, '>='].map((each) => `${column} ${each} ${right}`));
  return [...new Set(texts)].map((where) => ({ where, basis }));
}

/** The code that is in no brackets. */
function outermost(sql: string): ReturnType<typeof codeIn> {
  let depth = 0;
  return codeIn(sql).filter(({ word }) => (depth += Number(word === '(') - Number(word === ')')) === 0);
}

/** Of `a > b` or `a >= b`: the word before the operator, that, and all that follows it. */
function comparisonIn(condition: string): { left?: string; operator: string; right: string } | undefined {
  const code = outermost(condition);
  const at = code.findIndex(({ word }) => /^>=?$/.test(word));
  const found = code[at];
  return found && { left: code[at - 1]?.word, operator: found.word, right: condition.slice(found.end).trim() };
}

/** The condition with `incoming` for each alias that it does not give itself. */
function onIncoming(condition: string): string {
  const code = codeIn(condition);
  const isQualifier = (at: number): boolean => code[at + 1]?.word === '.' && code[at - 1]?.word !== '.';
  const own = new Set(code.flatMap(({ word }, at) => (isQualifier(at) ? [] : [word])));
  return code.reduceRight(
    (text, { word, start, end }, at) =>
      isQualifier(at) && !own.has(word) ? `${text.slice(0, start)}incoming${text.slice(end)}` : text,
    condition,
  );
}

/** For SQL that keeps the rows with no match in the model's own table: the same, by the columns that it matches on. */
function antiJoin(sql: string, columns: readonly Described[]): string[] {
  const text = wordsOf(sql).join(' ');
  if (/^except select (\*|.*) from history$/.test(text) && columns.length > 0) return [unmatched(columns, true)];
  if (/[<>]|!=|\bor\b/.test(text) || !/\bnot exists\b|\bis null\b|\bnot in\b|\banti join\b/.test(text)) return [];
  const alias = /\bhistory (?:as )?(?!where\b|on\b|using\b)(\w+)/.exec(text)?.[1] ?? 'history';
  const name = String.raw`("[^"]+"|\w+)`;
  const compared = new RegExp(String.raw`\b${alias} \. ${name} =|= ${alias} \. ${name}`, 'g');
  const listed = /\bhistory (?:\w+ )*?using \( (.*?) \)|\bnot in \( select (?:distinct )?(.*?) from history \)/.exec(
    text,
  );
  const names = [
    ...[...text.matchAll(compared)].map(([, before, after]) => before ?? after ?? ''),
    ...((listed?.[1] ?? listed?.[2])?.split(' , ') ?? []),
  ];
  const matched = [...new Set(names)].map((each) => findColumn(columns, each.replaceAll('"', '')));
  return matched.length > 0 && matched.every((each) => each !== undefined) ? [unmatched(matched, false)] : [];
}

/** A condition that takes the rows whose values in these columns the history does not have. */
export function unmatched(columns: readonly Described[], nullsMatch: boolean): string {
  const is = nullsMatch ? 'is not distinct from' : '=';
  const same = columns.map(({ name }) => `history.${quoteName(name)} ${is} incoming.${quoteName(name)}`);
  return `not exists (from history where ${same.join(' and ') || `history ${is} incoming`})`;
}

/** What sets dbt's later runs apart from its first, beyond the rows that they take. `first` is the first run's SQL. */
export function otherDifference(first: string, { sql }: LaterRun): string | undefined {
  if (sql === undefined) return undefined;
  const [opening = '', ...rest] = sql.split(BRANCH.start);
  const parts = rest.map((part) => part.split(BRANCH.end));
  const shared = [opening, ...parts.map(([, after = '']) => after)];
  const others = between(first, shared);
  for (const [i, [branch = '']] of parts.entries()) {
    const [own, other] = [wordsOf(branch), others?.[i] ?? ''];
    const clause = clauseAtEnd(shared.slice(0, i + 1).join('\n'));
    if (clause === 'select' && own.length > 0 && !CLAUSE.test(own[0] ?? ''))
      return "dbt's later runs compute a column in another way than its first, whose SQL this has";
    if (stopsShort(other) && !isWithin(wordsOf(other), own))
      return `its query keeps \`${other.replace(/\s+/g, ' ').slice(0, 80)}\`, which dbt applies only at its first run. Take that out, or it may hold new rows back`;
  }
  return undefined;
}

/** What stands in `sql` between each of these parts and the next. Undefined if it does not have them all, in order. */
function between(sql: string, parts: readonly string[]): string[] | undefined {
  const code = codeIn(sql);
  const gaps: string[] = [];
  let from = 0;
  for (const [i, words] of parts.map(wordsOf).entries()) {
    const earliest = i > 0 && i === parts.length - 1 ? Math.max(from, code.length - words.length) : from;
    const standsAt = (at: number): boolean => at >= earliest && words.every((word, j) => code[at + j]?.word === word);
    const at = words.length === 0 ? earliest : code.findIndex((_, each) => standsAt(each));
    if (at < 0) return undefined;
    if (i > 0) gaps.push(at > from ? sql.slice(code[from]?.start, code[at - 1]?.end) : '');
    from = at + words.length;
  }
  return gaps;
}

/** The keyword of the clause in which this start of a query breaks off. */
function clauseAtEnd(sql: string): string | undefined {
  let closed = 0;
  return wordsOf(sql).findLast((word) => {
    closed = Math.max(0, closed + Number(word === ')') - Number(word === '('));
    return closed === 0 && CLAUSE.test(word);
  });
}

/** A first run often starts at some date, which no new row is before. Any other filter may shut new rows out. */
function stopsShort(sql: string): boolean {
  const text = wordsOf(sql).join(' ').replaceAll('1 = 1', 'true');
  return /(^| )(<=?|between|limit|sample|tablesample)( |$)|\b(where|and) .*(?<![>])(=| in )|^(where|and) false\b/.test(
    text,
  );
}

/** Whether `all` has these words in this order, with any others between them. */
function isWithin(words: readonly string[], all: readonly string[]): boolean {
  return all.reduce((found, word) => found + Number(word === words[found]), 0) === words.length;
}
