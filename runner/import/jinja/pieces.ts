// Splits Jinja into text, tags and blocks. Nothing here runs it.

export interface Tag {
  /** A statement's first word. */
  readonly name: string;
  /** What follows that word, or all that stands in an output or a comment. */
  readonly code: string;
  readonly trimsBefore: boolean;
  readonly trimsAfter: boolean;
  /** Nothing else is on its lines. */
  readonly alone: boolean;
}

export interface Branch {
  readonly tag: Tag;
  readonly body: Piece[];
}

export interface Block {
  readonly kind: 'block';
  readonly source: string;
  /** More than one where there is an `elif` or an `else`. */
  readonly branches: readonly [Branch, ...Branch[]];
  readonly end: Tag;
}

export type Piece =
  | { readonly kind: 'text'; readonly source: string }
  | { readonly kind: 'output' | 'comment' | 'statement'; readonly source: string; readonly tag: Tag }
  | Block;

const BLOCKS = ['if', 'for', 'macro', 'test', 'data_test', 'call', 'filter', 'with', 'block', 'autoescape'];
const KINDS = { '{': ['output', '}}'], '%': ['statement', '%}'], '#': ['comment', '#}'] } as const;

export const STRING = /'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"/;

/** Undefined when a tag or a block is never closed. */
export function splitJinja(text: string): Piece[] | undefined {
  const top: Piece[] = [];
  const open: { start: number; branches: [Branch, ...Branch[]] }[] = [];
  const add = (piece: Piece): number => (open.at(-1)?.branches.at(-1)?.body ?? top).push(piece);
  const opening = /\{[{%#]/g;
  let at = 0;
  for (let found = opening.exec(text); found; opening.lastIndex = at, found = opening.exec(text)) {
    const start = found.index;
    const [kind, closing] = KINDS[found[0][1] as keyof typeof KINDS];
    const stop = kind === 'comment' ? text.indexOf(closing, start + 2) : endOfCode(text, start + 2, closing);
    if (stop < 0) return undefined;
    add({ kind: 'text', source: text.slice(at, start) });
    at = stop + 2;
    const tag = readTag(text, start, at, kind === 'statement');

    if (kind !== 'statement') add({ kind, tag, source: text.slice(start, at) });
    else if (tag.name === 'raw') {
      const end = /\{%[-+]?\s*endraw\s*-?%\}/.exec(text.slice(at));
      if (!end) return undefined;
      add({ kind: 'text', source: text.slice(at, at + end.index) });
      at += end.index + end[0].length;
    } else if (BLOCKS.includes(tag.name) || (tag.name === 'set' && !/^[\w\s,.]+=/.test(tag.code))) {
      open.push({ start, branches: [{ tag, body: [] }] });
    } else if (tag.name === 'elif' || tag.name === 'else') open.at(-1)?.branches.push({ tag, body: [] });
    else if (tag.name.startsWith('end')) {
      const block = open.pop();
      if (!block) return undefined;
      add({ kind: 'block', source: text.slice(block.start, at), branches: block.branches, end: tag });
    } else add({ kind, tag, source: text.slice(start, at) });
  }
  add({ kind: 'text', source: text.slice(at) });
  return open.length === 0 ? top : undefined;
}

/** The closing mark counts neither within a string nor while a mapping is open. */
function endOfCode(text: string, from: number, closing: string): number {
  const part = new RegExp(`${STRING.source}|[{}%]`, 'g');
  part.lastIndex = from;
  let depth = 0;
  for (let found = part.exec(text); found; found = part.exec(text)) {
    if (depth === 0 && text.startsWith(closing, found.index)) return found.index;
    depth += Number(found[0] === '{') - Number(found[0] === '}');
  }
  return -1;
}

function readTag(text: string, start: number, end: number, isStatement: boolean): Tag {
  const inside = text.slice(start + 2, end - 2);
  const whole = inside.replace(/^[-+]|-$/g, '');
  const name = isStatement ? (/\w+/.exec(whole)?.[0] ?? '') : '';
  const before = text.slice(text.lastIndexOf('\n', start) + 1, start);
  return {
    name,
    code: isStatement ? whole.trim().slice(name.length).replace(/:$/, '').trim() : whole,
    trimsBefore: inside.startsWith('-'),
    trimsAfter: inside.endsWith('-'),
    alone: before.trim() === '' && /^[ \t]*(\n|$)/.test(text.slice(end, end + 200)),
  };
}
