import { UsageError } from '../base/errors.ts';
import { parseAge } from '../base/time.ts';
import { sweepWarehouse, type Vacuumed } from '../store/publish/vacuum.ts';
import { Writer } from '../store/writer.ts';
import type { OpenTarget } from '../workspace/open-target.ts';
import { findDroppable } from '../workspace/orphans.ts';
import { openWorkspace } from '../workspace/workspace.ts';
import { perform } from './call/call.ts';
import type { CallOptions, Where } from './call/options.ts';
import { FLAG, type Rules, TEXT } from './call/rules.ts';

export interface VacuumOptions extends CallOptions {
  /** How much history to keep, such as `7d` or `0`: `30d` by default. */
  readonly keep?: string;
  /** Also deletes tables whose model is gone, history and all. */
  readonly dropOrphans?: boolean;
  readonly dryRun?: boolean;
}

export interface VacuumReport {
  readonly dry_run: boolean;
  readonly tables: readonly Vacuumed[];
}

const RULES: Rules<VacuumOptions> = { keep: TEXT, dropOrphans: FLAG, dryRun: FLAG };

export function vacuum(where: Where, options: VacuumOptions = {}): Promise<VacuumReport> {
  return perform({ ...where, branch: 'main' }, options, RULES, async (call) => {
    const { keep = '30d', dropOrphans, dryRun = false } = options;
    const keepMs = keep === '0' ? 0 : parseAge(keep);
    if (keepMs === undefined)
      throw new UsageError({ message: `--keep: "${keep}" is not an age`, hint: 'Write 30d, 12h or 0.' });
    const sweep = async (opened: OpenTarget): Promise<Vacuumed[]> => {
      const { warehouse } = opened;
      // Only dropping tables needs the project, which must then compile: a broken one would make every table an orphan.
      const workspace = dropOrphans ? await openWorkspace(opened, where.vars) : undefined;
      const sweepWith = async (writer?: Writer): Promise<Vacuumed[]> =>
        sweepWarehouse(warehouse, { keepMs, drops: workspace ? await findDroppable(workspace) : new Set() }, writer);
      const isEmpty = (await warehouse.tablesWithLogs()).length + (await warehouse.drafts.tables()).length === 0;
      return dryRun || isEmpty ? sweepWith() : Writer.run(warehouse, 'vacuum', sweepWith);
    };
    return { dry_run: dryRun, tables: await call.withTarget(sweep, { noFallback: true }) };
  });
}
