import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  Answers,
  STOPPED,
  TaskRunner,
  checkPlan,
  clearStoredFailures,
  groupTests,
  newRunContext,
  nextVersion,
  runTests,
  schedule,
  settle
} from "./chunk-65HO2DPG.mjs";
import {
  comparable,
  compareRows
} from "./chunk-CXMC6SVO.mjs";
import {
  notBuilt
} from "./chunk-COI5VQMN.mjs";
import {
  readRecipe
} from "./chunk-O3JGSOHN.mjs";
import {
  divide
} from "./chunk-374T6RVY.mjs";
import {
  checkAhead
} from "./chunk-ARTXT5HX.mjs";
import {
  isEdited,
  makePlan,
  mayChange,
  toPublished
} from "./chunk-DZUUXHY6.mjs";
import {
  asPublished,
  blanksIn
} from "./chunk-IRWLYDQ6.mjs";
import {
  State
} from "./chunk-SWVFHLRW.mjs";
import {
  findRawFiles
} from "./chunk-Y3MTLI5K.mjs";
import {
  Analysis,
  currentColumns
} from "./chunk-4KVCZ26H.mjs";
import {
  checkContract
} from "./chunk-3XXLERZH.mjs";
import {
  locateError
} from "./chunk-DWKK7PWR.mjs";
import {
  describeUpkeep
} from "./chunk-LHD7SQPI.mjs";
import {
  FLAG,
  PathsInUse,
  SELECTION,
  Writer,
  announce,
  inUse,
  openWorkspace,
  openedEvent,
  perform,
  warnOfUnknownBranch,
  wholeNumber,
  withWarningsAsErrors
} from "./chunk-CGVSC4S6.mjs";
import {
  checkLogIsWhole
} from "./chunk-3IRQPHQX.mjs";
import {
  BranchCatalog,
  FIGURES,
  readRunReports,
  runName,
  runPaths
} from "./chunk-W76ARMFR.mjs";
import {
  INGESTED_AT
} from "./chunk-PO6WQRSK.mjs";
import {
  countRows
} from "./chunk-ATMFVFR5.mjs";
import {
  digestOf
} from "./chunk-7Q2ZSJB2.mjs";
import {
  RunText,
  errorsOf,
  isTestResult,
  summariseLayers,
  total
} from "./chunk-A3VEAIM4.mjs";
import {
  hasFailed,
  startClock
} from "./chunk-PTFBNLXA.mjs";
import {
  PLAIN
} from "./chunk-RTBULPRQ.mjs";
import {
  isBuilt,
  isHistory,
  isModel,
  isView,
  labelOf
} from "./chunk-Q2WLIKIW.mjs";
import {
  listSome,
  plural
} from "./chunk-VZVBQCOQ.mjs";
import {
  castTo,
  sameStoredColumns
} from "./chunk-EINADQEU.mjs";
import {
  quoteName,
  quoteRelation,
  subquery
} from "./chunk-LAM5JUCN.mjs";
import {
  Interrupted,
  withSession
} from "./chunk-QL664W76.mjs";
import {
  groupBy
} from "./chunk-LCFJDPTO.mjs";
import {
  UsageError,
  problemsOf,
  stackOf,
  unlessFaulty
} from "./chunk-PHN4RM34.mjs";

// runner/execute/figures.ts
var MOST_ROWS = 1e3;
async function computeFigures(results, context) {
  const { workspace, state, listener } = context;
  const good = new Set(results.filter(({ status }) => status === "success" || status === "reused").map(({ id }) => id));
  const answers = await Answers.open(FIGURES, 100, context);
  const figures = [];
  for (const figure of workspace.manifest.figures) {
    if (!state.tablesRead(figure).every((table) => good.has(table.id))) continue;
    if (state.sourcesRead(figure).length > 0 && !state.raw) continue;
    try {
      const known = answers.get(figure);
      const result = known ?? await computeFigure(figure, context);
      figures.push(result);
      if (!known) await answers.set(figure, result);
    } catch (error) {
      if (error instanceof Interrupted) break;
      for (const problem of problemsOf(locateError(error, figure.sql))) {
        listener.warn({ ...problem, message: `figure "${figure.name}": ${problem.message}` });
      }
    }
  }
  return figures;
}
async function computeFigure(figure, { inputs, workspace }) {
  const query = `select * from ${subquery(figure.sql.text)} limit ${MOST_ROWS}`;
  const result = await inputs.use(
    figure,
    "duckdb",
    ({ bindings }) => withSession(workspace.duck, bindings, (session) => session.table(query))
  );
  return { name: figure.name, title: figure.title, ...result };
}

