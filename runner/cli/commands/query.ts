import { type Command, Option } from 'commander';
import type { QueryOptions } from '../../api/index.ts';
import { plural } from '../../base/format.ts';
import { examples, formulaGuardOption } from '../flags.ts';
import { handle } from '../handle.ts';
import { printPages, type QueryStyle } from '../query-output.ts';

interface QueryFlags extends QueryOptions, QueryStyle {
  readonly output?: string;
}

export function query(program: Command): void {
  const command = program
    .command('query')
    .description('run SQL over the tables, named as model, layer.model or model@version')
    .argument('[sql]', 'DuckDB SQL; without it, a prompt opens or standard input is read')
    .addOption(
      new Option('--format <format>', 'how to print the rows').choices(['table', 'csv', 'json']).default('table'),
    )
    .addOption(new Option('--output <file>', 'write the rows to a .parquet, .csv or .json file').conflicts('format'))
    .addOption(formulaGuardOption())
    .option('--as-of <time>', 'read every table as it was then: a time in UTC, or an age such as 30d')
    .addHelpText(
      'after',
      examples(
        'taxi query',
        "taxi query 'show tables'",
        "taxi query 'select * from gold.orders' --output orders.parquet",
        "taxi query 'select count(*) from orders' --as-of 7d",
        "taxi query 'from orders@3 except from orders@2'",
      ),
    );
  handle<QueryFlags, [string?]>(command, async (terminal, { format, output, formulaGuard, ...flags }, given) => {
    const style = { format: terminal.json ? 'json' : format, formulaGuard };
    if (given === undefined && output === undefined && process.stdin.isTTY)
      return (await import('../prompt/prompt.ts')).prompt(terminal, style, flags);
    const isPiped = given === '-' || (given === undefined && !process.stdin.isTTY);
    const sql = isPiped ? await (await import('node:stream/consumers')).text(process.stdin) : (given ?? '');
    const options = { ...flags, ...terminal.call };
    if (output !== undefined) {
      const written = await terminal.project.queryToFile(sql, { ...options, output, formulaGuard });
      return terminal.answer(written, () => [`Wrote ${plural(written.rows, 'row')} to ${output}`]);
    }
    const { queryPages } = await import('../../api/query.ts');
    await queryPages(terminal.where, sql, options, (pages) => printPages(pages, style, terminal));
  });
}
