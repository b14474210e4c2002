import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Bench } from '../bench.ts';
import { taxi } from '../contenders/taxi.ts';
import { addFiles } from '../data.ts';
import { benchFolder, cloneWarehouse, writeFiles } from '../folders.ts';
import { execute, median, program } from '../measure.ts';
import { type Line, seconds } from '../table.ts';

/** Each filter as the address has it, and as SQL. */
const FILTERS = {
  'borough=Queens': "pu_borough = 'Queens'",
  'dates=2024-01-10..2024-06-20': "pickup_date between '2024-01-10' and '2024-06-20'",
  'service=yellow': "taxi_type = 'yellow'",
  'zone=132&zone=161': 'pu_location_id in (132, 161)',
  'dates=2024-01-02..&service=yellow&borough=Bronx&borough=Manhattan':
    "pickup_date >= '2024-01-02' and taxi_type = 'yellow' and pu_borough in ('Bronx', 'Manhattan')",
};

const ZONES = 263;
const MAPS = 2;

interface View {
  /** Milliseconds until every chart was drawn. */
  readonly at: number;
  readonly first: string;
  readonly faults: readonly string[];
  readonly missing: number;
  readonly shapes: number;
}

/** As many zones and points as TLC's shapes have, with rough edges that do not simplify to nothing. */
function shapes(): string {
  const features = Array.from({ length: ZONES }, (_, zone) => {
    const ring = Array.from({ length: 373 }, (_, i) => {
      const angle = ((i % 372) / 372) * 2 * Math.PI;
      const radius = 0.012 + 0.002 * Math.sin(angle * 9 + zone) + 0.0003 * Math.sin(angle * 31);
      return [
        -74.25 + (zone % 17) * 0.03 + radius * Math.cos(angle),
        40.5 + Math.floor(zone / 17) * 0.03 + radius * Math.sin(angle),
      ];
    });
    return {
      type: 'Feature',
      properties: { LocationID: zone + 1 },
      geometry: { type: 'Polygon', coordinates: [ring] },
    };
  });
  return JSON.stringify({ type: 'FeatureCollection', features });
}

/** From asking a server that has just started for the page, and from a change of filter, until every chart is drawn. */
export async function dashboard(bench: Bench): Promise<Line[]> {
  const { months, repeats } = bench.options;
  const history = await bench.history();
  const raw = benchFolder('work', 'raw', 'dashboard');
  addFiles(
    raw,
    readdirSync(history.raw).map((name) => join(history.raw, name)),
  );
  writeFiles(raw, { 'taxi_zones.geojson': shapes() });
  const ours = taxi('taxi, dashboard', raw);
  cloneWarehouse(history.ours.warehouse, ours.warehouse);
  execute(ours.run('run', '--select', '+zone_shapes'));

  const counts = ['true', ...Object.values(FILTERS)].map((condition, i) => `count(*) filter (${condition}) as n${i}`);
  const [expected] = JSON.parse(execute(ours.run('query', `select ${counts.join()} from trips_enriched`)).stdout);
  const { argv, cwd } = ours.run('docs', 'serve', '--port', '0');
  const command = {
    argv: [process.execPath, program('dashboard.mjs'), JSON.stringify(Object.keys(FILTERS)), ...argv],
    cwd,
  };
  // The first round fills the file cache, and does not count.
  const [, ...rounds] = Array.from({ length: repeats + 1 }, () => {
    const views: View[] = JSON.parse(execute(command).stdout);
    for (const [i, { at: _, ...view }] of views.entries())
      assert.deepEqual(view, {
        first: expected[`n${i}`].toLocaleString('en-US'),
        faults: [],
        missing: 0,
        shapes: MAPS * ZONES,
      });
    console.error(`dashboard  ${views.map(({ at }) => seconds(at / 1000)).join('  ')}`);
    return views.map(({ at }) => at / 1000);
  });
  const [opened, ...filtered] = rounds[0].map((_, i) => median(rounds.map((times) => times[i])));
  const line = (work: string, time: number, limit: number): Line => {
    const result = 'the counts of plain SQL';
    return { work, ours: seconds(time), against: '', result, target: `at most ${limit} s`, met: time <= limit };
  };
  return [
    line(`The dashboard of ${months} months, drawn on a new server`, opened, 1),
    line(`The slowest of ${filtered.length} filters, drawn`, Math.max(...filtered), 0.3),
  ];
}
