import { HELPERS, type Helper } from '../../compile/helpers.ts';
import type { DbtNode } from '../dbt/manifest.ts';
import { BRANCH, escapeText, GAP, Rewriter, withoutGaps } from '../jinja/handlebars.ts';
import { splitJinja } from '../jinja/pieces.ts';
import { codeOf, constant } from '../jinja/values.ts';
import { type JinjaContext, Level } from './context.ts';
import type { Relations } from './relations.ts';
import { Rendering } from './rendering.ts';
import type { Request, Translation } from './translate.ts';

/** Stands for Jinja that only dbt could have expanded. */
export const UNKNOWN = '\uE00D';
const VARIABLE = /\uE007(\d+)\uE008/g;

/** What dbt would send at a run that adds to a model's table. The manifest has only the SQL of a first run. */
export interface LaterRun {
  /** With marks for the tables. Undefined where a part of it is not known. */
  readonly sql?: string;
  /** What stands in each branch of `is_incremental()`. It may hold marks for vars. */
  readonly branches: readonly string[];
  /** Gives a piece of a branch with the present values of its vars, or as a template that reads them. */
  filled(piece: string): string;
  template(piece: string): string;
  /** The vars whose values are written out in the branches, since they do more there than to be printed. */
  readonly frozen: readonly string[];
}

/** `context` takes `is_incremental()` to be true. `asks` tells whether some Jinja calls that. */
export function renderLaterRun(
  { node, mentions }: Request,
  first: Translation,
  context: JinjaContext,
  relations: Relations,
  asks: (jinja: string) => boolean,
): LaterRun {
  const template = templateOf(node, first, context, (text) => relations.mark(text, mentions), asks);
  const vars: { label: string; call: string; value: string }[] = [];
  const marking = (helper: 'var' | 'env_var'): Helper => ({
    takes: [1, 2, helper],
    run(values, call) {
      const value = HELPERS[helper]?.run(values, call);
      if (!value || typeof value === 'boolean' || Array.isArray(value)) return value;
      const given = values.map((each) => codeOf(constant(each))).join(' ');
      const label = `${helper} ${String(values[0])}`;
      return `\uE007${vars.push({ label, call: `{{${helper} ${given}}}`, value: String(value) }) - 1}\uE008`;
    },
  });
  const sql = new Rendering(relations, context).render(template)?.sql;
  const marked = new Rendering(relations, context, { var: marking('var'), env_var: marking('env_var') }).render(
    template,
  )?.sql;

  const filled = (piece: string): string => piece.replace(VARIABLE, (_, i: string) => vars[Number(i)]?.value ?? '');
  const branchesOf = (text = UNKNOWN): string[] =>
    text
      .split(BRANCH.start)
      .slice(1)
      .map((rest) => rest.split(BRANCH.end)[0]?.trim() ?? '')
      .filter(Boolean);
  const isLive = String(branchesOf(marked).map(filled)) === String(branchesOf(sql));
  return {
    sql: sql?.includes(UNKNOWN) ? undefined : sql,
    branches: branchesOf(isLive ? marked : sql),
    filled,
    template: (piece) => escapeText(piece).replace(VARIABLE, (_, i: string) => vars[Number(i)]?.call ?? ''),
    frozen: isLive ? [] : [...new Set(vars.map(({ label }) => label))],
  };
}

/** What the first run's template could not carry over is taken to expand as it did there. */
function templateOf(
  node: DbtNode,
  { expanded }: Translation,
  context: JinjaContext,
  mark: (text: string) => string,
  asks: (jinja: string) => boolean,
): string {
  const source = node.raw_code.replace(/\r\n/g, '\n');
  const known = (jinja: string): string | undefined =>
    asks(jinja) ? undefined : expanded.find((each) => each.source === jinja)?.sql;
  const pieces = splitJinja(source);
  if (!pieces) return UNKNOWN;
  const rewriter = new Rewriter(source, {
    ...context.around(node.package_name, { node, level: Level.Macros, incremental: true }),
    text: (text) => escapeText(mark(text)),
    config: () => GAP,
    expands: (block) => known(block.source) !== undefined,
    dropped: () => '',
    hole: (piece) => escapeText(known(piece.source) ?? UNKNOWN),
  });
  return withoutGaps(rewriter.body(pieces, () => undefined));
}
