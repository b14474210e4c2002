import type { Problem } from '../base/errors.ts';
import type { SourceNode } from '../compile/manifest.ts';
import { discoverSources, type SourceFile } from '../sources/discover.ts';
import { type Cache, localRawFolder, type RawFolder } from '../sources/raw-folder.ts';
import { S3RawFolder } from '../sources/s3-folder.ts';
import { isS3 } from '../store/s3/address.ts';
import { isSynthetic } from './sample.ts';
import type { Workspace } from './workspace.ts';

/** What the raw folder holds for each source, as of the start of a command. */
export interface RawFiles {
  readonly folder: RawFolder;
  readonly synthetic: boolean;
  /** Every path in the folder, claimed or not. */
  readonly present: ReadonlySet<string>;
  readonly warnings: readonly (Problem & { readonly table?: string })[];
  of(source: SourceNode): readonly SourceFile[];
  /** Why a source cannot be read, when it has no files and may not be without. */
  missing(source: SourceNode): Problem | undefined;
}

export async function findRawFiles({ graph, warehouse, s3 }: Workspace, root: string): Promise<RawFiles> {
  const known = await warehouse.caches.read('hashes');
  let learned: unknown;
  const cache: Cache = { load: () => learned ?? known, save: (value) => void (learned = value) };
  const bucket = isS3(root) ? s3 : undefined;
  const folder = bucket ? new S3RawFolder(root, bucket, cache) : localRawFolder(root, cache);
  const tables = graph.nodes.flatMap((node) => (node.type === 'source' ? [node.table] : []));
  const { files, present, warnings, missing } = await discoverSources(folder, tables);
  if (learned !== undefined) await warehouse.caches.write('hashes', learned);
  return {
    folder,
    synthetic: await isSynthetic(root, [...files.values()].flat(), bucket),
    present,
    warnings,
    of: (source) => files.get(source.table.id) ?? [],
    missing: (source) => missing.get(source.table.id),
  };
}
