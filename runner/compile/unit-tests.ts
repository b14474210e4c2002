import { memoized } from '../base/promises.ts';
import { didYouMean } from '../base/suggest.ts';
import type { Fixture, UnitTestDeclaration } from '../project/project.ts';
import { asTemplate, type CompileContext, newJob, renderOverridden } from './context.ts';
import type { ModelNode, Sql, UnitTestNode } from './manifest.ts';

interface Rendered {
  readonly sql: Sql;
  readonly reads: readonly string[];
}

/** Renders the model again if the test has overrides, and resolves the inputs that the test gives. */
export function compileUnitTest(
  test: UnitTestDeclaration,
  models: ReadonlyMap<string, ModelNode>,
  context: CompileContext,
): UnitTestNode | undefined {
  const { names, renderer, problems } = context;
  const { name, description, place, tags, expect, overrides } = test;
  const model = models.get(test.model);
  const isKnown = names.tables.has(test.model);
  if (!model)
    return void problems.push({
      message: `no ${isKnown ? 'SQL ' : ''}model named "${test.model}"`,
      place,
      hint: isKnown ? 'Only a SQL model can have unit tests.' : didYouMean(test.model, models.keys()),
    });

  const plain = Object.values(overrides).every((values) => Object.keys(values ?? {}).length === 0);
  const varsRead: string[] = [];
  const rendered = new Map<ModelNode, Rendered>();
  const render = (node: ModelNode): Rendered =>
    memoized(rendered, node, () => {
      if (plain) return { sql: node.duckSql, reads: node.dependsOn };
      const { sql, uses } = renderOverridden(context, { text: node.template, file: node.place.file }, overrides);
      varsRead.push(...uses.vars);
      return { sql, reads: [...uses.dependsOn] };
    });
  const { sql, reads } = render(model);

  const given = readGiven(test, context);
  const further = new Set(Object.keys(given).filter((id) => !reads.includes(id)));
  const steps = stepsBelow(further, model, given, models, render);
  const inputs = [...new Set([model, ...steps].flatMap((node) => render(node).reads))].filter(
    (id) => !steps.some((step) => step.id === id),
  );
  for (const [, fixture] of Object.entries(given).filter(([each]) => !inputs.includes(each))) {
    problems.push({ message: `"${model.name}" does not read ${fixture.input}`, place: fixture.place });
  }

  // An override that changes nothing would let the test pass for the wrong reason.
  const macros = renderer.definitions.filter((each) => each.kind === 'macro').map((each) => each.name);
  const known = { vars: [...Object.keys(names.vars), ...varsRead], macros };
  for (const kind of ['vars', 'macros'] as const) {
    for (const key of Object.keys(overrides[kind] ?? {}).filter((each) => !known[kind].includes(each))) {
      problems.push({
        message: `no ${kind.slice(0, -1)} named "${key}" to override`,
        place,
        hint: didYouMean(key, known[kind]),
      });
    }
  }

  const identity = { type: 'unit_test', id: `unit_test.${name}`, name, description, place, tags, folders: [] } as const;
  const computed = steps.map((step) => ({ id: step.id, sql: render(step).sql }));
  const rows = { given, expect, overrides: plain ? undefined : overrides };
  return { ...identity, dependsOn: [model.id], owner: model.id, sql, inputs, steps: computed, ...rows };
}

/** The test's fixtures by the id of the table that each stands for. */
function readGiven(test: UnitTestDeclaration, context: CompileContext): Record<string, Fixture & { input: string }> {
  const given: Record<string, Fixture & { input: string }> = {};
  for (const fixture of test.given) {
    const { input, place } = fixture;
    const lookup = newJob(context, 'duckdb');
    const template = asTemplate(input);
    context.renderer.renderAt(place, lookup, template.includes('{{') ? template : `{{ref ${JSON.stringify(input)}}}`);
    const [id] = lookup.uses.dependsOn;
    if (id === undefined) continue;
    if (id in given) context.problems.push({ message: `${input} is given twice`, place });
    given[id] = fixture;
  }
  return given;
}

/** The models on the ways from the tables `further` up to `model`, each after those that it reads. A given one ends a way. */
function stepsBelow(
  further: ReadonlySet<string>,
  model: ModelNode,
  given: Readonly<Record<string, Fixture>>,
  models: ReadonlyMap<string, ModelNode>,
  render: (node: ModelNode) => Rendered,
): ModelNode[] {
  const steps: ModelNode[] = [];
  const leadsUp = new Map<string, boolean>([[model.id, false]]);
  const visit = (id: string): boolean => {
    const node = id.startsWith('model.') ? models.get(id.slice('model.'.length)) : undefined;
    if (id in given || !node) return further.has(id);
    if (leadsUp.has(id)) return leadsUp.get(id) === true;
    // Set first, so that a cycle, which is reported later, ends here.
    leadsUp.set(id, false);
    if (!render(node).reads.map(visit).includes(true)) return false;
    leadsUp.set(id, true);
    steps.push(node);
    return true;
  };
  if (further.size > 0) render(model).reads.forEach(visit);
  return steps;
}
