import { characterOffset } from '../../engine/duckdb/errors.ts';
import type { Query } from '../parse.ts';
import {
  type Equality,
  type Input,
  type Join,
  type Scan,
  scansIn,
  type Select,
  type SetOperation,
  type Step,
  type Subquery,
} from '../steps.ts';
import type { Term } from '../terms.ts';
import * as say from './crossings.ts';
import type { Crossing } from './crossings.ts';
import type { Key, KeyReasoner } from './reasoner.ts';

/** Which key value each row is said to belong to. */
export interface Claim {
  /** For each mapped scan, the formula over its columns. */
  readonly scans: ReadonlyMap<Scan, Term>;
  /** The same for a side of a union that reads no input, by `sideOf`. Such a side gives all its rows whatever is filtered. */
  readonly sides?: ReadonlyMap<string, Term>;
}

export function sideOf(fork: number, way: number): string {
  return `${fork} ${way}`;
}

/**
 * Goes up the steps. A step with a `Key` is one whose rows each belong to one key value and come out the same whichever
 * other values are read. A step with none comes out the same whatever is filtered: it reads only unmapped inputs, or
 * only the mapped rows that share the key of a row in `outer`.
 */
export class Proof {
  crossing?: Crossing;
  /** Whether rows of one key affect each other anywhere. */
  gathers = false;
  /** Whether it relies on `Claim.sides`, so that rows of other keys come out too. */
  spills = false;
  /** What only a lenient proof lets pass. */
  excuse?: string;
  /** The views that the present step is in, outermost first. */
  private readonly views: Input[] = [];

  constructor(
    private readonly query: Query,
    private readonly name: string,
    private readonly claim: Claim,
    readonly reasoner: KeyReasoner,
    /** Lets a step pass that could be computed in part, though not by a key, to see whether any other is in the way. */
    private readonly lenient = false,
  ) {}

  /** `required` are equalities that a later WHERE or ON imposes on this step's rows. */
  keyOf(step: Step, outer: readonly Key[], required: readonly Equality[] = []): Key | undefined {
    if (this.crossing) return undefined;
    switch (step.kind) {
      case 'scan': {
        const formula = this.claim.scans.get(step);
        return formula && [formula];
      }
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

  private select(step: Select, outer: readonly Key[]): Key | undefined {
    const key = step.from && this.keyOf(step.from, outer, step.equalities);
    this.subqueries(step.subqueries, key ? [...outer, key] : outer);
    if (!key) return undefined;
    const pinned = outer.some((other) => this.reasoner.equates(step.equalities, key, other));
    for (const { kind, by, bounded, at } of step.gatherings) {
      this.gathers = true;
      // A sample is drawn before WHERE applies.
      const safe = kind !== 'sample' && (pinned || this.reasoner.keepsApart(by, key));
      if (!safe && bounded && this.lenient) this.excuse = 'a window slides over all its rows';
      else if (!safe) return this.refuse(say.gatheringCrosses(kind, this.name), at);
    }
    this.gathers ||= pinned;
    return pinned ? undefined : key;
  }

  private subqueries(subqueries: readonly Subquery[], outer: readonly Key[]): void {
    for (const { step, matches, at } of subqueries) {
      const key = this.keyOf(step, outer);
      this.gathers ||= key !== undefined;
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
      this.gathers = true;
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
    const key = left ?? right;
    if (!key || !keepsUnmapped) return key;
    if (!this.lenient || type === 'inner' || type === 'filter')
      return this.refuse(say.joinKeepsUnmapped(this.name), at);
    this.excuse = `its ${this.name} comes from the optional side of an outer join`;
    const none = [this.reasoner.terms.null];
    return [{ fork, ways: left ? [key, key, none] : [key, none, key] }];
  }

  private set({ type, fork, columns, at, ...sides }: SetOperation, outer: readonly Key[]): Key | undefined {
    const found = [sides.left, sides.right].map((side) => this.keyOf(side, outer));
    if (!found.some(Boolean)) return undefined;
    const filters = type === 'EXCEPT' || type === 'INTERSECT';
    const [left, right] = [sides.left, sides.right].map((side, way) => {
      const fixed = !found[way] && !filters && scansIn(side).length === 0 && this.claim.sides?.get(sideOf(fork, way));
      this.spills ||= Boolean(fixed);
      return fixed ? [fixed] : found[way];
    });
    this.gathers ||= type !== 'UNION ALL';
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
