import type { Relation } from '../base/sql.ts';
import type { Query } from './parse.ts';
import type { Term } from './terms.ts';

/** What a query does to rows, with every name resolved. `at` is a byte position in the SQL. */
export type Step = Scan | View | Select | Join | SetOperation | Unchecked;

export interface Input {
  readonly relation: Relation;
  readonly columns: readonly string[];
  /** DuckDB's name for the type of each column, with its collation. */
  readonly types?: readonly string[];
  /** The SQL of a view that is to be looked through. */
  readonly view?: Query;
}

export interface Field {
  readonly name: string;
  readonly term: Term;
  /** Stands for any number of columns whose names we cannot know, such as those of a CSV file. */
  readonly rest?: boolean;
}

export interface Resolved {
  readonly step: Step;
  readonly fields: readonly Field[];
}

export interface Scan {
  readonly kind: 'scan';
  readonly input: Input;
  readonly fields: readonly Field[];
}

/** The positions in `step` are in the view's own SQL. */
export interface View {
  readonly kind: 'view';
  readonly input: Input;
  readonly step: Step;
}

export interface Equality {
  readonly sides: readonly [Term, Term];
  /** True for `=`, which no null passes. */
  readonly strict: boolean;
}

/** A place where rows meet: only those that agree on all of `by` affect each other. */
export interface Gathering {
  readonly kind: 'group' | 'aggregate' | 'window' | 'distinct' | 'limit' | 'sample';
  readonly by: readonly Term[];
  /** Each order in which it takes rows. Where rows are equal in one, the same input can give another result. */
  readonly ties?: readonly (readonly Term[])[];
  /** For a window: its frame is a range with two ends. */
  readonly bounded?: boolean;
  readonly at?: number;
}

export interface SortTerm {
  readonly term: Term;
  /** Such as ` desc nulls first`, or empty. */
  readonly direction: string;
}

export interface Subquery {
  readonly step: Step;
  /** For an `x in (select y …)` that a row must pass: each outer value and the inner one that it equals. */
  readonly matches: readonly Equality[];
  readonly at?: number;
}

export interface Select {
  readonly kind: 'select';
  readonly from?: Step;
  /** What WHERE requires. */
  readonly equalities: readonly Equality[];
  readonly gatherings: readonly Gathering[];
  readonly subqueries: readonly Subquery[];
  /** Whether it may make several rows of one, as `unnest` does. */
  readonly expands?: boolean;
  /** Its ORDER BY. */
  readonly order?: readonly SortTerm[];
}

export interface Join {
  readonly kind: 'join';
  /** `filter` is a semi or anti join. */
  readonly type: 'inner' | 'left' | 'right' | 'full' | 'filter';
  /** Each left row gets only the best of the right rows that match it, as in an ASOF or a NEAREST join. */
  readonly picks: boolean;
  readonly left: Step;
  readonly right: Step;
  /** Its ways are: both sides matched, the left alone, the right alone. */
  readonly fork: number;
  readonly equalities: readonly Equality[];
  readonly subqueries: readonly Subquery[];
  readonly at?: number;
}

export interface SetOperation {
  readonly kind: 'set';
  readonly type: 'UNION ALL' | 'UNION' | 'EXCEPT' | 'INTERSECT';
  readonly left: Step;
  readonly right: Step;
  /** Its ways are: the left, the right. */
  readonly fork: number;
  /** Each column as a choice between the two sides. */
  readonly columns: readonly Term[];
  readonly at?: number;
}

/** A step in which any row may affect any other. */
export interface Unchecked {
  readonly kind: 'unchecked';
  readonly what: string;
  /** Left out when we cannot even tell what it reads. */
  readonly reads?: readonly Step[];
  readonly at?: number;
}

export function selectFrom(from: Step | undefined, parts: Partial<Select> = {}): Select {
  return { kind: 'select', from, equalities: [], gatherings: [], subqueries: [], ...parts };
}

/** The steps that a step reads directly, its subqueries among them. */
export function stepsIn(step: Step): readonly Step[] {
  const subqueries = 'subqueries' in step ? step.subqueries.map((each) => each.step) : [];
  if (step.kind === 'view') return [step.step];
  if (step.kind === 'select') return [...(step.from ? [step.from] : []), ...subqueries];
  if (step.kind === 'unchecked') return step.reads ?? [];
  return step.kind === 'scan' ? [] : [step.left, step.right, ...subqueries];
}

/** A step and all that are below it, from left to right. */
export function allSteps(step: Step): Step[] {
  return [step, ...stepsIn(step).flatMap(allSteps)];
}

export function scansIn(step: Step): Scan[] {
  return allSteps(step).filter((each) => each.kind === 'scan');
}
