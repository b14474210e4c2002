import { UsageError } from '../base/errors.ts';
import { parseAge } from '../base/time.ts';
import { diffTable, tableHistory } from '../api/history.ts';
import { restoreTable, vacuumWarehouse } from '../api/maintenance.ts';
import { openWorkspace } from '../workspace/workspace.ts';
import { formatDiff, formatHistory, formatRestored, formatVacuumed } from '../report/listings.ts';
import type { SharedFlags } from './flags.ts';
import type { Terminal } from './terminal.ts';

export interface DiffFlags extends SharedFlags {
  readonly limit: number;
}

export interface RestoreFlags extends SharedFlags {
  readonly version: number;
}

export interface VacuumFlags extends SharedFlags {
  readonly keep: string;
  readonly dropOrphans?: boolean;
  readonly dryRun?: boolean;
}

export async function history(model: string, terminal: Terminal): Promise<void> {
  await terminal.withTarget(async (target) => {
    const { entries, synthetic } = await tableHistory(target, model);
    if (synthetic) terminal.noteSynthetic(target);
    terminal.answer(entries, (screen) => formatHistory(screen, entries));
  });
}

export async function diff(
  model: string,
  [from, to]: readonly (number | undefined)[],
  flags: DiffFlags,
  terminal: Terminal,
): Promise<void> {
  await terminal.withTarget(async (target) => {
    const found = await diffTable(target, model, { from, to, sampleRows: flags.limit });
    if (found.synthetic) terminal.noteSynthetic(target);
    terminal.answer(found, (screen) => formatDiff(screen, found));
  });
}

export async function restore(model: string, flags: RestoreFlags, terminal: Terminal): Promise<void> {
  const restored = await terminal.withTarget(
    async (target) => restoreTable(await openWorkspace(target, flags.vars), model, flags.version),
    { noFallback: true },
  );
  terminal.answer(restored, () => formatRestored(restored));
}

export async function vacuum(flags: VacuumFlags, terminal: Terminal): Promise<void> {
  const keepMs = flags.keep === '0' ? 0 : parseAge(flags.keep);
  if (keepMs === undefined)
    throw new UsageError({ message: `--keep: "${flags.keep}" is not an age`, hint: 'Write 30d, 12h or 0.' });
  const tables = await terminal.withTarget((target) => vacuumWarehouse(target, { ...flags, keepMs }), {
    noFallback: true,
  });
  const dryRun = flags.dryRun ?? false;
  terminal.answer({ dry_run: dryRun, tables }, (screen) => formatVacuumed(screen, tables, dryRun));
}
