import type { DbtProject } from '../dbt/project.ts';
import { asComment } from '../jinja/handlebars.ts';
import type { Piece } from '../jinja/pieces.ts';

// Tells which values dbt's expansion holds as they were when it compiled, and marks their places.

/** Something in a file that no longer follows what it followed in dbt. */
export interface Frozen {
  readonly kind: 'query' | 'value' | 'statement';
  /** As a comment or a note names it. */
  readonly what: string;
}

export const QUERY_RESULT: Frozen = { kind: 'query', what: 'what dbt read from the database' };

const QUERIES = /\b(run_query|statement|load_result|get_columns_in_relation|adapter\.execute)\s*\(/;
const LOOKS_UP = /\b(get_relation|load_relation|load_cached_relation|list_relations_without_caching)\s*\(/;
const WRITES =
  /(["']|%\})\s*(create|insert|update|delete|drop|alter|copy|set|pragma|install|load|attach|call|checkpoint|grant|truncate|merge|export)\s+\w/i;
const CHECKS = /\bexceptions\.(raise_\w+|warn)\s*\(/;

/** Where it is in a template. `placeMarks` makes a comment of it. */
export const frozenMark = (index: number): string => `\uE00B${index}\uE00C`;
const MARK = /\uE00B(\d+)\uE00C/g;

export function asksDatabase(jinja: string): boolean {
  return QUERIES.test(jinja) || LOOKS_UP.test(jinja);
}

/** Whether Jinja that gives no SQL does something all the same. */
export function hasEffect(jinja: string): boolean {
  return (QUERIES.test(jinja) && WRITES.test(jinja)) || /\badapter\.(drop|create|rename|truncate)_/.test(jinja);
}

export function raises(jinja: string): boolean {
  return CHECKS.test(jinja);
}

/** The vars and environment variables that some Jinja reads. */
export function namesRead(jinja: string): { helper: string; name: string }[] {
  return [...jinja.matchAll(/\b(var|env_var)\(\s*["']([^"']+)/g)].map(([, helper = '', name = '']) => ({
    helper,
    name,
  }));
}

/**
 * `own` is some Jinja with the project's macros behind it, and `all` has the packages' too. `queried` says whether
 * dbt asked the database anything whose answer can change, where that is known.
 */
export function frozenIn(project: DbtProject, own: string, all: string, queried?: boolean): Frozen[] {
  // A package reads many vars that nobody sets.
  const declared = JSON.stringify([project.settings.vars, project.vars]);
  const names = [
    ...namesRead(own),
    ...namesRead(all).filter(
      ({ helper, name }) => helper === 'env_var' || declared.includes(`${JSON.stringify(name)}:`),
    ),
  ];
  const held = names.map(({ name }) => String(project.vars[name] ?? '')).filter((value) => /\{[{%]/.test(value));
  const code = tagsIn([all, ...held].join('\n'));
  const values = [
    (/\brun_started_at\b/.test(code) ||
      (/\bmodules\W+(datetime|pytz)/.test(code) && /\.(now|today|utcnow)\b/.test(code))) &&
      "the time of dbt's run",
    /\b(invocation_id|thread_id)\b/.test(code) && "the id of dbt's run",
    /\bgraph\.\w/.test(tagsIn(own)) && "dbt's list of nodes",
    LOOKS_UP.test(tagsIn(own)) && 'whether a table exists',
    /\b(env_)?var\(\s*[^\s"']/.test(tagsIn(own)) && 'a var',
    ...[...names, ...namesRead(held.join('\n'))].map(({ helper, name }) => `${helper} ${name}`),
  ];
  return [
    ...(queried !== false && QUERIES.test(code) ? [QUERY_RESULT] : []),
    ...[...new Set(values)].flatMap((what) => (what ? [{ kind: 'value', what } as const] : [])),
  ];
}

function tagsIn(jinja: string): string {
  return (jinja.match(/\{\{[^]*?\}\}|\{%[^]*?%\}/g) ?? []).join('\n');
}

/** A piece of a template, with all the statements that give a value to the names in it. */
export function withFeeders(source: string, template: readonly Piece[]): string {
  const feeders = [...feedersIn(template, '')];
  const texts = new Set([source]);
  for (const text of texts) {
    const words = new Set(tagsIn(text).match(/\w+/g));
    for (const { names, code } of feeders) if (names.some((name) => words.has(name))) texts.add(code);
  }
  return [...texts].join('\n');
}

/** `around` has the tags of the blocks that the pieces are in, which decide whether and how often they run. */
function* feedersIn(pieces: readonly Piece[], around: string): Generator<{ names: string[]; code: string }> {
  for (const piece of pieces) {
    if (piece.kind === 'text' || piece.kind === 'comment') continue;
    const { name, code } = piece.kind === 'block' ? piece.branches[0].tag : piece.tag;
    if (piece.kind === 'block' && ['if', 'for', 'with'].includes(name)) {
      const tags = piece.branches.map(({ tag }) => `{% ${tag.code} %}`).join('');
      for (const { body } of piece.branches) yield* feedersIn(body, around + tags);
      continue;
    }
    const given = {
      set: /^[\w\s,]+/.exec(code)?.[0],
      macro: /^\w+/.exec(code)?.[0],
      call: /["'](\w+)/.exec(code)?.[1],
    }[name];
    const changed = [...code.matchAll(/(\w+)[\w.[\]"']*\.(append|extend|insert|update|pop|remove|add|setdefault)\(/g)];
    const names = [...(given?.match(/\w+/g) ?? []), ...changed.map(([, owner = '']) => owner)];
    if (names.length > 0) yield { names, code: around + piece.source };
  }
}

/** What a file says of these. `guard` is the test that watches a query's result. */
export function describeFrozen(all: readonly Frozen[], guard?: string): string {
  const list = (some: readonly Frozen[]): string => [...new Set(some.map(({ what }) => what))].join(', ');
  const [dropped, values] = [
    all.filter(({ kind }) => kind === 'statement'),
    all.filter(({ kind }) => kind !== 'statement'),
  ];
  return [
    values.length > 0 && `Frozen at the import: ${list(values)}.`,
    guard !== undefined && all.some(({ kind }) => kind === 'query') && `The test ${guard} warns when that has changed.`,
    dropped.length > 0 && `Dropped at the import: ${list(dropped)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function commentOn(all: readonly Frozen[], guard?: string): string {
  return all.length === 0 ? '' : `${asComment(` ${describeFrozen(all, guard)} `)}\n`;
}

export function withoutMarks(template: string): string {
  return template.replace(MARK, '');
}

/** Puts a comment above each line that has marks. On a line of its own, it leaves no trace even within a text. */
export function placeMarks(template: string, frozen: (index: number) => readonly Frozen[], guard?: string): string {
  return template.replace(/^([ \t]*)(.*\uE00B.*)$/gm, (line, indent: string) => {
    const comment = commentOn(
      [...line.matchAll(MARK)].flatMap(([, index]) => frozen(Number(index))),
      guard,
    );
    return (comment && indent + comment) + withoutMarks(line);
  });
}
