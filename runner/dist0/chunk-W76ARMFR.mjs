import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  FORMAT,
  contentsOf,
  countRows,
  labelOfTable,
  onlyIn
} from "./chunk-ATMFVFR5.mjs";
import {
  digestOf
} from "./chunk-7Q2ZSJB2.mjs";
import {
  parseOrNothing
} from "./chunk-FEOWHFFV.mjs";
import {
  compareText
} from "./chunk-VZVBQCOQ.mjs";
import {
  groupBy,
  memoized
} from "./chunk-LCFJDPTO.mjs";
import {
  Failure,
  UsageError
} from "./chunk-PHN4RM34.mjs";

// runner/store/versions/journal.ts
import { randomUUID } from "node:crypto";

// runner/store/delta/log.ts
var ENGINE = `taxi format ${FORMAT}`;
function numbered(number) {
  return String(number).padStart(20, "0");
}
function newerFormat(format, what, file) {
  const message = `a newer release wrote this ${what}, in format ${format}; this one reads up to ${FORMAT}`;
  return new Failure({ message, place: { file }, hint: "Upgrade taxi." });
}
var DeltaLog = class {
  constructor(storage, tableFolder, pending) {
    this.storage = storage;
    this.pending = pending;
    this.folder = `${tableFolder}/_delta_log`;
  }
  storage;
  pending;
  folder;
  async list() {
    const pending = this.pending && await this.storage.read(this.pending.path) ? this.pending.version : void 0;
    const commits = /* @__PURE__ */ new Set();
    const groups = /* @__PURE__ */ new Map();
    let latest = -1;
    for (const name of await this.storage.children(this.folder)) {
      const found = /^(\d{20})\.(?:json|(checkpoint)(?:\.\d{10}\.(\d{10}))?\.parquet)$/.exec(name);
      if (!found) continue;
      const [version, count] = [Number(found[1]), Number(found[3] ?? 1)];
      if (found[2]) {
        memoized(groups, `${version}/${count}`, () => ({ version, count, parts: [] })).parts.push(
          `${this.folder}/${name}`
        );
      } else commits.add(version);
      latest = Math.max(latest, version);
    }
    if (pending === latest + 1) commits.add(++latest);
    let unbrokenFrom = latest + 1;
    while (commits.has(unbrokenFrom - 1)) unbrokenFrom--;
    const whole = [...groups.values()].filter(({ count, parts }) => parts.length === count);
    return { latest, unbrokenFrom, checkpoints: whole.sort((a, b) => a.version - b.version) };
  }
  /** Whether an entry is still the one that was seen, without parsing more than its first line. */
  async stillIs(version, id, length) {
    let line = this.storage.firstLine?.(this.pathOf(version), length);
    if (line === void 0) {
      const text = await this.text(version) ?? "";
      if (text.length !== length) return false;
      line = text.slice(0, text.indexOf("\n"));
    }
    const info = parseLines(line)?.[0]?.commitInfo;
    return id !== void 0 && info?.txnId === id && (info.taxi?.format ?? 0) <= FORMAT;
  }
  async *commits(from, to) {
    for (let version = from; version <= to; version++) yield this.parse(version, await this.text(version));
  }
  parse(version, text) {
    const actions = text === void 0 ? void 0 : parseLines(text);
    if (text === void 0 || !actions?.length) throw this.fault(version, text === void 0 ? "missing" : "damaged");
    const info = actions.find((action) => action.commitInfo)?.commitInfo ?? {};
    const { format = 0, checksum } = info.taxi ?? {};
    if (format > FORMAT) throw newerFormat(format, "table", this.storage.locate(this.pathOf(version)));
    const nameless = info.operation === void 0 && /"path":"[^"]*part-[\da-f]{16}-\d+\.parquet"/.test(text);
    const summed = checksum !== void 0 || info.engineInfo === ENGINE || nameless;
    if (summed && checksum !== checksumOf(actions)) throw this.fault(version, "damaged");
    return { version, info, actions, length: text.length };
  }
  /** False if another commit has this version. */
  async append(version, text, staged) {
    const path = this.pathOf(version);
    return await this.storage.create(path, text, staged) || await this.storage.read(path) === text;
  }
  /** Puts other lines in the place of an entry's. Only a vacuum does, and only for files that are deleted. */
  async replace(version, actions) {
    const [first, ...others] = actions;
    const { commitInfo } = first ?? {};
    const taxi = commitInfo?.taxi?.checksum && { ...commitInfo.taxi, checksum: checksumOf(actions) };
    const text = toLines(taxi ? [{ commitInfo: { ...commitInfo, taxi } }, ...others] : actions);
    await this.storage.write(this.pathOf(version), text, true);
  }
  /** Checkpoints first, then the newest first, so that what a crash leaves is still a log. */
  async delete() {
    const names = (await this.storage.children(this.folder)).sort().reverse();
    const isEntry = (name) => /^\d{20}\.json$/.test(name);
    const others = names.filter((name) => !isEntry(name));
    if (names.includes(`${numbered(0)}.json`))
      await this.storage.remove(others.map((name) => `${this.folder}/${name}`));
    for (const name of names.filter(isEntry)) await this.storage.remove([`${this.folder}/${name}`]);
    await this.storage.removeFolder(this.folder);
  }
  fault(version, how, cause) {
    const place = { file: this.storage.locate(this.pathOf(version)) };
    const hint = "Put it back from a backup, or delete the folder above _delta_log and run again to rebuild the table.";
    return new Failure({ message: `this entry of the table's log is ${how}`, place, hint }, { cause });
  }
  async text(version) {
    const text = await this.storage.read(this.pathOf(version));
    if (text !== void 0 || version !== this.pending?.version) return text;
    return await this.storage.read(this.pending.path) ?? this.storage.read(this.pathOf(version));
  }
  pathOf(version) {
    return `${this.folder}/${numbered(version)}.json`;
  }
};
function checksumOf([first, ...others]) {
  const info = first?.commitInfo;
  return digestOf([{ ...first, commitInfo: { ...info, taxi: { ...info?.taxi, checksum: void 0 } } }, others]);
}
function toLines(actions) {
  return actions.map((action) => `${JSON.stringify(action)}
`).join("");
}
function parseLines(text) {
  try {
    const lines = text.split("\n").flatMap((line) => line.trim() === "" ? [] : [JSON.parse(line)]);
    return lines.every((line) => typeof line === "object" && line !== null) ? lines : void 0;
  } catch {
    return void 0;
  }
}

