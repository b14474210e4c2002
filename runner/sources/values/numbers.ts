import { sqlType } from '../../base/columns.ts';
import { plural } from '../../base/format.ts';
import { digitsOf } from '../declare/types.ts';
import { Unreadable } from './unreadable.ts';

export type DecimalMark = '.' | ',';

function spelling(mark: string, group: string): RegExp {
  const grouped = String.raw`[1-9]\d{0,2}(?:[${group}'’\s]\d{3})+`;
  return new RegExp(String.raw`^[-+]?(?:(?:${grouped}|\d+)(?:[${mark}]\d*)?|[${mark}]\d+)(?:e[-+]?\d{1,3})?$`, 'i');
}

const SPELLINGS = { '.': spelling('.', ','), ',': spelling(',', '.') };
const MAX_NUMBER_LENGTH = 400;

/** A number as people write it, in plain digits with a point; undefined when it is none with this decimal mark. */
export function plainNumber(text: string, mark: DecimalMark): string | undefined {
  if (text.length > MAX_NUMBER_LENGTH) return undefined;
  const bare = text
    .replace('−', '-')
    .replace(/^([-+(]?) ?[$€£]\s*|\s*[$€£](\)?)$/, '$1$2')
    // Banks set the sign apart from an amount, or after it. With no cents, 18+ and - 5 are no numbers.
    .replace(/^([-+]) (.*[.,]\d\d)$|^(\d.*[.,]\d\d)\+$/, '$1$2$3')
    // Accountants write a negative amount as (1.50) or 1.50-.
    .replace(/^\((.*)\)$|^(.*)-$/, '-$1$2');
  if (!SPELLINGS[mark].test(bare)) return undefined;
  return bare.replace(mark === '.' ? /^\+|[,'’\s]/g : /^\+|[.'’\s]/g, '').replace(',', '.');
}

const PLAIN = /^(-?)(\d*)\.?(\d*)(?:e(.*))?$/i;

/** The same text for all plain spellings of one value. */
export function canonicalNumber(plain: string): string {
  const [, sign = '', whole = '', fraction = '', exponent = '0'] = PLAIN.exec(plain) ?? [];
  const digits = (whole + fraction).replace(/^0+/, '');
  const kept = digits.replace(/0+$/, '');
  return kept === '' ? '0' : `${sign}${kept}e${Number(exponent) - fraction.length + digits.length - kept.length}`;
}

/** Half the range of each integer type, as a power of two. */
const INTEGER_BITS: Readonly<Record<string, bigint>> = { byte: 7n, short: 15n, integer: 31n, long: 63n };

/** Whether a double can stand for every value of the type. */
export function fitsDouble(type: string): boolean {
  return (digitsOf(type)?.digits ?? 0) <= 15;
}

/**
 * How far a double may be from a decimal and still be it. The noise of binary arithmetic (14.299999999999999) is not a
 * digit that anyone wrote, and nor is that of a 32-bit float.
 */
export function noiseOf(places: number): { absolute: number; relative: number } {
  return { absolute: Number(`1e-${places + 7}`), relative: 1e-15 };
}

/**
 * The pattern of the numbers that need no reading: DuckDB's cast gives each exactly, and drops nothing that tells.
 * With no `mark` they are whole. `padded` admits leading zeros.
 */
export function plainPattern(type: string, mark: DecimalMark | undefined, padded = false): string {
  const size = digitsOf(type);
  const digits = size ? size.digits - size.places - (type in INTEGER_BITS ? 1 : 0) : exactDigits(type);
  const upTo = (count: number): string => (count > 0 ? String.raw`(?:0|[1-9]\d{0,${count - 1}})` : '0');
  const whole = `${padded ? '0{0,20}' : ''}${upTo(digits)}`;
  const signed = String.raw`-?${whole}|\+${upTo(Math.min(digits, PHONE_DIGITS - 1))}`;
  if (!mark) return `(?:${signed})`;
  const places = size?.places ?? 20;
  const fraction = String.raw`[${mark}]\d{0,${places}}0{0,20}`;
  const bare = places > 0 ? String.raw`|-?[${mark}]\d{1,${places}}` : '';
  return `(?:(?:${signed})(?:${fraction})?${bare})`;
}

/** A floating type holds every whole number of so many digits. */
export function exactDigits(type: string): number {
  return type === 'float' ? 7 : 15;
}

/** A whole number with a plus sign and so many digits is more likely one to dial. */
const PHONE_DIGITS = 8;

