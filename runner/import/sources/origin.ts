import { isAbsolute, join, relative, sep } from 'node:path';
import * as v from 'valibot';
import { subquery } from '../../base/sql.ts';
import { isRelativePath } from '../../base/sql-paths.ts';
import { Failure } from '../../base/errors.ts';
import { parseNativeType } from '../../sources/declare/native-types.ts';
import { checkSourceTable } from '../../sources/declare/check.ts';
import { sourceColumnEntries, type SourceTable, sourceTableEntries } from '../../sources/declare/spec.ts';
import { parseType } from '../../sources/declare/types.ts';
import { discoverSources } from '../../sources/find/discover.ts';
import { withOwnFolders } from '../../sources/find/own-folders.ts';
import { absentColumns } from '../../sources/find/peek.ts';
import { localRawFolder } from '../../sources/find/raw-folder.ts';
import { readSourceFile } from '../../sources/read.ts';
import type { Described } from '../dbt/database.ts';
import { realPath } from '../destination.ts';
import type { Job } from '../job.ts';
import type { Entry } from '../output.ts';

export const RAW = 'data/raw';

/** How the new project gets the rows of one of dbt's sources: as a source, or by a model. `reads` says from where. */
export type Origin = { readonly reads: string } & (
  | { readonly keys: Partial<Entry> }
  | { readonly sql: string; readonly why: string; readonly schema?: readonly [database: string, schema: string] }
);

/** A place on this machine as the new project names it. What dbt had as an absolute path stays one. */
export function fromProject({ output }: Job, path: string, written = '.'): string {
  const inner = relative(output.root, realPath(path));
  return (isRelativePath(written) && !isAbsolute(inner) ? inner || '.' : path).replaceAll(sep, '/');
}

/** dbt fails where a column is gone, so each is required. A type that no table can hold, such as a union, is read as its text. */
export function sourceColumn({ name, type }: Described): Entry {
  const plain = /^\w[\w ]*(\([\d,]+\))?(\[\d*\])*$/.test(type) ? type.toLowerCase() : type;
  return { name, data_type: (parseType(type) ?? parseNativeType(name, type)) ? plain : 'varchar', required: true };
}

/** A query of what a build would read for a source with these keys. Throws what it would refuse them with. */
export async function readDeclared({ duck, scratch, output }: Job, keys: Partial<Entry>): Promise<string> {
  const parsed = v.safeParse(
    v.object({ ...sourceTableEntries, columns: v.array(v.object(sourceColumnEntries)) }),
    keys,
  );
  if (!parsed.success) throw new Failure({ message: parsed.issues[0].message });
  const place = { file: RAW };
  const { columns, ...options } = parsed.output;
  const placed = columns.map((each) => ({ ...each, place }));
  const table: SourceTable = {
    id: 'the.source',
    source: 'the',
    name: 'source',
    place,
    group: {},
    options,
    columns: placed,
  };
  const faults = checkSourceTable(table);
  if (faults.length > 0) throw new Failure(faults);

  const raw = withOwnFolders(localRawFolder(join(scratch, 'raw')), [table], output.root);
  const context = { duck, raw, scratch, ingestedAt: '1970-01-01 00:00:00' };
  const { files, missing } = await discoverSources(raw, [table], (_, file) => absentColumns(table, file, context));
  if (missing.size > 0) throw new Failure([...missing.values()]);
  const queries: string[] = [];
  for (const file of files.get(table.id) ?? []) queries.push((await readSourceFile(table, file, context)).sql);
  return queries.map(subquery).join(' union all ');
}
