import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  formatProblem,
  frame
} from "./chunk-GY5I6NMF.mjs";
import {
  hasFailed
} from "./chunk-PTFBNLXA.mjs";
import {
  formatTable
} from "./chunk-FERPMPD5.mjs";
import {
  padded,
  paint,
  printable,
  shellWord,
  widthOf
} from "./chunk-RTBULPRQ.mjs";
import {
  formatCount,
  formatSeconds,
  listSome,
  plural
} from "./chunk-VZVBQCOQ.mjs";
import {
  groupBy
} from "./chunk-LCFJDPTO.mjs";
import {
  describePlace,
  describeProblem
} from "./chunk-PHN4RM34.mjs";

// runner/report/run-report.ts
function summariseLayers(results) {
  return [...new Set(results.flatMap((result) => result.layer ?? []))].map((name) => {
    const own = results.filter((result) => result.layer === name);
    const built = own.filter((result) => result.status === "success");
    return {
      name,
      models: own.length,
      built: built.length,
      seconds: Math.round(total(own, (result) => result.seconds) * 1e3) / 1e3,
      rows_read: total(own, (result) => result.rows_read ?? 0),
      rows_written: total(built, (result) => result.rows)
    };
  });
}
function errorsOf(results) {
  return results.filter((result) => hasFailed(result) || wouldFail(result)).flatMap(({ id, errors = [] }) => errors.map((error) => ({ node: id, ...error })));
}
function wouldFail({ status, errors }) {
  return status === "planned" && errors !== void 0;
}
function total(items, measure) {
  return items.reduce((sum, item) => sum + measure(item), 0);
}

// runner/report/result-lines.ts
var MARKS = {
  success: ["\u2713", "green"],
  pass: ["\u2713", "green"],
  reused: ["=", "dim"],
  planned: ["\u2192", "cyan"],
  skipped: ["-", "dim"],
  warn: ["!", "yellow"],
  fail: ["\u2717", "red"],
  error: ["\u2717", "red"]
};
function isTestResult({ resource_type: type }) {
  return type === "test" || type === "unit_test";
}
function isHeldBack({ errors, reason = "" }) {
  return (errors?.[0]?.message ?? reason).startsWith("not published");
}
function formatModel(label, result, tests, context) {
  const { screen } = context;
  const worst = worstOf(tests);
  const status = wouldFail(result) ? "error" : result.status;
  const isWorse = status !== "error" && worst !== "pass" && worst !== "skipped";
  const head = startOfLine(isWorse ? worst : status, label, context);
  const tested = tests.length === 0 ? [] : [paint(screen, worst === "pass" ? "dim" : MARKS[worst][1], countTests(tests))];
  const withTests = (text) => [text, ...tested].join(paint(screen, "dim", " \xB7 "));
  if (status === "error") {
    if (isHeldBack(result) && tests.some(hasFailed)) return head + withTests("not published");
    const [first, ...others] = result.errors ?? [];
    const more = others.length > 0 ? ` (and ${plural(others.length, "more error")})` : "";
    return head + printable(first?.message.split("\n")[0] ?? "") + more;
  }
  const { incremental = "", reason: why = "" } = result;
  const reason = withTests(
    paint(screen, "dim", printable(why.includes(incremental) ? why : `${incremental} \xB7 ${why}`))
  );
  if (status !== "success") return head + reason;
  const rows = result.rows_read === void 0 ? "" : plural(result.rows, "row", "rows").replace(/row$/, "row ");
  return `${head}${rows.padStart(15)}  ${formatSeconds(total([result, ...tests], ({ seconds }) => seconds)).padStart(6)}   ${reason}`;
}
function formatTests(label, results, context) {
  const worst = worstOf(results);
  const head = startOfLine(worst, label, context);
  const count = plural(
    results.length,
    results.every((result) => result.resource_type === "unit_test") ? "unit test" : "test"
  );
  if (worst === "skipped") {
    const why = `${results[0]?.reason ?? ""} (${listSome(results.map(({ name }) => name))})`;
    return head + paint(context.screen, "dim", `${count} skipped: ${printable(why)}`);
  }
  const tally = results.every(({ status }) => status === "pass") ? paint(context.screen, "dim", "passed") : tallyTests(results);
  return `${head}${count.padStart(15)}  ${formatSeconds(total(results, ({ seconds }) => seconds)).padStart(6)}   ${tally}`;
}
function worstOf(tests) {
  if (tests.some(wouldFail)) return "error";
  const order = ["error", "fail", "warn", "pass", "skipped"];
  return order.find((status) => tests.some((test) => test.status === status)) ?? "pass";
}
function countTests(tests) {
  const count = plural(tests.length, "test");
  return tests.every(({ status }) => status === "pass") ? `${count} passed` : `${count}: ${tallyTests(tests)}`;
}
function tallyTests(results) {
  const counts = {
    passed: results.filter(({ status }) => status === "pass").length,
    warned: results.filter(({ status }) => status === "warn").length,
    failed: results.filter(hasFailed).length,
    "would fail": results.filter(wouldFail).length,
    skipped: results.filter(({ status }) => status === "skipped").length
  };
  return Object.entries(counts).flatMap(([word, count]) => count > 0 ? [`${count} ${word}`] : []).join(", ");
}
function markOf(status, screen) {
  const [mark, tint] = MARKS[status];
  return paint(screen, tint, mark);
}
function startOfLine(status, label, { screen, labelWidth }) {
  return `${markOf(status, screen)} ${padded(printable(label), labelWidth)}  `;
}

