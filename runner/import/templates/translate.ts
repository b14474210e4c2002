import type { Problem } from '../../base/errors.ts';
import type { Names, Uses } from '../../compile/helpers.ts';
import { Renderer } from '../../compile/renderer.ts';
import { compiledSql, type DbtNode, macrosBehind } from '../dbt/manifest.ts';
import type { DbtProject } from '../dbt/project.ts';
import { escapeText, GAP, Rewriter, withoutGaps } from '../jinja/handlebars.ts';
import { type Block, type Piece, splitJinja } from '../jinja/pieces.ts';
import { fillHoles, HOLE, holeMark } from './align.ts';
import { type Attempt, type JinjaContext, Level } from './context.ts';
import type { Mention, Relations } from './relations.ts';
import { comparableSql, tidy } from './tokens.ts';

/** A template that renders as dbt's compiled SQL. */
export interface Translation {
  readonly text: string;
  /** Its rendering, with marks for the tables. */
  readonly sql: string;
  /** The ids of the tables that it reads. */
  readonly reads: readonly string[];
  /** The Jinja that dbt's expansion stands for. */
  readonly expanded: readonly string[];
  /** With that, the statements that only fed it. */
  readonly lost: string;
}

export interface Request {
  readonly node: DbtNode;
  /** The `{{config}}` that it is to have, if any. */
  readonly config: string;
  readonly mentions: readonly Mention[];
  /** dbt may have compiled the branch of `is_incremental()`, which must not get into the translation. */
  readonly mayBeIncremental?: boolean;
}

interface Draft {
  readonly template: string;
  readonly holes: ReadonlyMap<number, { readonly piece: Piece; readonly within?: Block }>;
  readonly dropped: readonly Piece[];
  /** The `set` statements whose names the holes use. */
  readonly bindings: readonly string[];
}

const CONFIG = '\uE006';
const HOLE_AT_GAP = new RegExp(`${HOLE.source}\\s*${GAP}|${GAP}\\s*${HOLE.source}`);

/** Carries over as much of a node's Jinja as gives dbt's compiled SQL again, and takes dbt's expansion for the rest. */
export class Translator {
  private readonly problems: Problem[] = [];
  private renderer?: { readonly macros: number; readonly renderer: Renderer; readonly faulty: readonly unknown[] };
  private names?: Names & { readonly size: number };

