import type Handlebars from 'handlebars';
import { describePlace, messageOf, type Place, type Problem } from '../base/errors.ts';
import { withoutClosingSemicolon } from '../base/lexer.ts';
import type { Dialect } from '../base/sql.ts';
import { didYouMean } from '../base/suggest.ts';
import type { TextFile } from '../project/project.ts';
import {
  ACCEPT_MISSING,
  Block,
  type Call,
  type Helper,
  HELPERS,
  type Names,
  STANDARD_HELPERS,
  type Uses,
} from './helpers.ts';
import { type Definition, type DefinitionKind, parametersOf, readDefinitions } from './macros.ts';
import type { Sql } from './manifest.ts';
import {
  dropUnknownNames,
  markLines,
  namesIn,
  newHandlebars,
  parseTemplate,
  type Program,
  readMarks,
  type TemplateSource,
  withParameters,
} from './template.ts';

const MAX_DEPTH = 50;
const MAX_CALLS = 200_000;
const SCOPE = '__scope';

type Values = Readonly<Record<string, unknown>>;
type Compiled = (values: readonly unknown[]) => string;
type Options = Handlebars.HelperOptions & { readonly loc?: hbs.AST.SourceLocation };

/** One top-level rendering: for which engine, with which names, and what it has met so far. */
export interface Job {
  readonly dialect: Dialect;
  readonly names: Names;
  readonly uses: Uses;
  /** Macros that a unit test replaces with a fixed value. */
  readonly macroOverrides?: Values;
}

/** A template being rendered. `line` is that of the call now running in it. */
interface Frame {
  readonly file: string;
  readonly firstLine: number;
  readonly macro?: string;
  line?: number;
}

/** Thrown to leave a rendering that has run away; its problem is already reported. */
class Abandoned extends Error {}

