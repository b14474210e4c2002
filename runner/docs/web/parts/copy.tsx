import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Icon } from './icon.tsx';

/** A page that is served over plain HTTP to another machine has no `navigator.clipboard`. */
async function copy(text: string): Promise<void> {
  if (isSecureContext) return navigator.clipboard.writeText(text);
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill, { once: true });
  if (!document.execCommand('copy')) throw new Error('the browser did not copy');
}

/** With a `label` it is an icon, and the label its name. */
export function CopyButton({
  text,
  label,
  caption = 'Copy',
}: {
  text: string;
  label?: string;
  caption?: string;
}): VNode {
  const [last, setLast] = useState<{ text: string; word: string }>();
  const word = last?.text === text ? last.word : undefined;
  const onClick = (): Promise<void> =>
    copy(text).then(
      () => setLast({ text, word: 'Copied' }),
      () => setLast({ text, word: 'Not copied' }),
    );
  const look = label === undefined ? {} : { class: 'icon', 'aria-label': label, title: text };
  return (
    <button {...look} onClick={onClick} onBlur={() => setLast(undefined)}>
      {word ?? (label === undefined ? caption : <Icon name="copy" />)}
    </button>
  );
}

export function Command({ text }: { text: string }): VNode {
  return (
    <div class="command">
      <code>{text}</code>
      <CopyButton text={text} />
    </div>
  );
}
