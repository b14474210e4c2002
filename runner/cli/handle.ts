import type { Command } from 'commander';
import type { SharedFlags } from './flags.ts';
import { Terminal } from './terminal.ts';

/** The words that have commands below them. */
const GROUPS = {
  source: 'check the sources',
  branch: 'list and drop branches of the warehouse',
  docs: 'the site with lineage, tables, runs and dashboards',
};

/**
 * Gives a command its code. `flags` are the command's own, named as the library's options are; the shared ones are in
 * the terminal. Giving nothing means exit code 0.
 */
export function handle<Flags extends object, Args extends readonly unknown[] = []>(
  command: Command,
  handler: (terminal: Terminal, flags: Flags, ...args: Args) => Promise<number | void>,
): void {
  command.action(async () => {
    const terminal = new Terminal(programOf(command).opts<SharedFlags>());
    const running = handler(terminal, command.opts() as Flags, ...(command.processedArgs as unknown as Args));
    process.exitCode = (await running.catch((error: unknown) => terminal.fail(error))) ?? 0;
  });
}

/** The first command of a group to be declared makes it. */
export function group(program: Command, name: keyof typeof GROUPS): Command {
  return program.commands.find((each) => each.name() === name) ?? program.command(name).description(GROUPS[name]);
}

function programOf(command: Command): Command {
  return command.parent ? programOf(command.parent) : command;
}
