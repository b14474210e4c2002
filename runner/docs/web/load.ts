import { useLayoutEffect, useState } from 'preact/hooks';
import { messageOf } from '../../base/errors.ts';
import type { SiteFiles } from '../../site/data.ts';

/** Neither is set while it loads. */
export interface Loaded<T> {
  readonly data?: T;
  readonly error?: string;
}

const files = new Map<string, Promise<unknown>>();
const reloaders = new Set<() => void>();

export function load<Path extends keyof SiteFiles>(path: Path): Promise<SiteFiles[Path]> {
  const file = files.get(path) ?? download(path);
  files.set(path, file);
  return file as Promise<SiteFiles[Path]>;
}

async function download(path: string, query = '', signal?: AbortSignal): Promise<unknown> {
  try {
    const response = await fetch(`data/${path}.json${query && `?${query}`}`, { cache: 'no-cache', signal });
    if (!response.ok) throw new Error(response.status === 500 ? await response.text() : `status ${response.status}`);
    return await response.json();
  } catch (error) {
    files.delete(path);
    throw new Error(`data/${path}.json did not load: ${messageOf(error)}`);
  }
}

/** Runs `work` again when `key` or the site changes. After a change of site, the old result stays until then. */
export function useLoaded<T>(key: string, work: () => Promise<T>): Loaded<T> {
  const [state, setState] = useState<Loaded<T> & { key?: string }>({});
  const round = useRound();
  useLayoutEffect(() => {
    let wanted = true;
    work().then(
      (data) => wanted && setState({ key, data }),
      (error: unknown) => wanted && setState({ key, error: messageOf(error) }),
    );
    return () => void (wanted = false);
  }, [key, round]);
  return state.key === key ? state : {};
}

export function useFile<Path extends keyof SiteFiles>(path: Path): Loaded<SiteFiles[Path]> {
  return useLoaded(path, () => load(path));
}

/** A file that depends on a query. The last answer stays while the next is `busy`, and an overtaken request is dropped. */
export function useAnswer<Path extends keyof SiteFiles>(
  path: Path,
  query: string,
): Loaded<SiteFiles[Path]> & { readonly busy: boolean } {
  const [state, setState] = useState<Loaded<SiteFiles[Path]> & { key?: string }>({});
  const round = useRound();
  const key = JSON.stringify([path, query, round]);
  useLayoutEffect(() => {
    const request = new AbortController();
    download(path, query, request.signal).then(
      (data) => request.signal.aborted || setState({ key, data: data as SiteFiles[Path] }),
      (error: unknown) => request.signal.aborted || setState({ key, error: messageOf(error) }),
    );
    return () => request.abort();
  }, [key]);
  return { ...state, busy: state.key !== key };
}

/** Counts the changes of the site. */
function useRound(): number {
  const [round, setRound] = useState(0);
  useLayoutEffect(() => {
    const reload = (): void => setRound((before) => before + 1);
    reloaders.add(reload);
    return () => reloaders.delete(reload);
  }, []);
  return round;
}

/** Reloads all data whenever the server names another edition of the site than `edition`. Gives the way to stop. */
export function followChanges(edition: number): () => void {
  let events: EventSource | undefined;
  const hear = ({ data }: MessageEvent<string>): void => {
    if (Number(data) === edition) return;
    edition = Number(data);
    files.clear();
    for (const reload of reloaders) reload();
  };
  // A browser allows six connections to a server, so tabs in the background give theirs up.
  const listen = (): void => {
    events?.close();
    events = document.hidden ? undefined : new EventSource('events');
    events?.addEventListener('message', hear);
  };
  listen();
  document.addEventListener('visibilitychange', listen);
  return () => {
    events?.close();
    document.removeEventListener('visibilitychange', listen);
  };
}
