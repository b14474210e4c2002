import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  tieBreakersOf
} from "./chunk-X5ALZIPV.mjs";
import {
  findUnknown
} from "./chunk-IP5TP73I.mjs";
import {
  CLOCK_WORDS,
  callsVolatile,
  cteName,
  namesRelation,
  spellTable
} from "./chunk-6V27JY4F.mjs";
import {
  asPlainCall,
  ctesOf,
  expressionsIn,
  functionName,
  integerOf,
  isExpression,
  isNull,
  itemsOf,
  locate,
  qualifierOf,
  sameName,
  textOf,
  unpivotedColumns
} from "./chunk-4AAVG2O4.mjs";

// runner/sql/scope.ts
var NO_COLUMNS = { sources: [], fields: [] };
function findField(fields, name) {
  return fields.find((field) => !field.rest && sameName(field.name, name));
}
function termsOf(fields) {
  return fields.map((field) => field.term);
}
function restField(term) {
  return { name: "", term, rest: true };
}
function termAt(fields, index, terms) {
  const rest = fields.findIndex((field) => field.rest);
  if (rest !== -1 && rest <= index) return terms.opaque(termsOf(fields.slice(rest)));
  return fields[index]?.term ?? terms.opaque([], "its position could not be matched");
}
function nameFields(fields, names = [], terms) {
  const rest = fields.findIndex((field) => field.rest);
  const named = names.map((name, i) => ({ name, term: termAt(fields, i, terms) }));
  const others = fields.slice(rest === -1 ? names.length : Math.min(rest, names.length));
  const taken = /* @__PURE__ */ new Set();
  return [...named, ...others].map((field) => {
    let { name } = field;
    for (let n = 1; name !== "" && taken.has(name.toLowerCase()); n++) name = `${field.name}_${n}`;
    taken.add(name.toLowerCase());
    return { ...field, name };
  });
}
function blank(term, scope, terms) {
  if (!scope) return term;
  return scope.blanked?.has(term) ? terms.opaque([term]) : blank(term, scope.outer, terms);
}
function lookUp(names, scope, terms) {
  if (!scope) return void 0;
  const found = qualified(names, scope, terms) ?? unqualified(names, scope, terms);
  if (found) return found;
  const whole = names.length === 1 ? scope.sources.find((source) => sameName(source.name, names[0])) : void 0;
  const otherwise = whole ? terms.opaque(termsOf(whole.fields)) : lookUp(names, scope.outer, terms);
  return names.length > 1 && otherwise ? otherwise : orUnknown(otherwise, scope.fields, terms);
}
function qualified(names, scope, terms) {
  for (const at of [2, 1, 0]) {
    const [table, column, ...path] = names.slice(at);
    if (column === void 0) continue;
    for (const { name, schema, fields } of scope.sources) {
      if (!sameName(name, table) || at > 0 && !sameName(schema, names[at - 1])) continue;
      const term = findField(fields, column)?.term ?? orUnknown(void 0, fields, terms);
      if (term) return within(blank(term, scope, terms), path, terms);
    }
  }
  return void 0;
}
function unqualified([name, ...path], scope, terms) {
  const column = findField(scope.fields, name)?.term;
  const alias = findField(scope.aliases?.toReversed() ?? [], name)?.term;
  if (column && alias && alias !== column && scope.outranksAlias?.(column) === false) {
    return terms.opaque([column, alias]);
  }
  const term = column ?? (alias && orUnknown(alias, scope.fields, terms));
  return term && within(blank(term, scope, terms), path, terms);
}
function orUnknown(term, fields, terms) {
  const unknown = termsOf(fields.filter((field) => field.rest));
  return unknown.length === 0 ? term : terms.opaque(term ? [...unknown, term] : unknown);
}
function within(struct, path, terms) {
  return path.reduce((term, name) => terms.call(`field ${name.toLowerCase()}`, [term]), struct);
}

