import pLimit from 'p-limit';
import { typeName } from '../../base/columns.ts';
import { problemsOf } from '../../base/errors.ts';
import { plural } from '../../base/format.ts';
import { quoteName, quoteRelation } from '../../base/sql.ts';
import type { DataTestNode, RelationNode } from '../../compile/manifest.ts';
import { findBounds } from '../../engine/duckdb/bounds.ts';
import { type Binding, Interrupted, type Session } from '../../engine/engine.ts';
import { countRows } from '../../store/versions/version.ts';
import { CheckedFiles, LONG_TABLE_ROWS, storedRows } from './checked-files.ts';
import type { RunContext } from '../context.ts';
import { anyRepeats, anyShared } from './hashes.ts';

/** A test that finds no failure, and its share of the time that this took to show. */
export interface Cleared {
  readonly test: DataTestNode;
  readonly seconds: number;
  readonly reason?: string;
}

/** The keys of a table this long take hundreds of megabytes, and keep every core busy. */
const ONE_AT_A_TIME_ROWS = 8_000_000;
const oneAtATime = pLimit(1);

/** Cheap proofs that the tests of one table find nothing. A test that is not cleared runs its own query. */
export class SharedScan {
  private constructor(
    private readonly owner: RelationNode,
    private readonly tests: readonly DataTestNode[],
    private readonly checked: CheckedFiles | undefined,
    private readonly spared: ReadonlySet<DataTestNode>,
    private readonly context: RunContext,
  ) {}

  static async open(owner: RelationNode, tests: readonly DataTestNode[], context: RunContext): Promise<SharedScan> {
    const checked = await CheckedFiles.open(owner, tests, context);
    return new SharedScan(owner, tests, checked, (await checked?.spared()) ?? new Set(), context);
  }

  /** What the session needs beside the tests' inputs. */
  bindings(): Binding[] {
    return this.checked && this.spared.size > 0 ? this.checked.bindings() : [];
  }

  async run(session: Session): Promise<Cleared[]> {
    const cleared: Cleared[] = [];
    const attempt = async (tests: DataTestNode[], proof: () => Promise<DataTestNode[]>): Promise<void> => {
      const [first] = tests;
      if (!first) return;
      const start = performance.now();
      // After an error each test runs by itself, which shows the one at fault.
      const clean = await proof().catch((error: unknown) => {
        if (error instanceof Interrupted) throw error;
        this.context.listener.debug(`the shared scan of ${this.owner.id} failed: ${problemsOf(error)[0]?.message}`);
        return [];
      });
      const seconds = Math.round((performance.now() - start) / tests.length) / 1000;
      const old = this.spared.has(first) && this.checked?.old.length;
      const reason = old ? `${plural(old, 'file')} passed before` : undefined;
      cleared.push(...clean.map((test) => ({ test, seconds, reason })));
    };
    for (const spared of [true, false]) {
      const some = this.tests.filter((test) => test.condition !== undefined && this.spared.has(test) === spared);
      await attempt(some, () => this.scan(some, this.unseenBy(some[0]), session));
    }
    for (const test of this.tests.filter((each) => this.hasPlainKey(each)))
      await attempt([test], async () => ((await this.hashesDiffer(test, session)) ? [test] : []));
    this.checked?.remember(cleared.map(({ test }) => test));
    return cleared;
  }

  /** The rows that a test has to look at. */
  private unseenBy(test?: DataTestNode): string {
    if (test && this.checked && this.spared.has(test)) return this.checked.from('fresh');
    return quoteRelation(this.owner.relation, this.context.workspace.engine.dialect);
  }

  /** Checks many row conditions in one scan, and gives the tests whose condition no row meets. */
  private async scan(tests: readonly DataTestNode[], from: string, session: Session): Promise<DataTestNode[]> {
    const conditions = tests.map((test, i) => `${test.condition} as failed_${i}`);
    this.context.listener.debug(`one scan of ${this.owner.id} for ${plural(tests.length, 'test')}`);
    const [counts] = await session.job(
      `select ${tests.map((_, i) => `count(case when failed_${i} then 1 end) as failures_${i}`).join(', ')}
      from (select ${conditions.join(', ')} from ${from}) as checked`,
    );
    return tests.filter((_, i) => counts?.[`failures_${i}`] === 0);
  }

  /** Whether equal keys have equal hashes. Under a collation, say, they do not. */
  private hasPlainKey({ key }: DataTestNode): boolean {
    const { engine, target } = this.context.workspace;
    const table = storedRows(this.owner, this.context);
    if (!key || !table || engine.dialect !== 'duckdb' || countRows(table.files) < LONG_TABLE_ROWS) return false;
    if (Object.keys(target.settings).some((name) => /collation/i.test(name))) return false;
    const plain = table.columns
      .filter(({ type, exact }) => typeof type === 'string' && type !== 'double' && type !== 'float' && !exact)
      .map(({ name }) => quoteName(name));
    return key.columns.every((column) => plain.includes(column));
  }

  /** Keys whose hashes differ are different, and eight bytes are much less to gather than a key. */
  private async hashesDiffer(test: DataTestNode, session: Session): Promise<boolean> {
    const { checked, spared } = this;
    const { columns: key = [], where = 'true' } = test.key ?? {};
    const hashes = (from: string, more: readonly string[] = []): string =>
      `(select hash(${key.join(', ')}) as hashed from ${from} where ${[`(${where})`, ...more].join(' and ')})`;
    const own = hashes(this.unseenBy(test));
    const inPart = checked && spared.has(test);
    const rows = countRows(inPart ? checked.fresh : (storedRows(this.owner, this.context)?.files ?? []));
    const differ = async (): Promise<boolean> => {
      if (await anyRepeats(session, own, rows)) return false;
      if (!inPart || checked.fresh.length === 0) return true;
      const { columns = [] } = storedRows(this.owner, this.context) ?? {};
      const types = key.flatMap((text) => columns.filter(({ name }) => quoteName(name) === text).map(typeName));
      const { within } = await findBounds({ from: checked.from('fresh'), formulas: key }, types, session);
      return !(await anyShared(session, hashes(checked.from('old'), within(key)), own));
    };
    return rows > ONE_AT_A_TIME_ROWS ? oneAtATime(differ) : differ();
  }
}
