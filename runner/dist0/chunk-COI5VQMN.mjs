import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  timesInRows
} from "./chunk-SWVFHLRW.mjs";
import {
  SourceWatch,
  readSourceFile
} from "./chunk-DIVH5ITA.mjs";
import {
  changedMeanwhile
} from "./chunk-HBTSM35X.mjs";
import {
  loadedFile
} from "./chunk-CGVSC4S6.mjs";
import {
  Journal
} from "./chunk-W76ARMFR.mjs";
import {
  quarantines,
  sourceColumns
} from "./chunk-PO6WQRSK.mjs";
import {
  countRows
} from "./chunk-ATMFVFR5.mjs";
import {
  hashFile
} from "./chunk-7Q2ZSJB2.mjs";
import {
  isView,
  labelOf
} from "./chunk-Q2WLIKIW.mjs";
import {
  emptySelect
} from "./chunk-EINADQEU.mjs";
import {
  subquery
} from "./chunk-LAM5JUCN.mjs";
import {
  Interrupted
} from "./chunk-QL664W76.mjs";
import {
  memoized
} from "./chunk-LCFJDPTO.mjs";
import {
  isS3
} from "./chunk-AUGLNQ2S.mjs";
import {
  Failure,
  UsageError
} from "./chunk-PHN4RM34.mjs";

// runner/workspace/load-times.ts
var LOADS_FOLDER = "_delta/_loads";
var LoadTimes = class {
  constructor(state) {
    this.state = state;
    const { warehouse } = state.workspace;
    const shared = new Journal(warehouse.storage, LOADS_FOLDER);
    this.inBase = warehouse.base === void 0 ? void 0 : shared;
    this.journal = this.inBase ? new Journal(warehouse.storage, warehouse.own("_loads")) : shared;
  }
  state;
  journal;
  /** A base has its own, whose times count first. */
  inBase;
  known;
  sources = /* @__PURE__ */ new Map();
  turn = Promise.resolve();
  /** All that one command loads arrives together, and later than all before it. */
  now;
  /** As `YYYY-MM-DD HH:MM:SS.sss` in UTC. */
  async of(source, file) {
    const times = await memoized(this.sources, source.id, () => {
      const settled = this.turn.then(() => this.settle(source));
      this.turn = settled.catch(() => void 0);
      return settled;
    });
    return new Date(times.get(identityOf(file)) ?? Date.now()).toISOString().slice(0, -1).replace("T", " ");
  }
  /** Gives a time to each of the source's files that has none. Only a writer puts it on record. */
  async settle(source) {
    const base = await this.inBase?.read();
    for (; ; ) {
      const known = this.known ??= await this.journal.read();
      const times = base ? new Map([...known.values, ...base.values]) : known.values;
      const unknown = (this.state.raw?.of(source) ?? []).filter((file) => !times.has(identityOf(file)));
      if (unknown.length === 0) return times;
      const stored = new Map(
        (await timesInRows(source, unknown, this.state.workspace)).map((each) => [identityOf(each), each.time])
      );
      const blank = this.journal.next(
        known,
        {},
        void 0,
        [...stored.values()].reduce((a, b) => Math.max(a, b), base?.last?.timestamp ?? 0)
      );
      const now = this.now ??= blank.timestamp;
      const set = unknown.map((file) => [identityOf(file), stored.get(identityOf(file)) ?? now]);
      if (!this.state.workspace.warehouse.isWriting) return new Map([...times, ...set]);
      this.known = await this.journal.append(known, { ...blank, set: Object.fromEntries(set) });
      if (!this.known) this.now = void 0;
    }
  }
};
function identityOf({ path, hash }) {
  return path.includes("=") ? [
    ...path.split("/").slice(0, -1).filter((folder) => folder.includes("=")),
    hash
  ].join("/") : hash;
}

