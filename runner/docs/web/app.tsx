import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { Catalog, CatalogContext } from './catalog.ts';
import { loadCharts } from './dashboard/card.tsx';
import { followChanges, useFile } from './load.ts';
import { BranchPage } from './pages/branch.tsx';
import { DashboardPage } from './pages/dashboard.tsx';
import { LineagePage } from './pages/lineage.tsx';
import { OverviewPage } from './pages/overview.tsx';
import { RunsPage } from './pages/runs.tsx';
import { TablePage } from './pages/table.tsx';
import { Icon } from './parts/icon.tsx';
import { Missing, Pending, Problems } from './parts/notices.tsx';
import { Search } from './parts/search.tsx';
import { Sidebar } from './parts/sidebar.tsx';
import { linkTo, type Route, useRoute } from './route.ts';
import { toggleTheme } from './theme.ts';

const PAGES = new Map<string, (route: Route) => VNode>([
  ['', OverviewPage],
  ['lineage', LineagePage],
  ['table', TablePage],
  ['runs', RunsPage],
  ['branch', BranchPage],
  ['dashboard', DashboardPage],
]);

export function App(): VNode {
  const { data: site, error } = useFile('site');
  const { data: found, error: unchecked } = useFile('faults');
  const faults = found?.length ? found : undefined;
  const catalog = useMemo(() => site && new Catalog(site, faults), [site, faults]);
  useEffect(() => (site?.live ? followChanges(site.madeAt) : undefined), [site?.live]);
  const route = useRoute();
  const { page } = route;
  // It loads while the server works. Each chart reports it if this fails.
  useLayoutEffect(() => void (page === 'dashboard' && loadCharts().catch(() => undefined)), [page]);
  if (!catalog) return <Pending error={error} />;
  return (
    <CatalogContext.Provider value={catalog}>
      <Frame catalog={catalog} route={route} unchecked={unchecked} />
    </CatalogContext.Provider>
  );
}

function Frame({ catalog, route, unchecked }: { catalog: Catalog; route: Route; unchecked?: string }): VNode {
  const { site } = catalog;
  const [menuOpen, setMenuOpen] = useState(false);
  const Page = PAGES.get(route.page);
  // It can list thousands of tables, and a change of filter or tab leaves it as it is.
  const sidebar = useMemo(() => <Sidebar page={route.page} id={route.id} />, [route.page, route.id]);
  useEffect(() => {
    const title = catalog.table(route.id)?.name ?? (route.page || 'overview').replace(/^./, (c) => c.toUpperCase());
    document.title = `${title} · ${site.name}`;
    setMenuOpen(false);
    scrollTo(0, 0);
  }, [route.page, route.id, site.name]);

  return (
    <div class={menuOpen ? 'frame menu-open' : 'frame'}>
      <button class="skip" onClick={() => document.querySelector('main')?.focus()}>
        Skip to the page
      </button>
      {sidebar}
      <header class="top">
        <button class="icon menu" aria-label="Menu" aria-expanded={menuOpen} onClick={() => setMenuOpen(!menuOpen)}>
          <Icon name="menu" />
        </button>
        <Search />
        {site.synthetic && (
          <span class="badge warn" title="These rows were generated. They describe nothing real.">
            Synthetic data
          </span>
        )}
        {site.branch !== undefined && (
          <a class="badge branch" href={linkTo('branch')}>
            branch {site.branch}
          </a>
        )}
        {site.target && <span class="badge target">target {site.target}</span>}
        <button class="icon" aria-label="Switch between light and dark" onClick={toggleTheme}>
          <Icon name="theme" />
        </button>
      </header>
      <main tabIndex={-1} class={route.page === 'lineage' ? 'wide' : undefined}>
        <Problems problems={site.problems} title="The project has errors" />
        {unchecked !== undefined && <Problems problems={[{ message: unchecked }]} title="The SQL was not checked" />}
        {Page ? <Page {...route} /> : <Missing what="page" name={route.page} />}
      </main>
    </div>
  );
}
