import assert from 'node:assert/strict';
import { join } from 'node:path';
import { listFiles } from '../../../runner/base/files.ts';
import type { Bench } from '../bench.ts';
import { type Dbt, dbt2, dbtCore, dbtSettings } from '../contenders/dbt.ts';
import { taxiCommand } from '../contenders/taxi.ts';
import { benchFolder, remove, writeFiles } from '../folders.ts';
import { type Command, type Contender, runOnce } from '../measure.ts';
import { asFast, atMost, type Line } from '../table.ts';
import { HANDLEBARS, JINJA, TAXI_SETTINGS, wideProject } from '../wide-project.ts';

const GROWTH = 4;

/** Starts with no cache, and must leave the SQL of every model in `target/compiled`. */
function compiler(
  tool: string,
  count: number,
  files: Record<string, string>,
  command: (folder: string) => Command,
): Contender {
  const folder = benchFolder('work', 'compile', `${tool}-${count}`.replace(/\W+/g, '-'));
  writeFiles(folder, files);
  return {
    name: `${tool}, ${count} models`,
    command: command(folder),
    prepare: () => remove(join(folder, 'target'), join(folder, 'data')),
    check: () => {
      const compiled = listFiles(join(folder, 'target', 'compiled')).filter((file) => /model_\d+\.sql$/.test(file));
      assert.equal(compiled.length, count);
    },
  };
}

function ours(count: number): Contender {
  const files = { ...TAXI_SETTINGS, ...wideProject(count, HANDLEBARS) };
  return compiler('taxi compile', count, files, (folder) =>
    taxiCommand(folder, 'compile', '--output', 'target/compiled'),
  );
}

function theirs(tool: string, dbt: Dbt, count: number, ...flags: string[]): Contender {
  const files = { ...dbtSettings(), ...wideProject(count, JINJA) };
  return compiler(tool, count, files, (folder) => dbt.command(folder, 'compile', ...flags));
}

export async function compiling(bench: Bench): Promise<Line[]> {
  const { models, peers } = bench.options;
  const work = `Compiling ${models} models, no cache`;
  const targets = new Map<Contender, number | undefined>();
  const notRun: Line[] = [];
  // These models ask nothing of the database, so dbt need not either.
  if (peers.includes('dbt'))
    targets.set(theirs('dbt-core', dbtCore(), models, '--no-populate-cache', '--no-introspect'), 20);
  if (peers.includes('dbt2')) {
    try {
      const contender = theirs('dbt 2', dbt2(), models, '--no-introspect');
      await runOnce(contender);
      targets.set(contender, undefined);
    } catch (error) {
      console.error(`dbt 2 does not run here: ${String(error)}`);
      notRun.push({ work, ours: '', against: 'dbt 2', result: 'did not run here', target: '' });
    }
  }
  const [own, larger, ...others] = await bench.race(ours(models), ours(models * GROWTH), ...targets.keys());
  return [
    ...[...targets.values()].map((factor, i) => asFast(work, own, others[i], factor)),
    ...notRun,
    atMost(`Compiling ${GROWTH} times as many`, larger, own, GROWTH),
  ];
}
