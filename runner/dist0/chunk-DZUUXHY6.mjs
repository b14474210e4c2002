import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  blankOut,
  blanksIn,
  viewFingerprint
} from "./chunk-IRWLYDQ6.mjs";
import {
  State,
  lackingInLog,
  wasChecked
} from "./chunk-SWVFHLRW.mjs";
import {
  warnOfOrphans
} from "./chunk-WT5KV5K3.mjs";
import {
  findRawFiles
} from "./chunk-Y3MTLI5K.mjs";
import {
  select
} from "./chunk-FUOUAMCI.mjs";
import {
  Analysis,
  currentColumns
} from "./chunk-4KVCZ26H.mjs";
import {
  historyInMain,
  isBehindMain
} from "./chunk-PIBZMQP7.mjs";
import {
  batchRows
} from "./chunk-3JNSI3U7.mjs";
import {
  namesRead
} from "./chunk-6664K77L.mjs";
import {
  isNamed,
  isTraced
} from "./chunk-LHD7SQPI.mjs";
import {
  hasLostItsPartition,
  pathsOf,
  readClaims
} from "./chunk-QLN75OIO.mjs";
import {
  deliveriesOf,
  keyOf
} from "./chunk-3IRQPHQX.mjs";
import {
  byPartition,
  contentsOf,
  countRows,
  digestOfContents,
  onlyIn,
  partitionKey
} from "./chunk-ATMFVFR5.mjs";
import {
  digestOf
} from "./chunk-7Q2ZSJB2.mjs";
import {
  canFail,
  isBuilt,
  isHistory,
  isModel,
  isTest,
  isView,
  labelOf,
  sourcesAmong
} from "./chunk-Q2WLIKIW.mjs";
import {
  formatMoment
} from "./chunk-CYWCFH3W.mjs";
import {
  listSome,
  plural
} from "./chunk-VZVBQCOQ.mjs";
import {
  asStored,
  byBytes,
  identityOf
} from "./chunk-M3HOB45F.mjs";
import {
  sameColumns,
  sqlType
} from "./chunk-EINADQEU.mjs";
import {
  quoteName,
  quoteRelation
} from "./chunk-LAM5JUCN.mjs";
import {
  Interrupted,
  withSession
} from "./chunk-QL664W76.mjs";
import {
  UsageError,
  unlessFaulty
} from "./chunk-PHN4RM34.mjs";

// runner/plan/views.ts
async function isChecked(node, state) {
  const listing = (await state.workspace.warehouse.catalog()).listings.get(node.name);
  if (listing) return listing.layer === node.layer && listing.view?.checked === checkedAgainst(node, state);
  return wasChecked(node, state.workspace, (old) => checkedAgainst(node, state, old));
}
async function isEdited(node, { workspace }) {
  const listing = (await workspace.warehouse.catalog()).listings.get(node.name);
  return listing?.layer !== node.layer || listing.view?.fingerprint !== viewFingerprint(node.duckSql.text);
}
function toPublished(node, state) {
  const { graph } = state.workspace;
  const stored = ({ text }) => blankOut(text, node.environment);
  const [sql, duckSql] = [stored(node.sql), stored(node.duckSql)];
  return {
    fingerprint: viewFingerprint(node.duckSql.text),
    checked: checkedAgainst(node, state),
    sql,
    template: blanksIn(duckSql).length > 0 ? digestOf(node.template) : void 0,
    duckSql: duckSql === sql ? void 0 : duckSql,
    dependsOn: graph.parents(node).map(({ id, relation }) => ({ id, layer: relation.schema, name: relation.name }))
  };
}
function checkedAgainst(node, state, fingerprint = state.fingerprint(node)) {
  const { tables, sources, files } = state.provenance(node);
  return digestOf([
    fingerprint,
    Object.values(tables).map((each) => each.schema),
    Object.values(sources).map((each) => each.reading),
    ...files ? [files] : []
  ]);
}