// runner/sql/expressions.ts
var SYSTEM_SCHEMAS = /* @__PURE__ */ new Set(["main", "system", "pg_catalog"]);
var TAKES_LAMBDA = /^(list_|array_|apply$|filter$|reduce$)/;
var Expressions = class _Expressions {
  constructor(around, scope, found) {
    this.around = around;
    this.scope = scope;
    this.found = found;
  }
  around;
  scope;
  found;
  term(expression) {
    return blank(this.build(expression), this.scope, this.around.terms);
  }
  /** Resolves a condition, and gives the equalities that hold in every row that passes it. */
  condition(expression) {
    if (!expression) return [];
    const { type, left, right, children = [] } = expression;
    if (type === "CONJUNCTION_AND") return children.flatMap((child) => this.condition(child));
    if (left && right && (type === "COMPARE_EQUAL" || type === "COMPARE_NOT_DISTINCT_FROM")) {
      return [{ sides: [this.term(left), this.term(right)], strict: type === "COMPARE_EQUAL" }];
    }
    if (type === "CONJUNCTION_OR") return this.eitherOf(children);
    if (type === "SUBQUERY") this.subquery(expression, true);
    else this.term(expression);
    return [];
  }
  /** `a = b or (a is null and b is null)` is the long way to write IS NOT DISTINCT FROM. */
  eitherOf(options) {
    const holds = options.map((option) => ({ equal: this.condition(option), nulls: this.nullsIn(option) }));
    return holds.flatMap(({ equal }) => equal).filter(
      ({ sides }) => holds.every(
        ({ equal, nulls }) => sides.every((side) => nulls.includes(side)) || equal.some(
          (other) => other.sides.every((side) => sides.includes(side)) && other.sides[0] !== other.sides[1]
        )
      )
    ).map(({ sides }) => ({ sides, strict: false }));
  }
  nullsIn({ type, children = [] }) {
    if (type === "CONJUNCTION_AND") return children.flatMap((child) => this.nullsIn(child));
    return type === "OPERATOR_IS_NULL" ? children.map((child) => this.term(child)) : [];
  }
  build(expression) {
    const { terms } = this.around;
    const inner = () => expressionsIn(expression).map((part) => this.term(part));
    switch (expression.class) {
      case "COLUMN_REF":
        this.around.onName?.(expression, findField(this.scope.fields, expression.column_names?.[0]) !== void 0);
        return this.column(expression.column_names ?? []);
      case "CONSTANT":
        return terms.spelledAs(isNull(expression) ? terms.null : terms.constant(spellConstant(expression)), expression);
      case "CAST": {
        const { child, type_expr: type, try_cast: tries } = expression;
        const name = `${tries ? "try_cast" : "cast"} ${type && spellType(type, this.around.functions)}`;
        return terms.spelledAs(terms.call(name, child ? [this.term(child)] : []), expression);
      }
      case "PARAMETER":
        return terms.opaque([]);
      case "FUNCTION":
        return this.call(expression);
      case "SUBQUERY":
        return this.subquery(expression, false);
      case "WINDOW": {
        const by = (expression.partitions ?? []).map((part) => this.term(part));
        const [parts, values] = [expressionsIn(expression), inner()];
        const [ties, bounded] = [tiesIn(expression, parts, values), isBoundedRange(expression)];
        this.found.gatherings.push({ kind: "window", by, ties, bounded, at: locate(expression) });
        return terms.opaque(values);
      }
      case "STAR":
        for (const { value } of expression.replace_list ?? []) this.term(value);
        return terms.opaque([], "its columns are picked by a pattern");
      case "POSITIONAL_REFERENCE":
        return terms.opaque([], "it names a column by position");
      default:
        return terms.spelledAs(terms.call(operatorName(expression), inner()), expression);
    }
  }
  column(names) {
    const { terms } = this.around;
    const name = names.join(".");
    const untraced = CLOCK_WORDS.has(name.toLowerCase()) ? void 0 : `no input has a column "${name}"`;
    return lookUp(names, this.scope, terms) ?? terms.opaque([], untraced);
  }
  call(expression) {
    const { terms, functions } = this.around;
    const name = functionName(expression);
    const parts = expressionsIn(expression);
    const args = parts.map(
      (part) => part.class === "LAMBDA" && TAKES_LAMBDA.test(name) ? this.lambda(part) : this.term(part)
    );
    const qualifier = qualifierOf(expression);
    const ties = functions.aggregate.has(name) ? tiesIn(expression, parts, args) : void 0;
    const isMethod = qualifier.length > 0 && !SYSTEM_SCHEMAS.has(qualifier.at(-1)?.toLowerCase() ?? "");
    if (isMethod) args.unshift(this.column(qualifier));
    if (ties) {
      this.found.gatherings.push({ kind: "aggregate", by: [], ties, at: locate(expression) });
      return terms.opaque(args);
    }
    if (functions.expanding.has(name)) this.found.expands = true;
    if (callsVolatile(expression, functions) || functions.expanding.has(name)) return terms.opaque(args);
    const named = (expression.arguments ?? []).flatMap((each, i) => each.name ? [`${i}=${each.name}`] : []);
    const term = terms.call([name, ...named].join(" "), args);
    return terms.spelledAs(term, isMethod ? asPlainCall(expression) : expression);
  }
  lambda({ lhs, expr }) {
    const { terms } = this.around;
    if (!lhs || !expr || expr.class === "CONSTANT") return terms.opaque(lhs ? [this.lambdaInput(lhs)] : []);
    const fields = itemsOf(lhs).map((parameter) => ({
      name: parameter.column_names?.[0] ?? "",
      term: terms.opaque([])
    }));
    const scope = { sources: [], fields, outer: this.scope };
    return terms.opaque([new _Expressions(this.around, scope, this.found).term(expr)]);
  }
  lambdaInput(lhs) {
    if (lhs.class !== "COLUMN_REF") return this.term(lhs);
    return lookUp(lhs.column_names ?? [], this.scope, this.around.terms) ?? this.around.terms.null;
  }
  subquery(expression, required) {
    const { terms } = this.around;
    const { subquery, subquery_type: type, child } = expression;
    if (!subquery) return terms.opaque([]);
    const { step, fields } = this.around.resolve(subquery.node, { ...this.around, outer: this.scope });
    const tested = child && (fields.length > 1 ? itemsOf(child) : [child]);
    const values = (tested ?? []).map((value) => this.term(value));
    const isIn = required && type === "ANY" && expression.comparison_type === "COMPARE_EQUAL";
    const matches = (isIn ? values : []).flatMap((value, i) => {
      const field = fields[i];
      return field ? [{ sides: [value, field.term], strict: values.length === 1 }] : [];
    });
    this.found.subqueries.push({ step, matches, at: locate(expression) });
    return terms.opaque(type === "EXISTS" ? [] : [...values, ...termsOf(fields)]);
  }
};
function tiesIn(call, parts, values) {
  const order = tieBreakersOf(call);
  return order ? [order.flatMap((part) => values[parts.indexOf(part)] ?? [])] : [];
}
function isBoundedRange({ start = "", end = "" }) {
  return [start, end].every((edge) => edge.endsWith("_RANGE"));
}
function spellConstant(constant) {
  const text = textOf(constant);
  return text === void 0 ? JSON.stringify(constant.literal) : `'${text}'`;
}
function spellType(type, { typeNames }) {
  const name = type.type_name?.toUpperCase() ?? "";
  const parameters = JSON.stringify(
    type.children,
    (key, value) => key.startsWith("query_location") ? void 0 : value
  );
  return `${typeNames.get(name) ?? name}${type.children ? parameters : ""}`;
}
function operatorName(expression) {
  if (expression.type === "OPERATOR_COALESCE") return "coalesce";
  return JSON.stringify(
    { ...expression, alias: void 0, query_location: void 0, query_location_length: void 0 },
    (key, value) => key !== "" && typeof value === "object" && value !== null && isExpression(value) ? "?" : value
  );
}

