import type { Place } from '../base/errors.ts';
import { isMapping } from '../project/folder-config.ts';
import type { ModelFile } from '../project/project.ts';
import { modelConfigEntries, modelConfigSchema } from '../project/schemas/config.ts';
import { validate } from '../project/yaml.ts';
import { type PythonCall, readPython } from '../python/syntax.ts';
import { ExactNumber } from '../base/exact-number.ts';
import { didYouMean } from '../base/suggest.ts';
import { type CompileContext, newJob } from './context.ts';
import type { PythonNode } from './manifest.ts';
import { mergeConfigs, readContract, storedParts } from './tables.ts';

/** Finds a Python model's inputs and config without running it. Undefined when it has `enabled: false`. */
export function compilePythonModel(model: ModelFile, context: CompileContext): PythonNode | undefined {
  if (mergeConfigs(model.configs).enabled === false) return undefined;
  const { calls } = readPython(model.text);
  const callsOf = (...names: string[]): PythonCall[] => calls.filter(({ name }) => names.includes(name));
  const at = (call?: PythonCall): Place => ({ file: model.file, line: call?.line });
  const refuse = (place: Place, message: string, hint?: string): void =>
    void context.problems.push({ message, place, hint });

  const [configCall] = callsOf('dbt.config');
  const given: Record<string, unknown> = Object.assign({}, ...callsOf('dbt.config').map(({ named }) => named));
  for (const call of callsOf('dbt.config').filter((each) => !isWrittenOut(each) || each.values.length > 0))
    refuse(at(call), 'dbt.config takes named values that are written out', 'For example: dbt.config(tags=["daily"])');
  const asked = callsOf('dbt.config.get').map(({ values: [key] }) => key);
  const isOwn = (key: string): boolean =>
    !Object.hasOwn(modelConfigEntries, key) && (key === 'packages' || asked.includes(key));
  const ours = Object.fromEntries(Object.entries(given).filter(([key]) => !isOwn(key)));
  const inline = validate(modelConfigSchema, ours, () => at(configCall), context.problems) ?? {};
  const config = mergeConfigs([...model.configs, inline]);
  if (config.enabled === false) return undefined;

  // What a folder says is meant for its SQL models.
  const own = mergeConfigs([...(model.yamlPlace ? model.configs.slice(-2) : []), inline]);
  if ((own.materialized ?? 'table') !== 'table' || own.incremental) {
    refuse(
      inline.materialized ? at(configCall) : (model.yamlPlace ?? at()),
      `"${model.name}" is a Python model, which is always a table that is built whole`,
      'Remove `materialized`. To keep rows that its inputs forget, use a kept source or a snapshot.',
    );
  }

  const dependsOn = callsOf('dbt.ref', 'dbt.source').flatMap((call) => {
    const [kind, known, count, example] =
      call.name === 'dbt.ref'
        ? (['model', context.names.tables, 1, '"orders"'] as const)
        : (['source', context.names.sources, 2, '"shop", "orders"'] as const);
    const name = call.values.join('.');
    const isPlain = call.values.filter((value) => typeof value === 'string').length === count;
    if (!isPlain || call.values.length + Object.keys(call.named).length !== count)
      refuse(at(call), `${call.name} takes names that are written out`, `For example: ${call.name}(${example})`);
    else if (!known.has(name)) refuse(at(call), `no ${kind} named "${name}"`, didYouMean(name, known.keys()));
    else return known.get(name)?.id ?? [];
    return [];
  });

  const job = newJob(context, 'duckdb');
  const render = (value: unknown): unknown =>
    typeof value === 'string' && /\{\{\s*(var|env_var)\s/.test(value)
      ? context.renderer.renderAt(model.yamlPlace ?? at(configCall), job, value)
      : value;
  const meta: Record<string, unknown> = Object.assign({}, ...[...model.configs, inline].map((layer) => layer.meta));
  const rendered = Object.fromEntries(Object.entries(meta).map(([key, value]) => [key, render(value)]));
  const reads = callsOf('dbt.config.get', 'dbt.config.meta_get').length > 0;
  const values = Object.entries({ ...config, ...given, meta: rendered }).filter(([key]) => asked.includes(key));
  return {
    type: 'python',
    id: `model.${model.name}`,
    ...storedParts(model, config),
    dependsOn: [...new Set(dependsOn)],
    contract: readContract(model, config, context.problems),
    alwaysRun: config.always_run,
    template: model.text,
    config: toJson(Object.fromEntries(values)),
    meta: toJson(reads ? rendered : {}),
    packages: [given.packages ?? []].flat().map(String),
    vars: [...job.uses.vars],
  };
}

function isWrittenOut({ values, named }: PythonCall): boolean {
  return ![...values, ...Object.values(named)].includes(undefined);
}

/** As Python's `json` reads it, with every digit of a number. */
function toJson(value: unknown): string {
  if (value instanceof ExactNumber || typeof value === 'number') return String(value);
  if (Array.isArray(value)) return `[${value.map(toJson).join()}]`;
  if (!isMapping(value)) return JSON.stringify(value ?? null);
  return `{${Object.entries(value)
    .map(([key, inner]) => `${JSON.stringify(key)}:${toJson(inner)}`)
    .join()}}`;
}
