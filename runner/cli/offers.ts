import type { Command, Option } from 'commander';
import type { Where } from '../api/call/options.ts';
import { type NameKind, namesOf } from '../api/names.ts';

/** The kind of name that a flag takes, and that a command's first argument is. */
const KINDS: Readonly<Record<string, NameKind>> = {
  '--select': 'selectors',
  '--exclude': 'selectors',
  '--target': 'targets',
  '--branch': 'branches',
  drop: 'branches',
  show: 'nodes',
  history: 'tables',
  diff: 'tables',
  restore: 'tables',
  erase: 'tables',
};

/** What the last of a command line's words could become. */
export async function offersFor(words: readonly string[], program: Command): Promise<string[]> {
  const typed = words.at(-1) ?? '';
  const optionsOf = (command: Command | null): Option[] =>
    command ? [...command.options, ...optionsOf(command.parent)] : [];
  const find = (flag: string): Option | undefined =>
    optionsOf(command).find(({ long, short }) => flag === long || flag === short);
  const given: Record<string, string> = {};
  let [command, operands] = [program, 0];
  let option: Option | undefined;
  for (const word of words.slice(0, -1).flatMap((each) => (/^--[\w-]+=/.test(each) ? each.split(/=(.*)/s, 2) : each))) {
    const below = command.commands.find((each) => each.name() === word);
    if (word.startsWith('-')) option = find(word)?.required ? find(word) : undefined;
    else if (option) [given[option.attributeName()], option] = [word, option.variadic ? option : undefined];
    else if (below) command = below;
    else operands++;
  }

  const where: Where = { projectDir: given.projectDir, target: given.target, warehouse: given.warehouse };
  const valuesFor = async (name = '', choices?: readonly string[]): Promise<readonly string[]> => {
    const kind = Object.hasOwn(KINDS, name) ? KINDS[name] : undefined;
    return choices ?? (kind ? namesOf(where, kind).catch(() => []) : []);
  };
  const [, flag = '', operators = ''] = /^(--[\w-]+=)?(.*,|)/s.exec(typed) ?? [];
  if (flag) option = find(flag.slice(0, -1));
  const offers = async (): Promise<readonly string[]> => {
    if (typed.startsWith('-') && !flag) return [...optionsOf(command).flatMap(({ long }) => long ?? []), '--help'];
    if (option) {
      // In a selector, a name may follow a comma, an @ or a +.
      const start = flag + operators + (/^(@|\d*\+)?/.exec(typed.slice(flag.length + operators.length))?.[0] ?? '');
      return (await valuesFor(option.long, option.argChoices)).map((value) => start + value);
    }
    if (command.commands.length > 0)
      return command
        .createHelp()
        .visibleCommands(command)
        .map((each) => each.name());
    return operands > 0 ? [] : valuesFor(command.name(), command.registeredArguments[0]?.argChoices);
  };
  return [...new Set(await offers())].filter((offer) => offer.startsWith(typed) && !/\p{Cc}/u.test(offer)).sort();
}