// runner/execute/publish/final-mix.ts
async function findFinalMix({ plan, staging }, context) {
  const catalog = await context.workspace.warehouse.catalog();
  const { listings } = catalog;
  const { workspace } = await asPublished(context.workspace, listings, { isLive: (node) => staging.willPublish(node) });
  const { graph } = workspace;
  const meetsMain = (test2) => {
    if (!isCatchingUp(catalog) || staging.isTested(test2)) return false;
    const own = graph.inputs(test2).flatMap((input) => isBuilt(input) ? [catalog.state.values.has(input.name)] : []);
    return own.includes(true) && own.includes(false);
  };
  const unseen = plan.blocking.filter((test2) => staging.needsAnotherLook(test2, graph) || meetsMain(test2));
  const final = await contextFor(new Set(unseen.flatMap((test2) => graph.inputs(test2))), workspace, staging, context);
  const changing = new Set(plan.steps.filter(({ need }) => need).map(({ node }) => node.id));
  const isThere = (input) => {
    if (input.type === "source") return !final.state.raw?.away(input);
    if (!isBuilt(input)) return true;
    if (!isView(input)) return final.state.current(input) !== void 0;
    return !changing.has(input.id) || listings.has(input.name) || staging.willPublish(input);
  };
  return { final, due: unseen.filter((test2) => graph.inputs(test2).every(isThere)) };
}
function isCatchingUp(catalog) {
  if (!(catalog instanceof BranchCatalog)) return false;
  const base = catalog.state.last?.note?.main;
  return base !== void 0 && base !== catalog.main.state.number;
}
async function contextFor(inputs, workspace, staging, context) {
  const lacksRaw = !context.state.raw && [...inputs].some(({ type }) => type === "source");
  if (workspace === context.workspace && !lacksRaw) {
    await context.state.load(inputs);
    return context;
  }
  const raw = lacksRaw ? await findRawFiles(workspace) : context.state.raw;
  const staged = [...inputs].flatMap((node) => {
    const version = staging.willPublish(node) && context.state.current(node);
    return version ? [[node.id, version]] : [];
  });
  const state = await new State(workspace, raw, new Map(staged)).load(inputs);
  return newRunContext(state, new Analysis(workspace), context.listener);
}

