import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  asCsv,
  asJson
} from "./chunk-4LN2WHAN.mjs";
import {
  formatProblem
} from "./chunk-GY5I6NMF.mjs";
import {
  formatTable
} from "./chunk-FERPMPD5.mjs";
import {
  paint,
  printable
} from "./chunk-RTBULPRQ.mjs";
import {
  FormulaGuard
} from "./chunk-O3DWPMDC.mjs";
import {
  formatCount,
  plural
} from "./chunk-VZVBQCOQ.mjs";
import {
  projectAt
} from "./chunk-P4BKJKCE.mjs";
import {
  Interrupted
} from "./chunk-QL664W76.mjs";
import {
  TaxiError,
  problemsOf,
  stackOf
} from "./chunk-PHN4RM34.mjs";

// node_modules/kleur/index.mjs
var FORCE_COLOR;
var NODE_DISABLE_COLORS;
var NO_COLOR;
var TERM;
var isTTY = true;
if (typeof process !== "undefined") {
  ({ FORCE_COLOR, NODE_DISABLE_COLORS, NO_COLOR, TERM } = process.env || {});
  isTTY = process.stdout && process.stdout.isTTY;
}
var $ = {
  enabled: !NODE_DISABLE_COLORS && NO_COLOR == null && TERM !== "dumb" && (FORCE_COLOR != null && FORCE_COLOR !== "0" || isTTY),
  // modifiers
  reset: init(0, 0),
  bold: init(1, 22),
  dim: init(2, 22),
  italic: init(3, 23),
  underline: init(4, 24),
  inverse: init(7, 27),
  hidden: init(8, 28),
  strikethrough: init(9, 29),
  // colors
  black: init(30, 39),
  red: init(31, 39),
  green: init(32, 39),
  yellow: init(33, 39),
  blue: init(34, 39),
  magenta: init(35, 39),
  cyan: init(36, 39),
  white: init(37, 39),
  gray: init(90, 39),
  grey: init(90, 39),
  // background colors
  bgBlack: init(40, 49),
  bgRed: init(41, 49),
  bgGreen: init(42, 49),
  bgYellow: init(43, 49),
  bgBlue: init(44, 49),
  bgMagenta: init(45, 49),
  bgCyan: init(46, 49),
  bgWhite: init(47, 49)
};
function run(arr, str) {
  let i = 0, tmp, beg = "", end = "";
  for (; i < arr.length; i++) {
    tmp = arr[i];
    beg += tmp.open;
    end += tmp.close;
    if (!!~str.indexOf(tmp.close)) {
      str = str.replace(tmp.rgx, tmp.close + tmp.open);
    }
  }
  return beg + str + end;
}
function chain(has, keys) {
  let ctx = { has, keys };
  ctx.reset = $.reset.bind(ctx);
  ctx.bold = $.bold.bind(ctx);
  ctx.dim = $.dim.bind(ctx);
  ctx.italic = $.italic.bind(ctx);
  ctx.underline = $.underline.bind(ctx);
  ctx.inverse = $.inverse.bind(ctx);
  ctx.hidden = $.hidden.bind(ctx);
  ctx.strikethrough = $.strikethrough.bind(ctx);
  ctx.black = $.black.bind(ctx);
  ctx.red = $.red.bind(ctx);
  ctx.green = $.green.bind(ctx);
  ctx.yellow = $.yellow.bind(ctx);
  ctx.blue = $.blue.bind(ctx);
  ctx.magenta = $.magenta.bind(ctx);
  ctx.cyan = $.cyan.bind(ctx);
  ctx.white = $.white.bind(ctx);
  ctx.gray = $.gray.bind(ctx);
  ctx.grey = $.grey.bind(ctx);
  ctx.bgBlack = $.bgBlack.bind(ctx);
  ctx.bgRed = $.bgRed.bind(ctx);
  ctx.bgGreen = $.bgGreen.bind(ctx);
  ctx.bgYellow = $.bgYellow.bind(ctx);
  ctx.bgBlue = $.bgBlue.bind(ctx);
  ctx.bgMagenta = $.bgMagenta.bind(ctx);
  ctx.bgCyan = $.bgCyan.bind(ctx);
  ctx.bgWhite = $.bgWhite.bind(ctx);
  return ctx;
}
function init(open, close) {
  let blk = {
    open: `\x1B[${open}m`,
    close: `\x1B[${close}m`,
    rgx: new RegExp(`\\x1b\\[${close}m`, "g")
  };
  return function(txt) {
    if (this !== void 0 && this.has !== void 0) {
      !!~this.has.indexOf(open) || (this.has.push(open), this.keys.push(blk));
      return txt === void 0 ? this : $.enabled ? run(this.keys, txt + "") : txt + "";
    }
    return txt === void 0 ? chain([open], [blk]) : $.enabled ? run([blk], txt + "") : txt + "";
  };
}
var kleur_default = $;

