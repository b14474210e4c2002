import { findColumn } from '../../base/columns.ts';
import { unquoted } from '../../compile/column-names.ts';
import type { DbtConstraint, DbtNode } from '../dbt/manifest.ts';
import type { Job } from '../job.ts';
import { compact, type Entry } from '../output.ts';
import { yamlCallOf } from '../templates/relations.ts';
import { tableIn } from './names.ts';

/** Lists a test under its column, or under its table if it has none or the table does not list it. */
export function addTest(
  entry: Entry,
  column: string | undefined,
  test: string,
  body: Readonly<Record<string, unknown>>,
): void {
  const owner = column === undefined ? undefined : findColumn(entry.columns ?? [], column);
  const whole = compact(
    owner || column === undefined
      ? body
      : { ...body, arguments: { column_name: column, ...(body.arguments as object) } },
  );
  ((owner ?? entry).data_tests ??= []).push(Object.keys(whole).length === 0 ? test : { [test]: whole });
}

/** A constraint becomes a test, which keeps a bad table from being published as the constraint does. */
export function addConstraints(job: Job, node: DbtNode): void {
  const entry = job.entries.get(node.unique_id);
  if (!entry || !node.config.contract?.enforced || ['view', 'ephemeral'].includes(node.config.materialized)) return;
  const constraints: DbtConstraint[] = [
    ...Object.values(node.columns).flatMap(({ name, constraints: own }) =>
      own.map((each) => ({ ...each, columns: [name] })),
    ),
    ...node.constraints,
  ];
  const add = (test: string, column?: string, values?: object, where?: string): void => {
    const name = ['constraint', test, entry.name, column].filter(Boolean).join('_').replace(/\W+/g, '_');
    addTest(entry, column, test, { name: job.output.freeName('test', name), arguments: values, config: { where } });
  };
  for (const { type, expression, to, to_columns: fields, columns: written } of constraints) {
    const columns = written.map(unquoted);
    const parent = to ? (job.relations.find(to) ?? tableIn(job, node, to)) : undefined;
    if (type === 'not_null' || type === 'primary_key') for (const column of columns) add('not_null', column);
    if (type === 'unique' || type === 'primary_key') {
      // As in SQL, rows with a null are never the same.
      const where = type === 'unique' ? written.map((column) => `${column} is not null`).join(' and ') : undefined;
      if (columns.length === 1) add('unique', columns[0]);
      else add('unique_combination_of_columns', undefined, { combination_of_columns: columns }, where);
    } else if (type === 'check' && expression && !expression.includes('{'))
      add('expression_is_true', undefined, { expression });
    else if (type === 'foreign_key' && parent && job.entries.has(parent.id) && fields.length === 1)
      add('relationships', columns[0], { to: yamlCallOf(parent), field: fields[0] });
    else if (type !== 'not_null')
      job.note(
        'left_out',
        entry.name,
        `its ${type} constraint${columns.length > 0 ? ` on ${columns.join(', ')}` : ''}`,
      );
  }
}
