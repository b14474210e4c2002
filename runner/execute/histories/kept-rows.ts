import { castTo, type Column, findColumn, sameColumns, typeName } from '../../base/columns.ts';
import { Failure } from '../../base/errors.ts';
import { listSome } from '../../base/format.ts';
import { quoteName, quoteRelation, quoteText } from '../../base/sql.ts';
import type { KeptNode } from '../../compile/manifest.ts';
import { placesOf } from '../../engine/duckdb/scan.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import { INGESTED_AT, SOURCE_FILE, SOURCE_ROW, sourceColumns } from '../../sources/declare/spec.ts';
import { fieldsFor } from '../../sources/load/match.ts';
import type { Delivery } from '../../store/versions/deliveries.ts';
import type { DataFile, Version } from '../../store/versions/version.ts';
import type { Piece } from '../../plan/incremental/pieces.ts';
import type { State } from '../../workspace/state.ts';
import { holds } from './columns.ts';
import { HISTORY, historyRows, openHistory } from './open.ts';

/** The path of the rows that an initial history has without one. No raw file is named so. */
const NO_FILE = '(initial history)';

/** A condition that the rows of these deliveries meet. */
export function isOfDeliveries(deliveries: readonly Pick<Delivery, 'path' | 'time'>[]): string {
  if (deliveries.length === 0) return 'false';
  const pairs = deliveries.map(({ path, time }) => `(${quoteText(path)}, timestamp ${quoteText(time)})`);
  const paths = [...new Set(deliveries.map(({ path }) => quoteText(path)))];
  // The first test lets DuckDB pass over a file by its bounds.
  return `(${SOURCE_FILE} in (${paths.join(', ')}) and (${SOURCE_FILE}, ${INGESTED_AT}) in (values ${pairs.join(', ')}))`;
}

/** The rows that a kept source has so far, with the columns that it now declares. */
export class KeptRows {
  /** SQL that can follow FROM. */
  readonly from: string;

  private constructor(
    private readonly node: KeptNode,
    private readonly base: Version | undefined,
    private readonly list: string,
    stored: string,
    private readonly session: DuckSession,
    private readonly state: State,
  ) {
    this.from = `(select ${list} from ${stored})`;
  }

  /** Undefined if it never had any. */
  static async open(
    node: KeptNode,
    base: Version | undefined,
    session: DuckSession,
    state: State,
  ): Promise<KeptRows | undefined> {
    const history = await openHistory(node, base, session, state);
    if (!history) return undefined;
    const columns = sourceColumns(node.raw.table);
    const named = columns.map(({ name }) => findColumn(node.raw.table.columns, name) ?? { name, aliases: [] });
    const places = fieldsFor(
      named,
      history.columns.map(({ name }) => name),
    );
    const strays = history.columns.filter((_, i) => !places.some(([place]) => place === i)).map(({ name }) => name);
    if (!base && strays.length > 0) {
      const message = `the initial_history of ${node.name} has ${listSome(strays, 10)}, which the source does not declare`;
      throw new Failure({ message, place: node.place, hint: 'Declare those columns, or write the file without them.' });
    }
    const defaults: Record<string, string> = {
      [SOURCE_FILE]: quoteText(NO_FILE),
      [SOURCE_ROW]: 'row_number() over ()',
      [INGESTED_AT]: `timestamp '1970-01-01'`,
    };
    const list: string[] = [];
    for (const [i, column] of columns.entries()) {
      const old = history.columns[places[i]?.[0] ?? -1];
      if (old && !(await holds(column, history.from, old, session))) throw misfit(node, old, column);
      const given = old ? castTo(quoteName(old.name), column) : castTo('null', column);
      const value =
        !base && Object.hasOwn(defaults, column.name) ? `coalesce(${given}, ${defaults[column.name]})` : given;
      list.push(`${value} as ${quoteName(column.name)}`);
    }
    return new KeptRows(node, base, list.join(', '), history.from, session, state);
  }

  /** Deliveries for the rows that none on record accounts for: an initial history's, or another program's. */
  async unrecorded(recorded: readonly Delivery[]): Promise<Delivery[]> {
    if (this.base && !this.base.altered) return [];
    const found = await this.session.job(`
      select ${SOURCE_FILE} as path, strftime(${INGESTED_AT}, '%Y-%m-%d %H:%M:%S.%f') as time,
        ${INGESTED_AT} = max(${INGESTED_AT}) over (partition by ${SOURCE_FILE}) as is_last
      from (select distinct ${SOURCE_FILE}, ${INGESTED_AT} from ${this.from}) where not ${isOfDeliveries(recorded)}`);
    const taken = new Set(recorded.map(({ seenAt }) => seenAt));
    const deliveries = found.map(({ path, time, is_last: isLast }) => ({
      path: String(path),
      time: String(time),
      hash: '',
      reading: '',
      seenAt: isLast && !taken.has(String(path)) ? String(path) : '',
      erasures: 0,
    }));
    if (this.node.raw.table.options.files.keep === 'all' || deliveries.every(({ seenAt }) => seenAt)) return deliveries;
    const message = `the rows of ${this.node.name} have several deliveries of one file, and \`keep: latest\` would drop the earlier ones`;
    throw new Failure({ message, place: this.node.place, hint: 'Set `keep: all`.' });
  }

  /** The stored files that have to be written again, if the rows of these deliveries are to go. */
  async filesToRewrite(dropped: readonly Delivery[]): Promise<readonly DataFile[]> {
    const { base, session, state } = this;
    if (!base || !sameColumns(base.columns, sourceColumns(this.node.raw.table))) return base?.files ?? [];
    if (dropped.length === 0) return [];
    const places = placesOf(base.columns);
    const rows = await session.name({ rows: { ...state.workspace.warehouse.fileSet(base), places } });
    const found = await session.job(
      `select distinct ${places.file} as path from ${rows} where ${isOfDeliveries(dropped)}`,
    );
    const paths = new Set(found.map(({ path }) => path));
    return base.files.filter(({ path }) => paths.has(path));
  }

  /** Writes again what these files, or the initial history, have of other deliveries than the `dropped`. */
  async pieces(files: readonly DataFile[], dropped: readonly Delivery[]): Promise<Piece[]> {
    const { node, base, state } = this;
    const rows = base && files.length === 0 ? undefined : await historyRows(node, base && { ...base, files }, state);
    const sql = `from (select ${this.list} from ${quoteRelation(HISTORY)}) where not ${isOfDeliveries(dropped)}`;
    return rows ? [{ query: { sql, bindings: [{ relation: HISTORY, rows }] } }] : [];
  }
}

function misfit({ name, place }: KeptNode, old: Column, column: Column): Failure {
  return new Failure({
    message: `column ${column.name} of ${name} has kept values that would change from ${typeName(old)} to ${typeName(column)}`,
    place,
    hint: 'Declare a type that holds them all, such as varchar, and convert it in a model.',
  });
}