// runner/plan/needs.ts
function everything(reason) {
  return { reason, scope: { kind: "all" }, sameRecipe: false, sameShape: false };
}
async function findNeed(node, state, fullRefresh = false) {
  if (isView(node)) return fullRefresh || !await isChecked(node, state) ? everything("view") : void 0;
  const stored = state.current(node);
  if (!stored) return everything("first build");
  if (isHistory(node))
    return await isBehindMain(stored, node, state) ? everything("main has recorded more") : needFrom(stored, node, state);
  return fullRefresh ? everything("full refresh") : needFrom(stored, node, state);
}
async function needFrom(base, node, state, unread = []) {
  const before = base.built;
  if (!before || base.altered) return everything("last written by another program");
  if (before.fingerprint !== state.fingerprint(node)) return everything(describeEdit(node, base, state));
  if (isModel(node) && node.alwaysRun) return everything("it has `always_run`");
  if (before.volatile !== void 0) return everything(before.volatile);
  if (before.ordered === false && state.orders.isKept(node)) return everything("the order of its rows now counts");
  const [now, lost, lacks] = [state.provenance(node), await state.lost(base), base.lacks ?? []];
  const changes = [
    ...tableChanges(before, now).filter(({ id }) => !unread.includes(id)),
    ...node.type === "kept" ? keptChanges(node, base, state) : sourceChanges(before, now),
    ...fileChanges(before, now)
  ];
  if (changes.length + lost.length + lacks.length === 0) return void 0;
  if (lost.some((file) => hasLostItsPartition(file, base.partitionBy))) return everything("its files were vacuumed");
  const incremental = node.type === "model" ? node.incremental : void 0;
  const forcing = changes.filter(
    ({ id, whole }) => whole || incremental?.by === "key" && !(id in incremental.inputs)
  );
  const told = incremental && forcing.length > 0 ? forcing : changes;
  const tables = told.filter((change) => change.detail === void 0).map((change) => nameOf(change.id));
  const reason = [
    ...told.flatMap((change) => change.detail ?? []),
    ...tables.length > 0 ? [`${listSome(tables)} changed`] : [],
    ...lost.length > 0 ? [`${plural(lost.length, "published file")} missing`] : []
  ].join(", ");
  const need = { reason, sameRecipe: true, sameShape: changes.every((change) => !change.whole) };
  if (!incremental || forcing.length > 0 || now.ordered && !before.ordered)
    return { ...need, scope: { kind: "all" } };
  const [changed, paths] = [changes.map(({ id }) => id), changes.flatMap((change) => change.paths ?? [])];
  return { ...need, scope: { kind: "part", before, changed, paths, lacks, lost } };
}
function tableChanges(before, now) {
  return Object.keys({ ...before.tables, ...now.tables }).flatMap((id) => {
    const [was, is] = [before.tables[id], now.tables[id]];
    if (was && is && was.digest === is.digest && was.schema === is.schema) return [];
    return [{ id, whole: was?.schema !== is?.schema }];
  });
}
function sourceChanges(before, now) {
  return Object.entries(now.sources).flatMap(([id, is]) => {
    const was = before.sources[id];
    if (was?.reading !== is.reading) return [{ id, whole: true, detail: `the declaration of ${nameOf(id)} changed` }];
    const kinds = Object.entries(compareFiles(was, is)).filter(([, paths]) => paths.length > 0);
    const detail = kinds.map(([kind, paths]) => plural(paths.length, `${kind} file`)).join(", ");
    return kinds.length === 0 ? [] : [{ id, whole: false, detail, paths: kinds.flatMap(([, paths]) => paths) }];
  });
}
function keptChanges(node, base, state) {
  const { reason } = state.arrivals(node, deliveriesOf(base));
  return reason === "" ? [] : [{ id: node.id, whole: false, detail: reason }];
}
function fileChanges(before, now) {
  return Object.keys({ ...before.files, ...now.files }).filter((path) => before.files?.[path] !== now.files?.[path]).map((path) => ({ id: `file.${path}`, whole: true }));
}
function compareFiles(was, is) {
  const differing = Object.keys(is.files).filter((path) => was.files[path] !== is.files[path]);
  return {
    new: differing.filter((path) => !Object.hasOwn(was.files, path)),
    changed: differing.filter((path) => Object.hasOwn(was.files, path)),
    removed: Object.keys(was.files).filter((path) => !Object.hasOwn(is.files, path))
  };
}
function describeEdit(node, stored, state) {
  if (node.type === "seed") return "file or config changed";
  if (node.type === "kept") return "its declaration changed";
  const vars = state.changedVars(stored).filter((name) => node.vars.includes(name));
  return vars.length > 0 ? `${vars.length === 1 ? "var" : "vars"} ${listSome(vars)} changed` : `${node.type === "python" ? "code" : "SQL"} or config changed`;
}
function nameOf(id) {
  return id.slice(id.indexOf(".") + 1);
}

