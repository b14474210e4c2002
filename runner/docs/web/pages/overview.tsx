import type { VNode } from 'preact';
import { formatBytes, formatCount, formatSeconds, plural } from '../../../base/format.ts';
import type { TableSummary } from '../../../site/data.ts';
import { isFolded, type Layer, useCatalog } from '../catalog.ts';
import { formatCompact, formatMoment, formatRows } from '../format.ts';
import { CopyButton } from '../parts/copy.tsx';
import { Grid, type GridColumn } from '../parts/grid.tsx';
import { Ago, Badge, describeHealth, describeKind, Dot, Stat, TableLink, Tally } from '../parts/labels.tsx';
import { Problems } from '../parts/notices.tsx';
import { TestList } from '../parts/test-list.tsx';
import { Markdown, summarize } from '../parts/text.tsx';
import { Unfinished } from '../parts/unfinished.tsx';
import { linkTo } from '../route.ts';

const TABLE_COLUMNS: readonly GridColumn<TableSummary>[] = [
  { title: 'Table', look: 'name', cell: ({ id }) => <TableLink id={id} /> },
  { title: 'Description', look: 'about extra', cell: ({ description }) => firstSentence(summarize(description)) },
  { title: 'Kind', look: 'kind muted extra', cell: describeKind },
  { title: 'Rows', look: 'number amount', cell: ({ rows }) => rows !== undefined && formatCount(rows) },
  { title: 'Size', look: 'number amount extra', cell: ({ bytes }) => bytes !== undefined && formatBytes(bytes) },
  {
    title: 'State',
    look: 'state',
    cell: ({ health }) => health !== 'source' && <Badge state={health} text={describeHealth(health)} />,
  },
  { title: 'Query', look: 'copy', cell: (table) => <CopyQuery table={table} /> },
];

function firstSentence(text: string): string {
  return text.split(/(?<=\w\w\.) (?=[A-Z])/)[0] ?? '';
}

function CopyQuery({ table }: { table: TableSummary }): VNode {
  return <CopyButton text={useCatalog().queryOf(table)} label={`Copy a query of ${table.name}`} />;
}

function total(tables: readonly TableSummary[], measure: 'rows' | 'bytes'): number {
  return tables.reduce((sum, table) => sum + (table[measure] ?? 0), 0);
}

export function OverviewPage(): VNode {
  const { site, layers, tables, faults } = useCatalog();
  const { lastRun } = site;
  const own = tables.filter((table) => !table.kind.endsWith('source'));
  const built = own.filter((table) => table.builtAt !== undefined);
  return (
    <>
      <Unfinished />
      <Problems
        title="The SQL has errors"
        problems={faults.flatMap(({ id, problems }) =>
          problems.map((problem) => ({ ...problem, table: tables.find((table) => table.id === id)?.id })),
        )}
      />
      <h1>{site.name}</h1>
      <Markdown text={site.description} />
      {site.synthetic && built.length > 0 && (
        <p class="notice">
          This warehouse holds a synthetic sample. Its rows were generated, and describe nothing real.
        </p>
      )}
      {own.length > 0 && built.length === 0 && (
        <p class="notice">
          Nothing is built yet. Lineage, columns and SQL are here already; <code>taxi build</code> adds the rest.
        </p>
      )}
      <div class="stats">
        <Stat
          label="Tables"
          value={formatCount(own.length)}
          note={`from ${plural(tables.length - own.length, 'source')}`}
        />
        <Stat
          label="Rows in all tables"
          value={formatCompact(total(own, 'rows'))}
          note={formatBytes(total(own, 'bytes'))}
        />
        <Stat
          label="Tests"
          value={formatCount(Object.values(site.tests).reduce((sum, count) => sum + count, 0))}
          note={<Tally counts={site.tests} />}
        />
        <Stat
          label="Last run"
          value={lastRun ? <Ago time={lastRun.startedAt} /> : 'None'}
          note={
            lastRun && (
              <a class="badges" href={linkTo('runs', lastRun.key)}>
                <Badge state={lastRun.status} /> taxi {lastRun.command} · {formatSeconds(lastRun.seconds)}
              </a>
            )
          }
        />
      </div>
      <LayerStrip />
      {site.failing.length > 0 && (
        <section>
          <h2>Tests that need attention</h2>
          <TestList tests={site.failing} />
        </section>
      )}
      {layers.toReversed().map((layer) => (
        <LayerSection key={layer.name} layer={layer} />
      ))}
      {!site.live && <p class="muted">Generated on {formatMoment(site.madeAt)}.</p>}
    </>
  );
}

function LayerStrip(): VNode {
  const catalog = useCatalog();
  return (
    <div class="strip">
      {catalog.layers.map(({ name, tables }) => {
        const rows = total(tables, 'rows');
        const select = name === 'sources' ? 'resource_type:source+1' : `1+${name}`;
        return (
          <a href={linkTo('lineage', '', { select })} style={{ '--layer': catalog.colorOf(name) }}>
            <strong>{name}</strong>
            <span>
              {plural(tables.length, 'table')}
              {rows > 0 && ` · ${formatRows(rows)}`}
            </span>
          </a>
        );
      })}
    </div>
  );
}

function LayerSection({ layer: { name, description, tables } }: { layer: Layer }): VNode {
  const bytes = total(tables, 'bytes');
  const [shown, folded] = [tables.filter((table) => !isFolded(table)), tables.filter(isFolded)];
  return (
    <section class="layer-tables">
      <h2>
        <Dot color={useCatalog().colorOf(name)} />
        {name}
        {bytes > 0 && <small>{`${plural(total(tables, 'rows'), 'row')} · ${formatBytes(bytes)}`}</small>}
      </h2>
      <Markdown text={description} />
      {shown.length > 0 && <Grid items={shown} columns={TABLE_COLUMNS} />}
      {folded.length > 0 && (
        <details class="helpers">
          <summary>{plural(folded.length, 'helper table')}</summary>
          <Grid items={folded} columns={TABLE_COLUMNS} />
        </details>
      )}
    </section>
  );
}
