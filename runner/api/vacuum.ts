import { UsageError } from '../base/errors.ts';
import { parseAge } from '../base/time.ts';
import { sweepWarehouse, type Swept } from '../store/publish/vacuum.ts';
import { Writer } from '../store/writer.ts';
import type { OpenTarget } from '../workspace/open-target.ts';
import { findDroppable } from '../workspace/orphans.ts';
import { select } from '../workspace/selection.ts';
import { openWorkspace } from '../workspace/workspace.ts';
import { perform } from './call/call.ts';
import type { SelectOptions, Where } from './call/options.ts';
import { FLAG, type Rules, SELECTION, TEXT } from './call/rules.ts';

export interface VacuumOptions extends SelectOptions {
  /** How much history to keep, such as `7d` or `0`: `30d` by default. */
  readonly keep?: string;
  /** Also deletes tables whose model is gone, history and all. */
  readonly dropOrphans?: boolean;
  readonly dryRun?: boolean;
}

export interface VacuumReport extends Swept {
  readonly dry_run: boolean;
}

const RULES: Rules<VacuumOptions> = { ...SELECTION, keep: TEXT, dropOrphans: FLAG, dryRun: FLAG };

export function vacuum(where: Where, options: VacuumOptions = {}): Promise<VacuumReport> {
  return perform({ ...where, branch: 'main' }, options, RULES, async (call) => {
    const { keep = '30d', dropOrphans, dryRun = false } = options;
    const keepMs = keep === '0' ? 0 : parseAge(keep);
    if (keepMs === undefined)
      throw new UsageError({ message: `--keep: "${keep}" is not an age`, hint: 'Write 30d, 12h or 0.' });
    const isNarrowed = (options.select ?? options.exclude) !== undefined;
    if (isNarrowed && dropOrphans) {
      const hint = 'A table whose model is gone cannot be selected.';
      throw new UsageError({ message: '--drop-orphans cannot be used with a selection', hint });
    }
    const sweep = async (opened: OpenTarget): Promise<Swept> => {
      const { warehouse } = opened;
      if (warehouse.base !== undefined) {
        const hint = `\`taxi branch drop ${warehouse.branch} --target ${opened.target.name}\` frees what it has stored.`;
        throw new UsageError({
          message: `target "${opened.target.name}" only reads its base, and cannot vacuum it`,
          hint,
        });
      }
      // Only these need the project, which must then compile: a broken one would make every table an orphan.
      const workspace = dropOrphans || isNarrowed ? await openWorkspace(opened, where.vars) : undefined;
      const only = workspace && isNarrowed ? await select(workspace, options) : undefined;
      const sweepWith = async (writer?: Writer): Promise<Swept> => {
        const drops = workspace && dropOrphans ? await findDroppable(workspace) : new Set<string>();
        return sweepWarehouse(warehouse, { keepMs, drops, only }, writer);
      };
      return dryRun || (await warehouse.storage.children('')).length === 0
        ? sweepWith()
        : Writer.run(warehouse, 'vacuum', sweepWith);
    };
    return { dry_run: dryRun, ...(await call.withTarget(sweep, { noFallback: true })) };
  });
}
