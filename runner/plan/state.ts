import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { digestOf } from '../base/hash.ts';
import { memoized } from '../base/promises.ts';
import { type BuiltNode, isBuilt, isView, type Node, type SourceNode } from '../compile/manifest.ts';
import { readingDigest } from '../sources/spec.ts';
import { type DataFile, digestOfContents, type Provenance, type Snapshot, type TableInput } from '../store/snapshot.ts';
import type { RawFiles } from '../workspace/raw-files.ts';
import type { Workspace } from '../workspace/workspace.ts';

/** What the warehouse and the raw folder hold. A run updates it as it publishes. */
export class State {
  private readonly snapshots = new Map<string, Snapshot>();
  private readonly fingerprints = new Map<string, string>();
  private readonly lostFiles = new Map<Snapshot, Promise<DataFile[]>>();

  constructor(
    readonly workspace: Workspace,
    readonly raw: RawFiles | undefined,
  ) {}

  /** Reads the current version of each of these nodes that is a table. */
  async load(nodes: Iterable<Node>): Promise<this> {
    const tables = [...nodes].filter(isBuilt).filter((node) => !isView(node) && !this.snapshots.has(node.id));
    const snapshots = await Promise.all(tables.map((node) => this.workspace.warehouse.table(node).current()));
    tables.forEach((node, i) => snapshots[i] && this.snapshots.set(node.id, snapshots[i]));
    return this;
  }

  snapshot(node: Node): Snapshot | undefined {
    return this.snapshots.get(node.id);
  }

  published(node: BuiltNode, snapshot: Snapshot): void {
    this.snapshots.set(node.id, snapshot);
    this.lostFiles.set(snapshot, Promise.resolve([]));
  }

  /** The files of the current version that someone has deleted or cut short. */
  lost(snapshot: Snapshot): Promise<DataFile[]> {
    return memoized(this.lostFiles, snapshot, () => this.workspace.warehouse.table(snapshot).lost(snapshot.files));
  }

  /** The tables that a query reads, directly or through views. */
  tablesRead(reader: Pick<Node, 'dependsOn'>): BuiltNode[] {
    return this.workspace.graph.inputs(reader).filter((node): node is BuiltNode => isBuilt(node) && !isView(node));
  }

  sourcesRead(reader: Pick<Node, 'dependsOn'>): SourceNode[] {
    return this.workspace.graph.inputs(reader).filter((node) => node.type === 'source');
  }

  /** The digest of all in the project that decides a node's files. */
  fingerprint(node: BuiltNode): string {
    return memoized(this.fingerprints, node.id, () => {
      if (node.type === 'seed') {
        const content = createHash('sha256').update(readFileSync(join(this.workspace.root, node.place.file)));
        return digestOf([content.digest('hex'), node.options, node.columns.map(({ name }) => name), node.layout]);
      }
      const views = this.workspace.graph.inputs(node).flatMap((input) => (isView(input) ? [input.sql.text] : []));
      const contract = node.contract && node.columns.map(({ name, dataType }) => [name, dataType]);
      return digestOf([node.sql.text, views, node.materialized, node.incremental, node.layout, contract]);
    });
  }

  /** What a version of `node` built now would be built from. */
  provenance(node: BuiltNode): Provenance {
    const { graph, manifest } = this.workspace;
    const parents = this.tablesRead(node).flatMap((parent) => {
      const snapshot = this.snapshot(parent);
      return snapshot ? [{ id: parent.id, snapshot }] : [];
    });
    const sources = this.sourcesRead(node).map((source) => {
      const files = Object.fromEntries((this.raw?.of(source) ?? []).map((file) => [file.path, file.hash]));
      return [source.id, { reading: readingDigest(source.table), files }] as const;
    });
    const ownVars = [node, ...graph.inputs(node).filter(isView)].flatMap((each) =>
      each.type === 'model' ? each.vars : [],
    );
    const kinds = [
      ...parents.map(({ snapshot }) => snapshot.built?.synthetic),
      ...sources.map(() => this.raw?.synthetic),
    ];
    return {
      fingerprint: this.fingerprint(node),
      tables: Object.fromEntries(parents.map(({ id, snapshot }) => [id, asInput(snapshot)])),
      sources: Object.fromEntries(sources),
      vars: Object.fromEntries([
        ...ownVars.map((name) => [name, manifest.vars[name] ?? null] as const),
        ...parents.flatMap(({ snapshot }) => Object.entries(snapshot.built?.vars ?? {})),
      ]),
      synthetic: kinds.includes(true) || kinds.find((kind) => kind !== undefined),
    };
  }

  /** The vars that had other values when this version, or anything above it, was built. */
  changedVars(snapshot: Snapshot | undefined): string[] {
    const { vars } = this.workspace.manifest;
    return Object.entries(snapshot?.built?.vars ?? {})
      .filter(([name, digest]) => (vars[name] ?? null) !== digest)
      .map(([name]) => name);
  }
}

function asInput(snapshot: Snapshot): TableInput {
  const { tableId, version, columns, partitionBy } = snapshot;
  return { tableId, version, digest: digestOfContents(snapshot), schema: digestOf([columns, partitionBy]) };
}
