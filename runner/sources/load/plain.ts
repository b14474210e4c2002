import { sqlType } from '../../base/columns.ts';
import { type Dialect, quoteName, quoteText } from '../../base/sql.ts';
import { forColumn, type Input } from '../formats/input.ts';
import { type Conversion, convert, type Field } from './conversions.ts';
import type { Match } from './match.ts';

interface PlainColumn extends Pick<Conversion, 'value' | 'sure'> {
  readonly name: string;
  readonly exact?: string;
}

/** One pattern for so many numbers takes far less time than one for each. */
const NUMBERS_AT_ONCE = 24;

/** Converts in SQL the values that are written plainly, at DuckDB's speed, and tells them from all others. */
export class PlainRows {
  /** Whether a row that is not plain is certain to be bad. */
  readonly decisive: boolean;
  private readonly from: string;
  private readonly columns: readonly PlainColumn[];
  private readonly file: string;

  /** For Spark, only the conversions that cluster/parquet.ts admits are spelled its way. */
  constructor(
    input: Input,
    scan: string,
    fields: readonly Field[],
    matches: readonly Match[],
    private readonly dialect: Dialect = 'duckdb',
  ) {
    const conversions = matches.map(({ column, fields: places }) =>
      places
        .flatMap((place) => fields[place] ?? [])
        .map((field) => convert(forColumn(input, column), field, column.type, dialect)),
    );
    const values: string[] = [];
    this.columns = matches.map(({ column }, c) => {
      const each = (conversions[c] ?? []).map(({ value, exact }, f) => {
        values.push(`, ${value} as v${c}_${f}`);
        return { name: `v${c}_${f}`, exact: exact?.(`v${c}_${f}`) };
      });
      const value = each.length > 1 ? `coalesce(${each.map(({ name }) => name).join(', ')})` : each[0]?.name;
      const agreeing = each.slice(1).map(({ name }) => `coalesce(${name} = ${value}, true)`);
      const exact = [...each.flatMap(({ exact }) => exact ?? []), ...agreeing].join(' and ') || undefined;
      return {
        name: quoteName(column.name, dialect),
        value: value ?? `cast(null as ${sqlType(column.type, dialect)})`,
        exact,
        sure: each.length === 1 ? conversions[c]?.[0]?.sure : undefined,
      };
    });
    this.file = input.file;
    this.from = `(select *${values.join('')} from (${scan}))`;
    this.decisive = !conversions.flat().some(({ partial }) => partial);
  }

  /** The columns after `first`. Running it fails at any value that is not plain. */
  all(...first: string[]): string {
    const fail = (what: string): string =>
      `${this.dialect === 'spark' ? 'raise_error' : 'error'}(${quoteText(`${this.file}: ${what} cannot be read`, this.dialect)})`;
    const list = this.columns.map(
      ({ name, value, exact, sure }) =>
        `${exact && !sure ? `case when ${exact} then ${value} else ${fail(`a value of ${name}`)} end` : value} as ${name}`,
    );
    const numbers = this.columns.filter(({ sure }) => sure);
    const tests: string[] = [];
    while (numbers.length > 0) {
      const some = numbers.splice(0, NUMBERS_AT_ONCE);
      const texts = some.map(({ sure }) => sure?.text).join(", ';', ");
      const pattern = some.map(({ sure }) => `${sure?.pattern}?`).join(';');
      tests.push(`case when regexp_full_match(concat(${texts}), ${quoteText(pattern)}) then true
        when ${some.map(({ exact }) => exact).join(' and ')} then true else ${fail('a number')} end`);
    }
    return `select ${[...first, ...list].join(',\n')} from ${this.from}${tests.length > 0 ? ` where ${tests.join(' and ')}` : ''}`;
  }

  /** The same for the plain rows alone. */
  plain(...first: string[]): string {
    const list = this.columns.map(({ name, value }) => `${value} as ${name}`);
    return `select ${[...first, ...list].join(', ')} from ${this.from} where ${this.isPlain()}`;
  }

  /** `list`, over the fields of the other rows. */
  others(list: string): string {
    return `select ${list} from ${this.from} where not ${this.isPlain()}`;
  }

  private isPlain(): string {
    const tests = this.columns.flatMap(({ exact }) => (exact ? [`when (${exact}) is not true then false`] : []));
    return tests.length > 0 ? `(case ${tests.join(' ')} else true end)` : 'true';
  }
}
