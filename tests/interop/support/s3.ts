import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { S3 } from '@aws-sdk/client-s3';
import { afterAll, onTestFinished, vi } from 'vitest';
import { freePorts, HOST, listens, Servers } from '../../../.scripts/servers.mjs';
import { parseAddress } from '../../../runner/s3/address.ts';
import { S3Client } from '../../../runner/s3/client.ts';
import { makeFolder, removeFolder } from '../../runner/support/folders.ts';
import { pythonEnv } from './python.ts';

/**
 * moto's S3 server on loopback, until the end of this test file. From here on, this process and those that it starts
 * have made-up keys and cannot find real ones.
 */
export async function useS3() {
  const { python } = pythonEnv('moto', ['moto[s3]==5.2.7', 'flask==3.1.3', 'flask-cors==6.0.5']);
  const folder = makeFolder();
  const [port] = await freePorts(1);
  const endpoint = `http://${HOST}:${port}`;
  const env = {
    AWS_ACCESS_KEY_ID: 'made-up-key-id',
    AWS_SECRET_ACCESS_KEY: 'made-up-secret',
    AWS_REGION: 'us-east-1',
    AWS_ENDPOINT_URL: endpoint,
    AWS_EC2_METADATA_DISABLED: 'true',
    AWS_CONFIG_FILE: join(folder, 'none'),
    AWS_SHARED_CREDENTIALS_FILE: join(folder, 'none'),
  };
  for (const name of Object.keys(process.env))
    if (/^AWS_|^(https?|all|no)_proxy$/i.test(name)) vi.stubEnv(name, undefined);
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);

  const servers = new Servers(folder, process.env);
  afterAll(async () => {
    await servers.stop();
    removeFolder(folder);
    vi.unstubAllEnvs();
  });
  servers.start('moto', python, ['-m', 'moto.server', '--host', HOST, '--port', port]);
  await servers.until('moto', () => listens(port));

  const client = await S3Client.connect({ endpoint });
  let buckets = 0;
  return {
    endpoint,
    env,
    read: (address) => client.read(address),
    paths: async (folder) => (await client.list(folder, true)).objects.map(({ path }) => path),
    async upload(folder, paths, to) {
      for (const path of paths) await client.upload(join(folder, path), `${to}/${path}`);
    },
    async uploadInParts(address, Body) {
      const sdk = new S3({ endpoint, forcePathStyle: true, requestChecksumCalculation: 'WHEN_REQUIRED' });
      const upload = {
        ...parseAddress(address),
        UploadId: (await sdk.createMultipartUpload(parseAddress(address))).UploadId,
      };
      const { ETag } = await sdk.uploadPart({ ...upload, PartNumber: 1, Body });
      await sdk.completeMultipartUpload({ ...upload, MultipartUpload: { Parts: [{ PartNumber: 1, ETag }] } });
    },
    /** The address of a new, empty bucket. */
    async bucket() {
      const name = `bucket-${++buckets}`;
      const reply = await fetch(`${endpoint}/${name}`, { method: 'PUT' });
      if (!reply.ok) throw new Error(await reply.text());
      return `s3://${name}`;
    },
  };
}

/**
 * A server in front of `endpoint` that records each request. `meddle(incoming, outgoing)` may change the request's
 * headers, hold it back, answer it itself and give `'answered'`, or give `'lose answer'` or `'cut body'`.
 */
export async function proxyTo(endpoint, meddle = (_incoming, _outgoing) => undefined) {
  const requests = [];
  const server = createServer(async (incoming, outgoing) => {
    requests.push(`${incoming.method} ${incoming.url} ${incoming.headers.range ?? ''}`);
    const fault = await meddle(incoming, outgoing);
    if (fault === 'answered') return;
    const { method, headers } = incoming;
    const onward = request(endpoint + incoming.url, { method, headers }, async (reply) => {
      const body = Buffer.concat(await reply.toArray());
      if (fault === 'lose answer') return outgoing.destroy();
      outgoing.writeHead(reply.statusCode, reply.headers);
      if (fault === 'cut body') outgoing.write(body.subarray(0, 2), () => setTimeout(() => outgoing.destroy(), 50));
      else outgoing.end(body);
    });
    incoming.pipe(onward);
  });
  await once(server.listen(0, HOST), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { endpoint: `http://${HOST}:${server.address().port}`, requests };
}
