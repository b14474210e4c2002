import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  rowsOf
} from "./chunk-C7ZKFVKV.mjs";
import "./chunk-UVTGIBLJ.mjs";
import "./chunk-EBPIVPQA.mjs";
import {
  TaskRunner,
  checkPlan,
  forItsTable,
  newRunContext,
  nextVersion,
  runUnitTest,
  schedule,
  settle
} from "./chunk-65HO2DPG.mjs";
import "./chunk-COI5VQMN.mjs";
import "./chunk-O3JGSOHN.mjs";
import "./chunk-UBHUILSF.mjs";
import "./chunk-374T6RVY.mjs";
import {
  makePlan
} from "./chunk-DZUUXHY6.mjs";
import "./chunk-IRWLYDQ6.mjs";
import "./chunk-SWVFHLRW.mjs";
import "./chunk-WT5KV5K3.mjs";
import "./chunk-Y3MTLI5K.mjs";
import "./chunk-L6V3GXBO.mjs";
import "./chunk-YIYMZF5E.mjs";
import "./chunk-FUOUAMCI.mjs";
import "./chunk-2CN4CW7N.mjs";
import "./chunk-DIVH5ITA.mjs";
import {
  currentColumns
} from "./chunk-4KVCZ26H.mjs";
import "./chunk-HBTSM35X.mjs";
import "./chunk-MRYLGBHP.mjs";
import "./chunk-PI2VYDBW.mjs";
import "./chunk-W7S64X7A.mjs";
import "./chunk-PIBZMQP7.mjs";
import "./chunk-3XXLERZH.mjs";
import {
  locateError
} from "./chunk-DWKK7PWR.mjs";
import "./chunk-3JNSI3U7.mjs";
import "./chunk-6664K77L.mjs";
import "./chunk-FKM2UDU5.mjs";
import "./chunk-X5ALZIPV.mjs";
import "./chunk-LHD7SQPI.mjs";
import "./chunk-IP5TP73I.mjs";
import "./chunk-6V27JY4F.mjs";
import "./chunk-4AAVG2O4.mjs";
import "./chunk-ZOJVNT47.mjs";
import {
  TEXT,
  announce,
  perform,
  readVars,
  storageAt,
  wholeNumber
} from "./chunk-CGVSC4S6.mjs";
import "./chunk-4VPEWU2L.mjs";
import "./chunk-JNRTS62I.mjs";
import "./chunk-R2SFPZKD.mjs";
import "./chunk-QLN75OIO.mjs";
import "./chunk-QMYHHFRD.mjs";
import {
  DraftWriter
} from "./chunk-3IRQPHQX.mjs";
import "./chunk-W76ARMFR.mjs";
import "./chunk-J3MO6LXI.mjs";
import "./chunk-DTMFXQ3R.mjs";
import {
  readProjectFiles
} from "./chunk-IDBTKAFH.mjs";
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
  hasFailed
} from "./chunk-PTFBNLXA.mjs";
import "./chunk-O3DWPMDC.mjs";
import {
  isTest,
  isView,
  labelOf
} from "./chunk-Q2WLIKIW.mjs";
import "./chunk-CYWCFH3W.mjs";
import "./chunk-SZUQYYFM.mjs";
import "./chunk-VZVBQCOQ.mjs";
import "./chunk-IK3PEZLD.mjs";
import "./chunk-2Y7W7Q27.mjs";
import "./chunk-OLLXANJS.mjs";
import "./chunk-UR5QM4LK.mjs";
import "./chunk-5ECQDA54.mjs";
import {
  tokenize
} from "./chunk-J6RBVPS4.mjs";
import "./chunk-M3HOB45F.mjs";
import "./chunk-EINADQEU.mjs";
import {
  quoteName,
  quoteRelation,
  subquery
} from "./chunk-LAM5JUCN.mjs";
import {
  didYouMean
} from "./chunk-O7KN4O75.mjs";
import "./chunk-CJJ25YS4.mjs";
import "./chunk-KOC4MAUS.mjs";
import {
  Interrupted,
  withSession
} from "./chunk-QL664W76.mjs";
import "./chunk-LCFJDPTO.mjs";
import "./chunk-AUGLNQ2S.mjs";
import {
  Failure,
  UsageError
} from "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";

