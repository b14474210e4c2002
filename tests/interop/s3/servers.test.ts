import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { createServer as createTlsServer } from 'node:tls';
import { expect, onTestFinished, test, vi } from 'vitest';
import { HOST } from '../../../.scripts/servers.mjs';
import { S3Client } from '../../../runner/s3/client.ts';
import { tempFolder } from '../../runner/support/folders.ts';
import { Project } from '../../runner/support/project.ts';
import { proxyTo, useS3 } from '../support/s3.ts';

const s3 = await useS3();

function setEnv(values) {
  for (const [name, value] of Object.entries(values)) vi.stubEnv(name, value);
  onTestFinished(() => Object.keys(values).forEach((name) => vi.stubEnv(name, s3.env[name])));
}

async function open(settings) {
  const client = await S3Client.connect(settings);
  onTestFinished(() => client.close());
  return client;
}

async function listen(server) {
  await once(server.listen(0, HOST), 'listening');
  onTestFinished(() => void server.close().closeAllConnections?.());
  return `${HOST}:${server.address().port}`;
}

function answer(incoming, outgoing, status, body) {
  incoming.resume().on('end', () => outgoing.writeHead(status).end(body));
  return 'answered';
}

/** A forward proxy that leads only to loopback, and records what it is asked for and with which login. */
async function forwardProxy() {
  const asked = [];
  const note = ({ method, url, headers }) => asked.push(`${method} ${url} ${headers['proxy-authorization']}`);
  const server = createServer((incoming, outgoing) => {
    note(incoming);
    const { port, pathname, search } = new URL(incoming.url);
    const onward = { host: HOST, port, path: pathname + search, method: incoming.method, headers: incoming.headers };
    incoming.pipe(request(onward, (reply) => reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers))));
  }).on('connect', (incoming, socket) => {
    note(incoming);
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    splice(socket, incoming.url.split(':')[1]);
  });
  return { address: await listen(server), asked };
}

function splice(socket, port) {
  const onward = connect(Number(port), HOST);
  for (const [from, to] of [
    [socket, onward],
    [onward, socket],
  ])
    from.on('error', () => to.destroy()).pipe(to);
}

const SLOW_DOWN = '<Error><Code>SlowDown</Code></Error>';

test('SlowDown is waited out for longer than the SDK would, but not for ever', async () => {
  let refusals = 4;
  const { endpoint } = await proxyTo(s3.endpoint, (incoming, outgoing) =>
    refusals-- > 0 ? answer(incoming, outgoing, 503, SLOW_DOWN) : undefined,
  );
  const [client, address] = [await open({ endpoint }), `${await s3.bucket()}/a`];
  await client.upload(join(tempFolder({ a: 'rows' }), 'a'), address);
  expect(await s3.read(address)).toBe('rows');

  refusals = Infinity;
  let minutes = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => 60_000 * minutes++);
  onTestFinished(() => clock.mockRestore());
  await expect(client.read(address)).rejects.toThrow(`cannot read ${address}: the server stays too busy (SlowDown)`);
});

test('a delete carries the MD5 of its body, and is repeated for a key that is throttled', async () => {
  const deletes = [];
  const { endpoint } = await proxyTo(s3.endpoint, async (incoming, outgoing) => {
    const body = Buffer.concat(await incoming.toArray());
    deletes.push(incoming.headers['content-md5'] === createHash('md5').update(body).digest('base64'));
    outgoing.end(`<DeleteResult>${deletes.length === 1 ? SLOW_DOWN : ''}</DeleteResult>`);
    return 'answered';
  });
  await (await open({ endpoint })).remove(['s3://bucket/é']);
  expect(deletes).toEqual([true, true]);
});

