import { expect, it } from 'vitest';
import { openProject } from '../../../runner/api/index.ts';
import { Project } from '../support/project.ts';

it('finds every error before any work, and builds what they do not touch', async () => {
  const project = new Project({
    'models/base.sql': `select 1 as id, 2.5 as amount, 'é' as name, date '2024-01-01' as day`,
    'models/typos.sql': `with picked as (
        select 'é' as e, 1e0 as f, amuont, day, name,
          b.nmae from {{ref "base"}} as b)
      select sum(amount), date_trunc('month', dya),
        max(day + day)
      from picked
      group by region, 2`,
    'models/below.sql': 'from {{ref "typos"}}',
    'models/promised.sql': 'select id from {{ref "base"}}',
    'models/tested.sql': 'select id from {{ref "base"}}',
    'models/wide.sql': 'select "é" as e from (pivot {{ref "base"}} on name using sum(id))',
    'models/narrow.sql': 'select e from {{ref "wide"}}',
    'models/m.yml': `models:
  - {name: promised, config: {contract: true}, columns: [{name: id, data_type: date}]}
  - {name: tested, columns: [{name: idd, data_tests: [not_null]}]}`,
  });
  const places = (problems) => problems.map(({ place }) => `${place.file.slice(7)}:${place.line}`).sort();
  const expected = ['m.yml:2', 'm.yml:3', 'typos.sql:2', 'typos.sql:3', 'typos.sql:4', 'typos.sql:5', 'typos.sql:7'];
  const library = await openProject(project.root);
  expect(places((await library.compile({ check: true }).catch((error) => error)).problems)).toEqual(expected);
  expect(await library.compile({ check: true, select: ['base'] })).toHaveLength(1);

  const dry = await project.attempt('build', { dryRun: true });
  expect([dry.status, places(dry.errors)]).toEqual(['success', expected]);
  expect(dry.output).toContain('2 would fail');

  const { output, named, by } = await project.attempt('build');
  expect([named('success'), named('skipped')]).toEqual([['base', 'narrow', 'wide'], ['below']]);
  expect([places(by.typos.errors), by.tested.status]).toEqual([expected.slice(2), 'error']);
  expect(output.indexOf('not found')).toBeLessThan(output.indexOf('first build'));
});
