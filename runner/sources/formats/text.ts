import { isAscii, isUtf8 } from 'node:buffer';
import { closeSync, createReadStream, openSync, readSync, statSync } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { codeOf, messageOf } from '../../base/errors.ts';
import { NOT_WESTERN } from '../../base/text.ts';
import { isJsonLines } from '../find/names.ts';
import { CUT_OFF, CUT_OFF_HINT, type Input, quoted, refusal } from './input.ts';

const CHUNK_BYTES = 1 << 16;

export function firstBytes(path: string, count: number, from = 0): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    const bytes = Buffer.alloc(count);
    return bytes.subarray(0, readSync(descriptor, bytes, 0, count, from));
  } finally {
    closeSync(descriptor);
  }
}

export function lastBytes(path: string, count: number): Buffer {
  return firstBytes(path, count, Math.max(0, statSync(path).size - count));
}

export function isGzip(path: string): boolean {
  return firstBytes(path, 2).toString('hex') === '1f8b';
}

export function isDatabase(path: string): boolean {
  return firstBytes(path, 4, 8).toString('latin1') === 'DUCK' && firstBytes(path, 32, 12).includes(0);
}

export function isSqlite(path: string): boolean {
  return firstBytes(path, 16).toString('latin1') === 'SQLite format 3\0';
}

/** Kinds of file that turn up under a data file's name, by their first bytes. */
const IMPOSTORS: readonly (readonly [RegExp, string, string])[] = [
  [
    /^(ï»¿)?\s*<(!doctype|html|head|body|\?xml)/i,
    'a web page',
    'It may be the error page of a failed download. Get the file again.',
  ],
  [
    /^PK\p{Cc}{2}/u,
    'a zip archive or an Excel workbook',
    'Give it the ending .zip or .xlsx, if it is one. Save any other kind of workbook as .xlsx.',
  ],
  [
    /^ÐÏ\p{Cc}à/u,
    'an Excel workbook in the old .xls format, or with a password',
    'Save it as .xlsx or CSV, with no password.',
  ],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'Run `git lfs pull`.'],
];

/** Refuses a file that is empty, or plainly not data. */
export function checkIsData(input: Pick<Input, 'path' | 'file'>): void {
  const head = firstBytes(input.path, 256).toString('latin1');
  if (head === '' && !isJsonLines(input.file)) throw refusal(input, 'the file is empty', CUT_OFF_HINT);
  if (/\.(zip|xls[xm])$/i.test(input.file) && head.startsWith('PK')) return;
  for (const [start, kind, hint] of IMPOSTORS) if (start.test(head)) throw refusal(input, `this file is ${kind}`, hint);
}

/** A text file's content in pieces: unzipped, decoded, without a byte-order mark, and with `\n` for every line end. */
export async function* readText(input: Input): AsyncGenerator<string> {
  let decode: Decode | undefined;
  let afterReturn = false;
  let start = true;
  let line = 1;
  const tidy = (piece: string): string => {
    const text = piece.slice((afterReturn && piece[0] === '\n') || (start && piece[0] === '\ufeff') ? 1 : 0);
    if (piece !== '') [start, afterReturn] = [false, piece.endsWith('\r')];
    const tidied = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
    for (let at = tidied.indexOf('\n'); at >= 0; at = tidied.indexOf('\n', at + 1)) line++;
    return tidied;
  };
  const lineAfter: LineAfter = (before) => {
    tidy(before);
    return line;
  };
  try {
    for await (const chunk of readBytes(input)) yield tidy((decode ??= decoderFor(input, chunk, lineAfter))(chunk));
    if (decode) yield tidy(decode());
  } catch (error) {
    if (codeOf(error) !== 'ERR_ENCODING_INVALID_ENCODED_DATA') throw error;
    throw refusal(input, `${CUT_OFF}, or is not text in one encoding`, 'Save it again as UTF-8.');
  }
}

