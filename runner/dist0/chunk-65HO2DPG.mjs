import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  Inputs
} from "./chunk-COI5VQMN.mjs";
import {
  fits,
  withRecipe
} from "./chunk-O3JGSOHN.mjs";
import {
  findBounds
} from "./chunk-374T6RVY.mjs";
import {
  decide,
  findNeed,
  findUnchanged,
  mayChange,
  mayReshape,
  unlessDamaged
} from "./chunk-DZUUXHY6.mjs";
import {
  describeUnclaimed,
  matcherOf
} from "./chunk-L6V3GXBO.mjs";
import {
  fetchAt
} from "./chunk-YIYMZF5E.mjs";
import {
  CHECKS_AT_ONCE,
  currentColumns,
  findVolatility,
  findVolatilityIn
} from "./chunk-4KVCZ26H.mjs";
import {
  findForgetting,
  findUsurpers
} from "./chunk-PIBZMQP7.mjs";
import {
  locateError
} from "./chunk-DWKK7PWR.mjs";
import {
  FileKeys
} from "./chunk-LHD7SQPI.mjs";
import {
  namesRelation,
  outsideTables,
  parseQuery
} from "./chunk-6V27JY4F.mjs";
import {
  functionName,
  isExpression,
  walk
} from "./chunk-4AAVG2O4.mjs";
import {
  fillMarks
} from "./chunk-ZOJVNT47.mjs";
import {
  currentTables
} from "./chunk-QLN75OIO.mjs";
import {
  isKeptInput,
  writeIdOf
} from "./chunk-3IRQPHQX.mjs";
import {
  FAILURES_FOLDER,
  VERDICTS,
  failuresFolderOf
} from "./chunk-W76ARMFR.mjs";
import {
  declarationDigest
} from "./chunk-PO6WQRSK.mjs";
import {
  contentsOf,
  countBytes,
  countRows,
  digestOfContents,
  digestOfSchema,
  onlyIn,
  partitionKey
} from "./chunk-ATMFVFR5.mjs";
import {
  digestOf,
  hashFile
} from "./chunk-7Q2ZSJB2.mjs";
import {
  hasFailed,
  outcomeOfError,
  startClock
} from "./chunk-PTFBNLXA.mjs";
import {
  canFail,
  isBuilt,
  isView,
  labelOf
} from "./chunk-Q2WLIKIW.mjs";
import {
  listSome,
  plural
} from "./chunk-VZVBQCOQ.mjs";
import {
  asStored,
  fromStored,
  identityOf,
  toStored
} from "./chunk-M3HOB45F.mjs";
import {
  castTo,
  emptySelect,
  findColumn,
  typeName
} from "./chunk-EINADQEU.mjs";
import {
  quoteFilePath,
  quoteName,
  quoteRelation,
  quoteText,
  quoteValue,
  subquery
} from "./chunk-LAM5JUCN.mjs";
import {
  didYouMean
} from "./chunk-O7KN4O75.mjs";
import {
  pLimit
} from "./chunk-KOC4MAUS.mjs";
import {
  Interrupted,
  SqlError,
  unlessSqlError,
  withSession
} from "./chunk-QL664W76.mjs";
import {
  groupBy,
  memoized,
  settleAll
} from "./chunk-LCFJDPTO.mjs";
import {
  Failure,
  UsageError,
  problemsOf
} from "./chunk-PHN4RM34.mjs";

// runner/plan/schedule.ts
function schedule({ steps, tests }, state) {
  const { graph } = state.workspace;
  const tasks = /* @__PURE__ */ new Map();
  for (const step of steps) {
    const parents = graph.inputs(step.node).flatMap((input) => tasks.get(input) ?? []);
    tasks.set(step.node, { step, parents, after: new Set(parents), before: [], late: [], checks: [] });
  }
  const changing = graph.withDescendants(steps.filter(mayChange).map((step) => step.node));
  const belowPython = graph.withDescendants([...changing].filter(({ type }) => type === "python"));
  const free = [];
  const unfair = /* @__PURE__ */ new Map();
  for (const test of tests) {
    if (test.type === "unit_test") {
      const owner = tasks.get(graph.get(test.owner));
      if (owner && belowPython.has(owner.step.node)) owner.late.push(test);
      else {
        owner?.before.push(test);
        free.push(test);
      }
      continue;
    }
    const inputs = graph.inputs(test);
    const inRun = inputs.flatMap((input) => tasks.get(input) ?? []);
    const left = inputs.filter((node) => isBuilt(node) && !isView(node) && !tasks.has(node));
    const isUnfit = (node) => !state.current(node) || changing.has(node) && !canFail(test);
    const unfit = inRun.length > 0 ? left.find(isUnfit) : void 0;
    const [away] = state.sourcesAway(test);
    if (away) unfair.set(test, `the raw files of ${away.name} are not here`);
    else if (unfit) {
      unfair.set(
        test,
        `it reads ${labelOf(unfit)}, which is not selected and ${state.current(unfit) ? "would be out of date" : "not built"}`
      );
    } else if (inRun.length > 0) {
      const owner = inRun.filter((task) => task.step.node.id === test.owner);
      const isLast = (task) => !inRun.some((other) => other !== task && waitsFor(other, task));
      const last = [...owner, ...inRun.toReversed()].find(isLast);
      last?.checks.push(test);
      for (const other of inRun.filter((task) => task !== last)) last?.after.add(other);
    } else {
      free.push(test);
      const sources = test.owner === void 0 ? inputs : [graph.relation(test.owner)];
      const readers = [...tasks.values()].filter(
        ({ step }) => state.sourcesRead(step.node).some((source) => sources.includes(source))
      );
      for (const task of readers) task.before.push(test);
    }
  }
  return { tasks: [...tasks.values()], free, unfair };
}
function waitsFor(task, other) {
  const reached = new Set(task.after);
  for (const each of reached) for (const earlier of each.after) reached.add(earlier);
  return reached.has(other);
}

// runner/sql/row-wise.ts
async function isRowWise(session, query, table, inputs) {
  const gathers = [...walk(query.node)].filter(isExpression).some((part) => part.class === "WINDOW" || query.functions.aggregate.has(functionName(part)));
  const reads = [...outsideTables(query.node)].filter((each) => namesRelation(each, table));
  return !gathers && reads.length === 1 && await findVolatility(session, query, inputs) === void 0;
}

