import { type Column, findColumn } from '../../base/columns.ts';
import { quoteName, quoteText } from '../../base/sql.ts';
import { isView, type ModelNode } from '../../compile/manifest.ts';
import { HAS_BOUNDS } from '../../engine/duckdb/bounds.ts';
import { ROW_GROUP_ROWS } from '../../engine/duckdb/copy.ts';
import { hidesPlaces, placesOf } from '../../engine/duckdb/scan.ts';
import { unlessSqlError, withSession } from '../../engine/engine.ts';
import { countRows, type Version } from '../../store/versions/version.ts';
import type { Slice } from '../../workspace/inputs.ts';
import type { State } from '../../workspace/state.ts';
import { batchRows } from './batches.ts';
import { columnIn } from './file-keys.ts';
import type { ByRows } from './upkeep.ts';

/** Batches that would read their inputs more often than this are slower than one query. */
const MOST_READINGS = 1.5;

/** Some rows of a file that lie together. `low` and `high` are the ranks of their least and greatest key. */
interface Stretch {
  readonly input: number;
  readonly file: string;
  readonly rows: number;
  readonly nulls: number;
  readonly low: number | null;
  readonly high: number | null;
  readonly least: string | null;
}

interface Keyed {
  readonly id: string;
  readonly stored: Version;
  readonly column: Column;
}

/**
 * Splits a whole build into ranges of one part of the key, if the inputs lie in its order, as they do when ids rise with
 * time. Each batch then fits in memory, and its files hold rows that are likely to change together.
 */
export async function planRanges(
  node: ModelNode,
  { tracing, isExact }: ByRows,
  state: State,
): Promise<{ part: number; batches: Map<string, Slice>[] } | undefined> {
  const { graph } = state.workspace;
  const ids = tracing.key.map(({ read }) => tracing.reads[read]);
  const tables = graph.inputs(node).filter((input) => !isView(input));
  if (!isExact || tables.some(({ type }) => type === 'source') || state.orders.isNeededBy(node)) return undefined;
  const rowsIn = (keyed: boolean): number =>
    countRows(tables.flatMap((input) => (ids.includes(input.id) === keyed ? (state.current(input)?.files ?? []) : [])));
  // Each batch reads the other inputs whole.
  const size = Math.max(batchRows(state.workspace.target, 'duckdb'), rowsIn(false));
  if (rowsIn(true) < 2 * size) return undefined;

  for (const [part, type] of tracing.types.entries()) {
    const inputs = [...new Set(ids)].map((id = ''): Partial<Keyed> => {
      const stored = state.current(graph.get(id));
      const name = columnIn(tracing.key[ids.indexOf(id)]?.formulas[part] ?? '');
      return { id, stored, column: findColumn(stored?.columns ?? [], name ?? '') };
    });
    if (!HAS_BOUNDS.test(type) || !inputs.every((input): input is Keyed => input.column !== undefined)) continue;
    if (inputs.some(({ stored }) => stored.columns.some(hidesPlaces))) return undefined;
    const stretches = await measure(inputs, type, state).catch(unlessSqlError);
    const batches = stretches && split(stretches, size, inputs, type);
    if (batches) return { part, batches };
  }
  return undefined;
}

function measure(inputs: readonly Keyed[], type: string, { workspace }: State): Promise<Stretch[]> {
  return withSession(workspace.duck, [], async (session) => {
    const selects = [];
    for (const [input, { stored, column }] of inputs.entries()) {
      const [places, value] = [placesOf(stored.columns), `cast(${quoteName(column.name)} as ${type})`];
      const from = await session.name({ rows: { ...workspace.warehouse.fileSet(stored), places } });
      selects.push(`select ${input} as input, ${places.file} as file, count(*) as rows, count(*) - count(${value}) as nulls,
        min(${value}) as least, max(${value}) as greatest from ${from} group by ${places.file}, ${places.row} // ${ROW_GROUP_ROWS}`);
    }
    const rows = await session.job(`with stretches as materialized (${selects.join(' union all ')}),
      ranks as (select value, row_number() over (order by value) as rank from (select distinct unnest([least, greatest]) as value from stretches))
      select input, file, rows, nulls, a.rank as low, b.rank as high, cast(least as varchar) as least
      from stretches left join ranks as a on a.value = least left join ranks as b on b.value = greatest order by low nulls last`);
    return rows as unknown as Stretch[];
  });
}

function split(
  stretches: readonly Stretch[],
  size: number,
  inputs: readonly Keyed[],
  type: string,
): Map<string, Slice>[] | undefined {
  const starts: Stretch[] = [];
  let waiting = 0;
  for (const stretch of stretches.filter(({ least }) => least !== null && !least.includes('\0'))) {
    if (waiting >= size && stretch.low !== (starts.at(-1) ?? stretches[0])?.low) [waiting] = [0, starts.push(stretch)];
    waiting += stretch.rows;
  }
  const literal = ({ least }: Stretch): string => `cast(${quoteText(least ?? '')} as ${type})`;
  const ranges = [undefined, ...starts].map((from, i) => ({
    holds: ({ low, high }: Stretch) =>
      low !== null && low < (starts[i]?.low ?? Infinity) && (high ?? 0) >= (from?.low ?? 0),
    where: (value: string) =>
      [from && `${value} >= ${literal(from)}`, starts[i] && `${value} < ${literal(starts[i])}`]
        .filter(Boolean)
        .join(' and '),
  }));
  const read = ranges.reduce((sum, { holds }) => sum + countRows(stretches.filter(holds)), 0);
  if (starts.length === 0 || read > MOST_READINGS * countRows(stretches)) return undefined;

  if (stretches.some(({ nulls }) => nulls > 0))
    ranges.push({ holds: ({ nulls }) => nulls > 0, where: (value) => `${value} is null` });
  // A stretch that several batches read counts for the first.
  const counted = new Set<Stretch>();
  return ranges.map(({ holds, where }) => {
    const slices = inputs.map(({ id, stored, column }, i) => {
      const own = stretches.filter((stretch) => stretch.input === i && holds(stretch));
      const files = stored.files.filter(({ path }) => own.some(({ file }) => file === path));
      if (own.some(({ file }) => !files.some(({ path }) => path === file)))
        throw new Error(`a file of ${id} was not found again`);
      const rows = countRows(own.filter((stretch) => counted.size < counted.add(stretch).size));
      return [id, { files, rows, where: where(quoteName(column.name)) }] as const;
    });
    return new Map(slices);
  });
}
