import { codeIn } from '../base/lexer.ts';

const ENDS_LIST = /^(using|group|order|limit|offset|union|except|intersect|\))$/;

/**
 * Gives an IN list to each PIVOT that would find its values in the data. DuckDB runs such a query as several
 * statements and has no syntax tree for it. The result calls and reads the same things, but has other columns.
 */
export function withPivotLists(sql: string): string {
  if (!/pivot/i.test(sql)) return sql;
  const tokens = [...codeIn(sql), { word: '', start: sql.length }];
  const places = tokens.flatMap(({ word }, i) =>
    /^pivot(_wider)?$/.test(word) && tokens[i - 1]?.word !== '.' ? unlisted(tokens.slice(i + 1)) : [],
  );
  return places.sort((a, b) => b - a).reduce((text, at) => `${text.slice(0, at)}\nin ('') ${text.slice(at)}`, sql);
}

/** Whether the query's columns depend on the rows that it reads. */
export function pivotsOnData(sql: string): boolean {
  return withPivotLists(sql) !== sql;
}

/** Where each item of the ON list that follows ends, if it has no IN. */
function unlisted(tokens: readonly { word: string; start: number }[]): number[] {
  const places: number[] = [];
  let [depth, inList, listed, joins] = [0, false, false, 0];
  for (const { word, start } of tokens) {
    if (depth === 0 && (word === '' || word === ',' || ENDS_LIST.test(word))) {
      if (inList && !listed) places.push(start);
      listed = false;
      if (word === 'using' && joins > 0) joins--;
      else if (word !== ',' || !inList) break;
    } else if (/^[([{]$/.test(word)) depth++;
    else if (/^[)\]}]$/.test(word)) depth--;
    else if (depth > 0) continue;
    else if (word === 'join') joins++;
    else if (word === 'on') [inList, joins] = [joins === 0, Math.max(0, joins - 1)];
    else if (word === 'in') listed = inList;
  }
  return places;
}
