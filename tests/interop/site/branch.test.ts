import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { serve } from '../../runner/docs/support.ts';
import { Project, values } from '../../runner/support/project.ts';
import { eventually, useBrowser, visit } from '../support/browser.ts';

const open = useBrowser();

it("shows a branch's diff as it changes, and a source's files, rows and size", async () => {
  const project = new Project({
    'models/fruit.sql': values('id, name, kg', `1, 'apple', 1.00001e0`, `2, 'pear', 1`, `3, 'plum', 1`),
    'models/raw.sql': 'from {{source "s" "a"}}',
    'models/s.yml': `
models: [{ name: fruit, columns: [{ name: id, data_tests: [unique, not_null] }] }]
sources: [{ name: s, tables: [{ name: a, files: { match: '*.csv' }, columns: [{ name: n, data_type: integer }] }] }]`,
    'data/raw/a.csv': 'n\n1\n2\n',
  });
  await project.run();
  await project.run({ branch: 'try' });
  const page = await open(await serve(project, '--branch', 'try'));
  const shown = () => page.locator('main').textContent();
  await page.getByRole('link', { name: 'Branch try', exact: true }).click();
  await eventually(shown).toContain('Nothing differs from main');

  project.write({
    'models/fruit.sql': values('id, name, kg', `1, 'apple', 1.00002e0`, `2, '<i id=stray>quince', 1`, `4, 'fig', 1`),
  });
  await project.run({ branch: 'try' });
  await eventually(shown).toContain('1 model differs');
  expect(await page.locator('.difference .badge').allTextContents()).toEqual(['1 added', '1 removed', '2 changed']);
  expect(await shown()).toMatch(/namepear<i id=stray>quince.*Added rows.*4fig.*Removed rows.*3plum/);
  expect(await shown()).toContain('idcolumnmainbranch1kg1.000011.00002');

  await visit(page, 'table/source.s.a?tab=files');
  expect(await shown()).toMatch(/Loaded1 file · 2 rows · 6 B.*a\.csv26 Braw/);

  expect((await project.cli(['docs', 'generate', '--branch', 'try', '--no-rows'])).code).toBe(0);
  const written = readFileSync(project.path('data/site/data/branch.json'), 'utf8');
  expect(JSON.parse(written).tables).toMatchObject([{ rows_changed: 2 }]);
  expect(written).not.toMatch(/pear|quince|fig|plum/);
});
