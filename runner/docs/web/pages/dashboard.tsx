import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useCatalog } from '../catalog.ts';
import { Card } from '../dashboard/card.tsx';
import { FilterBar } from '../dashboard/filter-bar.tsx';
import { Selection } from '../dashboard/selection.ts';
import { useFile } from '../load.ts';
import { Missing, Pending } from '../parts/notices.tsx';
import { Markdown } from '../parts/text.tsx';
import type { Route } from '../route.ts';

export function DashboardPage({ id, search }: Route): VNode {
  const { dashboards } = useCatalog().site;
  const dashboard = id === '' ? dashboards[0] : dashboards.find(({ name }) => name === id);
  if (!dashboard) return <Missing what="dashboard" name={id} />;
  return <Dashboard key={dashboard.key} file={dashboard.key} id={id} search={search} />;
}

function Dashboard({ file, id, search }: { file: string } & Pick<Route, 'id' | 'search'>): VNode {
  const { live } = useCatalog().site;
  const { data, error } = useFile(`layouts/${file}`);
  const selection = useMemo(
    () => new Selection(data?.filters ?? [], live, id, new URLSearchParams(search)),
    [data, live, id, search],
  );
  if (!data) return <Pending error={error} />;
  return (
    <>
      <h1>{data.title}</h1>
      <Markdown text={data.description} />
      <FilterBar selection={selection} />
      <div class="charts">
        {data.charts.map((planned, i) => (
          <Card key={i} file={`${file}/${i}`} planned={planned} selection={selection} />
        ))}
      </div>
    </>
  );
}