// runner/report/live.ts
var SPINNER = "\u280B\u2819\u2839\u2838\u283C\u2834\u2826\u2827\u2807\u280F";
var TICK_MS = 100;
var BAR_WIDTH = 20;
var SHOWN_AFTER_MS = 200;
var LiveLines = class {
  constructor(screen) {
    this.screen = screen;
  }
  screen;
  jobs = /* @__PURE__ */ new Map();
  timer;
  drawn = 0;
  print(lines) {
    if (lines.length > 0) this.draw(`${lines.join("\n")}
`);
  }
  /** Shows a job from the event that starts it to the one that ends it. */
  follow({ type, job }) {
    if (!this.screen.isTerminal) return;
    if (type === "started") {
      this.jobs.set(job, performance.now());
      job.progress();
      this.timer ??= setInterval(() => this.draw(""), TICK_MS).unref();
      return;
    }
    this.jobs.delete(job);
    if (this.jobs.size > 0) return;
    clearInterval(this.timer);
    this.timer = void 0;
    this.draw("");
  }
  draw(above) {
    const now = performance.now();
    const running = [...this.jobs].filter(([, start]) => now - start > SHOWN_AFTER_MS);
    const labelWidth = Math.max(0, ...running.map(([job]) => job.label.length));
    const lines = running.map(([job, start]) => {
      const fraction = job.progress();
      const filled = Math.round((fraction ?? 0) * BAR_WIDTH);
      const bar = fraction === void 0 ? "" : `  ${"\u2501".repeat(filled).padEnd(BAR_WIDTH, "\u2500")} ${Math.floor(fraction * 100)}%`;
      const text = `${printable(job.label).padEnd(labelWidth)}  ${formatSeconds((now - start) / 1e3)}${bar}`;
      const spinner = paint(this.screen, "cyan", SPINNER[Math.floor(now / TICK_MS) % SPINNER.length] ?? "");
      return `${spinner} ${text.slice(0, this.screen.width - 3)}
`;
    });
    const erase = this.drawn > 0 ? `\r\x1B[${this.drawn}A\x1B[J` : "";
    this.drawn = lines.length;
    if (erase || above || lines.length > 0) this.screen.write(erase + above + lines.join(""));
  }
};

