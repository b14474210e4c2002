import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { Icon } from '../parts/icon.tsx';

interface Area {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

interface Props {
  readonly label: string;
  /** The size of the drawing. It is fitted into view whenever that changes. */
  readonly width: number;
  readonly height: number;
  /** The part that has to be in view at first. Without one, a drawing is cut short before it gets too small to read. */
  readonly wanted?: Area;
  /** In a page that scrolls, the wheel zooms only with Ctrl. */
  readonly inline?: boolean;
  /** Starts out whole and fills its frame. Until it is zoomed, one finger on it scrolls the page. */
  readonly map?: boolean;
  /** Stands below the drawing, beside the buttons. */
  readonly footer?: ComponentChildren;
  readonly children: ComponentChildren;
  onClear?(): void;
}

const MARGIN = 10;
const FARTHEST = 0.02;
/** A name of 14 pixels is then over 10 high. */
const LEGIBLE = 0.72;
const LARGE = 4000 * 1500;
const PANS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [80, 0],
  ArrowRight: [-80, 0],
  ArrowUp: [0, 80],
  ArrowDown: [0, -80],
};

/** Pans and zooms a drawing by mouse, touch and keyboard. Neither renders the drawing again. */
export function Viewport({ label, width, height, wanted, inline, map, footer, children, onClear }: Props): VNode {
  const frame = useRef<SVGSVGElement>(null);
  const drawing = useRef<SVGGElement>(null);
  const fitted = useRef(0);
  const behavior = useMemo(
    () =>
      zoom<SVGSVGElement, unknown>()
        .scaleExtent([FARTHEST, 2.5])
        .clickDistance(4)
        .filter(function (event: MouseEvent | TouchEvent) {
          if (event.type === 'wheel') return !inline || event.ctrlKey;
          if (!('touches' in event)) return !event.button;
          return !map || event.touches.length > 1 || zoomTransform(this).k > fitted.current;
        })
        .on('zoom', ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
          drawing.current?.setAttribute('transform', transform.toString());
          if (map) drawing.current?.style.setProperty('--zoom', String(transform.k));
          frame.current?.classList.toggle('far', transform.k < 0.25);
        }),
    [inline, map],
  );
  const scale = (factor: number): void => void (frame.current && behavior.scaleBy(select(frame.current), factor));
  /** Shows all of an area, or if that would take a scale below `least`, its left end. */
  const fit = (area: Area = { x: 0, y: 0, width, height }, least = FARTHEST): void => {
    if (!frame.current) return;
    const view = frame.current.getBoundingClientRect();
    const margin = map ? 2 : MARGIN;
    const k = Math.max(
      least,
      Math.min(1, (view.width - 2 * margin) / area.width, (view.height - 2 * margin) / area.height),
    );
    fitted.current = k;
    if (map)
      behavior.scaleExtent([k, 2.5]).translateExtent([
        [0, 0],
        [width, height],
      ]);
    const [x, y] = [Math.max(margin, (view.width - area.width * k) / 2), (view.height - area.height * k) / 2];
    behavior.transform(select(frame.current), zoomIdentity.translate(x, y).scale(k).translate(-area.x, -area.y));
  };
  /** Brings a part of the drawing to the middle, unless it is in view already. */
  const reveal = (part: EventTarget | null | undefined): void => {
    if (!frame.current || !(part instanceof Element)) return;
    const [view, box] = [frame.current.getBoundingClientRect(), part.getBoundingClientRect()];
    const dx = box.left < view.left || box.right > view.right ? view.left + view.right - box.left - box.right : 0;
    const dy = box.top < view.top || box.bottom > view.bottom ? view.top + view.bottom - box.top - box.bottom : 0;
    const { k } = zoomTransform(frame.current);
    behavior.translateBy(select(frame.current), dx / 2 / k, dy / 2 / k);
  };
  useLayoutEffect(() => {
    if (!frame.current) return undefined;
    select(frame.current).call(behavior).on('dblclick.zoom', null);
    const start = (): void => {
      // A map's frame changes with the charts beside it, which must not undo a zoom.
      if (map && fitted.current > 0 && frame.current && zoomTransform(frame.current).k > fitted.current) return;
      // A corner of a very large graph would say nothing of the rest.
      fit(wanted, wanted || map || width * height > LARGE ? FARTHEST : LEGIBLE);
    };
    start();
    const resized = new ResizeObserver(start);
    resized.observe(frame.current);
    return () => resized.disconnect();
  }, [behavior, width, height, JSON.stringify(wanted)]);

  const onKey = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey || !frame.current) return;
    const pan = PANS[event.key];
    const { k } = zoomTransform(frame.current);
    if (pan) behavior.translateBy(select(frame.current), pan[0] / k, pan[1] / k);
    else if (event.key === '+' || event.key === '=') scale(1.4);
    else if (event.key === '-') scale(1 / 1.4);
    else if (event.key === '0') fit();
    else if (event.key === 'Escape') onClear?.();
    else return;
    event.preventDefault();
  };
  return (
    <div class="viewport" style={{ '--width': width, '--height': height }}>
      <svg
        ref={frame}
        tabindex={0}
        role="group"
        aria-label={`${label}. Arrow keys pan, plus and minus zoom, 0 fits.`}
        onKeyDown={onKey}
        onKeyUp={(event) => event.key === 'Tab' && reveal(event.target)}
        onClick={(event) => event.target === frame.current && onClear?.()}
      >
        <g ref={drawing}>{children}</g>
      </svg>
      <p class="far-hint muted">Zoom in to read names, or click a box to see what it is linked to.</p>
      {footer}
      <div class="zoom">
        <button class="icon" aria-label="Zoom in" onClick={() => scale(1.4)}>
          <Icon name="plus" />
        </button>
        <button class="icon" aria-label="Zoom out" onClick={() => scale(1 / 1.4)}>
          <Icon name="minus" />
        </button>
        <button class="icon" aria-label="Fit to view" onClick={() => fit()}>
          <Icon name="fit" />
        </button>
      </div>
    </div>
  );
}
