import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readFile, taxiTable } from '../runner/sources/support.ts';

const data = process.env.TAXI_REAL_DATA;
if (!data) console.log('not run: the checks of real source files need TAXI_REAL_DATA');

describe.skipIf(!data)('real files', () => {
  test.each([
    ['tlc.yellow', 'as-saved/2017_Yellow_Taxi_Trip_Data.csv', 22_699, 'ID'],
    ['tlc.green', 'as-saved/green_tripdata_2020-04.csv', 35_612],
    ['tlc.green', 'as-saved/green_tripdata_2021-01.parquet', 76_518],
    ['tlc.zones', 'as-saved/taxi+_zone_lookup.csv', 265],
    ['tlc.yellow', 'as-saved/yellow_tripdata_2016-07.csv', 99],
    ['tlc.yellow', 'as-saved/yellow_tripdata_2021-01.csv', 1541, 'Unnamed: 0'],
    ['tlc.yellow', 'api/socrata_yellow_2023.json', 1000],
    ['open_meteo.hourly', 'api/open_meteo_response.json', 168],
    ['tlc.yellow_coordinates', 'refused/yellow_tripdata_2009-01.csv', 98],
    ['tlc.green', 'raw/green_tripdata_2023-01.parquet', 68_211],
    ['tlc.yellow', 'raw/yellow_tripdata_2024-01.csv', 10_000],
  ])('%s loads every row of %s', async (id, path, rows, rowNumbers) => {
    const table = taxiTable(id);
    const filled = table.columns.filter((column) => column.required).map(({ name }) => `"${name}" is not null`);
    const select = `select count(distinct _source_row) as rows, max(_source_row) as last, max(hash(rows)) is not null as read
      from rows where ${filled.join(' and ')}`;
    const read = await readFile(table, data, path, select);
    const warnings = rowNumbers ? [{ message: expect.stringMatching(`"${rowNumbers}".* not declared`) }] : [];
    expect(read).toMatchObject({ rows, warnings, data: [{ rows, last: rows, read: true }] });
  });

  test('US times are read month first, with their half of the day', async () => {
    const read = await readFile(taxiTable('tlc.yellow'), join(data, 'as-saved'), '2017_Yellow_Taxi_Trip_Data.csv');
    expect(read.data[1]).toMatchObject({ tpep_pickup_datetime: '2017-04-11 14:53:28', source_year: null });
  });

  test.each([
    [
      'yellow_tripdata_2021-01.csv',
      /csv:22794: the file is cut off: its last line has 2 fields where the header has 18/,
    ],
    ['yellow_tripdata_2009-01.csv', /csv:1: missing required columns .*PULocationID, DOLocationID/],
  ])('%s is refused with its cause', async (name, cause) => {
    await expect(readFile(taxiTable('tlc.yellow'), join(data, 'refused'), name)).rejects.toThrow(cause);
  });
});