// runner/execute/tests/checked-files.ts
var LONG_TABLE_ROWS = 25e4;
var CheckedFiles = class _CheckedFiles {
  constructor(owner, table, marks, bases, section, context) {
    this.owner = owner;
    this.table = table;
    this.marks = marks;
    this.bases = bases;
    this.section = section;
    this.context = context;
    this.record = section.get("") ?? { files: [], tests: [] };
    const seen = new Set(this.record.files);
    this.old = table.files.filter((_, i) => seen.has(marks[i] ?? ""));
    this.fresh = table.files.filter((_, i) => !seen.has(marks[i] ?? ""));
  }
  owner;
  table;
  marks;
  bases;
  section;
  context;
  old;
  fresh;
  record;
  static async open(owner, tests, context) {
    const { graph, engine, warehouse } = context.workspace;
    const table = storedRows(owner, context);
    if (engine.dialect !== "duckdb" || !table || countRows(table.files) < LONG_TABLE_ROWS) return void 0;
    const bases = /* @__PURE__ */ new Map();
    for (const test of tests.filter((each) => each.condition !== void 0 || each.key)) {
      const others = graph.inputs(test).filter(({ id }) => id !== owner.id).map((input) => storedRows(input, context));
      if (!others.every((other) => other !== void 0)) continue;
      const read = await Promise.all(
        others.map(async (other) => [digestOfSchema(other), await marksOf(other, context)])
      );
      bases.set(test, digestOf([test.condition, test.key, read, digestOfSchema(table)]));
    }
    const section = await warehouse.cache.section(`${warehouse.table(table).cached}/checked`);
    return new _CheckedFiles(owner, table, await marksOf(table, context), bases, section, context);
  }
  /** Those of the tests for which the `old` files are known to be good. */
  async spared() {
    const { duck, graph } = this.context.workspace;
    const known = [...this.bases].filter(([, basis]) => this.record.tests.includes(basis)).map(([test]) => test);
    if (known.length === 0 || this.old.length === 0) return /* @__PURE__ */ new Set();
    const { relation } = this.owner;
    return withSession(duck, [], async (session) => {
      const areRowWise = async (tests) => {
        const list = tests.map((test) => test.condition ?? test.key?.where ?? "true");
        const query = await parseQuery(session, `select ${list.join(", ")} from ${quoteRelation(relation)}`).catch(
          unlessSqlError
        );
        const inputs = tests.flatMap((test) => graph.inputs(test)).map((input) => input.relation);
        return query !== void 0 && isRowWise(session, query, relation, inputs);
      };
      const alone = known.filter((test) => test.dependsOn.length === 1);
      const spared = new Set(alone.length > 0 && await areRowWise(alone) ? alone : []);
      for (const test of known) if (!spared.has(test) && await areRowWise([test])) spared.add(test);
      return spared;
    });
  }
  bindings() {
    return ["old", "fresh"].map((part) => ({
      relation: this.relationOf(part),
      rows: this.context.workspace.warehouse.fileSet({ ...this.table, files: this[part] })
    }));
  }
  /** SQL that can follow FROM, under the table's own name. */
  from(part) {
    return `${quoteRelation(this.relationOf(part))} as ${quoteName(this.owner.relation.name)}`;
  }
  /** `clean` found no failure in the whole table. */
  remember(clean) {
    const ran = new Set(this.bases.values());
    const stillTrue = this.fresh.length === 0 ? this.record.tests.filter((basis) => !ran.has(basis)) : [];
    const tests = [...clean.flatMap((test) => this.bases.get(test) ?? []), ...stillTrue].slice(0, 1e3).toSorted();
    const next = { files: this.marks, tests };
    if (tests.length + this.record.tests.length > 0 && digestOf(next) !== digestOf(this.record))
      this.section.set("", next);
  }
  relationOf(part) {
    return { schema: `__${part}_${this.owner.relation.schema}`, name: this.owner.relation.name };
  }
};
function storedRows(node, { state }) {
  return isBuilt(node) && !isView(node) ? state.current(node) : void 0;
}
async function marksOf(table, { workspace: { warehouse } }) {
  const listed = await warehouse.storage.list(warehouse.table(table).folder);
  const found = new Map(listed.map((each) => [each.path, each]));
  return table.files.map(
    (file) => (
      // One that the listing lacks is never taken for known.
      digestOf([file.path, file.partition, found.get(file.path) ?? Math.random()]).slice(0, 24)
    )
  );
}

// runner/execute/tests/hashes.ts
var GROUPED_AT_ONCE = 4e6;
var MOST_TURNS = 32;
async function anyRepeats(session, query, rows) {
  const repeatsIn = async (from) => (await session.job(`select 1 from ${from} group by hashed having count(*) > 1 limit 1`)).length > 0;
  const turns = Math.min(MOST_TURNS, Math.ceil(rows / GROUPED_AT_ONCE));
  if (turns <= 1) return repeatsIn(query);
  await session.job(`create or replace temp table __hashes as from ${query}`);
  let found = false;
  for (let turn = 0; turn < turns && !found; turn++)
    found = await repeatsIn(`temp.__hashes where hashed % ${turns} = ${turn}`);
  await session.job("drop table temp.__hashes");
  return found;
}
async function anyShared(session, many, few) {
  return (await session.job(`select 1 from ${many} as many semi join ${few} as few using (hashed) limit 1`)).length > 0;
}

