import { Failure, type Problem, problemsOf, UsageError } from '../base/errors.ts';
import { quoteRelation, quoteText } from '../base/sql.ts';
import { formatMoment } from '../base/time.ts';
import { type SourceNode, sourcesAmong } from '../compile/manifest.ts';
import { Interrupted, SqlError, withSession } from '../engine/engine.ts';
import type { Selection } from '../graph/select.ts';
import { deliveriesOf } from '../store/versions/deliveries.ts';
import { Inputs } from '../workspace/inputs.ts';
import { findRawFiles, type RawFiles } from '../workspace/raw-files.ts';
import { select } from '../workspace/selection.ts';
import { State } from '../workspace/state.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { perform } from './call/call.ts';
import type { SelectOptions, Where } from './call/options.ts';
import { SELECTION } from './call/rules.ts';

export interface AgeLimit {
  readonly count: number;
  readonly period: 'minute' | 'hour' | 'day';
}

export interface FreshnessResult {
  readonly name: string;
  readonly status: 'pass' | 'warn' | 'error' | 'skipped';
  readonly max_loaded_at: string | null;
  readonly age_seconds: number | null;
  readonly warn_after: AgeLimit | null;
  readonly error_after: AgeLimit | null;
  readonly errors?: readonly Problem[];
}

const PERIOD_SECONDS = { minute: 60, hour: 3600, day: 86_400 } as const;

export function freshness(where: Where, options: SelectOptions = {}): Promise<{ results: FreshnessResult[] }> {
  return perform(where, options, SELECTION, (call) =>
    call.withWorkspace(async (workspace) => {
      if (workspace.target.generate !== undefined) call.emit({ type: 'synthetic' });
      return { results: await checkFreshness(workspace, options, call.warn) };
    }),
  );
}

/** How old the newest row of each source is, or without `loaded_at_field` its newest file. */
async function checkFreshness(
  workspace: Workspace,
  selection: Selection,
  warn: (problem: Problem) => void,
): Promise<FreshnessResult[]> {
  const sources = sourcesAmong(await select(workspace, selection)).filter(
    ({ freshness }) => freshness?.warn_after ?? freshness?.error_after,
  );
  if (sources.length === 0) {
    const hint = 'Give a source `freshness: {warn_after: {count: 1, period: day}}`, and select it with source:<name>.';
    throw new UsageError({ message: 'no selected source has a freshness limit', hint });
  }
  const raw = await findRawFiles(workspace);
  const state = await new State(workspace, raw).load(sources.map(({ id }) => workspace.graph.get(id)));
  const inputs = new Inputs(state, warn);
  const results: FreshnessResult[] = [];
  for (const source of sources) {
    const { warn_after: warnAfter = null, error_after: errorAfter = null } = source.freshness ?? {};
    const common = {
      name: source.name,
      max_loaded_at: null,
      age_seconds: null,
      warn_after: warnAfter,
      error_after: errorAfter,
    };
    try {
      const kept = state.current(source);
      const missing = kept ? undefined : raw.missing(source);
      if (missing) throw new Failure(missing);
      // A source that may be absent has no age when it is.
      if (raw.of(source).length === 0 && !kept) {
        results.push({ ...common, status: 'skipped' });
        continue;
      }
      const latest =
        source.loadedAtField === undefined
          ? newestFile(source, raw) || Date.parse(`${deliveriesOf(kept).at(-1)?.time ?? '1970-01-01 00:00'}Z`)
          : await newestRow(source, raw.of(source).length > 0, inputs, workspace);
      const age = Math.round((Date.now() - latest) / 1000);
      const past = (limit: AgeLimit | null): boolean => !!limit && age > limit.count * PERIOD_SECONDS[limit.period];
      const status = past(errorAfter) ? 'error' : past(warnAfter) ? 'warn' : 'pass';
      results.push({ ...common, status, max_loaded_at: formatMoment(latest), age_seconds: age });
    } catch (error) {
      if (error instanceof Interrupted) throw error;
      results.push({
        ...common,
        status: 'error',
        errors: problemsOf(error).map((problem) => ({ place: source.place, ...problem })),
      });
    }
  }
  return results;
}

function newestFile(source: SourceNode, raw: RawFiles): number {
  return raw
    .of(source)
    .flatMap((file) => [file, ...(file.logs ?? [])])
    .reduce((latest, file) => Math.max(latest, raw.folder.modified(file)), 0);
}

/** A kept source's newest rows are in its files, while it has any. */
async function newestRow(source: SourceNode, hasFiles: boolean, inputs: Inputs, { duck }: Workspace): Promise<number> {
  const bound = await inputs.bind({ dependsOn: [source.id], raw: hasFiles ? source : undefined }, 'duckdb');
  const query = `select epoch_ms(cast(max(${source.loadedAtField}\n) as timestamptz)) as latest
    from ${quoteRelation(source.relation)} where (${source.freshness?.filter ?? 'true'}\n)`;
  const [row] = await withSession(duck, bound.bindings, async (session) => {
    // Times with no zone are wall-clock times in the source's.
    await session.run(`set session TimeZone = ${quoteText(source.table.options.read.timezone ?? 'UTC')}`);
    return session.rows(query);
  }).catch(async (error: unknown) => {
    const cause = await bound.explain(error);
    throw cause instanceof SqlError ? new Failure({ message: cause.message, hint: cause.hint }) : cause;
  });
  if (typeof row?.latest === 'number') return row.latest;
  throw new Failure({ message: `no row of ${source.name} has a ${source.loadedAtField}` });
}
