import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { benchFolder } from './folders.ts';

export interface Command {
  readonly argv: readonly string[];
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string>>;
}

export interface Measurement {
  readonly seconds: number;
  /** The peak resident memory of the largest process. */
  readonly bytes: number;
}

/** One side of a comparison. Only its command is timed. */
export interface Contender {
  readonly name: string;
  readonly command: Command;
  prepare?(): void | Promise<void>;
  /** Throws unless the run, which printed `stdout`, did all the work and did it right. */
  check?(stdout: string): void | Promise<void>;
  /** For a program that times its own query. */
  secondsFrom?(stdout: string): number;
}

export interface Timing extends Measurement {
  readonly name: string;
  readonly fastest: number;
  readonly slowest: number;
}

/** No tool reports its use, looks for updates or asks a cloud for credentials. */
const OFFLINE = {
  DO_NOT_TRACK: '1',
  DBT_SEND_ANONYMOUS_USAGE_STATS: 'false',
  DBT_VERSION_CHECK: 'false',
  DBT_DISABLE_VERSION_CHECK: '1',
  SQLMESH__DISABLE_ANONYMIZED_ANALYTICS: 'true',
  SPARK_LOCAL_IP: '127.0.0.1',
  AWS_EC2_METADATA_DISABLED: 'true',
  AWS_ACCESS_KEY_ID: 'unused',
  AWS_SECRET_ACCESS_KEY: 'unused',
  AWS_ENDPOINT_URL: 'http://127.0.0.1:9',
};

export function program(name: string): string {
  return fileURLToPath(new URL(`programs/${name}`, import.meta.url));
}

/** Runs a whole process once, and throws if it fails. */
export function execute({ argv, cwd, env }: Command): Measurement & { stdout: string } {
  const file = join(benchFolder(), 'measurement.json');
  // Python must be free to keep its bytecode, or the peers would compile themselves in every run.
  const { PYTHONDONTWRITEBYTECODE: _, ...inherited } = process.env;
  const { error, status, stdout, stderr } = spawnSync(
    process.env.PYTHON ?? 'python3',
    [program('measure.py'), file, ...argv],
    { cwd, env: { ...inherited, ...OFFLINE, NO_COLOR: '1', ...env }, encoding: 'utf8', maxBuffer: 2 ** 28 },
  );
  if (error) throw new Error(`The benchmark needs Python 3.10 or later, as python3 or in PYTHON: ${error.message}`);
  if (status !== 0) throw new Error(`${argv.join(' ')} failed:\n${stdout.slice(-3000)}\n${stderr.slice(-3000)}`);
  return { ...JSON.parse(readFileSync(file, 'utf8')), stdout };
}

const hasRun = new Set<string>();

/** Prepares, runs and checks a contender. */
export async function runOnce(contender: Contender): Promise<Measurement> {
  await contender.prepare?.();
  const { seconds, bytes, stdout } = execute(contender.command);
  await contender.check?.(stdout);
  hasRun.add(contender.name);
  return { seconds: contender.secondsFrom?.(stdout) ?? seconds, bytes };
}

/**
 * Each contender's median time and highest peak memory. They take turns, so that a slow spell of the machine falls on
 * all of them. A contender's first run ever, which fills the file cache and compiles Python's bytecode, does not count.
 */
export async function race(
  contenders: readonly Contender[],
  repeats: number,
  warmsUp = true,
): Promise<Map<Contender, Timing>> {
  const runs = new Map(contenders.map((contender) => [contender, [] as Measurement[]]));
  for (let round = warmsUp ? 0 : 1; round <= repeats; round++) {
    for (const [contender, counted] of runs) {
      if (round === 0 && hasRun.has(contender.name)) continue;
      const run = await runOnce(contender);
      console.error(`${round === 0 ? 'warm-up' : `run ${round}`}  ${contender.name}  ${run.seconds.toFixed(2)} s`);
      if (round > 0) counted.push(run);
    }
  }
  return new Map([...runs].map(([contender, counted]) => [contender, summarise(contender.name, counted)]));
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

function summarise(name: string, runs: readonly Measurement[]): Timing {
  const times = runs.map((run) => run.seconds);
  return {
    name,
    seconds: median(times),
    fastest: Math.min(...times),
    slowest: Math.max(...times),
    bytes: Math.max(...runs.map((run) => run.bytes)),
  };
}
