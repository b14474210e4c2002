// `npm run bench -- --help`. See docs/performance.md.
import { availableParallelism, cpus, platform, totalmem } from 'node:os';
import { Command, InvalidArgumentError, Option } from 'commander';
import { Bench, type Options } from './bench.ts';
import { benchFolder, remove } from './folders.ts';
import { manyCommits } from './rows/commits.ts';
import { compiling } from './rows/compile.ts';
import { csvForms } from './rows/csv.ts';
import { databaseRoundTrip } from './rows/database.ts';
import { editsAndBranches } from './rows/edits.ts';
import { dashboard } from './rows/dashboard.ts';
import { longHistory, manyYears, nothingToDo, oneMoreMonth, testsAfterOneMoreMonth } from './rows/history.ts';
import { againstBareScript, againstPeers, dataTests, fullBuild, zonePruning } from './rows/one-month.ts';
import { coordinatesMonth, forHireMonth } from './rows/record.ts';
import { shopAging, shopChange } from './rows/shop.ts';
import { smallModels } from './rows/small-models.ts';
import { smallMonths } from './rows/small-months.ts';
import { gigabytes, type Line, resultsTable, timingsTable } from './table.ts';
import { DBT, DUCKDB, PYSPARK, SQLMESH, DBT_2 } from './versions.ts';

const ROWS: Record<string, (bench: Bench) => Promise<Line[]>> = {
  build: fullBuild,
  bare: againstBareScript,
  peers: againstPeers,
  small: smallMonths,
  models: smallModels,
  shop: shopChange,
  aging: shopAging,
  database: databaseRoundTrip,
  history: longHistory,
  append: oneMoreMonth,
  idle: nothingToDo,
  dashboard,
  csv: csvForms,
  edits: editsAndBranches,
  years: manyYears,
  commits: manyCommits,
  test: dataTests,
  retest: testsAfterOneMoreMonth,
  compile: compiling,
  pruning: zonePruning,
  forhire: forHireMonth,
  coordinates: coordinatesMonth,
};
const PEERS = ['dbt', 'sqlmesh', 'spark', 'dbt2'];

function count(text: string): number {
  if (/^[1-9][\d_]*$/.test(text)) return Number(text.replaceAll('_', ''));
  throw new InvalidArgumentError('Expected a whole number, 1 or more.');
}

const someOf = (flags: string, description: string, names: string[]): Option =>
  new Option(flags, description).choices(names).default(names, 'all');

const options = new Command('npm run bench --')
  .description('Times taxi beside its peers on generated months, and prints the results as Markdown.')
  .option('--rows <n>', 'yellow trips in a month', count, 3_000_000)
  .option('--for-hire-rows <n>', 'for-hire trips in a month', count, 20_000_000)
  .option('--months <n>', 'months in the long history', count, 10)
  .option('--years <n>', 'years of small months in the row "years"', count, 10)
  .option('--repeats <n>', 'timed runs of each contender, after one to warm up', count, 3)
  .option(
    '--long-repeats <n>',
    'the same for the full builds of the long history, the for-hire month and the shop',
    count,
    3,
  )
  .option('--models <n>', 'models in the project that is compiled', count, 2000)
  .option('--shop-orders <n>', 'orders in the shop', count, 20_000_000)
  .option('--database-rows <n>', 'orders in PostgreSQL', count, 5_000_000)
  .option('--commits <n>', 'runs in the history of the row "commits"', count, 3000)
  .addOption(someOf('--only <row...>', 'the rows of the table to measure', Object.keys(ROWS)))
  .addOption(
    someOf(
      '--peers <peer...>',
      'the peers in the rows "peers", "small", "models", "shop", "edits" and "compile"',
      PEERS,
    ),
  )
  .option('--keep', 'keep the generated projects and their tables in .cache/bench/work')
  .parse()
  .opts<Options & { only: string[]; keep?: boolean }>();

remove(benchFolder('work'));
const bench = new Bench(options);
const lines: Line[] = [];
for (const [name, measure] of Object.entries(ROWS).filter(([each]) => options.only.includes(each))) {
  console.error(`\n${name}`);
  try {
    lines.push(...(await measure(bench)));
  } catch (error) {
    // The other rows may have taken an hour, so they are still printed.
    console.error(error instanceof Error ? error.message : error);
    lines.push({ work: name, ours: '', against: '', result: 'failed; see above', target: '', met: false });
    process.exitCode = 1;
  }
}
if (!options.keep && !process.exitCode) remove(benchFolder('work'));

console.log(`
${resultsTable(lines)}

${timingsTable(bench.timings)}

${options.rows.toLocaleString('en-US')} trips a month; medians of ${options.repeats}, and of ${options.longRepeats} for the long history's build.
${availableParallelism()} cores of ${cpus()[0]?.model}, ${gigabytes(totalmem())}, ${platform()}, Node ${process.version}.
Peers: ${[[...DBT, DUCKDB], DBT_2, SQLMESH, [PYSPARK]].map((packages) => packages.join(' ')).join('; ')}.`);
