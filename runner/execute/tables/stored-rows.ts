import { unusedName } from '../../base/columns.ts';
import { quoteName, quoteRelation } from '../../base/sql.ts';
import { identityOf, toStored } from '../../base/stored-values.ts';
import { hidesPlaces, type Places, placesOf } from '../../engine/duckdb/scan.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import type { Binding } from '../../engine/engine.ts';
import type { RowChange } from '../../plan/incremental/changed-rows.ts';
import { type Division, fileRowsFor, type Piece } from '../../plan/incremental/pieces.ts';
import { MustRebuild } from '../../plan/incremental/upkeep.ts';
import { byPartition, type Contents, type DataFile } from '../../store/versions/version.ts';
import type { RunContext } from '../context.ts';

/** When a partition has this many small files, all but the largest few are merged. */
const MOST_SMALL_FILES = 6;
const SMALL_FILES_LEFT = 2;

const KEPT = { schema: '_patch', name: 'kept' };

/** A division that changes some rows of a table, and leaves all files that hold none of them. */
export interface Replacement extends Division {
  readonly rowsRead?: number;
  /** Tells the table's children what changed, once it is known which files hold the outcome. */
  finish(outcome: Contents): Promise<void>;
}

export interface Arrangement {
  /** An ORDER BY that each partition keeps, in one file. */
  readonly order?: string;
  /** A condition for rows that will never change, and so get files of their own. */
  readonly settled?: string;
}

/** The small files that are to become one. `fileRows` is what a full file holds. */
export function filesToMerge({ files, partitionBy }: Contents, fileRows: number): DataFile[] {
  const small = files.filter(({ rows }) => rows < fileRows / 2);
  return [...byPartition(small, partitionBy).values()]
    .filter((some) => some.length >= MOST_SMALL_FILES)
    .flatMap((some) => some.toSorted((a, b) => b.rows - a.rows).slice(SMALL_FILES_LEFT));
}

/** Finds rows in a table's files, and replaces them. Rows are passed as the names of tables in `session`. */
export class StoredRows {
  private readonly places: Places;
  private readonly names: string;

  constructor(
    private readonly table: Contents,
    private readonly session: DuckSession,
    private readonly context: RunContext,
  ) {
    const hiding = table.columns.find(hidesPlaces);
    if (hiding) throw new MustRebuild(`its column ${hiding.name} hides where a row lies`);
    this.places = placesOf(table.columns);
    this.names = table.columns.map(({ name }) => quoteName(name)).join(', ');
  }

  /** The rows that `query` takes from the table, which has the place of each in two more columns. */
  async pick(query: (rows: string) => string, files = this.table.files): Promise<string> {
    return this.session.keep(query(await this.session.name(this.bindingOf(files))));
  }

  /** A stored row for each of `old`, each with its place. Rows that `old` and `fresh` share are first taken out of both. */
  async equalTo(old: string, fresh: string): Promise<string> {
    await this.cancel(old, fresh);
    const hash = `hash(${this.identity().join(', ')})`;
    const alike = await this.pick((rows) => `from ${rows} where ${hash} in (select ${hash} from ${old})`);
    const spare = await this.session.keep(`from ${alike}`);
    await this.cancel(spare, old);
    if ((await this.session.count(old)) > 0) throw new MustRebuild('its old rows did not come out as they once did');
    return this.session.keep(`from ${alike} anti join ${spare} using (${this.places.file}, ${this.places.row})`);
  }

