import { UsageError } from '../base/errors.ts';
import { build } from '../execute/build.ts';
import { Interrupted } from '../engine/engine.ts';
import { preview } from '../execute/preview.ts';
import { test } from '../execute/test.ts';
import { verify } from '../execute/verify.ts';
import { warnOfUnknownBranch } from '../read/branches.ts';
import { Reporter } from '../report/reporter.ts';
import type { RunReport } from '../report/run-report.ts';
import { openWorkspace, withWarningsAsErrors } from '../workspace/workspace.ts';
import { type Call, perform } from './call/call.ts';
import type { SelectOptions, Where } from './call/options.ts';
import { FLAG, type Rules, SELECTION, wholeNumber } from './call/rules.ts';

export interface TestOptions extends SelectOptions {
  /** Stops at the first failure. */
  readonly failFast?: boolean;
  /** Makes a failure of each warning, a test's or any other. */
  readonly warnError?: boolean;
  /** How many models or tests run side by side. */
  readonly threads?: number;
}

export interface BuildOptions extends TestOptions {
  /** Rebuilds the selection whether or not it is out of date. */
  readonly fullRefresh?: boolean;
  /** Drops the rows of raw files that are gone. */
  readonly allowRemovals?: boolean;
  /** Publishes nothing if anything fails. */
  readonly atomic?: boolean;
  /** Tells what is out of date and why, and writes nothing. */
  readonly dryRun?: boolean;
}

export interface RunOptions extends BuildOptions {
  /** Compares the tables with a full rebuild, and writes nothing. */
  readonly verify?: boolean;
}

type Command = RunReport['command'];

const TEST: Rules<TestOptions> = { ...SELECTION, failFast: FLAG, warnError: FLAG, threads: wholeNumber(1) };
const BUILD: Rules<BuildOptions> = { ...TEST, fullRefresh: FLAG, allowRemovals: FLAG, atomic: FLAG, dryRun: FLAG };
const RUN: Rules<RunOptions> = { ...BUILD, verify: FLAG };

export const RUN_RULES = { run: RUN, build: BUILD, test: TEST };

export function run(where: Where, command: Command, options: RunOptions = {}): Promise<RunReport> {
  return perform<TestOptions, RunReport>(where, options, RUN_RULES[command], (call) => runOnce(call, command, options));
}

/** A run that cannot start, or that an error ends, still tells and keeps a report before it throws. */
export async function runOnce(call: Call, command: Command, given: RunOptions): Promise<RunReport> {
  if (given.verify && (given.dryRun || given.fullRefresh)) {
    throw new UsageError({ message: '"verify" cannot be used with "dryRun" or "fullRefresh"' });
  }
  const options = { ...given, command, signal: call.signal, hasWarned: (): boolean => reporter.hasWarned() };
  const reporter: Reporter = new Reporter(options, call.emit);
  let reported = false;
  const stopped = async (error: unknown): Promise<RunReport> => {
    if (reported) throw error;
    reported = true;
    const report = await reporter.finish(undefined, error);
    if (error instanceof Interrupted) return report;
    throw error;
  };
  return call
    .withTarget(async (target) => {
      reporter.opened(target);
      try {
        if (command === 'test' || given.verify)
          await warnOfUnknownBranch(target.warehouse, (problem) => reporter.warn(problem));
        const mode = command === 'test' ? test : given.dryRun ? preview : given.verify ? verify : build;
        const workspace = await openWorkspace(target, call.where.vars);
        const outcome = await mode(given.warnError ? withWarningsAsErrors(workspace) : workspace, options, reporter);
        reported = true;
        return await reporter.finish(outcome);
      } catch (error) {
        return stopped(error);
      }
    })
    .catch(stopped);
}