/** Trims a text. A comment on its last line would swallow whatever follows the call. */
function keepingCommentApart(rendered: string): string {
  const text = rendered.trim();
  return /--[^'\n]*$/.test(text) ? `${text}\n` : text;
}

/** Renders a project's templates with its macros. Faults go to `problems`, and rendering carries on. */
export class Renderer {
  readonly definitions: readonly Definition[];
  private readonly handlebars = newHandlebars();
  private readonly helpers = new Map<string, Handlebars.HelperDelegate>();
  private readonly helperNames: Set<string>;
  private readonly compiled = new Map<Definition | string, Compiled | undefined>();
  private job?: Job;
  private frames: Frame[] = [];
  private calls = 0;
  private problemsBefore = 0;

  constructor(
    macros: readonly TextFile[],
    private readonly problems: Problem[],
    more: Readonly<Record<string, Helper>> = {},
  ) {
    const builtIn = [...Object.keys(HELPERS), ...STANDARD_HELPERS];
    this.definitions = readDefinitions(macros, builtIn, problems);
    const macroNames = this.definitions.filter((each) => each.kind === 'macro').map((each) => each.name);
    this.helperNames = new Set([...builtIn, ...macroNames, ...Object.keys(more)]);
    for (const definition of this.definitions)
      this.check(definition.program, parametersOf(definition), definition.place.file, 1);

    this.handlebars.registerHelper(SCOPE, (options: Options) =>
      options.fn({}, { blockParams: options.data.values as unknown[] }),
    );
    for (const name of macroNames) this.register(name, (values, options) => this.callMacro(name, values, options));
    for (const [name, helper] of Object.entries({ ...HELPERS, ...more })) {
      this.register(name, (values, options) => this.callHelper(name, helper, values, options));
    }
  }

  /** Renders a model or another whole query, and maps each line of the result to the line that it came from. */
  renderSql(source: TemplateSource, job: Job): Sql {
    const { file, firstLine = 1 } = source;
    const marked = this.start(job, { file, firstLine }, () => {
      const key = JSON.stringify([file, firstLine, source.text]);
      return this.compileOnce(key, source, [], true)?.([]) ?? '';
    });
    const { text, lines } = readMarks(marked, firstLine);
    return { text: withoutClosingSemicolon(text, job.dialect).trimEnd(), file, lines };
  }

  /** Renders a piece of YAML text, or a generic test with its arguments. Faults are put at `place`. */
  renderAt(place: Place, job: Job, what: string | Definition, values: Values = {}): string {
    const frame = { file: place.file, firstLine: 1, line: place.line };
    return this.start(job, frame, () =>
      typeof what === 'string' ? this.renderText(what, values) : this.expand(what, values),
    );
  }

  find(kind: DefinitionKind, name: string, dialect: Dialect): Definition | undefined {
    const spellings = this.definitions.filter((each) => each.kind === kind && each.name === name);
    return spellings.find((each) => each.engine === dialect) ?? spellings.find((each) => each.engine === undefined);
  }

  private start(job: Job, frame: Frame, render: () => string): string {
    [this.job, this.frames, this.calls, this.problemsBefore] = [job, [frame], 0, this.problems.length];
    try {
      return render();
    } catch (error) {
      if (error instanceof Abandoned) return '';
      // Handlebars ends its messages with " - line:column".
      const [, message = messageOf(error), line] = /^([^]*) - (\d+):\d+$/.exec(messageOf(error)) ?? [];
      if (line !== undefined) this.at(Number(line));
      if (!this.hasFailed()) this.fail(message.replace(/ not defined in .*/, ' is not defined here'));
      return '';
    }
  }

  private register(name: string, run: (values: unknown[], options: Options) => unknown): void {
    this.helpers.set(name, (...given: unknown[]) => {
      const options = given.pop() as Options;
      if (options.loc) this.at(options.loc.start.line);
      return run(given, options);
    });
  }

  private callHelper(
    name: string,
    { takes: [fewest, most, example], run }: Helper,
    values: unknown[],
    options: Options,
  ): unknown {
    if (values.length < fewest || values.length > most)
      return this.fail(`wrong number of arguments for ${name}`, `Write ${example}.`);
    if (!ACCEPT_MISSING.has(name) && values.includes(undefined)) return this.failOnMissing(name);
    const { dialect, names, uses } = this.job as Job;
    const call: Call = {
      dialect,
      names,
      uses,
      named: options.hash as Values,
      line: this.frames[0]?.line,
      fail: (message, hint) => this.fail(message, hint),
      render: (text, named) => this.renderText(text, named),
    };
    return run(
      values.map((value) => value ?? null),
      call,
    );
  }

  private callMacro(name: string, values: unknown[], options: Options): unknown {
    const { dialect, macroOverrides = {} } = this.job as Job;
    if (Object.hasOwn(macroOverrides, name)) return macroOverrides[name];
    const macro = this.find('macro', name, dialect);
    if (!macro)
      return this.fail(
        `macro "${name}" has no spelling for ${dialect}`,
        `Add {{#macro "${name}" … engine="${dialect}"}}.`,
      );

    const parameters = [...macro.required, ...Object.keys(macro.defaults)];
    const named = options.hash as Values;
    const given = {
      ...Object.fromEntries(parameters.slice(0, values.length).map((each, i) => [each, values[i]])),
      ...named,
    };
    const unknown = Object.keys(named).find((each) => !parameters.includes(each));
    if (unknown !== undefined)
      return this.fail(`macro "${name}" has no parameter "${unknown}"`, didYouMean(unknown, parameters));
    if (values.length > parameters.length || macro.required.some((each) => !(each in given))) {
      const hint = `It takes ${macro.required.join(', ') || 'none'} (${describePlace(macro.place)}).`;
      return this.fail(`wrong number of arguments for macro "${name}"`, hint);
    }
    if (macro.required.some((each) => given[each] === undefined)) return this.failOnMissing(name);
    return this.expand(macro, { body: this.bodyOf(options), ...given });
  }

  private bodyOf(options: Options): string | Block {
    const block = options.fn as (Options['fn'] & { readonly blockParams?: number }) | undefined;
    if (!block?.blockParams) return block?.({}).trim() ?? '';
    const callers = [...this.frames];
    return new Block((values) => {
      // A fault in the block belongs to the template that holds it.
      const inner = this.frames;
      this.frames = [...callers];
      const text = block({}, { blockParams: [values] });
      this.frames = inner;
      return keepingCommentApart(text);
    });
  }

  private expand(definition: Definition, values: Values): string {
    const parameters = parametersOf(definition);
    const template = this.compiled.get(definition) ?? this.compile(definition.program, parameters);
    this.compiled.set(definition, template);
    const frame = { file: definition.place.file, firstLine: 1, macro: `${definition.kind} "${definition.name}"` };
    const given = parameters.map((name) => (values[name] === undefined ? definition.defaults[name] : values[name]));
    return keepingCommentApart(this.within(frame, () => template(given)));
  }

  private renderText(text: string, values: Values): string {
    if (!text.includes('{')) return text;
    const names = Object.keys(values);
    const { file, line } = this.place();
    const template = this.compileOnce(JSON.stringify([names, text]), { text, file, firstLine: line }, names, false);
    return template ? this.within({ file, firstLine: line ?? 1 }, () => template(Object.values(values))) : '';
  }

  private within(frame: Frame, render: () => string): string {
    if (this.frames.length > MAX_DEPTH || ++this.calls > MAX_CALLS) {
      const limit = this.calls > MAX_CALLS ? `are called over ${MAX_CALLS} times` : `nest over ${MAX_DEPTH} deep`;
      this.fail(`macros ${limit}`, 'Does one call itself without end?');
      throw new Abandoned();
    }
    this.frames.push(frame);
    const text = render();
    this.frames.pop();
    return text;
  }

  private compileOnce(
    key: string,
    source: TemplateSource,
    parameters: readonly string[],
    marked: boolean,
  ): Compiled | undefined {
    if (!this.compiled.has(key)) {
      const program = parseTemplate(source, this.problems);
      if (program) this.check(program, parameters, source.file, source.firstLine ?? 1);
      if (marked) markLines(program, source.firstLine ?? 1);
      this.compiled.set(key, program && this.compile(program, parameters));
    }
    return this.compiled.get(key);
  }

  private compile(program: Program, parameters: readonly string[]): Compiled {
    const scoped = parameters.length === 0 ? program : withParameters(program, parameters, SCOPE);
    const template = this.handlebars.compile(scoped, { strict: true, noEscape: true });
    // Handlebars wraps every helper anew at each rendering, so a template gets only those that it names.
    const helpers = Object.fromEntries(
      namesIn(program).flatMap((name) => {
        const helper = this.helpers.get(name);
        return helper ? [[name, helper] as const] : [];
      }),
    );
    return (values) => String(template({}, { data: { values }, helpers }));
  }

  private check(program: Program, parameters: readonly string[], file: string, firstLine: number): void {
    dropUnknownNames(program, this.helperNames, parameters, (message, line, hint) => {
      this.problems.push({ message, place: { file, line: firstLine + line - 1 }, hint });
    });
  }

  private at(line: number): void {
    const frame = this.frames.at(-1);
    if (frame) frame.line = frame.firstLine + line - 1;
  }

  private place(): Place {
    return { file: this.frames[0]?.file ?? '', line: this.frames[0]?.line };
  }

  private hasFailed(): boolean {
    return this.problems.length > this.problemsBefore;
  }

  /** A helper that failed gives no value; that is not reported again by each one that it is passed to. */
  private failOnMissing(name: string): undefined {
    return this.hasFailed()
      ? undefined
      : this.fail(`an argument of ${name} has no value`, 'Check the names and keys that it is given.');
  }

  private fail(message: string, hint?: string): undefined {
    const inner = this.frames.findLast((frame) => frame.macro !== undefined && frame.file.endsWith('.sql'));
    const where = inner ? ` (in ${inner.macro}, ${describePlace(inner)})` : '';
    this.problems.push({ message: message + where, place: this.place(), hint });
    return undefined;
  }
}
