import type { Dialect } from './sql.ts';

export interface Token {
  /** A `text` is a string literal, a `name` is quoted, a `word` may be a number, and a `mark` is an operator or punctuation. */
  readonly kind: 'space' | 'comment' | 'text' | 'name' | 'word' | 'mark';
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** A literal, a name or a comment that the SQL ends in the middle of. */
  readonly unclosed?: boolean;
}

const LETTER = String.raw`\w\u0080-\uffff`;
const doubling = (quote: string): string => `${quote}[^${quote}]*(?:${quote}${quote}[^${quote}]*)*${quote}(?!${quote})`;
const escaping = (quote: string): string =>
  String.raw`${quote}[^${quote}\\]*(?:(?:\\[^]|${quote}${quote})[^${quote}\\]*)*${quote}(?!${quote})`;
const DOLLARS = String.raw`\$(?:(?!\d)[${LETTER}]+)?\$`;

/** The first that fits wins. A third part marks the pattern for the start of a token that never ends. */
type Form = readonly [Token['kind'], string, 'unclosed'?];

const OWN_FORMS: Readonly<Record<Dialect, readonly Form[]>> = {
  duckdb: [
    ['comment', String.raw`--[^\n\r]*`],
    ['text', String.raw`[eE]${escaping("'")}|${doubling("'")}|(${DOLLARS})[^]*?\1`],
    ['name', doubling('"')],
    ['text', `(?:[eE]?'|${DOLLARS})[^]*`, 'unclosed'],
    ['name', '"[^]*', 'unclosed'],
  ],
  spark: [
    ['comment', String.raw`--(?:\\\n|[^\n\r])*`],
    // A hint looks like a comment, and changes the plan.
    ['mark', String.raw`/\*\+[^]*?\*/`],
    ['text', `[rR](?:'[^']*'|"[^"]*")|${escaping("'")}|${escaping('"')}`],
    ['name', doubling('`')],
    ['text', '[\'"`][^]*', 'unclosed'],
  ],
};

const [DUCKDB, SPARK] = [lexerOf(OWN_FORMS.duckdb), lexerOf(OWN_FORMS.spark)];

function lexerOf(own: readonly Form[]): { kind: Token['kind']; pattern: RegExp; unclosed: boolean }[] {
  const forms: Form[] = [
    ['space', String.raw`[ \t\n\r\f]+`],
    ...own,
    ['comment', String.raw`/\*`],
    ['word', String.raw`\d+\.\d*\w*|\.\d\w*|[${LETTER}$]+`],
    ['mark', '[<>=!|&:~^@]+|[^]'],
  ];
  return forms.map(([kind, source, unclosed]) => ({ kind, pattern: new RegExp(source, 'y'), unclosed: !!unclosed }));
}

/** Splits SQL so that the tokens, joined, are the SQL again. */
export function tokenize(sql: string, dialect: Dialect = 'duckdb'): Token[] {
  const forms = dialect === 'spark' ? SPARK : DUCKDB;
  const tokens: Token[] = [];
  for (let start = 0; start < sql.length;) {
    for (const { kind, pattern, unclosed } of forms) {
      pattern.lastIndex = start;
      if (!pattern.test(sql)) continue;
      const closes = kind === 'comment' && sql[start] === '/' ? endOfComment(sql, start) : pattern.lastIndex;
      const end = closes ?? sql.length;
      tokens.push({ kind, text: sql.slice(start, end), start, end, unclosed: unclosed || closes === undefined });
      start = end;
      break;
    }
  }
  return tokens;
}

export function isCode({ kind }: Token): boolean {
  return kind !== 'space' && kind !== 'comment';
}

/** The tokens of DuckDB SQL but for spaces and comments, each with its text in lower case as `word`. */
export function codeIn(sql: string): (Token & { readonly word: string })[] {
  return tokenize(sql)
    .filter(isCode)
    .map(({ kind, text, start, end, unclosed }) => ({ kind, text, start, end, unclosed, word: text.toLowerCase() }));
}

/** A closing semicolon would end the statement that a query is wrapped in. */
export function withoutClosingSemicolon(sql: string, dialect?: Dialect): string {
  const last = sql.includes(';') ? tokenize(sql, dialect).findLast(isCode) : undefined;
  return last?.text === ';' ? sql.slice(0, last.start) + sql.slice(last.end) : sql;
}

/** Block comments nest. */
function endOfComment(sql: string, start: number): number | undefined {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  for (let depth = 0, mark = marks.exec(sql); mark; mark = marks.exec(sql)) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return undefined;
}
