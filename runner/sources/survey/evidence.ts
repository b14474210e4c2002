import type { Problem } from '../../base/errors.ts';
import type { NumberShape } from '../values/infer-numbers.ts';

/** What one file shows of one column. */
export interface Evidence {
  /** As the file spells it. */
  readonly name: string;
  /** As YAML declares it. Undefined when it has no values, and so says nothing. */
  readonly type?: string;
  /** The type that the file itself gives it, with or without values. */
  readonly stored?: string;
  readonly numbers?: NumberShape;
  /** The texts in it that often stand for no value. `type` is that of the rest. */
  readonly markers: ReadonlySet<string>;
  /** Whether it is text with a digit in every value, such as `77%`. */
  readonly figures?: boolean;
  /** The orders of day and month that one of its dates proves. */
  readonly orders?: ReadonlySet<'mdy' | 'dmy'>;
  /** What a person should look at. It completes "column x …". */
  readonly doubt?: Problem;
}

/** What one file shows, or one of those in an archive. */
export interface FileEvidence {
  readonly columns: readonly Evidence[];
  readonly isText: boolean;
}
