import { unescape } from 'node:querystring';
import { sqlType, typeName } from '../../base/columns.ts';
import { type Dialect, quoteValue } from '../../base/sql.ts';
import { type Input, quoted, refusal, type Wanted } from '../formats/input.ts';
import { ownerFinder } from '../load/match.ts';
import type { SourceTable } from '../declare/spec.ts';
import { isTimeType } from '../declare/types.ts';
import { rowReader } from '../values/row.ts';
import { onOwnClock } from '../values/zones.ts';

/** What a file's `key=value` folders say, by the name of the column. */
export type Partition = Readonly<Record<string, string>>;

const NO_VALUE = '__HIVE_DEFAULT_PARTITION__';

/** Makes the function that reads a path's folders. Of two for one column, the inner one counts. */
export function partitionFinder(table: SourceTable): (path: string) => Partition {
  const columns = table.columns.filter((column) => !column.from_name);
  const ownerOf = ownerFinder(columns);
  return (path) =>
    Object.fromEntries(
      [...path.matchAll(/(?<=^|\/)([^/=]+)=([^/]*)(?=\/)/g)].flatMap(([, key = '', value = '']) => {
        const column = columns[ownerOf(unescape(key))?.column ?? -1];
        return column ? [[column.name, unescape(value)]] : [];
      }),
    );
}

/** A folder's value as SQL, read as strictly as one in the file. Only DuckDB is given times of day. */
export function partitionValue(input: Input, column: Wanted, written: string, dialect: Dialect): string {
  const { name, type } = column;
  const text = isTimeType(type) ? written.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3') : written;
  const absent = text === NO_VALUE || (text === 'NULL' && type !== 'string');
  const how = { decimalMark: '.', dateOrder: input.options.date_order } as const;
  const read = rowReader(input, { padded: false }, [{ column, fields: [0] }], how)({ values: [absent ? null : text] });
  if (!Array.isArray(read)) {
    const hint = "Rename the folder, or change the column's type.";
    throw refusal(input, `column ${name}: ${quoted(written)}, in the name of its folder, ${read.reason}`, hint);
  }
  const literal = quoteValue(read[0], dialect);
  if (type.startsWith('timestamp') && read[0] !== null) return onOwnClock(input, literal, type);
  return `cast(${literal} as ${column.native ? typeName(column.native) : sqlType(type, dialect)})`;
}
