import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, dirname, join } from 'node:path';
import pLimit from 'p-limit';
import { UsageError } from '../base/errors.ts';
import { listFiles, readJson, renamePatiently, writeFileWhole } from '../base/files.ts';
import { listSome } from '../base/format.ts';
import { digestOf } from '../base/hash.ts';
import { settleAll } from '../base/promises.ts';
import { quoteText, subquery } from '../base/sql.ts';
import type { Sql } from '../compile/manifest.ts';
import { withSession } from '../engine/engine.ts';
import type { S3Remote } from '../s3/remote.ts';
import { locateError } from './sql-errors.ts';
import type { Workspace } from './workspace.ts';

/** Marks a raw folder as generated. It maps each file to the digest of the query that made it, once that is done. */
const MARKER = '.synthetic.json';
type Marker = Record<string, string | null>;

const FORMATS: readonly (readonly [RegExp, string])[] = [
  [/\.parquet$/i, 'format parquet'],
  [/\.csv$/i, 'format csv, header true'],
  [/\.(geo)?jsonl?$/i, 'format json'],
];

/** Whether a raw folder was generated. Refuses one in which real files lie among the generated ones. */
export async function isSynthetic(
  root: string,
  claimed: readonly { readonly path: string }[],
  bucket?: S3Remote,
): Promise<boolean> {
  const copied = await (await bucket?.client())?.read(`${root}/${MARKER}`);
  const marker = copied ? (JSON.parse(copied) as Marker) : readJson<Marker>(join(root, MARKER));
  const strangers = marker ? claimed.map((file) => file.path).filter((path) => !Object.hasOwn(marker, path)) : [];
  if (strangers.length === 0) return marker !== undefined;
  throw new UsageError({
    message: `${root} holds synthetic data, but ${listSome(strangers)} did not come from its generator`,
    hint: 'Keep real files in the raw folder of another target.',
  });
}

/** The target's generated files that are absent or were made by another query. */
export function staleSampleFiles({ manifest, target }: Workspace, root = target.raw): string[] {
  const marker = readJson<Marker>(join(root, MARKER)) ?? {};
  return Object.entries(manifest.generators)
    .filter(([path, sql]) => marker[path] !== digestOf(sql.text) || !existsSync(join(root, path)))
    .map(([path]) => path);
}

/** Brings a generated raw folder up to date. */
export async function generateSample(workspace: Workspace, root: string): Promise<void> {
  const { generators } = workspace.manifest;
  const before = readJson<Marker>(join(root, MARKER));
  if (!before && listFiles(root).length > 0) {
    throw new UsageError({
      message: `target "${workspace.target.name}" generates its raw files, but ${root} holds others`,
      hint: 'Give it a raw folder of its own.',
    });
  }
  const stale = staleSampleFiles(workspace, root);
  const dropped = Object.keys(before ?? {}).filter((path) => !Object.hasOwn(generators, path));
  if (stale.length + dropped.length === 0) return;
  for (const path of listFiles(root).filter((each) => dropped.includes(each))) rmSync(join(root, path));

  // Marked first, so that no crash leaves generated files that pass for real ones.
  const marker: Marker = Object.fromEntries(
    Object.entries(generators).map(([path, sql]) => [path, stale.includes(path) ? null : digestOf(sql.text)]),
  );
  writeFileWhole(join(root, MARKER), JSON.stringify(marker));
  // A generator mostly keeps one core busy, so several run side by side.
  const limit = pLimit(Math.min(availableParallelism(), 4));
  const renew = async ([path, sql]: readonly [string, Sql]): Promise<void> => {
    await generate(workspace, sql, join(root, path));
    marker[path] = digestOf(sql.text);
    writeFileWhole(join(root, MARKER), JSON.stringify(marker));
  };
  const waiting = Object.entries(generators).filter(([path]) => stale.includes(path));
  await settleAll(waiting.map((generator) => limit(renew, generator)));
}

async function generate({ duck }: Workspace, sql: Sql, path: string): Promise<void> {
  const format = FORMATS.find(([ending]) => ending.test(path))?.[1];
  if (format === undefined) {
    const hint = 'End its name in .parquet.sql, .csv.sql, .json.sql or .geojson.sql.';
    throw new UsageError({
      message: 'its name does not say which format to generate',
      place: { file: sql.file },
      hint,
    });
  }
  const aside = join(dirname(path), `.${randomUUID()}.${basename(path)}`);
  mkdirSync(dirname(path), { recursive: true });
  try {
    const copy = `copy ${subquery(sql.text)} to ${quoteText(aside)} (${format}, preserve_order true)`;
    await withSession(duck, [], (session) => session.run(copy));
    renamePatiently(aside, path);
  } catch (error) {
    throw locateError(error, sql);
  } finally {
    rmSync(aside, { force: true });
  }
}