// runner/plan/origin.ts
var DRAFTS_WEIGHED = 3;
async function findOrigin(node, need, state) {
  const { warehouse } = state.workspace;
  const now = state.provenance(node);
  const [key, current] = [keyOf(now), state.head(node)];
  const head = await state.inMain(node);
  const condemned = await readClaims(warehouse, "delete");
  const weigh = async (base, from, more) => {
    const isGoing = condemned.size > 0 && pathsOf(warehouse, base, base.files).some((path) => condemned.has(path));
    return isGoing ? { need: everything(need.reason) } : { base, from, need: await needFrom(base, node, state), ...more };
  };
  const fromDraft = async (name) => {
    const draft = await warehouse.drafts.read(node, name.id);
    if (!draft) return [];
    const { built, lacks } = draft;
    const base = { ...contentsOf(draft), built, lacks, draft: name.id, version: -1, timestamp: name.finished };
    return [await weigh(base, describeDraft(draft, name))];
  };
  const origins = [{ base: current, need }];
  const found = () => origins.find((origin) => !origin.need);
  if (head && current?.draft !== void 0) origins.push(await weigh(head, "main", { isMain: true }));
  const same = found() ? void 0 : head?.past.findLast((past) => past.key === key);
  const old = same && await warehouse.table(node).contentsAt(same.version);
  if (same && old)
    origins.push(
      await weigh({ ...contentsOf(old), built: now, version: same.version, timestamp: 0 }, `version ${same.version}`)
    );
  const drafts = found() ? [] : (await warehouse.drafts.list(node)).filter((draft) => draft.fingerprint === now.fingerprint);
  const exact = drafts.filter((draft) => draft.key === key);
  for (const name of /* @__PURE__ */ new Set([...exact, ...drafts.slice(0, DRAFTS_WEIGHED)]))
    if (!found() && name.id !== current?.draft) origins.push(...await fromDraft(name));
  const wanted = !found() && !need.sameRecipe && node.type === "model" && node.incremental;
  const akin = wanted ? head?.past.findLast((past) => past.fingerprint === now.fingerprint) : void 0;
  const earlier = akin && akin !== same && akin.version !== head?.version && await warehouse.table(node).at(akin.version);
  if (earlier) origins.push(await weigh(earlier, `version ${earlier.version}`));
  const costs = found() ? [] : await Promise.all(origins.map((origin) => costOf(origin, state, origins.length)));
  const best = found() ?? origins[costs.indexOf(Math.min(...costs))] ?? { need };
  if (best.need?.scope.kind !== "all" || best.base) return best;
  return { need, base: origins.find((origin) => origin.base)?.base };
}
async function findHistory(node, need, state) {
  const current = state.head(node);
  const { head } = await historyInMain(node, state);
  if (current && !await isBehindMain(current, node, state)) return { base: current, need };
  if (!head) return { need };
  return await needFrom(head, node, state) ? { base: head, need } : { base: head, from: "main", isMain: true };
}
function describeDraft({ branch }, { finished }) {
  return branch === void 0 ? `the draft of ${formatMoment(finished).slice(0, 16).replace("T", " ")}` : `branch ${branch}`;
}
async function costOf({ need }, state, rivals) {
  if (!need || rivals === 1) return 0;
  const { scope } = need;
  if (scope.kind === "all") return Infinity;
  let cost = scope.paths.length + scope.lacks.length + scope.lost.length;
  for (const [id, was] of Object.entries(scope.before.tables).filter(([each]) => scope.changed.includes(each))) {
    const input = state.tablesRead({ dependsOn: [id] })[0];
    const [now, then] = [input && state.current(input), input && await state.earlier(input, was)];
    cost += now && then ? onlyIn(now.files, then.files).length + onlyIn(then.files, now.files).length : Infinity;
  }
  return cost;
}

