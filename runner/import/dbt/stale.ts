import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { UsageError } from '../../base/errors.ts';
import { listFiles } from '../../base/files.ts';
import { listSome, plural } from '../../base/format.ts';
import { COMPILE_HINT, type DbtNode, nodesOf } from './manifest.ts';
import { DBT_PROJECT_FILE, type DbtProject, type FolderKind, foldersOf, oldPath } from './project.ts';

/** Copying a project gives its files new times, in any order. */
const COPYING_MS = 2000;

const squeezed = (text: string): string => text.trim().split(/\s+/).join(' ');

/** Refuses a manifest that is not of this project as it is now, or that lacks its SQL. */
export function checkManifest(project: DbtProject): void {
  const { manifest, command } = project;
  const refuse = (message: string, hint = COMPILE_HINT): UsageError =>
    new UsageError({ message, place: { file: project.manifestFile }, hint });
  const { project_name: name } = manifest.metadata;
  if (name !== '' && name !== project.name) throw refuse(`this is the manifest of "${name}", not of "${project.name}"`);

  const changed = [...new Set([...editedCode(project), ...newerFiles(project)])];
  if (changed.length > 0) throw refuse(`the manifest is stale: ${listSome(changed)} changed after dbt wrote it`);
  if (command?.empty) throw refuse('the manifest was compiled with --empty, so its models give no rows');
  if (command?.sample) throw refuse('the manifest was compiled with --sample, so its models give only some rows');

  const queries = nodesOf(manifest, 'model', 'snapshot', 'test');
  const lacking = queries.filter((node) => !isCompiled(node));
  // What a `dbt compile` has passed over was not selected, and is left out with a note.
  const chosen = lacking.length < queries.length && (!command || ['compile', 'generate'].includes(command.which));
  if (lacking.length > 0 && !chosen) {
    throw refuse(
      `the manifest has no compiled SQL for ${plural(lacking.length, 'node')}: ${listSome(lacking.map((node) => node.name))}`,
      `${COMPILE_HINT} If dbt stops at a node that it cannot compile, add \`--exclude <name>+\`.`,
    );
  }
}

export function isCompiled(node: DbtNode): boolean {
  return typeof node.compiled_code === 'string';
}

/** The files that are gone, or no longer hold the SQL that the manifest has for them. */
function editedCode(project: DbtProject): string[] {
  const { nodes, macros, sources } = project.manifest;
  return [...Object.values(nodes), ...Object.values(macros), ...Object.values(sources)]
    .filter((each) => each.package_name === project.name)
    .flatMap((each) => {
      const { original_file_path: file } = each;
      const path = oldPath(project, each.package_name, file);
      const described = 'patch_path' in each ? each.patch_path : undefined;
      if (described?.startsWith(`${project.name}:`) && !existsSync(oldPath(project, project.name, described)))
        return [described.replace(/^\w+:\/\//, '')];
      if (!existsSync(path)) return [file];
      if (!/\.(sql|py)$/i.test(file) || 'source_name' in each) return [];
      const text = squeezed(readFileSync(path, 'utf8'));
      const code = squeezed('macro_sql' in each ? each.macro_sql : each.raw_code);
      // A file may hold several macros or snapshots.
      return (['macro', 'snapshot'].includes(each.resource_type) ? text.includes(code) : text === code) ? [] : [file];
    });
}

/** The files written after the manifest, but for those whose content dbt's parse cache knows. */
function newerFiles(project: DbtProject): string[] {
  const { root, manifestFile, manifest } = project;
  const cacheFile = join(dirname(manifestFile), 'partial_parse.msgpack');
  const cache = existsSync(cacheFile) ? readFileSync(cacheFile) : undefined;
  const copied = statSync(manifestFile).mtimeMs + COPYING_MS;
  const since = cache ? Math.min(copied, Date.parse(manifest.metadata.generated_at) || copied) : copied;
  const isKnown = (path: string): boolean => {
    const text = readFileSync(path, 'utf8').replace(/\r\n/g, '\n');
    // The cache holds each file's digest as text. What is digested differs between files and releases.
    const digests = [text, text.trim(), squeezed(text)].map((each) => createHash('sha256').update(each).digest('hex'));
    return text.trim() === '' || digests.some((digest) => cache?.includes(digest));
  };
  const under = (pattern: RegExp, ...kinds: FolderKind[]): string[] =>
    kinds
      .flatMap((kind) => foldersOf(project, kind))
      .flatMap((folder) => listFiles(resolve(root, folder)).map((path) => posix.join(folder, path)))
      .filter((file) => pattern.test(file));
  // A file that dbt is told to ignore is in no cache.
  const ignoring = existsSync(join(root, '.dbtignore'));
  const files = [
    ...under(/\.(sql|ya?ml|md)$/, 'model', 'snapshot', 'test', 'macro'),
    ...under(/\.(ya?ml|md)$/, 'seed'),
  ].filter((file) => cache?.includes(file) || !(ignoring || file.endsWith('.md')));
  // Seeds are read as they are now, so only a new one counts.
  const unseenSeeds = under(/\.csv$/, 'seed').filter(
    (file) => cache && !ignoring && !cache.includes(posix.basename(file)),
  );
  return [DBT_PROJECT_FILE, ...files, ...unseenSeeds].filter(
    (file) => statSync(resolve(root, file)).mtimeMs > since && !isKnown(resolve(root, file)),
  );
}
