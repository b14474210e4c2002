import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { repoRoot } from '../../runner/support/folders.ts';

/** `expect.poll` with patience for a busy machine. */
export const eventually = (read) => expect.poll(read, { timeout: 60_000 });

/** One Chromium for a suite. Gives the function that opens a page; any error on it, or request elsewhere, fails the test. */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    const executablePath = process.env.TAXI_CHROMIUM ?? '/usr/bin/chromium';
    if (!existsSync(executablePath)) {
      throw new Error(`No Chromium at ${executablePath}. Run \`apt-get install chromium\`, or set TAXI_CHROMIUM.`);
    }
    browser = await chromium.launch({ executablePath });
  });
  afterAll(() => browser?.close());

  return async (url, options = {}) => {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, ...options });
    page.setDefaultTimeout(60_000);
    const faults = [];
    page.on('console', (message) => ['error', 'warning'].includes(message.type()) && faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'request',
      (request) => new URL(request.url()).origin === new URL(url).origin || faults.push(request.url()),
    );
    onTestFinished(async () => {
      const seen = [...faults];
      await page.close();
      expect(seen).toEqual([]);
    });
    await page.goto(url);
    await settled(page);
    return page;
  };
}

/** A plain web host for a folder, until the test ends. Gives its address. */
export async function hostFolder(folder) {
  const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };
  const host = createServer(async ({ url }, response) => {
    const body = await readFile(join(folder, url)).catch(() => undefined);
    response
      .writeHead(body ? 200 : 404, { 'content-type': types[extname(url)] ?? 'application/octet-stream' })
      .end(body);
  });
  await once(host.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => host.close().closeAllConnections());
  return `http://127.0.0.1:${host.address().port}/`;
}

/** Waits until the page has shown nothing as loading for some frames in a row. */
export function settled(page) {
  return page.evaluate(async () => {
    const deadline = performance.now() + 60_000;
    for (let calm = 0; calm < 3;) {
      if (performance.now() > deadline)
        throw new Error(`${location.hash} is still loading: ${document.querySelector('[aria-busy]')?.outerHTML}`);
      await new Promise(requestAnimationFrame);
      calm = document.querySelector('main') && !document.querySelector('[aria-busy]') ? calm + 1 : 0;
    }
  });
}

export async function visit(page, route) {
  await page.evaluate((hash) => void (location.hash = hash), `#/${route}`);
  await settled(page);
}

/** Runs a command that the page offers, as a shell would. Gives what it prints. */
export async function runCopied(command, cwd, ...more) {
  const env = { ...process.env, NODE: process.execPath, TAXI: join(repoRoot, 'runner/dist/taxi.js') };
  const script = `taxi() { "$NODE" "$TAXI" "$@"; }; ${command} ${more.join(' ')}`;
  return (await promisify(execFile)('sh', ['-c', script], { cwd, env })).stdout;
}

/** Presses a button, and gives what it has put on the clipboard. */
export async function copiedBy(button) {
  await button.page().context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await button.click();
  await button.page().getByText('Copied', { exact: true }).waitFor();
  return button.page().evaluate(() => navigator.clipboard.readText());
}

/** Whether all of each element's text is on the screen: it is not hidden, cut short or off to a side. */
export function canBeRead(locator) {
  return locator.evaluateAll(
    (elements) =>
      elements.length > 0 &&
      elements.every((element) => {
        const range = document.createRange();
        range.selectNodeContents(element);
        const text = range.getBoundingClientRect();
        for (let around = element; around; around = around.parentElement)
          if (text.right > around.getBoundingClientRect().right + 1) return false;
        return text.width > 0 && text.left >= 0 && text.right <= innerWidth;
      }),
  );
}
