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
