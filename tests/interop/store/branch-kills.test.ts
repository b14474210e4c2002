import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { openProject } from '../../../runner/api/index.ts';
import { listFiles } from '../../../runner/base/files.ts';
import { repoRoot } from '../../runner/support/folders.ts';
import { shop, shopTables } from '../../runner/support/shop.ts';

const node = ['--require', join(repoRoot, 'tests/runner/support/fault.cjs')];
const branch = { branch: 'large', vars: 'min_amount: 20' };
const dataFiles = (warehouse) => listFiles(`${warehouse}/_delta`).filter((path) => path.endsWith('.parquet'));

/** Gives the warehouse after the whole command, and copies on which it was killed at two points. */
async function kill(project, from, args) {
  const attempt = async (at) => {
    const warehouse = project.path(`${args[0]} ${at ?? 'whole'}`);
    cpSync(from, warehouse, { recursive: true, verbatimSymlinks: true });
    const env = at ? { FAULT_AT: String(at) } : {};
    const { stderr } = await project.cli([...args, '--warehouse', warehouse], { node, env });
    expect(stderr.includes('changes: ')).toBe(!at);
    return { warehouse, changes: Number(/changes: (\d+)/.exec(stderr)?.[1]) };
  };
  const whole = await attempt();
  const killed = [await attempt(Math.ceil(whole.changes * 0.5)), await attempt(Math.ceil(whole.changes * 0.75))];
  return [whole, ...killed].map(({ warehouse }) => warehouse);
}

it("leaves main alone and a branch whole, when the branch's run or its drop is killed", async () => {
  const project = shop();
  await project.run();
  const [main, files] = [await shopTables(project), dataFiles(project.warehouse)];
  const [whole, ...killed] = await kill(project, project.warehouse, [
    'run',
    '--branch',
    'large',
    '--vars',
    branch.vars,
  ]);
  const changed = await shopTables(project, { ...branch, warehouse: whole });
  expect(changed).not.toEqual(main);
  for (const warehouse of killed) {
    expect(await shopTables(project, { warehouse })).toEqual(main);
    expect([main, changed]).toContainEqual(await shopTables(project, { ...branch, warehouse }));
    await project.run({ ...branch, warehouse });
    expect(await shopTables(project, { ...branch, warehouse })).toEqual(changed);
  }

  for (const warehouse of await kill(project, whole, ['branch', 'drop', 'large'])) {
    expect([main, changed]).toContainEqual(await shopTables(project, { ...branch, warehouse }));
    const library = await openProject(project.root, { warehouse });
    await library.dropBranch('large').catch((error) => expect(error.message).toContain('no branch named'));
    expect([await library.branches(), dataFiles(warehouse)]).toEqual([[], files]);
    expect(await shopTables(project, { warehouse })).toEqual(main);
  }
});
