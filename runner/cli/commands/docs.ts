import { once } from 'node:events';
import type { Command } from 'commander';
import type { DocsOptions } from '../../api/index.ts';
import { plural } from '../../base/format.ts';
import type { Address } from '../../docs/server.ts';
import { shortPath } from '../../report/summary.ts';
import { examples, wholeNumber } from '../flags.ts';
import { group, handle } from '../handle.ts';

export function docsServe(program: Command): void {
  const command = declare(program, 'serve', 'serve the site, and refresh it as things change')
    .option('--port <n>', 'the port (default: 8080, or else any free one)', wholeNumber(0))
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .addHelpText('after', examples('taxi docs serve', 'taxi docs serve --port 9000'));
  handle<Address & DocsOptions>(command, async (terminal, { host, port, rows }) => {
    const { withLiveSite } = await import('../../api/live-docs.ts');
    const { serveSite } = await import('../../docs/server.ts');
    await withLiveSite(terminal.where, { rows, ...terminal.call }, async (live) => {
      const { url, isPublic, close } = await serveSite(live, { host, port });
      if (isPublic) terminal.warn({ message: `anyone who can reach ${host} can read this site; it has no login` });
      terminal.answer({ url }, () => [`Serving the docs at ${url}`, 'Ctrl-C stops.']);
      if (!terminal.signal.aborted) await once(terminal.signal, 'abort');
      await close();
    });
  });
}

export function docsGenerate(program: Command): void {
  const command = declare(program, 'generate', 'write the site as static files')
    .option('-o, --output <dir>', "where to write it (default: the project's data/site)")
    .addHelpText('after', examples('taxi docs generate --output public --no-rows'));
  handle<DocsOptions>(command, async (terminal, flags) => {
    const site = await terminal.project.generateDocs({ ...flags, ...terminal.call });
    terminal.answer(site, () => [`Wrote ${plural(site.files, 'file')} to ${shortPath(site.folder)}`]);
  });
}

function declare(program: Command, name: string, description: string): Command {
  return group(program, 'docs')
    .command(name)
    .description(description)
    .option('--no-rows', 'leave out every value from a table: previews, ranges, failing rows and charts');
}
