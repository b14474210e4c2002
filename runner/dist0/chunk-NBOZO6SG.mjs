import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  Interrupted
} from "./chunk-QL664W76.mjs";
import {
  Failure,
  UsageError,
  codeOf,
  messageOf
} from "./chunk-PHN4RM34.mjs";

// runner/postgres/connection.ts
import { createReadStream, createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import pg from "pg";
import copyStreams from "pg-copy-streams";

// runner/postgres/address.ts
import { readFileSync } from "node:fs";
import { parse } from "pg-connection-string";
var SSL_MODES = ["disable", "allow", "prefer", "require", "verify-ca", "verify-full"];
var CONNECT_SECONDS = 30;
function configsFor(name, address) {
  const refuse = (fault, hint) => new UsageError({ message: `the address of database "${name}" ${fault}`, place: { file: "profiles.yml" }, hint });
  const malformed = refuse(
    "is not of the form postgres://user:password@host:port/database",
    "In a password, write characters such as / ? # @ with percent signs: %2F %3F %23 %40."
  );
  const [, server = "", query = ""] = /^(postgres(?:ql)?:\/\/[^?#]*)(?:\?([^#]*))?$/s.exec(address) ?? [];
  if (server === "" || /^\w+:\/\/[^/?@]*:[^/?@]*[/?][^=]*@/.test(address)) throw malformed;
  const parameters = new URLSearchParams(query.replaceAll("+", "%2B"));
  const take = (key2) => {
    const value = parameters.get(key2) ?? process.env[`PG${key2.toUpperCase()}`];
    parameters.delete(key2);
    return value || void 0;
  };
  const fileOf = (key2) => {
    const path = take(key2);
    try {
      return path === void 0 || path === "system" ? void 0 : readFileSync(path);
    } catch (error) {
      throw refuse(`has a ${key2} that cannot be read: ${messageOf(error)}`);
    }
  };
  const mode = take("sslmode") ?? (/^(true|1)$/.test(take("ssl") ?? "") ? "require" : "prefer");
  if (!SSL_MODES.includes(mode)) throw refuse("has an unknown sslmode", `Use one of: ${SSL_MODES.join(", ")}.`);
  const [ca, cert, key] = ["sslrootcert", "sslcert", "sslkey"].map(fileOf);
  const [passphrase, seconds = CONNECT_SECONDS] = [take("sslpassword"), take("connect_timeout")];
  let parsed;
  try {
    parsed = parse(`${server}?${String(parameters)}`);
  } catch {
    throw malformed;
  }
  const host = parsed.host?.replace(/^\[(.*)\]$/, "$1") || process.env.PGHOST || "localhost";
  const common = {
    host,
    port: Number(parsed.port) || void 0,
    user: parsed.user || void 0,
    password: parsed.password || void 0,
    database: parsed.database || void 0,
    options: parsed.options,
    application_name: parsed.application_name ?? "taxi",
    connectionTimeoutMillis: Number(seconds) * 1e3,
    keepAlive: true,
    keepAliveInitialDelayMillis: 3e4,
    enableChannelBinding: true
  };
  const rejectUnauthorized = mode.startsWith("verify") || mode === "require" && ca !== void 0;
  const anyName = mode === "verify-full" ? {} : { checkServerIdentity: () => void 0 };
  const tls = { host, ca, cert, key, passphrase, rejectUnauthorized, ...anyName };
  const ways = { disable: [false], allow: [false, tls], prefer: [tls, false] }[host.startsWith("/") ? "disable" : mode];
  return (ways ?? [tls]).map((ssl) => ({ ...common, ssl }));
}

// runner/postgres/connection.ts
var SETTINGS = `set client_encoding = 'UTF8'; set datestyle = 'ISO, YMD'; set intervalstyle = 'postgres';
  set timezone = 'UTC'; set extra_float_digits = 3; set bytea_output = 'hex'; set standard_conforming_strings = on`;
var CHUNK_BYTES = 1 << 20;
var { escapeIdentifier: pgName, escapeLiteral: pgText } = pg;
var Connection = class _Connection {
  constructor(name, client, signal) {
    this.name = name;
    this.client = client;
    this.signal = signal;
    this.broken = new Promise((_, reject) => client.on("error", reject));
    this.broken.catch(() => void 0);
    signal.addEventListener("abort", this.abort);
  }
  name;
  client;
  signal;
  /** Rejects when the connection breaks, which a COPY under way is not always told. */
  broken;
  abort = () => void this.client.connection.stream.destroy();
  /** Runs `work` on a connection of its own. A transaction that it has not committed is undone. */
  static async use(name, address, signal, work) {
    const faults = [];
    for (const config of configsFor(name, address)) {
      if (signal.aborted) throw new Interrupted();
      const connection = new _Connection(name, new pg.Client(config), signal);
      try {
        const fault2 = await connection.client.connect().then(
          () => void 0,
          (error) => ({ error })
        );
        if (!fault2) return await connection.run(SETTINGS).then(() => work(connection));
        if (signal.aborted) throw new Interrupted();
        faults.push(messageOf(fault2.error) || (codeOf(fault2.error) ?? ""));
      } finally {
        signal.removeEventListener("abort", connection.abort);
        await Promise.race([connection.client.end(), connection.broken]).catch(() => void 0);
      }
    }
    const fault = faults.find((each) => !each.includes("does not support SSL")) ?? faults[0];
    throw new Failure({
      message: `cannot connect to database "${name}": ${fault}`,
      hint: "Check its address under the target's `databases` in profiles.yml."
    });
  }
  /** Statements of our own. */
  async run(sql) {
    await this.guarded(this.client.query(sql));
  }
  async rows(sql, ...values) {
    return (await this.guarded(this.client.query(sql, values))).rows;
  }
  /** Gives the number of rows that a statement changed. */
  async change(sql) {
    return (await this.guarded(this.client.query(sql))).rowCount ?? 0;
  }
  /** The columns of a query. It is refused if it is more than one statement. */
  async describe(query) {
    const request = { text: `select * from (
${query}
) as described limit 0`, queryMode: "extended" };
    return (await this.guarded(this.client.query(request))).fields;
  }
  /** Writes a query's rows to a file in COPY's text format. No line is longer than `longestLine` bytes. */
  async copyOut(query, path) {
    const stream = this.client.query(copyStreams.to(`copy (${query}) to stdout`));
    let [longestLine, open] = [0, 0];
    stream.on("data", (chunk) => {
      longestLine = Math.max(longestLine, open += chunk.length);
      const end = chunk.lastIndexOf(10);
      if (end >= 0) open = chunk.length - end;
    });
    await this.guarded(pipeline(stream, createWriteStream(path, { highWaterMark: CHUNK_BYTES, mode: 384 })));
    return { rows: stream.rowCount, longestLine };
  }
  /** Adds the rows of a CSV file to a table, which is given with its list of columns. */
  async copyIn(table, path) {
    const stream = this.client.query(copyStreams.from(`copy ${table} from stdin (format csv)`));
    await this.guarded(pipeline(createReadStream(path, { highWaterMark: CHUNK_BYTES }), stream));
  }
  async guarded(work) {
    try {
      return await Promise.race([work, this.broken]);
    } catch (error) {
      if (this.signal.aborted) throw new Interrupted();
      const isOfServer = error instanceof pg.DatabaseError;
      if (!isOfServer && !/^(ECONN|EPIPE|ETIMEDOUT|EHOST|ENET|ERR_S|$)/.test(codeOf(error) ?? "")) throw error;
      const isCut = !isOfServer || /^(57P|08)/.test(error.code ?? "");
      const message = `database "${this.name}": ${isCut ? "the connection was cut: " : ""}${messageOf(error)}`;
      const hint = isCut ? "Try again." : [error.detail, error.where, error.hint].filter(Boolean).join("\n");
      throw new Failure({ message, hint: hint || void 0 }, { cause: error });
    }
  }
};

export {
  pgName,
  pgText,
  Connection
};