// runner/store/versions/same-rows.ts
var [OLD, NEW] = [
  { schema: "compared", name: "old" },
  { schema: "compared", name: "new" }
];
var ROWS_PER_COMPARISON = 5e5;
var CHECKSUM_ROWS = 5e4;
async function findUnchanged(base, oldFiles, newFiles, {
  warehouse,
  engine,
  inOrder
}) {
  if (inOrder && engine.dialect === "spark") return /* @__PURE__ */ new Set();
  const { partitionBy } = base;
  const columns = base.columns.map(asStored);
  const { dialect } = engine;
  const [old, fresh] = [byPartition(oldFiles, partitionBy), byPartition(newFiles, partitionBy)];
  const lost = new Set(
    (await warehouse.table(base).lost(base.files)).map((file) => partitionKey(file.partition, partitionBy))
  );
  const candidates = [...fresh].filter(([key, files]) => !lost.has(key) && mayBeEqual(old.get(key) ?? [], files));
  const values = columns.flatMap(({ name, type }) => {
    const column = quoteName(name, dialect);
    if (dialect === "spark") return holdsMap(type) ? `to_json(${column})` : column;
    return identityOf(column, { name, type });
  });
  const partitions = partitionBy.map((name) => {
    const type = columns.find((column) => column.name === name)?.type ?? "string";
    return byBytes(quoteName(name, dialect), { type }, dialect);
  });
  const list = [...partitions, ...values, ...inOrder ? ["row_number() over ()"] : []].map(
    (value, i) => `${value} as v${i}`
  );
  const texts = partitions.map((_, i) => `cast(v${i} as ${sqlType("string", dialect)}) as p${i}`);
  const names = list.map((_, i) => `v${i}`).join(", ");
  const sides = `(select ${list.join(", ")}, 1 as side from ${quoteRelation(NEW, dialect)}
    union all select ${list.join(", ")}, -1 as side from ${quoteRelation(OLD, dialect)}) as sides`;
  const found = [...texts, "1 as differs"].join(", ");
  const byRows = `select distinct ${found} from (
    select ${names} from ${sides} group by ${names} having sum(side) <> 0) as difference`;
  const byChecksum = `select ${found} from ${sides} group by (${partitions.map((_, i) => `v${i}`).join(", ")})
    having sum(side * cast(hash(${names}) as hugeint)) <> 0`;
  const passing = async (group, query) => {
    const rowsOf = (files) => warehouse.fileSet({ ...base, columns, files: group.flatMap((key) => files.get(key) ?? []) });
    const bindings = [
      { relation: OLD, rows: rowsOf(old) },
      { relation: NEW, rows: rowsOf(fresh) }
    ];
    const rows = await withSession(engine, bindings, (session) => session.job(query)).catch(unlessDamaged);
    if (!rows) return [];
    const differing = rows.map((row) => JSON.stringify(partitionBy.map((_, i) => row[`p${i}`] ?? null)));
    return differing.every((key) => group.includes(key)) ? group.filter((key) => !differing.includes(key)) : [];
  };
  const same = /* @__PURE__ */ new Set();
  for (const group of inGroups(candidates, inOrder ? 0 : dialect === "duckdb" ? ROWS_PER_COMPARISON : Infinity)) {
    const long = dialect === "duckdb" && countRows(group.flatMap((key) => fresh.get(key) ?? [])) >= CHECKSUM_ROWS;
    const alike = long ? await passing(group, byChecksum) : group;
    for (const key of alike.length > 0 ? await passing(alike, byRows) : []) same.add(key);
  }
  return same;
}
function mayBeEqual(old, fresh) {
  if (countRows(old) !== countRows(fresh)) return false;
  return old.length > 1 || fresh.length > 1 || old[0]?.outline === fresh[0]?.outline;
}
function* inGroups(partitions, mostRows) {
  let [group, rows] = [[], 0];
  for (const [key, files] of partitions) {
    group.push(key);
    rows += countRows(files);
    if (rows < mostRows) continue;
    yield group;
    [group, rows] = [[], 0];
  }
  if (group.length > 0) yield group;
}
function holdsMap(type) {
  if (typeof type === "string") return false;
  if (type.type === "struct") return type.fields.some((field) => holdsMap(field.type));
  return type.type === "map" || holdsMap(type.elementType);
}
function unlessDamaged(error) {
  if (error instanceof Interrupted) throw error;
  return void 0;
}

