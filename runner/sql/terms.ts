import type { Relation } from '../base/sql.ts';
import type { Expression } from './tree.ts';

/**
 * A column's value, as a formula over the columns of the query's inputs.
 *
 * - `column`: of one reading of an input. A table that is read twice has two sets of these.
 * - `constant` and `call`: equal whenever their text and arguments are.
 * - `choice`: one argument or another, by which way the row came through the union or outer join `fork`.
 * - `opaque`: made from its arguments in a way that we do not follow, such as an aggregate. It equals only itself.
 */
export type Term = { readonly id: number; readonly args: readonly Term[] } & (
  | { readonly kind: 'column'; readonly relation: Relation; readonly name: string; readonly type?: string }
  | { readonly kind: 'constant'; readonly text: string }
  | { readonly kind: 'call'; readonly name: string }
  | { readonly kind: 'choice'; readonly fork: number }
  | { readonly kind: 'opaque'; readonly untraced?: string }
);

/** Makes terms so that equal formulas are one object, and `===` compares them. */
export class Terms {
  private readonly made = new Map<string, Term>();
  private readonly spellings = new Map<string, Expression>();
  private count = 0;
  readonly null = this.constant('null');

  column(relation: Relation, name: string, type?: string): Term {
    return { kind: 'column', id: ++this.count, args: [], relation, name, type };
  }

  constant(text: string): Term {
    return this.shared(`constant ${text}`, [], (id) => ({ kind: 'constant', id, args: [], text }));
  }

  call(name: string, args: readonly Term[]): Term {
    return this.shared(`call ${name}`, args, (id) => ({ kind: 'call', id, args, name }));
  }

  fork(): number {
    return ++this.count;
  }

  choice(fork: number, args: readonly Term[]): Term {
    return this.shared(`choice ${fork}`, args, (id) => ({ kind: 'choice', id, args, fork }));
  }

  /** `untraced` says why the arguments may not be all that the value is made from. */
  opaque(args: readonly Term[], untraced?: string): Term {
    return { kind: 'opaque', id: ++this.count, args, untraced };
  }

  /** Notes how the SQL wrote a constant or a call. That serves for the same call on any other arguments. */
  spelledAs(term: Term, expression: Expression): Term {
    this.spellings.set(headOf(term), expression);
    return term;
  }

  spellingOf(term: Term): Expression | undefined {
    return this.spellings.get(headOf(term));
  }

  /** Rebuilds a formula from its leaves up, passing each part through `change`. */
  rewrite(root: Term, change: (term: Term) => Term): Term {
    const done = new Map<Term, Term>();
    const visit = (term: Term): Term => {
      let result = done.get(term);
      if (result) return result;
      if (term.kind === 'call') result = change(this.call(term.name, term.args.map(visit)));
      else if (term.kind === 'choice') result = change(this.choice(term.fork, term.args.map(visit)));
      else result = term;
      done.set(term, result);
      return result;
    };
    return visit(root);
  }

  private shared(head: string, args: readonly Term[], make: (id: number) => Term): Term {
    const text = `${args.map((arg) => arg.id).join()} ${head}`;
    const term = this.made.get(text) ?? make(++this.count);
    this.made.set(text, term);
    return term;
  }
}

function headOf(term: Term): string {
  return `${term.kind} ${term.args.length} ${'name' in term ? term.name : 'text' in term ? term.text : ''}`;
}