// runner/report/summary.ts
import { isAbsolute, relative } from "node:path";
var FIGURE_ROWS = 20;
function formatSummary(screen, report, troubles) {
  const models = report.results.filter((result) => !isTestResult(result));
  const tests = report.results.filter(isTestResult);
  const built = report.mode === void 0 && models.some(({ status }) => status === "success");
  const parts = [
    ...models.length > 0 ? [tallyModels(models, report)] : [],
    ...tests.length > 0 ? [`${plural(tests.length, "test")}: ${tallyTests(tests)}`] : []
  ];
  const idle = report.status === "success" && models.length > 0 && tests.length === 0 && models.every(({ status }) => status === "reused");
  const word = { success: idle ? "Nothing to do" : "Done", error: "Failed", interrupted: "Stopped" }[report.status];
  const verdict = paint(
    screen,
    report.status === "success" ? "green" : "red",
    `${word}${idle ? "" : ` in ${formatSeconds(report.seconds)}`}`
  );
  const layers = report.layers.filter((layer) => layer.built > 0).map((layer) => `${layer.name} ${formatSeconds(layer.seconds)}`);
  const facts = [
    ["Layers", built && layers.join(" \xB7 ")],
    ["Rows", built && `${formatCount(report.rows_read)} read \xB7 ${formatCount(report.rows_written)} written`],
    ...report.quarantined.map(({ rows, file, path }) => [
      "Bad",
      `${plural(rows, "row")} of ${file} set aside in ${shortPath(path)}`
    ]),
    [
      "Tables",
      report.mode === void 0 && models.length > 0 && shortPath(report.warehouse ?? "") + (report.synthetic ? " (synthetic data)" : "")
    ],
    [
      "Branch",
      report.branch !== void 0 && report.command !== "test" && report.mode === void 0 && `${report.branch} \xB7 \`taxi diff ${diffFlags(report)}\` compares it with ${report.base ? shortPath(report.base) : "main"}`
    ],
    ["Report", report.report && shortPath(report.report)]
  ];
  return [
    ...built ? report.figures.flatMap((figure) => formatFigure(screen, figure)) : [],
    ...troubles,
    ...idle && troubles.length === 0 ? [] : [""],
    `${verdict}: ${parts.join("; ") || "nothing was selected"}.${report.mode ? " Nothing was written." : ""}`,
    ...facts.flatMap(
      ([name, text]) => text ? [`${paint(screen, "dim", String(name).padEnd(8))}${printable(text)}`] : []
    )
  ];
}
function diffFlags({ base, branch, target }) {
  const flags = [
    base !== void 0 && `--target ${target}`,
    (base === void 0 || branch !== target) && `--branch ${branch}`
  ];
  return flags.filter(Boolean).join(" ");
}
var TALLIES = [
  "built",
  "verified",
  "taken over",
  "to build",
  "up to date",
  "would fail",
  "failed",
  "held back",
  "skipped"
];
function tallyModels(models, { mode }) {
  const wordFor = (result) => {
    const { status, taken_from: from, errors = [] } = result;
    if (status === "reused") return "up to date";
    if (status === "planned") return errors.length > 0 ? "would fail" : "to build";
    if (status === "success") return mode === "verify" ? "verified" : from === void 0 ? "built" : "taken over";
    if (isHeldBack(result)) return "held back";
    return status === "error" ? "failed" : "skipped";
  };
  return TALLIES.map((word) => ({ word, count: models.filter((model) => wordFor(model) === word).length })).filter(({ count }) => count > 0).map(({ word, count }, i) => `${i === 0 ? plural(count, "model") : count} ${word}`).join(", ");
}
function formatFigure(screen, { title, rows, columns, types }) {
  const table = formatTable(screen, rows.slice(0, FIGURE_ROWS), {
    columns,
    types,
    indent: "  ",
    friendly: true,
    width: screen.width
  });
  const more = rows.length > FIGURE_ROWS ? [`  \u2026 and ${rows.length - FIGURE_ROWS} more in the report`] : [];
  return ["", paint(screen, "bold", printable(title)), ...table, ...more];
}
function shortPath(path) {
  const near = isAbsolute(path) ? relative(".", path) : path;
  return near === "" || near.startsWith("..") ? path : near;
}

