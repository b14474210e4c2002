import { messageOf } from '../../base/errors.ts';
import {
  type CellKind,
  CUT_OFF,
  CUT_OFF_HINT,
  type Input,
  refusal,
  type TextRow,
  type TextTable,
  type Wanted,
} from './input.ts';
import { checkColumns, type Owner, ownerFinder } from '../load/match.ts';
import { type Member, pathOpener } from '../load/paths.ts';
import {
  countMembers,
  isObject,
  type JsonText,
  jsonObjects,
  kindOf,
  parseExactly,
  spell,
  valueAt,
} from './json-values.ts';

type Members = readonly Member<unknown>[];

/** Where a path leads through a null, there is nothing. */
function partsOf(value: unknown): Members | undefined {
  return typeof value === 'object' ? Object.entries(value ?? {}) : undefined;
}

const MAX_REMEMBERED_KEYS = 1000;
const MOST_SHARED_ITEMS = 100;

/** Whether a value is too much to repeat in each row. */
function holdsRows(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const parts: unknown[] = Object.values(value);
  return parts.length > MOST_SHARED_ITEMS || (Array.isArray(value) && parts.some(isObject)) || parts.some(holdsRows);
}

/** The objects of a JSON file as rows of the wanted columns. */
export class JsonTable implements TextTable {
  readonly names: readonly string[];
  readonly padded = false;
  readonly decimalPoint = 'usually';
  /** The keys met so far, each with its column. */
  private readonly seen = new Map<string, Owner | undefined>();
  private readonly findOwner: (key: string) => Owner | undefined;
  private readonly open: (members: Members) => Members;
  /** What no column takes of the documents around the rows, by its path, and whether that is ever a table of its own. */
  readonly around = new Map<string, boolean>();
  private readonly leftAround: (document: object) => Members;
  private hasRepeats = false;

  constructor(
    private readonly input: Input,
    private readonly wanted: readonly Wanted[],
  ) {
    this.names = wanted.map(({ name, paths }) => paths?.[0] ?? name);
    this.findOwner = ownerFinder(wanted);
    this.open = pathOpener(wanted, partsOf);
    const paths = [input.options.json_rows ?? '', ...wanted.flatMap(({ jsonPath = [] }) => jsonPath)];
    const taken = [{ name: '', aliases: paths }];
    const [open, isTaken] = [pathOpener(taken, partsOf), ownerFinder(taken)];
    this.leftAround = (document) => open(Object.entries(document)).filter(([path]) => !isTaken(path));
  }

  /** The keys in the rows that have been read. */
  keys(): string[] {
    return [...this.seen.keys()];
  }

  /** Whether `keys` may have left some out. */
  hasMoreKeys(): boolean {
    return this.seen.size >= MAX_REMEMBERED_KEYS;
  }

  async *rows(): AsyncGenerator<TextRow[]> {
    for await (const batch of jsonObjects(this.input)) yield batch.flatMap((object) => this.rowsOf(object));
    // Null members are often left out, so only the whole file shows that a column is missing.
    if (this.seen.size > 0) checkColumns(this.input, this.wanted, this.keys());
    this.input.drift?.newColumns(this.input, [...this.around.keys()]);
  }

  private rowsOf({ line, text, members, unended }: JsonText): TextRow[] {
    const rowsPath = this.input.options.json_rows;
    let document: unknown;
    try {
      document = parseExactly(text);
    } catch (error) {
      const detail = messageOf(error).replace(/ in JSON at position.*|, .* is not valid JSON$/s, '');
      const reason = unended ? `${CUT_OFF} inside this object` : `this object is not valid JSON: ${detail}`;
      if (rowsPath === undefined) return [{ line, values: [], text, fault: reason }];
      throw refusal(this.input, reason, CUT_OFF_HINT, line);
    }
    if (!this.hasRepeats && countMembers(document) !== members) {
      this.hasRepeats = true;
      const message = 'an object has a key twice, and only its last value is read';
      this.input.warn({ message, place: { file: this.input.file, line }, hint: 'Remove or rename one of the two.' });
    }
    if (rowsPath === undefined) return [this.row(Object.entries(document as object), line, text)];

    for (const [path, value] of this.leftAround(document as object))
      if (this.around.size < MAX_REMEMBERED_KEYS) this.around.set(path, this.around.get(path) || holdsRows(value));
    const shared = this.wanted.flatMap(({ name, jsonPath = [] }): [string, unknown][] => {
      const value = jsonPath.map((path) => valueAt(document, path)).find((each) => each !== undefined);
      return value === undefined ? [] : [[name, value]];
    });
    // A line would point at the start of the whole document, so these rows go by their number.
    return this.records(document, rowsPath, text, line).map((record) => this.row([...record, ...shared]));
  }

  /** The rows within a document: a list of objects, or an object of lists with one item a row. */
  private records(document: unknown, path: string, text: string, line: number): [string, unknown][][] {
    const rows = valueAt(document, path);
    if (Array.isArray(rows) && rows.every(isObject)) return rows.map((row) => Object.entries(row));
    if (!isObject(rows)) {
      const hint = `It starts: ${text.slice(0, 200).replace(/\s+/g, ' ')}\nIf that is the error of a failed download, get the file again.`;
      throw refusal(this.input, `this JSON has no rows under "${path}"`, hint, line);
    }
    const lists = Object.entries(rows).filter(([key]) => this.ownerOf(key));
    const lengths = lists.map(([, list]) => (Array.isArray(list) ? list.length : undefined));
    if (lengths.some((length) => length === undefined || length !== lengths[0])) {
      const sizes = lists.map(([key], i) => `${key} ${lengths[i] === undefined ? 'is no list' : `has ${lengths[i]}`}`);
      throw refusal(this.input, `the lists under "${path}" differ in length: ${sizes.join(', ')}`, CUT_OFF_HINT, line);
    }
    return Array.from({ length: lengths[0] ?? 0 }, (_, i) => lists.map(([key, list]) => [key, (list as unknown[])[i]]));
  }

  private row(own: Members, line?: number, text?: string): TextRow {
    const members = this.open(own);
    // Each object is matched as a header is, since the objects of one file need not spell their keys alike.
    const ranks: number[] = [];
    for (const [key] of members) {
      const owner = this.ownerOf(key);
      if (owner) ranks[owner.column] = Math.min(owner.rank, ranks[owner.column] ?? Infinity);
    }
    const values: string[] = [];
    const cells: (CellKind | undefined)[] = [];
    for (const [key, value] of members) {
      const owner = this.ownerOf(key);
      if (!owner || value === null || owner.rank !== ranks[owner.column]) continue;
      const spelled = spell(value);
      cells[owner.column] = kindOf(value);
      if ((values[owner.column] ??= spelled) !== spelled)
        return { line, text, values, fault: `the object has two values for ${key}` };
      if (/\p{Surrogate}/u.test(spelled)) return { line, text, values, fault: `${key} holds half of a character` };
    }
    return { line, text, values, cells };
  }

  private ownerOf(key: string): Owner | undefined {
    const known = this.seen.get(key);
    if (known || this.seen.has(key)) return known;
    const owner = this.findOwner(key);
    if (owner || this.seen.size < MAX_REMEMBERED_KEYS) this.seen.set(key, owner);
    return owner;
  }
}
