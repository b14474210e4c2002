import type { Problem } from '../base/errors.ts';
import { digestOf } from '../base/hash.ts';
import { didYouMean } from '../base/suggest.ts';
import { asWarnings, isPython } from '../project/files.ts';
import { findDuplicates } from '../project/load.ts';
import type { Documented, FigureDeclaration, Declarations } from '../project/project.ts';
import { type CompileContext, type CompileOptions, contextOf, newJob } from './context.ts';
import { compileGenericTest, compileSingularTest } from './data-tests.ts';
import { type Figure, isView, type Manifest, type Node, type RelationNode } from './manifest.ts';
import { compileOtherTests } from './other-tests.ts';
import { compilePythonModel } from './python.ts';
import { compileSnapshot } from './snapshots.ts';
import { compileModels, compileSeed, compileSource, relationOfSource } from './tables.ts';
import { compileUnitTest } from './unit-tests.ts';

export function newContext(project: Declarations, options: CompileOptions, problems: Problem[]): CompileContext {
  const table = (type: string, { name, layer }: { name: string; layer: string }) =>
    [name, { id: `${type}.${name}`, relation: { schema: layer, name } }] as const;
  const names = {
    tables: new Map([
      ...project.seeds.map((seed) => table('seed', seed)),
      ...project.snapshots.map((snapshot) => table('snapshot', snapshot)),
      ...project.models.map((model) => table('model', model)),
    ]),
    sources: new Map(
      project.sources.map((each) => [
        each.table.id,
        { id: `source.${each.table.id}`, relation: relationOfSource(each) },
      ]),
    ),
    kept: new Set(project.sources.flatMap(({ table }) => (table.options.files.keep ? [`source.${table.id}`] : []))),
    vars: project.settings.vars,
  };
  return contextOf(names, project, options, problems);
}

/** Renders every template of a project, adding each fault to `problems`. */
export function compileProject(project: Declarations, options: CompileOptions, problems: Problem[]): Manifest {
  const context = newContext(project, options, problems);
  const pair = <N extends RelationNode>(node: N | undefined, { tests }: Documented) => (node ? [{ node, tests }] : []);
  const models = compileModels(
    project.models.filter((file) => !isPython(file)),
    context,
  ).flatMap(({ node, file }) => pair(node, file));
  const relations = [
    ...project.sources.flatMap((source) => pair(compileSource(source), source)),
    ...project.seeds.flatMap((seed) => pair(compileSeed(seed), seed)),
    ...project.snapshots.flatMap((snapshot) => pair(compileSnapshot(snapshot, context), snapshot)),
    ...models,
    ...project.models.filter(isPython).flatMap((file) => pair(compilePythonModel(file, context), file)),
  ];

  const taken = new Set<string>();
  const dataTests = [
    ...relations.flatMap(({ node, tests }) =>
      tests.flatMap((use) => compileGenericTest(use, node, taken, context) ?? []),
    ),
    ...project.singularTests.flatMap((file) => compileSingularTest(file, context) ?? []),
  ];
  problems.push(...findDuplicates('tests', dataTests));
  const modelsByName = new Map(models.map(({ node }) => [node.name, node]));
  const disabled = (name: string): boolean =>
    context.names.tables.get(name)?.id === `model.${name}` && !relations.some(({ node }) => node.name === name);
  const unitTests = project.unitTests
    .filter((test) => !disabled(test.model))
    .flatMap((test) => compileUnitTest(test, modelsByName, context) ?? []);

  const warnings = [...project.warnings, ...asWarnings('this file is not used', context.unusedFiles)];
  const others = compileOtherTests(
    { ...project.otherTests, unit: project.otherTests.unit.filter((test) => !disabled(test.model)) },
    modelsByName,
    [...dataTests, ...unitTests],
    context,
    warnings,
  );

  const tables = new Map(relations.map(({ node }) => [node.id, node]));
  const readsOnlyEnabled = (user: Pick<Node, 'dependsOn'>): boolean => user.dependsOn.every((id) => tables.has(id));
  const figures = project.figures.map((figure) => compileFigure(figure, context)).filter(readsOnlyEnabled);
  const generators = Object.entries(options.generators ?? {}).map(
    ([path, template]) => [path, context.renderer.renderSql(template, newJob(context, 'duckdb'))] as const,
  );
  problems.push(...checkInputs(tables), ...checkVarsAreKnown(project, options, context));
  // A test that is not found may be in one of these files, and a project that is refused shows no warnings.
  if (problems.length > 0) problems.push(...context.unusedFiles);

  const { vars, environment } = context.names;
  return {
    settings: project.settings,
    nodes: [
      ...tables.values(),
      ...dataTests.filter(readsOnlyEnabled),
      ...unitTests,
      ...others.filter(readsOnlyEnabled),
    ],
    figures,
    generators: Object.fromEntries(generators),
    warnings,
    vars: Object.fromEntries(
      Object.entries(vars).map(([name, value]) => [
        name,
        digestOf(typeof value === 'number' && !Number.isFinite(value) ? [String(value)] : value),
      ]),
    ),
    environment: Object.fromEntries(
      context.uses.flatMap((uses) => [...uses.environment]).map((name) => [name, digestOf(environment[name])]),
    ),
  };
}

export function compileFigure({ name, title, sql: text, place }: FigureDeclaration, context: CompileContext): Figure {
  const job = newJob(context, 'duckdb');
  // Text of several lines is a YAML block, which starts below its key.
  const firstLine = (place.line ?? 1) + (text.includes('\n') ? 1 : 0);
  const sql = context.renderer.renderSql({ text, file: place.file, firstLine }, job);
  return { name, title, sql, dependsOn: [...job.uses.dependsOn] };
}

function checkInputs(tables: ReadonlyMap<string, RelationNode>): Problem[] {
  return [...tables.values()].flatMap((node) =>
    node.dependsOn.flatMap((id): Problem[] => {
      const parent = tables.get(id);
      if (!parent) return [{ message: `"${node.name}" reads ${id}, which has \`enabled: false\``, place: node.place }];
      const mapped = node.type === 'model' && node.incremental?.by === 'key' && id in node.incremental.inputs;
      if (!mapped || !isView(parent)) return [];
      const hint = `A view has no files to track. Make "${parent.name}" a table, or map the tables that it reads.`;
      return [
        {
          message: `"${node.name}" maps the view "${parent.name}" to its key`,
          place: node.yamlPlace ?? node.place,
          hint,
        },
      ];
    }),
  );
}

/** A mistyped name in `--vars` would otherwise build with the default, and say nothing. */
function checkVarsAreKnown(project: Declarations, options: CompileOptions, context: CompileContext): Problem[] {
  const known = new Set([...Object.keys(project.settings.vars), ...context.uses.flatMap((uses) => [...uses.vars])]);
  return Object.keys(options.vars)
    .filter((name) => !known.has(name))
    .map((name) => ({
      message: `--vars sets "${name}", which the project neither declares nor reads`,
      hint: didYouMean(name, known),
    }));
}
