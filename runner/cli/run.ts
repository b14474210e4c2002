import { listSome } from '../base/format.ts';
import { executeRun, type RunOptions } from '../execute/run.ts';
import { openWorkspace } from '../workspace/workspace.ts';
import { Reporter } from '../report/reporter.ts';
import type { RunReport } from '../report/run-report.ts';
import { shortPath } from '../report/summary.ts';
import type { SharedFlags } from './flags.ts';
import { exitCodeOf, INTERRUPTED, type Terminal } from './terminal.ts';

export interface RunFlags extends SharedFlags, Omit<RunOptions, 'command' | 'signal'> {
  readonly watch?: boolean;
}

const EXIT_CODES: Readonly<Record<RunReport['status'], number>> = { success: 0, error: 1, interrupted: INTERRUPTED };

export function run(command: RunOptions['command'], flags: RunFlags, terminal: Terminal): Promise<number> {
  return (flags.watch ? watch : runOnce)(command, flags, terminal);
}

async function runOnce(command: RunOptions['command'], flags: RunFlags, terminal: Terminal): Promise<number> {
  const options = { ...flags, command, signal: terminal.signal };
  const reporter = new Reporter(terminal.screen, terminal.errors, options);
  const stopped = async (error: unknown) => ({
    report: await reporter.finish(undefined, error),
    code: exitCodeOf(error),
  });
  const { report, code } = await terminal
    .withTarget(async (target) => {
      reporter.target = target;
      try {
        const report = await reporter.finish(
          await executeRun(await openWorkspace(target, flags.vars), options, reporter),
        );
        return { report, code: EXIT_CODES[report.status] };
      } catch (error) {
        return stopped(error);
      }
    })
    .catch(stopped);
  terminal.answer(report, () => []);
  return code;
}

async function watch(command: RunOptions['command'], flags: RunFlags, terminal: Terminal): Promise<number> {
  const { watchProject } = await import('../api/watch.ts');
  const { root, target } = await terminal.withTarget(async (opened) => opened);
  await watchProject({
    root,
    raw: target.generate === undefined && !target.raw.includes('://') ? target.raw : undefined,
    signal: terminal.signal,
    run: async (changed) => {
      if (changed.length > 0) terminal.print(['', `Changed: ${listSome(changed.map(shortPath))}`]);
      await runOnce(command, { ...flags, fullRefresh: flags.fullRefresh && changed.length === 0 }, terminal);
      if (!terminal.signal.aborted) terminal.print(['Watching for changes. Ctrl-C stops.']);
    },
    waitingFor: (path) => terminal.note(`Waiting for ${path} to be copied…`),
    failed: (error) => terminal.fail(error),
  });
  return 0;
}
