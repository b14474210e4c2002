import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { plural } from '../../../base/format.ts';
import { isFolded, useCatalog } from '../catalog.ts';
import { type Card, Diagram } from '../graph/diagram.tsx';
import { HelperToggle } from '../graph/helper-toggle.tsx';
import { useFile, useLoaded } from '../load.ts';
import { Dot } from '../parts/labels.tsx';
import { Missing, Pending } from '../parts/notices.tsx';
import { go, linkToColumn } from '../route.ts';
import { Description, NoColumns } from './columns.tsx';
import type { TabProps } from './tab.ts';
import { type Trace, traceColumn, type TracedColumn } from './trace.ts';

export function ColumnLineageTab({ table, query }: TabProps): VNode {
  const catalog = useCatalog();
  const { data: columns, error } = useFile(`columns/${table.key}`);
  const column = query.column ?? columns?.[0]?.name ?? '';
  const traced = useLoaded(`${column}\n${catalog.site.madeAt}`, async () => ({
    trace: await traceColumn(catalog, { table: table.id, column }),
  }));
  if (!columns) return <Pending error={error} />;
  if (columns.length === 0) return <NoColumns table={table} />;
  const trace = traced.data?.trace;
  return (
    <>
      <div class="picker">
        <select
          aria-label="Column"
          value={trace?.start.column.name ?? column}
          onChange={(event) => go(linkToColumn(table.id, event.currentTarget.value, query.helpers))}
        >
          {columns.map(({ name }) => (
            <option value={name}>{name}</option>
          ))}
        </select>
        {trace && <Description column={trace.start.column} />}
      </div>
      {!traced.data && <Pending error={traced.error} />}
      {traced.data &&
        (trace ? <TraceView trace={trace} helpers={query.helpers} /> : <Missing what="column" name={column} />)}
    </>
  );
}

function TraceView({ trace, helpers }: { trace: Trace; helpers?: string }): VNode {
  const catalog = useCatalog();
  const { start, above, below, links, doubts } = trace;
  const foldable = [...above, ...below].filter(({ table, column }) => isFolded(table) && !column.untraced);
  const isShown = (each: TracedColumn): boolean => Boolean(helpers) || !foldable.includes(each);
  const cards = useMemo(
    () =>
      [...above, start, ...below].map((each): Card => ({
        id: each.id,
        title: each.column.name,
        subtitle: each.table.name,
        tooltip: `${each.table.name}.${each.column.name}`,
        color: catalog.colorOf(each.table.layer),
        href: linkToColumn(each.table.id, each.column.name, helpers),
        folded: !isShown(each),
        ...(each.column.untraced ? { tone: 'warn', sign: '?' } : {}),
      })),
    [trace, helpers],
  );
  const roots = above.filter(({ table }) => table.parents.length === 0);
  const isUnsure = [start, ...above].some(({ column }) => column.untraced);
  const unread = isUnsure ? 'Not known.' : 'No column of a source: it is a constant, a count or the like.';
  const legend = (
    <>
      <HelperToggle
        count={new Set(foldable.map(({ table }) => table.id)).size}
        shown={Boolean(helpers)}
        linkFor={(value) => linkToColumn(start.table.id, start.column.name, value)}
      />
      <span>
        <span class="stroke" /> copied
      </span>
      <span>
        <span class="stroke dashed" /> computed
      </span>
    </>
  );
  return (
    <>
      {doubts.length > 0 && (
        <div class="notice">
          This lineage may be incomplete.
          {doubts.slice(0, 5).map(({ table, column }) => (
            <div>
              <code>{`${table.name}.${column.name}`}</code> cannot be traced: {column.untraced}.
            </div>
          ))}
          {doubts.length > 5 && `Nor can ${plural(doubts.length - 5, 'more column')}.`}
        </div>
      )}
      <div class="stage inline">
        <Diagram inline chosen label="Column lineage" cards={cards} links={links} current={start.id} legend={legend} />
      </div>
      <div class="halves">
        <ColumnList
          title="Comes from"
          items={roots}
          none={start.table.parents.length === 0 && !isUnsure ? 'It starts here.' : unread}
        />
        <ColumnList
          title="Feeds"
          items={below.filter(isShown)}
          none={
            below.length > 0
              ? 'Only columns of helper tables.'
              : doubts.some((each) => each !== start && !above.includes(each))
                ? 'None that can be traced.'
                : 'No column is made from it.'
          }
        />
      </div>
      <p class="muted">A column that only filters, joins or groups rows does not count as feeding the others.</p>
    </>
  );
}

function ColumnList({ title, items, none }: { title: string; items: readonly TracedColumn[]; none: string }): VNode {
  const catalog = useCatalog();
  return (
    <section class="card" aria-label={title}>
      <h2>{title}</h2>
      {items.length === 0 && <p class="muted">{none}</p>}
      <ul class="plain">
        {items.map(({ table, column }) => (
          <li>
            <a class="table-link" href={linkToColumn(table.id, column.name)}>
              <Dot color={catalog.colorOf(table.layer)} />
              {`${table.name}.${column.name}`}
            </a>
          </li>
        ))}
      </ul>
    </section>
  );
}
