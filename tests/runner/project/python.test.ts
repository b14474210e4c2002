import { expect, it } from 'vitest';
import { mentionsIn } from '../../../runner/python/modules.ts';
import { Project, scoresSource } from '../support/project.ts';

const model = (...lines) => `def model(dbt, session):\n${lines.map((line) => `    ${line}\n`).join('')}`;

it('finds inputs and config without Python, and only in code', async () => {
  const project = new Project({
    'project.yml': 'name: demo\nmodels: { gold: { materialized: view } }',
    'profiles.yml': 'outputs: { local: { python: no-such-python } }',
    'models/sources.yml': scoresSource(),
    'models/a.sql': 'select 1 as id',
    'models/b.sql': 'select 2 as id',
    'models/gold/helpers.py': 'def modelled(): pass',
    'models/gold/off.py': model('dbt.config(enabled=False)', 'return dbt.ref("nothing")'),
    'models/gold/guess.py': `\ufeff${model(
      '"""Not dbt.ref("b")."""',
      'dbt.config(tags=["ml", \'da\' "ily"], packages=["pandas"], depth=3)  # dbt.ref("b")',
      'depth = dbt.config.get("depth")',
      "print(f\"{dbt.source('lab', 'scores')}\")",
      'return dbt.ref(  # the first\n "a",\n )',
    ).replaceAll('\n', '\r\n')}`,
  });
  expect(await project.api().ls({ select: ['guess.py'] })).toMatchObject([
    {
      id: 'model.guess',
      resource_type: 'model',
      materialized: 'table',
      tags: ['ml', 'daily'],
      depends_on: ['source.lab.scores', 'model.a'],
    },
  ]);
  project.write({ 'data/raw/scores_1.csv': 'id,score\n1,2\n' });
  const { by } = await project.attempt('run');
  expect(Object.keys(by).sort()).toEqual(['a', 'b', 'guess']);
  expect([by.a.status, by.guess.status]).toEqual(['success', 'error']);
  expect(by.guess.errors).toMatchObject([
    {
      message: 'this model needs Python, and "no-such-python" was not found',
      place: { file: 'models/gold/guess.py' },
      hint: /pip install duckdb/,
    },
  ]);
});

it('refuses, each at its line, what cannot be known without running the model', async () => {
  const project = new Project({
    'models/orders.sql': 'select 1 as id',
    'models/guess.py': model(
      'dbt.config(materialized="incremental")',
      'dbt.config(tags=TAGS)',
      'dbt.ref(name)',
      'dbt.ref("order")',
    ),
    'models/other.py': model('dbt.config(alway_run=True)'),
    'tests/models/guess.yml': 'unit_tests: [{ name: guesses, model: other, given: [], expect: { rows: [] } }]',
  });
  expect((await project.problems()).map((problem) => problem.split('\n')[0])).toEqual([
    'models/guess.py:3: dbt.config takes named values that are written out',
    'models/guess.py:2: "guess" is a Python model, which is always a table that is built whole',
    'models/guess.py:4: dbt.ref takes names that are written out',
    'models/guess.py:5: no model named "order"',
    expect.stringMatching(/^models\/other.py:2: .*alway_run/),
    'tests/models/guess.yml:1: no SQL model named "other"',
  ]);
});

it('lists every module that an import may run, and the paths that are written out', () => {
  const code = [
    'import a.b as c, d',
    'from ..x import (p as q,  # a note\n r)',
    'from . import s',
    'from ... import *',
    'def f():\n  importlib.import_module("late")',
    'pd.read_csv("rates.csv"); pl.scan_parquet(["a/*.parquet"]); pd.read_csv(path); pd.read_sql("select 1", c)',
    `session.sql("from read_json('in.json')")`,
  ];
  expect(mentionsIn(code.join('\n'))).toEqual({
    imports: ['a.b', 'd', '..x', '..x.p', '..x.r', '.', '.s', '...', 'late'],
    paths: ['rates.csv', 'a/*.parquet', 'in.json'],
  });
});

it('builds a SQL model with `always_run` every time, and spares its children', async () => {
  const project = new Project({
    'models/a.sql': '{{config always_run=true}} select 1 as id',
    'models/b.sql': 'from {{ref "a"}}',
  });
  await project.run();
  expect((await project.run()).named('success')).toEqual(['a']);
});
