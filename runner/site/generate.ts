import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import pLimit from 'p-limit';
import { type Problem, UsageError } from '../base/errors.ts';
import { entriesOf } from '../base/files.ts';
import { settleAll } from '../base/promises.ts';
import { Interrupted } from '../engine/engine.ts';
import { readAssets } from './assets.ts';
import type { DashboardData, DashboardLayout, ShapesData } from './dashboard-data.ts';
import type { SiteFiles } from './data.ts';
import type { Site } from './site.ts';

const MARK = '<meta name="generator" content="taxi docs"';

/** Writes the site as static files, and gives their number. A fault in the project or a chart leaves `folder` as it was. */
export async function writeSite(site: Site, folder: string, signal: AbortSignal): Promise<number> {
  if (site.problems.length > 0) throw new UsageError(site.problems);
  checkIsOurs(folder);
  const faults = (await site.file('faults')) as SiteFiles['faults'];
  if (faults.length > 0) throw new UsageError(faults.flatMap(problemsIn));
  const files = new Map<string, Buffer | string>(readAssets());
  const limit = pLimit(4);
  const problems: Problem[] = [];
  const make = async (path: string): Promise<void> => {
    const data = await limit(() => (signal.aborted ? Promise.reject(new Interrupted()) : site.file(path)));
    files.set(`data/${path}.json`, JSON.stringify(data));
    if (path.startsWith('layouts/')) problems.push(...(data as DashboardLayout).filters.flatMap(problemsIn));
    if (path.startsWith('dashboards/')) problems.push(...(data as DashboardData).charts.flatMap(problemsIn));
    if (path.startsWith('shapes/')) problems.push(...problemsIn(data as ShapesData));
  };
  // The dashboards have run every chart's query by the time that the charts' own files are made.
  const isChart = (path: string): boolean => path.startsWith('charts/');
  await settleAll(site.paths.filter((path) => !isChart(path)).map(make));
  if (problems.length === 0) await settleAll(site.paths.filter(isChart).map(make));
  // A query that was stopped has left a note where its rows should be.
  if (signal.aborted) throw new Interrupted();
  if (problems.length > 0) throw new UsageError(problems);

  // Nothing of an earlier site may stay: it could hold rows that this one leaves out.
  for (const own of ['data', 'assets']) rmSync(join(folder, own), { recursive: true, force: true });
  // The page goes first, so that a folder left half written is still known for ours.
  for (const path of new Set(['index.html', ...files.keys()])) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), files.get(path) ?? '');
  }
  return files.size;
}

function problemsIn({ problems }: { readonly problems: readonly Problem[] }): readonly Problem[] {
  return problems;
}

function checkIsOurs(folder: string): void {
  const page = join(folder, 'index.html');
  if (existsSync(page) && readFileSync(page, 'utf8').includes(MARK)) return;
  const isFile = statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false;
  if (!isFile && entriesOf(folder).every(({ name }) => name.startsWith('.'))) return;
  throw new UsageError({
    message: `${folder} ${isFile ? 'is a file' : 'holds files that are not a generated site'}`,
    hint: 'Give --output a new or empty folder.',
  });
}
