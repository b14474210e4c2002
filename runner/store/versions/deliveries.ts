import { compareText } from '../../base/format.ts';
import type { Provenance, SourceInput } from './provenance.ts';

/** One content of one raw file, whose rows a kept source has. */
export interface Delivery {
  /** The `_source_file` and the `_ingested_at` of its rows. */
  readonly path: string;
  readonly time: string;
  /** The digests of the content, and of the declaration that read it. Both are empty for rows that came another way. */
  readonly hash: string;
  readonly reading: string;
  /** Where its file was last seen. Empty once a later delivery has taken that place. */
  readonly seenAt: string;
  /** How often rows were erased from it. Its file is then never read again, since that would bring them back. */
  readonly erasures: number;
}

/** Stands in the place of a declaration's digest, which each delivery has for itself. */
const KEPT = 'kept';

export function isKeptInput({ reading }: SourceInput): boolean {
  return reading === KEPT;
}

/** Deliveries are on record as a source's files are, so that a log entry holds only those that changed. */
export function toSourceInput(deliveries: readonly Delivery[]): SourceInput {
  const entries = deliveries.map(({ path, time, hash, reading, seenAt, erasures }) => [
    `${time} ${path}`,
    `${hash} ${reading} ${erasures} ${seenAt === path ? '.' : seenAt}`,
  ]);
  return { reading: KEPT, files: Object.fromEntries(entries) as SourceInput['files'] };
}

/** Oldest first. */
export function deliveriesIn(input: SourceInput | undefined): Delivery[] {
  return Object.entries(input && isKeptInput(input) ? input.files : {})
    .map(([key, value]) => {
      const [, time = '', path = ''] = /^(\S+ \S+) (.*)$/s.exec(key) ?? [];
      const [, hash = '', reading = '', erasures, seenAt = ''] = /^(\S*) (\S*) (\d+) (.*)$/s.exec(value) ?? [];
      return { path, time, hash, reading, seenAt: seenAt === '.' ? path : seenAt, erasures: Number(erasures) };
    })
    .sort((a, b) => compareText(a.time, b.time) || compareText(a.path, b.path));
}

export function deliveriesOf(version: { readonly built?: Provenance } | undefined): Delivery[] {
  return deliveriesIn(Object.values(version?.built?.sources ?? {})[0]);
}
