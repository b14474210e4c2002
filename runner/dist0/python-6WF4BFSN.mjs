import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  WHOLE
} from "./chunk-374T6RVY.mjs";
import {
  searchPath
} from "./chunk-BPT2X34J.mjs";
import {
  checkContract,
  fitLayout
} from "./chunk-3XXLERZH.mjs";
import {
  locateError
} from "./chunk-DWKK7PWR.mjs";
import "./chunk-3JNSI3U7.mjs";
import "./chunk-LHD7SQPI.mjs";
import "./chunk-IP5TP73I.mjs";
import "./chunk-4AAVG2O4.mjs";
import "./chunk-HVI5JWUO.mjs";
import {
  PACKAGE_ROOT
} from "./chunk-X6EMY2LE.mjs";
import {
  asTexts
} from "./chunk-JNRTS62I.mjs";
import {
  DUCKDB_1_SETTINGS,
  LATE_SETTINGS
} from "./chunk-R2SFPZKD.mjs";
import "./chunk-W76ARMFR.mjs";
import "./chunk-IDBTKAFH.mjs";
import {
  countRows
} from "./chunk-ATMFVFR5.mjs";
import "./chunk-7Q2ZSJB2.mjs";
import "./chunk-CV2IGT7G.mjs";
import "./chunk-FEOWHFFV.mjs";
import {
  isBuilt,
  isView,
  labelOf
} from "./chunk-Q2WLIKIW.mjs";
import "./chunk-SZUQYYFM.mjs";
import {
  listSome
} from "./chunk-VZVBQCOQ.mjs";
import "./chunk-IK3PEZLD.mjs";
import "./chunk-2Y7W7Q27.mjs";
import {
  scanFiles
} from "./chunk-OLLXANJS.mjs";
import "./chunk-UR5QM4LK.mjs";
import "./chunk-J6RBVPS4.mjs";
import {
  toStored
} from "./chunk-M3HOB45F.mjs";
import "./chunk-EINADQEU.mjs";
import {
  quoteName,
  quoteRelation,
  quoteText
} from "./chunk-LAM5JUCN.mjs";
import "./chunk-O7KN4O75.mjs";
import "./chunk-CJJ25YS4.mjs";
import {
  byRoot,
  withSession
} from "./chunk-QL664W76.mjs";
import "./chunk-LCFJDPTO.mjs";
import "./chunk-AUGLNQ2S.mjs";
import {
  Failure,
  codeOf,
  describePlace,
  messageOf
} from "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";

// runner/execute/tables/python.ts
import { randomUUID } from "node:crypto";
import { mkdirSync, rmSync } from "node:fs";
import { isAbsolute, join as join2, relative, sep } from "node:path";

