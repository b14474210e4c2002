import { castTo, type Column, findColumn, type Row, sameColumns, typeName } from '../../base/columns.ts';
import { Failure, problemsOf } from '../../base/errors.ts';
import { quoteName, quoteRelation } from '../../base/sql.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import { Interrupted, SqlError, withSession } from '../../engine/engine.ts';
import { type ChangedRow, compareByKey } from '../../execute/compare/keyed.ts';
import { compareRows, isFraction } from '../../execute/compare/rows.ts';
import { holds } from '../../execute/histories/columns.ts';
import { INGESTED_AT } from '../../sources/declare/spec.ts';
import { countRows, labelOfTable, onlyIn } from '../../store/versions/version.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import { compareColumns, type TableDiff } from '../version-diff.ts';
import { findKey } from './keys.ts';
import { bindView, type Side } from './sides.ts';

export interface ModelState {
  readonly table: string;
  readonly kind: 'table' | 'view';
  /** Null for a view. */
  readonly version: number | null;
  /** Null for a view that could not be read. */
  readonly rows: number | null;
}

/** How one model differs between main (`from`) and a branch (`to`). */
export interface ModelDiff extends Omit<TableDiff, 'from' | 'to'> {
  /** Null for a model that main does not have. */
  readonly from: ModelState | null;
  readonly to: ModelState;
  /** It is a view on both sides, with other SQL. */
  readonly sql_changed: boolean;
  /** The columns that rows were matched by. Without them a changed row counts as removed and added. */
  readonly key: readonly string[] | null;
  readonly rows_changed: number;
  readonly columns_changed: readonly { readonly column: string; readonly rows: number }[];
  readonly sample_changed: readonly ChangedRow[];
  /** Why a view's rows could not be compared. The counts then say nothing. */
  readonly not_compared?: string;
}

export interface Comparing {
  readonly project: Workspace;
  readonly sampleRows: number;
}

/** One side under a name of the session. `rows` counts those of shared files too. */
interface Loaded {
  readonly name: string;
  readonly columns: readonly Column[];
  readonly rows: number;
}

export async function compareSides(from: Side | undefined, to: Side, comparing: Comparing): Promise<ModelDiff> {
  const stateOf = (side: Side, loaded?: Loaded): ModelState => ({
    table: labelOfTable(side),
    kind: side.table ? 'table' : 'view',
    version: side.table?.version ?? null,
    rows: loaded?.rows ?? (side.table ? countRows(side.table.files) : null),
  });
  const blank: ModelDiff = {
    table: labelOfTable(to),
    synthetic: to.table?.built?.synthetic ?? false,
    from: from ? stateOf(from) : null,
    to: stateOf(to),
    sql_changed: from?.view !== undefined && to.view !== undefined && from.view.fingerprint !== to.view.fingerprint,
    schema: [],
    compared: [],
    key: null,
    rows_added: 0,
    rows_removed: 0,
    rows_changed: 0,
    columns_changed: [],
    sample_added: [],
    sample_removed: [],
    sample_changed: [],
  };
  const compare = async (session: DuckSession): Promise<ModelDiff> => {
    const older = from && (await load(session, 'older', from, to, comparing));
    const newer = await load(session, 'newer', to, from, comparing);
    const sample = (side: Loaded): Promise<Row[]> =>
      session.rows(`from ${side.name} order by all limit ${comparing.sampleRows}`);
    const shape = {
      ...blank,
      from: from ? stateOf(from, older) : null,
      to: stateOf(to, newer),
      schema: compareColumns(older?.columns ?? [], newer.columns),
    };
    const columns = older ? await commonColumns(session, older, newer) : [];
    if (!older || columns.length === 0) {
      const added = { rows_added: newer.rows, sample_added: await sample(newer) };
      return { ...shape, ...added, rows_removed: older?.rows ?? 0, sample_removed: older ? await sample(older) : [] };
    }

    const list = columns.map((column) => `${castTo(quoteName(column.name), column)} as ${quoteName(column.name)}`);
    const rowsOf = (side: Loaded): string => `(select ${list.join(', ')} from ${side.name})`;
    const comparison = {
      from: rowsOf(older),
      to: rowsOf(newer),
      columns,
      sampleRows: comparing.sampleRows,
      exactBelow: Infinity,
    };
    const key = await findKey(to.name, columns, comparing.project.graph, session);
    const keyed = key && (await compareByKey(session, comparison, key));
    const found = keyed ?? (await compareRows(session, comparison));
    return {
      ...shape,
      compared: columns.map(({ name }) => name),
      key: key?.map(({ name }) => name) ?? null,
      rows_added: found.added,
      rows_removed: found.removed,
      rows_changed: keyed?.changed ?? 0,
      columns_changed: keyed?.byColumn ?? [],
      sample_added: found.addedRows,
      sample_removed: found.removedRows,
      sample_changed: keyed?.changedRows ?? [],
    };
  };
  return withSession(comparing.project.duck, [], compare).catch((error: unknown) => {
    if (error instanceof Interrupted) throw error;
    const message = problemsOf(error)[0]?.message ?? '';
    // A view that no longer runs on main may be the very thing that the branch mends.
    if (from?.view ?? to.view) return { ...blank, not_compared: message };
    throw new Failure({ message: `${blank.table} cannot be compared: ${message}` }, { cause: error });
  });
}

