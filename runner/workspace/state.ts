import { memoized } from '../base/promises.ts';
import { type BuiltNode, isBuilt, isView, type Node, type SourceNode } from '../compile/manifest.ts';
import { declarationDigest } from '../sources/declare/spec.ts';
import { isFromFormat1, type Provenance, type SourceInput, type TableInput } from '../store/versions/provenance.ts';
import {
  type Contents,
  type DataFile,
  digestOfContents,
  digestOfSchema,
  type Version,
} from '../store/versions/version.ts';
import type { TableName } from '../store/versions/version.ts';
import type { RawFiles } from './raw-files.ts';
import type { Workspace } from './workspace.ts';
import { fingerprintOf, format1Fingerprint, layoutDigest } from './fingerprint.ts';
import { findOrphans } from './orphans.ts';
import { ReadFiles } from './named-files.ts';

/** What the warehouse and the raw folder hold. A run stages its new tables here, where its later steps find them. */
export class State {
  private readonly loaded = new Map<string, Version>();
  /** The ids of those that readers no longer have. */
  private readonly superseded = new Set<string>();
  private orphansFound?: Promise<TableName[]>;
  private readonly staged = new Map<string, Version>();
  private readonly fingerprints = new Map<string, string>();
  private readonly sources = new Map<string, SourceInput>();
  private readonly lostFiles = new Map<Contents, Promise<DataFile[]>>();
  private readonly readFiles: ReadFiles;

  constructor(
    readonly workspace: Workspace,
    readonly raw: RawFiles | undefined,
  ) {
    this.readFiles = new ReadFiles(workspace);
  }

  /** Notes what the files that these models name in their SQL hold now. */
  noteFiles(nodes: Iterable<Node>): Promise<void> {
    return this.readFiles.load(nodes);
  }

  /** Reads the published version of each of these nodes that is a table. */
  async load(nodes: Iterable<Node>): Promise<this> {
    const tables = [...nodes].filter(isBuilt).filter((node) => !isView(node) && !this.loaded.has(node.id));
    if (tables.length === 0) return this;
    const catalog = await this.workspace.warehouse.catalog();
    const heads = await Promise.all(tables.map((node) => catalog.table(node).current()));
    for (const [i, node] of tables.entries()) {
      const stored = heads[i];
      if (stored && (await this.isSuperseded(node, stored))) this.superseded.add(node.id);
      if (stored) this.loaded.set(node.id, stored);
    }
    return this;
  }

  /** The tables in the warehouse that have no model. */
  orphans(): Promise<TableName[]> {
    return (this.orphansFound ??= findOrphans(this.workspace));
  }

  /** The staged version, or else the one that readers have. */
  current(node: Node): Version | undefined {
    return this.staged.get(node.id) ?? (this.superseded.has(node.id) ? undefined : this.loaded.get(node.id));
  }

  /** The last version in its log, which the next one follows. */
  head(node: Node): Version | undefined {
    return this.loaded.get(node.id);
  }

  stage(node: Node, stored: Version): void {
    this.staged.set(node.id, stored);
    this.lostFiles.set(stored, Promise.resolve([]));
  }

  unstage(node: Node): void {
    this.staged.delete(node.id);
  }

  /** The files of a version that someone has deleted or cut short. */
  lost(contents: Contents): Promise<DataFile[]> {
    return memoized(this.lostFiles, contents, () => this.workspace.warehouse.table(contents).lost(contents.files));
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

  sourcesRead(reader: Pick<Node, 'dependsOn'>): SourceNode[] {
    return this.workspace.graph.inputs(reader).filter((node) => node.type === 'source');
  }

  fingerprint(node: BuiltNode): string {
    return memoized(this.fingerprints, node.id, () => fingerprintOf(node, this.workspace));
  }

  /** Whether a version was built with the node's present SQL, config and settings. */
  sameRecipe(node: BuiltNode, built: Provenance): boolean {
    const now = isFromFormat1(built) ? format1Fingerprint(node, this.workspace) : this.fingerprint(node);
    return built.fingerprint === now;
  }

  /** What a version of `node` built now would be built from. */
  provenance(node: BuiltNode): Provenance {
    const { graph, manifest } = this.workspace;
    const parents = this.tablesRead(node).flatMap((parent) => {
      const stored = this.current(parent);
      return stored ? [{ id: parent.id, stored }] : [];
    });
    const sources = this.sourcesRead(node).map((source) => [source.id, this.asSourceInput(source)] as const);
    const ownVars = [node, ...graph.inputs(node).filter(isView)].flatMap((each) =>
      each.type === 'model' ? each.vars : [],
    );
    const kinds = [...parents.map(({ stored }) => stored.built?.synthetic), ...sources.map(() => this.raw?.synthetic)];
    return {
      fingerprint: this.fingerprint(node),
      layout: layoutDigest(node),
      tables: Object.fromEntries(parents.map(({ id, stored }) => [id, asInput(stored)])),
      sources: Object.fromEntries(sources),
      files: this.readFiles.of(node),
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
  private async isSuperseded(node: BuiltNode, { timestamp }: Version): Promise<boolean> {
    const { manifest, warehouse } = this.workspace;
    // A published view may still read such a table, under a node that is not the project's.
    const isOwn = (): boolean => ['model', 'seed'].includes(node.type) && manifest.nodes.includes(node);
    const catalog = await warehouse.catalog();
    if (catalog.listings.get(node.name)?.view) return isOwn();
    const namesakes = warehouse.branch === undefined ? await this.orphans() : [];
    for (const table of namesakes.filter(({ name }) => name === node.name)) {
      const other = await catalog.table(table).current();
      // Format 1 left a moved model's folder in place.
      if (other?.built && !isFromFormat1(other.built) && other.timestamp > timestamp) return isOwn();
    }
    return false;
  }

  private asSourceInput(source: SourceNode): SourceInput {
    return memoized(this.sources, source.id, () => ({
      reading: declarationDigest(source.table),
      files: Object.fromEntries((this.raw?.of(source) ?? []).map((file) => [file.path, file.hash])),
    }));
  }
}

function asInput(stored: Version): TableInput {
  return { version: stored.version, digest: digestOfContents(stored), schema: digestOfSchema(stored) };
}
