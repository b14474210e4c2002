import { isCode, tokenize } from '../../base/lexer.ts';

/** The statements that have their semicolon, and what is left. That is empty if it holds only whole comments. */
export function splitStatements(text: string): { statements: string[]; rest: string } {
  const pieces = [''];
  for (const token of tokenize(text)) {
    if (token.text === ';') pieces.push('');
    else if (pieces.at(-1) || isCode(token) || token.unclosed) pieces.push(pieces.pop() + token.text);
  }
  return { statements: pieces.slice(0, -1).filter(Boolean), rest: pieces.at(-1) ?? '' };
}

/** A statement as one line that means the same. Undefined where a text in it has a line break. */
export function onOneLine(statement: string): string | undefined {
  const parts = tokenize(statement).map((token) => (isCode(token) ? token.text : ' '));
  const line = parts.join('').trim();
  return line.includes('\n') ? undefined : line;
}
