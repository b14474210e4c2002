import { findColumn } from '../../base/columns.ts';
import { didYouMean } from '../../base/suggest.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import { unlessSqlError } from '../../engine/engine.ts';
import * as say from './crossings.ts';
import type { Crossing } from './crossings.ts';
import { Expressions } from '../expressions.ts';
import { callsVolatile } from '../functions.ts';
import { Proof } from './proof.ts';
import { KeyReasoner } from './reasoner.ts';
import { findUnknown } from '../known.ts';
import { parseQuery, type Query } from '../parse.ts';
import { resolveQuery } from '../resolve.ts';
import { findField, type Surroundings } from '../scope.ts';
import { type Input, type Scan, scansIn } from '../steps.ts';
import { type Term, Terms } from '../terms.ts';
import { type Expression, functionName, isExpression, walk } from '../tree.ts';

export interface KeySpec {
  readonly key: string;
  /** `mapping` is SQL over the input's columns that gives the key. An input without one is always read whole. */
  readonly inputs: readonly (Input & { readonly mapping?: string })[];
  /** Whether a collation makes different values of the key equal. */
  readonly collated?: boolean;
}

/**
 * Proves that filtering each mapped input to some key values gives exactly the full result's rows for those values.
 * Where it finds no proof, it says what stands in the way.
 */
export async function checkKeyLocality(session: DuckSession, query: Query, spec: KeySpec): Promise<Crossing[]> {
  const mappings = new Map<Input, Expression>();
  const faults: Crossing[] = [];
  for (const input of spec.inputs) {
    if (input.mapping === undefined) continue;
    const mapping = await parseMapping(session, input, input.mapping);
    if ('class' in mapping) mappings.set(input, mapping);
    else faults.push(mapping);
  }
  if (faults.length > 0 || mappings.size === 0) return faults;

  const terms = new Terms();
  const { step, fields } = resolveQuery(query, spec.inputs, terms);
  const formulaOf = ({ input, fields: columns }: Scan): Term[] => {
    const mapping = mappings.get(input);
    const around: Surroundings = {
      terms,
      functions: query.functions,
      inputs: [],
      ctes: new Map(),
      resolve: (node) => resolveQuery({ ...query, node }, [], terms),
    };
    const scope = { sources: [], fields: columns };
    return mapping ? [new Expressions(around, scope, { gatherings: [], subqueries: [] }).term(mapping)] : [];
  };
  const claim = {
    scans: new Map(scansIn(step).flatMap((scan) => formulaOf(scan).map((term) => [scan, term] as const))),
  };
  const proof = new Proof(query, spec.key, claim, new KeyReasoner(terms, spec.collated ? 'none' : 'exact'));
  const key = proof.keyOf(step, []);
  const output = findField(fields, spec.key);
  // What follows the first crossing is mostly its consequence.
  if (proof.crossing) {
    const trusting = new Proof(query, spec.key, claim, new KeyReasoner(terms, 'all'));
    trusting.keyOf(step, []);
    return [trusting.crossing ?? { ...proof.crossing, ...say.equalsLoosely(spec.key) }];
  }
  return key && output && proof.reasoner.isKey(output.term, key) ? [] : [say.outputIsNotKey(spec.key)];
}

async function parseMapping(session: DuckSession, input: Input, sql: string): Promise<Expression | Crossing> {
  const fault = (what: string, hint?: string): Crossing => ({
    message: `the mapping of ${input.relation.name} ${what}`,
    hint,
  });
  const query = await parseQuery(session, `select (\n${sql}\n)`).catch(unlessSqlError);
  const [expression, another] = query?.node.type === 'SELECT_NODE' ? query.node.select_list : [];
  if (!query || !expression || another) return fault(`is not a SQL expression: ${sql}`);

  const { aggregate, expanding } = query.functions;
  const columns = input.columns.map((name) => ({ name }));
  for (const part of [...walk(expression)].filter(isExpression)) {
    const called = functionName(part);
    if (
      /^(WINDOW|SUBQUERY|STAR|PARAMETER)$/.test(part.class) ||
      findUnknown(part) ||
      [aggregate, expanding].some((set) => set.has(called)) ||
      callsVolatile(part, query.functions)
    ) {
      return fault(`must follow from one row alone: ${sql}`);
    }
    const [name] = part.column_names ?? [];
    if (name !== undefined && !findColumn(columns, name)) {
      return fault(`uses "${name}", which is not one of its columns`, didYouMean(name, input.columns));
    }
  }
  return expression;
}