// runner/execute/tests/shared-scan.ts
var ONE_AT_A_TIME_ROWS = 8e6;
var oneAtATime = pLimit(1);
var SharedScan = class _SharedScan {
  constructor(owner, tests, checked, spared, context) {
    this.owner = owner;
    this.tests = tests;
    this.checked = checked;
    this.spared = spared;
    this.context = context;
  }
  owner;
  tests;
  checked;
  spared;
  context;
  static async open(owner, tests, context) {
    const checked = await CheckedFiles.open(owner, tests, context);
    return new _SharedScan(owner, tests, checked, await checked?.spared() ?? /* @__PURE__ */ new Set(), context);
  }
  /** What the session needs beside the tests' inputs. */
  bindings() {
    return this.checked && this.spared.size > 0 ? this.checked.bindings() : [];
  }
  async run(session) {
    const cleared = [];
    const attempt = async (tests, proof) => {
      const [first] = tests;
      if (!first) return;
      const start = performance.now();
      const clean = await proof().catch((error) => {
        if (error instanceof Interrupted) throw error;
        this.context.listener.debug(`the shared scan of ${this.owner.id} failed: ${problemsOf(error)[0]?.message}`);
        return [];
      });
      const seconds = Math.round((performance.now() - start) / tests.length) / 1e3;
      const old = this.spared.has(first) && this.checked?.old.length;
      const reason = old ? `${plural(old, "file")} passed before` : void 0;
      cleared.push(...clean.map((test) => ({ test, seconds, reason })));
    };
    for (const spared of [true, false]) {
      const some = this.tests.filter((test) => test.condition !== void 0 && this.spared.has(test) === spared);
      await attempt(some, () => this.scan(some, this.unseenBy(some[0]), session));
    }
    for (const test of this.tests.filter((each) => this.hasPlainKey(each)))
      await attempt([test], async () => await this.hashesDiffer(test, session) ? [test] : []);
    this.checked?.remember(cleared.map(({ test }) => test));
    return cleared;
  }
  /** The rows that a test has to look at. */
  unseenBy(test) {
    if (test && this.checked && this.spared.has(test)) return this.checked.from("fresh");
    return quoteRelation(this.owner.relation, this.context.workspace.engine.dialect);
  }
  /** Checks many row conditions in one scan, and gives the tests whose condition no row meets. */
  async scan(tests, from, session) {
    const conditions = tests.map((test, i) => `${test.condition} as failed_${i}`);
    this.context.listener.debug(`one scan of ${this.owner.id} for ${plural(tests.length, "test")}`);
    const [counts] = await session.job(
      `select ${tests.map((_, i) => `count(case when failed_${i} then 1 end) as failures_${i}`).join(", ")}
      from (select ${conditions.join(", ")} from ${from}) as checked`
    );
    return tests.filter((_, i) => counts?.[`failures_${i}`] === 0);
  }
  /** Whether equal keys have equal hashes. Under a collation, say, they do not. */
  hasPlainKey({ key }) {
    const { engine, target } = this.context.workspace;
    const table = storedRows(this.owner, this.context);
    if (!key || !table || engine.dialect !== "duckdb" || countRows(table.files) < LONG_TABLE_ROWS) return false;
    if (Object.keys(target.settings).some((name) => /collation/i.test(name))) return false;
    const plain = table.columns.filter(({ type, exact }) => typeof type === "string" && type !== "double" && type !== "float" && !exact).map(({ name }) => quoteName(name));
    return key.columns.every((column) => plain.includes(column));
  }
  /** Keys whose hashes differ are different, and eight bytes are much less to gather than a key. */
  async hashesDiffer(test, session) {
    const { checked, spared } = this;
    const { columns: key = [], where = "true" } = test.key ?? {};
    const hashes = (from, more = []) => `(select hash(${key.join(", ")}) as hashed from ${from} where ${[`(${where})`, ...more].join(" and ")})`;
    const own = hashes(this.unseenBy(test));
    const inPart = checked && spared.has(test);
    const rows = countRows(inPart ? checked.fresh : storedRows(this.owner, this.context)?.files ?? []);
    const differ = async () => {
      if (await anyRepeats(session, own, rows)) return false;
      if (!inPart || checked.fresh.length === 0) return true;
      const { columns = [] } = storedRows(this.owner, this.context) ?? {};
      const types = key.flatMap((text) => columns.filter(({ name }) => quoteName(name) === text).map(typeName));
      const { within } = await findBounds({ from: checked.from("fresh"), formulas: key }, types, session);
      return !await anyShared(session, hashes(checked.from("old"), within(key)), own);
    };
    return rows > ONE_AT_A_TIME_ROWS ? oneAtATime(differ) : differ();
  }
};

// runner/execute/tests/data-tests.ts
var SAMPLE_ROWS = 5;
async function runDataTests(declared, context) {
  const { inputs, listener, workspace } = context;
  const { engine } = workspace;
  const tests = await Promise.all(declared.map((test) => forItsTable(test, context)));
  const results = /* @__PURE__ */ new Map();
  const failed = (test, error) => outcomeOfError(test, locateError(error, test.sql), listener);
  const faults = /* @__PURE__ */ new Map();
  for (const id of new Set(tests.flatMap((test) => test.dependsOn))) {
    await inputs.bind({ dependsOn: [id] }, engine.dialect).catch((error) => faults.set(id, error));
  }
  for (const test of tests) {
    const unreadable = test.dependsOn.find((id) => faults.has(id));
    if (unreadable !== void 0)
      results.set(test, startClock()(test, outcomeOfError(test, faults.get(unreadable), listener)));
  }
  const ready = tests.filter((test) => !results.has(test));
  try {
    const reader = { dependsOn: [...new Set(ready.flatMap((test) => test.dependsOn))] };
    const bound = await inputs.bind(reader, engine.dialect);
    const scans = await scansOf(ready, context);
    await withSession(
      context.state.orders.engineFor(reader),
      [...bound.bindings, ...scans.flatMap((each) => each.bindings())],
      async (session) => {
        for (const scan of scans) {
          for (const { test, seconds, reason } of await scan.run(session))
            results.set(test, { ...startClock()(test, { ...judge(test, 0), reason }), seconds });
        }
        for (const test of ready.filter((each) => !results.has(each))) {
          const finish = startClock();
          const outcome = await count(test, session, context).catch(
            async (error) => failed(test, error instanceof Interrupted ? error : await bound.explain(error))
          );
          results.set(test, finish(test, outcome));
        }
      }
    );
    await bound.confirm().catch((error) => {
      for (const test of ready) results.delete(test);
      throw error;
    });
  } catch (error) {
    for (const test of ready.filter((each) => !results.has(each)))
      results.set(test, startClock()(test, failed(test, error)));
  }
  return tests.flatMap((test) => results.get(test) ?? []);
}
async function forItsTable(test, context) {
  if (!test.marked || test.owner === void 0) return test;
  const { graph, engine } = context.workspace;
  const columns = await context.analysis.columnsOf(graph.relation(test.owner), currentColumns(context.state)).catch(() => []);
  return fillMarks(test, columns, engine.dialect);
}
function scansOf(tests, context) {
  const shared = tests.filter((test) => !test.storeFailures);
  return Promise.all(
    [...new Set(shared.flatMap((test) => test.owner ?? []))].map(
      (owner) => SharedScan.open(
        context.workspace.graph.relation(owner),
        shared.filter((test) => test.owner === owner),
        context
      )
    )
  );
}
async function count(test, session, context) {
  const failing = `${subquery(test.sql.text)} as failing`;
  const [row] = await session.job(`select count(*) as failures from ${failing}`);
  const outcome = judge(test, Number(row?.failures));
  const shown = outcome.status !== "pass" && outcome.rows !== 0;
  return {
    ...outcome,
    sample: shown ? await session.rows(`select * from ${failing} limit ${SAMPLE_ROWS}`) : void 0,
    path: test.storeFailures && outcome.rows !== 0 ? await storeFailures(test, session, context) : void 0
  };
}
function judge(test, failures) {
  const isError = test.severity === "error" && meets(failures, test.errorIf);
  if (!isError && !meets(failures, test.warnIf)) return { status: "pass", rows: failures };
  const threshold = (isError ? test.errorIf : test.warnIf).trim();
  const limit = threshold === "!=0" ? "" : ` (${isError ? "error_if" : "warn_if"} ${threshold})`;
  const message = `${test.name} found ${plural(failures, "failure")}${limit}`;
  return {
    status: isError || test.warningFails ? "fail" : "warn",
    rows: failures,
    errors: [{ message, place: test.place }]
  };
}
function meets(value, threshold) {
  const [, operator = "", digits] = /^\s*([^\d\s]+)\s*(\d+)/.exec(threshold) ?? [];
  const limit = Number(digits);
  if (operator === "!=" || operator === "<>") return value !== limit;
  return operator.includes("<") && value < limit || operator.includes(">") && value > limit || operator.includes("=") && value === limit;
}
async function storeFailures(test, session, context) {
  const { analysis, workspace } = context;
  const { storage } = workspace.warehouse;
  const folder = `${workspace.warehouse.own(FAILURES_FOLDER)}/${failuresFolderOf(test)}`;
  await storage.remove((await storage.list(folder)).map(({ path }) => `${folder}/${path}`));
  const columns = await analysis.withEmptyInputs(
    test,
    currentColumns(context.state),
    (empty) => empty.describe(`select * from ${subquery(test.duckSql.text)}`)
  );
  const spec = {
    folder: workspace.warehouse.stagingFolder(workspace.engine.dialect),
    columns,
    partitionBy: [],
    sortBy: []
  };
  for (const [i, file] of (await session.write(test.sql.text, spec)).entries()) {
    await storage.adopt(file.location, `${folder}/failures-${i}.parquet`);
  }
  return storage.locate(folder);
}
async function clearStoredFailures(results, warehouse) {
  const judged = results.filter(({ status, path }) => ["pass", "warn", "fail"].includes(status) && path === void 0);
  const [folder, stale] = [warehouse.own(FAILURES_FOLDER), new Set(judged.map(failuresFolderOf))];
  for (const name of stale.size > 0 ? await warehouse.storage.children(folder) : [])
    if (stale.has(name)) await warehouse.storage.removeFolder(`${folder}/${name}`);
}

