import { type Column, findColumn } from '../base/columns.ts';
import { type Dialect, quoteName } from '../base/sql.ts';
import type { DataTestNode } from './manifest.ts';

// Where a built-in test takes a column, it also takes an expression, and `price-tax` or `Amount (USD)` could be either.
// A text is a name if the table has a column of that name. Where only the table can tell, the choice waits for it.

const WORDS = /^[\p{L}\p{M}\p{N}_ ]+$/u;
const OPERATOR = /\b(and|or|not|is|isnull|notnull|in|i?like|glob|similar|between|case|collate|at|interval|div)\b/i;
const CONSTANT = /^\s*(\d+|true|false|null|user|(current|session)_\w+|localtime\w*)\s*$/i;
const MARK = /\uE000(\d+)\uE001/g;

/** Spells the column arguments of one test. */
export class ColumnNames {
  /** The texts that may be a name or an expression. */
  readonly unsure: string[] = [];

  constructor(private readonly documented: readonly { readonly name: string }[]) {}

  /** A quoted name, or a mark that `fillMarks` replaces. */
  spell(text: string, dialect: Dialect): string {
    if (findColumn(this.documented, text)) return quoteName(text, dialect);
    const isName = WORDS.test(text) && text === text.trim() && !CONSTANT.test(text);
    if (isName && !(text.includes(' ') && OPERATOR.test(text))) return quoteName(text, dialect);
    if (!this.unsure.includes(text)) this.unsure.push(text);
    return `\uE000${this.unsure.indexOf(text)}\uE001`;
  }
}

/** The name in a text that SQL's double quotes may already enclose. */
export function unquoted(text: string): string {
  return /^"((?:[^"]|"")+)"$/.exec(text)?.[1]?.replaceAll('""', '"') ?? text;
}

/** The test for a table with these columns. With none, each unsure text is taken for an expression. */
export function fillMarks(test: DataTestNode, columns: readonly Column[], dialect: Dialect): DataTestNode {
  if (!test.marked) return test;
  const { unsure, sql, duckSql, condition } = test.marked;
  const fill = (marked: string, engine: Dialect): string =>
    marked.replace(MARK, (mark, index: string) => {
      const text = unsure[Number(index)] ?? mark;
      return findColumn(columns, text) ? quoteName(text, engine) : text;
    });
  const refill = (before: DataTestNode['sql'], text: string): DataTestNode['sql'] => ({
    ...before,
    text,
    lines: text.split('\n').map(() => before.lines[0] ?? 1),
  });
  return {
    ...test,
    sql: refill(test.sql, fill(sql, dialect)),
    duckSql: refill(test.duckSql, fill(duckSql, 'duckdb')),
    condition: condition && fill(condition, dialect),
  };
}
