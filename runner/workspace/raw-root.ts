import { join } from 'node:path';
import { generateSample, staleSampleFiles } from './sample.ts';
import type { Workspace } from './workspace.ts';

/** The target's raw folder, generated first if the target says so. Only a writer generates it in place. */
export async function prepareRawRoot(workspace: Workspace): Promise<string> {
  const { target, warehouse } = workspace;
  if (target.generate === undefined) return target.raw;
  if (!warehouse.caches.writable && staleSampleFiles(workspace).length === 0) return target.raw;
  const root = warehouse.caches.writable ? target.raw : join(warehouse.scratch(), 'raw');
  await generateSample(workspace, root);
  return root;
}
