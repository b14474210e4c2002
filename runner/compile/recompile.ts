import { isDeepStrictEqual } from 'node:util';
import type { ProjectFiles } from '../project/files.ts';
import type { TextFile } from '../project/project.ts';
import {
  type CompileContext,
  type CompileOptions,
  contextOfCompiled,
  renderOverridden,
  renderQuery,
} from './context.ts';
import type { Uses } from './helpers.ts';
import type { Manifest, ModelNode, Node, Sql, UnitTestNode } from './manifest.ts';

/**
 * The manifest after edits to models' SQL, without reading the YAML or rendering the rest again. Undefined where only a
 * whole compilation will do: for an edit that has a fault, or that changes a model's inputs, vars or config.
 */
export function recompile(
  before: Manifest,
  edited: readonly TextFile[],
  files: ProjectFiles,
  options: CompileOptions,
): Manifest | undefined {
  // The edit may mend a unit test that is left out with a warning.
  if (files.otherTests.unit.length > 0 && before.warnings.length > 0) return undefined;
  const context = contextOfCompiled(before, files, options, []);
  let { nodes } = before;
  for (const { file, text } of edited) {
    const model = nodes.find((node) => node.type === 'model' && node.place.file === file);
    const next = model?.type === 'model' && withEdit(nodes, model, text, context);
    if (!next || context.problems.length > 0) return undefined;
    nodes = next;
  }
  return { ...before, nodes };
}

function withEdit(nodes: readonly Node[], model: ModelNode, text: string, context: CompileContext): Node[] | undefined {
  const { file } = model.place;
  let usesTheSame = true;
  const renderBoth = <T extends { uses: Uses }>(render: (source: TextFile) => T): T => {
    const [was, now] = [render({ file, text: model.template }), render({ file, text })];
    usesTheSame &&= isDeepStrictEqual(summary(was.uses), summary(now.uses));
    return now;
  };
  const { sql, duckSql } = renderBoth((source) => renderQuery(context, source));

  const inTest = (test: UnitTestNode): UnitTestNode => {
    const { overrides } = test;
    // With its overrides a model may read other tables, and so come to lie on the test's way.
    const own = overrides ? renderBoth((source) => renderOverridden(context, source, overrides)).sql : duckSql;
    const sqlOf = (id: string, old: Sql): Sql => (id === model.id ? own : old);
    const steps = test.steps.map((step) => ({ ...step, sql: sqlOf(step.id, step.sql) }));
    return { ...test, sql: sqlOf(test.owner, test.sql), steps };
  };
  const next = nodes.map((node) =>
    node === model ? { ...model, template: text, sql, duckSql } : node.type === 'unit_test' ? inTest(node) : node,
  );
  return usesTheSame ? next : undefined;
}

function summary({ dependsOn, vars, environment, config }: Uses): unknown {
  return [[...dependsOn], [...vars], [...environment], config?.values];
}
