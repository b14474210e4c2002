import { quoteName, quoteText, subquery } from '../../base/sql.ts';
import type { DbtNode } from '../dbt/manifest.ts';
import { type Job, tableOf } from '../job.ts';
import type { Entry } from '../output.ts';
import { guardInputs } from '../parts/guards.ts';
import { besideFile, describeTable, fileOf } from '../parts/names.ts';
import { callOf } from '../templates/relations.ts';
import { RAW, sourceColumn } from './origin.ts';
import { tableKey } from './tables.ts';

/** The source, and the DuckDB file, for rows that nothing here can build. */
export const IMPORTED = 'imported';

/** Lists a table of a source that dbt's project does not declare. */
export function addSource({ output }: Job, source: string, table: Entry): void {
  output.entry(`models/_${IMPORTED}.yml`, 'sources', { name: source, tables: [] }).tables?.push(table);
}

/** Makes a node that cannot be built here a view of rows that are stored now, so that what reads it still builds. */
export async function keepAsStored(job: Job, node: DbtNode, query: string, why: string): Promise<void> {
  const { database, output } = job;
  const table = tableOf(job, node.unique_id);
  const name = output.freeName(`source ${IMPORTED}`, table.name);
  const [match, copy] = [`${IMPORTED}.duckdb`, `"raw ${IMPORTED}".main.${quoteName(name)}`];
  // Asked first, so that a query that cannot be read leaves no file.
  await database.describe(query);
  await database.session.run(
    `attach if not exists ${quoteText(output.place(`${RAW}/${match}`))} as "raw ${IMPORTED}";
     create table ${copy} as ${subquery(query)}`,
  );
  const columns = (await database.describe(`from ${copy}`)).map(sourceColumn);
  addSource(job, IMPORTED, {
    name,
    files: { match },
    read: { table: tableKey('main', name), provenance: false },
    columns,
  });

  const file = fileOf(job, node, 'model');
  const from = callOf({ ...table, source: IMPORTED, name });
  output.write(
    file,
    `{{config materialized="view"}}\n\n-- Frozen at the import: its rows, since ${why}.\nselect * from {{${from}}}\n`,
  );
  job.entries.set(node.unique_id, describeTable(job, node, 'models', besideFile(file)));
  job.afterwards.push(async () => {
    const guard = await guardInputs(job, node, output.freeName('test', `${table.name}_is_current`));
    const watched = guard ? `. ${guard} warns once its inputs have changed` : '';
    job.note(
      'later',
      file,
      `has the rows of ${node.original_file_path} as of now, which no longer change, since ${why}${watched}`,
    );
  });
}
