import type { SiteFiles, TableSummary, TestSummary } from '../../../site/data.ts';
import { linkTo, linkToColumn, linkToTest } from '../route.ts';

export interface Hit {
  readonly name: string;
  /** What it is, or where. */
  readonly place: string;
  readonly layer: string;
  readonly href: string;
  /** Lower is better. */
  readonly rank: number;
}

const MOST_HITS = 30;
/** Of two that match equally well, a table comes before a column, and a column before a test. */
const [TABLE, COLUMN, TEST] = [0, 1, 2];
const [EXACT, WORD, START, PART, CONTEXT] = [0, 3, 6, 9, 12];

/** Every word must occur. A column or a test is found by its own name, and its table's name may narrow the search. */
export function findHits(
  text: string,
  tables: readonly TableSummary[],
  columns: SiteFiles['search'],
  tests: readonly TestSummary[],
): Hit[] {
  const wordsOf = (name: string): string[] =>
    name
      .toLowerCase()
      .split(/[\s.]+/)
      .filter(Boolean);
  const words = wordsOf(text);
  const whole = words.join('.');
  /** `path` is the layer, the table and so on, down to the thing itself. */
  const rankOf = (path: readonly string[], description = ''): number | undefined => {
    const name = path.at(-1)?.toLowerCase() ?? '';
    const all = `${path.join(' ')} ${description}`.toLowerCase();
    if (words.length === 0 || !words.every((word) => all.includes(word))) return undefined;
    if (name === words.join('_') || path.some((_, i) => wordsOf(path.slice(i).join('.')).join('.') === whole))
      return EXACT;
    if (words.some((word) => wordsOf(name).includes(word))) return WORD;
    if (words.some((word) => name.startsWith(word))) return START;
    return words.some((word) => name.includes(word)) ? PART : CONTEXT;
  };
  const hits: Hit[] = [];
  for (const { id, name, layer, description } of tables) {
    const own = rankOf([layer, name], description);
    if (own !== undefined) hits.push({ name, place: layer, layer, href: linkTo('table', id), rank: own + TABLE });
    for (const column of columns[id] ?? []) {
      const rank = rankOf([layer, name, column]) ?? CONTEXT;
      if (rank < CONTEXT)
        hits.push({
          name: column,
          place: `column of ${name}`,
          layer,
          href: linkToColumn(id, column),
          rank: rank + COLUMN,
        });
    }
  }
  const byId = new Map(tables.map((table) => [table.id, table]));
  for (const { name, table: id = '' } of tests) {
    const table = byId.get(id);
    const rank = (table && rankOf([table.layer, table.name, name])) ?? CONTEXT;
    if (table && rank < CONTEXT)
      hits.push({
        name,
        place: `test of ${table.name}`,
        layer: table.layer,
        href: linkToTest(id, name),
        rank: rank + TEST,
      });
  }
  return hits.sort((a, b) => a.rank - b.rank || a.name.length - b.name.length).slice(0, MOST_HITS);
}
