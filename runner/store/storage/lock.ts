import { mkdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, Failure, UsageError } from '../../base/errors.ts';
import { readJson, renamePatiently, writeFileWhole } from '../../base/files.ts';
import { isAlive } from '../../base/processes.ts';

interface Holder {
  readonly pid: number;
  readonly host: string;
  readonly command: string;
  readonly since: string;
}

export interface WriterLock {
  /** Throws if another writer has taken the lock over, as it may while this process is suspended. */
  check(): void;
  release(): Promise<void>;
}

/** Another writer is at work. */
export class Locked extends UsageError {}

/** A holder on another machine is taken for dead when it has not renewed its lock for this long. */
const STALE_MS = 30_000;
const RENEW_MS = 5000;

/**
 * Makes this call the one writer of a warehouse on a disk. The lock is a folder, since making one is atomic on network
 * disks too. It needs no hook on exit: the next writer sees that its holder is dead.
 */
export async function lockWarehouse(root: string, command: string): Promise<WriterLock> {
  const [folder, holderFile] = [join(root, '_lock'), join(root, '_lock.json')];
  const own: Holder = { pid: process.pid, host: hostname(), command, since: new Date().toISOString() };
  const isOurs = (): boolean => JSON.stringify(readJson(holderFile)) === JSON.stringify(own);
  const free = (): void => rmSync(folder, { recursive: true, force: true });

  mkdirSync(root, { recursive: true });
  for (let attempt = 0; !take(folder); attempt++) {
    // A holder names itself just after it takes the lock.
    const holder =
      readJson<Holder>(holderFile) ?? (await sleep(500, undefined).then(() => readJson<Holder>(holderFile)));
    if (attempt > 2 || (holder && isAtWork(holder, folder))) throw refusal(root, holder);
    if (!holder || claim(holderFile)) free();
  }
  try {
    writeFileWhole(holderFile, JSON.stringify(own));
  } catch (error) {
    free();
    throw error;
  }
  const renewal = setInterval(() => isOurs() && renew(folder), RENEW_MS).unref();
  return {
    check: () => {
      if (!isOurs()) throw new Failure({ message: 'another writer has taken over the warehouse', hint: 'Run again.' });
    },
    release: async () => {
      clearInterval(renewal);
      if (!isOurs()) return;
      rmSync(holderFile, { force: true });
      free();
    },
  };
}

function take(folder: string): boolean {
  try {
    mkdirSync(folder);
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw error;
  }
}

/** Synchronous, so that queries that fill Node's thread pool cannot make a living writer look dead. */
function renew(folder: string): void {
  try {
    utimesSync(folder, new Date(), new Date());
  } catch {
    // The next turn tries again, and `check` tells if the lock was lost meanwhile.
  }
}

function isAtWork({ host, pid }: Holder, folder: string): boolean {
  const renewed = statSync(folder, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
  return Date.now() - renewed < STALE_MS && (host !== hostname() || isAlive(pid));
}

/** Of several writers that find the same dead holder, only one can move its file away. */
function claim(holderFile: string): boolean {
  try {
    renamePatiently(holderFile, `${holderFile}.dead`);
    rmSync(`${holderFile}.dead`, { force: true });
    return true;
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return false;
    throw error;
  }
}

function refusal(root: string, holder: Holder | undefined): Locked {
  const who = holder
    ? `\`taxi ${holder.command}\` (pid ${holder.pid} on ${holder.host}, since ${holder.since})`
    : 'another writer';
  return new Locked({
    message: `the warehouse ${root} is locked by ${who}`,
    hint: 'Wait for it to finish, as --wait SECONDS does, or stop it. `taxi query` works meanwhile.',
  });
}
