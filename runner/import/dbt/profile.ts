import { existsSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, parse, resolve } from 'node:path';
import { isMapping } from '../../project/folder-config.ts';
import { isSqlite } from '../../sources/formats/text.ts';
import { bestFolder, pathsIn, resolvePath, workingFolders } from './folders.ts';
import { compiledSql } from './manifest.ts';
import { type PostgresAddress, readAddress } from './postgres.ts';
import { type DbtProject, fillEnvironment, type Mapping, mappingAt, readYaml } from './project.ts';

/** A database that dbt reaches through an extension of DuckDB's. */
export type Foreign =
  | { readonly type: 'sqlite'; readonly file: string }
  | { readonly type: 'postgres'; readonly name: string; readonly address: PostgresAddress; readonly schema?: string }
  | { readonly type: 'other'; readonly kind: string };

/** The target that the manifest was compiled for. */
export interface DbtTarget {
  readonly name?: string;
  /** Where dbt was run. */
  readonly folder: string;
  /** Where the relative paths in its SQL start: there, or in DuckDB's `file_search_path`. */
  readonly dataFolder: string;
  /** The name under which dbt's SQL knows its database. */
  readonly database: string;
  /** The DuckDB files, that one and the attached ones, by those names. They need not exist. */
  readonly files: ReadonlyMap<string, string>;
  /** The other attached databases, by their names in lower case. */
  readonly foreign: ReadonlyMap<string, Foreign>;
  /** The file that dbt itself works on, which `--database` may have taken the place of. */
  readonly ownFile?: string;
  /** Its entry in `profiles.yml`. */
  readonly output: Mapping;
}

export function readTarget(project: DbtProject, namedDatabase?: string): DbtTarget {
  const { command, manifest } = project;
  const folders = workingFolders(project);
  const profileName = command?.profile ?? fillEnvironment(project.settings.profile);
  const profile = [command?.profiles_dir, process.env.DBT_PROFILES_DIR, '.', join(homedir(), '.dbt')]
    .flatMap((folder) =>
      folder ? [folders[0] ?? '', project.root].map((from) => resolve(from, folder, 'profiles.yml')) : [],
    )
    .find((file) => existsSync(file));
  const declared = profile === undefined ? {} : mappingAt(readYaml(profile), profileName);
  const name = command?.target ?? process.env.DBT_TARGET ?? (fillEnvironment(declared.target) || undefined);
  const output = mappingAt(declared.outputs, name ?? 'default');

  const attached = [output.attach].flat().filter(isMapping);
  const read = [
    ...Object.values(manifest.sources).flatMap((source) => pathsIn(`from ${source.relation_name}`)),
    ...Object.values(manifest.nodes).flatMap((node) => (node.language === 'sql' ? pathsIn(compiledSql(node)) : [])),
  ];
  const folder = bestFolder(folders, [...[output, ...attached].flatMap((each) => localPathOf(each) ?? []), ...read]);
  const searched = fillEnvironment(mappingAt(output, 'settings').file_search_path).split(',');
  const dataFolder = bestFolder([folder, ...searched.map((each) => resolvePath(folder, each.trim()))], read);

  const [files, foreign] = [new Map<string, string>(), new Map(pluggedIn(output))];
  for (const each of attached) {
    const [path, type] = [localPathOf(each), typeOf(each)];
    const file = path === undefined ? undefined : resolvePath(folder, path);
    const alias =
      fillEnvironment(each.alias) ||
      (type === 'postgres' ? unaliased(project, each) : parse(path ?? fillEnvironment(each.path)).name);
    if (type === 'postgres')
      foreign.set(
        alias.toLowerCase(),
        postgresAt(alias, each.path, each.secret ?? mappingAt(each, 'options').secret, output),
      );
    else if (file === undefined) foreign.set(alias.toLowerCase(), { type: 'other', kind: type });
    else if (type === 'sqlite' || (isFile(file) && isSqlite(file)))
      foreign.set(alias.toLowerCase(), { type: 'sqlite', file });
    else files.set(alias, file);
  }

  const ownPath = typeOf(output) === 'duckdb' ? localPathOf(output) : undefined;
  const own = ownPath === undefined ? undefined : resolvePath(folder, ownPath);
  const used = [...Object.values(manifest.nodes), ...Object.values(manifest.sources)].map((each) => each.database);
  const database =
    used.find((each) => each !== '' && !files.has(each) && !foreign.has(each.toLowerCase())) ??
    parse(own ?? 'memory').name;
  // A file of another name belongs to another target, and holds other rows than the manifest's.
  const ownFile = own !== undefined && (output.database ?? parse(own).name) === database ? own : undefined;
  const file = namedDatabase === undefined ? ownFile : resolve(namedDatabase);
  if (file !== undefined) files.set(database, file);
  return { name, folder, dataFolder, database, files, foreign, ownFile, output };
}

const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

/** DuckDB takes it from an option, or from the start of the path. */
function typeOf(entry: Mapping): string {
  const stated = fillEnvironment(entry.type ?? mappingAt(entry, 'options').type);
  const type = (stated || (/^(\w{2,}):/.exec(fillEnvironment(entry.path))?.[1] ?? 'duckdb')).toLowerCase();
  return /^(postgres|sqlite)/.exec(type)?.[0] ?? type;
}

function localPathOf(entry: Mapping): string | undefined {
  const path = fillEnvironment(entry.path).replace(/^(sqlite|duckdb):(?!\/\/)/, '');
  const isLocal =
    ['duckdb', 'sqlite'].includes(typeOf(entry)) && path !== '' && !/^(:memory:|\w{2,}:)|\{[{%]/.test(path);
  return isLocal ? path : undefined;
}

/** With no alias, DuckDB names a database after the last part of its address. */
function unaliased({ manifest }: DbtProject, entry: Mapping): string {
  const last = /\/([^/?.]*)[^/]*$/.exec(fillEnvironment(entry.path))?.[1];
  return Object.values(manifest.sources).find(({ database }) => database === last)?.database ?? 'postgres';
}

function postgresAt(name: string, dsn: unknown, secretName: unknown, output: Mapping, schema?: string): Foreign {
  const secret = [output.secrets]
    .flat()
    .filter(isMapping)
    .find((each) => (secretName ? each.name === secretName : each.type === 'postgres' && !each.name));
  const address = readAddress(String(dsn ?? '').replace(/^postgres:(?!\/\/)/, ''), secret);
  return { type: 'postgres', name, address, schema };
}

/** dbt-duckdb's `postgres` plugin attaches a database too. */
function pluggedIn(output: Mapping): [string, Foreign][] {
  const plugins = [output.plugins].flat().filter(isMapping);
  return plugins
    .filter(({ module }) => module === 'postgres')
    .map((plugin) => {
      const { dsn, secret, duckdb_alias: alias = 'postgres_db', pg_schema: schema } = mappingAt(plugin, 'config');
      const name = fillEnvironment(alias);
      return [name.toLowerCase(), postgresAt(name, dsn, secret, output, fillEnvironment(schema) || undefined)];
    });
}
