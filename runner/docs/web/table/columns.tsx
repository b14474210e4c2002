import type { VNode } from 'preact';
import { findColumn } from '../../../base/columns.ts';
import { plural } from '../../../base/format.ts';
import type { ColumnInfo, ColumnProfile } from '../../../site/data.ts';
import { useCatalog } from '../catalog.ts';
import { formatCell, formatShare } from '../format.ts';
import { useFile } from '../load.ts';
import { Grid, type GridColumn } from '../parts/grid.tsx';
import { Badge, Meter } from '../parts/labels.tsx';
import { Empty, Pending } from '../parts/notices.tsx';
import { Markdown } from '../parts/text.tsx';
import { linkToColumn, linkToTest } from '../route.ts';
import type { TabProps } from './tab.ts';

export function ColumnsTab({ table, detail }: TabProps): VNode {
  const { data: columns, error } = useFile(`columns/${table.key}`);
  if (!columns) return <Pending error={error} />;
  if (columns.length === 0) return <NoColumns table={table} />;

  const profiled: GridColumn<ColumnInfo>[] = [
    {
      title: 'Null',
      look: 'number',
      cell: ({ name }) => <Nulls {...findColumn(detail.profiles, name)} rows={table.rows} />,
    },
    { title: 'Range', cell: ({ name }) => <Range {...findColumn(detail.profiles, name)} /> },
  ];
  const testsOf = ({ name }: ColumnInfo): VNode[] =>
    detail.tests
      .filter((test) => test.table === table.id && test.column?.toLowerCase() === name.toLowerCase())
      .map((test) => (
        <a href={linkToTest(table.id, test.name)}>
          <Badge state={test.status} text={test.kind} />
        </a>
      ));
  return (
    <Grid
      stacks
      items={columns}
      columns={[
        { title: 'Column', look: 'name', cell: ({ name }) => <a href={linkToColumn(table.id, name)}>{name}</a> },
        { title: 'Type', cell: ({ type }) => <code class="type">{type}</code> },
        { title: 'Description', look: 'wrap', cell: (column) => <Description column={column} /> },
        { title: 'Tests', cell: (column) => <span class="badges">{testsOf(column)}</span> },
        ...(detail.profiles.length > 0 ? profiled : []),
      ]}
    />
  );
}

export function NoColumns({ table }: Pick<TabProps, 'table'>): VNode {
  return <Empty>Its columns are not known {table.language === 'python' ? 'until it has run' : 'yet'}.</Empty>;
}

export function Description({ column: { description, inheritedFrom: origin } }: { column: ColumnInfo }): VNode {
  const catalog = useCatalog();
  return (
    <div class="described">
      <Markdown text={description} />
      {origin && (
        <a class="origin" href={linkToColumn(origin.table, origin.column)} title="The description is inherited">
          from {catalog.table(origin.table)?.name}
        </a>
      )}
    </div>
  );
}

function Nulls({ nulls, rows }: { nulls?: number; rows?: number }): VNode {
  if (nulls === undefined || !rows) return <></>;
  return (
    <span class={nulls === 0 ? 'muted' : undefined} title={plural(nulls, 'null')}>
      {formatShare(nulls / rows)} <Meter share={nulls / rows} />
    </span>
  );
}

function Range({ min, max }: Partial<ColumnProfile>): VNode {
  if (min === undefined || max === undefined) return <></>;
  return (
    <span class="range" title={`${min} to ${max}`}>
      <span class="clip">{formatCell(min)}</span>
      {min !== max && (
        <span class="clip">
          <span class="muted">to</span> {formatCell(max)}
        </span>
      )}
    </span>
  );
}
