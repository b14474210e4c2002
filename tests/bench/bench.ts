import type { Builder } from './contenders/builder.ts';
import { dbtDuckdb } from './contenders/dbt.ts';
import { type Taxi, taxi } from './contenders/taxi.ts';
import { rawFolder, smallMonths } from './data.ts';
import { compareGold, type Gold, readGold } from './gold.ts';
import { type Contender, type Measurement, race, runOnce, type Timing } from './measure.ts';
import { Pipeline } from './project.ts';

export interface Options {
  readonly rows: number;
  readonly forHireRows: number;
  readonly months: number;
  readonly years: number;
  readonly repeats: number;
  readonly longRepeats: number;
  readonly models: number;
  readonly commits: number;
  readonly shopOrders: number;
  readonly databaseRows: number;
  readonly peers: readonly string[];
}

/** A raw folder that we have built once, and the gold that it gave. */
export interface Built {
  readonly raw: string;
  readonly pipeline: Pipeline;
  readonly ours: Taxi;
  readonly first: Measurement;
  /** Makes a tool's time count only if its gold tables equal ours. */
  checked<B extends Builder>(builder: B): B;
}

function once<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () => (made ??= make());
}

/** What the rows of the table share. Each part is set up when a row first asks for it. */
export class Bench {
  readonly timings: Timing[] = [];
  readonly oneMonth = once(() => this.buildMonths('one month', 1));
  readonly history = once(() => this.buildMonths(`${this.options.months} months`, this.options.months));
  readonly smallMonths = once(async () => this.build('the small months', await smallMonths()));
  readonly dbt = once(async () => {
    const { checked, pipeline } = await this.oneMonth();
    return checked(dbtDuckdb(pipeline));
  });

  constructor(readonly options: Options) {}

  /** The contenders' timings, in their order. */
  race(...contenders: Contender[]): Promise<Timing[]> {
    return this.raceTimes(this.options.repeats, ...contenders);
  }

  /** For long runs of ours on files that were just made, which a run to warm up would not change. */
  async raceCold(...contenders: Contender[]): Promise<Timing[]> {
    const timings = [...(await race(contenders, this.options.longRepeats, false)).values()];
    this.timings.push(...timings);
    return timings;
  }

  async raceTimes(repeats: number, ...contenders: Contender[]): Promise<Timing[]> {
    const timings = [...(await race(contenders, repeats)).values()];
    this.timings.push(...timings);
    return timings;
  }

  /** A single run as a timing. */
  record(name: string, run: Measurement): Timing {
    const timing = { name, seconds: run.seconds, bytes: run.bytes, fastest: run.seconds, slowest: run.seconds };
    this.timings.push(timing);
    return timing;
  }

  private async buildMonths(name: string, months: number): Promise<Built> {
    return this.build(name, await rawFolder(name.replace(' ', '-'), months, this.options.rows));
  }

  async build(name: string, raw: string): Promise<Built> {
    const pipeline = new Pipeline('duckdb', raw);
    const ours = taxi(`taxi, ${name}`, raw);
    const first = await runOnce(ours);
    console.error(`set-up  ${ours.name}  ${first.seconds.toFixed(2)} s`);
    const gold: Gold = await readGold(pipeline, ours.tables);
    const checked = <B extends Builder>(builder: B): B => ({
      ...builder,
      check: async () => compareGold(pipeline, gold, await readGold(pipeline, builder.tables), builder.name),
    });
    return { raw, pipeline, ours: checked(ours), first, checked };
  }
}
