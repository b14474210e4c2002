import type { ComponentChildren, VNode } from 'preact';
import { describePlace } from '../../../base/errors.ts';
import type { ShownProblem } from '../../../site/data.ts';
import { linkTo } from '../route.ts';

export function Empty({ children }: { children: ComponentChildren }): VNode {
  return <div class="empty">{children}</div>;
}

export function Missing({ what, name }: { what: string; name: string }): VNode {
  return (
    <Empty>
      There is no {what} named “{name}”. <a href="#/">Go to the overview.</a>
    </Empty>
  );
}

/** Stands where data is on its way, or failed to come. */
export function Pending({ error }: { error?: string }): VNode {
  if (error !== undefined) return <Problems problems={[{ message: error }]} />;
  return (
    <p class="pending" aria-busy="true">
      Loading…
    </p>
  );
}

interface ProblemsProps {
  readonly problems: readonly ShownProblem[];
  readonly title?: string;
  readonly tone?: 'bad' | 'warn';
}

export function Problems({ problems, title, tone = 'bad' }: ProblemsProps): VNode {
  if (problems.length === 0) return <></>;
  return (
    <section class={`problems ${tone}`} role={tone === 'bad' ? 'alert' : undefined}>
      {title && <h2>{title}</h2>}
      {problems.map(({ message, place, hint, code, past, table }) => (
        <div>
          {past && (
            <div class="muted">
              From <a href={linkTo('runs', past.run)}>an earlier run</a>
              {past.edited && '. The file has been edited since'}:
            </div>
          )}
          <Where place={place} table={table} /> {message}
          {code && <pre>{`${place?.line} | ${code}`}</pre>}
          {hint && <div class="muted">{hint}</div>}
        </div>
      ))}
    </section>
  );
}

function Where({ place, table }: Pick<ShownProblem, 'place' | 'table'>): VNode {
  const where = place ? describePlace(place) : table?.replace(/^\w+\./, '');
  if (where === undefined) return <></>;
  return table === undefined ? (
    <code>{where}</code>
  ) : (
    <a href={linkTo('table', table)}>
      <code>{where}</code>
    </a>
  );
}
