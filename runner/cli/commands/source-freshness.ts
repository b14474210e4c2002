import type { Command } from 'commander';
import type { FreshnessResult, SelectOptions } from '../../api/index.ts';
import { plural } from '../../base/format.ts';
import { formatAge } from '../../base/time.ts';
import { formatProblem } from '../../report/problems.ts';
import { markOf } from '../../report/result-lines.ts';
import { padded, paint, printable, type Screen, widthOf } from '../../report/style.ts';
import { examples, withSelection } from '../flags.ts';
import { group, handle } from '../handle.ts';

export function sourceFreshness(program: Command): void {
  const command = withSelection(group(program, 'source').command('freshness'))
    .description('check how old each source is')
    .addHelpText('after', examples('taxi source freshness', 'taxi source freshness --select source:shop --json'));
  handle<SelectOptions>(command, async (terminal, flags) => {
    const report = await terminal.project.freshness({ ...flags, ...terminal.call });
    terminal.answer(report, (screen) => formatFreshness(screen, report.results, terminal.root));
    return report.results.some(({ status }) => status === 'error') ? 1 : 0;
  });
}

function formatFreshness(screen: Screen, results: readonly FreshnessResult[], root?: string): string[] {
  const width = results.reduce((widest, { name }) => Math.max(widest, widthOf(name)), 0);
  return results.flatMap((result) => {
    const head = `${markOf(result.status, screen)} ${padded(printable(result.name), width)}`;
    if (result.errors)
      return [head, ...result.errors.flatMap((problem) => formatProblem(screen, 'error', problem, root))];
    if (result.age_seconds === null) return [`${head}  no files`];
    const limits = (['warn_after', 'error_after'] as const).flatMap((key) =>
      result[key] ? [`${key} ${plural(result[key].count, result[key].period)}`] : [],
    );
    return [
      `${head}  ${formatAge(result.age_seconds).padStart(6)} old   ${paint(screen, 'dim', [`newest ${result.max_loaded_at}`, ...limits].join(' · '))}`,
    ];
  });
}
