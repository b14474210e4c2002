/** Where text goes, and what that place can show. */
export interface Screen {
  readonly isTerminal: boolean;
  readonly colour: boolean;
  readonly width: number;
  write(text: string): void;
}

/** The terminal's codes that turn each on and off. */
const TINTS = {
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  cyan: [36, 39],
  dim: [2, 22],
  bold: [1, 22],
} as const;

export type Tint = keyof typeof TINTS;

export function screenOf(stream: NodeJS.WriteStream): Screen {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isTerminal = stream.isTTY === true && TERM !== 'dumb';
  return {
    isTerminal,
    colour: !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : isTerminal),
    get width() {
      return (isTerminal && stream.columns) || Infinity;
    },
    write: (text) => void stream.write(text),
  };
}

/** For the log, and for any text that must have no colour. */
export const PLAIN: Screen = { isTerminal: false, colour: false, width: Infinity, write: () => undefined };

export function paint(screen: Screen, tint: Tint, text: string): string {
  const [on, off] = TINTS[tint];
  return text === '' || !screen.colour ? text : `\x1b[${on}m${text}\x1b[${off}m`;
}

/** Data must not move the cursor or set the terminal's title, so control characters are shown as escapes. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => {
    const named = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }[character];
    return named ?? `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
  });
}
