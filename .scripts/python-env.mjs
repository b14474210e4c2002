// Python environments for the checks against other tools. Plain JavaScript, so that scripts can use it unbuilt.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import lockfile from 'proper-lockfile';

const LONGEST_INSTALL_MS = 600_000;
/** Arrow's threads can still be at work when Python shuts down, which then aborts a program that has succeeded. */
const LEAVE = 'import os, sys; sys.stdout.flush(); os._exit(0)';
const windows = process.platform === 'win32';
export const cacheFolder = fileURLToPath(new URL('../.cache', import.meta.url));

/**
 * A virtual environment under `.cache/python/<name>` that holds `requirements`, such as `['deltalake==1.7.0']`. It is
 * made once, and again when they change. Throws when Python is missing or the install fails.
 *
 * `python` is its interpreter. `run(code, args)` runs a program, which sees `args` in `sys.argv[1:]`, and gives what
 * it printed; `json` parses that.
 */
export function pythonEnv(name, requirements) {
  const folder = join(cacheFolder, 'python', name);
  const python = join(folder, windows ? 'Scripts/python.exe' : 'bin/python');
  const stamp = join(folder, 'requirements.txt');
  const wanted = `${requirements.toSorted().join('\n')}\n`;

  const isReady = () => existsSync(python) && existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted;
  const install = () => {
    console.error(`Installing ${requirements.join(', ')} into ${folder}`);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    output(process.env.PYTHON ?? (windows ? 'python' : 'python3'), ['-m', 'venv', folder]);
    output(python, ['-m', 'pip', 'install', '--quiet', '--disable-pip-version-check', '--no-compile', ...requirements]);
    // Written last, so that an install that was cut short is done again.
    writeFileSync(stamp, wanted);
  };
  if (!isReady()) alone(folder, () => isReady() || install());

  const run = (code, args = [], env = {}) => output(python, ['-c', code, ...args], { PYTHONUTF8: '1', ...env });
  return { folder, python, run, json: (code, args, env) => JSON.parse(run(`${code}\n${LEAVE}`, args, env)) };
}

/** Test files run side by side, and two may want one environment. */
function alone(folder, work) {
  mkdirSync(dirname(folder), { recursive: true });
  for (;;) {
    let release;
    try {
      // An install blocks the timer that keeps a lock fresh, so the lock has to outlast it.
      release = lockfile.lockSync(folder, { realpath: false, stale: LONGEST_INSTALL_MS });
    } catch (error) {
      if (error.code !== 'ELOCKED') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500);
      continue;
    }
    try {
      return work();
    } finally {
      release();
    }
  }
}

function output(command, args, env = {}) {
  const result = spawnSync(command, args, { encoding: 'utf8', env: { ...process.env, ...env }, maxBuffer: 2 ** 28 });
  if (result.error) {
    throw new Error(`${command} did not start: ${result.error.message}\nInstall Python 3.11 or later, or set PYTHON.`);
  }
  if (result.status !== 0) throw new Error(`${command} ended with ${result.status ?? result.signal}\n${result.stderr}`);
  return result.stdout;
}
