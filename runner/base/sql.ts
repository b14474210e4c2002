import { exactJson, ExactNumber } from './exact-number.ts';

export const DIALECTS = ['duckdb', 'spark'] as const;
export type Dialect = (typeof DIALECTS)[number];

/** The name under which SQL sees a table: a layer and a model, or `source_<source>` and its table. */
export interface Relation {
  readonly schema: string;
  readonly name: string;
}

export function quoteName(name: string, dialect: Dialect = 'duckdb'): string {
  return dialect === 'spark' ? `\`${name.replaceAll('`', '``')}\`` : `"${name.replaceAll('"', '""')}"`;
}

export function quoteText(text: string, dialect: Dialect = 'duckdb'): string {
  return dialect === 'spark' ? `'${text.replace(/['\\]/g, '\\$&')}'` : `'${text.replaceAll("'", "''")}'`;
}

export function quoteValue(value: unknown, dialect: Dialect = 'duckdb'): string {
  if (value === null || value === undefined) return 'null';
  if (typeof value === 'boolean' || typeof value === 'bigint') return String(value);
  if (typeof value === 'number' && !Number.isFinite(value)) return `cast('${value}' as double)`;
  if (typeof value === 'number' || value instanceof ExactNumber) {
    // The brackets keep `a -{{literal n}}` from turning into a comment.
    return String(value).startsWith('-') ? `(${String(value)})` : String(value);
  }
  return quoteText(typeof value === 'string' ? value : exactJson(value), dialect);
}

/** Spark's temporary views have no schema, so there the two parts make one name. */
export function quoteRelation({ schema, name }: Relation, dialect: Dialect = 'duckdb'): string {
  return dialect === 'spark' ? quoteName(`${schema}__${name}`, dialect) : `${quoteName(schema)}.${quoteName(name)}`;
}

/** A path as a DuckDB literal that names exactly that file: its readers expand globs in every path. */
export function quoteFilePath(path: string): string {
  return quoteText(path.replace(/[*?[]/g, '[$&]'));
}

/** A query in brackets. The line breaks keep a closing `-- comment` from swallowing the bracket. */
export function subquery(sql: string): string {
  return `(\n${sql}\n)`;
}

/** Matches a text, a quoted name or a comment: the parts of SQL in which no character means what it does outside. */
export const NOT_CODE = /'[^']*'|"[^"]*"|`[^`]*`|--.*|\/\*[^]*?\*\//g;

/** A closing semicolon would end the statement that a query is wrapped in. */
export function withoutClosingSemicolon(sql: string): string {
  if (!sql.includes(';')) return sql;
  const code = sql.replace(NOT_CODE, (part) => (/^[-/]/.test(part) ? ' ' : '_').repeat(part.length)).trimEnd();
  return code.endsWith(';') ? sql.slice(0, code.length - 1) + sql.slice(code.length) : sql;
}

/** Block comments nest. One that never ends is none. */
export function commentLength(sql: string, start: number): number {
  if (!sql.startsWith('/*', start)) return 0;
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  for (let depth = 0, mark = marks.exec(sql); mark; mark = marks.exec(sql)) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return marks.lastIndex - start;
  }
  return 0;
}
