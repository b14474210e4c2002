import { cpSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Project } from '../support/project.ts';

const total = (from) => `select sum(n)::integer as total from ${from}`;

describe('a path in a model', () => {
  test.each([
    ["read_csv('in/*.csv')"],
    ["read_csv(['in/a.csv', 'in/b*.csv', 'in/b0.csv'], filename = true)"],
    ["'in/*.csv'"],
    ['{{ref "through_a_view"}}'],
  ])('%s is read from the project, and again only when its files change', async (from) => {
    const project = new Project({
      'in/a.csv': 'n\n1\n2\n',
      'in/b0.csv': 'n\n0\n',
      'models/gold/through_a_view.sql': `{{config materialized="view"}} from 'in/*.csv'`,
      'models/gold/totals.sql': total(from),
    });
    const after = async (files) => {
      project.write(files);
      return [(await project.run()).by.totals.status, (await project.query('from totals'))[0][0]];
    };
    expect(await after({})).toEqual(['success', 3]);
    expect(await after({ 'in/notes.txt': 'x' })).toEqual(['reused', 3]);
    expect(await after({ 'in/b1.csv': 'n\n4\n' })).toEqual(['success', 7]);
    expect(await after({ 'in/a.csv': 'n\n1\n3\n' })).toEqual(['success', 8]);
    expect(await after({ 'in/a.csv': 'n\n1\n3\n' })).toEqual(['reused', 8]);
    project.remove('in/b1.csv');
    expect(await after({})).toEqual(['success', 4]);
  });

  test('that is computed, or in a test, is read on every run', async () => {
    const project = new Project({
      'in/a.csv': 'n\n1\n',
      'in/most.csv': 'most\n5\n',
      'models/gold/totals.sql': total("read_csv('in/' || 'a.csv')"),
      'tests/small.sql': `from {{ref "totals"}}, 'in/most.csv' where total > most`,
    });
    expect((await project.attempt('build')).by.small.status).toBe('pass');
    project.write({ 'in/most.csv': 'most\n0\n' });
    const { by } = await project.attempt('build');
    expect(by.small.status).toBe('fail');
    project.write({ 'in/a.csv': 'n\n2\n' });
    expect((await project.run()).by.totals.reason).toContain('reads a file outside ref and source');
    expect(await project.query('from totals')).toEqual([[2]]);
  });

  test('gives the same rows wherever the project lies', async () => {
    const project = new Project({
      'in/a.csv': 'n\n1\n',
      'models/gold/named.sql': "from read_csv('in/*.csv', filename = true)",
    });
    await project.run();
    const moved = new Project();
    cpSync(project.root, moved.root, { recursive: true, verbatimSymlinks: true });
    expect((await moved.run()).by.named.status).toBe('reused');
    await moved.run({ fullRefresh: true });
    expect((await moved.query('select filename from named')).flat()).toEqual(['in/a.csv']);
  });
});
