import { Failure, type Problem } from '../../base/errors.ts';
import { quoteFilePath, quoteName, subquery } from '../../base/sql.ts';
import { withSession } from '../../engine/engine.ts';
import type { SourceFile } from '../find/discover.ts';
import { type Drift, judge } from '../drift/file-drift.ts';
import { SourceWatch } from '../drift/source-watch.ts';
import { type ReadContext, readSourceFile } from '../read.ts';
import { DRIFT_KEYS, quarantines, type SourceTable } from '../declare/spec.ts';
import { type SurveyContext, withScratch } from './survey.ts';

/** A value that its column's type does not hold. */
export interface Misfit {
  readonly value: string;
  readonly reason: string;
  readonly place: Problem['place'];
}

/** What reading all the files by a declaration showed. */
export interface Trial {
  readonly rows: number;
  /** The first of each column. */
  readonly misfits: ReadonlyMap<string, Misfit>;
  /** The columns that have a value in every row. */
  readonly complete: ReadonlySet<string>;
  readonly keyIsUnique: boolean;
  /** How the files differ from the declaration, but for what that ignores. */
  readonly drift: readonly Drift[];
  readonly warnings: readonly Problem[];
  /** Why a run would refuse the first file that it refuses. */
  readonly errors: readonly Problem[];
}

/** Reads the files as a run would, and keeps nothing. */
export function tryReading(
  table: SourceTable,
  files: readonly SourceFile[],
  key: string | undefined,
  context: SurveyContext & Pick<ReadContext, 'optionsAt'>,
): Promise<Trial> {
  const tolerant = {
    ...table.options.read,
    ...Object.fromEntries(DRIFT_KEYS.map((each) => [each, table.options.read[each] === 'ignore' ? 'ignore' : 'warn'])),
  };
  const lenient: SourceTable = { ...table, options: { ...table.options, read: tolerant, on_bad_rows: 'quarantine' } };
  const watch = new SourceWatch(table, files);
  const drift: Drift[] = [];
  const names = table.columns.map(({ name }) => name);
  const counts = names.map((name, i) => `count(${quoteName(name)}) as c${i}`);
  const [misfits, complete] = [new Map<string, Misfit>(), new Set(names)];
  const warnings: Problem[] = [];
  let errors: readonly Problem[] = [];
  let rows = 0;
  return withSession(context.duck, [], async (session) => {
    await session.run('create table keys (value varchar)');
    const tryFile = async (file: SourceFile, own: SurveyContext): Promise<void> => {
      const reading = { ...context, ...own, ingestedAt: '2000-01-01 00:00:00' };
      const read = await readSourceFile(lenient, file, { ...reading, watch });
      const found = (read.drift ?? []).filter((each) => table.options.read[each.key] !== 'ignore');
      drift.push(...found);
      warnings.push(...read.warnings);
      rows += read.rows;
      const [filled] = await session.rows(`select ${counts.join(', ')} from ${subquery(read.sql)}`);
      names.forEach((name, i) => Number(filled?.[`c${i}`]) < read.rows && complete.delete(name));
      if (key !== undefined) await session.run(`insert into keys select ${quoteName(key)} from ${subquery(read.sql)}`);
      if (!read.quarantined) return void judge(table, found);

      const firsts = await session.rows(`select distinct on ("column") file, line, "column", value, reason
        from read_csv(${quoteFilePath(read.quarantined.path)}, all_varchar = true, header = true, delim = ',', quote = '"',
          escape = '"', hive_partitioning = false, max_line_size = 30000000)
        where "column" is not null order by "column", row::bigint`);
      for (const { file: where, line, column, value, reason } of firsts.filter(
        (each) => !misfits.has(String(each.column)),
      )) {
        const place = { file: String(where), line: line === null ? undefined : Number(line) };
        misfits.set(String(column), { value: String(value), reason: String(reason), place });
      }
      judge(table, found);
      if (errors.length > 0 || quarantines(table)) return;
      const strict = await readSourceFile(table, file, reading);
      await session.rows(`select max(hash(columns(*))) from ${subquery(strict.sql)}`).catch(async (error: unknown) => {
        throw (await strict.explain?.(error)) ?? error;
      });
    };
    for (const file of files) {
      await withScratch(context, file, (own) => tryFile(file, own)).catch((error: unknown) => {
        if (!(error instanceof Failure)) throw error;
        if (errors.length === 0) errors = error.problems;
      });
    }
    const [distinct] = await session.rows('select count(distinct value collate "binary") as count from keys');
    return {
      rows,
      misfits,
      complete,
      keyIsUnique: rows > 1 && Number(distinct?.count) === rows,
      drift,
      warnings,
      errors,
    };
  });
}
