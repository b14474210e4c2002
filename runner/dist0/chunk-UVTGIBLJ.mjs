import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  bindPublished
} from "./chunk-EBPIVPQA.mjs";
import {
  notBuilt
} from "./chunk-COI5VQMN.mjs";
import {
  asPublished
} from "./chunk-IRWLYDQ6.mjs";
import {
  State
} from "./chunk-SWVFHLRW.mjs";
import {
  orphanTest,
  warnOfOrphans
} from "./chunk-WT5KV5K3.mjs";
import {
  openEvenIfFaulty
} from "./chunk-CGVSC4S6.mjs";
import {
  latestOf,
  readableVersion,
  versionAsOf
} from "./chunk-QLN75OIO.mjs";
import {
  settingsDigest
} from "./chunk-QMYHHFRD.mjs";
import {
  holdsHistory,
  isNamedAsKept,
  relationOfTable
} from "./chunk-3IRQPHQX.mjs";
import {
  labelOfTable
} from "./chunk-ATMFVFR5.mjs";
import {
  isBuilt,
  isModel,
  isRelation,
  isView,
  labelOf
} from "./chunk-Q2WLIKIW.mjs";
import {
  listSome
} from "./chunk-VZVBQCOQ.mjs";
import {
  tokenize
} from "./chunk-J6RBVPS4.mjs";
import {
  quoteName,
  quoteRelation
} from "./chunk-LAM5JUCN.mjs";
import {
  didYouMean
} from "./chunk-O7KN4O75.mjs";
import {
  SqlError
} from "./chunk-QL664W76.mjs";
import {
  Failure,
  TaxiError,
  UsageError,
  unlessFaulty
} from "./chunk-PHN4RM34.mjs";

// runner/read/edited.ts
async function warnOfEdits(read, project) {
  const ids = new Set(read.map(({ id }) => id));
  const tables = project.graph.nodes.filter(isBuilt).filter((node) => ids.has(node.id) && !isView(node) && (isModel(node) || node.type === "seed"));
  const state = await new State(project, void 0).load(tables);
  await state.namedFiles.load(tables.filter(({ type }) => type === "python"));
  const isEdited = (node) => {
    const stored = state.current(node);
    if (!stored?.built || state.changedVars(stored).length > 0) return false;
    const { fingerprint, files, settings = settingsDigest(project) } = stored.built;
    const modules = Object.entries(state.namedFiles.of(node) ?? {}).filter(([path]) => path.endsWith(".py"));
    return settings === settingsDigest(project) && (fingerprint !== state.fingerprint(node) || modules.some(([path, digest]) => files?.[path] !== digest));
  };
  const edited = tables.filter(isEdited);
  const [first] = edited;
  if (!first) return [];
  return [
    {
      message: `${listSome(edited.map(labelOf))} ${edited.length === 1 ? "has" : "have"} been edited since the build that this reads`,
      hint: `\`taxi show ${first.name}\` previews the edit, and \`taxi build\` publishes it.`
    }
  ];
}

