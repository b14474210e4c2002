import assert from 'node:assert/strict';
import { join } from 'node:path';
import { quoteText } from '../../../runner/base/sql.ts';
import type { Bench } from '../bench.ts';
import { bareScript, rewrite } from '../contenders/bare.ts';
import { dbtResults } from '../contenders/dbt.ts';
import { pyspark } from '../contenders/spark.ts';
import { sqlmesh } from '../contenders/sqlmesh.ts';
import { forgetVerdicts, released, resultsOf } from '../contenders/taxi.ts';
import { generateMonth } from '../data.ts';
import { type Contender, runOnce } from '../measure.ts';
import { withDuck } from '../project.ts';
import { asFast, atMost, type Line, peakMemory } from '../table.ts';

export async function fullBuild(bench: Bench): Promise<Line[]> {
  const { trips } = await generateMonth(0, bench.options.rows);
  const month = await bench.oneMonth();
  const [ours, floor, before] = await bench.race(
    month.ours,
    rewrite(trips),
    month.checked(released('one month', month.raw)),
  );
  return [
    atMost('Full build of one month', ours, floor, 12),
    atMost('The same build', ours, before, 1),
    peakMemory(ours),
  ];
}

export async function againstBareScript(bench: Bench): Promise<Line[]> {
  const month = await bench.oneMonth();
  const [ours, bare] = await bench.race(month.ours, month.checked(bareScript(month.pipeline)));
  return [atMost('One month, against its own SQL', ours, bare, 1.1)];
}

export async function againstPeers(bench: Bench): Promise<Line[]> {
  const { ours, checked, pipeline, raw } = await bench.oneMonth();
  const { peers } = bench.options;
  const targets = new Map<Contender, number>();
  if (peers.includes('dbt')) targets.set(await bench.dbt(), 2.5);
  if (peers.includes('sqlmesh')) targets.set(checked(sqlmesh(pipeline)), 1.7);
  if (peers.includes('spark')) targets.set(checked(pyspark(raw)), 4);
  const [own, ...others] = await bench.race(ours, ...targets.keys());
  return [...targets.values()].map((factor, i) => asFast('One month, against a peer', own, others[i], factor));
}

export async function dataTests(bench: Bench): Promise<Line[]> {
  const { ours, pipeline } = await bench.oneMonth();
  const dbt = await bench.dbt();
  await runOnce(dbt);
  const count = pipeline.manifest.nodes.filter((node) => node.type === 'test').length;
  let verdicts: string[] = [];
  const [own, other] = await bench.race(
    {
      name: 'taxi test',
      prepare: () => forgetVerdicts(ours),
      command: ours.run('test', '--exclude', 'test_type:unit'),
      check: (stdout) => {
        verdicts = resultsOf(stdout).map(({ name, status }) => `${name} ${status}`);
        assert.equal(verdicts.filter((verdict) => / (pass|warn)$/.test(verdict)).length, count);
      },
    },
    {
      name: 'dbt test',
      command: dbt.test,
      check: () => {
        const theirs = dbtResults(dbt.folder).map(({ unique_id: id, status }) => `${id.split('.')[2]} ${status}`);
        assert.deepEqual(theirs.toSorted(), verdicts.toSorted());
      },
    },
  );
  return [asFast(`${count} data tests on one month`, own, other, 3), peakMemory(own)];
}

/** Judged by the zone that fares worst, which is the busiest. */
export async function zonePruning(bench: Bench): Promise<Line[]> {
  const files = quoteText(join((await bench.oneMonth()).ours.warehouse, 'silver', 'trips', '**', '*.parquet'));
  const [{ worst, median }] = await withDuck((duck) =>
    duck.rows(`
      with row_groups as (
        select stats_min_value::int as low, stats_max_value::int as high
        from parquet_metadata(${files}) where path_in_schema = 'pu_location_id'
      ),
      zones as (
        select avg(case when zone not between low and high then 100 else 0 end) as skipped
        from (select distinct pu_location_id as zone from read_parquet(${files}) where zone is not null), row_groups
        group by zone
      )
      select min(skipped) as worst, median(skipped) as median from zones`),
  );
  const result = `${Number(worst).toFixed(0)}% for the worst zone, ${Number(median).toFixed(0)}% for the median`;
  const work = 'Row groups of silver.trips ruled out for one pickup zone';
  return [{ work, ours: '', against: '', result, target: 'at least 60%', met: Number(worst) >= 60 }];
}
