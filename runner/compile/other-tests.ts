import type { Problem } from '../base/errors.ts';
import { codeIn } from '../base/lexer.ts';
import { asWarnings } from '../project/files.ts';
import { findDuplicates } from '../project/load.ts';
import type { Declarations, TextFile } from '../project/project.ts';
import type { CompileContext } from './context.ts';
import { compileSingularTest } from './data-tests.ts';
import type { ModelNode, TestNode } from './manifest.ts';
import { compileUnitTest } from './unit-tests.ts';

// Outside its own two folders, tests/ may hold anything. What compiles as a test runs, and the rest gets a warning.

const STATEMENT = /^(create|insert|update|delete|merge|drop|alter|truncate|copy|grant|set|use|pragma|begin)$/;

/** `taken` are the project's tests so far. Each fault goes to `warnings`. */
export function compileOtherTests(
  { singular, unit }: Declarations['otherTests'],
  models: ReadonlyMap<string, ModelNode>,
  taken: readonly TestNode[],
  context: CompileContext,
  warnings: Problem[],
): TestNode[] {
  const { problems } = context;
  const names = new Map(taken.map((test) => [test.id.toLowerCase(), test]));
  const attempt = (what: string, file: string, compile: () => TestNode | undefined): TestNode[] => {
    const before = problems.length;
    const test = compile();
    const twin = test && names.get(test.id.toLowerCase());
    if (twin) problems.push(...findDuplicates('tests', [twin, test]));
    // A fault of a macro or a model is still that file's own error, and has been reported there.
    const faults = problems.splice(before).map((fault) => ({ place: { file }, ...fault }));
    warnings.push(...asWarnings(`${what} is not run`, faults));
    if (!test || faults.length > 0) return [];
    names.set(test.id.toLowerCase(), test);
    return [test];
  };
  const oneOff = (source: TextFile): TestNode | undefined => {
    const before = problems.length;
    const test = compileSingularTest(source, context);
    if (!test || problems.length > before) return test;
    if (STATEMENT.test(codeIn(test.duckSql.text)[0]?.word ?? '')) problems.push({ message: 'it is not a query' });
    else if (test.dependsOn.length === 0) {
      problems.push({ message: 'it has no ref or source', hint: 'If it is a test, move it to tests/data/.' });
    }
    return test;
  };
  return [
    ...singular.flatMap((source) => attempt('this file', source.file, () => oneOff(source))),
    ...unit.flatMap((test) =>
      attempt(`unit test "${test.name}"`, test.place.file, () => compileUnitTest(test, models, context)),
    ),
  ];
}
