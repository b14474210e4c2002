import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Cache } from '../../../runner/store/cache.ts';
import { LocalStorage } from '../../../runner/store/storage/local.ts';
import { tempFolder } from '../support/folders.ts';
import { Project } from '../support/project.ts';

it('gives back only what was saved, whole, under the same engine', async () => {
  const storage = new LocalStorage(tempFolder());
  const find = async (engine, key = 'a') => (await new Cache(storage, engine).section('words')).get(key);
  const cache = new Cache(storage, 'one');
  (await cache.section('words')).set('a', 'alpha');
  expect(await find('one')).toBeUndefined();
  await cache.save();
  expect([await find('one'), await find('another')]).toEqual(['alpha', undefined]);

  const text = readFileSync(storage.locate('_cache/words.cache'), 'utf8');
  for (const damaged of [text.replace('alpha', 'omega'), text.slice(0, -3), '[["a", 1]]', '']) {
    await storage.write('_cache/words.cache', damaged);
    expect(await find('one')).toBeUndefined();
  }
});

it('keeps no figure or verdict that reads the clock, and tells apart the vars that JSON would not', async () => {
  const unit = (name, more) => ({
    name,
    model: name,
    given: [{ input: "ref('base')", rows: [{ n: 1 }] }],
    expect: { rows: [{ n: 1 }] },
    ...more,
  });
  const project = new Project({
    'project.yml': `name: demo\nreport: { figures: [{ name: now, sql: 'select epoch_us(now()) from {{ref "base"}}' }] }`,
    'models/base.sql': 'select 1 as n, {{literal (var "top" 0)}}::double as top',
    'models/step.sql': 'select n from {{ref "base"}}',
    'models/steady.sql': 'from {{ref "step"}}',
    'models/dated.sql': `from {{ref "step"}} where now() > date '2000-01-01'`,
    'tests/models/units.yml': JSON.stringify({ unit_tests: [unit('steady'), unit('dated')] }),
    'tests/data/some.sql': '{{config severity="warn"}} from {{ref "base"}}',
  });
  const [first, second] = [await project.attempt('build'), await project.attempt('build')];
  expect(second.figures[0].rows).not.toEqual(first.figures[0].rows);
  const tests = second.results.filter(({ layer }) => !layer).map(({ name, status, reason }) => [name, status, reason]);
  expect(tests.sort()).toEqual([
    ['dated', 'pass', undefined],
    ['some', 'warn', 'warned before on the same rows'],
    ['steady', 'pass', 'passed before on the same rows'],
  ]);
  expect(second.by.some.sample).toEqual(first.by.some.sample);

  for (const [top, text] of [
    ['.inf', 'inf'],
    ['-.inf', '-inf'],
    ['.nan', 'nan'],
  ]) {
    await project.run({ vars: `top: ${top}` });
    expect(await project.query('select top::varchar from base')).toEqual([[text]]);
  }
});

it('runs a unit test with infinite and long numbers the same from the cached project', async () => {
  const rows = '[{ x: .inf, id: 12345678901234567890 }]';
  const project = new Project({
    'models/base.sql': 'select 1e0 as x, 1::hugeint as id',
    'models/m.sql': 'select isinf(x) as endless, id % 10 as digit from {{ref "base"}}',
    'tests/models/m.yml': `unit_tests: [{ name: u, model: m, given: [{ input: ref('base'), rows: ${rows} }], expect: { rows: [{ endless: true, digit: 0 }] } }]`,
  });
  await project.run();
  expect((await project.attempt('test')).named('pass')).toEqual(['u']);
});
