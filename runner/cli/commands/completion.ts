import { Argument, type Command } from 'commander';
import { examples } from '../flags.ts';
import { handle } from '../handle.ts';

/** Each script asks `taxi __complete` about the words so far, and offers files where that gives nothing. */
const SCRIPTS: Readonly<Record<string, string>> = {
  bash: `_taxi() {
  local line=\${COMP_LINE:0:COMP_POINT} words offer
  read -ra words <<<"$line"
  [[ $line == *[[:space:]] ]] && words+=('')
  # Bash replaces only what follows a : or an =.
  local last=\${words[\${#words[@]}-1]} kept
  kept=\${last%"\${last##*[:=]}"}
  COMPREPLY=()
  while IFS= read -r offer; do
    COMPREPLY+=("$(printf %q "\${offer#"$kept"}")")
  done < <("\${words[0]}" __complete -- "\${words[@]:1}" 2>/dev/null)
}
complete -o default -F _taxi taxi`,
  zsh: `#compdef taxi
_taxi() {
  local -a offers
  offers=(\${(f)"$($words[1] __complete -- "\${(@)words[2,CURRENT]}" 2>/dev/null)"})
  if (( $#offers )); then compadd -a offers; else _files; fi
}
if [[ $funcstack[1] == _taxi ]]; then _taxi; else compdef _taxi taxi; fi`,
  fish: `function __taxi_offers
  set -l words (commandline -opc)
  set -l last (commandline -ct)
  $words[1] __complete -- $words[2..] "$last" 2>/dev/null; or __fish_complete_path "$last"
end
complete -c taxi -f -a '(__taxi_offers)'`,
};

export function completion(program: Command): void {
  const command = program
    .command('completion')
    .description("print a script that completes commands, flags and the project's names")
    .addArgument(new Argument('<shell>', 'the shell').choices(Object.keys(SCRIPTS)))
    .addHelpText(
      'after',
      examples('source <(taxi completion bash)', 'source <(taxi completion zsh)', 'taxi completion fish | source'),
    );
  handle<object, [string]>(
    command,
    async (_terminal, _flags, shell) => void process.stdout.write(`${SCRIPTS[shell]}\n`),
  );

  const asked = program.command('__complete', { hidden: true }).argument('[words...]');
  handle<object, [string[]]>(asked, async (terminal, _flags, words) => {
    const offers = await (await import('../offers.ts')).offersFor(words, program);
    terminal.print(offers);
    return offers.length > 0 ? 0 : 1;
  });
}