// runner/execute/publish/conclude.ts
async function conclude(ran, ending, context) {
  const { plan, staging, writer, signal } = ending;
  const { listener, workspace } = context;
  const results = new Map(ran.map((result) => [result.id, result]));
  const tell = (label, news) => {
    const changed = news.filter(({ id, status }) => results.get(id)?.status !== status);
    for (const result of news) results.set(result.id, result);
    if (changed.length > 0) listener.finished(label, changed);
  };
  const allOrNothing = await whyAllOrNothing(ending, context);
  const whyBlank = () => {
    if (signal?.aborted) return STOPPED;
    if (ending.warnError && ending.hasWarned?.()) return "there was a warning, and --warn-error holds back all";
    return [...results.values()].some(hasFailed) ? allOrNothing : void 0;
  };
  const holdBack = () => {
    const reason = whyBlank();
    if (reason === void 0) staging.holdDescendants();
    else staging.holdAll(reason);
  };
  if (!signal?.aborted) workspace.resume();
  for (holdBack(); plan.blocking.length > 0 && whyBlank() === void 0; holdBack()) {
    const { final, due } = await findFinalMix(ending, context);
    const { graph } = final.workspace;
    if (due.length === 0) break;
    const failed = [];
    for (const [label, tests] of groupTests(due, graph)) {
      const tested = await runTests(label, tests, final, true);
      failed.push(...due.filter((test2) => tested.some((result) => result.id === test2.id && hasFailed(result))));
      const news = tested.filter((result) => !hasFailed(results.get(result.id) ?? { status: "pass" }));
      tell(
        label,
        news.map((result) => hasFailed(result) ? besideOldRows(result) : result)
      );
    }
    for (const test2 of due) staging.noteTested(test2, graph);
    for (const test2 of failed) staging.blame(test2, graph);
  }
  const nodes = plan.steps.map(({ node }) => node);
  const resultsOf = (node) => [results.get(node.id) ?? []].flat();
  const publication = await toPublication(ending, context);
  const blank = whyBlank() !== void 0;
  let refusal;
  const unfinished = blank ? void 0 : await writer.publish(publication).catch((error) => void (refusal = error));
  if (refusal !== void 0) staging.holdAll("the run could not be published");
  for (const node of nodes)
    tell(
      labelOf(node),
      resultsOf(node).map((result) => staging.review(node, result))
    );
  const fault = refusal ?? unfinished;
  if (fault === void 0) return [...results.values()];
  const fail = (node, what, problems) => {
    if (!node) throw fault;
    const errors = problems.map((problem) => ({ ...problem, message: `${what}: ${problem.message}` }));
    tell(
      labelOf(node),
      resultsOf(node).map((result) => ({ ...result, status: "error", errors }))
    );
  };
  if (fault instanceof PathsInUse) {
    for (const [name, own] of groupBy(fault.changes, ({ table = "" }) => table))
      fail(
        nodes.find((node) => node.name === name),
        "the run is published",
        own.map(inUse)
      );
  } else {
    const concerned = nodes.find(
      (node) => staging.isFresh(node) && publication.changes.some(({ name }) => name === node.name)
    );
    const what = refusal === void 0 ? "the run is published, but the next one has to finish the job" : "nothing was published";
    fail(concerned, what, problemsOf(fault));
  }
  return [...results.values()];
}
async function whyAllOrNothing({ atomic }, { workspace }) {
  if (atomic) return "something failed, and --atomic holds back all";
  const moves = isCatchingUp(await workspace.warehouse.catalog());
  return moves ? "something failed, and a branch catches up with main all at once" : void 0;
}
function besideOldRows(result) {
  const hint = "This is with the tables that are not being published as they were. What is published must pass together.";
  return { ...result, errors: result.errors?.map((error) => ({ ...error, hint: error.hint ?? hint })) };
}
async function toPublication({ staging, plan }, { workspace, state }) {
  const { listings } = await workspace.warehouse.catalog();
  const names = new Set(workspace.graph.nodes.filter(isBuilt).map(({ name }) => name));
  const readByViews = new Set(
    [...listings].flatMap(([name, { view }]) => names.has(name) ? view?.dependsOn ?? [] : []).map(({ name }) => name)
  );
  const sources = workspace.graph.nodes.filter((node) => node.type === "source");
  return {
    sources: state.raw && Object.fromEntries(sources.map((source) => [source.id, state.sourceInput(source)])),
    changes: staging.changes().map((change) => ({ ...change, replaces: plan.orphans.filter(({ name }) => name === change.name) })),
    withdrawn: [...listings].flatMap(
      ([name, { layer, view }]) => view && !names.has(name) && !readByViews.has(name) ? [{ layer, name }] : []
    )
  };
}

