import { listSome, plural } from '../../base/format.ts';
import { digestOf } from '../../base/hash.ts';
import { type BuiltNode, type DataTestNode, isView, labelOf, type Node } from '../../compile/manifest.ts';
import type { Graph } from '../../graph/graph.ts';
import type { Change } from '../../store/publish/change.ts';
import type { Version } from '../../store/versions/version.ts';
import type { State } from '../../workspace/state.ts';
import type { Result } from '../results.ts';
import type { Built } from '../tables/build-node.ts';

const NOT_PUBLISHED = {
  rows: 0,
  reason: undefined,
  total_rows: undefined,
  version: undefined,
  path: undefined,
  csv: undefined,
};

/** The tables and views that a run has built, and which of them must not be published. */
export class Staging {
  private readonly built = new Map<string, Built & { readonly node: BuiltNode }>();
  /** The failing tests that each node answers for. */
  private readonly blamed = new Map<string, Set<DataTestNode>>();
  /** Why each of the others is held back. */
  private readonly held = new Map<string, string>();
  /** For each test, the mix of new and published tables that it was run on. */
  private readonly tested = new Map<DataTestNode, string>();

  constructor(
    private readonly state: State,
    /** What `state` has in the place of published versions. */
    private readonly staged: Map<string, Version>,
    /** The ids of the run's models. */
    private readonly inRun: ReadonlySet<string>,
  ) {}

  add(node: BuiltNode, built: Built): void {
    this.built.set(node.id, { ...built, node });
    if (built.fresh && built.change.rows) this.staged.set(node.id, built.change.rows);
  }

  isFresh({ id }: Node): boolean {
    return this.built.get(id)?.fresh ?? false;
  }

  /** Whether readers are to get something new under this name. */
  willPublish(node: Node): boolean {
    return this.isFresh(node) && !this.isHeld(node);
  }

  /** A test has run on all that is staged or, given the `final` graph, on what is to be published. */
  noteTested(test: DataTestNode, final?: Graph): void {
    const isNew = (node: Node): boolean => (final ? this.willPublish(node) : this.isFresh(node));
    this.tested.set(test, mixOf(test, final ?? this.state.workspace.graph, isNew));
  }

  isTested(test: DataTestNode): boolean {
    return this.tested.has(test);
  }

  /** Whether publishing would show a test's tables in a mix that it has not seen. */
  needsAnotherLook(test: DataTestNode, final: Graph): boolean {
    const isNew = (node: Node): boolean => this.willPublish(node);
    return final.inputs(test).some(isNew) && mixOf(test, final, isNew) !== this.tested.get(test);
  }

  /**
   * A failing test holds back every changed table that it reads. Raw files cannot be held back, so for a source, or a
   * view of one, it holds back what reads that. Gives whether any table or view that it reads has changed.
   */
  blame(test: DataTestNode, graph = this.state.workspace.graph): boolean {
    const changed = graph.inputs(test).filter((input) => this.isFresh(input) && !this.held.has(input.id));
    const subjects = test.owner === undefined ? graph.parents(test) : [graph.get(test.owner)];
    const raw = subjects.filter((node) => graph.inputs({ dependsOn: [node.id] }).some(({ type }) => type === 'source'));
    for (const { id } of [...changed, ...raw]) this.blamed.set(id, (this.blamed.get(id) ?? new Set()).add(test));
    return changed.length > 0;
  }

  hold(node: Node, reason: string): void {
    if (!this.isHeld(node)) this.held.set(node.id, reason);
  }

  holdAll(reason: string): void {
    this.holdDescendants();
    for (const { node } of this.built.values()) this.hold(node, reason);
    this.holdDescendants();
  }

  /** Holds back all that was built from what is held back. No step may be running. */
  holdDescendants(): void {
    const { graph } = this.state.workspace;
    for (const node of graph.nodes.filter((each) => this.built.has(each.id))) {
      const moves = this.isFresh(node) || isView(node);
      const cause =
        moves &&
        graph.inputs(node).find((input) => this.isHeld(input) && (this.isFresh(input) || this.blamed.has(input.id)));
      if (cause) this.hold(node, `it was built from ${labelOf(cause)}, which is held back`);
      if (this.isHeld(node)) this.staged.delete(node.id);
    }
  }

  changes(): Change[] {
    return [...this.built.values()].filter(({ node }) => !this.isHeld(node)).map(({ change }) => change);
  }

  /** What building a node gave or, if it is held back, what to report in place of that. */
  review(node: BuiltNode, result: Result): Result {
    const fresh = this.isFresh(node);
    if (!this.built.has(node.id) || !this.isHeld(node) || (!fresh && result.status === 'reused')) return result;
    const unpublished = { ...result, ...NOT_PUBLISHED, description: node.description || undefined };
    const tests = [...(this.blamed.get(node.id) ?? [])];
    if (tests.length === 0 || !fresh)
      return {
        ...unpublished,
        status: 'skipped',
        reason: `not published: ${this.held.get(node.id) ?? 'a test failed'}`,
      };

    const version = this.state.head(node)?.version;
    const outside = tests.map((test) => this.state.tablesRead(test).filter((table) => !this.inRun.has(table.id)));
    // A wider selection cannot help while a test fails on this run's tables alone.
    const left = outside.every((tables) => tables.length > 0) ? [...new Set(outside.flat().map(labelOf))] : [];
    const hints = [
      version !== undefined && `Readers keep version ${version}.`,
      left.length > 0 &&
        `It was tested beside the published ${listSome(left)}. Select that too, to build them together.`,
    ];
    const hint = hints.filter(Boolean).join(' ') || undefined;
    return {
      ...unpublished,
      status: 'error',
      errors: [{ message: `not published: ${plural(tests.length, 'test')} failed`, hint }],
    };
  }

  private isHeld({ id }: Node): boolean {
    return this.blamed.has(id) || this.held.has(id);
  }
}

function mixOf(test: DataTestNode, graph: Graph, isNew: (node: Node) => boolean): string {
  return digestOf(graph.inputs(test).map((input) => (isView(input) ? input.duckSql.text : [input.id, isNew(input)])));
}
