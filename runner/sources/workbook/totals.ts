import { nameKey } from '../find/names.ts';
import { MARKED_TOTALS } from '../formats/csv-total.ts';
import type { Input, TableHeader } from '../formats/input.ts';
import { withZip } from '../formats/zip.ts';
import { linksOf, type Sheet } from './book.ts';
import { columnOf, type SheetRow } from './rows.ts';
import { readXml } from './xml.ts';

/** The totals row of one of Excel's tables. Columns count from 0. */
export interface TableTotal {
  readonly line: number;
  readonly left: number;
  readonly right: number;
}

export function tableTotalsIn(input: Input, sheet: Sheet): Promise<TableTotal[]> {
  return withZip(input, async (members) => {
    const own = members.find(({ name }) => name === sheet.member);
    const totals: TableTotal[] = [];
    for (const { kind, member } of own ? await linksOf(input, own, members) : []) {
      await readXml(input, kind === 'table' ? member : undefined, {
        open(name, { ref = '', totalsRowCount: count }) {
          const [, left, right = '', line] = /^([A-Z]+)\d+:([A-Z]+)(\d+)$/.exec(ref.replaceAll('$', '')) ?? [];
          if (name === 'table' && left && Number(count) > 0)
            totals.push({ line: Number(line), left: columnOf(left), right: columnOf(right) });
        },
      });
    }
    return totals;
  });
}

/**
 * Makes the function that says whether a row is one of totals, to be left out. Those that the workbook marks, as a table's
 * totals row or by SUBTOTAL, are left out. A SUM may as well be a row of a statement, and stays until `total_line` says.
 */
export function totalFinder(
  input: Input,
  header: TableHeader,
  tables: readonly TableTotal[],
): (row: SheetRow) => boolean {
  const { total_line: totals } = input.options;
  const say = (message: string, line: number): void => {
    const hint = `Set \`total_line\` ${input.optionsAt}: to skip to leave them out, or to keep to load them.`;
    if (totals === undefined) input.warn({ message, place: { file: input.file, line }, hint });
  };
  return ({ line, cells, sums }) => {
    if (totals === 'keep') return false;
    const ranges = tables.filter((table) => table.line === line);
    const adding =
      ranges.length > 0
        ? []
        : [...(sums ?? [])].filter(([at, formula]) => at < header.names.length && addsOwnColumn(formula, at, header));
    if (ranges.length + adding.length === 0) return false;
    const isMarked = ranges.length > 0 || adding.some(([, formula]) => !/^SUM\(/i.test(formula));
    say(
      isMarked
        ? MARKED_TOTALS
        : 'rows of totals that add up their column with SUM are read as rows, so sums may count things twice',
      line,
    );
    if (!isMarked && totals !== 'skip') return false;
    // Another table may have a row beside this one's totals.
    const isBeside = (at: number): boolean => ranges.every(({ left, right }) => at < left || at > right);
    if (ranges.length === 0 || !header.written.some((name, at) => name && cells[at] && isBeside(at))) return true;
    for (const { left, right } of ranges) cells.fill(undefined, left, right + 1);
    return false;
  };
}

/** A running count or maximum, such as `SUBTOTAL(3,A$2:A7)`, is a row's own value, and is known by its one fixed end. */
function addsOwnColumn(formula: string, at: number, { written }: TableHeader): boolean {
  const inner = formula.slice(formula.indexOf('(') + 1, -1);
  const named = /^[\d, ]*[\w.]*\[([^[\]@]+)\]$/.exec(inner)?.[1];
  if (named !== undefined) return nameKey(named) === nameKey(written[at] ?? '');
  const ranges = inner
    .split(',')
    .map((part) => part.trim())
    .filter((part) => !/^\d+$/.test(part));
  const isOwn = (range: string): boolean => {
    const [, left, fixedTop, right = left, fixedBottom = fixedTop] =
      /^\$?([A-Z]+)(\$?)\d+(?::\$?([A-Z]+)(\$?)\d+)?$/.exec(range) ?? [];
    const runs = fixedTop !== fixedBottom && /^\s*(10)?[234]\s*,/.test(inner);
    return left !== undefined && left === right && columnOf(left) === at && !runs;
  };
  return ranges.length > 0 && ranges.every(isOwn);
}
