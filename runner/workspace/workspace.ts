import { basename } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import * as v from 'valibot';
import { describeProblem, type Problem, UsageError } from '../base/errors.ts';
import { digestOf, spellWhole } from '../base/hash.ts';
import type { CompileOptions } from '../compile/context.ts';
import type { Manifest } from '../compile/manifest.ts';
import { Graph } from '../graph/graph.ts';
import { type ProjectFiles, readGenerators, readProjectFiles } from '../project/files.ts';
import { projectSchema } from '../project/schemas/settings.ts';
import { parseVars } from '../project/vars.ts';
import type { OpenTarget } from './open-target.ts';

/** A compiled project together with the target that it is built on. */
export interface Workspace extends OpenTarget {
  readonly manifest: Manifest;
  readonly graph: Graph;
  /** Whether the command set vars of its own. */
  readonly varsGiven: boolean;
}

interface CachedManifest {
  /** The digest of each model's SQL. */
  readonly models: readonly string[];

  readonly manifest: Manifest;
}

/** Values by name, or the text of `--vars`. */
export type Vars = Readonly<Record<string, unknown>> | string;

export function readVars(vars: Vars = {}): Readonly<Record<string, unknown>> {
  return typeof vars === 'string' ? parseVars(vars) : vars;
}

/** Compiles the project, or throws everything that is wrong with it. */
export async function openWorkspace(opened: OpenTarget, vars?: Vars): Promise<Workspace> {
  const { root, target, warehouse, engine } = opened;
  const files = readProjectFiles(root);
  const options = {
    dialect: engine.dialect,
    vars: readVars(vars),
    generators: target.generate === undefined ? {} : readGenerators(root, target.generate),
  };
  const varsGiven = Object.keys(options.vars).length > 0;
  const given = { ...options, vars: spellWhole(options.vars) };
  const key = digestOf([{ ...files, models: files.models.map(({ file }) => file) }, given]);
  const models = files.models.map(({ text }) => digestOf(text));
  const manifests = await warehouse.cache.section<CachedManifest>('manifest', 0);
  const found = manifests.get(key);
  const cached = found && environmentIsUnchanged(found.manifest) ? found : undefined;
  const edited = files.models.filter((_, i) => cached?.models[i] !== models[i]);
  if (cached && edited.length === 0) {
    const { manifest } = cached;
    return { ...opened, varsGiven, manifest, graph: new Graph(manifest.nodes, []) };
  }

  const mended = cached && (await import('../compile/recompile.ts')).recompile(cached.manifest, edited, files, options);
  const { manifest, graph } = mended
    ? { manifest: mended, graph: new Graph(mended.nodes, []) }
    : await compileWhole(files, options);
  // What a template read from the environment may be a secret, and JSON would change a long or an infinite number.
  const isSecret = Object.keys(manifest.environment).some((name) => process.env[name] !== undefined);
  const units = manifest.nodes.filter((node) => node.type === 'unit_test');
  const values = [
    manifest.settings.vars,
    units.map((test) => [test.overrides ?? null, [test.expect, ...Object.values(test.given)].map(({ rows }) => rows)]),
  ];
  if (!isSecret && isDeepStrictEqual(JSON.parse(JSON.stringify(values)), values))
    manifests.set(key, { models, manifest });
  return { ...opened, varsGiven, manifest, graph };
}

async function compileWhole(
  files: ProjectFiles,
  options: CompileOptions,
): Promise<{ manifest: Manifest; graph: Graph }> {
  const [{ loadProject }, { compileProject }] = [
    await import('../project/load.ts'),
    await import('../compile/compile.ts'),
  ];
  const problems: Problem[] = [];
  const project = loadProject(files, problems);
  const manifest = project && compileProject(project, options, problems);
  const graph = manifest && new Graph(manifest.nodes, problems);
  if (manifest && graph && problems.length === 0) return { manifest, graph };
  // A macro's fault is met once for each of its callers, and a model's once for each of its unit tests.
  throw new UsageError([...new Map(problems.map((problem) => [describeProblem(problem), problem])).values()]);
}

function environmentIsUnchanged({ environment }: Manifest): boolean {
  return Object.entries(environment).every(([name, digest]) => digestOf(process.env[name]) === digest);
}

/** For readers, who go by the journal: a project with errors is told to `refused`, and then has no nodes. */
export function openEvenIfFaulty(
  opened: OpenTarget,
  vars: Vars | undefined,
  refused: (error: UsageError) => void,
): Promise<Workspace> {
  return openWorkspace(opened, vars).catch(async (error: unknown) => {
    if (!(error instanceof UsageError)) throw error;
    refused(error);
    const settings = v.parse(projectSchema, { name: basename(opened.root) });
    const manifest = { settings, nodes: [], figures: [], generators: {}, warnings: [], vars: {}, environment: {} };
    return { ...opened, varsGiven: false, manifest, graph: new Graph([], []) };
  });
}

/** The same project, in which a test fails where it would warn. The others stay as they are, and so keep their verdicts. */
export function withWarningsAsErrors(workspace: Workspace): Workspace {
  const nodes = workspace.manifest.nodes.map((node) =>
    node.type === 'test' && (node.severity === 'warn' || node.warnIf !== node.errorIf)
      ? { ...node, warningFails: true }
      : node,
  );
  return { ...workspace, manifest: { ...workspace.manifest, nodes }, graph: new Graph(nodes, []) };
}
