import type { KnownTable } from '../../api/query-session.ts';
import { compareText } from '../../base/format.ts';
import { quoteName } from '../../base/sql.ts';

const LAST_WORD = /(?:("[^"]+"|[\p{L}\w]+)\.)?("[^"]*|[\p{L}\w]*)$/u;

/** The names that could end `before`, and the word that they would replace. `statement` is all that is typed. */
export function complete(before: string, statement: string, tables: readonly KnownTable[]): [string[], string] {
  // A quote that closes a name must not be taken for one that opens another.
  const inQuotes = before.split('"').length % 2 === 0;
  const [whole = '', qualifier, word = ''] =
    (inQuotes ? LAST_WORD : /(?:("[^"]+"|[\p{L}\w]+)\.)?([\p{L}\w]*)$/u).exec(before) ?? [];
  const plain = (name: string): string => name.replaceAll('"', '').toLowerCase();
  const words = new Set(statement.match(/"[^"]*"|[\p{L}\w]+/gu)?.map(plain));
  const named = tables.filter(({ name }) => words.has(plain(name)));
  const columnsOf = (some: readonly KnownTable[]): string[] => some.flatMap(({ columns }) => columns);

  let names: string[];
  if (qualifier === undefined) {
    const bare = tables.filter(({ schema }) => !schema.startsWith('source_')).map(({ name }) => name);
    const wantsTable = /\b(from|join|describe|summarize)\s+$/i.test(before.slice(0, before.length - whole.length));
    const columns = wantsTable ? [] : columnsOf(named.length > 0 ? named : tables);
    names = [...bare, ...tables.map(({ schema }) => schema), ...columns];
  } else {
    const inLayer = tables.filter(({ schema }) => plain(schema) === plain(qualifier)).map(({ name }) => name);
    const own = tables.filter(({ name }) => plain(name) === plain(qualifier));
    // Anything else before a dot is an alias of one of the statement's tables.
    names = inLayer.length > 0 ? inLayer : columnsOf(own.length > 0 ? own : named.length > 0 ? named : tables);
  }
  const found = names
    .filter((name) => plain(name).startsWith(plain(word)) && !/\p{Cc}/u.test(name))
    .map((name) => (inQuotes || !/^[\p{L}_][\p{L}\w]*$/u.test(name) ? quoteName(name) : name));
  return [[...new Set(found)].sort(compareText), word];
}
