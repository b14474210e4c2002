import { type Problem, UsageError } from '../../base/errors.ts';
import { didYouMean } from '../../base/suggest.ts';
import { describeColumns, equalOf, findRelation, MOST_DIGITS, type PgColumn, queryOf } from '../../postgres/columns.ts';
import { type Connection, pgName } from '../../postgres/connection.ts';
import type { DatabaseOrigin } from '../../sources/declare/database.ts';
import { type ColumnEntry, namer } from '../../sources/survey/columns.ts';

/** What a time's `overlap` starts as. Few transactions stay open for longer. */
const OVERLAP = '5m';
/** For a `numeric` that declares no size, and has no value yet. */
const GUESSED_PLACES = 9;

export interface DatabaseSurvey {
  readonly database: DatabaseOrigin;
  readonly description?: string;
  readonly columns: readonly ColumnEntry[];
  readonly rows: number;
  readonly checks: readonly Problem[];
}

/** Works out the declaration of a table or a query from the database's own types, keys and comments. */
export async function surveyDatabase(connection: Connection, given: DatabaseOrigin): Promise<DatabaseSurvey> {
  await connection.run('begin read only');
  const table = given.table === undefined ? undefined : await findRelation(connection, given.table);
  const query = await queryOf(connection, given);
  const fields = await describeColumns(connection, query);
  const [facts = {}] = await connection.rows(
    `select ${['count(*) as rows', ...fields.flatMap(measuresOf)].join(', ')} from (\n${query}\n) as surveyed`,
  );
  const described = await connection.rows(
    `select attname as name, col_description(attrelid, attnum) as comment, obj_description(attrelid, 'pg_class') as of_table,
      (select array_position(conkey, attnum) from pg_constraint where conrelid = attrelid and contype = 'p') as in_key
    from pg_attribute where attrelid = $1::regclass and attnum > 0 and not attisdropped order by in_key`,
    table ?? null,
  );

  const [checks, nameOf] = [[] as Problem[], namer()];
  const columns = fields.map((field, i): ColumnEntry => {
    const name = nameOf(field.name);
    const { type, doubt } = typeOf(field, (measure) => facts[`${measure}_${i}`]);
    if (doubt) checks.push({ message: `column ${name} ${doubt}` });
    const comment = described.find((row) => row.name === field.name)?.comment;
    return {
      name,
      data_type: type,
      required: true,
      ...(name !== field.name && { aliases: [field.name] }),
      ...(typeof comment === 'string' && { description: comment }),
    };
  });
  const declaredAs = (wanted: unknown): ColumnEntry | undefined =>
    columns[fields.findIndex(({ name }) => name === wanted)];
  const key = described.flatMap((row) => (row.in_key === null ? [] : (declaredAs(row.name)?.name ?? [])));
  const cursor =
    declaredAs(given.cursor) ?? columns.find(({ name }) => name.toLowerCase() === given.cursor?.toLowerCase());
  if (given.cursor !== undefined && !cursor) {
    const hint = didYouMean(
      given.cursor,
      fields.map(({ name }) => name),
    );
    throw new UsageError({ message: `the cursor "${given.cursor}" is no column of ${table ?? 'the query'}`, hint });
  }
  if (cursor && key.length === 0) {
    const hint =
      'If rows change, name the columns that tell them apart as `database.key`, and keep the latest row for each in the model.';
    checks.push({
      message: 'there is no primary key, so a row that changes will be there once for each of its versions',
      hint,
    });
  }
  if (cursor)
    checks.push({
      message: 'a cursor cannot see a row that is deleted',
      hint: '`taxi fetch --refresh` fetches all rows again, without those.',
    });
  const overlap = given.overlap ?? (cursor && /^(date|timestamp)/.test(cursor.data_type) ? OVERLAP : undefined);
  const comment = described[0]?.of_table;
  return {
    database: {
      name: given.name,
      table,
      query: given.query,
      cursor: cursor?.name,
      overlap,
      key: key.length > 0 ? key : undefined,
    },
    description: typeof comment === 'string' ? comment : undefined,
    columns,
    rows: Number(facts.rows),
    checks,
  };
}

/** What a type leaves open: the size of a number, and the shape of an array. */
function measuresOf({ name, kind, isArray }: PgColumn, i: number): string[] {
  const value = pgName(name);
  const over = (measure: (each: string) => string): string =>
    isArray ? `(select max(${measure('each')}) from unnest(${value}) as each)` : measure(value);
  const isOdd = (each: string): string => `(${each}::text ~ '[a-z]')::int`;
  return [
    ...(isArray ? [`bool_or(array_ndims(${value}) > 1 or array_lower(${value}, 1) <> 1) as shaped_${i}`] : []),
    ...(kind === 'numeric'
      ? [
          `max(${over(isOdd)}) as odd_${i}`,
          `max(${over((each) => `scale(${each})`)}) as places_${i}`,
          `max(${over((each) => `length(trunc(abs(${each}))::text)`)}) as whole_${i}`,
        ]
      : []),
  ];
}

function typeOf(field: PgColumn, fact: (measure: string) => unknown): { type: string; doubt?: string } {
  if (fact('shaped'))
    return { type: 'varchar', doubt: 'is text, since it has arrays with several dimensions or bounds of their own' };
  const [equal, list] = [equalOf(field), field.isArray ? '[]' : ''];
  if (field.kind !== 'numeric' || (equal !== 'varchar' && !fact('odd'))) return { type: equal + list };
  const places = Number(field.size?.places ?? fact('places') ?? GUESSED_PLACES);
  if (fact('odd') || places < 0 || places + Number(fact('whole') ?? 0) > MOST_DIGITS)
    return {
      type: `varchar${list}`,
      doubt: `is text, since it has ${fact('odd') ? 'NaN or infinity' : `numbers of over ${MOST_DIGITS} digits`}`,
    };
  const type = `decimal(${MOST_DIGITS},${places})`;
  return {
    type: type + list,
    doubt: `is ${field.spelled} in the database. ${type} holds today's values, and a fetch refuses one that it would change`,
  };
}
