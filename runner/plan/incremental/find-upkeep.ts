import { type Column, findColumn, typeName } from '../../base/columns.ts';
import type { Problem } from '../../base/errors.ts';
import { quoteName, quoteRelation } from '../../base/sql.ts';
import { isView, type Mapping, type ModelNode, placeInSql, type RelationNode } from '../../compile/manifest.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import type { Graph } from '../../graph/graph.ts';
import { SOURCE_FILE } from '../../sources/declare/spec.ts';
import type { Crossing } from '../../sql/keys/crossings.ts';
import { inferKey } from '../../sql/keys/infer.ts';
import { checkKeyLocality } from '../../sql/keys/locality.ts';
import { parseQuery, type Query } from '../../sql/parse.ts';
import type { Input } from '../../sql/steps.ts';
import { namesRead } from '../names-read.ts';
import { checkKeyTypes } from './key-types.ts';
import { toUpkeep } from './spell-upkeep.ts';
import type { Tracing, Upkeep } from './upkeep.ts';

const UNREADABLE = { message: 'its SQL cannot be analysed', hint: 'Make the model a table.' };

/** What the analysis of one model needs. `session` has all its inputs, empty. */
interface Subject {
  readonly node: ModelNode;
  readonly graph: Graph;
  readonly session: DuckSession;
  readonly columnsOf: (node: RelationNode) => Promise<readonly Column[]>;
}

interface Parsed extends Subject {
  readonly query: Query;
  readonly columns: readonly Column[];
  /** Whether the session gives every text a collation. */
  readonly allCollated: boolean;
}

/** How an incremental model is kept up to date, or what keeps it from being built a part at a time. */
export async function findUpkeep(subject: Subject): Promise<Upkeep | Problem[]> {
  const { node, graph, session, columnsOf } = subject;
  const query = await parseQuery(session, node.duckSql.text);
  const [setting] = await session.rows(`select current_setting('default_collation') as collation`);
  const allCollated = !/^(|binary|c|posix)$/i.test(String(setting?.collation));
  const found = query ? await choose({ ...subject, query, columns: await columnsOf(node), allCollated }) : [UNREADABLE];
  if (!Array.isArray(found)) return found;
  const views = graph.inputs(node).filter(isView);
  return found.map(({ message, hint, offset, view }: Crossing) => ({
    message: `"${node.name}" cannot be incremental: ${view ? `in the view "${view.name}", ` : ''}${message}`,
    place: placeInSql((views.find(({ relation }) => relation === view) ?? node).duckSql, offset),
    hint,
  }));
}

async function choose(subject: Parsed): Promise<Upkeep | Crossing[]> {
  const { node, graph, session, columns } = subject;
  const { incremental } = node;
  const names = [...((await namesRead(node, columns, graph, session)) ?? [])];
  const declared = (mappings: readonly (readonly [string, string])[]): Tracing => ({
    reads: mappings.map(([id]) => id),
    key: mappings.map(([, formula], read) => ({ read, formulas: [formula] })),
    types: [],
    links: [],
  });

  if (incremental?.by === 'key') {
    const mappings = Object.entries(incremental.inputs).map(
      ([id, { duckSql }]: [string, Mapping]) => [id, duckSql] as const,
    );
    const crossings = await check(incremental.key, new Map(mappings), subject);
    return crossings.length > 0 ? crossings : { ...incremental, by: 'partition', tracing: declared(mappings) };
  }
  const used = names.length > 0 ? names : undefined;
  if (incremental?.by === 'file' && findColumn(columns, SOURCE_FILE)) {
    const mappings = [[incremental.source, SOURCE_FILE] as const];
    if ((await check(SOURCE_FILE, new Map(mappings), subject)).length === 0) {
      const looksUp = graph.inputs(node).some((input) => input.type !== 'source' && !isView(input));
      const inferred = looksUp ? await infer([SOURCE_FILE], used, subject) : [];
      const tracing = 'tracing' in inferred ? inferred.tracing : undefined;
      const isByFile = tracing?.key.every(
        ({ read, formulas }) =>
          tracing.reads[read] === incremental.source && String(formulas) === quoteName(SOURCE_FILE),
      );
      return { ...incremental, tracing: (isByFile && tracing) || declared(mappings) };
    }
  }
  return infer(node.layout.partitionBy, used, subject);
}

async function infer(
  partitionBy: readonly string[],
  names: string[] | undefined,
  subject: Parsed,
): Promise<Upkeep | Crossing[]> {
  const { graph, session, query, columns, allCollated } = subject;
  const inputs = await describeInputs(subject, () => true);
  const found = await inferKey(session, query, {
    inputs: [...inputs.values()],
    columns: columns.map((column) => ({ name: column.name, type: typeOf(column, allCollated) })),
    partitionBy: partitionBy.flatMap((name) => findColumn(columns, name)?.name ?? []),
    allCollated,
  });
  if (typeof found === 'string') return { by: 'rebuild', why: found };
  return 'message' in found ? [found] : toUpkeep(found, inputs, names, graph);
}

/** What stands in the way of a key with given mappings, by the input's id. */
async function check(name: string, mappings: ReadonlyMap<string, string>, subject: Parsed): Promise<Crossing[]> {
  const { graph, session, query, allCollated } = subject;
  const key = findColumn(subject.columns, name);
  if (!key) return [{ message: `it has no column "${name}"`, hint: 'Select that column, or make the model a table.' }];
  // A view over unmapped inputs alone is the same in every batch, whatever it does.
  const isSliced = (view: ModelNode): boolean => graph.inputs(view).some(({ id }) => mappings.has(id));
  const described = [...(await describeInputs(subject, isSliced))];
  const closed = described.find(([node, { view }]) => isView(node) && isSliced(node) && !view);
  if (closed) return [{ ...UNREADABLE, view: closed[0].relation }];
  const inputs = described.map(([{ id }, input]) => ({ ...input, mapping: mappings.get(id) }));
  const { faults, collated } = await checkKeyTypes(session, key, inputs);
  const spec = { key: name, inputs, collated: collated || (allCollated && key.type === 'string') };
  const crossings = await checkKeyLocality(session, query, spec);
  return crossings.length > 0 ? crossings : [...faults];
}

async function describeInputs(
  { node, graph, session, columnsOf, allCollated }: Parsed,
  looksThrough: (view: ModelNode) => boolean,
): Promise<Map<RelationNode, Input>> {
  const inputs = new Map<RelationNode, Input>();
  for (const input of graph.inputs(node)) {
    const { relation } = input;
    if (isView(input)) {
      const columns = (await session.rows(`describe ${quoteRelation(relation)}`)).map((row) => String(row.column_name));
      const view = looksThrough(input) ? await parseQuery(session, input.duckSql.text) : undefined;
      inputs.set(input, { relation, columns, view });
    } else {
      const columns = await columnsOf(input);
      const types = columns.map((column) => typeOf(column, allCollated));
      inputs.set(input, { relation, columns: columns.map(({ name }) => name), types });
    }
  }
  return inputs;
}

function typeOf(column: Column, allCollated: boolean): string {
  const type = typeof column.exact === 'string' ? column.exact : typeName(column);
  return allCollated ? type.replaceAll('VARCHAR', 'VARCHAR COLLATE') : type;
}
