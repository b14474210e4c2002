import { existsSync, linkSync, renameSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { digestOf } from '../../runner/base/hash.ts';
import { quoteText, subquery } from '../../runner/base/sql.ts';
import { benchFolder } from './folders.ts';
import { render, withDuck } from './project.ts';

/** As in real months, a few zones have most trips, and every zone has some. */
export const ANYWHERE = 0.3;
export const AS_TLC_WRITES = 'format parquet, compression zstd, row_group_size 1048576';
const ZONES = `
  select range as LocationID, ['Manhattan', 'Queens', 'Brooklyn', 'Bronx', 'Staten Island'][range % 5 + 1] as Borough,
    'Neighbourhood ' || range as Zone, 'Yellow Zone' as service_zone
  from range(1, 266)`;

/** Makes a file, or finds the one that the same query made before. */
export async function generate(name: string, sql: string, options: string): Promise<string> {
  const path = join(benchFolder('data', digestOf([sql, options]).slice(0, 12)), name);
  if (existsSync(path)) return path;
  console.error(`Generating ${name}`);
  const aside = `${path}.part`;
  await withDuck((duck) => duck.run(`copy ${subquery(sql)} to ${quoteText(aside)} (${options}, preserve_order true)`));
  renameSync(aside, path);
  return path;
}

/** The trips and the weather of a month, counted from 0 for January 2024. */
export async function generateMonth(
  index: number,
  rows: number,
  type = 'yellow',
): Promise<{ trips: string; weather: string }> {
  const month = new Date(Date.UTC(2024, index)).toISOString().slice(0, 7);
  return {
    trips: await generate(
      `${type}_tripdata_${month}.parquet`,
      render(`{{synthetic_trips "${type}" "${month}" ${rows} anywhere=${ANYWHERE}}}`),
      AS_TLC_WRITES,
    ),
    weather: await generate(`weather_${month}.json`, render(`{{synthetic_weather "${month}"}}`), 'format json'),
  };
}

/** A raw folder with the zones, and `months` months from the one numbered `first`. */
export async function rawFolder(name: string, months: number, rows: number, first = 0): Promise<string> {
  const folder = benchFolder('work', 'raw', name);
  addFiles(folder, [await generate('taxi_zone_lookup.csv', ZONES, 'format csv')]);
  for (let i = 0; i < months; i++) addFiles(folder, Object.values(await generateMonth(first + i, rows)));
  return folder;
}

/** The real files that TAXI_REAL_DATA names. Else their like: nine green months, two yellow samples, and some weather. */
export async function smallMonths(): Promise<string> {
  if (process.env.TAXI_REAL_DATA) return resolve(process.env.TAXI_REAL_DATA, 'raw');
  const folder = await rawFolder('small-months', 0, 0);
  for (const [i, index] of [-45, -36, -12, -11, -10, 0, 1, 13, 22].entries()) {
    const { trips, weather } = await generateMonth(index, 57_000, 'green');
    addFiles(folder, i < 4 ? [trips, weather] : [trips]);
  }
  addFiles(folder, [(await generateMonth(0, 10_000)).trips, (await generateMonth(13, 5000)).trips]);
  return folder;
}

export function addFiles(folder: string, files: readonly string[]): void {
  for (const file of files) linkSync(file, join(folder, basename(file)));
}
