import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  fileRowsFor
} from "./chunk-374T6RVY.mjs";
import {
  MustRebuild
} from "./chunk-LHD7SQPI.mjs";
import {
  byPartition
} from "./chunk-ATMFVFR5.mjs";
import {
  hidesPlaces,
  placesOf
} from "./chunk-OLLXANJS.mjs";
import {
  identityOf,
  toStored
} from "./chunk-M3HOB45F.mjs";
import {
  unusedName
} from "./chunk-EINADQEU.mjs";
import {
  quoteName,
  quoteRelation
} from "./chunk-LAM5JUCN.mjs";

// runner/execute/tables/stored-rows.ts
var MOST_SMALL_FILES = 6;
var SMALL_FILES_LEFT = 2;
var KEPT = { schema: "_patch", name: "kept" };
function filesToMerge({ files, partitionBy }, fileRows) {
  const small = files.filter(({ rows }) => rows < fileRows / 2);
  return [...byPartition(small, partitionBy).values()].filter((some) => some.length >= MOST_SMALL_FILES).flatMap((some) => some.toSorted((a, b) => b.rows - a.rows).slice(SMALL_FILES_LEFT));
}
var StoredRows = class {
  constructor(table, session, context) {
    this.table = table;
    this.session = session;
    this.context = context;
    const hiding = table.columns.find(hidesPlaces);
    if (hiding) throw new MustRebuild(`its column ${hiding.name} hides where a row lies`);
    this.places = placesOf(table.columns);
    this.names = table.columns.map(({ name }) => quoteName(name)).join(", ");
  }
  table;
  session;
  context;
  places;
  names;
  /** The rows that `query` takes from the table, which has the place of each in two more columns. */
  async pick(query, files = this.table.files) {
    return this.session.keep(query(await this.session.name(this.bindingOf(files))));
  }
  /** A stored row for each of `old`, each with its place. Rows that `old` and `fresh` share are first taken out of both. */
  async equalTo(old, fresh) {
    await this.cancel(old, fresh);
    const hash = `hash(${this.identity().join(", ")})`;
    const alike = await this.pick((rows) => `from ${rows} where ${hash} in (select ${hash} from ${old})`);
    const spare = await this.session.keep(`from ${alike}`);
    await this.cancel(spare, old);
    if (await this.session.count(old) > 0) throw new MustRebuild("its old rows did not come out as they once did");
    return this.session.keep(`from ${alike} anti join ${spare} using (${this.places.file}, ${this.places.row})`);
  }
  /** Puts `fresh` in the place of `stale`, which has the places of its rows. A row that is in both stays where it is. */
  async replace(stale, fresh, { order, settled } = {}) {
    const { table, session, places, context } = this;
    await this.cancel(stale, fresh);
    const touched = new Set(await this.filesOf(stale));
    const isSame = touched.size === 0 && await session.count(fresh) === 0;
    const fileRows = fileRowsFor(context.state);
    const isSmall = ({ rows }) => rows < fileRows / 2;
    const crowded = filesToMerge({ ...table, files: table.files.filter((file) => !touched.has(file)) }, fileRows);
    const alone = order === void 0 ? [...touched].filter((file) => !isSmall(file)) : [];
    const pooled = order === void 0 ? [...[...touched].filter(isSmall), ...crowded] : await this.sharingPartitions(touched, fresh);
    const piecesOf = (files, added) => {
      const kept = `select ${this.names} from ${quoteRelation(KEPT)} anti join ${stale} using (${places.file}, ${places.row})`;
      const rows = `from (${kept}${added ? ` union all from ${added}` : ""})`;
      const partition = added === void 0 && table.partitionBy.length > 0 ? files[0]?.partition : void 0;
      const ends = settled ? [` where ${settled}`, ` where not (${settled})`] : [order ? ` order by ${order}` : ""];
      return ends.map((end) => ({
        query: { sql: rows + end, bindings: [{ relation: KEPT, ...this.bindingOf(files) }] },
        partition
      }));
    };
    const replaced = new Set(isSame ? [] : [...alone, ...pooled]);
    const change = { gained: fresh, lost: stale };
    return {
      pieces: isSame ? [] : [...alone.flatMap((file) => piecesOf([file])), ...piecesOf(pooled, fresh)],
      fileRows: order === void 0 ? fileRows : void 0,
      replaces: (file) => replaced.has(file),
      finish: async (outcome) => isSame ? void 0 : context.changedRows.note(table, outcome, change, session)
    };
  }
  /** The files of the partitions that these files and rows are in. */
  async sharingPartitions(touched, rows) {
    const { table, session } = this;
    if (table.partitionBy.length === 0) return [...table.files];
    const hash = `hash(${table.partitionBy.map((name) => quoteName(name)).join(", ")})`;
    const all = await session.name(this.bindingOf(table.files));
    const some = /* @__PURE__ */ new Set([
      ...touched,
      ...await this.filesOf(`${all} where ${hash} in (select ${hash} from ${rows})`)
    ]);
    return [...byPartition(table.files, table.partitionBy).values()].filter((files) => files.some((file) => some.has(file))).flat();
  }
  async filesOf(rows) {
    const paths = new Set(
      (await this.session.job(`select distinct ${this.places.file} as path from ${rows}`)).map(({ path }) => path)
    );
    const files = this.table.files.filter(({ path }) => paths.has(path));
    if (files.length < paths.size) throw new Error(`some of ${[...paths].join(", ")} is no file of ${this.table.name}`);
    return files;
  }
  /** Deletes from two tables the rows that both have, as often as both have them. */
  async cancel(a, b) {
    const identity = this.identity();
    const [id, values] = [unusedName("__id", this.table.columns), identity.map((_, i) => `v${i}`).join(", ")];
    const list = identity.map((value, i) => `${value} as v${i}`).join(", ");
    const sides = [a, b].map(
      (table, side) => `select ${side} as side, ${id}, ${list} from (select rowid as ${id}, * from ${table})`
    );
    const paired = await this.session.keep(`select side, ${id} as id from (${sides.join(" union all ")})
      qualify row_number() over (partition by ${values}, side)
        <= count(*) over (partition by ${values}) - count(*) over (partition by ${values}, side)`);
    for (const [side, table] of [a, b].entries())
      await this.session.run(`delete from ${table} where rowid in (select id from ${paired} where side = ${side})`);
  }
  identity() {
    return this.table.columns.flatMap((column) => identityOf(toStored(quoteName(column.name), column), column));
  }
  bindingOf(files) {
    return { rows: { ...this.context.workspace.warehouse.fileSet({ ...this.table, files }), places: this.places } };
  }
};

export {
  filesToMerge,
  StoredRows
};
