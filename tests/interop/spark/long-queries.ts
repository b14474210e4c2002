import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { HOST } from '../../../.scripts/servers.mjs';
import { Interrupted, withSession } from '../../../runner/engine/engine.ts';
import { Channel } from '../../../runner/engine/spark/channel.ts';
import { parseRemote } from '../../../runner/engine/spark/remote.ts';
import { Spark } from '../../../runner/engine/spark/spark.ts';

const SESSION_SECONDS = 15;

/** Seconds stand for the server's hour and minutes. */
export const SHORT_TIMEOUTS = {
  'spark.connect.session.manager.defaultSessionTimeout': `${SESSION_SECONDS}s`,
  'spark.connect.session.manager.maintenanceInterval': '500ms',
  'spark.connect.execute.reattachable.senderMaxStreamDuration': '3s',
};

const sleeping = (seconds) =>
  `select id, reflect('java.lang.Thread', 'sleep', id + ${seconds * 1000}L) as slept from range(0, 1, 1, 1)`;

/** A TCP proxy. `meddle(chunk, isReply)` may give 'cut', which drops the chunk and ends the connection. */
async function proxyTo(remote) {
  const links = new Set();
  const proxy = { cuts: 0, meddle: (_chunk, _isReply) => undefined };
  const server = createServer((client) => {
    const link = { ends: [client, connect(Number(remote.split(':').at(-1)), HOST)], silent: false };
    const end = () => link.ends.forEach((socket) => socket.destroy());
    links.add(link);
    link.ends.forEach((from, i) => {
      from.on('error', end).on('close', end);
      from.on('data', (chunk) => {
        if (link.silent) return;
        if (proxy.meddle(chunk, i === 1) !== 'cut') return void link.ends[1 - i].write(chunk);
        proxy.cuts++;
        end();
      });
    });
  });
  await once(server.listen(0, HOST), 'listening');
  const spark = new Spark(`sc://${HOST}:${server.address().port}`);
  onTestFinished(async () => {
    await spark.close();
    for (const { ends } of links) ends[0].destroy();
    server.close();
  });
  return Object.assign(proxy, {
    spark,
    rows: (sql) => withSession(spark, [], (session) => session.rows(sql)),
    /** The open connections lose all that is sent, with no word to either end. */
    goSilent: () => links.forEach((link) => (link.silent = true)),
  });
}

/** Cuts at the first chunk that `matches`. */
function cutAt(matches) {
  let done = false;
  return (chunk, isReply) => (!done && (done = matches(chunk, isReply)) ? 'cut' : undefined);
}

function watchCalls() {
  const calls = vi.spyOn(Channel.prototype, 'call');
  onTestFinished(() => calls.mockRestore());
  return (method) => calls.mock.calls.filter(([name]) => name === method).map(([, request]) => request);
}

export function longQueryTests(cluster) {
  test('outlasts the session timeout and a connection gone silent, and so do waiting and idle sessions', async () => {
    const { spark, rows, goSilent } = await proxyTo(cluster.remote);
    const waiting = await spark.session([{ relation: { schema: 'a', name: 'b' }, rows: { sql: 'select 7 as n' } }]);
    const running = await spark.session([]);
    await rows('declare variable kept = 8');
    // A session that nobody keeps shows that the server does let them expire.
    const bare = new Channel(parseRemote(cluster.remote));
    onTestFinished(() => bare.close());
    const neglected = { sessionId: crypto.randomUUID(), userContext: { userId: 'x' }, operation: { getOption: {} } };
    await bare.call('Config', neglected, 60);

    const result = running.rows(sleeping(SESSION_SECONDS + 2));
    await sleep(1000);
    goSilent();
    expect(await result).toMatchObject([{ id: 0 }]);
    await expect(bare.call('Config', neglected, 60)).rejects.toThrow('SESSION_CLOSED');
    expect([await waiting.rows('select n from a__b'), await rows('select kept')]).toEqual([[{ n: 7 }], [{ kept: 8 }]]);
  });

  test('gives each row once through cuts in mid-result, and is then released', async () => {
    const [proxy, callsOf] = [await proxyTo(cluster.remote), watchCalls()];
    let bytes = 0;
    proxy.meddle = (chunk, isReply) => {
      if (isReply && proxy.cuts < 3 && (bytes += chunk.length) > 300_000 * (proxy.cuts + 1)) return 'cut';
    };
    const result = await proxy.rows('select id from range(0, 160000, 1, 16)');
    expect([proxy.cuts, result.length, result.every(({ id }, i) => id === i)]).toEqual([3, 160_000, true]);

    const bare = new Channel(parseRemote(cluster.remote));
    onTestFinished(() => bare.close());
    const operation = callsOf('ReleaseExecute').at(-1);
    const reattach = () => bare.stream('ReattachExecute', operation, new AbortController().signal, () => {});
    await vi.waitFor(() => expect(reattach()).rejects.toThrow(/OPERATION_(NOT_FOUND|ABANDONED)/), 10_000);
  });

  test('runs once, whether its request or its first reply is lost', async () => {
    const proxy = await proxyTo(cluster.remote);
    await withSession(proxy.spark, [], async (session) => {
      await session.rows('declare variable runs = 0');
      proxy.meddle = cutAt((chunk) => chunk.includes('runs + 1'));
      await session.rows('set variable runs = runs + 1');
      let sent = false;
      proxy.meddle = cutAt((chunk, isReply) => (sent ||= chunk.includes('runs + 10')) && isReply);
      await session.rows('set variable runs = runs + 10');
      expect([proxy.cuts, await session.rows('select runs')]).toEqual([2, [{ runs: 11 }]]);
    });
  });

  test('says so when its session is lost, and the next one gets a new session', async () => {
    const [{ spark, rows }, callsOf] = [await proxyTo(cluster.remote), watchCalls()];
    const session = await spark.session([]);
    const bare = new Channel(parseRemote(cluster.remote));
    onTestFinished(() => bare.close());
    await bare.call(
      'ReleaseSession',
      callsOf('Config').findLast(({ operation }) => operation.set),
      60,
    );
    await expect(session.rows('select 1')).rejects.toThrow('no longer has this query or its session');
    await session.close();
    expect(await rows('select current_timezone() as zone')).toEqual([{ zone: 'UTC' }]);
  });

  test('can be interrupted while the server is out of reach', async () => {
    const proxy = await proxyTo(cluster.remote);
    const session = await proxy.spark.session([]);
    proxy.meddle = () => 'cut';
    const outcome = session.rows('select 1').catch((error) => error);
    await vi.waitUntil(() => proxy.cuts > 1, 30_000);
    proxy.spark.interrupt();
    expect(await outcome).toBeInstanceOf(Interrupted);
  });
}
