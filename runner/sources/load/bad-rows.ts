import { appendFileSync, existsSync, writeFileSync } from 'node:fs';
import { csvLine } from '../../base/csv.ts';
import { Failure, type Problem } from '../../base/errors.ts';
import { formatCount, plural } from '../../base/format.ts';
import { CUT_OFF, CUT_OFF_HINT, type Input, quoted } from '../formats/input.ts';
import type { Fault } from '../values/row.ts';

export interface BadRow extends Fault {
  readonly row: number;
  readonly line?: number;
  /** The row as the file has it. */
  readonly record: string;
}

/** What becomes of the rows that cannot be read. Either method may refuse the file. */
export interface BadRows {
  add(rows: readonly BadRow[]): void;
  finish(): void;
}

const SHOWN = 5;
/** Past this many there is no use in reading on. */
const COUNTED = 1000;

/** Refuses the file, naming its first few bad rows. `closing` ends the last hint. */
export function refusing(input: Input, closing = ''): BadRows {
  const bad: BadRow[] = [];
  const refuse = (total: string): never => {
    const problems = bad.slice(0, SHOWN).map((each, i, shown): Problem => {
      const { row, line, column, value, reason, hint } = each;
      const where = [line === undefined && `row ${formatCount(row)}`, column && `column ${column}`]
        .filter(Boolean)
        .join(', ');
      const what = value === undefined ? reason : `${quoted(value)} ${reason}`;
      const next = shown[i + 1];
      const advice =
        hint?.replace('{at}', () => input.optionsAt) ??
        (reason.startsWith(CUT_OFF) ? CUT_OFF_HINT : 'Correct the row.');
      const hints = [
        (!next || next.hint !== hint) && advice,
        !next && bad.length > SHOWN && `${total} cannot be read.`,
        !next && closing,
      ];
      return {
        message: where ? `${where}: ${what}` : what,
        place: { file: input.file, line },
        hint: hints.filter(Boolean).join('\n') || undefined,
      };
    });
    throw new Failure(problems);
  };
  return {
    add(rows) {
      bad.push(...rows.slice(0, COUNTED));
      if (bad.length >= COUNTED) refuse(`At least ${plural(COUNTED, 'row')}`);
    },
    finish() {
      if (bad.length > 0) refuse(`In all, ${plural(bad.length, 'row')}`);
    },
  };
}

/** Writes the bad rows to a new CSV file. */
export function quarantining(input: Input, path: string): BadRows {
  return {
    add(rows) {
      if (rows.length === 0) return;
      if (!existsSync(path)) writeFileSync(path, 'file,row,line,column,value,reason,record\n');
      const lines = rows.map(({ row, line, column, value, reason, record }) =>
        csvLine([input.file, row, line, column, value, reason, record].map((cell) => cell?.toString() ?? null)),
      );
      appendFileSync(path, lines.join(''));
    },
    finish() {},
  };
}