// runner/execute/show.ts
import { join } from "node:path";
async function show(project, request, listener) {
  const { subject, limit } = request;
  const home = project.engine === project.duck ? join(project.warehouse.scratch(), "home") : project.warehouse.exchange.newFolder();
  const warehouse = project.warehouse.withHome(storageAt(home, project.s3));
  warehouse.catchUp();
  try {
    const context = await bringUpToDate({ ...project, warehouse }, request, listener);
    const { state, inputs } = context;
    if (isUnitTest(subject)) return await request.read(differences(subject, limit, context), false);
    const query = "type" in subject ? await forItsTable(subject, context) : subject;
    const synthetic = state.raw?.synthetic || state.tablesRead(query).some((table) => state.current(table)?.built?.synthetic);
    const sql = query.wrap?.(query.duckSql.text) ?? query.duckSql.text;
    return await inputs.use(
      query,
      "duckdb",
      ({ bindings }) => withSession(state.orders.duckFor(query), bindings, async (session) => {
        await session.run("set global preserve_insertion_order = true");
        const limited = limit === Infinity ? subquery(sql) : `from ${subquery(sql)} limit ${limit}`;
        return request.read(session.stream(limited, void 0, true), synthetic);
      })
    ).catch((error) => Promise.reject(locateError(error, query.duckSql)));
  } finally {
    warehouse.close();
  }
}
async function bringUpToDate(workspace, { subject, signal }, listener) {
  const { graph, warehouse } = workspace;
  const above = graph.withAncestors(graph.parents(subject));
  const wanted = isUnitTest(subject) ? graph.withAncestors([...above].filter(({ type }) => type === "python")) : above;
  const options = { command: "run", nodes: wanted, signal };
  const { plan, state, analysis } = await makePlan(workspace, options);
  await checkPlan(plan, options, state, analysis);
  const staged = /* @__PURE__ */ new Map();
  const context = newRunContext(state.with(staged), analysis, listener);
  const work = async (step) => {
    const { node } = step;
    const { decision } = await settle(step, context);
    if (isView(node) && decision.action === "compute")
      await context.analysis.checkView(node, currentColumns(context.state));
    const next = isView(node) ? void 0 : await nextVersion(node, decision, (table) => DraftWriter.open(table, warehouse), context);
    if (next) staged.set(node.id, next.rows);
    return next?.outcome ?? { status: "reused", reason: "up to date" };
  };
  const results = await new TaskRunner(work, context, options).run(schedule(plan, context.state));
  if (signal.aborted) throw new Interrupted();
  const errors = results.filter(hasFailed).flatMap((result) => result.errors ?? []);
  if (errors.length > 0) throw new Failure(errors);
  return context;
}
async function* differences(test, limit, context) {
  const { sample = [] } = await runUnitTest(test, context, Infinity);
  const columns = Object.keys(sample[0] ?? { diff: null });
  const head = { columns, types: columns.map(() => "") };
  yield { ...head, rows: [] };
  yield { ...head, rows: sample.slice(0, limit).map((row) => columns.map((name) => row[name] ?? null)) };
}
function isUnitTest(subject) {
  return "type" in subject && subject.type === "unit_test";
}

// runner/sql/ctes.ts
function openingCtes(sql) {
  const outer = outermost(tokenize(sql).filter(({ kind }) => kind !== "space" && kind !== "comment"));
  const word = (at) => outer[at]?.text.toLowerCase();
  const ctes = [];
  for (let at = word(1) === "recursive" ? 2 : 1, goesOn = word(0) === "with"; goesOn; ) {
    const body = outer.findIndex(
      (token, i) => i > at && token.text === ")" && /^(as|materialized)$/.test(word(i - 1) ?? "")
    );
    const [name, close] = [outer[at], outer[body]];
    if (!name || !close) break;
    const written = name.text;
    ctes.push({
      name: name.kind === "name" ? written.slice(1, -1).replaceAll('""', '"') : written,
      written,
      end: close.end
    });
    [at, goesOn] = [body + 2, word(body + 1) === ","];
  }
  return ctes;
}
function outermost(tokens) {
  let depth = 0;
  return tokens.filter(
    ({ kind, text }) => (kind === "mark" ? depth += Number(text === "(") - Number(text === ")") : depth) === 0
  );
}

