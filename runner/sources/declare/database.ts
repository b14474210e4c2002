import * as v from 'valibot';
import { mapping, textList } from '../../base/schema.ts';
import { parseAge } from '../../base/time.ts';

const OVERLAP_FORMS = 'expected a span of time such as 10m, or a number for a cursor that is one';

/** `database` of a source's table: where `taxi fetch` gets its rows. */
export const databaseSchema = v.pipe(
  mapping({
    /** One of the target's `databases`. */
    name: v.pipe(
      v.string(),
      v.regex(/^[^:=@]+$/, "expected the name of one of the target's databases, not its address"),
    ),
    /** As PostgreSQL spells it. */
    table: v.optional(v.string()),
    query: v.optional(v.string()),
    /** A column that grows whenever a row is added or changed. */
    cursor: v.optional(v.string()),
    /** How far behind the cursor's last value a row may commit. */
    overlap: v.optional(
      v.union([
        v.pipe(v.number(), v.safeInteger(OVERLAP_FORMS), v.minValue(0, OVERLAP_FORMS)),
        v.pipe(
          v.string(),
          v.check((text) => parseAge(text) !== undefined, OVERLAP_FORMS),
        ),
      ]),
    ),
    /** The columns that tell the table's rows apart. */
    key: v.optional(textList),
  }),
  v.check(({ table, query }) => (table === undefined) !== (query === undefined), 'expected one of "table" and "query"'),
);
export type DatabaseOrigin = v.InferOutput<typeof databaseSchema>;

/** What is wrong with it beyond its shape. `typeOf` gives the type of a declared column. */
export function checkDatabase(
  { cursor, overlap, key = [] }: DatabaseOrigin,
  typeOf: (column: string) => string | undefined,
): string[] {
  const unknown = [cursor ?? [], key].flat().filter((name) => typeOf(name) === undefined);
  if (unknown.length > 0) return unknown.map((name) => `"database" names "${name}", which is no declared column`);
  if (cursor === undefined) return overlap === undefined ? [] : ['"overlap" needs a "cursor"'];
  const type = typeOf(cursor) ?? '';
  const isTime = /^(date|timestamp(_ntz)?)$/.test(type);
  if (!isTime && !/^(short|integer|long|decimal\(.*)$/.test(type))
    return [`the cursor "${cursor}" must be a time, a date, an integer or a decimal`];
  if (!overlap || isTime === (typeof overlap === 'string')) return [];
  return [
    `the cursor "${cursor}" is a ${isTime ? 'time, so "overlap" needs a unit, as in 10m' : 'number, so "overlap" must be one'}`,
  ];
}
