import { UsageError } from '../base/errors.ts';
import { findProjectRoot } from '../project/files.ts';
import { openedEvent } from '../report/events.ts';
import { perform } from './call/call.ts';
import type { Where } from './call/options.ts';
import { FLAG } from './call/rules.ts';
import { LiveSite } from '../site/live-site.ts';
import { Site } from '../site/site.ts';
import type { DocsOptions } from './docs.ts';

/** Keeps the site's data up to date for as long as `serve` takes. */
export function withLiveSite(
  where: Where,
  options: Omit<DocsOptions, 'output'>,
  serve: (live: LiveSite) => Promise<void>,
): Promise<void> {
  return perform(where, options, { rows: FLAG }, async (call) => {
    const projectDir = findProjectRoot(where.projectDir);
    const siteOptions = { ...where, projectDir, live: true, withRows: options.rows ?? true };
    const live = new LiveSite(await Site.open(siteOptions), siteOptions, call.warn);
    try {
      const { opened, problems } = live.site;
      // The page can show a fault in a file until it is mended, but no edit mends a flag.
      if (!opened && where.target !== undefined) throw new UsageError(problems);
      if (opened) call.emit(openedEvent(opened));
      for (const problem of problems) call.warn(problem);
      await live.site.checkBranch(call.warn);
      await live.watch();
      live.site.warmUp();
      await serve(live);
    } finally {
      await live.close();
    }
  });
}