// runner/read/subject.ts
function subjectNamed(text, cte, { graph }) {
  const namesOf = (node2) => [
    node2.name,
    labelOf(node2),
    node2.id,
    ...isTest(node2) ? [] : [node2.place.file]
  ];
  const found = graph.nodes.filter((node2) => namesOf(node2).some((name) => name.toLowerCase() === text.toLowerCase()));
  const [node, another] = found;
  if (!node) {
    const hint = didYouMean(text, graph.nodes.map(text.includes(".") ? labelOf : ({ name }) => name));
    throw new UsageError({
      message: `no model, seed, source or test named "${text}"`,
      hint: hint ?? "`taxi ls` lists them."
    });
  }
  if (another)
    throw new UsageError({
      message: `"${text}" could be ${found.map(({ id }) => id).join(" or ")}`,
      hint: "Give one of those."
    });
  if (node.type === "model") return cte === void 0 ? whole(node) : upTo(cte, node, graph);
  if (cte !== void 0) throw new UsageError({ message: `--cte is for a SQL model, which "${node.name}" is not` });
  if (isTest(node)) return node;
  return {
    dependsOn: [node.id],
    duckSql: { text: `from ${quoteRelation(node.relation)}`, file: node.place.file, lines: [] }
  };
}
async function subjectOfTemplate(text, workspace, vars) {
  const { contextOfCompiled, renderQuery } = await import("./context-CXXSKYFI.mjs");
  const [problems, options] = [[], { dialect: "duckdb", vars: readVars(vars) }];
  const context = contextOfCompiled(workspace.manifest, readProjectFiles(workspace.root), options, problems);
  const { duckSql, uses } = renderQuery(context, { text, file: "--inline" });
  if (problems.length > 0) throw new UsageError(problems);
  return { dependsOn: [...uses.dependsOn], duckSql };
}
function whole({ id, dependsOn, duckSql, layout, materialized }) {
  const keys = layout.sortBy.map(({ column, descending }) => quoteName(column) + (descending ? " desc" : ""));
  const isSorted = keys.length > 0 && materialized !== "view";
  return {
    id,
    dependsOn,
    duckSql,
    wrap: isSorted ? (sql) => `from ${subquery(sql)} order by ${keys.join(", ")}` : void 0
  };
}
function upTo(name, node, graph) {
  const ctes = openingCtes(node.duckSql.text);
  const cte = ctes.find((each) => each.name.toLowerCase() === name.toLowerCase());
  if (!cte) {
    const hint = ctes.length > 0 ? `It opens with ${ctes.map((each) => each.name).join(", ")}.` : "It does not open with `with`.";
    throw new UsageError({ message: `"${node.name}" has no CTE named "${name}"`, place: node.place, hint });
  }
  const text = `${node.duckSql.text.slice(0, cte.end)} select * from ${cte.written}`;
  const dependsOn = node.dependsOn.filter((id) => text.includes(quoteRelation(graph.relation(id).relation)));
  return { id: node.id, dependsOn, duckSql: { ...node.duckSql, text } };
}

// runner/api/show.ts
var FIRST_ROWS = 10;
var RULES = {
  name: TEXT,
  cte: TEXT,
  inline: TEXT,
  limit: { expected: 'a whole number or "all"', allows: (value) => value === "all" || wholeNumber(0).allows(value) }
};
function show2(where, options) {
  return showPages(where, options, rowsOf);
}
function showPages(where, options, read) {
  return perform(where, options, RULES, (call) => {
    const { name, cte, inline } = options;
    if (name === void 0 === (inline === void 0) || inline !== void 0 && cte !== void 0) {
      const hint = "Try `taxi show orders`, `taxi show orders --cte paid` or `taxi show --inline 'from {{ref \"orders\"}}'`.";
      throw new UsageError({ message: "show takes either a name or --inline", hint });
    }
    const listener = {
      planned: () => void 0,
      started: (job) => announce(job, call.emit),
      finished: (label, results) => call.emit({ type: "finished", label, results }),
      warn: call.warn,
      debug: (text) => call.emit({ type: "debug", text })
    };
    return call.withWorkspace(async (workspace) => {
      const subject = name === void 0 ? await subjectOfTemplate(inline ?? "", workspace, where.vars) : subjectNamed(name, cte, workspace);
      const asked = options.limit ?? ("type" in subject ? "all" : FIRST_ROWS);
      const limit = asked === "all" ? Infinity : asked;
      const readSome = async (pages, synthetic) => {
        if (synthetic) call.emit({ type: "synthetic" });
        const answer = await read(upTo2(limit, pages, () => call.emit({ type: "limited", rows: limit })));
        call.checkSignal();
        return answer;
      };
      return show(workspace, { subject, limit: limit + 1, signal: call.signal, read: readSome }, listener);
    });
  });
}
async function* upTo2(limit, pages, hasMore) {
  let left = limit;
  for await (const page of pages) {
    yield page.rows.length > left ? { ...page, rows: page.rows.slice(0, left) } : page;
    if ((left -= page.rows.length) < 0) return hasMore();
  }
}
export {
  show2 as show,
  showPages
};
