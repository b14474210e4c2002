import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { plural } from '../../../base/format.ts';
import type { TableSummary } from '../../../site/data.ts';
import { isFolded, type Layer, useCatalog } from '../catalog.ts';
import { linkTo, type Route } from '../route.ts';
import { Icon, type IconName } from './icon.tsx';
import { describeHealth, Dot, STATES } from './labels.tsx';

/** In a larger project, layers start closed. */
const MOST_LISTED = 80;

export function Sidebar(route: Pick<Route, 'page' | 'id'>): VNode {
  const { site, layers } = useCatalog();
  const list = useRef<HTMLElement>(null);
  useEffect(() => {
    const [view, current] = [list.current, list.current?.querySelector('.layer [aria-current]')];
    if (!view || !current) return;
    // scrollIntoView would also move the place that the Tab key goes on from.
    const { top, bottom } = current.getBoundingClientRect();
    if (top < 0 || bottom > view.clientHeight) view.scrollTop += top - view.clientHeight / 2;
  }, [route.id]);
  const item = (icon: IconName, text: string, page: string, id?: string): VNode => {
    const current = route.page === page && (id === undefined || id === (route.id || site.dashboards[0]?.name));
    return (
      <a href={linkTo(page, id)} aria-current={current ? 'page' : undefined}>
        <Icon name={icon} />
        {text}
      </a>
    );
  };
  return (
    <nav class="sidebar" aria-label="Site" ref={list}>
      <a class="brand" href="#/">
        <img src="assets/icon.svg" alt="" />
        {site.name}
      </a>
      <div class="pages">
        {item('overview', 'Overview', '')}
        {item('lineage', 'Lineage', 'lineage')}
        {item('runs', 'Runs', 'runs')}
        {site.branch !== undefined && item('branch', `Branch ${site.branch}`, 'branch')}
        {site.dashboards.map(({ name, title }) => item('dashboard', title, 'dashboard', name))}
      </div>
      {layers.toReversed().map((layer) => (
        <LayerList key={layer.name} layer={layer} current={route.page === 'table' ? route.id : undefined} />
      ))}
    </nav>
  );
}

function LayerList({ layer, current }: { layer: Layer; current?: string }): VNode {
  const catalog = useCatalog();
  const [chosen, setChosen] = useState<boolean>();
  const open = chosen ?? (catalog.site.tables.length <= MOST_LISTED || catalog.table(current)?.layer === layer.name);
  const folded = layer.tables.filter(isFolded);
  const link = ({ id, name, health }: TableSummary): VNode => (
    <a key={id} href={linkTo('table', id)} aria-current={id === current ? 'page' : undefined}>
      <span class="clip">{name}</span>
      {['error', 'fail', 'warn'].includes(health) && (
        <span class={`sign ${STATES[health].tone}`} title={describeHealth(health)}>
          {STATES[health].sign}
        </span>
      )}
    </a>
  );
  return (
    <div class="layer">
      <button aria-expanded={open} onClick={() => setChosen(!open)}>
        <Dot color={catalog.colorOf(layer.name)} />
        {layer.name}
        <span class="count">{layer.tables.length}</span>
      </button>
      {open && layer.tables.filter((table) => !isFolded(table)).map(link)}
      {open && folded.length > 0 && (
        <details class="helpers" open={folded.some(({ id }) => id === current)}>
          <summary>{plural(folded.length, 'helper table')}</summary>
          {folded.map(link)}
        </details>
      )}
    </div>
  );
}