  constructor(
    private readonly project: DbtProject,
    private readonly relations: Relations,
    private readonly context: JinjaContext,
  ) {}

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
    const whole = mayBeIncremental ? undefined : this.expand(request, compiledSql(node));
    return whole && { ...whole, expanded: ['the whole query'], lost: source };
  }

  /** The SQL as it is, with the refs put back. */
  expand(request: Request, sql: string): Translation | undefined {
    const expected = this.relations.mark(sql, request.mentions);
    const made = this.finish(request, escapeText(tidy(expected, 1)), expected);
    return made && { ...made, expanded: [], lost: '' };
  }

  /** The text of some Jinja and of all the macros that it calls. */
  withMacros(node: DbtNode, jinja: string): string {
    const called = [...jinja.matchAll(/([\w.]+)\s*\(/g)].flatMap(
      ([, name = '']) => this.context.macros.find(name, node.package_name)?.unique_id ?? [],
    );
    const texts = [jinja, ...macrosBehind(this.project.manifest, called).map((macro) => macro.macro_sql)];
    return texts.join('\n').replace(/\{#[^]*?#\}/g, '');
  }

  asksIfIncremental(node: DbtNode, jinja: string): boolean {
    return /\bis_incremental\s*\(/.test(this.withMacros(node, jinja));
  }

  private attempt(
    request: Request,
    attempt: Attempt,
    pieces: readonly Piece[],
    expected: string,
  ): Translation | undefined {
    const expanded = new Set<Block>();
    const numbers = new Map<Piece, number>();
    for (;;) {
      const draft = this.draft(request, attempt, pieces, expanded, numbers);
      const rendered = this.render(withoutGaps(draft.template.replace(CONFIG, GAP)));
      const fills = rendered && fillHoles(rendered.sql, expected.replace(/;\s*$/, ''));
      if (!fills) return undefined;
      const kept = attempt.incremental
        ? this.draft(request, { ...attempt, incremental: false }, pieces, expanded, numbers)
        : draft;
      // A hole beside the place of that branch could take the branch's SQL, or lose its own to it.
      if (request.mayBeIncremental && HOLE_AT_GAP.test(kept.template)) return undefined;

      // A hole in a loop has several expansions, and one in a branch that was not taken has none.
      const unsettled = [...draft.holes, ...kept.holes].filter(
        ([hole]) => new Set(fills.get(hole)?.map(comparableSql)).size !== 1,
      );
      if (unsettled.length > 0) {
        const before = expanded.size;
        for (const [, { within }] of unsettled) if (within) expanded.add(within);
        if (expanded.size === before) return undefined;
        continue;
      }
      const filled = ({ template }: Draft): string =>
        template.replace(HOLE, (_, hole: string) => escapeText(fills.get(Number(hole))?.[0] ?? '') || GAP);
      const checked = this.finish(request, filled(draft), expected);
      const made = kept === draft ? checked : checked && this.finish(request, filled(kept));
      const holes = [...kept.holes.values()].map(({ piece }) => piece.source);
      const lost = holes.length === 0 ? [] : [...holes, ...kept.dropped.map((piece) => piece.source), ...kept.bindings];
      return made && { ...made, expanded: holes, lost: lost.join('\n') };
    }
  }

  private draft(
    { node, mentions }: Request,
    attempt: Attempt,
    pieces: readonly Piece[],
    expanded: ReadonlySet<Block>,
    numbers: Map<Piece, number>,
  ): Draft {
    const holes = new Map<number, { piece: Piece; within?: Block }>();
    const dropped: Piece[] = [];
    let configs = 0;
    const template = new Rewriter(node.raw_code, {
      ...this.context.around(node.package_name, attempt),
      text: (source) => escapeText(this.relations.mark(source, mentions)),
      config: () => (configs++ === 0 ? CONFIG : GAP),
      expands: (block) =>
        expanded.has(block) || (attempt.level < Level.Blocks && !/is_incremental/.test(block.branches[0].tag.code)),
      dropped: (piece) => void dropped.push(piece),
      hole: (piece, within) => {
        const number = numbers.get(piece) ?? numbers.size;
        numbers.set(piece, number);
        holes.set(number, { piece, within });
        return holeMark(number);
      },
    }).body(pieces, () => undefined);
    // A block that became a hole has taken with it the holes that were found inside.
    const left = new Map([...holes].filter(([number]) => template.includes(holeMark(number))));
    const words = new Set(
      [...left.values(), ...dropped.map((piece) => ({ piece }))].flatMap(
        ({ piece }) => piece.source.match(/\w+/g) ?? [],
      ),
    );
    const sets = [...node.raw_code.matchAll(/\{%[-+]?\s*set\s+(\w+)\s*=[^]*?%\}/g)];
    return {
      template,
      dropped,
      holes: left,
      bindings: sets.flatMap(([set, name = '']) => (words.has(name) ? [set] : [])),
    };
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
    const rendered = text === undefined ? undefined : this.render(text);
    if (text === undefined || !rendered) return undefined;
    return expected === undefined || comparableSql(rendered.sql) === comparableSql(expected)
      ? { text, ...rendered }
      : undefined;
  }

  /** Renders as `taxi build` will, but with marks for the tables. */
  private render(text: string): { sql: string; reads: string[] } | undefined {
    const { macros } = this.context;
    if (this.renderer?.macros !== macros.all.length) {
      const renderer = new Renderer(
        macros.all.map(({ name, text: code }) => ({ file: name, text: code })),
        this.problems,
      );
      const faulty = this.problems.splice(0).map(({ place }) => place?.file);
      this.renderer = { macros: macros.all.length, renderer, faulty };
    }
    const { renderer, faulty } = this.renderer;
    const uses: Uses = { dependsOn: new Set(), vars: new Set(), environment: new Set() };
    const { text: sql } = renderer.renderSql(
      { text, file: 'template' },
      { dialect: 'duckdb', names: this.currentNames(), uses },
    );
    const failed =
      this.problems.splice(0).length > 0 || macros.calledBy([text]).some(({ name }) => faulty.includes(name));
    // The renderer reports a template that it cannot read only the first time.
    return failed || sql.trim() === '' ? undefined : { sql, reads: [...uses.dependsOn] };
  }

  private currentNames(): Names {
    const { size } = this.relations.tables;
    if (this.names?.size === size) return this.names;
    const [tables, sources] = [new Map(), new Map()];
    for (const table of this.relations.tables.values()) {
      const target = { id: table.id, relation: this.relations.relationOf(table) };
      if (table.source === undefined) tables.set(table.name, target);
      else sources.set(`${table.source}.${table.name}`, target);
    }
    this.names = { size, tables, sources, kept: new Set(), vars: this.context.vars, environment: process.env };
    return this.names;
  }
}
