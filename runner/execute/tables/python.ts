import { randomUUID } from 'node:crypto';
import { mkdirSync, rmSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import type { Column } from '../../base/columns.ts';
import { describePlace, Failure, type Place } from '../../base/errors.ts';
import { listSome } from '../../base/format.ts';
import { quoteName, quoteRelation, quoteText } from '../../base/sql.ts';
import { toStored } from '../../base/stored-values.ts';
import { isBuilt, isView, labelOf, type PythonNode, type RelationNode } from '../../compile/manifest.ts';
import { DUCKDB_1_SETTINGS, LATE_SETTINGS } from '../../engine/duckdb/duck.ts';
import { scanFiles } from '../../engine/duckdb/scan.ts';
import { byRoot, type FileSet, withSession } from '../../engine/engine.ts';
import { checkContract, fitLayout } from '../../plan/contract.ts';
import { WHOLE } from '../../plan/incremental/pieces.ts';
import { searchPath } from '../../python/modules.ts';
import { type PythonError, PythonProcess, Raised } from '../../python/process.ts';
import { countRows } from '../../store/versions/version.ts';
import { asTexts } from '../../workspace/remotes.ts';
import { locateError } from '../../workspace/sql-errors.ts';
import type { RunContext } from '../context.ts';
import type { Recipe } from './recipe.ts';

const RESULT_FILE = 'result.parquet';

/** The packages that are not installed under the name that they are imported by. */
const PACKAGES: Readonly<Record<string, string>> = {
  sklearn: 'scikit-learn',
  skimage: 'scikit-image',
  yaml: 'pyyaml',
  dateutil: 'python-dateutil',
  PIL: 'pillow',
  cv2: 'opencv-python',
  bs4: 'beautifulsoup4',
};

/** What a model turned out to use of the project's files. */
interface Used {
  readonly modules: readonly string[];
  readonly files: readonly string[];
  readonly warnings: readonly string[];
}

/** Runs a Python model, and hands `write` the recipe that stores what it returned. Its rows are there only until then. */
export async function withPythonRecipe<T>(
  node: PythonNode,
  context: RunContext,
  write: (recipe: Recipe) => Promise<T>,
): Promise<T> {
  const { duck, warehouse } = context.workspace;
  const folder = join(warehouse.scratch(), randomUUID());
  const sql = { text: '', file: node.place.file, lines: [] };
  mkdirSync(folder);
  try {
    const { columns, used } = await runModel(node, folder, context).catch((error: unknown) => {
      throw error instanceof Raised ? explain(error.raised, node, context) : locateError(error, sql);
    });
    if (node.contract) await checkContract(node, columns, duck);
    const layout = fitLayout(node, columns);
    const text = scanFiles(oneFile(folder, RESULT_FILE, columns));
    // Only one thread numbers the rows in their order before it shares them out.
    const engine = layout.partitionBy.length + layout.sortBy.length > 0 ? duck.serial : duck;
    const division = { ...WHOLE, pieces: [{ query: { sql: text, bindings: [] } }] };
    const rowsRead = countRows(
      context.state.tablesRead(node).flatMap((table) => context.state.current(table)?.files ?? []),
    );
    return await write({
      engine,
      sql: { ...sql, text },
      columns,
      layout,
      division,
      rowsRead,
      volatile: await review(used, node, context),
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function runModel(
  node: PythonNode,
  folder: string,
  context: RunContext,
): Promise<{ columns: Column[]; used: Used }> {
  const { root, target, duck, graph } = context.workspace;
  const inputs: Record<'model' | 'source', [string, string][]> = { model: [], source: [] };
  for (const parent of graph.parents(node)) {
    const query = scanFiles(await filesOf(parent, folder, context));
    inputs[parent.id.startsWith('source.') ? 'source' : 'model'].push([parent.name, query]);
  }
  const python = new PythonProcess({
    root,
    python: target.python,
    printed: (line) => context.listener.debug(`${labelOf(node)}: ${line}`),
    checkInterrupt: () => duck.checkInterrupt(),
  });
  try {
    const chosen = asTexts(target.settings);
    const ours = { autoinstall_known_extensions: 'false', temp_directory: join(folder, 'spill') };
    const returned = await python.ask<{ columns: [string, string][] }>({
      file: join(root, node.place.file),
      code: node.template,
      folders: searchPath(root, node.place.file, target.module_paths),
      relation: node.relation,
      config: node.config,
      meta: node.meta,
      inputs: { model: Object.fromEntries(inputs.model), source: Object.fromEntries(inputs.source) },
      // The type of a column of objects would otherwise follow from a sample of them.
      settings: { ...ours, pandas_analyze_sample: '2000000000', ...DUCKDB_1_SETTINGS, ...LATE_SETTINGS, ...chosen },
      chosen: Object.keys(chosen),
    });
    // Left to itself, Parquet would round a HUGEINT or an INTERVAL. So the values are converted as a SQL model's are.
    const nulls = returned.columns.map(([name, type]) => `cast(null as ${type}) as ${quoteName(name)}`);
    const columns = await withSession(duck, [], (session) => session.describe(`select ${nulls.join(', ')}`));
    const list = columns.map((column) => `${toStored(quoteName(column.name), column)} as ${quoteName(column.name)}`);
    return {
      columns,
      used: await python.ask<Used>({ list: list.join(', '), path: quoteText(join(folder, RESULT_FILE)) }),
    };
  } finally {
    await python.close();
  }
}

/** A table on this machine is read where it lies. Any other input is written into `folder` first. */
async function filesOf(
  input: RelationNode,
  folder: string,
  { state, inputs, workspace }: RunContext,
): Promise<FileSet> {
  const stored = isBuilt(input) && !isView(input) ? state.current(input) : undefined;
  const own = stored && workspace.warehouse.fileSet(stored);
  if (own && [...byRoot(own).keys()].every(isAbsolute)) return own;
  const [reader, name] = [{ dependsOn: [input.id] }, randomUUID()];
  const query = `from ${quoteRelation(input.relation)}`;
  return inputs.use(reader, 'duckdb', ({ bindings }) =>
    withSession(state.orders.duckFor(reader), bindings, async (session) => {
      const columns = await session.describe(query);
      const spec = { folder: join(folder, name), columns, partitionBy: [], sortBy: [], ordered: true };
      const files = oneFile(folder, `${name}.parquet`, columns);
      return (await session.write(query, spec)).length > 0 ? files : { ...files, files: [] };
    }),
  );
}

function oneFile(root: string, path: string, columns: readonly Column[]): FileSet {
  return { columns, partitionBy: [], root, files: [{ path, partition: {} }] };
}

/** Warns of what the model read that no run would see change. Gives the reason why it has to run every time, if there is one. */
async function review(used: Used, node: PythonNode, context: RunContext): Promise<string | undefined> {
  const { state, analysis, workspace, listener } = context;
  const warn = (message: string, hint?: string): void => listener.warn({ message, place: node.place, hint });
  for (const warning of used.warnings) warn(warning);
  if (node.alwaysRun) return 'it has `always_run`';
  const known = new Set([join(workspace.root, node.place.file), ...state.namedFiles.pathsOf(node)]);
  const unknown = (paths: readonly string[]): string[] =>
    paths.filter((path) => !known.has(path)).map((path) => inProject(path, context));
  const [modules, files] = [unknown(used.modules), unknown(used.files)];
  if (files.length > 0)
    warn(
      `${labelOf(node)} read ${listSome(files)}, and will not run again when that changes`,
      'Read it as a seed or a source, or add dbt.config(always_run=True).',
    );
  if (modules.length > 0) return `it imports ${listSome(modules)} in a way that only running it shows`;
  const reader = { dependsOn: node.dependsOn, duckSql: { text: 'select 1', file: node.place.file, lines: [] } };
  return withSession(workspace.duck, [], (session) => analysis.volatility(session, reader, true), true);
}

function explain(
  { message, file, line, callers, missing }: PythonError,
  node: PythonNode,
  context: RunContext,
): Failure {
  const placeOf = (path: string, at?: number): Place => ({ file: inProject(path, context), line: at });
  const wanted = new Set(missing === undefined ? [] : [PACKAGES[missing] ?? missing, ...node.packages]);
  const quoted = [...wanted].map((name) => (/^[\w.=-]+$/.test(name) ? name : `'${name}'`));
  const hints = [
    ...callers
      .slice(-3)
      .toReversed()
      .map(([path, at]) => `Called from ${describePlace(placeOf(path, at))}.`),
    ...(wanted.size > 0
      ? [`Install it with \`${context.workspace.target.python} -m pip install ${quoted.join(' ')}\`.`]
      : []),
  ];
  return new Failure({
    message,
    place: file === undefined ? node.place : placeOf(file, line),
    hint: hints.join('\n') || undefined,
  });
}

function inProject(path: string, { workspace }: RunContext): string {
  return relative(workspace.root, path).replaceAll(sep, '/');
}
