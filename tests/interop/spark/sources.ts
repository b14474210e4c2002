import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { quoteText } from '../../../runner/base/sql.ts';
import { Duck } from '../../../runner/engine/duckdb/duck.ts';
import { withSession } from '../../../runner/engine/engine.ts';
import { tempFolder } from '../../runner/support/folders.ts';
import { Targets } from '../support/targets.ts';

const COLUMNS = `
        columns:
          - { name: id, data_type: integer, required: true }
          - { name: price, data_type: 'decimal(6,2)', aliases: [cost] }
          - { name: weight, data_type: double }
          - { name: day, data_type: date }
          - { name: note, data_type: varchar }`;

/** The cluster reads raw Parquet by itself, and has to take and refuse exactly what DuckDB does. */
export function sourceTests(cluster) {
  /** Each key of `tables` is a source and a model over it, with its files as name to query. */
  async function project(tables, settings = '') {
    const names = Object.keys(tables);
    const declared = names.map(
      (name) => `      - name: ${name}
        files: { match: '*${name}*' }
        read: { null_values: ['\\N', NaN, '-999'] }
        ${settings}${COLUMNS}`,
    );
    const targets = new Targets(
      tempFolder(),
      { spark: { type: 'spark', remote: cluster.remote, raw: 'raw', warehouse: 'spark' } },
      {
        'models/sources.yml': `sources:\n  - name: shop\n    tables:\n${declared.join('\n')}\n`,
        ...Object.fromEntries(names.map((name) => [`models/${name}.sql`, `select * from {{source "shop" "${name}"}}`])),
      },
    );
    const folder = join(targets.root, 'raw', 'batch=7 [a]');
    mkdirSync(folder, { recursive: true });
    const duck = new Duck();
    for (const [name, sql] of Object.values(tables).flatMap(Object.entries)) {
      const options = 'format parquet, compression uncompressed, row_group_size 2048, preserve_order true';
      await withSession(duck, [], (session) =>
        session.run(`copy (${sql}) to ${quoteText(join(folder, name))} (${options})`),
      );
    }
    await duck.close();
    return { targets, folder };
  }

  const readHere = (report) =>
    report.warnings
      .filter(({ message }) => message.includes('not by the cluster'))
      .map(({ place }) => place.file.split('/')[1]);

  test('drifting types and names give the same rows, with the same numbers', async () => {
    const { targets } = await project({
      sales: {
        "o'sales 1.parquet":
          'select i as "ID", i / 100 as "Cost", timestamp \'2024-03-10\' as day, i as note from range(9000) as t(i)',
        'sales 2.parquet': `from (values (1::double, 14.299999999999999::double, 'NaN'::double, '\\N'), (-999, 'NaN', -999, 'é'))
          as t(id, price, weight, note)`,
        'sales 3.parquet':
          'select 1::smallint as id, 14.3::float as price, 0.1::float as weight, null as note, [1] as other',
        'sales 4.parquet': 'select 1 as id where false',
        'sales text.parquet': "select '5' as id, '$1.50' as price",
        '_sales.parquet': 'select 6 as id',
      },
    });
    await targets.succeed('local', 'run');
    expect(readHere(await targets.succeed('spark', 'run')).sort()).toEqual(['_sales.parquet', 'sales text.parquet']);
    expect(await targets.expectSameTables('spark')).toEqual({ sales: 9005 });
  });

  test('a bad value is refused in the same words', async () => {
    const bad = {
      fraction: 'select if(i = 4000, 2.6, i)::double as id from range(5000) as t(i)',
      large: 'select 3000000000 as id',
      cents: 'select 1 as id, 1.005::double as price',
      infinite: "select 1 as id, 'inf'::double as weight",
      clock: "select 1 as id, timestamp '2024-01-01 12:00:00' as day",
      lacking: 'select 1 as price',
      latin: "select 1 as id, 'cafX' as note",
      cut: 'select 2 as id',
    };
    const tables = Object.entries(bad).map(([name, sql]) => [name, { [`${name}.parquet`]: sql }]);
    const { targets, folder } = await project(Object.fromEntries(tables));
    const edit = (name, change) =>
      writeFileSync(join(folder, name), change(readFileSync(join(folder, name), 'latin1')), 'latin1');
    edit('latin.parquet', (bytes) => bytes.replaceAll('cafX', 'café'));
    edit('cut.parquet', (bytes) => bytes.slice(0, -20));

    const errorsOf = async (target) => new Set((await targets.attempt(target, 'run')).json.errors);
    const expected = await errorsOf('local');
    expect(expected.size).toBe(tables.length);
    expect(await errorsOf('spark')).toEqual(expected);
  });

  test('the same rows are set aside', async () => {
    const files = {
      'sales 1.parquet': 'select (i / 2)::double as id from range(5) as t(i)',
      'sales 2.parquet': 'select 9::double as id',
    };
    const { targets } = await project({ sales: files }, 'on_bad_rows: quarantine');
    const [expected, actual] = [await targets.succeed('local', 'run'), await targets.succeed('spark', 'run')];
    expect(readHere(actual)).toEqual(['sales 1.parquet']);
    expect(readFileSync(actual.quarantined[0].path, 'utf8')).toBe(readFileSync(expected.quarantined[0].path, 'utf8'));
    expect(await targets.expectSameTables('spark')).toEqual({ sales: 4 });
  });
}
