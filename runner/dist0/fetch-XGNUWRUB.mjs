import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  rawFolderOf
} from "./chunk-Y3MTLI5K.mjs";
import {
  absentIn,
  chooseLayout,
  matcherOf,
  sharersOf
} from "./chunk-L6V3GXBO.mjs";
import "./chunk-YIYMZF5E.mjs";
import {
  matchSelector
} from "./chunk-2CN4CW7N.mjs";
import {
  partitionFinder,
  sourceInput,
  wantedColumns
} from "./chunk-DIVH5ITA.mjs";
import "./chunk-PI2VYDBW.mjs";
import "./chunk-W7S64X7A.mjs";
import "./chunk-DWKK7PWR.mjs";
import {
  FLAG,
  SELECTION,
  TEXT,
  TEXTS,
  announce,
  lockWarehouse,
  perform,
  wholeNumber
} from "./chunk-CGVSC4S6.mjs";
import {
  addressOf
} from "./chunk-4VPEWU2L.mjs";
import "./chunk-JNRTS62I.mjs";
import "./chunk-R2SFPZKD.mjs";
import "./chunk-QLN75OIO.mjs";
import "./chunk-QMYHHFRD.mjs";
import {
  deliveriesOf
} from "./chunk-3IRQPHQX.mjs";
import "./chunk-W76ARMFR.mjs";
import "./chunk-J3MO6LXI.mjs";
import "./chunk-DTMFXQ3R.mjs";
import "./chunk-IDBTKAFH.mjs";
import {
  addDays,
  dayOf,
  fileTemplate,
  fill,
  parseSpan,
  periodsIn,
  placeholdersOf,
  rangeOf,
  unitOf
} from "./chunk-PO6WQRSK.mjs";
import {
  KEPT_LAYER
} from "./chunk-ATMFVFR5.mjs";
import "./chunk-IAV7E6RE.mjs";
import "./chunk-WAA5KXYV.mjs";
import "./chunk-ONKEMIJZ.mjs";
import {
  digestOf,
  hashFile
} from "./chunk-7Q2ZSJB2.mjs";
import {
  require_picomatch
} from "./chunk-4E7IHXUK.mjs";
import {
  isJsonName,
  jsonObjects,
  namesOf,
  withParts
} from "./chunk-UMVPXI54.mjs";
import {
  isParquet,
  readEveryPage
} from "./chunk-4TNS3PJK.mjs";
import "./chunk-Y2HIMH7J.mjs";
import {
  checkIsData,
  lastBytes
} from "./chunk-KZEC2BFT.mjs";
import {
  matchColumns
} from "./chunk-JQ56IKAL.mjs";
import {
  CUT_OFF,
  refusal
} from "./chunk-UQZOTC7H.mjs";
import "./chunk-W5WPO3MT.mjs";
import "./chunk-FTRYZE4Q.mjs";
import {
  baseName,
  monthLabel,
  nameKey,
  periodOf,
  wholeOf
} from "./chunk-CV2IGT7G.mjs";
import {
  listFiles,
  readJson,
  renamePatiently,
  tryToWriteJson
} from "./chunk-FEOWHFFV.mjs";
import "./chunk-O3DWPMDC.mjs";
import {
  sourcesAmong
} from "./chunk-Q2WLIKIW.mjs";
import "./chunk-CYWCFH3W.mjs";
import "./chunk-SZUQYYFM.mjs";
import {
  formatSeconds
} from "./chunk-VZVBQCOQ.mjs";
import "./chunk-OLLXANJS.mjs";
import "./chunk-UR5QM4LK.mjs";
import "./chunk-5ECQDA54.mjs";
import "./chunk-J6RBVPS4.mjs";
import "./chunk-M3HOB45F.mjs";
import "./chunk-EINADQEU.mjs";
import "./chunk-LAM5JUCN.mjs";
import {
  didYouMean
} from "./chunk-O7KN4O75.mjs";
import "./chunk-CJJ25YS4.mjs";
import {
  proxyAddress,
  proxySetting
} from "./chunk-USRXE6RM.mjs";
import {
  pLimit
} from "./chunk-KOC4MAUS.mjs";
import {
  Interrupted,
  withSession
} from "./chunk-QL664W76.mjs";
import {
  groupBy,
  settleAll
} from "./chunk-LCFJDPTO.mjs";
import {
  joinAddress
} from "./chunk-AUGLNQ2S.mjs";
import {
  Failure,
  UsageError,
  codeOf,
  problemsOf
} from "./chunk-PHN4RM34.mjs";
import {
  __toESM
} from "./chunk-J3GAD3KJ.mjs";

// runner/api/fetch.ts
import { tmpdir, userInfo } from "node:os";
import { join as join4 } from "node:path";
var import_picomatch = __toESM(require_picomatch(), 1);

