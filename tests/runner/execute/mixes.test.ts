import { readFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { listFiles } from '../../../runner/base/files.ts';
import { Project } from '../support/project.ts';

const VIEW = '{{config materialized="view"}} ';
const SAME = 'from {{ref "a"}} as a, {{ref "b"}} as b where a.n <> b.n';

async function built(files) {
  const project = new Project(files);
  expect((await project.attempt('build')).status).toBe('success');
  return project;
}

describe('a table that comes back', () => {
  const ways = {
    'from being a view': { 'models/a.sql': `${VIEW}select 2 as n` },
    'from another layer': { 'models/gold/a.sql': 'select 2 as n' },
  };

  it.each(Object.keys(ways))('%s is new to readers, though its old rows are still there', async (way) => {
    const project = await built({ 'models/a.sql': 'select 1 as n', 'models/b.sql': 'select 1 as n' });
    project.remove('models/a.sql');
    project.write({ ...ways[way], 'models/b.sql': 'select 2 as n', 'tests/data/same.sql': SAME });
    expect((await project.attempt('build')).status).toBe('success');

    project.remove(Object.keys(ways[way])[0]);
    project.write({ 'models/a.sql': 'select 1 as n' });
    expect((await project.attempt('build')).by.a.errors?.[0].message).toBe('not published: 1 test failed');

    project.write({ 'models/child.sql': 'from {{ref "a"}}' });
    const { by } = await project.run({ select: ['child'] });
    expect(by.a).toMatchObject({ status: 'success', taken_from: 'version 0', version: 1 });
    expect(await project.query('from a, child')).toEqual([[1, 1]]);
    expect((await project.run()).named('success')).toEqual([]);
  });
});

describe('a test of a view that stays as it was published', () => {
  const files = {
    'models/p.sql': 'select 1 as n',
    'models/a.sql': `${VIEW}from {{ref "p"}}`,
    'models/b.sql': 'select 1 as n',
    'tests/data/same.sql': SAME,
  };

  it.each([`${VIEW}select 1 as n`, 'select 1 as n'])('guards what only that SQL reads, beside %s', async (edited) => {
    const project = await built(files);
    project.write({ 'models/p.sql': 'select 2 as n', 'models/a.sql': edited });
    expect((await project.attempt('build', { select: ['p'] })).named('error')).toEqual(['p']);
    expect(await project.query('from a')).toEqual([[1]]);
    expect((await project.attempt('build', { select: ['p'], exclude: ['same'] })).status).toBe('success');
  });

  it('is not taken to pass because it did with the new SQL', async () => {
    const project = await built({ ...files, 'tests/data/small.sql': 'from {{ref "a"}} where n > 1' });
    project.write({ 'models/a.sql': `${VIEW}select 2 as n`, 'models/b.sql': 'select 2 as n' });
    await project.attempt('build', { exclude: ['small'], branch: 'passed' });
    await project.attempt('build');
    expect(await project.query('from a, b')).toEqual([[1, 1]]);
  });

  it('holds it back when it has a value from the environment, which is not stored', async () => {
    onTestFinished(() => vi.unstubAllEnvs());
    vi.stubEnv('PEPPER', "s3cr(et's$&");
    const view = (n) => `${VIEW}select ${n} as n, length({{literal (env_var "PEPPER")}}) as size`;
    const project = await built({ ...files, 'models/a.sql': view(1) });
    project.write({ 'models/a.sql': view(2) });
    expect((await project.attempt('build')).named('error')).toEqual(['a']);
    expect(await project.query('from a')).toEqual([[1, 11]]);
    const holdsIt = (path) => readFileSync(`${project.warehouse}/${path}`, 'utf8').includes('s3cr');
    expect(listFiles(project.warehouse).filter(holdsIt)).toEqual([]);
  });

  it('is still reported as failed with the new SQL', async () => {
    const project = await built(files);
    project.write({ 'models/p.sql': 'select 1 as n, 1 as more', 'models/a.sql': `${VIEW}select 2 as n` });
    const { by } = await project.attempt('build');
    expect([by.a.status, by.same.status, by.p.status]).toEqual(['error', 'fail', 'success']);
  });
});

it("tests a branch's own tables beside main's new ones, whatever is selected", async () => {
  const project = await built({
    'models/a.sql': 'select 1 as n',
    'models/b.sql': 'select 1 as n',
    'models/apart.sql': 'select 1 as n',
    'tests/data/same.sql': SAME,
  });
  const branch = { branch: 'wider' };
  project.write({ 'models/a.sql': 'select 1 as n, 1 as more' });
  expect((await project.attempt('build', branch)).status).toBe('success');
  project.write({ 'models/a.sql': 'select 2 as n', 'models/b.sql': 'select 2 as n' });
  await project.run();
  expect((await project.attempt('build', { ...branch, select: ['apart'] })).named('fail')).toEqual(['same']);
  expect(await project.query('select a.n, b.n from a, b', branch)).toEqual([[1, 1]]);
});