// runner/sql/steps.ts
function selectFrom(from, parts = {}) {
  return { kind: "select", from, equalities: [], gatherings: [], subqueries: [], ...parts };
}
function stepsIn(step) {
  const subqueries = "subqueries" in step ? step.subqueries.map((each) => each.step) : [];
  if (step.kind === "view") return [step.step];
  if (step.kind === "select") return [...step.from ? [step.from] : [], ...subqueries];
  if (step.kind === "unchecked") return step.reads ?? [];
  return step.kind === "scan" ? [] : [step.left, step.right, ...subqueries];
}
function allSteps(step) {
  return [step, ...stepsIn(step).flatMap(allSteps)];
}
function scansIn(step) {
  return allSteps(step).filter((each) => each.kind === "scan");
}

// runner/sql/terms.ts
var Terms = class {
  made = /* @__PURE__ */ new Map();
  spellings = /* @__PURE__ */ new Map();
  count = 0;
  null = this.constant("null");
  column(relation, name, type) {
    return { kind: "column", id: ++this.count, args: [], relation, name, type };
  }
  constant(text) {
    return this.shared(`constant ${text}`, [], (id) => ({ kind: "constant", id, args: [], text }));
  }
  call(name, args) {
    return this.shared(`call ${name}`, args, (id) => ({ kind: "call", id, args, name }));
  }
  fork() {
    return ++this.count;
  }
  choice(fork, args) {
    return this.shared(`choice ${fork}`, args, (id) => ({ kind: "choice", id, args, fork }));
  }
  /** `untraced` says why the arguments may not be all that the value is made from. */
  opaque(args, untraced) {
    return { kind: "opaque", id: ++this.count, args, untraced };
  }
  /** Notes how the SQL wrote a constant or a call. That serves for the same call on any other arguments. */
  spelledAs(term, expression) {
    this.spellings.set(headOf(term), expression);
    return term;
  }
  spellingOf(term) {
    return this.spellings.get(headOf(term));
  }
  /** Rebuilds a formula from its leaves up, passing each part through `change`. */
  rewrite(root, change) {
    const done = /* @__PURE__ */ new Map();
    const visit = (term) => {
      let result = done.get(term);
      if (result) return result;
      if (term.kind === "call") result = change(this.call(term.name, term.args.map(visit)));
      else if (term.kind === "choice") result = change(this.choice(term.fork, term.args.map(visit)));
      else result = term;
      done.set(term, result);
      return result;
    };
    return visit(root);
  }
  shared(head, args, make) {
    const text = `${args.map((arg) => arg.id).join()} ${head}`;
    const term = this.made.get(text) ?? make(++this.count);
    this.made.set(text, term);
    return term;
  }
};
function headOf(term) {
  return `${term.kind} ${term.args.length} ${"name" in term ? term.name : "text" in term ? term.text : ""}`;
}

