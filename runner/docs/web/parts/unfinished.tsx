import type { VNode } from 'preact';
import { formatCount } from '../../../base/format.ts';
import { useCatalog } from '../catalog.ts';
import { linkTo } from '../route.ts';
import { TableLink } from './labels.tsx';

const MOST_NAMED = 8;

/** Says why a branch's tables may not be what its SQL gives. */
export function Unfinished(): VNode {
  const catalog = useCatalog();
  const { failedRun, edited = [] } = catalog.site.unfinished ?? {};
  return (
    <>
      {failedRun !== undefined && (
        <p class="notice bad" role="alert">
          <a href={linkTo('runs', failedRun)}>This branch's last build failed</a>, and what it did not publish is
          missing here.
        </p>
      )}
      {edited.length > 0 && (
        <p class="notice">
          The {edited.some((id) => catalog.table(id)?.language) ? 'code' : 'SQL'} has changed since this branch's tables
          were built:{' '}
          <span class="badges">
            {edited.slice(0, MOST_NAMED).map((id) => (
              <TableLink id={id} />
            ))}
            {edited.length > MOST_NAMED && `and ${formatCount(edited.length - MOST_NAMED)} more`}
          </span>
          <br />
          <code>{catalog.command('build')}</code> brings them up to date.
        </p>
      )}
    </>
  );
}
