/** A number that a double would change, kept as it was written. */
export class ExactNumber {
  constructor(readonly digits: string) {}

  toString(): string {
    return this.digits;
  }

  equals(other: unknown): boolean {
    return other instanceof ExactNumber && valueOf(other.digits) === valueOf(this.digits);
  }
}

/** Reads decimal notation. The result is a plain number whenever that prints as the same value. */
export function readNumber(text: string): number | ExactNumber {
  const number = Number(text);
  // From 1e21 on a number prints with an exponent, which in SQL makes a double of a whole number.
  const gainsExponent = Math.abs(number) >= 1e21 && !/e/i.test(text);
  return !gainsExponent && valueOf(String(number)) === valueOf(text)
    ? number
    : new ExactNumber(text.replace(/^\+/, ''));
}

/** As a double, the FLOAT 0.1 is 0.10000000149011612. */
export function shortestFloat(value: number): number {
  const shorter = [6, 7, 8, 9].map((digits) => Number(value.toPrecision(digits)));
  return shorter.find((each) => Math.fround(each) === value) ?? value;
}

/** One spelling for each value: its sign, its significant digits and their exponent. */
function valueOf(text: string): string {
  const [, sign, whole = '', fraction = '', exponent = '0'] = /^([-+]?)(\d*)(?:\.(\d*))?(?:e(.+))?$/i.exec(text) ?? [];
  if (sign === undefined) return text;
  const digits = (whole + fraction).replace(/^0+/, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  const power = Number(exponent) - fraction.length + digits.length;
  return end === 0 ? '0' : `${sign === '-' ? '-' : ''}0.${digits.slice(0, end)}e${power}`;
}

/** As `JSON.stringify`, with every digit of the numbers in it. */
export function exactJson(value: unknown): string {
  // JSON takes neither 007, .5 nor 5.
  if (value instanceof ExactNumber)
    return value.digits
      .replace(/^(-?)0*(\d*)/, (_, sign: string, whole: string) => sign + (whole || '0'))
      .replace(/\.(?!\d)/, '');
  if (Array.isArray(value)) return `[${value.map(exactJson).join(',')}]`;
  if (typeof value !== 'object' || value === null || 'toJSON' in value) return JSON.stringify(value) ?? 'null';
  const entries = Object.entries(value).map(([key, inner]) => `${JSON.stringify(key)}:${exactJson(inner)}`);
  return `{${entries.join(',')}}`;
}
