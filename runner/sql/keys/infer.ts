import { groupBy } from '../../base/promises.ts';
import { quoteName } from '../../base/sql.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import type { Query } from '../parse.ts';
import { resolveQuery } from '../resolve.ts';
import { termsOf } from '../scope.ts';
import { allSteps, type Field, type Input, type Scan, scansIn, type Step } from '../steps.ts';
import { type Term, Terms } from '../terms.ts';
import * as say from './crossings.ts';
import type { Crossing } from './crossings.ts';
import { Formulas, partsOf } from './formulas.ts';
import { findLinks, type Link } from './links.ts';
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

interface Part extends Proven {
  readonly column?: string;
}

/** Finds the finest key that all steps of a query share. Gives a text that says why, if it can only be rebuilt and yet is not refused. */
export async function inferKey(
  session: DuckSession,
  query: Query,
  question: Question,
): Promise<Inferred | Crossing | string> {
  const terms = new Terms();
  const { step, fields } = resolveQuery(query, question.inputs, terms);
  const [steps, scans] = [allSteps(step), scansIn(step)];
  const formulas = new Formulas(session, terms, scans, question.allCollated);
  const search = new KeySearch(query, terms, formulas);
  const open = fields.findIndex((field) => field.rest);
  const outputs = fields
    .slice(0, open === -1 ? undefined : open)
    .map(({ term }, i) => ({ term, name: '', type: '', ...question.columns[i] }));

  const isExact = async ({ scans: keyed, spills }: Proven): Promise<boolean> => {
    const ways = new Set<string>();
    const own = scans.filter(({ input }) => [...keyed.keys()].some((scan) => scan.input === input));
    for (const scan of own) {
      const term = keyed.get(scan);
      ways.add(JSON.stringify([scan.input.relation, term && (await formulas.spell(term))]));
    }
    return !spills && ways.size === new Set(own.map(({ input }) => input)).size;
  };
  const answer = async (
    parts: readonly Part[],
    isPartition: boolean,
    ties: readonly Side[] = [],
  ): Promise<Inferred> => {
    const [key, shown] = [
      sideFrom(parts),
      parts.flatMap(({ column }) => outputs.find(({ name }) => name === column) ?? []),
    ];
    const columns = shown.length === parts.length ? shown : undefined;
    const exact = [];
    for (const part of parts) exact.push(await isExact(part));
    return {
      formulas,
      scans,
      key,
      columns: columns?.map(({ name }) => name),
      types: columns?.map(({ type }) => type),
      isPartition,
      isExact: exact.every(Boolean),
      gathers: parts.some((part) => part.gathers),
      links: await findLinks(step, key.keys(), search),
      ties,
      order: orderOf(step, outputs),
    };
  };

  for (const { term, name, type } of question.partitionBy.flatMap((name) =>
    outputs.filter((each) => each.name === name),
  )) {
    for (const widely of [true, false]) {
      const part = search.prove(step, term, widely);
      if (!part || !search.reasoner.isKey(term, part.key) || !(await formulas.areComparable(part.scans, type)))
        continue;
      if (await isExact(part)) return answer([{ ...part, column: name }], true);
    }
  }

  const meeting = steps.flatMap((each) => [
    ...(each.kind === 'select' ? each.gatherings.flatMap(({ by }) => by) : []),
    ...(each.kind === 'set' && each.type !== 'UNION ALL' ? each.columns : []),
    ...(each.kind === 'join' && each.type === 'full' ? equalitiesOf(each).flatMap(({ sides }) => sides) : []),
  ]);
  const partsAmong = async (candidates: readonly Term[]): Promise<Part[]> => {
    const parts: Part[] = [];
    for (const proven of [...new Set(candidates)].flatMap((term) => search.prove(step, term) ?? [])) {
      const alike = parts.filter((part) => sameScans(part, proven));
      if (alike.length >= MOST_PARTS || alike.some((part) => follows(proven, [part], true))) continue;
      const output = outputs.find(({ term }) => search.reasoner.isKey(term, proven.key));
      if (await formulas.areComparable(proven.scans, output?.type)) parts.push({ ...proven, column: output?.name });
    }
    return parts;
  };
  const found = await partsAmong([...outputs.map(({ term }) => term), ...meeting]);
  // With no step where rows meet, any column of the input will do.
  const parts = found.length > 0 ? found : await partsAmong(scans.flatMap((scan) => termsOf(scan.fields)));

  const ties = await findTieChecks(steps, formulas);
  const options: { inferred: Inferred; rank: number[] }[] = [];
  for (const group of groupBy(parts, (part) => String(parts.findIndex((other) => sameScans(part, other)))).values()) {
    const shown = group.filter(({ column }) => column !== undefined);
    const finest = (some: Part[]): Part[] =>
      some.filter(
        (part) =>
          !follows(
            part,
            some.filter((other) => other !== part),
          ),
      );
    const isHidden = group.some(
      (part) => (part.gathers || shown.length === 0) && !shown.includes(part) && !follows(part, shown),
    );
    const hidden = isHidden && ties && !group.some(({ spills }) => spills);
    const chosen = finest(hidden ? group : shown);
    if (chosen.length === 0) continue;
    const inferred = await answer(chosen, false, hidden ? ties : []);
    const reached = inferred.key.size + inferred.links.reduce((sum, { inner }) => sum + inner.size, 0);
    // Of two joined tables, the one with the times is most often the one that grows.
    const hasTime = chosen.some(({ column }) =>
      outputs.some(({ name, type }) => name === column && /^(DATE|TIME)/.test(type)),
    );
    const first = Math.min(...[...inferred.key.keys()].map((scan) => scans.indexOf(scan)));
    options.push({ inferred, rank: [-reached, hasTime ? 0 : 1, inferred.gathers ? 0 : -chosen.length, first] });
  }
  const [best] = options.toSorted((a, b) => a.rank.reduce((order, each, i) => order || each - (b.rank[i] ?? 0), 0));
  if (best) return best.inferred;
  if (parts[0]) return say.keyIsHidden(nameOf([...parts[0].scans.values()]));
  return explain(
    step,
    [
      ...meeting,
      ...outputs.map(({ term }) => term),
      ...scans.flatMap((scan) => scan.fields.slice(0, 1).map(({ term }) => term)),
    ],
    search,
  );
}

