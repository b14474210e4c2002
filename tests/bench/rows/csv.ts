import assert from 'node:assert/strict';
import { createReadStream, createWriteStream, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { quoteText } from '../../../runner/base/sql.ts';
import type { Bench } from '../bench.ts';
import { taxi } from '../contenders/taxi.ts';
import { generateMonth } from '../data.ts';
import { benchFolder, remove } from '../folders.ts';
import type { Contender } from '../measure.ts';
import { withDuck } from '../project.ts';
import { atMost, type Line } from '../table.ts';

interface Form {
  readonly name: string;
  readonly title?: string;
  readonly options?: string;
  /** The select list, in place of all columns as they are. */
  readonly list?: string;
}

const CLEAN: Form = { name: 'clean CSV' };
const FORMS: readonly Form[] = [
  { name: 'CSV with a title', title: 'Yellow taxi trips\n\n' },
  {
    name: 'CSV with semicolons and decimal commas',
    options: `, delimiter ';'`,
    list: String.raw`regexp_replace(columns(*)::varchar, '\.', ',')`,
  },
  { name: 'CSV with times as 1/15/2024 3:04:05 PM', options: `, timestampformat '%-m/%-d/%Y %-I:%M:%S %p'` },
];

/** Only the table that reads the file is built, so that the rest of the project hides nothing. */
export async function csvForms(bench: Bench): Promise<Line[]> {
  const { trips } = await generateMonth(0, bench.options.rows);
  const [month] = await withDuck((duck) => duck.rows(`select count(*) as rows from read_parquet(${quoteText(trips)})`));
  let expected: unknown;
  const contenders: Contender[] = [];
  for (const form of [CLEAN, ...FORMS]) {
    const ours = taxi(`taxi, ${form.name}`, await save(trips, form));
    const files = quoteText(join(ours.warehouse, 'bronze', 'raw_yellow_trips', '**', '*.parquet'));
    const check = async (): Promise<void> => {
      const [found] = await withDuck((duck) =>
        duck.rows(`select count(*) as rows, sum(hash(trips))::varchar as digest
          from (select * exclude (_ingested_at) from read_parquet(${files})) as trips`),
      );
      assert.equal(found?.rows, month?.rows);
      assert.deepEqual(found, (expected ??= found));
    };
    contenders.push({
      name: ours.name,
      prepare: ours.prepare,
      command: ours.run('run', '--select', '+raw_yellow_trips'),
      check,
    });
  }
  const [clean, ...others] = await bench.race(...contenders);
  return FORMS.map(({ name }, i) => atMost(`One month as ${name}`, others[i], clean, 3));
}

/** In the order of time, as TLC's files are, so that no date shows its month first before the 13th. */
async function save(trips: string, { name, title = '', options = '', list = '*' }: Form): Promise<string> {
  const folder = benchFolder('work', 'raw', name.replace(/\W+/g, '-'));
  const [rows, path] = [join(folder, '.rows'), join(folder, 'yellow_tripdata_2024-01.csv')];
  await withDuck((duck) =>
    duck.run(`copy (select ${list} from (from read_parquet(${quoteText(trips)}) order by tpep_pickup_datetime, file_row_number))
      to ${quoteText(rows)} (format csv, preserve_order true${options})`),
  );
  writeFileSync(path, title);
  await pipeline(createReadStream(rows), createWriteStream(path, { flags: 'a' }));
  remove(rows);
  return folder;
}
