export interface Token {
  readonly kind: 'space' | 'comment' | 'text' | 'name' | 'word' | 'mark';
  readonly text: string;
}

const KINDS: readonly (readonly [Token['kind'], RegExp])[] = [
  ['space', /\s+/],
  ['comment', /--[^\n]*|\/\*[^]*?\*\//],
  ['text', /[eE]'[^'\\]*(?:(?:\\[^]|'')[^'\\]*)*'|(?:'[^']*')+|\$(?<tag>[A-Za-z_]*)\$[^]*?\$\k<tag>\$/],
  ['name', /(?:"[^"]*")+|`[^`]*`/],
  ['word', /\d+\.\d*\w*|\.\d\w*|[\p{L}\p{M}\p{N}_$]+/u],
  ['mark', /[<>=!|&:~^@]+|[^]/],
];
const TOKEN = new RegExp(KINDS.map(([kind, pattern]) => `(?<${kind}>${pattern.source})`).join('|'), 'gu');

/** Splits SQL so that the tokens, joined, are the SQL again. */
export function tokenize(sql: string): Token[] {
  return [...sql.matchAll(TOKEN)].map(({ 0: text, groups }) => ({
    kind: KINDS.find(([kind]) => groups?.[kind] !== undefined)?.[0] ?? 'mark',
    text,
  }));
}

export function isCode({ kind }: Token): boolean {
  return kind !== 'space' && kind !== 'comment';
}

/** Equal for two queries that differ only in white space, comments, a closing semicolon and Python's `True`. */
export function essenceOf(sql: string): string {
  const code = tokenize(sql)
    .filter(isCode)
    .map(({ text }) => (/^(true|false)$/i.test(text) ? text.toLowerCase() : text));
  return JSON.stringify(code.at(-1) === ';' ? code.slice(0, -1) : code);
}

/**
 * Takes out the empty lines that Jinja leaves, but for `kept` in a row. With an `indent`, the lines after the first
 * move together until the leftmost has it.
 */
export function tidy(sql: string, kept: number, indent?: string): string {
  const tokens = tokenize(sql.trim());
  const breaks = tokens.filter(({ kind, text }) => kind === 'space' && text.includes('\n'));
  const indentOf = ({ text }: Token): string => text.slice(text.lastIndexOf('\n') + 1);
  const cut =
    indent === undefined ? 0 : breaks.reduce((least, each) => Math.min(least, indentOf(each).length), Infinity);
  const parts = tokens.map((token) => {
    const lines = token.kind === 'space' ? token.text.split('\n').length - 1 : 0;
    return lines === 0
      ? token.text
      : '\n'.repeat(Math.min(lines, kept + 1)) + (indent ?? '') + indentOf(token).slice(cut);
  });
  // A comment on the last line would swallow whatever follows.
  return parts.join('') + (tokens.at(-1)?.text.startsWith('--') ? `\n${indent ?? ''}` : '');
}
