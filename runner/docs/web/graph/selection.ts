import { pickIds } from '../../../site/selector.ts';
import { type Problem, problemsOf } from '../../../base/errors.ts';
import { load } from '../load.ts';

/** Every table is shown when `ids` is absent. */
export interface Selected {
  readonly ids?: ReadonlySet<string>;
  readonly problem?: Problem;
}

/** What `--select` and `--exclude` would pick. */
export async function selectIds(select: string, exclude: string): Promise<Selected> {
  if (select === '' && exclude === '') return {};
  const data = await load('selection');
  try {
    return { ids: pickIds(data, select, exclude) };
  } catch (error) {
    return { problem: problemsOf(error)[0] };
  }
}