// runner/read/query.ts
async function* runQuery(opened, text, options, run = (session, sql) => session.stream(sql)) {
  const names = new Names(opened, options);
  const sql = await names.resolve(text);
  const session = await opened.duck.session();
  try {
    await session.bind(names.bindings);
    await keepRowOrder(session);
    yield* run(session, sql);
  } catch (error) {
    throw names.explain(error);
  } finally {
    await session.close();
  }
}
function keepRowOrder(session) {
  return session.run("set global preserve_insertion_order = true");
}
function namesIn(text) {
  const words = ` ${text.toLowerCase().replace(/"?\s*\.\s*"?/g, ".").replace(/[^\p{L}\w.]+/gu, " ")} `;
  return ({ schema, name }, bare = !schema.startsWith("source_")) => [`${schema}.${name}`, ...bare ? [name] : []].some(
    (each) => words.includes(` ${each.toLowerCase().replace(/[^\p{L}\w.]+/gu, " ")} `)
  );
}
var Names = class {
  constructor(opened, options) {
    this.opened = opened;
    this.options = options;
  }
  opened;
  options;
  bindings = [];
  synthetic = false;
  known = [];
  /** A name may be a column's, so these count only if the query does fail to find it as a table. */
  unavailable = /* @__PURE__ */ new Map();
  /** `definitions` is SQL that the query may use without naming what that reads, such as an earlier view's. */
  async resolve(text, definitions = "") {
    const { asOf, warn, vars } = this.options;
    const faulty = {
      message: "the project has errors, so only what is published can be queried",
      hint: "`taxi compile` shows them."
    };
    let compiles = true;
    const project = await openEvenIfFaulty(this.opened, vars, () => compiles = false);
    if (!compiles) warn(faulty);
    const catalog = await this.opened.warehouse.catalog();
    const listings = asOf === void 0 ? catalog.listings : await catalog.listingsAsOf(asOf);
    const { workspace, warnings } = await asPublished(project, listings);
    const nodes = workspace.graph.nodes.filter(isRelation);
    const tables = await catalog.tables();
    this.known = [...tables.map(({ name }) => name), ...nodes.filter(isBuilt).map(({ name }) => name)];
    const listsTables = /\b(show|information_schema|duckdb_\w+)\b/i.test(text);
    const words = `${text} ${definitions}`.toLowerCase();
    const occurs = (name) => listsTables || words.includes(name.toLowerCase());
    for (const node of nodes.filter((each) => isBuilt(each) && !isView(each)))
      if (node.type !== "kept" || words.includes(node.relation.schema.toLowerCase()))
        this.unavailable.set(node.relation.name.toLowerCase(), notBuilt(node));
    const versions = /* @__PURE__ */ new Map();
    const isInText = (table) => isNamedAsKept(table) ? table.name.split(".").every(occurs) : occurs(table.name);
    for (const table of tables.filter(isInText))
      await this.attempt(bareName(table), async () => versions.set(table, await this.versionOf(table)));
    const layerOf = (name) => {
      const [listing, node] = [listings.get(name), nodes.filter(isBuilt).find((each) => each.name === name)];
      const namesakes = [...versions].flatMap(([table, version]) => table.name === name ? [version] : []);
      const isDamaged = tables.filter((table) => table.name === name).length > namesakes.length && asOf === void 0;
      return listing?.layer ?? (isDamaged ? void 0 : latestOf(namesakes, void 0, node?.layer)?.layer) ?? node?.layer;
    };
    const isCurrent = ({ layer, name }) => (layerOf(name) ?? layer) === layer;
    const views = nodes.filter(isView).filter(({ name }) => occurs(name));
    for (const [table, version] of versions) {
      if (views.some((view) => labelOf(view) === labelOfTable(table))) continue;
      await this.attempt(bareName(table), async () => this.addTable(version, "", isCurrent(table)));
    }
    for (const view of views) await this.attempt(view.name, () => this.addComputed(view, workspace, isCurrent(view)));
    for (const source of nodes.filter(
      ({ type, relation }) => type === "source" && !listsTables && occurs(relation.schema) && occurs(relation.name)
    ))
      await this.attempt(source.relation.name, () => this.addComputed(source, workspace, false));
    const isNamed = namesIn(text);
    const read = workspace.graph.inputs({
      dependsOn: nodes.filter(({ relation }) => isNamed(relation)).map(({ id }) => id)
    });
    const orphans = compiles ? tables.filter(orphanTest(project)) : [];
    const isMeant = (table) => isNamed({ schema: table.layer, name: table.name }, isCurrent(table));
    warnOfOrphans(orphans.filter(isMeant)).forEach(warn);
    if (asOf === void 0) read.flatMap(({ id }) => warnings.get(id) ?? []).forEach(warn);
    if (asOf === void 0) (await warnOfEdits(read, project).catch(unlessFaulty))?.forEach(warn);
    const sources = read.filter((node) => node.type === "source").map((node) => node.name);
    if (asOf !== void 0 && sources.length > 0) {
      const message = `raw files have no history, so ${listSome(sources)} is read as it is today, not as it was then`;
      warn({ message, hint: "A model that is a table, and not a view, keeps its past." });
    }
    const versioned = [];
    const [sql = ""] = [text, definitions].map(
      (each) => withVersionsQuoted(each, (name, version, schema) => {
        const isMeant2 = (one) => isNamedAsKept(one) ? `source_${one.name}`.toLowerCase() === `${schema}.${name}`.toLowerCase() : one.name.toLowerCase() === name.toLowerCase() && !/^source_/i.test(schema ?? "");
        const table = tables.find((one) => isMeant2(one) && isCurrent(one));
        return table !== void 0 && versioned.push([table, version]) > 0;
      })
    );
    for (const [table, version] of versioned) {
      this.addTable(await readableVersion(catalog.table(table), Number(version)), `@${version}`, true);
    }
    if (this.synthetic) this.options.onSynthetic();
    return sql;
  }
  /** `database` is the one that has the names, if another may be in use. */
  explain(error, database) {
    if (!(error instanceof SqlError)) return error;
    const name = /^Table with name "?(?:\S*\.)?(.+?)"? does not exist/.exec(error.message)?.[1];
    if (name === void 0) return new Failure({ message: error.message, hint: error.hint }, { cause: error });
    const found = this.bindings.find(({ relation }) => relation.name.toLowerCase() === name.toLowerCase())?.relation;
    const hint = found ? `Its full name is ${[database ?? [], found.schema, found.name].flat().join(".")}.` : didYouMean(name, this.known) ?? "`taxi ls` lists the models.";
    const message = `no table named "${name}"${found ? " there" : ""}`;
    return (found ? void 0 : this.unavailable.get(name.toLowerCase())) ?? new UsageError({ message, hint });
  }
  async attempt(name, add) {
    try {
      await add();
    } catch (error) {
      if (!(error instanceof TaxiError)) throw error;
      this.unavailable.set(name.toLowerCase(), error);
    }
  }
  async versionOf(name) {
    const table = (await this.opened.warehouse.catalog()).table(name);
    const stored = await table.current();
    if (stored && this.options.asOf !== void 0) return versionAsOf(table, this.options.asOf);
    const [lost] = stored ? await table.lost(stored.files) : [];
    if (!lost) return stored;
    throw new Failure({
      message: `a file of ${name.name} is missing or damaged: ${lost.path}`,
      hint: holdsHistory(stored) ? "Put it back from a backup." : "`taxi run` rebuilds it."
    });
  }
  addTable(stored, suffix, bareToo) {
    if (!stored) return;
    this.synthetic ||= stored.built?.synthetic ?? false;
    const { schema, name } = relationOfTable(stored);
    this.add(
      { relation: { schema, name: name + suffix }, rows: this.opened.warehouse.fileSet(stored) },
      bareToo && schema === stored.layer
    );
  }
  /** A view or a source: its SQL, after all that it reads. */
  async addComputed(node, workspace, bareToo) {
    const { bindings, synthetic } = await bindPublished(
      node,
      workspace,
      (table) => this.versionOf(table),
      this.options.warn
    );
    this.synthetic ||= synthetic;
    for (const binding of bindings) this.add(binding, bareToo && binding.relation === node.relation);
  }
  add(binding, bareToo) {
    const { relation } = binding;
    this.bindings.push(binding);
    if (!bareToo || relation.schema === "main") return;
    this.bindings.push({
      relation: { schema: "main", name: relation.name },
      rows: { sql: `select * from ${quoteRelation(relation)}` }
    });
  }
};
function bareName(table) {
  return isNamedAsKept(table) ? table.name.slice(table.name.indexOf(".") + 1) : table.name;
}
function withVersionsQuoted(sql, isTable) {
  const parts = tokenize(sql).map(({ text }) => text);
  for (const [i, name] of parts.entries()) {
    const [, version, rest] = parts[i + 1] === "@" && /^(\d+)(\..*)?$/.exec(parts[i + 2] ?? "") || [];
    if (version !== void 0 && isTable(name, version, parts[i - 1] === "." ? parts[i - 2] : void 0))
      parts.splice(i, 3, quoteName(`${name}@${version}`), "", rest ?? "");
  }
  return parts.join("");
}

export {
  runQuery,
  keepRowOrder,
  Names
};
