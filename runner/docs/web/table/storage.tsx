import type { VNode } from 'preact';
import { formatBytes, formatCount, plural } from '../../../base/format.ts';
import type { PartitionInfo, RawFileInfo, VersionInfo } from '../../../site/data.ts';
import { formatMoment, formatSize } from '../format.ts';
import { useFile } from '../load.ts';
import { Grid, type GridColumn } from '../parts/grid.tsx';
import { Badge, Meter, TableLink } from '../parts/labels.tsx';
import { Empty, Pending } from '../parts/notices.tsx';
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
  {
    title: 'Raw file',
    cell: ({ path, outdated }) => (
      <span class="badges">
        <code>{path}</code>
        {outdated && <Badge state="stale" text="changed since it was loaded" />}
      </span>
    ),
  },
  { title: 'Rows', look: 'number', cell: ({ rows }) => rows !== undefined && formatCount(rows) },
  {
    title: 'Size',
    look: 'number',
    cell: ({ bytes }) => (bytes === undefined ? <span class="null">gone</span> : formatBytes(bytes)),
  },
  {
    title: 'Loaded into',
    cell: ({ tables }) => (
      <span class="badges">
        {tables.length === 0 && <span class="null">no table</span>}
        {tables.map((id) => (
          <TableLink id={id} />
        ))}
      </span>
    ),
  },
];

export function RawFilesTab({ table }: TabProps): VNode {
  const { data, error } = useFile(`files/${table.key}`);
  if (!data) return <Pending error={error} />;
  const { files, note } = data;
  if (files.length === 0) return <Empty>{note ?? 'The raw folder has no file for this source.'}</Empty>;
  const changed = files.filter(({ outdated }) => outdated).length;
  const total = (measure: 'rows' | 'bytes'): number | undefined =>
    files.some((file) => file[measure] === undefined)
      ? undefined
      : files.reduce((sum, file) => sum + (file[measure] ?? 0), 0);
  return (
    <>
      <p class="muted">{formatSize({ files: files.length, rows: total('rows'), bytes: total('bytes') })}</p>
      {changed > 0 && (
        <p class="notice">
          {plural(changed, 'file has changed since it was', 'files have changed since they were')} loaded. Rows and
          sizes are those of the raw folder now, which the next run loads.
        </p>
      )}
      {note && <p class="notice">{note}</p>}
      <Grid items={files} columns={RAW_FILE_COLUMNS} />
    </>
  );
}
