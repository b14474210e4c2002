import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { FilterData, FilterOption } from '../../../site/dashboard-data.ts';
import { formatCount } from '../../../base/format.ts';
import { Icon } from '../parts/icon.tsx';
import { Problems } from '../parts/notices.tsx';
import { Dates } from './dates.tsx';
import { type ControlProps, type Selection, toRange } from './selection.ts';

const CONTROLS = { select: OneOf, multiselect: SomeOf, date_range: Dates, month_range: Months };

/** A longer list has a search box, and shows only so many of its matches. */
const SHORT_LIST = 10;
const MOST_LISTED = 300;

export function FilterBar({ selection }: { selection: Selection }): VNode {
  const { filters, enabled, active, ignored } = selection;
  if (filters.length === 0) return <></>;
  return (
    <>
      <section class="filters" aria-label="Filters">
        {filters.map((filter) => {
          const Control = CONTROLS[filter.type];
          const chosen = selection.of(filter.name);
          const disabled = !enabled || filter.options.length + chosen.length === 0;
          return (
            <fieldset
              key={filter.name}
              class={chosen.length > 0 ? 'filter set' : 'filter'}
              disabled={disabled}
              aria-label={filter.label}
            >
              <Control
                filter={filter}
                chosen={chosen}
                choose={(values) => selection.set(new Map([[filter.name, values]]))}
              />
            </fieldset>
          );
        })}
        {active.length > 0 && (
          <button class="clear" onClick={() => selection.set(new Map(active.map(({ name }) => [name, []])))}>
            Clear filters
          </button>
        )}
      </section>
      {!enabled && (
        <p class={ignored.length > 0 ? 'notice' : 'muted'}>
          This site was generated, and shows everything unfiltered. Filters need <code>taxi docs serve</code>.
        </p>
      )}
      {enabled && ignored.length > 0 && (
        <p class="notice">The address sets a filter that this dashboard does not have: {ignored.join(', ')}.</p>
      )}
      <Problems problems={filters.flatMap(({ problems }) => problems)} />
    </>
  );
}

/** A link can hold a value that the filter does not offer. It has to show, or it could not be taken out. */
function withChosen({ options }: FilterData, chosen: readonly string[]): FilterOption[] {
  const strangers = chosen.filter((value) => !options.some((option) => option.value === value));
  return [...[...new Set(strangers)].map((value) => ({ value, label: value })), ...options];
}

function Menu({ filter, chosen, choose, name, none }: ControlProps & { name: string; none: string }): VNode {
  const options = withChosen(filter, chosen);
  return (
    <select
      aria-label={name}
      value={options.findIndex(({ value }) => value === chosen[0])}
      onChange={({ currentTarget }) => choose([options[Number(currentTarget.value)]?.value ?? []].flat())}
    >
      <option value={-1}>{none}</option>
      {options.map(({ label }, i) => (
        <option value={i}>{label}</option>
      ))}
    </select>
  );
}

function OneOf(props: ControlProps): VNode {
  return (
    <label>
      <span class="muted">{props.filter.label}</span>
      <Menu {...props} name={props.filter.label} none="All" />
    </label>
  );
}

function Months({ filter, chosen, choose }: ControlProps): VNode {
  const [from, to] = chosen[0]?.split('..') ?? [];
  // An end that is moved past the other takes it along.
  const setFrom = ([month]: readonly string[]): void => choose(toRange(month, month && to && month > to ? month : to));
  const setTo = ([month]: readonly string[]): void =>
    choose(toRange(month && from && month < from ? month : from, month));
  return (
    <>
      <span class="muted">{filter.label}</span>
      <Menu filter={filter} chosen={from ? [from] : []} choose={setFrom} name={`${filter.label} from`} none="First" />
      <span class="muted">to</span>
      <Menu filter={filter} chosen={to ? [to] : []} choose={setTo} name={`${filter.label} to`} none="Last" />
    </>
  );
}

function SomeOf({ filter, chosen, choose }: ControlProps): VNode {
  const [open, setOpen] = useState(false);
  const [text, setText] = useState('');
  const button = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!open) return undefined;
    const closeIfOutside = ({ target }: Event): void => {
      if (!button.current?.parentElement?.contains(target as Node)) setOpen(false);
    };
    const events = ['pointerdown', 'focusin'];
    for (const name of events) addEventListener(name, closeIfOutside, true);
    return () => events.forEach((name) => removeEventListener(name, closeIfOutside, true));
  }, [open]);
  useLayoutEffect(() => {
    if (!panel.current) return setText('');
    const over = panel.current.getBoundingClientRect().right + 12 - document.documentElement.clientWidth;
    panel.current.style.marginLeft = `${-Math.max(0, over)}px`;
    // On a phone this would bring up the keyboard over the list.
    if (matchMedia('(pointer: fine)').matches) panel.current.querySelector('input')?.focus();
  }, [open]);

  const options = withChosen(filter, chosen);
  const matches = options.filter(({ label }) => label.toLowerCase().includes(text.toLowerCase()));
  const labels = options.filter(({ value }) => chosen.includes(value)).map(({ label }) => label);
  const toggle = (value: string): void =>
    choose(chosen.includes(value) ? chosen.filter((each) => each !== value) : [...chosen, value]);
  const onKey = (event: KeyboardEvent): void => {
    const inputs = [...(panel.current?.querySelectorAll('input') ?? [])];
    const at = inputs.indexOf(event.target as HTMLInputElement);
    if (event.key === 'Escape') {
      setOpen(false);
      button.current?.focus();
    } else if (event.key === 'ArrowDown' && !open) setOpen(true);
    else if (event.key === 'ArrowDown' || event.key === 'ArrowUp')
      inputs[at + (event.key === 'ArrowUp' ? -1 : 1)]?.focus();
    else if (event.key === 'Enter' && at >= 0)
      inputs
        .slice(at)
        .find(({ type }) => type === 'checkbox')
        ?.click();
    else return;
    event.preventDefault();
  };
  return (
    <div onKeyDown={onKey}>
      <button ref={button} aria-expanded={open} onClick={() => setOpen(!open)}>
        <span class="muted">{filter.label}</span>{' '}
        <span class="clip">{labels.slice(0, 2).join(', ') || (labels.length ? '' : 'All')}</span>
        {labels.length > 2 && ` +${labels.length - 2}`}
        <Icon name="down" />
      </button>
      {open && (
        <div class="options" ref={panel}>
          {options.length > SHORT_LIST && (
            <input
              type="search"
              placeholder="Search"
              aria-label={`Search ${filter.label}`}
              value={text}
              onInput={({ currentTarget }) => setText(currentTarget.value)}
            />
          )}
          <div>
            {matches.slice(0, MOST_LISTED).map(({ value, label }) => (
              <label key={value}>
                <input type="checkbox" checked={chosen.includes(value)} onChange={() => toggle(value)} />
                {label || <i>empty</i>}
              </label>
            ))}
          </div>
          {matches.length === 0 && <p class="muted">Nothing matches.</p>}
          {matches.length > MOST_LISTED && (
            <p class="muted">Search to see the other {formatCount(matches.length - MOST_LISTED)}.</p>
          )}
          {chosen.length > 0 && (
            <button
              onClick={() => {
                choose([]);
                button.current?.focus();
              }}
            >
              Clear
            </button>
          )}
        </div>
      )}
    </div>
  );
}