// runner/sql/joins.ts
var TYPES = {
  INNER: "inner",
  LEFT: "left",
  RIGHT: "right",
  FULL: "full",
  OUTER: "full",
  SEMI: "filter",
  ANTI: "filter"
};
function resolveJoin(table, left, right, around) {
  const { terms } = around;
  const at = locate(table);
  const known = table.ref_type === "POSITIONAL" ? void 0 : TYPES[table.join_type];
  const type = known ?? "full";
  const asof = table.ref_type === "ASOF";
  const picks = asof || table.ref_type === "NEAREST";
  const found = { gatherings: [], subqueries: [] };
  const resolver = new Expressions(around, { ...both(left, right), outer: around.outer }, found);
  const equalities = resolver.condition(table.condition);
  if (table.ranking_expression) resolver.term(table.ranking_expression);
  const shared = sharedNames(table, left, right);
  for (const name of asof ? shared.slice(0, -1) : shared) equalities.push(...equalIn(left, right, name));
  const fork = terms.fork();
  const step = known ? { kind: "join", type, picks, left: left.step, right: right.step, fork, equalities, at, ...found } : { kind: "unchecked", what: `a ${table.ref_type} join`, reads: [left.step, right.step], at };
  if (type === "filter") return { ...left, step };
  const none = terms.null;
  const l = type === "right" || type === "full" ? padded(left, (term) => terms.choice(fork, [term, term, none])) : left;
  const r = type === "left" || type === "full" ? padded(right, (term) => terms.choice(fork, [term, none, term])) : right;
  const isShared = (field) => shared.some((name) => sameName(name, field.name));
  const merged = l.fields.map((field) => {
    if (!isShared(field) || type === "inner" || type === "left") return field;
    const other = findField(r.fields, field.name)?.term ?? terms.opaque([], "it comes from a table of unknown columns");
    return { ...field, term: type === "right" ? other : terms.call("coalesce", [field.term, other]) };
  });
  return { step, sources: both(l, r).sources, fields: [...merged, ...r.fields.filter((field) => !isShared(field))] };
}
function both(left, right) {
  return { sources: [...left.sources, ...right.sources], fields: [...left.fields, ...right.fields] };
}
function sharedNames(table, left, right) {
  if (table.ref_type !== "NATURAL") return table.using_columns ?? [];
  return left.fields.map((field) => field.name).filter((name) => findField(right.fields, name));
}
function equalIn(left, right, name) {
  const a = findField(left.fields, name);
  const b = findField(right.fields, name);
  return a && b ? [{ sides: [a.term, b.term], strict: true }] : [];
}
function padded(side, pad) {
  const made = /* @__PURE__ */ new Map();
  const change = (field) => {
    const result = made.get(field) ?? { ...field, term: pad(field.term) };
    made.set(field, result);
    return result;
  };
  return {
    sources: side.sources.map((source) => ({ ...source, fields: source.fields.map(change) })),
    fields: side.fields.map(change)
  };
}

