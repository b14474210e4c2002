import { codeIn, tokenize, withoutClosingSemicolon } from '../../base/lexer.ts';
import { findFileReads } from '../../base/sql-paths.ts';
import { quoteName, quoteText, subquery } from '../../base/sql.ts';
import { parseQuery } from '../../sql/parse.ts';
import { outsideTables } from '../../sql/tables.ts';
import { unlessUnanswered } from '../dbt/database.ts';
import type { DbtNode } from '../dbt/manifest.ts';
import { type Job, tableOf } from '../job.ts';
import { callOf, type Mention } from '../templates/relations.ts';

// A guard is a test that warns once the data has moved past something that the import has frozen.

/** A longer answer is compared by its digest. */
const MOST_VALUES = 300;
const CLOCK = /^(current_date|current_timestamp|localtimestamp|get_current_timestamp|now|today)$/;

/** The queries that a node's Jinja ran and whose answers can change. Undefined if dbt's log does not tell. */
export async function movingQueries(job: Job, node: DbtNode): Promise<string[] | undefined> {
  const statements = job.statements.get(node.unique_id);
  const moving = new Set<string>();
  for (const statement of statements ?? []) {
    const sql = asColumnQuery(job, statement) ?? withoutClosingSemicolon(statement).trim();
    const query = await parseQuery(job.database.session, sql).catch(unlessUnanswered);
    // An incremental model asks its own table where to go on, which a full build never needs.
    if (!query || (node.config.materialized === 'incremental' && sql.includes(node.relation_name))) continue;
    const readsData = [...outsideTables(query.node)].length + findFileReads(sql).length > 0;
    if (readsData || codeIn(sql).some(({ word }) => CLOCK.test(word))) moving.add(sql);
  }
  return statements && [...moving];
}

/** dbt asks for a table's columns in one of two ways. Only their names are sure to be the same here. */
function asColumnQuery({ target }: Job, sql: string): string | undefined {
  const given = (key: string): string | undefined =>
    new RegExp(String.raw`table_${key}\)?\s*=\s*'([^']*)'`, 'i').exec(sql)?.[1];
  const name = /\binformation_schema\.columns\b/i.test(sql) ? given('name') : undefined;
  const table =
    name === undefined
      ? /\bcolumn_type as data_type\b[^]*\bfrom \(describe ([^]+)\)\s*$/.exec(sql)?.[1]
      : [given('catalog') ?? target.database, given('schema') ?? 'main', name].map((part) => quoteName(part)).join('.');
  return table && `select column_name from (describe select * from ${table})`;
}

/** Writes a test that runs these queries again. Gives its file, unless one of them cannot be run here. */
export async function guardQueries(
  job: Job,
  node: DbtNode,
  name: string,
  queries: readonly string[],
  mentions: readonly Mention[],
): Promise<string | undefined> {
  const about = `was written for what these queries gave at the import.\n-- When this warns, bring its SQL up to date, and then the values below.`;
  return queries.some((sql) => /\b(information_schema|duckdb_\w+|pg_catalog)\b/i.test(sql))
    ? undefined
    : writeGuard(job, node, name, about, queries, mentions);
}

/** Writes a test that warns at any change to a node's inputs, for where nothing narrower is known. */
export function guardInputs(job: Job, node: DbtNode, name: string): Promise<string | undefined> {
  const queries = node.depends_on.nodes.flatMap((id) => {
    const table = job.relations.tables.get(id);
    const digest = 'sum(md5_number_lower(cast(each_row as varchar)))';
    return table && !table.spelled.startsWith('__dbt__cte__')
      ? [`select count(*), ${digest} from ${table.spelled} as each_row`]
      : [];
  });
  return writeGuard(
    job,
    node,
    name,
    'was frozen when its inputs had these rows.\n-- When this warns, it may be out of date.',
    queries,
    [],
  );
}

async function writeGuard(
  job: Job,
  node: DbtNode,
  name: string,
  about: string,
  queries: readonly string[],
  mentions: readonly Mention[],
): Promise<string | undefined> {
  const checks: string[] = [];
  for (const query of queries) {
    const check = await compared(job, query).catch(unlessUnanswered);
    if (check === undefined) return undefined;
    checks.push(check);
  }
  const sql = checks.length > 1 ? checks.map(subquery).join('\nunion all\n') : checks[0];
  const made = sql === undefined ? undefined : job.translator.expand({ node, config: '', mentions }, sql);
  if (!made?.reads.every((id) => job.entries.has(id))) return undefined;
  const subject =
    node.resource_type === 'test' ? `The test ${node.name}` : `{{${callOf(tableOf(job, node.unique_id))}}}`;
  const file = `tests/data/frozen/${name}.sql`;
  job.output.write(file, `{{config severity="warn"}}\n-- ${subject} ${about}\n${made.text}`);
  return file;
}

/** A query of the differences between what `query` gives and what it gave dbt. */
async function compared(job: Job, query: string): Promise<string> {
  const rows = (sql: string): string => `select concat_ws(', ', *columns(*)) as value from ${subquery(sql)}`;
  const digest = (sql: string): string =>
    `select count(*) || ' rows with the digest ' || md5(string_agg(value, chr(10) order by value)) as value from (${rows(sql)})`;
  const asked = atCompileTime(job, query);
  const answer = (await job.database.count(asked)) > MOST_VALUES ? digest : rows;
  const values = (await job.database.session.rows(`${answer(asked)} order by value`)).map(({ value }) =>
    quoteText(String(value)),
  );
  const list = values.join(', ').length > 80 ? `\n    ${values.join(',\n    ')}\n` : values.join(', ');
  return `with present as (${answer(query)}),
frozen as (select unnest([${list}]::varchar[]) as value)

select 'new' as change, value from (from present except all from frozen)
union all
select 'gone', value from (from frozen except all from present)`;
}

/** The query with its clock set to when dbt ran it, which may be days before the import. */
function atCompileTime({ project }: Job, query: string): string {
  const time = project.manifest.metadata.generated_at;
  if (Number.isNaN(Date.parse(time))) return query;
  const tokens = tokenize(query).map(({ kind, text }) => {
    if (kind !== 'word' || !CLOCK.test(text.toLowerCase())) return text;
    const type = /date|today/i.test(text) ? 'date' : /^local/i.test(text) ? 'timestamp' : 'timestamptz';
    return `cast(timestamptz ${quoteText(time)} as ${type})\uE000`;
  });
  return tokens.join('').replace(/\uE000(\s*\(\s*\))?/g, '');
}