test('any custom endpoint gets path style, unless the target or the profile chooses', async () => {
  // The proxy shows each address, and answers by itself, so no name is looked up.
  const asked = [];
  const proxy = await listen(
    createServer((incoming, outgoing) => asked.push(incoming.url.split('?')[0]) && outgoing.end()),
  );
  const url = (name) => `http://${name}.localhost`;
  const config = `[default]\nendpoint_url = ${url('default')}
[profile named]\nendpoint_url = ${url('named')}
[profile listed]\nservices = own\n[services own]\ns3 =\n  endpoint_url = ${url('listed')}
[profile hosted]\nendpoint_url = ${url('hosted')}\ns3 =\n  addressing_style = virtual\n`;
  const keys = config.replace(/^\[(default|profile \w+)\]$/gm, '$&\naws_access_key_id = a\naws_secret_access_key = b');
  setEnv({
    HTTP_PROXY: proxy,
    HTTPS_PROXY: proxy,
    AWS_ENDPOINT_URL: undefined,
    AWS_CONFIG_FILE: join(tempFolder({ keys }), 'keys'),
  });
  for (const settings of [
    {},
    { profile: 'named' },
    { profile: 'listed' },
    { profile: 'hosted' },
    { profile: 'hosted', pathStyle: true },
  ]) {
    await (await open(settings)).read('s3://bkt/a');
  }
  const profiles = `outputs: {local: {warehouse: 's3://bkt/w', s3: {endpoint: '${url('own')}', path_style: false}}}`;
  await new Project({ 'profiles.yml': profiles }).withTarget(({ warehouse }) => warehouse.storage.read('a'));
  expect(asked).toEqual([
    'http://default.localhost/bkt/a',
    'http://named.localhost/bkt/a',
    'http://listed.localhost/bkt/a',
    'http://bkt.hosted.localhost/a',
    'http://hosted.localhost/bkt/a',
    'http://bkt.own.localhost/w/a',
  ]);
});

test('HTTP_PROXY carries plain requests with its login, and NO_PROXY goes round it', async () => {
  const [{ address, asked }, object] = [await forwardProxy(), `${await s3.bucket()}/a b`];
  setEnv({ HTTP_PROXY: `http://me:p%40ss@${address}` });
  const client = await open({});
  await client.write(object, 'rows');
  expect(asked).toEqual([expect.stringMatching(`^PUT ${s3.endpoint}/bucket-\\d+/a%20b.* Basic ${btoa('me:p@ss')}$`)]);
  setEnv({ NO_PROXY: `example.invalid,${HOST}` });
  expect([await client.read(object), asked.length]).toEqual(['rows', 1]);
});

test('HTTPS_PROXY tunnels a whole run, and NO_PROXY goes round it', async () => {
  const folder = tempFolder();
  const subject = ['-subj', '/CN=test', '-addext', `subjectAltName=IP:${HOST}`];
  const made = ['-newkey', 'rsa:2048', '-nodes', '-keyout', 'key', '-out', 'cert'];
  execFileSync('openssl', ['req', '-x509', ...made, ...subject], { cwd: folder, stdio: 'ignore' });
  const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(folder, name)));
  const server = await listen(createTlsServer({ key, cert }, (socket) => splice(socket, new URL(s3.endpoint).port)));
  const { address, asked } = await forwardProxy();
  const project = new Project({
    'profiles.yml': `outputs: {local: {warehouse: '${await s3.bucket()}/w', s3: {endpoint: 'https://${server}'}}}`,
    // Large enough for the SDK to ask before it sends the body.
    'models/m.sql': 'select md5(i::varchar) as x from range(100000) as t(i)',
  });
  setEnv({ HTTPS_PROXY: `me:pass@${address}`, NODE_EXTRA_CA_CERTS: join(folder, 'cert') });
  const { code, stdout, stderr } = await project.cli(['run']);
  expect(code, stdout + stderr).toBe(0);
  expect(new Set(asked.splice(0))).toEqual(new Set([`CONNECT ${server} Basic ${btoa('me:pass')}`]));
  setEnv({ NO_PROXY: HOST });
  expect(await project.cli(['query', 'select count(*) from m'])).toMatchObject({
    stdout: expect.stringMatching(/100,?000/),
  });
  expect(asked).toEqual([]);
});
