import { onTestFinished } from 'vitest';
import { keyOf } from '../../../runner/site/state.ts';
import { Site } from '../../../runner/site/site.ts';
import { startTaxi } from '../support/cli.ts';

/** The site's data for a project as it is now. */
export async function openSite(project, options = {}) {
  const site = await Site.open({ projectDir: project.root, live: false, withRows: true, ...options });
  onTestFinished(() => site.close());
  const index = await site.file('site');
  return {
    site,
    index,
    health: Object.fromEntries(index.tables.map(({ name, health }) => [name, health])),
    file: (kind, id) => site.file(`${kind}/${keyOf(id)}`),
  };
}

/** Starts `taxi docs serve`. The caller stops it. */
export async function startServer(cwd, ...flags) {
  const command = startTaxi(['docs', 'serve', ...flags], { cwd });
  const [url] = /http:\S+/.exec(await command.until(/http:\S+\n/));
  const stop = () => {
    command.child.kill();
    return command.ended;
  };
  return { url, stop };
}

/** Serves a project until the test ends, and gives the address. */
export async function serve(project, ...flags) {
  const server = await startServer(project.root, '--port', '0', ...flags);
  onTestFinished(server.stop);
  return server.url;
}

export const DASHBOARD = `
dashboards:
  - name: sales
    charts:
      - type: line
        title: Revenue
        sql: select day, revenue from {{ref "daily_sales"}} order by day desc
        x: day
        y: { column: revenue, unit: € }
`;
