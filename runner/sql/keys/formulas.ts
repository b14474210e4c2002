import { memoized } from '../../base/promises.ts';
import { quoteName, quoteRelation, quoteText } from '../../base/sql.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import { unlessSqlError } from '../../engine/engine.ts';
import type { Scan } from '../steps.ts';
import type { Term, Terms } from '../terms.ts';
import { columnNamed, type Expression, operatorOn, selectOf, withOperands } from '../tree.ts';
import { type Claim, sideOf } from './proof.ts';

/** Within a family, values that SQL takes for equal become one value of a common type. `'007' = 7` would not. */
const FAMILIES = [
  /^(U?(TINY|SMALL|BIG)INT|U?INTEGER|HUGEINT|DECIMAL\(\d+,\d+\))$/,
  /^(DATE|TIMESTAMP(_S|_MS|_NS)?)$/,
  /^(VARCHAR$|ENUM\(.*\)$)/s,
];

/** Each union or outer join that a formula comes through multiplies its ways. */
const MOST_WAYS = 500;

export function sameFamily(a: string, b: string): boolean {
  const [x, y] = [a, b].map((type) => type.replaceAll('TIMESTAMP WITH TIME ZONE', 'TIMESTAMPTZ').replaceAll('"', ''));
  return x === y || FAMILIES.some((family) => family.test(a) && family.test(b));
}

/** A term as formulas over single scans. */
export interface Traced extends Required<Claim> {
  /** What else it can be: only a null that an outer join filled in, or something that no one scan gives. */
  readonly rest: 'nothing' | 'null' | 'other';
}

/** Follows terms back to the scans of one query, and spells what it finds as SQL over their columns. */
export class Formulas {
  private readonly owners = new Map<Term, Scan>();
  private readonly types = new Map<Term, Promise<string | undefined>>();

  constructor(
    private readonly session: DuckSession,
    private readonly terms: Terms,
    scans: readonly Scan[],
    /** Whether every text has a collation. */
    private readonly allCollated: boolean,
  ) {
    for (const scan of scans) for (const { term } of scan.input.types ? scan.fields : []) this.owners.set(term, scan);
  }

  trace(root: Term): Traced {
    const [scans, sides, rests] = [new Map<Scan, Term>(), new Map<string, Term>(), new Set<Traced['rest']>()];
    // A set's iterator also visits what is added on the way.
    const ways = new Set(isCoerced(root) ? [] : [root]);
    for (const term of ways) {
      const choice = partsOf(term).find((part) => part.kind === 'choice');
      if (ways.size > MOST_WAYS) return { scans: new Map(), sides, rest: 'other' };
      if (choice) {
        for (const way of choice.args.keys()) {
          const picked = this.pick(term, choice.fork, way);
          sides.set(sideOf(choice.fork, way), picked);
          ways.add(picked);
        }
        continue;
      }
      const scan = this.scanOf(term);
      if (scan && !scans.has(scan)) scans.set(scan, term);
      else rests.add(term === this.terms.null ? 'null' : 'other');
    }
    return {
      scans,
      sides,
      rest: ways.size === 0 || rests.has('other') ? 'other' : rests.has('null') ? 'null' : 'nothing',
    };
  }

  /** Whether these formulas, and a column of type `other`, are equal exactly when the query takes them for equal. */
  async areComparable(formulas: Iterable<readonly [Scan, Term]>, other?: string): Promise<boolean> {
    const types = other === undefined ? [] : [other];
    for (const [scan, term] of formulas) types.push((await this.typeOf(scan, term)) ?? 'COLLATE');
    const isCollated = (type: string): boolean =>
      type.includes('COLLATE') || (this.allCollated && type.includes('VARCHAR'));
    return types.every((type) => !isCollated(type) && sameFamily(type, types[0] ?? ''));
  }

  /** For each part of a key, the type that holds its values on all these sides, and those of `others`. */
  async commonTypes(
    sides: readonly ReadonlyMap<Scan, readonly Term[]>[],
    others: readonly string[] = [],
  ): Promise<string[]> {
    const parts = others.map((type) => new Set([type]));
    for (const [scan, terms] of sides.flatMap((side) => [...side]))
      for (const [i, term] of terms.entries()) (parts[i] ??= new Set()).add((await this.typeOf(scan, term)) ?? '');
    const list = parts.map((types) => `coalesce(${[...types].map((type) => `cast(null as ${type})`).join(', ')})`);
    return (await this.session.rows(`describe select ${list.join(', ')}`)).map((row) => String(row.column_type));
  }

