import { findColumn } from '../base/columns.ts';
import { didYouMean } from '../base/suggest.ts';
import { characterOffset } from '../engine/duckdb/errors.ts';
import type { DuckSession } from '../engine/duckdb/session.ts';
import { unlessSqlError } from '../engine/engine.ts';
import * as say from './crossings.ts';
import type { Crossing } from './crossings.ts';
import { Expressions } from './expressions.ts';
import { callsVolatile } from './functions.ts';
import { type Key, KeyReasoner } from './keys.ts';
import { findUnknown } from './known.ts';
import { parseQuery, type Query } from './parse.ts';
import { resolveQuery } from './resolve.ts';
import { findField, type Findings, type Surroundings } from './scope.ts';
import type { Equality, Input, Join, Scan, Select, SetOperation, Step, Subquery } from './steps.ts';
import { Terms } from './terms.ts';
import { type Expression, functionName, isExpression, walk } from './tree.ts';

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
  const proof = new Proof(query, spec.key, terms, mappings, new KeyReasoner(terms, spec.collated ? 'none' : 'exact'));
  const key = proof.keyOf(step, []);
  const output = findField(fields, spec.key);
  // What follows the first crossing is mostly its consequence.
  if (proof.crossing) {
    const trusting = new Proof(query, spec.key, terms, mappings, new KeyReasoner(terms, 'all'));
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

/**
 * Goes up the steps. A step with a `Key` is one whose rows each belong to one key value and come out the same whichever
 * other values are read. A step with none comes out the same whatever is filtered: it reads only unmapped inputs, or
 * only the mapped rows that share the key of a row in `outer`.
 */
class Proof {
  crossing?: Crossing;
  /** The views that the present step is in, outermost first. */
  private readonly views: Input[] = [];

  constructor(
    private readonly query: Query,
    private readonly name: string,
    private readonly terms: Terms,
    private readonly mappings: ReadonlyMap<Input, Expression>,
    readonly reasoner: KeyReasoner,
  ) {}

  /** `required` are equalities that a later WHERE or ON imposes on this step's rows. */
  keyOf(step: Step, outer: readonly Key[], required: readonly Equality[] = []): Key | undefined {
    if (this.crossing) return undefined;
    switch (step.kind) {
      case 'scan':
        return this.scan(step);
      case 'view': {
        this.views.push(step.input);
        const key = this.keyOf(step.step, outer);
        this.views.pop();
        return key;
      }
      case 'select':
        return this.select(step, outer);
      case 'join':
        return this.join(step, outer, required);
      case 'set':
        return this.set(step, outer);
      case 'unchecked':
        if (step.reads?.every((read) => !this.keyOf(read, outer))) return undefined;
        return this.refuse(say.cannotCheck(step.what, this.name), step.at);
    }
  }

  private scan({ input, fields }: Scan): Key | undefined {
    const mapping = this.mappings.get(input);
    if (!mapping) return undefined;
    const around: Surroundings = {
      terms: this.terms,
      functions: this.query.functions,
      inputs: [],
      ctes: new Map(),
      resolve: (node) => resolveQuery({ ...this.query, node }, [], this.terms),
    };
    const found: Findings = { gatherings: [], subqueries: [] };
    return [new Expressions(around, { sources: [], fields }, found).term(mapping)];
  }

  private select(step: Select, outer: readonly Key[]): Key | undefined {
    const key = step.from && this.keyOf(step.from, outer, step.equalities);
    this.subqueries(step.subqueries, key ? [...outer, key] : outer);
    if (!key) return undefined;
    const pinned = outer.some((other) => this.reasoner.equates(step.equalities, key, other));
    for (const { kind, by, at } of step.gatherings) {
      // A sample is drawn before WHERE applies.
      const safe = kind !== 'sample' && (pinned || this.reasoner.keepsApart(by, key));
      if (!safe) return this.refuse(say.gatheringCrosses(kind, this.name), at);
    }
    return pinned ? undefined : key;
  }

  private subqueries(subqueries: readonly Subquery[], outer: readonly Key[]): void {
    for (const { step, matches, at } of subqueries) {
      const key = this.keyOf(step, outer);
      if (key && !outer.some((other) => this.reasoner.equates(matches, key, other))) {
        this.refuse(say.subqueryCrosses(this.name), at);
      }
    }
  }

  private join(step: Join, outer: readonly Key[], required: readonly Equality[]): Key | undefined {
    const { type, picks, fork, at } = step;
    // Only for a plain inner join does it come to the same whether a condition is in ON or applied later.
    const plain = type === 'inner' && !picks;
    const equalities = plain ? [...step.equalities, ...required] : step.equalities;
    const left = this.keyOf(step.left, outer, plain ? equalities : type === 'left' ? required : []);
    const lateral = left && type !== 'right' && type !== 'full' ? [...outer, left] : outer;
    const right = this.keyOf(step.right, lateral, plain ? equalities : []);
    this.subqueries(step.subqueries, [...outer, ...[left, right].filter((key) => key !== undefined)]);

    if (left && right) {
      if (!this.reasoner.equates(equalities, left, right)) return this.refuse(say.joinCrosses(this.name), at);
      const both = [...left, ...right];
      if (type === 'inner') return both;
      if (type === 'full') return [{ fork, ways: [both, left, right] }];
      if (type === 'filter') return left;
      // An outer join has no rows on one of its ways, so what holds for the matched rows will do there.
      return type === 'left'
        ? [...left, { fork, ways: [both, left, both] }]
        : [...right, { fork, ways: [both, both, right] }];
    }
    const keepsUnmapped = left ? type === 'right' || type === 'full' : picks || (type !== 'inner' && type !== 'right');
    if ((left ?? right) && keepsUnmapped) return this.refuse(say.joinKeepsUnmapped(this.name), at);
    return left ?? right;
  }

  private set({ type, fork, columns, at, ...sides }: SetOperation, outer: readonly Key[]): Key | undefined {
    const left = this.keyOf(sides.left, outer);
    const right = this.keyOf(sides.right, outer);
    if (!left && !right) return undefined;
    const filters = type === 'EXCEPT' || type === 'INTERSECT';
    if (!left || (!right && !filters)) return this.refuse(say.setAddsUnmapped(type, this.name), at);
    const key = right ? [{ fork, ways: [left, right] }] : left;
    const compared = right ? columns : columns.flatMap((column) => column.args[0] ?? []);
    if (type !== 'UNION ALL' && !this.reasoner.keepsApart(compared, key)) {
      return this.refuse(say.setCrosses(type, this.name), at);
    }
    return filters ? left : key;
  }

  private refuse(crossing: Crossing, at: number | undefined): undefined {
    const inside = this.views.at(-1);
    this.crossing ??= {
      ...crossing,
      offset: characterOffset((inside?.view ?? this.query).sql, at),
      view: inside?.relation,
    };
    return undefined;
  }
}
