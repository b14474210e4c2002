import type { TaxiError } from '../../base/errors.ts';
import type { RunEvent } from '../../report/events.ts';
import type { FetchResult } from '../../fetch/fetcher.ts';

type FetchEvent =
  | { readonly type: 'fetching'; readonly files: readonly string[] }
  | { readonly type: 'sized'; readonly files: number; readonly bytes: number; readonly estimated: boolean }
  | { readonly type: 'retrying'; readonly file: string; readonly reason: string; readonly seconds: number }
  | { readonly type: 'fetched'; readonly result: FetchResult };

type WatchEvent =
  | { readonly type: 'watching' }
  | { readonly type: 'changed'; readonly paths: readonly string[] }
  | { readonly type: 'copying'; readonly path: string }
  | { readonly type: 'failed'; readonly error: TaxiError };

/** What a call tells of itself as it goes. Later releases may add types, so pass over those that you do not know. */
export type TaxiEvent =
  | RunEvent
  | FetchEvent
  | WatchEvent
  | { readonly type: 'synthetic' }
  | { readonly type: 'limited'; readonly rows: number };
