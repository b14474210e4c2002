import { posix } from 'node:path';
import { findColumn } from '../../base/columns.ts';
import { UsageError } from '../../base/errors.ts';
import { plural } from '../../base/format.ts';
import { quoteName, quoteText } from '../../base/sql.ts';
import { type Described, unlessUnanswered } from '../dbt/database.ts';
import { COMPILE_HINT, type DbtNode } from '../dbt/manifest.ts';
import { escapeText } from '../jinja/handlebars.ts';
import { builtRows, type Job, tableOf } from '../job.ts';
import { describeFrozen } from '../templates/frozen.ts';
import { renderLaterRun } from '../templates/later-run.ts';
import { callOf, yamlCallOf } from '../templates/relations.ts';
import type { Request, Translation } from '../templates/translate.ts';
import { writeHistory } from './history.ts';
import { findNewRows, type NewRows, unseenRows } from './new-rows.ts';

// dbt's incremental table keeps the rows that its inputs forget, and a model here remembers nothing. So its SQL
// becomes a model of its own, a snapshot collects the rows of that, and the model of dbt's name shows the snapshot.

const STRATEGIES = ['default', 'append', 'delete+insert', 'merge', 'microbatch'];
/** The keys that change how dbt merges, and that a snapshot does not have. */
const UNMATCHED = [
  'incremental_predicates',
  'predicates',
  'merge_clauses',
  'merge_on_using_columns',
  'merge_update_condition',
  'merge_insert_condition',
  'merge_update_set_expressions',
];

/** With `full_refresh: true`, dbt builds it whole each time. */
export function collects({ resource_type: type, config }: DbtNode): boolean {
  return type === 'model' && config.materialized === 'incremental' && config.full_refresh !== true;
}

/** Whether dbt's compiled SQL may be that of a later run. Refuses a manifest of which that is certain. */
export async function mayBeIncremental(job: Job, node: DbtNode): Promise<boolean> {
  const { command, manifestFile } = job.project;
  if (!collects(node) || !job.translator.asksIfIncremental(node, node.raw_code)) return false;
  const forced = node.config.full_refresh;
  if (forced !== false && command?.full_refresh) return false;
  // dbt takes the branch only where it has a table to add to. A file named with --database need not be the one it saw.
  const { files, database, ownFile } = job.target;
  if ((await builtRows(job, node)) === undefined)
    return !(files.get(database) === ownFile && job.database.has(node.database));
  if (!command || forced === false) return true;
  throw new UsageError({
    message: `the manifest was written without --full-refresh, so the SQL of "${node.name}" may give only its new rows`,
    place: { file: manifestFile },
    hint: COMPILE_HINT,
  });
}

/** The model that has an incremental one's code, and for SQL how that was translated. */
export interface Query {
  readonly name: string;
  readonly file: string;
  readonly sql?: { readonly request: Request; readonly translation: Translation };
}

