import assert from 'node:assert/strict';
import { join } from 'node:path';
import { quoteText } from '../../../runner/base/sql.ts';
import type { Bench } from '../bench.ts';
import { rewrite } from '../contenders/bare.ts';
import { type Taxi, taxi } from '../contenders/taxi.ts';
import { addFiles, generateMonth, rawFolder } from '../data.ts';
import { withDuck } from '../project.ts';
import { coordinatesFile, forHireFile, shapesFile } from '../record-data.ts';
import { atMost, type Line, peakMemory } from '../table.ts';

const tableOf = ({ warehouse }: Taxi, layer: string, name: string): string =>
  `read_parquet(${quoteText(join(warehouse, layer, name, '**', '*.parquet'))})`;

export async function forHireMonth(bench: Bench): Promise<Line[]> {
  const { forHireRows, longRepeats } = bench.options;
  const [raw, file] = [await rawFolder('for-hire', 0, 0), await forHireFile(forHireRows)];
  addFiles(raw, [file]);
  const ours = taxi('taxi, a for-hire month', raw);
  const check = async (): Promise<void> => {
    const [{ inGold, inFile }] = await withDuck((duck) =>
      duck.rows(`select
        (select sum(trip_count)::bigint from ${tableOf(ours, 'gold', 'monthly_indicators')}) as inGold,
        (select count(pickup_datetime) from read_parquet(${quoteText(file)})) as inFile`),
    );
    assert.equal(inGold, inFile);
  };
  const floor = { ...rewrite(file), name: 'DuckDB, one rewrite of the for-hire file' };
  const [own, other] = await bench.raceTimes(longRepeats, { ...ours, check }, floor);
  return [atMost('A for-hire month, to gold', own, other, 8), peakMemory(own)];
}

export async function coordinatesMonth(bench: Bench): Promise<Line[]> {
  const { rows } = bench.options;
  const [raw, month] = [await rawFolder('coordinates', 0, 0), await generateMonth(0, rows)];
  addFiles(raw, [await coordinatesFile(rows), await shapesFile(), month.weather]);
  const ours = taxi('taxi, one month with coordinates', raw);
  const check = async (): Promise<void> => {
    const [{ trips, misplaced }] = await withDuck((duck) =>
      duck.rows(`select count(*) as trips, count(*) filter (
          (PULocationID <= 263 and PULocationID <> pu_location_id) or (DOLocationID <= 263 and DOLocationID <> do_location_id)
        ) as misplaced
        from read_parquet(${quoteText(month.trips)}, file_row_number = true) as given
        join ${tableOf(ours, 'silver', 'trips')} on _source_row = given.file_row_number + 1`),
    );
    assert.ok(Number(trips) >= rows && misplaced === 0, `${misplaced} of ${trips} trips are in the wrong zone`);
  };
  const [own, withIds] = await bench.race({ ...ours, check }, (await bench.oneMonth()).ours);
  return [atMost('One month with coordinates, shapes included', own, withIds, 1.5)];
}
