import { type Column, findColumn, sameColumns, sqlType, typeName, unusedName } from '../../base/columns.ts';
import { digestOf } from '../../base/hash.ts';
import { type Dialect, quoteName, quoteRelation, quoteValue } from '../../base/sql.ts';
import { byBytes, fromStored, toStored } from '../../base/stored-values.ts';
import type { Mapping } from '../../compile/manifest.ts';
import { SqlError, withSession } from '../../engine/engine.ts';
import { FILE_KEYS } from '../../store/publish/traces.ts';
import type { DataFile, Version } from '../../store/versions/version.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import { MustRebuild } from './upkeep.ts';

/** A value of an incremental model's key, spelled as a partition value is. */
export type Key = string | null;

/** How many rows of a file have each key. */
export type KeyCounts = readonly (readonly [Key, number])[];

const FILES_PER_SCAN = 32;

/** The key of each row as it is stored, so that keys are equal when their texts are. */
export function keyExpression(mapping: Mapping, key: Column, dialect: Dialect): string {
  if (dialect === 'spark' && mapping.sql === '')
    throw new MustRebuild(`Spark needs a declared mapping for ${key.name}`);
  // A value that does not fit the key's type equals no key of the model, so it may go with any batch.
  const value =
    dialect === 'duckdb'
      ? byBytes(toStored(`try_cast(${guarded(mapping.duckSql)} as ${typeName(key)})`, key), key)
      : `try_cast((${mapping.sql}\n) as ${sqlType(key.type, dialect)})`;
  // Adding zero turns -0.0 into 0.0, which SQL takes it for.
  return isFraction(key) ? `(${value} + cast(0 as ${sqlType(key.type, dialect)}))` : value;
}

const NAME = String.raw`([a-z_]\w*|"(?:[^"]|"")+")`;
const COLUMN = new RegExp(String.raw`^\s*${NAME}\s*$`, 'i');
const DAY_OF_COLUMN = new RegExp(
  String.raw`^\s*(?:cast\s*\(\s*${NAME}\s+as\s+date\s*\)|${NAME}\s*::\s*date|date\s*\(\s*${NAME}\s*\))\s*$`,
  'i',
);

/** The column's name, if a DuckDB formula is no more than one. */
export function columnIn(formula: string, pattern = COLUMN): string | undefined {
  const name = pattern.exec(formula)?.slice(1).find(Boolean);
  return name?.startsWith('"') ? name.slice(1, -1).replaceAll('""', '"') : name;
}

/** The same for one that is the day of a column. */
export function dayColumnIn(formula: string): string | undefined {
  return columnIn(formula, DAY_OF_COLUMN);
}

/** A formula is also taken of rows that the model filters out first, perhaps because it would fail on them. */
export function guarded(formula: string): string {
  return columnIn(formula) === undefined ? `try(${formula}\n)` : formula;
}

function isFraction({ type }: Column): boolean {
  return type === 'double' || type === 'float';
}

/**
 * Finds the key values that data files hold. A file's minimum and maximum would not do: one stray row from years ago
 * makes them cover everything.
 */
export class FileKeys {
  private readonly turns = new Map<string, Promise<unknown>>();

  constructor(private readonly workspace: Workspace) {}

  /** By path. A file that is gone, and whose keys were never recorded, is left out. */
  async of(input: Version, files: readonly DataFile[], mapping: Mapping, key: Column): Promise<Map<string, KeyCounts>> {
    const direct = files.length === 0 ? [] : await this.fromPartitions(input, files, mapping, key);
    if (direct) return new Map(files.map((file, i) => [file.path, [[direct[i] ?? null, file.rows]]]));

    // One scan at a time for a table, so that two models with the same mapping share it.
    const cacheName = this.workspace.warehouse.table(input).cached;
    const turn = (this.turns.get(cacheName) ?? Promise.resolve()).then(() =>
      this.fromScans(input, files, mapping, key, cacheName),
    );
    this.turns.set(
      cacheName,
      turn.catch(() => undefined),
    );
    return turn;
  }