/** What stops the first key that the query suggests. */
function explain(step: Step, candidates: readonly Term[], search: KeySearch): Crossing | string {
  const attempts = (lenient: boolean) =>
    [...new Set(candidates)].flatMap((term) => search.attempt(step, term, nameOf([term]), lenient) ?? []);
  const excuse = attempts(true).find((proof) => proof.excuse && !proof.crossing)?.excuse;
  if (excuse) return excuse;
  const strictly = attempts(false);
  if (strictly.length === 0) return say.readsNothing();
  return strictly.every(({ crossing }) => crossing) ? say.sharesNoKey(strictly[0]?.crossing) : say.keyIsLoose();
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

function nameOf(terms: readonly Term[]): string {
  return terms.flatMap(partsOf).find((part) => part.kind === 'column')?.name ?? 'key';
}

/** Undefined where the order needs a value that is not among the columns. */
function orderOf(step: Step, outputs: readonly Field[]): string | undefined {
  if (step.kind === 'view') return orderOf(step.step, outputs);
  if (step.kind !== 'select') return undefined;
  if (!step.order) return step.from && step.gatherings.length === 0 ? orderOf(step.from, outputs) : undefined;
  const names = step.order.map(({ term }) => outputs.find((output) => output.term === term)?.name);
  const known = step.order.slice(0, [...names, undefined].indexOf(undefined));
  // After the values of a DISTINCT ON, the rest only picks the row.
  const isWhole =
    known.length === names.length ||
    step.gatherings.some(
      ({ kind, by }) => kind === 'distinct' && by.every((term) => known.some((each) => each.term === term)),
    );
  return isWhole ? known.map(({ direction }, i) => quoteName(names[i] ?? '') + direction).join(', ') : undefined;
}
