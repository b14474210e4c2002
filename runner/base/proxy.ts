import { UsageError } from './errors.ts';

/** One of the proxy variables, which may be in either case. */
export function proxySetting(name: 'http_proxy' | 'https_proxy' | 'no_proxy'): string | undefined {
  return process.env[name] || process.env[name.toUpperCase()] || undefined;
}

/** The proxy that a variable names. As for curl, one with no scheme speaks plain HTTP. */
export function proxyAddress(name: 'http_proxy' | 'https_proxy'): string | undefined {
  const value = proxySetting(name);
  const address = value === undefined || value.includes('://') ? value : `http://${value}`;
  if (address === undefined || URL.canParse(address)) return address;
  throw new UsageError({ message: `${name.toUpperCase()} is not an address`, hint: 'Write it as http://host:port.' });
}