/** What a type drops of a number that it reads as `plain`, if that may have been more than the way to write it. */
export function lossOfNumber(text: string, plain: string, type: string): string | undefined {
  if (/^[^\d.,]*0\d/.test(text)) return 'loses its leading zero as a number';
  if (/^\+[\d\s]+$/.test(text) && text.replace(/\D/g, '').length >= PHONE_DIGITS)
    return 'loses its plus sign as a number';
  if (digitsOf(type)) return /^\d+E\d+$/.test(text) ? 'is read as a number with an exponent' : undefined;
  const [, whole = ''] = /^-?(\d+)(?:\.\d*)?$/.exec(plain) ?? [];
  if (whole.length <= exactDigits(type)) return undefined;
  const held = type === 'float' ? Math.fround(Number(whole)) : Number(whole);
  return BigInt(held) === BigInt(whole) ? undefined : `loses its last digits as ${sqlType(type)}`;
}

/** Makes the function that reads a number of this type exactly. With no decimal mark, 1,234 is refused. */
export function numberReader(type: string, mark: DecimalMark | undefined): (text: string) => string | Unreadable {
  const size = digitsOf(type);
  // Most values are passed on as they are.
  const ready = new RegExp(`^${plainPattern(type, mark === '.' ? mark : undefined)}$`);
  return (text) => {
    if (ready.test(text)) return text;
    const plain = mark ? plainNumber(text, mark) : eitherWay(text);
    if (plain === undefined) return notANumber(text, mark);
    if (size) return fitted(plain, type, size);
    const held = type === 'float' ? Math.fround(Number(plain)) : Number(plain);
    if (held === 0 && canonicalNumber(plain) !== '0') return outOfRange(type, 'small');
    return Number.isFinite(held) ? plain : outOfRange(type);
  };
}

function eitherWay(text: string): string | undefined {
  const [point, comma] = [plainNumber(text, '.'), plainNumber(text, ',')];
  return point !== undefined && comma !== undefined && point !== comma ? undefined : (point ?? comma);
}

function notANumber(text: string, mark: DecimalMark | undefined): Unreadable {
  if ((plainNumber(text, '.') ?? plainNumber(text, ',')) === undefined) {
    return new Unreadable(
      'is not a number',
      'Correct it or, if it stands for no value, list it in `null_values` {at}.',
    );
  }
  const hint = 'Write all numbers in one way, and set `decimal_mark` {at} to "." or ",".';
  if (mark)
    return new Unreadable(`is not a number with the decimal mark "${mark}", which this file is read with`, hint);
  return new Unreadable('could have a decimal mark or a thousands separator, and nothing in the file says which', hint);
}

function outOfRange(type: string, how = 'large'): Unreadable {
  return new Unreadable(`is too ${how} for ${sqlType(type)}`, "Correct it, or widen the column's type.");
}

/** Works on the digits, since they may be more than a double holds. */
function fitted(
  plain: string,
  type: string,
  { digits, places }: { digits: number; places: number },
): string | Unreadable {
  const [, sign = '', whole = '', fraction = '', exponent = '0'] = PLAIN.exec(plain) ?? [];
  const shift = Number(exponent) + places - fraction.length;
  const written = BigInt(whole + fraction);
  const unit = 10n ** BigInt(Math.abs(shift));
  const scaled = shift >= 0 ? written * unit : (written + unit / 2n) / unit;
  const bits = INTEGER_BITS[type];
  if (scaled >= (bits ? 2n ** bits + (sign ? 1n : 0n) : 10n ** BigInt(digits))) return outOfRange(type);

  const padded = String(scaled).padStart(places + 1, '0');
  const value = sign + (places > 0 ? `${padded.slice(0, -places)}.${padded.slice(-places)}` : padded);
  if (Number(exponent) > Math.max(fraction.length, 10)) {
    return new Unreadable('has lost its last digits', 'Spreadsheets shorten long numbers. Export the column as text.');
  }
  if (shift >= 0 || written % unit === 0n || isNoise(Number(value), Number(plain), places)) return value;
  const reason = places > 0 ? `has more than ${plural(places, 'decimal place')}` : 'is not a whole number';
  return new Unreadable(reason, "Nothing is rounded: correct it, or widen the column's type.");
}

function isNoise(value: number, written: number, places: number): boolean {
  if (places === 0 || Math.abs(written) * 10 ** places >= 1e15) return false;
  const { absolute, relative } = noiseOf(places);
  const near = Math.abs(value - written) <= absolute + Math.abs(written) * relative;
  return near || (Math.abs(written) * 10 ** places < 1e7 && Math.fround(value) === written);
}