// runner/execute/tests/unit-tests.ts
var FROM_PROJECT = () => void 0;
var SHOWN_ROWS = 20;
async function runUnitTest(test, { workspace, analysis }, shownRows = SHOWN_ROWS) {
  const { actual, expected, fields } = await withSession(workspace.duck, [], async (session) => {
    const bindings = [];
    for (const input of test.inputs.map((id) => workspace.graph.relation(id))) {
      bindings.push({
        relation: input.relation,
        rows: { sql: await inputRows(input, test.given[input.id], session, analysis) }
      });
    }
    await session.bind(bindings);
    for (const { id, sql } of test.steps) {
      await session.bind([{ relation: workspace.graph.relation(id).relation, rows: { sql: sql.text } }]).catch((error) => {
        throw locateError(error, sql);
      });
    }
    try {
      const all = await session.describe(test.sql.text);
      const columns = test.expect.columns.length > 0 ? namedColumns(test.expect, all, "the model") : all;
      return {
        fields: columns,
        actual: await session.rows(`select ${columns.map(castOf).join(", ")} from ${subquery(test.sql.text)}`),
        expected: await readFixture(test.expect, selectFixture(test.expect, columns), session)
      };
    } catch (error) {
      throw locateError(error, test.sql);
    }
  });
  const extra = [...actual];
  const missing = expected.filter((row) => {
    const match = extra.findIndex((other) => sameValue(row, other, { type: "struct", fields }));
    return match < 0 || extra.splice(match, 1).length === 0;
  });
  if (missing.length + extra.length === 0) return { status: "pass" };
  const marked = (diff, rows) => rows.slice(0, shownRows).map((row) => ({ diff, ...row }));
  const message = `${test.name}: ${plural(missing.length, "expected row")} missing, ${plural(extra.length, "extra row")}`;
  return {
    status: "fail",
    rows: missing.length + extra.length,
    errors: [{ message, place: test.place }],
    sample: [...marked("missing", missing), ...marked("extra", extra)]
  };
}
async function inputRows(input, fixture, session, analysis) {
  if (!fixture && input.type === "seed") return (await analysis.seed(input)).sql;
  const columns = await analysis.columnsOf(input, FROM_PROJECT);
  if (!fixture) return emptySelect(columns);
  namedColumns(fixture, columns, input.name);
  const table = quoteName(`given ${input.id}`);
  await readFixture(fixture, `create temp table ${table} as ${selectFixture(fixture, columns)}`, session);
  return `select * from temp.${table}`;
}
function namedColumns(fixture, columns, owner) {
  return fixture.columns.map((name) => {
    const column = findColumn(columns, name);
    if (column) return column;
    const hint = didYouMean(
      name,
      columns.map((each) => each.name)
    );
    throw new Failure({ message: `${owner} has no column "${name}"`, place: fixture.place, hint });
  });
}
function selectFixture(fixture, columns) {
  if (fixture.rows.length === 0) return emptySelect(columns);
  const rows = fixture.rows.map((row) => {
    const given = Object.entries(row).map(([name, value]) => ({ name, value }));
    return `(${columns.map((column) => literal(findColumn(given, column.name)?.value, column, fixture)).join(", ")})`;
  });
  return `select * from (values ${rows.join(", ")}) as fixture(${columns.map(({ name }) => quoteName(name)).join(", ")})`;
}
function literal(value, column, { place }) {
  if (value === null || value === void 0) return castTo("null", column);
  if (typeof value === "object") return castTo(`cast(${quoteValue(value)} as json)`, column);
  const type = typeName(column);
  const places = /^(?:U?(?:TINY|SMALL|BIG|HUGE)INT|U?INTEGER|DECIMAL\(\d+,(\d+)\))$/.exec(type);
  const [, fraction = "", exponent = "0"] = /^[^.e]*(?:\.(\d*?)0*)?(?:e([-+]?\d+))?$/i.exec(String(value)) ?? [];
  if (places && fraction.length - Number(exponent) > Number(places[1] ?? 0)) {
    throw new Failure({ message: `${String(value)} does not fit column "${column.name}", which is ${type}`, place });
  }
  return castTo(quoteText(String(value)), column);
}
async function readFixture({ place }, statement, session) {
  return session.rows(statement).catch((error) => {
    throw error instanceof SqlError ? new Failure({ message: error.message, place }, { cause: error }) : error;
  });
}
function castOf(column) {
  return `${castTo(quoteName(column.name), column)} as ${quoteName(column.name)}`;
}
function sameValue(a, b, type) {
  if (typeof type === "string") {
    const close = (type === "double" || type === "float") && typeof a === "number" && typeof b === "number";
    if (!close || Number.isInteger(a) && Number.isInteger(b)) return a === b;
    return Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b));
  }
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return a === b;
  const typeOf = (key) => {
    if (type.type === "struct") return findColumn(type.fields, key)?.type ?? "string";
    return type.type === "map" ? type.valueType : type.elementType;
  };
  const [left, right] = [new Map(Object.entries(a)), new Map(Object.entries(b))];
  return left.size === right.size && [...left].every(([key, value]) => sameValue(value, right.get(key), typeOf(key)));
}

// runner/execute/run-tasks.ts
import { availableParallelism } from "node:os";

