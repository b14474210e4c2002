import { type DataType, sqlType } from '../../base/columns.ts';
import { quoteName, quoteRelation } from '../../base/sql.ts';
import { asStored, byBytes, identityOf } from '../../base/stored-values.ts';
import { type Engine, Interrupted, withSession } from '../../engine/engine.ts';
import type { Warehouse } from '../warehouse.ts';
import { byPartition, type Contents, countRows, type DataFile, partitionKey } from './version.ts';

const [OLD, NEW] = [
  { schema: 'compared', name: 'old' },
  { schema: 'compared', name: 'new' },
];

/** Keeps the memory of a comparison in step with that of a batch. */
const ROWS_PER_COMPARISON = 500_000;

/** Fewer rows are compared in about the time that another query takes to start. */
const CHECKSUM_ROWS = 50_000;

/** The partitions (by `partitionKey`) whose new files hold exactly the rows of their old ones, `inOrder` if asked. */
export async function findUnchanged(
  base: Contents,
  oldFiles: readonly DataFile[],
  newFiles: readonly DataFile[],
  {
    warehouse,
    engine,
    inOrder,
  }: { readonly warehouse: Warehouse; readonly engine: Engine; readonly inOrder?: boolean },
): Promise<Set<string>> {
  // Spark reads a file in pieces, in no set order.
  if (inOrder && engine.dialect === 'spark') return new Set();
  const { partitionBy } = base;
  // As stored, for SQL takes `1 day` and `24 hours` for equal.
  const columns = base.columns.map(asStored);
  const { dialect } = engine;
  const [old, fresh] = [byPartition(oldFiles, partitionBy), byPartition(newFiles, partitionBy)];
  const lost = new Set(
    (await warehouse.table(base).lost(base.files)).map((file) => partitionKey(file.partition, partitionBy)),
  );
  const candidates = [...fresh].filter(([key, files]) => !lost.has(key) && mayBeEqual(old.get(key) ?? [], files));

  // Spark cannot compare maps.
  const values = columns.flatMap(({ name, type }) => {
    const column = quoteName(name, dialect);
    if (dialect === 'spark') return holdsMap(type) ? `to_json(${column})` : column;
    return identityOf(column, { name, type });
  });
  const partitions = partitionBy.map((name) => {
    const type = columns.find((column) => column.name === name)?.type ?? 'string';
    return byBytes(quoteName(name, dialect), { type }, dialect);
  });
  const list = [...partitions, ...values, ...(inOrder ? ['row_number() over ()'] : [])].map(
    (value, i) => `${value} as v${i}`,
  );
  const texts = partitions.map((_, i) => `cast(v${i} as ${sqlType('string', dialect)}) as p${i}`);
  const names = list.map((_, i) => `v${i}`).join(', ');
  const sides = `(select ${list.join(', ')}, 1 as side from ${quoteRelation(NEW, dialect)}
    union all select ${list.join(', ')}, -1 as side from ${quoteRelation(OLD, dialect)}) as sides`;
  const found = [...texts, '1 as differs'].join(', ');
  // One grouping of both sides. EXCEPT ALL would number the rows of each with a window, and then join them.
  const byRows = `select distinct ${found} from (
    select ${names} from ${sides} group by ${names} having sum(side) <> 0) as difference`;
  // A seventh of that work shows most differences, though it can never show that there is none.
  const byChecksum = `select ${found} from ${sides} group by (${partitions.map((_, i) => `v${i}`).join(', ')})
    having sum(side * cast(hash(${names}) as hugeint)) <> 0`;

  const passing = async (group: string[], query: string): Promise<string[]> => {
    const rowsOf = (files: ReadonlyMap<string, DataFile[]>) =>
      warehouse.fileSet({ ...base, columns, files: group.flatMap((key) => files.get(key) ?? []) });
    const bindings = [
      { relation: OLD, rows: rowsOf(old) },
      { relation: NEW, rows: rowsOf(fresh) },
    ];
    const rows = await withSession(engine, bindings, (session) => session.job(query)).catch(unlessDamaged);
    if (!rows) return [];
    const differing = rows.map((row) => JSON.stringify(partitionBy.map((_, i) => row[`p${i}`] ?? null)));
    // Should an engine ever spell a value otherwise than its partition does, nothing is taken for equal.
    return differing.every((key) => group.includes(key)) ? group.filter((key) => !differing.includes(key)) : [];
  };
  const same = new Set<string>();
  for (const group of inGroups(candidates, inOrder ? 0 : dialect === 'duckdb' ? ROWS_PER_COMPARISON : Infinity)) {
    const long = dialect === 'duckdb' && countRows(group.flatMap((key) => fresh.get(key) ?? [])) >= CHECKSUM_ROWS;
    const alike = long ? await passing(group, byChecksum) : group;
    for (const key of alike.length > 0 ? await passing(alike, byRows) : []) same.add(key);
  }
  return same;
}

function mayBeEqual(old: readonly DataFile[], fresh: readonly DataFile[]): boolean {
  if (countRows(old) !== countRows(fresh)) return false;
  return old.length > 1 || fresh.length > 1 || old[0]?.outline === fresh[0]?.outline;
}

function* inGroups(partitions: readonly [string, DataFile[]][], mostRows: number): Generator<string[]> {
  let [group, rows]: [string[], number] = [[], 0];
  for (const [key, files] of partitions) {
    group.push(key);
    rows += countRows(files);
    if (rows < mostRows) continue;
    yield group;
    [group, rows] = [[], 0];
  }
  if (group.length > 0) yield group;
}

function holdsMap(type: DataType): boolean {
  if (typeof type === 'string') return false;
  if (type.type === 'struct') return type.fields.some((field) => holdsMap(field.type));
  return type.type === 'map' || holdsMap(type.elementType);
}

/** An old file that cannot be read equals nothing. That is what a full refresh is for. */
export function unlessDamaged(error: unknown): undefined {
  if (error instanceof Interrupted) throw error;
  return undefined;
}
