import { join } from 'node:path';
import type { Problem } from '../base/errors.ts';
import { digestOf } from '../base/hash.ts';
import { type SourceNode, sourcesAmong } from '../compile/manifest.ts';
import { isS3 } from '../s3/address.ts';
import { declarationDigest } from '../sources/declare/digest.ts';
import type { SourceTable } from '../sources/declare/spec.ts';
import { discoverSources, type Peek, type SourceFile } from '../sources/find/discover.ts';
import { absentColumns } from '../sources/find/peek.ts';
import { withOwnFolders } from '../sources/find/own-folders.ts';
import { localRawFolder, type RawFolder } from '../sources/find/raw-folder.ts';
import { S3RawFolder } from '../sources/find/s3-folder.ts';
import { isJsonName } from '../sources/formats/open.ts';
import { isKeptInput } from '../store/versions/deliveries.ts';
import { currentTables } from '../store/versions/find.ts';
import type { SourceInput } from '../store/versions/provenance.ts';
import type { Version } from '../store/versions/version.ts';
import type { OpenTarget } from './open-target.ts';
import { generateSample, isSynthetic, staleSampleFiles } from './sample.ts';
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
  /**
   * On a base, for a source that has no files here: those that `loader`, or else the latest table, was built from there.
   * They count as unchanged, and cannot be read.
   */
  away(source: SourceNode, loader?: string): SourceInput['files'] | undefined;
}

/** Looks at `given`, or else at the target's raw folder, generated first if the target says so. */
export async function findRawFiles(workspace: Workspace, given?: string): Promise<RawFiles> {
  const { graph, warehouse, duck, s3 } = workspace;
  const { cache } = warehouse;
  const root = given ?? (await generatedRoot(workspace));
  const [bucket, hashes] = [isS3(root) ? s3 : undefined, await cache.section<string>('raw-files')];
  const tables = sourcesAmong(graph.nodes).map(({ table }) => table);
  const shared = bucket ? new S3RawFolder(root, bucket, hashes) : localRawFolder(root, hashes);
  const folder = withOwnFolders(shared, tables, workspace.root, hashes);
  // Each file is looked into once for a declaration, so that an idle run opens none.
  const peek: Peek = async (table, file) =>
    (await cache.section<string[]>('absent-columns')).getOrMake(
      digestOf([declarationDigest(table), file.hash, isJsonName(file.path)]),
      () => absentColumns(table, file, { duck, raw: folder, scratch: warehouse.scratch() }),
    );
  // This spares a long history the weighing of every file's name against the others.
  const months = await cache.section<[string, string][]>('quiet-months', 0);
  const keyOf = (table: SourceTable): string => digestOf([table.id, table.options.files, declarationDigest(table)]);
  const quiet = new Map(tables.map((table) => [keyOf(table), new Map(months.get(keyOf(table)))]));
  const { files, present, unclaimed, warnings, missing } = await discoverSources(folder, tables, peek, (table) =>
    quiet.get(keyOf(table)),
  );
  for (const [key, now] of quiet) {
    const before = months.get(key) ?? [];
    if (now.size !== before.length || before.some(([path]) => !now.has(path))) months.set(key, [...now]);
  }
  const loaded = await loadedInBase(
    workspace,
    tables.some(({ id }) => !files.get(id)?.length),
  );
  const away: RawFiles['away'] = ({ id, table }, loader) => {
    if (files.get(table.id)?.length) return undefined;
    const records = loaded.flatMap(({ name, built }) => {
      const input = built?.sources[id];
      return input && !isKeptInput(input) && Object.keys(input.files).length > 0 ? [{ name, input }] : [];
    });
    return (records.find(({ name }) => name === loader) ?? records[0])?.input.files;
  };
  const needed = ({ name }: SourceNode): Problem => ({
    message: `this needs the raw files of ${name}, and ${root} has none`,
    hint: 'Give the target the `raw` of its base, or name that with --raw. It is only read.',
  });
  const elsewhere = loaded.length > 0 ? sourcesAmong(graph.nodes).filter((source) => away(source)) : [];
  /** While the base's files are elsewhere, only the base can tell that a source has none. */
  const missingOnBase = (source: SourceNode): Problem | undefined => {
    const isEmptyThere = !away(source) && loaded.some(({ built }) => built?.sources[source.id]);
    return isEmptyThere || files.get(source.table.id)?.length ? undefined : needed(source);
  };
  return {
    folder,
    synthetic: await isSynthetic(root, [...files.values()].flat(), bucket),
    present,
    unclaimed,
    warnings: warnings.filter(({ table }) => !elsewhere.some((source) => source.table.id === table)),
    of: (source) => files.get(source.table.id) ?? [],
    missing: (source) => (elsewhere.length > 0 ? missingOnBase(source) : missing.get(source.table.id)),
    away,
  };
}

/** The tables of a base, the latest first. */
async function loadedInBase({ warehouse }: Workspace, isWanted: boolean): Promise<Version[]> {
  if (warehouse.base === undefined || !isWanted) return [];
  return (await currentTables(await warehouse.mainCatalog())).sort((a, b) => b.timestamp - a.timestamp);
}

export function rawFolderOf({ target, s3 }: OpenTarget): RawFolder {
  return s3 && isS3(target.raw) ? new S3RawFolder(target.raw, s3) : localRawFolder(target.raw);
}

/** Only a writer generates files in place. */
async function generatedRoot(workspace: Workspace): Promise<string> {
  const { target, warehouse } = workspace;
  if (target.generate === undefined || (!warehouse.isWriting && staleSampleFiles(workspace).length === 0))
    return target.raw;
  const root = warehouse.isWriting ? target.raw : join(warehouse.scratch(), 'raw');
  await generateSample(workspace, root);
  return root;
}
