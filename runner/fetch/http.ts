import { STATUS_CODES } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { EnvHttpProxyAgent, fetch, type Headers, type Response } from 'undici';
import { formatSeconds } from '../base/format.ts';
import { proxyAddress, proxySetting } from '../base/proxy.ts';
import { DownloadError, networkError, reasonIn, redact, retryAfterSeconds } from './errors.ts';
import type { FetchSettings, Endpoint } from '../sources/declare/fetch.ts';

export interface Request {
  readonly url: URL;
  readonly headers: Readonly<Record<string, string>>;
  readonly token: Endpoint['token'];
  readonly method?: 'HEAD';
}

export interface Reply {
  readonly status: number;
  readonly headers: Headers;
  readonly body: AsyncIterable<Uint8Array>;
}

const MOST_REDIRECTS = 10;
const LONGEST_BACKOFF_SECONDS = 60;
const LONGEST_WAIT_SECONDS = 900;

export function secretOf(token: Endpoint['token']): string | undefined {
  return (token && process.env[token.env]?.trim()) || undefined;
}

/** Makes requests as a polite client does. It goes through the proxy that the environment names. */
export class Http {
  private readonly dispatcher: EnvHttpProxyAgent;
  /** When a server that has asked for a pause may be asked again, by any download. */
  private readonly pausedUntil = new Map<string, number>();
  /** The servers that a download has given up on, so that the others need not each wait as long. */
  private readonly givenUp = new Map<string, DownloadError>();

  constructor(
    private readonly settings: FetchSettings,
    private readonly signal: AbortSignal,
  ) {
    const proxies = {
      httpProxy: proxyAddress('http_proxy'),
      httpsProxy: proxyAddress('https_proxy'),
      noProxy: proxySetting('no_proxy'),
    };
    this.dispatcher = new EnvHttpProxyAgent({ ...proxies, proxyTunnel: false, headersTimeout: 0, bodyTimeout: 0 });
  }

  /** One try. `use` gets a reply of 2xx, 304 or 416; anything else, and 202, is thrown as a `DownloadError`. */
  async get<T>(request: Request, use: (reply: Reply) => Promise<T>): Promise<T> {
    const { host } = request.url;
    const stop = new AbortController();
    const seconds = this.settings.timeout_seconds;
    const stalled = new DownloadError(`${host} sent nothing for ${formatSeconds(seconds)}`, { passing: true });
    const timer = setTimeout(() => stop.abort(stalled), seconds * 1000);
    const signal = AbortSignal.any([this.signal, stop.signal]);
    const failure = (error: unknown): unknown =>
      signal.aborted ? signal.reason : error instanceof DownloadError ? error : networkError(error, host);
    async function* bodyOf(response: Response): AsyncGenerator<Uint8Array> {
      try {
        for await (const chunk of response.body ?? []) {
          timer.refresh();
          yield chunk as Uint8Array;
        }
      } catch (error) {
        throw failure(error);
      }
    }
    try {
      const response = await this.follow(request, signal).catch((error: unknown) => Promise.reject(failure(error)));
      const reply = { status: response.status, headers: response.headers, body: bodyOf(response) };
      // 202 says that the server is still working on the answer, and its body is not the data.
      if (response.ok ? reply.status === 202 : reply.status !== 304 && reply.status !== 416)
        throw await statusError(request, reply);
      return await use(reply);
    } finally {
      clearTimeout(timer);
      stop.abort();
    }
  }