// runner/execute/publish/staging.ts
var NOT_PUBLISHED = {
  rows: 0,
  reason: void 0,
  total_rows: void 0,
  version: void 0,
  path: void 0,
  csv: void 0
};
var Staging = class {
  constructor(state, staged, inRun) {
    this.state = state;
    this.staged = staged;
    this.inRun = inRun;
  }
  state;
  staged;
  inRun;
  built = /* @__PURE__ */ new Map();
  /** The failing tests that each node answers for. */
  blamed = /* @__PURE__ */ new Map();
  /** Why each of the others is held back. */
  held = /* @__PURE__ */ new Map();
  /** For each test, the mix of new and published tables that it was run on. */
  tested = /* @__PURE__ */ new Map();
  add(node, built) {
    this.built.set(node.id, { ...built, node });
    if (built.fresh && built.change.rows) this.staged.set(node.id, built.change.rows);
  }
  isFresh({ id }) {
    return this.built.get(id)?.fresh ?? false;
  }
  /** Whether readers are to get something new under this name. */
  willPublish(node) {
    return this.isFresh(node) && !this.isHeld(node);
  }
  /** A test has run on all that is staged or, given the `final` graph, on what is to be published. */
  noteTested(test2, final) {
    const isNew = (node) => final ? this.willPublish(node) : this.isFresh(node);
    this.tested.set(test2, mixOf(test2, final ?? this.state.workspace.graph, isNew));
  }
  isTested(test2) {
    return this.tested.has(test2);
  }
  /** Whether publishing would show a test's tables in a mix that it has not seen. */
  needsAnotherLook(test2, final) {
    const isNew = (node) => this.willPublish(node);
    return final.inputs(test2).some(isNew) && mixOf(test2, final, isNew) !== this.tested.get(test2);
  }
  /**
   * A failing test holds back every changed table that it reads. Raw files cannot be held back, so for a source, or a
   * view of one, it holds back what reads that. Gives whether any table or view that it reads has changed.
   */
  blame(test2, graph = this.state.workspace.graph) {
    const changed = graph.inputs(test2).filter((input) => this.isFresh(input) && !this.held.has(input.id));
    const subjects = test2.owner === void 0 ? graph.parents(test2) : [graph.get(test2.owner)];
    const raw = subjects.filter((node) => graph.inputs({ dependsOn: [node.id] }).some(({ type }) => type === "source"));
    for (const { id } of [...changed, ...raw]) this.blamed.set(id, (this.blamed.get(id) ?? /* @__PURE__ */ new Set()).add(test2));
    return changed.length > 0;
  }
  hold(node, reason) {
    if (!this.isHeld(node)) this.held.set(node.id, reason);
  }
  holdAll(reason) {
    this.holdDescendants();
    for (const { node } of this.built.values()) this.hold(node, reason);
    this.holdDescendants();
  }
  /** Holds back all that was built from what is held back. No step may be running. */
  holdDescendants() {
    const { graph } = this.state.workspace;
    for (const node of graph.nodes.filter((each) => this.built.has(each.id))) {
      const moves = this.isFresh(node) || isView(node);
      const cause = moves && graph.inputs(node).find((input) => this.isHeld(input) && (this.isFresh(input) || this.blamed.has(input.id)));
      if (cause) this.hold(node, `it was built from ${labelOf(cause)}, which is held back`);
      if (this.isHeld(node)) this.staged.delete(node.id);
    }
  }
  changes() {
    return [...this.built.values()].filter(({ node }) => !this.isHeld(node)).map(({ change }) => change);
  }
  /** What building a node gave or, if it is held back, what to report in place of that. */
  review(node, result) {
    const fresh = this.isFresh(node);
    if (!this.built.has(node.id) || !this.isHeld(node) || !fresh && result.status === "reused") return result;
    const unpublished = { ...result, ...NOT_PUBLISHED, description: node.description || void 0 };
    const tests = [...this.blamed.get(node.id) ?? []];
    if (tests.length === 0 || !fresh)
      return {
        ...unpublished,
        status: "skipped",
        reason: `not published: ${this.held.get(node.id) ?? "a test failed"}`
      };
    const version = this.state.head(node)?.version;
    const outside = tests.map((test2) => this.state.tablesRead(test2).filter((table) => !this.inRun.has(table.id)));
    const left = outside.every((tables) => tables.length > 0) ? [...new Set(outside.flat().map(labelOf))] : [];
    const hints = [
      version !== void 0 && `Readers keep version ${version}.`,
      left.length > 0 && `It was tested beside the published ${listSome(left)}. Select that too, to build them together.`
    ];
    const hint = hints.filter(Boolean).join(" ") || void 0;
    return {
      ...unpublished,
      status: "error",
      errors: [{ message: `not published: ${plural(tests.length, "test")} failed`, hint }]
    };
  }
  isHeld({ id }) {
    return this.blamed.has(id) || this.held.has(id);
  }
};
function mixOf(test2, graph, isNew) {
  return digestOf(graph.inputs(test2).map((input) => isView(input) ? input.duckSql.text : [input.id, isNew(input)]));
}

// runner/execute/start.ts
async function start(workspace, options, listener) {
  const { plan, state, analysis } = await makePlan(workspace, options);
  if (!options.verify) await checkPlan(plan, options, state, analysis);
  const [{ steps }, tests] = [plan, options.dryRun ? [] : plan.tests];
  const owners = groupTests(
    tests.filter((test2) => test2.owner),
    workspace.graph
  ).keys();
  const labels = [...steps.map((step) => labelOf(step.node)), ...owners];
  const helpers = steps.flatMap(({ node }) => node.helper ? [labelOf(node)] : []);
  listener.planned({
    models: steps.length,
    outOfDate: steps.filter(mayChange).length,
    tests: tests.length,
    labels,
    helpers
  });
  for (const warning of plan.warnings) listener.warn(warning);
  const needsCluster = tests.length > 0 || workspace.warehouse.isWriting && steps.some(mayChange);
  if (workspace.engine !== workspace.duck && needsCluster) await (await workspace.engine.session([])).close();
  const staged = /* @__PURE__ */ new Map();
  return { plan, context: newRunContext(state.with(staged), analysis, listener), staged };
}
async function foresee({ plan, context }, status) {
  const faults = await checkAhead(plan, context.state, context.analysis);
  return new Map([...faults].map(([node, errors]) => [node, startClock()(node, { status, errors })]));
}
function outcomeOf(results, { state, workspace, inputs }) {
  const synthetic = (state.raw?.synthetic ?? false) || workspace.graph.nodes.some((node) => state.current(node)?.built?.synthetic);
  return { results, figures: [], quarantined: inputs.quarantined(), synthetic };
}

