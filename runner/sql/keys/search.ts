import type { Query } from '../parse.ts';
import { allSteps, type Equality, type Scan, scansIn, type Step } from '../steps.ts';
import type { Term, Terms } from '../terms.ts';
import { type Formulas, partsOf } from './formulas.ts';
import { type Claim, Proof } from './proof.ts';
import { type Key, KeyReasoner } from './reasoner.ts';

/** A value that each row of a step belongs to, such that rows with different values do not affect each other. */
export interface Proven extends Claim {
  readonly key: Key;
  readonly gathers: boolean;
  readonly spills: boolean;
}

/** Guesses which formula of each scan a term stands for. The proof has the last word on every guess. */
export class KeySearch {
  readonly reasoner: KeyReasoner;

  constructor(
    private readonly query: Query,
    private readonly terms: Terms,
    readonly formulas: Formulas,
  ) {
    this.reasoner = new KeyReasoner(terms, 'exact');
  }

  /** Maps the scans that `term` is made of. It adds those with an equal value where it must, or if `widely`, where it can. */
  prove(step: Step, term: Term, widely = false): Proven | undefined {
    const own = this.claimOf(step, term);
    let best = this.check(step, own);
    if (own.scans.size === 0 || (best && !widely)) return best;
    const others = this.equalTo(step, own);
    const all = others.length > 0 ? this.check(step, others.reduce(merged, own)) : undefined;
    if (all) return all;
    for (const other of others) best = this.check(step, merged(best ?? own, other)) ?? best;
    return best;
  }

  /** The proof for `term` alone, to see what stops it. */
  attempt(step: Step, term: Term, name: string, lenient = false): Proof | undefined {
    const own = this.claimOf(step, term);
    const proof = new Proof(this.query, name, this.equalTo(step, own).reduce(merged, own), this.reasoner, lenient);
    proof.keyOf(step, []);
    return own.scans.size > 0 ? proof : undefined;
  }

  private check(step: Step, claim: Claim): Proven | undefined {
    const proof = new Proof(this.query, '', claim, this.reasoner);
    const key = claim.scans.size > 0 ? proof.keyOf(step, []) : undefined;
    return key && !proof.crossing ? { ...claim, key, gathers: proof.gathers, spills: proof.spills } : undefined;
  }

  private claimOf(step: Step, term: Term): Claim {
    const [{ scans, sides }, within] = [this.formulas.trace(term), scansIn(step)];
    return { scans: new Map([...scans].filter(([scan]) => within.includes(scan))), sides };
  }

  /** The same formula over the other side of each equality, and of each column of a set operation. */
  private equalTo(step: Step, claim: Claim): Claim[] {
    const pairs = allSteps(step)
      .flatMap((each) =>
        each.kind === 'set' ? each.columns.map(({ args }) => args) : equalitiesOf(each).map(({ sides }) => sides),
      )
      .flatMap(([x, y]) => (x && y ? [[x, y] as const, [y, x] as const] : []))
      .map(([x, y]) => ({ from: this.formulas.trace(x).scans, to: y }));
    const found: Claim[] = [];
    // A map's iterator also visits what is added on the way.
    const known = new Map<Scan, Term>(claim.scans);
    for (const [scan, formula] of known) {
      for (const { from, to } of pairs) {
        const part = from.get(scan);
        const more =
          part && partsOf(formula).includes(part) ? this.claimOf(step, this.swap(formula, part, to)) : undefined;
        const fresh = [...(more?.scans ?? [])].filter(([other]) => !known.has(other));
        for (const [other, term] of fresh) known.set(other, term);
        if (fresh.length > 0) found.push({ scans: new Map(fresh), sides: more?.sides });
      }
    }
    return found;
  }

  private swap(term: Term, part: Term, other: Term): Term {
    if (term === part) return other;
    return term.kind === 'call'
      ? this.terms.call(
          term.name,
          term.args.map((arg) => this.swap(arg, part, other)),
        )
      : term;
  }
}

export function equalitiesOf(step: Step): Equality[] {
  return 'equalities' in step ? [...step.equalities, ...step.subqueries.flatMap(({ matches }) => matches)] : [];
}

function merged(a: Claim, b: Claim): Claim {
  return { scans: new Map([...b.scans, ...a.scans]), sides: new Map([...(b.sides ?? []), ...(a.sides ?? [])]) };
}

/** For each scan, a formula for each part of a key. */
export type Side = ReadonlyMap<Scan, readonly Term[]>;

/** The parts have to map the same scans. */
export function sideFrom(parts: readonly Pick<Claim, 'scans'>[]): Side {
  const scans = [...(parts[0]?.scans.keys() ?? [])];
  return new Map(scans.map((scan) => [scan, parts.flatMap((part) => part.scans.get(scan) ?? [])]));
}

export function sameScans(a: Pick<Claim, 'scans'>, b: Pick<Claim, 'scans'>): boolean {
  return a.scans.size === b.scans.size && [...a.scans.keys()].every((scan) => b.scans.has(scan));
}
