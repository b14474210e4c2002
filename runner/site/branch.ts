import { problemsOf } from '../base/errors.ts';
import { Interrupted } from '../engine/engine.ts';
import { diffBranch } from '../read/review/branch-diff.ts';
import type { BranchData } from './data.ts';
import type { SiteState } from './state.ts';

const SAMPLE_ROWS = 10;

/** What `taxi diff --branch` gives, for the run that the site shows. */
export async function describeBranch({ workspace, withRows }: SiteState): Promise<BranchData> {
  try {
    const diff = await diffBranch(workspace, { sampleRows: withRows ? SAMPLE_ROWS : 0 });
    // An error's message can quote a value.
    const tables = diff.tables.map((table) =>
      withRows || table.not_compared === undefined ? table : { ...table, not_compared: 'its rows could not be read' },
    );
    return { ...diff, tables, problems: [] };
  } catch (error) {
    if (error instanceof Interrupted) throw error;
    const problems = withRows ? problemsOf(error) : [{ message: 'the branch could not be compared with main' }];
    return { behind: false, failed: false, tables: [], problems };
  }
}
