// The shape of DuckDB's serialised syntax tree, less whatever is null or empty. known.ts lists the parts that we know.

export interface Located {
  /** A byte position in the SQL. */
  readonly query_location?: number;
}

export interface Expression extends Located {
  readonly class: string;
  readonly type: string;
  readonly alias?: string;
  readonly column_names?: readonly string[];
  readonly function_name?: string;
  readonly qualified_name?: Path;
  readonly arguments?: readonly { readonly name?: string; readonly expression: Expression }[];
  /** An operator's operands, or a type's parameters. */
  readonly children?: readonly Expression[];
  readonly child?: Expression;
  readonly left?: Expression;
  readonly right?: Expression;
  readonly literal?: { readonly kind: string; readonly text?: string };
  /** The name in `$name`. */
  readonly identifier?: string;
  readonly type_expr?: Expression;
  readonly type_name?: string;
  readonly try_cast?: boolean;
  readonly partitions?: readonly Expression[];
  /** A window's order, that of its arguments, and where its frame starts and ends. */
  readonly orders?: readonly Order[];
  readonly arg_orders?: readonly Order[];
  readonly start?: string;
  readonly end?: string;
  /** An aggregate's order. */
  readonly order_bys?: Modifier;
  readonly subquery?: { readonly node: QueryNode };
  readonly subquery_type?: 'SCALAR' | 'EXISTS' | 'NOT_EXISTS' | 'ANY';
  readonly comparison_type?: string;
  /** A lambda's parameters and body. `expr` is also the argument of COLUMNS. */
  readonly lhs?: Expression;
  readonly expr?: Expression;
  readonly syntax_type?: 'SINGLE_ARROW' | 'LAMBDA_KEYWORD';
  readonly relation_name?: string;
  readonly columns?: boolean;
  readonly exclude_list?: readonly string[];
  readonly qualified_exclude_list?: readonly QualifiedName[];
  readonly replace_list?: readonly { readonly key: string; readonly value: Expression }[];
  readonly rename_list?: readonly { readonly key: QualifiedName; readonly value: string }[];
}

interface Path {
  readonly path?: readonly string[];
}

export interface QualifiedName {
  readonly table?: string;
  readonly column: string;
}

interface TableBase extends Located {
  readonly alias?: string;
  readonly column_name_alias?: readonly string[];
  readonly sample?: Sample;
}

export interface Sample {
  /** -1 where there is none. */
  readonly seed?: number;
}

export interface NamedTable extends TableBase {
  readonly type: 'BASE_TABLE';
  readonly catalog_name?: string;
  readonly schema_name?: string;
  readonly table_name: string;
  readonly qualified_name: Path;
}

export interface JoinTable extends TableBase {
  readonly type: 'JOIN';
  readonly left: Table;
  readonly right: Table;
  readonly condition?: Expression;
  readonly using_columns?: readonly string[];
  readonly join_type: string;
  readonly ref_type: string;
  /** What a NEAREST join ranks by. */
  readonly ranking_expression?: Expression;
}

export interface FunctionTable extends TableBase {
  readonly type: 'TABLE_FUNCTION';
  readonly function: Expression;
  readonly with_ordinality?: string;
}

export interface PivotTable extends TableBase {
  readonly type: 'PIVOT';
  readonly source: Table;
  readonly groups?: readonly string[];
  readonly aggregates?: readonly Expression[];
  readonly unpivot_names?: readonly string[];
  readonly pivots: readonly {
    readonly unpivot_names?: readonly string[];
    readonly entries?: readonly { readonly star_expr?: Expression }[];
  }[];
}

export type Table =
  | NamedTable
  | JoinTable
  | FunctionTable
  | PivotTable
  | (TableBase & { readonly type: 'SUBQUERY'; readonly subquery: { readonly node: QueryNode } })
  | (TableBase & { readonly type: 'EXPRESSION_LIST'; readonly values: readonly (readonly Expression[])[] })
  | (TableBase & { readonly type: 'EMPTY' })
  | (TableBase & { readonly type: 'SHOW_REF' });

export interface Cte {
  readonly key: string;
  readonly value: { readonly aliases?: readonly string[]; readonly query_node: QueryNode };
}

export interface Order {
  readonly type: string;
  readonly null_order: string;
  readonly expression: Expression;
}

export interface Modifier {
  readonly type: string;
  readonly orders?: readonly Order[];
  readonly distinct_on_targets?: readonly Expression[];
}

interface NodeBase {
  readonly cte_map?: { readonly map?: readonly Cte[] };
  readonly modifiers?: readonly Modifier[];
}

export interface SelectNode extends NodeBase {
  readonly type: 'SELECT_NODE';
  readonly select_list: readonly Expression[];
  readonly from_table: Table;
  readonly where_clause?: Expression;
  readonly group_expressions?: readonly Expression[];
  readonly group_sets?: readonly (readonly number[])[];
  readonly aggregate_handling: string;
  readonly having?: Expression;
  readonly qualify?: Expression;
  readonly sample?: Sample;
}

export interface SetNode extends NodeBase {
  readonly type: 'SET_OPERATION_NODE';
  readonly setop_type: 'UNION' | 'UNION_BY_NAME' | 'EXCEPT' | 'INTERSECT';
  readonly setop_all: boolean;
  /** Two or more, taken from the left. */
  readonly children: readonly [QueryNode, ...QueryNode[]];
}

