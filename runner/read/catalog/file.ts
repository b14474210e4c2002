import { copyFileSync, existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { findColumn } from '../../base/columns.ts';
import { UsageError } from '../../base/errors.ts';
import { parseOrNothing } from '../../base/files.ts';
import { listSome } from '../../base/format.ts';
import { digestOf } from '../../base/hash.ts';
import { quoteName, quoteRelation, quoteText, subquery } from '../../base/sql.ts';
import { listObjects } from '../../engine/duckdb/objects.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import { SqlError } from '../../engine/engine.ts';
import type { CatalogView, LeftOut } from './views.ts';

/** The macro that marks a file as a catalog. Its comment lists the views that taxi wrote. */
const MARK = 'taxi_catalog';

/** A larger file holds data, and is not worth copying to find that out. */
const LARGEST_BYTES = 2 ** 27;

/** Refuses a file that is there and is anything but a catalog as taxi wrote it. */
export async function checkIsCatalog(path: string, scratch: string, session: DuckSession): Promise<void> {
  const refusal = (fault = 'is not a catalog that taxi wrote'): UsageError =>
    new UsageError({ message: `${path} ${fault}, so it is left as it is`, hint: 'Name another file, or delete it.' });
  const hasLog = existsSync(`${path}.wal`);
  if (!existsSync(path)) {
    if (hasLog) throw refusal('has a .wal file of some database beside it');
    return;
  }
  if (statSync(path).size > LARGEST_BYTES || readFileSync(path).toString('latin1', 8, 12) !== 'DUCK') throw refusal();

  // A client may hold the lock of the file itself.
  const [copy, database] = [join(scratch, 'earlier.duckdb'), `${session.catalog}_earlier`];
  for (const ending of hasLog ? ['', '.wal'] : ['']) copyFileSync(path + ending, copy + ending);
  await session.run(`attach ${quoteText(copy)} as ${database} (read_only)`).catch((error: unknown) => {
    throw error instanceof SqlError ? refusal('cannot be opened to see whether it is a catalog') : error;
  });
  const objects = await listObjects(session, database, ['table', 'view', 'function'], 'comment');
  const found = objects.map(({ kind, schema, name, detail }) => ({ kind, name: `${schema}.${name}`, comment: detail }));
  await session.run(`detach ${database}`);
  const mark = found.find(({ name, kind }) => kind === 'function' && name === `main.${MARK}`);
  const ours = parseOrNothing<unknown>(String(mark?.comment));
  if (!Array.isArray(ours)) throw refusal();
  const added = found.filter((each) => each !== mark && !(each.kind === 'view' && ours.includes(each.name)));
  if (added.length > 0) throw refusal(`holds ${listSome(added.map(({ name }) => name))}, which taxi did not put there`);
}

/** Writes a new DuckDB file, in a format that older clients open. `views` come after those that they read, and one that DuckDB refuses is left out. */
export async function writeCatalog(
  path: string,
  views: readonly CatalogView[],
  session: DuckSession,
): Promise<{ views: string[]; leftOut: LeftOut[] }> {
  const database = `${session.catalog}_new`;
  const [written, leftOut]: [string[], LeftOut[]] = [[], []];
  await session.run(
    `attach ${quoteText(path)} as ${database} (type duckdb, storage_version 'v1.0.0'); use ${database}`,
  );
  try {
    for (const { relation, sql, enumTypes, description, columns } of views) {
      const [name, view] = [`${relation.schema}.${relation.name}`, quoteRelation(relation)];
      await session.run(`create schema if not exists ${quoteName(relation.schema)}`);
      const reason = await session
        .run(`create view ${view} as ${subquery(await withNamedTypes(sql, enumTypes, session))}`)
        .then(
          () => undefined,
          (error: unknown) => (error instanceof SqlError ? error.message.split('\n')[0] : Promise.reject(error)),
        );
      if (reason !== undefined) {
        leftOut.push({ name, reason });
        continue;
      }
      written.push(name);
      const comments = (await session.rows(`describe ${view}`)).flatMap(({ column_name: column }) => {
        const text = findColumn(columns, String(column))?.description;
        return text ? [`comment on column ${view}.${quoteName(String(column))} is ${quoteText(text)}`] : [];
      });
      if (description) comments.push(`comment on view ${view} is ${quoteText(description)}`);
      if (comments.length > 0) await session.run(comments.join(';\n'));
    }
    await session.run(`create macro main.${MARK}() as 'Written by taxi catalog';
      comment on macro main.${MARK} is ${quoteText(JSON.stringify(written))}; checkpoint ${database}`);
  } finally {
    await session.run(`use ${session.catalog}; detach ${database}`).catch(() => undefined);
  }
  return { views: written, leftOut };
}

/** In a file that older clients can open, a view can cast to an enum within another type only by that type's name. */
async function withNamedTypes(sql: string, types: readonly string[], session: DuckSession): Promise<string> {
  for (const type of types) {
    // CREATE TYPE takes no list of an enum.
    const element = type.replace(/(\[\d*\])+$/, '');
    const name = `main.type_${digestOf(element).slice(0, 12)}`;
    await session.run(`create type if not exists ${name} as ${element}`);
    sql = sql.replaceAll(` as ${type})`, ` as ${name}${type.slice(element.length)})`);
  }
  return sql;
}
