import fc from 'fast-check';
import { expect, it } from 'vitest';
import { codeIn, tokenize, withoutClosingSemicolon } from '../../../runner/base/lexer.ts';
import { Project } from '../support/project.ts';

const LITERALS = [`'a''; -- b'`, `e'\\'; /* t@0'`, '$$ t@0; -- $$', "$q$ $$ ' t@0 $q$"];

it('takes each kind of literal and comment whole, and tells of one that is not closed', () => {
  const sql = `${LITERALS.join('/* a /* ; */ " */')} "x""; y" -- '\n`;
  expect(codeIn(sql).map(({ text }) => text)).toEqual([...LITERALS, '"x""; y"']);
  for (const open of ["'a''", "e'\\'", '$q$ $$', '"a', '/* /* */'])
    expect(tokenize(`1 ${open}`).at(-1)).toMatchObject({ text: open, unclosed: true });
  expect(tokenize('"a\\" -- b" r\'\\\' `c``d`', 'spark').map(({ kind }) => kind)).toEqual([
    'text',
    'space',
    'text',
    'space',
    'name',
  ]);
  expect(withoutClosingSemicolon('select $$;$$ ; /* /* */ ; */')).toBe('select $$;$$  /* /* */ ; */');
});

it('gives back any text, joined', () => {
  const pieces = fc.array(fc.constantFrom(...`'"\`\\$e1. \n-*/+é😀`)).map((list) => list.join(''));
  const joined = (sql, dialect) =>
    tokenize(sql, dialect)
      .map(({ text }) => text)
      .join('') === sql;
  fc.assert(fc.property(pieces, fc.constantFrom('duckdb', 'spark'), joined), { seed: 1, numRuns: 2000 });
});

it('finds the version of a table only in code', async () => {
  const project = new Project({ 'models/t.sql': 'select 1 as n' });
  await project.run();
  const [row] = await project.query(`select ${LITERALS.join(', ')}, t@0.n from t@0`);
  expect(row).toEqual(["a'; -- b", "'; /* t@0", ' t@0; -- ', " $$ ' t@0 ", 1]);
});