  private typeOf(scan: Scan, term: Term): Promise<string | undefined> {
    return memoized(this.types, term, async () => {
      if (term.kind === 'column') return term.type;
      // A collation passes through most functions, and shows in no type that DuckDB reports.
      if (partsOf(term).some((part) => /COLLATE/.test(part.kind === 'column' ? (part.type ?? '') : nameOf(part))))
        return undefined;
      const sql = await this.spell(term).catch(unlessSqlError);
      const query = `describe select try(${sql}) from ${quoteRelation(scan.input.relation)}`;
      const [row] = (sql && (await this.session.rows(query).catch(unlessSqlError))) || [];
      return row && String(row.column_type);
    });
  }

  async spell(term: Term): Promise<string | undefined> {
    const [only] = term.args;
    if (term.kind === 'column') return quoteName(term.name);
    if (nameOf(term) === 'cast DATE' && only?.kind === 'column') return `cast(${quoteName(only.name)} as date)`;
    const expression = this.expressionOf(term);
    if (!expression) return undefined;
    const tree = quoteText(JSON.stringify(selectOf(expression)));
    const [row] = await this.session.rows(`select json_deserialize_sql(${tree}) as text`);
    return String(row?.text).replace(/^SELECT /, '');
  }

  private expressionOf(term: Term): Expression | undefined {
    if (term.kind === 'column') return columnNamed([term.name]);
    const operands = term.args.map((arg) => this.expressionOf(arg));
    if (!operands.every((operand) => operand !== undefined)) return undefined;
    const [name, path] = [nameOf(term), operands[0]?.column_names];
    if (name.startsWith('field ') && path) return columnNamed([...path, name.slice('field '.length)]);
    if (name === 'coalesce') return operatorOn('OPERATOR_COALESCE', operands);
    const spelling = this.terms.spellingOf(term);
    return spelling && withOperands(spelling, operands);
  }

  /** The one scan whose columns a term is made of. */
  private scanOf(term: Term): Scan | undefined {
    const leaves = partsOf(term).filter(({ kind }) => kind === 'column' || kind === 'opaque');
    const [scan, ...others] = new Set(leaves.map((leaf) => this.owners.get(leaf)));
    return others.length === 0 ? scan : undefined;
  }

  /** `term` for the rows that took one way through a fork, with a filled-in null taken out where that is plain. */
  private pick(term: Term, fork: number, way: number): Term {
    const none = this.terms.null;
    return this.terms.rewrite(term, (part) => {
      if (part.kind === 'choice') return part.fork === fork ? (part.args[way] ?? part) : part;
      const known = part.args.filter((arg) => arg !== none);
      const isLess =
        nameOf(part) === 'coalesce' ? known.length <= 1 : nameOf(part).startsWith('cast ') && known.length === 0;
      return isLess ? (known[0] ?? none) : part;
    });
  }
}

/** A term and all that it is made of, outermost first, as far as they are followed. */
export function partsOf(root: Term): Term[] {
  const parts = new Set([root]);
  for (const part of parts) for (const arg of part.kind === 'opaque' ? [] : part.args) parts.add(arg);
  return [...parts];
}

function nameOf(term: Term): string {
  return term.kind === 'call' ? term.name : '';
}

/** Whether a call takes a value that a union may have turned into another type, so that it differs on each side's own. */
function isCoerced(root: Term): boolean {
  const valuesOf = (term: Term): Term[] =>
    term.kind === 'choice'
      ? term.args.flatMap(valuesOf)
      : term.kind === 'constant' && term.text === 'null'
        ? []
        : [term];
  const typeOf = (term: Term): unknown =>
    term.kind === 'column' ? term.type : nameOf(term).startsWith('cast ') ? nameOf(term).slice('cast '.length) : term;
  return partsOf(root)
    .filter((part) => part.kind === 'call' && part.name !== 'coalesce')
    .flatMap((call) => call.args.flatMap(partsOf))
    .some((part) => part.kind === 'choice' && new Set(valuesOf(part).map(typeOf)).size > 1);
}
