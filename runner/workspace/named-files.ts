import { isAbsolute, join, resolve, relative, sep } from 'node:path';
import { Failure } from '../base/errors.ts';
import { compareText } from '../base/format.ts';
import { digestOf } from '../base/hash.ts';
import { memoized } from '../base/promises.ts';
import { findFileReads, isRelativePath } from '../base/sql-paths.ts';
import { quoteText } from '../base/sql.ts';
import { isModel, isView, type Node } from '../compile/manifest.ts';
import { unlessSqlError, withSession } from '../engine/engine.ts';
import type { Mentions } from '../python/modules.ts';
import { localRawFolder, type RawFolder } from '../sources/find/raw-folder.ts';
import type { Workspace } from './workspace.ts';

/** The paths and globs in a query that name files on this machine. */
export function pathsIn(sql: string): string[] {
  return findFileReads(sql)
    .flatMap(({ paths }) => paths ?? [])
    .filter(isOnThisMachine);
}

function isOnThisMachine(path: string): boolean {
  return isRelativePath(path) || (isAbsolute(path) && !/^\/(dev|proc|sys)\//.test(path));
}

/** Those of a node. A Python model's are the project's modules that it imports, and the paths that it and they name. */
async function patternsOf(node: Node, { root, target, warehouse }: Workspace): Promise<string[]> {
  if (node.type !== 'python') return 'duckSql' in node ? pathsIn(node.duckSql.text) : [];
  const { findImported, mentionsIn, searchPath } = await import('../python/modules.ts');
  const known = await warehouse.cache.section<Mentions>('python-files');
  const { modules, paths } = await findImported(
    join(root, node.place.file),
    searchPath(root, node.place.file, target.module_paths),
    (text) => known.getOrMake(digestOf(text), async () => mentionsIn(text)),
  );
  const read = node.alwaysRun ? [] : paths.filter(isOnThisMachine);
  return [...modules.map((path) => relative(root, path).replaceAll(sep, '/')), ...read];
}

/** What the seeds, and the files that models name in their code, hold as of the start of a command. */
export class NamedFiles {
  /** For each path or glob of a node, the files that it stands for and their digest. */
  private readonly found = new Map<string, { pattern: string; paths: string[]; digest: string }[]>();
  private disk?: RawFolder;

  constructor(private readonly workspace: Workspace) {}

  async load(nodes: Iterable<Node>): Promise<void> {
    const { root, warehouse } = this.workspace;
    const hash = async (path: string): Promise<string> => {
      this.disk ??= localRawFolder('', await warehouse.cache.section('named-files'));
      // Whatever reads a file says what is wrong with one that cannot be read.
      return this.disk.hash({ path, bytes: 0 }).catch(() => 'unreadable');
    };
    for (const node of nodes) {
      if (node.type === 'seed') await hash(join(root, node.place.file));
      if (!isModel(node)) continue;
      // These two give each file's time as well as its content.
      const timed = node.type === 'model' && /read_(text|blob)/i.test(node.duckSql.text);
      for (const pattern of await patternsOf(node, this.workspace)) {
        const [paths, files] = [await this.expand(pattern), [] as unknown[]];
        for (const path of paths)
          files.push([
            asWritten(path, pattern, root),
            await hash(path),
            timed && this.disk?.modified({ path, bytes: 0 }),
          ]);
        memoized(this.found, node.id, () => []).push({ pattern, paths, digest: digestOf(files) });
      }
    }
  }

  /** A digest for each path in a model and in the views that it reads. Nothing when there is none. */
  of(node: Node): Record<string, string> | undefined {
    const entries = this.readBy(node).map(({ pattern, digest }) => [pattern, digest] as const);
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  }

  /** The files that those stand for. */
  pathsOf(node: Node): string[] {
    return this.readBy(node).flatMap(({ paths }) => paths.map((path) => resolve(path)));
  }

  /** Refuses what was read from a file that has changed since. Tells whether a glob has come to mean more files. */
  async confirm(node: Node): Promise<{ gained: boolean }> {
    const read = this.readBy(node);
    const seed = node.type === 'seed' ? [join(this.workspace.root, node.place.file)] : [];
    for (const path of [...seed, ...read.flatMap(({ paths }) => paths)])
      if (await this.disk?.hasChanged({ path, bytes: 0 })) throw changedMeanwhile(relative(this.workspace.root, path));
    for (const { pattern, paths } of read)
      if ((await this.expand(pattern)).length !== paths.length) return { gained: true };
    return { gained: false };
  }

  private readBy(node: Node): { pattern: string; paths: string[]; digest: string }[] {
    const readers = this.found.size === 0 ? [] : [node, ...this.workspace.graph.inputs(node).filter(isView)];
    return readers.flatMap(({ id }) => this.found.get(id) ?? []);
  }

  /** DuckDB is asked, since its globs have rules of their own. A folder stands for the files in it. */
  private async expand(pattern: string): Promise<string[]> {
    const { root, duck } = this.workspace;
    const globs = [pattern, ...(/[*?[]/.test(pattern) ? [] : [`${pattern}/**`])].map((each) => quoteText(each));
    const rows = await withSession(duck, [], (session) => session.rows(`from glob([${globs.join(', ')}])`), true).catch(
      unlessSqlError,
    );
    const paths = (rows ?? []).map(({ file }) =>
      isRelativePath(String(file)) ? `${root}/${String(file)}` : String(file),
    );
    return [...new Set(paths)].sort(compareText);
  }
}

/** A file's path with the start that the pattern gives it. DuckDB takes `./` and `../` out of what a glob finds. */
function asWritten(path: string, pattern: string, root: string): string {
  const fixed = fixedPart(pattern);
  const rest = relative(resolve(root, fixed), path);
  return `${isRelativePath(pattern) ? '/' : ''}${fixed}${fixed === pattern && rest !== '' ? '/' : ''}${rest}`;
}

/** A pattern up to the folder that has its first wildcard. */
function fixedPart(pattern: string): string {
  return pattern.replace(/[^/]*[*?[][^]*/, '');
}

export function changedMeanwhile(file: string): Failure {
  const hint =
    'Nothing was kept of it. Run again once it is whole; a file that is moved into place is never seen in part.';
  return new Failure({ message: 'this file changed while the run was reading it', place: { file }, hint });
}

/** Each path in the project's models and tests, split where its first wildcard is. */
export async function namedFiles(workspace: Workspace): Promise<{ path: string; glob: string }[]> {
  const { root, graph } = workspace;
  const patterns = (await Promise.all(graph.nodes.map((node) => patternsOf(node, workspace)))).flat();
  return [...new Set(patterns.map((pattern) => pattern.replaceAll('\\', '/')))].map((pattern) => {
    const fixed = fixedPart(pattern);
    return { path: resolve(root, fixed), glob: pattern.slice(fixed.length) };
  });
}
