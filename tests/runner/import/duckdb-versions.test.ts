import { join } from 'node:path';
import { expect, it } from 'vitest';
import { importDbt, openProject } from '../../../runner/api/index.ts';
import { quoteText } from '../../../runner/base/sql.ts';
import { Duck } from '../../../runner/engine/duckdb/duck.ts';
import { withSession } from '../../../runner/engine/engine.ts';
import { tempFolder } from '../support/folders.ts';
import { dbtProject } from './support.ts';

it.each([
  ['v1.0.0', false],
  ['v2.0.0', true],
])(
  "gives ~ the meaning that it has in the DuckDB that wrote dbt's database in storage version %s",
  async (version, found) => {
    const sql = "select 'abc' ~ 'b' as found";
    const [root, folder, duck] = [dbtProject({ matches: [sql, sql] }), join(tempFolder(), 'shop'), new Duck()];
    const attach = `attach ${quoteText(join(root, 'shop.duckdb'))} (storage_version '${version}')`;
    await withSession(duck, [], (session) => session.run(attach)).finally(() => duck.close());
    expect((await importDbt(root, folder)).errors).toEqual([]);
    const project = await openProject(folder);
    await project.run();
    expect(await project.query('from matches')).toEqual([{ found }]);
  },
);
