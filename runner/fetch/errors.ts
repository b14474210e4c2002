/** Why one try at a download failed. */
export class DownloadError extends Error {
  constructor(
    message: string,
    readonly details: {
      /** Whether another try may go better. */
      readonly passing?: boolean;
      /** Whether the server was never reached. */
      readonly unreachable?: boolean;
      readonly status?: number;
      readonly retryAfterSeconds?: number;
      readonly hint?: string;
    } = {},
  ) {
    super(message);
  }
}

const UNREACHABLE = /^(ENOTFOUND|EAI_AGAIN|ECONNREFUSED|ENETUNREACH|EHOSTUNREACH|UND_ERR_CONNECT_TIMEOUT)$/;

/** `fetch` wraps the real cause, sometimes twice. */
export function networkError(error: unknown, host: string): DownloadError {
  let cause = error as { cause?: unknown; code?: unknown; message?: unknown };
  while (cause.cause instanceof Error) cause = cause.cause;
  const [code, message] = [String(cause.code), String(cause.message || cause.code)];
  if (/CERT|SELF_SIGNED|UNABLE_TO_|ERR_SSL|ERR_TLS/.test(code)) {
    const hint = "Behind a proxy that opens TLS, set NODE_EXTRA_CA_CERTS to the proxy's certificate.";
    return new DownloadError(`no secure connection to ${host}: ${message}`, { unreachable: true, hint });
  }
  if (UNREACHABLE.test(code) || message.startsWith('Proxy response')) {
    const hint = 'Check the network. Behind a proxy, check HTTPS_PROXY.';
    return new DownloadError(`cannot reach ${host}: ${message}`, { passing: true, unreachable: true, hint });
  }
  return new DownloadError(`the connection to ${host} broke: ${message}`, { passing: true });
}

/** `Retry-After` is a number of seconds or a date. */
export function retryAfterSeconds(header: string | null, now: number): number | undefined {
  if (header === null) return undefined;
  const seconds = /^\s*\d+(\.\d+)?\s*$/.test(header) ? Number(header) : (Date.parse(header) - now) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}

/** What an API says in the body of an error. A web page says nothing worth showing. */
export function reasonIn(body: string): string | undefined {
  try {
    const { reason, message, error } = JSON.parse(body) as Record<string, unknown>;
    return [reason, message, error].find((each) => typeof each === 'string');
  } catch {
    return /^\s*(<|$)/.test(body) ? undefined : body.trim().split('\n')[0];
  }
}

/** Takes secrets out of a text, as they are and as a URL spells them. */
export function redact(text: string, secrets: readonly string[]): string {
  const spellings = secrets.flatMap((secret) => [
    secret,
    encodeURIComponent(secret),
    String(new URLSearchParams({ s: secret })).slice(2),
  ]);
  return spellings.filter(Boolean).reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
}
