import { sameColumns } from '../../base/columns.ts';
import { memoized } from '../../base/promises.ts';
import { isView, type ModelNode } from '../../compile/manifest.ts';
import { type Engine, Interrupted, withSession } from '../../engine/engine.ts';
import { hashFile } from '../../sources/find/raw-folder.ts';
import { parseQuery } from '../../sql/parse.ts';
import { isNamed, namesUsed } from '../../sql/usage.ts';
import { writeIdOf } from '../../store/delta/paths.ts';
import {
  type Contents,
  countRows,
  type DataFile,
  digestOfContents,
  onlyIn,
  partitionKey,
} from '../../store/versions/version.ts';
import type { Version } from '../../store/versions/version.ts';
import type { RunContext } from '../context.ts';
import type { Recipe } from './recipe.ts';
import { findUnchanged } from '../../store/versions/same-rows.ts';

/** Puts the files of `old` in the place of those of `next` that hold the same rows. Gives the partitions kept, too. */
export async function keepSameFiles(
  next: Contents,
  old: Version,
  engine: Engine,
  context: RunContext,
): Promise<{ files: readonly DataFile[]; kept: number }> {
  const groupOf = (file: DataFile): string =>
    JSON.stringify([file.source, partitionKey(file.partition, old.partitionBy)]);
  const [gone, fresh] = [onlyIn(old.files, next.files), onlyIn(next.files, old.files)];
  if (gone.length === 0 || fresh.length === 0) return { files: next.files, kept: 0 };
  const [before, after] = [groupBy(old.files, groupOf), groupBy(next.files, groupOf)];
  const lost = new Set(await context.state.lost(old));
  const usable = (file: DataFile): boolean => !lost.has(file) && writeIdOf(file.path) !== undefined;
  const same = new Set<string>();
  const unsure: { group: string; was: DataFile[]; is: DataFile[] }[] = [];
  for (const [group, is] of after) {
    const was = before.get(group) ?? [];
    if (onlyIn(is, was).length === 0 || countRows(was) !== countRows(is) || !was.every(usable)) continue;
    if (await sameBytes(was, is, old, context)) same.add(group);
    else unsure.push({ group, was, is });
  }
  for (const some of groupBy(unsure, ({ is }) => is[0]?.source ?? '').values()) {
    const [was, is] = [some.flatMap((each) => each.was), some.flatMap((each) => each.is)];
    const equal = await unlessDamaged(findUnchanged(old, was, is, engine, context));
    for (const file of is) if (equal?.has(partitionKey(file.partition, old.partitionBy))) same.add(groupOf(file));
  }
  return {
    files: [...after].flatMap(([group, is]) => (same.has(group) ? (before.get(group) ?? []) : is)),
    kept: same.size,
  };
}

/** The inputs (by id) that have changed since `base` was built, but not in any row or column that the model reads. */
export async function findUnread(
  node: ModelNode,
  base: Version,
  recipe: Recipe,
  context: RunContext,
): Promise<string[]> {
  const { state } = context;
  const unread: string[] = [];
  let names: Promise<ReadonlySet<string> | undefined> | undefined;
  for (const input of sameColumns(base.columns, recipe.columns) ? state.tablesRead(node) : []) {
    const [was, now] = [base.built?.tables[input.id], state.current(input)];
    const then = was && now && was.digest !== digestOfContents(now) ? await state.earlier(input, was) : undefined;
    if (!now || !then || countRows(now.files) !== countRows(then.files)) continue;
    const used = await (names ??= namesOf(node, recipe, context));
    if (used && (await readsTheSame(then, now, used, recipe.engine, context))) unread.push(input.id);
  }
  return unread;
}

/** What a model passes on through `*` is among its own columns. */
async function namesOf(
  node: ModelNode,
  { columns }: Recipe,
  { workspace }: RunContext,
): Promise<Set<string> | undefined> {
  const texts = [node, ...workspace.graph.inputs(node).filter(isView)];
  const queries = await withSession(workspace.duck, [], async (session) => {
    const parsed = [];
    for (const { duckSql } of texts) parsed.push(await parseQuery(session, duckSql.text));
    return parsed;
  });
  const names = queries.every((query) => query !== undefined) ? namesUsed(queries) : undefined;
  // Another engine's spelling of a macro may name a column that DuckDB's does not.
  const words = texts.flatMap(({ sql, duckSql }) =>
    sql.text === duckSql.text ? [] : (sql.text.match(/[\p{L}\w]+/gu) ?? []),
  );
  return (
    names && new Set([...names, ...[...words, ...columns.map(({ name }) => name)].map((name) => name.toLowerCase())])
  );
}

async function readsTheSame(
  then: Contents,
  now: Version,
  names: ReadonlySet<string>,
  engine: Engine,
  context: RunContext,
): Promise<boolean> {
  const { partitionBy } = now;
  const used = ({ columns }: Contents) =>
    columns.filter(({ name }) => isNamed(name, names) || partitionBy.includes(name));
  const columns = used(now);
  if (String(then.partitionBy) !== String(partitionBy) || !sameColumns(used(then), columns)) return false;
  if (columns.length === 0) return true;

  // The statistics cover the other columns too.
  const partitionsOf = (files: DataFile[]) =>
    groupBy(
      files.map((file) => ({ ...file, outline: '' })),
      (file) => partitionKey(file.partition, partitionBy),
    );
  const [gone, fresh] = [onlyIn(then.files, now.files), onlyIn(now.files, then.files)];
  const [was, is] = [partitionsOf(gone), partitionsOf(fresh)];
  const keys = [...is.keys()];
  const fits =
    was.size === is.size && keys.every((key) => countRows(was.get(key) ?? []) === countRows(is.get(key) ?? []));
  if (!fits) return false;
  // A difference tends to show at once, so the partitions are taken in ever larger lots.
  const shape = { ...now, columns, files: gone };
  for (let start = 0, size = 1; start < keys.length; start += size, size *= 8) {
    const some = keys.slice(start, start + size);
    const filesOf = (side: typeof was): DataFile[] => some.flatMap((key) => side.get(key) ?? []);
    const same = await unlessDamaged(findUnchanged(shape, filesOf(was), filesOf(is), engine, context));
    if (same?.size !== some.length) return false;
  }
  return true;
}

async function sameBytes(
  was: DataFile[],
  is: DataFile[],
  table: Contents,
  { workspace }: RunContext,
): Promise<boolean> {
  const { warehouse } = workspace;
  const [[a, more], [b]] = [was, is];
  if (!warehouse.isLocal || !a || !b || more || a.bytes !== b.bytes) return false;
  const folder = warehouse.table(table).folder;
  const hashes = await unlessDamaged(
    Promise.all([a, b].map(({ path }) => hashFile(warehouse.storage.locate(`${folder}/${path}`)))),
  );
  return hashes !== undefined && hashes[0] === hashes[1];
}

/** An old file that cannot be read equals nothing. That is what a full refresh is for. */
function unlessDamaged<T>(comparison: Promise<T>): Promise<T | undefined> {
  return comparison.catch((error: unknown) => (error instanceof Interrupted ? Promise.reject(error) : undefined));
}

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) memoized(groups, keyOf(item), () => []).push(item);
  return groups;
}
