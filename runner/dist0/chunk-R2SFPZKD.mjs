import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  toSqlError
} from "./chunk-UR5QM4LK.mjs";
import {
  quoteText
} from "./chunk-LAM5JUCN.mjs";
import {
  Interrupted
} from "./chunk-QL664W76.mjs";
import {
  UsageError
} from "./chunk-PHN4RM34.mjs";

// runner/engine/duckdb/duck.ts
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
var NO_ASYNC_WRITES = { async_threads: "0" };
var DEFAULT_SETTINGS = {
  ...NO_ASYNC_WRITES,
  autoinstall_known_extensions: "false",
  // Keeping row order more than doubles the time of a Parquet write, and most tables have no order.
  preserve_insertion_order: "false",
  // The operating system already caches local files; a second copy only raises peak memory.
  enable_external_file_cache: "false",
  errors_as_json: "true"
};
var DUCKDB_1_SETTINGS = {
  lambda_syntax: "enable_single_arrow",
  error_on_division_by_zero: "false",
  regex_match_operator_semantics: "full",
  legacy_disable_null_type: "true"
};
var LATE_SETTINGS = { timezone: "UTC", calendar: "gregorian" };
var NO_PREFETCH = { disable_parquet_prefetching: "true" };
var FIXED_SETTINGS = { external_threads: "0" };
var SERIAL_SETTINGS = { threads: "1", external_threads: "1", preserve_insertion_order: "true" };
function openFiles() {
  try {
    const limits = process.platform === "linux" ? readFileSync("/proc/self/limits", "utf8") : "";
    const limit = Number(/^Max open files +(\d+)/m.exec(limits)?.[1] ?? 10240);
    return { partitioned_write_max_open_files: String(Math.max(100, Math.min(1e3, Math.floor(limit / 32)))) };
  } catch {
    return {};
  }
}
var Duck = class _Duck {
  /**
   * `spillFolder` is asked for when DuckDB starts; left alone, DuckDB would spill into the working folder.
   * `copy` is for a warehouse that is not on this machine. `root` is where relative paths in SQL start.
   */
  constructor(settings = {}, spillFolder, copy, root, fixed = FIXED_SETTINGS) {
    this.settings = settings;
    this.spillFolder = spillFolder;
    this.copy = copy;
    this.root = root;
    this.fixed = fixed;
  }
  settings;
  spillFolder;
  copy;
  root;
  fixed;
  dialect = "duckdb";
  instance;
  sessions = /* @__PURE__ */ new Set();
  /** Sealed sessions that wait to be used again. */
  idle = [];
  parsed = /* @__PURE__ */ new Map();
  twin;
  interrupted = false;
  /** A second DuckDB, in which a query has one thread. Only there do `first`, `list` and the like get rows in order. */
  get serial() {
    const { settings, spillFolder, copy, root } = this;
    this.twin ??= new _Duck(settings, spillFolder && (() => `${spillFolder()}-serial`), copy, root, SERIAL_SETTINGS);
    if (this.interrupted) this.twin.interrupt();
    return this.twin;
  }
  async session(bindings = [], sealed = false) {
    const session = (sealed ? this.idle.pop() : void 0) ?? await this.connect(sealed);
    try {
      this.checkInterrupt();
      await session.bind(bindings);
      return session;
    } catch (error) {
      await session.close();
      throw error;
    }
  }
  /** Told without loading DuckDB. */
  static version() {
    return createRequire(import.meta.url)("@duckdb/node-bindings/package.json").version;
  }
  interrupt() {
    this.interrupted = true;
    this.twin?.interrupt();
    for (const session of this.sessions) session.interrupt();
  }
  resume() {
    this.interrupted = false;
    this.twin?.resume();
    for (const session of this.idle) session.resume();
  }
  /** For long work between queries, so that it stops as they do. */
  checkInterrupt() {
    if (this.interrupted) throw new Interrupted();
  }
  async close() {
    await this.twin?.close();
    this.idle.length = 0;
    await Promise.all([...this.sessions].map((session) => session.end()));
    const instance = await this.instance?.catch(() => void 0);
    this.instance = void 0;
    instance?.closeSync();
  }
  async connect(sealed) {
    const { DuckSession } = await import("./session-VBWEZ63M.mjs");
    const connection = await (await (this.instance ??= this.start())).connect();
    const session = new DuckSession(connection, {
      another: () => this.session([], true),
      parsed: this.parsed,
      isSerial: this.fixed === SERIAL_SETTINGS,
      copy: this.copy,
      root: this.root,
      takeBack: sealed ? () => this.idle.push(session) : void 0,
      closed: () => this.sessions.delete(session)
    });
    this.sessions.add(session);
    return session;
  }
  async start() {
    const { DuckDBInstance } = await import("./session-VBWEZ63M.mjs");
    const spill = this.spillFolder ? { temp_directory: this.spillFolder() } : {};
    const given = Object.entries(this.settings);
    const lateDefaults = { ...LATE_SETTINGS, ...NO_PREFETCH };
    const isLate = ([name]) => Object.hasOwn(lateDefaults, name.toLowerCase());
    const early = Object.fromEntries(given.filter((setting) => !isLate(setting)));
    const settings = { ...DEFAULT_SETTINGS, ...DUCKDB_1_SETTINGS, ...openFiles(), ...spill, ...early, ...this.fixed };
    const refuse = (error) => {
      const message = `DuckDB did not start: ${toSqlError(error, "").message}`;
      throw new UsageError({ message, place: { file: "profiles.yml" } }, { cause: error });
    };
    const instance = await DuckDBInstance.create(":memory:", settings).catch(refuse);
    const connection = await instance.connect();
    const late = [...Object.entries(lateDefaults), ...given.filter(isLate)];
    await connection.run(late.map(([name, value]) => `set global ${name} = ${quoteText(value)}`).join("; ")).finally(() => connection.closeSync()).catch((error) => {
      instance.closeSync();
      refuse(error);
    });
    return instance;
  }
};

export {
  NO_ASYNC_WRITES,
  DUCKDB_1_SETTINGS,
  LATE_SETTINGS,
  Duck
};
