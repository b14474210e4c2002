import { quoteText } from '../base/sql.ts';
import { characterOffset } from '../engine/duckdb/errors.ts';
import type { DuckSession } from '../engine/duckdb/session.ts';
import { SqlError } from '../engine/engine.ts';
import { type Expression, isExpression, partsOf, type SelectNode, walk } from './tree.ts';

const MOST_ERRORS = 50;
const UNKNOWN_COLUMN = /^column ".*" not found|does not have a column named/;
const WRONG_TYPE = /^(No function matches|Cannot (compare|mix)|\w+ Function with name|Could not find key)/;

/** An untyped null that, unlike the constant, may stand in GROUP BY and ORDER BY. */
const BLANK = 'select case when true then null end';

/**
 * DuckDB stops at a query's first error. This puts a null in the place of each faulty expression and binds the query
 * again, to find the others. What such a null could have caused is left out. Gives none where the first has no place.
 */
export async function findAllErrors(session: DuckSession, sql: string): Promise<SqlError[]> {
  const [tree, blanks] = [await treeOf(session, sql), await treeOf(session, BLANK)];
  const [blank] = expressionsOf(blanks);
  const errors: SqlError[] = [];
  /** The names that mended select items were probably meant to have. */
  const meant = new Set<string>();
  for (let text = sql, round = 0; blank && round < MOST_ERRORS; round++) {
    const error = await session.describe(text).then(
      () => undefined,
      (caught: unknown) => (caught instanceof SqlError ? caught : undefined),
    );
    if (error?.offset === undefined) break;
    // The text is now DuckDB's own spelling of the tree, whose expressions come in the same order.
    const [own, spelled] = [expressionsOf(tree), expressionsOf(await treeOf(session, text))];
    const position = Buffer.byteLength(text.slice(0, error.offset));
    const index = spelled.findLastIndex((each) => each.query_location === position);
    const faulty = own.length === spelled.length ? own[index] : undefined;
    if (!faulty || faulty.class !== spelled[index]?.class) break;

    const name = faulty.column_names?.at(-1);
    const isOwn = UNKNOWN_COLUMN.test(error.message)
      ? !meant.has(name?.toLowerCase() ?? '')
      : WRONG_TYPE.test(error.message) && !error.message.includes('"NULL"');
    if (typeof faulty.query_location === 'number' && (round === 0 || isOwn)) {
      errors.push(new SqlError(error.message, sql, characterOffset(sql, faulty.query_location), error.hint));
    }
    const isItem = [...walk(tree)].some((part) => (part as Partial<SelectNode>).select_list?.includes(faulty));
    const suggested = /^Did you mean "(.*)"\?$/.exec(error.hint ?? '')?.[1];
    if (isItem && !faulty.alias && suggested) meant.add(suggested.toLowerCase());
    const alias = faulty.alias || (isItem && name) || '';
    for (const key of Object.keys(faulty)) Reflect.deleteProperty(faulty, key);
    Object.assign(faulty, structuredClone(blank), { alias });
    for (const part of expressionsOf(faulty)) Object.assign(part, { query_location: '\u00000' });
    const next = await spell(session, tree);
    if (next === undefined) break;
    text = next;
  }
  return errors.sort((a, b) => (a.offset ?? 0) - (b.offset ?? 0));
}

function expressionsOf(part: object): Expression[] {
  return [...(isExpression(part) ? [part] : []), ...partsOf(part).flatMap(expressionsOf)];
}

/** The whole tree, unlike `parseQuery`'s. A number that JavaScript would spell otherwise is kept as marked text. */
async function treeOf(session: DuckSession, sql: string): Promise<object> {
  const [row] = await session.rows(`select json_serialize_sql(${quoteText(sql)})::varchar as tree`);
  const marked = String(row?.tree).replace(/"[^"\\]*(?:\\.[^"\\]*)*"|[-\w.+]+/g, (token) =>
    /^("|true|false|null|-?\d{1,15}$)/.test(token) ? token : `"\\u0000${token}"`,
  );
  return JSON.parse(marked) as object;
}

async function spell(session: DuckSession, tree: object): Promise<string | undefined> {
  const json = JSON.stringify(tree).replace(/"\\u0000([^"]*)"/g, '$1');
  const [row] = await session.rows(`select json_deserialize_sql(${quoteText(json)}) as sql`).catch((error: unknown) => {
    if (error instanceof SqlError) return [];
    throw error;
  });
  return row && String(row.sql);
}
