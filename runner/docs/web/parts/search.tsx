import type { VNode } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { SiteFiles, TableSummary } from '../../../site/data.ts';
import { useCatalog } from '../catalog.ts';
import { load, useLoaded } from '../load.ts';
import { go, linkTo, linkToColumn } from '../route.ts';
import { Icon } from './icon.tsx';
import { Dot } from './labels.tsx';

interface Hit {
  readonly table: TableSummary;
  readonly column?: string;
  /** Lower is better. */
  readonly rank: number;
}

const MOST_HITS = 30;

/** Every word must occur. A column is found by its own name, and its table's name may narrow the search. */
function findHits(text: string, tables: readonly TableSummary[], columns: SiteFiles['search']): Hit[] {
  const words = text
    .toLowerCase()
    .split(/[\s.]+/)
    .filter(Boolean);
  const rankOf = (own: string, context: string): number | undefined => {
    const name = own.toLowerCase();
    if (!words.every((word) => name.includes(word) || context.includes(word))) return undefined;
    if (words.includes(name) || name === words.join('_')) return 0;
    if (words.some((word) => name.startsWith(word))) return 2;
    return words.some((word) => name.includes(word)) ? 4 : 6;
  };
  const hits: Hit[] = [];
  for (const table of words.length > 0 ? tables : []) {
    const label = `${table.layer} ${table.name}`.toLowerCase();
    const own = rankOf(table.name, `${label} ${table.description.toLowerCase()}`);
    if (own !== undefined) hits.push({ table, rank: own });
    for (const column of columns[table.id] ?? []) {
      const rank = rankOf(column, label);
      if (rank !== undefined && rank < 6) hits.push({ table, column, rank: rank + 1 });
    }
  }
  return hits.sort((a, b) => a.rank - b.rank).slice(0, MOST_HITS);
}

export function Search(): VNode {
  const catalog = useCatalog();
  const box = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  const [active, setActive] = useState(0);
  const [used, setUsed] = useState(false);
  const { data: columns } = useLoaded(String(used), async () => (used ? load('search') : {}));
  const hits = useMemo(() => findHits(text, catalog.site.tables, columns ?? {}), [text, catalog, columns]);

  useEffect(() => {
    const focus = (event: KeyboardEvent): void => {
      const slash = event.key === '/' && !(event.target instanceof HTMLInputElement);
      if (!slash && !(event.key === 'k' && (event.ctrlKey || event.metaKey))) return;
      event.preventDefault();
      box.current?.focus();
    };
    addEventListener('keydown', focus);
    return () => removeEventListener('keydown', focus);
  }, []);
  useEffect(() => void document.getElementById(`hit-${active}`)?.scrollIntoView({ block: 'nearest' }), [active]);

  const leave = (hit?: Hit): void => {
    if (hit) go(hit.column === undefined ? linkTo('table', hit.table.id) : linkToColumn(hit.table.id, hit.column));
    document.querySelector('main')?.focus({ preventScroll: true });
  };
  const onKey = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: hits.length - 1 }[event.key];
    if (step !== undefined && hits.length > 0) setActive((active + step) % hits.length);
    else if (event.key === 'Enter' && hits[active]) leave(hits[active]);
    else if (event.key === 'Escape') leave();
    else return;
    event.preventDefault();
  };
  return (
    <div class="search">
      <Icon name="search" />
      <input
        ref={box}
        type="text"
        role="combobox"
        aria-label="Search tables and columns"
        aria-controls="hits"
        aria-expanded={text !== ''}
        aria-activedescendant={hits.length > 0 ? `hit-${active}` : undefined}
        placeholder="Search tables and columns"
        spellcheck={false}
        value={text}
        onFocus={() => setUsed(true)}
        onBlur={() => setText('')}
        onKeyDown={onKey}
        onInput={(event) => {
          setText(event.currentTarget.value);
          setActive(0);
        }}
      />
      <kbd>/</kbd>
      {text !== '' && (
        <ul id="hits" role="listbox" tabIndex={-1} onMouseDown={(event) => event.preventDefault()}>
          {hits.map((hit, i) => (
            <li id={`hit-${i}`} role="option" aria-selected={i === active} onClick={() => leave(hit)}>
              <Dot color={catalog.colorOf(hit.table.layer)} />
              <span class="clip">{hit.column ?? hit.table.name}</span>
              <span class="muted clip">
                {hit.column === undefined ? hit.table.layer : `column of ${hit.table.name}`}
              </span>
            </li>
          ))}
          {hits.length === 0 && <li class="muted">{columns ? 'Nothing matches.' : 'Loading…'}</li>}
        </ul>
      )}
    </div>
  );
}
