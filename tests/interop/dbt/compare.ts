import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openProject } from '../../../runner/api/index.ts';
import { quoteName, quoteText } from '../../../runner/base/sql.ts';
import { Duck } from '../../../runner/engine/duckdb/duck.ts';

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** Each row as text, so that every digit, space and null counts. Of a `clocked` column, only whether it is open does. */
function asTexts(relation, clocked = []) {
  const masks = clocked.map((name) => `coalesce(${name}::varchar like '9999-%', true) as ${name}`);
  const rows = masks.length === 0 ? relation : `(select * replace (${masks.join(', ')}) from ${relation})`;
  return `select to_json(t)::varchar as row from ${rows} as t order by all`;
}

/**
 * Builds an imported project, and sets each table and verdict beside dbt's. `results` are those of a `dbt build` in `cwd`.
 * Gives `dbt` and `taxi`, which should be equal, by dbt's ids.
 */
export async function buildBeside({ dbtRoot, cwd = dbtRoot, database, results, clocked = {} }, imported) {
  const project = await openProject(imported.folder);
  const run = await project.run();
  const tests = await project.test();
  const { nodes } = readJson(dbtRoot, 'target', 'manifest.json');
  const [dbt, taxi] = [{}, {}];

  for (const { unique_id: id, status } of results.filter((each) => /^(unit_)?test\./.test(each.unique_id))) {
    dbt[id] = status;
    taxi[id] = tests.results.find(({ name }) => name === imported.names[id])?.status ?? 'left out';
  }

  const duck = new Duck();
  try {
    const session = await duck.session();
    await session.run(`set file_search_path = ${quoteText(cwd)}; attach ${quoteText(database)} (read_only)`);
    const built = results.filter(({ unique_id: id, status }) => nodes[id]?.relation_name && status === 'success');
    for (const { unique_id: id } of built) {
      const read = async (query, relation) => ({
        columns: (await query(`select column_name || ' ' || column_type as c from (describe from ${relation})`)).map(
          ({ c }) => c,
        ),
        rows: (await query(asTexts(relation, clocked[nodes[id].name]))).map(({ row }) => row),
      });
      dbt[id] = await read((sql) => session.rows(sql), nodes[id].relation_name).catch((error) => error.message);
      taxi[id] = imported.names[id]
        ? await read((sql) => project.query(sql), quoteName(imported.names[id])).catch((error) => error.message)
        : 'left out';
    }
  } finally {
    await duck.close();
  }
  return { dbt, taxi, run, tests };
}
