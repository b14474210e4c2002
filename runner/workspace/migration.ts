// The migration from format 1. It computes nothing that the release which wrote that format got right.
import { statSync } from 'node:fs';
import { type Column, sameColumns, sameStoredColumns } from '../base/columns.ts';
import { parseOrNothing } from '../base/files.ts';
import { digestOf } from '../base/hash.ts';
import { type BuiltNode, isBuilt, isView, type ModelNode, type SourceNode } from '../compile/manifest.ts';
import { INGESTED_AT } from '../sources/declare/spec.ts';
import type { SourceFile } from '../sources/find/discover.ts';
import { readsDifferently } from '../sources/seed.ts';
import type { FileStats } from '../store/delta/stats.ts';
import { checkOfUnlistedView, filesToMend, isFormat1 } from '../store/format-1.ts';
import type { Version } from '../store/versions/version.ts';
import { contractOf, fingerprintOf, layoutDigest, seedOf, seedParts, viewsRead } from './fingerprint.ts';
import type { Workspace } from './workspace.ts';

/** A larger seed would take too long to check. */
const LARGEST_SEED_BYTES = 1_000_000;

/**
 * A table as today's format would describe it, if its model is unchanged. Format 1 knew no settings, so it is taken to
 * have had the present ones.
 */
export async function migrated<V extends Version>(
  node: BuiltNode,
  head: V | undefined,
  workspace: Workspace,
): Promise<V | undefined> {
  if (!head?.built || !isFormat1(head)) return head;
  const files = await filesToMend(workspace.warehouse, head);
  if (head.built.fingerprint !== oldFingerprint(node, workspace)) return { ...head, files };
  const seed = node.type === 'seed' ? seedOf(node, workspace) : undefined;
  const isMisread =
    seed && statSync(seed.path).size <= LARGEST_SEED_BYTES && (await readsDifferently(seed, head.columns));
  const volatile = isMisread ? 'an earlier release misread it' : head.built.volatile;
  const built = { ...head.built, fingerprint: fingerprintOf(node, workspace), layout: layoutDigest(node), volatile };
  return { ...head, files, built, isMigrated: true };
}

/**
 * What the log of a migrated table has yet to say, given the columns that its query has: their true types, or bounds
 * that were left out. A branch leaves main's logs alone, unless it would otherwise read other types than main will.
 */
export function lackingInLog(
  head: Version,
  found: readonly Column[],
  onBranch: boolean,
): { columns: readonly Column[]; reason?: string; isWhole: boolean } {
  const columns = sameStoredColumns(found, head.columns) ? found : head.columns;
  const [retyped, unbounded] = [
    !sameColumns(columns, head.columns),
    head.files.some(({ stats }) => stats !== undefined),
  ];
  const reason = `${[retyped && 'column types', unbounded && 'statistics'].filter(Boolean).join(' and ')} recorded`;
  return { columns, reason: retyped || (unbounded && !onBranch) ? reason : undefined, isWhole: !retyped && !unbounded };
}

/** Whether a view that is not listed was checked all the same. `checkWith` gives the digest for a fingerprint. */
export async function wasChecked(
  view: ModelNode,
  workspace: Workspace,
  checkWith: (fingerprint?: string) => string,
): Promise<boolean> {
  const checked = await checkOfUnlistedView(workspace.warehouse, view);
  return checked !== undefined && checked === checkWith(oldFingerprint(view, workspace));
}

/** The times of loading that these files' rows have, since format 1 kept no other record. The surest comes last. */
export async function timesInRows(
  source: SourceNode,
  wanted: readonly SourceFile[],
  { graph, warehouse }: Workspace,
): Promise<{ path: string; hash: string; time: number }[]> {
  const [main, hashes] = [await warehouse.mainCatalog(), new Set(wanted.map(({ hash }) => hash))];
  const found: { path: string; hash: string; time: number; rank: number }[] = [];
  for (const node of [...graph.withDescendants([graph.get(source.id)])].filter(isBuilt)) {
    const head =
      !isView(node) && graph.inputs(node).some(({ id }) => id === source.id) ? await main.head(node) : undefined;
    const loaded = Object.entries(head?.built?.sources[source.id]?.files ?? {}).filter(([, hash]) => hashes.has(hash));
    if (!head || loaded.length === 0) continue;
    const files = (await warehouse.table(node).contentsAt(head.version))?.files ?? [];
    const bySource = new Map(files.map((file) => [file.source, file]));
    for (const [path, hash] of loaded) {
      const own = bySource.get(path);
      const bound = parseOrNothing<FileStats>((own ?? bySource.get(undefined))?.stats)?.minValues?.[INGESTED_AT];
      const time = typeof bound === 'string' ? Date.parse(`${bound.replace(/Z$/, '')}Z`) : NaN;
      found.push({
        path,
        hash,
        ...(Number.isNaN(time) ? { time: head.timestamp, rank: 2 } : { time, rank: own ? 0 : 1 }),
      });
    }
  }
  return found.sort((a, b) => b.rank - a.rank || b.time - a.time);
}

function oldFingerprint(node: BuiltNode, workspace: Workspace): string | undefined {
  if (node.type !== 'model') return node.type === 'seed' ? digestOf(seedParts(node, workspace)) : undefined;
  const views = viewsRead(node, workspace).map(({ text }) => text);
  return digestOf([node.sql.text, views, node.materialized, node.incremental, node.layout, contractOf(node)]);
}
