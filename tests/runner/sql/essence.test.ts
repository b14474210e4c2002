import { expect, it } from 'vitest';
import { essenceOf } from '../../../runner/sql/essence.ts';

// Released warehouses hold digests of these outputs. A change to one rebuilds every user's tables.
it.each([
  [
    'duckdb',
    "select  a ,\n\tb -- note\nfrom \"my  table\" /* x /* nested */ y */ where c = 'it''s  -- no'",
    "select a,b from \"my  table\" where c='it''s  -- no'",
  ],
  ['duckdb', 'select 1 - -1, a <  > b, a<>b, x :: int, 2 * /**/ 3, a/**/b', 'select 1- -1,a< >b,a<>b,x::int,2*3,a b'],
  ['duckdb', "select e'a\\'  -- b', E'\\\\' , 'c\\'  -- d", "select e'a\\'  -- b',E'\\\\','c\\'"],
  [
    'duckdb',
    'select $$ a -- b $$ , $t$ $$  /* $t$, $1 , a$b$ ,  $é$ x  y $é$',
    'select $$ a -- b $$,$t$ $$  /* $t$,$1,a$b$,$é$ x  y $é$',
  ],
  [
    'duckdb',
    "select 1 . 5, 1.5e3, t . a, .5 , 'a'\n'b', \"a\" \"b\", date  '2024-01-01'",
    "select 1 . 5,1.5e3,t . a,.5,'a' 'b',\"a\" \"b\",date '2024-01-01'",
  ],
  ['duckdb', 'select größe x ,  値 , 😀  from t;\r\n-- end\rselect\f1', 'select größe x,値,😀 from t;select 1'],
  [
    'duckdb',
    "select `a  b` , { 'k' : [ 1 , 2 ] } , a ->> '$.b' , x -> x + 1 , a @ > b",
    "select `a b`,{'k':[1,2]},a->>'$.b',x->x+1,a@ >b",
  ],
  ['duckdb', 'select a /*+ not a hint */ from t where "x""--y" = ? ', 'select a from t where "x""--y"= ?'],
  [
    'spark',
    "select /*+ rebalance( a ) */ `a  ``b` , 'x\\'  -- y' , \"two  words\" from t",
    "select/*+ rebalance( a ) */`a  ``b`,'x\\'  -- y',\"two  words\" from t",
  ],
  [
    'spark',
    "select r'\\'  , R'a  b' -- one \\\n still a comment\nfrom t /* a /* b */ c */",
    "select r'\\',R'a  b' from t",
  ],
  ['spark', "select $$ a  b $$ , e 'x' , 'a''b  c'", "select $$ a b $$,e 'x','a''b  c'"],
])('keeps the released essence in %s of %j', (dialect, sql, essence) => {
  expect(essenceOf(sql, dialect)).toBe(essence);
});