// runner/workspace/inputs.ts
var Inputs = class {
  constructor(state, warn) {
    this.state = state;
    this.warn = warn;
    this.loadTimes = new LoadTimes(state);
  }
  state;
  warn;
  setAside = /* @__PURE__ */ new Map();
  reads = /* @__PURE__ */ new Map();
  watches = /* @__PURE__ */ new Map();
  reported = /* @__PURE__ */ new Set();
  loadTimes;
  /** The rows that were set aside from the raw files which this command read, or whose rows it took over. */
  quarantined() {
    return [...this.setAside.values()].map((describe) => describe());
  }
  /** Tells the remarks about a table's raw files, or about those at `paths`, as if they had been read. */
  async recall(node, paths) {
    const { state } = this;
    const { warehouse, engine } = state.workspace;
    for (const source of node.type === "kept" ? [] : state.sourcesRead(node)) {
      for (const file of (state.raw?.of(source) ?? []).filter(({ path }) => paths?.includes(path) ?? true)) {
        const loaded = loadedFile(source.id, state.sourceInput(source), file.path);
        const kept = await warehouse.remarks.read(loaded);
        if (kept) this.tell(loaded, kept);
        else if (await this.isOnRecord(source, loaded))
          await this.use(
            { dependsOn: [source.id] },
            engine.dialect,
            async () => void 0,
            /* @__PURE__ */ new Map([[source.id, { rawFiles: [file] }]])
          );
      }
    }
  }
  /** Runs `work` on the names that a query needs. An error names the raw file and value behind it, if one is to blame. */
  async use(reader, dialect, work, slices) {
    const bound = await this.bind(reader, dialect, slices);
    const result = await work(bound).catch(async (error) => Promise.reject(await bound.explain(error)));
    await bound.confirm();
    bound.release();
    return result;
  }
  async bind(reader, dialect, slices) {
    const { graph, warehouse } = this.state.workspace;
    const bindings = [];
    const reads = [];
    const releases = [];
    const rawFiles = [];
    let rows = 0;
    for (const input of reader.raw ? [reader.raw] : graph.inputs(reader)) {
      const [{ relation }, slice] = [input, slices?.get(input.id)];
      if (isView(input)) {
        if (input.unreadable) throw new Failure(input.unreadable);
        bindings.push({ relation, rows: { sql: (dialect === "duckdb" ? input.duckSql : input.sql).text } });
      } else if (slice?.table !== void 0) {
        bindings.push({ relation, rows: { sql: `from ${slice.table}` } });
        rows += slice.rows ?? 0;
      } else if (input.type === "source") {
        const files = slice?.rawFiles ?? this.state.raw?.of(input) ?? [];
        const own = await this.readSource(input, files, dialect, releases);
        for (const file of files) rawFiles.push(file);
        bindings.push(...own.flatMap((read) => read.bindings ?? []));
        const union = own.map((read) => subquery(read.sql)).join(" union all ");
        bindings.push({
          relation,
          rows: { sql: union || emptySelect(sourceColumns(input.table), dialect) },
          where: slice?.where
        });
        reads.push(...own);
        rows += slice?.rows ?? countRows(own);
      } else {
        const contents = this.state.current(input);
        if (!contents) throw notBuilt(input);
        const files = slice?.files ?? contents.files;
        const orderBy = this.state.orders.orderToRead(input);
        bindings.push({ relation, rows: warehouse.fileSet({ ...contents, files }), where: slice?.where, orderBy });
        rows += slice?.rows ?? countRows(files);
      }
    }
    const confirm = () => this.confirm(rawFiles);
    const explain = async (error) => {
      if (error instanceof Interrupted) return error;
      await confirm();
      for (const read of reads) {
        const refusal = await read.explain?.(error);
        if (refusal) return refusal;
      }
      return error;
    };
    return {
      bindings,
      rows,
      confirm,
      explain,
      release: () => releases.forEach((release) => release())
    };
  }
  async readSource(source, files, dialect, releases) {
    const { raw } = this.state;
    if (!raw) throw new Error("the raw folder was not read");
    const missing = raw.missing(source);
    if (missing) throw new Failure(missing);
    const reads = [];
    for (const file of files) {
      const key = JSON.stringify([source.id, file.path, file.deliveredAt, dialect]);
      const prepared = memoized(this.reads, key, () => ({
        read: this.readFile(source, file, dialect, raw.folder),
        users: 0
      }));
      prepared.users++;
      if (dialect === "duckdb" && isS3(raw.folder.root)) {
        releases.push(() => --prepared.users === 0 && this.reads.delete(key) && raw.folder.release(file));
      }
      reads.push(await prepared.read);
    }
    return reads;
  }
  async readFile(source, file, dialect, raw) {
    const { duck, engine, warehouse } = this.state.workspace;
    const ingestedAt = file.deliveredAt ?? await this.loadTimes.of(source, file);
    const watch = memoized(
      this.watches,
      source.id,
      () => new SourceWatch(
        source.table,
        this.state.raw?.of(source) ?? [],
        () => warehouse.remarks.loadedEarlier(source.id)
      )
    );
    const context = {
      duck,
      engine,
      raw,
      scratch: warehouse.scratch(),
      exchange: warehouse.exchange,
      ingestedAt,
      watch
    };
    const read = dialect === "duckdb" ? readSourceFile : (await import("./read-TLUUUAUV.mjs")).readOnCluster;
    const done = await read(source.table, file, context).finally(() => this.confirm([file]));
    const { warnings, currencies, quarantined: bad } = done;
    const loaded = loadedFile(source.id, this.state.sourceInput(source), file.path);
    const remarks = { warnings, currencies, quarantined: bad && { rows: bad.rows, hash: await hashFile(bad.path) } };
    const isKept = warehouse.isWriting && (warnings.length > 0 || currencies !== void 0 || await this.isOnRecord(source, loaded));
    if (isKept) await warehouse.remarks.keep(loaded, remarks, bad?.path);
    this.tell(loaded, remarks, isKept || await warehouse.remarks.read(loaded) ? void 0 : bad?.path);
    return done;
  }
  /** Whether even a file with nothing to tell has remarks, which then say that it has no bad rows. */
  async isOnRecord({ table }, file) {
    return quarantines(table) || this.state.workspace.warehouse.remarks.isShown(file);
  }
  async confirm(files) {
    for (const file of files.flatMap((each) => [each, ...each.logs ?? []]))
      if (await this.state.raw?.folder.hasChanged(file)) throw changedMeanwhile(file.path);
  }
  /** Each thing once. `path` is where the bad rows are, if the warehouse does not have them. */
  tell(loaded, { warnings, quarantined }, path) {
    const isNew = (warning) => this.reported.size < this.reported.add(JSON.stringify(warning)).size;
    warnings.filter(isNew).forEach((warning) => this.warn(warning));
    if (!quarantined) return;
    const { source, file, key } = loaded;
    const { remarks } = this.state.workspace.warehouse;
    this.setAside.set(key, () => ({ source, file, rows: quarantined.rows, path: path ?? remarks.locate(loaded) }));
  }
};
function notBuilt(node) {
  return new UsageError({
    message: `${labelOf(node)} has not been built`,
    hint: `Run \`taxi run --select ${node.name}\`, or \`taxi run\` for all.`
  });
}

export {
  Inputs,
  notBuilt
};
