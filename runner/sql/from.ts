import { Expressions } from './expressions.ts';
import { type From, resolveJoin } from './joins.ts';
import {
  findField,
  type Findings,
  nameFields,
  NO_COLUMNS,
  restField,
  type Surroundings,
  termAt,
  termsOf,
} from './scope.ts';
import { type Field, type Resolved, selectFrom, type Step } from './steps.ts';
import { cteName, namesRelation, spellTable } from './tables.ts';
import type { Term } from './terms.ts';
import {
  type Expression,
  expressionsIn,
  functionName,
  type FunctionTable,
  locate,
  type NamedTable,
  type PivotTable,
  sameName,
  type Table,
  unpivotedColumns,
} from './tree.ts';

/** Table functions that are given a table or a query as text. */
const READS_BY_NAME = /^(query|query_table|json_execute_serialized_sql|histogram|histogram_values)$/;

export function resolveFrom(table: Table, around: Surroundings): From {
  const from = table.type === 'JOIN' ? joined(table, around) : single(table, around);
  if (!table.sample) return from;
  return { ...from, step: selectFrom(from.step, { gatherings: [{ kind: 'sample', by: [], at: locate(table) }] }) };
}

function joined(table: Table & { type: 'JOIN' }, around: Surroundings): From {
  const left = resolveFrom(table.left, around);
  // DuckDB makes any subquery lateral that needs to be.
  const right = resolveFrom(table.right, { ...around, outer: { ...left, outer: around.outer } });
  return resolveJoin(table, left, right, around);
}

function single(table: Exclude<Table, { type: 'JOIN' }>, around: Surroundings): From {
  if (table.type === 'EMPTY') return { ...NO_COLUMNS, step: selectFrom(undefined) };
  const { step, fields: own } = rowsOf(table, around);
  const fields = nameFields(own, table.column_name_alias, around.terms);
  const named = table.type === 'BASE_TABLE' ? table : undefined;
  const name = table.alias ?? (table.type === 'TABLE_FUNCTION' ? table.function.function_name : named?.table_name);
  return { step, fields, sources: [{ name, schema: named && (named.schema_name ?? 'main'), fields }] };
}

function rowsOf(table: Exclude<Table, { type: 'JOIN' | 'EMPTY' }>, around: Surroundings): Resolved {
  switch (table.type) {
    case 'BASE_TABLE':
      return namedTable(table, around);
    case 'SUBQUERY':
      return around.resolve(table.subquery.node, around);
    case 'TABLE_FUNCTION':
      return tableFunction(table, around);
    case 'PIVOT':
      return pivot(table, around);
    case 'EXPRESSION_LIST': {
      const { step, values } = evaluate(table.values.flat(), around);
      const width = table.values[0]?.length ?? 0;
      const column = (i: number): Term => around.terms.opaque(values.filter((_, at) => at % width === i));
      return { step, fields: Array.from({ length: width }, (_, i) => ({ name: `col${i}`, term: column(i) })) };
    }
    default:
      return {
        step: { kind: 'unchecked', what: 'DESCRIBE or SUMMARIZE', at: locate(table) },
        fields: [restField(around.terms.opaque([], 'it comes from DESCRIBE or SUMMARIZE'))],
      };
  }
}

function namedTable(table: NamedTable, around: Surroundings): Resolved {
  const { ctes, inputs, terms } = around;
  const cte = ctes.get(cteName(table) ?? '');
  if (cte) return cte();
  const input = inputs.find(({ relation }) => namesRelation(table, relation));
  if (!input) {
    const term = terms.opaque([], `it comes from ${spellTable(table)}, outside ref and source`);
    return { step: selectFrom(undefined), fields: [restField(term)] };
  }
  if (input.view) {
    const { step, fields } = around.resolve(input.view.node, { ...around, ctes: new Map(), outer: undefined });
    const named = input.columns.map((name, i) => ({ name, term: termAt(fields, i, terms) }));
    return { step: { kind: 'view', input, step }, fields: named };
  }
  const fields = input.columns.map((name, i) => ({ name, term: terms.column(input.relation, name, input.types?.[i]) }));
  return { step: { kind: 'scan', input, fields }, fields };
}

function evaluate(expressions: readonly Expression[], around: Surroundings): { step: Step; values: Term[] } {
  const found: Findings = { gatherings: [], subqueries: [] };
  const resolver = new Expressions(around, { ...NO_COLUMNS, outer: around.outer }, found);
  const values = expressions.map((expression) => resolver.term(expression));
  return { step: selectFrom(undefined, found), values };
}

function tableFunction(table: FunctionTable, around: Surroundings): Resolved {
  const { terms } = around;
  const name = functionName(table.function);
  const { step, values } = evaluate(expressionsIn(table.function), around);
  const columns = (names: readonly string[]): Resolved => {
    const all = table.with_ordinality === 'WITH_ORDINALITY' ? [...names, 'ordinality'] : names;
    return { step, fields: all.map((column) => ({ name: column, term: terms.opaque(values) })) };
  };
  if (name === 'range' || name === 'generate_series' || name === 'unnest') return columns([name]);
  if (name === 'json_each' || name === 'json_tree') {
    return columns(['key', 'value', 'type', 'atom', 'id', 'parent', 'fullkey', 'path']);
  }
  return {
    step: READS_BY_NAME.test(name) ? { kind: 'unchecked', what: `${name}()`, at: locate(table) } : step,
    fields: [restField(terms.opaque([], `it comes from ${name}()`))],
  };
}

function pivot(table: PivotTable, around: Surroundings): Resolved {
  const { terms } = around;
  const from = resolveFrom(table.source, around);
  const at = locate(table);
  const [first] = table.pivots;
  const entries = table.unpivot_names && unpivotedColumns(table);

  if (table.unpivot_names && entries) {
    const stacked = (i: number): Field[] => entries.flatMap((entry) => findField(from.fields, entry[i]) ?? []);
    const kept = from.fields.filter((field) => !entries.flat().some((name) => sameName(name, field.name)));
    const labels = (first?.unpivot_names ?? []).map((name) => ({ name, term: terms.opaque([]) }));
    const values = table.unpivot_names.map((name, i) => ({ name, term: terms.opaque(termsOf(stacked(i))) }));
    return { step: selectFrom(from.step, { expands: true }), fields: [...kept, ...labels, ...values] };
  }

  const found: Findings = { gatherings: [], subqueries: [] };
  const resolver = new Expressions(around, { ...from, outer: around.outer }, found);
  const used = expressionsIn([table.aggregates ?? [], table.pivots]).map((expression) => resolver.term(expression));
  const groups = (table.groups ?? []).flatMap((name) => findField(from.fields, name) ?? []);
  if (groups.length === 0) {
    const what = table.unpivot_names ? 'an UNPIVOT of a pattern' : 'a PIVOT without GROUP BY';
    const reads = [from.step, ...found.subqueries.map((subquery) => subquery.step)];
    return {
      step: { kind: 'unchecked', what, reads, at },
      fields: [restField(terms.opaque([], `it comes from ${what}`))],
    };
  }
  const ties = found.gatherings.flatMap((each) => each.ties ?? []);
  return {
    step: selectFrom(from.step, { ...found, gatherings: [{ kind: 'group', by: termsOf(groups), ties, at }] }),
    fields: [...groups, restField(terms.opaque(used))],
  };
}
