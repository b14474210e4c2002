import { pickIds } from '../../../site/selector.ts';
import { type Problem, problemsOf } from '../../../base/errors.ts';
import { load } from '../load.ts';

/** Every table is shown when `ids` is absent. */
export interface Selected {
  readonly ids?: ReadonlySet<string>;
  /** Those that it names itself, and does not reach by `+` or `@`. */
  readonly named?: ReadonlySet<string>;
  readonly problem?: Problem;
}

/** What `--select` and `--exclude` would pick. */
export async function selectIds(select: string, exclude: string): Promise<Selected> {
  if (select === '' && exclude === '') return {};
  const data = await load('selection');
  try {
    const ids = pickIds(data, select, exclude);
    const bare = select.replace(/(^|[\s,])(?:\d*\+|@)|\+\d*(?=$|[\s,])/g, '$1');
    return { ids, named: bare === '' ? undefined : pickIds(data, bare, '') };
  } catch (error) {
    return { problem: problemsOf(error)[0] };
  }
}
