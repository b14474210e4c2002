import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  pLimit
} from "./chunk-KOC4MAUS.mjs";
import {
  Interrupted
} from "./chunk-QL664W76.mjs";
import {
  settleAll
} from "./chunk-LCFJDPTO.mjs";
import {
  joinAddress
} from "./chunk-AUGLNQ2S.mjs";
import {
  Failure
} from "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";

// runner/s3/remote.ts
import { join } from "node:path";
var DOWNLOADS = 8;
var S3Remote = class {
  constructor(settings, cache) {
    this.settings = settings;
    this.cache = cache;
  }
  settings;
  cache;
  connected;
  limit = pLimit(DOWNLOADS);
  interruption = new AbortController();
  client() {
    return this.connected ??= import("./client-NISAWLUF.mjs").then(({ S3Client }) => S3Client.connect(this.settings));
  }
  /** Local copies of objects below `folder`. One without a `version` must be an object that never changes. */
  async copies(folder, files) {
    const root = this.cache.lease();
    const place = async ({ path, version }) => {
      const address = joinAddress(folder, path);
      if (path.split(/[/\\]/).includes(".."))
        throw new Failure({ message: `cannot read ${address}: its name holds ..` });
      const download = async (to) => this.transfer((client, signal) => client.download(address, to, version, signal));
      await this.cache.place(this.keyOf(address, version), join(root, path), (to) => this.limit(download, to));
    };
    try {
      await settleAll(files.map(place));
      return { root, release: () => this.cache.release(root) };
    } catch (error) {
      this.cache.release(root);
      throw error;
    }
  }
  /** Uploads a file that will never change, and keeps it for the models that read it next. */
  async uploadAndKeep(file, address) {
    await this.transfer((client, signal) => client.upload(file, address, signal));
    this.cache.keep(this.keyOf(address), file);
  }
  /** Stops transfers of files. Other requests go on, since clearing up needs them. */
  interrupt() {
    this.interruption.abort(new Interrupted());
  }
  resume() {
    if (this.interruption.signal.aborted) this.interruption = new AbortController();
  }
  async close() {
    this.cache.close();
    (await this.connected)?.close();
    this.connected = void 0;
  }
  async transfer(start) {
    const signal = AbortSignal.any([this.interruption.signal]);
    signal.throwIfAborted();
    await start(await this.client(), signal).finally(() => signal.throwIfAborted());
  }
  keyOf(address, version = "") {
    return JSON.stringify([this.settings.endpoint, address, version]);
  }
};
export {
  S3Remote
};
