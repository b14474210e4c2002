import { isUtf8 } from 'node:buffer';
import { CUT_OFF_HINT, type Input, quoted, refusal } from '../formats/input.ts';
import { looksUtf8 } from '../formats/text.ts';

/** A shapefile's attributes. A record that is marked as deleted is undefined. */
export interface Attributes {
  readonly names: readonly string[];
  readonly records: readonly (ReadonlyMap<string, string | null> | undefined)[];
}

const [HEADER_BYTES, FIELD_BYTES, END_OF_FIELDS, DELETED] = [32, 32, 0x0d, 0x2a];

/**
 * Cuts a .dbf file into its texts, which are then typed as those of a CSV file are. The libraries for it round long
 * numbers, move dates by the machine's time zone, and bring deleted records back.
 */
export function readDbf(input: Input, name: string, dbf: Buffer, codePage: string | undefined): Attributes {
  const damaged = (): unknown => refusal(input, `${name} is cut off or damaged`, CUT_OFF_HINT);
  if (dbf.length <= HEADER_BYTES) throw damaged();
  const [count, start, length] = [dbf.readUInt32LE(4), dbf.readUInt16LE(8), dbf.readUInt16LE(10)];
  const end = start + count * length;
  if (dbf.length < end) throw damaged();
  const decode = decoderFor(input, name, dbf.subarray(start, end), codePage);

  const fields: { name: string; type: string; from: number; to: number }[] = [];
  for (let at = HEADER_BYTES; at + FIELD_BYTES <= start && dbf[at] !== END_OF_FIELDS; at += FIELD_BYTES) {
    const [from, [label = '']] = [fields.at(-1)?.to ?? 1, decode(dbf.subarray(at, at + 11)).split('\0')];
    fields.push({
      name: label,
      type: dbf.toString('latin1', at + 11, at + 12),
      from,
      to: from + dbf.readUInt8(at + 16),
    });
  }
  if ((fields.at(-1)?.to ?? 1) !== length) throw damaged();
  const binary = fields.find(({ type }) => !'CNFDL'.includes(type));
  if (binary) {
    throw refusal(input, `field ${quoted(binary.name)} of ${name} is not stored as text`, 'Save the file as GeoJSON.');
  }
  const records = Array.from({ length: count }, (_, i) => {
    const record = dbf.subarray(start + i * length);
    if (record[0] === DELETED) return undefined;
    return new Map(
      fields.map((field) => [field.name, valueOf(decode(record.subarray(field.from, field.to)), field.type)]),
    );
  });
  return { names: fields.map((field) => field.name), records };
}

/** A number that is not there is written as stars, a date as zeros and a truth value as a question mark. */
function valueOf(padded: string, type: string): string | null {
  const text = padded.replaceAll('\0', ' ').trim();
  if (text === '' || (type !== 'C' && /^(\*+|\?)$/.test(text)) || (type === 'D' && /^0+$/.test(text))) return null;
  return type === 'D' ? text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3') : text;
}

function decoderFor(input: Input, name: string, records: Buffer, codePage?: string): (bytes: Buffer) => string {
  const named = codePage
    ?.trim()
    .replace(/^65001$/, 'utf-8')
    .replace(/^8859-?(\d+)$/, 'iso-8859-$1')
    .replace(/^(?:ansi |cp)?(\d+)$/i, 'windows-$1');
  const isMisnamed = !!named && !/^utf-?8$/i.test(named) && looksUtf8(records);
  const encoding = input.options.encoding ?? ((!isMisnamed && named) || (isUtf8(records) ? 'utf-8' : undefined));
  const hint = `If accents come out wrong, set \`encoding\` ${input.optionsAt}.`;
  if (isMisnamed && input.options.encoding === undefined) {
    const message = `${name} is read as UTF-8, which its texts are, though its .cpg file says ${quoted(codePage?.trim() ?? '')}`;
    input.warn({ message, place: { file: input.file }, hint });
  }
  if (encoding === undefined) {
    input.warn({ message: `${name} is not UTF-8, and is read as Windows-1252`, place: { file: input.file }, hint });
  }
  return (bytes) => {
    try {
      // Without `stream`, some Node versions read Windows-1252 as Latin-1.
      return new TextDecoder(encoding ?? 'windows-1252', { fatal: true }).decode(bytes, { stream: true });
    } catch {
      throw refusal(input, `${name} cannot be read as ${encoding}`, `Set \`encoding\` ${input.optionsAt}.`);
    }
  };
}