// runner/store/versions/journal.ts
var SUMMARY_EVERY = 10;
var Journal = class {
  constructor(storage, folder) {
    this.storage = storage;
    this.folder = folder;
  }
  storage;
  folder;
  pathOf(number) {
    return `${this.folder}/${numbered(number)}.json`;
  }
  /** As of the latest entry, or of entry `upTo`. */
  async read(upTo = Infinity) {
    let number = Math.min(upTo, await this.latest());
    const last = await this.entry(number) ?? await this.required(--number);
    if (!last) return { number: -1, values: /* @__PURE__ */ new Map() };
    const summary = number < SUMMARY_EVERY ? void 0 : parseOrNothing(await this.storage.read(this.summaryPath));
    const isSummed = (entry2) => entry2.id === summary?.id;
    const newer = [];
    let entry = last;
    for (let at = number; entry && !isSummed(entry); entry = entry.reset ? void 0 : await this.required(--at))
      newer.push(entry);
    const values = new Map(entry ? summary?.values : []);
    for (const each of newer.reverse()) apply(values, each);
    return { number, last, values };
  }
  /** As of the last entry that is no later than `moment`, or than `from`. */
  async readAsOf(from, moment) {
    let [early, late] = [-1, from.number];
    while (early < late) {
      const middle = Math.ceil((early + late) / 2);
      if (((await this.entry(middle))?.timestamp ?? 0) <= moment) early = middle;
      else late = middle - 1;
    }
    return early === from.number ? from : this.read(early);
  }
  /** The entry to follow `reading`. Its time is later than that one's and than `after`, whatever the clock says. */
  next(state, set, note, after = 0) {
    const timestamp = Math.max(Date.now(), Math.max(after, state.last?.timestamp ?? 0) + 1);
    return { format: FORMAT, id: randomUUID(), timestamp, set, note };
  }
  /** Undefined if another writer was first. `create` writes the entry's file, where that is more than a write. */
  async append(state, entry, create = (path, text) => this.storage.create(path, text)) {
    const number = state.number + 1;
    if (!await create(this.pathOf(number), `${JSON.stringify(entry)}
`)) return void 0;
    const values = new Map(entry.reset ? [] : state.values);
    apply(values, entry);
    if (number > 0 && number % SUMMARY_EVERY === 0) {
      const summary = { number, id: entry.id, values: [...values] };
      await this.storage.write(this.summaryPath, JSON.stringify(summary)).catch(() => void 0);
    }
    return { number, last: entry, values };
  }
  async entry(number) {
    const text = number < 0 ? void 0 : await this.storage.read(this.pathOf(number));
    if (text === void 0) return void 0;
    const entry = parseOrNothing(text);
    if (entry && entry.format > FORMAT)
      throw newerFormat(entry.format, "warehouse", this.storage.locate(this.pathOf(number)));
    if (typeof entry?.id !== "string" || typeof entry.set !== "object") throw this.fault(number, "damaged");
    return entry;
  }
  /** The highest number that has a name in the folder. */
  async latest() {
    const names = (await this.storage.children(this.folder)).filter((name) => /^\d{20}\.json$/.test(name));
    return names.reduce((latest, name) => Math.max(latest, parseInt(name, 10)), -1);
  }
  get summaryPath() {
    return `${this.folder}/summary.json`;
  }
  async required(number) {
    const entry = await this.entry(number);
    if (!entry && number >= 0) throw this.fault(number, "missing");
    return entry;
  }
  fault(number, how) {
    return new Failure({
      message: `this entry of the warehouse's journal is ${how}`,
      place: { file: this.storage.locate(this.pathOf(number)) },
      hint: "Put it back from a backup, or delete the folder that it is in and run again. No table is lost with it."
    });
  }
};
function apply(values, { set }) {
  for (const [key, value] of Object.entries(set)) {
    if (value === null) values.delete(key);
    else values.set(key, value);
  }
}

