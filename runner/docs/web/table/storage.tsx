import type { VNode } from 'preact';
import { formatBytes, formatCount, plural } from '../../../base/format.ts';
import type { PartitionInfo, RawFileInfo, VersionInfo } from '../../../api/site/data.ts';
import { useCatalog } from '../catalog.ts';
import { formatMoment } from '../format.ts';
import { Grid, type GridColumn } from '../parts/grid.tsx';
import { Meter, TableLink } from '../parts/labels.tsx';
import { Empty } from '../parts/notices.tsx';
import type { TabProps } from './tab.ts';

const NOT_BUILT = 'This table has not been built yet.';

export function PartitionsTab({ table, detail }: TabProps): VNode {
  const { partitionBy, partitions, partitionCount, files } = detail;
  if (table.builtAt === undefined) return <Empty>{NOT_BUILT}</Empty>;
  const size = `${plural(files, 'file')}, ${formatBytes(table.bytes ?? 0)}`;
  if (partitionBy.length === 0) return <Empty>Not partitioned: {size}.</Empty>;

  const most = partitions.reduce((largest, { rows }) => Math.max(largest, rows), 1);
  const columns: GridColumn<PartitionInfo>[] = [
    ...partitionBy.map((title, i) => ({
      title,
      cell: ({ values }: PartitionInfo) => values[i] ?? <span class="null">null</span>,
    })),
    { title: 'Rows', look: 'number', cell: ({ rows }) => formatCount(rows) },
    { title: '', look: 'fill extra', cell: ({ rows }) => <Meter share={rows / most} /> },
    { title: 'Files', look: 'number', cell: (partition) => formatCount(partition.files) },
    { title: 'Size', look: 'number', cell: ({ bytes }) => formatBytes(bytes) },
  ];
  return (
    <>
      <p class="muted">
        {plural(partitionCount, 'partition')} in {size}.
      </p>
      {partitions.length > 0 && <Grid items={partitions} columns={columns} />}
    </>
  );
}

const VERSION_COLUMNS: readonly GridColumn<VersionInfo>[] = [
  { title: 'Version', look: 'number', cell: ({ version }) => version },
  { title: 'Written', cell: ({ timestamp }) => formatMoment(timestamp) },
  { title: 'Why', look: 'wrap', cell: ({ reason }) => reason },
  { title: 'Rows written', look: 'number', cell: ({ rowsAdded }) => formatCount(rowsAdded) },
  { title: 'Rows replaced', look: 'number', cell: ({ rowsRemoved }) => formatCount(rowsRemoved) },
  { title: 'Rows after', look: 'number', cell: ({ rows }) => formatCount(rows) },
];

export function VersionsTab({ detail: { versions } }: TabProps): VNode {
  return versions.length === 0 ? <Empty>{NOT_BUILT}</Empty> : <Grid items={versions} columns={VERSION_COLUMNS} />;
}

const RAW_FILE_COLUMNS: readonly GridColumn<RawFileInfo>[] = [
  { title: 'Raw file', cell: ({ path }) => <code>{path}</code> },
  {
    title: 'Loaded into',
    cell: ({ tables }) => (
      <span class="badges">
        {tables.map((id) => (
          <TableLink id={id} />
        ))}
      </span>
    ),
  },
];

export function RawFilesTab({ detail: { rawFiles } }: TabProps): VNode {
  if (!useCatalog().site.withRows) return <Empty>The names of raw files are left out of this site.</Empty>;
  if (rawFiles.length === 0) return <Empty>No file has been loaded yet.</Empty>;
  return (
    <>
      <p class="muted">{plural(rawFiles.length, 'file')} loaded.</p>
      <Grid items={rawFiles} columns={RAW_FILE_COLUMNS} />
    </>
  );
}
