import { compiledSql, type DbtNode } from '../dbt/manifest.ts';
import type { DbtProject } from '../dbt/project.ts';
import { refuse } from '../jinja/expression.ts';
import { attempt as tryTo, escapeText, GAP, Rewriter, withoutGaps } from '../jinja/handlebars.ts';
import { type Block, type Piece, splitJinja } from '../jinja/pieces.ts';
import { fillHoles, HOLE, holeMark } from './align.ts';
import { type Attempt, type JinjaContext, Level } from './context.ts';
import {
  commentOn,
  type Frozen,
  frozenIn,
  frozenMark,
  hasEffect,
  placeMarks,
  raises,
  withFeeders,
  withoutMarks,
} from './frozen.ts';
import type { Mention, Relations } from './relations.ts';
import { type Rendered, Rendering } from './rendering.ts';
import { comparableSql, tidy } from './tokens.ts';

/** A template that renders as dbt's compiled SQL. */
export interface Translation extends Rendered {
  readonly text: string;
  /** Each piece of Jinja that dbt's expansion stands for, with that. */
  readonly expanded: readonly { readonly source: string; readonly sql?: string }[];
  /** That Jinja, with the statements that fed it. */
  readonly lost: string;
  /** What the comments in `text` tell of. */
  readonly frozen: readonly Frozen[];
}

export interface Request {
  readonly node: DbtNode;
  /** The `{{config}}` that it is to have, if any. */
  readonly config: string;
  readonly mentions: readonly Mention[];
  /** Whether dbt asked the database anything whose answer can change, if that is known, and the test that will watch it. */
  readonly queried?: boolean;
  readonly guard?: string;
  /** dbt may have compiled the branch of `is_incremental()`, which must not get into the translation. */
  readonly mayBeIncremental?: boolean;
}

interface Draft {
  readonly template: string;
  readonly holes: ReadonlyMap<number, { readonly piece: Piece; readonly within?: Block }>;
}

const CONFIG = '\uE006';
const HOLE_AT_GAP = new RegExp(`${HOLE.source}\\s*${GAP}|${GAP}\\s*${HOLE.source}`);

/** Carries over as much of a node's Jinja as gives dbt's compiled SQL again, and takes dbt's expansion for the rest. */
export class Translator {
  readonly rendering: Rendering;

  constructor(
    private readonly project: DbtProject,
    private readonly relations: Relations,
    private readonly context: JinjaContext,
  ) {
    this.rendering = new Rendering(relations, context);
  }

  /** Undefined if no template could be made that passes the check. */
  translate(request: Request): Translation | undefined {
    const { node, mentions, mayBeIncremental } = request;
    const source = node.raw_code.replace(/\r\n/g, '\n');
    const expected = this.relations.mark(compiledSql(node), mentions);
    const pieces = splitJinja(source);
    for (const level of pieces ? [Level.Macros, Level.Blocks, Level.Vars, Level.Refs] : []) {
      for (const incremental of mayBeIncremental ? [true, false] : [false]) {
        const found = this.attempt(request, { node, level, incremental }, pieces ?? [], expected);
        // Within an expansion, there is no telling which branch dbt took.
        if (found && !(mayBeIncremental && this.asksIfIncremental(node, found.lost))) return found;
      }
    }
    const whole = mayBeIncremental ? undefined : this.expand(request, compiledSql(node), source);
    return whole && { ...whole, expanded: [{ source: 'the whole query' }] };
  }

  /** The SQL as it is, with the refs put back. `jinja` is what it came from. */
  expand(request: Request, sql: string, jinja = ''): Translation | undefined {
    const expected = this.relations.mark(sql, request.mentions);
    const frozen = this.frozenIn(request, jinja);
    const made = this.finish(request, commentOn(frozen, request.guard) + escapeText(tidy(expected, 1)), expected);
    return made && { ...made, expanded: [], lost: jinja, frozen };
  }

  /** A value in YAML, if all of its Jinja can be carried over. Nothing checks it here. */
  translateText(node: DbtNode, source: string): string | undefined {
    const rules = { text: escapeText, hole: refuse, dropped: refuse, config: refuse, expands: () => false };
    const rewriter = new Rewriter(source, { ...this.context.around(node.package_name), ...rules });
    return tryTo(() => rewriter.body(splitJinja(source) ?? refuse(), () => undefined).replaceAll(GAP, ''));
  }

  /** The text of some Jinja and of all the macros that it calls. */
  withMacros(node: DbtNode, jinja: string): string {
    return this.context.macros.textBehind(jinja, node.package_name).all;
  }

