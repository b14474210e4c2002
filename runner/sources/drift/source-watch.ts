import type { SourceTable } from '../declare/spec.ts';
import type { SourceFile } from '../find/discover.ts';
import { wholeOf } from '../find/names.ts';
import type { Currencies, Drift } from './file-drift.ts';

/** A content of a raw file that the warehouse has rows of. */
export interface EarlierFile {
  readonly file: string;
  readonly hash: string;
  currencies(): Promise<Currencies | undefined>;
}

interface Priced {
  readonly file: string;
  readonly hash: string;
  readonly currencies: Currencies;
}

/** Holds each file of a source against its others: those in the raw folder, and those that were loaded earlier. */
export class SourceWatch {
  private priced?: Promise<Priced[]>;

  constructor(
    private readonly table: SourceTable,
    private readonly files: readonly SourceFile[],
    private readonly earlier: () => Promise<readonly EarlierFile[]> = async () => [],
  ) {}

  async compare(file: SourceFile, rows: number, currencies: Currencies | undefined): Promise<Drift[]> {
    if (currencies) return this.otherCurrencies({ file: file.path, hash: file.hash, currencies });
    if (rows > 0 || !(await this.shouldHaveRows(file))) return [];
    const hint = 'If it should have some, download or export it again.';
    return [{ key: 'on_no_rows', names: [], message: 'the file has no rows', place: { file: file.path }, hint }];
  }

  private async shouldHaveRows({ path, hash }: SourceFile): Promise<boolean> {
    // Spark writes parts with no rows beside the others, and a cursor may find nothing new.
    const isPart = this.files.some((other) => other.path !== path && wholeOf(other.path) === wholeOf(path));
    if (isPart || this.table.options.database?.cursor !== undefined) return false;
    const differs = (other: { hash: string }): boolean => other.hash !== hash;
    return this.files.some(differs) || (await this.earlier()).some(differs);
  }

  private async otherCurrencies(own: Priced): Promise<Drift[]> {
    const known = await (this.priced ??= this.pricedEarlier());
    const others = known.filter(({ hash }) => hash !== own.hash);
    known.push(own);
    return Object.entries(own.currencies).flatMap(([column, signs]): Drift[] => {
      const otherSign = ({ currencies }: Priced): string | undefined =>
        Object.hasOwn(currencies, column) ? currencies[column]?.find((sign) => !signs.includes(sign)) : undefined;
      const other = others.find(otherSign);
      if (!other && signs.length === 1) return [];
      const where = other?.file === own.file ? 'the file had' : `${other?.file} has`;
      return [
        {
          key: 'on_other_currency',
          names: [column],
          message: `column ${column} has amounts in ${signs.join(' and ')}${other ? `, where ${where} ${otherSign(other)}` : ''}, and a number keeps no currency`,
          place: { file: own.file },
          hint: 'To tell them apart, declare it as varchar or, if the header names the currency, as a column for each.',
        },
      ];
    });
  }

  private async pricedEarlier(): Promise<Priced[]> {
    const priced: Priced[] = [];
    for (const earlier of await this.earlier()) {
      const currencies = await earlier.currencies();
      if (currencies) priced.push({ file: earlier.file, hash: earlier.hash, currencies });
    }
    return priced;
  }
}
