import { fillEnvironment, type Mapping, withEnvironment } from './project.ts';

/** How to reach a PostgreSQL database that dbt attaches. */
export interface PostgresAddress {
  /** For connecting now. It may hold a password. */
  readonly filled: string;
  /** For `profiles.yml`: it names the variables that dbt's profile names, and holds no password. */
  readonly template: string;
  /** Whether a password was written out, and is left out of `template`. */
  readonly lacksPassword: boolean;
}

const URL_FORM =
  /^postgres(?:ql)?:\/\/(?:(?<user>[^:@/]*)(?::(?<password>[^]*))?@)?(?<host>\[[^\]]*\]|[^:/?@]*)(?::(?<port>[^/?@]*))?(?:\/(?<dbname>[^?@]*))?(?:\?(?<more>[^@]*))?$/;
const SECRET_KEYS = {
  host: 'host',
  port: 'port',
  user: 'user',
  password: 'password',
  database: 'dbname',
  dbname: 'dbname',
};
const VARIABLE = /\uE000(\d+)\uE001/g;

/** `dsn` is a URL or libpq's `key=value` pairs. `secret` is DuckDB's, and gives what that leaves out. */
export function readAddress(dsn: string, secret: Mapping = {}): PostgresAddress {
  const variables: { name: string; fallback?: string }[] = [];
  const marked = (value: unknown): string =>
    withEnvironment(value, (name, fallback) => `\uE000${variables.push({ name, fallback }) - 1}\uE001`);
  const filled = asUrl(partsOf(fillEnvironment(dsn), secret, fillEnvironment));

  const whole = marked(dsn).trim();
  const [only] = variables;
  if (only && whole.replace(VARIABLE, '') === '' && process.env[only.name]?.match(URL_FORM))
    return { filled, template: `{{env_var "${only.name}"}}`, lacksPassword: false };
  // A variable that holds several parts at once has to be taken apart now.
  const isMixed = /(^|\s)\uE000\d+\uE001(\s|$)/.test(whole) || /\{[{%]/.test(whole);
  const parts = partsOf(isMixed ? fillEnvironment(dsn) : whole, secret, marked);
  const secrets = ['password', 'sslpassword'].filter((key) => parts.has(key));
  const written = secrets.filter((key) => parts.get(key)?.replace(VARIABLE, '') !== '');
  const hidden = secrets.map((key) => parts.get(key)).join();
  for (const key of written) parts.delete(key);
  const template = asUrl(parts).replace(VARIABLE, (mark, index: string) => {
    const { name, fallback } = variables[Number(index)] ?? {};
    return fallback === undefined || hidden.includes(mark)
      ? `{{env_var "${name}"}}`
      : `{{env_var "${name}" "${fallback}"}}`;
  });
  return { filled, template, lacksPassword: written.length > 0 };
}

function partsOf(dsn: string, secret: Mapping, fill: (value: unknown) => string): Map<string, string> {
  const parts = new Map<string, string>();
  for (const [key, ours] of Object.entries(SECRET_KEYS)) if (key in secret) parts.set(ours, fill(secret[key]));
  const { more, ...named } = URL_FORM.exec(dsn.trim())?.groups ?? {};
  for (const [key, value] of Object.entries(named)) if (value) parts.set(key, decoded(value));
  for (const [key, value] of new URLSearchParams(more?.replaceAll('+', '%2B'))) parts.set(key, value);
  const pairs = /^\s*\w+:\/\//.test(dsn) ? [] : dsn.matchAll(/(\w+)\s*=\s*(?:'((?:[^'\\]|\\.)*)'|(\S*))/g);
  for (const [, key = '', quoted, bare = ''] of pairs) parts.set(key, (quoted ?? bare).replace(/\\(.)/g, '$1'));
  return parts;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function asUrl(parts: ReadonlyMap<string, string>): string {
  const encoded = (text = ''): string => text.replace(/[^\d\uE000\uE001]+/g, encodeURIComponent);
  const { user, password, host = '', port, dbname, ...more } = Object.fromEntries(parts);
  const login = user || password ? `${encoded(user)}${password ? `:${encoded(password)}` : ''}@` : '';
  const server = host.startsWith('[') ? host : host.includes(':') ? `[${host}]` : encoded(host);
  const query = Object.entries(more).map(([key, value]) => `${key}=${encoded(value)}`);
  return `postgres://${login}${server}${port ? `:${port}` : ''}/${encoded(dbname)}${query.length > 0 ? `?${query.join('&')}` : ''}`;
}
