import { existsSync, readdirSync, utimesSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Failure, Interrupted, openProject, UsageError } from '../../../runner/api/index.ts';
import { Project } from '../support/project.ts';

const FILES = {
  'project.yml': 'name: demo\nvars: {n: 1}\n',
  'models/a.sql': 'select {{var "n"}} as n',
};

it('builds two projects at once with their own vars, and answers each command', async () => {
  const [one, two] = [new Project(FILES), new Project({ ...FILES, 'models/bad.sql': "select error('no') as n" })];
  const vars = { n: 2 };
  const [first, second] = [await openProject(one.root, { vars }), await openProject(two.root)];
  vars.n = 3;
  const types = [];
  const reports = await Promise.all([first.build({ onEvent: ({ type }) => types.push(type) }), second.run()]);
  expect(reports).toMatchObject([{ status: 'success' }, { status: 'error', errors: [{ node: 'model.bad' }] }]);
  expect(types.filter((type) => type !== 'debug').join(' ')).toBe('opened planned started ended finished report');
  expect([await first.query('from a'), await second.query('from a')]).toEqual([[{ n: 2 }], [{ n: 1 }]]);

  await (await openProject(one.root)).run();
  expect(await first.diff('a')).toMatchObject({ sample_added: [{ n: 1 }], sample_removed: [{ n: 2 }] });
  expect(await first.restore('a', { version: 0 })).toMatchObject({ version: 2, rebuilt_because: null });
  const [, middle] = await first.history('a');
  expect(await first.query('from a', { asOf: new Date(middle.timestamp) })).toEqual([{ n: 1 }]);
  expect(await first.vacuum({ keep: '0', dryRun: true })).toMatchObject({ dry_run: true, tables: [{ files: 1 }] });
  expect(await first.compile()).toMatchObject([{ id: 'model.a', sql: 'select 2 as n' }]);
});

it('throws typed errors, and does nothing on options that it cannot follow', async () => {
  const folder = new Project(FILES);
  const project = await openProject(folder.root);
  for (const [call, message] of [
    [() => project.run({ dryrun: true }), 'no option named "dryrun"\nDid you mean "dryRun"?'],
    [() => project.run({ select: 'a' }), `"select" must be a list of texts, not 'a'`],
    [() => project.restore('a', {}), '"version" must be a whole number'],
    [() => openProject(folder.root, { target: 'prod' }), 'no target named "prod"'],
    [() => openProject(folder.root, { vars: { n: [new Date()] } }), 'vars.n[0] is not a value that JSON can hold'],
  ]) {
    await expect(call()).rejects.toMatchObject({ name: 'UsageError', message: expect.stringContaining(message) });
  }
  expect(existsSync(folder.warehouse)).toBe(false);

  await expect(project.query('select nope')).rejects.toBeInstanceOf(Failure);
  await expect(project.compile({ output: folder.path('project.yml') })).rejects.toBeInstanceOf(Failure);
  folder.write({ 'models/b.sql': 'select *\nfrom {{ref "nope"}}' });
  const error = await project.build().catch((caught) => caught);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.problems).toMatchObject([{ place: { file: 'models/b.sql', line: 2 } }]);
});

it('stops one call on its signal or on a throw from its listener, and the next call works', async () => {
  const folder = new Project({
    ...FILES,
    'models/slow.sql': 'select sum(i)::double as n from range(1e15::bigint) t(i)',
  });
  const project = await openProject(folder.root);
  const stop = new AbortController();
  const onEvent = ({ type }) => type === 'started' && setTimeout(() => stop.abort(), 100);
  expect((await project.run({ select: ['slow'], signal: stop.signal, onEvent })).status).toBe('interrupted');
  await expect(project.query('select 1', { signal: stop.signal })).rejects.toBeInstanceOf(Interrupted);

  const mine = new Error('mine');
  const throwing = ({ type }) => {
    if (type === 'started') throw mine;
  };
  await expect(project.run({ select: ['slow'], onEvent: throwing })).rejects.toBe(mine);
  expect((await project.run({ select: ['a'] })).status).toBe('success');
  expect(readdirSync(folder.warehouse).filter((name) => name.startsWith('_lock'))).toEqual([]);
});

it('lets one call write at a time, and takes over a lock that is no longer renewed', async () => {
  const folder = new Project(FILES);
  const project = await openProject(folder.root);
  const both = await Promise.allSettled([project.run(), project.run()]);
  expect(both.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);

  const holder = JSON.stringify({ pid: 1, host: 'elsewhere', command: 'run', since: '2024' });
  folder.write({ 'data/warehouse/_lock/.keep': '', 'data/warehouse/_lock.json': holder });
  await expect(project.run()).rejects.toThrow('is locked by `taxi run` (pid 1 on elsewhere');
  utimesSync(folder.path('data/warehouse/_lock'), 0, 0);
  expect((await project.run()).status).toBe('success');
});

it('never gives some of the rows for all when a query fails late', async () => {
  const project = await openProject(new Project().root);
  const late = "select case when i < 300000 then i else error('too late') end as i from range(400000) t(i);";
  await expect(project.query(late).then((rows) => rows.length)).rejects.toThrow('too late');
  await expect(project.query(`select 1; ${late}`).then((rows) => rows.length)).rejects.toThrow('too late');
});