  asksIfIncremental(node: DbtNode, jinja: string): boolean {
    return /\bis_incremental\s*\(/.test(this.withMacros(node, jinja));
  }

  private frozenIn({ node, queried }: Request, jinja: string): Frozen[] {
    const { own, all } = this.context.macros.textBehind(jinja, node.package_name);
    return frozenIn(this.project, own, all, queried);
  }

  /** `sql` is what stands in its place. A statement has none. */
  private frozenAt(request: Request, piece: Piece, pieces: readonly Piece[], sql?: string): Frozen[] {
    const jinja = withFeeders(piece.source, pieces);
    const isSilent = !sql?.trim();
    const runs = /\b(run_query|statement|adapter\.\w+)\s*\(/.test(this.withMacros(request.node, piece.source));
    if (isSilent && runs && hasEffect(this.withMacros(request.node, jinja)))
      return [{ kind: 'statement', what: 'a statement that dbt ran here' }];
    if (isSilent && raises(this.context.macros.textBehind(piece.source, request.node.package_name).own))
      return [{ kind: 'statement', what: 'a check that dbt made here' }];
    return sql === undefined ? [] : this.frozenIn(request, jinja);
  }

  private attempt(
    request: Request,
    attempt: Attempt,
    pieces: readonly Piece[],
    expected: string,
  ): Translation | undefined {
    const expanded = new Set<Block>();
    const numbered: Piece[] = [];
    for (;;) {
      const draft = this.draft(request, attempt, pieces, expanded, numbered);
      const rendered = this.rendering.render(withoutGaps(withoutMarks(draft.template).replace(CONFIG, GAP)));
      const fills = rendered && fillHoles(rendered.sql, expected.replace(/;\s*$/, ''));
      if (!fills) return undefined;
      const kept = attempt.incremental
        ? this.draft(request, { ...attempt, incremental: false }, pieces, expanded, numbered)
        : draft;
      if (request.mayBeIncremental && this.mayHideBranch(kept)) return undefined;

      // A hole in a loop has several expansions, and one in a branch that was not taken has none.
      const unsettled = [...draft.holes, ...kept.holes].filter(
        ([hole]) => new Set(fills.get(hole)?.map((sql) => comparableSql(sql))).size !== 1,
      );
      if (unsettled.length > 0) {
        const before = expanded.size;
        for (const [, { within }] of unsettled) if (within) expanded.add(within);
        if (expanded.size === before) return undefined;
        continue;
      }
      const filled = ({ template }: Draft): string =>
        template.replace(HOLE, (_, hole: string) => escapeText(fills.get(Number(hole))?.[0] ?? '') || GAP);
      const [plain, marked] = [withoutMarks(filled(kept)), filled(kept)];
      const checked = this.finish(request, withoutMarks(filled(draft)), expected);
      const made = kept === draft ? checked : checked && this.finish(request, plain);
      if (!made) return undefined;

      const byMark = numbered.map((piece, i) =>
        marked.includes(frozenMark(i)) ? this.frozenAt(request, piece, pieces, fills.get(i)?.[0]) : [],
      );
      const frozen = byMark.flat();
      // A `~` on the line above can make a comment change the SQL.
      const commented =
        frozen.length === 0
          ? made
          : (this.finish(
              request,
              placeMarks(marked, (i) => byMark[i] ?? [], request.guard),
              made.sql,
            ) ?? this.finish(request, commentOn(frozen, request.guard) + plain, made.sql));
      const holes = [...kept.holes].map(([i, { piece }]) => ({ source: piece.source, sql: fills.get(i)?.[0] }));
      const lost = holes.map(({ source }) => withFeeders(source, pieces)).join('\n');
      return commented && { ...commented, expanded: holes, lost, frozen };
    }
  }

  /** A hole beside the place of the branch of `is_incremental()` could take the branch's SQL, or lose its own to it. */
  private mayHideBranch({ template, holes }: Draft): boolean {
    const isInMacro = this.context.macros.calledBy([template]).some((macro) => macro.asksIfIncremental);
    return HOLE_AT_GAP.test(withoutMarks(template)) || (isInMacro && holes.size > 0);
  }

  private draft(
    { node, mentions }: Request,
    attempt: Attempt,
    pieces: readonly Piece[],
    expanded: ReadonlySet<Block>,
    numbered: Piece[],
  ): Draft {
    const holes = new Map<number, { piece: Piece; within?: Block }>();
    const numberOf = (piece: Piece): number =>
      numbered.includes(piece) ? numbered.indexOf(piece) : numbered.push(piece) - 1;
    let configs = 0;
    const template = new Rewriter(node.raw_code, {
      ...this.context.around(node.package_name, attempt),
      text: (source) => escapeText(this.relations.mark(source, mentions)),
      config: () => (configs++ === 0 ? CONFIG : GAP),
      expands: (block) =>
        expanded.has(block) || (attempt.level < Level.Blocks && !/is_incremental/.test(block.branches[0].tag.code)),
      dropped: (piece) => frozenMark(numberOf(piece)),
      hole: (piece, within) => {
        holes.set(numberOf(piece), { piece, within });
        return frozenMark(numberOf(piece)) + holeMark(numberOf(piece));
      },
    }).body(pieces, () => undefined);
    // A block that became a hole has taken with it the holes that were found inside.
    return { template, holes: new Map([...holes].filter(([number]) => template.includes(holeMark(number)))) };
  }

  /** The file's text, if it renders, and as `expected` where that is given. */
  private finish(
    { node, config }: Request,
    template: string,
    expected?: string,
  ): Pick<Translation, 'text' | 'sql' | 'reads'> | undefined {
    const placed = template.includes(CONFIG)
      ? template.replace(CONFIG, () => config || GAP)
      : `${config}\n\n${template}`;
    const text = this.relations.unmark(`${withoutGaps(placed)}\n`, node.depends_on.nodes);
    const rendered = text === undefined ? undefined : this.rendering.render(text);
    if (text === undefined || !rendered) return undefined;
    return expected === undefined || comparableSql(rendered.sql) === comparableSql(expected)
      ? { text, ...rendered }
      : undefined;
  }
}
