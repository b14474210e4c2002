import { posix } from 'node:path';
import { isMapping } from '../../project/folder-config.ts';
import { type DbtProject, type Mapping, mappingAt } from '../dbt/project.ts';

export interface FolderConfig {
  readonly materialized: 'table' | 'view';
  readonly tags: readonly string[];
}

/** A view stores nothing, as an ephemeral model does. Whatever stores rows is a table. */
export function materializationOf(dbts: unknown): FolderConfig['materialized'] {
  return dbts === 'view' || dbts === 'ephemeral' ? 'view' : 'table';
}

/** The `models:` tree of `dbt_project.yml`, with the keys that have a meaning here and the folders that hold a model. */
export class Folders {
  readonly tree: Mapping;

  /** `files` are the new project's models. */
  constructor(project: DbtProject, files: readonly string[]) {
    const all = mappingAt(project.settings, 'models');
    // dbt's default is a view, and ours a table.
    this.tree = {
      '+materialized': 'view',
      ...pruned(all, []),
      ...pruned(mappingAt(all, project.name), files.map(partsOf)),
    };
  }

  /** What the tree gives the model in that file. */
  inherited(file: string): FolderConfig {
    let level = this.tree;
    const levels = [level, ...partsOf(file).map((part) => (level = mappingAt(level, part)))];
    return {
      materialized: materializationOf(levels.findLast((each) => '+materialized' in each)?.['+materialized']),
      tags: levels.flatMap((each) => (each['+tags'] as string[] | undefined) ?? []),
    };
  }
}

function partsOf(file: string): string[] {
  return [...file.split('/').slice(1, -1), posix.basename(file, '.sql')];
}

function pruned(data: Mapping, paths: readonly (readonly string[])[]): Mapping {
  const plain = (key: string): string[] =>
    [data[`+${key}`] ?? data[key]]
      .flat()
      .filter((each): each is string => typeof each === 'string' && !each.includes('{'));
  const [[materialized], tags] = [plain('materialized'), plain('tags')];
  const folders = Object.entries(data).flatMap(([key, value]) => {
    const below = paths.filter(([first]) => first === key).map((path) => path.slice(1));
    const inner = below.length > 0 && isMapping(value) ? pruned(value, below) : {};
    return Object.keys(inner).length > 0 ? [[key, inner] as const] : [];
  });
  return {
    ...(materialized !== undefined && { '+materialized': materializationOf(materialized) }),
    ...(tags.length > 0 && { '+tags': tags }),
    ...Object.fromEntries(folders),
  };
}
