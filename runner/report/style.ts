import { createRequire } from 'node:module';

/** Where text goes, and what that place can show. */
export interface Screen {
  readonly isTerminal: boolean;
  /** Absent where there is no colour. */
  readonly tints?: Readonly<Record<Tint, (text: string) => string>>;
  readonly width: number;
  write(text: string): void;
}

export type Tint = 'red' | 'green' | 'yellow' | 'cyan' | 'dim' | 'bold';

/** For the log, and for any text that must have no colour. */
export const PLAIN: Screen = { isTerminal: false, width: Infinity, write: () => undefined };

export function paint(screen: Screen, tint: Tint, text: string): string {
  return text === '' || !screen.tints ? text : screen.tints[tint](text);
}

/** Data must not move the cursor or set the terminal's title, so control characters are shown as escapes. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => {
    const named = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }[character];
    return named ?? `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
  });
}

/** How many columns of a terminal a text takes. The library is loaded only beyond ASCII, since that takes 40 ms. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return (createRequire(import.meta.url)('string-width') as typeof import('string-width')).default(text);
}

export function padded(text: string, width: number, side: 'padStart' | 'padEnd' = 'padEnd'): string {
  return text[side](width + text.length - widthOf(text));
}

/** A text as one word of a command that the user may paste into a shell. */
export function shellWord(text: string): string {
  return /^[\w./:=@+,-]+$/.test(text) ? text : `'${text.replaceAll("'", String.raw`'\''`)}'`;
}
