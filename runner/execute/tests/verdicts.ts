import { digestOf } from '../../base/hash.ts';
import { isBuilt, isView, type TestNode } from '../../compile/manifest.ts';
import { withSession } from '../../engine/engine.ts';
import { settingsDigest } from '../../workspace/fingerprint.ts';
import { essenceOf } from '../../sql/essence.ts';
import { declarationDigest } from '../../sources/declare/spec.ts';
import { digestOfContents } from '../../store/versions/version.ts';
import type { RunContext } from '../context.ts';

/** Enough for main and a few branches. */
const PASSES_KEPT = 4;

/** The tests that `build` has seen pass, each with the digest of exactly what it looked at. */
export class Verdicts {
  private changed = false;

  private constructor(
    private readonly passed: Map<string, readonly string[]>,
    private readonly context: RunContext,
  ) {}

  static async load(context: RunContext): Promise<Verdicts> {
    const passed = await context.workspace.warehouse.caches.read<Record<string, string[]>>('passes');
    return new Verdicts(new Map(Object.entries(passed ?? {})), context);
  }

  stillPasses(test: TestNode): boolean {
    return this.passed.get(test.id)?.includes(this.digest(test)) ?? false;
  }

  /** A test that reads the clock, or a file of its own, may fail tomorrow on the same rows. */
  async remember(tests: readonly TestNode[]): Promise<void> {
    const { analysis, workspace } = this.context;
    if (tests.length === 0) return;
    await withSession(workspace.duck, [], async (session) => {
      for (const test of tests) {
        const reader = test.type === 'test' ? test : { dependsOn: test.inputs, duckSql: test.sql };
        if ((await analysis.volatility(session, reader)) !== undefined) continue;
        this.passed.set(test.id, [this.digest(test), ...(this.passed.get(test.id) ?? [])].slice(0, PASSES_KEPT));
        this.changed = true;
      }
    });
  }

  async save(): Promise<void> {
    if (this.changed) await this.context.workspace.warehouse.caches.write('passes', Object.fromEntries(this.passed));
  }

  private digest(test: TestNode): string {
    const { state, workspace } = this.context;
    const { graph } = workspace;
    if (test.type === 'unit_test') {
      // The types of the given rows follow from everything above the model.
      const above = [...graph.withAncestors(test.inputs.map((id) => graph.get(id)))].map((node) =>
        node.type === 'source' ? declarationDigest(node.table) : isBuilt(node) ? state.fingerprint(node) : '',
      );
      return digestOf([test, above, settingsDigest(workspace)]);
    }
    const inputs = graph.inputs(test).map((input) => {
      if (input.type === 'source') return [declarationDigest(input.table), state.raw?.of(input)];
      if (isView(input)) return essenceOf(input.sql.text, workspace.engine.dialect);
      const contents = state.current(input);
      return contents && digestOfContents(contents);
    });
    return digestOf([test, inputs, settingsDigest(workspace)]);
  }
}
