import type { RefObject } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { ChartData } from '../../../site/dashboard-data.ts';
import type { Clicking } from '../charts/colors.ts';
import type { Datum } from '../charts/fields.ts';
import type { Selection } from './selection.ts';

const NOTICEABLE_MS = 300;

/** A click keeps the filters that were set after its mark was drawn. */
export function useClicking(
  data: ChartData | undefined,
  records: readonly Datum[],
  selection: Selection,
): Clicking | undefined {
  const latest = useRef<Clicking>(undefined);
  return useMemo(() => {
    const now = (latest.current = data && selection.clicking(data, records));
    const [mark, legend] = (['mark', 'legend'] as const).map(
      (part) => now?.[part] && ((datum: Datum) => latest.current?.[part]?.(datum)),
    );
    return now && { ...now, mark, legend };
  }, [data, selection]);
}

/** Whether a wait has become noticeable. A delay in CSS would repaint every chart at each change. */
export function useLate(isWaiting: boolean): boolean {
  const [isLate, setLate] = useState(false);
  useLayoutEffect(() => {
    if (!isWaiting) return setLate(false);
    const timer = setTimeout(() => setLate(true), NOTICEABLE_MS);
    return () => clearTimeout(timer);
  }, [isWaiting]);
  return isWaiting && isLate;
}

/** An element's inner width, or 0 until it is known. Asking the element would lay the page out again for each chart. */
export function useWidth(): [RefObject<HTMLElement | null>, number] {
  const element = useRef<HTMLElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    if (!element.current) return undefined;
    const resized = new ResizeObserver(([entry]) =>
      requestAnimationFrame(() => setWidth(Math.floor(entry?.contentRect.width ?? 0))),
    );
    resized.observe(element.current);
    return () => resized.disconnect();
  }, []);
  return [element, width];
}

/** A tap on a mark can set a filter, which draws the chart again. Gives the function that brings its tooltip back. */
export function useTapped(holder: RefObject<HTMLElement | null>): () => void {
  const tapped = useRef<{ panel: number; x: number; y: number }>(undefined);
  const panels = (): Element[] => [...(holder.current?.querySelectorAll('svg.plot') ?? [])];
  useLayoutEffect(() => {
    const note = ({ pointerType, target, clientX, clientY }: PointerEvent): void => {
      const panel = pointerType === 'mouse' ? -1 : panels().findIndex((plot) => plot.contains(target as Node));
      const box = panels()[panel]?.getBoundingClientRect();
      tapped.current = box && { panel, x: clientX - box.left, y: clientY - box.top };
    };
    addEventListener('pointerdown', note, true);
    return () => removeEventListener('pointerdown', note, true);
  }, []);
  return () => {
    const { panel = -1, x = 0, y = 0 } = tapped.current ?? {};
    const plot = panels()[panel];
    if (!plot) return;
    const { left, top } = plot.getBoundingClientRect();
    plot.dispatchEvent(new PointerEvent('pointermove', { pointerType: 'touch', clientX: left + x, clientY: top + y }));
  };
}
