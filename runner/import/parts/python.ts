import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { codeIn } from '../../base/lexer.ts';
import { isRelativePath } from '../../base/sql-paths.ts';
import { modelConfigEntries } from '../../project/schemas/config.ts';
import { findImported, mentionsIn } from '../../python/modules.ts';
import { type PythonCall, readPython } from '../../python/syntax.ts';
import { resolvePath, splitGlob } from '../dbt/folders.ts';
import { findInterpreter } from '../dbt/interpreter.ts';
import { type DbtNode, nodesOf } from '../dbt/manifest.ts';
import { fillEnvironment, mappingAt, oldPath } from '../dbt/project.ts';
import type { Job } from '../job.ts';
import { relocated, withPathsMoved } from '../sources/files.ts';
import { fromProject } from '../sources/origin.ts';
import { describeFrozen, type Frozen, namesRead } from '../templates/frozen.ts';
import { droppedHooks } from './hooks.ts';

/** Where the modules go that lay outside the dbt project. */
const MODULES = 'python_modules';
/** Libraries that compute from their arguments alone, but for the calls below. */
const PURE =
  /^(duckdb|pandas|polars|pyarrow|numpy|scipy|sklearn|statsmodels|__future__|abc|bisect|calendar|collections|copy|dataclasses|datetime|dateutil|decimal|enum|fractions|functools|hashlib|heapq|itertools|json|logging|math|operator|re|statistics|string|textwrap|typing|unicodedata|warnings)$/;
const IMPURE =
  /(^|\.)(now|today|utcnow|open|load\w*|genfromtxt|fetch_(?!arrow|df|record)\w+|read_(sql|database)\w*)$|\brandom\b/;
const RUNS_SQL = /\.(sql|query|execute)$/;

/** Writes a Python model and the modules that it imports. Gives the config that its YAML has to add. */
export async function writePython(job: Job, node: DbtNode, file: string): Promise<Record<string, unknown>> {
  const { project, output } = job;
  const path = oldPath(project, node.package_name, node.original_file_path);
  const code = existsSync(path) ? readFileSync(path, 'utf8').replace(/^\uFEFF/, '') : `${node.raw_code}\n`;
  const { calls } = readPython(code);
  const { meta, frozen } = valuesAsked(job, node, calls);
  const remark = describeFrozen([...frozen, ...(node.config.materialized === 'incremental' ? [] : droppedHooks(node))]);
  const text = edited(code, (call) => dbtCall(job, node, call, code) ?? withPathMoved(job, call, code));
  output.write(file, remark ? text.replace(/^(?=def model\b)/m, `# ${remark}\n`) : text);
  if (frozen.length > 0) job.note('later', file, describeFrozen(frozen));

  const outright = tablesNamed(job, calls, code);
  if (outright.length > 0)
    job.note(
      'fails',
      file,
      `reads ${outright.join(', ')} through its session, which has no tables here. Use dbt.ref or dbt.source`,
    );
  const modules = existsSync(path) ? await copyModules(job, path, file) : [];
  const why = impurityOf([code, ...modules.map((each) => readFileSync(each, 'utf8'))], modules);
  if (why)
    job.note(
      'changed',
      file,
      `has \`always_run: true\`, since ${why}. Without that, it runs only when its inputs change`,
    );
  return { always_run: why ? true : undefined, meta };
}

/** The keys of the target that Python models need. */
export function pythonSettings(job: Job): Record<string, unknown> {
  if (
    !nodesOf(job.project.manifest, 'model').some(
      (node) => node.language === 'python' && job.entries.has(node.unique_id),
    )
  )
    return {};
  const found = findInterpreter(job.project);
  const isNear = found?.startsWith(dirname(job.project.root) + sep);
  // An environment's interpreter is a link, which has to stay one.
  const python = found && isNear ? `${fromProject(job, dirname(found))}/${basename(found)}` : found;
  job.note(
    'changed',
    'profiles.yml',
    python
      ? `Python models run under ${python}, as in dbt. On another machine, change \`python\``
      : "Python models run under python3, since dbt's own interpreter was not found. Install duckdb and what they import, or name another as `python`",
  );
  return { python, module_paths: [...job.modulePaths].filter((folder) => folder !== '') };
}

