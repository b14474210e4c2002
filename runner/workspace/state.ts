import { memoized, settleAll } from '../base/promises.ts';
import {
  type BuiltNode,
  isBuilt,
  isHistory,
  isModel,
  isView,
  type KeptNode,
  type Node,
  type SourceNode,
} from '../compile/manifest.ts';
import { declarationDigest } from '../sources/declare/digest.ts';
import { type Arrivals, findArrivals } from '../sources/find/arrivals.ts';
import type { Delivery } from '../store/versions/deliveries.ts';
import type { Head } from '../store/delta/replay.ts';
import { latestOf } from '../store/versions/find.ts';
import type { Provenance, SourceInput, TableInput } from '../store/versions/provenance.ts';
import {
  type Contents,
  type DataFile,
  digestOfContents,
  digestOfSchema,
  type TableName,
  type Version,
} from '../store/versions/version.ts';
import { fingerprintOf, layoutDigest, settingsDigest } from './fingerprint.ts';
import { migrated } from './migration.ts';
import { NamedFiles } from './named-files.ts';
import { Orders } from './orders.ts';
import { findOrphans } from './orphans.ts';
import type { RawFiles } from './raw-files.ts';
import type { Workspace } from './workspace.ts';

/** A query, or a kept source. */
export type Reader = Pick<Node, 'dependsOn'> & { readonly raw?: SourceNode };

/** What has been read of the warehouse and worked out from the project, once for a command. */
class Known {
  readonly heads = new Map<string, Version>();
  /** The ids of those that readers no longer have. */
  readonly superseded = new Set<string>();
  readonly fingerprints = new Map<string, string>();
  readonly sources = new Map<string, SourceInput>();
  readonly namedFiles: NamedFiles;
  readonly orders: Orders;
  orphans?: Promise<TableName[]>;

  constructor(workspace: Workspace) {
    this.namedFiles = new NamedFiles(workspace);
    this.orders = new Orders(workspace);
  }
}

/** What the warehouse and the raw folder hold. */
export class State {
  readonly namedFiles: NamedFiles;
  readonly orders: Orders;

  constructor(
    readonly workspace: Workspace,
    readonly raw: RawFiles | undefined,
    private readonly staged: ReadonlyMap<string, Version> = new Map(),
    private readonly known = new Known(workspace),
  ) {
    this.namedFiles = known.namedFiles;
    this.orders = known.orders;
  }

  /** The state in which these versions, by their nodes' ids, take the place of the published ones. */
  with(staged: ReadonlyMap<string, Version>): State {
    return new State(this.workspace, this.raw, staged, this.known);
  }

  /** Reads the published version of each of these nodes that is a table. */
  async load(nodes: Iterable<Node>): Promise<this> {
    const { heads, superseded } = this.known;
    const tables = [...nodes].filter(isBuilt).filter((node) => !isView(node) && !heads.has(node.id));
    if (tables.length === 0) return this;
    const catalog = await this.workspace.warehouse.catalog();
    await settleAll(
      tables.map(async (node) => {
        const head = await migrated(node, await catalog.table(node).current(), this.workspace);
        if (head && (await this.isSuperseded(node, head))) superseded.add(node.id);
        if (head) heads.set(node.id, head);
      }),
    );
    return this;
  }

  /** Main's version, whatever the branch. */
  async inMain(node: BuiltNode): Promise<Head | undefined> {
    return migrated(node, await (await this.workspace.warehouse.mainCatalog()).head(node), this.workspace);
  }

  /** The tables in the warehouse that have no model. */
  orphans(): Promise<TableName[]> {
    return (this.known.orphans ??= findOrphans(this.workspace));
  }

  /** The staged version, or else the one that readers have. */
  current(node: Node): Version | undefined {
    return this.staged.get(node.id) ?? (this.known.superseded.has(node.id) ? undefined : this.known.heads.get(node.id));
  }

  /** The last version in its log, which the next one follows. */
  head(node: Node): Version | undefined {
    return this.known.heads.get(node.id);
  }

  /** The files of a version that someone has deleted or cut short. */
  lost(contents: Contents): Promise<DataFile[]> {
    return this.workspace.warehouse.table(contents).lost(contents.files);
  }

  /** The table that something was built from, wherever it is now. It is known by its content, not by its number. */
  async earlier(node: BuiltNode, { digest, version }: TableInput): Promise<Contents | undefined> {
    const { warehouse } = this.workspace;
    const places = [
      async () => this.head(node),
      async () => (await warehouse.mainCatalog()).head(node),
      async () => {
        const name = (await warehouse.drafts.list(node)).find((draft) => draft.digest === digest);
        return name && warehouse.drafts.read(node, name.id);
      },
      () => warehouse.table(node).contentsAt(version),
    ];
    for (const look of places) {
      const found = await look();
      if (found && digestOfContents(found) === digest) return found;
    }
    return undefined;
  }

