import { codeIn } from '../../base/lexer.ts';
import { anchorPaths, type Edit } from '../../base/sql-paths.ts';

/** The statement that DuckDB gets for `sql`, and the way back from a position in that. Relative paths start at `root`. */
export function rewrite(sql: string, root?: string): { text: string; offsetOf(offset: number): number } {
  const paths = root === undefined ? [] : anchorPaths(sql, root);
  const fences = fenceSubqueries(sql).filter(
    ({ start }) => !paths.some((path) => path.start < start && start < path.end),
  );
  const edits = [...paths, ...fences].sort((a, b) => a.start - b.start || a.end - b.end);
  return {
    text: edits.reduceRight((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), sql),
    offsetOf: (offset) =>
      edits.reduce(
        (at, { start, end, text }) =>
          at <= start ? at : at < start + text.length ? start : at - text.length + end - start,
        offset,
      ),
  };
}

/** What stands between a pair of round brackets. */
interface Group {
  readonly open: number;
  readonly outer?: Group;
  close?: number;
  inSelectList?: boolean;
  /** It picks some of its rows by comparing them with the others. */
  picks?: boolean;
  unites?: boolean;
}

const STARTS_QUERY = /^(select|from|with|values|table|(un)?pivot|\()$/;

/**
 * DuckDB pushes a join's filter below a LIMIT or a DISTINCT ON, which then picks among fewer rows and gives others. The
 * setting against that holds for all connections, so each such subquery becomes a materialized CTE, which no filter enters.
 */
function fenceSubqueries(sql: string): Edit[] {
  if (!/\b(distinct|limit|offset|fetch)\b/i.test(sql)) return [];
  const tokens = codeIn(sql);
  const wordAt = (i: number): string => tokens[i]?.word ?? '';
  const groups: Group[] = [];
  let group: Group = { open: -1 };
  for (const [i, { word }] of tokens.entries()) {
    if (word === '(') group = { open: i, outer: group };
    else if (word === ')' && group.outer) {
      // A subquery in a select list is one value, and its text may be the column's name.
      if (group.picks && !group.outer.inSelectList) groups.push(group);
      [group.close, group] = [i, group.outer];
    } else if (wordAt(i - 1) === '.' || wordAt(i - 1) === 'as') group.inSelectList ||= word === 'select';
    else if (word === 'select' || word === 'from') group.inSelectList = word === 'select';
    else if (word === 'union') group.unites = true;
    else group.picks ||= /^(limit|offset|fetch)$/.test(word) || (word === 'distinct' && wordAt(i + 1) === 'on');
  }
  // Nothing is joined to the only source of the only source of a statement, as in `copy (select … from (model)) to`.
  const isAlone = ({ open, close = 0, outer }: Group): boolean =>
    !outer ||
    (/^(from|copy|describe)$/.test(wordAt(open - 1)) && /^(\)|to|order|)$/.test(wordAt(close + 1)) && isAlone(outer));
  const recurs = tokens.some(({ word }) => word === 'recursive');
  return groups
    .filter((each) => STARTS_QUERY.test(wordAt(each.open + 1)) && !/^(array|exists)$/.test(wordAt(each.open - 1)))
    .filter((each) => !isAlone(each) && !(recurs && each.unites))
    .flatMap(({ open, close = 0 }) => {
      const [start, end] = [tokens[open]?.end ?? 0, tokens[close]?.start ?? 0];
      return [
        { start, end: start, text: 'with __picked as materialized (' },
        { start: end, end, text: ') select * from __picked' },
      ];
    });
}
