import { announce } from '../../report/events.ts';
import { perform } from '../call.ts';
import { executeFetch, type FetchListener, type FetchReport, type FetchRequest } from '../fetch.ts';
import type { CallOptions, Where } from '../options.ts';
import { FLAG, type Rules, SELECTION, TEXT, TEXTS, wholeNumber } from '../rules.ts';

export interface FetchOptions extends FetchRequest, CallOptions {}

const RULES: Rules<FetchOptions> = {
  ...SELECTION,
  from: TEXT,
  to: TEXT,
  via: TEXT,
  columns: TEXTS,
  baseUrl: TEXT,
  refresh: FLAG,
  dryRun: FLAG,
  threads: wholeNumber(1),
};

export function fetch(where: Where, options: FetchOptions = {}): Promise<FetchReport> {
  return perform(where, options, RULES, (call) => {
    const { signal, emit } = call;
    const listener: FetchListener = {
      planned: (downloads) => emit({ type: 'fetching', files: downloads.map(({ file }) => file) }),
      sized: (size) => emit({ type: 'sized', ...size }),
      started: (job) => announce(job, emit),
      retrying: (file, reason, seconds) => emit({ type: 'retrying', file, reason, seconds }),
      finished: (result) => emit({ type: 'fetched', result }),
    };
    return call.withWorkspace((workspace) => executeFetch(workspace, { ...options, signal }, listener), {
      noFallback: true,
    });
  });
}
