import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Shape, ShapesData } from '../../../site/dashboard-data.ts';
import { plural } from '../../../base/format.ts';
import { Viewport } from '../graph/viewport.tsx';
import { useFile } from '../load.ts';
import { Empty, Pending, Problems } from '../parts/notices.tsx';
import { Markdown } from '../parts/text.tsx';
import { type Clicking, refill, shadeOrColor } from './colors.ts';
import type { ChartOf } from './common.ts';
import { type Datum, formatTime, formatValue, labelOf } from './fields.ts';

interface MapProps {
  readonly chart: ChartOf<'map'>;
  readonly records: readonly Datum[];
  /** Absent until the rows have come. */
  readonly clicking?: Clicking;
  /** New rows are about to come, so the old ones are not worth shading again. */
  readonly waits: boolean;
}

const NO_SHAPES =
  'Its `shapes` query gives none. Load a GeoJSON file or a zipped shapefile as a source, and run again.';

export function MapChart({ file, ...props }: MapProps & { file: string }): VNode {
  const { data, error } = useFile(`shapes/${file}`);
  if (!data) return <Pending error={error} />;
  if (data.problems.length > 0) return <Problems problems={data.problems} />;
  if (data.shapes.length > 0) return <ShadedMap {...props} outlines={data} />;
  return (
    <Empty>
      <Markdown text={`This map has no shapes yet. ${data.note ?? props.chart.shapes.missing ?? NO_SHAPES}`} />
    </Empty>
  );
}

function ShadedMap({ chart, records, clicking, waits, outlines }: MapProps & { outlines: ShapesData }): VNode {
  const { shapes, width, height } = outlines;
  const [pointed, setPointed] = useState<{ shape: Shape; x: number; y: number }>();
  const stage = useRef<HTMLDivElement>(null);
  const legend = useRef<HTMLDivElement>(null);
  const shadedBy = useRef(clicking);
  if (!waits) shadedBy.current = clicking;
  const { coloring, byKey, paths, unplaced } = useMemo(() => {
    const keyOf = ({ [chart.key.column]: key }: Datum): string => (key instanceof Date ? formatTime(key) : String(key));
    const byKey = new Map(records.map((datum) => [keyOf(datum), datum]));
    const placed = shapes.map(({ key }) => byKey.get(key)).filter((datum) => datum !== undefined);
    const { filled, coloring } = shadeOrColor(placed, chart.color, clicking);
    const colored = new Set(filled);
    const paths = shapes.map(({ key, path }, i) => {
      const datum = byKey.get(key);
      const hasColor = datum && colored.has(datum);
      const look = !datum ? undefined : clicking?.isFaded(datum, 'mark') ? 'unchosen' : undefined;
      return (
        <path
          key={key}
          d={path}
          data-shape={i}
          data-key={key}
          class={look}
          style={{ fill: hasColor ? coloring.inPanel(0)(datum) : undefined }}
        />
      );
    });
    return { coloring, byKey, paths: <g class="shapes">{paths}</g>, unplaced: records.length - placed.length };
  }, [chart, records, shadedBy.current, shapes]);
  useLayoutEffect(() => void (legend.current && refill(legend.current, coloring.legend)), [coloring]);

  const shapeAt = ({ target }: Event): Shape | undefined => shapes[Number((target as SVGElement).dataset.shape)];
  const point = (event: MouseEvent): void => {
    const [shape, box] = [shapeAt(event), stage.current?.getBoundingClientRect()];
    setPointed(
      shape && box && { shape, x: (event.clientX - box.left) / box.width, y: (event.clientY - box.top) / box.height },
    );
  };
  const click = (event: MouseEvent): void => {
    point(event);
    const datum = byKey.get(shapeAt(event)?.key ?? '');
    if (datum && shapeAt(event)) clicking?.mark?.(datum);
  };
  const chosen = shapes.filter(({ key }) => {
    const datum = byKey.get(key);
    return datum && clicking?.isChosen(datum, 'mark');
  });
  const datum = pointed && byKey.get(pointed.shape.key);
  return (
    <div class="drawing map">
      <div ref={legend} />
      <div
        ref={stage}
        class={datum && clicking?.mark ? 'land pointing' : 'land'}
        style={{ '--aspect': Math.max(0.9, width / height) }}
        onPointerMove={point}
        onPointerLeave={({ pointerType }) => pointerType === 'mouse' && setPointed(undefined)}
        onClick={click}
      >
        <Viewport label={chart.title} width={width} height={height} inline map>
          {paths}
          <g class="outlines">
            {[...chosen, ...(pointed ? [pointed.shape] : [])].map(({ path }) => (
              <path d={path} />
            ))}
          </g>
        </Viewport>
        {pointed && (
          <div
            class="map-tip"
            role="tooltip"
            style={{ '--x': pointed.x, '--y': pointed.y, '--above': Number(pointed.y > 0.6) }}
          >
            <strong>{pointed.shape.label ?? pointed.shape.key}</strong>
            {datum
              ? [chart.color, ...(chart.tooltip ?? [])].map((field) => (
                  <div>
                    <span class="muted">{labelOf(field)}:</span> {formatValue(datum[field.column], field)}
                  </div>
                ))
              : clicking && <div class="muted">No rows</div>}
          </div>
        )}
      </div>
      {unplaced > 0 && (
        <p class="unplaced">
          {plural(unplaced, 'row')} under Data {unplaced === 1 ? 'has' : 'have'} no shape.
        </p>
      )}
    </div>
  );
}
