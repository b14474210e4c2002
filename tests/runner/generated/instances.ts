import { DuckDBInstance } from '@duckdb/node-api';
import { afterAll, beforeAll, vi } from 'vitest';
import { memoized } from '../../../runner/base/promises.ts';

/**
 * Starting DuckDB costs more than a command on a few rows, so commands that ask for the same settings get the same
 * instance. Each session has a catalog of its own, and nothing here is large enough to spill.
 */
export function shareInstances() {
  const create = DuckDBInstance.create.bind(DuckDBInstance);
  const instances = new Map();
  beforeAll(() => {
    vi.spyOn(DuckDBInstance, 'create').mockImplementation(async (path, given) => {
      const settings = Object.fromEntries(Object.entries(given).filter(([name]) => name !== 'temp_directory'));
      const instance = await memoized(instances, JSON.stringify(settings), () => create(path, settings));
      return { connect: () => instance.connect(), closeSync() {} };
    });
  });
  afterAll(async () => {
    vi.mocked(DuckDBInstance.create).mockRestore();
    for (const instance of instances.values()) (await instance).closeSync();
  });
}