// runner/sql/from.ts
var READS_BY_NAME = /^(query|query_table|json_execute_serialized_sql|histogram|histogram_values)$/;
function resolveFrom(table, around) {
  const from = table.type === "JOIN" ? joined(table, around) : single(table, around);
  if (!table.sample) return from;
  return { ...from, step: selectFrom(from.step, { gatherings: [{ kind: "sample", by: [], at: locate(table) }] }) };
}
function joined(table, around) {
  const left = resolveFrom(table.left, around);
  const right = resolveFrom(table.right, { ...around, outer: { ...left, outer: around.outer } });
  return resolveJoin(table, left, right, around);
}
function single(table, around) {
  if (table.type === "EMPTY") return { ...NO_COLUMNS, step: selectFrom(void 0) };
  const { step, fields: own } = rowsOf(table, around);
  const fields = nameFields(own, table.column_name_alias, around.terms);
  const named = table.type === "BASE_TABLE" ? table : void 0;
  const name = table.alias ?? (table.type === "TABLE_FUNCTION" ? table.function.function_name : named?.table_name);
  return { step, fields, sources: [{ name, schema: named && (named.schema_name ?? "main"), fields }] };
}
function rowsOf(table, around) {
  switch (table.type) {
    case "BASE_TABLE":
      return namedTable(table, around);
    case "SUBQUERY":
      return around.resolve(table.subquery.node, around);
    case "TABLE_FUNCTION":
      return tableFunction(table, around);
    case "PIVOT":
      return pivot(table, around);
    case "EXPRESSION_LIST": {
      const { step, values } = evaluate(table.values.flat(), around);
      const width = table.values[0]?.length ?? 0;
      const column = (i) => around.terms.opaque(values.filter((_, at) => at % width === i));
      return { step, fields: Array.from({ length: width }, (_, i) => ({ name: `col${i}`, term: column(i) })) };
    }
    default:
      return {
        step: { kind: "unchecked", what: "DESCRIBE or SUMMARIZE", at: locate(table) },
        fields: [restField(around.terms.opaque([], "it comes from DESCRIBE or SUMMARIZE"))]
      };
  }
}
function namedTable(table, around) {
  const { ctes, inputs, terms } = around;
  const cte = ctes.get(cteName(table) ?? "");
  if (cte) return cte();
  const input = inputs.find(({ relation }) => namesRelation(table, relation));
  if (!input) {
    const term = terms.opaque([], `it comes from ${spellTable(table)}, outside ref and source`);
    return { step: selectFrom(void 0), fields: [restField(term)] };
  }
  if (input.view) {
    const { step, fields: fields2 } = around.resolve(input.view.node, { ...around, ctes: /* @__PURE__ */ new Map(), outer: void 0 });
    const named = input.columns.map((name, i) => ({ name, term: termAt(fields2, i, terms) }));
    return { step: { kind: "view", input, step }, fields: named };
  }
  const fields = input.columns.map((name, i) => ({ name, term: terms.column(input.relation, name, input.types?.[i]) }));
  return { step: { kind: "scan", input, fields }, fields };
}
function evaluate(expressions, around) {
  const found = { gatherings: [], subqueries: [] };
  const resolver = new Expressions(around, { ...NO_COLUMNS, outer: around.outer }, found);
  const values = expressions.map((expression) => resolver.term(expression));
  return { step: selectFrom(void 0, found), values };
}
function tableFunction(table, around) {
  const { terms } = around;
  const name = functionName(table.function);
  const { step, values } = evaluate(expressionsIn(table.function), around);
  const columns = (names) => {
    const all = table.with_ordinality === "WITH_ORDINALITY" ? [...names, "ordinality"] : names;
    return { step, fields: all.map((column) => ({ name: column, term: terms.opaque(values) })) };
  };
  if (name === "range" || name === "generate_series" || name === "unnest") return columns([name]);
  if (name === "json_each" || name === "json_tree") {
    return columns(["key", "value", "type", "atom", "id", "parent", "fullkey", "path"]);
  }
  return {
    step: READS_BY_NAME.test(name) ? { kind: "unchecked", what: `${name}()`, at: locate(table) } : step,
    fields: [restField(terms.opaque([], `it comes from ${name}()`))]
  };
}
function pivot(table, around) {
  const { terms } = around;
  const from = resolveFrom(table.source, around);
  const at = locate(table);
  const [first] = table.pivots;
  const entries = table.unpivot_names && unpivotedColumns(table);
  if (table.unpivot_names && entries) {
    const stacked = (i) => entries.flatMap((entry) => findField(from.fields, entry[i]) ?? []);
    const kept = from.fields.filter((field) => !entries.flat().some((name) => sameName(name, field.name)));
    const labels = (first?.unpivot_names ?? []).map((name) => ({ name, term: terms.opaque([]) }));
    const values = table.unpivot_names.map((name, i) => ({ name, term: terms.opaque(termsOf(stacked(i))) }));
    return { step: selectFrom(from.step, { expands: true }), fields: [...kept, ...labels, ...values] };
  }
  const found = { gatherings: [], subqueries: [] };
  const resolver = new Expressions(around, { ...from, outer: around.outer }, found);
  const used = expressionsIn([table.aggregates ?? [], table.pivots]).map((expression) => resolver.term(expression));
  const groups = (table.groups ?? []).flatMap((name) => findField(from.fields, name) ?? []);
  if (groups.length === 0) {
    const what = table.unpivot_names ? "an UNPIVOT of a pattern" : "a PIVOT without GROUP BY";
    const reads = [from.step, ...found.subqueries.map((subquery) => subquery.step)];
    return {
      step: { kind: "unchecked", what, reads, at },
      fields: [restField(terms.opaque([], `it comes from ${what}`))]
    };
  }
  const ties = found.gatherings.flatMap((each) => each.ties ?? []);
  return {
    step: selectFrom(from.step, { ...found, gatherings: [{ kind: "group", by: termsOf(groups), ties, at }] }),
    fields: [...groups, restField(terms.opaque(used))]
  };
}

