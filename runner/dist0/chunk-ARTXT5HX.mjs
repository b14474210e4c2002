import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  mayChange,
  mayReshape
} from "./chunk-DZUUXHY6.mjs";
import {
  CHECKS_AT_ONCE,
  NotRunYet
} from "./chunk-4KVCZ26H.mjs";
import {
  checkContract,
  fitLayout
} from "./chunk-3XXLERZH.mjs";
import {
  locateError
} from "./chunk-DWKK7PWR.mjs";
import {
  parseAhead
} from "./chunk-6V27JY4F.mjs";
import {
  isExpression,
  partsOf,
  walk
} from "./chunk-4AAVG2O4.mjs";
import {
  fillMarks
} from "./chunk-ZOJVNT47.mjs";
import {
  digestOf
} from "./chunk-7Q2ZSJB2.mjs";
import {
  isBuilt,
  isView
} from "./chunk-Q2WLIKIW.mjs";
import {
  characterOffset
} from "./chunk-UR5QM4LK.mjs";
import {
  quoteText,
  subquery
} from "./chunk-LAM5JUCN.mjs";
import {
  pLimit
} from "./chunk-KOC4MAUS.mjs";
import {
  SqlError,
  withSession
} from "./chunk-QL664W76.mjs";
import {
  settleAll
} from "./chunk-LCFJDPTO.mjs";
import {
  TaxiError,
  problemsOf
} from "./chunk-PHN4RM34.mjs";

