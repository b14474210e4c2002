import { existsSync, linkSync, renameSync } from 'node:fs';
import { basename, join } from 'node:path';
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

/** The yellow trips and the weather of a month, counted from 0 for January 2024. */
export async function generateMonth(index: number, rows: number): Promise<{ trips: string; weather: string }> {
  const month = new Date(Date.UTC(2024, index)).toISOString().slice(0, 7);
  return {
    trips: await generate(
      `yellow_tripdata_${month}.parquet`,
      render(`{{synthetic_trips "yellow" "${month}" ${rows} anywhere=${ANYWHERE}}}`),
      AS_TLC_WRITES,
    ),
    weather: await generate(`weather_${month}.json`, render(`{{synthetic_weather "${month}"}}`), 'format json'),
  };
}

/** A raw folder with the zones and the first `months` months. */
export async function rawFolder(name: string, months: number, rows: number): Promise<string> {
  const folder = benchFolder('work', 'raw', name);
  addFiles(folder, [await generate('taxi_zone_lookup.csv', ZONES, 'format csv')]);
  for (let index = 0; index < months; index++) addFiles(folder, Object.values(await generateMonth(index, rows)));
  return folder;
}

export function addFiles(folder: string, files: readonly string[]): void {
  for (const file of files) linkSync(file, join(folder, basename(file)));
}
