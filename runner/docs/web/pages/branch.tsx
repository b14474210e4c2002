import type { VNode } from 'preact';
import type { BranchData } from '../../../site/data.ts';
import type { Row } from '../../../base/columns.ts';
import { formatCount, plural } from '../../../base/format.ts';
import { useCatalog } from '../catalog.ts';
import { useFile } from '../load.ts';
import { DataGrid } from '../parts/grid.tsx';
import { TableLink } from '../parts/labels.tsx';
import { Empty, Pending, Problems } from '../parts/notices.tsx';
import { Unfinished } from '../parts/unfinished.tsx';

type ModelDiff = BranchData['tables'][number];

export function BranchPage(): VNode {
  const { branch } = useCatalog().site;
  if (branch !== undefined) return <Branch name={branch} />;
  return (
    <Empty>
      This site shows main. <code>taxi docs serve --branch NAME</code> shows a branch, and here how it differs.
    </Empty>
  );
}

function Branch({ name }: { name: string }): VNode {
  const { data, error } = useFile('branch');
  const { unfinished } = useCatalog().site;
  const isUnfinished = unfinished?.failedRun !== undefined || Boolean(unfinished?.edited.length);
  return (
    <>
      <h1>Branch {name}</h1>
      <Unfinished />
      {!data && <Pending error={error} />}
      <Problems problems={data?.problems ?? []} />
      {data?.problems.length === 0 && (
        <p>
          {data.tables.length === 0 ? 'Nothing differs' : plural(data.tables.length, 'model differs', 'models differ')}{' '}
          from main{isUnfinished && ' in what is published'}.
        </p>
      )}
      {data?.behind && (
        <p class="notice">
          Main has moved on since this branch was last run. This compares it with main as it was then.
        </p>
      )}
      {data?.tables.map((diff) => (
        <Model key={diff.table} diff={diff} />
      ))}
    </>
  );
}

function Model({ diff }: { diff: ModelDiff }): VNode {
  const { from, to, schema, key, not_compared: notCompared } = diff;
  const table = useCatalog().site.tables.find(({ layer, name }) => `${layer}.${name}` === diff.table);
  const facts = [
    from ? from.kind !== to.kind && `${from.kind} → ${to.kind}` : `new ${to.kind}`,
    from && from.table !== to.table && `was ${from.table}`,
    diff.sql_changed && 'view edited',
    to.rows !== null && `${from && from.rows !== null ? `${formatCount(from.rows)} → ` : ''}${plural(to.rows, 'row')}`,
  ];
  const counts = [
    ['good', diff.rows_added, 'added'],
    ['bad', diff.rows_removed, 'removed'],
    ['warn', diff.rows_changed, 'changed'],
  ] as const;
  const keyColumns = Object.keys(diff.sample_changed[0]?.key ?? {});
  const examples = diff.sample_changed.flatMap((row) =>
    row.changes.map((change) => [
      ...keyColumns.map((name) => row.key[name] ?? null),
      change.column,
      change.from,
      change.to,
    ]),
  );
  return (
    <section class="card difference" aria-label={diff.table}>
      <header class="heading">
        <h2>{table ? <TableLink id={table.id} /> : diff.table}</h2>
        <span class="muted">{facts.filter(Boolean).join(' · ')}</span>
        {counts.map(
          ([tone, count, word]) => count > 0 && <span class={`badge ${tone}`}>{`${formatCount(count)} ${word}`}</span>,
        )}
      </header>
      {notCompared !== undefined && <p class="notice">Not compared: {notCompared}</p>}
      <Part
        title="Columns"
        rows={schema.map(({ column, from: main, to: branch }) => ({
          column,
          main: main ?? 'absent',
          branch: branch ?? 'absent',
        }))}
      />
      <Part title={`Changed rows by column, matched by ${key?.join(', ')}`} rows={diff.columns_changed} />
      {examples.length > 0 && (
        <>
          <h3>Some changed values</h3>
          <DataGrid exact data={{ columns: [...keyColumns, 'column', 'main', 'branch'], rows: examples }} />
        </>
      )}
      <Part title="Added rows" rows={diff.sample_added} of={diff.rows_added} />
      <Part title="Removed rows" rows={diff.sample_removed} of={diff.rows_removed} />
    </section>
  );
}

function Part({ title, rows, of = rows.length }: { title: string; rows: readonly Row[]; of?: number }): VNode {
  const columns = Object.keys(rows[0] ?? {});
  if (rows.length === 0) return <></>;
  return (
    <>
      <h3>{of > rows.length ? `${title}: ${rows.length} of ${formatCount(of)}` : title}</h3>
      <DataGrid exact data={{ columns, rows: rows.map((row) => columns.map((name) => row[name] ?? null)) }} />
    </>
  );
}
