import type { Bench } from '../bench.ts';
import { dbtDuckdb } from '../contenders/dbt.ts';
import { released } from '../contenders/taxi.ts';
import { diskUse } from '../folders.ts';
import { asFast, atMost, type Line, peakMemory } from '../table.ts';

const DISK_SHARE = 1;

const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(0)} MB`;

/** Half a million trips on nearly 300 days, where the work for each file outweighs that for its rows. */
export async function smallMonths(bench: Bench): Promise<Line[]> {
  const { ours, raw, pipeline, checked } = await bench.smallMonths();
  const earlier = checked(released('the small months', raw));
  const peers = bench.options.peers.includes('dbt') ? [checked(dbtDuckdb(pipeline, 'the small months'))] : [];
  const [own, before, ...others] = await bench.race(ours, earlier, ...peers);
  const [room, roomBefore] = [ours, earlier].map(({ warehouse }) => diskUse(warehouse));
  return [
    atMost(`Full build of the small months (${process.env.TAXI_REAL_DATA ? 'real' : 'generated'})`, own, before, 1),
    ...others.map((other) => asFast('The same build', own, other, 3)),
    peakMemory(own),
    {
      work: 'Its warehouse on disk',
      ours: megabytes(room),
      against: `${earlier.name}: ${megabytes(roomBefore)}`,
      result: `${(room / roomBefore).toFixed(2)}× the room`,
      target: `at most ${DISK_SHARE}×`,
      met: room / roomBefore <= DISK_SHARE,
    },
  ];
}