/** A file's content, unzipped. */
export async function* readBytes(input: Input): AsyncGenerator<Buffer> {
  const file = createReadStream(input.path, { highWaterMark: CHUNK_BYTES });
  try {
    yield* isGzip(input.path) ? pipeline(file, createGunzip({ chunkSize: CHUNK_BYTES }), () => {}) : file;
  } catch (error) {
    const code = codeOf(error);
    if (code === 'Z_BUF_ERROR') throw refusal(input, `${CUT_OFF}: its gzip data ends early`, CUT_OFF_HINT);
    throw code?.startsWith('Z_')
      ? refusal(input, `its gzip data is damaged: ${messageOf(error)}`, CUT_OFF_HINT)
      : error;
  }
}

/** Takes the next bytes, or nothing at the end. */
type Decode = (bytes?: Buffer) => string;

/** For a refusal: the line that is reached after this start of the bytes that are being decoded. */
type LineAfter = (before: string) => number;

/** The encoding that a file's first bytes mark, or that the declaration names. Undefined stands for UTF-8. */
export function markedEncoding(input: Input, head: Buffer): string | undefined {
  const start = head.subarray(0, 4).toString('hex');
  if (/^(fffe0000|0000feff|..000000|000000..)/.test(start)) {
    throw refusal(input, 'the file is UTF-32, or not text', 'Save it as UTF-8.');
  }
  if (/^(fffe|..00)/.test(start)) return 'utf-16le';
  if (/^(feff|00)/.test(start)) return 'utf-16be';
  return start.startsWith('efbbbf') ? undefined : input.options.encoding;
}

/** Text in another encoding is hardly ever valid UTF-8, unless it is all ASCII. */
export function looksUtf8(bytes: Buffer): boolean {
  return !isAscii(bytes) && isUtf8(bytes);
}

function decoderFor(input: Input, head: Buffer, lineAfter: LineAfter): Decode {
  const encoding = markedEncoding(input, head);
  if (encoding === undefined) return utf8OrWindows(input, lineAfter);
  const decoder = new TextDecoder(encoding, { fatal: true });
  const isDeclaredOther = !decoder.encoding.startsWith('utf-');
  return (bytes) => {
    if (isDeclaredOther && bytes && looksUtf8(bytes)) {
      input.warn({
        message: `the file looks like UTF-8, and is read as ${encoding}, so its accents may come out wrong`,
        place: { file: input.file },
        hint: `Remove \`encoding\` ${input.optionsAt}, or save this file with a byte-order mark.`,
      });
    }
    return decoder.decode(bytes, { stream: bytes !== undefined });
  };
}

/** Decides line by line, because a file that was added to in two programs can hold both. */
function utf8OrWindows(input: Input, lineAfter: LineAfter): Decode {
  const windows = new TextDecoder('windows-1252');
  const decodeLine = (line: Buffer, before: string): string => {
    if (isUtf8(line)) return line.toString();
    const bytes = line.toString('latin1');
    const at = bytes.search(NOT_WESTERN);
    if (at >= 0) {
      const message = `the text ${quoted(bytes.slice(Math.max(0, at - 20), at + 20))} is neither UTF-8 nor Windows-1252`;
      throw refusal(
        input,
        message,
        `Save the file as UTF-8, or set \`encoding\` ${input.optionsAt}.`,
        lineAfter(before),
      );
    }
    input.warn({
      message: 'the file is not UTF-8, and is read as Windows-1252',
      place: { file: input.file },
      hint: `If accents come out wrong, set \`encoding\` ${input.optionsAt}.`,
    });
    // Without `stream`, some Node versions read this encoding as Latin-1.
    return windows.decode(line, { stream: true });
  };
  let held: Buffer = Buffer.alloc(0);
  return (next) => {
    const bytes = next ? Buffer.concat([held, next]) : held;
    let end = bytes.length;
    // A character may be split between two chunks: hold back a last lead byte and what follows it.
    for (let back = 1; next && back <= 3; back++) {
      if ((bytes.at(-back) ?? 0) >= 0xc0) end = bytes.length - back;
    }
    held = bytes.subarray(end);
    const whole = bytes.subarray(0, end);
    if (isUtf8(whole)) return whole.toString();
    const text = whole.toString('latin1');
    return text.replace(/[^\r\n]+/g, (line, at: number) => decodeLine(Buffer.from(line, 'latin1'), text.slice(0, at)));
  };
}
