import { spawnSync } from 'node:child_process';
import { expect } from 'vitest';
import { DBT, DUCKDB } from '../../bench/versions.ts';
import { pythonEnv } from '../support/python.ts';

const python = pythonEnv('bench-dbt', [...DBT, DUCKDB]);

/** dbt takes seconds to start, so one process runs several commands. Some tests are meant to fail. */
const PROGRAM = `
import json, sys
from dbt.cli.main import dbtRunner
results = []
for command in json.loads(sys.argv[1]):
    outcome = dbtRunner().invoke(command)
    if outcome.exception:
        raise outcome.exception
    results += [{"unique_id": each.node.unique_id, "status": str(each.status)} for each in outcome.result.results]
print("\\n" + json.dumps(results))`;

/** Runs dbt's commands, each a list of words, and gives the results of all. */
export function dbt(cwd, ...commands) {
  const env = { ...process.env, DO_NOT_TRACK: '1', DBT_VERSION_CHECK: 'false', TZ: 'UTC' };
  const options = { cwd, env, encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync(python.python, ['-c', PROGRAM, JSON.stringify(commands)], options);
  expect(status, stdout + stderr).toBe(0);
  return JSON.parse(stdout.trimEnd().split('\n').at(-1));
}

/** Runs SQL in dbt's database, as a loader in `cwd` would. */
export function load(cwd, database, sql) {
  python.run('import duckdb, os, sys; os.chdir(sys.argv[1]); duckdb.connect(sys.argv[2]).execute(sys.argv[3])', [
    cwd,
    database,
    sql,
  ]);
}
