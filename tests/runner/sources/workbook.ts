import { zipOf } from './zip.ts';

/** The places of some formats among the styles. */
export const STYLE = { date: 1, time: 2, clock: 3, hours: 4, zip: 5, days: 6 };
const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-409]dd\\.mm\\.yyyy\\ h:mm;@"/>
  <numFmt numFmtId="165" formatCode="00000"/><numFmt numFmtId="166" formatCode="[Red]0.0 &quot;days&quot;"/></numFmts>
  <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
  <cellXfs>${[0, 14, 164, 21, 46, 165, 166].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`;

/**
 * A workbook with these sheets, each a list of rows. A cell is a number, a text, null, or `[attributes, content]`.
 * `after` follows each sheet's rows, and `settings` stands in the workbook's own file.
 */
export function workbookOf(sheets, { after = '', settings = '', files = {} } = {}) {
  const texts = [];
  const cellOf = (cell, place) => {
    if (cell === null) return '';
    if (Array.isArray(cell)) return `<c r="${place}" ${cell[0]}>${cell[1]}</c>`;
    if (typeof cell === 'number') return `<c r="${place}"><v>${cell}</v></c>`;
    return `<c r="${place}" t="s"><v>${texts.push(`<si><t>${cell}</t></si>`) - 1}</v></c>`;
  };
  const rowOf = (row, r) =>
    `<row r="${r + 1}">${row.map((cell, c) => cellOf(cell, String.fromCharCode(65 + c) + (r + 1))).join('')}</row>`;
  const own = Object.values(sheets).map((rows, i) => [
    `xl/worksheets/s${i}.xml`,
    `<worksheet><sheetData>${rows.map(rowOf).join('')}</sheetData>${after}</worksheet>`,
  ]);
  const link = (id, kind, target) => `<Relationship Id="${id}" Type="relationships/${kind}" Target="${target}"/>`;
  const links = own.map(([path], i) => link(i, 'worksheet', `/${path}`));
  const names = Object.keys(sheets).map((name, i) => `<sheet name="${name}" r:id="${i}"/>`);
  return zipOf({
    'xl/workbook.xml': `<workbook>${settings}<sheets>${names.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}${link('a', 'styles', 'styles.xml')}${link('b', 'sharedStrings', 'texts.xml')}</Relationships>`,
    'xl/styles.xml': STYLES,
    'xl/texts.xml': `<sst>${texts.join('')}</sst>`,
    ...Object.fromEntries(own),
    ...files,
  });
}

export const styled = (style, number) => [`s="${STYLE[style]}"`, `<v>${number}</v>`];
