import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import pLimit from 'p-limit';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { freePorts } from '../../../.scripts/servers.mjs';
import { listFiles } from '../../../runner/base/files.ts';
import { FileCache } from '../../../runner/s3/file-cache.ts';
import { S3Remote } from '../../../runner/s3/remote.ts';
import { S3Storage } from '../../../runner/store/storage/s3.ts';
import { tempFolder } from '../../runner/support/folders.ts';
import { proxyTo, useS3 } from '../support/s3.ts';

const s3 = await useS3();

async function open({ meddle = undefined, cacheBytes = 2 ** 30, root = undefined, endpoint = undefined } = {}) {
  const proxy = await proxyTo(s3.endpoint, meddle);
  const cache = tempFolder();
  const remote = new S3Remote({ endpoint: endpoint ?? proxy.endpoint }, new FileCache(cache, cacheBytes));
  onTestFinished(() => remote.close());
  const storage = new S3Storage(root ?? `${await s3.bucket()}/ware house`, remote);
  return { storage, remote, cache, requests: proxy.requests };
}

/** Meddles with the first request whose method and address match. */
function firstOf(pattern, act) {
  let done = false;
  return (incoming, outgoing) => {
    if (done || !pattern.test(`${incoming.method} ${incoming.url}`)) return undefined;
    done = true;
    return act(outgoing);
  };
}

function refuse(outgoing, status, code, more = '') {
  outgoing.writeHead(status, { connection: 'close' }).end(`<Error><Code>${code}</Code>${more}</Error>`);
  return 'answered';
}

test('objects are written, listed, moved and deleted under any name', async () => {
  const { storage } = await open();
  const odd = "t/k=a%2Fb +é?#&'/1.json";
  await storage.write(odd, 'é');
  await storage.write('t/top.json', '');
  await storage.write('t2/other.json', '');
  expect(await storage.children('t')).toEqual(["k=a%2Fb +é?#&'", 'top.json']);
  await storage.adopt(storage.locate(odd), 'copy');
  expect([await storage.read('copy'), await storage.read('t/top.json'), await storage.read('none')]).toEqual([
    'é',
    '',
    undefined,
  ]);
  await storage.remove(['copy', 'none']);
  expect(await storage.read('copy')).toBeUndefined();
  expect(await storage.list('t')).toMatchObject([{ path: 'top.json', bytes: 0 }]);
});

test('listing and deleting go past 1,000 objects', async () => {
  const { storage } = await open({ endpoint: s3.endpoint });
  const paths = Array.from({ length: 1005 }, (_, i) => `log/${i}`);
  await pLimit(4).map(paths, (path) => storage.write(path, ''));
  expect(await storage.children('log')).toHaveLength(1005);
  await storage.remove(paths.slice(1));
  expect(await storage.list('log')).toMatchObject([{ path: '0' }]);
});

test('a large file is uploaded in parts', async () => {
  const { storage, requests } = await open();
  const content = randomBytes(17 * 2 ** 20);
  await storage.adopt(join(tempFolder({ big: content }), 'big'), 'big');
  expect(requests.filter((line) => line.includes('partNumber='))).toHaveLength(2);
  const copies = await (await open()).remote.copies(storage.root, [{ path: 'big' }]);
  expect(readFileSync(join(copies.root, 'big')).equals(content)).toBe(true);
});

describe('a commit', () => {
  test('is won by exactly one of many writers', async () => {
    const { storage } = await open();
    const won = await Promise.all(Array.from({ length: 8 }, (_, i) => storage.create('0.json', String(i))));
    expect(won.filter(Boolean)).toHaveLength(1);
    expect(await storage.read('0.json')).toBe(String(won.indexOf(true)));
  });

  test.each([
    ['its answer is lost', () => 'lose answer'],
    ['it meets another conditional write', (outgoing) => refuse(outgoing, 409, 'ConditionalRequestConflict')],
  ])('still counts as won when %s', async (_, act) => {
    const { storage, requests } = await open({ meddle: firstOf(/^PUT .*0\.json/, act) });
    expect(await storage.create('0.json', 'mine')).toBe(true);
    expect(requests.filter((line) => /^PUT .*0\.json/.test(line))).toHaveLength(2);
  });

  test('is refused on a server that ignores If-None-Match', async () => {
    const { storage } = await open({ meddle: (incoming) => void delete incoming.headers['if-none-match'] });
    await expect(storage.create('0.json', '')).rejects.toThrow(/ignores If-None-Match/);
    expect(await storage.read('0.json')).toBeUndefined();
  });
});

describe('the local cache', () => {
  const downloads = (requests) => requests.filter((line) => line.startsWith('GET')).length;

  test('downloads a file once, and again when the body breaks off', async () => {
    const { storage, remote, requests } = await open({ meddle: firstOf(/^GET/, () => 'cut body') });
    await storage.write('a', 'content');
    const all = await Promise.all([1, 2, 3].map(() => remote.copies(storage.root, [{ path: 'a' }])));
    expect(all.map(({ root }) => readFileSync(join(root, 'a'), 'utf8'))).toEqual(['content', 'content', 'content']);
    expect(downloads(requests)).toBe(2);
  });

  test('keeps within its bound, but never takes a file from a reader', async () => {
    const { storage, remote, cache } = await open({ cacheBytes: 25 });
    for (const name of 'abcd') await storage.write(name, name.repeat(10));
    const held = await remote.copies(storage.root, [{ path: 'a' }]);
    for (const path of 'bcd') (await remote.copies(storage.root, [{ path }])).release();
    expect(readFileSync(join(held.root, 'a'), 'utf8')).toBe('aaaaaaaaaa');
    held.release();
    expect(
      listFiles(cache)
        .map((path) => readFileSync(join(cache, path), 'utf8')[0])
        .sort(),
    ).toEqual(['c', 'd']);
  });

  test('does not take a replaced object for the one that was listed', async () => {
    const { storage, remote } = await open();
    await storage.write('raw/a', 'old');
    const listed = await storage.list('raw');
    await storage.write('raw/a', 'new');
    await expect(remote.copies(storage.locate('raw'), listed)).rejects.toThrow(/changed while it was being read/);
  });
});

describe('a failure names the address and the cause', () => {
  test('a missing bucket is not an empty one', async () => {
    const { storage } = await open({ root: 's3://mistyped/w' });
    await expect(storage.read('a')).rejects.toThrow('cannot read s3://mistyped/w/a: the bucket does not exist');
  });

  test('a server that is down', async () => {
    const { storage } = await open({ endpoint: `http://127.0.0.1:${(await freePorts(1))[0]}` });
    await expect(storage.children('a')).rejects.toThrow(/cannot list s3:.*does not answer.*ECONNREFUSED/);
  });

  test('no credentials', async () => {
    vi.stubEnv('AWS_ACCESS_KEY_ID', undefined);
    onTestFinished(() => void vi.stubEnv('AWS_ACCESS_KEY_ID', s3.env.AWS_ACCESS_KEY_ID));
    await expect((await open()).storage.read('a')).rejects.toThrow(/found no AWS credentials/);
  });

  test('a refusal that quotes the token does not pass it on', async () => {
    const echo = '<Message>bad token-123</Message><Token-0>token-123</Token-0>';
    const { storage } = await open({ meddle: (_, outgoing) => refuse(outgoing, 400, 'ExpiredToken', echo) });
    const error = await storage.read('a').catch((thrown) => thrown);
    expect(error.message).toContain('the credentials were refused (ExpiredToken)');
    expect(inspect(error, { depth: null })).not.toContain('token-123');
  });
});