// runner/store/versions/branch.ts
var BRANCHES_FOLDER = "_branches";
function checkBranchName(name) {
  const parts = name.split("/");
  if (name.length <= 64 && parts.every((part) => /^\w([\w.-]*\w)?$/.test(part) && !part.includes(".."))) return;
  throw new UsageError({
    message: `"${name}" is not a branch name`,
    hint: "Use up to 64 letters, digits and underscores, with - . or / between them."
  });
}
function branchFolder(name) {
  return `${BRANCHES_FOLDER}/${name.replace(/[A-Z/]/g, (letter) => `%${letter.charCodeAt(0).toString(16)}`)}`;
}
function branchJournal(storage, name) {
  return new Journal(storage, `${branchFolder(name)}/journal`);
}
async function readBranches(storage) {
  const folders = (await storage.children(BRANCHES_FOLDER)).filter(
    (folder) => /^([\w.-]|%[2-5][\da-f])+$/.test(folder)
  );
  const branches = /* @__PURE__ */ new Map();
  for (const name of folders.map(decodeURIComponent).sort(compareText)) {
    const state = await branchJournal(storage, name).read();
    if (state.last?.note) branches.set(name, state);
  }
  return branches;
}
var BranchCatalog = class {
  constructor(main, journal, state, drafts) {
    this.main = main;
    this.journal = journal;
    this.state = state;
    this.drafts = drafts;
    this.listings = new Map([...main.listings, ...state.values]);
  }
  main;
  journal;
  state;
  drafts;
  listings;
  versions = /* @__PURE__ */ new Map();
  async listingsAsOf(moment) {
    const own = await this.journal.readAsOf(this.state, moment);
    return new Map([...await this.main.listingsAsOf(moment), ...own.values]);
  }
  async tables() {
    const own = [...this.state.values].flatMap(([name, { layer, drafts }]) => drafts ? [{ layer, name }] : []);
    return [...new Map([...await this.main.tables(), ...own].map((table) => [labelOfTable(table), table])).values()];
  }
  table(name) {
    const inMain = this.main.table(name);
    const listing = this.state.values.get(name.name);
    const own = listing?.layer === name.layer ? listing.drafts ?? [] : [];
    if (own.length === 0) return inMain;
    const first = async () => ((await inMain.current())?.version ?? -1) + 1;
    const read = async (index) => {
      const { id, timestamp = 0 } = own[index] ?? {};
      const draft = id === void 0 ? void 0 : await this.drafts.read(name, id);
      const version = await first() + index;
      return draft && { ...contentsOf(draft), built: draft.built, reason: draft.reason, version, timestamp, draft: id };
    };
    return {
      name: inMain.name,
      current: () => memoized(this.versions, labelOfTable(name), () => read(own.length - 1)),
      at: async (version) => version < await first() ? inMain.at(version) : read(version - await first()),
      history: async () => {
        const versions = await inMain.history();
        let before = (await inMain.current())?.files ?? [];
        for (const index of own.keys()) {
          const stored = await read(index);
          if (!stored) continue;
          const { version, timestamp, reason, files } = stored;
          const change = { added: onlyIn(files, before), removed: onlyIn(before, files) };
          versions.push({
            version,
            timestamp,
            operation: "WRITE",
            reason,
            rows: countRows(files),
            files: files.length,
            ...change
          });
          before = files;
        }
        return versions;
      },
      lost: inMain.lost
    };
  }
};