// runner/report/troubles.ts
var INDENT = "    ";
var WIDEST_SAMPLE = 160;
var MOST_LISTED = 8;
function formatTroubles(results, warnings, context) {
  const { screen } = context;
  const section = (title, lines) => lines.length > 0 ? ["", paint(screen, "bold", title), ...lines] : [];
  const told = (result) => result.errors?.map(describeProblem).join() ?? "";
  const each = (some) => [...groupBy(some, told).values()].flatMap((alike) => formatTrouble(alike, context));
  const held = results.filter((result) => !isTestResult(result) && (isHeldBack(result) || isBlocked(result)));
  const failed = results.filter((result) => (hasFailed(result) || wouldFail(result)) && !held.includes(result));
  const again = warnings.slice(0, MOST_LISTED).map((warning) => `${markOf("warn", screen)} ${headline(warning, screen)}`);
  const more = warnings.length > MOST_LISTED ? [`  \u2026 and ${plural(warnings.length - MOST_LISTED, "more warning")} above`] : [];
  return [
    ...section(failed.some(wouldFail) ? "Would fail" : "Failed", each(failed)),
    ...section("Held back", formatHeld(held, screen)),
    ...section("Warned", [...each(results.filter(({ status }) => status === "warn")), ...again, ...more])
  ];
}
function isBlocked({ status, reason = "" }) {
  return status === "skipped" && / failed( its tests)?$/.test(reason);
}
function formatTrouble(alike, { screen, root, flags = [] }) {
  const [result] = alike;
  if (!result) return [];
  const { status, errors = [], description, name, path } = result;
  const isVerdict = status === "fail" || status === "warn";
  const lines = errors.flatMap((problem) => [
    headline(problem, screen),
    ...problem.message.split("\n").slice(1).map(printable),
    ...isVerdict ? [] : frame(screen, problem.place, root),
    ...problem.hint?.split("\n").map(printable) ?? []
  ]);
  const title = isVerdict ? lines.shift() : printable(listSome(alike.map(labelOf)));
  const sample = (result.sample ?? []).map((row) => result.resource_type === "test" ? rounded(row) : row);
  const width = Math.min(screen.width, WIDEST_SAMPLE) - INDENT.length;
  const isCut = isVerdict && sample.length < result.rows;
  const command = ["taxi", "show", name, ...flags].map(shellWord).join(" ");
  const below = [
    ...description && alike.length === 1 ? [paint(screen, "dim", oneLine(description))] : [],
    ...lines,
    ...sample.length > 0 ? formatTable(screen, sample, { width }) : [],
    ...isTestResult(result) && path ? [`All of them are in ${path}`] : [],
    ...isVerdict && result.rows > 0 ? [
      `${isCut ? `${formatCount(sample.length)} of ${plural(result.rows, "row")}. To see all` : "To see it again"}: ${paint(screen, "cyan", printable(command))}`
    ] : []
  ];
  return [`${markOf(isVerdict ? status : "error", screen)} ${title}`, ...below.map((line) => INDENT + line)];
}
function formatHeld(held, screen) {
  const reasonOf = ({ errors: [error] = [], reason = "" }) => error ? [`${error.message}.`, error.hint].filter(Boolean).join(" ") : reason;
  const sorted = held.toSorted((a, b) => Number(hasFailed(b)) - Number(hasFailed(a)));
  return [...groupBy(sorted, reasonOf)].flatMap(([reason, alike]) => {
    const [listed, rest] = [alike.slice(0, MOST_LISTED), alike.slice(MOST_LISTED)];
    const width = Math.max(...listed.map((result) => widthOf(labelOf(result))));
    const lines = listed.map((result) => {
      const about = oneLine(result.description ?? "").replace(/(?<=\.) .*/, "");
      return `${padded(printable(labelOf(result)), width)}  ${paint(screen, "dim", about.slice(0, Math.max(0, screen.width - width - 7)))}`.trimEnd();
    });
    const others = rest.length > 0 ? [`\u2026 and ${printable(listSome(rest.map(labelOf), 4))}`] : [];
    return [
      `${markOf(alike.some(hasFailed) ? "error" : "skipped", screen)} ${printable(reason)}`,
      ...[...lines, ...others].map((line) => INDENT + line)
    ];
  });
}
function headline({ message, place }, screen) {
  return printable(message.split("\n")[0] ?? "") + (place ? ` (${paint(screen, "cyan", printable(describePlace(place)))})` : "");
}
function labelOf({ layer, name }) {
  return layer === void 0 ? name : `${layer}.${name}`;
}
function oneLine(text) {
  return printable(text.trim().replace(/\s+/g, " "));
}
function rounded(row) {
  const short = (value) => {
    const near = Number(Math.abs(value) < 1 ? value.toPrecision(4) : value.toFixed(4));
    return Number.isInteger(near) ? value : near;
  };
  return Object.fromEntries(
    Object.entries(row).map(([name, value]) => [
      name,
      typeof value === "number" && /\.\d{9}/.test(String(value)) ? short(value) : value
    ])
  );
}

