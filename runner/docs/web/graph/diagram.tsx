import type { ComponentChildren, VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { type DrawnLink, foldLinks } from './fold.ts';
import { BOX_HEIGHT, layOut, type Point } from './layout.ts';
import { Viewport } from './viewport.tsx';

export interface Card {
  readonly id: string;
  readonly title: string;
  readonly subtitle: string;
  readonly tooltip: string;
  readonly color: string;
  readonly href: string;
  readonly tone?: string;
  readonly sign?: string;
  /** Whether it is left out, and the links pass through it. */
  readonly folded?: boolean;
}

interface Props {
  readonly label: string;
  readonly cards: readonly Card[];
  readonly links: readonly DrawnLink[];
  readonly current?: string;
  /** If given, all other cards fade, and these are fitted into view. */
  readonly lit?: ReadonlySet<string>;
  /** Whether the cards are what the reader has chosen, and so are fitted into view however small that makes them. */
  readonly chosen?: boolean;
  readonly inline?: boolean;
  readonly legend: ComponentChildren;
  onClear?(): void;
}

const LONGEST = 36;
const INSET = 8;
const ruler = document.createElement('canvas').getContext('2d');

function shorten(text: string): string {
  return text.length > LONGEST ? `${text.slice(0, LONGEST / 2)}…${text.slice(1 - LONGEST / 2)}` : text;
}

function widthOf(text: string, font: string): number {
  if (!ruler) return text.length * 8;
  ruler.font = `${font} Inter, sans-serif`;
  return ruler.measureText(shorten(text)).width;
}

function curve(points: readonly Point[]): string {
  const steps = points.map(({ x, y }, i) => {
    const last = points[i - 1];
    return last ? `C${(last.x + x) / 2},${last.y} ${(last.x + x) / 2},${y} ${x},${y}` : `M${x},${y}`;
  });
  return steps.join('');
}

/** Cards joined by links, with data flowing to the right. It is laid out again only when `cards` or `links` is another list. */
export function Diagram(props: Props): VNode {
  const { label, current, lit, chosen, inline, legend, onClear } = props;
  const { cards, links, layout, widths } = useMemo(() => {
    const cards = props.cards.filter(({ folded }) => !folded);
    const links = foldLinks(props.links, new Set(props.cards.filter(({ folded }) => folded).map(({ id }) => id)));
    const boxes = cards.map(({ id, title, subtitle }) => ({
      id,
      width: Math.ceil(Math.max(widthOf(title, '600 14px') + 2 * INSET, widthOf(subtitle, '12px') + 2 * INSET + 14)),
    }));
    const layout = layOut(boxes, links);
    // The cards of a column are equally wide, or a link to a narrow one would seem to end at its neighbour.
    const widths = new Map<number | undefined, number>();
    for (const { id, width } of boxes) {
      const column = layout.centers.get(id)?.x;
      widths.set(column, Math.max(width, widths.get(column) ?? 0));
    }
    return { cards, links, layout, widths };
  }, [props.cards, props.links]);
  const edge = ({ x, y }: Point, which: -1 | 1): Point => ({ x: x + (which * (widths.get(x) ?? 0)) / 2, y });
  const side = (id: string, which: -1 | 1): Point => edge(layout.centers.get(id) ?? { x: 0, y: 0 }, which);
  const light = (...ids: string[]): string => (!lit ? '' : ids.every((id) => lit.has(id)) ? 'lit' : 'faded');

  const ends = cards.filter(({ id }) => lit?.has(id)).flatMap(({ id }) => [side(id, -1), side(id, 1)]);
  const [xs, ys] = [ends.map(({ x }) => x), ends.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys) - BOX_HEIGHT / 2];
  const whole = { x: 0, y: 0, width: layout.width, height: layout.height };
  const around = { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) + BOX_HEIGHT / 2 - y };
  const namesOf = (ids: readonly string[]): string =>
    props.cards
      .filter(({ id }) => ids.includes(id))
      .map(({ tooltip }) => tooltip)
      .join('\n');
  const footer = (
    <div class="legend">
      {legend}
      {links.some(({ through }) => through) && (
        <span>
          <span class="knot" /> through helper tables
        </span>
      )}
    </div>
  );

  return (
    <Viewport
      label={label}
      width={layout.width}
      height={layout.height}
      wanted={ends.length > 0 ? around : chosen ? whole : undefined}
      inline={inline}
      footer={footer}
      onClear={onClear}
    >
      {links.map(({ from, to, dashed, through }, i) => {
        // A link keeps level while it passes a column, so that it does not cut through the cards there.
        const bends = (layout.bends[i] ?? []).flatMap((bend) => [edge(bend, -1), edge(bend, 1)]);
        const [start, end] = [side(from, 1), side(to, -1)];
        const last = bends.at(-1) ?? start;
        return (
          <g class={light(from, to)}>
            <path class={dashed ? 'link dashed' : 'link'} d={curve([start, ...bends, end])} />
            {through && (
              <circle class="knot" cx={(last.x + end.x) / 2} cy={(last.y + end.y) / 2} r={3.5}>
                <title>{`Through:\n${namesOf(through)}`}</title>
              </circle>
            )}
          </g>
        );
      })}
      {cards.map((card) => {
        const { x, y } = side(card.id, -1);
        const width = side(card.id, 1).x - x;
        return (
          <a
            key={card.id}
            href={card.href}
            class={`node ${card.tone ?? ''} ${light(card.id)}`}
            aria-label={card.tooltip}
            aria-current={card.id === current ? 'true' : undefined}
            style={{ '--layer': card.color }}
          >
            <g transform={`translate(${x},${y - BOX_HEIGHT / 2})`}>
              <title>{card.tooltip}</title>
              <rect width={width} height={BOX_HEIGHT} rx={7} />
              <text class="title" x={INSET} y={16}>
                {shorten(card.title)}
              </text>
              <text class="subtitle" x={INSET} y={30}>
                {shorten(card.subtitle)}
              </text>
              <text class="mark" x={width - 6} y={30}>
                {card.sign}
              </text>
            </g>
          </a>
        );
      })}
    </Viewport>
  );
}
