import type { VNode } from 'preact';
import { plural } from '../../../base/format.ts';
import { go } from '../route.ts';

/** `linkFor` gives the page's address with that value of `helpers`. */
export function HelperToggle(props: { count: number; shown: boolean; linkFor(helpers?: string): string }): VNode {
  const { count, shown, linkFor } = props;
  if (count === 0) return <></>;
  return (
    <label class="toggle">
      <input type="checkbox" checked={shown} onChange={() => go(linkFor(shown ? undefined : 'show'))} />
      Show {plural(count, 'helper table')}
    </label>
  );
}
