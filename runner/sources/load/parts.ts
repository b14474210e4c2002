import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import type { Failure } from '../../base/errors.ts';
import { subquery } from '../../base/sql.ts';
import { ROW } from '../formats/input.ts';
import { openParts, type Part, scratchFile } from '../formats/open.ts';
import { loadCsv } from './csv.ts';
import { loadParquet } from './parquet.ts';
import { type Load, type Loaded, loadRows } from './rows.ts';

/** Loads a file of any format. The rows of an archive's files are numbered on from one to the next. */
export async function loadFile(load: Load): Promise<Loaded> {
  const parts = await openParts(load.input, load.columns, load);
  const [only, another] = parts;
  if (only && !another) return loadPart(load, only);

  const loaded: (Loaded & { aside?: string })[] = [];
  let [rows, quarantined] = [0, 0];
  for (const part of parts) {
    const aside = load.quarantine && scratchFile(load, 'csv');
    const next = await loadPart({ ...load, quarantine: aside }, part);
    const sql = `select * replace (${ROW} + ${rows + quarantined} as ${ROW}) from ${subquery(next.sql)}`;
    loaded.push({ ...next, sql, aside });
    rows += next.rows;
    quarantined += next.quarantined;
  }
  if (load.quarantine && quarantined > 0)
    joinCsvFiles(
      loaded.flatMap(({ aside }) => aside ?? []),
      load.quarantine,
    );
  const explain = async (error: unknown): Promise<Failure | undefined> => {
    for (const each of loaded) {
      const refusal = await each.explain?.(error);
      if (refusal) return refusal;
    }
    return undefined;
  };
  return { sql: loaded.map(({ sql }) => sql).join(' union all '), rows, quarantined, explain };
}

function loadPart(whole: Load, part: Part): Promise<Loaded> {
  const load = { ...whole, input: part.input };
  if ('parquet' in part) return loadParquet(load, part.parquet);
  return part.header ? loadCsv(load, part.header) : loadRows(load, part.table);
}

function joinCsvFiles(paths: readonly string[], to: string): void {
  paths.filter(existsSync).forEach((path, i) => {
    const bytes = readFileSync(path);
    appendFileSync(to, bytes.subarray(i === 0 ? 0 : bytes.indexOf('\n') + 1));
  });
}
