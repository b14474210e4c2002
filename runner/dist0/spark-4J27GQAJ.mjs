import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  Interrupted
} from "./chunk-QL664W76.mjs";
import "./chunk-LCFJDPTO.mjs";
import {
  UsageError
} from "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";

// runner/engine/spark/spark.ts
import { setMaxListeners } from "node:events";

// runner/engine/spark/remote.ts
var FORM = /^sc:\/\/(?<host>[\w.-]+|\[[\da-f:]+\])(?::(?<port>\d{1,5}))?(?:\/(?<parameters>;.*)?)?$/i;
var LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/i;
function parseRemote(text) {
  const { host, port = "15002", parameters = "" } = FORM.exec(text.trim())?.groups ?? {};
  if (host === void 0 || Number(port) > 65535) throw malformed();
  const pairs = parameters.split(";").filter(Boolean).map(parseParameter);
  const { use_ssl: useSsl, token, user_id: user = "taxi", ...others } = Object.fromEntries(pairs);
  if (useSsl !== void 0 && !/^(true|false)$/i.test(useSsl)) throw malformed();
  return {
    address: `${host}:${port}`,
    // A token never crosses a network in the clear.
    tls: useSsl?.toLowerCase() === "true" || token !== void 0 && !LOOPBACK.test(host),
    user,
    headers: token === void 0 ? others : { ...others, authorization: `Bearer ${token}` }
  };
}
function parseParameter(text) {
  const [, key, encoded] = /^([\w.-]+)=(.+)$/.exec(text) ?? [];
  if (key === void 0 || encoded === void 0) throw malformed();
  const value = encoded.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
  if (!/^[ -~]+$/.test(value)) throw malformed();
  return [key.toLowerCase(), value];
}
function malformed() {
  return new UsageError({
    message: "`remote` is not a Spark Connect address",
    place: { file: "profiles.yml" },
    hint: "Write sc://host:15002, or sc://host:443/;use_ssl=true;token=TOKEN. A master's spark:// address is not one."
  });
}

// runner/engine/spark/spark.ts
var FIXED_CONF = {
  "spark.sql.ansi.enabled": "true",
  "spark.sql.ansi.doubleQuotedIdentifiers": "true",
  "spark.sql.caseSensitive": "false",
  "spark.sql.session.timeZone": "UTC",
  "spark.sql.timestampType": "TIMESTAMP_NTZ",
  // Spark would otherwise replace ${…} even inside a string.
  "spark.sql.variable.substitute": "false",
  "spark.sql.parquet.outputTimestampType": "TIMESTAMP_MICROS",
  "spark.sql.parquet.datetimeRebaseModeInRead": "CORRECTED",
  "spark.sql.parquet.datetimeRebaseModeInWrite": "CORRECTED",
  "spark.sql.parquet.int96RebaseModeInRead": "CORRECTED"
};
var Spark = class {
  constructor(remote, conf = {}) {
    this.conf = conf;
    this.remote = parseRemote(remote);
    setMaxListeners(0, this.interruption.signal);
  }
  conf;
  dialect = "spark";
  remote;
  interruption = new AbortController();
  client;
  /** Executors compile a query's code once for each session, so sessions are used again. */
  idle = [];
  async session(bindings = []) {
    const { signal } = this.interruption;
    if (signal.aborted) throw new Interrupted();
    const { SparkSession } = await import("./session-O6DMMPNF.mjs");
    const client = await (this.client ??= this.connect());
    const id = await this.takeSession(client).catch((error) => {
      throw signal.aborted ? new Interrupted() : error;
    });
    const session = new SparkSession(client, id, signal, () => this.idle.push(id));
    try {
      await session.bind(bindings);
      return session;
    } catch (error) {
      await session.close();
      throw error;
    }
  }
  interrupt() {
    this.interruption.abort();
  }
  resume() {
    if (!this.interruption.signal.aborted) return;
    this.interruption = new AbortController();
    setMaxListeners(0, this.interruption.signal);
  }
  async close() {
    const client = await this.client;
    this.client = void 0;
    this.idle.length = 0;
    await client?.close();
  }
  async connect() {
    const { ConnectClient } = await import("./client-TX6MLRSE.mjs");
    return new ConnectClient(this.remote, this.interruption.signal);
  }
  async takeSession(client) {
    for (let id; (id = this.idle.pop()) !== void 0; ) if (await client.isAlive(id)) return id;
    return client.open({ ...this.conf, ...FIXED_CONF });
  }
};
export {
  FIXED_CONF,
  Spark
};
