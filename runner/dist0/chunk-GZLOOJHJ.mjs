import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  withoutClosingSemicolon
} from "./chunk-J6RBVPS4.mjs";
import {
  didYouMean
} from "./chunk-O7KN4O75.mjs";
import {
  Failure
} from "./chunk-PHN4RM34.mjs";

// runner/postgres/columns.ts
var EQUALS = {
  bool: "boolean",
  int2: "smallint",
  int4: "integer",
  int8: "bigint",
  oid: "bigint",
  float4: "float",
  float8: "double",
  date: "date",
  timestamp: "timestamp",
  timestamptz: "timestamptz",
  time: "time",
  timetz: "timetz",
  interval: "interval",
  uuid: "uuid",
  json: "json",
  jsonb: "json",
  bytea: "blob"
};
var MOST_DIGITS = 38;
function equalOf({ kind, size }) {
  const [digits, places] = size ? [Math.max(size.digits, size.digits - size.places, size.places), Math.max(0, size.places)] : [];
  return digits !== void 0 && digits <= MOST_DIGITS ? `decimal(${digits},${places})` : EQUALS[kind] ?? "varchar";
}
async function queryOf(connection, { table, query }) {
  return query === void 0 ? `select * from ${await findRelation(connection, table ?? "")}` : withoutClosingSemicolon(query);
}
async function findRelation(connection, table) {
  const all = await connection.rows(`select format('%I.%I', nspname, relname) as quoted, 
      nspname || '.' || relname as plain, relname, pg_table_is_visible(c.oid) as is_visible
    from pg_class c join pg_namespace n on n.oid = relnamespace
    where relkind in ('r', 'p', 'v', 'm', 'f') and nspname !~ '^(pg_|information_schema$)'`);
  const spell = (text) => text.replace(
    /"(?:[^"]|"")*"|[^"]+/g,
    (part) => part[0] === '"' ? part.slice(1, -1).replaceAll('""', '"') : part.toLowerCase()
  );
  const named = (text) => all.find((each) => each.plain === text) ?? all.find((each) => each.is_visible && each.relname === text);
  const found = named(spell(table)) ?? named(table);
  if (found) return String(found.quoted);
  const hint = didYouMean(
    table,
    all.map(({ quoted }) => String(quoted))
  );
  throw new Failure({ message: `database "${connection.name}" has no table ${table}`, hint });
}
async function describeColumns(connection, query) {
  const fields = await connection.describe(query);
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
    fields.map(({ dataTypeModifier }) => dataTypeModifier)
  );
  return fields.map(({ name }, i) => {
    const { spelled, kind, modifier, is_array: isArray } = types[i] ?? {};
    const packed = Number(modifier) - 4;
    const size = kind === "numeric" && packed >= 0 ? { digits: packed >> 16, places: (packed & 2047 ^ 1024) - 1024 } : void 0;
    return { name, spelled: String(spelled), kind: String(kind), isArray: isArray === true, size };
  });
}

export {
  MOST_DIGITS,
  equalOf,
  queryOf,
  findRelation,
  describeColumns
};
