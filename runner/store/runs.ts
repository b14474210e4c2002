import { parseOrNothing } from '../base/files.ts';
import { compareText } from '../base/format.ts';
import { digestOf } from '../base/hash.ts';
import { groupBy } from '../base/promises.ts';
import type { Warehouse } from './warehouse.ts';

const FOLDER = '_runs';
export const FAILURES_FOLDER = '_failures';

/** The folder in there with a test's failing rows. */
export function failuresFolderOf({ name }: { readonly name: string }): string {
  return /^\w+$/.test(name) ? name : `${name.replace(/\W+/g, '_')}_${digestOf(name).slice(0, 6)}`;
}

/** Names a run by its start: `20240131T093000123Z` sorts by time, and holds no colon for Windows to refuse. */
export function runName(started: Date): string {
  return started.toISOString().replace(/[-:.]/g, '');
}

/** Relative to the warehouse. */
export function runPaths(warehouse: Warehouse, name: string): { report: string; log: string } {
  const folder = warehouse.own(FOLDER);
  return { report: `${folder}/run_report_${name}.json`, log: `${folder}/run_${name}.log` };
}

/** The run reports in a warehouse, newest first. One that cannot be read is passed over. */
export async function* readRunReports<Report>(warehouse: Pick<Warehouse, 'storage' | 'own'>): AsyncGenerator<Report> {
  const [{ storage }, folder] = [warehouse, warehouse.own(FOLDER)];
  const names = (await storage.children(folder)).filter((name) => /^run_report_.*\.json$/.test(name));
  for (const name of names.sort(compareText).reverse()) {
    const report = parseOrNothing<Report>(await storage.read(`${folder}/${name}`));
    if (report) yield report;
  }
}

/** Deletes the reports and logs of the runs that began by `cutoff`, of those that `wanted` picks. Gives how many. */
export async function removeRuns(
  { storage }: Warehouse,
  home: string,
  cutoff: number,
  { wanted, dryRun }: { readonly wanted?: (ids: readonly string[]) => boolean; readonly dryRun: boolean },
): Promise<number> {
  const folder = home + FOLDER;
  const runs = groupBy(
    await storage.children(folder),
    (name) => /^run_(?:report_)?(\d{8}T\d{9}Z)/.exec(name)?.[1] ?? '',
  );
  let count = 0;
  for (const [name, files] of runs) {
    if (name === '' || name > runName(new Date(Math.max(0, cutoff)))) continue;
    const text = wanted && (await storage.read(`${folder}/run_report_${name}.json`));
    const ids = parseOrNothing<{ results?: { id: string }[] }>(text)?.results?.map(({ id }) => id) ?? [];
    // A run with no results may still have an error that quotes a row.
    if (wanted && ids.length > 0 && !wanted(ids)) continue;
    if (!dryRun) await storage.remove(files.map((file) => `${folder}/${file}`));
    count++;
  }
  return count;
}

/** Whether the last `run` or `build` failed or was stopped. */
export async function lastBuildFailed(warehouse: Warehouse): Promise<boolean> {
  for await (const { command, status } of readRunReports<{ command?: string; status?: string }>(warehouse)) {
    if (command === 'run' || command === 'build') return status !== 'success';
  }
  return false;
}

export async function lastRunWithResults(warehouse: Warehouse): Promise<readonly { id: string; status: string }[]> {
  for await (const { results } of readRunReports<{ results?: { id: string; status: string }[] }>(warehouse)) {
    if (results?.length) return results;
  }
  return [];
}
