import { text as readAll } from 'node:stream/consumers';
import { UsageError } from '../base/errors.ts';
import { parseMoment } from '../base/time.ts';
import { runQuery } from '../api/query.ts';
import { formatPages, type QueryFormat } from '../report/query-output.ts';
import type { SharedFlags } from './flags.ts';
import type { Terminal } from './terminal.ts';

export interface QueryFlags extends SharedFlags {
  readonly format: QueryFormat;
  readonly asOf?: string;
}

export async function query(given: string | undefined, flags: QueryFlags, terminal: Terminal): Promise<void> {
  const sql = given === '-' || (given === undefined && !process.stdin.isTTY) ? await readAll(process.stdin) : given;
  if (!sql?.trim()) throw new UsageError({ message: 'no SQL was given', hint: `Try: taxi query 'show tables'` });
  const asOf = flags.asOf === undefined ? undefined : parseMoment(flags.asOf, '--as-of');
  await terminal.withTarget(async (target) => {
    const pages = runQuery(target, sql, {
      vars: flags.vars,
      asOf,
      warn: (problem) => terminal.warn(problem),
      onSynthetic: () => terminal.noteSynthetic(target),
    });
    for await (const text of formatPages(pages, flags.json ? 'json' : flags.format, terminal.screen)) {
      // An error here means that the reader has closed the pipe.
      if (await new Promise((resolve) => process.stdout.write(text, resolve))) break;
    }
  });
}
