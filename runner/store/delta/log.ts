import { Failure } from '../../base/errors.ts';
import { digestOf } from '../../base/hash.ts';
import { memoized } from '../../base/promises.ts';
import { FORMAT } from '../versions/version.ts';
import type { Storage } from '../storage/storage.ts';
import type { Action, CommitInfo } from './actions.ts';

export interface Commit {
  readonly version: number;
  readonly info: CommitInfo;
  readonly actions: readonly Action[];
  /** The length of its text. */
  readonly length: number;
}

/** What a log's folder holds. */
export interface LogListing {
  /** -1 when there is no commit. */
  readonly latest: number;
  /** Every entry from this one to the latest is there. Other programs delete those before a checkpoint. */
  readonly unbrokenFrom: number;
  /** The paths of each whole checkpoint's parts, oldest first. */
  readonly checkpoints: readonly { readonly version: number; readonly parts: readonly string[] }[];
}

/** A commit that the warehouse's journal has published, and that may not have reached the log yet. */
export interface Pending {
  readonly version: number;
  readonly path: string;
}

export const ENGINE = `taxi format ${FORMAT}`;

export function numbered(number: number): string {
  return String(number).padStart(20, '0');
}

export function newerFormat(format: number, what: string, file: string): Failure {
  const message = `a newer release wrote this ${what}, in format ${format}; this one reads up to ${FORMAT}`;
  return new Failure({ message, place: { file }, hint: 'Upgrade taxi.' });
}

/** The numbered files in a table's `_delta_log`. */
export class DeltaLog {
  readonly folder: string;

  constructor(
    private readonly storage: Storage,
    tableFolder: string,
    private readonly pending?: Pending,
  ) {
    this.folder = `${tableFolder}/_delta_log`;
  }

  async list(): Promise<LogListing> {
    // Asked first: it is deleted only once the log has it.
    const pending = this.pending && (await this.storage.read(this.pending.path)) ? this.pending.version : undefined;
    const commits = new Set<number>();
    const groups = new Map<string, { version: number; count: number; parts: string[] }>();
    let latest = -1;
    for (const name of await this.storage.children(this.folder)) {
      const found = /^(\d{20})\.(?:json|(checkpoint)(?:\.\d{10}\.(\d{10}))?\.parquet)$/.exec(name);
      if (!found) continue;
      const [version, count] = [Number(found[1]), Number(found[3] ?? 1)];
      if (found[2]) {
        memoized(groups, `${version}/${count}`, () => ({ version, count, parts: [] })).parts.push(
          `${this.folder}/${name}`,
        );
      } else commits.add(version);
      latest = Math.max(latest, version);
    }
    if (pending === latest + 1) commits.add(++latest);
    let unbrokenFrom = latest + 1;
    while (commits.has(unbrokenFrom - 1)) unbrokenFrom--;
    const whole = [...groups.values()].filter(({ count, parts }) => parts.length === count);
    return { latest, unbrokenFrom, checkpoints: whole.sort((a, b) => a.version - b.version) };
  }

  /** Whether an entry is still the one that was seen, without parsing more than its first line. */
  async stillIs(version: number, id: string | undefined, length: number): Promise<boolean> {
    // `length` counts characters, so the quick way does only for an entry in ASCII.
    let line = this.storage.firstLine?.(this.pathOf(version), length);
    if (line === undefined) {
      const text = (await this.text(version)) ?? '';
      if (text.length !== length) return false;
      line = text.slice(0, text.indexOf('\n'));
    }
    const info = parseLines(line)?.[0]?.commitInfo;
    return id !== undefined && info?.txnId === id && (info.taxi?.format ?? 0) <= FORMAT;
  }

  async *commits(from: number, to: number): AsyncGenerator<Commit> {
    for (let version = from; version <= to; version++) yield this.parse(version, await this.text(version));
  }

  parse(version: number, text: string | undefined): Commit {
    const actions = text === undefined ? undefined : parseLines(text);
    if (text === undefined || !actions?.length) throw this.fault(version, text === undefined ? 'missing' : 'damaged');
    const info = actions.find((action) => action.commitInfo)?.commitInfo ?? {};
    const { format = 0, checksum } = info.taxi ?? {};
    if (format > FORMAT) throw newerFormat(format, 'table', this.storage.locate(this.pathOf(version)));
    // Any of these tells an entry of ours, should the others be what is damaged.
    const nameless = info.operation === undefined && /"path":"[^"]*part-[\da-f]{16}-\d+\.parquet"/.test(text);
    const summed = checksum !== undefined || info.engineInfo === ENGINE || nameless;
    if (summed && checksum !== checksumOf(actions)) throw this.fault(version, 'damaged');
    return { version, info, actions, length: text.length };
  }

  /** False if another commit has this version. */
  async append(version: number, text: string, staged?: string): Promise<boolean> {
    const path = this.pathOf(version);
    return (await this.storage.create(path, text, staged)) || (await this.storage.read(path)) === text;
  }

  /** Puts other lines in the place of an entry's. Only a vacuum does, and only for files that are deleted. */
  async replace(version: number, actions: readonly Action[]): Promise<void> {
    const [first, ...others] = actions;
    const { commitInfo } = first ?? {};
    const taxi = commitInfo?.taxi?.checksum && { ...commitInfo.taxi, checksum: checksumOf(actions) };
    const text = toLines(taxi ? [{ commitInfo: { ...commitInfo, taxi } }, ...others] : actions);
    await this.storage.write(this.pathOf(version), text, true);
  }

  /** Checkpoints first, then the newest first, so that what a crash leaves is still a log. */
  async delete(): Promise<void> {
    const names = (await this.storage.children(this.folder)).sort().reverse();
    const isEntry = (name: string): boolean => /^\d{20}\.json$/.test(name);
    const others = names.filter((name) => !isEntry(name));
    if (names.includes(`${numbered(0)}.json`))
      await this.storage.remove(others.map((name) => `${this.folder}/${name}`));
    for (const name of names.filter(isEntry)) await this.storage.remove([`${this.folder}/${name}`]);
    await this.storage.removeFolder(this.folder);
  }

  fault(version: number, how: 'missing' | 'damaged', cause?: unknown): Failure {
    const place = { file: this.storage.locate(this.pathOf(version)) };
    const hint = 'Put it back from a backup, or delete the folder above _delta_log and run again to rebuild the table.';
    return new Failure({ message: `this entry of the table's log is ${how}`, place, hint }, { cause });
  }

  private async text(version: number): Promise<string | undefined> {
    const text = await this.storage.read(this.pathOf(version));
    if (text !== undefined || version !== this.pending?.version) return text;
    return (await this.storage.read(this.pending.path)) ?? this.storage.read(this.pathOf(version));
  }

  private pathOf(version: number): string {
    return `${this.folder}/${numbered(version)}.json`;
  }
}

/** The digest of an entry, less the digest itself. */
export function checksumOf([first, ...others]: readonly Action[]): string {
  const info = first?.commitInfo;
  return digestOf([{ ...first, commitInfo: { ...info, taxi: { ...info?.taxi, checksum: undefined } } }, others]);
}

export function toLines(actions: readonly Action[]): string {
  return actions.map((action) => `${JSON.stringify(action)}\n`).join('');
}

function parseLines(text: string): Action[] | undefined {
  try {
    const lines = text.split('\n').flatMap((line): unknown[] => (line.trim() === '' ? [] : [JSON.parse(line)]));
    return lines.every((line) => typeof line === 'object' && line !== null) ? (lines as Action[]) : undefined;
  } catch {
    return undefined;
  }
}
