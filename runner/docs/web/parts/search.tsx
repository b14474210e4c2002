import type { VNode } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { useCatalog } from '../catalog.ts';
import { load, useLoaded } from '../load.ts';
import { go } from '../route.ts';
import { findHits, type Hit } from './hits.ts';
import { Icon } from './icon.tsx';
import { Dot } from './labels.tsx';
import { LongName } from './test-list.tsx';

export function Search(): VNode {
  const catalog = useCatalog();
  const box = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  const [active, setActive] = useState(0);
  const [used, setUsed] = useState(false);
  const { data: columns } = useLoaded(String(used), async () => (used ? load('search') : {}));
  const { data: tests } = useLoaded(String(used), async () => (used ? load('tests') : []));
  const hits = useMemo(
    () => findHits(text, catalog.tables, columns ?? {}, tests ?? []),
    [text, catalog, columns, tests],
  );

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
    if (hit) go(hit.href);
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
        aria-label="Search tables, columns and tests"
        aria-controls="hits"
        aria-expanded={text !== ''}
        aria-activedescendant={hits.length > 0 ? `hit-${active}` : undefined}
        placeholder="Search tables, columns and tests"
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
              <Dot color={catalog.colorOf(hit.layer)} />
              <LongName name={hit.name} />
              <span class="muted clip">{hit.place}</span>
            </li>
          ))}
          {hits.length === 0 && <li class="muted">{columns && tests ? 'Nothing matches.' : 'Loading…'}</li>}
        </ul>
      )}
    </div>
  );
}
