import { type Token, tokenize } from '../base/lexer.ts';

/** One of the steps with which a query opens. `end` is the place after its closing bracket. */
export interface OpeningCte {
  readonly name: string;
  /** Its name as it is written. */
  readonly written: string;
  readonly end: number;
}

/** Goes by the text, so that the rest of the query may have errors. */
export function openingCtes(sql: string): OpeningCte[] {
  const outer = outermost(tokenize(sql).filter(({ kind }) => kind !== 'space' && kind !== 'comment'));
  const word = (at: number): string | undefined => outer[at]?.text.toLowerCase();
  const ctes: OpeningCte[] = [];
  for (let at = word(1) === 'recursive' ? 2 : 1, goesOn = word(0) === 'with'; goesOn;) {
    const body = outer.findIndex(
      (token, i) => i > at && token.text === ')' && /^(as|materialized)$/.test(word(i - 1) ?? ''),
    );
    const [name, close] = [outer[at], outer[body]];
    if (!name || !close) break;
    const written = name.text;
    ctes.push({
      name: name.kind === 'name' ? written.slice(1, -1).replaceAll('""', '"') : written,
      written,
      end: close.end,
    });
    [at, goesOn] = [body + 2, word(body + 1) === ','];
  }
  return ctes;
}

/** Of all that is in brackets, only the closing bracket stays. */
function outermost(tokens: readonly Token[]): Token[] {
  let depth = 0;
  return tokens.filter(
    ({ kind, text }) => (kind === 'mark' ? (depth += Number(text === '(') - Number(text === ')')) : depth) === 0,
  );
}
