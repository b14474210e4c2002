import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { FORMAT_2, releasedBuild } from '../../../.scripts/release.mjs';
import type { BuiltNode } from '../../../runner/compile/manifest.ts';
import type { Result } from '../../../runner/execute/results.ts';
import { copyTaxiProject } from '../../runner/support/taxi-project.ts';
import { benchFolder, remove, repoRoot, writeFiles } from '../folders.ts';
import { parquetTables } from '../gold.ts';
import { type Command, execute } from '../measure.ts';
import type { Builder } from './builder.ts';

export interface Taxi extends Builder {
  readonly warehouse: string;
  /** Another command on the same project and warehouse. */
  run(...args: string[]): Command;
}

export function taxiCommand(cwd: string, ...args: string[]): Command {
  return { argv: [process.execPath, join(repoRoot, 'runner/dist/taxi.js'), ...args], cwd };
}

/** The `taxi.js` of the last release. */
export function releasedBin(): string {
  const bin = releasedBuild(FORMAT_2);
  if (bin === undefined) throw new Error(`This row needs commit ${FORMAT_2} in the checkout.`);
  return bin;
}

export const RELEASE = `commit ${FORMAT_2}`;

/** That release with the taxi project as it then was. */
export function released(name: string, raw: string): Taxi {
  const folder = benchFolder('work', `released-${name}`.replace(/\W+/g, '-'));
  execute({ argv: [process.execPath, releasedBin(), 'init', folder] });
  const built = inFolder(`${RELEASE}, ${name}`, folder, raw, {}, releasedBin());
  const has = (table: BuiltNode): boolean => existsSync(join(folder, table.place.file));
  return { ...built, tables: { ...built.tables, has } };
}

/** A copy of the taxi project whose one target reads `raw`. `settings` are DuckDB's. */
export function taxi(name: string, raw: string, settings: Record<string, string> = {}): Taxi {
  const folder = copyTaxiProject(benchFolder('work', name.replace(/\W+/g, '-')));
  return inFolder(name, folder, raw, settings, join(repoRoot, 'runner/dist/taxi.js'));
}

function inFolder(name: string, folder: string, raw: string, settings: Record<string, string>, bin: string): Taxi {
  const warehouse = join(folder, 'warehouse');
  writeFiles(folder, { 'profiles.yml': stringify({ outputs: { local: { raw, warehouse, settings } } }) });
  const run = (...args: string[]): Command => ({
    argv: [process.execPath, bin, ...args, '--target', 'local', '--json'],
    cwd: folder,
  });
  return {
    name,
    warehouse,
    run,
    command: run('run'),
    prepare: () => remove(warehouse),
    tables: parquetTables(warehouse),
  };
}

/** What the tests found in each file is among what is cached of its table. */
export const verdictsIn = (warehouse: string): string => join(warehouse, '_cache', 'tables');

/** So that the next `taxi test` reads every row. */
export function forgetVerdicts({ warehouse }: Taxi): void {
  remove(verdictsIn(warehouse), join(warehouse, '_cache', 'verdicts.cache'));
}

export function resultsOf(stdout: string): Result[] {
  return JSON.parse(stdout).results;
}
