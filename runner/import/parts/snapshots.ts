import { findColumn } from '../../base/columns.ts';
import { plural } from '../../base/format.ts';
import { withoutClosingSemicolon } from '../../base/lexer.ts';
import { quoteName, subquery } from '../../base/sql.ts';
import { PROVENANCE_COLUMNS } from '../../sources/declare/spec.ts';
import { unlessUnanswered } from '../dbt/database.ts';
import type { DbtNode } from '../dbt/manifest.ts';
import { newPath } from '../dbt/project.ts';
import { escapeText } from '../jinja/handlebars.ts';
import { builtRows, type Job, tableOf } from '../job.ts';
import type { Entry } from '../output.ts';
import { callOf, yamlCallOf } from '../templates/relations.ts';
import type { Request, Translation } from '../templates/translate.ts';
import { writeHistory } from './history.ts';
import { besideFile, describeTable, fileOf } from './names.ts';
import { noteTranslation } from './queries.ts';

const OWN_COLUMNS = ['dbt_scd_id', 'dbt_updated_at', 'dbt_valid_from', 'dbt_valid_to'];

/** Why a snapshot cannot be kept up here, if it cannot. */
export function unsupportedSnapshot({ config }: DbtNode): string | undefined {
  if (config.hard_deletes === 'new_record') return 'a snapshot here has no `hard_deletes: new_record`';
  return ['timestamp', 'check'].includes(config.strategy ?? '')
    ? undefined
    : `a snapshot here has no strategy ${config.strategy}`;
}

/** Writes a snapshot, its query as a view unless that is a whole table, and the history that dbt has stored. */
export async function writeSnapshot(
  job: Job,
  request: Request,
  translation: Translation,
  enabled: boolean,
): Promise<Entry> {
  const { output } = job;
  const { node } = request;
  const { config } = node;
  const table = tableOf(job, node.unique_id);
  const writeView = (name: string, text: string): string => {
    const file = fileOf(job, node, 'model', name);
    output.write(file, `{{config materialized="view"}}\n\n${text}`);
    return file;
  };

  const [parent] = translation.reads.map((id) => tableOf(job, id));
  // Read directly, a source would lose a column that is named as one that we add.
  const hasOurNames = job.entries
    .get(parent?.id ?? '')
    ?.columns?.some(({ name }) => findColumn(PROVENANCE_COLUMNS, name));
  const isWhole =
    !(parent?.source && hasOurNames) &&
    parent &&
    translation.text
      .trim()
      .replace(/\s+/g, ' ')
      .replace(/^select \* from /i, '') === `{{${callOf(parent)}}}`;
  const query = isWhole ? parent : { ...table, name: output.freeName('table', `${table.name}_query`) };
  if (!isWhole) {
    const view = writeView(query.name, translation.text);
    noteTranslation(job, request, view, translation);
    if (!enabled) output.entry(besideFile(view), 'models', { name: query.name, config: { enabled } });
  }

  // dbt can rename its four columns, and give open rows an end. Here a view does that.
  const renamed = OWN_COLUMNS.map((name) => [name, config.snapshot_meta_column_names[name] ?? name]).filter(
    ([a, b]) => a !== b,
  );
  const current = config.dbt_valid_to_current;
  const isDressed = Boolean(current) || renamed.length > 0;
  const name = isDressed ? output.freeName('table', `${table.name}_versions`) : table.name;
  const renaming = (pairs: readonly (readonly string[])[], from: string): string =>
    pairs.length === 0
      ? from
      : `(select * rename (${pairs.map((pair) => pair.map((each) => quoteName(each)).join(' as ')).join(', ')}) from ${from})`;
  const ending = (helper: string, from: string): string =>
    current ? `(select * replace (${helper}(dbt_valid_to, ${current}) as dbt_valid_to) from ${from})` : from;

  const built = await builtRows(job, node);
  let history: string | undefined;
  if (built) {
    const all = ending(
      'nullif',
      renaming(
        renamed.map((pair) => pair.toReversed()),
        `(${built})`,
      ),
    );
    const { rows, closed } = await withOneOpenRow(job, node, all);
    history = await writeHistory(job, name, rows);
    if (closed > 0)
      job.note(
        'changed',
        history,
        `closes ${plural(closed, 'row')} that dbt left open beside a later one of the same key`,
      );
    job.note('changed', history, `holds dbt's history of ${table.name}, which the first build takes over`);
  } else
    job.note(
      'changed',
      name,
      "dbt's database has no table for this snapshot, so its history starts at the first build",
    );

  const file = newPath(job.project, 'snapshot', node.package_name, node.original_file_path).replace(/\.\w+$/, '.yml');
  if (enabled) await noteRepeats(job, node, isWhole ? file : fileOf(job, node, 'model', query.name));
  const entry = isDressed ? output.entry(file, 'snapshots', { name }) : describeTable(job, node, 'snapshots', file);
  entry.relation = yamlCallOf(query);
  entry.config = {
    ...(!enabled && { enabled }),
    tags: node.tags,
    unique_key: config.unique_key,
    strategy: config.strategy,
    updated_at: config.updated_at,
    check_cols: config.strategy === 'check' ? config.check_cols : undefined,
    hard_deletes: config.hard_deletes === 'invalidate' || config.invalidate_hard_deletes ? 'invalidate' : undefined,
    initial_history: history,
  };
  if (!isDressed) return entry;

  const text = escapeText(renaming(renamed, ending('coalesce', '\0')).slice(1, -1));
  const view = writeView(table.name, `${text.replace('\0', () => `{{${callOf({ ...table, name })}}}`)}\n`);
  job.note('changed', view, `shows the snapshot ${name} with the names and the open end that dbt gave its columns`);
  return describeTable(job, node, 'models', besideFile(view));
}

/** dbt takes a key that repeats without a word, and keeps several of its rows open. */
async function noteRepeats(job: Job, node: DbtNode, file: string): Promise<void> {
  const key = keyOf(node);
  const query = `select concat_ws(', ', ${key}) as example, count(*) over () as keys
    from ${subquery(withoutClosingSemicolon(node.compiled_code ?? ''))} group by ${key} having count(*) > 1 order by all limit 1`;
  const [found] = (await job.database.session.rows(query).catch(unlessUnanswered)) ?? [];
  if (!found) return;
  const keep = `qualify row_number() over (partition by ${key} order by ${node.config.updated_at ?? '…'} desc) = 1`;
  const repeats = `${plural(Number(found.keys), 'repeated key')}, such as ${key} = ${String(found.example)}`;
  job.note(
    'fails',
    file,
    `the snapshot's query has ${repeats}. Give it a key that tells its rows apart, or a query with one row for each key, as \`${keep}\` leaves`,
  );
}

function keyOf({ config }: DbtNode): string {
  return [config.unique_key ?? []].flat().join(', ');
}

/** A history in which each key has one open row: an earlier one ends where the next starts. Gives how many it closed. */
async function withOneOpenRow(job: Job, node: DbtNode, rows: string): Promise<{ rows: string; closed: number }> {
  const next = `lead(dbt_valid_from) over (partition by ${keyOf(node)}, dbt_valid_to is null order by dbt_valid_from, dbt_scd_id)`;
  const closed = await job.database
    .count(`from ${rows} qualify dbt_valid_to is null and ${next} is not null`)
    .catch(unlessUnanswered);
  return closed
    ? { rows: `(select * replace (coalesce(dbt_valid_to, ${next}) as dbt_valid_to) from ${rows})`, closed }
    : { rows, closed: 0 };
}