// runner/execute/tables/build-node.ts
async function buildNode(step, writer, context) {
  const { node, addedBecause } = step;
  const { state, inputs } = context;
  const { warehouse } = writer;
  if (isHistory(node)) await checkLogIsWhole(warehouse, node);
  const { need, decision } = await settle(step, context);
  if (isView(node)) return buildView(node, need, context);
  const isBorrowed = decision.action !== "reuse" && decision.from !== void 0;
  if (need && isBorrowed && (decision.action === "take" || decision.need.scope.kind !== "all"))
    await inputs.recall(node, need.scope.kind === "part" ? need.scope.paths : void 0);
  const next = await nextVersion(node, decision, (table) => writer.draft(table), context);
  if (decision.action === "reuse" && decision.built) await writer.amend(node, decision.built);
  const rows = next?.rows ?? state.current(node);
  if (!rows) throw new Error(`${node.id} is up to date but has no version`);
  const note = next && { operation: "WRITE", reason: next.outcome.reason ?? "", built: rows.built };
  const sameAsMain = decision.action !== "compute" && decision.sameAsMain;
  const change = await writer.prepare(rows, { note, sameAsMain, exported: node.exportCsv });
  if (change.csv?.warning) context.listener.warn(change.csv.warning);
  const mended = [change.needsFolder && "plain folder", change.csv && "CSV"].filter(Boolean).join(" and ");
  const idle = step.waitsFor.length > 0 ? "its inputs came out the same" : "up to date";
  const outcome = next?.outcome ?? (mended ? { status: "success", reason: `${mended} written again` } : { status: "reused", reason: idle });
  const reason = need && addedBecause !== void 0 ? `${outcome.reason} \xB7 ${addedBecause}` : outcome.reason;
  const csv = node.exportCsv ? warehouse.csvPathOf(node) : void 0;
  const told = {
    reason,
    total_rows: countRows(rows.files),
    version: rows.version,
    path: warehouse.locationOf(node),
    csv
  };
  const fresh = next !== void 0 || (await warehouse.catalog()).listings.get(node.name)?.view !== void 0;
  return { outcome: { ...outcome, ...told }, change, fresh };
}
async function buildView(node, need, { state, analysis, workspace }) {
  const known = currentColumns(state);
  if (need && node.contract) await checkContract(node, await analysis.columnsOf(node, known), workspace.duck);
  else if (need) await analysis.checkView(node, known);
  const listed = (await workspace.warehouse.catalog()).listings.get(node.name)?.view;
  const stays = !need && blanksIn(listed?.sql).length === 0;
  return {
    outcome: need ? { status: "success", reason: need.reason } : { status: "reused", reason: "up to date" },
    change: { layer: node.layer, name: node.name, view: stays && listed || toPublished(node, state) },
    fresh: need !== void 0 && await isEdited(node, state)
  };
}

// runner/execute/build.ts
function build(workspace, options, listener) {
  return Writer.run(workspace.warehouse, options.command, async (writer) => {
    const started = await start(workspace, options, listener);
    const { plan, context, staged } = started;
    await workspace.warehouse.cache.save();
    const staging = new Staging(context.state, staged, new Set(plan.steps.map(({ node }) => node.id)));
    const work = async (step) => {
      const built = await buildNode(step, writer, context);
      staging.add(step.node, built);
      return built.outcome;
    };
    const runner = new TaskRunner(work, context, { ...options, foreseen: await foresee(started, "error"), staging });
    const ran = await runner.run(schedule(plan, context.state));
    const results = await conclude(ran, { ...options, plan, staging, writer }, context);
    await clearStoredFailures(results, workspace.warehouse);
    const figures = await computeFigures(results, context);
    return { ...outcomeOf(results, context), figures };
  });
}

