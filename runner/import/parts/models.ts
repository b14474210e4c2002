import { withoutClosingSemicolon } from '../../base/lexer.ts';
import { reasonOf, unlessUnanswered } from '../dbt/database.ts';
import { type DbtNode, nodesOf } from '../dbt/manifest.ts';
import { isCompiled } from '../dbt/stale.ts';
import { builtRows, type Job, labelOf, tableOf } from '../job.ts';
import { compact, type Entry } from '../output.ts';
import { keepAsStored } from '../sources/stored.ts';
import { commentOn } from '../templates/frozen.ts';
import type { Request, Translation } from '../templates/translate.ts';
import { addConstraints } from './constraints.ts';
import { Folders, materializationOf } from './folders.ts';
import { droppedHooks } from './hooks.ts';
import { collects, mayBeIncremental, type Query, writeCollector } from './incremental.ts';
import { besideFile, describeTable, fileOf } from './names.ts';
import { writePython } from './python.ts';
import { checkWasBuilt, configTag, noteTranslation, requestFor } from './queries.ts';
import { unsupportedSnapshot, writeSnapshot } from './snapshots.ts';

export interface CarriedModels {
  readonly folders: Folders;
  /** The SQL of the models that build, by id. */
  readonly queries: ReadonlyMap<string, Query>;
}

/** A node that can be written. Its code goes into the model `name`. */
type Draft = Omit<Query, 'file'> & { readonly reads: readonly string[] };

