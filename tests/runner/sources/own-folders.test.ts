import { rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, it } from 'vitest';
import { tempFolder, writeFiles } from '../support/folders.ts';
import { Project, scoresSource } from '../support/project.ts';

it('reads a source where its loader delivers, and only what fits from that folder down', async () => {
  const drop = tempFolder({
    'in/scores_1.csv': 'id,score\n1,10\n',
    'in/old/scores_0.csv': 'id,score\n9,90\n',
    'notes.txt': 'not data',
  });
  const project = new Project({ 'models/total.sql': 'select sum(score)::integer from {{source "lab" "scores"}}' });
  const declare = (more) => {
    const files = { folder: relative(project.root, drop), match: '*/scores_*.csv', ...more };
    project.write({ 'models/lab.yml': scoresSource({ files }) });
  };
  const total = async () => {
    expect((await project.run()).warnings).toEqual([]);
    return (await project.query('from total'))[0][0];
  };
  declare();
  expect(await total()).toBe(10);
  writeFiles(drop, { 'in/scores_2.csv': 'id,score\n2,5\n' });
  expect(await total()).toBe(15);

  rmSync(join(drop, 'in/scores_1.csv'));
  await expect(project.run()).rejects.toThrow(/gone from .*in\/scores_1\.csv/);
  declare({ if_gone: 'drop' });
  expect(await total()).toBe(5);
  rmSync(join(drop, 'in'), { recursive: true });
  await expect(project.run()).rejects.toThrow(/no files for lab\.scores in \.\.\//);

  declare({ if_gone: 'drop', keep: 'all' });
  expect(await project.problems()).toEqual([expect.stringContaining('"if_gone" has no use')]);
});