// runner/execute/preview.ts
async function preview(workspace, options, listener) {
  workspace.warehouse.catchUp();
  const started = await start(workspace, options, listener);
  const { plan, context } = started;
  const taken = plan.steps.flatMap(
    ({ node, decision }) => decision.action === "take" ? [[node.id, decision.version]] : []
  );
  const after = newRunContext(context.state.with(new Map(taken)), context.analysis, listener);
  const changing = new Set(plan.steps.filter(mayChange).map(({ node }) => node));
  const known = (node) => changing.has(node) ? void 0 : context.state.current(node)?.columns;
  const work = async (step) => {
    const stored = context.state.current(step.node);
    return {
      ...await describe(step, known, after),
      total_rows: stored && countRows(stored.files),
      version: stored?.version
    };
  };
  const runner = new TaskRunner(work, context, { ...options, foreseen: await foresee(started, "planned") });
  return outcomeOf(await runner.run(schedule({ ...plan, tests: [] }, context.state)), context);
}
async function describe({ node, need, waitsFor, decision, addedBecause }, known, context) {
  const mayCompute = node.type === "model" && (decision.action === "compute" || decision.action === "wait");
  const upkeep = mayCompute ? await context.analysis.upkeep(node, known).catch(unlessFaulty) : void 0;
  const planned = (...parts) => ({
    status: "planned",
    reason: [upkeep?.by === "rows" && describeUpkeep(upkeep), ...parts, addedBecause].filter(Boolean).join(" \xB7 "),
    incremental: upkeep && describeUpkeep(upkeep)
  });
  if (decision.action === "take")
    return decision.from === void 0 ? { status: "reused", reason: decision.reason } : { ...planned(decision.reason), taken_from: decision.from };
  if (decision.action === "compute") {
    const { scope, reason } = decision.need;
    if (node.type !== "model" || upkeep?.by !== "partition" || scope.kind === "all") return planned(reason);
    const { columns } = await readRecipe(node, context);
    return planned((await divide(node, upkeep, columns, scope, context)).extent, reason);
  }
  if (!need && (waitsFor.length === 0 || isView(node))) return { status: "reused", reason: "up to date" };
  const follows = waitsFor.length > 0 && need?.sameRecipe !== false;
  return planned(need?.reason, follows && `follows ${listSome(waitsFor.map(({ name }) => name))}`);
}

// runner/execute/test.ts
async function test(project, options, listener) {
  const { warehouse } = project;
  const { workspace, warnings } = await asPublished(project, (await warehouse.catalog()).listings);
  const { plan, context } = await start(workspace, options, listener);
  const read = new Set(plan.tests.flatMap((each) => each.type === "test" ? workspace.graph.inputs(each) : []));
  for (const warning of [...read].flatMap(({ id }) => warnings.get(id) ?? [])) listener.warn(warning);
  if (await hasHeldBack(warehouse)) {
    const hint = "`taxi show TEST` gives the failing rows of what was held back.";
    listener.warn({ message: "the last build held tables back, and this tests only what is published", hint });
  }
  const own = workspace === project ? void 0 : newRunContext(new State(project, void 0), new Analysis(project), listener);
  const runner = new TaskRunner(async () => ({ status: "skipped" }), { ...context, project: own }, options);
  const results = await runner.run(schedule(plan, context.state));
  await clearStoredFailures(results, warehouse);
  await warehouse.cache.save();
  return outcomeOf(results, context);
}
async function hasHeldBack(warehouse) {
  for await (const { command, results = [] } of readRunReports(warehouse))
    if (command !== "test") return results.some(({ status }) => status === "fail");
  return false;
}

