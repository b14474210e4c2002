import { type Column, findColumn, typeName } from '../base/columns.ts';
import type { Problem } from '../base/errors.ts';
import { quoteRelation } from '../base/sql.ts';
import { isView, type ModelNode, placeInSql, type RelationNode } from '../compile/manifest.ts';
import type { DuckSession } from '../engine/duckdb/session.ts';
import type { Graph } from '../graph/graph.ts';
import { provenanceColumns, SOURCE_FILE } from '../sources/declare/spec.ts';
import type { Crossing } from '../sql/crossings.ts';
import { checkKeyLocality, type KeySpec } from '../sql/locality.ts';
import { parseQuery } from '../sql/parse.ts';
import { checkKeyTypes } from './key-types.ts';

/** What keeps an incremental model from being built a part at a time. `session` has all its inputs, empty. */
export async function findCrossings(
  node: ModelNode,
  graph: Graph,
  session: DuckSession,
  columnsOf: (node: RelationNode) => Promise<readonly Column[]>,
): Promise<Problem[]> {
  const { incremental } = node;
  if (!incremental) return [];
  const name = incremental.by === 'key' ? incremental.key : SOURCE_FILE;
  const mappingOf = ({ id }: RelationNode): string | undefined =>
    incremental.by === 'key' ? incremental.inputs[id]?.duckSql : id === incremental.source ? SOURCE_FILE : undefined;
  const views = graph.inputs(node).filter(isView);
  const refuse = ({ message, hint, offset, view }: Crossing): Problem => ({
    message: `"${node.name}" cannot be incremental: ${view ? `in the view "${view.name}", ` : ''}${message}`,
    place: placeInSql((views.find(({ relation }) => relation === view) ?? node).duckSql, offset),
    hint,
  });
  const unreadable = { message: 'its SQL cannot be analysed', hint: 'Make the model a table.' };

  const key = findColumn(await columnsOf(node), name);
  if (!key) {
    const source = incremental.by === 'file' ? graph.relation(incremental.source) : undefined;
    const isLeftOut = source?.type === 'source' && provenanceColumns(source.table).length === 0;
    const remedy = isLeftOut ? 'Take `provenance: false` off its source' : 'Select that column';
    return [refuse({ message: `it has no column "${name}"`, hint: `${remedy}, or make the model a table.` })];
  }
  const query = await parseQuery(session, node.duckSql.text);
  if (!query) return [refuse(unreadable)];

  const [setting] = await session.rows(`select current_setting('default_collation') as collation`);
  const allCollated = !/^(|binary|c|posix)$/i.test(String(setting?.collation));
  const typeOf = (column: Column): string => {
    const type = typeof column.exact === 'string' ? column.exact : typeName(column);
    return allCollated ? type.replaceAll('VARCHAR', 'VARCHAR COLLATE') : type;
  };
  const inputs: KeySpec['inputs'][number][] = [];
  for (const input of graph.inputs(node)) {
    const { relation } = input;
    if (!isView(input)) {
      const columns = await columnsOf(input);
      inputs.push({
        relation,
        columns: columns.map((each) => each.name),
        types: columns.map(typeOf),
        mapping: mappingOf(input),
      });
      continue;
    }
    const columns = (await session.rows(`describe ${quoteRelation(relation)}`)).map((row) => String(row.column_name));
    // A view over unmapped inputs alone is the same in every batch, whatever it does.
    const sliced = graph.inputs(input).some((each) => mappingOf(each) !== undefined);
    const view = sliced ? await parseQuery(session, input.duckSql.text) : undefined;
    if (sliced && !view) return [refuse({ ...unreadable, view: relation })];
    inputs.push({ relation, columns, view });
  }
  const { faults, collated } = await checkKeyTypes(session, key, inputs);
  const spec = { key: name, inputs, collated: collated || (allCollated && key.type === 'string') };
  const crossings = await checkKeyLocality(session, query, spec);
  return (crossings.length > 0 ? crossings : faults).map(refuse);
}
