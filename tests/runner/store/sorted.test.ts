import { expect, it } from 'vitest';
import { Project } from '../support/project.ts';

// Every other partition begins a few rows before the end of one of DuckDB's vectors, where one query loses its order.
const ROWS = `select (range + 8) // 1024 as part, range as id, nullif(hash(range) % 50, 7)::int as n, 'k' || range % 9 as word
  from range(12000)`;

it.each([
  ['small inputs', 'select * from {{ref "plain"}}'],
  ['a column that hides the number of a row', 'select *, 0 as file_row_number, 0 as file_index from {{ref "plain"}}'],
  ['an input of unknown size', 'select * from {{ref "generated"}}'],
])('gives each partition one sorted file, with %s', async (_, sql) => {
  const config = { partition_by: ['part'], sort_by: ['n desc', 'word'] };
  const project = new Project({
    'models/plain.sql': ROWS,
    'models/generated.sql': `{{config materialized="view"}}${ROWS}`,
    'models/sorted.sql': sql,
    'models/sorted.yml': JSON.stringify({ models: [{ name: 'sorted', config }] }),
  });
  await project.run();
  const columns = 'part, id, n, word';
  expect(await project.query(`select ${columns} from sorted order by id`)).toEqual(
    await project.query(`${ROWS} order by id`),
  );

  const files = await project.query(
    `from glob('${project.path('data/warehouse/main/sorted').replaceAll("'", "''")}/*/*.parquet')`,
  );
  expect(files).toHaveLength(12);
  for (const [file] of files) {
    const read = `select n, word from read_parquet('${file.replaceAll("'", "''")}')`;
    expect(await project.query(read)).toEqual(await project.query(`${read} order by n desc nulls last, word`));
  }
});

it('keeps the sign of a zero that it sorts by', async () => {
  const project = new Project({
    'models/zeros.sql': `{{config sort_by=(list "n" "small" "pair")}}
      select n, n::float as small, {'n': n} as pair from (values (1), ('-0.0'::double), (-1)) t(n)`,
  });
  await project.run();
  expect(await project.query('select signbit(n), signbit(small), signbit(pair.n) from zeros where n = 0')).toEqual([
    [true, true, true],
  ]);
});
