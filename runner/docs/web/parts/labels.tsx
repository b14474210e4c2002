import type { VNode } from 'preact';
import type { Health, Status, TableSummary } from '../../../site/data.ts';
import { useCatalog } from '../catalog.ts';
import { formatAgo, formatMoment } from '../format.ts';
import { linkTo, type Query } from '../route.ts';

type State = Health | Status | 'unrun';

/** Each state has a sign as well as a colour, for readers who cannot tell red from green. */
export const STATES: Readonly<Record<State, { tone: string; sign: string; text: string }>> = {
  built: { tone: 'good', sign: '✓', text: 'built' },
  success: { tone: 'good', sign: '✓', text: 'success' },
  pass: { tone: 'good', sign: '✓', text: 'pass' },
  warn: { tone: 'warn', sign: '!', text: 'warn' },
  fail: { tone: 'bad', sign: '✗', text: 'fail' },
  error: { tone: 'bad', sign: '✗', text: 'error' },
  reused: { tone: 'quiet', sign: '=', text: 'reused' },
  skipped: { tone: 'quiet', sign: '–', text: 'skipped' },
  stale: { tone: 'warn', sign: '↻', text: 'out of date' },
  unbuilt: { tone: 'quiet', sign: '○', text: 'not built' },
  unrun: { tone: 'quiet', sign: '○', text: 'not run' },
  source: { tone: 'quiet', sign: '', text: 'source' },
};

export function describeHealth(health: Health): string {
  return health === 'fail' ? 'a test fails' : health === 'warn' ? 'a test warns' : STATES[health].text;
}

export function describeKind({ kind, language }: TableSummary): string {
  return language === 'python' ? `Python ${kind}` : kind;
}

export function Badge({ state, text }: { state: State; text?: string }): VNode {
  const { tone, sign, text: usual } = STATES[state];
  return (
    <span class={`badge ${tone}`}>
      {sign && <span aria-hidden="true">{sign}</span>}
      {text ?? usual}
    </span>
  );
}

/** One badge for each state that occurs: "3 pass", "1 fail". */
export function Tally({ counts }: { counts: Readonly<Partial<Record<State, number>>> }): VNode {
  const states = (Object.keys(STATES) as State[]).filter((state) => counts[state]);
  return (
    <span class="badges">
      {states.map((state) => (
        <Badge state={state} text={`${counts[state]} ${state === 'success' ? 'built' : STATES[state].text}`} />
      ))}
    </span>
  );
}

export function Dot({ color }: { color: string }): VNode {
  return <span class="dot" style={{ background: color }} />;
}

export function TableLink({ id, query }: { id: string; query?: Query }): VNode {
  const catalog = useCatalog();
  const table = catalog.table(id);
  if (!table) return <span>{id}</span>;
  return (
    <a class="table-link" href={linkTo('table', id, query)}>
      <Dot color={catalog.colorOf(table.layer)} />
      {table.name}
    </a>
  );
}

export function Ago({ time }: { time: number }): VNode {
  return <time title={formatMoment(time)}>{formatAgo(time)}</time>;
}

export function Stat({ label, value, note }: { label: string; value: VNode | string; note?: VNode | string }): VNode {
  return (
    <div class="stat">
      <div class="label">{label}</div>
      <div class="value" style={{ '--length': typeof value === 'string' ? value.length : 1 }}>
        {value}
      </div>
      {note && <div class="note">{note}</div>}
    </div>
  );
}

/** A thin bar that fills `share` of its width. */
export function Meter({ share }: { share: number }): VNode {
  return (
    <span class="meter" aria-hidden="true">
      {share > 0 && <span style={{ width: `${share * 100}%` }} />}
    </span>
  );
}
