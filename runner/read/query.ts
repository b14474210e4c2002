import { Failure, type Problem, TaxiError, unlessFaulty, UsageError } from '../base/errors.ts';
import { listSome } from '../base/format.ts';
import { tokenize } from '../base/lexer.ts';
import { quoteName, quoteRelation, type Relation } from '../base/sql.ts';
import { didYouMean } from '../base/suggest.ts';
import { isBuilt, isRelation, isView, labelOf, type RelationNode } from '../compile/manifest.ts';
import type { DuckSession, ResultPage } from '../engine/duckdb/session.ts';
import { type Binding, SqlError } from '../engine/engine.ts';
import { latestOf, readableVersion, versionAsOf } from '../store/versions/find.ts';
import { holdsHistory, isNamedAsKept, relationOfTable } from '../store/versions/kept-history.ts';
import { labelOfTable, type TableName, type Version } from '../store/versions/version.ts';
import { notBuilt } from '../workspace/inputs.ts';
import type { OpenTarget } from '../workspace/open-target.ts';
import { orphanTest, warnOfOrphans } from '../workspace/orphans.ts';
import { asPublished } from '../workspace/published.ts';
import { openEvenIfFaulty, type Vars, type Workspace } from '../workspace/workspace.ts';
import { bindPublished } from './bindings.ts';
import { warnOfEdits } from './edited.ts';

export interface ReadOptions {
  readonly vars?: Vars;
  readonly asOf?: number;
  warn(problem: Problem): void;
  /** Called before the first page if any table that the query names is synthetic. */
  onSynthetic(): void;
}

