// Serves the project in the working folder, opens its first dashboard in Chromium, sets some filters, and prints the times.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from 'playwright-core';

const [filters, ...command] = process.argv.slice(2);

/** In the page: the moment of the first frame after which nothing is loading. */
async function drawn() {
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  for (;;) {
    await frame();
    if (!document.querySelector('.chart') || document.querySelector('[aria-busy]')) continue;
    const at = performance.now();
    await frame();
    if (document.querySelector('[aria-busy]')) continue;
    const text = (selector) => [...document.querySelectorAll(selector)].map((element) => element.textContent);
    const count = (selector) => document.querySelectorAll(selector).length;
    const missing = count('.chart') - count('.drawing');
    return { at, first: text('.stat .value')[0], faults: text('[role=alert]'), missing, shapes: count('.shapes path') };
  }
}

const browser = await chromium.launch({ executablePath: process.env.TAXI_CHROMIUM ?? '/usr/bin/chromium' });
const page = await browser.newPage({ viewport: { width: 1440, height: 1100 } });
// A new Chromium spends a core's second on pages of its own. The server gets no such pause.
await page.waitForTimeout(4000);
const server = spawn(command[0], command.slice(1), { stdio: ['ignore', 'pipe', 'inherit'] });
try {
  let printed = '';
  for await (const chunk of server.stdout.iterator({ destroyOnReturn: false }))
    if ((printed += chunk).includes('}')) break;
  const { url } = JSON.parse(printed);
  await page.addInitScript(`globalThis.drawn = ${drawn}; globalThis.opened = drawn();`);
  await page.goto(`${url}#/dashboard`);
  const views = [await page.evaluate('opened')];
  for (const query of JSON.parse(filters)) {
    views.push(
      await page.evaluate(async (hash) => {
        const start = performance.now();
        await new Promise((resolve) => {
          addEventListener('hashchange', resolve, { once: true });
          location.hash = hash;
        });
        const view = await globalThis.drawn();
        return { ...view, at: view.at - start };
      }, `#/dashboard?${query}`),
    );
  }
  console.log(JSON.stringify(views));
} finally {
  await browser.close();
  if (server.kill()) await once(server, 'exit');
}