// runner/execute/answers.ts
var Answers = class _Answers {
  constructor(section, context) {
    this.section = section;
    this.context = context;
  }
  section;
  context;
  static async open(name, spare, context) {
    return new _Answers(await context.workspace.warehouse.cache.section(name, spare), context);
  }
  get(query) {
    return this.section.get(this.keyOf(query));
  }
  /** A query that reads the clock, or a file of its own, may give another answer tomorrow, and so is never remembered. */
  async set(query, answer) {
    const { analysis, workspace } = this.context;
    const volatility = (session) => {
      if (!isUnitTest(query))
        return analysis.volatility(session, {
          dependsOn: query.dependsOn,
          duckSql: "duckSql" in query ? query.duckSql : query.sql
        });
      const relations = [...query.inputs, ...query.steps.map(({ id }) => id)].map(
        (id) => workspace.graph.relation(id).relation
      );
      return findVolatilityIn(
        session,
        [query, ...query.steps].map(({ sql }) => sql.text),
        relations
      );
    };
    if (await withSession(workspace.duck, [], volatility, true) === void 0)
      this.section.set(this.keyOf(query), answer);
  }
  keyOf(query) {
    const { state, workspace } = this.context;
    const { graph } = workspace;
    if (isUnitTest(query)) {
      const above = [...graph.withAncestors(query.inputs.map((id) => graph.get(id)))].map(
        (node) => node.type === "source" ? declarationDigest(node.table) : isBuilt(node) && [
          state.fingerprint(node),
          state.namedFiles.of(node),
          node.type === "python" && state.current(node)?.columns
        ]
      );
      return digestOf([query, above]);
    }
    const inputs = graph.inputs(query).map((input) => {
      if (input.type === "source") return state.sourceInput(input);
      const version = state.current(input);
      return isView(input) ? [input.sql.text, input.duckSql.text] : version && digestOfContents(version);
    });
    return digestOf([query, inputs]);
  }
};
function isUnitTest(query) {
  return "steps" in query;
}

// runner/execute/tests/run-tests.ts
function groupTests(tests, graph) {
  return groupBy(tests, (test) => labelOf(test.owner === void 0 ? test : graph.get(test.owner)));
}
async function runTests(label, tests, context, reusesVerdicts) {
  const verdicts = reusesVerdicts && tests.length > 0 ? await Answers.open(VERDICTS, 2e4, context) : void 0;
  const known = tests.filter((test) => verdicts?.get(test));
  const results = known.map((test) => {
    const outcome = verdicts?.get(test) ?? { status: "pass" };
    return startClock()(test, {
      ...outcome,
      reason: `${outcome.status === "pass" ? "passed" : "warned"} before on the same rows`
    });
  });
  const due = tests.filter((test) => !known.includes(test));
  if (due.length === 0) return results;
  const end = context.listener.started({ label: `tests of ${label}`, progress: () => void 0 });
  try {
    for (const test of due.filter((each) => each.type === "unit_test")) {
      const finish = startClock();
      const outcome = await runUnitTest(test, context.project ?? context).catch(
        (error) => outcomeOfError(test, error, context.listener)
      );
      results.push(finish(test, outcome));
    }
    const dataTests = due.filter((test) => test.type === "test");
    if (dataTests.length > 0) results.push(...await runDataTests(dataTests, context));
    for (const test of due) {
      const { status, rows, errors, sample, path } = results.find(({ id }) => id === test.id) ?? {};
      if ((status === "pass" || status === "warn") && path === void 0)
        await verdicts?.set(test, { status, rows, errors, sample }).catch(() => void 0);
    }
    return results;
  } finally {
    end();
  }
}

// runner/execute/run-tasks.ts
var STOPPED = "the run was stopped";
var SMALL_BYTES = 1e6;
var SMALL_AT_ONCE = 4;
var TaskRunner = class {
  constructor(work, context, options) {
    this.work = work;
    this.context = context;
    this.options = options;
    const threads = options.threads ?? context.workspace.target.threads;
    this.limit = pLimit(threads ?? Math.min(4, availableParallelism() + 1));
    this.smallLimit = threads === void 0 ? pLimit(SMALL_AT_ONCE) : this.limit;
  }
  work;
  context;
  options;
  results = /* @__PURE__ */ new Map();
  /** Resolves to what keeps later tasks from running, if anything does. */
  blockers = /* @__PURE__ */ new Map();
  faults = /* @__PURE__ */ new Map();
  freeTests = /* @__PURE__ */ new Map();
  limit;
  smallLimit;
  failedFast = false;
  async run({ tasks, free, unfair }) {
    for (const [node, result] of this.options.foreseen ?? []) this.record(labelOf(node), [result]);
    for (const [test, reason] of unfair) this.skipTests(test.name, [test], reason);
    for (const [label, tests] of groupTests(free, this.context.workspace.graph)) {
      const done = this.runGroup(label, tests);
      for (const test of tests) this.freeTests.set(test, done);
    }
    await Promise.all([...tasks.map((task) => this.start(task)), ...this.freeTests.values()]);
    return [...this.results.values()];
  }
  runGroup(label, tests, blocker) {
    return this.limit(async () => {
      if (blocker !== void 0 || this.stopped()) return this.skipTests(label, tests, blocker ?? STOPPED);
      return this.record(label, await this.test(label, tests));
    });
  }
  start(task) {
    return memoized(this.blockers, task, async () => {
      await Promise.resolve();
      await Promise.all([...task.after].map((earlier) => this.start(earlier)));
      const above = await Promise.all(task.parents.map((parent) => this.start(parent)));
      const earlyResults = (await Promise.all(task.before.flatMap((test) => this.freeTests.get(test) ?? []))).flat();
      const blocker = this.options.independent ? void 0 : above.find((each) => each !== void 0);
      const lateResults = task.late.length > 0 ? await this.runGroup(labelOf(task.step.node), task.late, blocker) : [];
      const failedTest = [
        ...earlyResults.filter((result) => task.before.some(({ id }) => id === result.id)),
        ...lateResults
      ].find(hasFailed);
      const limit = this.isSmall(task) ? this.smallLimit : this.limit;
      const own = await limit(() => this.runTask(task, blocker ?? (failedTest && `${failedTest.name} failed`)));
      if (own !== void 0) this.faults.set(task.step.node, own);
      return own;
    });
  }
  isSmall({ step: { node } }) {
    const { state } = this.context;
    const bytes = state.tablesRead(node).reduce((sum, table) => sum + countBytes(state.current(table)?.files ?? []), 0);
    return node.type !== "python" && bytes > 0 && bytes < SMALL_BYTES && state.sourcesRead(node).length === 0;
  }
  async runTask({ step, checks }, blocker) {
    const { node } = step;
    const { staging } = this.options;
    const label = labelOf(node);
    const finish = startClock();
    const foreseen = this.options.foreseen?.get(node);
    if (foreseen) {
      this.skipTests(label, checks, `${label} failed`);
      return hasFailed(foreseen) ? `${label} failed` : void 0;
    }
    const reason = blocker ?? (this.stopped() ? STOPPED : void 0);
    const outcome = reason ? { status: "skipped", reason } : await this.work(step).catch((error) => outcomeOfError(node, error, this.context.listener));
    const built = finish(node, outcome);
    const own = outcome.status === "skipped" ? outcome.reason : hasFailed(outcome) ? `${label} failed` : void 0;
    if (own !== void 0 || !staging) {
      this.record(label, [built]);
      this.skipTests(label, checks, own ?? STOPPED);
      return own;
    }
    const faultOf = (test) => this.context.workspace.graph.inputs(test).flatMap((input) => this.faults.get(input) ?? [])[0];
    const due = checks.filter((test) => faultOf(test) === void 0);
    const tested = await this.test(label, due);
    const withStatus = (wanted) => due.filter((test) => tested.some((result) => result.id === test.id && wanted(result)));
    withStatus(({ status }) => status !== "skipped").forEach((test) => staging.noteTested(test));
    const stopped = tested.some(({ status }) => status === "skipped");
    if (stopped) staging.hold(node, STOPPED);
    const failed = withStatus(hasFailed).filter(
      (test) => !staging.blame(test) || staging.isFresh(node) || isView(node)
    );
    this.record(
      label,
      [staging.review(node, built)],
      tested.some(({ id }) => !this.results.has(id))
    );
    this.record(label, tested);
    for (const test of checks.filter((each) => !due.includes(each)))
      this.skipTests(label, [test], faultOf(test) ?? STOPPED);
    if (failed.length > 0) return staging.isFresh(node) ? `${label} failed` : `${label} failed its tests`;
    return stopped ? STOPPED : void 0;
  }
  async test(label, tests) {
    const { foreseen, staging } = this.options;
    const due = tests.filter((test) => !foreseen?.has(test));
    return [
      ...tests.flatMap((test) => foreseen?.get(test) ?? []),
      ...await runTests(label, due, this.context, staging !== void 0)
    ];
  }
  skipTests(label, tests, reason) {
    return this.record(
      label,
      tests.map((test) => startClock()(test, { status: "skipped", reason }))
    );
  }
  record(label, results, testsFollow) {
    const news = results.filter(({ id }) => !this.results.has(id));
    if (news.length > 0) this.context.listener.finished(label, news, testsFollow);
    for (const result of news) this.results.set(result.id, result);
    if (this.options.failFast && results.some(hasFailed)) {
      this.failedFast = true;
      this.context.workspace.interrupt();
    }
    return results;
  }
  stopped() {
    return this.failedFast || (this.options.signal?.aborted ?? false);
  }
};

