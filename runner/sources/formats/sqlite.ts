import { constants, copyFileSync, existsSync, rmSync } from 'node:fs';
import sqlite from 'node-sqlite3-wasm';
import { Failure, messageOf } from '../../base/errors.ts';
import { listSome } from '../../base/format.ts';
import { codeIn } from '../../base/lexer.ts';
import { quoteName } from '../../base/sql.ts';
import { didYouMean } from '../../base/suggest.ts';
import { fieldsFor } from '../load/match.ts';
import { Unreadable } from '../values/unreadable.ts';
import { CUT_OFF_HINT, type Input, quoted, refusal, type TextRow, type TextTable, type Wanted } from './input.ts';
import { firstBytes } from './text.ts';

const BATCH_ROWS = 2000;
const READS_CLOCK =
  /\b(current_(date|time|timestamp)|random(blob)?|(date|time|datetime|julianday|unixepoch) \( \))(?!\w)|'now'/;

const NO_TEXT = new Unreadable('is a blob', 'Correct it, or declare the column as blob.');
const NO_BLOB = new Unreadable('is a number, and no blob', 'Correct it, or declare another type.');
const BAD_TEXT = new Unreadable('is not valid text', 'Correct it, or declare the column as blob.');

/**
 * A table or a view of a SQLite database. Its values are read one by one, as any may be of another type than its
 * column. The database and its logs are read from a copy at `copy`, since even a reader writes beside a database.
 */
export function openSqliteTable(input: Input, wanted: readonly Wanted[], copy: string): TextTable {
  const { from, columns } = withCopy(input, copy, (database) => {
    const { name, type } = findRelation(input, relationsOf(database));
    const all = database.all('select name, type from pragma_table_xinfo(?) where hidden <> 1', [name]);
    // An index would give the rows in another order.
    const own = `${quoteName(name)}${type === 'table' ? ' not indexed' : ''}`;
    return { from: own, columns: all };
  });
  const names = columns.map(({ name }) => String(name));
  const types = new Map(
    fieldsFor(wanted, names).flatMap((places, i) => places.map((place) => [place, wanted[i]?.type])),
  );
  // So that no library stands between a text's bytes and us, a text comes as a blob, and a blob as hex digits.
  const list = names.map((name, i) => {
    const value = quoteName(name);
    const read = `case typeof(${value}) when 'text' then cast(${value} as blob) when 'blob' then hex(${value}) else ${value} end`;
    return `${wanted.length === 0 || types.has(i) ? read : 'null'} as c${i}`;
  });
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

  const toRow = (row: sqlite.QueryResult): TextRow => {
    const cells: NonNullable<TextRow['cells']>[number][] = [];
    const values = Object.values(row).map((value: sqlite.SQLiteValue, i) => {
      if (value === null) return null;
      const wantsBlob = types.get(i) === 'BLOB';
      if (typeof value === 'string' || (wantsBlob && value instanceof Uint8Array)) {
        if (!wantsBlob && wanted.length > 0) cells[i] = { unreadable: NO_TEXT };
        return (typeof value === 'string' ? value : Buffer.from(value).toString('hex')).replace(/../g, '\\x$&');
      }
      if (!(value instanceof Uint8Array)) {
        cells[i] = wantsBlob ? { unreadable: NO_BLOB } : { numeric: true };
        return String(value);
      }
      try {
        return decoder.decode(value);
      } catch {
        cells[i] = { unreadable: BAD_TEXT };
        return new TextDecoder().decode(value);
      }
    });
    return { values, cells };
  };
  return {
    names,
    declaredTypes: columns.map(({ type }) => String(type)),
    padded: false,
    decimalPoint: 'usually',
    async *rows(): AsyncGenerator<TextRow[]> {
      const database = open(copy);
      let statement: sqlite.Statement | undefined;
      try {
        let batch: TextRow[] = [];
        for (const row of (statement = database.prepare(`select ${list.join(', ')} from ${from}`)).iterate()) {
          if (batch.push(toRow(row)) < BATCH_ROWS) continue;
          yield batch;
          batch = [];
        }
        yield batch;
      } catch (error) {
        throw sqliteRefusal(input, error);
      } finally {
        finalize(statement);
        database.close();
      }
    },
  };
}

