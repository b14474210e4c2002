import type { DuckDBConnection, DuckDBMaterializedResult, DuckDBType } from '@duckdb/node-api';
import pLimit from 'p-limit';
import type { Column } from '../../base/columns.ts';
import { Failure, messageOf } from '../../base/errors.ts';
import { listSome } from '../../base/format.ts';
import { quoteFilePath, quoteName, quoteText } from '../../base/sql.ts';
import { fromStored, toStored } from '../../base/stored-values.ts';
import { didYouMean } from '../../base/suggest.ts';
import { type Duck, DUCKDB_1_SETTINGS, NO_ASYNC_WRITES } from '../../engine/duckdb/duck.ts';
import { toSqlError } from '../../engine/duckdb/errors.ts';
import { DuckDBInstance } from '../../engine/duckdb/session.ts';
import { storedColumns } from '../../engine/duckdb/types.ts';
import { Interrupted, withSession } from '../../engine/engine.ts';
import { type Definition, findVolatileCall } from '../../sql/definitions.ts';
import { baseName, nameKey } from '../find/names.ts';
import { checkColumns, fieldsFor, spellingsOf } from '../load/match.ts';
import { CUT_OFF_HINT, type Input, quoted, refusal, ROW, type Wanted, withoutTrace } from './input.ts';
import { describedType, type ParquetFile } from './parquet.ts';

interface Relation {
  readonly schema: string;
  readonly name: string;
  readonly isView: boolean;
}

/** A file's lock belongs to the whole process, so closing one reader would unlock the file under another. */
const oneAtATime = pLimit(1);

/**
 * Copies the wanted columns of a table in a DuckDB database to the Parquet file `to`.
 * The database is open, read-only, for no longer than that takes. With none wanted, it gives all columns and no rows.
 */
export function exportTable(input: Input, wanted: readonly Wanted[], to: string, duck: Duck): Promise<ParquetFile> {
  return withDatabase(input, to, async (connection) => {
    const relation = findRelation(input, await relationsOf(connection));
    const from = `from ${quoteName(relation.schema)}.${quoteName(relation.name)}`;
    const empty = await connection.run(`${from} limit 0`);
    const names = empty.columnNames();
    // A path leads into a struct, whose fields are matched once it is copied.
    const roots = new Set(wanted.flatMap(spellingsOf).flatMap((path) => /^[^.]+(?=\.)/.exec(path)?.map(nameKey) ?? []));
    const matched = new Set(fieldsFor(wanted, names).flat());
    const taken = [...names.keys()].filter(
      (at) => wanted.length === 0 || matched.has(at) || roots.has(nameKey(names[at] ?? '')),
    );
    if (taken.length === matched.size) checkColumns(input, wanted, names);
    else
      input.drift?.newColumns(
        input,
        names.filter((_, at) => !taken.includes(at)),
      );
    if (relation.isView) {
      await checkIsSteady(input, connection, relation, duck);
      // Its rows are numbered, and only one thread gives them in the same order each time.
      await connection.run('set threads = 1');
    }
    const columns = taken.map((place) => columnOf(names[place] ?? '', empty.columnType(place)));
    const list = columns.map((column, i) => `${toStored(quoteName(column.name), column)} as f${i}`);
    const copy = `copy (select ${list.join(', ')} ${from} ${wanted.length > 0 ? '' : 'limit 0'})
      to ${quoteText(to)} (format parquet, use_tmp_file false)`;
    const copied = await untilInterrupted(duck, connection, copy);
    const restored = columns.map((column, i) => `${fromStored(`f${i}`, column)} as f${i}`);
    return {
      scan: `select ${restored.join(', ')}, file_row_number + 1 as ${ROW}
        from read_parquet(${quoteFilePath(to)}, hive_partitioning = false)`,
      fields: columns.map((column, i) => ({
        name: column.name,
        sql: `f${i}`,
        type: describedType(column),
        declared: true,
      })),
      rows: copied.rowsChanged,
    };
  });
}

/** Every table and view, as `read.table` names it. */
export function tablesIn(input: Input, scratchFile: string): Promise<string[]> {
  return withDatabase(input, scratchFile, async (connection) => (await relationsOf(connection)).map(labelOf));
}

/** This connection is none of `duck`'s, so it has to be told when the run is stopped. */
async function untilInterrupted(
  duck: Duck,
  connection: DuckDBConnection,
  sql: string,
): Promise<DuckDBMaterializedResult> {
  const watch = setInterval(() => {
    try {
      duck.checkInterrupt();
    } catch {
      connection.interrupt();
    }
  }, 100);
  return connection.run(sql).finally(() => {
    clearInterval(watch);
    duck.checkInterrupt();
  });
}

/** One that no table can hold, such as a union, is read as its text. */
function columnOf(name: string, type: DuckDBType): Column {
  try {
    return storedColumns([{ name, type }])[0] ?? { name, type: 'string' };
  } catch (error) {
    if (error instanceof Failure) return { name, type: 'string' };
    throw error;
  }
}

