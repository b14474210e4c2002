import { type Column, findColumn, sqlType, typeName } from '../base/columns.ts';
import { describePlace, Failure, messageOf, type Place, type Problem } from '../base/errors.ts';
import { didYouMean } from '../base/suggest.ts';
import type { BuiltNode, Layout, ModelNode, PythonNode } from '../compile/manifest.ts';
import type { Duck } from '../engine/duckdb/duck.ts';
import { Interrupted, withSession } from '../engine/engine.ts';

/** How DuckDB spells each `data_type` seen so far: `numeric(12, 2)` is `DECIMAL(12,2)`. */
const spellings = new Map<string, string>();

/** Refuses columns that differ from the model's contract, and lists every difference. */
export async function checkContract(
  node: ModelNode | PythonNode,
  columns: readonly Column[],
  duck: Duck,
): Promise<void> {
  const differences: string[] = [];
  const places: Place[] = [];
  for (const { name, dataType = '', place } of node.columns) {
    const before = differences.length;
    const found = findColumn(columns, name);
    if (!found) differences.push(`${name}: in the contract, but not in the query`);
    else if (!namesOf(found).includes(dataType.toUpperCase())) {
      const wanted = await spell(dataType, duck).catch((error: unknown) => {
        if (error instanceof Interrupted) throw error;
        throw new Failure({
          message: `"${dataType}" is not a type that a table can hold`,
          place,
          hint: messageOf(error),
        });
      });
      if (!namesOf(found).includes(wanted)) {
        differences.push(`${name}: the contract says ${wanted}, the query gives ${typeName(found)}`);
      }
    }
    if (differences.length > before) places.push(place);
  }
  for (const column of columns.filter(({ name }) => !findColumn(node.columns, name))) {
    differences.push(`${column.name}: in the query as ${typeName(column)}, but not in the contract`);
  }
  if (differences.length === 0) return;
  const message = `"${node.name}" breaks its contract:\n${differences.map((line, i) => `  ${line}${places[i] ? ` (${describePlace(places[i])})` : ''}`).join('\n')}`;
  throw new Failure({
    message,
    place: node.yamlPlace ?? node.place,
    hint: `Change the ${node.type === 'python' ? 'code' : 'SQL'} or the contract.`,
  });
}

/** A contract may name a column's own type, or the one that other readers see. */
function namesOf(column: Column): string[] {
  return [typeName(column), sqlType(column.type)];
}

/** Only answers are kept: a promise would pass one call's interrupt on to another that waits for it. */
async function spell(dataType: string, duck: Duck): Promise<string> {
  const known = spellings.get(dataType);
  if (known !== undefined) return known;
  const columns = await withSession(duck, [], (session) => session.describe(`select cast(null as ${dataType})`));
  const spelled = columns.map(typeName).join(', ');
  spellings.set(dataType, spelled);
  return spelled;
}

/** The node's layout with each column spelled as the query spells it. Refuses one that its columns do not allow. */
export function fitLayout(node: BuiltNode, columns: readonly Column[]): Layout {
  const problems: Problem[] = [];
  const refuse = (message: string, hint?: string): number =>
    problems.push({ message, place: node.yamlPlace ?? node.place, hint });
  const resolve = (key: string, name: string): Column[] => {
    const found = findColumn(columns, name);
    if (!found)
      refuse(
        `${key} names "${name}", which is no column of "${node.name}"`,
        didYouMean(
          name,
          columns.map((each) => each.name),
        ),
      );
    return found ? [found] : [];
  };
  const partitions = [...new Set(node.layout.partitionBy.flatMap((name) => resolve('partition_by', name)))];
  for (const column of partitions) {
    const { name, type } = column;
    if (typeof type !== 'string' || type === 'binary' || type === 'timestamp') {
      refuse(`"${name}" is a ${typeName(column)}, which cannot name a partition`, 'Use a date, a number or a text.');
    } else if (/^[_.]/.test(name)) {
      const why = `other readers skip a folder whose name starts with "${name[0]}"`;
      refuse(`"${name}" cannot name a partition: ${why}`, 'Select it under another name too, and partition by that.');
    }
  }
  if (partitions.length === columns.length)
    refuse(`every column of "${node.name}" is in partition_by`, 'A Parquet file needs at least one.');
  const sortBy = node.layout.sortBy.flatMap(({ column, descending }) =>
    resolve('sort_by', column).flatMap((found) =>
      partitions.includes(found) ? [] : [{ column: found.name, descending }],
    ),
  );
  if (problems.length > 0) throw new Failure(problems);
  return { ...node.layout, partitionBy: partitions.map((column) => column.name), sortBy };
}
