import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import * as v from 'valibot';
import { parse } from 'yaml';
import { messageOf, UsageError } from '../../base/errors.ts';
import { readJson } from '../../base/files.ts';
import { isMapping } from '../../project/folder-config.ts';
import { parseYaml } from '../../project/yaml.ts';
import { type DbtManifest, readManifest } from './manifest.ts';

export const DBT_PROJECT_FILE = 'dbt_project.yml';

export type Mapping = Readonly<Record<string, unknown>>;

/** A dbt project with what its last command left in `target/`. */
export interface DbtProject {
  readonly root: string;
  readonly name: string;
  /** `dbt_project.yml`. */
  readonly settings: Mapping;
  readonly manifest: DbtManifest;
  readonly manifestFile: string;
  /** The command that wrote the manifest, if its results lie beside it. */
  readonly command?: Command;
  /** The ids of the nodes that failed in it. */
  readonly failed: readonly string[];
  /** The project's, and those of that command. */
  readonly vars: Mapping;
}

const commandSchema = v.object({
  which: v.string(),
  full_refresh: v.nullish(v.boolean()),
  empty: v.nullish(v.boolean()),
  sample: v.optional(v.unknown()),
  target: v.nullish(v.string()),
  profile: v.nullish(v.string()),
  profiles_dir: v.nullish(v.string()),
  project_dir: v.nullish(v.string()),
  log_path: v.nullish(v.string()),
  invocation_command: v.nullish(v.string()),
  vars: v.optional(v.unknown()),
});
type Command = v.InferOutput<typeof commandSchema>;

const FOLDERS = { model: 'models', seed: 'seeds', snapshot: 'snapshots', test: 'tests', macro: 'macros' } as const;
export type FolderKind = keyof typeof FOLDERS;

export function readDbtProject(folder: string, namedManifest?: string): DbtProject {
  const root = resolve(folder);
  if (!existsSync(join(root, DBT_PROJECT_FILE))) {
    throw new UsageError({
      message: `no ${DBT_PROJECT_FILE} in ${root}`,
      hint: 'Name the dbt project first and the new folder second.',
    });
  }
  const settings = readYaml(join(root, DBT_PROJECT_FILE));
  const name = fillEnvironment(settings.name);
  const target = process.env.DBT_TARGET_PATH ?? fillEnvironment(settings['target-path'] ?? 'target');
  const manifestFile = namedManifest === undefined ? resolve(root, target, 'manifest.json') : resolve(namedManifest);
  const manifest = readManifest(manifestFile);

  const results = v.safeParse(
    v.object({
      metadata: v.object({ invocation_id: v.literal(manifest.metadata.invocation_id) }),
      args: commandSchema,
      results: v.nullish(v.array(v.object({ unique_id: v.string(), status: v.string() })), []),
    }),
    readJson(join(dirname(manifestFile), 'run_results.json')),
  );
  const command = results.success ? results.output.args : undefined;
  const failed = (results.success ? results.output.results : []).flatMap(({ unique_id: id, status }) =>
    ['fail', 'error'].includes(status) ? [id] : [],
  );

  // Read once more as our own YAML is, which keeps every digit.
  const exact = parseYaml(readFileSync(join(root, DBT_PROJECT_FILE), 'utf8'), DBT_PROJECT_FILE, [])?.data;
  const declared = mappingAt(exact ?? settings, 'vars');
  const packages = new Set([name, ...Object.values(manifest.macros).map((macro) => macro.package_name)]);
  const shared = Object.entries(declared).filter(([key, value]) => !(packages.has(key) && isMapping(value)));
  const vars = { ...Object.fromEntries(shared), ...mappingAt(declared, name), ...mappingAt(command, 'vars') };
  return { root, name, settings, manifest, manifestFile, command, failed, vars };
}

/** dbt takes a key twice, and the later one wins. */
export function readYaml(file: string): Mapping {
  try {
    const data: unknown = parse(readFileSync(file, 'utf8'), { uniqueKeys: false, merge: true, logLevel: 'error' });
    return isMapping(data) ? data : {};
  } catch (error) {
    // The rest of the message quotes the file, and a profile holds passwords.
    throw new UsageError({ message: `bad YAML: ${messageOf(error).replace(/:?\n[^]*/, '')}`, place: { file } });
  }
}

export function mappingAt(data: unknown, key: string): Mapping {
  const inner = isMapping(data) && Object.hasOwn(data, key) ? data[key] : undefined;
  return isMapping(inner) ? inner : {};
}

/** Fills in `env_var`, the one piece of Jinja that is usual in dbt's own settings. Any other stays as it is. */
export function fillEnvironment(value: unknown): string {
  return withEnvironment(value, (name, fallback) => process.env[name] ?? fallback);
}

export function withEnvironment(value: unknown, fill: (name: string, fallback?: string) => string | undefined): string {
  return String(value ?? '').replace(
    /\{\{\s*env_var\(\s*(["'])(\w+)\1\s*(?:,\s*(?:(["'])(.*?)\3|(\d+))\s*)?\)\s*(?:\|\s*\w+\s*)?\}\}/g,
    (all, _quote, name: string, _quote2, text?: string, digits?: string) => fill(name, text ?? digits) ?? all,
  );
}

/** The folders in which the project keeps files of one kind, or of every kind. */
export function foldersOf({ settings }: DbtProject, kind?: FolderKind): string[] {
  return (kind ? [kind] : (Object.keys(FOLDERS) as FolderKind[])).flatMap((each) =>
    [settings[`${each}-paths`] ?? FOLDERS[each]].flat().map((path) => posix.join(fillEnvironment(path), '.')),
  );
}

/** Where a file goes in the new project: under our folder for its kind, with the folders that it had below dbt's. */
export function newPath(project: DbtProject, kind: FolderKind, packageName: string, original: string): string {
  const path = posix.normalize(original.replace(/^\w+:\/\//, '').replaceAll('\\', '/'));
  const own = packageName === project.name;
  const top = own ? foldersOf(project).find((folder) => path.startsWith(`${folder}/`)) : path.split('/')[0];
  const below = (top === undefined ? path : path.slice(top.length + 1)).split('/');
  // A name that starts with a dot is not read, and one of two dots would leave the project.
  const parts = [...(own ? [] : [packageName]), ...below].filter((part) => !/^\.*$/.test(part));
  return [FOLDERS[kind], ...parts.map((part) => part.replace(/^\./, '_'))].join('/');
}

/** Where a file of the project, or of one of its packages, is on this machine. */
export function oldPath(project: DbtProject, packageName: string, original: string): string {
  const packages = fillEnvironment(project.settings['packages-install-path'] ?? 'dbt_packages');
  const root = packageName === project.name ? project.root : resolve(project.root, packages, packageName);
  return resolve(root, original.replace(/^\w+:\/\//, '').replaceAll('\\', '/'));
}
