import { type Command, InvalidArgumentError, Option } from 'commander';
import { RESOURCE_TYPES, type Where } from '../api/call/options.ts';

/** The flags that every command takes. Those that say where to work go to the library as they are. */
export interface SharedFlags extends Where {
  readonly json?: boolean;
  readonly debug?: boolean;
}

export function withSharedFlags(command: Command): Command {
  return command
    .option('--project-dir <dir>', 'the project (default: the nearest project.yml upward)')
    .option('-t, --target <name>', 'a target in profiles.yml (or set TAXI_TARGET)')
    .option('--branch <name>', 'work on this branch of the warehouse (or set TAXI_BRANCH)')
    .option('--raw <dir>', "use this raw folder instead of the target's")
    .option('--warehouse <dir>', "use this warehouse instead of the target's")
    .option('--vars <yaml>', "set vars, as in '{name: value}'")
    .option('--wait <seconds>', "wait this long for the warehouse's lock", wholeNumber(0))
    .option('--json', 'print one JSON document on stdout, and all else on stderr')
    .option('--debug', 'show stack traces and the whole log');
}

export function withSelection(command: Command): Command {
  return command
    .option('-s, --select <selector...>', '[@][N+][method:]value[+N]; a space unites, a comma intersects')
    .option('--exclude <selector...>', 'leave these out');
}

export function formulaGuardOption(): Option {
  return new Option('--no-formula-guard', 'in CSV, put no apostrophe before a text that a spreadsheet would run');
}

export function withResourceType(command: Command): Command {
  return command.addOption(new Option('--resource-type <type...>', 'keep only these kinds').choices(RESOURCE_TYPES));
}

/** Parses a flag's value as a whole number of at least `least`. */
export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number, ${least} or more.`);
  };
}

export function examples(...lines: readonly string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}
