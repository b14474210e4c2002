import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  QUERY_RULES,
  readOptionsOf
} from "./chunk-C7ZKFVKV.mjs";
import {
  Names,
  keepRowOrder
} from "./chunk-UVTGIBLJ.mjs";
import {
  listObjects
} from "./chunk-QGTSWLR5.mjs";
import "./chunk-EBPIVPQA.mjs";
import "./chunk-COI5VQMN.mjs";
import "./chunk-IRWLYDQ6.mjs";
import "./chunk-SWVFHLRW.mjs";
import "./chunk-WT5KV5K3.mjs";
import "./chunk-Y3MTLI5K.mjs";
import "./chunk-L6V3GXBO.mjs";
import "./chunk-YIYMZF5E.mjs";
import "./chunk-DIVH5ITA.mjs";
import {
  Analysis
} from "./chunk-4KVCZ26H.mjs";
import "./chunk-HBTSM35X.mjs";
import "./chunk-MRYLGBHP.mjs";
import "./chunk-PI2VYDBW.mjs";
import "./chunk-W7S64X7A.mjs";
import "./chunk-DWKK7PWR.mjs";
import "./chunk-FKM2UDU5.mjs";
import "./chunk-X5ALZIPV.mjs";
import "./chunk-IP5TP73I.mjs";
import "./chunk-6V27JY4F.mjs";
import "./chunk-4AAVG2O4.mjs";
import {
  Call,
  openWorkspace,
  perform
} from "./chunk-CGVSC4S6.mjs";
import "./chunk-4VPEWU2L.mjs";
import "./chunk-JNRTS62I.mjs";
import "./chunk-R2SFPZKD.mjs";
import "./chunk-QLN75OIO.mjs";
import "./chunk-QMYHHFRD.mjs";
import "./chunk-3IRQPHQX.mjs";
import "./chunk-W76ARMFR.mjs";
import "./chunk-J3MO6LXI.mjs";
import "./chunk-DTMFXQ3R.mjs";
import "./chunk-IDBTKAFH.mjs";
import "./chunk-PO6WQRSK.mjs";
import "./chunk-ATMFVFR5.mjs";
import "./chunk-IAV7E6RE.mjs";
import "./chunk-WAA5KXYV.mjs";
import "./chunk-ONKEMIJZ.mjs";
import "./chunk-7Q2ZSJB2.mjs";
import "./chunk-4E7IHXUK.mjs";
import "./chunk-UMVPXI54.mjs";
import "./chunk-4TNS3PJK.mjs";
import "./chunk-Y2HIMH7J.mjs";
import "./chunk-KZEC2BFT.mjs";
import "./chunk-JQ56IKAL.mjs";
import "./chunk-UQZOTC7H.mjs";
import "./chunk-W5WPO3MT.mjs";
import "./chunk-FTRYZE4Q.mjs";
import "./chunk-CV2IGT7G.mjs";
import "./chunk-FEOWHFFV.mjs";
import {
  INTERRUPTED,
  printPages
} from "./chunk-6XQAQ4V5.mjs";
import "./chunk-4LN2WHAN.mjs";
import "./chunk-GY5I6NMF.mjs";
import "./chunk-FERPMPD5.mjs";
import "./chunk-RTBULPRQ.mjs";
import "./chunk-O3DWPMDC.mjs";
import {
  isRelation
} from "./chunk-Q2WLIKIW.mjs";
import "./chunk-CYWCFH3W.mjs";
import "./chunk-SZUQYYFM.mjs";
import {
  compareText
} from "./chunk-VZVBQCOQ.mjs";
import "./chunk-P4BKJKCE.mjs";
import "./chunk-2Y7W7Q27.mjs";
import "./chunk-OLLXANJS.mjs";
import "./chunk-UR5QM4LK.mjs";
import "./chunk-5ECQDA54.mjs";
import {
  codeIn,
  isCode,
  tokenize
} from "./chunk-J6RBVPS4.mjs";
import "./chunk-M3HOB45F.mjs";
import "./chunk-EINADQEU.mjs";
import {
  quoteName,
  quoteRelation
} from "./chunk-LAM5JUCN.mjs";
import "./chunk-O7KN4O75.mjs";
import "./chunk-CJJ25YS4.mjs";
import "./chunk-KOC4MAUS.mjs";
import {
  Interrupted,
  withSession
} from "./chunk-QL664W76.mjs";
import "./chunk-LCFJDPTO.mjs";
import "./chunk-AUGLNQ2S.mjs";
import {
  codeOf,
  unlessFaulty
} from "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";

