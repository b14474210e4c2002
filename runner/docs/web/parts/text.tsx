import hljs from 'highlight.js/lib/core';
import python from 'highlight.js/lib/languages/python';
import sql from 'highlight.js/lib/languages/sql';
import markdownIt from 'markdown-it';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { CopyButton } from './copy.tsx';

// These two libraries are the only source of HTML in the site, and both escape all that they are given.
// An image would be fetched from another host, so it becomes a link.
const markdown = markdownIt({ html: false, linkify: true }).disable('image');

hljs.registerLanguage('python', python);
hljs.registerLanguage('sql', (api) => {
  const language = sql(api);
  const template = [
    api.COMMENT(/\{\{!/, /\}\}/),
    { scope: 'template-tag', begin: /\{\{/, end: /\}\}/, contains: [api.QUOTE_STRING_MODE] },
  ];
  return { ...language, contains: [...template, ...language.contains] };
});

export function Markdown({ text }: { text: string }): VNode {
  const html = useMemo(() => markdown.render(text), [text]);
  return <div class="prose" dangerouslySetInnerHTML={{ __html: html }} />;
}

/** The first paragraph of some Markdown, without its markup. */
export function summarize(text: string): string {
  const first = markdown.parse(text, {}).find((token) => token.type === 'inline');
  return (first?.children ?? []).map((token) => (token.type.endsWith('break') ? ' ' : token.content)).join('');
}

export function Code({ text, language = 'sql' }: { text: string; language?: 'sql' | 'python' }): VNode {
  const code = text.replace(/^\n+/, '').trimEnd();
  const html = useMemo(() => hljs.highlight(code, { language, ignoreIllegals: true }).value, [code, language]);
  return (
    <div class="code">
      <pre class="numbers" aria-hidden="true">
        {code.split('\n').map((_, i) => `${i + 1}\n`)}
      </pre>
      <pre tabIndex={0} dangerouslySetInnerHTML={{ __html: html }} />
      <CopyButton text={code} />
    </div>
  );
}