// runner/execute/verify.ts
var STORED = { schema: "verified", name: "stored" };
async function verify(workspace, options, listener) {
  const { plan, context } = await start(workspace, options, listener);
  const runner = new TaskRunner((step) => verifyNode(step, context), context, { ...options, independent: true });
  return outcomeOf(await runner.run(schedule(plan, context.state)), context);
}
async function verifyNode(step, context) {
  const [{ node }, { state }] = [step, context];
  if (isView(node)) return { status: "skipped", reason: "a view stores no rows" };
  if (isHistory(node)) return { status: "skipped", reason: "a history cannot be built again" };
  const stored = state.current(node);
  if (!stored) throw notBuilt(node);
  if (isModel(node) && node.alwaysRun)
    return { status: "skipped", reason: "it has `always_run`, so no two builds are alike" };
  const compare = (recipe) => compareWith(recipe, step, stored, context);
  if (node.type !== "python") return compare(await readRecipe(node, context));
  return (await import("./python-6WF4BFSN.mjs")).withPythonRecipe(node, context, compare);
}
async function compareWith(recipe, { node, need }, stored, context) {
  const { state, inputs, workspace, listener } = context;
  if (recipe.volatile !== void 0)
    return { status: "skipped", reason: `${recipe.volatile}, so no two builds are alike` };
  const hint = need ? `It is out of date (${need.reason}). Run \`taxi run\` first.` : `\`taxi run --full-refresh --select ${node.name}+\` rebuilds it.`;
  const differs = (how) => ({
    status: "error",
    errors: [{ message: `differs from a full rebuild: ${how}`, place: node.place, hint }]
  });
  if (!sameStoredColumns(stored.columns, recipe.columns)) return differs("it has other columns");
  const sql = node.type === "model" ? node.duckSql : recipe.sql;
  const columns = recipe.columns.filter((column) => column.name !== INGESTED_AT);
  const typed = columns.map((column) => `${castTo(quoteName(column.name), column)} as ${quoteName(column.name)}`);
  const [from, to] = [quoteRelation(STORED), `(select ${typed.join(", ")} from ${subquery(sql.text)})`];
  const bound = await inputs.bind(node, "duckdb");
  const bindings = [
    ...bound.bindings,
    { relation: STORED, rows: workspace.warehouse.fileSet({ ...stored, columns: recipe.columns }) }
  ];
  const rows = countRows(stored.files);
  const equal = { status: "success", rows, rows_read: bound.rows, reason: "equals a full rebuild" };
  return withSession(state.orders.duckFor(node), bindings, async (session) => {
    const end = listener.started({ label: labelOf(node), progress: () => session.progress() });
    try {
      await session.trackProgress();
      const checksum = `select count(*), sum(hash(${columns.map(comparable).join(", ")})) from`;
      if ((await session.rows(`${checksum} ${from} union ${checksum} ${to}`)).length === 1) return equal;
      const { added, removed, addedRows, removedRows } = await compareRows(session, {
        from,
        to,
        columns,
        sampleRows: 3,
        // Above this, the last digits of any sum are whole numbers.
        exactBelow: 1e13
      });
      if (added + removed === 0) return equal;
      const sample = [
        ...addedRows.map((row) => ({ diff: "missing", ...row })),
        ...removedRows.map((row) => ({ diff: "extra", ...row }))
      ];
      return { ...differs(`${plural(added, "row")} missing, ${plural(removed, "extra row")}`), sample };
    } catch (error) {
      throw locateError(await bound.explain(error), sql);
    } finally {
      end();
    }
  });
}

