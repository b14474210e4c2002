import { relative, sep } from 'node:path';
import type { Address } from '../dbt/database.ts';
import { pathsIn, resolvePath, splitGlob } from '../dbt/folders.ts';
import { type DbtNode, nodesOf } from '../dbt/manifest.ts';
import { fillEnvironment } from '../dbt/project.ts';
import type { Job } from '../job.ts';

/** The seed, model or snapshot that writes a table, or the files at a location, which something else reads as a source. */
export function writerOf(job: Job, where: Address | string): DbtNode | undefined {
  const { project, target } = job;
  const nodes = nodesOf(project.manifest, 'seed', 'model', 'snapshot').filter(
    ({ config }) => config.materialized !== 'ephemeral',
  );
  if (typeof where !== 'string') {
    const sought = JSON.stringify(where).toLowerCase();
    return nodes.find(
      ({ database, schema, alias }) => JSON.stringify([database, schema, alias]).toLowerCase() === sought,
    );
  }
  const [path, another] = pathsIn(`from ${where}`);
  if (path === undefined || another !== undefined || /^\s*\(/.test(where)) return undefined;
  const [fixed, rest] = splitGlob(path);
  const isRead = (location: string): boolean => {
    const inner = relative(resolvePath(target.folder, location), resolvePath(target.dataFolder, fixed));
    // Of a partitioned table, a part is not the table.
    return inner.split(sep).join('') === '' && /^[*/]*(\.\w+)?$/.test(rest);
  };
  return nodes.find((node) => node.config.materialized === 'external' && locationsOf(job, node).some(isRead));
}

function locationsOf({ target }: Job, { config, alias }: DbtNode): string[] {
  if (typeof config.location === 'string') return [config.location];
  const stem = `${fillEnvironment(target.output.external_root ?? '.')}/${alias}`;
  return [stem, `${stem}.${String(config.format ?? 'parquet')}`];
}

/** Whether a node is, or is built from, the one with that id. A `ref` to it from there would make a cycle. */
export function isBuiltFrom({ project, relations }: Job, node: DbtNode, id: string): boolean {
  const above = new Set([node.unique_id]);
  for (const each of above) {
    above.add(relations.tables.get(each)?.id ?? each);
    for (const parent of project.manifest.nodes[each]?.depends_on.nodes ?? []) above.add(parent);
  }
  return above.has(id);
}
