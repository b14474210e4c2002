import { Failure } from '../base/errors.ts';
import { withoutClosingSemicolon } from '../base/lexer.ts';
import { didYouMean } from '../base/suggest.ts';
import type { Connection } from './connection.ts';

/** A column of a table or a query in PostgreSQL. */
export interface PgColumn {
  readonly name: string;
  /** Its type as PostgreSQL shows it. */
  readonly spelled: string;
  /** The name of a built-in type, of the elements' in an array. Empty for any other, such as an enum. */
  readonly kind: string;
  readonly isArray: boolean;
  /** For a `numeric` that declares them. */
  readonly size?: { readonly digits: number; readonly places: number };
}

/** The types that have an equal, in the words of a source's `data_type`. Any other is text. */
const EQUALS: Readonly<Record<string, string>> = {
  bool: 'boolean',
  int2: 'smallint',
  int4: 'integer',
  int8: 'bigint',
  oid: 'bigint',
  float4: 'float',
  float8: 'double',
  date: 'date',
  timestamp: 'timestamp',
  timestamptz: 'timestamptz',
  time: 'time',
  timetz: 'timetz',
  interval: 'interval',
  uuid: 'uuid',
  json: 'json',
  jsonb: 'json',
  bytea: 'blob',
};

export const MOST_DIGITS = 38;

/** The type that holds each value of a column, or each element of an array. */
export function equalOf({ kind, size }: PgColumn): string {
  const [digits, places] = size
    ? [Math.max(size.digits, size.digits - size.places, size.places), Math.max(0, size.places)]
    : [];
  return digits !== undefined && digits <= MOST_DIGITS ? `decimal(${digits},${places})` : (EQUALS[kind] ?? 'varchar');
}

/** The query for a declaration's table, or its own. */
export async function queryOf(
  connection: Connection,
  { table, query }: { table?: string; query?: string },
): Promise<string> {
  return query === undefined
    ? `select * from ${await findRelation(connection, table ?? '')}`
    : withoutClosingSemicolon(query);
}

/** A table's or a view's name, quoted where it has to be. `public.Orders` also finds "Orders", if there is no `orders`. */
export async function findRelation(connection: Connection, table: string): Promise<string> {
  const all = await connection.rows(`select format('%I.%I', nspname, relname) as quoted, 
      nspname || '.' || relname as plain, relname, pg_table_is_visible(c.oid) as is_visible
    from pg_class c join pg_namespace n on n.oid = relnamespace
    where relkind in ('r', 'p', 'v', 'm', 'f') and nspname !~ '^(pg_|information_schema$)'`);
  const spell = (text: string): string =>
    text.replace(/"(?:[^"]|"")*"|[^"]+/g, (part) =>
      part[0] === '"' ? part.slice(1, -1).replaceAll('""', '"') : part.toLowerCase(),
    );
  const named = (text: string): (typeof all)[number] | undefined =>
    all.find((each) => each.plain === text) ?? all.find((each) => each.is_visible && each.relname === text);
  const found = named(spell(table)) ?? named(table);
  if (found) return String(found.quoted);
  const hint = didYouMean(
    table,
    all.map(({ quoted }) => String(quoted)),
  );
  throw new Failure({ message: `database "${connection.name}" has no table ${table}`, hint });
}

export async function describeColumns(connection: Connection, query: string): Promise<PgColumn[]> {
  const fields = await connection.describe(query);
  // A domain stands for its base type, also as the element of an array.
  const types = await connection.rows(
    `with recursive step as (
      select place, id, modifier, false as is_array, format_type(id, modifier) as spelled, 0 as depth
      from unnest($1::oid[], $2::int[]) with ordinality as given (id, modifier, place)
      union all
      select place, case when typtype = 'd' then typbasetype else typelem end,
        case when typtype = 'd' then typtypmod else modifier end, is_array or typtype <> 'd', spelled, depth + 1
      from step join pg_type on pg_type.oid = id
      where typtype = 'd' or (typoutput = 'array_out'::regproc and typdelim = ',' and not is_array)
    )
    select distinct on (place) spelled, modifier, is_array,
      case when typnamespace = 'pg_catalog'::regnamespace then typname::text else '' end as kind
    from step join pg_type on pg_type.oid = id order by place, depth desc`,
    fields.map(({ dataTypeID }) => dataTypeID),
    fields.map(({ dataTypeModifier }) => dataTypeModifier),
  );
  return fields.map(({ name }, i) => {
    const { spelled, kind, modifier, is_array: isArray } = types[i] ?? {};
    const packed = Number(modifier) - 4;
    // The scale is a signed number of 11 bits.
    const size =
      kind === 'numeric' && packed >= 0
        ? { digits: packed >> 16, places: ((packed & 0x7ff) ^ 1024) - 1024 }
        : undefined;
    return { name, spelled: String(spelled), kind: String(kind), isArray: isArray === true, size };
  });
}
