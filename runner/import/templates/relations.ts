import { isCode, type Token, tokenize } from '../../base/lexer.ts';
import { quoteRelation, type Relation } from '../../base/sql.ts';

/** A table of the new project. */
export interface Table {
  /** dbt's id for it. */
  readonly id: string;
  readonly name: string;
  /** Its source, if it is a source's table. */
  readonly source?: string;
  /** What dbt's compiled SQL has for it. */
  readonly spelled: string;
}

/** A way in which one query names a table without `ref` or `source`. */
export interface Mention {
  readonly spelled: string;
  readonly table: Table;
  /** Where in the compiled SQL that name means a CTE instead. */
  readonly shadows?: { readonly sql: string; readonly at: readonly number[] };
}

const MARK_SCHEMA = '\uE002';
const MARK = /"\uE002"\."(\d+)"/g;

/** Names compare as DuckDB compares them. */
function keyOf({ kind, text }: Token): string {
  if (kind === 'name') return text.slice(1, -1).replaceAll('""', '"').toLowerCase();
  return kind === 'word' ? text.toLowerCase() : text;
}

const keysOf = (sql: string): string[] => tokenize(sql).filter(isCode).map(keyOf);

/** The tokens with which a table starts: those after FROM, after JOIN, and after a comma between tables. */
function tableStarts(keys: readonly string[]): Set<number> {
  const starts = new Set<number>();
  const inFrom = [false];
  for (const [at, key] of keys.entries()) {
    // Not so in `extract(year from day)` and `is distinct from other`.
    const isFrom = key === 'from' && keys[at - 1] !== 'distinct' && keys[at - 3] !== 'extract';
    if (/^[([{]$/.test(key)) inFrom.push(false);
    else if (/^[)\]}]$/.test(key)) inFrom.pop();
    else if (isFrom || key === 'join') inFrom.splice(-1, 1, true);
    else if (/^(select|where|group|having|qualify|window|order|limit|union|except|intersect)$/.test(key))
      inFrom.splice(-1, 1, false);
    if (isFrom || key === 'join' || (key === ',' && inFrom.at(-1))) starts.add(at + 1);
  }
  return starts;
}

/** Finds dbt's names for tables in SQL. Each gets a mark, which renders alike from dbt's SQL and from a `ref`. */
export class Relations {
  readonly tables = new Map<string, Table>();
  /** Grows with each change to `tables`. */
  version = 0;
  /** Tables that dbt spells alike, such as two sources, share a mark. */
  private readonly groups: Table[][] = [];
  private readonly byKey = new Map<string, number>();
  /** How many tokens the spellings have that start with each token, the most first. */
  private readonly lengths = new Map<string, number[]>();

  /** Adds a table, or puts it in the place of the one with its id. */
  add(table: Table): Table {
    const index = this.indexOf(table.spelled);
    const group = this.groups[index] ?? [];
    const known = group.findIndex(({ id }) => id === table.id);
    group.splice(known < 0 ? group.length : known, 1, table);
    return this.alias(table.id, table.spelled, table, index < 0 ? this.groups.push(group) - 1 : index);
  }

  /** Makes another id and spelling stand for a table, as those of a source do that is a model's table. */
  alias(id: string, spelled: string, table: Table, index = this.indexOf(table.spelled)): Table {
    const keys = keysOf(spelled);
    this.byKey.set(JSON.stringify(keys), index);
    const lengths = new Set([...(this.lengths.get(keys[0] ?? '') ?? []), keys.length]);
    this.lengths.set(
      keys[0] ?? '',
      [...lengths].sort((a, b) => b - a),
    );
    this.tables.set(id, table);
    this.version++;
    return table;
  }

  find(spelled: string): Table | undefined {
    return this.groups[this.indexOf(spelled)]?.[0];
  }

  /** What a `ref` to the table renders as while a translation is checked. */
  relationOf(table: Table): Relation {
    return { schema: MARK_SCHEMA, name: String(this.indexOf(table.spelled)) };
  }

