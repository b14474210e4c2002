import assert from 'node:assert/strict';
import { mkdirSync, renameSync } from 'node:fs';
import { basename, join } from 'node:path';
import { quoteText } from '../../../runner/base/sql.ts';
import type { Bench, Built } from '../bench.ts';
import { startUp } from '../contenders/bare.ts';
import { forgetVerdicts, resultsOf, type Taxi, taxi, verdictsIn } from '../contenders/taxi.ts';
import { addFiles, generateMonth, rawFolder } from '../data.ts';
import { benchFolder, cloneWarehouse, remove } from '../folders.ts';
import { type Contender, execute, runOnce, type Timing } from '../measure.ts';
import { withDuck } from '../project.ts';
import { asFast, atMost, gigabytes, type Line, memoryAtMost, peakMemory, seconds } from '../table.ts';

export async function longHistory(bench: Bench): Promise<Line[]> {
  const { months, longRepeats } = bench.options;
  const [month, history] = [await bench.oneMonth(), await bench.history()];
  // Setting the history up was a full build, and that is enough for a single run.
  const [long, short] =
    longRepeats === 1
      ? [bench.record(history.ours.name, history.first), ...(await bench.race(month.ours))]
      : await bench.raceTimes(longRepeats, history.ours, month.ours);
  const limited = taxi('taxi within 2 GB', history.raw, { memory_limit: '2GB' });
  const run = await runOnce(history.checked(limited));
  remove(limited.warehouse);
  return [
    atMost(`Full build of ${months} months`, long, short, months + 1),
    peakMemory(long),
    memoryAtMost('The same', long, short, 1.5),
    {
      work: "The same with DuckDB's memory limit at 2 GB, one run",
      ours: `${seconds(run.seconds)}, ${gigabytes(run.bytes)}`,
      against: '',
      result: 'the same gold',
      target: 'finishes',
      met: true,
    },
  ];
}

/** Runs `work` with a month's files added to a history, and then puts the history back as it was for other rows. */
async function withMonth<T>({ ours, raw }: Built, month: object, work: (before: string) => Promise<T>): Promise<T> {
  const files: string[] = Object.values(month);
  const before = join(benchFolder('work'), 'history-before');
  cloneWarehouse(ours.warehouse, before);
  addFiles(raw, files);
  const result = await work(before);
  remove(...files.map((file) => join(raw, basename(file))), ours.warehouse);
  renameSync(before, ours.warehouse);
  return result;
}

/** The run that takes in a month, against a build of one month alone. */
function raceAppend(bench: Bench, history: Built, month: object, alone: Built): Promise<Timing[]> {
  const { ours, raw } = history;
  const tripsIn = (...path: string[]): string => `from read_parquet(${quoteText(join(...path, '*.parquet'))})`;
  const counts = `select (select count(*) ${tripsIn(raw)}) as raw,
    (select raw_trips ${tripsIn(ours.warehouse, 'gold', 'dq_impact')}) as gold`;
  return withMonth(history, month, (before) =>
    bench.race(
      {
        name: `${ours.name} and one more month`,
        command: ours.command,
        prepare: () => cloneWarehouse(before, ours.warehouse),
        check: async () => {
          const [trips] = await withDuck((duck) => duck.rows(counts));
          assert.equal(trips.gold, trips.raw);
        },
      },
      alone.ours,
    ),
  );
}

export async function oneMoreMonth(bench: Bench): Promise<Line[]> {
  const { months, rows } = bench.options;
  const month = await generateMonth(months, rows);
  const [added, alone] = await raceAppend(bench, await bench.history(), month, await bench.oneMonth());
  return [atMost(`One more month on top of ${months}`, added, alone, 1.5), peakMemory(added)];
}

/** The history was tested before the month came. The verdicts must be those of a run that remembers nothing. */
export async function testsAfterOneMoreMonth(bench: Bench): Promise<Line[]> {
  const { months, rows } = bench.options;
  const [month, history] = [await bench.oneMonth(), await bench.history()];
  const { ours } = history;
  const test = (project: Taxi) => project.run('test', '--exclude', 'test_type:unit');
  const verdictsOf = (stdout: string) =>
    resultsOf(stdout)
      .map((each) => `${each.name} ${each.status} ${each.rows}`)
      .toSorted();
  execute(test(ours));
  // Short tables leave none.
  mkdirSync(verdictsIn(ours.warehouse), { recursive: true });
  return withMonth(history, await generateMonth(months, rows), async (before) => {
    execute(ours.command);
    forgetVerdicts(ours);
    const whole = execute(test(ours));
    const [added, alone] = await bench.race(
      {
        name: `taxi test, month ${months + 1}`,
        command: test(ours),
        prepare: () => cloneWarehouse(verdictsIn(before), verdictsIn(ours.warehouse)),
        check: (stdout) => assert.deepEqual(verdictsOf(stdout), verdictsOf(whole.stdout)),
      },
      { name: 'taxi test, one month', command: test(month.ours), prepare: () => forgetVerdicts(month.ours) },
    );
    const once = bench.record('every row, one run', whole);
    return [
      atMost(`Data tests after one more month on ${months}`, added, alone, 1.5),
      asFast('The same', added, once),
      peakMemory(added, once),
    ];
  });
}

function idle({ ours, pipeline }: Built): Contender {
  const check = (stdout: string): void => {
    assert.equal(resultsOf(stdout).filter(({ status }) => status === 'reused').length, pipeline.tables.length);
  };
  return { name: `${ours.name}, nothing to do`, command: ours.command, check };
}

export async function nothingToDo(bench: Bench): Promise<Line[]> {
  const [ours, floor] = await bench.race(idle(await bench.history()), startUp);
  return [atMost(`Nothing to do on ${bench.options.months} months`, ours, floor, 1.5)];
}

/** So few that the days, and not the rows, make the work. */
const SMALL_MONTH_ROWS = 10_000;

export async function manyYears(bench: Bench): Promise<Line[]> {
  const { years } = bench.options;
  const months = years * 12;
  const short = await bench.build('one small month', await rawFolder('one-small-month', 1, SMALL_MONTH_ROWS));
  const long = await bench.build(`${years} years`, await rawFolder('years', months, SMALL_MONTH_ROWS, -months));
  const [idleLong, idleShort] = await bench.race(idle(long), idle(short));
  const [added, alone] = await raceAppend(bench, long, await generateMonth(0, SMALL_MONTH_ROWS), short);
  return [
    atMost(`Nothing to do on ${years} years of small months`, idleLong, idleShort, 2),
    atMost('One more month on top of them', added, alone, 2),
    peakMemory(idleLong, added, long.first),
  ];
}
