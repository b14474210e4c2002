import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { listFiles } from '../../../runner/base/files.ts';
import { startTaxi } from '../../runner/support/cli.ts';
import { PASSWORD } from '../support/postgres.ts';
import { cutAfter, profiles, usePostgres, withDatabase } from './support.ts';

const server = await usePostgres();

/** Each type, what it comes back as, and its hardest values. */
const TYPES = [
  ['bigint', 'bigint', '9223372036854775807', '-9223372036854775808', '9007199254740993'],
  ['smallint', 'smallint', '-32768'],
  ['numeric(38,10)', 'numeric(38,10)', '9999999999999999999999999999.9999999999', '-0.0000000001'],
  ['numeric', 'numeric(38,20)', '1.50000000000000000000', '-123456789012345678.00000000000000000001'],
  ['numeric(60,2)', 'text', `${'9'.repeat(58)}.99`, 'NaN'],
  ['float8', 'double precision', '0.30000000000000004', 'NaN', '-Infinity', '5e-324', '1.7976931348623157e308'],
  ['real', 'real', '0.1', '3.4028235e38', 'Infinity', '1e-45'],
  ['boolean', 'boolean', 't', 'f'],
  [
    'text',
    'text',
    '',
    ' ',
    '\\N',
    '\\.',
    'NULL',
    '\ufeffa\tb\r\nc\\n\\\\"\',;\v\b\f 😀 ',
    '=1+1',
    'é'.repeat(1_500_000),
  ],
  ['char(4)', 'text', 'a   '],
  [
    'timestamptz',
    'timestamp with time zone',
    '2024-03-31 02:30:00.123456+05:45',
    '1500-02-28 23:59:59+00',
    '0044-03-15 12:00:00+00 BC',
    '12345-01-01 00:00+00',
    'infinity',
    '-infinity',
  ],
  ['timestamp', 'timestamp without time zone', '2024-03-10 02:30:00.000001', '0001-01-01 00:00 BC', '-infinity'],
  ['date', 'date', '2024-02-29', '4713-01-01 BC', '10000-01-01', 'infinity'],
  ['time', 'time without time zone', '23:59:59.999999', '24:00:00'],
  ['timetz', 'time with time zone', '12:00:00.5+05:45', '00:00-08'],
  [
    'interval',
    'interval',
    '1 year -2 mons +3 days -04:05:06.789012',
    '-00:00:00.000001',
    '1000 hours',
    '0',
    '-13 mons',
  ],
  ['uuid', 'uuid', 'ffffffff-0000-4000-8000-00000000000a'],
  ['bytea', 'bytea', '\\x', '\\x00ff5c0a22'],
  [
    'jsonb',
    'jsonb',
    '{"a": [1, null, 1.10], "big": 123456789012345678901234567890.5, "t": "\\n\\"\\\\é"}',
    'null',
    '""',
  ],
  ['mood', 'text', 'so "so"', ''],
  ['positive', 'numeric(6,2)', '1.10'],
  ['inet', 'text', '10.0.0.0/8'],
  ['int4range', 'text', '[1,5)'],
  ['bigint[]', 'bigint[]', '{}', '{9223372036854775807,NULL,-1}'],
  ['text[]', 'text[]', '{"","NULL",NULL,"a,b","{c}","\\"\\\\"," x ","l\nm",null_}', '{NULL}'],
  ['numeric(5,2)[]', 'numeric(5,2)[]', '{1.50,NULL}'],
  ['timestamptz[]', 'timestamp with time zone[]', '{"2024-01-01 00:00+01",infinity}'],
  ['bytea[]', 'bytea[]', '{"\\\\x00","\\\\x"}'],
  ['jsonb[]', 'jsonb[]', '{"{\\"a\\": 1}"}'],
  ['interval[]', 'interval[]', '{"-1 days +00:00:00.000001"}'],
  ['mood[]', 'text[]', '{fine}'],
  ['int[][]', 'text', '{{1,2},{3,4}}', '[0:1]={1,2}'],
];
const literal = (text) => (text === undefined ? 'null' : `'${text.replaceAll("'", "''")}'`);
const NAMES = TYPES.map((_, i) => `c${i}`);
const ROWS = Array.from(
  { length: 9 },
  (_, row) => `(${row}, '2024-01-01 00:00Z', ${TYPES.map(([, , ...values]) => literal(values[row]))})`,
);

