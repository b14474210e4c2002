import { UsageError } from '../../base/errors.ts';
import { parseAge } from '../../base/time.ts';
import type { Vacuumed } from '../../store/vacuum.ts';
import { perform } from '../call.ts';
import { vacuumWarehouse } from '../maintenance.ts';
import type { CallOptions, Where } from '../options.ts';
import { FLAG, type Rules, TEXT } from '../rules.ts';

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
    const request = { keepMs, dropOrphans, dryRun, vars: where.vars };
    const tables = await call.withTarget((target) => vacuumWarehouse(target, request), { noFallback: true });
    return { dry_run: dryRun, tables };
  });
}
