import type { Problem } from '../base/errors.ts';
import { digestOf } from '../base/hash.ts';
import { memoized } from '../base/promises.ts';
import type { SourceNode } from '../compile/manifest.ts';
import { discoverSources, type Peek, type SourceFile } from '../sources/find/discover.ts';
import { isJsonName } from '../sources/formats/open.ts';
import type { QuietMonths } from '../sources/find/overlaps.ts';
import { absentColumns } from '../sources/find/peek.ts';
import { type Cache, localRawFolder, type RawFolder } from '../sources/find/raw-folder.ts';
import { S3RawFolder } from '../sources/find/s3-folder.ts';
import { declarationDigest, type SourceTable } from '../sources/declare/spec.ts';
import { isS3 } from '../s3/address.ts';
import { isSynthetic } from './sample.ts';
import type { Workspace } from './workspace.ts';

/** What the raw folder holds for each source, as of the start of a command. */
export interface RawFiles {
  readonly folder: RawFolder;
  readonly synthetic: boolean;
  /** Every path in the folder, claimed or not. */
  readonly present: ReadonlySet<string>;
  /** The paths that belong to no source. */
  readonly unclaimed: readonly string[];
  readonly warnings: readonly (Problem & { readonly table?: string })[];
  of(source: SourceNode): readonly SourceFile[];
  /** Why a source cannot be read, when it has no files and may not be without. */
  missing(source: SourceNode): Problem | undefined;
}

export async function findRawFiles(workspace: Workspace, root: string): Promise<RawFiles> {
  const { graph, warehouse, s3 } = workspace;
  const known = await warehouse.caches.read('hashes');
  let learned: unknown;
  const cache: Cache = { load: () => learned ?? known, save: (value) => void (learned = value) };
  const bucket = isS3(root) ? s3 : undefined;
  const folder = bucket ? new S3RawFolder(root, bucket, cache) : localRawFolder(root, cache);
  const tables = graph.nodes.flatMap((node) => (node.type === 'source' ? [node.table] : []));
  const months = await cachedMonths(workspace);
  const { peek, remember } = cachedPeek(workspace, folder);
  const { files, present, unclaimed, warnings, missing } = await discoverSources(folder, tables, peek, months.of);
  await months.remember();
  await remember();
  if (learned !== undefined) await warehouse.caches.write('hashes', learned);
  return {
    folder,
    synthetic: await isSynthetic(root, [...files.values()].flat(), bucket),
    present,
    unclaimed,
    warnings,
    of: (source) => files.get(source.table.id) ?? [],
    missing: (source) => missing.get(source.table.id),
  };
}

/** Spares a long history the weighing of every file's name against the others. */
async function cachedMonths({
  warehouse,
}: Workspace): Promise<{ of(table: SourceTable): QuietMonths; remember(): Promise<void> }> {
  const known = (await warehouse.caches.read<Record<string, [string, string][]>>('quiet-months')) ?? {};
  const current = new Map<string, QuietMonths>();
  const of = (table: SourceTable): QuietMonths => {
    // The address of this code changes with each release.
    const key = digestOf([import.meta.url, table.id, table.options.files, declarationDigest(table)]);
    return memoized(current, key, () => new Map(known[key]));
  };
  const remember = async (): Promise<void> => {
    const isAsKnown = ([key, quiet]: [string, QuietMonths]): boolean =>
      quiet.size === (known[key]?.length ?? 0) && (known[key] ?? []).every(([path]) => quiet.has(path));
    if ([...current].every(isAsKnown)) return;
    await warehouse.caches.write(
      'quiet-months',
      Object.fromEntries([...current].map(([key, quiet]) => [key, [...quiet]])),
    );
  };
  return { of, remember };
}

/** Looks into each file once for a declaration, so that an idle run opens none. */
function cachedPeek({ duck, warehouse }: Workspace, raw: RawFolder): { peek: Peek; remember(): Promise<void> } {
  type Answers = Record<string, string[] | undefined>;
  let known: Answers | undefined;
  const current: Answers = {};
  const peek: Peek = async (table, file) => {
    known ??= (await warehouse.caches.read<Answers>('absent-columns')) ?? {};
    const key = digestOf([declarationDigest(table), file.hash, isJsonName(file.path)]);
    return (current[key] ??=
      known[key] ?? (await absentColumns(table, file, { duck, raw, scratch: warehouse.scratch() })));
  };
  const remember = async (): Promise<void> => {
    if (Object.keys(current).some((key) => !known?.[key])) await warehouse.caches.write('absent-columns', current);
  };
  return { peek, remember };
}