// runner/cli/prompt/prompt.ts
import { createInterface } from "node:readline/promises";

// runner/read/lent-names.ts
var LentNames = class {
  constructor(session) {
    this.session = session;
  }
  session;
  /** Digests of the CREATE statements of all that were ever bound, since a rollback brings back earlier ones. */
  definitions = /* @__PURE__ */ new Set();
  /** Being bound. If that is cut short, some of these are there, with definitions that were never noted. */
  binding = /* @__PURE__ */ new Set();
  /** The earlier names go. Left as they were, they could stand in for a table that can no longer be read. */
  async replace(bindings) {
    const taken = /* @__PURE__ */ new Set();
    for (const entry of await this.list()) {
      if (!this.definitions.has(entry.detail)) taken.add(keyOf(entry));
      else await this.session.run(`drop ${entry.kind} ${this.session.catalog}.${quoteRelation(entry)}`);
    }
    const free = bindings.filter(({ relation }) => !taken.has(keyOf(relation)));
    this.binding = new Set(free.map(({ relation }) => keyOf(relation)));
    await this.session.bind(free);
    await this.list();
  }
  /** What the session's database holds. Notes the definitions of the names that have just been bound. */
  async list() {
    const entries = await listObjects(this.session, this.session.catalog, ["table", "view"], "md5(sql)");
    for (const entry of entries) if (this.binding.has(keyOf(entry))) this.definitions.add(entry.detail);
    this.binding.clear();
    return entries;
  }
};
function keyOf(relation) {
  return quoteRelation(relation).toLowerCase();
}

