import { sqlType } from '../../base/columns.ts';
import { type Dialect, quoteName, quoteText } from '../../base/sql.ts';
import { forColumn, type Input } from '../formats/input.ts';
import type { Match } from './match.ts';
import { digitsOf, isNumberType, isTimeType } from '../declare/types.ts';
import { fitsDouble, noiseOf } from '../values/numbers.ts';
import type { TimeForm } from '../values/time-forms.ts';
import { zoneOf } from '../values/zones.ts';

/** A column of a file: its name in a query, and DuckDB's name for its type. */
export interface Field {
  readonly sql: string;
  readonly type: string;
  /** Whether the type was declared by whoever wrote the values, so that a NaN is meant as one. */
  readonly declared?: boolean;
  /** For a text of numbers, unless it is a point. With `none`, only whole numbers are plain. */
  readonly decimalMark?: ',' | 'none';
  /** For a text of times: the forms that are plain beside ISO's. */
  readonly timeForms?: readonly TimeForm[];
}

interface Conversion {
  readonly value: string;
  /** Given the name of the value: true when it is exactly what the field holds. Unset when it always is. */
  readonly exact?: (value: string) => string;
  /** Whether a value that is not exact may still be readable, such as "$1.50". */
  readonly partial?: boolean;
}

/** Converts in SQL the values that are written plainly, at DuckDB's speed, and tells them from all others. */
export class PlainRows {
  /** Whether a row that is not plain is certain to be bad. */
  readonly decisive: boolean;
  private readonly from: string;
  private readonly columns: readonly { name: string; value: string; exact?: string }[];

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
      };
    });
    this.from = `(select *${values.join('')} from (${scan}))`;
    this.decisive = !conversions.flat().some(({ partial }) => partial);
  }

  /** The columns after `first`. Running it fails at any value that is not plain. */
  all(...first: string[]): string {
    const list = this.columns.map(({ name, value, exact }) => {
      const otherwise = `${this.dialect === 'spark' ? 'raise_error' : 'error'}(${quoteText(`a value of ${name} cannot be read`, this.dialect)})`;
      return `${exact ? `case when ${exact} then ${value} else ${otherwise} end` : value} as ${name}`;
    });
    return `select ${[...first, ...list].join(',\n')} from ${this.from}`;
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

const NUMBER = /^(U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER|DOUBLE|FLOAT|DECIMAL\([\d,]+\))$/;
const FLOATING = /^(DOUBLE|FLOAT)$/;

function convert(input: Input, field: Field, type: string, dialect: Dialect): Conversion {
  const { sql, type: from } = field;
  const to = sqlType(type, dialect);
  if (from === '"NULL"') return { value: `cast(null as ${to})` };
  if (from === 'BOOLEAN' && type === 'boolean') return { value: sql };
  if (isNumberType(type) && NUMBER.test(from)) {
    const wide = FLOATING.test(from) && type !== 'long' && !fitsDouble(type);
    if (!wide) return fromNumber(input, field, type);
  } else if (from === 'TIMESTAMP WITH TIME ZONE') {
    if (input.options.offsets === 'ignore' && isTimeType(type)) {
      return convert(input, { sql: `timezone('UTC', ${sql})`, type: 'TIMESTAMP' }, type, dialect);
    }
    if (type === 'timestamp') return { value: sql };
    if (type === 'timestamp_ntz' && input.options.timezone) return { value: `timezone(${zoneOf(input)}, ${sql})` };
  } else if (isTimeType(type) && /^(DATE|TIMESTAMP\w*)$/.test(from)) {
    const clock = `cast(${sql} as timestamp)`;
    if (type !== 'date') return { value: type === 'timestamp' ? `timezone(${zoneOf(input)}, ${clock})` : clock };
    return { value: `cast(${clock} as date)`, exact: (value) => `${value} is not distinct from ${clock}` };
  }
  return fromText(input, field, type, dialect);
}

/** A field as the text that the careful reading starts from. */
export function asText({ sql, type }: Field): string {
  if (type === 'VARCHAR') return sql;
  if (type === 'BLOB') return `coalesce(try(decode(${sql})), cast(${sql} as varchar))`;
  // Its own cast would go by the session's time zone.
  if (type === 'TIMESTAMP WITH TIME ZONE') return `cast(timezone('UTC', ${sql}) as varchar) || '+00'`;
  // pandas turns a column of codes into doubles as soon as one is missing.
  if (FLOATING.test(type))
    return String.raw`replace(regexp_replace(cast(${sql} as varchar), '\.0$|^-(nan)', '\1'), 'nan', 'NaN')`;
  return `cast(${sql} as string)`;
}

function fromNumber({ options }: Input, { sql, type: from, declared }: Field, type: string): Conversion {
  const floating = FLOATING.test(from);
  const markers = (options.null_values ?? []).filter(
    (marker) => (floating && marker === 'NaN') || /^-?\d+(\.\d+)?$/.test(marker),
  );
  const marked = `cast(${sql} as double) in (${markers.map((marker) => `cast('${marker}' as double)`).join(', ')})`;
  const absent = markers.length > 0 ? `coalesce(${marked}, true)` : `${sql} is null`;
  const places = digitsOf(type)?.places;
  const source = from === 'FLOAT' && places !== undefined ? `cast(${sql} as double)` : sql;
  const cast = `try_cast(${source} as ${sqlType(type)})`;
  // No integer or decimal is NaN, so their casts need no test for it.
  const castsToNull = markers.every((marker) => marker === 'NaN' && places !== undefined);
  const value = castsToNull ? cast : `case when not ${marked} then ${cast} end`;
  if (from === sqlType(type) && (!floating || declared)) return { value };

  const keeps = (name: string): string => {
    if (places === undefined) return `abs(${name}) < cast('inf' as double)`;
    if (from.includes('INT')) return 'true';
    if (places === 0 || !floating) return `${name} = ${source}`;
    const back = `cast(${name} as double)`;
    const { absolute, relative } = noiseOf(places);
    return `case when round(${source}, ${places}) = ${source} then true else abs(${back} - ${source}) <= ${absolute} + abs(${source}) * ${relative}
      or (abs(${source}) < 1e${7 - places} and cast(${back} as float) = ${source}) end`;
  };
  return { value, exact: (name) => `case when ${name} is null then ${absent} else ${keeps(name)} end` };
}

function fromText(input: Input, field: Field, type: string, dialect: Dialect): Conversion {
  const text = asText(field);
  const markers = input.options.null_values?.map((marker) => quoteText(marker, dialect)) ?? [];
  // A target's default collation must not make `na` a marker.
  const exactly = dialect === 'duckdb' ? `(${text}) collate "binary"` : text;
  const unmarked = markers.length > 0 ? `case when ${exactly} not in (${markers.join(', ')}) then ${text} end` : text;
  if (type === 'string') return { value: unmarked };

  const { decimalMark, timeForms = [] } = field;
  const pointed = decimalMark === ',' ? `replace(${unmarked}, ',', '.')` : unmarked;
  const cast = `try_cast(${pointed} as ${type === 'timestamp' ? 'timestamp' : sqlType(type)})`;
  const plain = plainSpelling(text, type, decimalMark);
  const forms = timeForms.map(({ pattern, format }) => {
    const parsed = `cast(try_strptime(${unmarked}, ${quoteText(format)}) as ${type === 'date' ? 'date' : 'timestamp'})`;
    return `when regexp_full_match(${text}, ${quoteText(pattern)}) then ${parsed}`;
  });
  // With several forms, the value itself is null for a text in none of them.
  const read = forms.length > 0 ? `case ${forms.join(' ')} when ${plain} then ${cast} end` : cast;
  return {
    value: type === 'timestamp' ? `timezone(${zoneOf(input)}, ${read})` : read,
    exact: (value) =>
      `case when ${value} is null then (${unmarked}) is null else ${forms.length > 0 ? 'true' : plain} end`,
    partial: true,
  };
}

/** The spellings that DuckDB's cast reads with nothing lost. */
function plainSpelling(text: string, type: string, mark: Field['decimalMark']): string {
  if (type === 'boolean') return 'true';
  // The cast takes the year 0000 for 1 BC.
  if (type === 'date') return `${text} like '____-__-__' and ${text} >= '0001'`;
  if (isTimeType(type)) {
    return String.raw`case when ${text} < '0001' then false
      when ${text} like '____-__-_____:__:__' then substr(${text}, 12, 2) <> '24' and not suffix(${text}, 'Z')
      else regexp_full_match(${text}, '\d{4}-\d\d-\d\d([ T]([01]\d|2[0-3]):\d\d(:\d\d\.\d{1,6})?)?') end`;
  }
  const places = digitsOf(type)?.places ?? 30;
  const fraction = mark === 'none' ? '' : String.raw`([${mark ?? '.'}]\d{0,${places}}0*)?`;
  return String.raw`regexp_full_match(${text}, '-?\d{1,38}${fraction}')`;
}
