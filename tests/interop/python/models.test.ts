import { existsSync, readFileSync } from 'node:fs';
import { beforeAll, expect, it, vi } from 'vitest';
import { isAlive } from '../../../runner/base/processes.ts';
import { startTaxi } from '../../runner/support/cli.ts';
import { Project, scoresSource, values } from '../../runner/support/project.ts';
import { readersEnv } from '../support/python.ts';

let python;
beforeAll(async () => (python = readersEnv().python));

const model = (...lines) => `def model(dbt, session):\n${lines.map((line) => `    ${line}\n`).join('')}`;
const projectOf = (files, target = {}) =>
  new Project({ 'profiles.yml': JSON.stringify({ outputs: { local: { python, ...target } } }), ...files });

it('takes tables, views, seeds and sources, and gives back each kind of table', async () => {
  const project = projectOf({
    'project.yml': 'name: demo\nvars: { factor: 3 }',
    'models/sources.yml': scoresSource(),
    'data/raw/scores_1.csv': 'id,score\n1,10\n2,20\n',
    'seeds/names.csv': 'id,name\n1,Ann\n2,Bo\n',
    'models/nobody.sql': '{{config materialized="view"}} from {{ref "names"}} where false',
    'models/by_name.sql': '{{config partition_by="name"}} from {{ref "names"}}',
    'models/of_pandas.py': model(
      'print("rows:", 2)',
      'frame = dbt.source("lab", "scores").df()[["id", "score"]]',
      'frame["score"] *= int(dbt.config.get("factor"))',
      'return frame.sort_values("id", ascending=False)',
    ),
    'models/models.yml': `models: [{ name: of_pandas, config: { export: csv, meta: { factor: '{{var "factor"}}' } } }]`,
    'models/of_polars.py': model('dbt.config(partition_by="id")', 'return dbt.ref("by_name").pl().lazy()'),
    'models/of_arrow.py': model('return dbt.ref("nobody").to_arrow_table()'),
    'models/of_batches.py': model('return dbt.ref("names").to_arrow_reader(1)'),
    'models/total.sql': 'select sum(score) as score from {{ref "of_pandas"}}',
  });
  const report = await project.run();
  expect(readFileSync(report.by.of_pandas.csv, 'utf8').split(/\r?\n/)).toEqual(['id,score', '2,60', '1,30', '']);
  for (const name of ['of_polars', 'of_batches'])
    expect(await project.query(`select id, name from ${name} order by id`)).toEqual([
      [1, 'Ann'],
      [2, 'Bo'],
    ]);
  expect(await project.query('select count(name) from of_arrow')).toEqual([[0]]);
  expect(readFileSync(report.log, 'utf8')).toContain('main.of_pandas: rows: 2');
  expect(report.output).not.toContain('rows: 2');
  expect(report.warnings).toEqual([]);

  expect((await project.run({ vars: { factor: 1 }, branch: 'try' })).named('success')).toEqual(['of_pandas', 'total']);
  expect([await project.query('from total', { branch: 'try' }), await project.query('from total')]).toEqual([
    [[30]],
    [[90]],
  ]);
  expect((await project.run({ verify: true, select: ['of_pandas'] })).by.of_pandas.reason).toBe(
    'equals a full rebuild',
  );
});

it('changes no value and no type on the way in or out', async () => {
  const project = projectOf({
    'models/odd.sql': `select 12345678901234567890123456789::hugeint as huge, interval '1 month 7 microseconds' as span,
      'b'::enum('a', 'b') as choice, timestamp_ns '2024-01-02 03:04:05.123456789' as nano, timetz '01:02:03+04' as zoned,
      timestamptz '2024-06-01 12:00:00+02' as moment, [{'x': 1::hugeint, 'y': uuid '00000000-0000-0000-0000-000000000001'}] as nested,
      '{"a": 1}'::json as document, '101'::bit as bits, 1.50::decimal(9, 2) as "it's ""odd""", '' as nothing`,
    'models/back.py': model('return dbt.ref("odd")'),
  });
  await project.run();
  for (const query of ['from', 'describe'])
    expect(await project.query(`${query} back`)).toEqual(await project.query(`${query} odd`));
});

it('runs again only when its code, a module, a named file or an input has changed', async () => {
  const project = projectOf(
    {
      'models/a.sql': 'select 1 as id',
      'models/ml/near.py': 'from shared import deep\nNEAR = deep.DEEP + 1',
      'lib/shared/__init__.py': '',
      'lib/shared/deep.py': 'from .deeper import DEEP',
      'lib/shared/deeper.py': 'DEEP = 1',
      'lib/unused.py': '',
      'rates.csv': 'rate\n100\n',
      'models/ml/guess.py': `import near\n${model(
        'rate = session.read_csv("rates.csv").fetchall()[0][0]',
        'return dbt.ref("a").project(f"id + {near.NEAR + rate} as id")',
      )}`,
    },
    { module_paths: ['lib'] },
  );
  const after = async (files) => {
    project.write(files);
    return [(await project.run()).by.guess.reason, ...(await project.query('from guess')).flat()];
  };
  expect(await after({})).toEqual(['first build', 103]);
  expect(await after({ 'lib/unused.py': 'x = 1' })).toEqual(['up to date', 103]);
  expect(await after({ 'lib/shared/deeper.py': 'DEEP = 2' })).toEqual(['lib/shared/deeper.py changed', 104]);
  expect(await after({ 'rates.csv': 'rate\n200\n' })).toEqual(['rates.csv changed', 204]);
  expect(await after({ 'models/a.sql': 'select 2 as id' })).toEqual(['a changed', 205]);
  expect(existsSync(project.path('models/ml/__pycache__'))).toBe(false);
});