const isModel = (node: DbtNode): boolean => node.resource_type === 'model';
const isIncremental = (node: DbtNode): boolean => node.config.materialized === 'incremental';
const hasConfigTag = (node: DbtNode): boolean => isIncremental(node) || /\{\{-?\s*config\s*\(/.test(node.raw_code);

/** Writes the models and the snapshots. One that reads something that is left out is written, and switched off. */
export async function carryModels(job: Job): Promise<CarriedModels> {
  const nodes = nodesOf(job.project.manifest, 'model', 'snapshot');
  const treeFor = (models: readonly DbtNode[]): Folders =>
    new Folders(
      job.project,
      models
        .filter((node) => isModel(node) && (node.language === 'sql' || collects(node)))
        .map((node) => fileOf(job, node, 'model')),
    );
  const planned = treeFor(nodes);
  const drafts = new Map<DbtNode, Draft>();
  for (const node of nodes) {
    const draft = await draftOf(job, node, planned);
    if (typeof draft !== 'string') drafts.set(node, draft);
    else await leaveOut(job, node, draft);
  }

  const lacking = findBlocked(job, drafts);
  const queries = new Map<string, Query>();
  for (const [node, draft] of drafts) {
    const blocker = lacking.get(node.unique_id);
    const enabled = blocker === undefined;
    const query = { ...draft, file: fileOf(job, node, 'model', draft.name).replace(/sql$/, draft.sql ? 'sql' : 'py') };
    const entry =
      !isModel(node) && draft.sql
        ? await writeSnapshot(job, draft.sql.request, draft.sql.translation, enabled)
        : await writeModel(job, node, query, planned, enabled);
    if (blocker === undefined) {
      job.entries.set(node.unique_id, entry);
      queries.set(node.unique_id, query);
    } else {
      entry.config = { enabled, ...entry.config };
      const subject = isModel(node) ? query.file : entry.name;
      job.note('left_out', subject, `written with \`enabled: false\`, for want of ${labelOf(tableOf(job, blocker))}`);
    }
  }
  for (const node of drafts.keys()) addConstraints(job, node);
  return { folders: treeFor([...drafts.keys()]), queries };
}

/** The draft, or why there is none. */
async function draftOf(job: Job, node: DbtNode, folders: Folders): Promise<Draft | string> {
  if (!isCompiled(node)) return 'dbt did not compile it';
  const unsupported = isModel(node) ? undefined : unsupportedSnapshot(node);
  if (unsupported !== undefined) return unsupported;
  const table = tableOf(job, node.unique_id);
  const name = collects(node) ? job.output.freeName('table', `${table.name}_query`) : table.name;
  if (node.language !== 'sql')
    return { name, reads: node.depends_on.nodes.map((id) => job.relations.tables.get(id)?.id ?? id) };

  const tag = isModel(node) && hasConfigTag(node) ? configTag(ownConfig(job, node, folders, name)) : '';
  const config = [tag, collects(node) ? '' : commentOn(droppedHooks(node)).trimEnd()].filter(Boolean).join('\n');
  const request: Request = {
    ...(await requestFor(job, node, table.name, config)),
    mayBeIncremental: await mayBeIncremental(job, node),
  };
  const translation = job.translator.translate(request);
  if (translation) await checkWasBuilt(job, node, translation.lost);
  if (translation?.reads.includes(node.unique_id)) return 'it reads its own table';
  if (translation) return { name, reads: translation.reads, sql: { request, translation } };
  return request.mayBeIncremental
    ? 'its SQL for a full build cannot be told from what dbt compiled'
    : 'its SQL is empty, or cannot be written as a template';
}

async function leaveOut(job: Job, node: DbtNode, why: string): Promise<void> {
  const rows = isCompiled(node) ? await builtRows(job, node) : undefined;
  try {
    if (rows !== undefined) return await keepAsStored(job, node, rows, why);
  } catch (error) {
    reasonOf(error);
  }
  job.note('left_out', node.original_file_path, why);
}

/** For each node that cannot build, the table that it lacks. */
function findBlocked({ entries }: Job, drafts: ReadonlyMap<DbtNode, Draft>): Map<string, string> {
  const written = new Set([...drafts.keys()].map((node) => node.unique_id));
  const blocked = new Map<string, string>();
  const causeOf = (read: string): string | undefined =>
    written.has(read) || entries.has(read) ? blocked.get(read) : read;
  for (let before = -1; before < blocked.size;) {
    before = blocked.size;
    for (const [{ unique_id: id }, { reads }] of drafts) {
      const cause = reads.map(causeOf).find(Boolean);
      if (cause !== undefined && !blocked.has(id)) blocked.set(id, cause);
    }
  }
  return blocked;
}

/** What its folders do not give the model `name`. A materialization that the node's file states is stated again. */
function ownConfig(job: Job, node: DbtNode, folders: Folders, name?: string): Record<string, unknown> {
  const inherited = folders.inherited(fileOf(job, node, 'model', name));
  const materialized = isIncremental(node) ? 'incremental' : materializationOf(node.config.materialized);
  const stated =
    materialized !== inherited.materialized || (hasConfigTag(node) && /\bmaterialized\s*=/.test(node.raw_code));
  const isCsv = node.config.materialized === 'external' && /\.csv$/i.test(String(node.config.location));
  return compact({
    materialized: stated ? materialized : undefined,
    tags: node.tags.filter((tag) => !inherited.tags.includes(tag)),
    export: isCsv ? 'csv' : undefined,
  });
}

async function writeModel(job: Job, node: DbtNode, query: Query, folders: Folders, enabled: boolean): Promise<Entry> {
  const { output, incremental } = job;
  const { materialized, contract } = node.config;
  const file = collects(node) ? fileOf(job, node, 'model') : query.file;
  const python = query.sql ? undefined : { tags: node.tags, ...(await writePython(job, node, query.file)) };
  if (query.sql) await writeSql(job, query.file, query.sql.request, query.sql.translation);
  if (query.sql && isIncremental(node)) incremental.set(query.file, collects(node) ? 'query' : 'model');
  if (collects(node)) {
    const sql = await writeCollector(job, node, file, query, enabled);
    output.write(file, `${configTag(ownConfig(job, node, folders))}\n${commentOn(droppedHooks(node))}\n${sql}`);
    incremental.set(file, 'copy');
    const config = { ...(!enabled && { enabled }), ...python };
    output.entry(besideFile(file), 'models', { name: query.name, config });
  }

  const { name } = tableOf(job, node.unique_id);
  if (materialized === 'external')
    job.note('later', file, 'was external, and is a table in the warehouse. Nothing writes the file that dbt wrote');
  else if (!['table', 'view', 'ephemeral', 'incremental'].includes(materialized))
    job.note('changed', file, `was a ${materialized}, and is a table`);
  if (name !== node.alias) job.note('changed', file, `its table is named ${name}, and not ${node.alias}`);

  const entry = describeTable(job, node, 'models', besideFile(file));
  const own = python ?? (!hasConfigTag(node) && ownConfig(job, node, folders));
  entry.config = { ...(!collects(node) && own), contract: contract?.enforced ? { enforced: true } : undefined };
  return entry;
}

async function writeSql(job: Job, file: string, request: Request, translation: Translation): Promise<void> {
  const wrapped = await repeatsNames(job, withoutClosingSemicolon(request.node.compiled_code ?? ''));
  job.output.write(
    file,
    wrapped ? `select * from (\n${withoutClosingSemicolon(translation.text).trimEnd()}\n)\n` : translation.text,
  );
  if (wrapped) job.note('changed', file, 'is wrapped in `select *`, which numbers the columns of one name as dbt does');
  noteTranslation(job, request, file, translation);
}

/** DuckDB gives the second `id` of a table the name `id_1`, where a model here is refused. */
async function repeatsNames({ database }: Job, sql: string): Promise<boolean> {
  const columns = await database.describe(sql).catch(unlessUnanswered);
  return new Set(columns?.map(({ name }) => name.toLowerCase())).size < (columns?.length ?? 0);
}
