import { isCode, type Token, tokenize } from '../../base/lexer.ts';

/** Equal for two queries that differ only in white space, comments, a closing semicolon and Python's `True`, or also in the quotes of names. */
export function comparableSql(sql: string, withoutQuotes = false): string {
  const code = tokenize(sql)
    .filter(isCode)
    .map(({ kind, text }) => (withoutQuotes && kind === 'name' ? text.slice(1, -1) : text))
    .map((text) => (/^(true|false)$/i.test(text) ? text.toLowerCase() : text));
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