// runner/fetch/destination.ts
import { closeSync, copyFileSync, fsyncSync, mkdirSync, openSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
function localDestination(root) {
  return {
    root,
    // Hidden from the sources, and on the same disk, so that publishing is a rename.
    workFolder: join(root, ".fetch"),
    list: async () => listFiles(root).map((path) => {
      const { size, mtimeMs } = statSync(join(root, path));
      return { path, bytes: size, modified: mtimeMs };
    }),
    localPath: (path) => join(root, path),
    remove: async (paths) => paths.forEach((path) => rmSync(join(root, path), { force: true })),
    async publish(from, path) {
      const to = join(root, path);
      mkdirSync(dirname(to), { recursive: true });
      try {
        flushAndRename(from, to);
      } catch (error) {
        if (codeOf(error) !== "EXDEV") throw error;
        const aside = join(dirname(to), `.${basename(to)}.part`);
        copyFileSync(from, aside);
        flushAndRename(aside, to);
      }
    }
  };
}
function flushAndRename(from, to) {
  const descriptor = openSync(from, "r+");
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
  renamePatiently(from, to);
}
function bucketDestination(root, remote, workFolder) {
  return {
    root,
    workFolder,
    list: async () => (await (await remote.client()).list(root, true)).objects.filter(({ path }) => !/(^|\/)\./.test(path)),
    remove: async (paths) => (await remote.client()).remove(paths.map((path) => joinAddress(root, path))),
    publish: async (from, path) => (await remote.client()).upload(from, joinAddress(root, path))
  };
}

// runner/fetch/downloads.ts
function planDownloads(tables, request) {
  const { via } = request;
  const offered = tables.flatMap((table) => {
    const endpoints = table.options.fetch;
    const endpoint = endpoints.find((each) => each.via === via) ?? endpoints.find((each) => each.via === void 0);
    return endpoint ? [{ table, endpoint }] : [];
  });
  const routed = offered.filter(
    ({ table, endpoint }) => endpoint.large_mb === void 0 || request.named.includes(table)
  );
  const names = tables.flatMap((table) => table.options.fetch.flatMap((endpoint) => endpoint.via ?? []));
  if (via !== void 0 && !names.includes(via)) {
    throw new UsageError({ message: `no selected source can be fetched via "${via}"`, hint: didYouMean(via, names) });
  }
  if (routed.length === 0 && request.mayBeNone) return [];
  const withVia = names.length > 0 ? `Try --via ${names[0]}.` : void 0;
  if (routed.length === 0 && offered.length > 0) {
    throw new UsageError({
      message: "these files are large, and are fetched only when their source is selected by name",
      hint: `Try --select ${offered.map(({ table }) => table.id).join(" ")}`
    });
  }
  if (routed.length === 0) {
    throw new UsageError({
      message: "no selected source declares a download",
      hint: withVia ?? "Add `fetch` or `database` to a table in sources.yml."
    });
  }
  const narrowed = routed.filter(({ endpoint }) => placeholdersOf(endpoint).includes("columns")).map(({ table }) => table);
  const problems = [];
  if (request.columns && narrowed.length === 0) {
    problems.push({ message: "none of these downloads can be narrowed with --columns", hint: withVia });
  } else {
    for (const name of request.columns ?? []) {
      if (narrowed.some((table) => columnNamed(table, name))) continue;
      const known = narrowed.flatMap((table) => table.columns.map((column) => column.name));
      problems.push({ message: `--columns: no column named "${name}"`, hint: didYouMean(name, known) });
    }
  }
  const downloads = routed.flatMap(({ table, endpoint }) => {
    const columns = narrowed.includes(table) && request.columns ? columnsOf(table, request.columns) : void 0;
    return downloadsOf(table, endpoint, { ...request, columns }, problems);
  });
  if (problems.length > 0) throw new UsageError([...new Map(problems.map((each) => [each.message, each])).values()]);
  return downloads;
}
function columnNamed(table, name) {
  const read = table.columns.filter((column) => !column.from_name);
  return read.find((column) => [column.name, ...column.aliases].map(nameKey).includes(nameKey(name)))?.name;
}
function columnsOf(table, asked) {
  const names = asked.map((name) => columnNamed(table, name));
  return table.columns.filter(({ name, required }) => required || names.includes(name)).map(({ name }) => name.toLowerCase());
}
function downloadsOf(table, endpoint, request, problems) {
  const refuse = (message, hint) => {
    problems.push({ message, hint });
    return [];
  };
  const fromEnvironment = endpoint.base_url_env && process.env[endpoint.base_url_env];
  const base = request.baseUrl ?? (fromEnvironment || endpoint.base_url);
  if (!/^https?:\/\/[^/@?#]+(\/[^?#]*)?$/i.test(base) || !URL.canParse(base)) {
    const origin = request.baseUrl === void 0 ? fromEnvironment ? endpoint.base_url_env : `"base_url" of ${table.id}` : "--base-url";
    return refuse(
      `${origin} is not a plain http or https address`,
      "Write it as https://host/folder, with no password or query."
    );
  }
  const { token } = endpoint;
  if (token?.required && !process.env[token.env])
    return refuse(`${table.id} needs a token in the environment variable ${token.env}`);
  const sharers = sharersOf(table, request.all);
  const optional = endpoint.optional === true && !request.named.includes(table);
  const newest = addDays(request.today, -(endpoint.lag_days ?? 0));
  const unit = unitOf(endpoint);
  const range = unit && request.range();
  const start = parseSpan(endpoint.starts ?? "")?.first ?? "";
  if (range && range.last < start) return [];
  const periods = range ? periodsIn(range, unit).filter(({ last }) => last >= start) : [void 0];
  return periods.flatMap((period) => {
    const values = period ? dateValues(period, endpoint.lag_days === void 0 ? void 0 : newest) : {};
    for (const [name, years] of Object.entries(endpoint.by_year)) {
      const [year = "", known] = [values.year, Object.keys(years)];
      const value = years[year];
      if (value === void 0 && range?.open && known.every((each) => each < year)) return [];
      if (value === void 0)
        return refuse(
          `${table.id} has no ${name} for ${year}`,
          `\`by_year\` in ${table.place.file} lists ${known.join(", ")}.`
        );
      values[name] = value;
    }
    const file = fill(fileTemplate(endpoint), values);
    if (matcherOf(table)(file) < 0) {
      return refuse(
        `${table.id} would not load its download "${fileTemplate(endpoint)}"`,
        "Make `save_as` fit `files.match`."
      );
    }
    const url = (columns) => {
      const all = { ...values, columns: columns?.join(",") ?? "*" };
      const address = new URL(
        `${base.replace(/\/+$/, "")}/${fill(endpoint.path, all, encodeURIComponent).replace(/^\/+/, "")}`
      );
      for (const [name, template] of Object.entries(endpoint.query))
        address.searchParams.set(name, fill(template, all));
      return address;
    };
    const unfinished = endpoint.published_within_days !== void 0 && period !== void 0 && period.last >= request.today;
    const early = unfinished || period !== void 0 && period.first > newest;
    return [{ table, sharers, optional, endpoint, file, period, early, columns: request.columns, url }];
  });
}
function dateValues({ first, last }, newest) {
  const upTo = (day2) => newest !== void 0 && day2 > newest ? newest : day2;
  const [year = "", month = "", day = ""] = first.split("-");
  return { year, month, day, first_day: first, last_day: upTo(last), next_day: upTo(addDays(last, 1)) };
}

// runner/fetch/fetcher.ts
import { statSync as statSync3 } from "node:fs";
import { join as join2 } from "node:path";

// runner/fetch/errors.ts
var DownloadError = class extends Error {
  constructor(message, details = {}) {
    super(message);
    this.details = details;
  }
  details;
};
var UNREACHABLE = /^(ENOTFOUND|EAI_AGAIN|ECONNREFUSED|ENETUNREACH|EHOSTUNREACH|UND_ERR_CONNECT_TIMEOUT)$/;
function networkError(error, host) {
  let cause = error;
  while (cause.cause instanceof Error) cause = cause.cause;
  const [code, message] = [String(cause.code), String(cause.message || cause.code)];
  if (/CERT|SELF_SIGNED|UNABLE_TO_|ERR_SSL|ERR_TLS/.test(code)) {
    const hint = "Behind a proxy that opens TLS, set NODE_EXTRA_CA_CERTS to the proxy's certificate.";
    return new DownloadError(`no secure connection to ${host}: ${message}`, { unreachable: true, hint });
  }
  if (UNREACHABLE.test(code) || message.startsWith("Proxy response")) {
    const hint = "Check the network. Behind a proxy, check HTTPS_PROXY.";
    return new DownloadError(`cannot reach ${host}: ${message}`, { passing: true, unreachable: true, hint });
  }
  return new DownloadError(`the connection to ${host} broke: ${message}`, { passing: true });
}
function retryAfterSeconds(header, now) {
  if (header === null) return void 0;
  const seconds = /^\s*\d+(\.\d+)?\s*$/.test(header) ? Number(header) : (Date.parse(header) - now) / 1e3;
  return Number.isNaN(seconds) ? void 0 : Math.max(0, seconds);
}
function reasonIn(body) {
  try {
    const { reason, message, error } = JSON.parse(body);
    return [reason, message, error].find((each) => typeof each === "string");
  } catch {
    return /^\s*(<|$)/.test(body) ? void 0 : body.trim().split("\n")[0];
  }
}
function redact(text, secrets) {
  const spellings = secrets.flatMap((secret) => [
    secret,
    encodeURIComponent(secret),
    String(new URLSearchParams({ s: secret })).slice(2)
  ]);
  return spellings.filter(Boolean).reduce((rest, secret) => rest.replaceAll(secret, "***"), text);
}

// runner/fetch/http.ts
import { STATUS_CODES } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { EnvHttpProxyAgent, fetch } from "undici";
var MOST_REDIRECTS = 10;
var LONGEST_BACKOFF_SECONDS = 60;
var LONGEST_WAIT_SECONDS = 900;
function secretOf(token) {
  return token && process.env[token.env]?.trim() || void 0;
}
var Http = class {
  constructor(settings, signal) {
    this.settings = settings;
    this.signal = signal;
    const proxies = {
      httpProxy: proxyAddress("http_proxy"),
      httpsProxy: proxyAddress("https_proxy"),
      noProxy: proxySetting("no_proxy")
    };
    this.dispatcher = new EnvHttpProxyAgent({ ...proxies, proxyTunnel: false, headersTimeout: 0, bodyTimeout: 0 });
  }
  settings;
  signal;
  dispatcher;
  /** When a server that has asked for a pause may be asked again, by any download. */
  pausedUntil = /* @__PURE__ */ new Map();
  /** The servers that a download has given up on, so that the others need not each wait as long. */
  givenUp = /* @__PURE__ */ new Map();
  /** One try. `use` gets a reply of 2xx, 304 or 416; anything else, and 202, is thrown as a `DownloadError`. */
  async get(request, use) {
    const { host } = request.url;
    const stop = new AbortController();
    const seconds = this.settings.timeout_seconds;
    const stalled = new DownloadError(`${host} sent nothing for ${formatSeconds(seconds)}`, { passing: true });
    const timer = setTimeout(() => stop.abort(stalled), seconds * 1e3);
    const signal = AbortSignal.any([this.signal, stop.signal]);
    const failure = (error) => signal.aborted ? signal.reason : error instanceof DownloadError ? error : networkError(error, host);
    async function* bodyOf(response) {
      try {
        for await (const chunk of response.body ?? []) {
          timer.refresh();
          yield chunk;
        }
      } catch (error) {
        throw failure(error);
      }
    }
    try {
      const response = await this.follow(request, signal).catch((error) => Promise.reject(failure(error)));
      const reply = { status: response.status, headers: response.headers, body: bodyOf(response) };
      if (response.ok ? reply.status === 202 : reply.status !== 304 && reply.status !== 416)
        throw await statusError(request, reply);
      return await use(reply);
    } finally {
      clearTimeout(timer);
      stop.abort();
    }
  }
  /** Tries until it works, or fails for good. A try that raised `progress` costs no retry. */
  async retrying({ origin }, attempt, watch) {
    let furthest = watch.progress();
    let waited = 0;
    for (let failures = 0; ; failures++) {
      for (let left; (left = (this.pausedUntil.get(origin) ?? 0) - Date.now()) > 0; ) await this.wait(left);
      const known = this.givenUp.get(origin);
      if (known) throw known;
      try {
        return await attempt();
      } catch (error) {
        if (!(error instanceof DownloadError)) throw error;
        if (watch.progress() > furthest) [furthest, failures] = [watch.progress(), 0];
        const { passing, unreachable, status, retryAfterSeconds: asked = 0 } = error.details;
        if (passing && asked > LONGEST_WAIT_SECONDS) {
          const tooLong = new DownloadError(`${error.message}, and asks for a pause of ${formatSeconds(asked)}`, {
            hint: "Fetch again then."
          });
          this.givenUp.set(origin, tooLong);
          throw tooLong;
        }
        const { retries, backoff_seconds: first, busy_seconds: busy } = this.settings;
        const isWorking = status === 202 && retries > 0 && waited < busy;
        if (!passing || failures >= retries && !isWorking) {
          if (unreachable || status === 429 && failures > 0) this.givenUp.set(origin, error);
          throw error;
        }
        const backoff = Math.min(LONGEST_BACKOFF_SECONDS, first * 2 ** failures) * (1 + Math.random() / 4);
        const unnamed = status === 429 && error.details.retryAfterSeconds === void 0;
        const seconds = Math.max(asked, backoff, unnamed ? busy : 0, isWorking ? busy / 60 : 0);
        waited += seconds;
        if (asked > 0 || status === 429) {
          this.pausedUntil.set(origin, Math.max(this.pausedUntil.get(origin) ?? 0, Date.now() + seconds * 1e3));
        }
        watch.retry(error.message, seconds);
        await this.wait(seconds * 1e3);
      }
    }
  }
  async close() {
    await this.dispatcher.destroy();
  }
  async wait(milliseconds) {
    await sleep(milliseconds, void 0, { signal: AbortSignal.any([this.signal]) });
  }
  /** Follows redirects itself, because `fetch` would hand a token's header to whichever server they lead to. */
  async follow({ url, headers, token, method }, signal) {
    const secret = secretOf(token);
    if (token?.header && secret && /[^ -~]/.test(secret))
      throw new DownloadError(`${token.env} holds a character that no header can`);
    let address = new URL(url);
    if (token?.param && secret) address.searchParams.set(token.param, token.prefix + secret);
    for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
      const own = token?.header && secret && address.origin === url.origin ? { [token.header]: token.prefix + secret } : {};
      const all = { "user-agent": "taxi-fetch", ...headers, ...own };
      const response = await fetch(address, {
        method,
        headers: all,
        redirect: "manual",
        dispatcher: this.dispatcher,
        signal
      });
      const location = [301, 302, 303, 307, 308].includes(response.status) ? response.headers.get("location") : null;
      if (location === null) return response;
      await response.body?.cancel();
      const next = new URL(location, address);
      if (next.protocol !== "https:" && next.protocol !== address.protocol) {
        throw new DownloadError(
          `${address.host} redirects from ${address.protocol} to ${next.protocol}, which is not followed`
        );
      }
      address = next;
    }
    throw new DownloadError(`${url.host} redirects more than ${MOST_REDIRECTS} times`);
  }
};
async function statusError({ url, token }, { status, headers, body }) {
  let text = "";
  try {
    for await (const chunk of body) if ((text += Buffer.from(chunk).toString()).length > 1e4) break;
  } catch (error) {
    if (!(error instanceof DownloadError)) throw error;
  }
  const secret = secretOf(token);
  const reason = redact(reasonIn(text) ?? "", secret ? [secret] : []).slice(0, 300);
  const aboutToken = token && (secret ? `Check the token in ${token.env}.` : `Set ${token.env} to a token.`);
  const hints = {
    202: "The server is still preparing it. Fetch again later.",
    401: aboutToken,
    403: aboutToken ?? "Either there is no such file, or the server blocks this client.",
    429: token && !secret ? aboutToken : "Fetch again later, or lower --threads."
  };
  return new DownloadError(`${url.host} answered ${status} ${STATUS_CODES[status] ?? ""}${reason && `: ${reason}`}`, {
    status,
    passing: [202, 408, 429].includes(status) || status >= 500 && status !== 501,
    retryAfterSeconds: retryAfterSeconds(headers.get("retry-after"), Date.now()),
    hint: hints[status]
  });
}

// runner/fetch/pages.ts
import { open as open2 } from "node:fs/promises";

// runner/fetch/transfer.ts
import { rmSync as rmSync2, statSync as statSync2 } from "node:fs";
import { open } from "node:fs/promises";
function discardPart(part) {
  for (const path of [part, `${part}.json`]) rmSync2(path, { force: true });
}
function transfer(job) {
  const { http, request, part, progress } = job;
  const url = digestOf(request.url.href);
  const resumable = () => {
    const record = readJson(`${part}.json`);
    const validator = record?.etag && !record.etag.startsWith("W/") ? record.etag : record?.lastModified;
    const bytes = statSync2(part, { throwIfNoEntry: false })?.size ?? 0;
    return record?.url === url && validator && bytes > 0 ? { bytes, validator } : void 0;
  };
  const attempt = async () => {
    const start = resumable();
    const conditions = start ? { range: `bytes=${start.bytes}-`, "if-range": start.validator } : { "if-none-match": job.have?.etag, "if-modified-since": job.have?.lastModified };
    const given = Object.entries(conditions).flatMap(([name, value]) => value ? [[name, value]] : []);
    const headers = { ...request.headers, ...Object.fromEntries(given) };
    const outcome = await http.get({ ...request, headers }, async (reply) => {
      if (reply.status === 304 && job.have) return "unchanged";
      return receive(job, reply, url, start);
    });
    if (outcome === "unchanged") return void 0;
    if (outcome === "misfit") {
      discardPart(part);
      if (start) return attempt();
      throw new DownloadError(`${request.url.host} did not send the whole file`, { passing: true });
    }
    try {
      await job.verify();
      return outcome;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      discardPart(part);
      const reason = error.problems[0]?.message ?? "";
      const hint = /^It starts: .*|^The file has: .*/.exec(error.problems[0]?.hint ?? "")?.[0];
      throw new DownloadError(`the reply is not kept: ${reason}`, {
        passing: progress.resumed || reason.startsWith(CUT_OFF),
        hint
      });
    }
  };
  return http.retrying(request.url, attempt, { progress: () => resumable()?.bytes ?? 0, retry: progress.retry });
}
async function receive({ request, part, progress }, { status, headers, body }, url, start) {
  const edition = { etag: headers.get("etag") ?? void 0, lastModified: headers.get("last-modified") ?? void 0 };
  const encoded = (headers.get("content-encoding") ?? "identity") !== "identity";
  const [, from, size] = /^bytes (\d+)-\d+\/(\d+)$/.exec(headers.get("content-range") ?? "") ?? [];
  const sameEdition = start && [edition.etag, edition.lastModified].includes(start.validator);
  const resumed = status === 206 && sameEdition === true && Number(from) === start?.bytes && !encoded;
  if (!resumed && [206, 304, 416].includes(status)) return "misfit";
  const length = resumed ? size : encoded ? void 0 : headers.get("content-length") ?? void 0;
  Object.assign(progress, { resumed, bytes: resumed ? start?.bytes : 0, total: length && Number(length) });
  if (!resumed) discardPart(part);
  if (!resumed && !encoded) tryToWriteJson(`${part}.json`, { url, ...edition });
  const file = await open(part, "a");
  try {
    for await (const chunk of body) {
      await file.writeFile(chunk);
      progress.bytes += chunk.length;
    }
  } finally {
    await file.close();
  }
  if (progress.total !== void 0 && progress.bytes < progress.total) {
    throw new DownloadError(`${request.url.host} sent only a part of the file`, { passing: true });
  }
  return edition;
}

// runner/fetch/pages.ts
async function transferPages(job, paging, countRows) {
  const page = `${job.part}.page`;
  const file = await open2(job.part, "w");
  try {
    let [offset, separator, previous] = [0, "[\n", ""];
    for (let number = 1; ; number++) {
      const url = new URL(job.request.url);
      url.searchParams.set(paging.size_param, String(paging.size));
      if (paging.offset_param) url.searchParams.set(paging.offset_param, String(offset));
      if (paging.page_param) url.searchParams.set(paging.page_param, String(number));
      let rows = 0;
      const verify = async () => void (rows = await countRows(page));
      await transfer({ ...job, request: { ...job.request, url }, part: page, verify });
      if (rows === 0) break;
      const content = await hashFile(page);
      if (content === previous) {
        const hint = `Check that the server knows "${paging.offset_param ?? paging.page_param}".`;
        throw new DownloadError(`${url.host} sent the same page twice`, { hint });
      }
      for await (const objects of jsonObjects({ path: page, file: page, options: {}, optionsAt: "", warn: () => {
      } })) {
        if (objects.length === 0) continue;
        await file.writeFile(separator + objects.map(({ text }) => text).join(",\n"));
        separator = ",\n";
      }
      [offset, previous] = [offset + rows, content];
    }
    await file.writeFile(offset === 0 ? "[]\n" : "\n]\n");
  } finally {
    await file.close();
    discardPart(page);
  }
}

// runner/fetch/verify.ts
function inputOf(table, path, file) {
  return sourceInput(table, path, file, () => void 0);
}
async function verifyFile(table, path, file, duck) {
  const input = inputOf(table, path, file);
  const offered = Object.keys(partitionFinder(table)(file));
  const columns = wantedColumns(table).map((column) => ({
    ...column,
    required: column.required && !offered.includes(column.name)
  }));
  return withParts(input, columns, duck, async (parts) => {
    let rows = 0;
    for (const part of parts) {
      matchColumns(part.input, columns, namesOf(part));
      rows += await countWholeRows(part, duck);
    }
    return rows;
  });
}
async function countWholeRows(part, duck) {
  const { input } = part;
  if ("parquet" in part) {
    await withSession(duck, [], (session) => readEveryPage(session, input, part.parquet));
    return part.parquet.rows;
  }
  let rows = 0;
  for await (const batch of part.table.rows()) {
    duck.checkInterrupt();
    const cut = batch.find(({ fault }) => fault?.startsWith(CUT_OFF));
    if (cut?.fault) throw refusal(input, cut.fault);
    rows += batch.length;
  }
  return rows;
}
async function isBroken(table, path, file, duck) {
  const input = inputOf(table, path, file);
  try {
    checkIsData(input);
  } catch (error) {
    return error instanceof Failure && /empty|web page/.test(error.problems[0]?.message ?? "");
  }
  if (isParquet(input)) return lastBytes(path, 4).toString("latin1") !== "PAR1";
  return verifyFile(table, path, file, duck).then(
    () => false,
    (error) => {
      if (!(error instanceof Failure)) throw error;
      return error.problems.some(({ message }) => message.startsWith(CUT_OFF) || message.includes("has no rows under"));
    }
  );
}

// runner/fetch/fetcher.ts
async function fetchFile(download, context, progress) {
  const started = performance.now();
  const secrets = [secretOf(download.endpoint.token) ?? ""];
  const retry = progress.retry;
  progress.retry = (reason, seconds2) => retry(redact(reason, secrets), seconds2);
  const found = context.inventory.find(download);
  const outcome = await settle(download, found, context, progress).catch((error) => {
    if (context.signal.aborted) throw new Interrupted();
    const details = error instanceof DownloadError ? error.details : void 0;
    const { period, endpoint } = download;
    const days = endpoint.published_within_days;
    const recent = period && days !== void 0 && addDays(period.last, days) >= context.today;
    if (recent && !found && (details?.status === 403 || details?.status === 404)) {
      return { status: "unpublished", reason: "not published yet" };
    }
    const { message = "", hint = details?.hint } = problemsOf(error)[0] ?? {};
    if (download.optional) return { status: "unavailable", reason: redact(message, secrets) };
    return { status: "error", error: { message: redact(message, secrets), hint: hint && redact(hint, secrets) } };
  });
  const { origin, pathname } = download.url(void 0);
  const seconds = Math.round(performance.now() - started) / 1e3;
  return { source: download.table.id, file: found?.path ?? download.file, url: origin + pathname, ...outcome, seconds };
}
async function settle(download, found, context, progress) {
  const month = context.inventory.monthOf(download);
  if (month) return { status: "present", reason: `${wholeOf(month.path)} holds its month` };
  const folder = context.inventory.folderOf(download);
  if (folder) return { status: "present", reason: `the folder ${folder} holds it` };
  if (download.early && !found) return { status: "unpublished", reason: "not published yet" };
  const need = found ? await needOf(download, found, context) : { columns: download.columns };
  if (!need) return { status: "present", reason: "already there", bytes: found?.bytes };
  if (context.dryRun) return { status: "planned", reason: need.reason ?? "new" };
  return bringIn(download, found, need, context, progress);
}
async function needOf(download, found, context) {
  const { table, endpoint, period, columns: asked } = download;
  const have = context.inventory.receiptOf(download, found);
  const columns = asked && have?.columns && [.../* @__PURE__ */ new Set([...have.columns, ...asked])];
  if (have?.columns && columns?.length !== have.columns.length) return { reason: "more columns", columns };
  const path = context.destination.localPath?.(found.path);
  if (!have && path && await isBroken(table, path, found.path, context.duck))
    return { reason: "it was broken", columns: asked };
  const days = endpoint.provisional_days;
  if (period && days !== void 0 && dayOf(have?.fetchedAt ?? found.modified) <= addDays(period.last, days + 1)) {
    return { reason: "it was provisional", columns, have };
  }
  return context.refresh || endpoint.republished ? { reason: "refreshed", columns, have } : void 0;
}
async function bringIn(download, found, { reason, columns, have }, { destination, inventory, http, duck }, progress) {
  const { table, sharers, endpoint, file } = download;
  const part = join2(destination.workFolder, `${digestOf(file)}.part`);
  const headers = isJsonName(file) ? {} : { "accept-encoding": "identity" };
  const job = { http, request: { url: download.url(columns), headers, token: endpoint.token }, part, progress };
  const countRows = async (path) => {
    const name = found?.path ?? file;
    const fieldMap = await chooseLayout(
      [table, ...sharers],
      async (each) => (await absentIn(each, path, name, duck)).filter((column) => !Object.hasOwn(partitionFinder(each)(name), column))
    );
    return verifyFile(fieldMap, path, name, duck);
  };
  const fetchedAt = Date.now();
  const edition = endpoint.paging ? await transferPages(job, endpoint.paging, countRows).then(() => ({})) : await transfer({ ...job, have, verify: async () => void await countRows(part) });
  const bytes = edition ? statSync3(part).size : found?.bytes ?? 0;
  const existing = found?.bytes === bytes ? destination.localPath?.(found.path) : void 0;
  const same = !edition || existing !== void 0 && await hashFile(existing) === await hashFile(part);
  if (!same) await destination.publish(part, found?.path ?? file);
  discardPart(part);
  inventory.record(download, { ...edition ?? have, bytes, fetchedAt, columns });
  if (same) return { status: "present", reason: "unchanged", bytes };
  return { status: "downloaded", reason: reason ?? (progress.resumed ? "resumed" : void 0), bytes };
}

// runner/fetch/inventory.ts
import { join as join3 } from "node:path";
var Inventory = class {
  constructor(files, { workFolder }) {
    this.files = files;
    this.receiptsFile = join3(workFolder, "receipts.json");
    this.receipts = new Map(Object.entries(readJson(this.receiptsFile) ?? {}));
  }
  files;
  receipts;
  receiptsFile;
  /** Sources find their files at any depth and in any case, so one that was moved to a subfolder is still there. */
  find({ file }) {
    const name = baseName(file).toLowerCase();
    const moved = file.includes("/") ? void 0 : this.files.find(({ path }) => baseName(path).toLowerCase() === name);
    return this.files.find(({ path }) => path === file) ?? moved;
  }
  /** The folder of parts that has the download's name. No single file may take the place of one of them. */
  folderOf({ file }) {
    const name = baseName(file).toLowerCase();
    const folders = this.files.flatMap(({ path }) => wholeOf(path) === path ? [] : wholeOf(path));
    return folders.find((path) => file.includes("/") ? path === file : baseName(path).toLowerCase() === name);
  }
  /** For a day, the file that holds its whole month, and is loaded in its place. */
  monthOf({ table, file }) {
    const { daily, monthly } = table.options.files;
    const day = periodOf(file, daily);
    const rank = matcherOf(table);
    return this.files.find(({ path }) => {
      const month = day && periodOf(path, monthly);
      return month && monthLabel(month) === monthLabel(day) && !periodOf(path, daily) && rank(path) >= 0;
    });
  }
  /** A file of another size has been changed since, and its receipt says nothing about it. */
  receiptOf({ file }, found) {
    const receipt = this.receipts.get(file);
    return receipt?.bytes === found.bytes ? receipt : void 0;
  }
  record({ file }, receipt) {
    tryToWriteJson(this.receiptsFile, Object.fromEntries(this.receipts.set(file, receipt)));
  }
};

// runner/fetch/sizes.ts
async function sizeOfLarge(downloads, context) {
  const { inventory, refresh, dryRun } = context;
  const isThere = (download) => Boolean(inventory.find(download) && !refresh || inventory.monthOf(download) || inventory.folderOf(download));
  const large = downloads.filter((each) => each.endpoint.large_mb !== void 0 && !each.early && !isThere(each));
  let [bytes, estimated] = [0, dryRun];
  for (const download of large) {
    const told = estimated ? void 0 : await askSize(download, context);
    estimated ||= told === void 0;
    bytes += told ?? (download.endpoint.large_mb ?? 0) * 1e6;
  }
  return large.length > 0 ? { files: large.length, bytes, estimated } : void 0;
}
async function askSize({ url, columns, endpoint }, { http, signal }) {
  const request = { url: url(columns), headers: { "accept-encoding": "identity" }, token: endpoint.token };
  try {
    return await http.get(
      { ...request, method: "HEAD" },
      async ({ headers }) => Number(headers.get("content-length")) || void 0
    );
  } catch (error) {
    if (signal.aborted) throw new Interrupted();
    if (error instanceof DownloadError) return void 0;
    throw error;
  }
}

// runner/api/fetch.ts
var RULES = {
  ...SELECTION,
  from: TEXT,
  to: TEXT,
  via: TEXT,
  columns: TEXTS,
  baseUrl: TEXT,
  refresh: FLAG,
  dryRun: FLAG,
  threads: wholeNumber(1)
};
function fetch2(where, options = {}) {
  return perform(
    where,
    options,
    RULES,
    (call) => call.withWorkspace((workspace) => fetchAll(workspace, options, call), { noFallback: true })
  );
}
async function fetchAll(workspace, options, call) {
  const { signal, emit } = call;
  const { target, graph, duck } = workspace;
  const { refresh = false, dryRun = false } = options;
  if (target.generate !== void 0) {
    throw new UsageError({
      message: `target "${target.name}" generates its raw files, and takes no downloads`,
      hint: "Name another with --target, or give a folder with --raw."
    });
  }
  const started = Date.now();
  const settings = workspace.manifest.settings.fetch;
  const today = dayOf(started);
  const range = () => rangeOf(options, settings, today);
  const tables = selectSources(graph, options).map((source) => source.table);
  const columns = options.columns?.flatMap((list) => list.split(",").map((name) => name.trim())).filter(Boolean);
  const all = sourcesAmong(graph.nodes).map(({ table }) => table);
  const words = (options.select ?? []).flatMap((part) => part.split(/[\s,]+/)).map((word) => word.replace(/^source:/, ""));
  const named = tables.filter(({ id, name }) => words.includes(id) || words.includes(name));
  const stored = tables.filter(({ options: { database } }) => database);
  const downloads = planDownloads(tables, {
    ...options,
    columns,
    range,
    today,
    all,
    named,
    mayBeNone: stored.length > 0
  });
  const destination = destinationOf(workspace);
  const http = new Http(settings, signal);
  const lock = dryRun ? void 0 : await lockFolder(destination);
  try {
    const inventory = new Inventory(await destination.list(), destination);
    const context = { destination, inventory, http, duck, today, signal, refresh, dryRun };
    emit({ type: "fetching", files: [...stored.map(({ id }) => id), ...downloads.map(({ file }) => file)] });
    const size = await sizeOfLarge(downloads, context);
    if (size) emit({ type: "sized", ...size });
    const fetchOne = async (download) => {
      if (signal.aborted) throw new Interrupted();
      const { file } = download;
      const retry = (reason, seconds) => emit({ type: "retrying", file, reason, seconds });
      const progress = { bytes: 0, resumed: false, retry };
      const share = () => progress.total ? progress.bytes / progress.total : void 0;
      const result = await fetchFile(download, context, progress).finally(
        announce({ label: file, progress: share }, emit)
      );
      emit({ type: "fetched", result });
      return result;
    };
    const limit = pLimit(options.threads ?? settings.concurrency);
    const fetched = await fetchDatabases(stored, { destination, refresh, dryRun }, workspace, call);
    const results = [...fetched, ...await settleAll(downloads.map((download) => limit(fetchOne, download)))];
    const status = results.some((result) => result.status === "error") ? "error" : "success";
    return { status, raw: destination.root, seconds: (Date.now() - started) / 1e3, results };
  } finally {
    await http.close();
    await lock?.release();
  }
}
async function fetchDatabases(tables, how, workspace, { signal, emit, warn }) {
  const { target, warehouse, duck } = workspace;
  const kept = /* @__PURE__ */ new Map();
  for (const { id } of tables.filter(({ options }) => options.files.keep)) {
    const head = await (await warehouse.mainCatalog()).head({ layer: KEPT_LAYER, name: id });
    if (head) kept.set(id, { paths: deliveriesOf(head).map(({ path }) => path), rows: warehouse.fileSet(head) });
  }
  const results = [];
  for (const [name, own] of groupBy(tables, ({ options }) => options.database?.name ?? "")) {
    const { fetchDatabase } = await import("./fetch-ABTQ34YC.mjs");
    const request = {
      ...how,
      name,
      address: () => addressOf(target, name),
      tables: own,
      kept,
      raw: rawFolderOf(workspace),
      duck,
      signal,
      warn
    };
    const end = announce({ label: `database ${name}`, progress: () => void 0 }, emit);
    for (const result of await fetchDatabase(request).finally(end)) {
      emit({ type: "fetched", result });
      results.push(result);
    }
  }
  return results;
}
function selectSources(graph, { select, exclude }) {
  const sources = sourcesAmong(graph.nodes);
  const namesOf2 = ({ table }) => [table.id, table.source, table.name];
  const named = (word) => sources.filter((source) => namesOf2(source).some((name) => import_picomatch.default.isMatch(name, word)));
  const match = (parts) => {
    const words = parts.flatMap((part) => part.split(/\s+/)).filter(Boolean);
    const nodes = words.flatMap((word) => {
      const lists = word.split(",").map((name) => name === "" ? [] : named(name));
      if (lists.every((list) => list.length > 0)) return lists.flat();
      try {
        return [...matchSelector(graph, [word], /* @__PURE__ */ new Map())];
      } catch (error) {
        if (!(error instanceof UsageError) || /[^\w.]/.test(word)) throw error;
        throw new UsageError({
          message: `no source or model named "${word}"`,
          hint: didYouMean(word, sources.flatMap(namesOf2))
        });
      }
    });
    return new Set(
      sourcesAmong(graph.withAncestors(nodes.filter((node) => node.type !== "test" && node.type !== "unit_test")))
    );
  };
  const [picked, dropped] = [select && match(select), exclude && match(exclude)];
  return sources.filter((source) => (picked?.has(source) ?? true) && !dropped?.has(source));
}
function destinationOf({ target: { raw }, s3 }) {
  if (!s3 || !raw.includes("://")) return localDestination(raw);
  return bucketDestination(raw, s3, join4(tmpdir(), `taxi-fetch-${digestOf([userInfo().username, raw])}`));
}
async function lockFolder({ root, workFolder }) {
  try {
    return await lockWarehouse(workFolder, "fetch");
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw new UsageError({
      message: `another \`taxi fetch\` is downloading into ${root}`,
      hint: "Wait for it to finish, or stop it."
    });
  }
}
export {
  fetch2 as fetch
};