/** Every table and view, as `read.table` names it. */
export function sqliteTablesIn(input: Input, copy: string): string[] {
  return withCopy(input, copy, (database) => relationsOf(database).map(({ name }) => name));
}

/** It throws the error of the statement's last step once more. */
function finalize(statement: sqlite.Statement | undefined): void {
  try {
    statement?.finalize();
  } catch {
    // That error has been told.
  }
}

function withCopy<T>(input: Input, copy: string, work: (database: sqlite.Database) => T): T {
  if ((firstBytes(input.path, 4, 56)[3] ?? 1) > 1)
    throw refusal(
      input,
      'the texts of this database are UTF-16',
      'Copy it to a UTF-8 one: `sqlite3 old.db .dump | sqlite3 new.db`.',
    );
  // A rollback journal starts with these bytes only while the database may hold half a transaction.
  if (existsSync(`${input.path}-journal`) && firstBytes(`${input.path}-journal`, 4).toString('hex') === 'd9d505f9') {
    const hint = 'Run again when it has ended. If its program has crashed, open the database once with SQLite.';
    throw refusal(input, 'a transaction is being written to this database', hint);
  }
  for (const ending of ['', '-wal'].filter((each) => existsSync(input.path + each)))
    copyFileSync(input.path + ending, copy + ending, constants.COPYFILE_FICLONE);
  let database: sqlite.Database | undefined;
  try {
    return work((database = open(copy)));
  } catch (error) {
    throw sqliteRefusal(input, error);
  } finally {
    database?.close();
    rmSync(`${copy}.lock`, { recursive: true, force: true });
  }
}

function open(path: string): sqlite.Database {
  const database = new sqlite.Database(path, { fileMustExist: true });
  // This build has no shared memory, and reads a write-ahead log only if it has the database to itself.
  database.exec('pragma locking_mode = exclusive');
  return database;
}

function sqliteRefusal(input: Input, error: unknown): unknown {
  if (error instanceof Failure || !(error instanceof sqlite.SQLite3Error)) return error;
  const message = messageOf(error);
  if (/malformed|not a database/.test(message))
    return refusal(input, `the database is damaged or cut off: ${message}`, CUT_OFF_HINT);
  return refusal(input, `${input.options.table ?? 'the database'} cannot be read: ${message}`);
}

interface Relation {
  readonly name: string;
  readonly type: string;
  readonly sql: string;
}

function relationsOf(database: sqlite.Database): Relation[] {
  const sql = String.raw`select name, type, sql from sqlite_schema where type in ('table', 'view') and name not like 'sqlite\_%' escape '\' order by name`;
  return database.all(sql) as unknown as Relation[];
}

function findRelation(input: Input, relations: readonly Relation[]): Relation {
  const { table } = input.options;
  const names = relations.map(({ name }) => name);
  const has = `It has: ${listSome(names, 25) || 'no tables'}.`;
  if (table === undefined)
    throw refusal(
      input,
      'this file is a SQLite database',
      `Set \`table\` ${input.optionsAt} to one of its tables. ${has}`,
    );
  const named = (text: string): Relation | undefined =>
    relations.find(({ name }) => name.toLowerCase() === text.toLowerCase());
  const found = named(table) ?? named(table.replace(/^main\./i, ''));
  if (!found) throw refusal(input, `the database has no table ${quoted(table)}`, didYouMean(table, names) ?? has);

  // A source is read again only when its file changes, so a view whose rows change by themselves would go stale.
  const read = new Set([found]);
  for (const { type, sql } of read) {
    const words = type === 'view' ? codeIn(sql).map(({ word }) => word) : [];
    for (const relation of words.flatMap((word) => named(word.replace(/^["`]|["`]$/g, '')) ?? [])) read.add(relation);
    const call = READS_CLOCK.exec(words.join(' '))?.[0];
    if (call === undefined) continue;
    const message = `the view ${table} uses ${call.replaceAll(' ', '')}, so its rows change while the file does not`;
    throw refusal(input, message, 'Declare the tables that it reads, and write the view as a model.');
  }
  return found;
}
