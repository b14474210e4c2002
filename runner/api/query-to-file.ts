import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { typeName } from '../base/columns.ts';
import { FormulaGuard } from '../base/csv.ts';
import { UsageError } from '../base/errors.ts';
import { withoutClosingSemicolon } from '../base/lexer.ts';
import { quoteFilePath, quoteName, quoteText, subquery } from '../base/sql.ts';
import { toStored } from '../base/stored-values.ts';
import type { DuckSession, ResultPage } from '../engine/duckdb/session.ts';
import { SqlError } from '../engine/engine.ts';
import { runQuery } from '../read/query.ts';
import { asCsv, asJson } from '../report/rows-text.ts';
import { perform } from './call/call.ts';
import type { Where } from './call/options.ts';
import { outputPath, writeAside } from './call/output-file.ts';
import { checkArgument, FLAG, TEXT } from './call/rules.ts';
import { checkSql, QUERY_RULES, type QueryOptions, readOptionsOf } from './query.ts';

const FORMATS = ['parquet', 'csv', 'json'] as const;

/** The types that DuckDB would round or cut short in Parquet. */
const LOSSY = /\b(U?HUGEINT|BIGNUM|INTERVAL|TIME WITH TIME ZONE|TIME_NS)\b/;

export interface QueryToFileOptions extends QueryOptions {
  /** A file that ends in `.parquet`, `.csv` or `.json`. One that is there is replaced. */
  readonly output: string;
  /** `false` puts no apostrophe before a text in CSV that a spreadsheet would run as a formula. */
  readonly formulaGuard?: boolean;
}

export interface QueryFile {
  readonly path: string;
  readonly format: 'parquet' | 'csv' | 'json';
  readonly rows: number;
}

export function queryToFile(where: Where, sql: string, options: QueryToFileOptions): Promise<QueryFile> {
  return perform(where, options, { ...QUERY_RULES, output: TEXT, formulaGuard: FLAG }, (call) => {
    checkArgument('output', options.output, TEXT);
    const format = FORMATS.find((each) => extname(options.output).toLowerCase() === `.${each}`);
    if (!format) throw new UsageError({ message: `--output: ${options.output} must end in .parquet, .csv or .json` });
    checkSql(sql);
    const readOptions = readOptionsOf(call, options);
    return call.withPublished((target) => {
      const path = outputPath(options.output, target.warehouse);
      return writeAside(path, async (aside) => {
        let rows = 0;
        const formulas = new FormulaGuard(options.formulaGuard);
        const counted = async function* (): AsyncGenerator<ResultPage> {
          for await (const page of runQuery(target, sql, readOptions)) {
            if (page.isVoid) throw new UsageError({ message: '--output: the last statement is not a query' });
            rows += page.rows.length;
            yield page;
          }
        };
        if (format === 'parquet') {
          const copying = runQuery(target, sql, readOptions, (session, text) => copyToParquet(session, text, aside));
          for await (const page of copying) rows += Number(page.rows[0]?.[0] ?? 0);
        } else await writeFile(aside, format === 'csv' ? asCsv(counted(), formulas) : asJson(counted()));
        // A stream that is interrupted may simply end.
        call.checkSignal();
        const warning = formulas.warning(options.output);
        if (warning) call.warn(warning);
        return { path, format, rows };
      });
    });
  });
}

/** Its one row is the number of rows written. */
async function* copyToParquet(session: DuckSession, sql: string, path: string): AsyncGenerator<ResultPage> {
  const rows = subquery(withoutClosingSemicolon(sql));
  const columns = await session.describe(`select * from ${rows}`).catch((error: unknown) => {
    if (!(error instanceof SqlError) || !/syntax error|multiple statements/i.test(error.message)) throw error;
    throw new SqlError(error.message, sql, undefined, 'A Parquet file takes the rows of one query.');
  });
  const list = columns.map((column) => {
    const name = quoteName(column.name);
    return LOSSY.test(typeName(column)) ? `${toStored(name, column)} as ${name}` : name;
  });
  await session.run(`copy (select ${list.join(', ')} from ${rows}) to ${quoteText(path)} (format parquet)`);
  // The copy's own count is lost when DuckDB makes several statements of a PIVOT.
  yield* session.stream(`select num_rows from parquet_file_metadata(${quoteFilePath(path)})`);
}
