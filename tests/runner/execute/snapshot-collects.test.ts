import { expect, it } from 'vitest';
import { Project, values } from '../support/project.ts';

const snapshots = (configs) => ({
  'snapshots/all.yml': JSON.stringify({
    snapshots: Object.entries(configs).map(([name, config]) => ({ name, relation: "ref('today')", config })),
  }),
});
const today = (...rows) => ({ 'models/today.sql': values('day, shop, sold', ...rows) });

it('collects the rows that its relation forgets', async () => {
  const configs = {
    by_day: { strategy: 'merge', unique_key: 'day' },
    recent: {
      strategy: 'merge',
      unique_key: ['day', 'shop'],
      where: 'day > (select max(day) from history) - {{var "back" 1}}',
    },
    first_sold: { strategy: 'merge', unique_key: 'shop', merge_exclude_columns: ['day'], where: 'day = 3' },
    log: { strategy: 'append' },
  };
  const project = new Project({
    ...snapshots(configs),
    ...today("1, 'a', 10", "2, 'b', 20", "2, 'c', 30", "null, 'd', 1"),
  });
  const tables = async () => {
    const found = {};
    for (const name of Object.keys(configs))
      found[name] = (await project.query(`from ${name} order by all`)).map((row) => row.join('')).join(' ');
    return found;
  };
  await project.run();
  project.write(today("1, 'a', 11", "2, 'b', 21", "3, 'a', 40", "3, 'e', 50", "null, 'd', 1"));
  await project.run();
  const second = {
    by_day: '1a11 2b21 3a40 3e50 d1',
    recent: '1a10 2b21 2c30 3a40 3e50 d1',
    first_sold: '1a40 2b20 2c30 3e50 d1',
    log: '1a10 1a11 2b20 2b21 2c30 3a40 3e50 d1 d1',
  };
  expect(await tables()).toEqual(second);
  project.edit('snapshots/all.yml', '"strategy":"append"', '"strategy":"append","sort_by":["day"]');
  expect((await project.run({ select: ['log'] })).by.log.reason).toContain('0 taken');

  await project.api().erase('recent', { where: 'true' });
  project.write(today("1, 'a', 12"));
  await project.run({ select: ['+recent'] });
  expect((await tables()).recent).toBe('1a12');
});

it('refuses keys that its strategy has no use for, a where that fails, and a history of versions', async () => {
  const project = new Project({
    ...today("1, 'a', 10"),
    ...snapshots({
      a: { strategy: 'append', unique_key: 'day' },
      b: { strategy: 'check', check_cols: 'all', unique_key: 'day', where: 'true' },
      c: { strategy: 'merge', unique_key: 'day', where: 'day in (from {{ref "today"}})' },
    }),
  });
  expect(await project.problems()).toEqual([
    expect.stringContaining('"a" has unique_key, which the append strategy has no use for'),
    expect.stringContaining('"b" has where, which the check strategy'),
    expect.stringContaining('"c" reads a table in its where'),
  ]);

  project.write(snapshots({ b: { strategy: 'check', check_cols: 'all', unique_key: 'day' } }));
  await project.run();
  project.write(
    snapshots({ a: { strategy: 'append', where: 'dya > 1' }, b: { strategy: 'merge', unique_key: 'day' } }),
  );
  const { errors } = await project.attempt('run');
  expect(errors.map(({ message }) => message).sort()).toEqual([
    expect.stringContaining('"b" holds the versions of its rows'),
    expect.stringMatching(/the where of "a" fails: .*dya/),
  ]);
});