// runner/sql/select-list.ts
function resolveSelectList(items, scope, around, found) {
  const { terms } = around;
  const fields = [];
  const aliases = [];
  const resolver = new Expressions(around, { ...scope, aliases }, found);
  for (const item of items) {
    if (item.class === "STAR" && !item.expr && !item.alias) {
      fields.push(...expandStar(item, scope, around, resolver));
    } else if (hasStar(item) || functionName(item) === "unnest" && !item.alias) {
      fields.push(restField(resolver.term(item)));
    } else {
      const field = { name: item.alias ?? item.column_names?.at(-1) ?? "", term: resolver.term(item) };
      fields.push(field);
      if (item.alias) aliases.push(field);
    }
  }
  const rest = fields.findIndex((field) => field.rest);
  const unsure = (field, i) => rest !== -1 && i >= rest ? { ...field, term: terms.opaque([field.term]) } : field;
  return { fields: fields.map(unsure), aliases };
}
function hasStar(expression) {
  if (expression.class === "SUBQUERY") return expression.child !== void 0 && hasStar(expression.child);
  return expression.class === "STAR" || expressionsIn(expression).some(hasStar);
}
function expandStar(star, scope, { terms }, resolver) {
  const sourceOf = (name) => scope.sources.find((source) => sameName(source.name, name))?.fields;
  const all = star.relation_name === void 0 ? scope.fields : sourceOf(star.relation_name);
  const replacements = (star.replace_list ?? []).map(({ key, value }) => ({ name: key, term: resolver.term(value) }));
  if (!all) {
    const struct = resolver.term({ class: "COLUMN_REF", type: "COLUMN_REF", column_names: [star.relation_name ?? ""] });
    return [restField(terms.opaque([struct, ...replacements.map((field) => field.term)]))];
  }
  const means = ({ table, column }, field) => sameName(column, field.name) && (table === void 0 || sourceOf(table)?.includes(field) === true);
  const excluded = [...(star.exclude_list ?? []).map((column) => ({ column })), ...star.qualified_exclude_list ?? []];
  const fields = all.filter((field) => !excluded.some((name) => means(name, field))).map((field) => ({
    ...field,
    name: star.rename_list?.find(({ key }) => means(key, field))?.value ?? field.name,
    term: findField(replacements, field.name)?.term ?? blank(field.term, scope, terms)
  }));
  const merges = scope.fields.length < scope.sources.flatMap((source) => source.fields).length;
  const unclear = merges && star.relation_name === void 0 && star.qualified_exclude_list !== void 0 || replacements.some(({ name }) => all.filter((field) => sameName(field.name, name)).length > 1);
  return unclear ? [restField(terms.opaque([], "its * leaves unclear which table it is from")), ...fields] : fields;
}

