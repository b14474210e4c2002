import { problemsOf, unlessFaulty } from '../../base/errors.ts';
import { quoteName } from '../../base/sql.ts';
import type { PostgresAddress } from '../dbt/postgres.ts';
import type { Job } from '../job.ts';
import { asFileName, type Entry } from '../output.ts';
import type { Origin } from './origin.ts';

export type Selection = { readonly table: readonly [schema: string, name: string] } | { readonly query: string };

/**
 * A table in PostgreSQL, which `taxi fetch` is to bring whole. Its columns are asked of the database. Where that
 * cannot be done, they are `declared`, as dbt's YAML has them.
 */
export async function postgresTable(
  job: Job,
  subject: string,
  { name: alias, address }: { readonly name: string; readonly address: PostgresAddress },
  selection: Selection,
  declared: readonly Entry[],
): Promise<Origin> {
  const known = [...job.databases].find(([, each]) => each.template === address.template)?.[0];
  const name = known ?? job.output.freeName('database', asFileName(alias));
  job.databases.set(name, address);
  const spell = (part: string): string => (/^[a-z_][a-z_\d]*$/.test(part) ? part : quoteName(part));
  const given = 'query' in selection ? { name, ...selection } : { name, table: selection.table.map(spell).join('.') };
  const read = { provenance: false };
  const reads = `${'table' in given ? given.table : 'a query'} in the PostgreSQL database ${name}, as of the last \`taxi fetch\``;

  const [{ Connection }, { surveyDatabase }] = [
    await import('../../postgres/connection.ts'),
    await import('../../fetch/database/survey.ts'),
  ];
  try {
    const found = await Connection.use(name, address.filled, job.signal, (connection) =>
      surveyDatabase(connection, given),
    );
    for (const { message } of found.checks) job.note('changed', subject, message);
    // dbt's SQL knows the columns by the database's own names, and DuckDB reads JSON there as text.
    const columns = found.columns.map(({ name: ours, aliases, data_type: type }) => ({
      name: aliases?.[0] ?? ours,
      data_type: type.replace(/^json/, 'varchar'),
      required: true,
    }));
    const { table, query } = found.database;
    return { keys: { database: { name, table, query }, read, columns }, reads };
  } catch (error) {
    unlessFaulty(error);
    const reason = problemsOf(error)[0]?.message;
    const isTyped = declared.length > 0 && declared.every((column) => column.data_type);
    if (isTyped) job.note('later', subject, `has only the columns that dbt's YAML lists, since ${reason}`);
    else job.note('fails', subject, `has no columns, since ${reason}. Import again when it can be reached`);
    return { keys: { database: given, read, columns: isTyped ? [...declared] : undefined }, reads };
  }
}