export interface RecursiveNode extends NodeBase {
  readonly type: 'RECURSIVE_CTE_NODE';
  readonly cte_name: string;
  readonly aliases?: readonly string[];
  readonly left: QueryNode;
  readonly right: QueryNode;
}

export type QueryNode = SelectNode | SetNode | RecursiveNode;

export function isExpression(part: object): part is Expression {
  return 'class' in part;
}

export function functionName(call: Expression): string {
  return call.function_name?.toLowerCase() ?? '';
}

/** A call's arguments, without its filter and its order. */
export function argumentsOf(call: Expression): Expression[] {
  return (call.arguments ?? []).map(({ expression }) => expression);
}

/** What stands before a function's name: a schema, or the column in `fare.round()`. */
export function qualifierOf(call: Expression): readonly string[] {
  return call.function_name === undefined ? [] : (call.qualified_name?.path?.slice(0, -1) ?? []);
}

/** The items of `(a, b)`, or anything else by itself. */
export function itemsOf(row: Expression): Expression[] {
  return functionName(row) === 'row' ? argumentsOf(row) : [row];
}

export function isNull({ literal }: Expression): boolean {
  return literal?.kind === 'NULL_LITERAL';
}

/** The value of a constant that is a text. */
export function textOf({ literal }: Expression): string | undefined {
  return literal?.kind === 'STRING' ? (literal.text ?? '') : undefined;
}

/** The value of a constant that is a whole number. */
export function integerOf({ literal }: Expression): number | undefined {
  return literal?.kind === 'INTEGER' ? Number(literal.text?.replaceAll('_', '')) : undefined;
}

export function ctesOf(part: QueryNode | Table): { name: string; columns?: readonly string[]; node: QueryNode }[] {
  const ctes = 'cte_map' in part ? (part.cte_map?.map ?? []) : [];
  return ctes.map(({ key, value }) => ({ name: key, columns: value.aliases, node: value.query_node }));
}

/** The queries that a set operation or a recursive CTE puts together. */
export function sidesOf(node: SetNode | RecursiveNode): readonly QueryNode[] {
  return node.type === 'SET_OPERATION_NODE' ? node.children : [node.left, node.right];
}

/** The columns that each item of an UNPIVOT's list names. Undefined if any item is a pattern or a formula. */
export function unpivotedColumns({ pivots }: PivotTable): string[][] | undefined {
  const entries = (pivots[0]?.entries ?? []).map(({ star_expr: entry }) => (entry ? itemsOf(entry) : [undefined]));
  const names = entries.map((items) =>
    items.map((item) => item && (item.column_names?.length === 1 ? item.column_names[0] : textOf(item))),
  );
  return names.flat().includes(undefined) ? undefined : (names as string[][]);
}

export function columnNamed(path: readonly string[]): Expression {
  return { class: 'COLUMN_REF', type: 'COLUMN_REF', column_names: path };
}

export function operatorOn(type: string, children: readonly Expression[]): Expression {
  return { class: 'OPERATOR', type, children };
}

/** `fare.round(1)` as `round(fare, 1)`. */
export function asPlainCall(method: Expression): Expression {
  const all = [{ expression: columnNamed(qualifierOf(method)) }, ...(method.arguments ?? [])];
  const unqualified = { catalog: undefined, schema: undefined, qualified_name: { path: [functionName(method)] } };
  return { ...method, ...unqualified, arguments: all };
}

/** A copy with other operands, in the order of `expressionsIn`, and with no alias. A cast keeps its type. */
export function withOperands(expression: Expression, operands: readonly Expression[]): Expression {
  const waiting = [...operands];
  const copy = (part: object): object => {
    const entries = Object.entries(part).map(([key, value]: [string, unknown]) => {
      if (typeof value !== 'object' || value === null || key === 'type_expr') return [key, value];
      return [key, isExpression(value) ? waiting.shift() : copy(value)];
    });
    return Array.isArray(part) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
  };
  return { ...(copy(expression) as Expression), alias: undefined };
}

/** The statement `select <expression>`, as `json_deserialize_sql` takes it. */
export function selectOf(expression: Expression): object {
  const rest = { cte_map: { map: [] }, from_table: { type: 'EMPTY' }, aggregate_handling: 'STANDARD_HANDLING' };
  return { statements: [{ node: { type: 'SELECT_NODE', select_list: [expression], ...rest } }] };
}

/** The objects and lists directly inside a part of the tree. */
export function partsOf(part: object): object[] {
  return Object.values(part).filter((value): value is object => typeof value === 'object' && value !== null);
}

/** Every part of a tree, parents first. */
export function* walk(part: object): Generator<object> {
  yield part;
  for (const inner of partsOf(part)) yield* walk(inner);
}

/** The outermost expressions inside a part, such as a function's arguments, filter and ordering. */
export function expressionsIn(part: object): Expression[] {
  return partsOf(part).flatMap((inner) => (isExpression(inner) ? [inner] : expressionsIn(inner)));
}

/** The first position known within a part: clauses have none of their own. */
export function locate(part: object | undefined): number | undefined {
  for (const inner of walk(part ?? {})) {
    const position = (inner as Located).query_location;
    if (typeof position === 'number') return position;
  }
  return undefined;
}

export function sameName(a: string | undefined, b: string | undefined): boolean {
  return a !== undefined && a.toLowerCase() === b?.toLowerCase();
}
