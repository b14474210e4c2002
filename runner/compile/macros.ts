import { describePlace, type Place, type Problem } from '../base/errors.ts';
import { readNumber } from '../base/exact-number.ts';
import { type Dialect, DIALECTS } from '../base/sql.ts';
import { didYouMean } from '../base/suggest.ts';
import type { TextFile } from '../project/project.ts';
import { BUILT_IN_TESTS } from './built-in-tests.ts';
import { EXACT_NUMBER } from './helpers.ts';
import { parseTemplate, type Program } from './template.ts';

const KINDS = ['macro', 'test', 'row_test'] as const;
export type DefinitionKind = (typeof KINDS)[number];

/** A macro or a generic test. One with no `engine` serves every engine that has no spelling of its own. */
export interface Definition {
  readonly kind: DefinitionKind;
  readonly name: string;
  readonly required: readonly string[];
  readonly defaults: Readonly<Record<string, unknown>>;
  readonly engine?: Dialect;
  readonly program: Program;
  readonly place: Place;
}

/** The built-in tests and all that `macros/` defines. A project's own test replaces a built-in one of its name. */
export function readDefinitions(
  files: readonly TextFile[],
  helpers: readonly string[],
  problems: Problem[],
): Definition[] {
  const own = files.flatMap((file) => readFile(file, problems));
  const seen = new Map<string, Place>();
  for (const { kind, name, engine, place } of own) {
    const key = JSON.stringify([kind, name, engine]);
    const first = seen.get(key);
    if (first)
      problems.push({
        message: `${kind} "${name}" is defined twice`,
        place,
        hint: `The other is ${describePlace(first)}.`,
      });
    else if (kind === 'macro' && helpers.includes(name)) {
      problems.push({ message: `"${name}" is a built-in helper`, place, hint: 'Give the macro another name.' });
    }
    seen.set(key, place);
  }
  const replaced = (builtIn: Definition): boolean =>
    own.some(({ kind, name }) => name === builtIn.name && (kind === 'macro') === (builtIn.kind === 'macro'));
  return [...readFile(BUILT_IN_TESTS, problems).filter((each) => !replaced(each)), ...own];
}

function readFile(source: TextFile, problems: Problem[]): Definition[] {
  return (parseTemplate(source, problems)?.body ?? []).flatMap((statement) => {
    const place = { file: source.file, line: statement.loc.start.line };
    const refuse = (message: string, hint?: string): [] => {
      problems.push({ message, place, hint });
      return [];
    };
    const usage = 'Write {{#macro "name" "argument" option=1}} … {{/macro}}.';
    if (statement.type === 'CommentStatement') return [];
    if (statement.type === 'ContentStatement') {
      const text = (statement as hbs.AST.ContentStatement).value.replace(/--.*|\/\*[^]*?\*\//g, '');
      return text.trim() === '' ? [] : refuse('this SQL is outside any macro', usage);
    }
    const block = statement as hbs.AST.BlockStatement;
    const kind = KINDS.find((each) => statement.type === 'BlockStatement' && each === block.path.original);
    if (!kind)
      return refuse('only {{#macro}}, {{#test}} and {{#row_test}} can stand at the top of a macro file', usage);

    const [name, ...required] = block.params.map((param) =>
      param.type === 'StringLiteral' ? literalValue(param) : undefined,
    );
    const pairs = (block.hash?.pairs ?? []).map((pair) => [pair.key, literalValue(pair.value)] as const);
    if (typeof name !== 'string' || required.includes(undefined) || pairs.some(([, value]) => value === undefined)) {
      return refuse('a name and its parameters are quoted texts, and defaults are plain values', usage);
    }
    const { engine: named, ...defaults } = Object.fromEntries(pairs);
    const engine = DIALECTS.find((each) => each === named);
    if (named !== undefined && !engine)
      return refuse(`no engine named "${String(named)}"`, didYouMean(String(named), DIALECTS));
    // dbt declares these two; here every test is given them.
    const declared = (required as string[]).filter(
      (each) => kind === 'macro' || (each !== 'model' && each !== 'column_name'),
    );
    return [{ kind, name, required: declared, defaults, engine, program: block.program, place }];
  });
}

function literalValue(expression: hbs.AST.Expression): unknown {
  if (expression.type === 'NullLiteral') return null;
  const call = expression.type === 'SubExpression' ? (expression as hbs.AST.SubExpression) : undefined;
  if (call?.path.original === EXACT_NUMBER) return readNumber(String(call.params.map(literalValue)));
  return expression.type.endsWith('Literal') ? (expression as hbs.AST.StringLiteral).value : undefined;
}

/** The names that a definition's body can use. */
export function parametersOf({ kind, required, defaults }: Definition): string[] {
  return [
    ...new Set([...required, ...Object.keys(defaults), ...(kind === 'macro' ? ['body'] : ['model', 'column_name'])]),
  ];
}