// runner/report/run-text.ts
var SCREENFUL = 15;
var RunText = class {
  constructor(screen, options) {
    this.screen = screen;
    this.options = options;
  }
  screen;
  options;
  opened;
  labelWidth = 0;
  helpers = /* @__PURE__ */ new Set();
  /** The models that have no line yet, each with the results that are to go on it. */
  waiting = /* @__PURE__ */ new Map();
  unbuilt = /* @__PURE__ */ new Set();
  folded = [];
  /** For each warning, how many models and tests have had a line since. */
  warned = /* @__PURE__ */ new Map();
  linesOf(event) {
    const { screen, opened } = this;
    switch (event.type) {
      case "opened":
        [this.opened, this.folded, this.warned, this.unbuilt] = [event, [], /* @__PURE__ */ new Map(), /* @__PURE__ */ new Set()];
        return [];
      case "planned":
        this.labelWidth = event.labels.reduce((widest, label) => Math.max(widest, widthOf(label)), 0);
        this.helpers = new Set(this.options.folds ? event.helpers : []);
        this.waiting = new Map(event.labels.slice(0, event.models).map((label) => [label, []]));
        return [this.heading(event)];
      case "finished": {
        const lines = this.finished(event);
        for (const [problem, since] of this.warned) this.warned.set(problem, since + lines.length);
        return lines;
      }
      case "warning":
        this.warned.set(event.problem, 0);
        return formatProblem(screen, "warning", event.problem, opened?.root);
      case "debug":
        return [paint(screen, "dim", event.text)];
      case "report":
        return event.complete ? this.ending(event.report) : [];
      default:
        return [];
    }
  }
  troubles({ results, errors }) {
    const { screen, opened, options } = this;
    const again = [...this.warned].flatMap(([problem, since]) => since > SCREENFUL ? [problem] : []);
    const ofTheRun = errors.filter(({ node }) => node === void 0);
    return [
      ...formatTroubles(results, again, { screen, root: opened?.root, flags: options.flags }),
      ...ofTheRun.flatMap((problem) => ["", ...formatProblem(screen, "error", problem)])
    ];
  }
  finished({ label, results, testsFollow }) {
    const { folds } = this.options;
    const context = { screen: this.screen, labelWidth: this.labelWidth };
    const earlier = this.waiting.get(label);
    const all = [...earlier ?? [], ...results];
    const [model, tests] = [all.find((result) => !isTestResult(result)), all.filter(isTestResult)];
    if (earlier && (testsFollow || !model && results.every(hasPassed))) {
      this.waiting.set(label, all);
      return [];
    }
    if (!model) {
      const isNoNews = results.every(wasKnown) || this.unbuilt.has(label) && results.every(({ status }) => status === "skipped");
      return folds && isNoNews ? [] : [formatTests(label, results, context)];
    }
    this.waiting.delete(label);
    if (model.status === "error" || model.status === "skipped") this.unbuilt.add(label);
    if (folds && all.every(wasKnown)) return [];
    if (!this.helpers.has(label) || !all.every(hasPassed)) return [formatModel(label, model, tests, context)];
    this.folded.push(...all);
    return [];
  }
  ending(report) {
    const { screen, folded } = this;
    const isGood = ({ id }) => report.results.some((result) => result.id === id && hasPassed(result));
    const [tables, tests] = [
      folded.filter((result) => !isTestResult(result) && isGood(result)),
      folded.filter(isTestResult)
    ];
    const about = [
      listSome(tables.map(({ name }) => printable(name))),
      ...tests.length > 0 ? [countTests(tests)] : []
    ];
    const line = `${markOf("success", screen)} ${plural(tables.length, "helper table")}  ${paint(screen, "dim", about.join(" \xB7 "))}`;
    return [...tables.length > 0 ? [line] : [], ...formatSummary(screen, report, this.troubles(report))];
  }
  heading({ models, outOfDate, tests }) {
    const { command, dryRun, verify } = this.options;
    const parts = [
      paint(this.screen, "bold", `taxi ${command}`),
      `target ${this.opened?.target}${this.opened?.synthetic ? " (synthetic)" : ""}`,
      this.opened?.branch !== void 0 && `branch ${this.opened.branch}`,
      command !== "test" && (verify ? `verifying ${plural(models, "model")}` : `${outOfDate} of ${plural(models, "model")} out of date`),
      tests > 0 && plural(tests, "test"),
      dryRun && "dry run"
    ];
    return parts.filter(Boolean).join(" \xB7 ");
  }
};
function printRun(screen, options) {
  const [live, text] = [new LiveLines(screen), new RunText(screen, { ...options, folds: !options.debug })];
  return (event) => {
    if (event.type === "debug" && !options.debug) return;
    if (options.quiet && event.type === "report")
      return live.print(event.complete ? text.troubles(event.report).slice(1) : []);
    if (options.quiet && event.type !== "opened" && event.type !== "warning") return;
    if (event.type === "started" || event.type === "ended") return live.follow(event);
    live.print(text.linesOf(event));
  };
}
function hasPassed({ status }) {
  return status === "success" || status === "reused" || status === "pass";
}
function wasKnown({ reason }) {
  return reason === "up to date" || reason === "passed before on the same rows";
}

export {
  summariseLayers,
  errorsOf,
  total,
  isTestResult,
  markOf,
  LiveLines,
  shortPath,
  RunText,
  printRun
};
