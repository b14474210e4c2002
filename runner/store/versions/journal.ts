import { randomUUID } from 'node:crypto';
import { Failure } from '../../base/errors.ts';
import { parseOrNothing } from '../../base/files.ts';
import { newerFormat, numbered } from '../delta/log.ts';
import { FORMAT } from './version.ts';
import type { Storage } from '../storage/storage.ts';

/** One step of a journal. `Note` is what it says besides. */
export interface Entry<Value, Note> {
  readonly format: number;
  readonly id: string;
  readonly timestamp: number;
  /** The values that changed; null takes one away. */
  readonly set: Readonly<Record<string, Value | null>>;
  /** Nothing before this entry counts. */
  readonly reset?: boolean;
  readonly note: Note;
}

/** A journal as of one entry. */
export interface JournalState<Value, Note> {
  /** -1 before the first entry. */
  readonly number: number;
  readonly last?: Entry<Value, Note>;
  readonly values: ReadonlyMap<string, Value>;
}

interface Summary<Value> {
  readonly number: number;
  readonly id: string;
  readonly values: [string, Value][];
}

const SUMMARY_EVERY = 10;

/**
 * Named values that change by numbered entries. Of two writers, only one can create the next entry. A summary, which
 * may be lost, spares reading them all.
 */
export class Journal<Value, Note = undefined> {
  constructor(
    private readonly storage: Storage,
    readonly folder: string,
  ) {}

  pathOf(number: number): string {
    return `${this.folder}/${numbered(number)}.json`;
  }

  /** As of the latest entry, or of entry `upTo`. */
  async read(upTo = Infinity): Promise<JournalState<Value, Note>> {
    let number = Math.min(upTo, await this.latest());
    // The last name may be a link that leads nowhere until its run is published: see switch.ts.
    const last = (await this.entry(number)) ?? (await this.required(--number));
    if (!last) return { number: -1, values: new Map() };
    const summary =
      number < SUMMARY_EVERY ? undefined : parseOrNothing<Summary<Value>>(await this.storage.read(this.summaryPath));
    const isSummed = (entry: Entry<Value, Note>): boolean => entry.id === summary?.id;
    const newer: Entry<Value, Note>[] = [];
    let entry: Entry<Value, Note> | undefined = last;
    for (let at = number; entry && !isSummed(entry); entry = entry.reset ? undefined : await this.required(--at))
      newer.push(entry);
    const values = new Map(entry ? summary?.values : []);
    for (const each of newer.reverse()) apply(values, each);
    return { number, last, values };
  }

  /** As of the last entry that is no later than `moment`, or than `from`. */
  async readAsOf(from: JournalState<Value, Note>, moment: number): Promise<JournalState<Value, Note>> {
    let [early, late] = [-1, from.number];
    while (early < late) {
      const middle = Math.ceil((early + late) / 2);
      if (((await this.entry(middle))?.timestamp ?? 0) <= moment) early = middle;
      else late = middle - 1;
    }
    return early === from.number ? from : this.read(early);
  }

  /** The entry to follow `reading`. Its time is later than that one's and than `after`, whatever the clock says. */
  next(state: JournalState<Value, Note>, set: Entry<Value, Note>['set'], note: Note, after = 0): Entry<Value, Note> {
    const timestamp = Math.max(Date.now(), Math.max(after, state.last?.timestamp ?? 0) + 1);
    return { format: FORMAT, id: randomUUID(), timestamp, set, note };
  }

  /** Undefined if another writer was first. `create` writes the entry's file, where that is more than a write. */
  async append(
    state: JournalState<Value, Note>,
    entry: Entry<Value, Note>,
    create = (path: string, text: string): Promise<boolean> => this.storage.create(path, text),
  ): Promise<JournalState<Value, Note> | undefined> {
    const number = state.number + 1;
    if (!(await create(this.pathOf(number), `${JSON.stringify(entry)}\n`))) return undefined;
    const values = new Map(entry.reset ? [] : state.values);
    apply(values, entry);
    if (number > 0 && number % SUMMARY_EVERY === 0) {
      const summary: Summary<Value> = { number, id: entry.id, values: [...values] };
      await this.storage.write(this.summaryPath, JSON.stringify(summary)).catch(() => undefined);
    }
    return { number, last: entry, values };
  }

  async entry(number: number): Promise<Entry<Value, Note> | undefined> {
    const text = number < 0 ? undefined : await this.storage.read(this.pathOf(number));
    if (text === undefined) return undefined;
    const entry = parseOrNothing<Entry<Value, Note>>(text);
    if (entry && entry.format > FORMAT)
      throw newerFormat(entry.format, 'warehouse', this.storage.locate(this.pathOf(number)));
    if (typeof entry?.id !== 'string' || typeof entry.set !== 'object') throw this.fault(number, 'damaged');
    return entry;
  }

  /** The highest number that has a name in the folder. */
  async latest(): Promise<number> {
    const names = (await this.storage.children(this.folder)).filter((name) => /^\d{20}\.json$/.test(name));
    return names.reduce((latest, name) => Math.max(latest, parseInt(name, 10)), -1);
  }

  private get summaryPath(): string {
    return `${this.folder}/summary.json`;
  }

  private async required(number: number): Promise<Entry<Value, Note> | undefined> {
    const entry = await this.entry(number);
    if (!entry && number >= 0) throw this.fault(number, 'missing');
    return entry;
  }

  private fault(number: number, how: string): Failure {
    return new Failure({
      message: `this entry of the warehouse's journal is ${how}`,
      place: { file: this.storage.locate(this.pathOf(number)) },
      hint: 'Put it back from a backup, or delete the folder that it is in and run again. No table is lost with it.',
    });
  }
}

function apply<Value>(values: Map<string, Value>, { set }: Entry<Value, unknown>): void {
  for (const [key, value] of Object.entries(set)) {
    if (value === null) values.delete(key);
    else values.set(key, value);
  }
}
