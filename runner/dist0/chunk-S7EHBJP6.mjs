import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  namer
} from "./chunk-6CVMQG2O.mjs";
import {
  MOST_DIGITS,
  describeColumns,
  equalOf,
  findRelation,
  queryOf
} from "./chunk-GZLOOJHJ.mjs";
import {
  pgName
} from "./chunk-NBOZO6SG.mjs";
import {
  didYouMean
} from "./chunk-O7KN4O75.mjs";
import {
  UsageError
} from "./chunk-PHN4RM34.mjs";

// runner/fetch/database/survey.ts
var OVERLAP = "5m";
var GUESSED_PLACES = 9;
async function surveyDatabase(connection, given) {
  await connection.run("begin read only");
  const table = given.table === void 0 ? void 0 : await findRelation(connection, given.table);
  const query = await queryOf(connection, given);
  const fields = await describeColumns(connection, query);
  const [facts = {}] = await connection.rows(
    `select ${["count(*) as rows", ...fields.flatMap(measuresOf)].join(", ")} from (
${query}
) as surveyed`
  );
  const described = await connection.rows(
    `select attname as name, col_description(attrelid, attnum) as comment, obj_description(attrelid, 'pg_class') as of_table,
      (select array_position(conkey, attnum) from pg_constraint where conrelid = attrelid and contype = 'p') as in_key
    from pg_attribute where attrelid = $1::regclass and attnum > 0 and not attisdropped order by in_key`,
    table ?? null
  );
  const [checks, nameOf] = [[], namer()];
  const columns = fields.map((field, i) => {
    const name = nameOf(field.name);
    const { type, doubt } = typeOf(field, (measure) => facts[`${measure}_${i}`]);
    if (doubt) checks.push({ message: `column ${name} ${doubt}` });
    const comment2 = described.find((row) => row.name === field.name)?.comment;
    return {
      name,
      data_type: type,
      required: true,
      ...name !== field.name && { aliases: [field.name] },
      ...typeof comment2 === "string" && { description: comment2 }
    };
  });
  const declaredAs = (wanted) => columns[fields.findIndex(({ name }) => name === wanted)];
  const key = described.flatMap((row) => row.in_key === null ? [] : declaredAs(row.name)?.name ?? []);
  const cursor = declaredAs(given.cursor) ?? columns.find(({ name }) => name.toLowerCase() === given.cursor?.toLowerCase());
  if (given.cursor !== void 0 && !cursor) {
    const hint = didYouMean(
      given.cursor,
      fields.map(({ name }) => name)
    );
    throw new UsageError({ message: `the cursor "${given.cursor}" is no column of ${table ?? "the query"}`, hint });
  }
  if (cursor && key.length === 0) {
    const hint = "If rows change, name the columns that tell them apart as `database.key`, and keep the latest row for each in the model.";
    checks.push({
      message: "there is no primary key, so a row that changes will be there once for each of its versions",
      hint
    });
  }
  if (cursor)
    checks.push({
      message: "a cursor cannot see a row that is deleted",
      hint: "`taxi fetch --refresh` fetches all rows again, without those."
    });
  const overlap = given.overlap ?? (cursor && /^(date|timestamp)/.test(cursor.data_type) ? OVERLAP : void 0);
  const comment = described[0]?.of_table;
  return {
    database: {
      name: given.name,
      table,
      query: given.query,
      cursor: cursor?.name,
      overlap,
      key: key.length > 0 ? key : void 0
    },
    description: typeof comment === "string" ? comment : void 0,
    columns,
    rows: Number(facts.rows),
    checks
  };
}
function measuresOf({ name, kind, isArray }, i) {
  const value = pgName(name);
  const over = (measure) => isArray ? `(select max(${measure("each")}) from unnest(${value}) as each)` : measure(value);
  const isOdd = (each) => `(${each}::text ~ '[a-z]')::int`;
  return [
    ...isArray ? [`bool_or(array_ndims(${value}) > 1 or array_lower(${value}, 1) <> 1) as shaped_${i}`] : [],
    ...kind === "numeric" ? [
      `max(${over(isOdd)}) as odd_${i}`,
      `max(${over((each) => `scale(${each})`)}) as places_${i}`,
      `max(${over((each) => `length(trunc(abs(${each}))::text)`)}) as whole_${i}`
    ] : []
  ];
}
function typeOf(field, fact) {
  if (fact("shaped"))
    return { type: "varchar", doubt: "is text, since it has arrays with several dimensions or bounds of their own" };
  const [equal, list] = [equalOf(field), field.isArray ? "[]" : ""];
  if (field.kind !== "numeric" || equal !== "varchar" && !fact("odd")) return { type: equal + list };
  const places = Number(field.size?.places ?? fact("places") ?? GUESSED_PLACES);
  if (fact("odd") || places < 0 || places + Number(fact("whole") ?? 0) > MOST_DIGITS)
    return {
      type: `varchar${list}`,
      doubt: `is text, since it has ${fact("odd") ? "NaN or infinity" : `numbers of over ${MOST_DIGITS} digits`}`
    };
  const type = `decimal(${MOST_DIGITS},${places})`;
  return {
    type: type + list,
    doubt: `is ${field.spelled} in the database. ${type} holds today's values, and a fetch refuses one that it would change`
  };
}

export {
  surveyDatabase
};
