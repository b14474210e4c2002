import type { ClientRequest } from 'node:http';
import { Agent } from 'node:https';
import { isIP } from 'node:net';
import { checkServerIdentity, type PeerCertificate } from 'node:tls';
import type { S3 } from '@aws-sdk/client-s3';
import { HttpsProxyAgent } from 'https-proxy-agent';
import { getProxyForUrl } from 'proxy-from-env';
import { proxyAddress } from '../base/proxy.ts';

/** The SDK's own settings for its agents. */
const POOL = { keepAlive: true, maxSockets: 50 };

/** A request as the SDK's middleware sees it. */
export interface WireRequest {
  protocol: string;
  hostname: string;
  port?: number;
  path: string;
  headers: Record<string, string>;
  body?: unknown;
}

type Tunnel = HttpsProxyAgent<string>;
type Destination = Parameters<Tunnel['connect']>[1];

/** Chooses for each connection, since a bucket, another region and STS are different hosts to NO_PROXY. */
class SelectiveTunnel extends HttpsProxyAgent<string> {
  private readonly direct = new Agent(POOL);

  override connect(request: ClientRequest, to: Destination): ReturnType<Tunnel['connect']> {
    const host = to.host ?? '';
    // The library would check the certificate of a server that has only an IP address against the name localhost.
    const checked = {
      ...to,
      checkServerIdentity: (_: string, peer: PeerCertificate) => checkServerIdentity(host, peer),
    };
    if (isProxied('https:', host, to.port)) return super.connect(request, checked);
    // The base class hands the request on to an agent that is returned in place of a socket.
    return Promise.resolve(this.direct) as unknown as ReturnType<Tunnel['connect']>;
  }

  override destroy(): void {
    this.direct.destroy();
    super.destroy();
  }
}

/** The agent for HTTPS, if the environment names a proxy. */
export function tunnelAgent(): Tunnel | undefined {
  const proxy = proxyAddress('https_proxy');
  return proxy === undefined ? undefined : new SelectiveTunnel(proxy, { keepAlive: true });
}

/** Sends plain HTTP to the proxy with its whole address, once it is signed. Most proxies tunnel only to port 443. */
export function forwardPlainHttp(s3: S3): void {
  const address = proxyAddress('http_proxy');
  if (address === undefined) return;
  const proxy = new URL(address);
  const login = Buffer.from(decodeURIComponent(`${proxy.username}:${proxy.password}`)).toString('base64');
  s3.middlewareStack.add(
    (next) => (args) => {
      const request = args.request as WireRequest;
      const { protocol, hostname, port, path, headers } = request;
      if (protocol !== 'http:' || !isProxied(protocol, hostname, port)) return next(args);
      const forwarded: WireRequest = {
        ...request,
        protocol: proxy.protocol,
        hostname: proxy.hostname,
        port: Number(proxy.port) || undefined,
        path: `http://${headers.host ?? hostname}${path}`,
        headers: proxy.username ? { ...headers, 'proxy-authorization': `Basic ${login}` } : headers,
      };
      return next({ ...args, request: forwarded });
    },
    { step: 'deserialize', priority: 'low' },
  );
}

/** A name in NO_PROXY covers the hosts below it, as it does for the AWS CLI and for `taxi fetch`. */
function isProxied(protocol: string, host: string, port: number | undefined): boolean {
  const isAddress = isIP(host) !== 0 || host.startsWith('[');
  const names = isAddress
    ? [isIP(host) === 6 ? `[${host}]` : host]
    : host.split('.').map((_, i, labels) => labels.slice(i).join('.'));
  return names.every((name) => getProxyForUrl(`${protocol}//${name}${port ? `:${port}` : ''}`) !== '');
}