// runner/sql/all-errors.ts
var MOST_ERRORS = 50;
var UNKNOWN_COLUMN = /^column ".*" not found|does not have a column named/;
var WRONG_TYPE = /^(No function matches|Cannot (compare|mix)|\w+ Function with name|Could not find key)/;
var BLANK = "select case when true then null end";
async function findAllErrors(session, sql) {
  const [tree, blanks] = [await treeOf(session, sql), await treeOf(session, BLANK)];
  const [blank] = expressionsOf(blanks);
  const errors = [];
  const meant = /* @__PURE__ */ new Set();
  for (let text = sql, round = 0; blank && round < MOST_ERRORS; round++) {
    const error = await session.describe(text).then(
      () => void 0,
      (caught) => caught instanceof SqlError ? caught : void 0
    );
    if (error?.offset === void 0) break;
    const [own, spelled] = [expressionsOf(tree), expressionsOf(await treeOf(session, text))];
    const position = Buffer.byteLength(text.slice(0, error.offset));
    const index = spelled.findLastIndex((each) => each.query_location === position);
    const faulty = own.length === spelled.length ? own[index] : void 0;
    if (!faulty || faulty.class !== spelled[index]?.class) break;
    const name = faulty.column_names?.at(-1);
    const isOwn = UNKNOWN_COLUMN.test(error.message) ? !meant.has(name?.toLowerCase() ?? "") : WRONG_TYPE.test(error.message) && !error.message.includes('"NULL"');
    if (typeof faulty.query_location === "number" && (round === 0 || isOwn)) {
      errors.push(new SqlError(error.message, sql, characterOffset(sql, faulty.query_location), error.hint));
    }
    const isItem = [...walk(tree)].some((part) => part.select_list?.includes(faulty));
    const suggested = /^Did you mean "(.*)"\?$/.exec(error.hint ?? "")?.[1];
    if (isItem && !faulty.alias && suggested) meant.add(suggested.toLowerCase());
    const alias = faulty.alias || isItem && name || "";
    for (const key of Object.keys(faulty)) Reflect.deleteProperty(faulty, key);
    Object.assign(faulty, structuredClone(blank), { alias });
    for (const part of expressionsOf(faulty)) Object.assign(part, { query_location: "\x000" });
    const next = await spell(session, tree);
    if (next === void 0) break;
    text = next;
  }
  return errors.sort((a, b) => (a.offset ?? 0) - (b.offset ?? 0));
}
function expressionsOf(part) {
  return [...isExpression(part) ? [part] : [], ...partsOf(part).flatMap(expressionsOf)];
}
async function treeOf(session, sql) {
  const [row] = await session.rows(`select json_serialize_sql(${quoteText(sql)})::varchar as tree`);
  const marked = String(row?.tree).replace(
    /"[^"\\]*(?:\\.[^"\\]*)*"|[-\w.+]+/g,
    (token) => /^("|true|false|null|-?\d{1,15}$)/.test(token) ? token : `"\\u0000${token}"`
  );
  return JSON.parse(marked);
}
async function spell(session, tree) {
  const json = JSON.stringify(tree).replace(/"\\u0000([^"]*)"/g, "$1");
  const [row] = await session.rows(`select json_deserialize_sql(${quoteText(json)}) as sql`).catch((error) => {
    if (error instanceof SqlError) return [];
    throw error;
  });
  return row && String(row.sql);
}

// runner/plan/check.ts
var Checker = class {
  constructor(workspace, analysis, known) {
    this.workspace = workspace;
    this.analysis = analysis;
    this.known = known;
  }
  workspace;
  analysis;
  known;
  faults = /* @__PURE__ */ new Map();
  /** Those whose columns cannot be known: they do not bind, or rows decide them, or so it is with a parent. */
  unknown = /* @__PURE__ */ new Set();
  /** Checks several nodes side by side, each after its inputs. `nodes` are in the graph's order, and so are the faults. */
  async each(nodes, check) {
    const limit = pLimit(CHECKS_AT_ONCE);
    const checked = /* @__PURE__ */ new Map();
    for (const node of nodes) {
      const inputs = this.workspace.graph.inputs(node).flatMap((input) => checked.get(input) ?? []);
      checked.set(
        node,
        Promise.all(inputs).then(() => limit(check, node))
      );
    }
    await settleAll([...checked.values()]);
    for (const node of nodes) {
      const problems = this.faults.get(node);
      if (problems && this.faults.delete(node)) this.faults.set(node, problems);
    }
  }
  /** Parents have to come first. */
  async model(node) {
    const { analysis, known, workspace } = this;
    if (!this.canBind(node)) return void this.unknown.add(node);
    const bound = await this.attempt(node, async () => {
      await (isView(node) && !node.contract ? analysis.checkView(node, known) : analysis.columnsOf(node, known));
    });
    if (!bound) {
      this.unknown.add(node);
      if ("duckSql" in node) await this.findTheRest(node, node.duckSql);
    } else if (node.type === "model" && (node.contract || !isView(node))) {
      await this.attempt(node, async () => {
        const { columns } = await analysis.shape(node, known);
        if (node.contract) await checkContract(node, columns, workspace.duck);
        if (!isView(node)) fitLayout(node, columns);
      });
    }
  }
  /** `bound` has the digests of tests that were seen to bind, and gains those that do now. */
  async test(declared, bound) {
    const { analysis, known, workspace } = this;
    if (!this.canBind(declared)) return void this.unknown.add(declared);
    const { graph, engine } = workspace;
    const columnsOf = (id) => analysis.columnsOf(graph.relation(id), known).catch(() => []);
    const test = declared.marked && declared.owner ? fillMarks(declared, await columnsOf(declared.owner), engine.dialect) : declared;
    const inputs = graph.inputs(test).map(async (input) => isView(input) ? input.duckSql.text : columnsOf(input.id));
    const digest = digestOf([test.duckSql.text, await Promise.all(inputs)]);
    if (bound?.get(digest)) return;
    const binds = await this.attempt(
      declared,
      () => analysis.withEmptyInputs(test, known, (session) => session.run(`describe ${subquery(test.duckSql.text)}`))
    );
    if (binds) bound?.set(digest, true);
    else if (engine.dialect === "duckdb") await this.findTheRest(declared, test.duckSql);
    else if (this.faults.get(declared)?.[0]?.message !== `column "${test.column}" not found`) {
      this.faults.delete(declared);
      this.unknown.add(declared);
    }
  }
  canBind(node) {
    return (!("duckSql" in node) || !this.analysis.pivots(node)) && !this.workspace.graph.inputs(node).some((input) => this.unknown.has(input));
  }
  async attempt(node, work) {
    try {
      await work();
      return true;
    } catch (error) {
      if (!(error instanceof TaxiError)) throw error;
      if (!(error instanceof NotRunYet)) this.faults.set(node, error.problems);
      return false;
    }
  }
  async findTheRest(node, duckSql) {
    const errors = await this.analysis.withEmptyInputs(
      { dependsOn: node.dependsOn, duckSql },
      this.known,
      (session) => findAllErrors(session, duckSql.text)
    ).catch((error) => error instanceof TaxiError ? [] : Promise.reject(error));
    const problems = errors.flatMap((error) => problemsOf(locateError(error, duckSql)));
    const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), problem]));
    if (distinct.size > 1) this.faults.set(node, [...distinct.values()]);
  }
};
async function checkAhead({ steps, tests }, state, analysis) {
  const { workspace } = state;
  const { graph, warehouse } = workspace;
  const changing = new Set(steps.filter(mayChange).map(({ node }) => node));
  if (changing.size === 0) return /* @__PURE__ */ new Map();
  const reshaped = graph.withDescendants(steps.filter(mayReshape).map(({ node }) => node));
  const isNew = (node) => changing.has(node) && reshaped.has(node);
  const queries = graph.nodes.flatMap((node) => node.type === "model" && isNew(node) ? [node.duckSql.text] : []);
  if (queries.length > 0) await withSession(workspace.duck, [], (session) => parseAhead(session, queries), true);
  const checker = new Checker(workspace, analysis, (node) => isNew(node) ? void 0 : state.current(node)?.columns);
  await checker.each(graph.nodes.filter(isBuilt), async (node) => {
    if (isNew(node) && node.type !== "snapshot" && node.type !== "python") await checker.model(node);
    else if (isNew(node) || !isView(node) && !state.current(node)) checker.unknown.add(node);
  });
  const due = tests.filter((test) => test.type === "test").filter((test) => graph.inputs(test).some((input) => changing.has(input)));
  const bound = await warehouse.cache.section("bound-tests");
  await checker.each(due, (test) => checker.test(test, bound));
  return checker.faults;
}

export {
  Checker,
  checkAhead
};