// runner/plan/incremental/changed-rows.ts
var ChangedRows = class {
  constructor(warehouse) {
    this.warehouse = warehouse;
  }
  warehouse;
  /** For the changes that this run has made, by the digests before and after: the files with the rows gained and lost. */
  noted = /* @__PURE__ */ new Map();
  /** Spares the table's children comparing its files. */
  async note(then, now, { gained, lost }, session) {
    const list = now.columns.map(
      (column) => `${toStored(quoteName(column.name), column)} as ${quoteName(column.name)}`
    );
    const paths = [];
    for (const rows of [gained, lost]) {
      paths.push(`${this.warehouse.stagingFolder()}.parquet`);
      await session.run(
        `copy (select ${list.join(", ")} from ${rows}) to ${quoteText(paths.at(-1) ?? "")} (format parquet)`
      );
    }
    this.noted.set(keyOf(then, now), paths);
  }
  isNoted(then, now) {
    return this.noted.has(keyOf(then, now));
  }
  /** The rows that one version has more often than the other, if only `columns` count. */
  async between(then, now, columns, session) {
    const sides = [onlyIn(now.files, then.files), onlyIn(then.files, now.files)];
    const { warehouse } = this;
    const paths = this.noted.get(keyOf(then, now));
    if (!paths && sides.some((files) => files.length === 0))
      return session.name({ rows: warehouse.fileSet({ ...now, files: sides.flat() }) });
    const froms = paths?.map((path) => `read_parquet(${quoteFilePath(path)}, hive_partitioning = false)`) ?? [];
    for (const files of paths ? [] : sides)
      froms.push(
        await session.name({ rows: warehouse.fileSet({ ...now, columns: now.columns.map(asStored), files }) })
      );
    const values = columns.map((column) => identityOf(quoteName(column.name), column));
    const list = values.flatMap((parts, i) => parts.map((part, j) => `${part} as v${i}_${j}, `)).join("");
    const both = froms.map((from, side) => `select ${list}${side === 0 ? 1 : -1} as side from ${from}`).join(" union all ");
    const named = columns.map((column, i) => `${fromStored(`v${i}_0`, column)} as ${quoteName(column.name)}`);
    return session.keep(
      `select ${named.join(", ")} from (from (select * exclude (side), sum(side) as side from (${both}) group by all) where side <> 0)`
    );
  }
};
function keyOf(then, now) {
  return `${digestOfContents(then)} ${digestOfContents(now)}`;
}

// runner/execute/context.ts
function newRunContext(state, analysis, listener) {
  const { workspace } = state;
  const inputs = new Inputs(state, (problem) => listener.warn(problem));
  const [fileKeys, changedRows] = [new FileKeys(workspace), new ChangedRows(workspace.warehouse)];
  return { workspace, state, analysis: analysis.with(inputs), inputs, fileKeys, changedRows, listener };
}

