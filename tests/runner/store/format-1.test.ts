import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { openProject } from '../../../runner/api/index.ts';
import { listFiles } from '../../../runner/base/files.ts';
import { Project } from '../support/project.ts';

const { entries, seen } = JSON.parse(gunzipSync(readFileSync(new URL('format-1/archive.json.gz', import.meta.url))));

async function unpacked() {
  const project = new Project();
  for (const { path, bytes, link } of entries) {
    mkdirSync(dirname(project.path(path)), { recursive: true });
    if (link) symlinkSync(link, project.path(path));
    else project.write({ [path]: Buffer.from(bytes, 'base64') });
  }
  return { project, taxi: await openProject(project.root) };
}

const computed = ({ results }) => results.filter((result) => result.rows_read !== undefined).map(({ name }) => name);
const stored = (project, table) => listFiles(`${project.warehouse}/${table}`);

describe('a warehouse and a project from the release of format 1', () => {
  it('open whole, history included', async () => {
    const { taxi } = await unpacked();
    expect(await taxi.history('daily')).toEqual(seen.history);
    expect(await taxi.query('from readings order by all')).toEqual(seen.readings);
    expect(await taxi.query('select count(*) as n from daily', { asOf: seen.history[1].timestamp })).toEqual([
      { n: 2 },
    ]);
    expect(await taxi.diff('daily')).toMatchObject({ rows_added: 2, rows_removed: 1 });
    // It was a table first, and its Delta log is still there.
    expect(await taxi.query('from days')).toEqual([{ n: 5 }]);
  });

  it('compute nothing on upgrading but what the release got wrong, and go on from there', async () => {
    const { project, taxi } = await unpacked();
    const files = stored(project, 'silver/daily');
    const first = await project.run();
    expect(computed(first)).toEqual(['halves']);
    expect(first.by.daily).toMatchObject({ status: 'reused', reason: 'column types and statistics recorded' });
    expect([first.by.readings.version, first.by.days.status, stored(project, 'silver/daily')]).toEqual([
      1,
      'reused',
      files,
    ]);
    expect(await project.query('select half from halves order by day')).toEqual([[3], [5], [2]]);
    const mended = readFileSync(
      `${project.warehouse}/_delta/silver/daily/_delta_log/${'2'.padStart(20, '0')}.json`,
      'utf8',
    );
    expect(mended.match(/minValues[^}]*heavy/g)).toHaveLength(3);

    project.edit('models/bronze/readings.sql', ' from', ' /* a note */ from');
    expect((await project.run()).output).toContain('Nothing to do');
    await project.run({ fullRefresh: true });
    expect(await taxi.query('from readings order by all')).toEqual(seen.readings);
    expect((await taxi.history('daily')).slice(-2)).toEqual(seen.history);

    await taxi.restore('daily', { version: 0 });
    await project.run();
    await taxi.vacuum({ keep: '0' });
    expect((await project.run({ verify: true })).named('success')).toHaveLength(4);
  });

  it('take a new file in the very run that upgrades them', async () => {
    const { project, taxi } = await unpacked();
    project.write({ 'data/raw/readings_3.csv': 'day,grams\n2024-01-04,7\n' });
    const { by } = await project.run();
    expect([by.readings.rows_read, by.daily.rows_read]).toEqual([1, 1]);
    await project.run({ fullRefresh: true });
    expect((await taxi.query('from readings order by all')).slice(0, -1)).toEqual(seen.readings);
  });
});