/** Writes the snapshot that collects the rows of `query`, and gives the SQL of the model that shows it. */
export async function writeCollector(
  job: Job,
  node: DbtNode,
  file: string,
  query: Query,
  enabled: boolean,
): Promise<string> {
  const { output, database } = job;
  const { config } = node;
  const table = tableOf(job, node.unique_id);
  const name = output.freeName('table', `${table.name}_history`.replace(/[^\p{L}\w-]/gu, '_'));
  const built = await builtRows(job, node);
  const code = built ?? (query.sql && node.compiled_code);
  const columns = (code && (await database.describe(code).catch(unlessUnanswered))) || [];

  const key = keyOf(node, columns);
  const { where, doubt, frozen = '' } = await pickRows(job, node, key, query);
  const guessed = where ?? (doubt && key.length === 0 ? escapeText(unseenRows(columns, node.raw_code)) : undefined);
  const unmatched = [
    ...UNMATCHED.filter((each) => [config[each] ?? []].flat().length > 0),
    ...(STRATEGIES.includes(config.incremental_strategy ?? 'default')
      ? []
      : [`the strategy ${config.incremental_strategy}`]),
  ];
  const remarks = [frozen, describeFrozen(unmatched.map((what) => ({ kind: 'statement', what })))].filter(Boolean);
  if (doubt) {
    const taken = where
      ? 'those that meet its `where`'
      : key.length > 0
        ? 'all of them'
        : 'those that it does not have yet';
    remarks.push(`It may come to differ from dbt's table: ${doubt}. Of the rows of ${query.name}, it takes ${taken}.`);
  }
  const yaml = posix.join('snapshots', ...file.split('/').slice(1, -1), `${name}.yml`);
  const lasting = key.length > 0 ? lastingColumns(node, columns) : [];
  output.entry(yaml, 'snapshots', {
    name,
    comment: remarks.join(' '),
    relation: yamlCallOf({ ...table, name: query.name }),
    config: {
      ...(!enabled && { enabled }),
      tags: node.tags,
      strategy: key.length > 0 ? 'merge' : 'append',
      unique_key: key.length === 1 ? key[0] : key,
      where: guessed,
      merge_exclude_columns: lasting,
      initial_history: built && (await writeHistory(job, name, `(${built})`)),
    },
  });

  if (enabled && remarks.length > 0) job.note('later', yaml, remarks.join(' '));
  const start = built
    ? `the ${plural(await database.count(built), 'row')} that dbt has`
    : 'nothing, as dbt has no table yet';
  job.note(
    'changed',
    file,
    `keeps the rows that its inputs forget, as in dbt. Its code is in ${query.file}, and the snapshot ${name} collects the rows of that, starting from ${start}`,
  );
  return `{{! The code is in ${posix.basename(query.file)}. The snapshot collects its rows, so an edit there reaches only new ones. }}
select * from {{${callOf({ ...table, name })}}}\n`;
}

/** What dbt replaces rows by. A batch is all rows of its hour, day, month or year. */
function keyOf({ config }: DbtNode, columns: readonly Described[]): string[] {
  if (config.incremental_strategy === 'append') return [];
  if (config.incremental_strategy === 'microbatch')
    return [`date_trunc(${quoteText(config.batch_size ?? 'day')}, ${config.event_time})`];
  // A text such as "a, b" is a list in dbt's SQL.
  const parts = [config.unique_key ?? []]
    .flat()
    .flatMap((part) => (/^[\w\s",]+$/.test(part) ? part.split(',') : [part]));
  return parts.map((part) => findColumn(columns, part.trim())?.name ?? part.trim()).filter(Boolean);
}

function lastingColumns({ config }: DbtNode, columns: readonly Described[]): string[] {
  if (config.incremental_strategy !== 'merge') return [];
  const [updated, excluded] = [config.merge_update_columns, config.merge_exclude_columns].map((names) =>
    [names ?? []].flat().map((name) => ({ name: name.replaceAll('"', '') })),
  );
  const stays = (name: string): boolean =>
    updated?.length ? !findColumn(updated, name) : findColumn(excluded ?? [], name) !== undefined;
  return columns.map(({ name }) => name).filter(stays);
}

/** `where` is a template. */
async function pickRows(
  job: Job,
  node: DbtNode,
  key: readonly string[],
  { sql }: Query,
): Promise<NewRows & { frozen?: string }> {
  const { incremental_strategy: strategy, event_time: time, batch_size: size, lookback } = node.config;
  if (strategy === 'microbatch') {
    const latest = `date_trunc(${quoteText(size ?? 'day')}, (select max(${time}) from history))`;
    return { where: escapeText(`${time} >= ${latest} - interval ${lookback} ${size}`) };
  }
  if (!sql)
    return /\bis_incremental\b/.test(node.raw_code) ? { doubt: '`dbt.is_incremental` is always false here' } : {};
  const asks = (jinja: string): boolean => job.translator.asksIfIncremental(node, jinja);
  if (!asks(node.raw_code)) return {};
  const later = renderLaterRun(sql.request, sql.translation, job.laterContext, job.relations, asks);
  const { own: jinja } = job.context.macros.textBehind(node.raw_code, node.package_name);
  const quoted = key.map((part) => (/^\w+ [\w ]+$/.test(part) ? quoteName(part) : part));
  const { where, doubt } = await findNewRows(job, node, quoted, { first: sql.translation.sql, later, jinja });
  const frozen = describeFrozen(where === undefined ? [] : later.frozen.map((what) => ({ kind: 'value', what })));
  return { where: where && later.template(where), doubt, frozen };
}
