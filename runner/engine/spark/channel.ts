import { setTimeout as sleep } from 'node:timers/promises';
import { Client, type ClientReadableStream, credentials, Metadata } from '@grpc/grpc-js';
import { isDisconnection } from './errors.ts';
import { decoderOf, encoderOf, type Method, pathOf, type Reply } from './protocol.ts';
import type { Remote } from './remote.ts';

/** By default a server drops a query that nobody has been attached to for five minutes. */
const PATIENCE_MS = 300_000;
const LONGEST_PAUSE_MS = 5000;

/** The gRPC connection to a Spark Connect server, which is made again when it breaks. */
export class Channel {
  private grpc: Client;
  private readonly metadata = new Metadata();
  private readonly streams = new Set<ClientReadableStream<Reply>>();
  /** When the server stopped answering. All calls share it, so that a dead server is waited for only once. */
  private downSince?: number;
  /** A server that has never answered is not waited for: its address is more likely wrong. */
  private reached = false;

  constructor(private readonly remote: Remote) {
    this.grpc = this.dial();
    for (const [key, value] of Object.entries(remote.headers)) this.metadata.set(key, value);
  }

  call(method: Method, request: object, seconds: number): Promise<Reply> {
    const options = { deadline: Date.now() + seconds * 1000 };
    return new Promise((resolve, reject) => {
      const done = (error: Error | null, reply: Reply = {}): void => {
        if (!isDisconnection(error)) this.answered();
        if (error) reject(error);
        else resolve(reply);
      };
      this.grpc.makeUnaryRequest(
        pathOf(method),
        encoderOf(method),
        decoderOf(method),
        request,
        this.metadata,
        options,
        done,
      );
    });
  }

  /** Passes on each reply until the stream ends, breaks, or `signal` hangs up. */
  async stream(method: Method, request: object, signal: AbortSignal, onReply: (reply: Reply) => void): Promise<void> {
    signal.throwIfAborted();
    const call = this.grpc.makeServerStreamRequest(
      pathOf(method),
      encoderOf(method),
      decoderOf(method),
      request,
      this.metadata,
    );
    const cancel = (): void => call.cancel();
    signal.addEventListener('abort', cancel);
    this.streams.add(call);
    try {
      for await (const reply of call) {
        this.answered();
        onReply(reply as Reply);
      }
    } finally {
      this.streams.delete(call);
      signal.removeEventListener('abort', cancel);
    }
  }

  /** Repeats `attempt` while it fails for want of a connection. It calls `progressed` when it gets somewhere. */
  async persist<T>(attempt: (progressed: () => void) => Promise<T>, signal: AbortSignal): Promise<T> {
    let [failures, paused] = [0, 0];
    for (;;) {
      const started = performance.now();
      try {
        return await attempt(() => ([failures, paused] = [0, 0]));
      } catch (error) {
        if (!this.reached || signal.aborted || !isDisconnection(error)) throw error;
        const now = performance.now();
        // A load balancer may cut a quiet stream every minute, for as long as the query takes.
        if (now - started > 2 * LONGEST_PAUSE_MS) [failures, paused] = [0, 0];
        if (Math.max(paused, now - (this.downSince ??= now)) > PATIENCE_MS) throw error;
        const pause = Math.min(LONGEST_PAUSE_MS, 50 * 2 ** failures++);
        paused += pause;
        await sleep(pause, undefined, { signal });
      }
    }
  }

  /** Leaves a connection that has gone silent. Its streams break, and so are attached again. */
  redial(): void {
    const silent = this.grpc;
    this.grpc = this.dial();
    for (const call of this.streams) call.cancel();
    silent.close();
  }

  ready(seconds: number): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.reached) return resolve();
      this.grpc.waitForReady(Date.now() + seconds * 1000, (error) =>
        error ? reject(new Error(`no answer in ${seconds} seconds`)) : resolve(),
      );
    });
  }

  close(): void {
    this.grpc.close();
  }

  private answered(): void {
    [this.reached, this.downSince] = [true, undefined];
  }

  private dial(): Client {
    const { address, tls } = this.remote;
    return new Client(address, tls ? credentials.createSsl() : credentials.createInsecure(), {
      'grpc.max_receive_message_length': -1,
      'grpc.initial_reconnect_backoff_ms': 200,
      'grpc.max_reconnect_backoff_ms': LONGEST_PAUSE_MS,
      // Or a new client would be given the old one's connection.
      'grpc.use_local_subchannel_pool': 1,
    });
  }
}