it('does not go stale in silence on what only running it shows', async () => {
  const project = projectOf({
    'plug_a.py': 'N = 1',
    'n.txt': '1',
    'models/plugged.py': model("return session.sql(f\"select {__import__('plug_' + 'a').N} as n\")"),
    'models/opens.py': model('return session.sql(f"select {open(\'n.txt\').read()} as n")'),
    'models/always.py': model(
      'dbt.config(always_run=True)',
      'return session.sql(f"select {open(\'n.txt\').read()} as n")',
    ),
    'models/indexed.py': model('return session.sql("select 1 as id, 2 as n").df().groupby("id").sum()'),
  });
  expect((await project.run()).warnings.map(({ message }) => message).sort()).toEqual([
    'main.opens read n.txt, and will not run again when that changes',
    'the index of its DataFrame (id) is not stored: return it with reset_index()',
  ]);
  project.write({ 'plug_a.py': 'N = 2', 'n.txt': '2' });
  expect((await project.run()).named('success')).toEqual(['always', 'plugged']);
  expect(await project.query('from plugged, always')).toEqual([[2, 2]]);
});

it('is tested and held back, and its children are checked once it has run', async () => {
  const project = projectOf({
    'models/a.sql': values('id', '1', '2'),
    'models/guess.py': model('return dbt.ref("a").project("id, id * 2 as twice")'),
    'models/child.sql': '{{config materialized="incremental"}} select id, twice + 1 as odd from {{ref "guess"}}',
    'models/models.yml': 'models: [{ name: guess, columns: [{ name: id, tests: [unique] }] }]',
    'tests/models/child.yml': `unit_tests: [{ name: adds_one, model: child, given: [{ input: guess, rows: [{ twice: 4 }] }], expect: { rows: [{ odd: 5 }] } }]`,
  });
  const warnings = [];
  await project.api().compile({ check: true, onEvent: ({ problem }) => problem && warnings.push(problem.message) });
  expect(warnings).toEqual([expect.stringMatching(/^not checked: .*main.child/)]);
  expect((await project.attempt('build')).named('pass')).toEqual(['adds_one', 'unique_guess_id']);

  project.write({ 'models/a.sql': values('id', '3', '3') });
  expect((await project.attempt('build')).named('fail')).toEqual(['unique_guess_id']);
  expect(await project.query('select id from guess order by id')).toEqual([[1], [2]]);

  project.edit('models/child.sql', 'twice', 'thrice');
  await expect(project.api().compile({ check: true })).rejects.toThrow(/child.sql:1: .*thrice/);
  project.edit('models/guess.py', 'twice', 'thrice');
  expect((await project.run()).named('success')).toEqual(['child', 'guess']);
});

it('names the file and the line of each fault', async () => {
  const project = projectOf({
    'tools.py': 'def ratio(a):\n    return a / 0\n',
    'models/raises.py': `import tools\n${model('tools.ratio(1)')}`,
    'models/unparsed.py': model('x = 1', 'return (x y)'),
    'models/lacks.py': `import sklearn.svm\n${model('pass')}`,
    'models/empty.py': model('pass'),
    'models/twice.py': model('return session.sql("select 1 as a, 2 as A")'),
    'models/quits.py': model('import os', 'print("last words")', 'os._exit(0)'),
    'models/lazy.py': model(`return session.sql("select error('late') is null as a from range(2)")`),
  });
  const { results } = await project.attempt('run');
  const told = results.map(({ errors: [{ place, message, hint }] }) => [place.file, place.line, message, hint]).sort();
  expect(told).toEqual([
    ['models/empty.py', undefined, expect.stringMatching(/^model\(\) returned nothing/), undefined],
    [
      'models/lacks.py',
      1,
      "ModuleNotFoundError: No module named 'sklearn'",
      expect.stringMatching(/-m pip install scikit-learn`/),
    ],
    ['models/lazy.py', undefined, expect.stringMatching(/late/), undefined],
    ['models/quits.py', undefined, expect.stringMatching(/ended with exit code 0 before/), 'last words'],
    ['models/twice.py', undefined, 'two columns are named "A"', undefined],
    ['models/unparsed.py', 3, expect.stringMatching(/^SyntaxError: /), undefined],
    ['tools.py', 2, 'ZeroDivisionError: division by zero', 'Called from models/raises.py:3.'],
  ]);
});

it.each([
  ['SIGINT', 130],
  ['SIGKILL', null],
])('leaves no process behind after a %s', async (signal, code) => {
  const project = projectOf({
    'models/slow.py': `import os, subprocess, sys, time\n${model(
      'child = subprocess.Popen([sys.executable, "-c", "import time; time.sleep(600)"])',
      'open("pids", "w").write(f"[{os.getpid()}, {child.pid}]")',
      'time.sleep(600)',
    )}`,
  });
  const { child, ended } = startTaxi(['run'], { cwd: project.root });
  const pids = await vi.waitFor(() => JSON.parse(readFileSync(project.path('pids'), 'utf8')), 30_000);
  child.kill(signal);
  expect((await ended).code).toBe(code);
  await vi.waitFor(() => expect(pids.filter(isAlive)).toEqual([]), 60_000);
});
