import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Project, scoresSource } from '../support/project.ts';

const spread = (order, rows = 300_000) =>
  `select range as id, range * 7919 % ${rows} as score from range(${rows}) ${order}`;
const csvOf = (project, name) => readFileSync(`${project.warehouse}/main/${name}.csv`, 'utf8').split('\n').slice(1, -1);

it.each(['table', 'view'])(
  'gives the children of a %s the order that its SQL asks for, after an edit too',
  async (kind) => {
    const project = new Project({
      'models/ranked.sql': `{{config materialized="${kind}"}} with sorted as (${spread('order by score')}) from sorted`,
      'models/copied.sql': '{{config export="csv"}} select score from {{ref "ranked"}} where score % 100000 = 0',
      'models/picked.sql': `select (from {{ref "ranked"}} select score limit 1) as top, first(score), list(score)[200000],
      (from {{ref "ranked"}} select score qualify row_number() over () = 150000) as middle from {{ref "ranked"}}`,
    });
    await project.run();
    expect([await project.query('from picked'), csvOf(project, 'copied')]).toEqual([
      [[0, 0, 199_999, 149_999]],
      ['0', '100000', '200000'],
    ]);
    project.edit('models/ranked.sql', 'by score', 'by score desc');
    await project.run();
    expect([await project.query('from picked'), csvOf(project, 'copied')]).toEqual([
      [[299_999, 299_999, 100_000, 150_000]],
      ['200000', '100000', '0'],
    ]);
    project.edit('models/ranked.sql', 'score desc', '-score');
    expect((await project.run()).by.copied.rows).toBe(0);
  },
);

it('passes over a change of order until a model depends on it', async () => {
  const project = new Project({ 'seeds/queue.csv': 'who\nann\nbob\n', 'models/waiting.sql': 'from {{ref "queue"}}' });
  await project.run();
  project.write({ 'seeds/queue.csv': 'who\nbob\nann\n' });
  expect((await project.run()).by.queue.reason).toContain('rows came out the same');
  project.write({ 'models/next.sql': `select string_agg(who, ' ') from {{ref "waiting"}}` });
  expect((await project.run()).by.queue.reason).toBe('the order of its rows now counts');
  expect(await project.query('from next')).toEqual([['bob ann']]);
});

it('reads partitions and raw files in one order, whichever run wrote them, and warns where that is not the one asked for', async () => {
  const project = new Project({
    'models/sources.yml': scoresSource(),
    'models/loaded.sql': '{{config materialized="incremental"}} from {{source "lab" "scores"}}',
    'models/listed.sql': 'select list(id) from {{ref "loaded"}}',
    'models/parts.sql':
      '{{config partition_by="score" export="csv"}} select id, score from {{ref "loaded"}} order by score, id desc',
    'data/raw/scores_b.csv': 'id,score\n3,10\n4,9\n',
  });
  await project.run();
  project.write({ 'data/raw/scores_a.csv': 'id,score\n2,9\n1,10\n', 'data/raw/scores_c.csv': 'id,score\n5,9\n' });
  expect((await project.run()).warnings).toEqual([]);
  expect([await project.query('from listed'), csvOf(project, 'parts')]).toEqual([
    [[[2, 1, 3, 4, 5]]],
    ['5,9', '4,9', '2,9', '3,10', '1,10'],
  ]);
  project.edit('models/parts.sql', 'score, id desc', 'id');
  expect((await project.run()).output).toContain('main.parts keeps the order of its rows only within each partition');
});

it('joins a LIMIT or a DISTINCT ON as the rows that it gives', async () => {
  const joined = (rows) => `select count(*) from ${rows} as some_rows join {{ref "kinds"}} using (kind)`;
  const events = (from, to, seen) =>
    `select i as id, 'k' || hash(i, ${seen}) % 5 as kind, ${seen} as seen from range(${from}, ${to}) t(i)`;
  const latest = `select distinct on (id) * from (from {{ref "early"}} union all from {{ref "late"}}) order by id, seen desc`;
  const tries = Array.from({ length: 12 }, (_, i) => [
    `models/try_${i}.sql`,
    `${joined(i % 2 ? '{{ref "latest"}}' : `(${latest})`)} where ${i} >= 0`,
  ]);
  const project = new Project({
    'models/early.sql': events(0, 9000, 1),
    'models/late.sql': events(100, 160, 2),
    'models/kinds.sql': `select 'k' || range as kind from range(3)`,
    'models/latest.sql': `{{config materialized="view"}} ${latest}`,
    'models/lateral.sql': `select id from {{ref "kinds"}} as k, (from {{ref "early"}} as e where e.kind = k.kind order by id limit 2)`,
    ...Object.fromEntries(tries),
  });
  await project.run();
  const kept = `count(*) filter (kind < 'k3')`;
  const [[wanted]] = await project.query(`select ${kept} from latest`);
  expect(await project.query(tries.map((_, i) => `from try_${i}`).join(' union '))).toEqual([[wanted]]);
  const limited = await project.query('select count(*) from (from early limit 1000) join kinds using (kind)');
  expect(limited).toEqual(await project.query(`select ${kept} from early where id < 1000`));
  expect(await project.query('select count(*) from "lateral"')).toEqual([[6]]);
});
