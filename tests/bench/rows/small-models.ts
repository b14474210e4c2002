import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { quoteText } from '../../../runner/base/sql.ts';
import type { Bench } from '../bench.ts';
import { dbtCore, dbtSettings } from '../contenders/dbt.ts';
import { RELEASE, releasedBin, taxiCommand } from '../contenders/taxi.ts';
import { benchFolder, remove, setAside, writeFiles } from '../folders.ts';
import type { Command, Contender } from '../measure.ts';
import { withDuck } from '../project.ts';
import { asFast, atMost, type Line, peakMemory } from '../table.ts';
import { HANDLEBARS, JINJA, ROWS_PER_MODEL, TAXI_SETTINGS, wideProject } from '../wide-project.ts';

const MODELS = 500;

/** `tables` is a glob of the Parquet files that it must leave under `data/`. */
function builder(
  tool: string,
  files: Record<string, string>,
  command: (folder: string) => Command,
  tables: string,
): Contender {
  const folder = benchFolder('work', 'small-models', tool.replace(/\W+/g, '-'));
  writeFiles(folder, files);
  return {
    name: `${tool}, ${MODELS} small models`,
    command: command(folder),
    prepare: () => {
      remove(join(folder, 'bench.duckdb'));
      setAside(join(folder, 'data'));
      mkdirSync(join(folder, 'data'));
    },
    check: async () => {
      const from = `read_parquet(${quoteText(join(folder, 'data', tables))}, filename = true)`;
      const [found] = await withDuck((duck) =>
        duck.rows(`select count(distinct filename) as tables, count(amount) as amounts from ${from}`),
      );
      assert.deepEqual(found, { tables: MODELS, amounts: MODELS * ROWS_PER_MODEL });
    },
  };
}

/** A first build in which all the time goes to what each model costs, whatever its rows. */
export async function smallModels(bench: Bench): Promise<Line[]> {
  const files = { ...TAXI_SETTINGS, ...wideProject(MODELS, HANDLEBARS) };
  const plain = 'warehouse/layer_*/*/*.parquet';
  const contenders = [
    builder('taxi', files, (folder) => taxiCommand(folder, 'run'), plain),
    builder(RELEASE, files, (cwd) => ({ argv: [process.execPath, releasedBin(), 'run'], cwd }), plain),
  ];
  if (bench.options.peers.includes('dbt')) {
    const dbt = dbtCore();
    const settings = dbtSettings({ external_root: 'data' }, { models: { '+materialized': 'external' } });
    const theirs = { ...settings, ...wideProject(MODELS, JINJA) };
    contenders.push(builder(dbt.name, theirs, (folder) => dbt.command(folder, 'run'), '*.parquet'));
  }
  const [own, before, ...others] = await bench.race(...contenders);
  return [
    atMost(`First build of ${MODELS} small models`, own, before, 1),
    ...others.map((other) => asFast('The same build', own, other, 6)),
    peakMemory(own),
  ];
}
