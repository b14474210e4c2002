import { type DataType, findColumn, sqlType } from '../base/columns.ts';
import { digestOf } from '../base/hash.ts';
import { type Dialect, quoteName, quoteRelation, quoteValue } from '../base/sql.ts';
import type { Mapping } from '../compile/manifest.ts';
import { SqlError, withSession } from '../engine/engine.ts';
import type { DataFile, Snapshot } from '../store/snapshot.ts';
import type { Workspace } from '../workspace/workspace.ts';

/** A value of an incremental model's key, spelled as a partition value is. */
export type Key = string | null;

/** How many rows of a file have each key. */
export type KeyCounts = readonly (readonly [Key, number])[];

type Recorded = Record<string, Record<string, KeyCounts>>;

const FILES_PER_SCAN = 32;

/** The key of each row as a value of the key's type. */
export function keyExpression(mapping: Mapping, type: DataType, dialect: Dialect): string {
  return `cast((${dialect === 'duckdb' ? mapping.duckSql : mapping.sql}\n) as ${sqlType(type, dialect)})`;
}

/**
 * Finds the key values that data files hold. A file's minimum and maximum would not do: one stray row from years ago
 * makes them cover everything.
 */
export class FileKeys {
  private readonly turns = new Map<string, Promise<unknown>>();
  private readonly recorded = new Map<string, Recorded>();

  constructor(private readonly workspace: Workspace) {}

  /** By path. A file that is gone, and whose keys were never recorded, is left out. */
  async of(
    input: Snapshot,
    files: readonly DataFile[],
    mapping: Mapping,
    type: DataType,
  ): Promise<Map<string, KeyCounts>> {
    const direct = files.length === 0 ? [] : await this.fromPartitions(input, files, mapping, type);
    if (direct) return new Map(files.map((file, i) => [file.path, [[direct[i] ?? null, file.rows]]]));

    // One scan at a time for a table, so that two models with the same mapping share it.
    const cacheName = this.workspace.warehouse.table(input).cacheName('keys');
    const turn = (this.turns.get(cacheName) ?? Promise.resolve()).then(() =>
      this.fromScans(input, files, mapping, type, cacheName),
    );
    this.turns.set(
      cacheName,
      turn.catch(() => undefined),
    );
    return turn;
  }

  /** Undefined when the mapping needs more than the input's partition columns. */
  private async fromPartitions(
    input: Snapshot,
    files: readonly DataFile[],
    mapping: Mapping,
    type: DataType,
  ): Promise<Key[] | undefined> {
    const columns = input.columns.filter((column) => input.partitionBy.includes(column.name));
    const same = findColumn(columns, mapping.duckSql.trim());
    if (same?.type === type) return files.map((file) => file.partition[same.name] ?? null);
    if (columns.length === 0) return undefined;

    const values = columns.map(({ name, type }) => {
      const list = files.map((file) => quoteValue(file.partition[name])).join(', ');
      return `unnest(cast([${list}] as ${sqlType(type)}[])) as ${quoteName(name)}`;
    });
    const query = `select cast(${keyExpression(mapping, type, 'duckdb')} as varchar) as __key
      from (select unnest(range(${files.length})) as __file, ${values.join(', ')}) order by __file`;
    try {
      return (await withSession(this.workspace.duck, [], (session) => session.rows(query))).map(
        (row) => row.__key as Key,
      );
    } catch (error) {
      if (error instanceof SqlError) return undefined;
      throw error;
    }
  }

  private async fromScans(
    input: Snapshot,
    files: readonly DataFile[],
    mapping: Mapping,
    type: DataType,
    cacheName: string,
  ): Promise<Map<string, KeyCounts>> {
    const { warehouse, engine } = this.workspace;
    const recorded = this.recorded.get(cacheName) ?? (await warehouse.caches.read<Recorded>(cacheName)) ?? {};
    this.recorded.set(cacheName, recorded);
    const known = (recorded[digestOf([mapping.duckSql, type])] ??= {});
    const unknown = files.filter((file) => !known[file.path]);
    const lost = new Set(await warehouse.table(input).lost(unknown));
    const readable = unknown.filter((file) => !lost.has(file));

    const key = `cast(${keyExpression(mapping, type, engine.dialect)} as ${sqlType('string', engine.dialect)})`;
    for (let start = 0; start < readable.length; start += FILES_PER_SCAN) {
      const some = readable.slice(start, start + FILES_PER_SCAN);
      const bindings = some.map((file, i) => ({
        relation: { schema: 'files', name: `file_${i}` },
        rows: warehouse.fileSet({ ...input, files: [file] }),
      }));
      const counts = bindings.map(
        ({ relation }, i) => `select ${i} as __file, ${key} as __key, count(*) as __rows
          from ${quoteRelation(relation, engine.dialect)} group by ${keyExpression(mapping, type, engine.dialect)}`,
      );
      const rows = await withSession(engine, bindings, (session) => session.rows(counts.join('\nunion all\n')));
      some.forEach((file, i) => {
        known[file.path] = rows.filter((row) => row.__file === i).map((row) => [row.__key as Key, Number(row.__rows)]);
      });
    }
    if (readable.length > 0) await warehouse.caches.write(cacheName, recorded);
    return new Map(files.flatMap(({ path }) => (known[path] ? [[path, known[path]] as const] : [])));
  }
}
