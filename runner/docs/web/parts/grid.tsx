import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Value } from '../../../base/columns.ts';
import { formatCount } from '../../../base/format.ts';
import type { Rows } from '../../../site/data.ts';
import { formatCell, formatNumber } from '../format.ts';
import { Empty } from './notices.tsx';

export interface GridColumn<Item> {
  readonly title: string;
  /** `number` aligns right; `prose` wraps; `extra` is left out on a narrow screen. */
  readonly look?: string;
  cell(item: Item): ComponentChildren;
}

const PAGE = 100;

interface GridProps<Item> {
  readonly items: readonly Item[];
  readonly columns: readonly GridColumn<Item>[];
  /** On a narrow screen each row wraps, instead of the table scrolling sideways. */
  readonly stacks?: boolean;
}

/** A table that shows a long list a hundred rows at a time. */
export function Grid<Item>({ items, columns, stacks }: GridProps<Item>): VNode {
  const [shown, setShown] = useState(PAGE);
  return (
    <div class={stacks ? 'grid stacks' : 'grid'} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map(({ title, look }) => (
              <th class={look}>{title}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {items.slice(0, shown).map((item) => (
            <tr>
              {columns.map((column) => (
                <td class={column.look}>{column.cell(item)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {items.length > shown && (
        <button class="more" onClick={() => setShown(shown * 10)}>
          Show more ({formatCount(items.length - shown)} left)
        </button>
      )}
    </div>
  );
}

interface DataGridProps {
  readonly data: Rows;
  /** Numbers get thousands separators, which would look wrong in a table's ids and years. */
  readonly totals?: boolean;
  /** No fraction is cut short, so values that differ look different. */
  readonly exact?: boolean;
}

export function DataGrid({ data: { columns, types, rows, note }, totals, exact }: DataGridProps): VNode {
  if (rows.length === 0) return <Empty>{note ?? 'No rows.'}</Empty>;
  const shown = columns.map((title, i): GridColumn<Rows['rows'][number]> => {
    const scale = /^DECIMAL\(\d+,\s*(\d+)\)$/.exec(types?.[i] ?? '')?.[1];
    const digits = { minimumFractionDigits: Math.min(Number(scale ?? 0), 20), useGrouping: totals === true };
    const spell = (value: Value | undefined): string =>
      typeof value === 'number' && (scale !== undefined || Number.isSafeInteger(value))
        ? formatNumber(value, digits)
        : formatCell(exact && typeof value === 'number' ? String(value) : value);
    return {
      title,
      look: rows.some((row) => typeof row[i] === 'number') ? 'number' : undefined,
      cell: ({ [i]: value }) => (
        <span
          class={value === null ? 'null' : 'cell'}
          title={typeof value === 'object' ? formatCell(value) : String(value)}
        >
          {spell(value)}
        </span>
      ),
    };
  });
  return <Grid items={rows} columns={shown} />;
}