  /** Tries until it works, or fails for good. A try that raised `progress` costs no retry. */
  async retrying<T>(
    { origin }: URL,
    attempt: () => Promise<T>,
    watch: { progress(): number; retry(reason: string, seconds: number): void },
  ): Promise<T> {
    let furthest = watch.progress();
    let waited = 0;
    for (let failures = 0; ; failures++) {
      for (let left; (left = (this.pausedUntil.get(origin) ?? 0) - Date.now()) > 0;) await this.wait(left);
      const known = this.givenUp.get(origin);
      if (known) throw known;
      try {
        return await attempt();
      } catch (error) {
        if (!(error instanceof DownloadError)) throw error;
        if (watch.progress() > furthest) [furthest, failures] = [watch.progress(), 0];
        const { passing, unreachable, status, retryAfterSeconds: asked = 0 } = error.details;
        if (passing && asked > LONGEST_WAIT_SECONDS) {
          const tooLong = new DownloadError(`${error.message}, and asks for a pause of ${formatSeconds(asked)}`, {
            hint: 'Fetch again then.',
          });
          this.givenUp.set(origin, tooLong);
          throw tooLong;
        }
        const { retries, backoff_seconds: first, busy_seconds: busy } = this.settings;
        const isWorking = status === 202 && retries > 0 && waited < busy;
        if (!passing || (failures >= retries && !isWorking)) {
          if (unreachable || (status === 429 && failures > 0)) this.givenUp.set(origin, error);
          throw error;
        }
        // The jitter keeps downloads that failed together from coming back together.
        const backoff = Math.min(LONGEST_BACKOFF_SECONDS, first * 2 ** failures) * (1 + Math.random() / 4);
        // A limit that names no end is most often counted by the minute.
        const unnamed = status === 429 && error.details.retryAfterSeconds === undefined;
        const seconds = Math.max(asked, backoff, unnamed ? busy : 0, isWorking ? busy / 60 : 0);
        waited += seconds;
        if (asked > 0 || status === 429) {
          this.pausedUntil.set(origin, Math.max(this.pausedUntil.get(origin) ?? 0, Date.now() + seconds * 1000));
        }
        watch.retry(error.message, seconds);
        await this.wait(seconds * 1000);
      }
    }
  }

  async close(): Promise<void> {
    await this.dispatcher.destroy();
  }

  private async wait(milliseconds: number): Promise<void> {
    await sleep(milliseconds, undefined, { signal: AbortSignal.any([this.signal]) });
  }

  /** Follows redirects itself, because `fetch` would hand a token's header to whichever server they lead to. */
  private async follow({ url, headers, token, method }: Request, signal: AbortSignal): Promise<Response> {
    const secret = secretOf(token);
    if (token?.header && secret && /[^ -~]/.test(secret))
      throw new DownloadError(`${token.env} holds a character that no header can`);
    let address = new URL(url);
    if (token?.param && secret) address.searchParams.set(token.param, token.prefix + secret);
    for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
      const own =
        token?.header && secret && address.origin === url.origin ? { [token.header]: token.prefix + secret } : {};
      const all = { 'user-agent': 'taxi-fetch', ...headers, ...own };
      const response = await fetch(address, {
        method,
        headers: all,
        redirect: 'manual',
        dispatcher: this.dispatcher,
        signal,
      });
      const location = [301, 302, 303, 307, 308].includes(response.status) ? response.headers.get('location') : null;
      if (location === null) return response;
      await response.body?.cancel();
      const next = new URL(location, address);
      if (next.protocol !== 'https:' && next.protocol !== address.protocol) {
        throw new DownloadError(
          `${address.host} redirects from ${address.protocol} to ${next.protocol}, which is not followed`,
        );
      }
      address = next;
    }
    throw new DownloadError(`${url.host} redirects more than ${MOST_REDIRECTS} times`);
  }
}

async function statusError({ url, token }: Request, { status, headers, body }: Reply): Promise<DownloadError> {
  let text = '';
  try {
    for await (const chunk of body) if ((text += Buffer.from(chunk).toString()).length > 10_000) break;
  } catch (error) {
    // The status says enough without its body.
    if (!(error instanceof DownloadError)) throw error;
  }
  const secret = secretOf(token);
  const reason = redact(reasonIn(text) ?? '', secret ? [secret] : []).slice(0, 300);
  const aboutToken = token && (secret ? `Check the token in ${token.env}.` : `Set ${token.env} to a token.`);
  const hints: Partial<Record<number, string>> = {
    202: 'The server is still preparing it. Fetch again later.',
    401: aboutToken,
    403: aboutToken ?? 'Either there is no such file, or the server blocks this client.',
    429: token && !secret ? aboutToken : 'Fetch again later, or lower --threads.',
  };
  return new DownloadError(`${url.host} answered ${status} ${STATUS_CODES[status] ?? ''}${reason && `: ${reason}`}`, {
    status,
    passing: [202, 408, 429].includes(status) || (status >= 500 && status !== 501),
    retryAfterSeconds: retryAfterSeconds(headers.get('retry-after'), Date.now()),
    hint: hints[status],
  });
}
