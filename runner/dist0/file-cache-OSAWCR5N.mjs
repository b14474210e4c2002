import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  isAlive
} from "./chunk-J3MO6LXI.mjs";
import {
  digestOf
} from "./chunk-7Q2ZSJB2.mjs";
import {
  entriesOf,
  linkOrCopy,
  renamePatiently
} from "./chunk-FEOWHFFV.mjs";
import "./chunk-VZVBQCOQ.mjs";
import {
  codeOf
} from "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";

// runner/s3/file-cache.ts
import { randomUUID } from "node:crypto";
import { mkdirSync, rmSync, statSync, utimesSync } from "node:fs";
import { dirname, join } from "node:path";
var FileCache = class {
  constructor(folder, mostBytes) {
    this.mostBytes = mostBytes;
    this.files = join(folder, "files");
    this.leases = join(folder, "leases");
  }
  mostBytes;
  files;
  leases;
  arriving = /* @__PURE__ */ new Map();
  held = /* @__PURE__ */ new Set();
  grown = false;
  /** A new folder for one reader's links. */
  lease() {
    const folder = join(this.leases, `${process.pid}-${randomUUID()}`);
    for (const path of [this.files, folder]) mkdirSync(path, { recursive: true, mode: 448 });
    this.held.add(folder);
    return folder;
  }
  /** Puts the content known as `key` at `path`, inside a lease. `download` is called unless there is a copy. */
  async place(key, path, download) {
    const entry = this.entryOf(key);
    mkdirSync(dirname(path), { recursive: true });
    while (this.arriving.has(entry)) await this.arriving.get(entry)?.catch(() => void 0);
    if (this.take(entry, path)) return;
    const arrival = download(path).then(() => this.keep(key, path));
    this.arriving.set(entry, arrival);
    await arrival.finally(() => this.arriving.delete(entry));
  }
  /** Keeps a copy of a local file that has just become an object. */
  keep(key, file) {
    mkdirSync(this.files, { recursive: true, mode: 448 });
    const aside = join(this.files, `${randomUUID()}.tmp`);
    linkOrCopy(file, aside);
    renamePatiently(aside, this.entryOf(key));
    this.grown = true;
  }
  release(lease) {
    rmSync(lease, { recursive: true, force: true });
    this.held.delete(lease);
    this.trim();
  }
  close() {
    for (const lease of this.held) this.release(lease);
    this.trim();
  }
  /** Brings the cache back within its bound, and deletes the leases of processes that died. */
  trim() {
    if (!this.grown) return;
    this.grown = false;
    for (const { name } of entriesOf(this.leases)) {
      const pid = /^(\d+)-[\da-f-]{36}$/.exec(name)?.[1];
      if (pid !== void 0 && !isAlive(Number(pid))) rmSync(join(this.leases, name), { recursive: true, force: true });
    }
    const entries = entriesOf(this.files).flatMap(({ name }) => {
      const found = OURS.test(name) ? statSync(join(this.files, name), { throwIfNoEntry: false }) : void 0;
      return found ? [{ name, bytes: found.size, used: found.mtimeMs }] : [];
    });
    let bytes = 0;
    for (const entry of entries.sort((a, b) => b.used - a.used)) {
      bytes += entry.bytes;
      if (bytes > this.mostBytes) rmSync(join(this.files, entry.name), { force: true });
    }
  }
  take(entry, path) {
    try {
      utimesSync(entry, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date());
      linkOrCopy(entry, path);
      return true;
    } catch (error) {
      if (codeOf(error) === "ENOENT") return false;
      throw error;
    }
  }
  entryOf(key) {
    return join(this.files, digestOf(key));
  }
};
var OURS = /^([\da-f]{24}|[\da-f-]{36}\.tmp)$/;
export {
  FileCache
};
