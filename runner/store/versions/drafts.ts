import { parseOrNothing } from '../../base/files.ts';
import { compareText } from '../../base/format.ts';
import type { Storage } from '../storage/storage.ts';
import { keyOf, type Provenance } from './provenance.ts';
import { type Contents, digestOfContents, type TableName } from './version.ts';

export const DRAFTS_FOLDER = '_drafts';

/**
 * A table built from some SQL and some inputs, and not in the log. Its new files lie in the table's folder, where no
 * reader looks for them.
 */
export interface Draft extends Contents {
  readonly built: Provenance;
  readonly reason: string;
  /** The branch whose run wrote it. */
  readonly branch?: string;
  /** The raw files or the keys that it lacks, if its run stopped part of the way. */
  readonly lacks?: readonly (string | null)[];
}

/** What a draft's name says, which is enough to choose among them. */
export interface DraftName {
  readonly id: string;
  readonly finished: number;
  readonly fingerprint: string;
  /** `keyOf` its provenance, unless it is unfinished. */
  readonly key: string;
  readonly digest: string;
}

/** The drafts that are kept: `_drafts/<layer>/<model>/<id>.json`. */
export class Drafts {
  constructor(private readonly storage: Storage) {}

  /** Newest first. */
  async list(table: TableName): Promise<DraftName[]> {
    const names = (await this.storage.children(folderOf(table))).sort(compareText).reverse();
    return names.flatMap((name) => {
      const [, id, finished, fingerprint = '', key = '', digest = ''] =
        /^((\d+)-(\w+)-(\w+)-(\w+))\.json$/.exec(name) ?? [];
      return id === undefined ? [] : [{ id, finished: Number(finished), fingerprint, key, digest }];
    });
  }

  /** Every table that has one. */
  async tables(): Promise<TableName[]> {
    const layers = (await this.storage.children(DRAFTS_FOLDER)).filter((name) => !name.endsWith('.json'));
    const names = await Promise.all(layers.map((layer) => this.storage.children(`${DRAFTS_FOLDER}/${layer}`)));
    return layers.flatMap((layer, i) => (names[i] ?? []).map((name) => ({ layer, name })));
  }

  async read(table: TableName, id: string): Promise<Draft | undefined> {
    const draft = parseOrNothing<Draft>(await this.storage.read(draftPath(table, id)));
    return draft?.files && draft.built ? draft : undefined;
  }

  async readAll(table: TableName): Promise<(Draft & DraftName)[]> {
    const all: (Draft & DraftName)[] = [];
    for (const name of await this.list(table)) {
      const draft = await this.read(table, name.id);
      if (draft) all.push({ ...draft, ...name });
    }
    return all;
  }

  /** Gives its id. */
  async save(draft: Draft): Promise<string> {
    const key = draft.lacks ? 'unfinished' : keyOf(draft.built);
    const id = [Date.now(), draft.built.fingerprint, key, digestOfContents(draft)].join('-');
    await this.storage.write(draftPath(draft, id), JSON.stringify(draft));
    return id;
  }

  /** Forgets drafts, and leaves their files. */
  forget(table: TableName, ids: readonly string[]): Promise<void> {
    return this.storage.remove(ids.map((id) => draftPath(table, id)));
  }
}

function folderOf({ layer, name }: TableName): string {
  return `${DRAFTS_FOLDER}/${layer}/${name}`;
}

export function draftPath(table: TableName, id: string): string {
  return `${folderOf(table)}/${id}.json`;
}
