import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { openProject } from '../../../runner/api/index.ts';
import { taxiBin } from '../../runner/support/cli.ts';
import { Project } from '../../runner/support/project.ts';
import { pythonEnv, readersEnv } from '../support/python.ts';

const CLIENT = `
import duckdb, json, os, subprocess, sys
node, taxi, root = sys.argv[1:]
def run(*args): subprocess.run([node, taxi, *args], cwd=root, check=True, stdout=subprocess.DEVNULL)
run("catalog")
lake = duckdb.connect(f"{root}/lake.duckdb", read_only=True)
ask = lambda sql: lake.sql(sql).fetchall()
seen = [ask("select column_name, column_type from (describe gold.totals)"), ask("from gold.totals")]
for days in (3, 0):
    run("run", "--vars", f"days: {days}")
    run("catalog")
    seen.append(ask("select day::varchar, n from gold.totals order by all"))
other = duckdb.connect()
os.chdir(root)
other.sql("attach 'lake.duckdb' as elsewhere (read_only)")
# Under another name, DuckDB 1.1 does not find what a view reads in another schema.
name = "silver.days" if duckdb.__version__.startswith("1.1") else "gold.totals"
seen.append(other.sql(f"select count(*) from elsewhere.{name}").fetchall())
print(json.dumps(seen, default=str))`;

it.each([
  ['2.0', readersEnv],
  ['1.1', () => pythonEnv('duckdb-1.1', ['duckdb==1.1.3'])],
])("lets Python's duckdb %s hold a catalog open while taxi runs and makes it again", async (_, env) => {
  const project = new Project({
    'project.yml': 'name: demo\nvars: { days: 1 }\n',
    'models/silver/days.sql': `{{config partition_by="day"}}
      select date '2024-01-01' + i::integer as day, sum(i) as n from range({{var "days"}}) as t(i) group by all`,
    'models/gold/totals.sql': '{{config materialized="view"}} from {{ref "days"}}',
  });
  await project.run();
  expect(env().json(CLIENT, [process.execPath, taxiBin, project.root])).toEqual([
    [
      ['day', 'DATE'],
      ['n', 'HUGEINT'],
    ],
    [['2024-01-01', 0]],
    [0, 1, 2].map((n) => [`2024-01-0${n + 1}`, n]),
    [],
    [[0]],
  ]);
});

it("is read without a warning by DuckDB 2's command line", async () => {
  const project = new Project({ 'models/gold/days.sql': `{{config partition_by="day"}} select 7 as day, 1 as n` });
  await project.run();
  await (await openProject(project.root)).catalog({ output: project.path('lake.duckdb') });
  const cli = join(dirname(pythonEnv('duckdb-cli', ['duckdb-cli==2.0.1']).python), 'duckdb');
  const asked = ['-readonly', '-csv', project.path('lake.duckdb'), 'from gold.days'];
  expect(spawnSync(cli, asked, { encoding: 'utf8' })).toMatchObject({ status: 0, stdout: 'day,n\n7,1\n', stderr: '' });
});
