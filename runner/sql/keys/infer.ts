import { groupBy } from '../../base/promises.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import type { Query } from '../parse.ts';
import { resolveQuery } from '../resolve.ts';
import { termsOf } from '../scope.ts';
import { allSteps, type Field, type Input, type Scan, scansIn, type Step } from '../steps.ts';
import { type Term, Terms } from '../terms.ts';
import * as say from './crossings.ts';
import type { Crossing } from './crossings.ts';
import { explain, nameOf } from './explain.ts';
import { Formulas } from './formulas.ts';
import { findLinks, type Link } from './links.ts';
import { orderOf } from './output-order.ts';
import { equalitiesOf, KeySearch, type Proven, sameScans, type Side, sideFrom } from './search.ts';
import { findTieChecks } from './ties.ts';

/** More would tell few rows apart that these do not. */
const MOST_PARTS = 12;

export interface Question {
  readonly inputs: readonly Input[];
  /** The query's columns, with DuckDB's names for their types. */
  readonly columns: readonly { readonly name: string; readonly type: string }[];
  readonly partitionBy: readonly string[];
  readonly allCollated: boolean;
}

/** How a change to the inputs of a query reaches its rows. */
export interface Inferred {
  readonly formulas: Formulas;
  readonly scans: readonly Scan[];
  readonly key: Side;
  /** The output column for each part of the key, and its type. Absent if the output does not hold it. */
  readonly columns?: readonly string[];
  readonly types?: readonly string[];
  /** The key is the value of a partition column, and each input is read for it in one way. */
  readonly isPartition: boolean;
  /** Filtering each input by the key gives the rows of those keys, and no others. */
  readonly isExact: boolean;
  readonly gathers: boolean;
  readonly links: readonly Link[];
  /** Without `columns`: where no two different rows may be equal, for old rows to come out as they once did. */
  readonly ties: readonly Side[];
  /** Its ORDER BY, in terms of its columns. */
  readonly order?: string;
}

type Output = Field & { readonly type: string };

/** One value of a key that may have several. */
interface Part extends Proven {
  readonly output?: Output;
}

/** Finds the finest key that all steps of a query share, or else says what `explain` does. */
export function inferKey(
  session: DuckSession,
  query: Query,
  question: Question,
): Promise<Inferred | Crossing | string> {
  return new Inference(session, query, question).run(question.partitionBy);
}

class Inference {
  private readonly step: Step;
  private readonly scans: readonly Scan[];
  private readonly outputs: readonly Output[];
  private readonly formulas: Formulas;
  private readonly search: KeySearch;

  constructor(session: DuckSession, query: Query, { inputs, columns, allCollated }: Question) {
    const terms = new Terms();
    const { step, fields } = resolveQuery(query, inputs, terms);
    const open = fields.findIndex((field) => field.rest);
    const known = fields.slice(0, open === -1 ? undefined : open);
    [this.step, this.scans] = [step, scansIn(step)];
    this.outputs = known.map(({ term }, i) => ({ term, name: '', type: '', ...columns[i] }));
    this.formulas = new Formulas(session, terms, this.scans, allCollated);
    this.search = new KeySearch(query, terms, this.formulas);
  }

  async run(partitionBy: readonly string[]): Promise<Inferred | Crossing | string> {
    for (const output of partitionBy.flatMap((name) => this.outputs.filter((each) => each.name === name))) {
      const part = (await this.partition(output, true)) ?? (await this.partition(output, false));
      if (part) return { ...(await this.answer([part], [])), isPartition: true };
    }
    const steps = allSteps(this.step);
    const [meeting, shown, read] = [
      steps.flatMap(meetsBy),
      termsOf(this.outputs),
      this.scans.flatMap(({ fields }) => termsOf(fields)),
    ];
    const found = await this.partsAmong([...shown, ...meeting]);
    // With no step where rows meet, any column of an input will do.
    const parts = found.length > 0 ? found : await this.partsAmong(read);
    if (!parts[0]) return explain(this.step, [...meeting, ...shown, ...read], this.search);

    const ties = await findTieChecks(steps, this.formulas);
    const options: Inferred[] = [];
    for (const group of groupBy(parts, (part) => String(parts.findIndex((other) => sameScans(part, other)))).values()) {
      const chosen = choose(group, ties !== undefined);
      if (chosen.length > 0) options.push(await this.answer(chosen, ties ?? []));
    }
    const [best] = options
      .map((option) => ({ option, rank: this.rankOf(option) }))
      .toSorted((a, b) => a.rank.reduce((order, each, i) => order || each - (b.rank[i] ?? 0), 0));
    return best?.option ?? say.keyIsHidden(nameOf([...parts[0].scans.values()]));
  }

