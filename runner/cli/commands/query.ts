import { type Command, Option } from 'commander';
import type { QueryOptions } from '../../api/index.ts';
import { examples } from '../flags.ts';
import { handle } from '../handle.ts';
import { formatPages, type QueryFormat } from '../query-output.ts';

interface QueryFlags extends QueryOptions {
  readonly format: QueryFormat;
}

export function query(program: Command): void {
  const command = program
    .command('query')
    .description('run SQL over the tables, named as model, layer.model or model@version')
    .argument('[sql]', 'DuckDB SQL; without it, standard input is read')
    .addOption(
      new Option('--format <format>', 'how to print the rows').choices(['table', 'csv', 'json']).default('table'),
    )
    .option('--as-of <time>', 'read every table as it was then: a time in UTC, or an age such as 30d')
    .addHelpText(
      'after',
      examples(
        "taxi query 'show tables'",
        "taxi query 'select * from gold.orders' --format csv > orders.csv",
        "taxi query 'select count(*) from orders' --as-of 7d",
        "taxi query 'from orders@3 except from orders@2'",
      ),
    );
  handle<QueryFlags, [string?]>(command, async (terminal, { format, ...options }, given) => {
    const isPiped = given === '-' || (given === undefined && !process.stdin.isTTY);
    const sql = isPiped ? await (await import('node:stream/consumers')).text(process.stdin) : (given ?? '');
    const { queryPages } = await import('../../api/methods/query.ts');
    await queryPages(terminal.where, sql, { ...options, ...terminal.call }, async (pages) => {
      for await (const text of formatPages(pages, terminal.json ? 'json' : format, terminal.screen)) {
        // An error here means that the reader has closed the pipe.
        if (await new Promise((resolve) => process.stdout.write(text, resolve))) break;
      }
    });
  });
}
