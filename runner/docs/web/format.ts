import type { Value } from '../../base/columns.ts';
import { formatBytes, plural } from '../../base/format.ts';
import { memoized } from '../../base/promises.ts';

const numberFormats = new Map<string, Intl.NumberFormat>();
const timeFormats = new Map<string, Intl.DateTimeFormat>();

/** Making a format takes far longer than using it. */
export function formatNumber(value: number | `${number}`, options: Intl.NumberFormatOptions = {}): string {
  return memoized(numberFormats, JSON.stringify(options), () => new Intl.NumberFormat('en-US', options)).format(value);
}

export function formatDate(time: number, options: Intl.DateTimeFormatOptions): string {
  return memoized(timeFormats, JSON.stringify(options), () => new Intl.DateTimeFormat('en-US', options)).format(time);
}

/** A cell as text. A long fraction is cut for the eye; the cell's tooltip has it whole. */
export function formatCell(value: Value | undefined): string {
  if (typeof value === 'number') {
    return Number.isInteger(value)
      ? String(value)
      : String(Number(Math.abs(value) < 1 ? value.toPrecision(4) : value.toFixed(4)));
  }
  return typeof value === 'string' ? value : JSON.stringify(value ?? null);
}

export function formatCompact(count: number): string {
  return formatNumber(count, { notation: 'compact', maximumFractionDigits: 1 });
}

export function formatRows(count: number): string {
  return `${formatCompact(count)} ${count === 1 ? 'row' : 'rows'}`;
}

/** As much of it as is known. */
export function formatSize({ files, rows, bytes }: { files?: number; rows?: number; bytes?: number }): string {
  const parts = [files !== undefined && plural(files, 'file'), rows !== undefined && plural(rows, 'row')];
  return [...parts, bytes !== undefined && formatBytes(bytes)].filter(Boolean).join(' · ');
}

/** Never rounds a few to none, or most to all. */
export function formatShare(share: number): string {
  if (share > 0 && share < 0.001) return '<0.1%';
  return share < 1 && share > 0.999 ? '>99.9%' : `${Number((share * 100).toFixed(1))}%`;
}

/** In the reader's time zone. */
export function formatMoment(time: number): string {
  return formatDate(time, { dateStyle: 'medium', timeStyle: 'medium', hourCycle: 'h23' });
}

export function formatAgo(time: number): string {
  const minutes = (Date.now() - time) / 60_000;
  if (minutes < 1) return 'just now';
  if (minutes < 90) return `${Math.round(minutes)} min ago`;
  return minutes < 48 * 60 ? `${Math.round(minutes / 60)} h ago` : `${Math.round(minutes / 1440)} days ago`;
}

/** Words as a shell is to be given them. Double quotes, where they will do, are also those of Windows. */
export function commandLine(words: readonly string[]): string {
  const quote = (word: string): string =>
    /^[\w+./:=-]+$/.test(word) ? word : /["$`\\!%]/.test(word) ? `'${word.replaceAll("'", `'\\''`)}'` : `"${word}"`;
  return words.map(quote).join(' ');
}
