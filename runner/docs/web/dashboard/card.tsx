import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { ChartData, PlannedChart } from '../../../site/dashboard-data.ts';
import { quoteValue } from '../../../base/sql.ts';
import { type Clicking, refill } from '../charts/colors.ts';
import { type Datum, formatValue, labelOf, recordsOf } from '../charts/fields.ts';
import { MapChart } from '../charts/map.tsx';
import { useAnswer, useLoaded } from '../load.ts';
import { DataGrid } from '../parts/grid.tsx';
import { Stat, TableLink } from '../parts/labels.tsx';
import { Empty, Pending, Problems } from '../parts/notices.tsx';
import { Code, Markdown } from '../parts/text.tsx';
import { useClicking, useLate, useWidth } from './hooks.ts';
import type { Selection } from './selection.ts';

const VIEWS = ['Chart', 'Data', 'SQL'] as const;

/** The chart library is as large as the rest of the site, so only this page loads it. */
export function loadCharts(): Promise<typeof import('../charts/draw.ts')> {
  return import('../charts/draw.ts');
}

interface CardProps {
  /** The dashboard's key and the chart's number. */
  readonly file: string;
  readonly planned: PlannedChart;
  readonly selection: Selection;
}

/** One chart, which asks for its own rows, and again only when a filter that it uses has changed. */
export function Card({ file, planned, selection }: CardProps): VNode {
  const { data, error, busy } = useAnswer(`charts/${file}`, selection.queryFor(planned.filters));
  const isLate = useLate(busy && data !== undefined);
  const [card, width] = useWidth();
  const { chart, tables } = data ?? planned;
  const [view, setView] = useState<(typeof VIEWS)[number]>('Chart');
  const clicked = Object.keys(('click' in chart && chart.click) || {});
  const records = useMemo(() => (data ? recordsOf(data) : []), [data]);
  const waits = busy && !isLate;
  const clicking = useClicking(data, records, selection);
  const unused = selection.active.filter(({ name }) => !planned.filters.includes(name) && !clicked.includes(name));
  const unfiltered = unused.length > 0 && (
    <p class="unfiltered">Not filtered by {unused.map(({ label }) => label).join(', ')}</p>
  );
  const frame = {
    ref: card,
    'aria-label': chart.title,
    'aria-busy': busy || width === 0 || undefined,
    'data-late': isLate || undefined,
  };

  if (chart.type === 'figures' && error === undefined && (!data || data.rows.length > 0)) {
    return (
      <section class={`stats ${chart.width}`} {...frame}>
        {chart.values.map((field) => (
          <Stat label={labelOf(field)} value={data ? formatValue(records[0]?.[field.column], field) : '…'} />
        ))}
        {unfiltered}
      </section>
    );
  }
  const drawing = (): VNode | false => {
    if (data?.problems.length) return false;
    if (chart.type === 'map' && error === undefined && data?.note === undefined)
      return <MapChart file={file} chart={chart} records={records} clicking={clicking} waits={waits} />;
    if (!data || !clicking) return false;
    if (records.length === 0)
      return (
        <Empty>
          {data.note ??
            (selection.queryFor(planned.filters) ? (
              'No rows pass the filters.'
            ) : chart.empty ? (
              <Markdown text={chart.empty} />
            ) : (
              'No rows.'
            ))}
        </Empty>
      );
    return (
      <Drawing
        data={data}
        records={records}
        clicking={clicking}
        chosen={selection.queryFor(clicked)}
        width={width}
        waits={waits}
      />
    );
  };
  return (
    <section class={`card chart ${chart.width} ${chart.height ?? ''}`} {...frame}>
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
      {unfiltered}
      <Problems problems={data?.problems ?? []} />
      {view === 'Chart' && drawing()}
      {view === 'Data' && data && <DataGrid data={data} />}
      {view === 'SQL' && (
        <>
          <Code text={`${describeParameters(data?.parameters ?? {})}${chart.sql}`} />
          <p class="badges">
            {tables.map((id) => (
              <TableLink id={id} />
            ))}
          </p>
        </>
      )}
      {!data && (chart.type !== 'map' || error !== undefined) && <Pending error={error} />}
    </section>
  );
}

function describeParameters(parameters: ChartData['parameters']): string {
  const lines = Object.entries(parameters).map(([name, value]) => {
    const text = Array.isArray(value) ? `[${value.map((each) => quoteValue(each)).join(', ')}]` : quoteValue(value);
    return `-- $${name} = ${text.replace(/[\r\n]/g, ' ')}\n`;
  });
  return lines.join('');
}

interface DrawingProps {
  readonly data: ChartData;
  readonly records: readonly Datum[];
  readonly clicking: Clicking;
  /** Changes when other marks are chosen. */
  readonly chosen: string;
  readonly width: number;
  /** New rows are about to come, so the old ones are not worth drawing again. */
  readonly waits: boolean;
}

function Drawing({ data, records, clicking, chosen, width, waits }: DrawingProps): VNode {
  const { data: library, error } = useLoaded('charts', loadCharts);
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = holder.current;
    if (!library || !element || width === 0 || waits) return;
    refill(element, library.drawChart(data.chart, records, width, clicking));
  }, [library, data, chosen, width, waits]);
  return library ? <div class="drawing" ref={holder} /> : <Pending error={error} />;
}