// runner/plan/unread.ts
async function findUnread(node, base, state, analysis) {
  const { orders, workspace } = state;
  const readsOrder = orders.isKept(node) || orders.isNeededBy(node);
  const unread = [];
  let names;
  for (const input of state.tablesRead(node).filter((table) => !readsOrder || !orders.isKept(table))) {
    const [was, now] = [base.built?.tables[input.id], state.current(input)];
    const then = was && now && was.digest !== digestOfContents(now) ? await state.earlier(input, was) : void 0;
    if (!now || !then || countRows(now.files) !== countRows(then.files)) continue;
    const isLong = countRows(onlyIn(now.files, then.files)) > batchRows(workspace.target, "duckdb");
    const upkeep = isLong && workspace.engine === workspace.duck ? await analysis.upkeep(node, currentColumns(state)) : void 0;
    if (upkeep?.by === "rows" && isTraced(input.id, upkeep.tracing)) continue;
    const used = await (names ??= namesOf(node, base, state, analysis));
    if (used && await readsTheSame(then, now, used, workspace)) unread.push(input.id);
  }
  return unread;
}
async function namesOf(node, { columns }, state, analysis) {
  const { duck, graph } = state.workspace;
  if (!sameColumns(columns, (await analysis.shape(node, currentColumns(state))).columns)) return void 0;
  return withSession(duck, [], (session) => namesRead(node, columns, graph, session));
}
async function readsTheSame(then, now, names, workspace) {
  const { partitionBy } = now;
  const used = ({ columns: columns2 }) => columns2.filter(({ name }) => isNamed(name, names) || partitionBy.includes(name));
  const columns = used(now);
  if (String(then.partitionBy) !== String(partitionBy) || !sameColumns(used(then), columns)) return false;
  if (columns.length === 0) return true;
  const partitionsOf = (files) => byPartition(
    files.map((file) => ({ ...file, outline: "" })),
    partitionBy
  );
  const [gone, fresh] = [onlyIn(then.files, now.files), onlyIn(now.files, then.files)];
  const [was, is] = [partitionsOf(gone), partitionsOf(fresh)];
  const keys = [...is.keys()];
  const fits = was.size === is.size && keys.every((key) => countRows(was.get(key) ?? []) === countRows(is.get(key) ?? []));
  if (!fits) return false;
  const shape = { ...now, columns, files: gone };
  for (let start = 0, size = 1; start < keys.length; start += size, size *= 8) {
    const some = keys.slice(start, start + size);
    const filesOf = (side) => some.flatMap((key) => side.get(key) ?? []);
    const same = await findUnchanged(shape, filesOf(was), filesOf(is), workspace);
    if (same.size !== some.length) return false;
  }
  return true;
}

