import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { withClaim } from '../../../runner/store/publish/claims.ts';
import { taxiBin } from '../../runner/support/cli.ts';
import { Project, scoresSource } from '../../runner/support/project.ts';
import { useS3 } from '../support/s3.ts';

const s3 = await useS3();

async function inBucket(files) {
  const warehouse = `${await s3.bucket()}/lake`;
  const project = new Project({
    'profiles.yml': JSON.stringify({ outputs: { local: { warehouse } } }),
    'models/m.sql': 'select 1 as n',
    ...files,
  });
  await project.run();
  project.write({ 'models/m.sql': 'select 2 as n' });
  return Object.assign(project, { address: warehouse });
}

/** A run that stands still, with its table built and not yet published, while another command is at work. */
function runBeside(project, args, options) {
  let other;
  const onEvent = ({ type }) =>
    type === 'finished' && (other ??= spawnSync(process.execPath, [taxiBin, ...args], { cwd: project.root }));
  return project.attempt('run', { ...options, onEvent }).then((report) => [other.status, report.errors[0]?.message]);
}

test.each([[undefined], ['b']])(
  'a vacuum that takes the draft of a run on branch %s stops its publication',
  async (branch) => {
    const project = await inBucket();
    expect(await runBeside(project, ['vacuum', '--keep', '0'], { branch })).toEqual([
      0,
      expect.stringContaining('has deleted files of main.m'),
    ]);
    expect(await project.query('from m', { branch })).toEqual([[1]]);
    await project.run({ branch });
    expect(await project.query('from m', { branch })).toEqual([[2]]);
  },
);

test('a vacuum that takes nothing of a run leaves it alone', async () => {
  expect(await runBeside(await inBucket(), ['vacuum'])).toEqual([0, undefined]);
});

test('a branch that is dropped is neither taken over nor published on', async () => {
  const project = await inBucket();
  for (const branch of [undefined, 'b']) {
    await project.run({ branch: 'b' });
    if (branch) project.write({ 'models/m.sql': 'select 3 as n' });
    expect(await runBeside(project, ['branch', 'drop', 'b'], { branch })).toEqual([
      0,
      expect.stringContaining('nothing was published'),
    ]);
    expect([await project.query('from m'), await project.api().branches()]).toEqual([[[1]], []]);
  }
  // The run that lost has left its report.
  await project.api().dropBranch('b');
  await expect(project.api().dropBranch('b')).rejects.toThrow('no branch named');
});

test('files that are claimed are not deleted, and are not taken over', async () => {
  const project = await inBucket();
  await project.run({ branch: 'b' });
  await project.withTarget(async ({ warehouse }) => {
    const [draft] = await warehouse.drafts.readAll({ layer: 'main', name: 'm' });
    const paths = draft.files.map(({ path }) => `_delta/main/m/${path}`);
    await withClaim(warehouse, 'publish', paths, () =>
      expect(project.api().dropBranch('b')).rejects.toThrow('is about to publish'),
    );
    expect((await withClaim(warehouse, 'delete', paths, () => project.run())).by.m).toMatchObject({
      rows: 1,
      rows_read: 0,
    });
  });
  expect(await project.api().dropBranch('b')).toMatchObject({ files: 1 });
  expect(await project.query('from m')).toEqual([[2]]);
});

test('the quarantine in a bucket follows the published version', async () => {
  const project = await inBucket({
    'models/sources.yml': scoresSource({ on_bad_rows: 'quarantine' }),
    'models/scores.sql': 'from {{source "lab" "scores"}}',
    'data/raw/scores_1.csv': 'id,score\n1,high\n',
  });
  const shown = () => s3.read(`${project.address}/_quarantine/lab.scores/scores_1.csv.rejected.csv`);
  for (const [score, wanted] of [
    ['5', undefined],
    ['high', expect.stringContaining('high')],
  ]) {
    project.write({ 'data/raw/scores_1.csv': `id,score\n1,${score}\n` });
    await project.run();
    expect(await shown()).toEqual(wanted);
  }
});
