/** Encloses a variable's name and the number of a piece of its value. No name and no query holds it. */
const MARK = '\0';

/** A value from the environment may be a secret, so a published view holds only the name of its variable. */
export function blankOut(sql: string, variables: readonly string[]): string {
  const blanks = new Map(
    variables.flatMap((name) => piecesOf(name).map((piece, i) => [piece, `${MARK}${name}=${i}${MARK}`])),
  );
  const pieces = [...blanks.keys()].sort((a, b) => b.length - a.length);
  if (pieces.length === 0) return sql;
  const any = new RegExp(pieces.map((piece) => piece.replace(/[$()*+.?[\]^{|}]/g, '\\$&')).join('|'), 'g');
  return sql.replace(any, (piece) => blanks.get(piece) ?? '');
}

/** The reverse of `blankOut`, with the values that the variables have now. */
export function fillIn(sql: string): string {
  const valueOf = ([name = '', index]: string[]): string => piecesOf(name)[Number(index)] ?? '';
  return sql
    .split(MARK)
    .map((part, i) => (i % 2 === 0 ? part : valueOf(part.split('='))))
    .join('');
}

/** What is left whole however the value is quoted. */
function piecesOf(name: string): string[] {
  return (process.env[name] ?? '').split(/['"`\\]/).filter(Boolean);
}

/** The variables whose values were blanked out. */
export function blanksIn(sql = ''): string[] {
  return [...new Set(sql.split(MARK).flatMap((part, i) => (i % 2 === 0 ? [] : part.replace(/=\d+$/, ''))))];
}