// runner/api/query-session.ts
function withQuerySession(where, options, work) {
  return perform(where, options, QUERY_RULES, (call) => {
    const readOptions = readOptionsOf(call, options);
    return call.withPublished(
      (opened) => withSession(opened.duck, [], async (session) => {
        await keepRowOrder(session);
        return work(new QuerySession(call, opened, session, readOptions));
      })
    );
  });
}
var QuerySession = class {
  constructor(call, opened, session, readOptions) {
    this.call = call;
    this.opened = opened;
    this.session = session;
    this.readOptions = readOptions;
    this.lent = new LentNames(session);
  }
  call;
  opened;
  session;
  readOptions;
  lent;
  /** The views, macros and prepared statements that earlier statements made. */
  definitions = "";
  /** Whether a statement may have made another database the current one. */
  hasMoved = false;
  /** `signal` cancels this statement alone. */
  async run(text, signal, read) {
    const statement = new Call(this.call.where, signal, this.call.emit);
    try {
      await statement.interrupting(this.opened, () => this.latest((target) => read(this.pages(target, text))));
      statement.checkSignal();
    } finally {
      this.opened.resume();
      this.session.resume();
    }
  }
  /** What there is to name. A project with errors still has its tables, and a table that is damaged has its name. */
  tables() {
    return this.latest(async (target) => {
      const catalog = await target.warehouse.catalog();
      const stored = await Promise.all(
        (await catalog.tables()).map(async (table) => {
          const columns = (await catalog.table(table).current().catch(unlessFaulty))?.columns;
          return { schema: table.layer, name: table.name, columns };
        })
      );
      const isStored = ({ schema, name }) => stored.find((each) => each.schema === schema && each.name === name);
      const known = (node) => isStored(node.relation)?.columns;
      const workspace = await openWorkspace(target, this.readOptions.vars).catch(unlessFaulty);
      const analysis = workspace && new Analysis(workspace);
      const others = workspace?.graph.nodes.filter(isRelation).filter((node) => !isStored(node.relation)) ?? [];
      const computed = await Promise.all(
        others.map(async (node) => ({
          ...node.relation,
          columns: analysis && await analysis.columnsOf(node, known).catch(unlessFaulty)
        }))
      );
      return [...stored, ...computed].map((table) => ({
        ...table,
        columns: table.columns?.map(({ name }) => name) ?? []
      }));
    });
  }
  async *pages(target, text) {
    const names = new Names(target, this.readOptions);
    try {
      const code = codeIn(text).flatMap(({ kind, word }) => kind === "text" ? [] : word).join(" ");
      if (/^(rollback|abort|commit|end)\b/.test(code)) return yield* this.session.stream(text);
      const sql = await names.resolve(text, this.definitions);
      await this.lent.replace(names.bindings);
      yield* this.session.stream(sql);
      if (/\bcreate\b[^(]*?\b(view|macro|function)\b|^prepare\b/.test(code)) this.definitions += `
${text}
`;
      this.hasMoved ||= /^(use|set\b.*\b(schema|search_path))\b/.test(code);
    } catch (error) {
      throw names.explain(error, this.hasMoved ? this.session.catalog : void 0);
    }
  }
  async latest(work) {
    const warehouse = this.opened.warehouse.reopened();
    try {
      return await work({ ...this.opened, warehouse });
    } finally {
      warehouse.close();
    }
  }
};

// runner/cli/prompt/completion.ts
var LAST_WORD = /(?:("[^"]+"|[\p{L}\w]+)\.)?("[^"]*|[\p{L}\w]*)$/u;
function complete(before, statement, tables) {
  const inQuotes = before.split('"').length % 2 === 0;
  const [whole = "", qualifier, word = ""] = (inQuotes ? LAST_WORD : /(?:("[^"]+"|[\p{L}\w]+)\.)?([\p{L}\w]*)$/u).exec(before) ?? [];
  const plain = (name) => name.replaceAll('"', "").toLowerCase();
  const words = new Set(statement.match(/"[^"]*"|[\p{L}\w]+/gu)?.map(plain));
  const named = tables.filter(({ name }) => words.has(plain(name)));
  const columnsOf = (some) => some.flatMap(({ columns }) => columns);
  let names;
  if (qualifier === void 0) {
    const bare = tables.filter(({ schema }) => !schema.startsWith("source_")).map(({ name }) => name);
    const wantsTable = /\b(from|join|describe|summarize)\s+$/i.test(before.slice(0, before.length - whole.length));
    const columns = wantsTable ? [] : columnsOf(named.length > 0 ? named : tables);
    names = [...bare, ...tables.map(({ schema }) => schema), ...columns];
  } else {
    const inLayer = tables.filter(({ schema }) => plain(schema) === plain(qualifier)).map(({ name }) => name);
    const own = tables.filter(({ name }) => plain(name) === plain(qualifier));
    names = inLayer.length > 0 ? inLayer : columnsOf(own.length > 0 ? own : named.length > 0 ? named : tables);
  }
  const found = names.filter((name) => plain(name).startsWith(plain(word)) && !new RegExp("\\p{Cc}", "u").test(name)).map((name) => inQuotes || !/^[\p{L}_][\p{L}\w]*$/u.test(name) ? quoteName(name) : name);
  return [[...new Set(found)].sort(compareText), word];
}

// runner/cli/prompt/history.ts
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";

// runner/cli/prompt/statements.ts
function splitStatements(text) {
  const pieces = [""];
  for (const token of tokenize(text)) {
    if (token.text === ";") pieces.push("");
    else if (pieces.at(-1) || isCode(token) || token.unclosed) pieces.push(pieces.pop() + token.text);
  }
  return { statements: pieces.slice(0, -1).filter(Boolean), rest: pieces.at(-1) ?? "" };
}
function onOneLine(statement) {
  const parts = tokenize(statement).map((token) => isCode(token) ? token.text : " ");
  const line = parts.join("").trim();
  return line.includes("\n") ? void 0 : line;
}

// runner/cli/prompt/history.ts
var HISTORY_SIZE = 1e3;
var History = class {
  /** Newest first, as readline wants them. */
  lines;
  path = join(process.env.XDG_STATE_HOME || join(homedir(), ".local", "state"), "taxi", "history");
  constructor() {
    const all = unlessRefused(() => readFileSync(this.path, "utf8").split("\n").filter(Boolean)) ?? [];
    const kept = all.slice(-HISTORY_SIZE);
    if (all.length > 2 * HISTORY_SIZE) unlessRefused(() => writeFileSync(this.path, `${kept.join("\n")}
`));
    this.lines = kept.reverse();
  }
  add(statement) {
    const line = onOneLine(statement)?.concat(";");
    if (line === void 0 || line === this.lines[0]) return;
    this.lines.unshift(line);
    unlessRefused(() => {
      mkdirSync(dirname(this.path), { recursive: true });
      appendFileSync(this.path, `${line}
`, { mode: 384 });
    });
  }
};
function unlessRefused(attempt) {
  try {
    return attempt();
  } catch (error) {
    if (codeOf(error) === void 0) throw error;
    return void 0;
  }
}

// runner/cli/prompt/prompt.ts
var HELP = "End a statement with ; and try `show tables;`. Tab completes, Ctrl-C cancels and Ctrl-D leaves.";
async function prompt(terminal, style, options) {
  await withQuerySession(
    terminal.where,
    { ...options, ...terminal.call },
    (session) => new Prompt(terminal, style, session).run()
  );
  return terminal.signal.aborted ? INTERRUPTED : 0;
}
var Prompt = class {
  constructor(terminal, style, session) {
    this.terminal = terminal;
    this.style = style;
    this.session = session;
    this.reader = createInterface({
      input: process.stdin,
      // The rows may be going to a file.
      output: process.stdout.isTTY ? process.stdout : process.stderr,
      history: this.recalled,
      historySize: HISTORY_SIZE,
      signal: terminal.signal,
      completer: async (before) => {
        const tables = await (this.tables ??= session.tables().catch(() => []));
        return complete(this.typed + before, this.typed + this.reader.line, tables);
      }
    });
    this.reader.on("line", (line) => {
      this.waiting.push(line);
      this.wake();
    });
    this.reader.on("close", () => {
      this.closed = true;
      this.wake();
    });
    this.reader.on("SIGINT", () => this.cancel());
  }
  terminal;
  style;
  session;
  history = new History();
  /** What the arrow keys go through. Readline adds each line to it, and is given whole statements in their place. */
  recalled = [];
  reader;
  /** The start of a statement that has no semicolon yet. */
  typed = "";
  /** Lines that were pasted or typed ahead. */
  waiting = [];
  running;
  tables;
  closed = false;
  wake = () => void 0;
  async run() {
    this.terminal.note(HELP);
    for (let line = await this.nextLine(); line !== void 0; line = await this.nextLine()) {
      if (this.typed === "" && /^\s*(\.?(exit|quit)|\\q)\s*;?\s*$/i.test(line)) break;
      if (this.typed === "" && /^\s*((help|\?)\s*;?\s*$|[.\\][a-z?])/i.test(line)) this.terminal.note(HELP);
      else await this.take(line);
    }
    if (this.closed) process.stderr.write("\n");
    if (this.typed !== "") this.terminal.note("The last statement had no ; and was not run.");
    this.reader.close();
  }
  async nextLine() {
    if (this.waiting.length === 0 && !this.closed) {
      this.show();
      await new Promise((resolve) => this.wake = resolve);
    }
    return this.terminal.signal.aborted ? void 0 : this.waiting.shift();
  }
  async take(line) {
    const { statements, rest } = splitStatements(`${this.typed}${line}
`);
    this.typed = rest;
    const { signal } = this.running = new AbortController();
    for (const statement of statements) {
      if (signal.aborted || this.terminal.signal.aborted) break;
      this.history.add(statement);
      await this.session.run(statement, signal, (pages) => printPages(pages, this.style, this.terminal)).catch(
        (error) => signal.aborted || error instanceof Interrupted ? this.terminal.note("Cancelled.") : this.terminal.fail(error)
      );
      this.tables = void 0;
    }
    this.running = void 0;
  }
  /** Drops the statement that is running or being typed, and those that wait behind it. */
  cancel() {
    this.typed = "";
    this.waiting.length = 0;
    if (this.running) return this.running.abort();
    this.reader.write(null, { ctrl: true, name: "e" });
    process.stderr.write("^C\n");
    this.reader.write(null, { ctrl: true, name: "u" });
    this.show();
  }
  show() {
    this.recalled.splice(0, Infinity, ...this.history.lines);
    this.reader.setPrompt(this.typed === "" ? "taxi> " : "  ... ");
    this.reader.prompt(true);
  }
};
export {
  prompt
};