  /** The tables that a query reads, directly or through views. */
  tablesRead(reader: Pick<Node, 'dependsOn'>): BuiltNode[] {
    return this.workspace.graph.inputs(reader).filter((node): node is BuiltNode => isBuilt(node) && !isView(node));
  }

  /** The sources whose raw files it reads. Those of a kept source are read by its own node alone. */
  sourcesRead(reader: Reader): SourceNode[] {
    return reader.raw ? [reader.raw] : this.workspace.graph.inputs(reader).filter((node) => node.type === 'source');
  }

  /** What the raw folder brings to a version of a kept source. */
  arrivals({ raw }: KeptNode, deliveries: readonly Delivery[]): Arrivals {
    return findArrivals(raw.table, deliveries, this.raw?.of(raw) ?? []);
  }

  fingerprint(node: BuiltNode): string {
    return memoized(this.known.fingerprints, node.id, () => fingerprintOf(node, this.workspace));
  }

  /** What a version of `node` built now would be built from. */
  provenance(node: BuiltNode): Provenance {
    const { graph, manifest } = this.workspace;
    const parents = this.tablesRead(node).flatMap((parent) => {
      const stored = this.current(parent);
      return stored ? [{ id: parent.id, stored }] : [];
    });
    const sources = this.sourcesRead(node).map((source) => [source.id, this.sourceInput(source, node)] as const);
    const ownVars = [node, ...graph.inputs(node).filter(isView)].flatMap((each) => (isModel(each) ? each.vars : []));
    const kinds = [...parents.map(({ stored }) => stored.built?.synthetic), ...sources.map(() => this.raw?.synthetic)];
    return {
      fingerprint: this.fingerprint(node),
      layout: layoutDigest(node),
      settings: settingsDigest(this.workspace),
      ordered: this.orders.isKept(node),
      tables: Object.fromEntries(parents.map(({ id, stored }) => [id, asInput(stored)])),
      sources: Object.fromEntries(sources),
      files: this.namedFiles.of(node),
      vars: Object.fromEntries([
        ...ownVars.map((name) => [name, manifest.vars[name] ?? null] as const),
        ...parents.flatMap(({ stored }) => Object.entries(stored.built?.vars ?? {})),
      ]),
      synthetic: kinds.includes(true) || kinds.find((kind) => kind !== undefined),
    };
  }

  /** The vars that had other values when this version, or anything above it, was built. */
  changedVars(stored: Version | undefined): string[] {
    const { vars } = this.workspace.manifest;
    return Object.entries(stored?.built?.vars ?? {})
      .filter(([name, digest]) => (vars[name] ?? null) !== digest)
      .map(([name]) => name);
  }

  /** Whether a model was published as a view, or in another layer, after this version. Its table then starts anew. */
  private async isSuperseded(node: BuiltNode, head: Version): Promise<boolean> {
    const { manifest, warehouse } = this.workspace;
    const catalog = await warehouse.catalog();
    const listing = catalog.listings.get(node.name);
    const namesakes =
      warehouse.branch === undefined ? (await this.orphans()).filter(({ name }) => name === node.name) : [];
    const others = await Promise.all(namesakes.map((table) => catalog.table(table).current()));
    // A published view may still read such a table, under a node that is not the project's.
    const isOwn = (): boolean => !isHistory(node) && manifest.nodes.includes(node);
    return latestOf([head, ...others], listing, node.layer) !== head && isOwn();
  }

  /** The sources that it reads whose raw files are only where the base was built. */
  sourcesAway(reader: Reader): SourceNode[] {
    return reader.raw ? [] : this.sourcesRead(reader).filter((source) => this.raw?.away(source));
  }

  sourceInput(source: SourceNode, loader?: BuiltNode): SourceInput {
    const away = loader?.type === 'kept' ? undefined : this.raw?.away(source, loader?.name);
    if (away) return { reading: declarationDigest(source.table), files: away };
    return memoized(this.known.sources, source.id, () => ({
      reading: declarationDigest(source.table),
      files: Object.fromEntries((this.raw?.of(source) ?? []).map((file) => [file.path, file.hash])),
    }));
  }
}

function asInput(stored: Version): TableInput {
  return { version: stored.version, digest: digestOfContents(stored), schema: digestOfSchema(stored) };
}
