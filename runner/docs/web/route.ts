import { useEffect, useState } from 'preact/hooks';

/** All that a page shows is in the URL's fragment, so a link can be shared and any web host will do. */
export interface Route {
  readonly page: string;
  readonly id: string;
  readonly query: Query;
  /** The query as it is written, for a name that can have several values. */
  readonly search: string;
}

export type Query = Readonly<Record<string, string | undefined>>;

export function linkTo(page: string, id = '', query: Query = {}): string {
  const search = new URLSearchParams(Object.entries(query).flatMap(([key, value]) => (value ? [[key, value]] : [])));
  return `#/${page}${id && `/${encodeURIComponent(id)}`}${search.size > 0 ? `?${search}` : ''}`;
}

export function linkToColumn(table: string, column: string, helpers?: string): string {
  return linkTo('table', table, { tab: 'lineage', column, helpers });
}

export function linkToTest(table: string, test: string): string {
  return linkTo('table', table, { tab: 'tests', test });
}

export function go(link: string): void {
  location.hash = link;
}

export function useRoute(): Route {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const update = (): void => setHash(location.hash);
    update();
    addEventListener('hashchange', update);
    return () => removeEventListener('hashchange', update);
  }, []);
  const [, page = '', id = '', search = ''] = /^#\/([^/?]*)\/?([^?]*)\??(.*)/.exec(hash) ?? [];
  return {
    page: page === 'overview' ? '' : page,
    id: decode(id),
    query: Object.fromEntries(new URLSearchParams(search)),
    search,
  };
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