/** It gets a DuckDB of its own, which can reach no file but `output`: a view is somebody else's SQL. */
function withDatabase<T>(input: Input, output: string, work: (connection: DuckDBConnection) => Promise<T>): Promise<T> {
  return oneAtATime(async () => {
    let instance: DuckDBInstance | undefined;
    let connection: DuckDBConnection | undefined;
    try {
      instance = await DuckDBInstance.create(input.path, {
        ...DUCKDB_1_SETTINGS,
        ...NO_ASYNC_WRITES,
        access_mode: 'READ_ONLY',
        autoinstall_known_extensions: 'false',
        autoload_known_extensions: 'false',
        temp_directory: `${output}.spill`,
        errors_as_json: 'true',
      });
      connection = await instance.connect();
      await connection.run(`set TimeZone = 'UTC'; set Calendar = 'gregorian';
        set allowed_paths = [${quoteText(output)}]; set enable_external_access = false`);
      return await work(connection);
    } catch (error) {
      throw error instanceof Failure || error instanceof Interrupted ? error : databaseRefusal(input, error, output);
    } finally {
      connection?.closeSync();
      instance?.closeSync();
    }
  });
}

function databaseRefusal(input: Input, error: unknown, output: string): unknown {
  const message = withoutTrace(toSqlError(error, '').message);
  if (/out of memory|no space left/i.test(messageOf(error)) || message.includes(output)) return error;
  if (/could not set lock|used by another process/i.test(message)) {
    const holder = /PID (\d+)/.exec(message)?.[1];
    const hint = 'Close it there and run again. A copy taken meanwhile could be half written.';
    return refusal(
      input,
      `another program${holder ? ` (process ${holder})` : ''} has this database open for writing`,
      hint,
    );
  }
  if (/replay\w* (the )?WAL/i.test(messageOf(error))) {
    const hint =
      'Run `checkpoint` in the program that writes it, close it there, and copy it again. Without its log it would lack the latest changes.';
    return refusal(input, `DuckDB cannot replay the changes in ${baseName(input.file)}.wal`, hint);
  }
  if (/disabled (by|through) configuration|extension/i.test(message)) {
    const hint = 'A change there would go unnoticed. Declare what it reads as a source, or make it a table.';
    return refusal(input, `${input.options.table} reads something outside the database: ${message}`, hint);
  }
  if (/checksum|corrupt|could not read (enough|all) bytes|serializ/i.test(message)) {
    return refusal(input, `the database is damaged or cut off: ${message}`, CUT_OFF_HINT);
  }
  return refusal(input, `${input.options.table ?? 'the database'} cannot be read: ${message}`);
}

async function relationsOf(connection: DuckDBConnection): Promise<Relation[]> {
  const found = await connection.runAndReadAll(`select table_schema, table_name, table_type = 'VIEW'
    from system.information_schema.tables where table_catalog = current_database() order by all`);
  return found.getRows().map(([schema, name, isView]) => ({ schema: `${schema}`, name: `${name}`, isView: !!isView }));
}

function labelOf({ schema, name }: Relation): string {
  return [schema, name].map((part) => (/[."]/.test(part) ? quoteName(part) : part)).join('.');
}

function findRelation(input: Input, relations: readonly Relation[]): Relation {
  const { table } = input.options;
  const labels = relations.map(labelOf);
  const has = `It has: ${listSome(labels, 25) || 'no tables'}.`;
  if (table === undefined) {
    throw refusal(
      input,
      'this file is a DuckDB database',
      `Set \`table\` ${input.optionsAt} to one of its tables. ${has}`,
    );
  }
  const parts = (table.match(/"(?:[^"]|"")*"|[^.]+/g) ?? []).map((part) =>
    part.replace(/^"(.*)"$/s, (_, inner: string) => inner.replaceAll('""', '"')).toLowerCase(),
  );
  const sought = JSON.stringify(parts.length === 1 ? ['main', ...parts] : parts);
  const found = relations.find(({ schema, name }) => JSON.stringify([schema, name]).toLowerCase() === sought);
  if (found) return found;
  throw refusal(input, `the database has no table ${quoted(table)}`, didYouMean(table, labels) ?? has);
}

/** A source is read again only when its file changes, so a view whose rows change by themselves would go stale. */
async function checkIsSteady(input: Input, connection: DuckDBConnection, view: Relation, duck: Duck): Promise<void> {
  const found = await connection.runAndReadAll(`
    select 'view' as kind, schema_name as schema, view_name as name, sql from system.main.duckdb_views() where not internal
    union all
    select function_type, schema_name, function_name, macro_definition from system.main.duckdb_functions()
    where not internal and macro_definition is not null`);
  const definitions = found.getRowObjects() as unknown as Definition[];
  const name = await withSession(duck, [], (session) => findVolatileCall(session, view, definitions), true);
  if (name === undefined) return;
  const message = `the view ${input.options.table} calls ${name}(), so its rows change while the file does not`;
  throw refusal(input, message, 'Declare the tables that it reads, and write the view as a model.');
}
