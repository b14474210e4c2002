import { posix } from 'node:path';
import { formatBytes } from '../../base/format.ts';
import { checkSize } from '../formats/archive.ts';
import { type Member, withZip } from '../formats/zip.ts';
import { type Input, refusal } from '../formats/input.ts';
import { MAX_UNZIPPED_BYTES } from '../formats/limits.ts';
import { type CellFormat, formatOf } from './cells.ts';
import { readXml, unescapeText } from './xml.ts';

export interface Sheet {
  readonly name: string;
  readonly hidden: boolean;
  /** Its file in the archive. */
  readonly member: string;
}

/** What a workbook's cells refer to. */
export interface Book {
  readonly sheets: readonly Sheet[];
  readonly texts: readonly string[];
  /** By a cell's style. */
  readonly formats: readonly CellFormat[];
  readonly from1904: boolean;
  /** Whether the program that wrote it left its formulas for Excel to work out. */
  readonly uncalculated: boolean;
}

export function readBook(input: Input): Promise<Book> {
  return withZip(input, async (members) => {
    const main = members.find(({ name }) => /(^|\/)workbook\d*\.xml$/i.test(name));
    if (!main)
      throw refusal(input, 'this is not an .xlsx workbook', 'Save it as one, or give it the ending of its format.');
    const linked = await linksOf(input, main, members);
    const ofKind = (kind: string): Member | undefined => linked.find((link) => link.kind === kind)?.member;
    const [texts, styles] = [ofKind('sharedStrings'), ofKind('styles')];
    const large = [main, texts, styles].find((member) => member && member.bytes > MAX_UNZIPPED_BYTES);
    if (large) {
      const message = `${large.name} unpacks to over the limit of ${formatBytes(MAX_UNZIPPED_BYTES)}`;
      throw refusal(input, message, 'Save the sheet as CSV.');
    }
    checkSize(input, members);

    const sheets: Sheet[] = [];
    let [from1904, uncalculated] = [false, false];
    await readXml(input, main, {
      open(name, attributes) {
        if (name === 'workbookPr') from1904 ||= isTrue(attributes.date1904);
        if (name === 'calcPr') uncalculated = isTrue(attributes.fullCalcOnLoad);
        if (name !== 'sheet') return;
        const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
        const link = linked.find((each) => each.id === id);
        // A chart may have a sheet to itself.
        if (link && link.kind !== 'worksheet') return;
        if (!link?.member) throw new Error(`the sheet ${attributes.name} is missing`);
        const hidden = (attributes.state ?? 'visible') !== 'visible';
        sheets.push({ name: unescapeText(attributes.name ?? ''), hidden, member: link.member.name });
      },
    });
    return {
      sheets,
      from1904,
      uncalculated,
      texts: await textsIn(input, texts),
      formats: await formatsIn(input, styles),
    };
  });
}

interface Link {
  readonly id?: string;
  readonly kind: string;
  readonly member?: Member;
}

export async function linksOf(input: Input, main: Member, members: readonly Member[]): Promise<Link[]> {
  const { dir, base } = posix.parse(main.name);
  const byPath = new Map(members.map((member) => [`/${member.name.toLowerCase()}`, member]));
  const at = (target: string): Member | undefined => byPath.get(posix.resolve('/', dir, target).toLowerCase());
  const links: Link[] = [];
  await readXml(input, at(`_rels/${base}.rels`), {
    open(_, { Id: id, Type: type, Target: target }) {
      if (links.length > members.length * 100) throw new Error('it has too many links');
      if (type && target) links.push({ id, kind: posix.basename(type), member: at(target) });
    },
  });
  return links;
}

async function textsIn(input: Input, member: Member | undefined): Promise<string[]> {
  const texts: string[] = [];
  let runs = '';
  await readXml(input, member, {
    close(name, text) {
      if (name === 't') runs += text;
      if (name !== 'si') return;
      texts.push(unescapeText(runs));
      runs = '';
    },
  });
  return texts;
}

async function formatsIn(input: Input, member: Member | undefined): Promise<CellFormat[]> {
  const codes = new Map<number, string | undefined>();
  const ids: number[] = [];
  await readXml(input, member, {
    open(name, { numFmtId: id = 0, formatCode }, parent) {
      if (parent === 'numFmts') codes.set(Number(id), formatCode);
      if (name === 'xf' && parent === 'cellXfs') ids.push(Number(id));
    },
  });
  return ids.map((id) => formatOf(id, codes.get(id)));
}

function isTrue(attribute: string | undefined): boolean {
  return attribute === '1' || attribute === 'true';
}
