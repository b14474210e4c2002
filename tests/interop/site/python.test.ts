import { expect, it } from 'vitest';
import { serve } from '../../runner/docs/support.ts';
import { Project, values } from '../../runner/support/project.ts';
import { eventually, useBrowser, visit } from '../support/browser.ts';
import { readersEnv } from '../support/python.ts';

const open = useBrowser();

it('shows a Python model as Python, with the columns of its table and no lineage that it cannot know', async () => {
  const code = (column) => `def model(dbt, session):\n    return dbt.ref("a").project("n * 2 as ${column}")\n`;
  const project = new Project({
    'profiles.yml': JSON.stringify({ outputs: { local: { python: readersEnv().python } } }),
    'models/a.sql': values('n', 1),
    'models/doubled.py': code('n'),
    'models/below.sql': 'select n from {{ref "doubled"}}',
  });
  const page = await open(`${await serve(project)}#/table/model.doubled`);
  const shown = () => page.locator('main').textContent();
  expect(await shown()).toMatch(/Python table.*not known until it has run/);
  expect(await page.getByRole('alert').count()).toBe(0);
  await project.run();
  await eventually(() => page.locator('td.name').allTextContents()).toEqual(['n']);
  expect((await page.locator('.tabs').textContent()).match(/Python|SQL|Compiled/g)).toEqual(['Python']);
  await visit(page, 'table/model.doubled?tab=sql');
  expect(await page.locator('.hljs-keyword').allTextContents()).toEqual(['def', 'return']);

  await visit(page, 'table/model.below?tab=lineage');
  expect((await page.locator('.node .subtitle').allTextContents()).sort()).toEqual(['below', 'doubled']);
  expect(await shown()).toMatch(/doubled\.n cannot be traced: it is computed in Python.*Comes fromNot known/);
  await visit(page, 'table/model.a?tab=lineage');
  expect(await shown()).toContain('FeedsNone that can be traced');

  // Only a run can tell whether the new column is there, so this is no error.
  project.write({ 'models/doubled.py': code('twice'), 'models/below.sql': 'select twice from {{ref "doubled"}}' });
  await visit(page, 'table/model.doubled');
  await eventually(shown).toContain('out of date');
  await eventually(() => page.locator('td.name').allTextContents()).toEqual(['n']);
  expect((await project.cli(['docs', 'generate'])).code).toBe(0);
});