// runner/store/runs.ts
var FOLDER = "_runs";
var FAILURES_FOLDER = "_failures";
function failuresFolderOf({ name }) {
  return /^\w+$/.test(name) ? name : `${name.replace(/\W+/g, "_")}_${digestOf(name).slice(0, 6)}`;
}
function runName(started) {
  return started.toISOString().replace(/[-:.]/g, "");
}
function runPaths(warehouse, name) {
  const folder = warehouse.own(FOLDER);
  return { report: `${folder}/run_report_${name}.json`, log: `${folder}/run_${name}.log` };
}
async function* readRunReports(warehouse) {
  const [{ storage }, folder] = [warehouse, warehouse.own(FOLDER)];
  const names = (await storage.children(folder)).filter((name) => /^run_report_.*\.json$/.test(name));
  for (const name of names.sort(compareText).reverse()) {
    const report = parseOrNothing(await storage.read(`${folder}/${name}`));
    if (report) yield report;
  }
}
async function removeRuns({ storage }, home, cutoff, { wanted, dryRun }) {
  const folder = home + FOLDER;
  const runs = groupBy(
    await storage.children(folder),
    (name) => /^run_(?:report_)?(\d{8}T\d{9}Z)/.exec(name)?.[1] ?? ""
  );
  let count = 0;
  for (const [name, files] of runs) {
    if (name === "" || name > runName(new Date(Math.max(0, cutoff)))) continue;
    const text = wanted && await storage.read(`${folder}/run_report_${name}.json`);
    const ids = parseOrNothing(text)?.results?.map(({ id }) => id) ?? [];
    if (wanted && ids.length > 0 && !wanted(ids)) continue;
    if (!dryRun) await storage.remove(files.map((file) => `${folder}/${file}`));
    count++;
  }
  return count;
}
async function lastBuildFailed(warehouse) {
  for await (const { command, status } of readRunReports(warehouse)) {
    if (command === "run" || command === "build") return status !== "success";
  }
  return false;
}
async function lastRunWithResults(warehouse) {
  for await (const { results } of readRunReports(warehouse)) {
    if (results?.length) return results;
  }
  return [];
}

// runner/store/publish/traces.ts
var [VERDICTS, FIGURES, FILE_KEYS] = ["verdicts", "figures", "keys"];
async function sweepRuns(warehouse, cutoff, nodes) {
  const { storage, isWriting } = warehouse;
  const [ids, tests] = [new Set(nodes?.map(({ id }) => id)), new Set(nodes?.map(failuresFolderOf))];
  const wanted = nodes && ((some) => some.some((id) => ids.has(id)));
  let runs = 0;
  for (const home of ["", ...[...(await readBranches(storage)).keys()].map((name) => `${branchFolder(name)}/`)]) {
    runs += await removeRuns(warehouse, home, cutoff, { wanted, dryRun: !isWriting });
    const failures = isWriting ? await storage.list(home + FAILURES_FOLDER) : [];
    const old = failures.filter(
      ({ path, modified }) => modified <= cutoff && (!nodes || tests.has(path.split("/")[0] ?? ""))
    );
    await storage.remove(old.map(({ path }) => `${home}${FAILURES_FOLDER}/${path}`));
  }
  return runs;
}
async function purgeCache(warehouse, tables) {
  const { cache, storage } = warehouse;
  await cache.purge(VERDICTS, ({ sample }) => sample !== void 0);
  await cache.purge(FIGURES, () => true);
  for (const { folder, cached } of tables.map((name) => warehouse.table(name))) {
    const present = new Set((await storage.list(folder)).map(({ path }) => path));
    await cache.purge(`${cached}/${FILE_KEYS}`, (_, key) => !present.has(key.slice(key.indexOf(" ") + 1)));
  }
}

export {
  ENGINE,
  numbered,
  DeltaLog,
  checksumOf,
  toLines,
  Journal,
  BRANCHES_FOLDER,
  checkBranchName,
  branchFolder,
  branchJournal,
  readBranches,
  BranchCatalog,
  FAILURES_FOLDER,
  failuresFolderOf,
  runName,
  runPaths,
  readRunReports,
  lastBuildFailed,
  lastRunWithResults,
  VERDICTS,
  FIGURES,
  FILE_KEYS,
  sweepRuns,
  purgeCache
};
