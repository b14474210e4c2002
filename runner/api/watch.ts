import { namedFiles } from '../workspace/named-files.ts';
import { Call, perform, typed } from './call/call.ts';
import type { Where } from './call/options.ts';
import { CALL, checkArgument, oneOf } from './call/rules.ts';
import { watchProject } from '../project/watch-loop.ts';
import { type BuildOptions, RUN_RULES, runOnce, type RunOptions } from './run.ts';

/** `fullRefresh` holds for the first run alone. */
export interface WatchOptions extends RunOptions {
  readonly signal: AbortSignal;
}

export function watch(where: Where, command: 'run' | 'build', options: WatchOptions): Promise<void> {
  checkArgument('command', command, oneOf(['run', 'build']));
  checkArgument('signal', options?.signal, CALL.signal);
  return perform<BuildOptions, void>(where, options, RUN_RULES[command], async (call) => {
    const { signal, emit } = call;
    if (signal.aborted) return;
    const { root, target } = await call.withTarget(async (opened) => opened);
    const quiet = new Call(where, signal, () => undefined);
    const failed = (error: unknown): void => emit({ type: 'failed', error: typed(error) });
    await watchProject({
      root,
      raw: target.generate === undefined && !target.raw.includes('://') ? target.raw : undefined,
      signal,
      // The run itself tells what is wrong with the project.
      named: () => quiet.withWorkspace(namedFiles).catch(() => []),
      run: async (paths) => {
        if (paths.length > 0) emit({ type: 'changed', paths });
        await runOnce(call, command, { ...options, fullRefresh: options.fullRefresh && paths.length === 0 }).catch(
          failed,
        );
        if (!signal.aborted) emit({ type: 'watching' });
      },
      waitingFor: (path) => emit({ type: 'copying', path }),
      failed,
    });
  });
}
