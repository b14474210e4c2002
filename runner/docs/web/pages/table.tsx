import type { VNode } from 'preact';
import type { TableSummary } from '../../../site/data.ts';
import { useCatalog } from '../catalog.ts';
import { formatSize } from '../format.ts';
import { useFile } from '../load.ts';
import { Command } from '../parts/copy.tsx';
import { DataGrid } from '../parts/grid.tsx';
import { Ago, Badge, describeHealth, describeKind, Dot, TableLink } from '../parts/labels.tsx';
import { Missing, Pending, Problems } from '../parts/notices.tsx';
import { Code, Markdown } from '../parts/text.tsx';
import { linkTo, type Query, type Route } from '../route.ts';
import { ColumnLineageTab } from '../table/column-lineage.tsx';
import { ColumnsTab } from '../table/columns.tsx';
import { PartitionsTab, RawFilesTab, VersionsTab } from '../table/storage.tsx';
import type { TabProps } from '../table/tab.ts';
import { TestsTab } from '../table/tests.tsx';

interface Tab {
  readonly name: string;
  readonly title: string;
  readonly View: (props: TabProps) => VNode;
  readonly not?: readonly (TableSummary['kind'] | 'python')[];
}

const TABS: readonly Tab[] = [
  { name: '', title: 'Columns', View: ColumnsTab },
  { name: 'lineage', title: 'Column lineage', View: ColumnLineageTab },
  { name: 'preview', title: 'Preview', View: PreviewTab },
  {
    name: 'sql',
    title: 'SQL',
    View: ({ table, detail }) => <Code text={detail.template ?? ''} language={table.language} />,
    not: ['source', 'kept source', 'seed'],
  },
  {
    name: 'compiled',
    title: 'Compiled',
    View: ({ detail }) => <Code text={detail.sql ?? ''} />,
    not: ['source', 'kept source', 'seed', 'python'],
  },
  { name: 'tests', title: 'Tests', View: TestsTab },
  {
    name: 'files',
    title: 'Files',
    View: RawFilesTab,
    not: ['kept source', 'seed', 'snapshot', 'table', 'view', 'incremental'],
  },
  { name: 'partitions', title: 'Partitions', View: PartitionsTab, not: ['source', 'view'] },
  { name: 'versions', title: 'Versions', View: VersionsTab, not: ['source', 'view'] },
];

export function TablePage({ id, query }: Route): VNode {
  const table = useCatalog().table(id);
  return table ? <Table key={id} table={table} query={query} /> : <Missing what="table" name={id} />;
}

function Table({ table, query }: { table: TableSummary; query: Query }): VNode {
  const catalog = useCatalog();
  const { data: detail, error } = useFile(`tables/${table.key}`);
  const tabs = TABS.filter((tab) => !tab.not?.some((kind) => kind === table.kind || kind === table.language));
  const current = tabs.find((tab) => tab.name === query.tab) ?? tabs[0];
  const faults = catalog.faults.find(({ id }) => id === table.id)?.problems ?? [];
  const others = detail?.problems.filter((problem) => !faults.some(({ message }) => message === problem.message)) ?? [];
  return (
    <>
      <div class="crumbs">
        <Dot color={catalog.colorOf(table.layer)} />
        {table.kind.endsWith('source') || table.kind === 'seed'
          ? table.kind
          : `${table.layer} · ${describeKind(table)}`}
      </div>
      <header class="heading">
        <h1>{table.name}</h1>
        {table.kind !== 'source' && <Badge state={table.health} text={describeHealth(table.health)} />}
        <a class="button" href={linkTo('lineage', '', { focus: table.id })}>
          Show in lineage
        </a>
      </header>
      <Markdown text={table.description} />
      <dl class="facts">
        {formatSize(table) && <Fact label={table.kind === 'source' ? 'Loaded' : 'Size'} value={formatSize(table)} />}
        {table.builtAt !== undefined && <Fact label="Last changed" value={<Ago time={table.builtAt} />} />}
        {detail && <Fact label="File" value={<code>{detail.file}</code>} />}
        {detail?.facts.map(([label, value]) => (
          <Fact label={label} value={value} />
        ))}
      </dl>
      <dl class="facts">
        <Neighbours label="Reads" ids={table.parents} />
        <Neighbours label="Read by" ids={catalog.children(table.id)} />
      </dl>
      <Command text={catalog.queryOf(table)} />
      <Problems problems={[...faults, ...others]} />
      <nav class="tabs" aria-label="Sections">
        {tabs.map((tab) => (
          <a href={linkTo('table', table.id, { tab: tab.name })} aria-current={tab === current ? 'page' : undefined}>
            {tab.name === 'sql' && table.language === 'python' ? 'Python' : tab.title}
            {tab.name === 'tests' && <span class="count">{detail?.tests.length}</span>}
          </a>
        ))}
      </nav>
      {detail && current ? <current.View table={table} detail={detail} query={query} /> : <Pending error={error} />}
    </>
  );
}

function Fact({ label, value }: { label: string; value: VNode | VNode[] | string }): VNode {
  return (
    <div>
      <dt>{label}</dt>
      <dd>{value}</dd>
    </div>
  );
}

function Neighbours({ label, ids }: { label: string; ids: readonly string[] }): VNode {
  return ids.length === 0 ? (
    <></>
  ) : (
    <Fact
      label={label}
      value={ids.map((id) => (
        <TableLink id={id} />
      ))}
    />
  );
}

function PreviewTab({ table }: TabProps): VNode {
  const { data, error } = useFile(`previews/${table.key}`);
  return data ? <DataGrid data={data} /> : <Pending error={error} />;
}
