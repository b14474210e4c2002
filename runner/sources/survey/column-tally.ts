import type { Problem } from '../../base/errors.ts';
import { memoized } from '../../base/promises.ts';
import { type CellKind, type Input, quoted } from '../formats/input.ts';
import { isObject, kindOf, parseExactly, spell } from '../formats/json-values.ts';
import { needsOrder } from '../values/conventions.ts';
import type { Tally } from '../values/infer.ts';
import { NO_VALUE } from '../values/looks.ts';
import { type DateOrder, parseTime } from '../values/times.ts';
import type { Evidence } from './evidence.ts';

/** Most columns repeat their values, and telling a value's kind costs far more than looking it up. */
const REMEMBERED = 20_000;
/** An object with more keys than this has them as data, and not as names. */
const MOST_FIELDS = 200;

/** What the values of one column show, or those of one part of a nested column. */
export class ColumnTally {
  /** How many values it has been given. */
  filled = 0;
  private readonly tally: Tally;
  private readonly markers = new Set<string>();
  private readonly orders = new Set<DateOrder>();
  private readonly known = { text: new Map<string, string>(), number: new Map<string, string>() };
  private first?: { text: string; line?: number };
  private figures = true;
  private hasTexts = false;
  private item?: ColumnTally;
  private fields?: Map<string, ColumnTally>;

  constructor(
    private readonly name: string,
    private readonly newTally: () => Tally,
    private readonly input: Input,
  ) {
    this.tally = newTally();
  }

  add(text: string, cell: CellKind | undefined, line?: number): void {
    if (text === '') return;
    this.filled++;
    if (cell?.nested) return this.addJson(parseExactly(text), line);
    const known = cell?.numeric ? this.known.number : this.known.text;
    const kind = cell?.unreadable ? undefined : known.get(text);
    if (kind !== undefined) return this.tally.again(kind);
    if (this.input.options.null_values?.includes(text)) return;
    if (NO_VALUE.test(text)) return void this.markers.add(text);
    if (cell?.unreadable) return;
    const found = this.tally.add(text, line, cell?.numeric);
    if (known.size < REMEMBERED) known.set(text, found);
    this.first ??= { text, line };
    this.figures &&= /\d/.test(text);
    const time = needsOrder(text) ? parseTime(text) : undefined;
    if (time && !time.shortYear && !(time.mdy && time.dmy)) this.orders.add(time.mdy ? 'mdy' : 'dmy');
  }

  private addJson(value: unknown, line?: number): void {
    const part = (name: string): ColumnTally => new ColumnTally(name, this.newTally, this.input);
    if (Array.isArray(value)) {
      this.item ??= part('');
      for (const item of value) this.item.addJson(item, line);
    } else if (isObject(value)) {
      const fields = (this.fields ??= new Map<string, ColumnTally>());
      for (const [key, inner] of Object.entries(value)) {
        const name = fields.size < MOST_FIELDS || fields.has(key) ? key : '';
        memoized(fields, name, () => part(name)).addJson(inner, line);
      }
    } else if (typeof value === 'string' && !kindOf(value) && !/^\d{4}-\d\d-\d\d/.test(value)) {
      // Within a value, JSON's own types are taken at their word. It has none for times.
      this.hasTexts = true;
    } else if (value !== null) this.add(spell(value), kindOf(value), line);
  }

  evidence(): Evidence {
    const { name, markers, orders, first, figures, item, fields } = this;
    const kinds = [first ?? this.hasTexts, item, fields].filter(Boolean).length;
    if (kinds > 1) {
      const doubt = {
        message: 'is text, since its values are not all lists, or all objects',
        place: { file: this.input.file },
      };
      return { name, type: 'varchar', markers, doubt };
    }
    if (item || fields) {
      const inner = [...(item ? [item] : (fields?.values() ?? []))].map((part) => part.evidence());
      const isOpen =
        inner.some((part) => part.name === '') || (inner.length > 0 && inner.every((part) => /^\d/.test(part.name)));
      const parts = item && inner[0] ? { item: inner[0] } : { fields: inner, isOpen };
      return {
        name,
        type: 'varchar',
        parts,
        markers: new Set([markers, ...inner.map((part) => part.markers)].flatMap((some) => [...some])),
      };
    }
    if (this.hasTexts) return { name, type: 'varchar', markers: new Set() };
    if (!first) return { name, markers };
    const { type, doubt, numbers } = this.tally.verdict();
    const place = { file: this.input.file, line: doubt?.line ?? first.line };
    const said: Problem | undefined = doubt
      ? { message: `is ${type === 'varchar' ? 'text because' : 'numbers, though'} ${doubt.why}`, place }
      : type === 'varchar' && figures
        ? looksTyped(first.text, place)
        : undefined;
    return { name, type, markers, figures, doubt: said, numbers, orders: type === 'varchar' ? undefined : orders };
  }
}

function looksTyped(text: string, place: Problem['place']): Problem | undefined {
  if (/^[-\d.,\s]+%$/.test(text)) {
    return { message: `is text because of the sign in ${quoted(text)}`, place, hint: 'Take it off in a model.' };
  }
  if (!parseTime(text)?.shortYear) return undefined;
  const hint = 'If these are dates, set `date_order` under `read` to mdy or dmy, and change its type.';
  return { message: `is text because ${quoted(text)} does not show which part is its year`, place, hint };
}
