import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  findColumn
} from "./chunk-EINADQEU.mjs";
import {
  quoteName
} from "./chunk-LAM5JUCN.mjs";

// runner/compile/column-names.ts
var WORDS = /^[\p{L}\p{M}\p{N}_ ]+$/u;
var OPERATOR = /\b(and|or|not|is|isnull|notnull|in|i?like|glob|similar|between|case|collate|at|interval|div)\b/i;
var CONSTANT = /^\s*(\d+|true|false|null|user|(current|session)_\w+|localtime\w*)\s*$/i;
var MARK = /\uE000(\d+)\uE001/g;
var ColumnNames = class {
  constructor(documented) {
    this.documented = documented;
  }
  documented;
  /** The texts that may be a name or an expression. */
  unsure = [];
  /** A quoted name, or a mark that `fillMarks` replaces. */
  spell(text, dialect) {
    if (findColumn(this.documented, text)) return quoteName(text, dialect);
    const isName = WORDS.test(text) && text === text.trim() && !CONSTANT.test(text);
    if (isName && !(text.includes(" ") && OPERATOR.test(text))) return quoteName(text, dialect);
    if (!this.unsure.includes(text)) this.unsure.push(text);
    return `\uE000${this.unsure.indexOf(text)}\uE001`;
  }
};
function unquoted(text) {
  return /^"((?:[^"]|"")+)"$/.exec(text)?.[1]?.replaceAll('""', '"') ?? text;
}
function fillMarks(test, columns, dialect) {
  if (!test.marked) return test;
  const { unsure, sql, duckSql, condition } = test.marked;
  const fill = (marked, engine) => marked.replace(MARK, (mark, index) => {
    const text = unsure[Number(index)] ?? mark;
    return findColumn(columns, text) ? quoteName(text, engine) : text;
  });
  const refill = (before, text) => ({
    ...before,
    text,
    lines: text.split("\n").map(() => before.lines[0] ?? 1)
  });
  return {
    ...test,
    sql: refill(test.sql, fill(sql, dialect)),
    duckSql: refill(test.duckSql, fill(duckSql, "duckdb")),
    condition: condition && fill(condition, dialect)
  };
}

export {
  ColumnNames,
  unquoted,
  fillMarks
};