  isMark(schema: string | undefined): boolean {
    return schema === MARK_SCHEMA;
  }

  /** Rendered SQL as it would run in dbt's database. */
  inDbtsNames(sql: string): string {
    return sql.replace(MARK, (mark, index: string) => this.groups[Number(index)]?.[0]?.spelled ?? mark);
  }

  /** Puts marks for the tables' names. One inside a string is a value, and stays. */
  mark(sql: string, mentions: readonly Mention[]): string {
    const tokens = tokenize(sql);
    const places = tokens.flatMap((token, i) => (isCode(token) ? [i] : []));
    const keys = tokens.filter(isCode).map(keyOf);
    const texts = tokens.map(({ kind, text }) => (kind === 'comment' ? this.markComment(text) : text));
    const own = mentions.map((mention) => ({
      ...mention,
      wanted: keysOf(mention.spelled),
      skipped: mention.shadows?.sql === sql ? mention.shadows.at : undefined,
    }));
    const starts = tableStarts(keys);

    const match = (at: number): { length: number; table?: Table } | undefined => {
      if (keys[at - 1] === '.') return undefined;
      for (const length of this.lengths.get(keys[at] ?? '') ?? []) {
        const index = this.byKey.get(JSON.stringify(keys.slice(at, at + length)));
        if (index !== undefined) return { length, table: this.groups[index]?.[0] };
      }
      // A bare name may as well be a column's, and DuckDB takes one in single quotes too.
      const isTable = starts.has(at);
      const keyAt = (i: number): string | undefined =>
        isTable && i === at && keys[i]?.startsWith("'")
          ? keys[i].slice(1, -1).replaceAll("''", "'").toLowerCase()
          : keys[i];
      const found = own.find(
        ({ wanted, skipped }) =>
          (isTable || wanted.length > 1) &&
          !skipped?.includes(tokens[places[at] ?? 0]?.start ?? 0) &&
          (wanted.every((key, i) => keys[at + i] === key) || wanted.every((key, i) => keyAt(at + i) === key)),
      );
      return found && { length: found.wanted.length, table: found.table };
    };
    for (let at = 0; at < keys.length; at++) {
      const { length = 0, table } = match(at) ?? {};
      if (!table) continue;
      const [first = 0, last = 0] = [places[at], places[at + length - 1]];
      texts.fill('', first, last + 1)[first] = quoteRelation(this.relationOf(table));
      at += length - 1;
    }
    return texts.join('');
  }

  /** Turns the marks in a template into calls. Of tables that share one, that among `preferred` is taken. */
  unmark(template: string, preferred: readonly string[]): string | undefined {
    const result = template.replace(MARK, (mark, index: string) => {
      const group = this.groups[Number(index)] ?? [];
      const table = group.find(({ id }) => preferred.includes(id)) ?? group[0];
      return table ? `{{${callOf(table)}}}` : mark;
    });
    return result.includes(MARK_SCHEMA) ? undefined : result;
  }

  /** As in `-- depends_on: {{ ref('a') }}`. */
  private markComment(comment: string): string {
    return comment.replace(/"[^"\n]+"(?:\."[^"\n]+"){2}|__dbt__cte__\w+|\bread_\w+\(.*\)|'[^'\n]*'/g, (spelled) => {
      const table = this.find(spelled);
      return table ? quoteRelation(this.relationOf(table)) : spelled;
    });
  }

  private indexOf(spelled: string): number {
    return this.byKey.get(JSON.stringify(keysOf(spelled))) ?? -1;
  }
}

export function callOf({ source, name }: Table): string {
  return source === undefined
    ? `ref ${JSON.stringify(name)}`
    : `source ${JSON.stringify(source)} ${JSON.stringify(name)}`;
}

/** As YAML names a table, in dbt and here. */
export function yamlCallOf({ source, name }: Table): string {
  return source === undefined ? `ref('${name}')` : `source('${source}', '${name}')`;
}
