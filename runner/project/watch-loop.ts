import { once } from 'node:events';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { FSWatcher } from 'chokidar';
import picomatch from 'picomatch';
import { listFiles } from '../base/files.ts';
import { type WatchedFolder, watchProjectFiles } from './watch.ts';

/** A file or a folder, and for a folder the glob that its files must fit. */
export interface NamedPath {
  readonly path: string;
  readonly glob: string;
}

export interface Watcher {
  readonly root: string;
  /** A raw folder on a disk. */
  readonly raw?: string;
  readonly signal: AbortSignal;
  /** The files that the models' SQL names at the moment. */
  named(): Promise<readonly NamedPath[]>;
  /** Is given the paths that changed; none the first time. */
  run(changed: readonly string[]): Promise<void>;
  waitingFor(path: string): void;
  failed(error: unknown): void;
}

/** An editor saves in several steps. */
const DEBOUNCE_MS = 100;
/** A raw file counts as copied once it has not changed for this long. */
const QUIET_MS = 1500;

/** Runs once, and again after each change to the project or the raw folder, until `signal` says to stop. */
export async function watchProject({ root, raw, signal, named, run, waitingFor, failed }: Watcher): Promise<void> {
  const changed = new Set<string>();
  let wake: (() => void) | undefined;
  let watching: { readonly files: string; readonly watcher: FSWatcher } | undefined;
  // An edit may name other files. The new watcher is ready before the old one goes, so no change falls between them.
  const follow = async (): Promise<void> => {
    const [files, old] = [await named(), watching];
    if (old?.files === JSON.stringify(files)) return;
    const watcher = watchProjectFiles(root, [...(raw ? [{ path: raw }] : []), ...files.map(toFolder)], (path) => {
      changed.add(path);
      wake?.();
    }).on('error', failed);
    watching = { files: JSON.stringify(files), watcher };
    await once(watcher, 'ready').finally(() => old?.watcher.close());
  };
  signal.addEventListener('abort', () => wake?.());
  try {
    while (!signal.aborted) {
      await follow();
      if (raw) await untilCopied(raw, waitingFor, signal);
      if (signal.aborted) break;
      const paths = [...changed];
      changed.clear();
      await run(paths).catch(failed);
      if (changed.size === 0 && !signal.aborted) await new Promise<void>((resolve) => (wake = resolve));
      await sleep(DEBOUNCE_MS);
    }
  } finally {
    await watching?.watcher.close();
  }
}

function toFolder({ path, glob }: NamedPath): WatchedFolder {
  const fits = picomatch(glob || '**');
  return { path, wants: (inner, stats) => inner === '' || (stats?.isDirectory() ?? false) || fits(inner) };
}

/** Looks at the whole folder, whatever the event was: a saved model must not start a run on half a file either. */
async function untilCopied(raw: string, waitingFor: (path: string) => void, signal: AbortSignal): Promise<void> {
  for (let told = false; !signal.aborted; told = true) {
    const busy = listFiles(raw).find((path) => {
      const changedAt = statSync(join(raw, path), { throwIfNoEntry: false })?.ctimeMs ?? 0;
      return Math.abs(Date.now() - changedAt) < QUIET_MS;
    });
    if (busy === undefined) return;
    if (!told) waitingFor(busy);
    await sleep(QUIET_MS / 6);
  }
}
