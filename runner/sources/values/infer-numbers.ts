import { quoted } from '../formats/input.ts';
import { canonicalNumber } from './numbers.ts';

/** A value that speaks against taking its column for numbers. `why` completes "because …". */
export interface Doubt {
  readonly why: string;
  readonly line?: number;
}

/** How large a column's numbers are. */
export interface NumberShape {
  readonly wholeDigits: number;
  readonly places: number;
  /** Whether some are binary fractions or have an exponent, so that no decimal is sure to hold them. */
  readonly floating: boolean;
  readonly fitsDouble: boolean;
  /** Whether they are whole, or amounts with a fixed number of places. */
  readonly fixed: boolean;
  /** Whether they are whole, though written as `7.0`. */
  readonly padded?: boolean;
  /** The sign that they are written with. */
  readonly currency?: string;
}

/** Far more than a seed has. A source's may not fit in memory. */
const MOST_SPELLINGS = 500_000;

/** Finds the type that holds a column's numbers unchanged, and notices when they may be something else. */
export class NumberTally {
  private readonly spellings = new Map<string, { text: string; fraction: string }>();
  private readonly currencies = new Set<string>();
  private readonly doubts: Partial<
    Record<'list' | 'plus' | 'grouped' | 'signed' | 'merged' | 'whole' | 'padded', Doubt>
  > = {};
  private readonly seen = new Set<
    'big' | 'fraction' | 'exponent' | 'overDouble' | 'noDouble' | 'longWhole' | 'amount' | 'count' | 'negative'
  >();
  private wholeDigits = 1;
  private places = 0;
  private fewestPlaces = Infinity;
  private mostPaddedPlaces = 0;

  /** `plain` is `text` in plain digits. `otherMark` says that it is a number only with the mark that the file does not use. */
  add(text: string, plain: string, otherMark: boolean, line?: number): void {
    const [, whole = '', fraction = '', exponent] = /^-?(\d*)\.?(\d*)(e.*)?$/i.exec(plain) ?? [];
    const value = canonicalNumber(plain);
    const doubt = (kind: keyof NumberTally['doubts'], why: string): unknown => (this.doubts[kind] ??= { why, line });
    const currency = /[$€£]/.exec(text)?.[0];
    if (currency) this.currencies.add(currency);
    if (this.currencies.size > 1) doubt('list', `it has amounts in ${[...this.currencies].join(' and ')}`);
    if (otherMark) doubt('list', `${quoted(text)} may be a list`);
    if (!text.includes(whole)) {
      if (fraction === '') doubt('grouped', `${quoted(text)} may be a list or a code`);
      else this.seen.add('amount');
    }
    if (whole.length % 3 !== 0) this.seen.add('count');
    if (/[)-]$/.test(text)) doubt('signed', `${quoted(text)} may not be a negative number`);
    if (text.startsWith('+')) doubt('plus', `${quoted(text)} may be a code, since no value has a minus or a fraction`);
    if (plain.startsWith('-')) this.seen.add('negative');

    if (exponent) this.seen.add('exponent');
    if (exponent || /[1-9]/.test(fraction)) this.seen.add('fraction');
    else if (whole.length > 15) this.seen.add('longWhole');
    if (Math.abs(Number(plain)) >= 2 ** 31) this.seen.add('big');
    if (canonicalNumber(String(Number(plain))) !== value) {
      this.seen.add('overDouble');
      // Some programs print 17 digits of a double, where fewer would do.
      if (fraction === '' || canonicalNumber(Number(plain).toPrecision(17)) !== value) this.seen.add('noDouble');
    }
    this.wholeDigits = Math.max(this.wholeDigits, whole.length);
    this.places = Math.max(this.places, fraction.length);
    if (exponent) return;

    const earlier = this.spellings.get(value);
    if (!earlier && this.spellings.size < MOST_SPELLINGS) this.spellings.set(value, { text, fraction });
    if (earlier && earlier.fraction !== fraction) {
      doubt(/[1-9]/.test(fraction) ? 'merged' : 'whole', `${quoted(earlier.text)} and ${quoted(text)} are one number`);
    }
    if (fraction !== '') this.fewestPlaces = Math.min(this.fewestPlaces, fraction.length);
    if (/[1-9]0+$/.test(fraction)) {
      doubt('padded', `${quoted(text)} loses its last zero`);
      this.mostPaddedPlaces = Math.max(this.mostPaddedPlaces, fraction.length);
    }
  }

  /** `marked` says that a decimal mark is declared, and with it that the other one groups thousands. */
  verdict(marked: boolean, lenient: boolean): { type: string; doubt?: Doubt; numbers?: NumberShape } {
    const { list, plus, grouped, signed, merged, whole, padded } = this.doubts;
    const money = this.currencies.size > 0 || this.seen.has('amount');
    if (plus && !money && this.places === 0 && !this.seen.has('negative'))
      return { type: 'varchar', doubt: lenient ? plus : undefined };
    const ungrouped = marked ? undefined : grouped;
    const against =
      list ??
      (money ? undefined : ((lenient ? undefined : merged) ?? ungrouped ?? (this.places > 0 ? undefined : signed)));
    if (against) return { type: 'varchar', doubt: against };
    // A program pads all its numbers or none, so 3.10 beside 3.9 may be a version.
    const uneven = this.mostPaddedPlaces > this.fewestPlaces ? padded : undefined;
    const type = this.type();
    if (type === 'varchar') return { type };
    return {
      type,
      numbers: this.shape(),
      doubt: money
        ? undefined
        : lenient
          ? (merged ?? (this.seen.has('count') ? undefined : grouped))
          : (uneven ?? whole),
    };
  }

  private shape(): NumberShape {
    const { seen, wholeDigits, places } = this;
    const inCents = places === 2 && (this.fewestPlaces === 2 || this.currencies.size > 0);
    return {
      wholeDigits,
      places,
      floating: seen.has('exponent'),
      fitsDouble: !seen.has('noDouble'),
      fixed: !seen.has('exponent') && (places === 0 || inCents),
      padded: !seen.has('fraction'),
      currency: [...this.currencies][0],
    };
  }

  private type(): string {
    const { seen, wholeDigits, places } = this;
    if (!seen.has('fraction')) return seen.has('big') ? 'bigint' : 'integer';
    if (seen.has('longWhole')) return 'varchar';
    if (!seen.has('overDouble')) return 'double';
    return seen.has('exponent') || wholeDigits + places > 38 ? 'varchar' : `decimal(${wholeDigits + places},${places})`;
  }
}
