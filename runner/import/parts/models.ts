import { listSome } from '../../base/format.ts';
import { withoutClosingSemicolon } from '../../base/lexer.ts';
import { reasonOf } from '../dbt/database.ts';
import { type DbtNode, nodesOf } from '../dbt/manifest.ts';
import { isCompiled } from '../dbt/stale.ts';
import { type Job, labelOf, tableOf } from '../job.ts';
import { compact, type Entry } from '../output.ts';
import type { Translation } from '../templates/translate.ts';
import { addConstraints } from './constraints.ts';
import { Folders, materializationOf } from './folders.ts';
import { mayBeIncremental, noteIncremental } from './incremental.ts';
import { findMentions } from './mentions.ts';
import { besideFile, describeTable, fileOf } from './names.ts';
import { checkWasBuilt, configTag, noteTranslation } from './queries.ts';
import { unsupportedSnapshot, writeSnapshot } from './snapshots.ts';
import { builtRows, keepAsStored } from './stored.ts';

export interface CarriedModels {
  readonly folders: Folders;
  /** Of the models that build, by id. */
  readonly translations: ReadonlyMap<string, Translation>;
}

const isModel = (node: DbtNode): boolean => node.resource_type === 'model';
const hasConfigCall = (node: DbtNode): boolean => /\{\{-?\s*config\s*\(/.test(node.raw_code);

/** Writes the models and the snapshots. One that reads something that is left out is written, and switched off. */
export async function carryModels(job: Job): Promise<CarriedModels> {
  const nodes = nodesOf(job.project.manifest, 'model', 'snapshot');
  const treeFor = (models: readonly DbtNode[]): Folders =>
    new Folders(
      job.project,
      models.filter(isModel).map((node) => fileOf(job, node, 'model')),
    );
  const planned = treeFor(nodes);
  const translated = new Map<DbtNode, Translation>();
  for (const node of nodes) {
    const translation = await translate(job, node, planned);
    if (typeof translation !== 'string') translated.set(node, translation);
    else await leaveOut(job, node, translation);
  }

  const lacking = findBlocked(job, translated);
  const translations = new Map<string, Translation>();
  for (const [node, translation] of translated) {
    const enabled = !lacking.has(node.unique_id);
    const entry = isModel(node)
      ? await writeModel(job, node, translation, planned)
      : await writeSnapshot(job, node, translation, enabled);
    if (!enabled) entry.config = { enabled, ...entry.config };
    else {
      job.entries.set(node.unique_id, entry);
      translations.set(node.unique_id, translation);
    }
  }
  for (const blocker of new Set(lacking.values())) {
    const names = [...lacking].flatMap(([id, cause]) => (cause === blocker ? [tableOf(job, id).name] : []));
    job.note(
      'left_out',
      listSome(names, 12),
      `written with \`enabled: false\`, for want of ${labelOf(tableOf(job, blocker))}`,
    );
  }
  for (const node of translated.keys()) addConstraints(job, node);
  return { folders: treeFor([...translated.keys()]), translations };
}

/** The template, or why there is none. */
async function translate(job: Job, node: DbtNode, folders: Folders): Promise<Translation | string> {
  if (node.language !== 'sql') return 'a Python model cannot run here';
  if (!isCompiled(node)) return 'dbt did not compile it';
  const unsupported = isModel(node) ? undefined : unsupportedSnapshot(node);
  if (unsupported !== undefined) return unsupported;
  const config = isModel(node) && hasConfigCall(node) ? configTag(ownConfig(job, node, folders)) : '';
  const request = {
    node,
    config,
    mentions: await findMentions(job, node),
    mayBeIncremental: await mayBeIncremental(job, node),
  };
  const translation = job.translator.translate(request);
  if (translation) await checkWasBuilt(job, node, translation.lost);
  if (translation) return translation.reads.includes(node.unique_id) ? 'it reads its own table' : translation;
  return request.mayBeIncremental
    ? 'its SQL for a full build cannot be told from what dbt compiled'
    : 'its SQL is empty, or cannot be written as a template';
}

async function leaveOut(job: Job, node: DbtNode, why: string): Promise<void> {
  const rows = isCompiled(node) || node.language !== 'sql' ? await builtRows(job, node) : undefined;
  try {
    if (rows !== undefined) return await keepAsStored(job, node, rows, why);
  } catch (error) {
    reasonOf(error);
  }
  job.note('left_out', node.original_file_path, why);
}

/** For each node that cannot build, the table that it lacks. */
function findBlocked({ entries }: Job, translated: ReadonlyMap<DbtNode, Translation>): Map<string, string> {
  const written = new Set([...translated.keys()].map((node) => node.unique_id));
  const blocked = new Map<string, string>();
  const causeOf = (read: string): string | undefined =>
    written.has(read) || entries.has(read) ? blocked.get(read) : read;
  for (let before = -1; before < blocked.size;) {
    before = blocked.size;
    for (const [{ unique_id: id }, { reads }] of translated) {
      const cause = reads.map(causeOf).find(Boolean);
      if (cause !== undefined && !blocked.has(id)) blocked.set(id, cause);
    }
  }
  return blocked;
}

/** What the model's folders do not give it. A materialization that its file states is stated again. */
function ownConfig(job: Job, node: DbtNode, folders: Folders): Record<string, unknown> {
  const inherited = folders.inherited(fileOf(job, node, 'model'));
  const materialized = materializationOf(node.config.materialized);
  const stated =
    materialized !== inherited.materialized || (hasConfigCall(node) && /\bmaterialized\s*=/.test(node.raw_code));
  const isCsv = node.config.materialized === 'external' && /\.csv$/i.test(String(node.config.location));
  return compact({
    materialized: stated ? materialized : undefined,
    tags: node.tags.filter((tag) => !inherited.tags.includes(tag)),
    export: isCsv ? 'csv' : undefined,
  });
}

async function writeModel(job: Job, node: DbtNode, translation: Translation, folders: Folders): Promise<Entry> {
  const file = fileOf(job, node, 'model');
  const { materialized, contract } = node.config;
  const sql = job.relations.inDbtsNames(translation.sql);
  const wrapped = await repeatsNames(job, withoutClosingSemicolon(node.compiled_code ?? ''));
  job.output.write(
    file,
    wrapped ? `select * from (\n${withoutClosingSemicolon(translation.text).trimEnd()}\n)\n` : translation.text,
  );
  if (wrapped) job.note('changed', file, 'is wrapped in `select *`, which numbers the columns of one name as dbt does');
  noteTranslation(job, node, file, translation);

  const { name } = tableOf(job, node.unique_id);
  if (materialized === 'incremental') {
    const pasted = node.extra_ctes.map((cte) => cte.sql).join(', ');
    await noteIncremental(job, node, file, pasted === '' ? sql : `with ${pasted} select * from (\n${sql}\n)`);
  } else if (materialized === 'external')
    job.note('changed', file, 'was external, and is a table, whose files are in the warehouse');
  else if (!['table', 'view', 'ephemeral'].includes(materialized))
    job.note('changed', file, `was a ${materialized}, and is a table`);
  if (name !== node.alias) job.note('changed', file, `its table is named ${name}, and not ${node.alias}`);

  const entry = describeTable(job, node, 'models', besideFile(file));
  entry.config = {
    ...(!hasConfigCall(node) && ownConfig(job, node, folders)),
    contract: contract?.enforced ? { enforced: true } : undefined,
  };
  return entry;
}

/** DuckDB gives the second `id` of a table the name `id_1`, where a model here is refused. */
async function repeatsNames({ database }: Job, sql: string): Promise<boolean> {
  const columns = await database.describe(sql).catch((error: unknown) => void reasonOf(error));
  return new Set(columns?.map(({ name }) => name.toLowerCase())).size < (columns?.length ?? 0);
}
