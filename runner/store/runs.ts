import { parseOrNothing } from '../base/files.ts';
import { compareText } from '../base/format.ts';
import type { Warehouse } from './warehouse.ts';

const FOLDER = '_runs';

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
export async function* readRunReports<Report>(warehouse: Warehouse): AsyncGenerator<Report> {
  const [{ storage }, folder] = [warehouse, warehouse.own(FOLDER)];
  const names = (await storage.children(folder)).filter((name) => /^run_report_.*\.json$/.test(name));
  for (const name of names.sort(compareText).reverse()) {
    const report = parseOrNothing<Report>(await storage.read(`${folder}/${name}`));
    if (report) yield report;
  }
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
