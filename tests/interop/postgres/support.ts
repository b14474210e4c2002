import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { afterAll, onTestFinished } from 'vitest';
import { HOST } from '../../../.scripts/servers.mjs';
import { Project } from '../../runner/support/project.ts';
import { startPostgres } from '../support/postgres.ts';

/** The server's own habits must not show in any value. */
const HABITS = {
  datestyle: 'German, DMY',
  timezone: 'Asia/Kathmandu',
  intervalstyle: 'sql_standard',
  extra_float_digits: -5,
  bytea_output: 'escape',
  fsync: 'off',
};

export async function usePostgres() {
  const server = await startPostgres(HABITS);
  afterAll(() => server.stop());
  return server;
}

export function profiles(databases) {
  return { 'profiles.yml': JSON.stringify({ outputs: { local: { databases } } }) };
}

/** A project whose target has one new database, as `db`. */
export async function withDatabase(server, setUp, files = {}) {
  const db = await server.database();
  if (setUp) await db.sql(setUp);
  const project = new Project({ ...profiles({ db: db.address }), ...files });
  return { db, project, fetch: async (options) => (await project.api().fetch(options)).results };
}

/** The address of a way to the database that carries so many bytes in one direction, and then calls `atLimit` and is cut. */
export async function cutAfter(address, bytes, direction, atLimit = () => undefined) {
  const { port } = new URL(address);
  const proxy = createServer((client) => {
    const server = connect(port, HOST);
    let left = bytes;
    for (const socket of [client, server])
      socket.on('error', () => undefined).on('close', () => [client, server].forEach((each) => each.destroy()));
    (direction === 'out' ? server : client).on('data', (chunk) => {
      if ((left -= chunk.length) > 0) return;
      atLimit();
      client.destroy();
    });
    client.pipe(server).pipe(client);
  });
  await once(proxy.listen(0, HOST), 'listening');
  onTestFinished(() => void proxy.close());
  return address.replace(`:${port}/`, `:${proxy.address().port}/`);
}
