import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { taxiBin } from '../../runner/support/cli.ts';
import { tempFolder } from '../../runner/support/folders.ts';
import { Project } from '../../runner/support/project.ts';

const SHELLS = {
  bash: ['bash --norc', 'source <(taxi completion bash)'],
  zsh: ['zsh -f', 'autoload -Uz compinit && compinit -u -D && source <(taxi completion zsh)'],
  fish: ['fish --no-config', 'taxi completion fish | source'],
};

/** What is typed, with Tab, and the words that the command then gets. */
const LINES = [
  ['run --select ord\t', 'run --select orders'],
  ['ru\t--full\t-s tag:da\t', 'run --full-refresh -s tag:daily'],
  ['build --select=+ord\t', 'build --select=+orders'],
  ['show uniq\t--format c\t', 'show unique_orders_id --format csv'],
  ['run -t pro\t', 'run -t production'],
  ['query --output repo\t', 'query --output report.csv'],
];

it.each(Object.entries(SHELLS))("completes the project's names in %s", async (_name, [command, setUp]) => {
  const project = new Project({
    'models/gold/orders.sql': '{{config tags=(list "daily")}} select 1 as id',
    'models/gold/orders.yml': 'models: [{ name: orders, columns: [{ name: id, tests: [unique] }] }]',
    'profiles.yml': 'target: local\noutputs: { local: {}, production: {} }',
    'report.csv': '',
  });
  const home = tempFolder({
    taxi: `#!/bin/sh
      case $1 in __complete | completion) exec '${process.execPath}' '${taxiBin}' "$@" ;; esac
      echo "$@" > "$HOME/got"`,
  });
  chmodSync(join(home, 'taxi'), 0o755);
  // `script` gives the shell a terminal.
  const env = { HOME: home, PATH: `${home}:${process.env.PATH}`, TERM: 'xterm', SHELL: '/bin/sh' };
  const shell = spawn('script', ['-qc', command, '/dev/null'], {
    cwd: project.root,
    env,
    stdio: ['pipe', 'ignore', 'inherit'],
  });
  onTestFinished(() => void shell.kill('SIGKILL'));
  const got = join(home, 'got');
  for (const [typed, words] of [
    [`${setUp}; taxi ready`, 'ready'],
    ...LINES.map(([keys, line]) => [`taxi ${keys}`, line]),
  ]) {
    shell.stdin.write(`${typed}\r`);
    await expect.poll(() => existsSync(got) && readFileSync(got, 'utf8'), { timeout: 60_000 }).toMatch(/\n$/);
    expect(readFileSync(got, 'utf8').trim()).toBe(words);
    rmSync(got);
  }
  // A shell writes its history as it ends, into the folder that is about to be removed.
  shell.stdin.write('exit\r');
  await once(shell, 'exit');
});