// runner/sql/select.ts
var DIRECTIONS = {
  ASCENDING: " asc",
  DESCENDING: " desc",
  "NULLS FIRST": " nulls first",
  "NULLS LAST": " nulls last"
};
function resolveSelect(node, around) {
  const { step, ...columns } = resolveFrom(node.from_table, around);
  const found = { gatherings: [], subqueries: [] };
  const rows = { ...columns, outer: around.outer };
  let list = resolveSelectList(node.select_list, rows, around, found);
  const before = new Expressions(around, { ...rows, aliases: list.aliases }, found);
  const equalities = before.condition(node.where_clause);
  const groups = (node.group_expressions ?? []).map(
    (item) => byPosition(item, list.fields, around) ?? before.term(item)
  );
  const sets = groupingSets(node, groups, list);
  const blanked = new Set(groups.filter((_, i) => node.group_sets?.some((set) => !set.includes(i))));
  if (blanked.size > 0) list = resolveSelectList(node.select_list, { ...rows, blanked }, around, found);
  const after = { ...rows, blanked, aliases: list.aliases };
  const grouped = (column) => sets.some((set) => set.includes(column));
  new Expressions(around, { ...after, outranksAlias: grouped }, found).condition(node.having);
  const outranksAlias = sets.length > 0 ? grouped : void 0;
  new Expressions(around, { ...after, outranksAlias }, found).condition(node.qualify);
  resolveModifiers(node.modifiers, list.fields, after, around, found);
  const at = locate(node.group_expressions ?? node.select_list);
  const ties = found.gatherings.flatMap((each) => each.kind === "aggregate" ? each.ties ?? [] : []);
  const gatherings = [
    ...node.sample ? [{ kind: "sample", by: [], at: locate(node.from_table) }] : [],
    ...sets.map((by) => ({ kind: "group", by, ties, at })),
    ...sets.length === 0 && node.having ? [{ kind: "aggregate", by: [], at: locate(node.having) }] : [],
    ...found.gatherings.filter(({ kind }) => kind !== "aggregate" || sets.length === 0)
  ].map((gathering) => ({ ...gathering, at: gathering.at ?? locate(node.select_list) }));
  return { step: selectFrom(step, { ...found, equalities, gatherings }), fields: list.fields };
}
function groupingSets(node, groups, list) {
  if (node.aggregate_handling === "FORCE_AGGREGATES") return [termsOf(list.fields).filter(readsRows)];
  return (node.group_sets ?? []).map((set) => set.flatMap((i) => groups[i] ?? []));
}
function readsRows(term) {
  return term.kind === "column" || term.kind === "choice" || term.kind === "call" && term.args.some(readsRows);
}
function byPosition(item, fields, { terms }) {
  const position = integerOf(item);
  return position === void 0 ? void 0 : termAt(fields, position - 1, terms);
}
function resolveModifiers(modifiers, fields, scope, around, found) {
  const resolver = new Expressions(around, { ...scope, outranksAlias: () => false }, found);
  const output = (item) => {
    const [name, another] = item.column_names ?? [];
    const field = findField(scope.aliases?.toReversed() ?? [], name) ?? findField(fields, name);
    if (!field || another !== void 0) return void 0;
    around.onName?.(item, true);
    return field.term;
  };
  const termOf = (item) => byPosition(item, fields, around) ?? output(item) ?? resolver.term(item);
  found.order = modifiers?.find(({ orders }) => orders)?.orders?.flatMap(({ type, null_order: nulls, expression }) => {
    const direction = [type, nulls].map((word) => DIRECTIONS[word] ?? "").join("");
    const [term, isAll] = [termOf(expression), expression.class === "STAR" && !expression.expr];
    return (isAll ? termsOf(fields) : [term]).map((each) => ({ term: each, direction }));
  });
  const ties = [found.order?.map(({ term }) => term) ?? []];
  for (const modifier of modifiers?.filter(({ type }) => type !== "ORDER_MODIFIER") ?? []) {
    const [items, at] = [expressionsIn(modifier).map(termOf), locate(modifier)];
    if (modifier.type !== "DISTINCT_MODIFIER") found.gatherings.push({ kind: "limit", by: [], ties, at });
    else if (modifier.distinct_on_targets) found.gatherings.push({ kind: "distinct", by: items, ties, at });
    else found.gatherings.push({ kind: "distinct", by: termsOf(fields), at });
  }
}