async function load(
  session: DuckSession,
  alias: string,
  side: Side,
  other: Side | undefined,
  { project }: Comparing,
): Promise<Loaded> {
  const relation = { schema: '__compared', name: alias };
  const name = quoteRelation(relation);
  const { table } = side;
  if (table) {
    // Files that both have cancel out, and need not be read.
    const shared = other?.table && sameColumns(other.table.columns, table.columns) ? other.table.files : [];
    await session.bind([
      { relation, rows: project.warehouse.fileSet({ ...table, files: onlyIn(table.files, shared) }) },
    ]);
    return { name, columns: table.columns, rows: countRows(table.files) };
  }
  // The two sides use the same names for different rows, so each view is read into a table in its turn.
  await session.bind(await bindView(side, project));
  await session.run(`create schema if not exists ${relation.schema};
    create table ${name} as from ${quoteRelation({ schema: side.layer, name: side.name })}`);
  const [count] = await session.rows(`select count(*) as n from ${name}`);
  return { name, columns: await session.describe(`from ${name}`), rows: Number(count?.n) };
}

/** A column that has changed its type is compared in one that holds both, since its values may have changed too. */
async function commonColumns(session: DuckSession, older: Loaded, newer: Loaded): Promise<Column[]> {
  const columns: Column[] = [];
  // The time of loading would make every row of a corrected file look new.
  for (const column of newer.columns.filter(({ name }) => name !== INGESTED_AT)) {
    const was = findColumn(older.columns, column.name);
    if (!was) continue;
    const both = [column, was].map((each) => `select ${castTo('null', each)}`).join(' union all ');
    const [common] =
      typeName(was) === typeName(column)
        ? [column]
        : await session
            .describe(both)
            .catch((error: unknown) => (error instanceof SqlError ? [] : Promise.reject(error)));
    const isPlain = typeof was.type === 'string' && typeof column.type === 'string';
    const keeps = async (side: Loaded, own: Column): Promise<boolean> =>
      !common || !isFraction(common) || isFraction(own) || holds(common, side.name, own, session);
    const isAlike =
      isPlain && kindOf(was) === kindOf(column) && (await keeps(older, was)) && (await keeps(newer, column));
    const fits = common && (common === column || isAlike);
    columns.push({ ...(fits ? common : { type: 'string' }), name: column.name });
  }
  return columns;
}

/** Types of one kind have a common type that every value of either fits. Others are compared as text. */
function kindOf({ type }: Column): string {
  if (/^(byte|short|integer|long|float|double|decimal)/.test(String(type))) return 'number';
  return /^(date|timestamp)/.test(String(type)) ? 'time' : String(type);
}
