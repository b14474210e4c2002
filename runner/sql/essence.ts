import { commentLength, type Dialect } from '../base/sql.ts';

const WORD = String.raw`[\w$\u0080-\uffff]`;
const ESCAPED = (quote: string): string => String.raw`${quote}(?:[^${quote}\\]|\\[^]|${quote}${quote})*${quote}`;
const PLAIN = (quote: string): string => `${quote}(?:[^${quote}]|${quote}${quote})*${quote}`;

/** What is taken whole: a text, a quoted name, a word, or for Spark a hint. */
const TOKENS: Readonly<Record<Dialect, RegExp>> = {
  duckdb: new RegExp(
    [
      `[eE]${ESCAPED("'")}`,
      PLAIN("'"),
      PLAIN('"'),
      String.raw`(\$(?:[a-zA-Z_\u0080-\uffff][\w\u0080-\uffff]*)?\$)[^]*?\1`,
      `${WORD}+`,
    ].join('|'),
    'y',
  ),
  spark: new RegExp(
    [`[rR]'[^']*'`, ESCAPED("'"), PLAIN('"'), PLAIN('`'), String.raw`/\*\+[^]*?\*/`, `${WORD}+`].join('|'),
    'y',
  ),
};

/** A line of Spark's goes on after a backslash. */
const SPACE: Readonly<Record<Dialect, RegExp>> = {
  duckdb: /[ \t\n\r\f]+|--[^\n\r]*/y,
  spark: /[ \t\n\r\f]+|--(?:\\\n|[^\n\r])*/y,
};

/** Two characters of one kind may be one token when nothing stands between them. */
const KINDS = [new RegExp(String.raw`${WORD}|['"\`.]`), /[-+*/<>=~!@#%^&|?:]/];

/** A query without its comments and the spacing that means nothing. Two with the same essence give the same rows. */
export function essenceOf(sql: string, dialect: Dialect): string {
  const matchAt = (pattern: RegExp, index: number): string | undefined => {
    pattern.lastIndex = index;
    return pattern.exec(sql)?.[0];
  };
  const parts: string[] = [];
  for (let at = 0, spaced = false; at < sql.length;) {
    const token = matchAt(TOKENS[dialect], at);
    const skipped = token === undefined ? (matchAt(SPACE[dialect], at)?.length ?? commentLength(sql, at)) : 0;
    if (skipped > 0) {
      [at, spaced] = [at + skipped, true];
      continue;
    }
    const next = token ?? sql.charAt(at);
    const last = parts.at(-1)?.at(-1) ?? '';
    if (spaced && KINDS.some((kind) => kind.test(last) && kind.test(next.charAt(0)))) parts.push(' ');
    parts.push(next);
    [at, spaced] = [at + next.length, false];
  }
  return parts.join('');
}