/** Runs a user's SQL over the tables. It takes no lock, and sees each table at one version throughout. */
export async function* runQuery(
  opened: OpenTarget,
  text: string,
  options: ReadOptions,
  run = (session: DuckSession, sql: string): AsyncIterable<ResultPage> => session.stream(sql),
): AsyncGenerator<ResultPage> {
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

/** A person who reads rows expects them in the order of the files. */
export function keepRowOrder(session: DuckSession): Promise<void> {
  return session.run('set global preserve_insertion_order = true');
}

/** Tells whether a query has a relation's name in it, as a word. A source's takes its schema, as does any unless `bare`. */
function namesIn(text: string): (relation: Relation, bare?: boolean) => boolean {
  const words = ` ${text
    .toLowerCase()
    .replace(/"?\s*\.\s*"?/g, '.')
    .replace(/[^\p{L}\w.]+/gu, ' ')} `;
  return ({ schema, name }, bare = !schema.startsWith('source_')) =>
    [`${schema}.${name}`, ...(bare ? [name] : [])].some((each) =>
      words.includes(` ${each.toLowerCase().replace(/[^\p{L}\w.]+/gu, ' ')} `),
    );
}

/** Opens only the tables whose names occur in a query, so that one damaged or huge table does not slow or stop the rest. */
export class Names {
  readonly bindings: Binding[] = [];
  private synthetic = false;
  private known: string[] = [];
  /** A name may be a column's, so these count only if the query does fail to find it as a table. */
  private readonly unavailable = new Map<string, TaxiError>();

  constructor(
    private readonly opened: OpenTarget,
    private readonly options: ReadOptions,
  ) {}

  /** `definitions` is SQL that the query may use without naming what that reads, such as an earlier view's. */
  async resolve(text: string, definitions = ''): Promise<string> {
    const { asOf, warn, vars } = this.options;
    const faulty = {
      message: 'the project has errors, so only what is published can be queried',
      hint: '`taxi compile` shows them.',
    };
    let compiles = true;
    const project = await openEvenIfFaulty(this.opened, vars, () => (compiles = false));
    if (!compiles) warn(faulty);
    const catalog = await this.opened.warehouse.catalog();
    const listings = asOf === undefined ? catalog.listings : await catalog.listingsAsOf(asOf);
    const { workspace, warnings } = await asPublished(project, listings);
    const nodes = workspace.graph.nodes.filter(isRelation);
    const tables = await catalog.tables();
    this.known = [...tables.map(({ name }) => name), ...nodes.filter(isBuilt).map(({ name }) => name)];
    const listsTables = /\b(show|information_schema|duckdb_\w+)\b/i.test(text);
    const words = `${text} ${definitions}`.toLowerCase();
    const occurs = (name: string): boolean => listsTables || words.includes(name.toLowerCase());

    for (const node of nodes.filter((each) => isBuilt(each) && !isView(each)))
      if (node.type !== 'kept' || words.includes(node.relation.schema.toLowerCase()))
        this.unavailable.set(node.relation.name.toLowerCase(), notBuilt(node));
    const versions = new Map<TableName, Version | undefined>();
    const isInText = (table: TableName): boolean =>
      isNamedAsKept(table) ? table.name.split('.').every(occurs) : occurs(table.name);
    for (const table of tables.filter(isInText))
      await this.attempt(bareName(table), async () => versions.set(table, await this.versionOf(table)));
    // A model that has been in several layers has a table in each, and its bare name means the one published last.
    const layerOf = (name: string): string | undefined => {
      const [listing, node] = [listings.get(name), nodes.filter(isBuilt).find((each) => each.name === name)];
      const namesakes = [...versions].flatMap(([table, version]) => (table.name === name ? [version] : []));
      const isDamaged = tables.filter((table) => table.name === name).length > namesakes.length && asOf === undefined;
      return (
        listing?.layer ?? (isDamaged ? undefined : latestOf(namesakes, undefined, node?.layer)?.layer) ?? node?.layer
      );
    };
    const isCurrent = ({ layer, name }: TableName): boolean => (layerOf(name) ?? layer) === layer;
    const views = nodes.filter(isView).filter(({ name }) => occurs(name));
    for (const [table, version] of versions) {
      if (views.some((view) => labelOf(view) === labelOfTable(table))) continue;
      await this.attempt(bareName(table), async () => this.addTable(version, '', isCurrent(table)));
    }
    for (const view of views) await this.attempt(view.name, () => this.addComputed(view, workspace, isCurrent(view)));
    for (const source of nodes.filter(
      ({ type, relation }) => type === 'source' && !listsTables && occurs(relation.schema) && occurs(relation.name),
    ))
      await this.attempt(source.relation.name, () => this.addComputed(source, workspace, false));

    const isNamed = namesIn(text);
    const read = workspace.graph.inputs({
      dependsOn: nodes.filter(({ relation }) => isNamed(relation)).map(({ id }) => id),
    });
    const orphans = compiles ? tables.filter(orphanTest(project)) : [];
    const isMeant = (table: TableName): boolean => isNamed({ schema: table.layer, name: table.name }, isCurrent(table));
    warnOfOrphans(orphans.filter(isMeant)).forEach(warn);
    if (asOf === undefined) read.flatMap(({ id }) => warnings.get(id) ?? []).forEach(warn);
    // A damaged table is told of where it is read.
    if (asOf === undefined) (await warnOfEdits(read, project).catch(unlessFaulty))?.forEach(warn);
    const sources = read.filter((node) => node.type === 'source').map((node) => node.name);
    if (asOf !== undefined && sources.length > 0) {
      const message = `raw files have no history, so ${listSome(sources)} is read as it is today, not as it was then`;
      warn({ message, hint: 'A model that is a table, and not a view, keeps its past.' });
    }

    const versioned: [TableName, string][] = [];
    const [sql = ''] = [text, definitions].map((each) =>
      withVersionsQuoted(each, (name, version, schema) => {
        const isMeant = (one: TableName): boolean =>
          isNamedAsKept(one)
            ? `source_${one.name}`.toLowerCase() === `${schema}.${name}`.toLowerCase()
            : one.name.toLowerCase() === name.toLowerCase() && !/^source_/i.test(schema ?? '');
        const table = tables.find((one) => isMeant(one) && isCurrent(one));
        return table !== undefined && versioned.push([table, version]) > 0;
      }),
    );
    for (const [table, version] of versioned) {
      this.addTable(await readableVersion(catalog.table(table), Number(version)), `@${version}`, true);
    }
    if (this.synthetic) this.options.onSynthetic();
    return sql;
  }

  /** `database` is the one that has the names, if another may be in use. */
  explain(error: unknown, database?: string): unknown {
    if (!(error instanceof SqlError)) return error;
    const name = /^Table with name "?(?:\S*\.)?(.+?)"? does not exist/.exec(error.message)?.[1];
    if (name === undefined) return new Failure({ message: error.message, hint: error.hint }, { cause: error });
    const found = this.bindings.find(({ relation }) => relation.name.toLowerCase() === name.toLowerCase())?.relation;
    const hint = found
      ? `Its full name is ${[database ?? [], found.schema, found.name].flat().join('.')}.`
      : (didYouMean(name, this.known) ?? '`taxi ls` lists the models.');
    const message = `no table named "${name}"${found ? ' there' : ''}`;
    return (found ? undefined : this.unavailable.get(name.toLowerCase())) ?? new UsageError({ message, hint });
  }

  private async attempt(name: string, add: () => Promise<unknown>): Promise<void> {
    try {
      await add();
    } catch (error) {
      if (!(error instanceof TaxiError)) throw error;
      this.unavailable.set(name.toLowerCase(), error);
    }
  }

  private async versionOf(name: TableName): Promise<Version | undefined> {
    const table = (await this.opened.warehouse.catalog()).table(name);
    const stored = await table.current();
    if (stored && this.options.asOf !== undefined) return versionAsOf(table, this.options.asOf);
    const [lost] = stored ? await table.lost(stored.files) : [];
    if (!lost) return stored;
    throw new Failure({
      message: `a file of ${name.name} is missing or damaged: ${lost.path}`,
      hint: holdsHistory(stored) ? 'Put it back from a backup.' : '`taxi run` rebuilds it.',
    });
  }

  private addTable(stored: Version | undefined, suffix: string, bareToo: boolean): void {
    if (!stored) return;
    this.synthetic ||= stored.built?.synthetic ?? false;
    const { schema, name } = relationOfTable(stored);
    this.add(
      { relation: { schema, name: name + suffix }, rows: this.opened.warehouse.fileSet(stored) },
      bareToo && schema === stored.layer,
    );
  }

  /** A view or a source: its SQL, after all that it reads. */
  private async addComputed(node: RelationNode, workspace: Workspace, bareToo: boolean): Promise<void> {
    const { bindings, synthetic } = await bindPublished(
      node,
      workspace,
      (table) => this.versionOf(table),
      this.options.warn,
    );
    this.synthetic ||= synthetic;
    for (const binding of bindings) this.add(binding, bareToo && binding.relation === node.relation);
  }

  private add(binding: Binding, bareToo: boolean): void {
    const { relation } = binding;
    this.bindings.push(binding);
    if (!bareToo || relation.schema === 'main') return;
    this.bindings.push({
      relation: { schema: 'main', name: relation.name },
      rows: { sql: `select * from ${quoteRelation(relation)}` },
    });
  }
}

function bareName(table: TableName): string {
  return isNamedAsKept(table) ? table.name.slice(table.name.indexOf('.') + 1) : table.name;
}

/** Makes one name of each `name@version` in the code that `isTable` accepts. */
function withVersionsQuoted(sql: string, isTable: (name: string, version: string, schema?: string) => boolean): string {
  const parts = tokenize(sql).map(({ text }) => text);
  for (const [i, name] of parts.entries()) {
    const [, version, rest] = (parts[i + 1] === '@' && /^(\d+)(\..*)?$/.exec(parts[i + 2] ?? '')) || [];
    if (version !== undefined && isTable(name, version, parts[i - 1] === '.' ? parts[i - 2] : undefined))
      parts.splice(i, 3, quoteName(`${name}@${version}`), '', rest ?? '');
  }
  return parts.join('');
}
