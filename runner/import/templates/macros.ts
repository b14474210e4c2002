import { existsSync, readFileSync } from 'node:fs';
import { BUILT_IN_TESTS } from '../../compile/built-in-tests.ts';
import { HELPERS, STANDARD_HELPERS } from '../../compile/helpers.ts';
import type { TextFile } from '../../project/project.ts';
import { type DbtMacro, macrosBehind } from '../dbt/manifest.ts';
import { type DbtProject, newPath, oldPath } from '../dbt/project.ts';
import { dottedName, type Expression, parseExpression, refuse } from '../jinja/expression.ts';
import { asComment, attempt, escapeText, GAP, Rewriter, type Rules, withoutGaps } from '../jinja/handlebars.ts';
import { type Piece, splitJinja } from '../jinja/pieces.ts';
import { codeOf, constant, type Locals, quoted, type Surroundings } from '../jinja/values.ts';

export interface Macro extends TextFile {
  readonly name: string;
  readonly asksIfIncremental?: boolean;
}

/** What the names in a file stand for. */
export type Around = Surroundings & Pick<Rules, 'lift' | 'marksBranches'>;

/** Macros of packages that are common enough to have a spelling of our own. Each use is checked as any other is. */
const EQUIVALENTS: Readonly<Record<string, Macro>> = {
  'macro.dbt_utils.generate_surrogate_key': {
    name: 'generate_surrogate_key',
    file: 'macros/generate_surrogate_key.sql',
    text: `{{! The same key as dbt_utils gives. }}
{{#macro "generate_surrogate_key" "field_list"}}
md5(cast(
    {{#each field_list as |field|}}
    coalesce(cast({{field}} as TEXT), '_dbt_utils_surrogate_key_null_'){{#unless @last}} || '-' ||{{/unless}}
    {{/each}}
as TEXT))
{{/macro}}`,
  },
};

/** Translates macros as they are called. One is carried over whole or not at all. */
export class Macros {
  private readonly translated = new Map<string, Macro | undefined>();
  private readonly names = new Set([...Object.keys(HELPERS), ...STANDARD_HELPERS, 'macro', 'test', 'else', 'log']);

  /** `around` gives what the names in a macro of that package stand for. */
  constructor(
    private readonly project: DbtProject,
    private readonly around: (packageName: string) => Around,
  ) {}

  get all(): Macro[] {
    return [...this.translated.values()].flatMap((macro) => macro ?? []);
  }

  /** The macro that a name means in a file of `packageName`. */
  find(name: string, packageName: string): DbtMacro | undefined {
    const { macros, metadata } = this.project.manifest;
    const dbts = [`dbt_${metadata.adapter_type}`, 'dbt'];
    const [first = '', second] = name.split('.');
    const owners = second === undefined ? [packageName, this.project.name, ...dbts] : first === 'dbt' ? dbts : [first];
    return owners.map((owner) => macros[`macro.${owner}.${second ?? first}`]).find(Boolean);
  }

