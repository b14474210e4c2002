import { join } from 'node:path';
import { type Problem, UsageError } from '../base/errors.ts';
import { listFiles } from '../base/files.ts';
import { Duck } from '../engine/duckdb/duck.ts';
import type { Engine } from '../engine/engine.ts';
import { findProjectRoot } from '../project/files.ts';
import { loadProfiles } from '../project/profiles.ts';
import { type FolderOverrides, resolveTarget, type Target } from '../project/target.ts';
import { isS3 } from '../s3/address.ts';
import type { S3Remote } from '../s3/remote.ts';
import { LocalStorage } from '../store/storage/local.ts';
import { S3Storage } from '../store/storage/s3.ts';
import type { Storage } from '../store/storage/storage.ts';
import { onBase, type Patience, Warehouse } from '../store/warehouse.ts';
import { settingsDigest } from './fingerprint.ts';
import { asTexts, openCluster, openS3 } from './remotes.ts';

/** The flags that say which project and which target. */
export interface TargetOptions extends FolderOverrides {
  readonly projectDir?: string;
  readonly target?: string;
  readonly branch?: string;
  readonly patience?: Patience;
  /** For commands that must never act on the sample unasked. */
  readonly noFallback?: boolean;
}

/** A target's warehouse and engines. It needs nothing of the project but `profiles.yml`, and starts no engine yet. */
export interface OpenTarget {
  /** The project's folder. */
  readonly root: string;
  readonly target: Target;
  /** The default target, when it was empty and the fallback is used in its place. */
  readonly insteadOf?: string;
  readonly warehouse: Warehouse;
  /** Types every model and answers queries, whichever engine builds. */
  readonly duck: Duck;
  readonly engine: Engine;
  /** Set when `raw`, `warehouse` or `base` is in a bucket. */
  readonly s3?: S3Remote;
  interrupt(): void;
  /** Takes new work after an interrupt. */
  resume(): void;
  close(): Promise<void>;
}

export async function openTarget(options: TargetOptions): Promise<OpenTarget> {
  const root = findProjectRoot(options.projectDir);
  const problems: Problem[] = [];
  const profiles = loadProfiles(root, problems);
  if (!profiles || problems.length > 0) throw new UsageError(problems);

  const named = options.target ?? (process.env.TAXI_TARGET || undefined);
  const asked = options.branch ?? (process.env.TAXI_BRANCH || undefined);
  // So that a script can pass on the name of any git branch.
  const branch = asked === 'main' ? undefined : asked;
  const chosen = await open(root, resolveTarget(root, profiles, named ?? profiles.target, options), branch, options);
  const unasked = named === undefined && options.raw === undefined && options.warehouse === undefined;
  if (!unasked || options.noFallback || profiles.fallback === undefined || !(await isEmpty(chosen))) return chosen;
  return {
    ...(await open(root, resolveTarget(root, profiles, profiles.fallback, {}), branch, options)),
    insteadOf: chosen.target.name,
  };
}

async function open(
  root: string,
  target: Target,
  branch: string | undefined,
  { patience }: TargetOptions,
): Promise<OpenTarget> {
  const [cluster, s3] = [await openCluster(target), await openS3(target)];
  const duck = new Duck(
    asTexts(target.settings),
    () => join(warehouse.scratch(), 'spill'),
    s3 && (({ root, files }) => s3.copies(root, files)),
    root,
  );
  const engine = `${Duck.version()} ${settingsDigest({ target, engine: cluster ?? duck })}`;
  const home = storageAt(target.warehouse, s3);
  const warehouse: Warehouse =
    target.base === undefined
      ? new Warehouse(home, duck, engine, branch)
      : new Warehouse(onBase(home, storageAt(target.base, s3)), duck, engine, branch ?? target.name);
  warehouse.patience = patience;
  await warehouse.checkBase().catch(async (error: unknown) => {
    await s3?.close();
    throw error;
  });
  const engines = new Set<Engine>([duck, cluster ?? duck]);
  return {
    root,
    target,
    warehouse,
    duck,
    engine: cluster ?? duck,
    s3,
    interrupt: () => [...engines, s3].forEach((each) => each?.interrupt()),
    resume: () => [...engines, s3].forEach((each) => each?.resume()),
    close: async () => {
      for (const engine of engines) await engine.close();
      await warehouse.exchange.close();
      await s3?.close();
      warehouse.close();
    },
  };
}

export function storageAt(location: string, s3: S3Remote | undefined): Storage {
  return s3 && isS3(location) ? new S3Storage(location, s3) : new LocalStorage(location);
}

/** A bucket is never taken for empty: whoever set one up means it. */
async function isEmpty({ target, warehouse }: OpenTarget): Promise<boolean> {
  if (!warehouse.isLocal || target.base !== undefined || target.raw.includes('://')) return false;
  return listFiles(target.raw).length === 0 && (await warehouse.tablesWithLogs()).length === 0;
}