// runner/cli/terminal.ts
var INTERRUPTED = 130;
var Terminal = class {
  where;
  project;
  json;
  debug;
  /** For people: stdout, or with `--json` stderr. */
  screen;
  errors = screenOf(process.stderr);
  opened;
  stop = new AbortController();
  signal = this.stop.signal;
  /** What a method needs so that Ctrl-C stops it, and its notes and warnings are shown. */
  call = this.callWith((event) => event.type === "warning" && this.warn(event.problem));
  constructor({ json = false, debug = false, ...where }) {
    this.where = where;
    this.project = projectAt(where);
    this.json = json;
    this.debug = debug;
    this.screen = json ? this.errors : screenOf(process.stdout);
    for (const name of ["SIGINT", "SIGTERM"]) {
      process.on(name, () => this.signal.aborted ? process.kill(process.pid, "SIGKILL") : this.stop.abort());
    }
  }
  /** The project's folder once it is known, for showing the line that an error is about. */
  get root() {
    return this.opened?.root;
  }
  /** Like `call`, for a command that shows its own events, warnings among them. */
  callWith(show) {
    const onEvent = (event) => {
      if (event.type === "opened") this.noteTarget(event);
      if (event.type === "synthetic" && this.opened?.insteadOf === void 0) this.note("This data is synthetic.");
      show(event);
    };
    return { signal: this.signal, onEvent };
  }
  print(lines, screen = this.screen) {
    if (lines.length > 0) screen.write(`${lines.join("\n")}
`);
  }
  /** A command's result: `value` with `--json`, or else the lines. */
  answer(value, lines) {
    if (this.json) process.stdout.write(`${JSON.stringify(value, null, 2)}
`);
    else this.print(lines(this.screen));
  }
  /** A remark that is not part of the result. */
  note(text) {
    this.print([paint(this.errors, "dim", text)], this.errors);
  }
  warn(problem) {
    this.print(formatProblem(this.errors, "warning", problem, this.root), this.errors);
  }
  /** Shows what ended a command, and gives its exit code. `answer` is for a command that has its own JSON even so. */
  fail(error, answer) {
    const problems = error instanceof Interrupted ? [] : problemsOf(error);
    this.print(
      problems.flatMap((problem) => formatProblem(this.errors, "error", problem, this.root)),
      this.errors
    );
    if (this.debug && answer === void 0) this.note(stackOf(error));
    this.answer(answer ?? { status: "error", errors: problems }, () => []);
    return error instanceof TaxiError ? error.exitCode : error instanceof Interrupted ? INTERRUPTED : 1;
  }
  noteTarget(opened) {
    this.opened = opened;
    if (opened.insteadOf === void 0) return;
    const kind = opened.synthetic ? ", which is synthetic" : "";
    this.note(
      `Target "${opened.insteadOf}" has no raw files yet, so this uses "${opened.target}"${kind}. \`taxi fetch\` gets real data.`
    );
  }
};
function screenOf(stream) {
  const { NO_COLOR: NO_COLOR2, FORCE_COLOR: FORCE_COLOR2, TERM: TERM2 } = process.env;
  const isTerminal = stream.isTTY === true && TERM2 !== "dumb";
  kleur_default.enabled = true;
  return {
    isTerminal,
    tints: !NO_COLOR2 && (FORCE_COLOR2 ? FORCE_COLOR2 !== "0" : isTerminal) ? kleur_default : void 0,
    get width() {
      return isTerminal && stream.columns || Infinity;
    },
    write: (text) => void stream.write(text)
  };
}

// runner/cli/query-output.ts
var ROWS_IN_A_TERMINAL = 100;
var PLAN_COLUMNS = "explain_key,explain_value";
async function printPages(pages, { format, formulaGuard }, terminal, screen = terminal.screen) {
  const formulas = new FormulaGuard(formulaGuard);
  const texts = format === "table" ? asTable(pages, screen) : format === "csv" ? asCsv(pages, formulas) : asJson(pages);
  for await (const text of texts) {
    if (await new Promise((resolve) => process.stdout.write(text, resolve))) break;
  }
  const warning = formulas.warning("the CSV");
  if (warning) terminal.warn(warning);
}
async function* asTable(pages, screen) {
  const most = screen.isTerminal ? ROWS_IN_A_TERMINAL : Infinity;
  const rows = [];
  let head = { columns: [], types: [] };
  for await (const page of pages) {
    head = page;
    for (const row of page.rows) rows.push(Object.fromEntries(page.columns.map((name, i) => [name, row[i]])));
    if (rows.length > most) break;
  }
  if (head.isVoid && screen.isTerminal) return;
  if (screen.isTerminal && String(head.columns) === PLAN_COLUMNS) {
    for (const { explain_value: plan } of rows)
      yield `${String(plan).trimEnd().split("\n").map(printable).join("\n")}
`;
    return;
  }
  const count = rows.length > most ? `the first ${formatCount(most)} rows; --format csv gives all` : plural(rows.length, "row");
  const lines = formatTable(screen, rows.slice(0, most), { ...head, width: screen.width });
  yield `${[...lines, paint(screen, "dim", `(${count})`)].join("\n")}
`;
}

export {
  INTERRUPTED,
  Terminal,
  printPages
};