// runner/python/process.ts
import { spawn } from "node:child_process";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
var SCRIPT = join(PACKAGE_ROOT, "runner/python/run_model.py");
var MARK = "taxi-reply ";
var LAST_LINES = 10;
var POLL_MS = 50;
var Raised = class extends Error {
  constructor(raised) {
    super(raised.message);
    this.raised = raised;
  }
  raised;
};
var PythonProcess = class {
  constructor(host) {
    this.host = host;
    const { root, python } = host;
    const env = { PYTHONHASHSEED: "0", ...process.env, PYTHONDONTWRITEBYTECODE: "1", PYTHONUTF8: "1" };
    const command = /[/\\]/.test(python) ? resolve(root, python) : python;
    this.child = spawn(command, ["-u", SCRIPT], { cwd: root, env, detached: process.platform !== "win32" });
    this.child.stdin.on("error", () => void 0);
    this.replies = createInterface(this.child.stdout)[Symbol.asyncIterator]();
    const log = createInterface(this.child.stderr).on("line", (line) => this.note(line));
    this.printed = new Promise((done) => log.on("close", done));
    this.ended = new Promise((done) => {
      this.child.on("error", (error) => {
        this.fault ??= cannotStart(python, error);
        done("");
      });
      this.child.on("exit", (code, signal) => {
        this.kill();
        done(signal ? `by ${signal}` : `with exit code ${code}`);
      });
    });
    this.polling = setInterval(() => this.stopIfAsked(), POLL_MS);
  }
  host;
  child;
  replies;
  ended;
  printed;
  lastLines = [];
  polling;
  fault;
  async ask(request) {
    this.child.stdin.write(`${JSON.stringify(request)}
`);
    for (let line = await this.replies.next(); !line.done; line = await this.replies.next()) {
      const at = line.value.indexOf(MARK);
      if (at !== 0) this.note(at < 0 ? line.value : line.value.slice(0, at));
      if (at < 0) continue;
      const reply = JSON.parse(line.value.slice(at + MARK.length));
      if (reply.error) throw new Raised(reply.error);
      return reply;
    }
    const how = await this.ended;
    await this.close();
    const hint = how === "by SIGKILL" ? "It may have run out of memory." : this.lastLines.join("\n") || void 0;
    throw this.fault ?? new Failure({ message: `${this.host.python} ended ${how} before the model was done`, hint });
  }
  /** Returns once all that it printed has been told. */
  async close() {
    clearInterval(this.polling);
    this.kill();
    await this.ended;
    const timer = setTimeout(() => this.child.stderr.destroy().emit("end"), 1e3);
    await this.printed.finally(() => clearTimeout(timer));
  }
  note(line) {
    this.host.printed(line);
    if (this.lastLines.push(line) > LAST_LINES) this.lastLines.shift();
  }
  stopIfAsked() {
    try {
      this.host.checkInterrupt();
    } catch (error) {
      this.fault ??= error;
      this.kill();
    }
  }
  kill() {
    const { pid } = this.child;
    try {
      if (pid !== void 0) process.kill(process.platform === "win32" ? pid : -pid, "SIGKILL");
    } catch {
    }
  }
};
function cannotStart(python, error) {
  return new Failure({
    message: `this model needs Python, and "${python}" ${codeOf(error) === "ENOENT" ? "was not found" : `did not start: ${messageOf(error)}`}`,
    hint: "Install Python 3.9 or later with `pip install duckdb`, or name an interpreter as the target's `python` in profiles.yml."
  });
}

