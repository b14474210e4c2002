import { findColumn } from '../../base/columns.ts';
import { codeIn, withoutClosingSemicolon } from '../../base/lexer.ts';
import { quoteName, subquery } from '../../base/sql.ts';
import { passing } from '../../plan/snapshots.ts';
import { type Described, unlessUnanswered } from '../dbt/database.ts';
import type { DbtNode } from '../dbt/manifest.ts';
import { builtRows, type Job } from '../job.ts';
import { OWN_TABLE } from '../templates/context.ts';
import type { LaterRun } from '../templates/later-run.ts';
import { comparableSql } from '../templates/tokens.ts';
import { type Candidate, candidatesFor, hasAlternatives, otherDifference, unmatched } from './branches.ts';

// dbt picks an incremental model's new rows by a condition inside its SQL. A snapshot picks them by one on the rows
// that the SQL gives. Candidates for that are tried on dbt's data, against what dbt's own SQL would take.

/** `where` may have marks for vars. `doubt` is set unless it was seen to take the rows that dbt takes. */
export interface NewRows {
  readonly where?: string;
  readonly doubt?: string;
}

const CLOCK =
  /\b(current_timestamp|localtimestamp|get_current_timestamp|now\s*\(|random\s*\(|uuid\w*\s*\(|gen_random_uuid)/i;

const UNPROVEN = "its `where` stands for a condition of dbt's on other columns, and agrees with it on today's data";
const OTHER_VALUES = 'dbt computes its new rows from a part of the input, and gets other values than from all of it';
const NO_CONDITION = "dbt's condition for new rows cannot be put as one on the model's own columns";

/** `first` is the model's SQL for a full build, and `jinja` its template with its macros. */
interface Versions {
  readonly first: string;
  readonly later: LaterRun;
  readonly jinja: string;
}

/** `key` is the model's unique key. */
export async function findNewRows(job: Job, node: DbtNode, key: readonly string[], code: Versions): Promise<NewRows> {
  const found = await findCondition(job, node, key, code);
  return { ...found, doubt: otherDifference(code.first, code.later) ?? found.doubt };
}

async function findCondition(
  job: Job,
  node: DbtNode,
  key: readonly string[],
  { first, later, jinja }: Versions,
): Promise<NewRows> {
  const { database } = job;
  const built = await builtRows(job, node);
  const hasRun = await database.session
    .run(`create or replace table fresh as select * from ${subquery(inDbt(job, node, first))}`)
    .then(() => true, unlessUnanswered);
  const rows = hasRun ? 'from fresh' : built;
  const columns = rows ? await database.describe(rows) : [];
  const { column, candidates } = candidatesFor(later, jinja, columns);
  // With a key, a row that is taken needlessly only replaces itself.
  const prefersAll = key.length > 0 && hasAlternatives(later);
  const fitting: Candidate[] = [];
  for (const each of candidates.filter(({ basis }) => !(prefersAll && basis === 'partial'))) {
    const query = rows && passing(subquery(rows), later.filled(each.where), subquery(rows));
    if (query && (await database.describe(query).catch(unlessUnanswered))) fitting.push(each);
  }

  const order = column && findColumn(columns, column.replaceAll('"', '')) ? column : 'all';
  const histories = [
    built ?? 'from fresh',
    ...['50%', '1'].map((limit) => `from fresh order by ${order} limit ${limit}`),
  ];
  const trial =
    hasRun &&
    later.sql !== undefined &&
    (await takenByDbt(job, inDbt(job, node, later.sql), histories).catch(unlessUnanswered));
  // A column that the clock fills is past its latest value in every row, and dbt compares it with another.
  const isClocked = column !== undefined && isFilledByClock(first, column);
  const usable = fitting.filter(({ basis }) => basis === 'stated' || !isClocked);
  if (!trial) return { where: usable[0]?.where, doubt: "its condition for new rows could not be tried on dbt's data" };

  const values = comparable(columns, CLOCK.test(first));
  for (const { where, basis } of usable) {
    if (!(await takesSame(job, trial, later.filled(where), values))) continue;
    const isShown = basis === 'stated' || (basis === 'guessed' && trial.some(({ tookSome }) => tookSome));
    return { where, doubt: isShown ? undefined : UNPROVEN };
  }
  if (comparableSql(first) === comparableSql(later.sql ?? '')) return {};
  for (const { where } of key.length > 0 ? usable : [])
    if (await takesSame(job, trial, later.filled(where), key)) return { where, doubt: OTHER_VALUES };
  const where = key.length > 0 ? undefined : usable[0]?.where;
  return { where, doubt: where === undefined ? NO_CONDITION : OTHER_VALUES };
}

function isFilledByClock(sql: string, column: string): boolean {
  const name = column.replace(/\W/g, '\\W');
  const words = codeIn(sql).map(({ word }) => word);
  return new RegExp(String.raw`(${CLOCK.source}|\bcurrent_date|\btoday \()[^,]* ${name}( |$)`, 'i').test(
    words.join(' ').replace(/ (from|where) /g, ' , '),
  );
}

/** A condition that lets no row in twice, for a model with no key whose own condition is not known. */
export function unseenRows(columns: readonly Described[], code: string): string {
  const isClocked = ({ name, type }: Described): boolean =>
    (/now|current_time/i.test(code) && type.startsWith('TIMESTAMP')) || isFilledByClock(code, name);
  return unmatched(
    columns.filter((column) => !isClocked(column)),
    true,
  );
}

/** Rendered SQL as it runs in dbt's database, with the ephemeral models that it reads. */
function inDbt({ relations }: Job, node: DbtNode, rendered: string): string {
  const sql = withoutClosingSemicolon(relations.inDbtsNames(rendered));
  const pasted = node.extra_ctes.map((cte) => cte.sql).join(', ');
  return pasted === '' ? sql : `with ${pasted} select * from ${subquery(sql)}`;
}

/** `tookSome` is set where dbt took some rows and left others, so that a wrong condition would show. */
type Trial = readonly { readonly history: string; readonly taken: string; readonly tookSome: boolean }[];

/** For each of these tables of its own that has rows, what dbt would add to it. */
async function takenByDbt({ database }: Job, sql: string, histories: readonly string[]): Promise<Trial> {
  const trial = [];
  const all = await database.count('from fresh');
  for (const [i, query] of histories.entries()) {
    const [history, taken] = [`history_${i}`, `taken_${i}`];
    await database.session.run(`create or replace table ${history} as ${query};
      create or replace table ${taken} as with ${OWN_TABLE} as (from ${history}) from ${subquery(sql)}`);
    const count = await database.count(`from ${taken}`);
    if ((await database.count(`from ${history}`)) > 0)
      trial.push({ history, taken, tookSome: count > 0 && count < all });
  }
  return trial;
}

async function takesSame({ database }: Job, trial: Trial, where: string, values: readonly string[]): Promise<boolean> {
  const select = (rows: string): string =>
    `select ${values.map((value) => `cast(${value} as varchar)`).join(', ') || '1'} from ${subquery(rows)}`;
  for (const { history, taken } of trial) {
    const ours = passing('fresh', where, history);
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