  /** Some Jinja with the text of the macros that it calls: the project's `own`, and `all`. */
  textBehind(jinja: string, packageName: string): { own: string; all: string } {
    const { manifest, name: project } = this.project;
    const called = [...jinja.matchAll(/([\w.]+)\s*\(/g)].flatMap(
      ([, name = '']) => this.find(name, packageName)?.unique_id ?? [],
    );
    // This one looks the model's own table up, which fixes nothing in the SQL of a full build.
    const behind = macrosBehind(manifest, called, 'macro.dbt.is_incremental');
    const text = (macros: readonly DbtMacro[]): string =>
      [jinja, ...macros.map((macro) => macro.macro_sql)].join('\n').replace(/\{#[^]*?#\}/g, '');
    return { own: text(behind.filter((macro) => macro.package_name === project)), all: text(behind) };
  }

  /** Our name for a generic test of the project, if it can be carried over. `wrap` makes its query from its body. */
  testNameOf(macro: DbtMacro, wrap: (body: string) => string): string | undefined {
    const { unique_id: id } = macro;
    if (!this.translated.has(id)) {
      const name = macro.name.replace(/^test_/, '');
      // One with the name of a built-in test would take its place, also where a constraint has become that test.
      const free = this.names.has(name) || BUILT_IN_TESTS.text.includes(`test "${name}"`) ? `${name}_test` : name;
      this.names.add(free);
      const isAmongTests = /(^|[/\\])generic[/\\]/.test(macro.original_file_path);
      const path = newPath(this.project, isAmongTests ? 'test' : 'macro', macro.package_name, macro.original_file_path);
      const file = /^(macros|tests\/generic)\//.test(path) ? path : path.replace(/^tests/, 'macros');
      const text = attempt(() => this.translate(macro, free, wrap));
      this.translated.set(id, text === undefined ? undefined : { name: free, file, text });
    }
    return this.translated.get(id)?.name;
  }

  /** Its translation, if it has been given one. */
  carried(name: string, packageName: string): Macro | undefined {
    return this.translated.get(this.find(name, packageName)?.unique_id ?? '');
  }

  /** Our name for it. A package's macro is brought along only for one of the project's, which cannot be expanded. */
  nameOf(macro: DbtMacro, calledByMacro: boolean): string {
    const { unique_id: id } = macro;
    const equivalent = Object.hasOwn(EQUIVALENTS, id) ? EQUIVALENTS[id] : undefined;
    const own = macro.package_name === this.project.name;
    if (!own && !calledByMacro && !equivalent) refuse();
    if (!this.translated.has(id)) {
      const name = equivalent?.name ?? (own ? macro.name : `${macro.package_name}_${macro.name}`);
      const free = this.names.has(name) ? `${name}_macro` : name;
      this.names.add(free);
      const file = newPath(this.project, 'macro', macro.package_name, macro.original_file_path);
      // It may call itself.
      this.translated.set(id, { name: free, file, text: '' });
      const text = equivalent?.text.replace(quoted(name), quoted(free)) ?? attempt(() => this.translate(macro, free));
      const asksIfIncremental = /\bis_incremental\b/.test(this.textBehind(macro.macro_sql, macro.package_name).all);
      const made = { name: free, file: equivalent?.file ?? file, asksIfIncremental };
      this.translated.set(id, text === undefined ? undefined : { ...made, text });
    }
    return this.translated.get(id)?.name ?? refuse();
  }

  /** The macros that these templates call, themselves or through others. */
  calledBy(templates: readonly string[]): Macro[] {
    const { all } = this;
    const texts = new Set(templates);
    const called = new Set<Macro>();
    for (const text of texts) {
      const names = new Set([...text.matchAll(/(?:\{\{~?|\()(\w+)[\s~})]/g)].map(([, name]) => name));
      for (const macro of all.filter(({ name }) => names.has(name))) texts.add(called.add(macro) && macro.text);
    }
    return [...called];
  }

  /** A test has `wrap`. Its config is in the manifest for each use. */
  private translate(macro: DbtMacro, name: string, wrap?: (body: string) => string): string {
    const { parameters, defaults, body: own } = readMacro(macro);
    const chosen = this.dispatched(macro, returned(own), parameters) ?? macro;
    const { body } = readMacro(chosen);
    const source = chosen.macro_sql;
    const rewriter = new Rewriter(source, {
      ...this.around(chosen.package_name),
      text: escapeText,
      hole: refuse,
      dropped: refuse,
      config: wrap ? () => GAP : refuse,
      expands: () => false,
    });
    if (parameters.some((each) => each === 'engine' || rewriter.isChanged(each, 0))) refuse();
    const locals: Locals = (wanted) => (parameters.includes(wanted) ? { code: wanted } : undefined);
    const result = returned(body);
    const text = withoutGaps(result ? rewriter.printed(result, locals) : rewriter.body(body, locals));
    const signature = parameters
      .filter((each) => !wrap || defaults.has(each) || !['model', 'column_name'].includes(each))
      .map((each) => (defaults.has(each) ? `${each}=${defaults.get(each)}` : quoted(each)));
    const [kind, inner] = wrap ? ['test', wrap(text)] : ['macro', text];
    return `${this.commentAbove(macro)}{{#${kind} ${[quoted(name), ...signature].join(' ')}}}\n${inner}\n{{/${kind}}}`;
  }

  /** The spelling for our adapter, where a macro only hands its arguments on with `adapter.dispatch`. */
  private dispatched(
    macro: DbtMacro,
    result: Expression | undefined,
    parameters: readonly string[],
  ): DbtMacro | undefined {
    if (result?.kind !== 'call' || result.callee.kind !== 'call') return undefined;
    if (dottedName(result.callee.callee) !== 'adapter.dispatch') return undefined;
    const { macros } = this.project.manifest;
    const chosen = macro.depends_on.macros
      .map((id) => macros[id])
      .find((each) => each?.name.endsWith(`__${macro.name}`));
    const handed = [...result.values, ...result.named.map(([, value]) => value)].map(dottedName);
    const same = (names: readonly unknown[]): boolean => String(names) === String(parameters);
    return chosen && same(handed) && same(readMacro(chosen).parameters) ? chosen : refuse();
  }

  private commentAbove(macro: DbtMacro): string {
    const path = oldPath(this.project, macro.package_name, macro.original_file_path);
    const file = macro.package_name === this.project.name && existsSync(path) ? readFileSync(path, 'utf8') : '';
    const above = splitJinja(file.slice(0, Math.max(0, file.indexOf(macro.macro_sql))).replace(/\r\n/g, '\n')) ?? [];
    const last = above.findLast((piece) => piece.source.trim() !== '');
    return last?.kind === 'comment' ? `${asComment(last.tag.code)}\n` : '';
  }
}

function readMacro(macro: DbtMacro): { parameters: string[]; defaults: Map<string, string>; body: Piece[] } {
  const block = splitJinja(macro.macro_sql.replace(/\r\n/g, '\n'))?.find((piece) => piece.kind === 'block') ?? refuse();
  const [{ tag, body }] = block.branches;
  const signature = parseExpression(tag.code);
  if (signature.kind !== 'call') return refuse();
  // A default here is a plain value, and a loop or a condition takes null as it takes an empty list.
  const plain = (value: Expression): unknown =>
    value.kind === 'literal' ? value.value : value.kind === 'list' && value.items.length === 0 ? null : refuse();
  const defaults = new Map(signature.named.map(([name, value]) => [name, codeOf(constant(plain(value)))]));
  return {
    parameters: [...signature.values.map((each) => dottedName(each) ?? refuse()), ...defaults.keys()],
    defaults,
    body,
  };
}

/** The value of a body that is one `return` and nothing else. */
function returned(body: readonly Piece[]): Expression | undefined {
  const [only, another] = body.filter((piece) => piece.kind !== 'comment' && piece.source.trim() !== '');
  if (!only || another || !('tag' in only) || !['', 'do'].includes(only.tag.name)) return undefined;
  const call = attempt(() => parseExpression(only.tag.code));
  if (call?.kind !== 'call') return undefined;
  return dottedName(call.callee) === 'return' ? call.values[0] : call.callee.kind === 'call' ? call : undefined;
}
