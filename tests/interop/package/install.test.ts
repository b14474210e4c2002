import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { publint } from 'publint';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { listFiles } from '../../../runner/base/files.ts';
import { environmentFor } from '../../runner/fetch/support.ts';
import { services, ZONES } from '../../runner/fetch/server.ts';
import { startTaxi } from '../../runner/support/cli.ts';
import { makeFolder, removeFolder, repoRoot, tempFolder, writeFiles } from '../../runner/support/folders.ts';
import { sectionOf, shellIn, stepsOf } from './pages.ts';

// What `npm run` sets would make the npm in here act on this checkout.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_(?!config_)|prefix/.test(name)));
const run = async (cwd, command, ...args) => (await promisify(execFile)(command, args, { cwd, env })).stdout;

const folder = makeFolder();
const checkout = join(folder, 'checkout');
afterAll(() => removeFolder(folder));

// A repository of the files as they are now, so that a change is tested before it is committed.
beforeAll(async () => {
  const listed = await run(repoRoot, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const path of listed.split('\0').filter((each) => each && existsSync(join(repoRoot, each)))) {
    cpSync(join(repoRoot, path), join(checkout, path));
  }
  await run(checkout, 'git', 'init');
  await run(checkout, 'git', 'add', '.');
  await run(checkout, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', 'commit', '-m', 'All');
});

async function install(name, source) {
  const home = join(folder, name);
  writeFiles(home, { 'package.json': '{}' });
  await run(home, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
  return { home, root: join(home, 'node_modules/taxi'), bins: join(home, 'node_modules/.bin') };
}

async function expectEveryCommandWorks({ bins }) {
  const cwd = tempFolder();
  const bin = join(bins, 'taxi');
  const taxi = async (...args) => {
    const { code, stdout, output } = await startTaxi(args, { cwd, bin }).ended;
    expect(code, output).toBe(0);
    return stdout;
  };
  await taxi('init', '--blank', '.');
  expect(await taxi('--version')).toMatch(/^\d+\.\d+\.\d+/);
  expect(await taxi('ls')).toContain('daily_sales');
  expect(await taxi('compile', '--select', 'orders')).toContain('"bronze"."raw_orders"');
  expect(await taxi('build')).toContain('4 models built');
  expect(await taxi('test')).toContain('2 tests');
  writeFiles(cwd, { 'seeds/sample_orders.csv': 'order_id,ordered_on,status,amount\n9,2024-02-01,shipped,1.50\n' });
  await taxi('run');
  expect(await taxi('history', 'orders')).toContain('first build');
  expect(await taxi('diff', 'orders')).toContain('2024-02-01');
  await taxi('restore', 'orders', '--version', '0');
  await taxi('vacuum', '--keep', '0');
  expect(await taxi('query', 'select count(*) as n from orders', '--format', 'csv')).toBe('n\n3\n');

  await taxi('docs', 'generate', '--output', 'site');
  expect(listFiles(join(cwd, 'site'))).toEqual(expect.arrayContaining(['index.html', 'assets/main.js']));
  const server = startTaxi(['docs', 'serve', '--port', '0'], { cwd, bin });
  const [address] = /http:\S+/.exec(await server.until(/http:\S+\s/));
  const script = await fetch(new URL('assets/main.js', address)).then(async (reply) => [
    reply.status,
    await reply.text(),
  ]);
  server.child.kill('SIGINT');
  await server.ended;
  expect(script).toEqual([200, readFileSync(join(cwd, 'site/assets/main.js'), 'utf8')]);

  await taxi('init', 'full');
  const { url } = await services({ files: { '/misc/taxi_zone_lookup.csv': ZONES } });
  const full = { cwd: join(cwd, 'full'), bin, env: environmentFor(url) };
  expect((await startTaxi(['fetch', '--select', 'tlc.zones'], full).ended).stdout).toContain('1 downloaded');
  const stale = await startTaxi(['source', 'freshness', '--target', 'sample'], full).ended;
  expect(stale).toMatchObject({ code: 1, output: expect.stringMatching(/tlc\.yellow.*2025-0/) });
}

describe('from a tarball', () => {
  let tarball, installed;
  beforeAll(async () => {
    symlinkSync(join(repoRoot, 'node_modules'), join(checkout, 'node_modules'));
    const name = await run(checkout, 'npm', 'pack', '--silent', '--pack-destination', folder);
    tarball = join(folder, name.trim());
    installed = await install('tarball', tarball);
  });

  test('the package passes publint, and holds no TypeScript source, no test of the runner and no data', async () => {
    const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
    expect((await publint({ pack, strict: true })).messages).toEqual([]);
    const files = listFiles(installed.root).filter((path) => !path.startsWith('node_modules/'));
    expect(files).toContain('runner/dist/licences.txt');
    expect(files.filter((path) => /\.(tsx?|py|map|parquet)$|^data\//.test(path))).toEqual([
      'runner/python/run_model.py',
    ]);
  });

  test('a strict TypeScript script builds and queries through the library, and leaves its process as it was', async () => {
    const { home } = installed;
    cpSync(join(repoRoot, 'tests/interop/package/script'), home, { recursive: true });
    await run(home, process.execPath, join(repoRoot, 'node_modules/typescript/bin/tsc'));
    // With Node's own four threads, not the command's 32.
    const { code, stdout, stderr } = await startTaxi([], {
      cwd: home,
      bin: join(home, 'host.mjs'),
      env: { UV_THREADPOOL_SIZE: undefined },
    }).ended;
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
    expect(JSON.parse(stdout)).toEqual({
      statuses: ['success', 'success'],
      finished: expect.arrayContaining(['gold.daily_sales']),
      rows: [{ orders: 3 }],
      refusal: 'no table named "order"',
      stopped: 6,
      after: [{ one: 1 }],
    });
  });

  test('every command works', () => expectEveryCommandWorks(installed));

  test('the tutorial works as it is written, and so do the everyday commands of the README after it', async () => {
    const read = (page) => readFileSync(join(repoRoot, page), 'utf8');
    const shell = shellIn(tempFolder(), { ...env, PATH: `${installed.bins}${delimiter}${env.PATH}` });
    const printed = await shell(stepsOf(read('docs/tutorial.md')));
    const [before, afterFailure] = printed.filter(([command]) => command.includes('from airport_tips'));
    expect(afterFailure).toEqual(before);
    const lastOf = (start) => printed.findLast(([command]) => command.startsWith(start))[1];
    expect(lastOf('taxi run')).toMatch(/nothing to do/i);
    expect(lastOf('taxi diff --branch')).toContain('JFK Airport');
    expect(lastOf('taxi build')).toContain('taken from branch usual-tips');

    // The server does not end by itself, and has its turn in the test above.
    const everyday = stepsOf(sectionOf(read('README.md'), 'Everyday commands'));
    const answers = await shell(everyday.filter(({ command }) => !command.startsWith('taxi docs serve')));
    expect(answers.find(([command]) => command.startsWith('taxi query'))[1]).toContain('avg_fare_amount');
  });
});

describe.each(['11.19.1', '12.2.3'])('under npm %s', (version) => {
  const readme = readFileSync(join(repoRoot, 'README.md'), 'utf8');
  const lines = readme.match(/^npm (install|pack|link|ci)\b.*/gm);
  // npm cannot take a git URL with a space in it.
  const plain = mkdtempSync(join(tmpdir(), 'taxi-npm-'));
  afterAll(() => removeFolder(plain));
  beforeAll(async () => {
    await run(plain, 'npm', 'install', '--prefix', plain, '--no-audit', '--no-fund', `npm@${version}`);
    expect(lines).toHaveLength(3);
  });

  test.each(lines)("the README's line works in a fresh clone: %s", async (line) => {
    const home = mkdtempSync(join(plain, 'user-'));
    const [clone, prefix] = [join(home, 'taxi'), join(home, 'global')];
    await run(home, 'git', 'clone', checkout, clone);
    const PATH = [join(plain, 'node_modules/.bin'), join(prefix, 'bin'), env.PATH].join(delimiter);
    const settings = { npm_config_prefix: prefix, npm_config_prefer_offline: 'true', npm_config_audit: 'false' };
    const steps = [
      'npm --version',
      line.replace('/path/to/this/repo', clone),
      'cd ..',
      'taxi init --blank shop',
      'cd shop',
      'command -v taxi',
      'taxi build',
    ];
    const printed = await shellIn(clone, { ...env, ...settings, PATH })(steps.map((command) => ({ command })));
    expect(Object.fromEntries(printed)).toMatchObject({
      'npm --version': `${version}\n`,
      'command -v taxi': `${join(prefix, 'bin/taxi')}\n`,
      'taxi build': expect.stringContaining('4 models built'),
    });
    if (line.includes('git+')) await expectEveryCommandWorks({ bins: join(prefix, 'bin') });
  });
});
