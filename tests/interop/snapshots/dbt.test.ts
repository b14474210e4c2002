import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { stringify } from 'yaml';
import { quoteText } from '../../../runner/base/sql.ts';
import { dbtCore, dbtSettings } from '../../bench/contenders/dbt.ts';
import { tempFolder, writeFiles } from '../../runner/support/folders.ts';
import { Project, values } from '../../runner/support/project.ts';
import { deltalakeEnv } from '../support/python.ts';

const byTime = { strategy: 'timestamp', updated_at: 'changed_at' };
const SNAPSHOTS = {
  timed: { unique_key: 'id', ...byTime },
  timed_deletes: { unique_key: ['id', 'region'], ...byTime, hard_deletes: 'invalidate' },
  dated: {
    unique_key: "region || '-' || id",
    strategy: 'timestamp',
    updated_at: 'changed_on',
    hard_deletes: 'invalidate',
  },
  checked_all: { unique_key: 'id', strategy: 'check', check_cols: 'all', hard_deletes: 'invalidate' },
  checked_plan: { unique_key: 'id', strategy: 'check', check_cols: ['plan'] },
  checked_timed: { unique_key: 'id', strategy: 'check', check_cols: ['plan', 'fee'], updated_at: 'changed_at' },
};
const YAML = {
  'snapshots/all.yml': stringify({
    snapshots: Object.entries(SNAPSHOTS).map(([name, config]) => ({ name, relation: "ref('accounts')", config })),
  }),
};

const accounts = (list, ...rows) => ({
  'models/accounts.sql': `select id, region, plan, fee::decimal(6, 2) as fee, changed_at::timestamp as changed_at,
    changed_at::date as changed_on ${list} from (${values('id, region, plan, fee, changed_at', ...rows)})`,
});
const STEPS = [
  accounts(
    `, 'x' as note`,
    `1, 'n', 'free', 0, '2024-01-01'`,
    `2, 's', null, 5, '2024-01-01'`,
    `3, 'n', 'pro', 9, '2024-01-01'`,
    `4, 's', 'pro', 9, '2024-01-05'`,
  ),
  // A change, one that keeps its time, a deletion, a time that goes back, and a new key.
  accounts(
    `, 'x' as note`,
    `1, 'n', 'pro', 9, '2024-01-02 10:00'`,
    `2, 's', 'free', 5, '2024-01-01'`,
    `4, 's', 'pro', 8, '2024-01-03'`,
    `5, 'n', 'free', 0, '2024-01-02'`,
  ),
  // A new column, a key that returns, a time that alone moves, and a key that moves to another region.
  accounts(
    `, 'x' as note, id * 2 as seats`,
    `1, 'n', 'pro', 9, '2024-01-02 11:00'`,
    `2, 's', null, 5, '2024-01-06'`,
    `3, 'n', 'pro', 9, '2024-01-01'`,
    `5, 's', 'free', 0, '2024-01-07'`,
  ),
  // A column that goes.
  accounts(
    `, id * 3 as seats`,
    `1, 'n', 'max', 20, '2024-01-08'`,
    `3, 'n', 'pro', 9, '2024-01-01'`,
    `4, 's', 'pro', 8, '2024-01-09'`,
  ),
];

/**
 * Each table's types and versions, and the whole rows of the keys whose own times only go forward. For the others dbt
 * writes versions that overlap or run backwards. A time from the clock becomes its rank, and an id made from one is
 * checked against it.
 */
async function contents(project, schemaOf, attach = '') {
  const found = {};
  for (const [name, { updated_at: ownTime }] of Object.entries(SNAPSHOTS)) {
    const table = `(from ${schemaOf(name)} where id in (1, 5))`;
    const ranked = (
      column,
    ) => `case when ${column} < '2025-01-01' then ${column}::varchar when ${column} is not null then
      (select count(distinct moment) from (select unnest([dbt_valid_from, dbt_valid_to]) as moment from ${table})
        where moment between '2025-01-01' and t.${column})::varchar end as ${column}`;
    const id = ownTime ? 'dbt_scd_id' : `dbt_scd_id = md5(id || '|' || dbt_updated_at)`;
    const times = ['dbt_updated_at', 'dbt_valid_from', 'dbt_valid_to'].map(ranked);
    found[name] = {
      types: await project.query(`${attach} select column_name, column_type from (describe ${schemaOf(name)})`),
      versions: await project.query(
        `${attach} select columns(lambda c: c not like 'dbt%'), dbt_valid_to is null from ${schemaOf(name)} order by all`,
      ),
      rows: await project.query(
        `${attach} select * replace (${id} as dbt_scd_id, ${times}) from ${table} as t order by all`,
      ),
    };
  }
  return found;
}

it("records a sequence of changes as dbt does, also across another writer's compaction", async () => {
  const folder = tempFolder({ ...dbtSettings(), ...YAML });
  const [dbt, ...args] = dbtCore().command(folder, 'build', '--no-version-check', '--no-write-json').argv;
  const project = new Project(YAML);
  for (const step of STEPS) {
    writeFiles(folder, step);
    execFileSync(dbt, args, { cwd: folder, env: { ...process.env, DO_NOT_TRACK: '1', TZ: 'UTC' } });
    project.write(step);
    await project.run();
    if (step !== STEPS[1]) continue;
    const rewritten = deltalakeEnv().json(
      `import json, sys\nfrom deltalake import DeltaTable\nprint(json.dumps(DeltaTable(sys.argv[1]).optimize.z_order(["id"])["numFilesAdded"]))`,
      [join(project.warehouse, '_delta/snapshots/checked_all')],
    );
    expect(rewritten).toBe(1);
  }
  const attach = `attach ${quoteText(join(folder, 'bench.duckdb'))} as theirs (read_only);`;
  const theirs = await contents(project, (name) => `theirs.main.${name}`, attach);
  expect(theirs.checked_all.versions).toHaveLength(15);
  expect(await contents(project, (name) => `snapshots.${name}`)).toEqual(theirs);
}, 360_000);
