import { posix } from 'node:path';
import { quoteName } from '../../base/sql.ts';
import { unquoted } from '../../compile/column-names.ts';
import { isReservedLayer } from '../../project/load.ts';
import { type DbtColumn, type DbtNode, nodesOf } from '../dbt/manifest.ts';
import { type DbtProject, type FolderKind, foldersOf, newPath } from '../dbt/project.ts';
import { type Job, tableOf } from '../job.ts';
import type { Entry, EntryKind, Output } from '../output.ts';
import { Relations, type Table } from '../templates/relations.ts';

/** Gives every table its name here. It is dbt's, but for a version, and for a package's table whose name is taken. */
export function nameTables(project: DbtProject, output: Output): Relations {
  const relations = new Relations();
  const ownFirst = <T extends { package_name: string }>(items: readonly T[]): T[] =>
    items.toSorted((a, b) => Number(b.package_name === project.name) - Number(a.package_name === project.name));
  for (const node of ownFirst(nodesOf(project.manifest, 'model', 'seed', 'snapshot'))) {
    const version = node.version ?? undefined;
    const name = (version === undefined ? node.name : `${node.name}_v${version}`).replace(/[/\\]|^\./g, '_');
    const spelled =
      node.config.materialized === 'ephemeral'
        ? `__dbt__cte__${node.alias}`
        : node.relation_name || [node.database, node.schema, node.alias].map((part) => quoteName(part)).join('.');
    relations.add({ id: node.unique_id, name: output.freeName('table', name), spelled });
  }
  for (const { unique_id: id, source_name: source, name, relation_name } of ownFirst(
    Object.values(project.manifest.sources),
  ))
    relations.add({ id, source, name: output.freeName(`source ${source}`, name), spelled: relation_name });
  return relations;
}

/** The table that a text such as `ref('orders', v=2)` names in the YAML of `node`. */
export function tableIn({ context }: Job, node: DbtNode, call: string): Table | undefined {
  const [, helper, inside = ''] = /^\s*(?:\{\{)?\s*(ref|source)\s*\((.*)\)\s*(?:\}\})?\s*$/s.exec(call) ?? [];
  const version = /\b(?:v|version)\s*=\s*["']?([\w.]+)["']?/.exec(inside);
  const parts = [...inside.replace(version?.[0] ?? '', '').matchAll(/["']([^"']*)["']/g)].map(([, part]) => part);
  return helper === undefined ? undefined : context.resolve(helper, parts, version?.[1], node.depends_on.nodes);
}

/** The file of a model or a seed, or of a model that stands in for something else. */
export function fileOf(
  job: Job,
  node: DbtNode,
  kind: 'model' | 'seed',
  name = tableOf(job, node.unique_id).name,
): string {
  const [top = '', ...folders] = posix
    .dirname(newPath(job.project, kind, node.package_name, node.original_file_path))
    .split('/');
  if (kind === 'model' && node.resource_type !== 'model') folders.unshift(`${node.resource_type}s`);
  const [layer] = folders;
  if (kind === 'model' && layer !== undefined && isReservedLayer(layer)) folders[0] = `dbt_${layer}`;
  return [top, ...folders, `${name}.${kind === 'model' ? 'sql' : 'csv'}`].join('/');
}

/** The YAML file that takes the place of one of dbt's. It stays beside the seeds if it was there. */
export function yamlFileOf({ project }: Job, packageName: string, original: string): string {
  const isIn = (kind: FolderKind): boolean =>
    foldersOf(project, kind).some((folder) => original.replace(/^\w+:\/\//, '').startsWith(`${folder}/`));
  return newPath(project, isIn('seed') && !isIn('model') ? 'seed' : 'model', packageName, original);
}

export function columnEntry({ name, description, meta }: DbtColumn): Entry {
  return { name: unquoted(name), data_type: undefined, description, meta };
}

/** Lists a table in the file that described it, or else in `otherwise`. */
export function describeTable(job: Job, node: DbtNode, kind: EntryKind, otherwise: string): Entry {
  const own = node.patch_path && kind !== 'snapshots' ? node.patch_path : undefined;
  const file = own === undefined ? otherwise : yamlFileOf(job, node.package_name, own);
  // The keys are written in this order.
  return job.output.entry(file, kind, {
    name: tableOf(job, node.unique_id).name,
    relation: undefined,
    description: node.description,
    meta: node.meta,
    config: {},
    data_tests: [],
    columns: Object.values(node.columns).map((column) => ({
      ...columnEntry(column),
      // A seed's types are in its config. In dbt, only those count.
      data_type: kind === 'seeds' ? undefined : column.data_type,
    })),
  });
}

/** The YAML file for tables in the folder of `file` that dbt's project does not describe. */
export function besideFile(file: string): string {
  return posix.join(posix.dirname(file), `_${file.split('/')[0]}.yml`);
}
