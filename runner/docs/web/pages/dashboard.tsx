import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { ChartData, Field } from '../../../api/site/data.ts';
import { useCatalog } from '../catalog.ts';
import { formatValue, labelOf, recordsOf } from '../charts/fields.ts';
import { useFile, useLoaded } from '../load.ts';
import { DataGrid } from '../parts/grid.tsx';
import { Stat, TableLink } from '../parts/labels.tsx';
import { Empty, Missing, Pending, Problems } from '../parts/notices.tsx';
import { Code, Markdown } from '../parts/text.tsx';
import type { Route } from '../route.ts';

const VIEWS = ['Chart', 'Data', 'SQL'] as const;

export function DashboardPage({ id }: Route): VNode {
  const { dashboards } = useCatalog().site;
  const dashboard = id === '' ? dashboards[0] : dashboards.find(({ name }) => name === id);
  return dashboard ? <Dashboard file={dashboard.key} /> : <Missing what="dashboard" name={id} />;
}

function Dashboard({ file }: { file: string }): VNode {
  const { data, error } = useFile(`dashboards/${file}`);
  if (!data) return <Pending error={error} />;
  return (
    <>
      <h1>{data.title}</h1>
      <Markdown text={data.description} />
      <div class="charts">
        {data.charts.map((each) =>
          each.chart.type === 'figures' && each.rows.length > 0 ? (
            <Figures data={each} values={each.chart.values} />
          ) : (
            <ChartCard data={each} />
          ),
        )}
      </div>
    </>
  );
}

function Figures({ data, values }: { data: ChartData; values: readonly Field[] }): VNode {
  const [record] = recordsOf(data);
  return (
    <section class={`stats ${data.chart.width}`} aria-label={data.chart.title}>
      {values.map((field) => (
        <Stat label={labelOf(field)} value={formatValue(record?.[field.column], field)} />
      ))}
    </section>
  );
}

function ChartCard({ data }: { data: ChartData }): VNode {
  const { chart, problems, rows } = data;
  const [view, setView] = useState<(typeof VIEWS)[number]>('Chart');
  return (
    <section class={`card chart ${chart.width}`} aria-label={chart.title}>
      <header>
        <h2>{chart.title}</h2>
        <div class="segments">
          {VIEWS.map((name) => (
            <button aria-pressed={name === view} onClick={() => setView(name)}>
              {name}
            </button>
          ))}
        </div>
      </header>
      <Markdown text={chart.description} />
      <Problems problems={problems} />
      {view === 'Chart' && rows.length > 0 && <Drawing data={data} />}
      {view === 'Chart' && rows.length + problems.length === 0 && <Empty>{data.note ?? 'No rows.'}</Empty>}
      {view === 'Data' && <DataGrid data={data} />}
      {view === 'SQL' && (
        <>
          <Code text={chart.sql} />
          <p class="badges">
            {data.tables.map((id) => (
              <TableLink id={id} />
            ))}
          </p>
        </>
      )}
    </section>
  );
}

function Drawing({ data }: { data: ChartData }): VNode {
  // The chart library is as large as the rest of the site, so only this page loads it.
  const { data: library, error } = useLoaded('charts', () => import('../charts/draw.ts'));
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = holder.current;
    if (!library || !element) return undefined;
    let drawnAt = 0;
    const draw = (): void => {
      if (element.clientWidth === drawnAt) return;
      drawnAt = element.clientWidth;
      element.replaceChildren(...library.drawChart(data, drawnAt));
    };
    draw();
    const resized = new ResizeObserver(() => requestAnimationFrame(draw));
    resized.observe(element);
    return () => resized.disconnect();
  }, [library, data]);
  return library ? <div class="drawing" ref={holder} /> : <Pending error={error} />;
}
