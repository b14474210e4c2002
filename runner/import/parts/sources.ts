import { findColumn } from '../../base/columns.ts';
import { UsageError } from '../../base/errors.ts';
import { reasonOf } from '../dbt/database.ts';
import { type DbtNode, type DbtSource, nodesOf } from '../dbt/manifest.ts';
import { type Job, labelOf, tableOf } from '../job.ts';
import { compact, type Entry } from '../output.ts';
import type { Table } from '../templates/relations.ts';
import { carryFiles, isRemote } from './external.ts';
import { columnEntry, yamlFileOf } from './names.ts';
import { seedRows } from './seeds.ts';
import { type Address, storeRows } from './stored.ts';

export async function carrySources(job: Job): Promise<void> {
  const { manifest } = job.project;
  const sources = Object.values(manifest.sources);
  for (const source of sources) {
    const table = tableOf(job, source.unique_id);
    const keys = await declareSource(
      job,
      table,
      isExternal(source) ? undefined : [source.database, source.schema, source.identifier],
    );
    if (!keys) continue;
    const documented = Object.values(source.columns).map(columnEntry);
    const entry: Entry = {
      name: table.name,
      description: source.description,
      tags: source.tags,
      ...freshnessOf(source),
      data_tests: [],
      ...keys,
      columns: keys.columns?.map((column) => ({ ...findColumn(documented, column.name), ...column })),
    };
    const file = yamlFileOf(job, source.package_name, source.original_file_path);
    const { source_name: name, source_description: description } = source;
    job.output.entry(file, 'sources', { name, description, tables: [] }).tables?.push(entry);
    job.entries.set(source.unique_id, entry);
  }

  const read = new Set(nodesOf(manifest, 'model', 'snapshot').flatMap((node) => node.depends_on.nodes));
  const { database, files } = job.target;
  const lacking = sources.find(
    (each) => read.has(each.unique_id) && !job.entries.has(each.unique_id) && !isExternal(each),
  );
  if (lacking && !job.database.has(database)) {
    const file = files.get(database);
    throw new UsageError({
      message: `source ${lacking.source_name}.${lacking.name} is a table, and ${file === undefined ? "dbt's profile names no DuckDB file" : `${file} does not exist`}`,
      hint: 'Name a DuckDB file that holds the sources with --database.',
    });
  }
}

/** dbt-duckdb puts a source's `external_location` where its name would be. */
function isExternal({ relation_name: spelled }: DbtSource): boolean {
  return /^\s*'|\(/.test(spelled.replace(/"[^"]*"/g, ''));
}

/** The keys that say where a source's rows are now: a table at `address`, or else files. Undefined if they cannot be had. */
export async function declareSource(job: Job, table: Table, address?: Address): Promise<Partial<Entry> | undefined> {
  const leaveOut = (why: string): undefined => void job.note('left_out', labelOf(table), why);
  try {
    if (!address) {
      if (!isRemote(table.spelled)) return await carryFiles(job, table);
      return leaveOut('its files are not on this machine. Declare it with `fetch`, or with a raw folder on S3');
    }
    const found = await job.database.find(...address);
    const seed = found === undefined ? seedAt(job, address) : undefined;
    const rows = seed ? await seedRows(job, seed) : found && `select * from ${found}`;
    return rows === undefined
      ? leaveOut(`dbt's database has no table ${address.join('.')}`)
      : await storeRows(job, rows, address);
  } catch (error) {
    return leaveOut(`it cannot be read: ${reasonOf(error)}`);
  }
}

/** Projects often load their sources as seeds, which need not have been built. */
function seedAt({ project }: Job, address: Address): DbtNode | undefined {
  return nodesOf(project.manifest, 'seed').find(
    ({ database, schema, alias }) => String([database, schema, alias]).toLowerCase() === String(address).toLowerCase(),
  );
}

function freshnessOf({ freshness, loaded_at_field: field }: DbtSource): object {
  const limits = (['warn_after', 'error_after'] as const).filter((key) => freshness?.[key]?.count);
  if (!field || limits.length === 0) return { loaded_at_field: field };
  const ages = Object.fromEntries(limits.map((key) => [key, freshness?.[key]]));
  return { loaded_at_field: field, freshness: compact({ ...ages, filter: freshness?.filter }) };
}
