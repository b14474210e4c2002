import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { isDay } from '../../../site/days.ts';
import { Icon } from '../parts/icon.tsx';
import { type ControlProps, toRange } from './selection.ts';

const SHAPE = 'YYYY-MM-DD';

/**
 * Two boxes of text, each with a calendar. A browser's own date box would not do: it passes through 3 February on the way
 * to 30 February, and turns month 13 into 12. An end that is not set shows the first or last date that there is.
 */
export function Dates({ filter: { label, options }, chosen, choose }: ControlProps): VNode {
  const limits = [options[0]?.value ?? '', options.at(-1)?.value ?? ''];
  const ends = chosen[0]?.split('..') ?? [];
  /** What has been typed into each box and not taken yet. */
  const [typed, setTyped] = useState<readonly (string | undefined)[]>([]);
  /** The box that is still being typed in, where a short text is no error yet. */
  const [open, setOpen] = useState<number>();
  useLayoutEffect(() => setTyped([]), [String(chosen)]);

  const rangeOf = (texts: typeof typed): string[] => [0, 1].map((i) => texts[i]?.trim() ?? ends[i] ?? '');
  const faultOf = ([from = '', to = '']: readonly string[]): { at: number; message: string } | undefined => {
    const at = [from, to].findIndex((text) => text !== '' && !isDay(text));
    if (at >= 0) return { at, message: `"${at === 0 ? from : to}" is not a date. Write a real day as ${SHAPE}.` };
    return from && to && from > to ? { at: 1, message: 'The range ends before it starts.' } : undefined;
  };
  const enter = (i: number, text: string, isDone: boolean): void => {
    const texts = [0, 1].map((each) => (each === i ? text : typed[each]));
    const range = rangeOf(texts);
    const isWhole = isDone || text.trim().length >= SHAPE.length;
    setOpen(isWhole ? undefined : i);
    const isTaken = isWhole && !faultOf(range);
    setTyped(isTaken && String(toRange(...range)) === String(chosen) ? [] : texts);
    if (isTaken) choose(toRange(...range));
  };
  const found = faultOf(rangeOf(typed));
  const fault = found?.at === open ? undefined : found;

  const [first, last] = ['from', 'to'].map((end, i) => {
    const text = typed[i] ?? (ends[i] || limits[i] || '');
    const finish = (): void => void (typed[i] !== undefined && enter(i, text, true));
    return (
      <span class="day">
        <input
          type="text"
          value={text}
          size={SHAPE.length}
          placeholder={SHAPE}
          spellcheck={false}
          aria-label={`${label} ${end}`}
          aria-invalid={fault?.at === i}
          onInput={({ currentTarget }) => enter(i, currentTarget.value, false)}
          onKeyDown={({ key }) => key === 'Enter' && finish()}
          onBlur={finish}
        />
        <Icon name="calendar" />
        <input
          type="date"
          tabIndex={-1}
          aria-hidden="true"
          value={isDay(text) ? text : limits[i]}
          max="9999-12-31"
          onKeyDown={(event) => event.key !== 'Tab' && event.preventDefault()}
          onClick={({ currentTarget }) => currentTarget.showPicker()}
          onChange={({ currentTarget }) => enter(i, currentTarget.value, true)}
        />
      </span>
    );
  });
  return (
    <div>
      <span class="muted">{label}</span>
      {first}
      <span class="muted">to</span>
      {last}
      {fault && (
        <p class="refusal" role="alert">
          {fault.message} {typed.some((text) => text !== undefined) && 'The charts have not changed.'}
        </p>
      )}
    </div>
  );
}
