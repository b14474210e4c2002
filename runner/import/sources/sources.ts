import { UsageError } from '../../base/errors.ts';
import type { Address } from '../dbt/database.ts';
import { type DbtSource, nodesOf } from '../dbt/manifest.ts';
import { mappingAt } from '../dbt/project.ts';
import { type Job, labelOf, tableOf } from '../job.ts';
import { compact, type Entry } from '../output.ts';
import { columnEntry, yamlFileOf } from '../parts/names.ts';
import { describeFrozen, namesRead } from '../templates/frozen.ts';
import { describeColumns, findOrigin } from './declare.ts';
import { writeReader } from './mentions.ts';
import { fromProject } from './origin.ts';
import { isBuiltFrom, writerOf } from './twins.ts';

export async function carrySources(job: Job): Promise<void> {
  const { manifest } = job.project;
  const sources = Object.values(manifest.sources);
  for (const source of sources.filter((each) => !becomesRef(job, each))) await carrySource(job, source);

  const read = new Set(nodesOf(manifest, 'model', 'snapshot').flatMap((node) => node.depends_on.nodes));
  const { database, files, ownFile } = job.target;
  const inOwnFile = sources.filter(
    (each) => each.database === database && !isExternal(each) && tableOf(job, each.unique_id).id === each.unique_id,
  );
  const [lacking, file] = [inOwnFile.find((each) => read.has(each.unique_id)), files.get(database)];
  if (lacking && !job.database.has(database)) {
    throw new UsageError({
      message: `source ${lacking.source_name}.${lacking.name} is a table, and ${file === undefined ? "dbt's profile names no DuckDB file" : `${file} does not exist`}`,
      hint: 'Name a DuckDB file that holds the sources with --database.',
    });
  }
  if (lacking && file !== undefined && file !== ownFile) {
    const message =
      'was named with --database, and the sources read it. If it is a copy, they never get new rows: give them the `files.folder` and `files.match` of the file that your loader fills';
    job.note('later', fromProject(job, file), message);
  }
}

/** dbt-duckdb puts a source's `external_location` where its name would be. */
function isExternal({ relation_name: spelled }: DbtSource): boolean {
  return /^\s*'|\(/.test(spelled.replace(/"[^"]*"/g, ''));
}

function whereIs(source: DbtSource): Address | string {
  return isExternal(source) ? source.relation_name : [source.database, source.schema, source.identifier];
}

/** A source that is the table of a seed, a model or a snapshot is that table here. */
function becomesRef(job: Job, source: DbtSource): boolean {
  const [writer, label] = [writerOf(job, whereIs(source)), labelOf(tableOf(job, source.unique_id))];
  if (!writer) return false;
  const table = tableOf(job, writer.unique_id);
  if (isBuiltFrom(job, writer, source.unique_id)) {
    job.note(
      'later',
      label,
      `is dbt's table of ${table.name}, which is built from it. Here it changes only when dbt runs`,
    );
    return false;
  }
  job.relations.alias(source.unique_id, source.relation_name, table);
  job.note('reads', label, `is the ${writer.resource_type} ${table.name}, so it has become a ref`);
  if ('freshness' in freshnessOf(source)) job.note('left_out', label, 'its freshness, which only a source has');
  return true;
}

async function carrySource(job: Job, source: DbtSource): Promise<void> {
  const table = tableOf(job, source.unique_id);
  const typed = Object.values(source.columns).map((column) => ({
    ...columnEntry(column),
    data_type: column.data_type,
  }));
  const origin = await findOrigin(job, table, whereIs(source), typed);
  if (!origin) return;
  const { source_name: name, source_description: about, description, tags } = source;
  const documented = Object.values(source.columns).map(columnEntry);
  const freshness = freshnessOf(source);
  const vars = namesRead(JSON.stringify(source.unrendered_config.meta ?? '').replaceAll('\\"', '"'));
  const frozen = describeFrozen(vars.map((each) => ({ kind: 'value', what: `${each.helper} ${each.name}` })));

  let file = yamlFileOf(job, source.package_name, source.original_file_path);
  if ('keys' in origin) {
    const { keys } = origin;
    const columns = describeColumns(keys.columns, documented);
    const entry: Entry = {
      name: table.name,
      comment: frozen,
      description,
      tags,
      ...freshness,
      data_tests: [],
      ...keys,
      columns,
    };
    job.output.entry(file, 'sources', { name, description: about, tables: [] }).tables?.push(entry);
    job.entries.set(source.unique_id, entry);
    job.note('reads', labelOf(table), origin.reads);
  } else {
    const written = await writeReader(job, table, origin, frozen);
    file = written.file;
    Object.assign(written.entry, { description, config: { tags }, data_tests: [], columns: documented });
    if ('freshness' in freshness) job.note('left_out', labelOf(table), 'its freshness, which only a source has');
  }
  if (frozen) job.note('later', file, `where ${labelOf(table)} is read. ${frozen}`);
  const loader = isExternal(source) ? undefined : loaderOf(job, source);
  if (loader)
    job.note(
      'later',
      labelOf(table),
      `is filled by dbt's ${loader}, which does not run here. Until something else fills it, it has no new rows`,
    );
}

/** What in dbt's own project fills a source's table. */
function loaderOf({ project }: Job, source: DbtSource): string | undefined {
  const { plugin } = { ...source.source_meta, ...source.meta, ...source.config, ...mappingAt(source.config, 'meta') };
  if (typeof plugin === 'string') return `plugin ${plugin}`;
  const name = source.identifier.replace(/[^\p{L}\p{N}_]/gu, '\\W');
  const writes = new RegExp(
    String.raw`\b(create\s+(or\s+replace\s+)?table(\s+if\s+not\s+exists)?|(insert|merge)\s+into|copy)\s+([\w"]+\.|\{\{[^}]*)*["']?${name}\b`,
    'i',
  );
  const { manifest } = project;
  const hooks = [
    ...nodesOf(manifest, 'operation').map((node) => node.compiled_code ?? node.raw_code),
    ...nodesOf(manifest, 'model').flatMap(({ config }) =>
      [...config['pre-hook'], ...config['post-hook']].map((hook) => hook.sql),
    ),
  ];
  if (hooks.some((sql) => writes.test(sql))) return 'hook';
  const macro = Object.values(manifest.macros).find(
    (each) => each.package_name === project.name && writes.test(each.macro_sql),
  );
  return macro && `macro ${macro.name}`;
}

function freshnessOf({ freshness, loaded_at_field: field }: DbtSource): object {
  const limits = (['warn_after', 'error_after'] as const).filter((key) => freshness?.[key]?.count);
  if (!field || limits.length === 0) return { loaded_at_field: field };
  const ages = Object.fromEntries(limits.map((key) => [key, freshness?.[key]]));
  return { loaded_at_field: field, freshness: compact({ ...ages, filter: freshness?.filter }) };
}