  /** Undefined when the mapping needs more than the input's partition columns. */
  private async fromPartitions(
    input: Version,
    files: readonly DataFile[],
    mapping: Mapping,
    key: Column,
  ): Promise<Key[] | undefined> {
    const columns = input.columns.filter((column) => input.partitionBy.includes(column.name));
    const named = findColumn(columns, columnIn(mapping.duckSql) ?? '');
    if (named && !isFraction(key) && sameColumns([named], [{ ...key, name: named.name }])) {
      return files.map((file) => file.partition[named.name] ?? null);
    }
    if (columns.length === 0) return undefined;

    const values = columns.map(
      (column) => `${fromStored(`__stored.${quoteName(column.name)}`, column)} as ${quoteName(column.name)}`,
    );
    const lists = columns.map(({ name, type }) => {
      const list = files.map((file) => quoteValue(file.partition[name])).join(', ');
      return `unnest(cast([${list}] as ${sqlType(type)}[])) as ${quoteName(name)}`;
    });
    // Each other column is there twice, so that using one is an error. Left out, `user` would be taken for a function.
    const others = input.columns.filter((column) => !columns.includes(column));
    const twice = `(select ${others.map(({ name }) => `null as ${quoteName(name)}`).join(', ')})`;
    const place = unusedName('__place', input.columns);
    const query = `select cast(${keyExpression(mapping, key, 'duckdb')} as varchar) as __key from (
        select ${place}, ${values.join(', ')}
        from (select unnest(range(${files.length})) as ${place}, ${lists.join(', ')}) as __stored
      ), ${twice}, ${twice} order by ${place}`;
    try {
      return (await withSession(this.workspace.duck, [], (session) => session.rows(query), true)).map(
        (row) => row.__key as Key,
      );
    } catch (error) {
      if (error instanceof SqlError) return undefined;
      throw error;
    }
  }

  private async fromScans(
    input: Version,
    files: readonly DataFile[],
    mapping: Mapping,
    key: Column,
    cacheName: string,
  ): Promise<Map<string, KeyCounts>> {
    const { warehouse, engine } = this.workspace;
    // The keys of a file that is gone are needed for as long as some child has not caught up.
    const known = await warehouse.cache.section<KeyCounts>(`${cacheName}/${FILE_KEYS}`, 100_000);
    const basis = digestOf([mapping, key.type, key.exact, input.columns]);
    const countsOf = ({ path }: DataFile): KeyCounts | undefined => known.get(`${basis} ${path}`);
    const unknown = files.filter((file) => !countsOf(file));
    const lost = new Set(await warehouse.table(input).lost(unknown));
    const readable = unknown.filter((file) => !lost.has(file));

    const value = keyExpression(mapping, key, engine.dialect);
    for (let start = 0; start < readable.length; start += FILES_PER_SCAN) {
      const some = readable.slice(start, start + FILES_PER_SCAN);
      const bindings = some.map((file, i) => ({
        relation: { schema: 'files', name: `file_${i}` },
        rows: warehouse.fileSet({ ...input, files: [file] }),
      }));
      const counts = bindings.map(
        (
          { relation },
          i,
        ) => `select ${i} as __file, cast(__value as ${sqlType('string', engine.dialect)}) as __key, count(*) as __rows
          from (select ${value} as __value from ${quoteRelation(relation, engine.dialect)}) as keys group by __value`,
      );
      const rows = await withSession(engine, bindings, (session) => session.rows(counts.join('\nunion all\n')));
      some.forEach((file, i) => {
        known.set(
          `${basis} ${file.path}`,
          rows.filter((row) => row.__file === i).map((row) => [row.__key as Key, Number(row.__rows)]),
        );
      });
    }
    return new Map(files.filter(countsOf).map((file) => [file.path, countsOf(file) ?? []]));
  }
}