// runner/execute/tables/python.ts
var RESULT_FILE = "result.parquet";
var PACKAGES = {
  sklearn: "scikit-learn",
  skimage: "scikit-image",
  yaml: "pyyaml",
  dateutil: "python-dateutil",
  PIL: "pillow",
  cv2: "opencv-python",
  bs4: "beautifulsoup4"
};
async function withPythonRecipe(node, context, write) {
  const { duck, warehouse } = context.workspace;
  const folder = join2(warehouse.scratch(), randomUUID());
  const sql = { text: "", file: node.place.file, lines: [] };
  mkdirSync(folder);
  try {
    const { columns, used } = await runModel(node, folder, context).catch((error) => {
      throw error instanceof Raised ? explain(error.raised, node, context) : locateError(error, sql);
    });
    if (node.contract) await checkContract(node, columns, duck);
    const layout = fitLayout(node, columns);
    const text = scanFiles(oneFile(folder, RESULT_FILE, columns));
    const engine = layout.partitionBy.length + layout.sortBy.length > 0 ? duck.serial : duck;
    const division = { ...WHOLE, pieces: [{ query: { sql: text, bindings: [] } }] };
    const rowsRead = countRows(
      context.state.tablesRead(node).flatMap((table) => context.state.current(table)?.files ?? [])
    );
    return await write({
      engine,
      sql: { ...sql, text },
      columns,
      layout,
      division,
      rowsRead,
      volatile: await review(used, node, context)
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
async function runModel(node, folder, context) {
  const { root, target, duck, graph } = context.workspace;
  const inputs = { model: [], source: [] };
  for (const parent of graph.parents(node)) {
    const query = scanFiles(await filesOf(parent, folder, context));
    inputs[parent.id.startsWith("source.") ? "source" : "model"].push([parent.name, query]);
  }
  const python = new PythonProcess({
    root,
    python: target.python,
    printed: (line) => context.listener.debug(`${labelOf(node)}: ${line}`),
    checkInterrupt: () => duck.checkInterrupt()
  });
  try {
    const chosen = asTexts(target.settings);
    const ours = { autoinstall_known_extensions: "false", temp_directory: join2(folder, "spill") };
    const returned = await python.ask({
      file: join2(root, node.place.file),
      code: node.template,
      folders: searchPath(root, node.place.file, target.module_paths),
      relation: node.relation,
      config: node.config,
      meta: node.meta,
      inputs: { model: Object.fromEntries(inputs.model), source: Object.fromEntries(inputs.source) },
      // The type of a column of objects would otherwise follow from a sample of them.
      settings: { ...ours, pandas_analyze_sample: "2000000000", ...DUCKDB_1_SETTINGS, ...LATE_SETTINGS, ...chosen },
      chosen: Object.keys(chosen)
    });
    const nulls = returned.columns.map(([name, type]) => `cast(null as ${type}) as ${quoteName(name)}`);
    const columns = await withSession(duck, [], (session) => session.describe(`select ${nulls.join(", ")}`));
    const list = columns.map((column) => `${toStored(quoteName(column.name), column)} as ${quoteName(column.name)}`);
    return {
      columns,
      used: await python.ask({ list: list.join(", "), path: quoteText(join2(folder, RESULT_FILE)) })
    };
  } finally {
    await python.close();
  }
}
async function filesOf(input, folder, { state, inputs, workspace }) {
  const stored = isBuilt(input) && !isView(input) ? state.current(input) : void 0;
  const own = stored && workspace.warehouse.fileSet(stored);
  if (own && [...byRoot(own).keys()].every(isAbsolute)) return own;
  const [reader, name] = [{ dependsOn: [input.id] }, randomUUID()];
  const query = `from ${quoteRelation(input.relation)}`;
  return inputs.use(
    reader,
    "duckdb",
    ({ bindings }) => withSession(state.orders.duckFor(reader), bindings, async (session) => {
      const columns = await session.describe(query);
      const spec = { folder: join2(folder, name), columns, partitionBy: [], sortBy: [], ordered: true };
      const files = oneFile(folder, `${name}.parquet`, columns);
      return (await session.write(query, spec)).length > 0 ? files : { ...files, files: [] };
    })
  );
}
function oneFile(root, path, columns) {
  return { columns, partitionBy: [], root, files: [{ path, partition: {} }] };
}
async function review(used, node, context) {
  const { state, analysis, workspace, listener } = context;
  const warn = (message, hint) => listener.warn({ message, place: node.place, hint });
  for (const warning of used.warnings) warn(warning);
  if (node.alwaysRun) return "it has `always_run`";
  const known = /* @__PURE__ */ new Set([join2(workspace.root, node.place.file), ...state.namedFiles.pathsOf(node)]);
  const unknown = (paths) => paths.filter((path) => !known.has(path)).map((path) => inProject(path, context));
  const [modules, files] = [unknown(used.modules), unknown(used.files)];
  if (files.length > 0)
    warn(
      `${labelOf(node)} read ${listSome(files)}, and will not run again when that changes`,
      "Read it as a seed or a source, or add dbt.config(always_run=True)."
    );
  if (modules.length > 0) return `it imports ${listSome(modules)} in a way that only running it shows`;
  const reader = { dependsOn: node.dependsOn, duckSql: { text: "select 1", file: node.place.file, lines: [] } };
  return withSession(workspace.duck, [], (session) => analysis.volatility(session, reader, true), true);
}
function explain({ message, file, line, callers, missing }, node, context) {
  const placeOf = (path, at) => ({ file: inProject(path, context), line: at });
  const wanted = new Set(missing === void 0 ? [] : [PACKAGES[missing] ?? missing, ...node.packages]);
  const quoted = [...wanted].map((name) => /^[\w.=-]+$/.test(name) ? name : `'${name}'`);
  const hints = [
    ...callers.slice(-3).toReversed().map(([path, at]) => `Called from ${describePlace(placeOf(path, at))}.`),
    ...wanted.size > 0 ? [`Install it with \`${context.workspace.target.python} -m pip install ${quoted.join(" ")}\`.`] : []
  ];
  return new Failure({
    message,
    place: file === void 0 ? node.place : placeOf(file, line),
    hint: hints.join("\n") || void 0
  });
}
function inProject(path, { workspace }) {
  return relative(workspace.root, path).replaceAll(sep, "/");
}
export {
  withPythonRecipe
};
