import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../../../runner/base/files.ts';
import { quoteFilePath } from '../../../runner/base/sql.ts';

/** The files of a project's warehouse that hold a text: in their name, their bytes or, for Parquet, their rows. */
export async function filesHolding(project, text) {
  const paths = listFiles(project.warehouse);
  const scans = paths
    .filter((path) => path.endsWith('.parquet'))
    .map(
      (path) =>
        `select ${paths.indexOf(path)} from read_parquet(${quoteFilePath(join(project.warehouse, path))}) as row where contains(row::varchar, '${text}')`,
    );
  const inRows = scans.length > 0 ? (await project.query(scans.join(' union '))).flat() : [];
  return paths.filter(
    (path, i) =>
      path.includes(text) || inRows.includes(i) || readFileSync(join(project.warehouse, path)).includes(text),
  );
}
