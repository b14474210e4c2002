import { join, resolve } from 'node:path';
import { findProjectRoot } from '../project/files.ts';
import { openedEvent } from '../report/events.ts';
import { perform } from './call/call.ts';
import type { CallOptions, Where } from './call/options.ts';
import { FLAG, TEXT } from './call/rules.ts';
import { writeSite } from '../site/generate.ts';
import { Site } from '../site/site.ts';

export interface DocsOptions extends CallOptions {
  /** By default the project's `data/site`. */
  readonly output?: string;
  /** False leaves out every value from a table: previews, ranges, failing rows and charts. */
  readonly rows?: boolean;
}

export interface GeneratedDocs {
  readonly folder: string;
  readonly files: number;
}

export function generateDocs(where: Where, options: DocsOptions = {}): Promise<GeneratedDocs> {
  return perform(where, options, { output: TEXT, rows: FLAG }, async (call) => {
    const projectDir = findProjectRoot(where.projectDir);
    const folder = resolve(options.output ?? join(projectDir, 'data', 'site'));
    const site = await Site.open({ ...where, projectDir, live: false, withRows: options.rows ?? true });
    try {
      if (site.opened) call.emit(openedEvent(site.opened));
      await site.checkBranch(call.warn);
      return { folder, files: await call.interrupting(site.opened, () => writeSite(site, folder, call.signal)) };
    } finally {
      await site.close();
    }
  });
}