it('takes every type from PostgreSQL to gold and back, through updates, cut connections and kills', async () => {
  const { db, project, fetch } = await withDatabase(
    server,
    `create type mood as enum ('fine', 'so "so"', ''); create domain positive as numeric(6,2) check (value > 0);
    create table things (id int primary key, "Changed At" timestamptz, ${TYPES.map(([type], i) => `c${i} ${type}`)});
    insert into things values ${ROWS};
    insert into things (id, "Changed At", c8) select i, '2023-01-01Z', md5(i::text) from generate_series(100, 20000) i`,
    {
      'models/gold/things.sql':
        '{{config materialized="incremental"}} select * exclude (_source_file, _source_row, _ingested_at) from {{ref "app_things"}}',
    },
  );
  const env = { DB: db.address };
  const outputs = [];
  const taxi = async (args, own = env) => {
    const result = await project.cli([...args, '--debug'], { env: own });
    outputs.push(result.output);
    return result;
  };
  const succeeds = async (args, own) => {
    const { code, output } = await taxi(args, own);
    expect(code, output).toBe(0);
  };
  const texts = (table) =>
    db.sql(
      `set extra_float_digits = 3; select id, ${NAMES.map((name) => `nullif(format('%L', ${name}), 'NULL')`)} from ${table} order by id`,
    );
  const PUSH = ['push', '--database', 'db', '--select', 'gold'];
  project.write(profiles({ db: '{{env_var "DB"}}' }));

  /** Neither leaves a trace: a cut connection, and a kill in the middle of the rows. */
  const breaks = async (args, direction, bytes) => {
    expect(await taxi(args, { DB: await cutAfter(db.address, bytes, direction) })).toMatchObject({
      code: 1,
      output: expect.stringContaining('the connection was cut'),
    });
    const victim = startTaxi(args, {
      cwd: project.root,
      env: { DB: await cutAfter(db.address, bytes, direction, () => victim.child.kill('SIGKILL')) },
    });
    expect((await victim.ended).signal).toBe('SIGKILL');
  };
  await succeeds([
    'source',
    'add',
    'public.things',
    '--database',
    'db',
    '--cursor',
    'Changed At',
    '--name',
    'app.things',
  ]);
  await breaks(['fetch'], 'out', 1e6);
  expect(listFiles(project.path('data/raw'))).toEqual([]);
  await succeeds(['fetch']);
  await succeeds(['build'], {});
  await breaks(PUSH, 'in', 1e6);
  expect(await db.sql(`select to_regclass('gold.things')`)).toEqual([[null]]);
  await succeeds(PUSH);
  const before = await texts('things');
  expect(await texts('gold.things')).toEqual(before);
  const types = await db.sql(
    `select format_type(atttypid, atttypmod) from pg_attribute where attrelid = 'gold.things'::regclass and attnum > 2 order by attnum`,
  );
  expect(types.flat()).toEqual(TYPES.map(([, type]) => type));

  // Each row takes the next one's values, so every value is deleted from the copy and sent again.
  project.write(profiles({ db: db.address }));
  expect(await fetch()).toMatchObject([{ status: 'present' }]);
  project.write(profiles({ db: '{{env_var "DB"}}' }));
  await db.sql(
    `update things t set (${NAMES}) = (select ${NAMES} from things where id = (t.id + 1) % 9), "Changed At" = now() where id < 9`,
  );
  await breaks(['fetch'], 'out', 1e6);
  await succeeds(['fetch']);
  await succeeds(['build'], {});
  await breaks(PUSH, 'in', 4e6);
  expect(await texts('gold.things')).toEqual(before);
  expect((await project.json(PUSH, { env })).json.tables).toMatchObject([
    { status: 'updated', rows_sent: 9, rows_deleted: 9 },
  ]);
  expect(await texts('gold.things')).toEqual(await texts('things'));

  await succeeds(['docs', 'generate']);
  const all = [...outputs, ...listFiles(project.root).map((path) => readFileSync(project.path(path), 'latin1'))];
  expect(all.filter((text) => text.includes(PASSWORD.slice(0, 6)))).toEqual([]);
});
