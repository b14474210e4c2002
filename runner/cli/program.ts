import { Command } from 'commander';
import { catalog } from './commands/catalog.ts';
import { branchDrop, branchList } from './commands/branch.ts';
import { compile } from './commands/compile.ts';
import { completion } from './commands/completion.ts';
import { diff } from './commands/diff.ts';
import { docsGenerate, docsServe } from './commands/docs.ts';
import { erase } from './commands/erase.ts';
import { fetch } from './commands/fetch.ts';
import { history } from './commands/history.ts';
import { dbtCommands, importFromDbt } from './commands/import.ts';
import { init } from './commands/init.ts';
import { ls } from './commands/ls.ts';
import { push } from './commands/push.ts';
import { query } from './commands/query.ts';
import { restore } from './commands/restore.ts';
import { build, run, test } from './commands/run.ts';
import { show } from './commands/show.ts';
import { sourceAdd } from './commands/source-add.ts';
import { sourceFreshness } from './commands/source-freshness.ts';
import { vacuum } from './commands/vacuum.ts';
import { examples, withSharedFlags } from './flags.ts';

/**
 * In the order of `--help`. Every start loads these files, so they import only types and formatting: the library loads
 * the work on demand.
 */
const COMMANDS: readonly ((program: Command) => void)[] = [
  run,
  test,
  build,
  sourceAdd,
  sourceFreshness,
  fetch,
  push,
  ls,
  compile,
  show,
  query,
  catalog,
  history,
  diff,
  branchList,
  branchDrop,
  restore,
  erase,
  vacuum,
  docsServe,
  docsGenerate,
  init,
  importFromDbt,
  completion,
  dbtCommands,
];

export function createProgram(): Command {
  const program = withSharedFlags(new Command('taxi'))
    .description('Builds a lakehouse of Parquet tables from SQL models.')
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Add --help for usage.')
    .exitOverride()
    .addHelpText(
      'after',
      examples('taxi run', 'taxi test', 'taxi run --select gold+', 'taxi docs serve', 'taxi --version'),
    );
  for (const declare of COMMANDS) declare(program);
  return program;
}
