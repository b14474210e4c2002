import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FORMAT_1, releasedBuild } from '../../.scripts/release.mjs';
import { taxiJson } from '../runner/support/cli.ts';
import { tempFolder } from '../runner/support/folders.ts';

test('the taxi project and its warehouse, as the release of format 1 wrote them, build and pass with nothing computed', async ({
  skip,
}) => {
  const bin = releasedBuild(FORMAT_1);
  if (bin === undefined) skip(`not run: this checkout lacks commit ${FORMAT_1}`);
  const cwd = join(tempFolder(), 'trips');
  const succeed = async (args, options) => {
    const { code, json, output } = await taxiJson(args, { cwd, ...options });
    expect(code, output).toBe(0);
    return json;
  };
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
});
