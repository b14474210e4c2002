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
  /** Where all its values are JSON lists, or all objects: what those hold. */
  readonly parts?: { readonly item: Evidence } | { readonly fields: readonly Evidence[]; readonly isOpen: boolean };
  /** Its place in the document around the rows. */
  readonly path?: string;
  /** Whether the next file may well lack it. */
  readonly optional?: boolean;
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
  /** Whether it shows a column only by the rows that have a value in it. */
  readonly isSparse?: boolean;
}
