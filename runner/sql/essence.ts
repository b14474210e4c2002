import { isCode, tokenize } from '../base/lexer.ts';
import type { Dialect } from '../base/sql.ts';

/** Two characters of one kind may be one token when nothing stands between them. */
const KINDS = [/[\w$\u0080-\uffff'"`.]/, /[-+*/<>=~!@#%^&|?:]/];

/** A query without its comments and the spacing that means nothing. Two with the same essence give the same rows. */
export function essenceOf(sql: string, dialect: Dialect): string {
  const code = tokenize(sql, dialect).filter(isCode);
  const parts = code.map(({ text, start }, i) => {
    const last = code[i - 1];
    const apart =
      last && last.end < start && KINDS.some((kind) => kind.test(last.text.slice(-1)) && kind.test(text.charAt(0)));
    return apart ? ` ${text}` : text;
  });
  return parts.join('');
}