// runner/plan/decide.ts
async function decide(node, need, fullRefresh, state, analysis) {
  if (isView(node)) return need ? { action: "compute", need } : { action: "reuse" };
  const head = state.head(node);
  const next = (rows) => ({
    ...contentsOf(rows),
    version: (head?.version ?? -1) + 1,
    timestamp: Date.now(),
    built: state.provenance(node),
    draft: rows.draft
  });
  if (!need && head?.isMigrated) {
    const columns = await analysis.columnsOf(node, (each) => each === node ? void 0 : state.current(each)?.columns).catch(unlessFaulty);
    const lacking = lackingInLog(head, columns ?? head.columns, state.workspace.warehouse.branch !== void 0);
    if (lacking.reason)
      return { action: "take", version: next({ ...head, columns: lacking.columns }), reason: lacking.reason };
    return { action: "reuse", built: lacking.isWhole ? state.provenance(node) : void 0 };
  }
  if (!need) {
    const inMain = head?.draft === void 0 ? void 0 : await state.inMain(node);
    const isSame = head && inMain && digestOfContents(inMain) === digestOfContents(head) && !await needFrom(inMain, node, state);
    return { action: "reuse", sameAsMain: isSame };
  }
  const {
    base,
    from,
    isMain,
    need: left
  } = isHistory(node) ? await findHistory(node, need, state) : fullRefresh ? { base: head, need } : await findOrigin(node, need, state);
  const take = (version, why) => ({ action: "take", version, from, reason: from === void 0 ? why : `taken from ${from} \xB7 ${why}` });
  if (base && !left) return { ...take(isMain ? base : next(base), need.reason), sameAsMain: isMain };
  const unread = node.type === "model" && base && left?.sameRecipe ? await findUnread(node, base, state, analysis) : [];
  const rest = base && unread.length > 0 ? await needFrom(base, node, state, unread) : left;
  if (base && !rest) return take(next({ ...base, draft: void 0 }), `${need.reason}, but not in what it reads`);
  const reason = from === void 0 ? (rest ?? need).reason : `${need.reason} \xB7 the rest taken from ${from}`;
  return { action: "compute", base, from, need: { ...rest ?? need, reason } };
}