// runner/plan/refusals.ts
async function checkPlan({ steps }, options, state, analysis) {
  const nodes = steps.map((step) => step.node).filter((node) => !isView(node));
  const generated = state.workspace.target.generate !== void 0;
  const loaders = nodes.filter((node) => needsItsFiles(node, state));
  const computed = new Set(steps.flatMap(({ node, decision }) => decision.action === "compute" ? [node] : []));
  const mustRead = (node) => computed.has(node) || state.sourcesAway(node).length === 0;
  const mixing = await findMixing(nodes, state);
  const removals = options.allowRemovals || generated ? [] : [...findForgetting(nodes, state), ...await findRemovals(loaders, state)];
  const problems = [mixing, removals, findMissingSources(loaders.filter(mustRead), state)].find((found) => found.length > 0) ?? [];
  problems.push(
    ...await findUsurpers(
      steps.map(({ node }) => node),
      state
    )
  );
  const changing = new Set(steps.filter(mayChange).map((step) => step.node));
  const known = (node) => changing.has(node) ? void 0 : state.current(node)?.columns;
  const reshaped = steps.filter(mayReshape).map((step) => step.node);
  const unproven = state.workspace.graph.withDescendants(reshaped);
  const prove = async (node) => {
    if (node.type !== "model" || !unproven.has(node) || !changing.has(node)) return [];
    return analysis.crossings(node, known).catch((error) => {
      if (error instanceof Failure) return [];
      throw error;
    });
  };
  const limit = pLimit(CHECKS_AT_ONCE);
  problems.push(...(await settleAll(steps.map(({ node }) => limit(prove, node)))).flat());
  if (problems.length > 0) throw new UsageError(problems);
}
function needsItsFiles(node, state) {
  return node.type !== "kept" || !state.current(node) && node.initialHistory === void 0;
}
async function findRemovals(nodes, state) {
  const { raw, workspace } = state;
  if (!raw) return [];
  const hasRecord = (node, { id }) => state.current(node)?.built?.sources[id] !== void 0;
  const isAnyNew = nodes.some((node) => state.sourcesRead(node).some((source) => !hasRecord(node, source)));
  const others = isAnyNew ? (await currentTables(await workspace.warehouse.catalog())).sort((a, b) => b.timestamp - a.timestamp) : [];
  const recordOf = (node, source) => {
    const own = state.current(node)?.built?.sources[source.id];
    if (own) return Object.entries(own.files);
    const [rank, hashes] = [matcherOf(source.table), new Set(raw.of(source).map(({ hash }) => hash))];
    const isGone = (id) => !workspace.graph.nodes.some((each) => each.id === id);
    const records = [state.head(node), ...others].flatMap((table) => Object.entries(table?.built?.sources ?? {})).filter(([, input]) => !isKeptInput(input));
    const fitting = records.map(([id, { files }]) => {
      const entries = id === source.id || isGone(id) ? Object.entries(files) : [];
      return entries.some(([path, hash]) => rank(path) < 0 && hashes.has(hash)) ? entries : entries.filter(([path]) => rank(path) >= 0);
    });
    return fitting.find((entries, i) => entries.length > 0 || records[i]?.[0] === source.id) ?? [];
  };
  return nodes.flatMap((node) => {
    const sources = state.sourcesRead(node);
    let hashes;
    const moved = (hash) => (hashes ??= new Set(sources.flatMap((source) => raw.of(source).map((file) => file.hash)))).has(hash);
    const gone = sources.filter((source) => source.table.options.files.if_gone !== "drop" && !state.sourcesAway(node).includes(source)).flatMap((source) => {
      const [first] = raw.of(source);
      const whole = first && source.table.options.database && fetchAt(source.table, first.path)?.isWhole;
      return recordOf(node, source).filter(([path]) => !whole || !fetchAt(source.table, path) || path >= first.path);
    }).flatMap(([path, hash]) => raw.present.has(path) || moved(hash) ? [] : [path]);
    if (gone.length === 0) return [];
    const are = gone.length === 1 ? "is" : "are";
    const message = `${plural(gone.length, "file")} loaded ${node.type === "kept" ? `as ${node.name}` : `into ${labelOf(node)}`} ${are} gone from ${raw.folder.root}: ${listSome(gone, 10)}`;
    const advice = "Put back what is missing or check --raw. To drop the rows, run with --allow-removals.";
    const keeping = node.type === "kept" ? "To start from the rows that a table still has, write them to Parquet and name that as `files.initial_history`." : "If raw files are meant to expire, give the source `files.keep: latest`, and the warehouse keeps their rows.";
    return [{ message, hint: [describeUnclaimed(raw.unclaimed), advice, keeping].filter(Boolean).join("\n") }];
  });
}
async function findMixing(nodes, state) {
  const { raw, workspace } = state;
  const reads = (node) => state.sourcesRead(node).some((source) => node.type !== "kept" && !raw?.away(source) || raw?.of(source).length);
  if (!raw || !nodes.some(reads)) return [];
  const loaders = workspace.graph.nodes.filter((node) => isBuilt(node) && state.sourcesRead(node).length > 0);
  await state.load(loaders);
  if (!loaders.some((node) => state.current(node)?.built?.synthetic === !raw.synthetic)) return [];
  const kind = (synthetic) => synthetic ? "synthetic" : "real";
  return [
    {
      message: `the warehouse ${workspace.warehouse.root} holds ${kind(!raw.synthetic)} data, and the files in ${raw.folder.root} are ${kind(raw.synthetic)}`,
      hint: "Give these files a warehouse of their own, with --warehouse or another --target."
    }
  ];
}
function findMissingSources(nodes, state) {
  const problems = nodes.flatMap((node) => state.sourcesRead(node)).flatMap((source) => state.raw?.missing(source) ?? []);
  return [...new Map(problems.map((problem) => [problem.message, problem])).values()];
}

// runner/execute/tables/same-files.ts
async function keepSameFiles(next, old, how) {
  const groupOf = (file) => JSON.stringify([file.source, partitionKey(file.partition, old.partitionBy)]);
  const [gone, fresh] = [onlyIn(old.files, next.files), onlyIn(next.files, old.files)];
  if (gone.length === 0 || fresh.length === 0) return { files: next.files, kept: 0 };
  const [before, after] = [groupBy(old.files, groupOf), groupBy(next.files, groupOf)];
  const lost = new Set(await how.warehouse.table(old).lost(old.files));
  const usable = (file) => !lost.has(file) && writeIdOf(file.path) !== void 0;
  const same = /* @__PURE__ */ new Set();
  const unsure = [];
  for (const [group, all] of after) {
    const had = before.get(group) ?? [];
    const [was, is] = how.inOrder ? [had, all] : [onlyIn(had, all), onlyIn(all, had)];
    if (onlyIn(is, was).length === 0 || countRows(was) !== countRows(is) || !was.every(usable)) continue;
    if (await sameBytes(was, is, old, how.warehouse)) same.add(group);
    else unsure.push({ group, was, is });
  }
  for (const some of groupBy(unsure, ({ is }) => is[0]?.source ?? "").values()) {
    const [was, is] = [some.flatMap((each) => each.was), some.flatMap((each) => each.is)];
    const equal = await findUnchanged(old, was, is, how);
    for (const file of is) if (equal.has(partitionKey(file.partition, old.partitionBy))) same.add(groupOf(file));
  }
  return {
    files: [...after].flatMap(([group, is]) => same.has(group) ? before.get(group) ?? [] : is),
    kept: same.size
  };
}
async function sameBytes(was, is, table, warehouse) {
  const [[a, more], [b]] = [was, is];
  if (!warehouse.isLocal || !a || !b || more || a.bytes !== b.bytes) return false;
  const folder = warehouse.table(table).folder;
  const hashes = await Promise.all(
    [a, b].map(({ path }) => hashFile(warehouse.storage.locate(`${folder}/${path}`)))
  ).catch(unlessDamaged);
  return hashes !== void 0 && hashes[0] === hashes[1];
}