  /** Puts `fresh` in the place of `stale`, which has the places of its rows. A row that is in both stays where it is. */
  async replace(stale: string, fresh: string, { order, settled }: Arrangement = {}): Promise<Replacement> {
    const { table, session, places, context } = this;
    await this.cancel(stale, fresh);
    const touched = new Set(await this.filesOf(stale));
    const isSame = touched.size === 0 && (await session.count(fresh)) === 0;
    const fileRows = fileRowsFor(context.state);
    const isSmall = ({ rows }: DataFile): boolean => rows < fileRows / 2;

    const crowded = filesToMerge({ ...table, files: table.files.filter((file) => !touched.has(file)) }, fileRows);
    const alone = order === undefined ? [...touched].filter((file) => !isSmall(file)) : [];
    const pooled =
      order === undefined
        ? [...[...touched].filter(isSmall), ...crowded]
        : await this.sharingPartitions(touched, fresh);

    const piecesOf = (files: readonly DataFile[], added?: string): Piece[] => {
      const kept = `select ${this.names} from ${quoteRelation(KEPT)} anti join ${stale} using (${places.file}, ${places.row})`;
      const rows = `from (${kept}${added ? ` union all from ${added}` : ''})`;
      const partition = added === undefined && table.partitionBy.length > 0 ? files[0]?.partition : undefined;
      const ends = settled ? [` where ${settled}`, ` where not (${settled})`] : [order ? ` order by ${order}` : ''];
      return ends.map((end) => ({
        query: { sql: rows + end, bindings: [{ relation: KEPT, ...this.bindingOf(files) }] },
        partition,
      }));
    };
    const replaced = new Set(isSame ? [] : [...alone, ...pooled]);
    const change: RowChange = { gained: fresh, lost: stale };
    return {
      pieces: isSame ? [] : [...alone.flatMap((file) => piecesOf([file])), ...piecesOf(pooled, fresh)],
      fileRows: order === undefined ? fileRows : undefined,
      replaces: (file) => replaced.has(file),
      finish: async (outcome) => (isSame ? undefined : context.changedRows.note(table, outcome, change, session)),
    };
  }

  /** The files of the partitions that these files and rows are in. */
  private async sharingPartitions(touched: ReadonlySet<DataFile>, rows: string): Promise<DataFile[]> {
    const { table, session } = this;
    if (table.partitionBy.length === 0) return [...table.files];
    const hash = `hash(${table.partitionBy.map((name) => quoteName(name)).join(', ')})`;
    const all = await session.name(this.bindingOf(table.files));
    const some = new Set([
      ...touched,
      ...(await this.filesOf(`${all} where ${hash} in (select ${hash} from ${rows})`)),
    ]);
    return [...byPartition(table.files, table.partitionBy).values()]
      .filter((files) => files.some((file) => some.has(file)))
      .flat();
  }

  private async filesOf(rows: string): Promise<DataFile[]> {
    const paths = new Set(
      (await this.session.job(`select distinct ${this.places.file} as path from ${rows}`)).map(({ path }) => path),
    );
    const files = this.table.files.filter(({ path }) => paths.has(path));
    if (files.length < paths.size) throw new Error(`some of ${[...paths].join(', ')} is no file of ${this.table.name}`);
    return files;
  }

  /** Deletes from two tables the rows that both have, as often as both have them. */
  private async cancel(a: string, b: string): Promise<void> {
    const identity = this.identity();
    const [id, values] = [unusedName('__id', this.table.columns), identity.map((_, i) => `v${i}`).join(', ')];
    const list = identity.map((value, i) => `${value} as v${i}`).join(', ');
    const sides = [a, b].map(
      (table, side) => `select ${side} as side, ${id}, ${list} from (select rowid as ${id}, * from ${table})`,
    );
    const paired = await this.session.keep(`select side, ${id} as id from (${sides.join(' union all ')})
      qualify row_number() over (partition by ${values}, side)
        <= count(*) over (partition by ${values}) - count(*) over (partition by ${values}, side)`);
    for (const [side, table] of [a, b].entries())
      await this.session.run(`delete from ${table} where rowid in (select id from ${paired} where side = ${side})`);
  }

  private identity(): string[] {
    return this.table.columns.flatMap((column) => identityOf(toStored(quoteName(column.name), column), column));
  }

  private bindingOf(files: readonly DataFile[]): Omit<Binding, 'relation'> {
    return { rows: { ...this.context.workspace.warehouse.fileSet({ ...this.table, files }), places: this.places } };
  }
}
