import type { SnapshotFile } from '../project/project.ts';
import { asTemplate, type CompileContext, renderQuery } from './context.ts';
import type { SnapshotNode } from './manifest.ts';
import { mergeConfigs, storedParts } from './tables.ts';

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
  if (key.length === 0) refuse('has no unique_key', 'Under `config`, name the columns that tell its rows apart.');
  if (!strategy) refuse('has no strategy', 'Under `config`, set `strategy: timestamp` or `strategy: check`.');
  if (strategy === 'timestamp' && updatedAt === undefined)
    refuse('has no updated_at', 'The timestamp strategy needs the column that says when a row last changed.');
  if (strategy === 'timestamp' && checked.length > 0)
    refuse('has check_cols, which the timestamp strategy does not look at', 'Remove them, or set `strategy: check`.');
  if (strategy === 'check' && checked.length === 0)
    refuse('has no check_cols', 'The check strategy needs a list of columns, or `all`.');
  if (config.hard_deletes !== undefined && config.invalidate_hard_deletes !== undefined)
    refuse('has both hard_deletes and invalidate_hard_deletes', 'Keep hard_deletes.');

  return {
    type: 'snapshot',
    id: `snapshot.${name}`,
    ...storedParts(snapshot, config),
    place,
    dependsOn: [...uses.dependsOn],
    template,
    sql,
    duckSql,
    vars: [...uses.vars],
    tracking: {
      key,
      updatedAt,
      checked: strategy === 'check' ? (String(checked) === 'all' ? 'all' : checked) : undefined,
      invalidates: config.hard_deletes === 'invalidate' || config.invalidate_hard_deletes === true,
    },
    initialHistory: config.initial_history,
  };
}
