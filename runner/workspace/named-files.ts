import { statSync } from 'node:fs';
import { isAbsolute, parse, resolve } from 'node:path';
import { entriesOf } from '../base/files.ts';
import { compareText } from '../base/format.ts';
import { digestOf } from '../base/hash.ts';
import { memoized } from '../base/promises.ts';
import { findFileReads, isRelativePath } from '../base/sql-paths.ts';
import { isView, type ModelNode, type Node } from '../compile/manifest.ts';
import { localRawFolder } from '../sources/find/raw-folder.ts';
import type { Workspace } from './workspace.ts';

const WILDCARD = /[*?[]/;

/** The paths and globs in a query that name files on this machine. */
export function pathsIn(sql: string): string[] {
  return findFileReads(sql)
    .flatMap(({ paths }) => paths ?? [])
    .filter((path) => isRelativePath(path) || (isAbsolute(path) && !/^\/(dev|proc|sys)\//.test(path)));
}

/** What the files that models name in their SQL hold, as of the start of a command. */
export class ReadFiles {
  private readonly paths = new Map<Node, readonly string[]>();
  private readonly digests = new Map<Node, Record<string, string>>();

  constructor(private readonly workspace: Workspace) {}

  async load(nodes: Iterable<Node>): Promise<void> {
    const { root, warehouse } = this.workspace;
    const readers = [...nodes].filter((node) => node.type === 'model').filter((node) => this.pathsOf(node).length > 0);
    if (readers.length === 0) return;
    const known = await warehouse.caches.read('read-files');
    let learned: unknown;
    const disk = localRawFolder('', { load: () => known, save: (value) => void (learned = value) });
    for (const node of readers) {
      // These two give each file's time as well as its content.
      const timed = /read_(text|blob)/i.test(node.duckSql.text);
      const digests: [string, string][] = [];
      for (const pattern of this.pathsOf(node)) {
        const files = [];
        for (const path of expand(root, pattern)) {
          const file = { path, bytes: 0 };
          // The query says what is wrong with a file that cannot be read.
          const hash = await disk.hash(file).catch(() => 'unreadable');
          files.push([isRelativePath(pattern) ? path.slice(root.length) : path, hash, timed && disk.modified(file)]);
        }
        digests.push([pattern, digestOf(files)]);
      }
      this.digests.set(node, Object.fromEntries(digests));
    }
    if (learned !== undefined) await warehouse.caches.write('read-files', learned);
  }

  /** A digest for each path in a model and in the views that it reads. Nothing when there is none. */
  of(node: Node): Record<string, string> | undefined {
    const readers = [node, ...this.workspace.graph.inputs(node).filter(isView)];
    const entries = readers.flatMap((each) => Object.entries(this.digests.get(each) ?? {}));
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  }

  private pathsOf(node: ModelNode): readonly string[] {
    return memoized(this.paths, node, () => pathsIn(node.duckSql.text));
  }
}

/** Each path in the project's models and tests, split where its first wildcard is. */
export function namedFiles({ root, graph }: Workspace): { path: string; glob: string }[] {
  const patterns = graph.nodes.flatMap((node) => ('duckSql' in node ? pathsIn(node.duckSql.text) : []));
  return [...new Set(patterns)].map((pattern) => {
    const fixed = pattern.replace(/[^/]*[*?[][^]*/, '');
    return { path: resolve(root, fixed), glob: pattern.slice(fixed.length) };
  });
}

/** At least the files that DuckDB finds. One too many costs at worst a needless build. */
function expand(root: string, pattern: string): string[] {
  const start = isRelativePath(pattern) ? '' : parse(pattern).root;
  // Not `join`: after a link, `..` leads elsewhere than the text says.
  const inside = (folder: string): string[] => entriesOf(folder).map(({ name }) => `${folder}/${name}`);
  const below = (folder: string): string[] => [
    folder,
    ...entriesOf(folder).flatMap((entry) =>
      entry.isDirectory() ? below(`${folder}/${entry.name}`) : [`${folder}/${entry.name}`],
    ),
  ];
  let found = [start === '' ? root : start.slice(0, -1)];
  for (const part of pattern.slice(start.length).split('/')) {
    const shape = part.replace(/\[.*\]|[\\*]|[^\w]/gu, (piece) =>
      piece === '?' ? '.{1,4}' : /^[[\\*]/.test(piece) ? '.*' : `\\u{${piece.codePointAt(0)?.toString(16)}}`,
    );
    const fits = new RegExp(`^${shape}$`, 'su');
    found = found.flatMap((folder) => {
      if (!WILDCARD.test(part)) return [`${folder}/${part}`];
      return part === '**' ? below(folder) : inside(folder).filter((path) => fits.test(path.slice(folder.length + 1)));
    });
  }
  // A folder stands for the files in it.
  if (!WILDCARD.test(pattern)) found = found.flatMap(below);
  return [...new Set(found)].filter(isFile).sort(compareText);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
