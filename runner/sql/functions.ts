import { codeIn } from '../base/lexer.ts';
import type { DuckSession } from '../engine/duckdb/session.ts';
import { argumentsOf, type Expression, functionName } from './tree.ts';

/** DuckDB's functions by what they do to rows. A macro is listed with what it calls. */
export interface Functions {
  readonly aggregate: ReadonlySet<string>;
  readonly volatile: ReadonlySet<string>;
  /** Those that turn one row into several. */
  readonly expanding: ReadonlySet<string>;
  /** The usual name of each type that has others, which a cast may use. All are in upper case. */
  readonly typeNames: ReadonlyMap<string, string>;
}

/** These read like columns. */
export const CLOCK_WORDS: ReadonlySet<string> = new Set([
  'current_catalog',
  'current_date',
  'current_time',
  'current_timestamp',
  'localtime',
  'localtimestamp',
]);

/** DuckDB calls these stable, but they read the clock or the session. */
const ALSO_VOLATILE = [
  'current_localtime',
  'current_localtimestamp',
  'current_setting',
  'getenv',
  'getvariable',
  'version',
];

/** The word, if an expression is one of those by itself. A column of that name would hide it. */
export function clockWordOf({ column_names: names }: Expression): string | undefined {
  const word = names?.length === 1 ? names[0]?.toLowerCase() : undefined;
  return word !== undefined && CLOCK_WORDS.has(word) ? word : undefined;
}

export function callsVolatile(expression: Expression, { volatile }: Functions): boolean {
  const name = functionName(expression);
  // With one argument, `age` measures from today.
  return volatile.has(name) || (name === 'age' && argumentsOf(expression).length < 2);
}

let known: Promise<Functions> | undefined;

/** Asks DuckDB once a process: the list is the same for every session. */
export function listFunctions(session: DuckSession): Promise<Functions> {
  // The session that asked first may be interrupted.
  return (known = known?.catch(() => readFunctions(session)) ?? readFunctions(session));
}

async function readFunctions(session: DuckSession): Promise<Functions> {
  const rows = await session.rows(`
    select distinct lower(function_name) as name, function_type as type, macro_definition as body
    from duckdb_functions()
    where function_type in ('aggregate', 'macro') or (stability <> 'CONSISTENT' and function_name <> 'error')
    union all
    select distinct upper(type_name), 'type', logical_type from duckdb_types() where upper(type_name) <> 'JSON'`);
  const named = (type: string): string[] => rows.filter((row) => row.type === type).map((row) => String(row.name));
  const macros = rows
    .filter((row) => row.type === 'macro')
    .map((row) => ({ name: String(row.name), calls: callsIn(String(row.body)) }));

  const withMacros = (names: readonly string[]): Set<string> => {
    const set = new Set(names);
    // A set's iterator also visits what is added on the way, so this finds macros of macros.
    for (const name of set) for (const macro of macros) if (macro.calls.has(name)) set.add(macro.name);
    return set;
  };
  return {
    aggregate: withMacros(named('aggregate')),
    volatile: withMacros([...named('scalar'), ...CLOCK_WORDS, ...ALSO_VOLATILE]),
    expanding: withMacros(['unnest', 'unlist']),
    typeNames: new Map(rows.filter((row) => row.type === 'type').map((row) => [String(row.name), String(row.body)])),
  };
}

function callsIn(body: string): Set<string> {
  const words = codeIn(body).map(({ word }) => word.replace(/^"|"$/g, ''));
  return new Set(words.filter((word, i) => words[i + 1] === '(' || word.startsWith('current_')));
}
