import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Bench } from '../bench.ts';
import { sqlmesh } from '../contenders/sqlmesh.ts';
import { resultsOf, type Taxi, taxi } from '../contenders/taxi.ts';
import { remove } from '../folders.ts';
import { type Command, type Contender, runOnce, type Timing } from '../measure.ts';
import { Pipeline } from '../project.ts';
import { asFast, atMost, type Line } from '../table.ts';

const POLICY = { dq_policy: 'paid' };

let edits = 0;

function addComment({ cwd = '' }: Command, file: string): void {
  writeFileSync(join(cwd, file), `${readFileSync(join(cwd, file), 'utf8').trimEnd()}\n-- edit ${++edits}\n`);
}

const computed = (stdout: string): string[] =>
  resultsOf(stdout).flatMap(({ name, rows_read: read }) => (read === undefined ? [] : [name]));

function costless(name: string, command: Command, prepare?: () => void): Contender {
  return { name, command, prepare, check: (stdout) => assert.deepEqual(computed(stdout), []) };
}

/** What trying a change costs. The policy is built once on each side, since that is a whole build. */
export async function editsAndBranches(bench: Bench): Promise<Line[]> {
  const month = await bench.oneMonth();
  const ours = taxi('taxi, edits', month.raw);
  await runOnce(ours);
  const [idle, comment, branch] = await bench.race(
    costless('an idle run', ours.command),
    costless('taxi, a comment', ours.command, () => addComment(ours.command, 'models/silver/trips.sql')),
    costless('taxi, an unchanged branch', ours.run('run', '--branch', 'same'), () =>
      remove(join(ours.warehouse, '_branches')),
    ),
  );
  const [built, taken] = await changePolicy(bench, ours);
  const lines = [
    atMost('A comment added to trips.sql', comment, idle, 2),
    atMost('A new branch with no change', branch, idle, 2),
    atMost('Taking over a branch with another policy', taken, built, 0.1),
  ];
  if (!bench.options.peers.includes('sqlmesh')) return lines;

  const peer = sqlmesh(month.pipeline);
  await runOnce(month.checked(peer));
  const plan = (...args: string[]): Command => ({ ...peer.command, argv: [...peer.command.argv, ...args] });
  const theirComment = await once(bench, {
    name: 'SQLMesh, a comment',
    command: peer.command,
    prepare: () => addComment(peer.command, 'models/trips.sql'),
  });
  const theirBranch = await once(bench, {
    name: 'SQLMesh, an unchanged environment',
    command: plan('same', '--include-unmodified'),
  });
  sqlmesh(new Pipeline('duckdb', month.raw, POLICY));
  const theirBuild = await once(bench, { name: 'SQLMesh, the policy in an environment', command: plan('policy') });
  const theirPromotion = await once(bench, { name: 'SQLMesh, promoting it', command: peer.command });
  return [
    ...lines,
    asFast('The comment, against a peer', comment, theirComment),
    asFast('The unchanged branch, against a peer', branch, theirBranch),
    asFast('The policy on a branch, against a peer', built, theirBuild),
    asFast('Taking it over, against a peer', taken, theirPromotion),
  ];
}

async function changePolicy(bench: Bench, ours: Taxi): Promise<Timing[]> {
  const run = (...args: string[]): Command => ours.run('run', '--vars', JSON.stringify(POLICY), ...args);
  const built = await once(bench, {
    name: 'taxi, the policy on a branch',
    command: run('--branch', 'policy'),
    check: (stdout) => assert.ok(computed(stdout).includes('trips')),
  });
  const saved = `${ours.warehouse}-saved`;
  const copy = (from: string, to: string): void => {
    remove(to);
    cpSync(from, to, { recursive: true, verbatimSymlinks: true });
  };
  copy(ours.warehouse, saved);
  const [taken] = await bench.race({
    name: 'taxi, taking it over',
    command: run(),
    prepare: () => copy(saved, ours.warehouse),
    check: (stdout) => {
      assert.deepEqual(computed(stdout), []);
      assert.equal(resultsOf(stdout).find(({ name }) => name === 'trips')?.taken_from, 'branch policy');
    },
  });
  return [built, taken];
}

/** For a step that cannot be repeated without the build before it. */
async function once(bench: Bench, contender: Contender): Promise<Timing> {
  return bench.record(contender.name, await runOnce(contender));
}
