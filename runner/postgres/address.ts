import { readFileSync } from 'node:fs';
import type { ConnectionOptions } from 'node:tls';
import type { ClientConfig } from 'pg';
import { parse } from 'pg-connection-string';
import { messageOf, UsageError } from '../base/errors.ts';

const SSL_MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'];
const CONNECT_SECONDS = 30;

/** The ways to connect that an address allows, in the order to try them. No error repeats any part of it. */
export function configsFor(name: string, address: string): ClientConfig[] {
  const refuse = (fault: string, hint?: string): UsageError =>
    new UsageError({ message: `the address of database "${name}" ${fault}`, place: { file: 'profiles.yml' }, hint });
  const malformed = refuse(
    'is not of the form postgres://user:password@host:port/database',
    'In a password, write characters such as / ? # @ with percent signs: %2F %3F %23 %40.',
  );
  const [, server = '', query = ''] = /^(postgres(?:ql)?:\/\/[^?#]*)(?:\?([^#]*))?$/s.exec(address) ?? [];
  if (server === '' || /^\w+:\/\/[^/?@]*:[^/?@]*[/?][^=]*@/.test(address)) throw malformed;
  const parameters = new URLSearchParams(query.replaceAll('+', '%2B'));
  /** The library has its own idea of these, which is not PostgreSQL's. */
  const take = (key: string): string | undefined => {
    const value = parameters.get(key) ?? process.env[`PG${key.toUpperCase()}`];
    parameters.delete(key);
    return value || undefined;
  };
  const fileOf = (key: string): Buffer | undefined => {
    const path = take(key);
    try {
      return path === undefined || path === 'system' ? undefined : readFileSync(path);
    } catch (error) {
      throw refuse(`has a ${key} that cannot be read: ${messageOf(error)}`);
    }
  };
  const mode = take('sslmode') ?? (/^(true|1)$/.test(take('ssl') ?? '') ? 'require' : 'prefer');
  if (!SSL_MODES.includes(mode)) throw refuse('has an unknown sslmode', `Use one of: ${SSL_MODES.join(', ')}.`);
  const [ca, cert, key] = ['sslrootcert', 'sslcert', 'sslkey'].map(fileOf);
  const [passphrase, seconds = CONNECT_SECONDS] = [take('sslpassword'), take('connect_timeout')];

  let parsed: ReturnType<typeof parse>;
  try {
    parsed = parse(`${server}?${String(parameters)}`);
  } catch {
    throw malformed;
  }
  const host = parsed.host?.replace(/^\[(.*)\]$/, '$1') || process.env.PGHOST || 'localhost';
  const common: ClientConfig = {
    host,
    port: Number(parsed.port) || undefined,
    user: parsed.user || undefined,
    password: parsed.password || undefined,
    database: parsed.database || undefined,
    options: parsed.options,
    application_name: parsed.application_name ?? 'taxi',
    connectionTimeoutMillis: Number(seconds) * 1000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 30_000,
    enableChannelBinding: true,
  };
  // As in libpq, `require` checks the certificate once it is given a root to check it by.
  const rejectUnauthorized = mode.startsWith('verify') || (mode === 'require' && ca !== undefined);
  const anyName = mode === 'verify-full' ? {} : { checkServerIdentity: (): undefined => undefined };
  const tls: ConnectionOptions = { host, ca, cert, key, passphrase, rejectUnauthorized, ...anyName };
  const ways = { disable: [false], allow: [false, tls], prefer: [tls, false] }[host.startsWith('/') ? 'disable' : mode];
  return (ways ?? [tls]).map((ssl) => ({ ...common, ssl }));
}
