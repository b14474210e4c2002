/** A text, a quoted name or a comment. One that is not closed yet runs to the end. */
const NOT_CODE = new RegExp(
  [
    String.raw`(?<![\w$])e'(?:[^'\\]|\\[^]?|'')*(?:'|$)`,
    String.raw`'[^']*(?:'|$)`,
    String.raw`"[^"]*(?:"|$)`,
    String.raw`(?<![\w$])\$(?<tag>[a-z_]\w*|)\$[^]*?(?:\$\k<tag>\$|$)`,
    String.raw`--[^\n]*`,
    String.raw`/\*[^]*?(?:\*/|$)`,
  ].join('|'),
  'gi',
);

function isComment(part: string): boolean {
  return /^[-/]/.test(part);
}

/** The statements that have their semicolon, and what is left. That is empty if it holds only whole comments. */
export function splitStatements(text: string): { statements: string[]; rest: string } {
  const isOpenComment = (part: string): boolean => part.startsWith('/*') && !part.slice(2).endsWith('*/');
  const code = text.replace(NOT_CODE, (part) =>
    (isComment(part) && !isOpenComment(part) ? ' ' : '_').repeat(part.length),
  );
  let start = 0;
  const pieces = code.split(';').map((piece) => {
    const own = text.slice(start + piece.length - piece.trimStart().length, start + piece.length);
    start += piece.length + 1;
    return own;
  });
  return { statements: pieces.slice(0, -1).filter(Boolean), rest: pieces.at(-1) ?? '' };
}

/** A statement as one line that means the same. Undefined where a text in it has a line break. */
export function onOneLine(statement: string): string | undefined {
  const line = statement
    .replace(new RegExp(`${NOT_CODE.source}|\\s*\\n\\s*`, 'gi'), (part) =>
      isComment(part) || !part.trim() ? ' ' : part,
    )
    .trim();
  return line.includes('\n') ? undefined : line;
}
