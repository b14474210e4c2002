import type { ComponentChildren, VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { plural } from '../../../base/format.ts';
import type { TableSummary } from '../../../site/data.ts';
import { isFolded, useCatalog } from '../catalog.ts';
import { formatRows } from '../format.ts';
import { type Card, Diagram } from '../graph/diagram.tsx';
import { HelperToggle } from '../graph/helper-toggle.tsx';
import { type Link, reach } from '../graph/layout.ts';
import { selectIds } from '../graph/selection.ts';
import { useLoaded } from '../load.ts';
import { Icon } from '../parts/icon.tsx';
import { Badge, describeHealth, Dot, STATES } from '../parts/labels.tsx';
import { Empty, Pending, Problems } from '../parts/notices.tsx';
import { summarize } from '../parts/text.tsx';
import { go, linkTo, type Query, type Route } from '../route.ts';

/** Among more tables than this, fading the others is not enough to make a few stand out, so they are hidden. */
const MOST_FADED = 100;

export function LineagePage({ query }: Route): VNode {
  const catalog = useCatalog();
  const { select = '', exclude = '', helpers } = query;
  const { data: selected, error } = useLoaded(`${select}\n${exclude}`, () => selectIds(select.trim(), exclude.trim()));
  const focus = catalog.table(query.focus);
  const allLinks = useMemo(
    () => catalog.tables.flatMap(({ id, parents }) => parents.map((from): Link => ({ from, to: id }))),
    [catalog],
  );
  const above = focus && reach(focus.id, allLinks, 'to', 'from');
  const below = focus && reach(focus.id, allLinks, 'from', 'to');
  const lit = above && below && new Set([...above, ...below]);
  const isolated = (selected?.ids?.size ?? catalog.tables.length) > MOST_FADED ? focus : undefined;

  const isFoldable = (table: TableSummary): boolean => isFolded(table) && !selected?.named?.has(table.id);
  const unfolded = focus && isFoldable(focus) ? focus : undefined;

  const { cards, links, foldable } = useMemo(() => {
    const isShown = (id: string): boolean => (selected?.ids?.has(id) ?? true) && (!isolated || lit?.has(id) === true);
    const tables = catalog.tables.filter(({ id }) => isShown(id));
    const foldable = new Set(tables.filter((table) => isFoldable(table) && table !== unfolded).map(({ id }) => id));
    const toCard = ({ id, name, layer, kind, rows, health }: TableSummary): Card => ({
      id,
      title: name,
      subtitle: rows !== undefined ? formatRows(rows) : health === 'unbuilt' ? 'not built' : kind,
      tooltip: `${name} (${layer}, ${describeHealth(health)})`,
      color: catalog.colorOf(layer),
      href: linkTo('lineage', '', { select, exclude, helpers, focus: id }),
      folded: !helpers && foldable.has(id),
      ...STATES[health],
    });
    return {
      cards: tables.map(toCard),
      links: allLinks.filter(({ from, to }) => isShown(from) && isShown(to)),
      foldable: foldable.size,
    };
  }, [catalog, selected, isolated, unfolded, helpers]);

  const states = [...new Set(catalog.tables.map(({ health }) => health))].filter((health) => health !== 'source');
  const unfocused = linkTo('lineage', '', { select, exclude, helpers });
  const legend = [
    ...catalog.layers.map(({ name }) => (
      <span>
        <Dot color={catalog.colorOf(name)} />
        {name}
      </span>
    )),
    ...states.map((health) => (
      <span class={STATES[health].tone}>
        <b>{STATES[health].sign}</b>
        {describeHealth(health)}
      </span>
    )),
  ];
  return (
    <div class="lineage">
      <h1 class="hidden">Lineage</h1>
      <SelectorForm key={`${select}\n${exclude}`} query={query}>
        <output class="muted">{selected && plural(cards.length, 'table')}</output>
        <HelperToggle
          count={foldable}
          shown={Boolean(helpers)}
          linkFor={(value) => linkTo('lineage', '', { ...query, helpers: value })}
        />
      </SelectorForm>
      <Problems problems={selected?.problem ? [selected.problem] : []} />
      <div class="stage">
        {focus && above && below && (
          <FocusCard table={focus} above={above.size - 1} below={below.size - 1} helpers={helpers} close={unfocused} />
        )}
        {!selected && <Pending error={error} />}
        {selected && cards.length === 0 && <Empty>No table is selected.</Empty>}
        {selected && cards.length > 0 && (
          <Diagram
            label="Lineage graph"
            cards={cards}
            links={links}
            current={focus?.id}
            lit={lit}
            chosen={selected.ids !== undefined}
            legend={legend}
            onClear={() => go(unfocused)}
          />
        )}
      </div>
    </div>
  );
}

function SelectorForm({ query, children }: { query: Query; children: ComponentChildren }): VNode {
  const submit = (event: SubmitEvent & { currentTarget: HTMLFormElement }): void => {
    event.preventDefault();
    go(
      linkTo('lineage', '', {
        ...(Object.fromEntries(new FormData(event.currentTarget)) as Query),
        helpers: query.helpers,
      }),
    );
  };
  return (
    <form class="selector" onSubmit={submit}>
      <label>
        --select
        <input name="select" defaultValue={query.select} placeholder="+model  layer+  tag:name" spellcheck={false} />
      </label>
      <label>
        --exclude
        <input name="exclude" defaultValue={query.exclude} spellcheck={false} />
      </label>
      <button>Apply</button>
      {children}
    </form>
  );
}

function FocusCard(props: {
  table: TableSummary;
  above: number;
  below: number;
  helpers?: string;
  close: string;
}): VNode {
  const { table, above, below, helpers, close } = props;
  const selector = table.kind.endsWith('source') ? `source:${table.name}+` : `+${table.layer}.${table.name}+`;
  return (
    <aside class="focus">
      <h2 class="clip">{table.name}</h2>
      <Badge state={table.health} text={describeHealth(table.health)} />
      <span class="muted">{`${above} upstream · ${below} downstream`}</span>
      <p class="clip extra">{summarize(table.description)}</p>
      <a class="button" href={linkTo('table', table.id)}>
        Open
      </a>
      <a class="button" href={linkTo('lineage', '', { select: selector, helpers, focus: table.id })}>
        Show only these
      </a>
      <a class="icon" href={close} aria-label="Clear the focus">
        <Icon name="close" />
      </a>
    </aside>
  );
}
