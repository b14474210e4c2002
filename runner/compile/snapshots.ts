import type { SnapshotFile } from '../project/project.ts';
import { asTemplate, type CompileContext, newJob, renderQuery } from './context.ts';
import type { SnapshotNode } from './manifest.ts';
import { mergeConfigs, storedParts } from './tables.ts';

/** The keys that only some strategies look at. */
const ONLY_FOR: Readonly<Record<string, readonly string[]>> = {
  unique_key: ['timestamp', 'check', 'merge'],
  updated_at: ['timestamp', 'check'],
  hard_deletes: ['timestamp', 'check'],
  invalidate_hard_deletes: ['timestamp', 'check'],
  where: ['merge', 'append'],
  merge_exclude_columns: ['merge'],
};

/** Undefined when it is switched off with `enabled: false`. */
export function compileSnapshot(snapshot: SnapshotFile, context: CompileContext): SnapshotNode | undefined {
  const config = mergeConfigs(snapshot.configs);
  if (config.enabled === false) return undefined;
  const { name, file, relation, yamlPlace: place = { file } } = snapshot;
  const refuse = (fault: string, hint: string): void =>
    void context.problems.push({ message: `snapshot "${name}" ${fault}`, place, hint });

  const call = asTemplate(relation.text).trim();
  const isCall = /^\{\{\s*(ref|source)\s[^{}\n]*\}\}$/.test(call);
  if (!isCall)
    refuse(
      `cannot read ${relation.text}`,
      "Write `relation: ref('model')` or `relation: source('source', 'table')`. A query goes into a view.",
    );
  const template = `select * from ${isCall ? call : 'nothing'}`;
  const { sql, duckSql, uses } = renderQuery(context, { text: template, file, firstLine: relation.line });

  const { unique_key: key = [], strategy, updated_at: updatedAt, check_cols: checked = [] } = config;
  if (key.length === 0 && strategy !== 'append')
    refuse('has no unique_key', 'Under `config`, name the columns that tell its rows apart.');
  if (!strategy) refuse('has no strategy', 'Under `config`, set `strategy: timestamp` or `strategy: check`.');
  if (strategy === 'timestamp' && updatedAt === undefined)
    refuse('has no updated_at', 'The timestamp strategy needs the column that says when a row last changed.');
  if (strategy && strategy !== 'check' && checked.length > 0)
    refuse(`has check_cols, which the ${strategy} strategy does not look at`, 'Remove them, or set `strategy: check`.');
  if (strategy === 'check' && checked.length === 0)
    refuse('has no check_cols', 'The check strategy needs a list of columns, or `all`.');
  if (config.hard_deletes !== undefined && config.invalidate_hard_deletes !== undefined)
    refuse('has both hard_deletes and invalidate_hard_deletes', 'Keep hard_deletes.');
  for (const [option, strategies] of Object.entries(ONLY_FOR)) {
    if (strategy && option in config && !strategies.includes(strategy))
      refuse(`has ${option}, which the ${strategy} strategy has no use for`, `It is for ${strategies.join(' and ')}.`);
  }

  const job = newJob(context, 'duckdb');
  const where = config.where && context.renderer.renderAt(place, job, config.where);
  if (job.uses.dependsOn.size > 0)
    refuse('reads a table in its where', 'It may read only `history`. Join any other table in the relation.');
  const collects = strategy === 'merge' || strategy === 'append';

  return {
    type: 'snapshot',
    id: `snapshot.${name}`,
    ...storedParts(snapshot, config),
    place,
    dependsOn: [...uses.dependsOn],
    template,
    sql,
    duckSql,
    vars: [...job.uses.vars],
    tracking: {
      key,
      updatedAt,
      checked: strategy === 'check' ? (String(checked) === 'all' ? 'all' : checked) : undefined,
      invalidates: config.hard_deletes === 'invalidate' || config.invalidate_hard_deletes === true,
      collects: collects ? { where: where || undefined, lasting: config.merge_exclude_columns ?? [] } : undefined,
    },
    initialHistory: config.initial_history,
  };
}
