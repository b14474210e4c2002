import { type BranchDiff, diffBranch as compare } from '../read/review/branch-diff.ts';
import { openEvenIfFaulty } from '../workspace/workspace.ts';
import { perform } from './call/call.ts';
import type { CallOptions, Where } from './call/options.ts';
import { type Rules, TEXT, wholeNumber } from './call/rules.ts';

export interface BranchDiffOptions extends CallOptions {
  /** Compares this one alone: `model` or `layer.model`. */
  readonly model?: string;
  /** How many added, removed and changed rows to give for each table: 5 by default. */
  readonly limit?: number;
}

const RULES: Rules<BranchDiffOptions> = { model: TEXT, limit: wholeNumber(0) };

export function diffBranch(where: Where, options: BranchDiffOptions = {}): Promise<BranchDiff> {
  return perform(where, options, RULES, (call) =>
    call.withTarget(async (target) => {
      const message = 'the project has errors, so rows are not matched by their keys';
      const project = await openEvenIfFaulty(target, where.vars, () =>
        call.warn({ message, hint: '`taxi compile` shows them.' }),
      );
      const { model, limit: sampleRows = 5 } = options;
      const found = await compare(project, { model, sampleRows, warn: call.warn });
      if (found.tables.some((table) => table.synthetic)) call.emit({ type: 'synthetic' });
      return found;
    }),
  );
}
