import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { ChartData, PlannedChart } from '../../../site/dashboard-data.ts';
import { messageOf } from '../../../base/errors.ts';
import { type Clicking, refill } from '../charts/colors.ts';
import { type Datum, formatValue, labelOf, recordsOf } from '../charts/fields.ts';
import { MapChart } from '../charts/map.tsx';
import { useAnswer, useLoaded } from '../load.ts';
import { DataGrid } from '../parts/grid.tsx';
import { Stat } from '../parts/labels.tsx';
import { Empty, Pending, Problems } from '../parts/notices.tsx';
import { Markdown } from '../parts/text.tsx';
import { useClicking, useLate, useTapped, useWidth } from './hooks.ts';
import type { Selection } from './selection.ts';
import { ChartSql, CsvButton } from './tools.tsx';

const VIEWS = ['Chart', 'Data', 'SQL'] as const;
type View = (typeof VIEWS)[number];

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
  const { chart } = data ?? planned;
  const [view, setView] = useState<View>('Chart');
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

  const sql = <ChartSql planned={planned} data={data} />;
  const tools = (views: readonly View[]): VNode => (
    <div class="segments">
      {views.map((name) => (
        <button aria-pressed={name === view} onClick={() => setView(name === view ? 'Chart' : name)}>
          {name}
        </button>
      ))}
      <CsvButton file={file} data={busy ? undefined : data} />
    </div>
  );

  if (chart.type === 'figures' && error === undefined && (!data || data.rows.length > 0)) {
    return (
      <section class={`figures ${chart.width}`} {...frame}>
        <div class="stats">
          {chart.values.map((field) => (
            <Stat label={labelOf(field)} value={data ? formatValue(records[0]?.[field.column], field) : '…'} />
          ))}
        </div>
        <footer>
          <Markdown text={chart.description} />
          {unfiltered}
          {tools(['SQL'])}
        </footer>
        {view === 'SQL' && sql}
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
        {tools(VIEWS)}
      </header>
      <Markdown text={chart.description} />
      {unfiltered}
      <Problems problems={data?.problems ?? []} />
      {view === 'Chart' && drawing()}
      {view === 'Data' && data && <DataGrid data={data} />}
      {view === 'SQL' && sql}
      {!data && (chart.type !== 'map' || error !== undefined) && <Pending error={error} />}
    </section>
  );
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
  const [fault, setFault] = useState<string>();
  const showTapped = useTapped(holder);
  useLayoutEffect(() => {
    const element = holder.current;
    if (!library || !element || width === 0 || waits) return;
    try {
      refill(element, library.drawChart(data.chart, records, width, clicking));
      setFault(undefined);
      showTapped();
    } catch (thrown) {
      refill(element, []);
      setFault(`This chart cannot be drawn: ${messageOf(thrown)}`);
    }
  }, [library, data, chosen, width, waits]);
  if (!library) return <Pending error={error} />;
  return (
    <>
      <div class="drawing" ref={holder} />
      {fault !== undefined && <Problems problems={[{ message: fault }]} />}
    </>
  );
}
