import { didYouMean } from '../base/suggest.ts';
import type { ModelConfigLayer } from '../project/schemas/config.ts';
import { type Incremental, isView, type Mapping, type ModelNode } from './manifest.ts';

/** How to report a fault in a model's config, and to render a text of it. */
export interface ConfigReader {
  render(text: string): Mapping;
  refuse(message: string, hint?: string): undefined;
  /** Whether a source is kept, and so is read as a table is. */
  isKept(id: string): boolean;
}

/** What a model is built by, a part at a time. `models` are all the project's, by id, to look through their views. */
export function readIncremental(
  model: ModelNode,
  config: ModelConfigLayer,
  models: ReadonlyMap<string, ModelNode>,
  { render, refuse, isKept }: ConfigReader,
): Incremental | undefined {
  const { name } = model;
  const read = throughViews(model, models);
  const isSource = (id: string): boolean => id.startsWith('source.') && !isKept(id);
  if (!config.incremental) {
    // A source that the model names itself is the one, whichever others its views look up.
    const [source, ...others] = (model.dependsOn.some(isSource) ? model.dependsOn : read).filter(isSource);
    return source !== undefined && others.length === 0 ? { by: 'file', source } : { by: 'inferred' };
  }
  const { key, inputs = {} } = config.incremental;
  if (!config.partition_by?.some((column) => column.toLowerCase() === key.toLowerCase())) {
    return refuse(
      `the key "${key}" of "${name}" is not in its partition_by`,
      'Add it there, or take away the `incremental` block to have the key inferred.',
    );
  }
  if (Object.keys(inputs).length === 0) {
    return refuse(`incremental model "${name}" maps no input to its key`, `Add \`inputs: {<model>: ${key}}\`.`);
  }
  const parents = new Map(read.filter((id) => !isSource(id)).map((id) => [id.slice(id.indexOf('.') + 1), id]));
  const mapped = Object.entries(inputs).flatMap(([input, expression]) => {
    const id = parents.get(input);
    if (id === undefined)
      refuse(`"${name}" maps "${input}" to its key, but has no ref to it`, didYouMean(input, parents.keys()));
    return id === undefined ? [] : [[id, render(expression)] as const];
  });
  return { by: 'key', key, inputs: Object.fromEntries(mapped) };
}

/** The ids of all that a model reads, itself or through views. A cycle, which is reported later, does no harm. */
function throughViews({ dependsOn }: ModelNode, models: ReadonlyMap<string, ModelNode>): string[] {
  const read = new Set(dependsOn);
  for (const id of read) {
    const parent = models.get(id);
    if (parent && isView(parent)) for (const above of parent.dependsOn) read.add(above);
  }
  return [...read];
}
