import { findColumn } from '../../base/columns.ts';
import { codeIn, tokenize, withoutClosingSemicolon } from '../../base/lexer.ts';
import { quoteName, subquery } from '../../base/sql.ts';
import { passing } from '../../plan/snapshots.ts';
import { type Described, unlessUnanswered } from '../dbt/database.ts';
import type { DbtNode } from '../dbt/manifest.ts';
import { builtRows, type Job } from '../job.ts';
import { OWN_TABLE } from '../templates/context.ts';
import { type LaterRun, UNKNOWN } from '../templates/later-run.ts';
import { tidy } from '../templates/tokens.ts';

// dbt picks an incremental model's new rows by a condition inside its SQL. A snapshot picks them by one on the rows
// that the SQL gives. Candidates for that are tried on dbt's data, against what dbt's own SQL would take.

/** `where` may have marks for vars. `doubt` is set unless it was seen to take the rows that dbt takes. */
export interface NewRows {
  readonly where?: string;
  readonly doubt?: string;
}

const CLOCK =
  /\b(current_timestamp|localtimestamp|get_current_timestamp|now\s*\(|random\s*\(|uuid\w*\s*\(|gen_random_uuid)/i;
const LATEST = String.raw`\bmax\s*\(\s*(?:\w+\.)?("[^"]+"|\w+)`;

/** `key` is the model's unique key, `first` its SQL for a full build, and `jinja` its template with its macros. */
export async function findNewRows(
  job: Job,
  node: DbtNode,
  key: readonly string[],
  { first, later, jinja }: { readonly first: string; readonly later: LaterRun; readonly jinja: string },
): Promise<NewRows> {
  const { database } = job;
  const built = await builtRows(job, node);
  const hasRun = await database.session
    .run(`create or replace table fresh as select * from ${subquery(inDbt(job, node, first))}`)
    .then(() => true, unlessUnanswered);
  const rows = hasRun ? 'from fresh' : built;
  const { column, candidates } = candidatesFor(later, jinja);
  const fitting: string[] = [];
  for (const where of candidates) {
    const query = rows && passing(subquery(rows), later.filled(where), subquery(rows));
    if (query && (await database.describe(query).catch(unlessUnanswered))) fitting.push(where);
  }

  const columns = hasRun ? await database.describe('from fresh') : [];
  const order = column && findColumn(columns, column.replaceAll('"', '')) ? column : 'all';
  const histories = [
    built ?? 'from fresh',
    ...['50%', '1'].map((limit) => `from fresh order by ${order} limit ${limit}`),
  ];
  const trial =
    hasRun &&
    later.sql !== undefined &&
    (await takenByDbt(job, inDbt(job, node, later.sql), histories).catch(unlessUnanswered));
  if (!trial) return { where: fitting[0], doubt: "its condition for new rows could not be tried on dbt's data" };

  const values = comparable(columns, CLOCK.test(first));
  for (const where of [...fitting, undefined])
    if (await takesSame(job, trial, where && later.filled(where), values)) return { where };
  const doubt = 'dbt computes its new rows from a part of the input, and gets other values than from all of it';
  for (const where of key.length > 0 ? fitting : [])
    if (await takesSame(job, trial, later.filled(where), key)) return { where, doubt };
  return { where: key.length > 0 ? undefined : fitting[0], doubt };
}

/** A condition that lets no row in twice, for a model with no key whose own condition is not known. */
export function unseenRows(columns: readonly Described[], code: string): string {
  const steady = columns.filter(({ type }) => !(/now|current_time/i.test(code) && type.startsWith('TIMESTAMP')));
  const same = steady.map(({ name }) => `history.${quoteName(name)} is not distinct from incoming.${quoteName(name)}`);
  return `not exists (from history where ${same.join(' and ') || 'history is not distinct from incoming'})`;
}

/** Rendered SQL as it runs in dbt's database, with the ephemeral models that it reads. */
function inDbt({ relations }: Job, node: DbtNode, rendered: string): string {
  const sql = withoutClosingSemicolon(relations.inDbtsNames(rendered));
  const pasted = node.extra_ctes.map((cte) => cte.sql).join(', ');
  return pasted === '' ? sql : `with ${pasted} select * from ${subquery(sql)}`;
}

/** The likeliest first. `column` is the one whose latest value dbt looks up in its table. */
function candidatesFor({ branches }: LaterRun, jinja: string): { column?: string; candidates: string[] } {
  const conditions = branches.map((branch) =>
    tidy(
      tokenize(branch)
        .map(({ kind, text }) => (kind === 'comment' ? ' ' : text === OWN_TABLE ? 'history' : text))
        .join(''),
      0,
      '',
    ).replace(/^(where|and|having|qualify)\b\s*|\s*\band$/gi, ''),
  );
  const lookups = [...conditions, jinja].map((text) =>
    new RegExp(String.raw`${LATEST}[^]{0,200}?\b(history|this)\b`, 'i').exec(text),
  );
  const column = lookups.find(Boolean)?.[1];
  const stated = conditions.filter((text) => !text.includes(UNKNOWN) && !text.includes('\uE002'));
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
  const bounded =
    column === undefined
      ? []
      : bounds.flatMap(({ operator, right }) => [operator, '>='].map((each) => `${column} ${each} ${right}`));
  return { column, candidates: [...new Set([...stated, ...stated.map(onIncoming), ...bounded])] };
}

/** The operator of `a > b` or `a >= b`, and all that follows it. */
function comparisonIn(condition: string): { operator: string; right: string } | undefined {
  let depth = 0;
  const found = codeIn(condition).find(
    ({ word }) => (depth += Number(word === '(') - Number(word === ')')) === 0 && /^>=?$/.test(word),
  );
  return found && { operator: found.word, right: condition.slice(found.end).trim() };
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

type Trial = readonly { readonly history: string; readonly taken: string }[];

/** For each of these tables of its own that has rows, what dbt would add to it. */
async function takenByDbt({ database }: Job, sql: string, histories: readonly string[]): Promise<Trial> {
  const trial = [];
  for (const [i, query] of histories.entries()) {
    const [history, taken] = [`history_${i}`, `taken_${i}`];
    await database.session.run(`create or replace table ${history} as ${query};
      create or replace table ${taken} as with ${OWN_TABLE} as (from ${history}) from ${subquery(sql)}`);
    if ((await database.count(`from ${history}`)) > 0) trial.push({ history, taken });
  }
  return trial;
}

async function takesSame(
  { database }: Job,
  trial: Trial,
  where: string | undefined,
  values: readonly string[],
): Promise<boolean> {
  const select = (rows: string): string =>
    `select ${values.map((value) => `cast(${value} as varchar)`).join(', ') || '1'} from ${subquery(rows)}`;
  for (const { history, taken } of trial) {
    const ours = passing('fresh', where ?? 'true', history);
    if (!(await database.same(select(ours), select(`from ${taken}`)).catch(unlessUnanswered))) return false;
  }
  return true;
}

/** A time of loading differs at each run, and a sum of doubles in its last digits. */
function comparable(columns: readonly Described[], isVolatile: boolean): string[] {
  return columns
    .filter(({ type }) => !(isVolatile && /^(TIMESTAMP|UUID)/.test(type)))
    .map(({ name, type }) => (type === 'DOUBLE' ? `printf('%.9g', ${quoteName(name)})` : quoteName(name)));
}
