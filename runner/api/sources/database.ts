import * as v from 'valibot';
import { typeName } from '../../base/columns.ts';
import { type Problem, UsageError } from '../../base/errors.ts';
import { surveyDatabase } from '../../fetch/database/survey.ts';
import { Connection } from '../../postgres/connection.ts';
import { toYaml } from '../../project/source-writer.ts';
import { addressOf } from '../../project/target.ts';
import { validate } from '../../project/yaml.ts';
import { databaseSchema } from '../../sources/declare/database.ts';
import { checkSourceTable } from '../../sources/declare/check.ts';
import { declaredColumn } from '../../sources/declare/spec.ts';
import { ownerFinder } from '../../sources/load/match.ts';
import type { ColumnEntry } from '../../sources/survey/columns.ts';
import { tableOf } from '../../sources/survey/declare.ts';
import type { OpenTarget } from '../../workspace/open-target.ts';
import type { AddedSource, Asked, Proposal } from './request.ts';

/** A declaration for a database's table or query or, if it has one, what it has gained. */
export async function lookAtDatabase(
  { source, name, given, request, declared }: Asked,
  isDeclared: boolean,
  { target }: OpenTarget,
  signal: AbortSignal,
): Promise<Proposal | AddedSource> {
  const [text = '', another] = given;
  if (another !== undefined || request.read)
    throw new UsageError({ message: '--database takes one table, or one query in quotes, and no --read' });
  const { database = '', cursor, overlap } = request;
  const address = addressOf(target, database);
  const what = /^\s*(select|with|values|table)[\s(]/i.test(text) ? { query: text } : { table: text };
  const wanted = { name: database, ...what, cursor, overlap: /^\d+$/.test(overlap ?? '') ? Number(overlap) : overlap };
  const problems: Problem[] = [];
  const origin = validate(
    v.object({ database: databaseSchema }),
    { database: wanted },
    () => ({ file: '--overlap' }),
    problems,
  );
  if (!origin) throw new UsageError(problems);

  const { rows, checks, ...surveyed } = await Connection.use(database, address, signal, (connection) =>
    surveyDatabase(connection, origin.database),
  );
  const { description, columns } = surveyed;
  const entry = JSON.parse(
    JSON.stringify({ name, description, database: surveyed.database, columns }),
  ) as Proposal['entry'];
  const findings = { files: [], rows, errors: [] };
  if (declared && isDeclared) {
    const ownerOf = ownerFinder(declared.columns);
    const declaredAs = (column: ColumnEntry) =>
      declared.columns[ownerOf(column.aliases?.[0] ?? column.name)?.column ?? -1];
    const gained = columns.filter((column) => !declaredAs(column));
    const spell = (type: string): string => typeName(declaredColumn('', type));
    const widen = columns.flatMap((column) => {
      const own = declaredAs(column);
      const fits = !own || ['VARCHAR', spell(column.data_type)].includes(spell(own.data_type));
      return fits ? [] : [{ name: own.name, data_type: column.data_type }];
    });
    const status = gained.length + widen.length > 0 ? 'changed' : 'unchanged';
    const yaml = gained.length > 0 ? toYaml({ columns: gained }) : '';
    return {
      ...findings,
      name: declared.id,
      status,
      written: [],
      yaml,
      columns: gained,
      widen,
      grown: [],
      tests: {},
      checks: [],
    };
  }
  const faults = checkSourceTable(tableOf(source, entry));
  if (faults.length > 0) throw new UsageError(faults.map(({ message, hint }) => ({ message, hint })));
  const { key = [] } = surveyed.database;
  const tests = new Map(key.map((column) => [column, key.length === 1 ? ['unique', 'not_null'] : ['not_null']]));
  return { ...findings, entry, tests, checks };
}
