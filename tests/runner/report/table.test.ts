import stringWidth from 'string-width';
import { expect, it } from 'vitest';
import { PLAIN } from '../../../runner/report/style.ts';
import { formatTable } from '../../../runner/report/table.ts';

it('lines up wide, combined and cut texts by the columns that they take in a terminal', () => {
  const rows = ['東京', 'e\u0301', '👩‍👩‍👧', '語'.repeat(40)].map((name) => ({ 名前: name, n: 1 }));
  const lines = formatTable(PLAIN, rows, { width: 100 });
  expect(lines.map((line) => stringWidth(line))).toEqual([50, 50, 50, 50, 50]);
  expect(lines[4]).toBe(`${'語'.repeat(23)}…  1`);
});