// runner/sql/resolve.ts
var MOST_QUERIES = 5e3;
function resolveQuery(query, inputs, terms = new Terms(), onName) {
  let count = 0;
  const resolve = (node, around) => {
    const unknown = ++count > MOST_QUERIES ? { what: "a query that reads its CTEs this many times" } : findUnknown(node);
    if (!unknown) return resolveNode(node, around);
    return {
      step: { kind: "unchecked", ...unknown },
      fields: [restField(terms.opaque([], `it comes from ${unknown.what}`))]
    };
  };
  return resolve(query.node, { terms, functions: query.functions, inputs, ctes: /* @__PURE__ */ new Map(), onName, resolve });
}
function resolveNode(node, outside) {
  const around = ctesOf(node).reduce(
    (before, cte) => withCte(before, cte.name, () => {
      const { step: step2, fields: fields2 } = before.resolve(cte.node, before);
      return { step: step2, fields: nameFields(fields2, cte.columns, before.terms) };
    }),
    outside
  );
  if (node.type === "SELECT_NODE") return resolveSelect(node, around);
  const { step, fields } = node.type === "SET_OPERATION_NODE" ? resolveSet(node, around) : resolveRecursive(node, around);
  const found = { gatherings: [], subqueries: [] };
  resolveModifiers(node.modifiers, fields, { sources: [], fields, outer: around.outer }, around, found);
  return { step: selectFrom(step, found), fields };
}
function withCte(around, name, read) {
  return { ...around, ctes: new Map(around.ctes).set(name.toLowerCase(), read) };
}
function resolveSet(node, around) {
  const [first, ...others] = node.children;
  return others.reduce((left, side) => combine(node, left, side, around), around.resolve(first, around));
}
function combine(node, left, side, around) {
  const { terms } = around;
  const right = around.resolve(side, around);
  const fork = terms.fork();
  const unknown = (fields) => fields.filter((field) => field.rest);
  let paired;
  if (node.setop_type === "UNION_BY_NAME") {
    const extra = right.fields.filter((field) => !findField(left.fields, field.name));
    paired = [...left.fields, ...extra].map((field) => {
      const sides = [left.fields, right.fields].map(
        (side2) => findField(side2, field.name)?.term ?? (unknown(side2).length > 0 ? terms.opaque(termsOf(unknown(side2))) : terms.null)
      );
      return { ...field, term: terms.choice(fork, sides) };
    });
  } else {
    const open = left.fields.findIndex((field) => field.rest);
    paired = left.fields.map((field, i) => {
      const other = open !== -1 && i >= open ? terms.opaque(termsOf(right.fields.slice(open))) : termAt(right.fields, i, terms);
      return { ...field, term: terms.choice(fork, [field.term, other]) };
    });
  }
  const union = node.setop_all ? "UNION ALL" : "UNION";
  const type = node.setop_type === "EXCEPT" || node.setop_type === "INTERSECT" ? node.setop_type : union;
  return {
    step: {
      kind: "set",
      type,
      left: left.step,
      right: right.step,
      fork,
      columns: termsOf(paired),
      at: locate(side)
    },
    fields: type === "EXCEPT" || type === "INTERSECT" ? left.fields : paired
  };
}
function resolveRecursive(node, around) {
  const { terms } = around;
  const start = around.resolve(node.left, around);
  const reads = [start.step];
  let fields = nameFields(start.fields, node.aliases, terms);
  for (let round = 0; round < start.fields.length; round++) {
    const soFar = {
      step: selectFrom(void 0),
      fields: fields.map((field) => ({ ...field, term: terms.opaque([field.term]) }))
    };
    const next = around.resolve(
      node.right,
      withCte(around, node.cte_name, () => soFar)
    );
    reads[1] = next.step;
    fields = fields.map((field, i) => ({ ...field, term: terms.opaque([field.term, termAt(next.fields, i, terms)]) }));
  }
  return { step: { kind: "unchecked", what: "a recursive CTE", reads, at: locate(node.left) }, fields };
}

export {
  findField,
  termsOf,
  nameFields,
  Expressions,
  allSteps,
  scansIn,
  Terms,
  resolveQuery
};