// runner/report/reporter.ts
var lastStart = 0;
function uniqueStart() {
  const now = Date.now();
  lastStart = now <= lastStart && lastStart - now < 1e3 ? lastStart + 1 : now;
  return new Date(lastStart);
}
var Reporter = class {
  constructor(options, emit) {
    this.options = options;
    this.emit = emit;
    this.text = new RunText(PLAIN, options);
  }
  options;
  emit;
  /** Until the target is known there is nowhere to keep a report. */
  target;
  startedAt = uniqueStart();
  text;
  log = [];
  warnings = [];
  opened(target) {
    this.target = target;
    this.note(this.text.linesOf(openedEvent(target)));
  }
  planned(counts) {
    this.tell({ type: "planned", ...counts });
  }
  started(job) {
    this.debug(`started ${job.label}`);
    return announce(job, this.emit);
  }
  finished(label, results, testsFollow) {
    this.tell({ type: "finished", label, results, ...testsFollow && { testsFollow } });
    for (const { name, status } of results.filter(isTestResult)) this.debug(`${status} ${name}`);
  }
  warn(problem) {
    this.warnings.push(problem);
    this.tell({ type: "warning", problem });
  }
  hasWarned() {
    return this.warnings.length > 0;
  }
  debug(text) {
    this.tell({ type: "debug", text });
  }
  /** Ends a run that got to its end, or that `error` stopped. */
  async finish(outcome, error) {
    const problems = outcome || error instanceof Interrupted ? [] : [...problemsOf(error)];
    if (outcome && this.options.warnError && this.hasWarned())
      problems.push({ message: `${plural(this.warnings.length, "warning")}, which --warn-error makes a failure` });
    if (!outcome) this.debug(stackOf(error));
    const report = await this.save(this.makeReport(outcome, problems));
    this.emit({ type: "report", report, complete: outcome !== void 0 });
    return report;
  }
  makeReport(outcome, problems) {
    const { command, dryRun, verify: verify2, signal, select, exclude } = this.options;
    const { results = [], figures = [], quarantined = [] } = outcome ?? {};
    const layers = summariseLayers(results);
    const finishedAt = /* @__PURE__ */ new Date();
    return {
      command,
      mode: dryRun ? "dry-run" : verify2 ? "verify" : void 0,
      status: signal?.aborted ? "interrupted" : !outcome || problems.length > 0 || results.some(hasFailed) ? "error" : "success",
      select,
      exclude,
      target: this.target?.target.name,
      warehouse: this.target?.warehouse.root,
      base: this.target?.warehouse.base,
      branch: this.target?.warehouse.branch,
      synthetic: outcome?.synthetic ?? this.target?.target.generate !== void 0,
      started_at: this.startedAt.toISOString(),
      finished_at: finishedAt.toISOString(),
      seconds: (finishedAt.getTime() - this.startedAt.getTime()) / 1e3,
      rows_read: total(layers, (layer) => layer.rows_read),
      rows_written: verify2 ? 0 : total(layers, (layer) => layer.rows_written),
      layers,
      results,
      figures,
      quarantined,
      warnings: this.warnings,
      errors: [...problems, ...errorsOf(results)]
    };
  }
  /** The tables are good whether or not this works, so a full disk here is only a warning. */
  async save(unsaved) {
    if (!this.target || unsaved.mode !== void 0) return unsaved;
    const { storage } = this.target.warehouse;
    const paths = runPaths(this.target.warehouse, runName(this.startedAt));
    const report = { ...unsaved, report: storage.locate(paths.report), log: storage.locate(paths.log) };
    this.note(this.text.linesOf({ type: "report", report, complete: true }).filter(Boolean));
    try {
      await storage.write(paths.log, this.log.join(""));
      await storage.write(paths.report, `${JSON.stringify(report, null, 2)}
`);
      return report;
    } catch (error) {
      this.warn({ message: `the run's report could not be saved: ${problemsOf(error)[0]?.message}` });
      return unsaved;
    }
  }
  tell(event) {
    this.note(this.text.linesOf(event));
    this.emit(event);
  }
  note(lines) {
    const time = (/* @__PURE__ */ new Date()).toISOString();
    for (const line of lines) this.log.push(`${time} ${line}
`);
  }
};

// runner/api/run.ts
var TEST = { ...SELECTION, failFast: FLAG, warnError: FLAG, threads: wholeNumber(1) };
var BUILD = { ...TEST, fullRefresh: FLAG, allowRemovals: FLAG, atomic: FLAG, dryRun: FLAG };
var RUN = { ...BUILD, verify: FLAG };
var RUN_RULES = { run: RUN, build: BUILD, test: TEST };
function run(where, command, options = {}) {
  return perform(where, options, RUN_RULES[command], (call) => runOnce(call, command, options));
}
async function runOnce(call, command, given) {
  if (given.verify && (given.dryRun || given.fullRefresh)) {
    throw new UsageError({ message: '"verify" cannot be used with "dryRun" or "fullRefresh"' });
  }
  const options = { ...given, command, signal: call.signal, hasWarned: () => reporter.hasWarned() };
  const reporter = new Reporter(options, call.emit);
  let reported = false;
  const stopped = async (error) => {
    if (reported) throw error;
    reported = true;
    const report = await reporter.finish(void 0, error);
    if (error instanceof Interrupted) return report;
    throw error;
  };
  return call.withTarget(async (target) => {
    reporter.opened(target);
    try {
      if (command === "test" || given.verify)
        await warnOfUnknownBranch(target.warehouse, (problem) => reporter.warn(problem));
      const mode = command === "test" ? test : given.dryRun ? preview : given.verify ? verify : build;
      const workspace = await openWorkspace(target, call.where.vars);
      const outcome = await mode(given.warnError ? withWarningsAsErrors(workspace) : workspace, options, reporter);
      reported = true;
      return await reporter.finish(outcome);
    } catch (error) {
      return stopped(error);
    }
  }).catch(stopped);
}

export {
  RUN_RULES,
  run,
  runOnce
};
