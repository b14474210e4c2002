import { castTo, type Column, findColumn, unusedName } from '../../base/columns.ts';
import { Failure } from '../../base/errors.ts';
import { formatCount } from '../../base/format.ts';
import { quoteName, subquery } from '../../base/sql.ts';
import { identityOf, toStored } from '../../base/stored-values.ts';
import { didYouMean } from '../../base/suggest.ts';
import type { SnapshotNode } from '../../compile/manifest.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import { SqlError } from '../../engine/engine.ts';
import { asExpression, incomingRows, passing } from '../../plan/snapshots.ts';
import { HISTORY_COLUMNS } from '../../store/versions/kept-history.ts';
import { inColumns, joinColumns } from './columns.ts';
import { noRows, type Rows, type Step } from './open.ts';

/** The `merge` and `append` strategies: rows replace the stored ones of their key, or are added, and all others stay. */
export async function collect(
  node: SnapshotNode,
  given: readonly Column[],
  kept: Rows | undefined,
  session: DuckSession,
): Promise<Step> {
  const incoming = await takeRows(node, given, kept, session);
  const history = kept ?? noRows(incoming.columns);
  const isVersioned = ({ columns }: Rows): boolean => HISTORY_COLUMNS.every((name) => findColumn(columns, name));
  if (isVersioned(history) && !isVersioned(incoming)) {
    const message = `"${node.name}" holds the versions of its rows, which this strategy would overwrite`;
    throw new Failure({ message, place: node.place, hint: 'Give the snapshot another name.' });
  }
  const columns = await joinColumns(node, history, incoming, session);
  const [all, offered] = [inColumns(history, columns), inColumns(incoming, columns)];
  const parts = node.tracking.key.map((part) => asExpression(part, columns));
  const keys = parts.map((_, i) => `${unusedName('__key_', columns)}${i}`);
  const keyed = (rows: string): string =>
    `(select *, ${parts.map((part, i) => `${part} as ${keys[i]}`).join(', ')} from ${rows})`;
  const sameKey = keys.map((key) => `old.${key} = fresh.${key}`).join(' and ');

  // A row with no key replaces none, so the same rows must not come in again at a run that has nothing new.
  const keyless = parts.map((part) => `${part} is null`).join(' or ') || 'true';
  const identity = columns.flatMap((column) => identityOf(toStored(quoteName(column.name), column), column)).join(', ');
  const loose = (rows: string): string => `select ${identity} from ${rows} where ${keyless}`;
  const isNews = (await session.job(`select 1 from (${loose(offered)} except all ${loose(all)}) limit 1`)).length > 0;
  const taken = isNews ? offered : `(from ${offered} where not (${keyless}))`;

  const matching = (join: 'semi' | 'anti', rows: string): string =>
    keys.length === 0
      ? `from ${rows} where ${join === 'anti'}`
      : `select old.* exclude (${keys.join(', ')}) from ${keyed(rows)} as old ${join} join ${keyed(taken)} as fresh on ${sameKey}`;
  const lasting = lastingColumns(node, columns).map((column) => {
    const name = quoteName(column.name);
    return `${castTo(`if(old.${keys[0]} is null, fresh.${name}, old.${name})`, column)} as ${name}`;
  });
  const added =
    lasting.length === 0
      ? `from ${taken}`
      : `select fresh.* exclude (${keys.join(', ')}) replace (${lasting.join(', ')}) from ${keyed(taken)} as fresh
         left join (select distinct on (${keys.join(', ')}) * from ${keyed(all)} order by all) as old on ${sameKey}`;
  return {
    columns,
    next: `(${matching('anti', all)}) union all (${added})`,
    stale: (rows) => matching('semi', rows),
    added,
    extent: `${formatCount(await session.count(taken))} taken`,
  };
}

/** The relation's rows that meet `where`. An empty history takes all, since there is nothing to compare them with. */
async function takeRows(
  node: SnapshotNode,
  given: readonly Column[],
  kept: Rows | undefined,
  session: DuckSession,
): Promise<Rows> {
  const query = incomingRows(node, given, 'null');
  const columns = await session.describe(query);
  const { where } = node.tracking.collects ?? {};
  if (where === undefined) return { columns, from: await session.keep(query) };
  const history = kept ?? noRows(columns);
  const filtered = passing(subquery(query), where, history.from);
  await session.describe(filtered).catch((error: unknown) => {
    if (!(error instanceof SqlError)) throw error;
    const hint = 'It is a condition on the rows of the relation, and may read the table `history`.';
    throw new Failure({ message: `the where of "${node.name}" fails: ${error.message}`, place: node.place, hint });
  });
  return { columns, from: await session.keep((await session.count(history.from)) > 0 ? filtered : query) };
}

function lastingColumns({ name, place, tracking }: SnapshotNode, columns: readonly Column[]): Column[] {
  return (tracking.collects?.lasting ?? []).map((text) => {
    const column = findColumn(columns, text);
    if (column) return column;
    const hint = didYouMean(
      text,
      columns.map((each) => each.name),
    );
    throw new Failure({
      message: `merge_exclude_columns names "${text}", which is no column of "${name}"`,
      place,
      hint,
    });
  });
}
