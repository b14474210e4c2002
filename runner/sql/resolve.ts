import { findUnknown } from './known.ts';
import type { Query } from './parse.ts';
import { findField, type Findings, nameFields, restField, type Surroundings, termAt, termsOf } from './scope.ts';
import { resolveModifiers, resolveSelect } from './select.ts';
import { type Field, type Input, type Resolved, selectFrom, type SetOperation } from './steps.ts';
import { Terms } from './terms.ts';
import { ctesOf, locate, type QueryNode, type RecursiveNode, type SetNode } from './tree.ts';

/** Every reading of a CTE is resolved anew, so a chain of CTEs that each read the last twice doubles at each link. */
const MOST_QUERIES = 5000;

/** Resolves every name in a query: gives its steps, and each output column as a formula over its inputs' columns. */
export function resolveQuery(
  query: Query,
  inputs: readonly Input[],
  terms = new Terms(),
  onName?: Surroundings['onName'],
): Resolved {
  let count = 0;
  const resolve = (node: QueryNode, around: Surroundings): Resolved => {
    const unknown =
      ++count > MOST_QUERIES ? { what: 'a query that reads its CTEs this many times' } : findUnknown(node);
    if (!unknown) return resolveNode(node, around);
    return {
      step: { kind: 'unchecked', ...unknown },
      fields: [restField(terms.opaque([], `it comes from ${unknown.what}`))],
    };
  };
  return resolve(query.node, { terms, functions: query.functions, inputs, ctes: new Map(), onName, resolve });
}

function resolveNode(node: QueryNode, outside: Surroundings): Resolved {
  const around = ctesOf(node).reduce(
    (before, cte) =>
      withCte(before, cte.name, () => {
        const { step, fields } = before.resolve(cte.node, before);
        return { step, fields: nameFields(fields, cte.columns, before.terms) };
      }),
    outside,
  );
  if (node.type === 'SELECT_NODE') return resolveSelect(node, around);

  const { step, fields } =
    node.type === 'SET_OPERATION_NODE' ? resolveSet(node, around) : resolveRecursive(node, around);
  const found: Findings = { gatherings: [], subqueries: [] };
  resolveModifiers(node.modifiers, fields, { sources: [], fields, outer: around.outer }, around, found);
  return { step: selectFrom(step, found), fields };
}

function withCte(around: Surroundings, name: string, read: () => Resolved): Surroundings {
  return { ...around, ctes: new Map(around.ctes).set(name.toLowerCase(), read) };
}

function resolveSet(node: SetNode, around: Surroundings): Resolved {
  const [first, ...others] = node.children;
  return others.reduce((left, side) => combine(node, left, side, around), around.resolve(first, around));
}

function combine(node: SetNode, left: Resolved, side: QueryNode, around: Surroundings): Resolved {
  const { terms } = around;
  const right = around.resolve(side, around);
  const fork = terms.fork();
  const unknown = (fields: readonly Field[]): Field[] => fields.filter((field) => field.rest);

  let paired: Field[];
  if (node.setop_type === 'UNION_BY_NAME') {
    const extra = right.fields.filter((field) => !findField(left.fields, field.name));
    paired = [...left.fields, ...extra].map((field) => {
      const sides = [left.fields, right.fields].map(
        (side) =>
          findField(side, field.name)?.term ??
          (unknown(side).length > 0 ? terms.opaque(termsOf(unknown(side))) : terms.null),
      );
      return { ...field, term: terms.choice(fork, sides) };
    });
  } else {
    const open = left.fields.findIndex((field) => field.rest);
    paired = left.fields.map((field, i) => {
      const other =
        open !== -1 && i >= open ? terms.opaque(termsOf(right.fields.slice(open))) : termAt(right.fields, i, terms);
      return { ...field, term: terms.choice(fork, [field.term, other]) };
    });
  }

  const union = node.setop_all ? 'UNION ALL' : 'UNION';
  const type: SetOperation['type'] =
    node.setop_type === 'EXCEPT' || node.setop_type === 'INTERSECT' ? node.setop_type : union;
  return {
    step: {
      kind: 'set',
      type,
      left: left.step,
      right: right.step,
      fork,
      columns: termsOf(paired),
      at: locate(side),
    },
    fields: type === 'EXCEPT' || type === 'INTERSECT' ? left.fields : paired,
  };
}

function resolveRecursive(node: RecursiveNode, around: Surroundings): Resolved {
  const { terms } = around;
  const start = around.resolve(node.left, around);
  const reads = [start.step];
  let fields = nameFields(start.fields, node.aliases, terms);
  // A value may move one column along in each round, so as many rounds as columns find all that it reaches.
  for (let round = 0; round < start.fields.length; round++) {
    const soFar = {
      step: selectFrom(undefined),
      fields: fields.map((field) => ({ ...field, term: terms.opaque([field.term]) })),
    };
    const next = around.resolve(
      node.right,
      withCte(around, node.cte_name, () => soFar),
    );
    reads[1] = next.step;
    fields = fields.map((field, i) => ({ ...field, term: terms.opaque([field.term, termAt(next.fields, i, terms)]) }));
  }
  return { step: { kind: 'unchecked', what: 'a recursive CTE', reads, at: locate(node.left) }, fields };
}