/** `change` gives the text that is to stand from `start` to `end`. A call within one that is changed stays as it is. */
function edited(
  code: string,
  change: (call: PythonCall) => { start: number; end: number; text: string } | undefined,
): string {
  const edits = readPython(code).calls.flatMap((call) => change(call) ?? []);
  return edits
    .filter((edit) => !edits.some((other) => other !== edit && other.start <= edit.start && edit.end <= other.end))
    .sort((a, b) => b.start - a.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), code);
}

/** A table has one name here, and a config only the keys that mean something. */
function dbtCall(
  job: Job,
  node: DbtNode,
  call: PythonCall,
  code: string,
): { start: number; end: number; text: string } | undefined {
  const { name, values, named, spans, start, end } = call;
  if (name === 'dbt.config') {
    const asked = askedKeys(readPython(code).calls);
    const stays = (key = ''): boolean =>
      Object.hasOwn(modelConfigEntries, key)
        ? ['tags', 'meta', 'enabled'].includes(key) || (key === 'materialized' && named[key] === 'table')
        : key === 'packages' || asked.includes(key);
    const kept = spans.filter((span) => stays(span.name)).map((span) => code.slice(span.start, span.end));
    return kept.length === spans.length ? undefined : { start, end, text: `dbt.config(${kept.join(', ')})` };
  }
  const helper = /^dbt\.(ref|source)$/.exec(name)?.[1];
  const table = helper && job.context.resolve(helper, values, named.version ?? named.v, node.depends_on.nodes);
  if (!table) return undefined;
  const parts = table.source === undefined ? [table.name] : [table.source, table.name];
  if (JSON.stringify(parts) === JSON.stringify(values) && spans.length === parts.length) return undefined;
  return {
    start,
    end,
    text: `dbt.${parts.length === 1 ? 'ref' : 'source'}(${parts.map((part) => JSON.stringify(part)).join(', ')})`,
  };
}

