import { digestOf } from '../../base/hash.ts';
import { quoteName, quoteRelation, type Relation } from '../../base/sql.ts';
import { type DataTestNode, isBuilt, isView, type Node, type RelationNode } from '../../compile/manifest.ts';
import { type Binding, unlessSqlError, withSession } from '../../engine/engine.ts';
import { parseQuery } from '../../sql/parse.ts';
import { isRowWise } from '../../sql/row-wise.ts';
import type { Section } from '../../store/cache.ts';
import { countRows, type DataFile, digestOfSchema, type Version } from '../../store/versions/version.ts';
import type { RunContext } from '../context.ts';

/** A shorter table is read in less time than it takes to prove that it need not be. */
export const LONG_TABLE_ROWS = 250_000;

/** These tests found no failure in these files together. Both are digests. */
interface Checked {
  readonly files: readonly string[];
  readonly tests: readonly string[];
}

/**
 * The files of a long table that its tests have seen. Where a test judges rows one by one, or looks for a repeated key,
 * what it found in a file holds as long as the file, the test and all else that it reads are the same.
 */
export class CheckedFiles {
  readonly old: readonly DataFile[];
  readonly fresh: readonly DataFile[];
  private readonly record: Checked;

  private constructor(
    private readonly owner: RelationNode,
    private readonly table: Version,
    private readonly marks: readonly string[],
    private readonly bases: ReadonlyMap<DataTestNode, string>,
    private readonly section: Section<Checked>,
    private readonly context: RunContext,
  ) {
    this.record = section.get('') ?? { files: [], tests: [] };
    const seen = new Set(this.record.files);
    this.old = table.files.filter((_, i) => seen.has(marks[i] ?? ''));
    this.fresh = table.files.filter((_, i) => !seen.has(marks[i] ?? ''));
  }

  static async open(
    owner: RelationNode,
    tests: readonly DataTestNode[],
    context: RunContext,
  ): Promise<CheckedFiles | undefined> {
    const { graph, engine, warehouse } = context.workspace;
    const table = storedRows(owner, context);
    if (engine.dialect !== 'duckdb' || !table || countRows(table.files) < LONG_TABLE_ROWS) return undefined;

    const bases = new Map<DataTestNode, string>();

    for (const test of tests.filter((each) => each.condition !== undefined || each.key)) {
      const others = graph
        .inputs(test)
        .filter(({ id }) => id !== owner.id)
        .map((input) => storedRows(input, context));
      if (!others.every((other) => other !== undefined)) continue;
      const read = await Promise.all(
        others.map(async (other) => [digestOfSchema(other), await marksOf(other, context)]),
      );
      bases.set(test, digestOf([test.condition, test.key, read, digestOfSchema(table)]));
    }
    const section = await warehouse.cache.section<Checked>(`${warehouse.table(table).cached}/checked`);
    return new CheckedFiles(owner, table, await marksOf(table, context), bases, section, context);
  }

  /** Those of the tests for which the `old` files are known to be good. */
  async spared(): Promise<Set<DataTestNode>> {
    const { duck, graph } = this.context.workspace;
    const known = [...this.bases].filter(([, basis]) => this.record.tests.includes(basis)).map(([test]) => test);
    if (known.length === 0 || this.old.length === 0) return new Set();
    const { relation } = this.owner;
    return withSession(duck, [], async (session) => {
      const areRowWise = async (tests: readonly DataTestNode[]): Promise<boolean> => {
        const list = tests.map((test) => test.condition ?? test.key?.where ?? 'true');
        const query = await parseQuery(session, `select ${list.join(', ')} from ${quoteRelation(relation)}`).catch(
          unlessSqlError,
        );
        const inputs = tests.flatMap((test) => graph.inputs(test)).map((input) => input.relation);
        return query !== undefined && isRowWise(session, query, relation, inputs);
      };
      // One proof does for all the tests that read nothing else.
      const alone = known.filter((test) => test.dependsOn.length === 1);
      const spared = new Set(alone.length > 0 && (await areRowWise(alone)) ? alone : []);
      for (const test of known) if (!spared.has(test) && (await areRowWise([test]))) spared.add(test);
      return spared;
    });
  }

  bindings(): Binding[] {
    return (['old', 'fresh'] as const).map((part) => ({
      relation: this.relationOf(part),
      rows: this.context.workspace.warehouse.fileSet({ ...this.table, files: this[part] }),
    }));
  }

  /** SQL that can follow FROM, under the table's own name. */
  from(part: 'old' | 'fresh'): string {
    return `${quoteRelation(this.relationOf(part))} as ${quoteName(this.owner.relation.name)}`;
  }

  /** `clean` found no failure in the whole table. */
  remember(clean: readonly DataTestNode[]): void {
    const ran = new Set(this.bases.values());
    const stillTrue = this.fresh.length === 0 ? this.record.tests.filter((basis) => !ran.has(basis)) : [];
    const tests = [...clean.flatMap((test) => this.bases.get(test) ?? []), ...stillTrue].slice(0, 1000).toSorted();
    const next: Checked = { files: this.marks, tests };
    if (tests.length + this.record.tests.length > 0 && digestOf(next) !== digestOf(this.record))
      this.section.set('', next);
  }

  private relationOf(part: string): Relation {
    return { schema: `__${part}_${this.owner.relation.schema}`, name: this.owner.relation.name };
  }
}

export function storedRows(node: Node, { state }: RunContext): Version | undefined {
  return isBuilt(node) && !isView(node) ? state.current(node) : undefined;
}

/** No file is changed by us. Its size and time tell if another program has replaced or deleted it. */
async function marksOf(table: Version, { workspace: { warehouse } }: RunContext): Promise<string[]> {
  const listed = await warehouse.storage.list(warehouse.table(table).folder);
  const found = new Map(listed.map((each) => [each.path, each]));
  return table.files.map((file) =>
    // One that the listing lacks is never taken for known.
    digestOf([file.path, file.partition, found.get(file.path) ?? Math.random()]).slice(0, 24),
  );
}
