import { Failure, type Problem } from '../../base/errors.ts';
import { listSome } from '../../base/format.ts';
import { memoized } from '../../base/promises.ts';
import type { DriftKey, SourceTable } from '../declare/spec.ts';
import { nameKey } from '../find/names.ts';
import { type DriftLog, type Input, quoted } from '../formats/input.ts';

/** By column: the currency signs that its amounts, or its header, had. */
export type Currencies = Readonly<Record<string, readonly string[]>>;

/** One way in which a file differs. Its key of `read` says what comes of that. */
export interface Drift extends Problem {
  readonly key: DriftKey;
  /** The columns, or the paths within them, that it is about. */
  readonly names: readonly string[];
}

const MOST_NAMES = 1000;

/** Makes the function that says whether a table does without a file's column on purpose, or without what it is part of. */
export function leftOutBy({ columns, options }: SourceTable): (name: string) => boolean {
  const named = columns.flatMap(({ name, from_name: part }) => (part ? [name] : []));
  const keys = new Set([...named, ...(options.read.left_out ?? [])].map(nameKey));
  return (name) => [...name.matchAll(/\.|\[\]|$/g)].some(({ index }) => keys.has(nameKey(name.slice(0, index))));
}

/** How one raw file differs from its table's declaration. */
export class FileDrift implements DriftLog {
  private readonly gained = new Map<string, { names: Set<string>; line?: number }>();
  private readonly lost = new Map<string, Drift>();
  private readonly signs = new Map<string, Set<string>>();
  private readonly isLeftOut: (name: string) => boolean;

  constructor(private readonly table: SourceTable) {
    this.isLeftOut = leftOutBy(table);
  }

  newColumns({ file, isFetched }: Input, names: readonly string[], line?: number): void {
    // A fetch brings only the columns that were declared at the time.
    for (const name of isFetched ? [] : names) {
      if (this.isLeftOut(name)) continue;
      const own = memoized(this.gained, file, () => ({ names: new Set<string>(), line })).names;
      if (own.size < MOST_NAMES) own.add(name);
    }
  }

  lostSpelling({ file }: Input, column: string, text: string, loss: string, line?: number): void {
    memoized(this.lost, column, (): Drift => ({
      key: 'on_lost_spelling',
      names: [column],
      message: `column ${column}: ${quoted(text)} ${loss}`,
      place: { file, line },
      hint: 'To keep it as it is written, declare it as varchar.',
    }));
  }

  currency(column: string, sign: string): void {
    memoized(this.signs, column, () => new Set()).add(sign);
  }

  watchesSpelling(column: string): boolean {
    return this.table.options.read.on_lost_spelling !== 'ignore' && !this.lost.has(column);
  }

  currencies(): Currencies | undefined {
    return this.signs.size > 0 ? Object.fromEntries([...this.signs].map(([name, own]) => [name, [...own]])) : undefined;
  }

  found(): Drift[] {
    const { id, options } = this.table;
    const globs = options.files.match.map((glob) => `'${glob.replaceAll("'", String.raw`'\''`)}'`).join(' ');
    const gained = [...this.gained].map(([file, { names, line }]): Drift => {
      const [list, many] = [listSome([...names].map(quoted), 10), names.size > 1];
      const it = many ? 'them' : 'it';
      return {
        key: 'on_new_column',
        names: [...names],
        message: many
          ? `columns ${list} are not declared, and are left out`
          : `column ${list} is not declared, and is left out`,
        place: { file, line },
        hint: `To load ${it}: taxi source add ${globs} --name ${id} --add-columns\nTo go on without ${it}, list ${it} in \`left_out\` under \`read\`.`,
      };
    });
    return [...gained, ...this.lost.values()];
  }
}

/** The warnings for some drift, or its refusal if the table makes it an error. */
export function judge({ id, options: { read } }: SourceTable, found: readonly Drift[]): Problem[] {
  const those = (action: string, closing: (key: DriftKey) => string): Problem[] =>
    found
      .filter(({ key }) => (read[key] ?? 'warn') === action)
      .map(({ key, message, place, hint }) => ({ message, place, hint: `${hint}\n${closing(key)}` }));
  const errors = those('error', (key) => `It is an error because ${id} has \`${key}: error\`.`);
  if (errors.length > 0) throw new Failure(errors);
  return those('warn', (key) => `\`${key}\` under \`read\` of ${id} can be set to error, or to ignore.`);
}