// runner/execute/tables/compute.ts
var SAVE_EVERY_MS = 3e4;
var PIECES_AT_ONCE = 2;
var Progress = class _Progress {
  /** Queries keep track only once somebody in this process has asked, since that slows them. */
  static isWatched = false;
  pieces = 1;
  done = 0;
  sessions = /* @__PURE__ */ new Set();
  fraction() {
    _Progress.isWatched = true;
    const running = [...this.sessions].flatMap((session) => session.progress() ?? []);
    if (running.length === 0 && this.pieces === 1) return void 0;
    return Math.min(1, running.reduce((sum, part) => sum + part, this.done) / this.pieces);
  }
};
async function compute(node, recipe, { base, need }, writer, progress, context) {
  const { state, workspace } = context;
  const { columns, layout, division } = recipe;
  const shape = { layer: node.layer, name: node.name, columns, partitionBy: layout.partitionBy };
  const built = { ...state.provenance(node), volatile: recipe.volatile, ...recipe.record };
  const { pieces, extent, replaces } = division;
  const staying = base?.files.filter((file) => !replaces(file)) ?? [];
  const patch = "finish" in division ? division : void 0;
  const canResume = pieces.every(({ source, keys }) => source ?? keys);
  const done = /* @__PURE__ */ new Map();
  const soFar = (reason) => {
    const parts = pieces.flatMap((piece) => done.get(piece) ?? []);
    const left = pieces.filter((piece) => !done.has(piece));
    const lacks = left.length === 0 ? void 0 : left.flatMap(({ source, keys }) => source ?? [...keys?.values ?? []]);
    return { ...shape, files: [...staying, ...parts.flatMap((part) => part.files)], built, reason, lacks };
  };
  let [savedAt, saving] = [Date.now(), Promise.resolve("")];
  const saveSoFar = () => {
    savedAt = Date.now();
    return saving = saving.then(() => state.namedFiles.confirm(node)).then(() => writer.save(soFar(need.reason))).catch(() => "");
  };
  progress.pieces = pieces.length;
  const limit = pLimit(PIECES_AT_ONCE);
  let failed = false;
  const work = async (piece) => {
    const part = await limit(async () => {
      if (failed) return void 0;
      const written = writePiece(node, recipe, piece, progress, context);
      await written.then(
        () => progress.done++,
        () => failed = true
      );
      return written;
    });
    if (!part) return;
    done.set(piece, { ...part, files: await writer.adopt(part.written, shape, piece.source) });
    if (canResume && Date.now() - savedAt > SAVE_EVERY_MS && done.size < pieces.length) await saveSoFar();
  };
  await settleAll(pieces.map(work)).catch(async (error) => {
    if (canResume && done.size > 0) await saveSoFar();
    throw error;
  });
  await saving;
  const { gained } = await state.namedFiles.confirm(node);
  let { files } = soFar("");
  const fresh = new Set(onlyIn(files, staying));
  const current = state.head(node);
  const inMain = workspace.warehouse.branch === void 0 ? void 0 : await state.inMain(node);
  const comparing = { warehouse: workspace.warehouse, engine: recipe.engine, inOrder: built.ordered };
  let partitionsKept = 0;
  for (const old of /* @__PURE__ */ new Set([current ?? base, inMain])) {
    if (!old?.built || !fits(old, recipe) || old.built.layout !== built.layout) continue;
    if (patch && base && digestOfContents(old) === digestOfContents(base)) continue;
    const same = await keepSameFiles({ ...shape, files }, old, comparing);
    [files, partitionsKept] = [same.files, Math.max(partitionsKept, same.kept)];
  }
  await patch?.finish({ ...shape, files });
  const unchanged = current && digestOfContents(current) === digestOfContents({ ...shape, files });
  const byPartition = partitionsKept > 0 && layout.partitionBy.length > 0;
  const kept = unchanged ? "rows came out the same" : byPartition && `${plural(partitionsKept, "partition")} came out the same`;
  const draft = {
    ...soFar([extent, need.reason, kept].filter(Boolean).join(" \xB7 ")),
    files,
    built: gained ? { ...built, volatile: "a file arrived while it was read" } : built
  };
  const rowsRead = patch?.rowsRead ?? recipe.rowsRead ?? countRows([...done.values()]);
  return {
    draft,
    id: await writer.finish(draft),
    rowsRead,
    rowsWritten: countRows(files.filter((file) => fresh.has(file)))
  };
}
async function writePiece(node, { engine, sql, columns, layout, volatile, division }, piece, progress, { inputs, workspace, state }) {
  const { keys, query } = piece;
  const spec = {
    ...layout,
    expected: piece.partition,
    fileRows: division.fileRows,
    clusterBy: division.clusterBy,
    columns,
    ordered: state.orders.isKept(node),
    folder: workspace.warehouse.stagingFolder(engine.dialect)
  };
  const write = async (session) => {
    if (Progress.isWatched) await session.trackProgress?.();
    progress.sessions.add(session);
    return session.write(query?.sql ?? sql.text, spec).finally(() => progress.sessions.delete(session));
  };
  const run = async ({ bindings, rows: rows2 }) => ({
    rows: rows2,
    written: await withSession(engine, bindings, write, volatile === void 0)
  });
  const { written, rows } = await (query ? run({ ...query, rows: 0 }) : inputs.use(node, engine.dialect, run, piece.slices)).catch(async (error) => {
    if (!(error instanceof Interrupted)) await state.namedFiles.confirm(node);
    throw locateError(error, sql);
  });
  const stray = keys && written.find((file) => !keys.values.has(file.partition[keys.column] ?? null));
  if (keys && stray) {
    throw new Failure({
      message: `"${node.name}" gave rows with ${keys.column} = ${stray.partition[keys.column]}, which none of its input rows is mapped to`,
      place: node.yamlPlace ?? node.place,
      hint: "Each mapping under `incremental.inputs` must give the key that the model gives that row."
    });
  }
  return { written, rows: node.type === "seed" ? countRows(written) : rows };
}

// runner/execute/tables/next-version.ts
async function settle(step, { state, analysis }) {
  const { node, fullRefresh, decision } = step;
  if (decision.action !== "wait") return { need: step.need, decision };
  const need = await findNeed(node, state, fullRefresh);
  return { need, decision: await decide(node, need, fullRefresh, state, analysis) };
}
async function nextVersion(node, decision, openDraft, context) {
  if (decision.action === "reuse") return void 0;
  if (decision.action === "compute") return computeNode(node, decision, openDraft, context);
  const { version: rows, reason, from } = decision;
  return { rows, outcome: { status: from === void 0 ? "reused" : "success", reason, taken_from: from } };
}
async function computeNode(node, decision, openDraft, context) {
  const { state, listener } = context;
  const [missing] = state.sourcesAway(node).flatMap((source) => state.raw?.missing(source) ?? []);
  if (missing) throw new Failure(missing);
  const progress = new Progress();
  const write = async (recipe) => {
    const drafting = await openDraft(node);
    return compute(node, recipe, decision, drafting, progress, context).catch(async (error) => {
      await drafting.abandon().catch(() => void 0);
      throw error;
    });
  };
  const run = async () => {
    if (node.type === "snapshot")
      return (await import("./snapshot-ESED4S2C.mjs")).withSnapshotRecipe(node, decision.base, context, write);
    if (node.type === "kept")
      return write(await (await import("./kept-KNMARXFG.mjs")).keptRecipe(node, decision.base, context));
    if (node.type === "python") return (await import("./python-6WF4BFSN.mjs")).withPythonRecipe(node, context, write);
    return withRecipe(node, decision.base, decision.need.scope, context, write);
  };
  const end = listener.started({ label: labelOf(node), progress: () => progress.fraction() });
  const { draft, id, rowsRead, rowsWritten } = await run().finally(end);
  const version = (state.head(node)?.version ?? -1) + 1;
  return {
    rows: { ...contentsOf(draft), version, timestamp: Date.now(), built: draft.built, draft: id },
    outcome: { status: "success", rows: rowsWritten, reason: draft.reason, rows_read: rowsRead }
  };
}

export {
  schedule,
  Answers,
  forItsTable,
  clearStoredFailures,
  runUnitTest,
  groupTests,
  runTests,
  STOPPED,
  TaskRunner,
  newRunContext,
  checkPlan,
  settle,
  nextVersion
};
