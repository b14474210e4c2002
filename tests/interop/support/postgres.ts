import { execFileSync } from 'node:child_process';
import { chmodSync, chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { freePorts, HOST } from '../../../.scripts/servers.mjs';

export const PASSWORD = 's3cr3t/p@ss';

/** A program of PostgreSQL's, where Debian puts it or else on the PATH. */
export function pgProgram(name) {
  const debian = '/usr/lib/postgresql';
  const [newest] = existsSync(debian) ? readdirSync(debian).sort((a, b) => b - a) : [];
  return newest ? join(debian, newest, 'bin', name) : name;
}

/** A real PostgreSQL on loopback, with a password and a certificate for `localhost`. It does not run as root. */
export async function startPostgres(settings = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'taxi-postgres-'));
  const user = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
  const run = (program, ...args) => execFileSync(program, args, { ...user, cwd: folder, stdio: 'pipe' });
  writeFileSync(join(folder, 'password'), PASSWORD);
  if (user.uid) chownSync(folder, user.uid, user.gid);
  const [port] = await freePorts(1);
  run(
    pgProgram('initdb'),
    '-D',
    'data',
    '-U',
    'owner',
    '--pwfile',
    'password',
    '-A',
    'scram-sha-256',
    '-E',
    'UTF8',
    '--no-locale',
    '--no-sync',
  );
  run(
    'openssl',
    'req',
    '-x509',
    '-newkey',
    'rsa:2048',
    '-nodes',
    '-subj',
    '/CN=localhost',
    '-keyout',
    'data/server.key',
    '-out',
    'data/server.crt',
  );
  chmodSync(join(folder, 'data/server.key'), 0o600);
  const all = { port, listen_addresses: HOST, unix_socket_directories: '', ssl: 'on', ...settings };
  writeFileSync(
    join(folder, 'data/postgresql.auto.conf'),
    Object.entries(all)
      .map(([name, value]) => `${name} = '${value}'\n`)
      .join(''),
  );
  run(pgProgram('pg_ctl'), '-D', 'data', '-l', 'log', '-w', 'start');

  const clients = [];
  const connect = async (database) => {
    const client = new pg.Client({ host: HOST, port, user: 'owner', password: PASSWORD, database });
    await client.on('error', () => undefined).connect();
    clients.push(client);
    /** The rows of the last statement, as arrays. */
    return async (text) => [await client.query({ text, rowMode: 'array' })].flat().at(-1).rows;
  };
  const admin = await connect('postgres');
  let made = 0;
  return {
    port,
    admin,
    certificate: join(folder, 'data/server.crt'),
    /** A new, empty database. */
    async database() {
      const name = `db${++made}`;
      await admin(`create database ${name}`);
      const address = `postgres://owner:${encodeURIComponent(PASSWORD)}@${HOST}:${port}/${name}`;
      return { name, address, sql: await connect(name), connect: () => connect(name) };
    },
    async stop() {
      await Promise.all(clients.map((client) => client.end()));
      run(pgProgram('pg_ctl'), '-D', 'data', '-m', 'immediate', 'stop');
      rmSync(folder, { recursive: true });
    },
  };
}
