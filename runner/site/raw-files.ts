import { statSync } from 'node:fs';
import { join } from 'node:path';
import { problemsOf } from '../base/errors.ts';
import { compareText } from '../base/format.ts';
import { codeIn } from '../base/lexer.ts';
import { memoized } from '../base/promises.ts';
import { quoteRelation, type Relation } from '../base/sql.ts';
import { isBuilt, type SourceNode } from '../compile/manifest.ts';
import { Interrupted } from '../engine/engine.ts';
import { declarationDigest } from '../sources/declare/digest.ts';
import { isKeptInput } from '../store/versions/deliveries.ts';
import { countRows } from '../store/versions/version.ts';
import type { RawFileInfo, SourceFiles, TableSummary } from './data.ts';
import type { Queries } from './queries.ts';
import type { SiteState } from './state.ts';

/** How long a page waits for files to be counted. */
const COUNTING_MS = 10_000;

interface Loaded extends RawFileInfo {
  readonly tables: string[];
  /** The hash of the content that each of them loaded. */
  readonly hashes: string[];
  /** Its rows, and the hash of the content that had them. */
  counted?: { readonly rows: number; readonly hash: string };
}

/** From the log, so the raw folder need not be there. */
export function filesInLogs(source: SourceNode, seen: SiteState): RawFileInfo[] {
  return newestFirst([...readLogs(source, seen).values()].map(({ path, tables }) => ({ path, tables })));
}

/** The size of a source's loaded files, as far as it is known without opening any. */
export function sizeOfSource(source: SourceNode, seen: SiteState): Pick<TableSummary, 'files' | 'rows' | 'bytes'> {
  const files = [...readLogs(source, seen).values()];
  const total = (parts: (number | undefined)[]): number | undefined =>
    parts.length > 0 && parts.every((part) => part !== undefined) ? parts.reduce((a, b) => a + b) : undefined;
  const bytesOf = ({ path }: Loaded): number | undefined => {
    try {
      return statSync(join(seen.workspace.target.raw, path)).size;
    } catch {
      return undefined;
    }
  };
  const rows = total(files.map(({ counted }) => counted?.rows));
  return { files: files.length || undefined, rows, bytes: total(files.map(bytesOf)) };
}

/** The files in the raw folder and those that were loaded. A file whose rows no log has is read to count them. */
export async function listSourceFiles(source: SourceNode, seen: SiteState, queries: Queries): Promise<SourceFiles> {
  if (!seen.withRows) return { files: [], note: 'The names of raw files are left out of this site.' };
  const loaded = readLogs(source, seen);
  const files = new Map<string, RawFileInfo>(
    [...loaded].map(([path, { tables, counted }]) => [path, { path, tables, rows: counted?.rows }]),
  );
  let note: string | undefined;
  const explain = (error: unknown): undefined => {
    if (error instanceof Interrupted) throw error;
    note ??= `Not every file could be counted: ${problemsOf(error)[0]?.message}`;
    return undefined;
  };
  const until = Date.now() + COUNTING_MS;
  for (const file of (await queries.rawFiles().catch(explain))?.of(source) ?? []) {
    const { path, bytes, hash } = file;
    const { tables = [], hashes = [], counted } = loaded.get(path) ?? {};
    let rows = counted?.hash === hash ? counted.rows : undefined;
    if (rows === undefined && Date.now() > until) note ??= 'Counting the rows of every file would take too long.';
    else if (rows === undefined) {
      const asking = { slices: new Map([[source.id, { rawFiles: [file] }]]) };
      const sql = `select count(*) from ${quoteRelation(source.relation)}`;
      const answer = await queries.ask({ dependsOn: [source.id] }, sql, 1, asking).catch(explain);
      rows = answer && Number(answer.rows[0]?.[0]);
    }
    const outdated = tables.filter((_, i) => hashes[i] !== hash);
    files.set(path, { path, tables, rows, bytes, outdated: outdated.length > 0 ? outdated : undefined });
  }
  return { files: newestFirst([...files.values()]), note };
}

function readLogs(source: SourceNode, seen: SiteState): Map<string, Loaded> {
  const { workspace, state } = seen;
  const loaded = new Map<string, Loaded>();
  for (const node of workspace.graph.nodes.filter(isBuilt)) {
    const stored = state.current(node);
    const input = stored?.built?.sources[source.id];
    if (!stored?.built || !input || isKeptInput(input)) continue;
    const isCopy =
      node.type === 'model' &&
      selectsAll(node.duckSql.text, source.relation) &&
      !stored.altered &&
      stored.built.fingerprint === state.fingerprint(node) &&
      input.reading === declarationDigest(source.table);
    const entries = Object.entries(input.files);
    const byFile = new Map<string | undefined, { rows: number }[]>();
    for (const file of stored.files) memoized(byFile, file.source ?? entries[0]?.[0], () => []).push(file);
    const isKnown = isCopy && (entries.length === 1 || stored.files.every((file) => file.source !== undefined));
    for (const [path, hash] of entries) {
      const file = memoized(loaded, path, (): Loaded => ({ path, tables: [], hashes: [] }));
      file.tables.push(node.id);
      file.hashes.push(hash);
      if (isKnown) file.counted = { rows: countRows(byFile.get(path) ?? []), hash };
    }
  }
  return loaded;
}

/** Only `select * from` a table is sure to have each of its rows and columns. */
export function selectsAll(sql: string, relation: Relation): boolean {
  const code = codeIn(sql).map(({ kind, text, word }) => (kind === 'name' ? text : word));
  return code.join('').replace(/^(select\*)?from/, '') === quoteRelation(relation);
}

function newestFirst(files: readonly RawFileInfo[]): RawFileInfo[] {
  return files.toSorted((a, b) => compareText(b.path, a.path));
}
