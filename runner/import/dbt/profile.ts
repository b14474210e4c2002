import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, parse, resolve } from 'node:path';
import { isMapping } from '../../project/folder-config.ts';
import { type DbtProject, fillEnvironment, type Mapping, mappingAt, readYaml } from './project.ts';

/** The target that the manifest was compiled for. */
export interface DbtTarget {
  readonly name?: string;
  /** The name under which dbt's SQL knows its database. */
  readonly database: string;
  /** The DuckDB files, that one and the attached ones, by those names. They need not exist. */
  readonly files: ReadonlyMap<string, string>;
  /** Whether the first of those is the file that dbt itself works on. */
  readonly isOwnFile: boolean;
  /** Its entry in `profiles.yml`. */
  readonly output: Mapping;
}

export function readTarget(project: DbtProject, namedDatabase?: string): DbtTarget {
  const { root, command, manifest } = project;
  const profileName = command?.profile ?? fillEnvironment(project.settings.profile);
  const profile = [command?.profiles_dir, process.env.DBT_PROFILES_DIR, '.', join(homedir(), '.dbt')]
    .flatMap((folder) => (folder ? [resolve(root, folder, 'profiles.yml')] : []))
    .find((file) => existsSync(file));
  const declared = profile === undefined ? {} : mappingAt(readYaml(profile), profileName);
  const name = command?.target ?? process.env.DBT_TARGET ?? (fillEnvironment(declared.target) || undefined);
  const output = mappingAt(declared.outputs, name ?? 'default');

  const fileOf = ({ path, type = 'duckdb' }: Mapping): string | undefined => {
    const filled = fillEnvironment(path);
    const isLocal = type === 'duckdb' && filled !== '' && !/^(:memory:|\w{2,}:)|\{[{%]/.test(filled);
    return isLocal ? resolve(root, filled.replace(/^~(?=[/\\])/, homedir)) : undefined;
  };
  const files = new Map<string, string>();
  for (const attached of [output.attach].flat().filter(isMapping)) {
    const file = fileOf(attached);
    if (file !== undefined) files.set(fillEnvironment(attached.alias) || parse(file).name, file);
  }

  const own = fileOf(output);
  const used = [...Object.values(manifest.nodes), ...Object.values(manifest.sources)].map((each) => each.database);
  const database = used.find((each) => each !== '' && !files.has(each)) ?? parse(own ?? 'memory').name;
  // A file of another name belongs to another target, and holds other rows than the manifest's.
  const fits = own !== undefined && (output.database ?? parse(own).name) === database;
  const file = namedDatabase === undefined ? (fits ? own : undefined) : resolve(namedDatabase);
  if (file !== undefined) files.set(database, file);
  return { name, database, files, isOwnFile: fits && file === own, output };
}
