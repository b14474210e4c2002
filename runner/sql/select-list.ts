import { Expressions } from './expressions.ts';
import { blank, findField, type Findings, restField, type Scope, type Surroundings } from './scope.ts';
import type { Field } from './steps.ts';
import { type Expression, expressionsIn, functionName, type QualifiedName, sameName } from './tree.ts';

export interface SelectList {
  readonly fields: readonly Field[];
  /** The fields that were given a name with AS, which other clauses may use. */
  readonly aliases: readonly Field[];
}

export function resolveSelectList(
  items: readonly Expression[],
  scope: Scope,
  around: Surroundings,
  found: Findings,
): SelectList {
  const { terms } = around;
  const fields: Field[] = [];
  const aliases: Field[] = [];
  // `aliases` grows as we go, since an item may use those before it.
  const resolver = new Expressions(around, { ...scope, aliases }, found);
  for (const item of items) {
    if (item.class === 'STAR' && !item.expr && !item.alias) {
      fields.push(...expandStar(item, scope, around, resolver));
    } else if (hasStar(item) || (functionName(item) === 'unnest' && !item.alias)) {
      fields.push(restField(resolver.term(item)));
    } else {
      const field = { name: item.alias ?? item.column_names?.at(-1) ?? '', term: resolver.term(item) };
      fields.push(field);
      if (item.alias) aliases.push(field);
    }
  }
  // After columns of unknown number and name, neither a position nor a name is sure to mean what it seems to.
  const rest = fields.findIndex((field) => field.rest);
  const unsure = (field: Field, i: number): Field =>
    rest !== -1 && i >= rest ? { ...field, term: terms.opaque([field.term]) } : field;
  return { fields: fields.map(unsure), aliases };
}

function hasStar(expression: Expression): boolean {
  if (expression.class === 'SUBQUERY') return expression.child !== undefined && hasStar(expression.child);
  return expression.class === 'STAR' || expressionsIn(expression).some(hasStar);
}

function expandStar(star: Expression, scope: Scope, { terms }: Surroundings, resolver: Expressions): Field[] {
  const sourceOf = (name: string): readonly Field[] | undefined =>
    scope.sources.find((source) => sameName(source.name, name))?.fields;
  const all = star.relation_name === undefined ? scope.fields : sourceOf(star.relation_name);
  const replacements = (star.replace_list ?? []).map(({ key, value }) => ({ name: key, term: resolver.term(value) }));
  if (!all) {
    const struct = resolver.term({ class: 'COLUMN_REF', type: 'COLUMN_REF', column_names: [star.relation_name ?? ''] });
    return [restField(terms.opaque([struct, ...replacements.map((field) => field.term)]))];
  }

  const means = ({ table, column }: QualifiedName, field: Field): boolean =>
    sameName(column, field.name) && (table === undefined || sourceOf(table)?.includes(field) === true);
  const excluded = [...(star.exclude_list ?? []).map((column) => ({ column })), ...(star.qualified_exclude_list ?? [])];
  const fields = all
    .filter((field) => !excluded.some((name) => means(name, field)))
    .map((field) => ({
      ...field,
      name: star.rename_list?.find(({ key }) => means(key, field))?.value ?? field.name,
      term: findField(replacements, field.name)?.term ?? blank(field.term, scope, terms),
    }));

  // DuckDB may then drop a column or bring back one that USING had merged, and we would miscount.
  const merges = scope.fields.length < scope.sources.flatMap((source) => source.fields).length;
  const unclear =
    (merges && star.relation_name === undefined && star.qualified_exclude_list !== undefined) ||
    replacements.some(({ name }) => all.filter((field) => sameName(field.name, name)).length > 1);
  return unclear ? [restField(terms.opaque([], 'its * leaves unclear which table it is from')), ...fields] : fields;
}
