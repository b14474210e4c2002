import { distance } from 'fastest-levenshtein';
import { nameKey } from '../find/names.ts';

const MAX_NAME_LENGTH = 100;

/** Whether two column names may be one: by a slip of the pen, by short forms, or by one word more. */
export function areSimilar(a: string, b: string): boolean {
  const [first, second] = [nameKey(a), nameKey(b)];
  const length = Math.min(first.length, second.length);
  if (first === second) return length > 0;
  if (length < 3 || Math.max(a.length, b.length) > MAX_NAME_LENGTH) return false;
  // address_1 and address_2 are two of a series.
  if (first.replace(/\d+/g, '0') === second.replace(/\d+/g, '0')) return false;
  const slips = length >= 6 ? 2 : length >= 4 ? 1 : 0;
  return distance(first, second) <= slips || covers(wordsOf(a), wordsOf(b)) || covers(wordsOf(b), wordsOf(a));
}

function wordsOf(name: string): string[] {
  const spaced = name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ').toLowerCase();
  return spaced.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** Whether each of the `few` words is one of the `many`, in any order, with at most one of those left over. */
function covers(many: readonly string[], few: readonly string[]): boolean {
  const left = [...many];
  for (const word of few) {
    const at = left.findIndex((other) => shortens(word, other) || shortens(other, word));
    if (at < 0) return false;
    left.splice(at, 1);
  }
  return few.length > 0 && left.length <= 1;
}

/** `imp` shortens improvement, and `amt` amount. */
function shortens(short: string, word: string): boolean {
  if (short.length < 2 || short[0] !== word[0]) return short === word;
  if (word.startsWith(short)) return true;
  let at = 0;
  return !/.[aeiou]/.test(short) && [...short].every((letter) => (at = word.indexOf(letter, at) + 1) > 0);
}
