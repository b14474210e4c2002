import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { type AddressInfo, isIP, isIPv6 } from 'node:net';
import { hostname } from 'node:os';
import { extname } from 'node:path';
import { readAssets } from '../site/assets.ts';
import type { LiveSite } from '../site/live-site.ts';
import type { Site } from '../site/site.ts';
import { codeOf, messageOf, UsageError } from '../base/errors.ts';

export interface Address {
  readonly host: string;
  /** Without one, any free port will do. */
  readonly port?: number;
}

export interface SiteServer {
  readonly url: string;
  /** Whether other machines can reach it. */
  readonly isPublic: boolean;
  close(): Promise<void>;
}

const USUAL_PORT = 8080;
/** An address can hold thousands of a filter's values. */
const LONGEST_REQUEST = 256 * 1024;

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

const HEADERS = {
  'cache-control': 'no-cache',
  'x-content-type-options': 'nosniff',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'no-referrer',
};

/** A request picks an entry from the site's own list of files, and values to bind: nothing in it becomes a path or SQL. */
export async function serveSite(live: LiveSite, wanted: Address): Promise<SiteServer> {
  const assets = readAssets();
  const server = createServer({ maxHeaderSize: LONGEST_REQUEST });
  const { address, port } = await listen(server, wanted);
  const isPublic = !/^(127\.|::1$)/.test(address);
  const isOurHost = hostCheck(wanted.host, isPublic);

  const answer = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    if (!isOurHost(request.headers.host)) return send(response, 403, 'This server does not answer to that host name.');
    if (request.method !== 'GET' && request.method !== 'HEAD') return send(response, 405, 'The site is read-only.');
    const [, named, query] = /^.([^?]*)\??(.*)/s.exec(request.url ?? '') ?? [];
    const path = named || 'index.html';
    if (path === 'events') return announceChanges(live, response);
    // A browser hangs up on a request that a newer one has overtaken.
    const left = new AbortController();
    response.once('close', () => left.abort());
    const asked = { search: new URLSearchParams(query), signal: left.signal };
    const data = live.site.file(/^data\/(.+)\.json$/.exec(path)?.[1] ?? '', asked);
    const body = data ? JSON.stringify(await data) : assets.get(path);
    return body === undefined ? send(response, 404, 'Not found.') : send(response, 200, body, TYPES[extname(path)]);
  };
  server.on('request', (request, response) => {
    answer(request, response).catch((error: unknown) => send(response, 500, messageOf(error)));
  });

  const host = address === '0.0.0.0' || address === '::' ? '127.0.0.1' : wanted.host;
  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${port}/`,
    isPublic,
    close: async () => {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

async function listen(server: Server, { host, port }: Address): Promise<AddressInfo> {
  // Node would take an empty host for every address of the machine.
  if (host === '') throw new UsageError({ message: '--host is empty', hint: 'Give it an address, such as 127.0.0.1.' });
  if (port !== undefined && port > 65_535) throw new UsageError({ message: '--port must be 65535 or less' });
  try {
    await once(server.listen(port ?? USUAL_PORT, host), 'listening');
    return server.address() as AddressInfo;
  } catch (error) {
    const taken = codeOf(error) === 'EADDRINUSE' || codeOf(error) === 'EACCES';
    if (taken && port === undefined) return listen(server, { host, port: 0 });
    throw new UsageError(
      taken
        ? {
            message: `port ${port} on ${host} is not free`,
            hint: 'Name another with --port, or none to have one found.',
          }
        : {
            message: `cannot listen on ${host}: ${messageOf(error)}`,
            hint: "Give --host one of this machine's addresses.",
          },
    );
  }
}

/** A foreign page can point a name of its own at this machine and then read the site, unless the name is refused. */
function hostCheck(named: string, isPublic: boolean): (header: string | undefined) => boolean {
  const names = ['localhost', '127.0.0.1', '::1', named, ...(isPublic ? [hostname()] : [])].map((name) =>
    name.toLowerCase(),
  );
  return (header = '') => {
    const name = header
      .toLowerCase()
      .replace(/:\d+$/, '')
      .replace(/^\[(.*)\]$/, '$1');
    return names.includes(name) || (isPublic && isIP(name) !== 0);
  };
}

function send(
  response: ServerResponse,
  status: number,
  body: string | Buffer,
  type = 'text/plain; charset=utf-8',
): void {
  // A browser would ask for the icon again at each change of the address, and so of a filter.
  const lasting = /^(image|font)\//.test(type) ? { 'cache-control': 'max-age=3600' } : {};
  response.writeHead(status, { ...HEADERS, ...lasting, 'content-type': type }).end(body);
}

/** Server-sent events, each naming the edition of the site that is now current. */
function announceChanges(live: LiveSite, response: ServerResponse): void {
  const announce = ({ madeAt }: Site): void => void response.write(`data: ${madeAt}\n\n`);
  response.writeHead(200, { ...HEADERS, 'content-type': 'text/event-stream' });
  announce(live.site);
  live.setMaxListeners(0).on('change', announce);
  response.on('close', () => live.off('change', announce));
}
