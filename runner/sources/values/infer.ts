import { type Input, quoted, type TextTable } from '../formats/input.ts';
import { settleConventions } from './conventions.ts';
import { type Doubt, type NumberShape, NumberTally } from './infer-numbers.ts';
import { type DecimalMark, plainNumber } from './numbers.ts';
import { parseTime } from './times.ts';

/** Digits that would change as a number: 007, 12E3, and one to dial such as +47 912 345 or +1.5551234567. */
const CODE = /^[-+]?0\d|^\d+e\d+$|^\+\d{1,3}(( \d+){2,}|\.\d{7,})$/i;

/** Types that can share a column, each of which holds the values of those before it. */
const FAMILIES = [['number'], ['date', 'timestamp'], ['timestamptz'], ['boolean']];

export interface Inference {
  /** By the place of the field. */
  readonly types: ReadonlyMap<number, string>;
  /** The mark that the types were found with. */
  readonly decimalMark?: DecimalMark;
}

/**
 * For each field at `places`, the narrowest type that holds all its values unchanged. Codes stay text.
 * `numbers` are the places of fields that are declared as numbers.
 */
export async function inferTypes(
  input: Input,
  table: TextTable,
  places: readonly number[],
  numbers: readonly number[],
): Promise<Inference> {
  if (places.length === 0) return { types: new Map() };
  const decimalMark = await markFor(input, table, places, numbers);
  const markers = new Set(['', ...(input.options.null_values ?? [])]);
  const tallies = new Map(places.map((place) => [place, new Tally(decimalMark, input.options)]));
  for await (const batch of table.rows()) {
    for (const { values, line } of batch) {
      for (const [place, tally] of tallies) {
        const text = values[place]?.trim() ?? '';
        if (!markers.has(text)) tally.add(text, line);
      }
    }
  }
  const types = new Map<number, string>();
  for (const [place, tally] of tallies) {
    const { type, doubt, slip } = tally.verdict();
    types.set(place, type);
    if (!doubt) continue;
    input.warn({
      message: `column ${table.names[place]} is read as ${type === 'varchar' ? 'text because' : 'numbers, though'} ${doubt.why}`,
      place: { file: input.file, line: doubt.line },
      hint: `${slip ? 'Correct the value, or declare' : 'Declare'} the column in \`column_types\` ${input.optionsAt}.`,
    });
  }
  return { types, decimalMark };
}

export async function markFor(
  input: Input,
  table: TextTable,
  places: readonly number[],
  declared: readonly number[],
): Promise<DecimalMark | undefined> {
  const markOf = async (numbers: readonly number[]): Promise<DecimalMark | undefined> =>
    (await settleConventions(input, table, { numbers, times: [] })).decimalMark;
  if ((await markOf(declared)) === ',') return ',';
  const mark = await markOf(places);
  if (mark !== ',' || table.decimalPoint !== 'usually') return mark;
  // Where commas part the fields, "1,2" is as likely a list. Only an amount such as "1.234,50" or "1,20 €" proves more.
  const isAmount = (text: string): boolean =>
    /[$€£]|[.'’\s]\d{3},/.test(text) && plainNumber(text, ',') !== undefined && plainNumber(text, '.') === undefined;
  for await (const batch of table.rows()) {
    if (batch.some(({ values }) => places.some((place) => isAmount(values[place]?.trim() ?? '')))) return ',';
  }
  return '.';
}

/** The kinds of value that one column holds. */
export class Tally {
  private readonly kinds = new Set<string>();
  private readonly numbers = new NumberTally();
  private firstWord?: Doubt;
  /** How many more values have a type than have none. */
  private lead = 0;

  /** `lenient` takes `1.1` beside `1.10` for numbers. It is for a declaration that a person will read. */
  constructor(
    private readonly mark: DecimalMark | undefined,
    private readonly options: Input['options'],
    private readonly lenient = false,
  ) {}

  /** Gives the value's kind. A `numeric` one is a number by its cell's type, and has a decimal point. */
  add(text: string, line?: number, numeric = false): string {
    const kind = this.kindOf(text, numeric ? '.' : this.mark, line);
    this.kinds.add(kind);
    this.again(kind);
    if (kind === 'word') this.firstWord ??= { why: `of ${quoted(text)}`, line };
    return kind;
  }

  /** Counts a value that has been added before. */
  again(kind: string): void {
    this.lead += kind === 'word' ? -1 : 1;
  }

  verdict(): { type: string; doubt?: Doubt; slip?: boolean; numbers?: NumberShape } {
    const family = FAMILIES.find((types) => [...this.kinds].every((kind) => types.includes(kind)));
    const type = family?.findLast((each) => this.kinds.has(each)) ?? 'varchar';
    if (type === 'number') return this.numbers.verdict(this.options.decimal_mark !== undefined, this.lenient);
    // A word among numbers or dates is more likely a slip than a choice.
    return { type, doubt: this.lead > 0 && !this.kinds.has('code') ? this.firstWord : undefined, slip: true };
  }

  private kindOf(text: string, mark: DecimalMark | undefined, line?: number): string {
    if (/^(true|false)$/i.test(text)) return 'boolean';
    // With no mark settled, 1,234 still makes a number column, so that it is refused and not kept as text unnoticed.
    const own = plainNumber(text, mark ?? '.');
    const number = own ?? (mark === ',' ? undefined : plainNumber(text, ','));
    if (number !== undefined) {
      if (CODE.test(text) || number.replace(/e.*|\D/gi, '').replace(/^0+/, '').length > 18) return 'code';
      this.numbers.add(text, number, own === undefined && mark !== undefined, line);
      return 'number';
    }
    const time = parseTime(text);
    if (!time) return 'word';
    // 10-11-12 may well be a part number, and a timestamp ends at microseconds.
    if ((time.shortYear && !this.options.date_order) || /[.,]\d{6}0*[1-9]/.test(text)) return 'code';
    if (time.clock === undefined) return 'date';
    const { timezone, offsets } = this.options;
    return time.offsetSeconds === undefined || timezone !== undefined || offsets === 'ignore'
      ? 'timestamp'
      : 'timestamptz';
  }
}