  private async partition(output: Output, widely: boolean): Promise<Part | undefined> {
    const part = this.search.prove(this.step, output.term, widely);
    if (!part || !this.search.reasoner.isKey(output.term, part.key)) return undefined;
    const fits = (await this.formulas.areComparable(part.scans, output.type)) && (await this.isExact(part));
    return fits ? { ...part, output } : undefined;
  }

  private async partsAmong(candidates: readonly Term[]): Promise<Part[]> {
    const parts: Part[] = [];
    for (const proven of [...new Set(candidates)].flatMap((term) => this.search.prove(this.step, term) ?? [])) {
      const alike = parts.filter((part) => sameScans(part, proven));
      if (alike.length >= MOST_PARTS || alike.some((part) => follows(proven, [part], true))) continue;
      const output = this.outputs.find(({ term }) => this.search.reasoner.isKey(term, proven.key));
      if (await this.formulas.areComparable(proven.scans, output?.type)) parts.push({ ...proven, output });
    }
    return parts;
  }

  /** Whether all scans of an input have the same formula, if any has one. */
  private async isExact({ scans: keyed, spills }: Proven): Promise<boolean> {
    const ways = new Set<string>();
    const own = this.scans.filter(({ input }) => [...keyed.keys()].some((scan) => scan.input === input));
    for (const scan of own) {
      const term = keyed.get(scan);
      ways.add(JSON.stringify([scan.input.relation, term && (await this.formulas.spell(term))]));
    }
    return !spills && ways.size === new Set(own.map(({ input }) => input)).size;
  }

  private async answer(parts: readonly Part[], ties: readonly Side[]): Promise<Inferred> {
    const { step, scans, formulas } = this;
    const [key, shown] = [sideFrom(parts), parts.flatMap(({ output }) => output ?? [])];
    const columns = shown.length === parts.length ? shown : undefined;
    let isExact = true;
    for (const part of parts) isExact &&= await this.isExact(part);
    return {
      formulas,
      scans,
      key,
      columns: columns?.map(({ name }) => name),
      types: columns?.map(({ type }) => type),
      isPartition: false,
      isExact,
      gathers: parts.some((part) => part.gathers),
      links: await findLinks(step, key.keys(), this.search),
      ties: columns ? [] : ties,
      order: orderOf(step, this.outputs),
    };
  }

  /** Lower is better. Of two joined tables, the one with the times, or else the first, is most often the one that grows. */
  private rankOf({ key, links, types = [], gathers }: Inferred): number[] {
    const reached = links.reduce((sum, { inner }) => sum + inner.size, key.size);
    const hasTime = types.some((type) => /^(DATE|TIME)/.test(type));
    const first = Math.min(...[...key.keys()].map((scan) => this.scans.indexOf(scan)));
    return [-reached, hasTime ? 0 : 1, gathers ? 0 : -types.length, first];
  }
}

/** The values by which rows meet in a step. */
function meetsBy(step: Step): readonly Term[] {
  if (step.kind === 'select') return step.gatherings.flatMap(({ by }) => by);
  if (step.kind === 'set') return step.type === 'UNION ALL' ? [] : step.columns;
  return step.kind === 'join' && step.type === 'full' ? equalitiesOf(step).flatMap(({ sides }) => sides) : [];
}

/** The parts that the output holds, or all if they tell more and `canHide`. One that follows from the others is left out. */
function choose(parts: readonly Part[], canHide: boolean): Part[] {
  const shown = parts.filter(({ output }) => output);
  const tellsMore = (part: Part): boolean =>
    !part.output && (part.gathers || shown.length === 0) && !follows(part, shown);
  const some = canHide && parts.some(tellsMore) && !parts.some(({ spills }) => spills) ? parts : shown;
  return some.filter((part, i) => !follows(part, some.toSpliced(i, 1)));
}

/** Whether each formula of a part is made of those of the others. If `exactly`, it is one of them. */
function follows(part: Proven, others: readonly Proven[], exactly = false): boolean {
  return [...part.scans].every(([scan, formula]) => {
    const given = others.map((other) => other.scans.get(scan));
    const isMade = (term: Term): boolean =>
      given.includes(term) ||
      (!exactly && (term.kind === 'constant' || (term.kind === 'call' && term.args.every(isMade))));
    return isMade(formula);
  });
}
