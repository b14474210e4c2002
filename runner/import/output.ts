import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Document, isMap, isPair, isScalar, type ScalarTag, visit } from 'yaml';
import { ExactNumber } from '../base/exact-number.ts';
import { isMapping } from '../project/folder-config.ts';

/** An item of a list in a YAML file. Its empty parts are not written. */
export interface Entry {
  name: string;
  /** Goes above it, as a comment. */
  comment?: string;
  description?: string;
  config?: Record<string, unknown>;
  data_tests?: unknown[];
  columns?: Entry[];
  tables?: Entry[];
  [key: string]: unknown;
}

export type EntryKind = 'sources' | 'seeds' | 'snapshots' | 'models' | 'unit_tests';

/** The new project as it is written. */
export class Output {
  /** The SQL files so far. */
  readonly templates: string[] = [];
  private readonly yaml = new Map<string, Map<EntryKind, Entry[]>>();
  private readonly taken = new Set<string>();

  constructor(readonly root: string) {}

  /** Where a file goes on this machine. Its folder is made. */
  place(file: string): string {
    mkdirSync(dirname(join(this.root, file)), { recursive: true });
    return join(this.root, file);
  }

  write(file: string, text: string): void {
    writeFileSync(this.place(file), text, { flag: 'wx' });
    if (/\.sql$/i.test(file)) this.templates.push(text);
  }

  has(file: string): boolean {
    return existsSync(join(this.root, file));
  }

  edit(file: string, change: (text: string) => string): void {
    writeFileSync(this.place(file), change(readFileSync(this.place(file), 'utf8')));
  }

  copy(from: string, file: string): void {
    cpSync(from, this.place(file), { recursive: true, dereference: true });
  }

  /** A name that nothing else of its kind has, whatever the letter case. */
  freeName(kind: string, wanted: string): string {
    for (let i = 1; ; i++) {
      const name = i === 1 ? wanted : `${wanted}_${i}`;
      const key = JSON.stringify([kind, name.toLowerCase()]);
      if (!this.taken.has(key)) return this.taken.add(key) && name;
    }
  }

  /** Lists an entry in a file, or gives the one of its name that is there. */
  entry(file: string, kind: EntryKind, entry: Entry): Entry {
    const kinds = this.yaml.get(file) ?? new Map<EntryKind, Entry[]>();
    const entries = kinds.get(kind) ?? [];
    this.yaml.set(file, kinds.set(kind, entries));
    const known = entries.find(({ name }) => name === entry.name);
    if (!known) entries.push(entry);
    return known ?? entry;
  }

  writeEntries(): void {
    for (const [file, kinds] of this.yaml) {
      const lists = [...kinds].map(([kind, entries]) => [
        kind,
        entries.map(compact).filter((entry) => Object.keys(entry).length > 1),
      ]);
      const data = compact(Object.fromEntries(lists));
      if (Object.keys(data).length > 0)
        this.write(file, asYaml(data).replace(/(?<!:)\n(?<!#.*\n)(?=( {2}| {6})(- name: |#)|\w)/g, '\n\n'));
    }
  }
}

/** Leaves out the keys that say nothing. */
export function compact(entry: Readonly<Record<string, unknown>>): Record<string, unknown> {
  const pairs = Object.entries(entry).map(([key, value]): [string, unknown] => {
    if (key === 'config' && isMapping(value)) return [key, compact(value)];
    return [key, (key === 'columns' || key === 'tables') && Array.isArray(value) ? value.map(compact) : value];
  });
  const says = (value: unknown): boolean =>
    typeof value === 'object' ? Object.keys(value ?? {}).length > 0 : value !== undefined && value !== '';
  return Object.fromEntries(pairs.filter(([, value]) => says(value)));
}

const EXACT_NUMBER: ScalarTag = {
  tag: 'tag:yaml.org,2002:float',
  default: true,
  identify: (value) => value instanceof ExactNumber,
  resolve: (digits) => new ExactNumber(digits),
  stringify: ({ value }) => String(value),
};

/** Short lists, and a unit test's rows, go on one line. */
export function asYaml(data: unknown): string {
  const document = new Document(data, { customTags: [EXACT_NUMBER], aliasDuplicateObjects: false });
  visit(document, {
    Seq(_, { items }, path) {
      const owner = path.at(-1);
      if (!isPair(owner) || !['tables', 'models', 'seeds', 'snapshots'].includes(String(owner.key))) return;
      for (const entry of items.filter(isMap).filter((each) => each.has('comment'))) {
        entry.commentBefore = ` ${String(entry.get('comment'))}`.replace(/(.{1,110})( |$)/g, '$1\n ').trimEnd();
        entry.delete('comment');
      }
    },
    Pair(_, { key, value }) {
      const name = isScalar(key) ? key.value : undefined;
      if (name === 'data_tests' || typeof value !== 'object' || value === null || !('items' in value)) return;
      const items = value.items as unknown[];
      if (items.every(isScalar)) Object.assign(value, { flow: true });
      else if (name === 'rows') for (const row of items) Object.assign(row as object, { flow: true });
    },
  });
  return document.toString({ lineWidth: 120, flowCollectionPadding: false, singleQuote: null });
}

/** A name as one part of a path. */
export function asFileName(name: string): string {
  return name.replace(/[^\p{L}\p{N}_-]/gu, '_').slice(0, 80);
}
