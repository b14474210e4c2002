import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FORMAT_1, FORMAT_2, releasedBuild } from '../../.scripts/release.mjs';
import { taxiJson } from '../runner/support/cli.ts';
import { scoresSource } from '../runner/support/project.ts';
import { tempFolder, writeFiles } from '../runner/support/folders.ts';

/** Runs commands that have to succeed in a new folder: with this release, or with that of `commit` if given its `bin`. */
function releases(commit, skip) {
  const bin = releasedBuild(commit);
  if (bin === undefined) skip(`not run: this checkout lacks commit ${commit}`);
  const cwd = join(tempFolder(), 'trips');
  const succeed = async (args, options) => {
    const { code, json, output } = await taxiJson(args, { cwd, ...options });
    expect(code, output).toBe(0);
    return json;
  };
  return { bin, cwd, succeed };
}

test.for([FORMAT_1, FORMAT_2])(
  'the taxi project and its warehouse, as %s wrote them, build and pass with nothing computed',
  async (commit, { skip }) => {
    const { bin, cwd, succeed } = releases(commit, skip);
    await succeed(['init', cwd], { bin, cwd: undefined });
    await succeed(['run'], { bin });
    const query = ['query', 'select (from dq_impact select valid_trips) as valid, * from daily_metrics order by date'];
    const before = await succeed(query, { bin });
    expect(await succeed(query)).toEqual(before);

    const { results } = await succeed(['build']);
    const models = results.filter((result) => result.layer !== undefined);
    expect(models.length).toBeGreaterThan(25);
    expect(models.filter(({ status }) => status !== 'reused')).toEqual([]);
    expect(await succeed(query)).toEqual(before);
  },
);

test('a warehouse of format 2 keeps its branch, snapshot, views, order and quarantine, and computes nothing', async ({
  skip,
}) => {
  const { bin, cwd, succeed } = releases(FORMAT_2, skip);
  const config = { unique_key: 'id', strategy: 'check', check_cols: 'all', hard_deletes: 'invalidate' };
  writeFiles(cwd, {
    'project.yml': 'name: lab\n',
    'models/sources.yml': scoresSource({ on_bad_rows: 'quarantine' }),
    'models/scores.sql': '{{config materialized="incremental"}} from {{source "lab" "scores"}}',
    'models/ranked.sql':
      '{{config export="csv"}} select id, score * {{var "scale" 1}} as score from {{ref "scores"}} order by id',
    'models/best.sql': '{{config materialized="view"}} from {{ref "ranked"}} limit 1',
    'models/named.sql': "select count(*) as n from read_csv('./data/raw/*.csv', all_varchar = true)",
    'snapshots/past.yml': JSON.stringify({ snapshots: [{ name: 'past', relation: "ref('ranked')", config }] }),
  });
  const branch = ['--branch', 'tenfold', '--vars', 'scale: 10'];
  for (const score of [5, 6]) {
    writeFiles(cwd, { 'data/raw/scores_1.csv': `id,score\n1,${score}\n2,high\n` });
    await succeed(['build'], { bin });
  }
  await succeed(['build', ...branch], { bin });
  const read = (options) =>
    Promise.all(
      [[], branch].map((flags) =>
        succeed(['query', 'from past, (select score as best from best) order by all', ...flags], options),
      ),
    );
  const before = await read({ bin });

  for (const flags of [[], branch]) {
    const { results } = await succeed(['build', ...flags]);
    expect(results.filter(({ status }) => status !== 'reused')).toEqual([]);
    expect(results).toHaveLength(5);
  }
  expect(await read()).toEqual(before);
  expect(await succeed(['branch', 'list'])).toMatchObject([{ name: 'tenfold', behind: false }]);
  expect(existsSync(join(cwd, 'data/warehouse/_quarantine/lab.scores/scores_1.csv.rejected.csv'))).toBe(true);
  const { results } = await succeed(['build', '--vars', 'scale: 10']);
  expect(results.find(({ name }) => name === 'ranked').taken_from).toBe('branch tenfold');
});
