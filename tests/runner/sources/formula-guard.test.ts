import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openProject } from '../../../runner/api/index.ts';
import { taxi } from '../support/cli.ts';
import { Project } from '../support/project.ts';

test('an apostrophe that is put before a value is told of, and can be done without', async () => {
  const project = new Project({
    'models/calls.sql': `{{config materialized="table" export="csv"}} select '+4712' as phone, '-5' as n, '@bo' as who`,
    'models/names.sql': `{{config materialized="table" export="csv"}} select 'O''Neil' as name`,
  });
  const changed = 'has an apostrophe before 2 values';
  expect((await project.run()).warnings).toMatchObject([{ message: expect.stringContaining(`calls.csv ${changed}`) }]);

  const piped = await taxi(['query', '--format', 'csv', 'from calls'], { cwd: project.root });
  expect(piped).toMatchObject({ stdout: "phone,n,who\n'+4712,-5,'@bo\n", stderr: expect.stringContaining(changed) });
  const plain = await taxi(['query', '--format', 'csv', '--no-formula-guard', 'from calls'], { cwd: project.root });
  expect(plain).toMatchObject({ stdout: 'phone,n,who\n+4712,-5,@bo\n', stderr: '' });
  const shown = await taxi(['show', 'calls', '--format', 'csv', '--no-formula-guard'], { cwd: project.root });
  expect(shown.stdout).toBe(plain.stdout);

  const [library, output] = [await openProject(project.root), project.path('out.csv')];
  const write = async (formulaGuard) => {
    const events = [];
    await library.queryToFile('from calls', { output, formulaGuard, onEvent: (event) => events.push(event.type) });
    return [readFileSync(output, 'utf8'), events.includes('warning')];
  };
  expect([await write(), await write(false)]).toEqual([
    [piped.stdout, true],
    [plain.stdout, false],
  ]);
});