/** A model runs in the new project's folder, so a path that leads to something from dbt's has to lead there still. */
function withPathMoved(
  job: Job,
  { name, values: [first], spans: [span] }: PythonCall,
  code: string,
): { start: number; end: number; text: string } | undefined {
  if (typeof first !== 'string' || !span || span.name !== undefined) return undefined;
  const takesPath =
    /(^|\.)((read|scan|load)\w*|open|Path|i?glob|listdir|scandir|walk|exists|isfile|isdir|dataset|connect|genfromtxt|from_(csv_auto|parquet))$|path\.join$/.test(
      name,
    );
  const isThere =
    takesPath &&
    first !== '' &&
    isRelativePath(first) &&
    !first.includes('\0') &&
    existsSync(resolvePath(job.target.dataFolder, splitGlob(first)[0]));
  const moved = RUNS_SQL.test(name) ? withPathsMoved(job, first) : isThere ? relocated(job, first) : first;
  const isPlain = /^["'][^"'\\\n]*["']$/.test(code.slice(span.start, span.end)) && !/["'\\]/.test(moved);
  return moved === first
    ? undefined
    : { ...span, text: isPlain ? code[span.start] + moved + code[span.start] : JSON.stringify(moved) };
}

function askedKeys(calls: readonly PythonCall[]): string[] {
  return calls.flatMap(({ name, values: [key] }) =>
    /^dbt\.config\.(meta_)?get$/.test(name) && typeof key === 'string' ? [key] : [],
  );
}

/** What `dbt.config.get` finds in dbt's YAML goes under `meta`. A text that is a var stays one. */
function valuesAsked(
  job: Job,
  node: DbtNode,
  calls: readonly PythonCall[],
): { meta: Record<string, unknown>; frozen: Frozen[] } {
  const [meta, frozen]: [Record<string, unknown>, Frozen[]] = [{}, []];
  const inline = calls.flatMap(({ name, named }) => (name === 'dbt.config' ? Object.keys(named) : []));
  // dbt gives a model only the keys that its own reading of the code has found.
  const found = [node.config.config_keys_used, node.config.meta_keys_used].flat();
  for (const key of askedKeys(calls).filter((each) => found.includes(each) && !inline.includes(each))) {
    const [value, written] = [node.config, node.unrendered_config].map(
      (config) => config[key] ?? mappingAt(config, 'meta')[key],
    );
    if (value === undefined || value === null) continue;
    const read = namesRead(typeof written === 'string' ? written : '');
    const template =
      typeof value === 'string' && read.length > 0 ? job.translator.translateText(node, String(written)) : undefined;
    const isLive = template !== undefined && job.translator.rendering.render(template)?.sql === value;
    meta[key] = isLive ? template : value;
    if (!isLive)
      frozen.push(
        ...read.map(
          ({ helper, name }) => ({ kind: 'value', what: `${helper} ${name}, in the config ${key}` }) as const,
        ),
      );
  }
  return { meta, frozen };
}

/** dbt's tables that the model's own SQL names. DuckDB also takes a Python variable for a table. */
function tablesNamed({ project }: Job, calls: readonly PythonCall[], code: string): string[] {
  const { nodes, sources } = project.manifest;
  const known = [
    ...Object.values(nodes).map(({ alias }) => alias),
    ...Object.values(sources).map(({ identifier }) => identifier),
  ];
  const named = calls.flatMap(({ name, values: [first] }) => {
    if (typeof first !== 'string' || !(RUNS_SQL.test(name) || name.endsWith('.table'))) return [];
    const words = codeIn(name.endsWith('.table') ? `from ${first}` : first).map(({ word }) => word.replaceAll('"', ''));
    return [...words.join(' ').matchAll(/\b(?:from|join) (?:\w+ \. )*(\w+)/g)].map(([, table = '']) => table);
  });
  const isLocal = (name: string): boolean =>
    new RegExp(
      String.raw`\b${name}\s*(=(?!=)|as\s*\()|(register|create_view|query|to_view)\(\s*["']${name}["']`,
      'i',
    ).test(code);
  return [...new Set(named)].filter((name) => known.some((each) => each.toLowerCase() === name) && !isLocal(name));
}

/** Copies the modules that a model imports from its own folder, from the project's or from `module_paths`. */
async function copyModules(job: Job, model: string, file: string): Promise<string[]> {
  const { project, target, output } = job;
  const listed = [target.output.module_paths ?? []]
    .flat()
    .map((path) => resolvePath(target.folder, fillEnvironment(path)));
  const folders = [dirname(model), ...listed, project.root, target.folder];
  const { modules } = await findImported(model, folders, async (text) => mentionsIn(text));
  const isIn = (path: string, folder: string): boolean => relative(folder, path).split(sep)[0] !== '..';
  for (const module of modules) {
    const folder = folders.find((each) => isIn(module, each)) ?? dirname(module);
    const to =
      folder === dirname(model) ? dirname(file) : isIn(folder, project.root) ? relative(project.root, folder) : MODULES;
    if (folder !== dirname(model)) job.modulePaths.add(to.replaceAll(sep, '/'));
    const [copy, code] = [join(to, relative(folder, module)), readFileSync(module, 'utf8')];
    const isModel = folder === dirname(model) && /^def model\(/m.test(code);
    if (!output.has(copy) && !isModel)
      output.write(
        copy,
        edited(code, (call) => withPathMoved(job, call, code)),
      );
  }
  return modules;
}

/** Why code may give other rows from the same inputs. dbt runs a model each time, so it must not be skipped in doubt. */
function impurityOf(texts: readonly string[], modules: readonly string[]): string | undefined {
  const own = new Set(modules.flatMap((path) => path.replace(/\.py$/, '').split(sep)));
  const files = texts.map(readPython);
  const library = files
    .flatMap(({ imports }) => imports.map((name) => name.split('.')[0] ?? ''))
    .find((name) => name !== '' && !PURE.test(name) && !own.has(name));
  if (library !== undefined) return `it imports ${library}, which may read the world outside`;
  const isImpure = ({ name, values: [first] }: PythonCall): boolean => {
    const text = typeof first === 'string' ? first : undefined;
    if (/(^|\.)(read|scan)_\w+$/.test(name) && (text === undefined || text.includes('://'))) return true;
    return (
      (IMPURE.test(name) && name !== 'json.loads') ||
      /\b(now|random|today|uuid)\s*\(|\bcurrent_(date|time)|:\/\/|^(now|today)$/i.test(text ?? '')
    );
  };
  const call = files.flatMap(({ calls }) => calls).find(isImpure);
  return call && `its call of ${call.name.replace(/^\./, '')} may give something new each time`;
}
