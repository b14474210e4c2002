import { SaxesParser } from 'saxes';
import { Failure, messageOf } from '../../base/errors.ts';
import type { Member } from '../formats/zip.ts';
import { CUT_OFF_HINT, type Input, refusal } from '../formats/input.ts';
import { MAX_JSON_DEPTH, MAX_RECORD_CHARACTERS } from '../formats/limits.ts';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Elements are named without their prefix. */
export interface Visitor {
  open?(name: string, attributes: Attributes, parent?: string): void;
  /** `text` is what stands before the closing tag, since the last tag. */
  close?(name: string, text: string, parent?: string): void;
}

/** Walks through an XML file of a workbook, and yields after each piece. No entity of the file's own is expanded. */
export async function* walkXml(input: Input, member: Member, visitor: Visitor): AsyncGenerator<void> {
  const parser = new SaxesParser({ position: false, xmlns: false } as const);
  const open: string[] = [];
  let [text, sinceTag] = ['', 0];
  parser.on('opentag', ({ name, attributes }) => {
    const [local, parent] = [name.slice(name.indexOf(':') + 1), open.at(-1)];
    if (open.push(local) > MAX_JSON_DEPTH) throw new Error('it is nested too deeply');
    text = '';
    sinceTag = 0;
    visitor.open?.(local, attributes, parent);
  });
  parser.on('text', (piece) => (text += piece));
  parser.on('cdata', (piece) => (text += piece));
  parser.on('closetag', () => {
    const name = open.pop() ?? '';
    // `rPh` holds the pronunciation of Japanese text, which is no part of it.
    if (name !== 't' || !open.includes('rPh')) visitor.close?.(name, text, open.at(-1));
  });
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  const guarded = (step: () => void): void => {
    try {
      step();
    } catch (error) {
      if (error instanceof Failure) throw error;
      throw refusal(input, `the workbook is damaged in ${member.name}: ${messageOf(error)}`, CUT_OFF_HINT);
    }
  };
  for await (const chunk of member.chunks()) {
    guarded(() => {
      decoder ??= new TextDecoder(chunk[0] === 0xff ? 'utf-16le' : 'utf-8', { fatal: true });
      if ((sinceTag += chunk.length) > 4 * MAX_RECORD_CHARACTERS)
        throw new Error('a text is longer than a cell can be');
      parser.write(decoder.decode(chunk, { stream: true }));
    });
    yield;
  }
  guarded(() => parser.close());
}

export async function readXml(input: Input, member: Member | undefined, visitor: Visitor): Promise<void> {
  for await (const _ of member ? walkXml(input, member, visitor) : []);
}

/** Workbooks write characters that XML lacks as `_x000D_`. */
export function unescapeText(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
