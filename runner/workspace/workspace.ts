import { describeProblem, type Problem, UsageError } from '../base/errors.ts';
import { digestOf } from '../base/hash.ts';
import type { Manifest } from '../compile/manifest.ts';
import { Graph } from '../graph/graph.ts';
import { readGenerators, readProjectFiles } from '../project/files.ts';
import { parseVars } from '../project/vars.ts';
import type { OpenTarget } from './open-target.ts';

/** A compiled project together with the target that it is built on. */
export interface Workspace extends OpenTarget {
  readonly manifest: Manifest;
  readonly graph: Graph;
  /** Whether the command set vars of its own. */
  readonly varsGiven: boolean;
  /** Spares the next command the compilation. It does nothing outside a writer. */
  remember(): Promise<void>;
}

interface CachedManifest {
  readonly key: string;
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
  // The bundler names this file after a hash of the runner's code, so another release never takes this one's cache.
  const key = digestOf([import.meta.url, files, options]);
  const cached = await warehouse.caches.read<CachedManifest>('manifest');
  if (cached?.key === key && environmentIsUnchanged(cached.manifest)) {
    const { manifest } = cached;
    return { ...opened, varsGiven, manifest, graph: new Graph(manifest.nodes, []), remember: async () => undefined };
  }

  const [{ loadProject }, { compileProject }] = [
    await import('../project/load.ts'),
    await import('../compile/compile.ts'),
  ];
  const problems: Problem[] = [];
  const project = loadProject(files, problems);
  const manifest = project && compileProject(project, options, problems);
  const graph = manifest && new Graph(manifest.nodes, problems);
  if (!manifest || !graph || problems.length > 0) {
    // A macro's fault is met once for each of its callers, and a model's once for each of its unit tests.
    throw new UsageError([...new Map(problems.map((problem) => [describeProblem(problem), problem])).values()]);
  }
  const remember = async (): Promise<void> => {
    // What a template read from the environment may be a secret, which has no place in a warehouse.
    const readsEnvironment = Object.keys(manifest.environment).some((name) => process.env[name] !== undefined);
    if (!readsEnvironment) await warehouse.caches.write('manifest', { key, manifest });
  };
  return { ...opened, varsGiven, manifest, graph, remember };
}

function environmentIsUnchanged({ environment }: Manifest): boolean {
  return Object.entries(environment).every(([name, digest]) => digestOf(process.env[name]) === digest);
}
