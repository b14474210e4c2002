import type { Row, Value } from '../base/columns.ts';
import { formatCount, plural } from '../base/format.ts';
import { padded, paint, printable, type Screen, widthOf } from './style.ts';

export interface TableOptions {
  readonly columns?: readonly string[];
  /** DuckDB's names for the columns' types, which say how many places a decimal has. */
  readonly types?: readonly string[];
  readonly indent?: string;
  /** For figures meant to be read at a glance: thousands separators, and doubles cut short. */
  readonly friendly?: boolean;
  /** Cells and columns that do not fit in this are left out, and that is said. */
  readonly width?: number;
}

const WIDEST_CELL = 48;

/** A value as text. A decimal keeps its trailing zeros. */
export function cellText(value: Value | undefined, type = ''): string | null {
  if (value === null || value === undefined) return null;
  const places = /^DECIMAL\(\d+,\s*(\d+)\)$/.exec(type)?.[1];
  if (typeof value === 'number' && places !== undefined) {
    const [whole, fraction = ''] = (String(value).includes('e') ? value.toFixed(Number(places)) : String(value)).split(
      '.',
    );
    return places === '0' ? String(whole) : `${whole}.${fraction.padEnd(Number(places), '0')}`;
  }
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** Rows as aligned lines, numbers to the right. */
export function formatTable(screen: Screen, rows: readonly Row[], options: TableOptions = {}): string[] {
  const { columns = Object.keys(rows[0] ?? {}), types = [], indent = '', friendly, width = Infinity } = options;
  const laidOut = columns.map((name, i) => {
    const cells = rows.map((row) => {
      const value = row[name];
      const short = friendly && typeof value === 'number' && types[i] === 'DOUBLE' ? Number(value.toFixed(3)) : value;
      const text = printable(cellText(short, types[i]) ?? 'null');
      if (friendly && typeof value === 'number') return text.replace(/\d+/, (whole) => formatCount(Number(whole)));
      return width !== Infinity && columns.length > 1 ? cutShort(text) : text;
    });
    const heading = printable(name);
    const size = cells.reduce((widest, cell) => Math.max(widest, widthOf(cell)), widthOf(heading));
    const right = rows.some((row) => typeof row[name] === 'number');
    const pad = (text: string): string => padded(text, size, right ? 'padStart' : 'padEnd');
    return { size, heading: pad(heading), cells: cells.map(pad) };
  });

  let used = indent.length - 2;
  const shown = laidOut.filter(({ size }, i) => (used += size + 2) <= width || i === 0);
  const line = (cells: readonly (string | undefined)[]): string => (indent + cells.join('  ')).trimEnd();
  const hidden = columns.slice(shown.length);
  return [
    paint(screen, 'dim', line(shown.map((column) => column.heading))),
    ...rows.map((_, i) => line(shown.map((column) => column.cells[i]))),
    ...(hidden.length > 0 ? [paint(screen, 'dim', `${indent}… and ${plural(hidden.length, 'more column')}`)] : []),
  ];
}

function cutShort(text: string): string {
  if (widthOf(text) <= WIDEST_CELL) return text;
  let used = 0;
  const letters = Array.from(new Intl.Segmenter().segment(text.slice(0, 20 * WIDEST_CELL)), ({ segment }) => segment);
  return `${letters.filter((letter) => (used += widthOf(letter)) < WIDEST_CELL).join('')}…`;
}
