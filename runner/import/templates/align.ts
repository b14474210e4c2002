import { tokenize } from '../../base/lexer.ts';
import { tidy } from './tokens.ts';

// Finds what dbt made of the pieces that cannot be carried over, by laying our rendering over its SQL.

export const HOLE = /\uE003(\d+)\uE004/g;
export const holeMark = (index: number): string => `\uE003${index}\uE004`;

/** Bounds the search for a likely fit. Past it, any fit will do. */
const MOST_STEPS = 20_000;

const squeeze = (text: string): string => text.replace(/\s+/g, '').replace(/[A-Z]/g, (letter) => letter.toLowerCase());

/** The SQL for each hole of `rendered`, once for every time that it is there. Undefined if the rest is not in `expected`. */
export function fillHoles(rendered: string, expected: string): Map<number, string[]> | undefined {
  const parts = rendered.split(HOLE);
  const fixed = parts.filter((_, i) => i % 2 === 0);
  const offsets = [...expected.matchAll(/\S/g)].map(({ index }) => index);
  const wanted = fixed.map(squeeze);
  const whole = squeeze(expected);
  // As where the `as` that follows a hole would be found in `asin`.
  const splitsWord = (at: number): boolean =>
    /^\w\w$/.test(expected.slice((offsets[at] ?? 0) - 1, (offsets[at] ?? 0) + 1));
  const isLikely = (index: number, from: number, at: number): boolean =>
    isBalanced(whole.slice(from, at)) &&
    !(/^\s/.test(fixed[index] ?? '') && splitsWord(at)) &&
    !(/\s$/.test(fixed[index] ?? '') && splitsWord(at + (wanted[index]?.length ?? 0)));
  const starts = place(wanted, whole, isLikely) ?? place(wanted, whole);
  if (!starts) return undefined;

  const fills = new Map<number, string[]>();
  for (const [i, before] of fixed.slice(0, -1).entries()) {
    const [from, to] = [(starts[i] ?? 0) + (wanted[i]?.length ?? 0), starts[i + 1] ?? 0];
    const text = expected.slice((offsets[from - 1] ?? -1) + 1, offsets[to] ?? expected.length);
    const indent = /^[ \t]*/.exec(before.slice(before.lastIndexOf('\n') + 1))?.[0] ?? '';
    // The white space that a macro gives may be all that parts it from its neighbour.
    const left = /^\s/.test(text) && !/[\s(]$/.test(before) ? ' ' : '';
    const right = /\s$/.test(text) && /^[^\s,)]/.test(fixed[i + 1] ?? '') ? ' ' : '';
    const hole = Number(parts[2 * i + 1]);
    fills.set(hole, [...(fills.get(hole) ?? []), left + tidy(text, 0, indent) + right]);
  }
  return fills;
}

/** Where each part starts in `whole`, if they are there in order, the first at its start and the last at its end. */
function place(
  parts: readonly string[],
  whole: string,
  isLikely?: (index: number, from: number, at: number) => boolean,
): number[] | undefined {
  const [first = '', last = ''] = [parts[0], parts.at(-1)];
  if (!whole.startsWith(first) || !whole.endsWith(last)) return undefined;
  let steps = 0;
  const search = (index: number, from: number): number[] | undefined => {
    const part = parts[index];
    if (part === undefined) return from === whole.length ? [] : undefined;
    const isLast = index === parts.length - 1;
    const earliest = isLast ? Math.max(from, whole.length - part.length) : from;
    for (let at = whole.indexOf(part, earliest); at >= 0; at = at < whole.length ? whole.indexOf(part, at + 1) : -1) {
      if (isLikely && ++steps > MOST_STEPS) return undefined;
      if (isLikely && !isLikely(index, from, at)) continue;
      const rest = search(index + 1, at + part.length);
      if (rest || !isLikely) return rest && [at, ...rest];
    }
    return undefined;
  };
  const rest = search(1, first.length);
  return rest && [0, ...rest];
}

function isBalanced(sql: string): boolean {
  const tokens = tokenize(sql);
  const count = (bracket: string): number => tokens.filter(({ text }) => text === bracket).length;
  return !tokens.at(-1)?.unclosed && count('(') === count(')');
}