// runner/plan/plan.ts
function mayChange(step) {
  return step.decision.action !== "reuse";
}
function mayReshape(step) {
  return step.need?.sameShape === false || step.node.type === "python" && mayChange(step);
}
async function makePlan(workspace, options) {
  const { graph } = workspace;
  const selected = options.nodes ?? new Set(await select(workspace, options));
  const chosen = options.command === "test" ? [] : [...selected].filter(isBuilt);
  const chosenTests = options.command === "run" ? [] : [...selected].filter(isTest);
  if (chosen.length + chosenTests.length === 0 && (options.select || options.exclude)) {
    const what = { run: "model or seed", test: "test", build: "model, seed or test" }[options.command];
    throw new UsageError({
      message: `the selection holds no ${what}`,
      hint: "`taxi ls` with the same flags shows what it holds."
    });
  }
  const above = graph.withAncestors(options.nodes ?? chosen);
  const excluded = new Set(options.exclude ? await select(workspace, { select: options.exclude }) : []);
  const blocking = graph.nodes.filter((node) => node.type === "test").filter((test) => options.command === "build" && canFail(test)).filter((test) => !excluded.has(test) || graph.parents(test).some((parent) => excluded.has(parent)));
  const inputsOf = (tests2) => tests2.flatMap((test) => test.type === "test" ? graph.inputs(test) : []);
  const reading = (tests2, nodes) => tests2.filter((test) => inputsOf([test]).some((input) => isBuilt(input) && nodes.has(input)));
  const involved = /* @__PURE__ */ new Set([...above, ...inputsOf([...chosenTests, ...reading(blocking, above)])]);
  const sources = sourcesAmong(involved);
  const raw = sources.length > 0 ? await findRawFiles(workspace) : void 0;
  const [state, analysis] = [new State(workspace, raw), new Analysis(workspace)];
  await state.namedFiles.load(above);
  await state.orders.load();
  await state.load(involved);
  const leftOut = [...above].some((node) => isBuilt(node) && !selected.has(node));
  const stale = await findStale(graph.nodes.filter((node) => leftOut && above.has(node)).filter(isBuilt), state);
  const added = await findParentsToAdd(chosen, stale, excluded, state);
  for (const node of [...chosen, ...added.keys()]) {
    for (const view of graph.inputs(node).filter(isView).filter((each) => !selected.has(each) && !added.has(each)))
      if (await isEdited(view, state)) added.set(view, `needed by ${node.name}`);
  }
  const steps = await makeSteps(chosen, added, options, state, analysis);
  const addedTests = options.command === "build" ? [...added.keys()].flatMap((node) => graph.children(node)) : [];
  const changing = new Set(steps.filter(mayChange).map((step) => step.node));
  const extra = [...addedTests.filter(isTest).filter((test) => !excluded.has(test)), ...reading(blocking, changing)];
  const tests = [.../* @__PURE__ */ new Set([...chosenTests, ...extra])];
  await state.load(inputsOf(tests));
  const tableIds = sources.map((source) => source.table.id);
  const orphans = options.command === "test" ? [] : await state.orphans();
  const warnings = [
    ...workspace.manifest.warnings,
    ...raw?.warnings.filter(({ table }) => table === void 0 || tableIds.includes(table)) ?? [],
    ...warnOfStaleParents(steps, stale, state),
    ...steps.filter(mayChange).flatMap(({ node }) => state.orders.warnings(node)),
    ...warnOfOrphans(orphans)
  ];
  return { plan: { steps, tests, blocking, orphans, warnings }, state, analysis };
}
async function findStale(nodes, state) {
  const stale = /* @__PURE__ */ new Set();
  for (const node of nodes.filter((each) => !isView(each))) {
    if (state.tablesRead(node).some((parent) => stale.has(parent)) || await findNeed(node, state)) stale.add(node);
  }
  return stale;
}
async function findParentsToAdd(chosen, stale, excluded, state) {
  const added = /* @__PURE__ */ new Map();
  const problems = [];
  const inRun = new Set(chosen);
  for (const node of inRun) {
    for (const parent of state.tablesRead(node).filter((each) => !inRun.has(each) && stale.has(each))) {
      const stored = state.current(parent);
      const vars = state.changedVars(stored);
      const lost = stored !== void 0 && (await state.lost(stored)).length > 0;
      const fault = !stored ? "was never built" : lost ? "has lost a file" : vars.length > 0 ? `was built with another ${listSome(vars)}` : void 0;
      if (fault === void 0 && (parent.type !== "kept" || excluded.has(parent))) continue;
      if (excluded.has(parent)) {
        const hint = `Exclude what it feeds as well: --exclude ${parent.name}+`;
        problems.push({ message: `${labelOf(node)} reads ${labelOf(parent)}, which is excluded and ${fault}`, hint });
      } else {
        added.set(parent, `needed by ${node.name}`);
        inRun.add(parent);
      }
    }
  }
  if (problems.length > 0) throw new UsageError(problems);
  return added;
}
async function makeSteps(chosen, added, options, published, analysis) {
  const inRun = /* @__PURE__ */ new Set([...chosen, ...added.keys()]);
  const [steps, taken, computed] = [[], /* @__PURE__ */ new Map(), /* @__PURE__ */ new Set()];
  const state = published.with(taken);
  for (const node of state.workspace.graph.nodes.filter(isBuilt).filter((each) => inRun.has(each))) {
    const fullRefresh = (options.fullRefresh ?? false) && !added.has(node);
    const waitsFor = state.tablesRead(node).filter((parent) => computed.has(parent));
    const need = await findNeed(node, state, fullRefresh);
    const decided = waitsFor.length > 0 ? void 0 : await decide(node, need, fullRefresh, state, analysis).catch(unlessFaulty);
    const decision = decided ?? { action: "wait" };
    if (decision.action === "take") taken.set(node.id, decision.version);
    else if (decision.action !== "reuse") computed.add(node);
    steps.push({ node, addedBecause: added.get(node), fullRefresh, need, waitsFor, decision });
  }
  return steps;
}
function warnOfStaleParents(steps, stale, state) {
  const inRun = new Set(steps.map((step) => step.node));
  const parents = new Set(steps.flatMap((step) => state.tablesRead(step.node)));
  const names = [...parents].filter((parent) => stale.has(parent) && !inRun.has(parent)).map(labelOf);
  if (names.length === 0) return [];
  const message = `${listSome(names, 6)} ${names.length === 1 ? "is" : "are"} out of date, and not selected`;
  return [{ message, hint: "Put + before the selector to bring its parents up to date as well." }];
}

export {
  isEdited,
  toPublished,
  findNeed,
  findUnchanged,
  unlessDamaged,
  decide,
  mayChange,
  mayReshape,
  makePlan
};
